"""Which polygons each of very many points lies in."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

from ...core.support.arrays import Array, offsets, ranges, spans
from ...core.support.monitor import SILENT, Monitor
from .. import wkb
from . import kinds
from .coordinates import transformed
from .lines import Lines
from .polygons import outlines
from .table import Table

_POINTS_AT_ONCE, _PAIRS_AT_ONCE = 4096, 2**20
_ON_EDGE = 1e-12  # of the largest coordinate


@dataclass(frozen=True)
class Regions:
    """The polygons of a table as `rings`, in the table's CRS. A point on an outline is inside."""

    table: Table
    rings: Lines
    datums: QgsCoordinateTransformContext

    @classmethod
    def of(cls, table: Table, datums: QgsCoordinateTransformContext, monitor: Monitor = SILENT) -> Regions:
        """Crossings are counted, so shapes that cross themselves need no mending."""
        shapes = dict(enumerate(map(wkb.geometry, table.wkb)))
        for shape in shapes.values():
            shape.convertGeometryCollectionToSubclass(kinds.POLYGON)
        polygons = {
            row: shape for row, shape in shapes.items() if shape.type() == kinds.POLYGON and not shape.isEmpty()
        }
        return cls(table, outlines(table, polygons, monitor), datums)

    def hold(self, xy: Array, crs: QgsCoordinateReferenceSystem, monitor: Monitor = SILENT) -> Array:
        return ~np.isnan(self.least(np.zeros(len(self.table.ids)), xy, crs, monitor))

    def least(self, values: Array, xy: Array, crs: QgsCoordinateReferenceSystem, monitor: Monitor = SILENT) -> Array:
        """For each point, the least of the `values` of the rows that hold it, or NaN. Rows of NaN are passed over."""
        found, rings = np.full(len(xy), np.nan), self.rings
        edges = rings.segments[~np.isnan(values[rings.row[rings.part[rings.segments]]])]
        if not len(edges):
            return found
        xy = transformed(xy, QgsCoordinateTransform(crs, self.table.crs, self.datums), monitor)
        west, east = (
            side.reduceat(rings.xy[:, 0], rings.starts[:-1])[rings.part[edges]] for side in (np.minimum, np.maximum)
        )
        by_x, margin = np.argsort(xy[:, 0])[: np.isfinite(xy[:, 0]).sum()], _ON_EDGE * np.abs(rings.xy).max()
        heights = np.sort(rings.xy[:, 1])
        for block in monitor.without_progress().blocks(len(by_x), _POINTS_AT_ONCE):
            points = by_x[block]
            # A ring that lies wholly to one side is crossed an even number of times.
            near = edges[(east >= xy[points[0], 0] - margin) & (west <= xy[points[-1], 0] + margin)]
            points = points[np.argsort(xy[points, 1])]
            # A point on an outline is tried from all sides.
            for nudge in margin * np.array([(1, 0.7), (-1, -0.7), (0.7, -1), (-0.7, 1)]):
                is_close = _is_level_with(heights, xy[points, 1], 2 * margin)
                crossed = np.concatenate(list(self._crossings(xy[points] + nudge, near, 4 * margin, is_close)))
                keys, crossings = np.unique(crossed, return_counts=True)
                point, row = np.divmod(keys[crossings % 2 == 1], len(values))
                np.fmin.at(found, points[point], values[row])
                points = points[is_close]
        return found

    def _crossings(self, xy: Array, edges: Array, margin: float, is_close: Array) -> Iterator[Array]:
        """A key of point and row for each edge east of a point. The points are sorted northwards.

        Those within about the `margin` of an edge are marked in `is_close`.
        """
        rings = self.rings
        low, high = np.sort(np.searchsorted(xy[:, 1], rings.xy[[edges, edges + 1], 1]), axis=0)
        yield np.zeros(0, dtype=np.int64)
        for span in spans(offsets(high - low), _PAIRS_AT_ONCE):
            counts = (high - low)[span]
            point, edge = ranges(low[span], counts), edges[span].repeat(counts)
            (x, y), (next_x, next_y) = rings.xy[edge].T, rings.xy[edge + 1].T
            east = x + (xy[point, 1] - y) / (next_y - y) * (next_x - x) - xy[point, 0]
            is_close[point[np.abs(east) <= margin * (1 + np.abs((next_x - x) / (next_y - y)))]] = True
            yield point[east > 0] * len(self.table.ids) + rings.row[rings.part[edge[east > 0]]]


def _is_level_with(heights: Array, y: Array, margin: float) -> Array:
    return np.searchsorted(heights, y - margin) < np.searchsorted(heights, y + margin, side="right")
