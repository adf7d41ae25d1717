"""An output written beside its destination, where it harms nothing until all outputs are whole."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFields, QgsProcessingContext, QgsProcessingException, QgsProcessingUtils

from ...core.support.monitor import Monitor
from ...i18n import tr
from ..files import Location, opened
from .destinations import Destination
from .failures import WriteError
from .sinks import Layer, fill

_WRITE_ONLY = (".sql",)
_NEARLY_FULL = 2**20  # bytes


def is_device(path: Path) -> bool:
    """Such as /dev/stdout, which is written to and must never be replaced."""
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)


def first_table(file: Any, path: Path) -> Any:
    """Of a draft. An SQLite file does not list a table without a geometry, but finds it by name."""
    return file.GetLayer(0) if file.GetLayerCount() else file.GetLayerByName(path.stem)


class Draft:
    """`path` is the main file. All that is in its folder belongs to the output.

    `virtual` is the destination's name in one of GDAL's file systems, where no draft can lie beside it.
    """

    def __init__(self, location: Location, virtual: str = "", geometry_column: str = "") -> None:
        self.location, self.virtual, self.geometry_column, self._has_shapes = location, virtual, geometry_column, True
        is_apart = virtual or is_device(location.path)
        beside = tempfile.gettempdir() if is_apart else os.path.dirname(os.path.realpath(location.path))
        # One attempt: on Windows, `tempfile` tries two billion names in a protected folder.
        self._folder = Path(beside, f".reliable_siting_{uuid.uuid4().hex[:12]}")
        self._folder.mkdir()
        self.path, self.earlier = self._folder / "new" / location.path.name, self._folder / "earlier"
        try:
            self.path.parent.mkdir()
        except OSError:
            self.remove()
            raise

    @classmethod
    def of(cls, destination: Destination) -> Draft:
        location = destination.file or Location(Path(destination.uri))
        return cls(location, destination.uri * destination.is_virtual, destination.geometry_column)

    @property
    def final(self) -> Location:
        """Where it will be. QGIS adds a suffix to some names."""
        if self.location.table:
            return self.location
        return Location(self.location.path.with_name(self.path.name))

    @property
    def source(self) -> str:
        """As QGIS will open it."""
        if self.virtual:
            return self.virtual_name(self.path)
        is_unlisted = self.path.suffix.lower() == ".sqlite" and not self._has_shapes
        return Location(self.final.path, self.final.table or self.path.stem * is_unlisted).source

    @property
    def moves(self) -> dict[Path, Path]:
        """Each file, and the place that it is meant for."""
        return {file: self.location.path.with_name(file.name) for file in sorted(self.path.parent.iterdir())}

    def virtual_name(self, file: Path) -> str:
        """Not through `Path`, which would fold the two slashes of /vsizip//home."""
        folder, _, name = self.virtual.rpartition("/")
        return f"{folder}/{file.name}" if name else self.virtual

    def write_layer(
        self, layer: Layer, fields: QgsFields, context: QgsProcessingContext, options: dict[str, Any], monitor: Monitor
    ) -> None:
        # A context without a log, where newer QGIS would warn of every alias that the format cannot store.
        quiet = QgsProcessingContext()
        quiet.setTransformContext(context.transformContext())
        quiet.setDefaultEncoding(context.defaultEncoding())
        try:
            sink, written = QgsProcessingUtils.createFeatureSink(
                str(self.path), quiet, fields, layer.wkb_type, layer.crs, options
            )
            try:
                fill(sink, layer, fields, monitor)
            finally:
                del sink  # only this completes the file
        except (QgsProcessingException, WriteError) as error:
            raise self._failure(str(error).replace(str(self.path), self.path.name)) from None
        self.path, self._has_shapes = Path(written.partition("|")[0]), layer.shapes is not None
        # GDAL writes "roads.shp" when asked for "roads.SHP".
        lower = self.path.with_suffix(self.path.suffix.lower())
        if lower.exists() and not self.path.exists():
            lower.rename(self.path)
        if not self._is_whole(layer.count, len(layer.columns)):
            raise self._failure(tr("not all rows can be read back"))

    def write_file(self, write: Callable[[Path], object]) -> None:
        try:
            write(self.path)
        except RuntimeError as error:
            if type(error) is not RuntimeError:
                raise
            raise self._failure(str(error).replace(str(self.path), self.path.name)) from None  # GDAL's
        if not self.path.is_file():
            raise self._failure(gdal.GetLastErrorMsg() or os.strerror(errno.EIO))

    def remove(self, keep_earlier: bool = False) -> None:
        """With `keep_earlier`, files that were set aside and could not be put back are spared."""
        if keep_earlier and self.earlier.is_dir() and any(self.earlier.iterdir()):
            return
        shutil.rmtree(self._folder, ignore_errors=True)

    def _is_whole(self, rows: int, fields: int) -> bool:
        """Whether the last row can be read back. QGIS notices neither a dropped row nor a disk that fills late."""
        if not rows or self.path.suffix.lower() in _WRITE_ONLY:
            return self.path.exists()
        try:
            file = opened(self.path)
            table = first_table(file, self.path) if file else None
            gdal.ErrorReset()
            last = table.GetNextFeature() if table is not None and table.SetNextByIndex(rows - 1) == 0 else None
        except RuntimeError:
            return False
        return last is not None and last.GetFieldCount() >= fields and gdal.GetLastErrorType() < gdal.CE_Failure

    def _failure(self, reason: str) -> Exception:
        if shutil.disk_usage(self._folder).free < _NEARLY_FULL:
            return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return WriteError(reason)
