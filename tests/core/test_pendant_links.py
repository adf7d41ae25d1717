"""Sites that can fail and the way to the road, against a reference that knows no pendant links."""

import itertools
import random

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from reliable_siting.core import evaluate, locate
from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits
from reliable_siting.core.questions import capacity, cover
from reliable_siting.core.tree import solvers
from support import brute
from support.problems import Town


@pytest.mark.parametrize("seed", range(150))
def test_the_optimum_equals_brute_force(seed):
    radius, weights = [None, 2, 4, 7, 1e9][seed % 5], {"survival": 0.3, "other": 0.7} if seed % 3 == 0 else None
    town = Town(seed, radius, weights=weights, directed=seed % 4 == 1)
    method = solvers.dynamic_programme if seed % 2 else solvers.greedy
    found = cover.solve(Instance(town.problem), town.k, Limits(gap=0), tree_solver=method)
    assert found.plan.optimal
    assert found.plan.value == approx(town.reference.best(town.k, town.candidates, town.existing))
    chances = found.coverage.chance[town.attached.demand_node]
    assert chances == approx(town.reference.chances(town.opened(found.plan.sites)))


@pytest.mark.parametrize("seed", range(60))
def test_capacities_equal_brute_force(seed):
    town, rng = Town(seed, None, sites=5), random.Random(seed)
    sizes = [7 if seed % 2 else rng.choice([3, 8, 20]) for _ in town.candidates]
    sites = [(*site, size, rng.choice([0.5, 2])) for site, size in zip(town.candidates, sizes)]
    existing = [(*site, 4, 0) for site in town.existing]

    def cost(chosen):
        total = sum(site[4] for site in chosen) + sum(home[1] for home in town.homes)
        for chance, left, working in town.reference.outcomes([*existing, *chosen]):
            for part in nx.connected_components(left):
                wanted = sum(home[1] for home in town.homes if home[0] in part)
                total -= chance * min(wanted, sum(site[3] for site in working if site[0] in part))
        return total

    depots = capacity.Depots(
        *(np.array([site[part] for site in sites], float) for part in (3, 4)), np.full(len(existing), 4.0), 1
    )
    found = capacity.solve(Instance(town.problem), depots, None, Limits(gap=0))
    choices = (choice for size in range(len(sites) + 1) for choice in itertools.combinations(sites, size))
    assert found.optimal
    assert found.total_cost == approx(min(map(cost, choices))) == cost([sites[site] for site in found.sites])


@pytest.mark.parametrize("seed", range(40))
def test_the_python_interface_equals_brute_force(seed):
    graph, radius = brute.random_graph(seed, 6), [None, 3][seed % 2]
    graph.nodes[0]["roof"] = 0.4
    rule = [True, "roof"][seed // 20]
    sites = {node: (node, own if rule == "roof" else None, 0) for node, own in graph.nodes(data="roof")}
    reference = brute.Facilities(graph, [(*home, 0) for home in graph.nodes(data="demand")], radius, True)
    plan = locate(graph, 2, radius, site_survival=rule)
    assert plan.value == approx(reference.best(2, sites.values(), []))
    given = evaluate(graph, plan.sites, radius, site_survival=rule)
    assert list(given.chance.values()) == approx(reference.chances([sites[node] for node in plan.sites]))
    assert {given.facility[node] for node in graph if given.chance[node]} <= set(plan.sites)


def test_of_equally_good_sites_the_safest_is_taken():
    graph = nx.path_graph(4)
    nx.set_edge_attributes(graph, {(0, 1): 0.4, (1, 2): 0.6, (2, 3): 1.0}, "survival")
    graph.nodes[0]["demand"] = 10
    assert locate(graph, 1).sites == [0]
    plan = locate(graph, 1, site_survival=True)
    assert (plan.sites, plan.value) == ([3], approx(4))
