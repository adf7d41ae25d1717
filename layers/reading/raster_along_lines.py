"""The cells of a raster that lines cross, and where on the lines each begins and ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform

from ...core.support.arrays import Array, offsets, ranges, spans
from ...core.support.monitor import Monitor
from .coordinates import between, transformed
from .lines import Lines
from .raster import TILE, Raster

_CELLS_AT_ONCE = 2**19
_STRAIGHT_CELLS = 8  # a line is reprojected in pieces this long, since it bends in another CRS
ON_EDGE = 1e-7  # of a cell


class Crossings(NamedTuple):
    """Stretches of lines, each in one cell: from the fraction `start` to `end` of a segment, or on its edge."""

    cell: Array
    segment: Array
    start: Array
    end: Array
    is_on_edge: Array


class _Pieces(NamedTuple):
    """Straight pieces between places of the raster, each from the fraction `low` to `high` of a segment."""

    start: Array
    end: Array
    segment: Array
    low: Array
    high: Array

    def take(self, rows: Array | slice) -> _Pieces:
        return _Pieces(*(column[rows] for column in self))

    def fraction(self, share: Array) -> Array:
        return np.where(share == 1, self.high, self.low + share * (self.high - self.low))


def crossings(raster: Raster, lines: Lines, transform: QgsCoordinateTransform, monitor: Monitor) -> Iterator[Crossings]:
    """In batches of neighbouring cells. A stretch that runs along an edge is listed for the cells on both sides."""
    pieces = _clipped(_in_cells(raster, lines, transform, monitor), raster.size)
    pieces = pieces.take(np.lexsort((pieces.start // TILE).T))
    cell_counts = np.abs(np.floor(pieces.end) - np.floor(pieces.start)).sum(axis=1).astype(np.int64) + 1
    for span in spans(offsets(cell_counts), _CELLS_AT_ONCE):
        monitor.tick(span.start / len(cell_counts))
        found = _crossed_cells(pieces.take(span))
        inside = ((found.cell >= 0) & (found.cell < raster.size)).all(axis=1)
        yield Crossings(*(column[inside] for column in found))


def places_of(raster: Raster, xy: Array, transform: QgsCoordinateTransform, monitor: Monitor) -> Array:
    """Where points are in the raster, with a longitude taken the way that the raster counts it."""
    places = raster.places(transformed(xy, transform, monitor))
    if np.isfinite(raster.world):
        places[:, 0] -= np.round((places[:, 0] - raster.size[0] / 2) / raster.world) * raster.world
    return places


def _in_cells(raster: Raster, lines: Lines, transform: QgsCoordinateTransform, monitor: Monitor) -> _Pieces:
    period, world = 360.0 if transform.sourceCrs().isGeographic() else np.inf, raster.world

    def placed(start: Array, end: Array) -> tuple[Array, Array]:
        start, end = (places_of(raster, xy, transform, monitor) for xy in (start, end))
        if np.isfinite(world):
            end[:, 0] -= np.round((end[:, 0] - start[:, 0]) / world) * world
        return start, end

    segment = lines.segments
    first, last = lines.xy[segment], lines.xy[segment + 1]
    pieces = _Pieces(*placed(first, last), segment, np.zeros(len(segment)), np.ones(len(segment)))
    if transform.isValid() and not transform.isShortCircuited():
        # Segments that cannot come near the raster need no pieces.
        length = np.nan_to_num(np.hypot(*(pieces.end - pieces.start).T))
        away = np.nan_to_num(np.maximum(-pieces.start, pieces.start - raster.size).max(axis=1), nan=np.inf)
        counts = np.where(away <= 2 * length, np.ceil(length / _STRAIGHT_CELLS).clip(1, 256), 0).astype(np.int64)
        whole, step = np.arange(len(segment)).repeat(counts), ranges(np.zeros_like(counts), counts)
        low, high = ((step + side) / counts[whole] for side in (0, 1))
        ends = (between(first[whole], last[whole], fraction, period) for fraction in (low, high))
        pieces = _Pieces(*placed(*ends), segment[whole], low, high)
    if np.isfinite(world):
        # What runs off one edge of the world comes back in at the other.
        turns = np.nan_to_num(np.round((pieces.end[:, 0] - raster.size[0] / 2) / world))
        again, shift = pieces.take(np.flatnonzero(turns)), turns[turns != 0, None] * (world, 0)
        again = again._replace(start=again.start - shift, end=again.end - shift)
        pieces = _Pieces(*map(np.concatenate, zip(pieces, again)))
    return pieces.take(np.isfinite(pieces.start + pieces.end).all(axis=1))


def _clipped(pieces: _Pieces, size: Array) -> _Pieces:
    """The parts inside the box from 0 to `size`, with a margin of one cell."""
    step = np.where(pieces.end == pieces.start, 1e-30, pieces.end - pieces.start)
    at_low, at_high = (-1 - pieces.start) / step, (size + 1 - pieces.start) / step
    enters = np.minimum(at_low, at_high).max(axis=1).clip(0)
    leaves = np.maximum(at_low, at_high).min(axis=1).clip(max=1)
    kept = np.flatnonzero(enters < leaves)
    pieces, enters, leaves = pieces.take(kept), enters[kept], leaves[kept]
    start, end = (pieces.start + share[:, None] * (pieces.end - pieces.start) for share in (enters, leaves))
    return _Pieces(start, end, pieces.segment, pieces.fraction(enters), pieces.fraction(leaves))


def _crossed_cells(pieces: _Pieces) -> Crossings:
    """Cut at every grid line; the middle of each stretch names its cell."""
    start, end = pieces.start, pieces.end
    count, step = len(start), end - start
    owners, shares = [np.arange(count)] * 2, [np.zeros(count), np.ones(count)]
    for axis in (0, 1):
        low = np.floor(np.minimum(start, end)[:, axis]).astype(np.int64) + 1
        crossed = np.maximum(np.ceil(np.maximum(start, end)[:, axis]).astype(np.int64) - low, 0)
        owner = np.arange(count).repeat(crossed)
        owners.append(owner)
        shares.append((ranges(low, crossed) - start[owner, axis]) / step[owner, axis])
    owner, share = np.concatenate(owners), np.concatenate(shares)
    order = np.lexsort((share, owner))
    owner, share = owner[order], share[order]
    length = np.diff(share) * np.hypot(*step.T)[owner[1:]]
    stretch = np.flatnonzero((np.diff(owner) == 0) & ((length > 4 * ON_EDGE) | (np.diff(share) > 0.3)))
    middle = start[owner[stretch]] + (share[stretch] + share[stretch + 1])[:, None] / 2 * step[owner[stretch]]
    before, after = (np.floor(middle + nudge).astype(np.int64) for nudge in (-ON_EDGE, ON_EDGE))
    on_edge = (before != after).any(axis=1)
    stretch = np.concatenate((stretch, stretch[on_edge]))
    own = pieces.take(owner[stretch])
    cells = np.concatenate((before, after[on_edge]))
    ends = (own.fraction(share[stretch + side]) for side in (0, 1))
    return Crossings(cells, own.segment, next(ends), next(ends), np.concatenate((on_edge, on_edge[on_edge])))
