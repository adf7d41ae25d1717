"""Finding straight segments near points and near each other, for whole arrays at a time.

shapely 1.8, which Debian 12 carries, has no array calls, so this uses scipy's k-d tree.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...core.support.arrays import Array, indices, packed, ranges
from ...core.support.monitor import Monitor

_BLOCK = 10_000


def kd_tree(points: Array) -> cKDTree:
    """The unbalanced tree builds several times faster and searches as fast."""
    return cKDTree(points, leafsize=24, balanced_tree=False, compact_nodes=False)


def cross(a: Array, b: Array) -> Array:
    return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]


def _dot(a: Array, b: Array) -> Array:
    return a[:, 0] * b[:, 0] + a[:, 1] * b[:, 1]


class Hits(NamedTuple):
    """Pairs of a point and a segment, with how far along the segment and how far away the point lands."""

    point: Array
    segment: Array
    fraction: Array
    distance: Array

    @property
    def station(self) -> Array:
        return self.segment + self.fraction

    def take(self, rows: Array) -> Hits:
        return Hits(*(column[rows] for column in self))

    @staticmethod
    def joined(parts: list[Hits]) -> Hits:
        nothing = Hits(indices(), indices(), np.zeros(0), np.zeros(0))
        return Hits(*(np.concatenate(column) for column in zip(nothing, *parts)))


class SegmentIndex:
    """Segment i runs from `xy[i]` to `xy[i + 1]`. Long ones are indexed in pieces, each by its middle."""

    def __init__(self, xy: Array, segments: Array) -> None:
        self._xy = xy
        step = self.direction(segments)
        length = np.hypot(*step.T)
        piece = max(1.5 * float(np.median(length)), float(length.mean()) / 2, 1e-9)
        pieces = np.maximum(np.ceil(length / piece), 1).astype(np.int64)
        fraction = (ranges(np.zeros_like(pieces), pieces) + 0.5) / pieces.repeat(pieces)
        self._segment = segments.repeat(pieces)
        self._middles = kd_tree(xy[self._segment] + fraction[:, None] * step.repeat(pieces, axis=0))
        self._slack = piece / 2 * (1 + 1e-6)

    def direction(self, segment: Array) -> Array:
        # `take` fetches rows several times as fast as an index does.
        return self._xy.take(segment + 1, axis=0) - self._xy.take(segment, axis=0)

    def nearest(self, points: Array, monitor: Monitor) -> Hits:
        """One hit per point, in order."""
        # Points in spatial order find the tree's nodes still in the cache.
        found, pending, tries = [], kd_tree(points).indices, 8
        while len(pending):
            tries, unsure = min(tries, self._middles.n), []
            for block in monitor.blocks(len(pending), max(8 * _BLOCK // tries, 1)):
                point = pending[block]
                reach, piece = (part.reshape(len(point), tries) for part in self._middles.query(points[point], tries))
                hits = self._land(points, point.repeat(tries), self._segment[piece.ravel()])
                hits = hits.take(np.arange(len(point)) * tries + hits.distance.reshape(-1, tries).argmin(axis=1))
                sure = (reach[:, -1] - self._slack >= hits.distance) | (tries == self._middles.n)
                found.append(hits.take(sure))
                unsure.append(point[~sure])
            pending, tries = np.concatenate(unsure), 4 * tries
        hits = Hits.joined(found)
        return hits.take(np.argsort(hits.point))

    def within(self, points: Array, radius: float, monitor: Monitor) -> Hits:
        """Every segment within `radius` of each point."""
        found = []
        for point, segment in self._neighbours(points, radius + self._slack, monitor):
            hits = self._land(points, *_distinct(point, segment))
            found.append(hits.take(hits.distance <= radius))
        return Hits.joined(found)

    def crossings(self, vertex_label: Array, monitor: Monitor) -> tuple[Array, Array]:
        """The two stations of every place where segments cross or touch, unless their ends share a label."""
        found = [np.zeros((0, 2))]
        for piece, b in self._neighbours(self._middles.data, 2 * self._slack, monitor):
            a = self._segment[piece]
            a, b = a[a < b], b[a < b]
            apart = np.ones(len(a), dtype=bool)
            for end_a, end_b in ((0, 0), (0, 1), (1, 0), (1, 1)):
                apart &= vertex_label[a + end_a] != vertex_label[b + end_b]
            a, b = a[apart], b[apart]
            along_a, along_b, shift = self.direction(a), self.direction(b), self._xy[b] - self._xy[a]
            turn = cross(along_a, along_b)
            turn[np.abs(turn) <= 1e-9 * np.hypot(*along_a.T) * np.hypot(*along_b.T)] = np.nan
            fraction = np.column_stack((cross(shift, along_b), cross(shift, along_a))) / turn[:, None]
            meet = (np.abs(np.nan_to_num(fraction, nan=2.0) - 0.5) <= 0.5 + 1e-9).all(axis=1)
            found.append(np.column_stack((a, b))[meet] + fraction[meet].clip(0, 1))
        stations = np.unique(np.concatenate(found), axis=0)
        return stations[:, 0], stations[:, 1]

    def _neighbours(self, points: Array, radius: float, monitor: Monitor) -> Iterator[tuple[Array, Array]]:
        for block in monitor.blocks(len(points), _BLOCK):
            pairs = kd_tree(points[block]).sparse_distance_matrix(self._middles, radius, output_type="ndarray")
            yield pairs["i"] + block.start, self._segment[pairs["j"]]

    def _land(self, points: Array, point: Array, segment: Array) -> Hits:
        along, shift = self.direction(segment), points.take(point, axis=0) - self._xy.take(segment, axis=0)
        fraction = (_dot(shift, along) / np.maximum(_dot(along, along), 1e-300)).clip(0, 1)
        return Hits(point, segment, fraction, np.hypot(*(shift - fraction[:, None] * along).T))


def _distinct(point: Array, segment: Array) -> tuple[Array, Array]:
    return np.divmod(np.unique(packed(point, segment, 32)), 1 << 32)
