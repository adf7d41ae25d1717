"""Cutting lines where their survival changes, so that only the wet stretch fails."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...core.support.arrays import Array, ranges, run_starts
from ...core.support.monitor import Monitor
from ...i18n import percent, tr
from .. import wkb
from ..log import Log
from ..network.segments import kd_tree
from ..network.topology import Shapes
from ..reading.table import Table
from .targets import Stretches

# Metres. Vertices closer than the joining tolerance, 1 cm by default, become one node.
_NOTHING = 1e-5
_CLEARANCE = 0.1  # the least length of a weak piece, and a cut's least distance from other lines' vertices
_SLIVER = 1e-7  # of a segment
_MOST_PIECES = 500_000
_STEPS = (0, 0.01, 0.05, 0.25)  # of survival within a piece, tried in turn while the pieces are too many


@dataclass(frozen=True)
class Cut:
    """The pieces as a table. Per piece: its `row` in the whole, its `share` of that, and its worst `value`.

    `start` is the station at which each piece begins, or NaN for a row without a line.
    """

    table: Table
    row: Array
    share: Array
    value: Array
    start: Array

    def largest(self, stretches: Stretches) -> Array:
        """Each piece's largest of other values along the same lines."""
        pieces, found = np.flatnonzero(~np.isnan(self.start)), np.full(len(self.row), np.nan)
        first, last = (
            np.searchsorted(self.start[pieces], station, side="right") - 1
            for station in (stretches.start + _SLIVER, stretches.end - _SLIVER)
        )
        counts = np.maximum(last - first + 1, 0)
        np.fmax.at(found, pieces[ranges(first, counts)], stretches.value.repeat(counts))
        return found


def cut_lines(
    table: Table,
    shapes: Shapes,
    stretches: Stretches,
    survival: Callable[[Array, Array], Array],
    log: Log,
    monitor: Monitor,
) -> Cut:
    """`survival` takes values and their rows. Pieces are single 2D lines, and a row without a line stays as one."""
    lines = shapes.lines
    start, value = _elementary(shapes, stretches)
    part = shapes.part_at(start)
    chance = survival(value, lines.row[part])
    for step in _STEPS:
        first = np.flatnonzero(run_starts(part, np.floor(chance / step) if step else chance))
        if len(first) <= max(_MOST_PIECES, 3 * len(lines.row)):
            break
    if step:
        text = tr("To keep the pieces few, survival may vary by {step} within one, which then has its lowest.")
        log.note(text.format(step=percent(step)))
    part, value, chance = part[first], np.fmax.reduceat(value, first), np.minimum.reduceat(chance, first)
    start = _settled(shapes, start[first], part, chance, monitor)
    end = np.where(np.append(part[1:] == part[:-1], False), np.append(start[1:], 0), lines.starts[part + 1] - 1)

    kept = np.flatnonzero(end > start)
    start, end, row, value = start[kept], end[kept], lines.row[part[kept]], value[kept]
    length = np.maximum(shapes.metres_at(end) - shapes.metres_at(start), 1e-12)
    share = length / np.bincount(row, length)[row]
    blobs = [wkb.line_bytes(xy) for xy in shapes.stretches(start, end, monitor)]
    bare = np.setdiff1d(np.arange(len(table.ids)), row)
    row, blobs = np.concatenate((row, bare)), blobs + [b""] * len(bare)
    order = np.argsort(row, kind="stable")
    pieces = table.take(row[order].tolist()).with_shapes([blobs[index] for index in order.tolist()])
    value, start = (np.append(own, np.full(len(bare), np.nan))[order] for own in (value, start))
    return Cut(pieces, row[order], np.append(share, np.ones(len(bare)))[order], value, start)


def _elementary(shapes: Shapes, stretches: Stretches) -> tuple[Array, Array]:
    """The starts of stretches that cover all lines without overlapping, each with its largest value or NaN."""
    lines = shapes.lines
    breaks = np.unique(np.concatenate((stretches.start, stretches.end, lines.ends)))
    low, high = np.searchsorted(breaks, stretches.start), np.searchsorted(breaks, stretches.end)
    value = np.full(len(breaks) - 1, np.nan)
    np.fmax.at(value, ranges(low, high - low), stretches.value.repeat(high - low))
    part = shapes.part_at(breaks)
    is_within = part[:-1] == part[1:]
    # Rounding leaves slivers between neighbouring cells. A line that is one sliver keeps it.
    is_real = is_within & (np.diff(shapes.metres_at(breaks)) > _NOTHING)
    is_real |= is_within & (np.bincount(part[:-1], is_real, len(lines.row)) == 0)[part[:-1]]
    return breaks[:-1][is_real], value[is_real]


def _settled(shapes: Shapes, start: Array, part: Array, chance: Array, monitor: Monitor) -> Array:
    """The pieces' first stations, with cuts moved a little into the safer piece where joining would go wrong."""
    lines, is_cut = shapes.lines, ~run_starts(part)
    low, high = lines.starts[part], lines.starts[part + 1] - 1
    start = np.where(is_cut, start, low)
    metres = shapes.metres_at(start)
    length = np.where(np.append(is_cut[1:], False), np.append(metres[1:], 0), shapes.along[high]) - metres
    cuts = np.flatnonzero(is_cut)
    if not len(cuts):
        return start
    is_weaker_before = chance[cuts - 1] < chance[cuts]
    way, weak_length = np.where(is_weaker_before, 1.0, -1.0), length[cuts - is_weaker_before]
    # The ends of too short a weak piece would join, and traffic would pass it by.
    shift = np.maximum(_CLEARANCE - weak_length, 0.0)
    for attempt in range(8):
        monitor.tick()
        start[cuts] = _station_at(shapes, metres[cuts] + way * shift, low[cuts], high[cuts])
        crowded = _crowded(shapes, start[cuts])
        if not crowded.any():
            break
        shift += crowded * 2.5 * _CLEARANCE * (attempt + 1)
    return np.maximum.accumulate(start)


def _station_at(shapes: Shapes, metres: Array, low: Array, high: Array) -> Array:
    """Between the vertices `low` and `high`, and on a vertex if it is all but there."""
    before = (np.searchsorted(shapes.along, metres, side="right") - 1).clip(low, high - 1)
    passed, left = metres - shapes.along[before], shapes.along[before + 1] - metres
    fraction = passed / np.maximum(passed + left, 1e-300)
    return before + np.where(passed <= 100 * _NOTHING, 0.0, np.where(left <= 100 * _NOTHING, 1.0, fraction))


def _crowded(shapes: Shapes, station: Array) -> Array:
    """1 for each cut that is too near a vertex or an earlier cut of another line, such as an overpass.

    A cut on a vertex adds none. The two copies of a road that is stored once per direction are no other lines.
    """
    new = np.flatnonzero(station % 1 > 0)
    crowded, segment, spots = np.zeros(len(station)), station[new].astype(np.int64), shapes.plane_at(station[new])
    if not len(new):
        return crowded
    ends = shapes.plane[segment], shapes.plane[segment + 1]
    tree = kd_tree(spots)
    near = tree.sparse_distance_matrix(kd_tree(shapes.plane), _CLEARANCE, output_type="ndarray")
    is_own = (shapes.plane[near["j"]] == ends[0][near["i"]]).all(axis=1)
    is_own |= (shapes.plane[near["j"]] == ends[1][near["i"]]).all(axis=1)
    crowded[new[near["i"][~is_own]]] = 1
    middle = np.column_stack((ends[0] + ends[1], np.abs(ends[0] - ends[1])))
    copy_of = np.unique(middle, axis=0, return_inverse=True)[1].ravel()
    a, b = tree.query_pairs(_CLEARANCE, output_type="ndarray").T
    a, b = a[copy_of[a] != copy_of[b]], b[copy_of[a] != copy_of[b]]
    crowded[new[np.where(copy_of[a] > copy_of[b], a, b)]] = 1
    return crowded
