"""What a destination's text means. Each part of it is either honoured or refused.

It is taken apart here, once. QGIS is then only ever given a draft, so it cannot understand the text in another way and
write somewhere else.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessing, QgsVectorFileWriter

from ...i18n import tr
from ..files import Location, provider_and_source, tables
from .failures import WriteError

DATABASE_FILES = (".gpkg", ".sqlite", ".gdb")
"""These hold tables of any kind, and can change them in a transaction."""

_HOLD_TABLES = (*DATABASE_FILES, ".xlsx", ".ods")
_FILTERS = ("subset", "geometrytype", "uniquegeometrytype")  # of a layer on the map, which may be appended to
_OF_A_TABLE = ("dbname", "table", "schema", "key", "srid", "type", "estimatedmetadata", "checkPrimaryKeyUnicity")
_OF_A_SERVER = ("host", "port", "service", "user", "username", "password", "authcfg", "sslmode", "session_role")
_DATABASE_OPTIONS = {"postgres": (*_OF_A_TABLE, *_OF_A_SERVER, "selectatid"), "spatialite": _OF_A_TABLE}
_QUOTED = r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*\""""
_OPTION = re.compile(rf"\((?:\\.|[^)\\])*\)|sql\s*=\s*(?P<sql>.*)|(?P<key>[^\s=]+)(?:\s*=\s*(?:{_QUOTED}|\S)*)?", re.S)
_CONNECTION = re.compile(r"\w{2,}://|(?:PG|MYSQL|MSSQL|ODBC|OCI|HANA|WFS):|(?:dbname|host|service)=", re.IGNORECASE)


@dataclass(frozen=True)
class Destination:
    """`provider` opens it by `uri`, and is empty for a plain file. `location` is its place on disk, if it has one."""

    provider: str
    uri: str
    location: Location | None = None
    geometry_column: str = ""
    appends: bool = False

    @classmethod
    def of_layer(cls, text: str, appends: bool = False) -> Destination:
        if text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
            return cls("memory", text)
        provider, uri = provider_and_source(text)
        parts = QgsDataSourceUri(uri if provider else "")
        # GDAL can replace a SpatiaLite table in a transaction, which QGIS cannot.
        is_sqlite = provider == "spatialite" and parts.database().endswith(".sqlite") and not parts.keyColumn()
        if provider not in ("", "ogr") and (appends or not is_sqlite or not Path(parts.database()).is_file()):
            return cls._of_database(provider, uri, appends)
        if parts.database() and re.match(r"\s*\w+\s*=", uri):
            _refuse_options(uri, ("dbname", "table"))
            named = Location(Path(parts.database()), parts.table())
            return replace(cls._of_table(named, True, appends), geometry_column=parts.geometryColumn())
        _refuse_connection(uri)
        path, *options = uri.split("|")
        if appends:
            options = [own for own in uri.partition("|subset=")[0].split("|")[1:] if _key(own) not in _FILTERS]
        if path.startswith("/vsi"):
            _refuse(options if not appends else [])
            return cls("ogr", uri, Location.of_source("ogr", uri), appends=appends)
        return cls._of_table(Location(Path(path), _table_named(Path(path), options)), bool(provider), appends)

    @classmethod
    def of_file(cls, path: str) -> Destination:
        _refuse_connection(provider_and_source(path)[1])
        _refuse(path.split("|")[1:])
        return cls("", path, Location(Path(path)))

    @classmethod
    def _of_table(cls, named: Location, is_added: bool, appends: bool) -> Destination:
        path, table = named.path, named.table
        if not QgsVectorFileWriter.driverForExtension(path.suffix) and path.suffix.lower() != ".gdb":
            path = Path(f"{path}.gpkg")  # as QGIS does
        if path.suffix.lower() in _HOLD_TABLES:
            # With "ogr:" QGIS adds to a file and does not replace it. A geodatabase is a folder, and never replaced.
            table = table or path.stem * (is_added or path.suffix.lower() == ".gdb")
        elif not appends:
            # The name of a file's only table means the whole file.
            if table and [own.casefold() for own in tables(path) or [path.stem]] != [table.casefold()]:
                text = tr(
                    "this format is written whole, not as the table “{table}”. Name only the file, or a GeoPackage"
                )
                raise WriteError(text.format(table=table))
            table = ""
        location = Location(path, table)
        return cls("ogr", location.source, location, appends=appends)

    @classmethod
    def _of_database(cls, provider: str, uri: str, appends: bool) -> Destination:
        parts = QgsDataSourceUri(uri)
        if not appends:
            _refuse_options(uri, _DATABASE_OPTIONS.get(provider))
        if not appends and not parts.table():
            raise WriteError(tr('it names no table. Add one, as in table="schema"."name" (geom)'))
        location = Location.of_source(provider, uri) if provider != "postgres" else None
        return cls(provider, uri, location, parts.geometryColumn() or "geom", appends)

    @property
    def is_database(self) -> bool:
        """Whether a database's own provider writes there."""
        return self.provider not in ("", "ogr", "memory")

    @property
    def is_virtual(self) -> bool:
        """In one of GDAL's file systems, such as /vsimem or /vsizip."""
        return self.provider == "ogr" and self.uri.startswith("/vsi")

    @property
    def file(self) -> Location | None:
        """What a draft of it is called, if that is a file."""
        if self.is_virtual:
            return Location(Path(self.uri))
        return None if self.is_database else self.location

    @property
    def suffix(self) -> str:
        location = self.file or self.location
        return location.path.suffix.lower() if location else ""

    @property
    def label(self) -> str:
        if self.is_database and not self.location:
            parts = QgsDataSourceUri(self.uri)
            return ".".join(filter(None, (parts.schema(), parts.table()))) or self.provider
        return self.location.source if self.location and not self.is_virtual else self.uri


def _key(option: str) -> str:
    return option.partition("=")[0].lower()


def _table_named(path: Path, options: list[str]) -> str:
    """By the options after a file's name."""
    _refuse([own for own in options if _key(own) not in ("layername", "layerid") or not own.partition("=")[2]])
    _refuse(options[1:])
    value = options[0].partition("=")[2] if options else ""
    if not options or _key(options[0]) == "layername":
        return value
    known = list(tables(path))
    if value.isdecimal() and int(value) < len(known):
        return known[int(value)]
    if value == "0" and not path.exists():
        return ""
    raise WriteError(tr("the file has no table number {number}. Name one with |layername=").format(number=value))


def _refuse_options(uri: str, known: Collection[str] | None) -> None:
    """Of a URI such as dbname='a' table="b" (geom). A filter has no meaning for a new table of any database."""
    for option in _OPTION.finditer(uri):
        if option["sql"]:
            _refuse(["sql"])
        elif option["key"] and known is not None and option["key"] not in known:
            # A loose word may be the rest of a password that lacks its quotes.
            _refuse([option["key"] if "=" in option[0] else "…"])


def _refuse(options: list[str]) -> None:
    if options:
        text = tr("the option “{option}” cannot be honoured here. Leave it out")
        raise WriteError(text.format(option=options[0].partition("=")[0]))


def _refuse_connection(text: str) -> None:
    """QGIS would make a file of that name, password and all."""
    if _CONNECTION.match(text):
        reason = tr("this is no file's name. A layer goes to PostGIS as postgres://dbname='…' table=\"…\" (geom)")
        raise WriteError(reason)
