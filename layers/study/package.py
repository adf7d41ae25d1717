"""Tables to and from a GeoPackage. GDAL lays them out, and SQLite moves the rows, which is ten times as fast."""

from __future__ import annotations

import hashlib
import json
import sqlite3
import struct
from collections.abc import Iterable, Sequence
from contextlib import closing
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.support.monitor import Monitor
from .. import wkb
from ..fields import LongInt, kind_of, new_field
from ..reading.table import Rows, Source, Table, is_null
from ..reading.values import as_text
from ..writing.columns import output_fields
from ..writing.sinks import WriteError

KEY, FEATURE, SHAPE = "row_id", "feature_id", "geom"
_BLOCK = 5000  # rows between two looks at whether the run was cancelled
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_ISO = Qt.DateFormat.ISODateWithMs
_KINDS: dict[str, tuple[type, int]] = {
    "flag": (bool, ogr.OFTInteger),
    "whole": (int, ogr.OFTInteger64),
    "long": (LongInt, ogr.OFTInteger64),
    "real": (float, ogr.OFTReal),
    "text": (str, ogr.OFTString),
    "date": (QDate, ogr.OFTDate),
    "time": (QTime, ogr.OFTString),
    "moment": (QDateTime, ogr.OFTDateTime),
}


class Sheet(NamedTuple):
    """A table to write: its columns by name with their kinds, its rows, and perhaps `shapes` as WKB in a `crs`."""

    columns: dict[str, str]
    rows: Sequence[Sequence[Any]]
    shapes: Sequence[bytes] | None = None
    crs: QgsCoordinateReferenceSystem | None = None


def sheet_of(table: Table) -> tuple[Sheet, dict[str, Any]]:
    """With what `source_of` needs to give the layer back as it was."""
    kinds = [next((name for name, own in _KINDS.items() if own[0] is kind_of(field)), "text") for field in table.fields]
    names = output_fields(list(table.fields), [], {KEY, FEATURE, SHAPE}, False).names()
    columns = [
        list(column) if set(map(type, column)) <= {int, float, str, bool, type(None)} else list(map(_stored, column))
        for column in zip(*table.rows)
    ]
    crs = table.crs.authid() if table.crs.authid().startswith(("EPSG:", "ESRI:", "OGC:")) else _wkt(table.crs)
    fields = [[name, kind, field.name(), field.alias()] for name, kind, field in zip(names, kinds, table.fields)]
    sheet = Sheet({FEATURE: "long", **dict(zip(names, kinds))}, list(zip(table.ids, *columns)), table.wkb, table.crs)
    return sheet, {"name": table.name, "crs": crs, "fields": fields}


def write(path: Path, sheets: dict[str, Sheet], monitor: Monitor) -> None:
    _lay_out(path, sheets)
    with closing(sqlite3.connect(path)) as package, package:
        package.execute("PRAGMA journal_mode = OFF")  # it is a draft, which is dropped if anything fails
        for done, (name, sheet) in enumerate(sheets.items()):
            columns, rows = list(sheet.columns), sheet.rows
            if sheet.shapes is not None:
                (srs,) = package.execute("SELECT srs_id FROM gpkg_contents WHERE table_name = ?", [name]).fetchone()
                header = struct.pack("<2sBBi", b"GP", 0, 1, srs)
                columns, rows = (
                    [*columns, SHAPE],
                    [(*row, header + shape if shape else None) for row, shape in zip(rows, sheet.shapes)],
                )
            insert = f"INSERT INTO {_quoted([name])} ({_quoted(columns)}) VALUES ({', '.join('?' * len(columns))})"  # nosec B608
            for block in monitor.share(done, len(sheets)).blocks(len(rows), _BLOCK):
                package.executemany(insert, rows[block])


class Package:
    """A GeoPackage that is only read. `digest` changes with every value that has been."""

    def __init__(self, path: Path, monitor: Monitor) -> None:
        place = quote(path.absolute().as_posix())
        self._file = sqlite3.connect(f"file://{place if place.startswith('/') else '/' + place}?mode=ro", uri=True)
        self._monitor, self._hash = monitor, hashlib.sha256()

    def close(self) -> None:
        self._file.close()

    @property
    def digest(self) -> str:
        return self._hash.hexdigest()

    def has(self, name: str) -> bool:
        """As a plain table. A view is a program, and a study holds none."""
        found = self._file.execute("SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ?", [name]).fetchone()
        return bool(found) and found[0].upper().startswith("CREATE TABLE")

    def rows(self, name: str, columns: Iterable[str]) -> list[tuple[Any, ...]]:
        if not self.has(name):
            raise LookupError(name)
        named = ", ".join(f"own.{_quoted([column])}" for column in columns)
        cursor = self._file.execute(f"SELECT {named} FROM {_quoted([name])} AS own ORDER BY own.{KEY}")  # nosec B608
        found: list[tuple[Any, ...]] = []
        while block := cursor.fetchmany(_BLOCK):
            self._monitor.tick()
            found += block
        return found

    def shapes(self, name: str) -> list[bytes]:
        return [blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :] if blob else b"" for (blob,) in self.rows(name, [SHAPE])]

    def source(self, name: str, about: dict[str, Any], decimal_mark: str) -> Source:
        stored, shapes = self.rows(name, [FEATURE, *(field[0] for field in about["fields"])]), self.shapes(name)
        for block in self._monitor.without_progress().blocks(len(stored), _BLOCK):
            self._hash.update(json.dumps(stored[block]).encode() + b"".join(shapes[block]))
        fields, columns = QgsFields(), []
        for index, (_, kind, own_name, alias) in enumerate(about["fields"], 1):
            fields.append(new_field(own_name, _KINDS[kind][0], alias))
            columns.append(_restored(map(itemgetter(index), stored), _KINDS[kind][0]))
        # The garbage collector soon stops looking at tuples of plain values, and never at lists.
        rows: list[Sequence[Any]] = list(zip(*columns)) if columns else [()] * len(stored)
        crs = QgsCoordinateReferenceSystem(about["crs"]) if about["crs"] else QgsCoordinateReferenceSystem()
        held = Rows([row[0] for row in stored], shapes, rows)
        return Source(about["name"], fields, crs, _shape_type(shapes), held, decimal_mark)


def _lay_out(path: Path, sheets: dict[str, Sheet]) -> None:
    try:
        file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path), ["ADD_GPKG_OGR_CONTENTS=NO"])
        for name, sheet in sheets.items():
            srs = osr.SpatialReference(_wkt(sheet.crs)) if sheet.crs is not None and sheet.crs.isValid() else None
            kind = ogr.wkbNone if sheet.shapes is None else _ogr_type(sheet.shapes)
            table = file.CreateLayer(name, srs, kind, [f"FID={KEY}", f"GEOMETRY_NAME={SHAPE}", "SPATIAL_INDEX=NO"])
            for column, own in sheet.columns.items():
                field = ogr.FieldDefn(column, _KINDS[own][1])
                field.SetSubType(ogr.OFSTBoolean if own == "flag" else ogr.OFSTNone)
                table.CreateField(field)
            table.SyncToDisk()
    except (RuntimeError, AttributeError) as error:  # without its exceptions, GDAL returns None
        raise WriteError(str(error)) from None


def _examples(shapes: Sequence[bytes]) -> list[bytes]:
    return list({blob[:5]: blob for blob in shapes if blob}.values())


def _ogr_type(shapes: Sequence[bytes]) -> int:
    kinds = {ogr.CreateGeometryFromWkb(blob).GetGeometryType() for blob in _examples(shapes)}
    return int(kinds.pop() if len(kinds) == 1 else ogr.wkbUnknown)


def _shape_type(shapes: Sequence[bytes]) -> Any:
    kinds = {wkb.geometry(blob).wkbType() for blob in _examples(shapes)}
    return kinds.pop() if len(kinds) == 1 else QgsWkbTypes.Type.Unknown


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def _stored(value: Any) -> Any:
    if is_null(value) or isinstance(value, (int, float, str)):
        return None if is_null(value) else value
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(_ISO) or None
    return as_text(value)


def _restored(values: Iterable[Any], kind: Any) -> Iterable[Any]:
    if kind in (QDate, QTime, QDateTime):
        return (None if text is None else kind.fromString(str(text), _ISO) for text in values)
    return (None if flag is None else bool(flag) for flag in values) if kind is bool else values


def _quoted(names: Iterable[str]) -> str:
    return ", ".join('"' + name.replace('"', '""') + '"' for name in names)
