"""A run's input layers, opened where the project may be touched."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProperty

from ...layers.files import InputFile, Location
from ...layers.log import Log
from ...layers.reading import raster_files
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source
from .arguments import Arguments
from .vector_inputs import VectorInput


@dataclass
class Inputs:
    """The input layers by parameter, in a form that another thread may use."""

    sources: dict[str, Source] = field(default_factory=dict)
    rasters: dict[str, list[Raster]] = field(default_factory=dict)
    source_lists: dict[str, list[Source]] = field(default_factory=dict)
    files: list[InputFile] = field(default_factory=list)

    @classmethod
    def of(cls, arguments: Arguments) -> Inputs:
        arguments.check()
        inputs = cls()
        for definition in arguments.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "source" and arguments.given(name) is not None:
                inputs.sources[name] = inputs._source(arguments, name, arguments.parameters[name])
            elif kind == "multilayer" and definition.layerType() != QgsProcessing.SourceType.TypeRaster:
                inputs.source_lists[name] = [inputs._source(arguments, name, own) for own in arguments.layers(name)]
            elif kind in ("raster", "multilayer"):
                for value in arguments.layers(name):
                    inputs._take_rasters(arguments, name, value, as_one=kind == "raster")
            elif kind == "file" and arguments.text(name):
                path = Path(arguments.text(name))
                inputs.files.append(InputFile(path.name, Location(path)))
        return inputs

    def tell(self, log: Log) -> None:
        """Log how the files were understood, and what in them is not read."""
        for source in (*self.sources.values(), *(own for some in self.source_lists.values() for own in some)):
            source.tell(log)

    def as_accepted(self, arguments: Arguments) -> dict[str, Any]:
        """The parameters for QGIS's own check, which would refuse some files that have been opened here."""
        context, accepted = arguments.context, dict(arguments.parameters)
        for name in (*self.sources, *self.source_lists, *self.rasters):
            definition = arguments.algorithm.parameterDefinition(name)
            if not definition.checkValueIsAcceptable(accepted.get(name), context):
                accepted[name] = None if definition.type() == "multilayer" else QgsProperty.fromExpression("NULL")
        return accepted

    def _source(self, arguments: Arguments, name: str, value: Any) -> Source:
        given = VectorInput(arguments, name, value)
        source = given.source()
        self.files += given.files
        return source

    def _take_rasters(self, arguments: Arguments, name: str, value: Any, as_one: bool) -> None:
        rasters, files = raster_files.rasters_of(value, arguments.context, as_one)
        if not rasters:
            raise arguments.layer_error(name, value)
        self.rasters.setdefault(name, []).extend(rasters)
        self.files += files
