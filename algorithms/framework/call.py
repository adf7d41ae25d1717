"""One run of a tool: its input layers, its log and its outputs."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsProcessing

from ...i18n import tr
from ...layers.files import InputFile
from ...layers.log import Log
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source
from ...layers.writing.outputs import Outputs
from ...ui.loading import style_on_load
from .arguments import Arguments


@dataclass
class Inputs:
    """The input layers by parameter, in a form that another thread may use."""

    sources: dict[str, Source] = field(default_factory=dict)
    rasters: dict[str, list[Raster]] = field(default_factory=dict)
    files: list[InputFile] = field(default_factory=list)

    @classmethod
    def of(cls, arguments: Arguments) -> Inputs:
        arguments.check()
        inputs = cls()
        for definition in arguments.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "source" and arguments.given(name) is not None:
                inputs._take_source(arguments, name)
            for value in arguments.layers(name) if kind in ("raster", "multilayer") else []:
                inputs._take_raster(arguments, name, value)
        return inputs

    def _take_source(self, arguments: Arguments, name: str) -> None:
        algorithm, context = arguments.algorithm, arguments.context
        features = algorithm.parameterAsSource(arguments.parameters, name, context)
        if features is None:
            raise arguments.layer_error(name)
        layer = algorithm.parameterAsVectorLayer({name: arguments.given(name)}, name, context)
        files, mark = InputFile.of(layer), ("", ".", ",")[arguments.choice("DECIMAL_MARK")]
        title, file = files[0] if files else (features.sourceName(), None)
        title = title or algorithm.parameterDefinition(name).description()
        is_filtered = layer is None or bool(layer.subsetString()) or features.featureCount() != layer.featureCount()
        self.sources[name] = Source(features, title, mark, file, is_filtered)
        self.files += files

    def _take_raster(self, arguments: Arguments, name: str, value: Any) -> None:
        layer = arguments.raster(value)
        if layer is None:
            raise arguments.layer_error(name, value)
        self.rasters.setdefault(name, []).append(Raster(layer))
        self.files += InputFile.of(layer)


class Call(Arguments):
    """`front` is the call that the user made, which is another if this one is a step of it."""

    def __init__(self, arguments: Arguments, inputs: Inputs, log: Log) -> None:
        super().__init__(arguments.algorithm, arguments.parameters, arguments.context)
        self.inputs, self.log, self.monitor, self.front = inputs, log, log.monitor, self
        self.outputs = Outputs(self.algorithm, self.parameters, self.context, self.log)
        self.label = ""  # tells this run's layers from others in the project
        self.properties: dict[str, str] = {}  # for those layers

    def step(self, tool: Any, parameters: dict[str, Any], inputs: Inputs, start: float, end: float) -> Call:
        """A call of another tool within this one, which fills the progress bar from `start` to `end`.

        Its OUTPUT, if it has one, is a scratch layer.
        """
        call = Call(
            Arguments(tool, {"OUTPUT": QgsProcessing.TEMPORARY_OUTPUT, **parameters}, self.context), inputs, self.log
        )
        call.front, call.monitor = self.front, self.monitor.part(start, end)
        return call

    def source(self, name: str) -> Source:
        if name not in self.inputs.sources:
            raise self.layer_error(name)
        return self.inputs.sources[name]

    def band(self, raster: Raster) -> int:
        band = self.whole("BAND") if self.has("BAND") else 1
        if not 1 <= band <= raster.band_count:
            raise self.error("BAND", tr("{value} is outside its range.").format(value=band))
        return band

    def whole(self, name: str) -> int:
        number = self.number(name)
        if number != int(number):
            text = tr("{parameter}: {value} is taken as {whole}.")
            self.log.warn(text.format(parameter=self.title(name), value=number, whole=int(number)))
        return int(number)

    def style_outputs(self) -> None:
        outputs = self.outputs
        style_on_load(self.algorithm, self.context, outputs.written, outputs.aliases, self.label, self.properties)
