"""The roads or sites that a hazard may hit, and what it does to them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsRectangle

from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from .. import wkb
from ..reading import kinds
from ..reading.coordinates import check_degrees
from ..reading.lines import Lines
from ..reading.polygons import valid_polygons
from ..reading.table import Table

PASSAGE, TUNNEL, FERRY = "passage", "tunnel", "ferry"
_AT_THE_END = 1e-6  # of a segment


@dataclass(frozen=True)
class Targets:
    """A table's shapes by family: `lines`, `polygons` by row, and `points` with the `point_row` of each.

    Water gets at the rows marked `is_passage`, tunnels and ferries, only at their `portals`.
    """

    table: Table
    lines: Lines
    polygons: dict[int, QgsGeometry]
    points: Array
    point_row: Array
    is_passage: Array

    @classmethod
    def of(cls, table: Table, monitor: Monitor) -> Targets:
        is_roads = table.source.family == kinds.LINE
        lines = Lines.of(table, monitor)
        polygons = {} if is_roads else valid_polygons(table, QgsCoordinateTransform(), monitor)
        shapes = [] if is_roads else list(map(wkb.geometry, table.wkb))
        spots = [
            (spot.x(), spot.y(), row)
            for row, shape in enumerate(shapes)
            if shape.type() == kinds.POINT and not shape.isEmpty()
            for spot in shape.vertices()
        ]
        points = np.array(spots).reshape(-1, 3)
        is_passage = np.array([kind in (TUNNEL, FERRY) for kind in table.columns.get(PASSAGE, table.ids)], dtype=bool)
        targets = cls(table, lines, polygons, points[:, :2], indices(points[:, 2]), is_passage)
        if not targets.has_shape.any():
            raise table.empty_error()
        check_degrees(table, np.concatenate((lines.xy, targets.points)))
        return targets

    @property
    def has_shape(self) -> Array:
        rows = np.concatenate((self.lines.row, self.point_row, indices(list(self.polygons))))
        return np.bincount(rows, minlength=len(self.table.ids)) > 0

    @property
    def corners(self) -> Array:
        boxes = (shape.boundingBox() for shape in self.polygons.values())
        corners = [(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes]
        xy = np.concatenate((self.lines.xy, self.points, np.reshape(corners, (-1, 2))))
        return np.array([xy.min(axis=0), xy.max(axis=0)])

    @property
    def extent(self) -> QgsRectangle:
        return QgsRectangle(*self.corners.ravel().tolist())

    @cached_property
    def portals(self) -> Array:
        """The vertices at the ends of passages, but for those where one only leads into the next."""
        lines = self.lines
        spot, is_inside = lines.xy[:, 0] + 1j * lines.xy[:, 1], self.is_passage[lines.row[lines.part]]
        inner, count = np.unique(spot[is_inside], return_counts=True)
        ends = lines.ends[is_inside[lines.ends]]
        return ends[~np.isin(spot[ends], np.setdiff1d(inner[count > 1], spot[~is_inside]))]

    @property
    def are_roads(self) -> bool:
        return not self.polygons and not len(self.points)


class Stretches(NamedTuple):
    """Values along lines, each from the station `start` to `end`. Where they overlap, the largest counts."""

    start: Array
    end: Array
    value: Array

    def finite(self) -> Stretches:
        return Stretches(*(column[np.isfinite(self.value)] for column in self))

    @staticmethod
    def joined(parts: list[Stretches]) -> Stretches:
        return Stretches(*map(np.concatenate, zip((np.zeros(0),) * 3, *parts)))


class Exposure:
    """Per row: the `worst` value or NaN, and whether the hazard's map `covers` it at all.

    The `stretches` along lines are kept only if they will be cut.
    """

    def __init__(self, targets: Targets, keeps_stretches: bool) -> None:
        self._targets, self._keeps_stretches, count = targets, keeps_stretches, len(targets.table.ids)
        self.worst, self.covers = np.full(count, np.nan), np.zeros(count, dtype=bool)
        self.worst_finite = np.full(count, np.nan)  # leaves out water of unknown depth
        self._stretches: list[Stretches] = []

    @property
    def stretches(self) -> Stretches:
        return Stretches.joined(self._stretches)

    def add(self, row: Array, value: Array) -> None:
        self.covers[row] = True
        np.fmax.at(self.worst, row, value)
        np.fmax.at(self.worst_finite, row, np.where(np.isinf(value), np.nan, value))

    def add_along(self, segment: Array, start: Array, end: Array, value: Array) -> None:
        """`start` and `end` are fractions of the segments."""
        targets = self._targets
        row = targets.lines.row[targets.lines.part[segment]]
        if targets.is_passage[row].any():
            is_first, is_last = (np.isin(segment + side, targets.portals) for side in (0, 1))
            at_portal = (is_first & (start < _AT_THE_END)) | (is_last & (end > 1 - _AT_THE_END))
            value = np.where(targets.is_passage[row] & ~at_portal, np.nan, value)
        self.add(row, value)
        if self._keeps_stretches:
            known = ~np.isnan(value)
            self._stretches.append(Stretches((segment + start)[known], (segment + end)[known], value[known]))
