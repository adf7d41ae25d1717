"""The outputs of one run: tried before the work, written as drafts, and put in place together or not at all."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...core.support.monitor import Monitor
from ...i18n import tr
from ..files import InputFile, Location, identity
from ..log import Log
from ..reading.table import is_null
from ..secrets import markup_without_secrets
from . import publishing, rehearsal
from .attributes import prepared
from .columns import without_labels
from .destinations import Destination
from .drafts import Draft, is_device
from .failures import WriteError, explained
from .guards import Guards, UsedLayer, places_of
from .sinks import Layer, fill
from .table_drafts import PostgisDraft, TableDraft, entrusted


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
        self._tables: dict[str, TableDraft] = {}
        self._appended: dict[str, tuple[Layer, QgsFields]] = {}
        self._destinations: dict[str, Destination] = {}
        self._guards = Guards()
        for definition in algorithm.destinationParameterDefinitions():
            name, text = definition.name(), self._text(definition.name())
            with explained(name, text):
                if text and definition.type() == "sink":
                    self._destinations[name] = Destination.of_layer(text, self._appends(name))
                elif text:
                    path = algorithm.parameterAsFileOutput(parameters, name, context)
                    self._destinations[name] = Destination.of_file(path)

    def wants(self, name: str) -> bool:
        return name in self._destinations

    def check(self, inputs: Sequence[InputFile], layers: Sequence[UsedLayer] = ()) -> None:
        """Fail if an output cannot be written, or would replace an input, another output or a layer being edited."""
        self._guards = Guards(inputs, layers)
        for name, destination in self._destinations.items():
            with self._naming(name):
                places = places_of(destination)
            self._guards.claim(name, destination, places)
            filled = self._rehearse(name)
            if filled:
                self._guards.claim(name, destination, filled)

    def check_rows_without_shape(self, name: str) -> None:
        """For a tool that has found that it must copy features without a geometry, which some formats drop."""
        if self.wants(name) and self._destinations[name].file:
            self._rehearse(name, with_empty_shape=True)

    def write_layer(self, name: str, build: Callable[[], Layer], monitor: Monitor) -> None:
        if not self.wants(name):
            return
        destination = self._destinations[name]
        layer, fields = prepared(build(), destination, name, self._log)
        self.aliases[name] = {field.name(): field.alias() for field in fields if field.alias()}
        with self._naming(name):
            if destination.appends:
                self._appended[name] = layer, fields
            elif destination.file:
                self._drafts[name] = Draft.of(destination)
                self._drafts[name].write_layer(layer, fields, self._context, self._options(name), monitor)
            elif destination.is_database:
                self._tables[name] = TableDraft.of(destination, self._options(name))
                for option in self._tables[name].unmet_options(layer):
                    text = tr(
                        "Output {output} keeps its own CRS and kind of shapes. Its option “{option}” is not used."
                    )
                    self._log.warn(text.format(output=name, option=option))
                self._tables[name].write_layer(layer, fields, monitor)
            else:
                self._write_to_memory(name, layer, fields, monitor)

    def write_file(self, name: str, write: Callable[[Path], object]) -> None:
        if self.wants(name):
            with self._naming(name):
                self._drafts[name] = Draft.of(self._destinations[name])
                self._drafts[name].write_file(write)

    def write_text(self, name: str, compose: Callable[[], str]) -> None:
        self.write_file(name, lambda path: path.write_text(markup_without_secrets(compose()), encoding="utf-8"))

    def publish(self) -> None:
        """The steps that are hardest to take back come last. This cannot be cancelled."""
        self._guards.check_edits()
        files = [name for name, draft in self._drafts.items() if not draft.location.table]
        by_file: dict[object, list[str]] = {}
        for name, draft in self._drafts.items():
            if draft.location.table:
                by_file.setdefault(identity(draft.location.path), []).append(name)
        self.replaced = [draft.final for draft in self._drafts.values() if draft.final.path.exists()]
        renamed = [name for name, table in self._tables.items() if isinstance(table, PostgisDraft)]
        with ExitStack() as undo:
            for name in sorted(files, key=lambda name: not is_device(self._drafts[name].location.path)):
                with self._naming(name):
                    publishing.move_files(self._drafts[name], undo)
            self._publish_tables(renamed, undo)
            for name in self._appended:
                self._append(name, undo)
            for names in by_file.values():
                with self._naming(names[0]):
                    publishing.copy_tables([self._drafts[name] for name in names], undo)
            self._publish_tables([name for name in self._tables if name not in renamed], undo)
            undo.pop_all()
        self._remove_drafts(keep_earlier=False)
        for name in (*self._drafts, *self._tables):
            self._announce(name, (self._drafts.get(name) or self._tables[name]).source)

    def results(self) -> dict[str, str]:
        """`written` without passwords, since QGIS prints a tool's results."""
        return {
            name: entrusted(own) if self._destinations[name].is_database else own for name, own in self.written.items()
        }

    def discard(self) -> None:
        """Remove what this run has begun to write."""
        loading = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion({key: loading[key] for key in loading.keys() - self.written.values()})
        self._remove_drafts(keep_earlier=True)

    def _remove_drafts(self, keep_earlier: bool) -> None:
        for draft in self._drafts.values():
            draft.remove(keep_earlier)
        for name, table in self._tables.items():
            try:
                table.remove(keep_earlier)
            except WriteError as error:
                text = tr("Output {output}: the spare table “{table}…” is left in the database ({reason}). Drop it.")
                self._log.warn(text.format(output=name, table=table.spare_name, reason=error))

    def _rehearse(self, name: str, with_empty_shape: bool = False) -> list[Location]:
        definition = self._algorithm.parameterDefinition(name)
        sample = rehearsal.sample(definition.dataType(), with_empty_shape) if definition.type() == "sink" else None
        with self._naming(name):
            return rehearsal.rehearse(self._destinations[name], sample, self._context, self._options(name))

    def _publish_tables(self, names: list[str], undo: ExitStack) -> None:
        for name in names:
            with self._naming(name):
                self._tables[name].publish(undo)

    def _write_to_memory(self, name: str, layer: Layer, fields: QgsFields, monitor: Monitor) -> None:
        bare = without_labels(fields)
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
            publishing.append(*self._appended[name], destination, remapping, self._context, undo)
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

    def _naming(self, name: str) -> AbstractContextManager[None]:
        return explained(name, self._destinations[name].label)
