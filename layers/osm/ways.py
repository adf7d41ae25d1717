"""The lines of a download with their tags: polygons become their outlines, and barriers cut them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsDistanceArea, QgsUnitTypes

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from .. import wkb
from ..log import Log
from ..reading import kinds
from ..reading.coordinates import reprojected
from ..reading.lines import Lines, usable_lines
from ..reading.table import Source, Table
from . import overture, rules
from .raw import RawSource, read_raw
from .tags import Pairs, classified, is_download, parsed, tags_of

_GAP = 1.0  # metres on either side of a barrier: far more than the tolerance within which lines are joined
_METRES_PER_DEGREE = 111_000


@dataclass(frozen=True)
class Ways:
    """`tags` are those of each row. `class_field` is empty if the layer has none."""

    table: Table
    tags: list[Pairs]
    class_field: str
    barriers: Table

    @classmethod
    def read(cls, source: Source, class_field: str, log: Log, monitor: Monitor) -> Ways:
        if isinstance(source, RawSource):
            table, barriers = read_raw(source, log, monitor.part(0, 0.8))
        else:
            table, barriers = _read_export(source, monitor.part(0, 0.8))
        families = wkb.families(table.wkb)
        if kinds.LINE in families and not set(families).isdisjoint(kinds.SPOTS) and is_download(table):
            if not barriers.ids:
                barriers = table.take([row for row, family in enumerate(families) if family == kinds.POINT])
            shapes = [wkb.outline(own) if family == kinds.POLYGON else own for own, family in zip(table.wkb, families)]
            rings = {own for own, family in zip(table.ids, families) if family == kinds.POLYGON}
            table = table.with_shapes(shapes).take([row for row, own in enumerate(families) if own != kinds.POINT])
        else:
            rings = set()
        table, _ = usable_lines(table, log, monitor.part(0.8, 0.9))
        field, tags = classified(table, class_field)
        # A file may turn a polygon's ring either way.
        pairs = [(*own, ("oneway", "no")) if key in rings else own for key, own in zip(table.ids, tags)]
        ways = cls(table, pairs, field, barriers)
        return ways._with_overture_rules() if overture.is_overture(table) else ways

    def _with_overture_rules(self) -> Ways:
        pieces, tags = [], []
        for row, stretches in enumerate(overture.stretches(self.table)):
            for start, end, more in stretches or [(0.0, 1.0, ())]:
                pieces.append((row, self.table.wkb[row] if end - start == 1 else self._between(row, start, end)))
                tags.append((*self.tags[row], *more) if stretches else ())
        return replace(self, table=in_pieces(self.table, pieces), tags=tags)

    def _between(self, row: int, start: float, end: float) -> bytes:
        xy = wkb.read_lines([self.table.wkb[row]])[0]
        along = np.concatenate(([0], np.cumsum(np.hypot(*(np.diff(xy, axis=0) * _scale(self.table, xy[0])).T))))
        along /= along[-1]
        ends = np.column_stack([np.interp((start, end), along, column) for column in xy.T])
        return wkb.line_bytes(np.vstack((ends[0], xy[(along > start) & (along < end)], ends[1])))

    def blocking(self, mode: int) -> Array:
        """Where the barriers are that stop this mode."""
        stops = (rules.blocks(parsed(pairs), mode) for pairs in tags_of(self.barriers))
        spots = [wkb.geometry(blob).vertexAt(0) for blob, is_stop in zip(self.barriers.wkb, stops) if is_stop]
        return np.array([(spot.x(), spot.y()) for spot in spots]).reshape(-1, 2)


def _read_export(source: Source, monitor: Monitor) -> tuple[Table, Table]:
    table = source.of_shapes(kinds.LINES).read([], True, monitor)
    barriers = table.take([])
    for companion in source.companions if source.companions and is_download(table) else ():
        more = companion.read([], True, monitor.part(1, 1))
        more = more.with_shapes(reprojected(more, table.crs, QgsCoordinateTransformContext()))
        if companion.family == kinds.POINT:
            barriers = more
            continue
        first, places = max(table.ids, default=0) + 1, list(map(more.fields.indexOf, table.fields.names()))
        rows = [[None if index < 0 else row[index] for index in places] for row in more.rows]
        ids = [*table.ids, *range(first, first + len(rows))]
        table = replace(table, ids=ids, wkb=table.wkb + more.wkb, rows=[*table.rows, *rows])
    return table, barriers


def metres(table: Table, row: int) -> float:
    shape = wkb.geometry(table.wkb[row])
    if not table.crs.isValid():
        return shape.length()
    measure = QgsDistanceArea()
    measure.setSourceCrs(table.crs, QgsCoordinateTransformContext())
    measure.setEllipsoid("WGS84")
    return measure.measureLength(shape)


def cut_at(table: Table, spots: Array, monitor: Monitor) -> tuple[list[tuple[int, bytes]], int]:
    """The pieces, each with its row, that leave a gap at every vertex in `spots`, and how many of these are on one."""
    lines = Lines.of(table, monitor)
    places = lines.xy[:, 0] + 1j * lines.xy[:, 1]
    is_cut = np.isin(places, spots[:, 0] + 1j * spots[:, 1])
    cut: dict[int, list[bytes]] = {row: [] for row in lines.row[lines.part[is_cut]].tolist()}
    for part in np.flatnonzero(np.isin(lines.row, list(cut))).tolist():
        own = slice(lines.starts[part], lines.starts[part + 1])
        xy, stops = lines.xy[own], is_cut[own]
        bounds = sorted({0, len(xy) - 1, *np.flatnonzero(stops).tolist()})
        for first, last in zip(bounds, bounds[1:]):
            piece = xy[first : last + 1].copy()
            for end, at, towards in ((0, first, first + 1), (-1, last, last - 1)):
                step = xy[towards] - xy[at]
                piece[end] += stops[at] * step * min(_GAP / np.hypot(*(step * _scale(table, xy[at]))), 1 / 3)
            cut[int(lines.row[part])].append(wkb.line_bytes(piece))
    pieces = [(row, shape) for row, whole in enumerate(table.wkb) for shape in cut.get(row, [whole])]
    return pieces, len(np.unique(places[is_cut]))


def in_pieces(table: Table, pieces: list[tuple[int, bytes]]) -> Table:
    """A row for each piece. A line's first piece keeps its id, and the others get new ones."""
    rows = [row for row, _ in pieces]
    fresh, taken = iter(range(max(table.ids) + 1, 2**63)), set()
    ids = []
    for own in map(table.ids.__getitem__, rows):
        ids.append(next(fresh) if own in taken else own)
        taken.add(own)
    return replace(table.take(rows), ids=ids, wkb=[shape for _, shape in pieces])


def _scale(table: Table, spot: Array) -> Array:
    """Roughly the metres in a unit of x and of y."""
    if table.crs.isGeographic():
        return _METRES_PER_DEGREE * np.array([math.cos(math.radians(spot[1])), 1])
    return np.full(2, QgsUnitTypes.fromUnitToUnitFactor(table.crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters))
