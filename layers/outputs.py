"""Writing results so that a failed run damages nothing and leaves nothing half-written."""

from __future__ import annotations

import itertools
import os
import re
import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ..core.monitor import Monitor
from ..i18n import tr
from .columns import Column, output_fields
from .table import is_null

_COUNTABLE = (".gpkg", ".shp", ".geojson", ".csv")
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
    def files(self) -> list[Path]:
        if self.path.suffix.lower() in _SHAPEFILE_PARTS:
            return [self.path, *(self.path.with_suffix(part) for part in _SHAPEFILE_PARTS)]
        return [self.path]

    def overlaps(self, other: Location) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        return any(_same_file(mine, theirs) for mine in self.files for theirs in other.files)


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


@dataclass(frozen=True)
class Layer:
    """What to write. `rows` hold the values of the `inherited` fields; `shapes` is None for a plain table."""

    columns: list[Column]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    shapes: Iterable[QgsGeometry] | None = None
    inherited: Sequence[QgsField] = ()
    rows: Iterable[list[Any]] | None = None
    fid_is_unique: bool = False


class Outputs:
    """The outputs that a call asks for. They are checked at once and written only when all is computed."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self.written: dict[str, str] = {}
        self.aliases: dict[str, dict[str, str]] = {}
        self._started: list[Location] = []
        self._locations: dict[str, Location | None] = {}
        for definition in algorithm.destinationParameterDefinitions():
            destination = self._destination(definition.name())
            if destination:
                location = Location.of_destination(destination)
                is_layer = definition.type() == "sink"
                if location and is_layer and not QgsVectorFileWriter.driverForExtension(location.path.suffix):
                    location = Location(Path(f"{location.path}.gpkg"))  # as QGIS does
                self._locations[definition.name()] = location

    def wants(self, name: str) -> bool:
        return name in self._locations

    def check(self, inputs: list[InputFile]) -> None:
        """Fail if an output cannot be written, or would replace one of the layers `inputs` or another output."""
        earlier: dict[str, Location] = {}
        for name, location in self._locations.items():
            if not location:
                continue
            names = {"output": name, "path": location.path}
            for layer, place in inputs:
                if location.overlaps(place):
                    raise QgsProcessingException(
                        tr(
                            "Output {output} ({path}) would overwrite the input layer “{layer}”. Choose another file."
                        ).format(layer=layer, **names)
                    )
            for other, place in earlier.items():
                if location.overlaps(place):
                    raise QgsProcessingException(
                        tr("Outputs {other} and {output} are the same file ({path}). Give each its own.").format(
                            other=other, **names
                        )
                    )
            earlier[name] = location
            try:
                _try_writing(location.path)
            except OSError as error:
                raise self._write_error(name, error.strerror or str(error)) from None

    def write_layer(self, name: str, build: Callable[[], Layer], monitor: Monitor) -> None:
        if not self.wants(name):
            return
        layer, location = build(), self._locations[name]
        suffix = location.path.suffix.lower() if location else ""
        reserved = set() if layer.fid_is_unique else {"fid"}
        if suffix in (".gpkg", ".sqlite"):
            reserved |= {"geom", "geometry", "ogc_fid"}
        fields = output_fields(layer.inherited, layer.columns, reserved, suffix in _SHAPEFILE_PARTS)
        try:
            sink, self.written[name] = self._algorithm.parameterAsSink(
                self._parameters, name, self._context, fields, layer.wkb_type, layer.crs
            )
        except QgsProcessingException as error:
            raise self._write_error(name, str(error)) from None
        if sink is None:
            raise self._write_error(name, "")
        self.aliases[name] = {column.name: column.alias for column in layer.columns}
        self._started += [location] if location else []
        try:
            count, feature = len(layer.columns[0].values), QgsFeature(fields)
            shapes = itertools.repeat(QgsGeometry()) if layer.shapes is None else layer.shapes
            rows = itertools.repeat([]) if layer.rows is None else layer.rows
            ours = zip(*(column.values for column in layer.columns))
            for done, (values, row, shape) in enumerate(zip(ours, rows, shapes)):
                if not done % 2000:
                    monitor.tick(done / count)
                feature.setGeometry(shape)
                feature.setAttributes([*row, *values])
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise self._write_error(name, sink.lastError())
            if not sink.flushBuffer():
                raise self._write_error(name, sink.lastError())
        finally:
            # The file is complete, and can be removed, only once the sink is gone.
            del sink
        if location and count and suffix in _COUNTABLE and not _has_row(location, count - 1):
            raise self._write_error(name, tr("the file is incomplete"))

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        if not self.wants(name):
            return
        path = Path(self._algorithm.parameterAsFileOutput(self._parameters, name, self._context))
        self._started.append(Location(path))
        try:
            write(path)
        except OSError as error:
            raise self._write_error(name, error.strerror or str(error)) from None
        self.written[name] = str(path)

    def write_text(self, name: str, compose: Callable[[], str]) -> None:
        self.write_file(name, lambda path: path.write_text(compose(), encoding="utf-8"))

    def discard(self) -> None:
        """Remove what this run has begun to write."""
        loading = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion({key: loading[key] for key in loading.keys() - self.written.values()})
        for location in self._started:
            if location.table:
                _drop_table(location)
                continue
            for path in location.files:
                if path.is_file():
                    path.unlink()

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if is_null(value) else str(value)

    def _write_error(self, name: str, reason: str) -> QgsProcessingException:
        location = self._locations[name]
        return QgsProcessingException(
            tr(
                "Output {output} cannot be written to {path}: {reason}. Check that the folder exists and has room, "
                "and that no other program has the file open."
            ).format(
                output=name, path=location.path if location else self._destination(name), reason=reason.rstrip(". ")
            )
        )


def _try_writing(path: Path) -> None:
    if path.exists():
        path.open("ab").close()
    with tempfile.TemporaryFile(dir=path.parent):
        pass


def _has_row(location: Location, row: int) -> bool:
    """QGIS does not notice if the disk fills while a file is being closed."""
    try:
        file = ogr.Open(str(location.path))
        table = file and (file.GetLayerByName(location.table) or file.GetLayer(0))
        gdal.ErrorReset()
        found = table is not None and table.SetNextByIndex(row) == 0 and table.GetNextFeature() is not None
        return found and gdal.GetLastErrorType() < gdal.CE_Failure
    except RuntimeError:
        return False


def _drop_table(location: Location) -> None:
    package = ogr.Open(str(location.path), update=1)
    if package:
        package.DeleteLayer(location.table)
