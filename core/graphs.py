"""The Python interface on networkx graphs."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from . import coverage, siting, spurs
from .arrays import Array, indices
from .network import Network, Problem, Scenario
from .plan import DEFAULT_GAP, DEFAULT_MEMORY_LIMIT, DEFAULT_TIME_LIMIT, Limits, Plan, checked_count
from .study import Study
from .tree.component_tree import ComponentTree, build_tree

if TYPE_CHECKING:
    import networkx as nx


def locate(
    graph: nx.Graph,
    k: int,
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
) -> Plan:
    """Place at most `k` facilities so that the expected demand still reached after a disaster is largest.

    One severity U, uniform on [0, 1), decides all links: a link stands when U is below its survival
    (Hassin, Ravi and Salman, "Facility Location on a Network with Unreliable Links").

    Parameters
    ----------
    graph : networkx graph
        Any kind, OSMnx's included. With a radius, travel follows directed edges from facility to demand.
        Without one, direction is ignored.
    k : int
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

    Returns
    -------
    Plan
        `sites` (the new facilities' nodes, the most useful first), `value` and `upper_bound`.

    Examples
    --------
    >>> import networkx as nx
    >>> graph = nx.Graph()
    >>> graph.add_weighted_edges_from([("a", "b", 0.9), ("b", "c", 0.3), ("c", "d", 0.6)], weight="survival")
    >>> nx.set_node_attributes(graph, {"a": 10, "b": 20, "c": 30, "d": 40}, "demand")
    >>> plan = locate(graph, k=2)
    >>> plan.sites, round(plan.value, 6), plan.optimal
    (['d', 'b'], 87.0, True)
    """
    k, limits = checked_count(k), Limits(gap, time_limit)
    if not memory_limit > 0:
        raise ValueError(f"memory_limit must be above 0 megabytes, not {memory_limit!r}")
    allowed = list(graph if candidates is None else candidates)
    problem = _problem(graph, survival, demand, length, needs_length=radius is not None)
    problem = _with_sites(problem, graph, radius, allowed, list(existing), site_survival)
    plan = siting.solve(Study(problem, memory_limit), k, limits).plan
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
    problem = _problem(graph, survival, demand, length, needs_length=radius is not None)
    problem = _with_sites(problem, graph, radius, [], sites, site_survival)
    found = coverage.evaluate(Study(problem), problem.existing)
    facility = [sites[number] if number >= 0 else None for number in found.facility.tolist()]
    chance = dict(zip(graph, found.chance.tolist()))
    return Evaluation(found.value, float(problem.demand.sum()), chance, dict(zip(graph, facility)))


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
    problem, nodes = _problem(graph, survival, demand, "length", needs_length=False), list(graph)
    network = problem.network
    tree = build_tree(network, problem.scenarios[0].survival, problem.demand)
    links = [("link", nodes[network.tail[link]], nodes[network.head[link]]) for link in tree.link]
    return _as_graph(tree, nodes + links)


def _as_graph(tree: ComponentTree, names: list[Any]) -> nx.DiGraph:
    import networkx as nx

    graph = nx.DiGraph()
    columns = zip(names, tree.survival.tolist(), tree.weight.tolist(), tree.prob.tolist(), tree.exp_weight.tolist())
    for node, (name, survival, weight, prob, exp_weight) in enumerate(columns):
        kind = "leaf" if node < tree.leaf_count else "link"
        graph.add_node(name, kind=kind, survival=survival, W=weight, P=prob, EW=exp_weight)
    graph.add_edges_from((names[above], name) for name, above in zip(names, tree.parent.tolist()) if above >= 0)
    return graph


def _problem(graph: nx.Graph, survival: str, demand: str, length: str, needs_length: bool) -> Problem:
    if not any(demand in data for _, data in graph.nodes(data=True)):
        raise ValueError(f"no node of the graph has the attribute {demand!r}; name the one that holds the demand")
    position = {node: index for index, node in enumerate(graph)}
    weights = [_number(value, demand, "node", node) for node, value in graph.nodes(data=demand, default=0)]
    edges = list(graph.edges(data=True))
    chances = [_number(data.get(survival), survival, "edge", (u, v), 1) for u, v, data in edges]
    # Without a radius, lengths only break ties between sites.
    fallback = None if needs_length else 1
    forward = np.array([_number(data.get(length, fallback), length, "edge", (u, v)) for u, v, data in edges])
    backward = np.full(len(edges), np.inf) if graph.is_directed() else forward
    tail, head = (indices([position[edge[end]] for edge in edges]) for end in (0, 1))
    network = Network(len(position), tail, head, forward, backward)
    return Problem(network, (Scenario(np.array(chances)),), np.array(weights), indices())


def _with_sites(
    problem: Problem,
    graph: nx.Graph,
    radius: float | None,
    candidates: list[Hashable],
    existing: list[Hashable],
    site_survival: bool | str,
) -> Problem:
    if radius is not None and not radius >= 0:
        raise ValueError(f"radius must be 0 or more, or None for no limit, not {radius!r}")
    nodes = list(graph)
    places = _positions(nodes, candidates, "candidates"), _positions(nodes, existing, "existing")
    problem = replace(problem, candidates=places[0], existing=places[1], radius=radius)
    if not site_survival:
        return problem
    own = np.full(len(nodes), np.nan)
    if isinstance(site_survival, str):
        for index, (node, value) in enumerate(graph.nodes(data=site_survival)):
            own[index] = np.nan if value is None else _number(value, site_survival, "node", node, 1)
        if np.isnan(own).all():
            raise ValueError(f"no node of the graph has the attribute {site_survival!r}; for none, pass True")
    terms = (spurs.SiteTerms(own[sites], np.zeros(len(sites))) for sites in (problem.existing, problem.candidates))
    homes = np.arange(len(nodes)), problem.demand, np.zeros(len(nodes))
    return spurs.attach(problem, homes, next(terms), next(terms), with_roads=True).problem


def _number(value: Any, attribute: str, kind: str, owner: Any, most: float = math.inf) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if math.isfinite(number) and 0 <= number <= most:
        return number
    wanted = "a number from 0 to 1" if most == 1 else "a finite number, 0 or more"
    found = "is missing" if value is None else f"is {value!r}"
    raise ValueError(f"{attribute!r} of {kind} {owner!r} {found}; it must be {wanted}")


def _positions(nodes: list[Any], chosen: Iterable[Hashable], argument: str) -> Array:
    position = {node: index for index, node in enumerate(nodes)}
    try:
        return indices([position[node] for node in chosen])
    except KeyError as error:
        raise ValueError(f"{argument} lists {error.args[0]!r}, which is not a node of the graph") from None
