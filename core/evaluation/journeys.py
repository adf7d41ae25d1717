"""How far each node is from its facility, and from the nearest one on an ordinary day."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from ..network import Problem
from ..support.arrays import Array, indices
from ..support.monitor import Monitor
from ..tolerances import ROUNDING
from .coverage import Routes

_NEAR_LINKS = np.array([30, 60, 120])  # limits of a search, in mean links; most demand is that near to its facility


def usual_travel(problem: Problem, nodes: Array) -> Array:
    """From the nearest facility at `nodes` while all roads stand, at any distance; infinite without a way."""
    if not len(nodes):
        return np.full(problem.network.node_count, np.inf)
    return csgraph.dijkstra(problem.roads.arcs().matrix, indices=nodes, min_only=True)


class Way(NamedTuple):
    """From the `facility` at that position."""

    facility: int
    links: Array
    cost: float


def way_to(problem: Problem, nodes: Array, node: int, stands: Array) -> Way | None:
    """The shortest from any facility at `nodes`, over the links that stand."""
    if not len(nodes):
        return None
    arcs = problem.roads.arcs(stands)
    cost, before, _ = csgraph.dijkstra(arcs.matrix, indices=nodes, min_only=True, return_predecessors=True)
    links, at = [], node
    while before[at] >= 0:
        leaving = np.arange(arcs.starts[before[at]], arcs.starts[before[at] + 1])
        parallel = leaving[arcs.head[leaving] == at]
        links.append(arcs.link[parallel[arcs.cost[parallel].argmin()]])
        at = before[at]
    return Way(nodes.tolist().index(at), indices(links), float(cost[node])) if np.isfinite(cost[node]) else None


def is_within(travel: Array, radius: float | None) -> Array:
    return np.isfinite(travel) & (travel <= (np.inf if radius is None else radius * (1 + ROUNDING)))


def travel_to(
    problem: Problem, nodes: Array, routes: Routes, facility: Array, wanted: Array, monitor: Monitor
) -> Array:
    """For the nodes `wanted`: the cost from their `facility`, or NaN.

    That is along the most reliable route, in the disaster that counts most. Where capacity or an average over
    disasters has chosen another facility than any disaster would, it is along the shortest route that may stand.
    """
    facility, is_theirs = facility[wanted], routes.facility[:, wanted] == facility[wanted]
    scenario = np.where(is_theirs, routes.chance[:, wanted] * problem.weights[:, None], -1.0).argmax(axis=0)
    travel = np.where(facility >= 0, routes.distance[scenario, wanted], np.nan)
    is_other = (facility >= 0) & ~is_theirs.any(axis=0)
    if is_other.any():
        matrix = problem.roads.arcs(may_stand(problem)).matrix
        for own in np.unique(facility[is_other]).tolist():
            monitor.tick()
            rows = np.flatnonzero(is_other & (facility == own))
            # Most are not far, and a search of the whole network for each facility would take seconds.
            for limit in (*(matrix.data.mean() * _NEAR_LINKS if matrix.nnz else ()), np.inf):
                travel[rows] = csgraph.dijkstra(matrix, indices=nodes[own], limit=limit)[wanted[rows]]
                if np.isfinite(travel[rows]).all():
                    break
    return travel


def may_stand(problem: Problem) -> Array:
    return np.any([scenario.survival > 0 for scenario in problem.scenarios], axis=0)
