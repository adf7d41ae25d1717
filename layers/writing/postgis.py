"""Asking a PostgreSQL server which tables a source means, and changing tables there.

QGIS's connections take no parameters, so every name and value in a statement goes through `_name` or `_text`.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ...i18n import tr
from .failures import WriteError

_LONGEST_WAIT = "5s"  # for a table that someone else holds
_TABLES_AND_SCHEMAS = "pg_class c JOIN pg_namespace n ON n.oid = relnamespace"


@dataclass(frozen=True)
class ServerTable:
    """Alike by whatever host name, socket or service it is reached. A server goes by the instant it started."""

    server: str
    database: str
    schema: str
    name: str


class Database:
    """The one that `uri` names."""

    def __init__(self, uri: str) -> None:
        self._uri = QgsDataSourceUri(uri)

    @classmethod
    def behind(cls, provider: str, source: str) -> Database | None:
        """Of a layer, whether QGIS or GDAL reads it."""
        if provider in ("postgres", "postgresraster"):
            return cls(source)
        if provider != "ogr" or not source.upper().startswith("PG:"):
            return None
        connection, _, options = source[3:].partition("|layername=")
        uri, (schema, _, table) = QgsDataSourceUri(connection), options.partition("|")[0].rpartition(".")
        uri.setDataSource(schema, table.partition("(")[0], "")
        return cls(uri.uri(False))

    def named(self) -> ServerTable:
        """It need not exist. Without a schema it is the table that the server finds by that name, or would create."""
        found = f"(SELECT nspname FROM {_TABLES_AND_SCHEMAS} WHERE c.oid = {self._id})"  # nosec B608
        schema = f"{_text(self._uri.schema())}::name" if self._uri.schema() else f"coalesce({found}, current_schema())"
        # A cast cuts a name that is too long just as the server does.
        (row,) = self._ask(
            f"SELECT extract(epoch FROM pg_postmaster_start_time())::text, current_database()::text, "  # nosec B608
            f"coalesce({schema}, '')::text, {_text(self._uri.table())}::name::text"
        )
        return ServerTable(*row)

    def tables(self) -> list[ServerTable]:
        """The one named, and those that it reads if it is a view, a query or partitioned."""
        named, scans = self.named(), []
        rows = f"{self._uri.table()} AS own" if self._is_query else self._table
        with suppress(WriteError):  # there is no such table yet
            ((plan,),) = self._ask(f"EXPLAIN (VERBOSE, FORMAT JSON) SELECT * FROM {rows}")  # nosec B608
            scans = list(_scans((json.loads(plan) if isinstance(plan, str) else plan)[0]["Plan"]))
        return [named, *(ServerTable(named.server, named.database, *scan) for scan in scans)]

    def check_replaceable(self, table: ServerTable) -> None:
        """Changes nothing. It is not if it is another's, is held, is no table, or has views that depend on it."""
        if not self._ask(f"SELECT 1 FROM pg_namespace WHERE nspname = {_text(table.schema)}"):  # nosec B608
            raise WriteError(
                tr("the database has no schema “{schema}”. Create it, or choose another").format(schema=table.schema)
            )
        self._change(f"DROP TABLE IF EXISTS {_name(table.schema, table.name)}; ROLLBACK")

    def check_appendable(self) -> None:
        if not self._ask(f"SELECT 1 WHERE has_table_privilege({self._id}, 'INSERT')"):
            raise WriteError(tr("there is no such table, or you may not add rows to it"))

    def count(self, schema: str, table: str) -> int:
        return int(self._ask(f"SELECT count(*) FROM {_name(schema, table)}")[0][0])  # nosec B608

    def rename(self, schema: str, *moves: tuple[str, str]) -> None:
        """All or none, of those that exist."""
        self._change(
            "; ".join(f"ALTER TABLE IF EXISTS {_name(schema, old)} RENAME TO {_name(new)}" for old, new in moves)
        )

    def drop(self, schema: str, table: str) -> None:
        self._change(f"DROP TABLE IF EXISTS {_name(schema, table)}")

    @property
    def _is_query(self) -> bool:
        return self._uri.table().startswith("(") and self._uri.table().endswith(")")

    @property
    def _table(self) -> str:
        return _name(self._uri.schema(), self._uri.table())

    @property
    def _id(self) -> str:
        return f"to_regclass({_text(self._table)})::oid"

    def _change(self, statements: str) -> None:
        # Statements that are sent together are one transaction, which an error ends.
        self._ask(f"SET LOCAL lock_timeout = '{_LONGEST_WAIT}'; {statements}")

    def _ask(self, sql: str) -> list[list[Any]]:
        try:
            connection = (
                QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(self._uri.uri(False), {})
            )
            return connection.executeSql(sql)
        except Exception as error:  # QGIS 3.22 raises a bare QgsException
            raise WriteError(server_reason(str(error))) from None


def server_reason(message: str) -> str:
    """The server's own words, out of QGIS's, which quote the statement and the connection."""
    said = re.findall(r"^(?:.*?[\[:] ?)??(?:ERROR|DETAIL): +(.*)", message, re.MULTILINE)
    if said:
        return "; ".join(dict.fromkeys(line.rstrip(".") for line in said))
    if "dbname=" in message or "service=" in message:
        return tr("the database cannot be reached. Check its name, the server, the user and the password")
    return message


def _scans(plan: dict[str, Any]) -> Iterator[tuple[str, str]]:
    if "Relation Name" in plan:
        yield plan["Schema"], plan["Relation Name"]
    for part in plan.get("Plans", []):
        yield from _scans(part)


def _name(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts if part)


def _text(value: str) -> str:
    return "E'" + value.replace("\\", "\\\\").replace("'", "''") + "'"
