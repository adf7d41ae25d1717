"""An input layer, read once into memory."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingException,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.support.monitor import Monitor
from ...i18n import tr
from ..files import Location
from ..log import Log
from . import kinds
from .completeness import check_complete, provider_errors
from .snapshot import Snapshot

_NAME_FIELDS = ("name", "road_name", "street", "streetname", "fullname", "nombre", "nome", "nom", "naam", "ad", "ref")


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


class Rows(NamedTuple):
    """Features that are in memory already: their ids, geometries as WKB, and attributes."""

    ids: list[int]
    wkb: list[bytes]
    values: list[Sequence[Any]]


@dataclass(frozen=True)
class Source:
    """A layer as a parameter gave it, or as a step of a run made it.

    `decimal_mark` is "." or "," if the user has said which its text uses, and `usual_mark` the one that its
    coordinates have. `notes` and `warnings` say how its file was understood. The `companions` of roads are
    the barriers and closed ways that their file keeps in other layers.
    """

    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    features: Snapshot | Rows
    decimal_mark: str = ""
    file: Location | None = None
    usual_mark: str = ""
    provider: str = ""
    has_exact_count: bool = True
    why_no_shapes: str = ""
    companions: tuple[Source, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def family(self) -> Any:
        """Whether it declares points, lines, polygons, no shapes or a mix."""
        return QgsWkbTypes.geometryType(self.wkb_type)

    @cached_property
    def name_field(self) -> str:
        """The text field that names a feature, or empty."""
        texts = {_folded(own.name()): own.name() for own in self.fields if not own.isNumeric()}
        return next((texts[name] for name in _NAME_FIELDS if name in texts), "")

    def noting(self, text: str) -> Source:
        return replace(self, notes=(*self.notes, text))

    def tell(self, log: Log) -> None:
        """Log the notes and warnings, once. A source is opened before there is a log."""
        for text in self.notes:
            log.note(text)
        for text in self.warnings:
            if text not in log.warnings:
                log.warn(text)

    def has_field(self, name: str) -> bool:
        return self.fields.indexOf(name) >= 0

    def of_shapes(self, wanted: Sequence[Any]) -> Source:
        """This source, unless it declares another family of shapes than those `wanted`."""
        if self.family not in (*wanted, kinds.MIXED):
            raise self.shapes_error(self.family, wanted)
        return self

    def shapes_error(self, found: Any, wanted: Sequence[Any]) -> QgsProcessingException:
        return QgsProcessingException(self.why_no_shapes or kinds.wrong_shapes(self.name, found, wanted, self.file))

    def field_index(self, wanted: str) -> int:
        """The field of that name; failing that, the only one that differs just in case or accents."""
        names = self.fields.names()
        for key in (str, _folded, without_accents):
            found = [index for index, name in enumerate(names) if key(name) == key(wanted)]
            if len(found) == 1:
                return found[0]
        raise QgsProcessingException(
            tr("Layer “{layer}” has no field “{field}”. Choose one of its fields: {fields}.").format(
                layer=self.name, field=wanted, fields=", ".join(names) or "-"
            )
        )

    def read(self, columns: Iterable[str], whole_rows: bool, monitor: Monitor) -> Table:
        """Geometries and the named columns; with `whole_rows`, all attributes too. Empty names are passed over."""
        index_of = {name: self.field_index(name) for name in columns if name}
        if isinstance(self.features, Rows):
            ids, shapes, rows = self.features
            own = {name: [row[index] for row in rows] for name, index in index_of.items()}
            return Table(self, self.fields, self.crs, own, ids, shapes, rows if whole_rows else [])
        table = Table(self, self.fields, self.crs, {name: [] for name in index_of})
        wanted = [(table.columns[name].append, index) for name, index in index_of.items()]
        expected, feature = self.features.count, QgsFeature()
        advance = self.features.features(None if whole_rows else list(index_of.values())).nextFeature
        # One feature is filled again and again, and its methods are looked up once: this runs a million times.
        own_id, shape, value = feature.id, feature.geometry, feature.__getitem__
        ids, shapes = table.ids, table.wkb
        with provider_errors(self.provider) as errors:
            while advance(feature):
                if not len(ids) % 2000:
                    monitor.tick(len(ids) / max(expected, 1))
                ids.append(own_id())
                shapes.append(shape().asWkb().data())
                for append, index in wanted:
                    append(value(index))
                if whole_rows:
                    table.rows.append(feature.attributes())
        check_complete(self.name, len(ids), expected, self.has_exact_count, errors)
        if ids and min(ids) < 0:
            _empty_placeholders(table, index_of)
        return table


@dataclass(frozen=True)
class Table:
    """Feature ids, geometries as WKB, some columns by the name they were asked for, and perhaps whole rows."""

    source: Source
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    columns: dict[str, list[Any]]
    ids: list[int] = field(default_factory=list)
    wkb: list[bytes] = field(default_factory=list)
    rows: list[Sequence[Any]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.source.name

    def take(self, rows: list[int]) -> Table:
        if len(rows) == len(self.ids) and rows == list(range(len(rows))):
            return self

        def kept(values: list[Any]) -> list[Any]:
            return [values[row] for row in rows] if values else []

        columns = {name: kept(values) for name, values in self.columns.items()}
        return replace(self, columns=columns, ids=kept(self.ids), wkb=kept(self.wkb), rows=kept(self.rows))

    def with_shapes(self, shapes: list[bytes]) -> Table:
        return replace(self, wkb=shapes)

    def name_of(self, row: int) -> str:
        """Empty if it has none, or if names were not read."""
        field, name = self.source.name_field, None
        if field in self.columns:
            name = self.columns[field][row]
        elif field and self.rows:
            name = self.rows[row][self.fields.indexOf(field)]
        return _plain_name(name.strip()) if isinstance(name, str) else ""

    def title(self, row: int) -> str:
        """A feature as a message names it: by its id, and its name if it has one."""
        text = tr("feature {feature}").format(feature=self.ids[row])
        return f"{text} (“{self.name_of(row)}”)" if self.name_of(row) else text

    def error(self, column: str, row: int, problem: str) -> QgsProcessingException:
        """An error that says where the value is."""
        return QgsProcessingException(
            tr("Layer “{layer}”, field “{field}”, feature {feature}: {problem}").format(
                layer=self.name, field=column, feature=self.ids[row], problem=problem
            )
        )

    def empty_error(self) -> QgsProcessingException:
        return QgsProcessingException(
            tr(
                "Layer “{layer}” is empty: it has no features with a usable geometry. "
                "Check its filter and selection, or choose another layer."
            ).format(layer=self.name)
        )


def _empty_placeholders(table: Table, index_of: dict[str, int]) -> None:
    """A feature that is not saved yet has a negative id, and a word such as "Autogenerate" for its key."""

    def settled(value: Any, index: int) -> Any:
        is_word = isinstance(value, str) and table.fields[index].isNumeric()
        return None if is_word or type(value).__name__ == "QgsUnsetAttributeValue" else value

    for row in (row for row, number in enumerate(table.ids) if number < 0):
        for name, index in index_of.items():
            table.columns[name][row] = settled(table.columns[name][row], index)
        if table.rows:
            table.rows[row] = [settled(value, index) for index, value in enumerate(table.rows[row])]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKD", name.strip().casefold())


def without_accents(name: str) -> str:
    return "".join(letter for letter in _folded(name) if not unicodedata.combining(letter)).replace("ı", "i")


def _plain_name(text: str) -> str:
    """pandas writes an empty name as nan, and OSMnx the names of merged ways as a list."""
    if text.startswith(("['", '["')) and text.endswith("]"):
        return " / ".join(match[2] for match in re.finditer(r"""(['"])(.*?)\1(?=[,\]])""", text))
    return "" if text in ("nan", "None", "NULL", "<NA>") else text
