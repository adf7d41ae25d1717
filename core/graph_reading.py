"""A networkx graph as a checked problem."""

from __future__ import annotations

import math
import numbers
from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from . import pendant_links
from .network import Network, Problem, Scenario
from .support.arrays import Array, indices

if TYPE_CHECKING:
    import networkx as nx


def problem_of(graph: nx.Graph, survival: str, demand: str, length: str, needs_length: bool) -> Problem:
    if not any(demand in data for _, data in graph.nodes(data=True)):
        raise ValueError(f"no node of the graph has the attribute {demand!r}; name the one that holds the demand")
    position = {node: index for index, node in enumerate(graph)}
    weights = [attribute_value(value, demand, "node", node) for node, value in graph.nodes(data=demand, default=0)]
    edges = list(graph.edges(data=True))
    chances = [attribute_value(data.get(survival), survival, "edge", (u, v), 1) for u, v, data in edges]
    # Without a radius, lengths only break ties between sites.
    fallback = None if needs_length else 1
    forward = np.array([attribute_value(data.get(length, fallback), length, "edge", (u, v)) for u, v, data in edges])
    backward = np.full(len(edges), np.inf) if graph.is_directed() else forward
    tail, head = (indices([position[edge[end]] for edge in edges]) for end in (0, 1))
    network = Network(len(position), tail, head, forward, backward)
    return Problem(network, (Scenario(np.array(chances)),), np.array(weights), indices())


def with_sites(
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
            own[index] = np.nan if value is None else attribute_value(value, site_survival, "node", node, 1)
        if np.isnan(own).all():
            raise ValueError(f"no node of the graph has the attribute {site_survival!r}; for none, pass True")
    old, new = (pendant_links.SiteTerms(own[sites], np.zeros(len(sites))) for sites in places[::-1])
    homes = np.arange(len(nodes)), problem.demand, np.zeros(len(nodes))
    return pendant_links.attach(problem, homes, old, new, with_roads=True).problem


def decaying(problem: Problem, decay: bool) -> Problem:
    if decay and problem.radius in (None, math.inf):
        raise ValueError("decay needs a finite radius, at which demand stops counting")
    return replace(problem, decays=bool(decay))


def checked(value: Any, argument: str, most: float = math.inf) -> float:
    if not (isinstance(value, numbers.Real) and 0 <= float(value) <= most):
        raise ValueError(f"{argument} must be a number from 0 to {most:g}, not {value!r}")
    return float(value)


def attribute_value(value: Any, attribute: str, kind: str, owner: Any, most: float = math.inf) -> float:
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
