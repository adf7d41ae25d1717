"""The reference: every scenario and every choice of sites, in networkx. Shares no code with the plugin."""

import itertools
import math
import random

import networkx as nx


def random_graph(seed, nodes=8, directed=False):
    """Small, and often disconnected, with loops, parallel links, ties, zero lengths and p of 0 and 1."""
    rng = random.Random(seed)
    graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
    count = rng.randint(2, nodes)
    for node in range(count):
        graph.add_node(node, demand=rng.choice([0, 1, 5, 5, rng.uniform(0, 20)]))
    for _ in range(rng.randint(1, 3 * count if directed else 2 * count)):
        chances = {name: rng.choice([0, 0.5, 0.5, 1, rng.random(), rng.random()]) for name in ("survival", "other")}
        graph.add_edge(rng.randrange(count), rng.randrange(count), length=rng.choice([0, 1, 1, 2, 3, 5]), **chances)
    return graph


def scenarios(graph, survival="survival"):
    """Each surviving network with its probability."""
    cuts = sorted({0, 1, *(p for _, _, p in graph.edges(data=survival))})
    for low, high in zip(cuts, cuts[1:]):
        yield high - low, surviving(graph, lambda data, low=low: data[survival] > low)


def surviving(graph, stands):
    left = type(graph)()
    left.add_nodes_from(graph.nodes(data=True))
    left.add_edges_from((u, v, data) for u, v, data in graph.edges(data=True) if stands(data))
    return left


def reached(graph, site, radius):
    if radius is None:
        return nx.node_connected_component(graph.to_undirected(), site)
    return set(nx.single_source_dijkstra_path_length(graph, site, cutoff=radius, weight="length"))


class Cover:
    """Expected cover over a list of (probability, surviving network)."""

    def __init__(self, graph, radius=None, outcomes=None):
        self.demand = dict(graph.nodes(data="demand", default=0))
        self.outcomes = [
            (chance, {site: reached(left, site, radius) for site in graph})
            for chance, left in (scenarios(graph) if outcomes is None else outcomes)
        ]

    def chance(self, node, sites):
        return sum(chance for chance, reach in self.outcomes if any(node in reach[site] for site in sites))

    def value(self, sites):
        return sum(
            chance * sum(self.demand[node] for node in set().union(*(reach[site] for site in sites)))
            for chance, reach in self.outcomes
        )

    def best(self, k, candidates=None, existing=()):
        candidates = list(self.demand if candidates is None else candidates)
        choices = itertools.combinations(candidates, min(k, len(candidates)))
        return max(self.value([*existing, *choice]) for choice in choices)


def several_disasters(graph, weights):
    return [(weight * chance, left) for name, weight in weights.items() for chance, left in scenarios(graph, name)]


def independent_groups(graph, group):
    """All outcomes when each value of the edge attribute `group` has a severity of its own."""
    bands = {}
    for name in {name for _, _, name in graph.edges(data=group)}:
        cuts = sorted({0, 1, *(data["survival"] for _, _, data in graph.edges(data=True) if data[group] == name)})
        bands[name] = list(zip(cuts, cuts[1:]))
    for choice in itertools.product(*bands.values()):
        chance, severity = 1, {}
        for name, (low, high) in zip(bands, choice):
            chance, severity[name] = chance * (high - low), low
        yield chance, surviving(graph, lambda data, severity=severity: data["survival"] > severity[data[group]])


class Supply:
    """Facilities are (node, capacity) pairs; a component serves the lesser of its demand and capacity."""

    def __init__(self, graph):
        self.demand = dict(graph.nodes(data="demand", default=0))
        self.parts = [(chance, part) for chance, left in scenarios(graph) for part in nx.connected_components(left)]

    def loads(self, facilities):
        for chance, part in self.parts:
            wanted = sum(self.demand[node] for node in part)
            yield chance, part, wanted, min(wanted, sum(capacity for node, capacity in facilities if node in part))

    def served(self, facilities):
        return sum(chance * load for chance, _, _, load in self.loads(facilities))

    def share(self, node, facilities):
        return sum(chance * load / wanted for chance, part, wanted, load in self.loads(facilities) if node in part)

    def cost(self, sites, existing, penalty):
        """`sites` are (node, capacity, cost)."""
        served = self.served([*existing, *(site[:2] for site in sites)])
        return sum(site[2] for site in sites) + penalty * (sum(self.demand.values()) - served)

    def least_cost(self, sites, existing, penalty, k):
        choices = (choice for size in range(min(k, len(sites)) + 1) for choice in itertools.combinations(sites, size))
        return min(self.cost(choice, existing, penalty) for choice in choices)


def best_columns(profits, k):
    choices = itertools.combinations(range(profits.shape[1]), min(k, profits.shape[1]))
    return max(profits[:, list(choice)].max(axis=1, initial=0).sum() for choice in choices)


class Facilities:
    """Sites that can fail and a way to the road, with no pendant links: a site is (node, survival or None, access).

    Without a survival of its own, a site lasts while any road at its node stands if `with_roads`, and else always.
    `homes` are (node, demand, access).
    """

    def __init__(self, graph, homes, radius, with_roads, weights=None):
        self.graph, self.homes, self.radius, self.with_roads = graph, homes, radius, with_roads
        self.weights = weights or {"survival": 1.0}

    def outcomes(self, sites):
        """Each surviving network with its probability and the sites that work in it."""
        for name, weight in self.weights.items():
            cuts = sorted({0, 1, *(p for *_, p in self.graph.edges(data=name)), *(site[1] or 0 for site in sites)})
            for low, high in zip(cuts, cuts[1:]):
                left = surviving(self.graph, lambda data, low=low, name=name: data[name] > low)
                yield weight * (high - low), left, [site for site in sites if self._works(site, low, left)]

    def _works(self, site, severity, left):
        if site[1] is not None:
            return site[1] > severity
        return not self.with_roads or left.degree(site[0]) > 0 or self.graph.degree(site[0]) == 0

    def distances(self, left, site):
        """From the site to each home, or infinity."""
        roads = left.to_undirected() if self.radius is None else left
        lengths = nx.single_source_dijkstra_path_length(roads, site[0], weight="length")
        return [site[2] + lengths.get(node, math.inf) + walk for node, _, walk in self.homes]

    def chances(self, sites, worth=None):
        """Per home. `worth` gives what a distance within the radius counts."""
        found, radius = [0.0] * len(self.homes), 1e18 if self.radius is None else self.radius
        for chance, left, working in self.outcomes(sites):
            for home, distances in enumerate(zip(*(self.distances(left, site) for site in working))):
                if min(distances) <= radius:
                    found[home] += chance * (worth(min(distances)) if worth else 1)
        return found

    def value(self, sites, worth=None):
        return sum(chance * home[1] for chance, home in zip(self.chances(sites, worth), self.homes))

    def best(self, k, candidates, existing, worth=None):
        choices = itertools.combinations(candidates, min(k, len(candidates)))
        return max(self.value([*existing, *choice], worth) for choice in choices)


class Shelters:
    """`Facilities` with capacities: a shelter is (node, survival or None, access, capacity)."""

    def __init__(self, facilities):
        self.facilities, self.total = facilities, sum(home[1] for home in facilities.homes)

    def served(self, shelters):
        """By the cheapest cut: some shelters are full, and all demand in reach of the others is served."""
        town, served = self.facilities, 0.0
        radius = 1e18 if town.radius is None else town.radius
        for chance, left, working in town.outcomes(shelters):
            reach = [{home for home, d in enumerate(town.distances(left, own)) if d <= radius} for own in working]
            served += chance * min(
                sum(own[3] for own, full in zip(working, is_full) if full)
                + sum(
                    town.homes[home][1] for home in set().union(*(own for own, full in zip(reach, is_full) if not full))
                )
                for is_full in itertools.product([False, True], repeat=len(working))
            )
        return served


class EveryPlan:
    """What each set of `sites` achieves beside the `existing`. Sums of demand are in whole cents, and so exact."""

    def __init__(self, facilities, sites, existing):
        self.sites, self.existing, self.radius = sites, existing, facilities.radius
        self.demand = [round(100 * home[1]) for home in facilities.homes]
        self.plans = subsets(len(sites))
        everyone, limit = [*sites, *existing], 1e18 if self.radius is None else self.radius
        self.outcomes = [
            (
                chance,
                [
                    {
                        home: d
                        for home, d in enumerate(facilities.distances(left, site))
                        if d <= limit and site in working
                    }
                    for site in everyone
                ],
            )
            for chance, left, working in facilities.outcomes(everyone)
        ]

    def opened(self, plan):
        return (*plan, *range(len(self.sites), len(self.sites) + len(self.existing)))

    def reached(self, plan, decays=False):
        total = 0.0
        for chance, reach in self.outcomes:
            for home, demand in enumerate(self.demand):
                ways = [reach[site][home] for site in self.opened(plan) if home in reach[site]]
                total += chance * demand * (1 - decays * min(ways) / (self.radius or 1)) if ways else 0
        return total / 100

    def unserved(self, capacities):
        """By plan. The most that some demand exceeds the capacity of all the facilities that reach it (Hall)."""
        found = dict.fromkeys(self.plans, 0.0)
        for chance, reach in self.outcomes:
            short = {}
            for own in subsets(len(reach)):
                unreached = sum(d for home, d in enumerate(self.demand) if all(home not in reach[site] for site in own))
                fewer = (short[own[:n] + own[n + 1 :]] - round(100 * capacities[site]) for n, site in enumerate(own))
                short[own] = max([unreached, *fewer])
            for plan in self.plans:
                found[plan] += chance * short[self.opened(plan)] / 100
        return found


def subsets(count):
    """The smaller first."""
    return [own for size in range(count + 1) for own in itertools.combinations(range(count), size)]


def widest_value(edges, demand, site, safe):
    """The expected demand reached if the `edges` (u, v, survival) whose numbers are in `safe` never fail."""
    chance, rising = {site: 1.0}, True
    while rising:
        rising = False
        for number, (u, v, survival) in enumerate(edges):
            for start, end in ((u, v), (v, u)):
                offered = min(chance.get(start, 0), 1 if number in safe else survival)
                if offered > chance.get(end, 0):
                    chance[end], rising = offered, True
    return sum(demand[node] * own for node, own in chance.items())
