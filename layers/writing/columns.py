"""The fields of an output layer: the input's, then ours."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsField, QgsFieldConstraints, QgsFields

from ...i18n import tr
from ..fields import new_field

_SHAPEFILE_NAME_BYTES = 10


class Column(NamedTuple):
    """A field of ours, with a Python value for every row; numpy's scalars would make QGIS drop the row.

    Its alias starts with its name, which the manual and every expression use.
    """

    name: str
    kind: type
    label: str
    values: Sequence[Any]


def output_fields(
    inherited: Sequence[QgsField], columns: Sequence[Column], reserved: set[str], short: bool
) -> QgsFields:
    """Ours keep their names. An inherited field whose name is ours or `reserved` gets a suffix.

    With `short`, names are told apart by their first ten bytes, as in a Shapefile.
    """
    limit = _SHAPEFILE_NAME_BYTES if short else 10**6

    def cut(name: str, size: int = limit) -> str:
        return name.encode()[:size].decode(errors="ignore")

    taken = {column.name for column in columns} | reserved
    own_names = {cut(field.name()).casefold() for field in inherited}
    fields = QgsFields()
    for original in inherited:
        name, attempt = original.name(), 0
        while cut(name).casefold() in taken or (attempt and name.casefold() in own_names):
            attempt += 1
            suffix = "_in" if attempt == 1 else f"_in{attempt}"
            name = cut(original.name(), limit - len(suffix)) + suffix
        taken.add(cut(name).casefold())
        field = QgsField(original)
        field.setName(name)
        # Rows repeat or stay empty here, which the input's constraints may forbid.
        field.setConstraints(QgsFieldConstraints())
        if attempt:
            field.setAlias(tr("{name} (from the input)").format(name=name))
        fields.append(field)
    for column in columns:
        fields.append(new_field(column.name, column.kind, f"{column.name} ({column.label})"))
    return fields


def without_labels(fields: QgsFields) -> QgsFields:
    """Newer QGIS would warn of each alias and comment that a scratch layer or a database cannot store."""
    bare = QgsFields()
    for field in fields.toList():
        field.setAlias("")
        field.setComment("")
        bare.append(field)
    return bare


def with_nulls(values: Any) -> list[float | None]:
    """An array's numbers, with NULL for NaN and infinity."""
    return [value if math.isfinite(value) else None for value in values.tolist()]
