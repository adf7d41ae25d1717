"""An output on its way to a table that a database's own provider writes."""

from __future__ import annotations

import uuid
from contextlib import ExitStack
from typing import Any

from qgis.core import (
    QgsCredentials,
    QgsDataSourceUri,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)

from ...core.support.monitor import SILENT, Monitor
from ...i18n import tr
from ..secrets import without_secrets
from .columns import without_labels
from .destinations import Destination
from .failures import WriteError
from .postgis import Database, server_reason
from .sinks import Layer, fill


class TableDraft:
    """For any database. Not all can rename a table, so the rows wait, and replace the table when all else is done."""

    def __init__(self, destination: Destination, options: dict[str, Any]) -> None:
        self._provider, self._uri = destination.provider, QgsDataSourceUri(destination.uri)
        self._uri.setGeometryColumn(destination.geometry_column)
        self._options = {**options, "overwrite": True}
        self.spare_name = f"reliable_siting_{uuid.uuid4().hex[:12]}"

    @staticmethod
    def of(destination: Destination, options: dict[str, Any]) -> TableDraft:
        return (PostgisDraft if destination.provider == "postgres" else TableDraft)(destination, options)

    @property
    def source(self) -> str:
        """As Processing will open it."""
        return f"{self._provider}://{self._uri.uri(False)}"

    def rehearse(self, sample: Layer, fields: QgsFields) -> None:
        self._fit(sample)
        self._export(self.spare_name, sample, fields, SILENT)
        connection = (
            QgsProviderRegistry.instance().providerMetadata(self._provider).createConnection(self._uri.uri(False), {})
        )
        connection.dropVectorTable(self._uri.schema(), self.spare_name)

    def unmet_options(self, layer: Layer) -> list[str]:
        """Those that describe another layer than this. Some are known only once it is made."""
        srid, kind = self._uri.srid(), self._uri.wkbType()
        unmet = {"srid": srid and srid != str(layer.crs.postgisSrid()), "type": int(kind) and kind != layer.wkb_type}
        return [option for option in unmet if unmet[option]]

    def write_layer(self, layer: Layer, fields: QgsFields, monitor: Monitor) -> None:
        self._fit(layer)
        self._waiting = layer, fields

    def publish(self, undo: ExitStack) -> None:
        self._export(self._uri.table(), *self._waiting, SILENT)

    def remove(self, keep_earlier: bool = False) -> None:
        """Nothing is in the database before it is published."""

    def _fit(self, layer: Layer) -> None:
        if self.unmet_options(layer):
            self._uri.setSrid("")
            self._uri.setWkbType(QgsWkbTypes.Type.Unknown)
        if layer.shapes is None:
            self._uri.setGeometryColumn("")

    def _export(self, table: str, layer: Layer, fields: QgsFields, monitor: Monitor) -> None:
        """Not through Processing's sink, which in QGIS 3.22 hides a failure of the last rows."""
        uri, fields = QgsDataSourceUri(self._uri), without_labels(fields)
        uri.setTable(table)
        sink = QgsVectorLayerExporter(
            uri.uri(False), self._provider, fields, layer.wkb_type, layer.crs, True, self._options
        )
        try:
            if int(sink.errorCode()):
                raise WriteError(sink.errorMessage())
            fill(sink, layer, fields, monitor)
        except WriteError as error:
            reason = str(error) or sink.errorMessage()
            reason = server_reason(reason) if self._provider == "postgres" else reason
            raise WriteError(reason.replace(self.spare_name, self._uri.table())) from None
        finally:
            del sink  # or a traceback would hold its connection


class PostgisDraft(TableDraft):
    """A table of its own beside the destination, which it changes names with."""

    def __init__(self, destination: Destination, options: dict[str, Any]) -> None:
        super().__init__(destination, options)
        self._database = Database(destination.uri)
        self._table, self._earlier = self._database.named(), f"{self.spare_name}_earlier"
        self._uri.setSchema(self._table.schema)
        self._uri.setTable(self._table.name)

    def rehearse(self, sample: Layer, fields: QgsFields) -> None:
        self._database.check_replaceable(self._table)
        try:
            self.write_layer(sample, fields, SILENT)
        finally:
            self._database.drop(self._table.schema, self.spare_name)

    def write_layer(self, layer: Layer, fields: QgsFields, monitor: Monitor) -> None:
        self._fit(layer)
        self._export(self.spare_name, layer, fields, monitor)
        if self._database.count(self._table.schema, self.spare_name) != layer.count:
            raise WriteError(tr("not all rows can be read back"))

    def publish(self, undo: ExitStack) -> None:
        schema, name = self._table.schema, self._table.name
        self._database.check_replaceable(self._table)  # a view made since would follow the earlier table
        self._database.rename(schema, (name, self._earlier), (self.spare_name, name))
        undo.callback(self._database.rename, schema, (name, self.spare_name), (self._earlier, name))

    def remove(self, keep_earlier: bool = False) -> None:
        """With `keep_earlier`, a table that was set aside and could not be put back is spared."""
        self._database.drop(self._table.schema, self.spare_name if keep_earlier else self._earlier)


def entrusted(source: str) -> str:
    """A database's `source` without its password, which QGIS keeps in memory to open it with, as if it were typed."""
    provider, _, text = source.partition("://")
    uri = QgsDataSourceUri(text)
    password = uri.password()
    if not password:
        return source
    uri.setPassword("")
    QgsCredentials.instance().put(uri.connectionInfo(False), uri.username(), password)
    return without_secrets(f"{provider}://{uri.uri(False)}")
