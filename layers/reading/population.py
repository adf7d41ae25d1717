"""A population raster as points: blocks of whole cells, each at its centre of population."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from ...core.support.arrays import Array, run_starts
from ...core.support.monitor import Monitor
from ...i18n import tr
from .coordinates import transformed, unwrapped
from .polygons import Spans
from .raster import Raster

_WINDOW = 2048
_EQUAL_AREA_WORLD = 34_735_060.89  # metres from west to east


class Blocks(NamedTuple):
    """Per block with people, row by row: where its people are on average, how many, and the `kind` of its cells."""

    xy: Array
    people: Array
    kind: Array


def populated_blocks(
    raster: Raster,
    band: int,
    block: Array,
    inside: Spans | None,
    kind_at: Callable[[Array], Array] | None,
    monitor: Monitor,
) -> Blocks:
    """`block` is its columns and rows. Cells are merged only if `kind_at` their centres is the same whole number."""
    across = -(-int(raster.size[0]) // int(block[0]))
    found = [(np.zeros((2, 0), dtype=np.int64), np.zeros((3, 0)))]
    way_out = tr(
        "If it stands for “no data”, declare it under Layer Properties › Transparency › Additional no data value, or "
        "with “Translate (convert format)”."
    )
    for low, high in _windows(raster, inside, monitor):
        is_counted = np.ones(1, dtype=bool) if inside is None else _mask(inside, low, high)
        if not is_counted.any() or raster.is_blank(band, low, high):
            continue
        window = raster.window(band, low, high)
        line, column = np.nonzero(is_counted & (window != 0) & ~np.isnan(window))
        people, cells = window[line, column], np.column_stack((column, line)) + low
        raster.reject_impossible(people, cells, way_out)
        key = cells[:, 1] // block[1] * across + cells[:, 0] // block[0]
        kind = kind_at(raster.coordinates(cells + 0.5)) if kind_at else np.zeros_like(key)
        found.append(_summed(np.array([kind, key]), np.array([people, *(people * (cells.T + 0.5))])))
    (kind, _), (people, *moments) = _summed(*(np.concatenate(part, axis=1) for part in zip(*found)))
    return Blocks(raster.coordinates(np.column_stack(moments) / people[:, None]), people, kind)


def cell_areas(raster: Raster, xy: Array, datums: QgsCoordinateTransformContext) -> Array:
    """In km² on the ground, of a cell at each of these coordinates."""
    places = raster.places(xy)
    to_equal_area = QgsCoordinateTransform(raster.crs, QgsCoordinateReferenceSystem("EPSG:6933"), datums)
    west, east, north, south = (
        transformed(raster.coordinates(places + step), to_equal_area)
        for step in ((-0.5, 0), (0.5, 0), (0, -0.5), (0, 0.5))
    )
    across, down = (
        np.column_stack((unwrapped(step[:, 0], 0.0, _EQUAL_AREA_WORLD), step[:, 1]))
        for step in (east - west, south - north)
    )
    return np.nan_to_num(np.abs(across[:, 0] * down[:, 1] - across[:, 1] * down[:, 0])) / 1e6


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


def _summed(keys: Array, values: Array) -> tuple[Array, Array]:
    """Over the columns that have the same keys."""
    order = np.lexsort(keys)
    first = np.flatnonzero(run_starts(*keys[:, order]))
    return keys[:, order[first]], np.add.reduceat(values[:, order], first, axis=1) if len(first) else values
