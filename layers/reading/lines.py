"""A line layer as one array of vertices."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsProcessingException

from ...core.support.arrays import Array, indices, offsets, run_starts
from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..log import Log
from . import kinds
from .table import Table


@dataclass(frozen=True)
class Lines:
    """Vertices `xy` with the `part` of each, and each part's `row` in the table. No vertex repeats the one before."""

    xy: Array
    part: Array
    row: Array

    @classmethod
    def of(cls, table: Table, monitor: Monitor) -> Lines:
        """Parts without length are left out."""
        pieces = [(np.zeros((0, 2)), indices(), indices())]
        for block in monitor.blocks(len(table.wkb)):
            xy, count, row = wkb.read_lines(table.wkb[block])
            pieces.append((xy, count, row + block.start))
        xy, count, row = (np.concatenate(column) for column in zip(*pieces))
        part = np.arange(len(row)).repeat(count)
        broken = ~np.isfinite(xy).all(axis=1)
        if broken.any():
            raise QgsProcessingException(
                tr(
                    "Layer “{layer}”, feature {feature} has a coordinate that is not a number. Mend or delete it."
                ).format(layer=table.name, feature=table.ids[row[part[broken.argmax()]]])
            )
        moves = run_starts(part, xy[:, 0], xy[:, 1])
        has_length = np.bincount(part[moves], minlength=len(row)) > 1
        kept = moves & has_length[part]
        return cls(xy[kept], (np.cumsum(has_length) - 1)[part[kept]], row[has_length])

    @cached_property
    def starts(self) -> Array:
        """Each part's first vertex, and the number of vertices."""
        return offsets(np.bincount(self.part, minlength=len(self.row)))

    @cached_property
    def segments(self) -> Array:
        """A segment is named by its first vertex."""
        return np.flatnonzero(self.part[:-1] == self.part[1:])

    @cached_property
    def ends(self) -> Array:
        """The first and the last vertex of every part."""
        return np.concatenate((self.starts[:-1], self.starts[1:] - 1))


def usable_lines(table: Table, log: Log, monitor: Monitor) -> tuple[Table, Lines]:
    """The table without the features that have no line, whose values then need not make sense, and its lines."""
    lines = Lines.of(table, monitor)
    if not len(lines.row):
        found = next((shape.type() for shape in map(wkb.geometry, table.wkb) if not shape.isEmpty()), kinds.LINE)
        raise table.source.shapes_error(found, kinds.LINES) if found in kinds.SPOTS else table.empty_error()
    rows, row = np.unique(lines.row, return_inverse=True)
    if len(rows) < len(table.ids):
        log.warn(
            tr("Layer “{layer}”: features skipped for a null, empty or zero-length line: {count}.").format(
                layer=table.name, count=len(table.ids) - len(rows)
            )
        )
    return table.take(rows.tolist()), Lines(lines.xy, lines.part, row)
