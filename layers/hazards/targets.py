"""The roads or sites that a hazard may hit, and what it does to them."""

from __future__ import annotations

from dataclasses import dataclass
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


@dataclass(frozen=True)
class Targets:
    """A table's shapes by family: `lines`, `polygons` by row, and `points` with the `point_row` of each."""

    table: Table
    lines: Lines
    polygons: dict[int, QgsGeometry]
    points: Array
    point_row: Array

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
        targets = cls(table, lines, polygons, points[:, :2], indices(points[:, 2]))
        if not targets.has_shape.any():
            raise table.empty_error()
        check_degrees(table, np.concatenate((lines.xy, targets.points)))
        return targets

    @property
    def has_shape(self) -> Array:
        rows = np.concatenate((self.lines.row, self.point_row, indices(list(self.polygons))))
        return np.bincount(rows, minlength=len(self.table.ids)) > 0

    @property
    def extent(self) -> QgsRectangle:
        boxes = (shape.boundingBox() for shape in self.polygons.values())
        corners = [(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes]
        xy = np.concatenate((self.lines.xy, self.points, np.reshape(corners, (-1, 2))))
        return QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist())

    @property
    def are_roads(self) -> bool:
        return not self.polygons and not len(self.points)


class Stretches(NamedTuple):
    """Values along lines, each from the station `start` to `end`. Where they overlap, the largest counts."""

    start: Array
    end: Array
    value: Array

    @staticmethod
    def joined(parts: list[Stretches]) -> Stretches:
        return Stretches(*map(np.concatenate, zip((np.zeros(0),) * 3, *parts)))


class Exposure:
    """Per row: the `worst` value or NaN, and whether the hazard's map `covers` it at all.

    The `stretches` along lines are kept only if they will be cut.
    """

    def __init__(self, targets: Targets, keeps_stretches: bool) -> None:
        self._lines, self._keeps_stretches, count = targets.lines, keeps_stretches, len(targets.table.ids)
        self.worst, self.covers = np.full(count, np.nan), np.zeros(count, dtype=bool)
        self._stretches: list[Stretches] = []

    @property
    def stretches(self) -> Stretches:
        return Stretches.joined(self._stretches)

    def add(self, row: Array, value: Array) -> None:
        self.covers[row] = True
        np.fmax.at(self.worst, row, value)

    def add_along(self, segment: Array, start: Array, end: Array, value: Array) -> None:
        """`start` and `end` are fractions of the segments."""
        self.add(self._lines.row[self._lines.part[segment]], value)
        if self._keeps_stretches:
            known = ~np.isnan(value)
            self._stretches.append(Stretches((segment + start)[known], (segment + end)[known], value[known]))
