"""One run of a tool: its input layers, its log and its outputs."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing

from ...i18n import tr
from ...layers.log import Log
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source
from ...layers.writing.outputs import Outputs
from ...ui.loading import style_on_load
from .arguments import Arguments
from .inputs import Inputs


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
