"""Exposure to polygons, such as a flood's outline or its depth classes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
    QgsSpatialIndex,
)

from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from .. import wkb
from ..reading import kinds
from ..reading.polygons import valid_polygons
from ..reading.regions import Regions
from ..reading.table import Table
from .targets import Exposure, Targets

_TILE_VERTICES = 256  # a flood's outline can have millions, and each cut would visit them all


class _Tiles:
    """The polygons in small parts, each with its value."""

    def __init__(self, polygons: dict[int, QgsGeometry], values: Array, monitor: Monitor) -> None:
        self._tiles: list[tuple[QgsGeometry, Any, float]] = []
        self._index, self.extent = QgsSpatialIndex(), QgsRectangle(next(iter(polygons.values())).boundingBox())
        for row, shape in polygons.items():
            monitor.tick()
            self.extent.combineExtentWith(shape.boundingBox())
            for part in shape.subdivide(_TILE_VERTICES).asGeometryCollection():
                tile = part if part.isGeosValid() else part.makeValid()
                engine = QgsGeometry.createGeometryEngine(tile.constGet())
                engine.prepareGeometry()
                self._index.addFeature(len(self._tiles), tile.boundingBox())
                self._tiles.append((tile, engine, float(values[row])))

    def hitting(self, shape: QgsGeometry) -> Iterator[tuple[QgsGeometry, Any, float]]:
        for number in self._index.intersects(shape.boundingBox()):
            if self._tiles[number][1].intersects(shape.constGet()):
                yield self._tiles[number]


@dataclass(frozen=True)
class HazardAreas:
    """Polygons with a value for each row. A line along an outline is inside, and one that only ends on it is not."""

    table: Table
    values: Array
    datums: QgsCoordinateTransformContext

    @property
    def name(self) -> str:
        return self.table.name

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.table.crs

    @cached_property
    def regions(self) -> Regions:
        return Regions.of(self.table, self.datums)

    @property
    def corners(self) -> Array:
        if not len(self.regions.rings.xy):
            raise self.table.empty_error()
        return np.array([self.regions.rings.xy.min(axis=0), self.regions.rings.xy.max(axis=0)])

    def at(self, xy: Array, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> Array:
        """The largest value at each point, or NaN."""
        return -self.regions.least(-self.values, xy, crs, monitor)

    def expose(self, targets: Targets, keeps_stretches: bool, monitor: Monitor) -> Exposure:
        transform = QgsCoordinateTransform(self.crs, targets.table.crs, self.datums)
        polygons = valid_polygons(self.table, transform, monitor.part(0, 0.2))
        if not polygons:
            raise self.table.empty_error()
        return _exposure(targets, _Tiles(polygons, self.values, monitor), Exposure(targets, keeps_stretches), monitor)


def _exposure(targets: Targets, tiles: _Tiles, exposure: Exposure, monitor: Monitor) -> Exposure:
    lines = targets.lines
    found: list[tuple[float, ...]] = []
    for block in monitor.part(0.2, 0.9).blocks(len(lines.row), 500):
        for first, last in zip(lines.starts[block].tolist(), lines.starts[1:][block].tolist()):
            line = wkb.line(lines.xy[first:last])
            for tile, engine, value in tiles.hitting(line):
                found += [(first + at, *span, value) for at, span in _inside(lines.xy[first:last], line, tile, engine)]
    segment, start, end, value = np.array(found).reshape(-1, 4).T
    exposure.add_along(indices(segment), start, end, value)

    points = zip(targets.point_row.tolist(), (wkb.point(x, y) for x, y in targets.points.tolist()))
    for row, shape in (*points, *targets.polygons.items()):
        monitor.tick()
        for tile, _, value in tiles.hitting(shape):
            if shape.type() == kinds.POINT or not tile.touches(shape):
                exposure.add(indices([row]), np.array([value]))
    # Unlike a raster, an outline ends where the water does, so all roads and sites may well be beside it.
    flood, own = tiles.extent, targets.extent
    exposure.covers[:] = flood.buffered(max(flood.width(), flood.height(), own.width(), own.height())).intersects(own)
    return exposure


def _inside(xy: Array, line: QgsGeometry, tile: QgsGeometry, engine: Any) -> Iterator[tuple[int, tuple[float, float]]]:
    """Segments by their place in the line, each with the fractions between which it is in the tile."""
    if engine.contains(line.constGet()):
        yield from ((at, (0.0, 1.0)) for at in range(len(xy) - 1))
        return
    for at in range(len(xy) - 1):
        segment, step = wkb.line(xy[at : at + 2]), xy[at + 1] - xy[at]
        for part in tile.intersection(segment).asGeometryCollection() if engine.intersects(segment.constGet()) else []:
            if part.type() == kinds.LINE:
                ends = np.array([(spot.x(), spot.y()) for spot in part.vertices()])
                shares = (((ends - xy[at]) * step).sum(axis=1) / (step**2).sum()).clip(0, 1)
                yield at, (shares.min(), shares.max())
