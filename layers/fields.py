"""Fields of Python's types, on Qt 5 and 6."""

from __future__ import annotations

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant


class LongInt(int):
    """The kind of a column of 64-bit numbers."""


if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        int: QMetaType.Type.Int,
        LongInt: QMetaType.Type.LongLong,
        float: QMetaType.Type.Double,
        str: QMetaType.Type.QString,
        bool: QMetaType.Type.Bool,
    }
else:
    _TYPES = {
        int: QVariant.Int,
        LongInt: QVariant.LongLong,
        float: QVariant.Double,
        str: QVariant.String,
        bool: QVariant.Bool,
    }


def new_field(name: str, kind: type, alias: str) -> QgsField:
    field = QgsField(name, _TYPES[kind])
    field.setAlias(alias)
    return field
