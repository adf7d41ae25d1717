"""Putting points on the network."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from .segments import SegmentIndex, cross, kd_tree
from .topology import Topology

_SAME_ROAD = 0.01  # metres between two copies of one road


class Snapper:
    """Lands points of the frame's plane on the nearest line, or with `to_nodes` on the nearest node.

    Only the parts of lines that `is_open` marks take points. `node_stations` are their nodes.
    """

    def __init__(self, topology: Topology, to_nodes: bool, is_open: Array) -> None:
        self._topology, self._to_nodes, self._is_open = topology, to_nodes, is_open
        marks = np.flatnonzero(is_open[topology.shapes.part_at(topology.marks)])
        first = marks[np.unique(topology.node[marks], return_index=True)[1]]
        self.node_stations = topology.marks[first]
        self._nodes = kd_tree(topology.shapes.plane_at(self.node_stations))

    @cached_property
    def _index(self) -> SegmentIndex:
        shapes, lines = self._topology.shapes, self._topology.shapes.lines
        segments = lines.segments[self._is_open[lines.part[lines.segments]]]
        return shapes.index if self._is_open.all() else SegmentIndex(shapes.plane, segments)

    def land(self, points: Array, monitor: Monitor) -> tuple[Array, Array]:
        """Each point's station, and its distance in metres from there."""
        topology, shapes = self._topology, self._topology.shapes
        if not len(points):
            return np.zeros(0), np.zeros(0)
        if self._to_nodes:
            station = self.node_stations[self._nodes.query(points)[1]]
            return station, shapes.frame.metres(points, shapes.plane_at(station))
        station = self._index.nearest(points, monitor).station
        landed = shapes.plane_at(station)
        gap, node = self._nodes.query(landed, distance_upper_bound=topology.tolerance)
        station[np.isfinite(gap)] = self.node_stations[node[np.isfinite(gap)]]
        return station, shapes.frame.metres(points, landed)

    def with_nodes_at(
        self, station: Array, monitor: Monitor, topology: Topology | None = None
    ) -> tuple[Topology, Array]:
        """The snapper's topology, or a later one, with a node at each station, and those nodes.

        Where a road is stored once per direction, the node is on both copies.
        """
        topology, shapes = topology or self._topology, self._topology.shapes
        near = topology.mark_near(station)
        inner = np.unique(station[near < 0])
        if not len(inner):
            return topology, topology.node[near]
        hits = shapes.index.within(shapes.plane_at(inner), min(topology.tolerance, _SAME_ROAD), monitor)
        own, other = shapes.index.direction(inner.astype(np.int64)[hits.point]), shapes.index.direction(hits.segment)
        hits = hits.take(np.abs(cross(own, other)) <= 0.01 * np.hypot(*own.T) * np.hypot(*other.T))
        # Lines that merely overlap are no copies, and a point must not be what joins them.
        ends, other_ends = (topology.node[topology.marks_around(at)[0]] for at in (inner[hits.point], hits.station))
        hits = hits.take((ends[:, :, None] == other_ends[:, None, :]).any(axis=(1, 2)))
        first, second = np.concatenate((station, inner[hits.point])), np.concatenate((station, hits.station))
        monitor.tick()
        topology, rest = topology.joined(first, second)
        monitor.tick()
        return topology, topology.node_at(rest[: len(station)])
