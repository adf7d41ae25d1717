"""Output layers whose shapes come from the input: its features, its links, or points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...core.support.arrays import Array
from ...core.support.monitor import SILENT
from .. import wkb
from ..network.topology import Topology
from ..reading.table import Rows, Source, Table
from .columns import Column, output_fields
from .sinks import Layer


def point_layer(
    columns: list[Column],
    xy: Array,
    crs: QgsCoordinateReferenceSystem,
    inherited: Sequence[QgsField] = (),
    rows: Sequence[list[Any]] = (),
) -> Layer:
    shapes = (wkb.point(x, y) for block in SILENT.blocks(len(xy)) for x, y in xy[block].tolist())
    return Layer(columns, QgsWkbTypes.Type.Point, crs, shapes, inherited, rows)


def link_layer(columns: list[Column], table: Table, topology: Topology, links: Array) -> Layer:
    """`links` in their true shape, with the attributes of the features they are part of."""
    rows = [table.rows[row] for row in topology.link_row[links].tolist()]
    start, end = (topology.marks[topology.links[links] + side] for side in (0, 1))
    shapes = map(wkb.line, topology.shapes.stretches(start, end, SILENT))
    return Layer(columns, QgsWkbTypes.Type.LineString, table.crs, shapes, list(table.fields), rows)


def copied_layer(columns: list[Column], table: Table) -> Layer:
    """Every feature of `table` as it is. A mix of single and multi-part shapes becomes multi-part."""
    examples = {blob[:5]: blob for blob in table.wkb if blob}
    kinds = {wkb.geometry(blob).wkbType() for blob in examples.values()} or {table.source.wkb_type}
    shapes: Iterator[QgsGeometry] = map(wkb.geometry, table.wkb)
    if len(kinds) == 1:
        (kind,) = kinds
    else:
        kind = _common_type(kinds)
        shapes = (_as_type(shape, kind) for shape in shapes)
    return Layer(columns, kind, table.crs, shapes, list(table.fields), table.rows, _fid_is_unique(table))


def table_of(name: str, crs: QgsCoordinateReferenceSystem, kind: Any, shapes: list[bytes]) -> Table:
    """Shapes without attributes."""
    rows = Rows(list(range(1, len(shapes) + 1)), shapes, [[]] * len(shapes))
    return Source(name, QgsFields(), crs, kind, rows).read([], True, SILENT)


class Extended(NamedTuple):
    """A table with further columns. Its own fields with an `outdated` name would pass for part of them."""

    table: Table
    columns: list[Column]
    outdated: Sequence[str] = ()

    def layer(self) -> Layer:
        return replace(copied_layer(self.columns, self.table), outdated=self.outdated)

    def source(self) -> Source:
        """As the next step of a run reads it."""
        table = self.table
        fields = output_fields(list(table.fields), self.columns, set(self.outdated), False)
        added = zip(*(column.values for column in self.columns)) if self.columns else [()] * len(table.ids)
        rows = Rows(table.ids, table.wkb, [[*row, *more] for row, more in zip(table.rows, added)])
        return Source(table.name, fields, table.crs, table.source.wkb_type, rows, table.source.decimal_mark)


def _common_type(kinds: set[Any]) -> Any:
    flat = {QgsWkbTypes.multiType(QgsWkbTypes.flatType(QgsWkbTypes.linearType(kind))) for kind in kinds}
    flat.discard(QgsWkbTypes.Type.GeometryCollection)
    kind = flat.pop() if len(flat) == 1 else QgsWkbTypes.Type.MultiPoint
    return QgsWkbTypes.zmType(kind, any(map(QgsWkbTypes.hasZ, kinds)), any(map(QgsWkbTypes.hasM, kinds)))


def _as_type(shape: QgsGeometry, kind: Any) -> QgsGeometry:
    family = QgsWkbTypes.geometryType(kind)
    if shape.isEmpty():
        return QgsGeometry()
    if shape.type() != family and family == QgsWkbTypes.GeometryType.PointGeometry:
        shape = shape.pointOnSurface()
    elif shape.type() != family and not shape.convertGeometryCollectionToSubclass(family):
        return QgsGeometry()
    return next(iter(shape.coerceToType(kind)), QgsGeometry())


def _fid_is_unique(table: Table) -> bool:
    """A GeoPackage takes a field `fid` as its key, and drops the rows that repeat a value."""
    index = table.fields.lookupField("fid")
    keys = [row[index] for row in table.rows] if index >= 0 else []
    return all(type(key) is int and key >= 0 for key in keys) and len(set(keys)) == len(keys)
