"""A run's input layers, opened where the project may be touched."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsProcessing, QgsProperty

from ...layers.files import InputFile
from ...layers.reading import raster_files
from ...layers.reading.completeness import counts_exactly
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source
from .arguments import Arguments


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
        return inputs

    def as_accepted(self, arguments: Arguments) -> dict[str, Any]:
        """The parameters for QGIS's own check, which would refuse some files that have been opened here."""
        context, accepted = arguments.context, dict(arguments.parameters)
        for name in (*self.sources, *self.source_lists, *self.rasters):
            if not arguments.algorithm.parameterDefinition(name).checkValueIsAcceptable(accepted.get(name), context):
                accepted[name] = QgsProperty.fromExpression("NULL")
        return accepted

    def _source(self, arguments: Arguments, name: str, value: Any) -> Source:
        algorithm, context = arguments.algorithm, arguments.context
        features = algorithm.parameterAsSource({name: value}, name, context)
        if features is None:
            raise arguments.layer_error(name, arguments.plain(value))
        layer = algorithm.parameterAsVectorLayer({name: arguments.plain(value)}, name, context)
        files, mark = InputFile.of(layer), ("", ".", ",")[arguments.choice("DECIMAL_MARK")]
        title, file = files[0] if files else (features.sourceName(), None)
        title = title or algorithm.parameterDefinition(name).description()
        is_filtered = layer is None or bool(layer.subsetString()) or features.featureCount() != layer.featureCount()
        self.files += files
        source = Source.of_features(features, title, decimal_mark=mark, file=file, is_filtered=is_filtered)
        if layer is None:
            return source
        # A selection may hold features that a later filter hides.
        is_exact = counts_exactly(layer) and not getattr(value, "selectedFeaturesOnly", False)
        return replace(source, provider=layer.providerType(), has_exact_count=is_exact)

    def _take_rasters(self, arguments: Arguments, name: str, value: Any, as_one: bool) -> None:
        rasters, files = raster_files.rasters_of(value, arguments.context, as_one)
        if not rasters:
            raise arguments.layer_error(name, value)
        self.rasters.setdefault(name, []).extend(rasters)
        self.files += files
