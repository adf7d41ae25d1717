"""Writing results so that a failed run damages nothing and leaves nothing half-written."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...core.monitor import Monitor
from ...i18n import tr
from ..reading.table import is_null
from .columns import Column, output_fields
from .destinations import InputFile, Location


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
                location.try_writing()
            except OSError as error:
                raise self._write_error(name, error.strerror or str(error)) from None

    def write_layer(self, name: str, build: Callable[[], Layer], monitor: Monitor) -> None:
        if not self.wants(name):
            return
        layer, location = build(), self._locations[name]
        reserved = set() if layer.fid_is_unique else {"fid"}
        if location and location.is_database:
            reserved |= {"geom", "geometry", "ogc_fid"}
        fields = output_fields(layer.inherited, layer.columns, reserved, bool(location and location.is_shapefile))
        # A file that was there before is ours to remove only once QGIS has replaced it.
        self._started += [location] if location and not location.path.exists() else []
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
        if location and not location.is_whole(count, len(layer.columns)):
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
        for location in dict.fromkeys(self._started):
            location.remove()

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
