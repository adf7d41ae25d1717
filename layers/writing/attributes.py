"""Copied attributes in a form that the destination can hold: under free names, and as they are or else as text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any

from qgis.core import QgsDataSourceUri, QgsField, QgsFields
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, QTime, QVariant

from ...i18n import tr
from ..fields import new_field
from ..log import Log
from ..reading.table import is_null
from ..reading.values import as_text
from .columns import Column, output_fields
from .destinations import DATABASE_FILES, Destination
from .sinks import Layer

_SHAPEFILE_TEXT_BYTES = 254

_Type = QMetaType.Type
_PLAIN: dict[int, set[type]] = {
    **{int(whole): {int, bool} for whole in (_Type.Bool, _Type.Int, _Type.UInt, _Type.LongLong, _Type.ULongLong)},
    int(_Type.Double): {int, float},
    int(_Type.QString): {str},
    int(_Type.QDate): {QDate},
    int(_Type.QTime): {QTime},
    int(_Type.QDateTime): {QDateTime, QDate},
}
_BLOBS: dict[int, set[type]] = {int(_Type.QByteArray): {QByteArray}}
_LISTS: dict[int, set[type]] = {int(_Type.QStringList): {list}, int(_Type.QVariantList): {list}}


def prepared(layer: Layer, destination: Destination, output: str, log: Log) -> tuple[Layer, QgsFields]:
    """The layer as it is to be written, and all its fields."""
    layer, is_shapefile = (
        _portable(layer, destination),
        destination.suffix in (".shp", ".dbf") and not destination.appends,
    )
    if destination.provider == "spatialite":  # which has no flags in QGIS 3.22
        layer = replace(layer, columns=[_as_whole(own) if own.kind is bool else own for own in layer.columns])
    for field in _too_long_for_a_shapefile(layer) if is_shapefile else []:
        text = tr("Output {output}: a Shapefile cuts the text of “{field}” at {size} bytes. A GeoPackage keeps it.")
        log.warn(text.format(output=output, field=field, size=_SHAPEFILE_TEXT_BYTES))
    return layer, output_fields(layer.inherited, layer.columns, _reserved(layer, destination), is_shapefile)


def _reserved(layer: Layer, destination: Destination) -> set[str]:
    names = {*layer.outdated} if layer.fid_is_unique else {*layer.outdated, "fid"}
    if destination.suffix in DATABASE_FILES:
        names |= {"geom", "geometry", "ogc_fid"}
    if destination.suffix == ".gdb":
        names |= {"objectid", "shape"}
    if destination.appends:
        return names
    if destination.provider == "postgres":
        names |= {"tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"}  # every table has these
    # A road's id repeats on its links. The database then numbers the rows itself.
    key = QgsDataSourceUri(destination.uri).keyColumn() if destination.is_database else ""
    for index in (index for index, field in enumerate(layer.inherited) if field.name() == key):
        if len({as_text(row[index]) for row in layer.rows if not is_null(row[index])}) < layer.count:
            names.add(key.casefold())
    return names | {destination.geometry_column.casefold()}


def _portable(layer: Layer, destination: Destination) -> Layer:
    held = dict(_PLAIN)
    if not destination.file or destination.suffix in DATABASE_FILES:
        held.update(_BLOBS)
    if not destination.file:
        held.update(_LISTS)
    fields, texts = list(map(QgsField, layer.inherited)), []
    for index, field in enumerate(fields):
        kinds = set(map(type, map(itemgetter(index), layer.rows))) - {type(None), QVariant}
        if int(field.type()) not in held or not kinds <= held[int(field.type())]:
            fields[index] = new_field(field.name(), str, field.alias())
            texts.append(index)
        elif str in kinds and 0 < field.length() < max(map(len, _texts(layer.rows, index))):
            field.setLength(0)  # GeoPackages do not enforce a length, and scratch layers do
    rows = [_with_texts(row, texts) for row in layer.rows] if texts else layer.rows
    return replace(layer, inherited=fields, rows=rows)


def _too_long_for_a_shapefile(layer: Layer) -> list[str]:
    """The names of the copied fields with text that a Shapefile cuts short."""
    return [
        field.name()
        for index, field in enumerate(layer.inherited)
        if any(len(text.encode(errors="replace")) > _SHAPEFILE_TEXT_BYTES for text in _texts(layer.rows, index))
    ]


def _as_whole(flags: Column) -> Column:
    return flags._replace(kind=int, values=[None if flag is None else int(flag) for flag in flags.values])


def _texts(rows: Sequence[Sequence[Any]], index: int) -> set[str]:
    return {value for value in map(itemgetter(index), rows) if type(value) is str}


def _with_texts(row: Sequence[Any], places: list[int]) -> list[Any]:
    row = list(row)
    for index in places:
        if not is_null(row[index]) and not isinstance(row[index], str):
            row[index] = as_text(row[index])
    return row
