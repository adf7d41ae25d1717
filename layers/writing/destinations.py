"""What a destination's text means.

QGIS's decoders take it apart, once. For files, QGIS is then only ever given the path of a draft, so it cannot
understand the text in another way and write somewhere else.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessing, QgsProcessingUtils, QgsProviderRegistry, QgsVectorFileWriter

from ..files import Location

DATABASE_FILES = (".gpkg", ".sqlite", ".gdb")
"""These hold tables of any kind, and can change them in a transaction."""

_HOLD_TABLES = (*DATABASE_FILES, ".xlsx", ".ods")


@dataclass(frozen=True)
class Destination:
    """`provider` opens it by `uri`. `location` is its place on disk, if it has one."""

    provider: str
    uri: str
    location: Location | None = None

    @classmethod
    def of_layer(cls, text: str) -> Destination:
        if text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
            return cls("memory", text)
        provider, uri = _provider_and_uri(text)
        if provider not in ("", "ogr"):
            return cls(provider, uri, Location.of_source(provider, uri))
        if uri.startswith("/vsi"):
            return cls("ogr", uri)
        parts = QgsDataSourceUri(uri if provider else "")
        named = Location(Path(parts.database()), parts.table()) if parts.database() else Location.of_source("ogr", uri)
        path, table = (named.path, named.table) if named else (Path(uri), "")
        if not QgsVectorFileWriter.driverForExtension(path.suffix) and path.suffix.lower() != ".gdb":
            path = Path(f"{path}.gpkg")  # as QGIS does
        # With "ogr:" QGIS adds to a file and does not replace it. A geodatabase is a folder, and never replaced.
        if not table and (provider or path.suffix.lower() == ".gdb"):
            table = path.stem
        location = Location(path, table if path.suffix.lower() in _HOLD_TABLES else "")
        return cls("ogr", location.source, location)

    @classmethod
    def of_file(cls, path: str) -> Destination:
        return cls("", path, Location(Path(path)))

    @property
    def file(self) -> Location | None:
        """The location, unless a database's own provider writes there."""
        return self.location if self.provider in ("", "ogr") else None

    @property
    def suffix(self) -> str:
        return self.location.path.suffix.lower() if self.location else ""

    @property
    def label(self) -> str:
        """For messages. A database's URI may hold a password."""
        return self.location.source if self.location else QgsDataSourceUri(self.uri).table() or self.provider


def _provider_and_uri(text: str) -> tuple[str, str]:
    is_encoded, provider, uri = QgsProcessingUtils.decodeProviderKeyAndUri(text)
    if not is_encoded:
        provider, _, uri = text.partition(":")
    provider = "postgres" if provider == "postgis" else provider
    return (provider, uri) if uri and provider in QgsProviderRegistry.instance().providerList() else ("", text)
