"""Where a layer lives on disk."""

from __future__ import annotations

import contextlib
import os
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsMapLayer, QgsProviderRegistry

_READ_BACK = (".gpkg", ".shp", ".geojson", ".csv")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


@dataclass(frozen=True)
class Location:
    """A file, and the table in it if only that is meant."""

    path: Path
    table: str = ""

    @classmethod
    def of_destination(cls, destination: str) -> Location | None:
        """None for memory layers and databases."""
        in_file = re.match(r"ogr:dbname='((?:[^'\\]|\\.)*)'.*?table=\"((?:[^\"\\]|\\.)*)\"", destination)
        if in_file:
            return cls(Path(re.sub(r"\\(.)", r"\1", in_file[1])), in_file[2])
        if re.match(r"(?!ogr:)\w{2,}:|/vsi|TEMPORARY_OUTPUT$", destination):
            return None
        return cls(Path(destination.removeprefix("ogr:").partition("|")[0]))

    @property
    def is_shapefile(self) -> bool:
        return self.path.suffix.lower() in _SHAPEFILE_PARTS

    @property
    def is_database(self) -> bool:
        return self.path.suffix.lower() in (".gpkg", ".sqlite")

    @property
    def files(self) -> list[Path]:
        if self.is_shapefile:
            return [self.path, *(self.path.with_suffix(part) for part in _SHAPEFILE_PARTS)]
        return [self.path]

    def overlaps(self, other: Location) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        return any(_same_file(mine, theirs) for mine in self.files for theirs in other.files)

    def try_writing(self) -> None:
        """Raise `OSError` if writing would fail, and change nothing."""
        # Elsewhere than on Windows, closing a file drops the locks that SQLite holds on it.
        if self.path.is_dir() or (self.path.exists() and (os.name == "nt" or not os.access(self.path, os.W_OK))):
            self.path.open("ab").close()
        with tempfile.TemporaryFile(dir=self.path.parent):
            pass

    def is_whole(self, rows: int, fields: int) -> bool:
        """Whether the last row can be read back. QGIS does not notice a disk that fills while it closes a file."""
        if not rows or self.path.suffix.lower() not in _READ_BACK:
            return True
        try:
            file = ogr.Open(str(self.path))
            table = file and (file.GetLayerByName(self.table) or file.GetLayer(0))
            gdal.ErrorReset()
            last = table.GetNextFeature() if table is not None and table.SetNextByIndex(rows - 1) == 0 else None
        except RuntimeError:
            return False
        return last is not None and last.GetFieldCount() >= fields and gdal.GetLastErrorType() < gdal.CE_Failure

    def remove(self) -> None:
        """As far as possible: an error here would hide the one that made it necessary."""
        with contextlib.suppress(OSError, RuntimeError, ValueError):
            package = ogr.Open(str(self.path), update=1) if self.table else None
            if package:
                package.DeleteLayer(self.table)
            for path in [] if self.table else self.files:
                if path.is_file():
                    path.unlink()


class InputFile(NamedTuple):
    layer_name: str
    location: Location

    @classmethod
    def of(cls, layer: QgsMapLayer | None) -> list[InputFile]:
        """The file that `layer` reads, if any."""
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()) if layer else {}
        if layer is None or not parts.get("path"):
            return []
        path, table = Path(parts["path"]), parts.get("layerName") or ""
        if not table and layer.providerType() == "ogr" and path.suffix.lower() == ".gpkg":
            package = ogr.Open(str(path))
            table = package.GetLayer(parts.get("layerId") or 0).GetName() if package else ""
        # Processing names a table after its file, which does not tell it from the file's other tables.
        is_unnamed = layer.name() == path.stem and parts.get("layerName")
        return [cls(table if is_unnamed else layer.name(), Location(path, table))]


def _same_file(a: Path, b: Path) -> bool:
    if a.exists() and b.exists():
        return a.samefile(b)
    return os.path.normcase(a.resolve()) == os.path.normcase(b.resolve())
