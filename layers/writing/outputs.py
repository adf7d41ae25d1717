"""The outputs of one run: tried before the work, written as drafts, and put in place together or not at all."""

from __future__ import annotations

import errno
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)

from ...core.support.monitor import SILENT, Monitor
from ...i18n import tr
from ..files import InputFile, Location, identity, tables
from ..log import Log
from ..reading.table import is_null
from . import publishing
from .attributes import SHAPEFILE_TEXT_BYTES, portable, too_long_for_a_shapefile
from .columns import Column, output_fields
from .destinations import DATABASE_FILES, Destination
from .drafts import Draft, is_device
from .sinks import Layer, WriteError, fill

_SAMPLE_SHAPES = {
    QgsProcessing.SourceType.TypeVector: "",
    QgsProcessing.SourceType.TypeVectorLine: "LineString (1 1, 2 2)",
    QgsProcessing.SourceType.TypeVectorPolygon: "MultiPolygon (((1 1, 2 1, 2 2, 1 1)))",
}


class Outputs:
    """`written` and `aliases` go by output name, and `replaced` lists the files that had an earlier content."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self._algorithm, self._parameters, self._context, self._log = algorithm, parameters, context, log
        self.written: dict[str, str] = {}
        self.aliases: dict[str, dict[str, str]] = {}
        self.replaced: list[Location] = []
        self._drafts: dict[str, Draft] = {}
        self._waiting: dict[str, tuple[Layer, QgsFields]] = {}
        self._destinations: dict[str, Destination] = {}
        for definition in algorithm.destinationParameterDefinitions():
            name, text = definition.name(), self._text(definition.name())
            if text and definition.type() == "sink":
                self._destinations[name] = Destination.of_layer(text)
            elif text:
                self._destinations[name] = Destination.of_file(
                    algorithm.parameterAsFileOutput(parameters, name, context)
                )

    def wants(self, name: str) -> bool:
        return name in self._destinations

    def check(self, inputs: list[InputFile]) -> None:
        """Fail if an output cannot be written, or would replace one of the layers `inputs` or another output."""
        overwrites = tr("Output {output} ({path}) would overwrite the input layer “{other}”. Choose another file.")
        shares = tr("Outputs {other} and {output} are the same file ({path}). Give each its own.")
        taken = [(overwrites, *file) for file in inputs]

        def refuse_taken(name: str, places: list[Location]) -> None:
            for text, other, place in taken:
                if any(map(place.overlaps, places)):
                    raise QgsProcessingException(text.format(output=name, path=places[0].path, other=other))

        for name, destination in self._destinations.items():
            if destination.location:
                refuse_taken(name, [destination.location])
                with self._naming(name):
                    places = self._rehearse(name) if destination.file else [destination.location]
                refuse_taken(name, places)
                taken += [(shares, name, place) for place in places]

    def check_rows_without_shape(self, name: str) -> None:
        """For a tool that has found that it must copy features without a geometry, which some formats drop."""
        if self.wants(name) and self._destinations[name].file:
            with self._naming(name):
                self._rehearse(name, with_empty_shape=True)

    def write_layer(self, name: str, build: Callable[[], Layer], monitor: Monitor) -> None:
        if not self.wants(name):
            return
        destination = self._destinations[name]
        layer = portable(build(), destination)
        reserved = {*layer.outdated} if layer.fid_is_unique else {*layer.outdated, "fid"}
        if destination.suffix in DATABASE_FILES:
            reserved |= {"geom", "geometry", "ogc_fid"}
        if destination.suffix == ".gdb":
            reserved |= {"objectid", "shape"}
        is_shapefile = destination.suffix in (".shp", ".dbf") and not self._appends(name)
        fields = output_fields(layer.inherited, layer.columns, reserved, is_shapefile)
        for field in too_long_for_a_shapefile(layer) if is_shapefile else []:
            text = tr("Output {output}: a Shapefile cuts the text of “{field}” at {size} bytes. A GeoPackage keeps it.")
            self._log.warn(text.format(output=name, field=field, size=SHAPEFILE_TEXT_BYTES))
        self.aliases[name] = {field.name(): field.alias() for field in fields if field.alias()}
        with self._naming(name):
            if destination.file and not self._appends(name):
                self._drafts[name] = Draft(destination.file)
                self._drafts[name].write_layer(layer, fields, self._context, self._options(name), monitor)
            elif destination.provider == "memory":
                self._write_directly(name, layer, fields, monitor)
            else:
                self._waiting[name] = layer, fields

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        if self.wants(name):
            with self._naming(name):
                self._drafts[name] = Draft(Location(Path(self._destinations[name].uri)))
                write(self._drafts[name].path)

    def write_text(self, name: str, compose: Callable[[], str]) -> None:
        self.write_file(name, lambda path: path.write_text(compose(), encoding="utf-8"))

    def publish(self) -> None:
        """The steps that are hardest to take back come last. This cannot be cancelled."""
        files = [name for name, draft in self._drafts.items() if not draft.location.table]
        by_file: dict[object, list[str]] = {}
        for name, draft in self._drafts.items():
            if draft.location.table:
                by_file.setdefault(identity(draft.location.path), []).append(name)
        self.replaced = [draft.final for draft in self._drafts.values() if draft.final.path.exists()]
        with ExitStack() as undo:
            for name in sorted(files, key=lambda name: not is_device(self._drafts[name].location.path)):
                with self._naming(name):
                    publishing.move_files(self._drafts[name], undo)
            for name in filter(self._appends, self._waiting):
                self._append(name, undo)
            for names in by_file.values():
                with self._naming(names[0]):
                    publishing.copy_tables([self._drafts[name] for name in names], undo)
            for name in self._waiting.keys() - self.written.keys():
                with self._naming(name):
                    self._write_directly(name, *self._waiting[name], SILENT)
            undo.pop_all()
        for name, draft in self._drafts.items():
            draft.remove()
            self._announce(name, draft.source)

    def discard(self) -> None:
        """Remove what this run has begun to write."""
        loading = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion({key: loading[key] for key in loading.keys() - self.written.values()})
        for draft in self._drafts.values():
            draft.remove(keep_earlier=True)

    def _rehearse(self, name: str, with_empty_shape: bool = False) -> list[Location]:
        """Write a sample as the output will be written. Returns the places that QGIS would fill."""
        location, definition = self._destinations[name].file, self._algorithm.parameterDefinition(name)
        if location is None:
            return []
        if self._appends(name):
            publishing.check_holds_tables(location.path)
            known = [table.casefold() for table in tables(location.path)]
            if not known or (location.table and location.table.casefold() not in known):
                raise WriteError(tr("the layer to append to cannot be opened"))
            return [location]
        (publishing.check_holds_tables if location.table else publishing.check_replaceable)(location.path)
        draft = Draft(location)
        try:
            if definition.type() == "sink":
                sample = _sample(_SAMPLE_SHAPES.get(definition.dataType(), "Point (1 1)"), with_empty_shape)
                fields = output_fields([], sample.columns, set(), False)
                draft.write_layer(sample, fields, self._context, self._options(name), SILENT)
            places = [] if location.table else list(draft.moves.values())
        except WriteError as error:
            text = tr("this format cannot hold it ({reason}). Choose a GeoPackage")
            raise WriteError(text.format(reason=str(error).rstrip(". "))) from None
        finally:
            draft.remove()
        for place in places:
            publishing.check_replaceable(place)
        return [draft.final, *map(Location, places)]

    def _write_directly(self, name: str, layer: Layer, fields: QgsFields, monitor: Monitor) -> None:
        """To memory or a database. Newer QGIS would warn twice of each alias and comment, so those come later."""
        bare = QgsFields()
        for field in fields.toList():
            field.setAlias("")
            field.setComment("")
            bare.append(field)
        sink, self.written[name] = self._algorithm.parameterAsSink(
            self._parameters, name, self._context, bare, layer.wkb_type, layer.crs
        )
        if sink is None:
            raise WriteError("")
        fill(sink, layer, bare, monitor)
        scratch = self._context.temporaryLayerStore().mapLayer(self.written[name])
        for index, field in enumerate(fields) if scratch is not None else []:
            scratch.setFieldAlias(index, field.alias())

    def _append(self, name: str, undo: ExitStack) -> None:
        destination, remapping = self._destinations[name], self._parameters[name].remappingDefinition()
        with self._naming(name):
            publishing.append(*self._waiting[name], destination, remapping, self._context, undo)
        del self.aliases[name]  # the layer has fields of its own, which our styles do not fit
        self.replaced += [destination.location] if destination.location else []
        encoded = QgsProcessingUtils.encodeProviderKeyAndUri(destination.provider, destination.uri)
        self._announce(name, destination.uri if destination.provider == "ogr" else encoded)

    def _announce(self, name: str, source: str) -> None:
        self.written[name], value = source, self._parameters.get(name)
        definition = self._algorithm.parameterDefinition(name)
        if not isinstance(value, QgsProcessingOutputLayerDefinition) or definition.type() != "sink":
            return
        if value.destinationProject is not None:
            title, hint = value.destinationName or definition.description(), QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, name, hint)
            self._context.addLayerToLoadOnCompletion(source, details)

    def _appends(self, name: str) -> bool:
        value = self._parameters.get(name)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()

    def _options(self, name: str) -> dict[str, Any]:
        value = self._parameters.get(name)
        return dict(value.createOptions) if isinstance(value, QgsProcessingOutputLayerDefinition) else {}

    def _text(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return "" if is_null(value) else str(value)

    @contextmanager
    def _naming(self, name: str) -> Iterator[None]:
        """Turns a failure to write into an error that names the output."""
        try:
            yield
        except (OSError, WriteError, QgsProcessingException) as error:
            reason = (error.strerror if isinstance(error, OSError) else None) or str(error)
            text = tr("Output {output} cannot be written to {path}: {reason}.").format(
                output=name, path=self._destinations[name].label, reason=reason.rstrip(". ")
            )
            raise QgsProcessingException(f"{text} {_advice(error)}".strip()) from None


def _sample(wkt: str, with_empty_shape: bool) -> Layer:
    shapes = [QgsGeometry.fromWkt(wkt)] * 2 + [QgsGeometry()] * with_empty_shape
    values = {"whole": 1, "real": 0.5, "text": "a", "flag": True}
    columns = [Column(name, type(value), "", [value] * len(shapes)) for name, value in values.items()]
    kind = shapes[0].wkbType() if wkt else QgsWkbTypes.Type.NoGeometry
    return Layer(columns, kind, QgsCoordinateReferenceSystem("EPSG:4326" if wkt else ""), shapes)


def _advice(error: Exception) -> str:
    code = error.errno if isinstance(error, OSError) else None
    if code in (errno.ENOSPC, errno.EDQUOT):
        return tr("Make room on the disk, or choose another.")
    if code in (errno.ENOENT, errno.ENOTDIR):
        return tr("Choose a folder that exists.")
    if code in (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY) or "is locked" in str(error):
        return tr("Close the file wherever it is open, in QGIS too, or choose a place where you may write.")
    return tr("Choose another name.") if code == errno.EISDIR else ""
