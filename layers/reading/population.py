"""A population raster as points: blocks of whole cells, each at its centre of population."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from .polygons import Spans
from .raster import Raster

_WINDOW = 2048


def populated_blocks(
    raster: Raster, band: int, block: Array, inside: Spans | None, monitor: Monitor
) -> tuple[Array, Array]:
    """The coordinates and the people of each block with any, row by row. `block` is its columns and rows."""
    across = -(-int(raster.size[0]) // int(block[0]))
    found = [(np.zeros(0, dtype=np.int64), np.zeros((3, 0)))]
    for low, high in _windows(raster, inside, monitor):
        is_counted = np.ones(1, dtype=bool) if inside is None else _mask(inside, low, high)
        if not is_counted.any() or raster.is_blank(band, low, high):
            continue
        window = raster.window(band, low, high)
        line, column = np.nonzero(is_counted & (window != 0) & ~np.isnan(window))
        people, cells = window[line, column], np.column_stack((column, line)) + low
        raster.reject_impossible(people, cells)
        key = cells[:, 1] // block[1] * across + cells[:, 0] // block[0]
        found.append(_summed(key, np.array([people, *(people * (cells.T + 0.5))])))
    keys, sums = zip(*found)
    people, *moments = _summed(np.concatenate(keys), np.concatenate(sums, axis=1))[1]
    return raster.coordinates(np.column_stack(moments) / people[:, None]), people


def middle(raster: Raster, inside: Spans | None) -> Array:
    """The place where the size of a cell is measured."""
    return sum(_box(raster, inside)) / 2


def _box(raster: Raster, inside: Spans | None) -> tuple[Array, Array]:
    if inside is None:
        return np.zeros(2, dtype=np.int64), raster.size
    return np.array([inside.first.min(), inside.line.min()]), np.array([inside.last.max(), inside.line.max() + 1])


def _windows(raster: Raster, inside: Spans | None, monitor: Monitor) -> Iterator[tuple[Array, Array]]:
    low, high = _box(raster, inside)
    corners = list(itertools.product(range(low[1], high[1], _WINDOW), range(low[0], high[0], _WINDOW)))
    for done, (line, column) in enumerate(corners):
        monitor.tick(done / len(corners))
        corner = np.array([column, line], dtype=np.int64)
        yield corner, np.minimum(corner + _WINDOW, high)


def _mask(inside: Spans, low: Array, high: Array) -> Array:
    """Polygons that overlap count a cell once."""
    own = np.flatnonzero((inside.line >= low[1]) & (inside.line < high[1]))
    steps = np.zeros((high[1] - low[1], high[0] - low[0] + 1), dtype=np.int32)
    for edge, step in ((inside.first, 1), (inside.last, -1)):
        np.add.at(steps, (inside.line[own] - low[1], edge[own].clip(low[0], high[0]) - low[0]), step)
    return steps.cumsum(axis=1, dtype=np.int32)[:, :-1] > 0


def _summed(key: Array, values: Array) -> tuple[Array, Array]:
    keys, place = np.unique(key, return_inverse=True)
    return keys, np.array([np.bincount(place, row, len(keys)) for row in values])
