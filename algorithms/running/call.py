"""One run of a tool: its input layers, its log and its outputs."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ...i18n import tr
from ...layers.files import InputFile
from ...layers.log import Log
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source
from ...layers.writing.outputs import Outputs
from ...ui.loading import style_on_load
from .arguments import Arguments


class Inputs:
    """The input layers, taken in a form that another thread may use."""

    def __init__(self, arguments: Arguments) -> None:
        self.sources: dict[str, Source] = {}
        self.rasters: dict[str, Raster] = {}
        self.files: list[InputFile] = []
        arguments.check()
        for definition in arguments.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "source" and arguments.given(name) is not None:
                self._take_source(arguments, name)
            elif kind == "raster" and arguments.given(name) is not None:
                self._take_raster(arguments, name)

    def _take_source(self, arguments: Arguments, name: str) -> None:
        algorithm, context = arguments.algorithm, arguments.context
        features = algorithm.parameterAsSource(arguments.parameters, name, context)
        if features is None:
            raise arguments.layer_error(name)
        files = InputFile.of(algorithm.parameterAsVectorLayer({name: arguments.given(name)}, name, context))
        title, file = files[0] if files else (features.sourceName(), None)
        mark = ("", ".", ",")[arguments.choice("DECIMAL_MARK")]
        self.sources[name] = Source(features, title or algorithm.parameterDefinition(name).description(), mark, file)
        self.files += files

    def _take_raster(self, arguments: Arguments, name: str) -> None:
        layer = arguments.algorithm.parameterAsRasterLayer(arguments.parameters, name, arguments.context)
        if layer is None or not layer.isValid():
            raise arguments.layer_error(name)
        self.rasters[name] = Raster(layer)
        self.files += InputFile.of(layer)


class Call(Arguments):
    def __init__(self, arguments: Arguments, feedback: QgsProcessingFeedback, inputs: Inputs) -> None:
        super().__init__(arguments.algorithm, arguments.parameters, arguments.context)
        self.inputs, self.log = inputs, Log(feedback)
        self.monitor = self.log.monitor
        self.outputs = Outputs(self.algorithm, self.parameters, self.context, self.log)
        self.label = ""  # tells this run's layers from others in the project

    def source(self, name: str) -> Source:
        if name not in self.inputs.sources:
            raise self.layer_error(name)
        return self.inputs.sources[name]

    def whole(self, name: str) -> int:
        number = self.number(name)
        if number != int(number):
            text = tr("{parameter}: {value} is taken as {whole}.")
            self.log.warn(text.format(parameter=self.title(name), value=number, whole=int(number)))
        return int(number)

    def style_outputs(self) -> None:
        style_on_load(self.algorithm, self.context, self.outputs.written, self.outputs.aliases, self.label)
