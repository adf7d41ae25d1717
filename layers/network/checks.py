"""A network's components, and the places where lines probably ought to join and do not."""

from __future__ import annotations

import heapq
from typing import NamedTuple

import numpy as np

from ...core.network import Arcs, Network
from ...core.support.arrays import Array, least_in_group
from ...core.support.monitor import Monitor
from .joining import DETOUR, dead_ends, lines_near
from .topology import Topology


class Findings(NamedTuple):
    """The station of each finding, the station on the other line, and the metres between them."""

    station: Array
    other: Array
    distance: Array


def ranked_components(network: Network) -> tuple[Array, Array]:
    """Each link's component, from 1 for the longest, and the components' lengths in that order."""
    component = network.component[network.tail]
    lengths = np.bincount(component, network.forward)
    order = np.argsort(-lengths, kind="stable")
    return np.argsort(order)[component] + 1, lengths[order]


def near_misses(topology: Topology, network: Network, radius: float, monitor: Monitor) -> Findings:
    """Dead ends within `radius` of a line that takes a detour to reach; a short stub off a road is none."""
    ends = dead_ends(topology)
    hits = lines_near(topology, ends, radius, monitor.part(0, 0.5))
    around, metres = topology.marks_around(hits.station)
    arcs, start, goals = network.arcs(), topology.node_at(ends)[hits.point], topology.node[around]
    is_miss = np.zeros(len(start), dtype=bool)
    for block in monitor.part(0.5, 1).blocks(len(start), 500):
        for hit in range(block.start, block.stop):
            limit = DETOUR * hits.distance[hit]
            reached = _distances(arcs, int(start[hit]), limit)
            is_miss[hit] = all(reached.get(goal, np.inf) + rest > limit for goal, rest in zip(goals[hit], metres[hit]))
    hits = hits.take(is_miss)
    hits = hits.take(least_in_group(hits.distance, hits.point))
    return Findings(ends[hits.point].astype(float), hits.station, hits.distance)


def open_crossings(topology: Topology, monitor: Monitor) -> Findings:
    """Crossings without a junction, one for each spot."""
    first, second = topology.shapes.index.crossings(topology.place, monitor)
    mark_a, mark_b = topology.mark_near(first), topology.mark_near(second)
    is_open = (mark_a < 0) | (mark_b < 0) | (topology.node[mark_a] != topology.node[mark_b])
    first, second = first[is_open], second[is_open]
    spots = np.round(topology.shapes.plane_at(first), 2)
    once = least_in_group(first, *spots.T)
    return Findings(first[once], second[once], np.zeros(len(once)))


def _distances(arcs: Arcs, start: int, limit: float) -> dict[int, float]:
    """A search of a few steps, where scipy's would fill a row as long as the network."""
    settled: dict[int, float] = {}
    heap = [(0.0, start)]
    while heap:
        distance, node = heapq.heappop(heap)
        if distance <= limit and node not in settled:
            settled[node] = distance
            for arc in range(arcs.starts[node], arcs.starts[node + 1]):
                heapq.heappush(heap, (distance + arcs.cost[arc], int(arcs.head[arc])))
    return settled
