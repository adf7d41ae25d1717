"""Polygons in another layer's CRS, and the cells of a raster that lie in them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry

from ...core.support.arrays import Array, ranges
from ...core.support.monitor import Monitor
from .. import wkb
from . import kinds
from .coordinates import misfit_error
from .lines import Lines
from .table import Table

_BENT_EDGE = 1 / 64  # of a polygon's size: an edge is cut this short before it is reprojected


class Spans(NamedTuple):
    """Runs of cells: the columns from `first` up to `last` of a `line` of the raster, in the polygon of a table row."""

    row: Array
    line: Array
    first: Array
    last: Array


def valid_polygons(table: Table, transform: QgsCoordinateTransform, monitor: Monitor) -> dict[int, QgsGeometry]:
    """By row, for the rows that have an area. Shapes that cross themselves are mended."""
    found = {}
    for row, shape in enumerate(map(wkb.geometry, table.wkb)):
        monitor.tick(row / len(table.wkb))
        if shape.isEmpty() or not shape.area():
            shape = shape if shape.isEmpty() else shape.makeValid()  # a bow tie's halves cancel
            if shape.isEmpty() or not shape.area():
                continue
        shape.convertToStraightSegment()
        if transform.isValid() and not transform.isShortCircuited():
            box = shape.boundingBox()
            shape = shape.densifyByDistance(_BENT_EDGE * max(box.width(), box.height()))
            try:
                shape.transform(transform)
            except QgsCsException:
                raise misfit_error(table) from None
        shape = shape if shape.isGeosValid() else shape.makeValid()
        shape.convertGeometryCollectionToSubclass(kinds.POLYGON)
        found[row] = shape
    return found


def outlines(table: Table, polygons: dict[int, QgsGeometry], monitor: Monitor) -> Lines:
    rings = [b""] * len(table.ids)
    for row, shape in polygons.items():
        rings[row] = QgsGeometry(shape.constGet().boundary()).asWkb().data()
    return Lines.of(table.with_shapes(rings), monitor)


def spans_inside(rings: Lines, places: Array, size: Array) -> Spans:
    """The cells whose centre is inside, by the even-odd rule. `places` are the vertices in a raster of `size`."""
    start, end = places[rings.segments], places[rings.segments + 1]
    low, high = (
        np.ceil(side(start[:, 1], end[:, 1]) - 0.5).clip(0, size[1]).astype(np.int64)
        for side in (np.minimum, np.maximum)
    )
    edge, line = np.arange(len(low)).repeat(high - low), ranges(low, high - low)
    start, step = start[edge], (end - start)[edge]
    column = start[:, 0] + (line + 0.5 - start[:, 1]) / step[:, 1] * step[:, 0]
    row = rings.row[rings.part[rings.segments[edge]]]
    order = np.lexsort((column, line, row))
    first, last = np.ceil(column[order] - 0.5).clip(0, size[0]).astype(np.int64).reshape(-1, 2).T
    kept = np.flatnonzero(last > first)
    return Spans(row[order[::2]][kept], line[order[::2]][kept], first[kept], last[kept])
