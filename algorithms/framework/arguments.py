"""The one checked way to a parameter's value.

QGIS reads "3km" as 0 or as the default, and "no" as yes, and a model's expressions reach a tool unchecked.
"""

from __future__ import annotations

import math
import re
from numbers import Real
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...i18n import tr
from ...layers.reading import kinds
from ...layers.reading.table import is_null

_NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_FLAGS = {**dict.fromkeys(("true", "yes", "on", "1"), True), **dict.fromkeys(("false", "no", "off", "0"), False)}


class Arguments:
    """The values that a tool was called with."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context

    def check(self) -> None:
        """Read every number, choice and flag, so that a mistake shows before the work, used or not."""
        readers = {"number": self.optional_number, "band": self.optional_number, "enum": self.choice}
        for definition in self.algorithm.parameterDefinitions():
            read = self.flag if definition.type() == "boolean" else readers.get(definition.type())
            if read:
                read(definition.name())

    def has(self, name: str) -> bool:
        """Whether this tool has such a parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> Any:
        """The value as it came, with an expression evaluated. None if it is not set."""
        return self.plain(self.parameters.get(name) if self.has(name) else None)

    def plain(self, value: Any) -> Any:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if is_null(value) or (isinstance(value, str) and not value.strip()) else value

    def layers(self, name: str) -> list[Any]:
        """Each value of a parameter for one layer or several."""
        value = self.given(name)
        return [] if value is None else list(value) if isinstance(value, (list, tuple)) else [value]

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.has(name) else ""

    def required_text(self, name: str) -> str:
        if not self.text(name):
            raise self._unset_error(name)
        return self.text(name)

    def texts(self, name: str) -> list[str]:
        read = getattr(self.algorithm, "parameterAsStrings", None) or self.algorithm.parameterAsFields
        return [text for text in read(self.parameters, name, self.context) if text] if self.has(name) else []

    def optional_number(self, name: str) -> float | None:
        value, definition = self.or_default(name), self.algorithm.parameterDefinition(name)
        if value is None:
            return None
        if not isinstance(value, Real) and not _NUMBER.fullmatch(str(value).strip()):
            problem = tr("“{value}” is not a number. Write digits only, with a point for decimals and no unit.")
            raise self.error(name, problem.format(value=value))
        number = float(value)
        is_limited = definition.type() == "number"
        if not math.isfinite(number) or (is_limited and not definition.minimum() <= number <= definition.maximum()):
            raise self.error(name, tr("{value} is outside its range.").format(value=value))
        return number

    def number(self, name: str) -> float:
        number = self.optional_number(name)
        if number is None:
            raise self._unset_error(name)
        return number

    def positive(self, name: str) -> float:
        if not self.number(name):
            raise self.error(name, tr("this must be above zero."))
        return self.number(name)

    def choice(self, name: str) -> int:
        """0 if the tool has no such parameter."""
        value = self.or_default(name)
        if value is None:
            return 0
        options = self.algorithm.parameterDefinition(name).options()
        if not _NUMBER.fullmatch(str(value).strip()) or float(value) not in range(len(options)):
            choices = "; ".join(f"{number}: {option}" for number, option in enumerate(options))
            problem = tr("“{value}” is not one of its choices. Give the number of one: {choices}.")
            raise self.error(name, problem.format(value=value, choices=choices))
        return int(float(value))

    def flag(self, name: str) -> bool:
        value = self.or_default(name)
        if value is None or isinstance(value, Real):
            return bool(value)
        if str(value).strip().lower() not in _FLAGS:
            raise self.error(name, tr("“{value}” is neither true nor false.").format(value=value))
        return _FLAGS[str(value).strip().lower()]

    def title(self, name: str) -> str:
        """A parameter as both the dialog and a script know it."""
        return f"“{self.algorithm.parameterDefinition(name).description()}” ({name})"

    def error(self, name: str, problem: str) -> QgsProcessingException:
        return QgsProcessingException(f"{self.title(name)}: {problem}")

    def layer_error(self, name: str, value: Any = None) -> QgsProcessingException:
        """For a layer that QGIS could not open as the parameter's kind. `value` is one of several."""
        value = self.given(name) if value is None else value
        definition, project = self.algorithm.parameterDefinition(name), self.context.project()
        wants_raster = definition.type() == "raster" or (
            definition.type() == "multilayer" and definition.layerType() == QgsProcessing.SourceType.TypeRaster
        )
        if isinstance(value, str) and project is not None:
            value = project.mapLayer(value) or next(iter(project.mapLayersByName(value)), value)
        if isinstance(value, QgsVectorLayer if wants_raster else QgsRasterLayer):
            return self.error(name, kinds.vector_for_raster() if wants_raster else kinds.raster_for_vector())
        source = value.source() if isinstance(value, QgsMapLayer) else str(value or "")
        problem = kinds.why_not_opened(source, wants_raster)
        if problem:
            return self.error(name, problem)
        describe = self.algorithm.invalidRasterError if wants_raster else self.algorithm.invalidSourceError
        return QgsProcessingException(describe({name: value}, name))

    def or_default(self, name: str) -> Any:
        value = self.given(name)
        if value is None and self.has(name):
            value = self.algorithm.parameterDefinition(name).defaultValue()
        return None if is_null(value) else value

    def _unset_error(self, name: str) -> QgsProcessingException:
        return self.error(name, tr("this is needed here, but is not set."))
