"""Where a layer lives on disk, and what else is in its file."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProviderRegistry

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_SQLITE_OWN = ("geometry_columns", "spatial_ref_sys", "sqlite_sequence")
_SQLITE_JOURNALS = ("-wal", "-shm", "-journal")


@dataclass(frozen=True)
class Location:
    """A file, and the table in it if only that is meant."""

    path: Path
    table: str = ""

    @classmethod
    def of_source(cls, provider: str, source: str) -> Location | None:
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        return cls(Path(parts["path"]), parts.get("layerName") or "") if parts.get("path") else None

    @classmethod
    def read_by(cls, provider: str, source: str) -> Location | None:
        """As `of_source`, and with the table that QGIS takes where the source has its number or nothing."""
        location = cls.of_source(provider, source)
        if provider != "ogr" or not location or location.table or location.path.suffix.lower() not in (".gpkg", ".gdb"):
            return location
        index = QgsProviderRegistry.instance().decodeUri("ogr", source).get("layerId") or 0
        return cls(location.path, "".join(list(tables(location.path))[index : index + 1]))

    @property
    def source(self) -> str:
        """As QGIS opens it."""
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    @property
    def files(self) -> list[Path]:
        """The file, and those beside it that would be wrong for another file of this name."""
        suffix = self.path.suffix.lower()
        if suffix in _SHAPEFILE_PARTS:
            parts = [spelling for part in _SHAPEFILE_PARTS for spelling in (part, part.upper())]
            return [self.path, *map(self.path.with_suffix, parts)]
        if suffix == ".gml":
            return [self.path, self.path.with_suffix(".gfs")]
        # SQLite would apply an old journal to a new file, whatever that is called.
        return [self.path, *(Path(f"{self.path}{journal}") for journal in _SQLITE_JOURNALS)]

    def overlaps(self, other: Location) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        return not set(map(identity, self.files)).isdisjoint(map(identity, other.files))


class InputFile(NamedTuple):
    layer_name: str
    location: Location

    @classmethod
    def of(cls, layer: QgsMapLayer | None) -> list[InputFile]:
        """The files that `layer` reads, its own first."""
        location = Location.of_source(layer.providerType(), layer.source()) if layer is not None else None
        if layer is None or location is None:
            return []
        # Processing names a table after its file, which does not tell it from the file's other tables.
        name = location.table if location.table and layer.name() == location.path.stem else layer.name()
        location = Location.read_by(layer.providerType(), layer.source()) or location
        # A virtual raster, or one variable of a NetCDF file, reads files that its source does not plainly name.
        raster = opened(layer.source(), gdal.OF_RASTER) if layer.providerType() == "gdal" else None
        behind = (raster.GetFileList() or []) if raster and not location.table else []
        return [cls(name, place) for place in (location, *(Location(Path(path)) for path in behind))]


def provider_and_source(text: str) -> tuple[str, str]:
    """Of a parameter such as postgres://dbname=… or ogr:dbname=…. The provider is empty if the text names none."""
    is_encoded, provider, source = QgsProcessingUtils.decodeProviderKeyAndUri(text)
    if not is_encoded:
        provider, _, source = text.partition(":")
    provider = "postgres" if provider == "postgis" else provider
    return (provider, source) if source and provider in QgsProviderRegistry.instance().providerList() else ("", text)


def identity(path: Path) -> object:
    """Alike for all names of one file. Sources such as `NETCDF:"a.nc":depth` are no valid paths on Windows."""
    try:
        status = os.stat(path)
        if status.st_ino:
            return status.st_dev, status.st_ino
    except (OSError, ValueError):
        pass
    try:
        return os.path.normcase(os.path.realpath(path))
    except (OSError, ValueError):
        return os.path.normcase(path)


def opened(source: Path | str, flags: int = gdal.OF_VECTOR, options: list[str] | None = None) -> Any:
    """GDAL's dataset or None, whether or not another plugin has switched GDAL's exceptions on."""
    try:
        return gdal.OpenEx(str(source), flags, open_options=options or [])
    except RuntimeError:
        return None


def tables(path: Path) -> dict[str, int]:
    """The vector tables of a file, each with its OGR geometry type."""
    file = opened(path, options=["LIST_ALL_TABLES=YES"] if path.suffix.lower() == ".sqlite" else [])
    found = [file.GetLayer(index) for index in range(file.GetLayerCount())] if file else []
    return {table.GetName(): table.GetGeomType() for table in found if table.GetName() not in _SQLITE_OWN}
