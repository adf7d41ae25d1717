"""Copied attributes in a form that the destination can hold: as they are, or else as text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any

from qgis.core import QgsField
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, QTime, QVariant

from ..fields import new_field
from ..reading.table import is_null
from ..reading.values import as_text
from .destinations import DATABASE_FILES, Destination
from .sinks import Layer

SHAPEFILE_TEXT_BYTES = 254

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


def portable(layer: Layer, destination: Destination) -> Layer:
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


def too_long_for_a_shapefile(layer: Layer) -> list[str]:
    """The names of the copied fields with text that a Shapefile cuts short."""
    return [
        field.name()
        for index, field in enumerate(layer.inherited)
        if any(len(text.encode(errors="replace")) > SHAPEFILE_TEXT_BYTES for text in _texts(layer.rows, index))
    ]


def _texts(rows: Sequence[list[Any]], index: int) -> set[str]:
    return {value for value in map(itemgetter(index), rows) if type(value) is str}


def _with_texts(row: list[Any], places: list[int]) -> list[Any]:
    row = list(row)
    for index in places:
        if not is_null(row[index]) and not isinstance(row[index], str):
            row[index] = as_text(row[index])
    return row
