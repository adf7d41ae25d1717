"""Exposure to polygons, such as a flood's outline or its depth classes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
    QgsSpatialIndex,
)

from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..reading import kinds
from ..reading.coordinates import crs_name
from ..reading.polygons import valid_polygons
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


def expose_to_areas(
    targets: Targets,
    areas: Table,
    values: Array,
    datums: QgsCoordinateTransformContext,
    keeps_stretches: bool,
    monitor: Monitor,
) -> Exposure:
    """`values` go by the rows of `areas`. A line along an outline is inside, and one that only ends on it is not."""
    table, lines, exposure = targets.table, targets.lines, Exposure(targets, keeps_stretches)
    polygons = valid_polygons(areas, QgsCoordinateTransform(areas.crs, table.crs, datums), monitor.part(0, 0.2))
    if not polygons:
        raise areas.empty_error()
    tiles, is_near = _Tiles(polygons, values, monitor), False

    found: list[tuple[float, ...]] = []
    for block in monitor.part(0.2, 0.9).blocks(len(lines.row), 500):
        for first, last in zip(lines.starts[block].tolist(), lines.starts[1:][block].tolist()):
            line = wkb.line(lines.xy[first:last])
            is_near = is_near or tiles.extent.intersects(line.boundingBox())
            for tile, engine, value in tiles.hitting(line):
                found += [(first + at, *span, value) for at, span in _inside(lines.xy[first:last], line, tile, engine)]
    segment, start, end, value = np.array(found).reshape(-1, 4).T
    exposure.add_along(indices(segment), start, end, value)

    points = zip(targets.point_row.tolist(), (wkb.point(x, y) for x, y in targets.points.tolist()))
    for row, shape in (*points, *targets.polygons.items()):
        monitor.tick()
        is_near = is_near or tiles.extent.intersects(shape.boundingBox())
        for tile, _, value in tiles.hitting(shape):
            if shape.type() == kinds.POINT or not tile.touches(shape):
                exposure.add(indices([row]), np.array([value]))
    if not is_near and not _could_be_neighbours(tiles.extent, targets.extent):
        raise QgsProcessingException(
            tr(
                "Layers “{areas}” ({areas_crs}) and “{layer}” ({crs}) do not overlap. "
                "Check that they show the same place, and that each has the right CRS."
            ).format(areas=areas.name, areas_crs=crs_name(areas.crs), layer=table.name, crs=crs_name(table.crs))
        )
    return exposure


def _could_be_neighbours(flood: QgsRectangle, own: QgsRectangle) -> bool:
    """Unlike a raster, an outline ends where the water does, so all sites may well be beside it."""
    return bool(flood.buffered(max(flood.width(), flood.height(), own.width(), own.height())).intersects(own))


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
