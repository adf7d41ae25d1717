"""One run of a tool: its input layers, its log and its outputs."""

from __future__ import annotations

from ...i18n import listed, tr
from ...layers.log import Log
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source
from ...layers.writing.outputs import Outputs
from ...ui.loading import style_on_load
from .arguments import Arguments
from .inputs import Inputs


class Call(Arguments):
    def __init__(self, arguments: Arguments, inputs: Inputs, log: Log) -> None:
        super().__init__(arguments.algorithm, arguments.parameters, arguments.context)
        self.inputs, self.log, self.monitor = inputs, log, log.monitor
        self.outputs = Outputs(self.algorithm, self.parameters, self.context, self.log)
        self.label = ""  # tells this run's layers from others in the project
        self.properties: dict[str, str] = {}  # for those layers

    def source(self, name: str) -> Source:
        if name not in self.inputs.sources:
            raise self.layer_error(name)
        return self.inputs.sources[name]

    def band(self, raster: Raster) -> int:
        """The one to read. Any others are named, with a warning unless the user chose."""
        band = self.whole("BAND") if self.has("BAND") else 1
        if not 1 <= band <= raster.band_count:
            raise self.error("BAND", tr("{value} is outside its range.").format(value=band))
        if raster.other_bands(band):
            text = tr("Of raster “{layer}”, only band {band} is read, and not these: {others}.")
            text = text.format(layer=raster.name, band=band, others=listed(raster.other_bands(band)))
            if self.given("BAND") is None:
                self.log.warn(text + " " + tr("If they belong together, add them up with the raster calculator first."))
            else:
                self.log.note(text)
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
