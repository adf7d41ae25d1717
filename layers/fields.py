"""Fields of Python's types, on Qt 5 and 6."""

from __future__ import annotations

import re

from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QTime, QVariant

PEOPLE = re.compile(r"pop|people|ppp|demand|resident|persons|inhab", re.IGNORECASE)


class LongInt(int):
    """The kind of a column of 64-bit numbers."""


if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        int: QMetaType.Type.Int,
        LongInt: QMetaType.Type.LongLong,
        float: QMetaType.Type.Double,
        str: QMetaType.Type.QString,
        bool: QMetaType.Type.Bool,
        QDate: QMetaType.Type.QDate,
        QTime: QMetaType.Type.QTime,
        QDateTime: QMetaType.Type.QDateTime,
    }
else:
    _TYPES = {
        int: QVariant.Int,
        LongInt: QVariant.LongLong,
        float: QVariant.Double,
        str: QVariant.String,
        bool: QVariant.Bool,
        QDate: QVariant.Date,
        QTime: QVariant.Time,
        QDateTime: QVariant.DateTime,
    }


def kind_of(field: QgsField) -> type:
    """Text for a type that has no kind of its own."""
    other = LongInt if field.isNumeric() else str
    return next((kind for kind, own in _TYPES.items() if int(own) == int(field.type())), other)


def new_field(name: str, kind: type, alias: str) -> QgsField:
    field = QgsField(name, _TYPES[kind])
    field.setAlias(alias)
    return field


def people_field(fields: QgsFields) -> str | None:
    """The one that most likely counts them."""
    return next((own.name() for own in fields if own.isNumeric() and PEOPLE.search(own.name())), None)
