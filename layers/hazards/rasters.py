"""Exposure to a raster: the worst of all cells that a line crosses, a point lies in or a polygon covers."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from ...core.support.arrays import Array, offsets, ranges, spans
from ...core.support.monitor import SILENT, Monitor
from ...i18n import tr
from ..reading.polygons import outlines, spans_inside
from ..reading.raster import Raster
from ..reading.raster_along_lines import ON_EDGE, crossings, places_of
from .targets import Exposure, Targets

_CELLS_AT_ONCE = 2**20
PERMANENT_WATER = float(np.finfo(float).max)
"""What a raster's code for permanent water is read as. It comes out of a `HazardRaster` as infinity."""


@dataclass(frozen=True)
class HazardRaster:
    """One band, with the `factor` that brings its values into the unit wanted."""

    raster: Raster
    band: int
    factor: float
    datums: QgsCoordinateTransformContext

    @property
    def name(self) -> str:
        return self.raster.name

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.raster.crs

    @property
    def corners(self) -> Array:
        return self.raster.coordinates(np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) * self.raster.size)

    def window(self, low: Array, high: Array) -> Array:
        return self._converted(self.raster.window(self.band, low, high))

    def is_far(self, lattice: Array, crs: QgsCoordinateReferenceSystem) -> bool:
        """Whether it misses the area that these points span, with a margin for what bends between them."""
        places = places_of(self.raster, lattice, QgsCoordinateTransform(crs, self.crs, self.datums), SILENT)
        if not np.isfinite(places).all():
            return False
        margin = np.ptp(places, axis=0) / 4 + 1
        return bool(((places.max(axis=0) < -margin) | (places.min(axis=0) > self.raster.size + margin)).any())

    def at(self, xy: Array, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> Array:
        """The value at each point: 0 on no-data, and NaN outside. On an edge, the worse cell counts."""
        found = np.full(len(xy), np.nan)
        for cells, points in self._cells_at(xy, QgsCoordinateTransform(crs, self.crs, self.datums), monitor):
            found[points] = np.fmax(found[points], np.fmax(self._values(cells, monitor), 0))
        return found

    def expose(self, targets: Targets, keeps_stretches: bool, monitor: Monitor) -> Exposure:
        table, raster, exposure = targets.table, self.raster, Exposure(targets, keeps_stretches)
        transform = QgsCoordinateTransform(table.crs, raster.crs, self.datums)

        def values(cells: Array, rows: Array) -> Array:
            return self._values(cells, monitor, lambda index: f"“{table.name}”, {table.title(rows[index])}")

        def add(cells: Array, rows: Array) -> None:
            exposure.add(rows, values(cells, rows))

        lines = targets.lines
        for crossed in crossings(raster, lines, transform, monitor):
            found = values(crossed.cell, lines.row[lines.part[crossed.segment]])
            exposure.add_along(crossed.segment, crossed.start, crossed.end, found)
        for cells, points in self._cells_at(targets.points, transform, monitor):
            add(cells, targets.point_row[points])
        if targets.polygons:
            rings = outlines(table, targets.polygons, monitor)
            for crossed in crossings(raster, rings, transform, monitor):
                add(crossed.cell[~crossed.is_on_edge], rings.row[rings.part[crossed.segment[~crossed.is_on_edge]]])
            inner = spans_inside(rings, np.nan_to_num(places_of(raster, rings.xy, transform, monitor)), raster.size)
            widths = inner.last - inner.first
            for span in spans(offsets(widths), _CELLS_AT_ONCE):
                counts = widths[span]
                cells = np.column_stack((ranges(inner.first[span], counts), inner.line[span].repeat(counts)))
                add(cells, inner.row[span].repeat(counts))
        return exposure

    def _cells_at(
        self, xy: Array, transform: QgsCoordinateTransform, monitor: Monitor
    ) -> Iterator[tuple[Array, Array]]:
        """Cells and the points in them. A point on an edge comes again with the cell across it."""
        places = np.nan_to_num(places_of(self.raster, xy, transform, monitor), nan=-1)
        first = np.floor(places - ON_EDGE)
        for count, nudge in enumerate(itertools.product((-ON_EDGE, ON_EDGE), repeat=2)):
            cells = np.floor(places + nudge)
            is_new = (cells != first).any(axis=1) | (not count)
            points = np.flatnonzero(is_new & ((cells >= 0) & (cells < self.raster.size)).all(axis=1))
            yield cells[points].astype(np.int64), points

    def _values(self, cells: Array, monitor: Monitor, where: Callable[[int], str] | None = None) -> Array:
        found = self.raster.values(self.band, cells, monitor)
        way_out = tr(
            "If it is a code for “no data”, give it as “Cell value that means dry” (NO_DATA_VALUE) or as the layer's "
            "“Additional no data value”, and if for rivers and lakes, as “Cell value that means permanent water” "
            "(WATER_VALUE). Logarithms or heights must be converted first."
        )
        self.raster.reject_impossible(found, cells, way_out, where)
        return self._converted(found)

    def _converted(self, values: Array) -> Array:
        return np.where(values == PERMANENT_WATER, np.inf, values) * self.factor
