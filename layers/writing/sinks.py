"""A layer to be written, and writing it into any of QGIS's sinks."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry

from ...core.support.monitor import Monitor
from .columns import Column
from .failures import WriteError


@dataclass(frozen=True)
class Layer:
    """What to write. `rows` hold the values of the `inherited` fields; `shapes` is None for a plain table.

    Inherited fields with an `outdated` name are renamed, since they would pass for part of this result.
    """

    columns: list[Column]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    shapes: Iterable[QgsGeometry] | None = None
    inherited: Sequence[QgsField] = ()
    rows: Sequence[Sequence[Any]] = ()
    fid_is_unique: bool = False
    outdated: Sequence[str] = ()

    @property
    def count(self) -> int:
        return len(self.columns[0].values)


def fill(sink: QgsFeatureSink, layer: Layer, fields: QgsFields, monitor: Monitor) -> None:
    feature, count = QgsFeature(fields), layer.count
    shapes = itertools.repeat(QgsGeometry()) if layer.shapes is None else layer.shapes
    ours = zip(*(column.values for column in layer.columns))
    try:
        for done, (values, row, shape) in enumerate(zip(ours, layer.rows or itertools.repeat([]), shapes)):
            if not done % 2000:
                monitor.tick(done / count)
            feature.setGeometry(shape)
            feature.setAttributes([*row, *values])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise WriteError(sink.lastError())
        if not sink.flushBuffer():
            raise WriteError(sink.lastError())
    finally:
        del sink  # or a traceback would hold its file open
