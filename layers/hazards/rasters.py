"""Exposure to a raster: the worst of all cells that a line crosses, a point lies in or a polygon covers."""

from __future__ import annotations

import itertools

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsProcessingException

from ...core.support.arrays import Array, offsets, ranges, spans
from ...core.support.monitor import Monitor
from ...i18n import tr
from ..reading.coordinates import crs_name
from ..reading.polygons import outlines, spans_inside
from ..reading.raster import Raster
from ..reading.raster_along_lines import ON_EDGE, crossings, places_of
from .targets import Exposure, Targets

_CELLS_AT_ONCE = 2**20


def expose_to_raster(
    targets: Targets,
    raster: Raster,
    band: int,
    factor: float,
    datums: QgsCoordinateTransformContext,
    keeps_stretches: bool,
    monitor: Monitor,
) -> Exposure:
    table, exposure = targets.table, Exposure(targets, keeps_stretches)
    transform = QgsCoordinateTransform(table.crs, raster.crs, datums)

    def values(cells: Array, rows: Array) -> Array:
        found = raster.values(band, cells, monitor)
        raster.reject_impossible(found, cells, lambda index: f"“{table.name}”, {table.title(rows[index])}")
        return found * factor

    def add(cells: Array, rows: Array) -> None:
        inside = ((cells >= 0) & (cells < raster.size)).all(axis=1)
        exposure.add(rows[inside], values(cells[inside].astype(np.int64), rows[inside]))

    lines = targets.lines
    for crossed in crossings(raster, lines, transform, monitor):
        found = values(crossed.cell, lines.row[lines.part[crossed.segment]])
        exposure.add_along(crossed.segment, crossed.start, crossed.end, found)
    places = places_of(raster, targets.points, transform, monitor)
    for nudge in itertools.product((-ON_EDGE, ON_EDGE), repeat=2) if len(places) else []:
        add(np.floor(np.nan_to_num(places, nan=-1) + nudge), targets.point_row)
    if targets.polygons:
        rings = outlines(table, targets.polygons, monitor)
        for crossed in crossings(raster, rings, transform, monitor):
            add(crossed.cell[~crossed.is_on_edge], rings.row[rings.part[crossed.segment[~crossed.is_on_edge]]])
        inner = spans_inside(rings, np.nan_to_num(places_of(raster, rings.xy, transform, monitor)), raster.size)
        widths = inner.last - inner.first
        for span in spans(offsets(widths), _CELLS_AT_ONCE):
            cells = np.column_stack((ranges(inner.first[span], widths[span]), inner.line[span].repeat(widths[span])))
            add(cells, inner.row[span].repeat(widths[span]))
    if not exposure.covers.any():
        raise QgsProcessingException(
            tr(
                "Raster “{raster}” ({raster_crs}) and layer “{layer}” ({crs}) do not overlap. "
                "Check that they show the same place, and that each has the right CRS."
            ).format(raster=raster.name, raster_crs=crs_name(raster.crs), layer=table.name, crs=crs_name(table.crs))
        )
    return exposure
