"""The Python interface on networkx graphs."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from .evaluation import coverage
from .graph_reading import attribute_value, checked, decaying, problem_of, with_sites
from .instance import Instance
from .plan import DEFAULT_GAP, DEFAULT_MEMORY_LIMIT, DEFAULT_TIME_LIMIT, Limits, Plan, checked_count
from .questions import cover, road_works, spending
from .tree.component_tree import build_tree

if TYPE_CHECKING:
    import networkx as nx


def locate(
    graph: nx.Graph,
    k: int | None = None,
    radius: float | None = None,
    *,
    survival: str = "survival",
    demand: str = "demand",
    length: str = "length",
    candidates: Iterable[Hashable] | None = None,
    existing: Iterable[Hashable] = (),
    gap: float = DEFAULT_GAP,
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit: float = DEFAULT_MEMORY_LIMIT,
    site_survival: bool | str = False,
    decay: bool = False,
    target: float | None = None,
    budget: float | None = None,
    cost: str | None = None,
) -> Plan:
    """Place facilities for the most expected demand after a disaster: `k` of them, or for a `target` or a `budget`.

    One severity U, uniform on [0, 1), decides all links: a link stands when U is below its survival
    (Hassin, Ravi and Salman, "Facility Location on a Network with Unreliable Links").

    Parameters
    ----------
    graph : networkx graph
        Any kind, OSMnx's included. With a radius, travel follows directed edges from facility to demand.
        Without one, direction is ignored.
    k : int, optional
        The most new facilities. Sites that add nothing stay closed.
    radius : float, optional
        The longest route that counts, in the unit of `length`.
    survival, demand, length : str
        Attribute names. Every edge needs a survival from 0 to 1, and with a radius a length. A node
        without demand has none.
    candidates, existing : iterables of nodes
        Where facilities may open (default: anywhere), and those that are open already.
    gap, time_limit : float
        With a radius, the search stops at this gap in percent, or after this many seconds.
    memory_limit : float
        Megabytes. A job that needs more raises `MemoryError` early.
    site_survival : bool or str
        False: facilities always survive, as in the paper. True: each lasts as long as the strongest edge at its
        node. The name of a node attribute: its value, from 0 to 1, where a node has one, and otherwise as for True.
    decay : bool
        Demand at a distance d counts 1 - d / `radius`.
    target, budget : float, optional
        One of them may replace `k`: the cheapest plan that reaches so many percent of all demand, or the best that
        costs no more. A target out of reach raises a `ValueError` whose `most` is the demand that can be reached.
    cost : str, optional
        For those two, the attribute with each candidate's opening cost. Without it, each costs 1.

    Returns
    -------
    Plan
        `sites` (the new facilities' nodes, the most useful first), `value` and `upper_bound`. For a target or a
        budget also `total_cost`, and for a target a `lower_bound` on it, to which `gap` and `optimal` then refer.

    Examples
    --------
    >>> import networkx as nx
    >>> graph = nx.Graph()
    >>> graph.add_weighted_edges_from([("a", "b", 0.9), ("b", "c", 0.3), ("c", "d", 0.6)], weight="survival")
    >>> nx.set_node_attributes(graph, {"a": 10, "b": 20, "c": 30, "d": 40}, "demand")
    >>> plan = locate(graph, k=2)
    >>> plan.sites, round(plan.value, 6), plan.optimal
    (['d', 'b'], 87.0, True)
    >>> locate(graph, target=95).total_cost
    3.0
    """
    limits = Limits(gap, time_limit)
    if target is None and budget is None:
        k = checked_count(k)
    if sum(own is not None for own in (k, target, budget)) > 1 or (cost and k is not None):
        raise ValueError("give one of k, target and budget; cost goes with the last two")
    if not memory_limit > 0:
        raise ValueError(f"memory_limit must be above 0 megabytes, not {memory_limit!r}")
    allowed = list(graph if candidates is None else candidates)
    problem = problem_of(graph, survival, demand, length, needs_length=radius is not None)
    problem = with_sites(problem, graph, radius, allowed, list(existing), site_survival)
    instance = Instance(decaying(problem, decay), memory_limit)
    prices = [attribute_value(graph.nodes[node].get(cost), cost, "node", node) if cost else 1.0 for node in allowed]
    costs = np.array(prices)
    if k is not None:
        plan = cover.solve(instance, k, limits).plan
    elif target is not None:
        need = checked(target, "target", 100) / 100 * float(problem.demand.sum())
        plan = spending.for_target(instance, costs, need, limits).plan
    else:
        plan = spending.for_budget(instance, costs, checked(budget, "budget"), limits).plan
    return replace(plan, sites=[allowed[site] for site in plan.sites])


@dataclass(frozen=True)
class Evaluation:
    """The expected demand reached out of the `total`, and by node its `chance` and its `facility` or None."""

    value: float
    total: float
    chance: dict[Hashable, float]
    facility: dict[Hashable, Hashable | None]


def evaluate(
    graph: nx.Graph,
    sites: Iterable[Hashable],
    radius: float | None = None,
    *,
    survival: str = "survival",
    demand: str = "demand",
    length: str = "length",
    site_survival: bool | str = False,
    decay: bool = False,
) -> Evaluation:
    """How facilities at the nodes `sites` fare, exactly. The other arguments are those of `locate`.

    Examples
    --------
    >>> import networkx as nx
    >>> graph = nx.Graph([("a", "b", {"survival": 0.75})])
    >>> nx.set_node_attributes(graph, {"a": 4, "b": 8}, "demand")
    >>> evaluate(graph, ["a"]).value, evaluate(graph, ["a"], site_survival=True).value
    (10.0, 9.0)
    """
    sites = list(sites)
    problem = problem_of(graph, survival, demand, length, needs_length=radius is not None)
    problem = with_sites(problem, graph, radius, [], sites, site_survival)
    found = coverage.evaluate(Instance(decaying(problem, decay)), problem.existing)
    facility = [sites[number] if number >= 0 else None for number in found.facility.tolist()]
    chance = dict(zip(graph, found.chance.tolist()))
    return Evaluation(found.value, float(problem.demand.sum()), chance, dict(zip(graph, facility)))


@dataclass(frozen=True)
class RoadPlan(Plan):
    """Its `sites` are edges. `projects` are pairs of edges and their gain, and `ranking` has each edge's gain alone."""

    base: float = 0.0
    total_cost: float = 0.0
    projects: list[tuple[list[Any], float]] = field(default_factory=list)
    ranking: dict[Any, float] = field(default_factory=dict)

    @property
    def edges(self) -> list[Any]:
        return self.sites


def strengthen(
    graph: nx.Graph,
    existing: Iterable[Hashable],
    budget: float,
    *,
    survival: str = "survival",
    demand: str = "demand",
    cost: str = "length",
    gap: float = DEFAULT_GAP,
    time_limit: float = DEFAULT_TIME_LIMIT,
    site_survival: bool | str = False,
    radius: float | None = None,
    length: str = "length",
) -> RoadPlan:
    """Choose edges that are to survive for certain, so that the facilities at `existing` reach the most demand.

    `cost` names the attribute with what that costs; an edge without it cannot be strengthened. Direction counts only
    with a `radius`. The other arguments are those of `locate`. A facility that can fail stays as exposed as it was.

    Returns
    -------
    RoadPlan
        `edges` (with their keys in a multigraph), `value`, `base` (the value without them), `upper_bound`,
        `total_cost`, `projects` in the order of their gain per cost, and the `ranking` of the edges that can fail.

    Examples
    --------
    >>> import networkx as nx
    >>> graph = nx.path_graph("abc")
    >>> nx.set_edge_attributes(graph, 0.5, "survival")
    >>> nx.set_edge_attributes(graph, 100, "length")
    >>> nx.set_node_attributes(graph, {"c": 80}, "demand")
    >>> plan = strengthen(graph, ["a"], budget=200)
    >>> plan.projects, plan.ranking
    ([([('a', 'b'), ('b', 'c')], 40.0)], {('a', 'b'): 0.0, ('b', 'c'): 0.0})
    """
    edges, existing = list(graph.edges(keys=True) if graph.is_multigraph() else graph.edges), list(existing)
    given = [graph.edges[edge].get(cost) for edge in edges]
    if not existing:
        raise ValueError("existing must list at least one node")
    if edges and all(value is None for value in given):
        raise ValueError(f"no edge of the graph has the attribute {cost!r}; name the one that holds the cost")
    prices = [np.nan if own is None else attribute_value(own, cost, "edge", edge) for edge, own in zip(edges, given)]
    problem = problem_of(graph, survival, demand, "" if radius is None else length, needs_length=radius is not None)
    problem = with_sites(problem, graph, radius, [], existing, site_survival)
    feature = np.append(np.arange(len(edges)), np.full(len(problem.network.tail) - len(edges), -1))
    found = road_works.solve(problem, feature, np.array(prices), checked(budget, "budget"), Limits(gap, time_limit))
    chances = zip(edges, found.single_gains.tolist(), problem.scenarios[0].survival.tolist())
    return RoadPlan(
        [edges[edge] for edge in found.plan.sites],
        found.plan.value,
        found.plan.upper_bound,
        found.plan.cause,
        found.base,
        found.total_cost,
        [([edges[edge] for edge in project.features], project.gain) for project in found.projects],
        {edge: gain for edge, gain, chance in chances if chance < 1},
    )


def component_tree(graph: nx.Graph, *, survival: str = "survival", demand: str = "demand") -> nx.DiGraph:
    """The forest that shows how `graph` falls apart, with edges from parent to child.

    Leaves are the graph's own nodes. An inner node is named ``("link", u, v)`` after its disconnector.
    Every node has `kind` ("leaf" or "link"), `survival`, `W` (the demand below it), `P` (the chance that
    exactly this demand forms one component) and `EW` (their product).

    Examples
    --------
    >>> import networkx as nx
    >>> graph = nx.Graph([("a", "b", {"survival": 0.75})])
    >>> nx.set_node_attributes(graph, {"a": 4, "b": 8}, "demand")
    >>> dict(component_tree(graph).nodes(data="EW"))
    {'a': 1.0, 'b': 2.0, ('link', 'a', 'b'): 9.0}
    """
    import networkx as nx

    problem, nodes = problem_of(graph, survival, demand, "length", needs_length=False), list(graph)
    network = problem.network
    tree = build_tree(network, problem.scenarios[0].survival, problem.demand)
    links = [("link", nodes[network.tail[link]], nodes[network.head[link]]) for link in tree.link]
    names, forest = nodes + links, nx.DiGraph()
    columns = zip(names, tree.survival.tolist(), tree.weight.tolist(), tree.prob.tolist(), tree.exp_weight.tolist())
    for node, (name, survival, weight, prob, exp_weight) in enumerate(columns):
        kind = "leaf" if node < tree.leaf_count else "link"
        forest.add_node(name, kind=kind, survival=survival, W=weight, P=prob, EW=exp_weight)
    forest.add_edges_from((names[above], name) for name, above in zip(names, tree.parent.tolist()) if above >= 0)
    return forest
