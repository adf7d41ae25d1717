"""One run of a tool: its parameter values, its log and its outputs."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
)

from ...i18n import tr
from ...layers.log import Log
from ...layers.reading.raster import Raster
from ...layers.reading.table import Source, is_null
from ...layers.writing.destinations import InputFile
from ...layers.writing.outputs import Outputs
from ...ui.loading import style_on_load


class Inputs:
    """The input layers, taken in a form that another thread may use."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.sources: dict[str, Source] = {}
        self.rasters: dict[str, Raster] = {}
        self.files: list[InputFile] = []
        mark = ("", ".", ",")[algorithm.parameterAsEnum(parameters, "DECIMAL_MARK", context)]
        for definition in algorithm.parameterDefinitions():
            name, value = definition.name(), parameters.get(definition.name())
            if definition.type() not in ("source", "raster") or is_null(value) or value == "":
                continue
            if definition.type() == "raster":
                layer = algorithm.parameterAsRasterLayer(parameters, name, context)
                if layer is None:
                    raise QgsProcessingException(algorithm.invalidRasterError(parameters, name))
                self.rasters[name] = Raster(layer.dataProvider().clone(), layer.crs(), layer.name())
                files = InputFile.of(layer)
            else:
                features = algorithm.parameterAsSource(parameters, name, context)
                if features is None:
                    raise QgsProcessingException(algorithm.invalidSourceError(parameters, name))
                if isinstance(value, QgsProcessingFeatureSourceDefinition):
                    value = value.source
                files = InputFile.of(algorithm.parameterAsVectorLayer({name: value}, name, context))
                title = files[0].layer_name if files else features.sourceName()
                self.sources[name] = Source(features, title or definition.description(), mark)
            self.files += files


class Call:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        inputs: Inputs,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.inputs = algorithm, parameters, context, inputs
        self.log = Log(feedback)
        self.monitor = self.log.monitor
        self.outputs = Outputs(algorithm, parameters, context)
        self.label = ""  # tells this run's layers from others in the project

    def has(self, name: str) -> bool:
        """Whether this tool has such a parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def source(self, name: str) -> Source:
        if name not in self.inputs.sources:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return self.inputs.sources[name]

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.has(name) else ""

    def required_text(self, name: str) -> str:
        if not self.text(name):
            raise self.error(name, tr("this is needed here, but is not set."))
        return self.text(name)

    def texts(self, name: str) -> list[str]:
        read = getattr(self.algorithm, "parameterAsStrings", None) or self.algorithm.parameterAsFields
        return [text for text in read(self.parameters, name, self.context) if text] if self.has(name) else []

    def optional_number(self, name: str) -> float | None:
        """QGIS itself would read an unset number as 0."""
        return self.number(name) if self.text(name).strip() else None

    def number(self, name: str) -> float:
        number = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        definition = self.algorithm.parameterDefinition(name)
        # A model's expressions reach a tool unchecked.
        if math.isnan(number) or not definition.minimum() <= number <= definition.maximum():
            raise self.error(name, tr("{value} is outside its range.").format(value=number))
        return number

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def title(self, name: str) -> str:
        """A parameter as both the dialog and a script know it."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def error(self, name: str, problem: str) -> QgsProcessingException:
        return QgsProcessingException(f"{self.title(name)}: {problem}")

    def style_outputs(self) -> None:
        style_on_load(self.algorithm, self.context, self.outputs.written, self.outputs.aliases, self.label)
