"""The worst value of a raster along each line. The raster is read a tile at a time, so it may be of any size."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsRasterBlockFeedback,
    QgsRasterDataProvider,
    QgsRectangle,
)

from ...core.arrays import Array, offsets, ranges, run_starts, spans
from ...core.monitor import Monitor
from ...i18n import tr
from .coordinates import between, transformed
from .lines import Lines

_TILE = 512
_CELLS_AT_ONCE = 2**19
_STRAIGHT_CELLS = 8  # a line is reprojected in pieces this long, since it bends in another CRS
_ON_EDGE = 1e-7


class Raster:
    """`provider` must be a clone, since a provider cannot be shared between threads."""

    def __init__(self, provider: QgsRasterDataProvider, crs: QgsCoordinateReferenceSystem, name: str) -> None:
        self._provider, self.crs, self.name, self.band_count = provider, crs, name, provider.bandCount()
        extent = provider.extent()
        self._size = np.array([provider.xSize(), provider.ySize()])
        if not self._size.all():
            raise QgsProcessingException(
                tr("Raster “{layer}” has no cells of its own. Save it as a GeoTIFF first.").format(layer=name)
            )
        self._corner = np.array([extent.xMinimum(), extent.yMaximum()])
        self._cell = np.array([extent.width(), -extent.height()]) / self._size

    def worst_along(
        self, lines: Lines, row_count: int, band: int, transform: QgsCoordinateTransform, monitor: Monitor
    ) -> tuple[Array, Array]:
        """Per table row: the largest value on its lines or NaN, and whether they touch the raster at all."""
        start, end, row = self._segments_in_cells(lines, transform, monitor)
        start, end, kept = _clipped(start, end, self._size)
        row = row[kept]
        order = np.lexsort((start // _TILE).T)
        start, end, row = start[order], end[order], row[order]
        worst, touches = np.full(row_count, np.nan), np.zeros(row_count, dtype=bool)
        cell_counts = np.abs(np.floor(end) - np.floor(start)).sum(axis=1).astype(np.int64) + 1
        for span in spans(offsets(cell_counts), _CELLS_AT_ONCE):
            monitor.tick(span.start / len(row))
            cells, segment = _crossed_cells(start[span], end[span])
            inside = ((cells >= 0) & (cells < self._size)).all(axis=1)
            owner = row[span][segment[inside]]
            touches[owner] = True
            np.fmax.at(worst, owner, self._values(band, cells[inside], monitor))
        return worst, touches

    def _segments_in_cells(
        self, lines: Lines, transform: QgsCoordinateTransform, monitor: Monitor
    ) -> tuple[Array, Array, Array]:
        """Segment ends as fractional (column, row), and each segment's table row."""
        period, world = 360.0 if transform.sourceCrs().isGeographic() else np.inf, np.inf
        if transform.destinationCrs().isGeographic():
            world = 360 / self._cell[0]

        def in_cells(start: Array, end: Array) -> tuple[Array, Array]:
            start, end = ((transformed(xy, transform, monitor) - self._corner) / self._cell for xy in (start, end))
            if np.isfinite(world):
                start[:, 0] -= np.round((start[:, 0] - self._size[0] / 2) / world) * world
                end[:, 0] -= np.round((end[:, 0] - start[:, 0]) / world) * world
            return start, end

        first, last = lines.xy[lines.segments], lines.xy[lines.segments + 1]
        row = lines.row[lines.part[lines.segments]]
        start, end = in_cells(first, last)
        if transform.isValid() and not transform.isShortCircuited():
            # Segments that cannot come near the raster need no pieces.
            length = np.nan_to_num(np.hypot(*(end - start).T))
            is_near = np.nan_to_num(np.maximum(-start, start - self._size).max(axis=1), nan=np.inf) <= 2 * length
            pieces = np.where(is_near, np.ceil(length / _STRAIGHT_CELLS).clip(1, 256), 0).astype(np.int64)
            whole, step = np.arange(len(row)).repeat(pieces), ranges(np.zeros_like(pieces), pieces)
            cuts = (between(first[whole], last[whole], (step + side) / pieces[whole], period) for side in (0, 1))
            (start, end), row = in_cells(*cuts), row[whole]
        if np.isfinite(world):
            # What runs off one edge of the world comes back in at the other.
            turns = np.round((end[:, 0] - self._size[0] / 2) / world)
            again, shift = np.flatnonzero(np.nan_to_num(turns)), turns[:, None] * (world, 0)
            start, end = (np.concatenate((xy, (xy - shift)[again])) for xy in (start, end))
            row = np.concatenate((row, row[again]))
        known = np.isfinite(start + end).all(axis=1)
        return start[known], end[known], row[known]

    def _values(self, band: int, cells: Array, monitor: Monitor) -> Array:
        tile = cells // _TILE
        order = np.lexsort(tile.T)
        cuts = [*np.flatnonzero(run_starts(*tile[order].T)).tolist(), len(order)]
        found = np.empty(len(cells))
        for first, last in zip(cuts, cuts[1:]):
            monitor.tick()
            wanted = cells[order[first:last]]
            low = wanted.min(axis=0)
            column, line = (wanted - low).T
            found[order[first:last]] = self._window(band, low, wanted.max(axis=0) + 1)[line, column]
        return found

    def _window(self, band: int, low: Array, high: Array) -> Array:
        """The cells from `low` up to `high`, with NaN for no data."""
        (left, top), (right, bottom) = (self._corner + corner * self._cell for corner in (low, high))
        width, height = (high - low).tolist()
        trouble = QgsRasterBlockFeedback()
        block = self._provider.block(band, QgsRectangle(left, bottom, right, top), width, height, trouble)
        if trouble.errors() or not block.isValid() or not block.convert(Qgis.DataType.Float64):
            raise QgsProcessingException(
                tr("Band {band} of raster “{layer}” cannot be read. Check that the file is whole.").format(
                    band=band, layer=self.name
                )
            )
        window = np.frombuffer(block.data().data(), np.float64).reshape(height, width).copy()
        if block.hasNoDataValue():
            window[np.isclose(window, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
        elif block.hasNoData():
            window[np.reshape([block.isNoData(cell) for cell in range(window.size)], window.shape)] = np.nan
        return window


def _clipped(start: Array, end: Array, size: Array) -> tuple[Array, Array, Array]:
    """The parts of segments inside the box from 0 to `size` with a margin of one cell, and which those are."""
    step = np.where(end == start, 1e-30, end - start)
    at_low, at_high = (-1 - start) / step, (size + 1 - start) / step
    enters, leaves = (
        np.minimum(at_low, at_high).max(axis=1).clip(0),
        np.maximum(at_low, at_high).min(axis=1).clip(max=1),
    )
    kept = np.flatnonzero(enters < leaves)
    start, step = start[kept], (end - start)[kept]
    return start + enters[kept, None] * step, start + leaves[kept, None] * step, kept


def _crossed_cells(start: Array, end: Array) -> tuple[Array, Array]:
    """Cut segments at every grid line; each piece's middle names a cell. Returns cells and their segments."""
    count, step = len(start), end - start
    segments, fractions = [np.arange(count)] * 2, [np.zeros(count), np.ones(count)]
    for axis in (0, 1):
        low = np.floor(np.minimum(start, end)[:, axis]).astype(np.int64) + 1
        crossed = np.maximum(np.ceil(np.maximum(start, end)[:, axis]).astype(np.int64) - low, 0)
        segment = np.arange(count).repeat(crossed)
        segments.append(segment)
        fractions.append((ranges(low, crossed) - start[segment, axis]) / step[segment, axis])
    segment, fraction = np.concatenate(segments), np.concatenate(fractions)
    order = np.lexsort((fraction, segment))
    segment, fraction = segment[order], fraction[order]
    length = np.diff(fraction) * np.hypot(*step.T)[segment[1:]]
    piece = np.flatnonzero((np.diff(segment) == 0) & ((length > 4 * _ON_EDGE) | (np.diff(fraction) > 0.3)))
    segment = segment[piece]
    middle = start[segment] + (fraction[piece] + fraction[piece + 1])[:, None] / 2 * step[segment]
    # A piece that runs along a grid line is in the cells on both sides.
    before, after = (np.floor(middle + nudge).astype(np.int64) for nudge in (-_ON_EDGE, _ON_EDGE))
    on_edge = (before != after).any(axis=1)
    return np.concatenate((before, after[on_edge])), np.concatenate((segment, segment[on_edge]))
