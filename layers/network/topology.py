"""Lines with nodes on them. A link is the stretch of a line between two nodes.

A place on the lines is a *station*: the number of the vertex before it, plus the fraction of the
way to the next.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.support.arrays import Array, components, offsets, ranges, run_starts, search_sorted
from ...core.support.monitor import Monitor
from ..reading.coordinates import between
from ..reading.lines import Lines
from .metres import Frame
from .segments import SegmentIndex


@dataclass(frozen=True)
class Shapes:
    """Measured lines: their vertices in the frame's `plane`, and the metres `along` all lines up to each."""

    lines: Lines
    frame: Frame
    plane: Array
    along: Array

    @cached_property
    def index(self) -> SegmentIndex:
        return SegmentIndex(self.plane, self.lines.segments)

    def part_at(self, station: Array) -> Array:
        return self.lines.part[station.astype(np.int64)]

    def metres_at(self, station: Array) -> Array:
        before, after, fraction = self._around(station)
        return self.along[before] + fraction * (self.along[after] - self.along[before])

    def plane_at(self, station: Array) -> Array:
        before, after, fraction = self._around(station)
        return self.plane[before] + fraction[:, None] * (self.plane[after] - self.plane[before])

    def xy_at(self, station: Array) -> Array:
        """In the layer's own coordinates."""
        before, after, fraction = self._around(station)
        return between(self.lines.xy[before], self.lines.xy[after], fraction, self.frame.period)

    def stretches(self, start: Array, end: Array, monitor: Monitor) -> Iterator[Array]:
        """The vertices, in the layer's own coordinates, from each station `start` to its `end`."""
        for block in monitor.blocks(len(start)):
            first = start[block].astype(np.int64)
            counts = np.ceil(end[block]).astype(np.int64) - first + 1
            xy, cuts = self.lines.xy[ranges(first, counts)], offsets(counts)
            xy[cuts[:-1]], xy[cuts[1:] - 1] = self.xy_at(start[block]), self.xy_at(end[block])
            for low, high in zip(cuts[:-1].tolist(), cuts[1:].tolist()):
                yield xy[low:high]

    def _around(self, station: Array) -> tuple[Array, Array, Array]:
        before = station.astype(np.int64)
        return before, np.ceil(station).astype(np.int64), station - before


@dataclass(frozen=True)
class Topology:
    """*Marks* are the sorted stations that are nodes, and include every line end. Marks may share a node.

    `place` labels the vertices, alike where they count as the same point.
    """

    shapes: Shapes
    tolerance: float
    place: Array
    marks: Array
    node: Array

    @cached_property
    def node_count(self) -> int:
        return int(self.node.max()) + 1

    @cached_property
    def node_station(self) -> Array:
        """Each node's first mark."""
        station = np.empty(self.node_count)
        station[self.node[::-1]] = self.marks[::-1]
        return station

    @cached_property
    def links(self) -> Array:
        """Link i runs from mark links[i] to the next."""
        part = self.shapes.part_at(self.marks)
        return np.flatnonzero(part[:-1] == part[1:])

    @cached_property
    def link_row(self) -> Array:
        """The table row of each link's feature."""
        return self.shapes.lines.row[self.shapes.part_at(self.marks[self.links])]

    @cached_property
    def link_length(self) -> Array:
        return np.maximum(np.diff(self.shapes.metres_at(self.marks))[self.links], 0.0)

    def marks_around(self, station: Array) -> tuple[Array, Array]:
        """The marks at both ends of each station's link, as two columns, and the metres to them."""
        after = search_sorted(self.marks, station)
        around = np.column_stack((after - (self.marks[after] > station), after))
        at_marks = self.shapes.metres_at(self.marks[around.ravel()]).reshape(-1, 2)
        return around, np.abs(at_marks - self.shapes.metres_at(station)[:, None])

    def mark_near(self, station: Array) -> Array:
        """The nearest mark along the line if it is within the tolerance, or -1."""
        around, metres = self.marks_around(station)
        nearer = around[np.arange(len(station)), metres.argmin(axis=1)]
        return np.where(metres.min(axis=1) <= self.tolerance, nearer, -1)

    def node_at(self, mark_station: Array) -> Array:
        return self.node[search_sorted(self.marks, mark_station)]

    def joined(self, first: Array, second: Array) -> tuple[Topology, Array]:
        """With a node shared by each pair of stations; also where each of `first` came to rest."""
        station = self._settled(np.concatenate((first, second)))
        marks = np.union1d(self.marks, station)
        node = np.full(len(marks), -1)
        node[np.searchsorted(marks, self.marks)] = self.node
        is_new = node < 0
        node[is_new] = self.node_count + np.arange(is_new.sum())
        pairs = node[search_sorted(marks, station)].reshape(2, -1)
        merged = components(self.node_count + int(is_new.sum()), *pairs)
        return replace(self, marks=marks, node=merged[node]), station[: len(first)]

    def _settled(self, station: Array) -> Array:
        """Stations within the tolerance of a mark move onto it, and the others onto an earlier one so near."""
        near = self.mark_near(station)
        free, position = np.unique(station[near < 0], return_inverse=True)
        metres, anchor = self.shapes.metres_at(free), np.arange(len(free))
        same_link = ~run_starts(search_sorted(self.marks, free))
        # Measuring from the anchor keeps a dense row of points from collapsing into one.
        for index in np.flatnonzero(same_link & (np.diff(metres, prepend=0.0) <= self.tolerance)).tolist():
            if metres[index] - metres[anchor[index - 1]] <= self.tolerance:
                anchor[index] = anchor[index - 1]
        settled = self.marks[near]
        settled[near < 0] = free[anchor][position]
        return settled
