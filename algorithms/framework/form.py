"""Short calls that add parameters to a tool."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...i18n import tr

LINES = QgsProcessing.SourceType.TypeVectorLine
POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_SHAPE = QgsProcessing.SourceType.TypeVectorAnyGeometry
RASTERS = QgsProcessing.SourceType.TypeRaster
TABLE = QgsProcessing.SourceType.TypeVector


class Form:
    """Adds parameters to a tool, each with the form's `flags`."""

    def __init__(self, tool: QgsProcessingAlgorithm, *flags: Any, start: Any = None) -> None:
        self.tool, self._flags, self._start = tool, flags, start

    @property
    def advanced(self) -> Form:
        return Form(self.tool, *self._flags, QgsProcessingParameterDefinition.Flag.FlagAdvanced)

    @property
    def optional(self) -> Form:
        """The modeler calls a model invalid if it lacks a parameter that is not optional, default or not."""
        return Form(self.tool, *self._flags, QgsProcessingParameterDefinition.Flag.FlagOptional)

    @property
    def hidden(self) -> Form:
        return Form(self.tool, *self._flags, QgsProcessingParameterDefinition.Flag.FlagHidden)

    def starting_at(self, value: Any) -> Form:
        """The dialog starts on `value`, while scripts and models keep the default."""
        return Form(self.tool, *self._flags, start=value)

    def add(self, parameter: QgsProcessingParameterDefinition, hint: str = "") -> None:
        for flag in self._flags:
            parameter.setFlags(parameter.flags() | flag)
        parameter.setHelp(hint)
        if self._start is not None:
            parameter.setGuiDefaultValueOverride(self._start)
        self.tool.addParameter(parameter)

    def layer(self, name: str, label: str, kinds: Sequence[Any], hint: str = "", *, optional: bool = False) -> None:
        self.add(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), hint)

    def field(
        self, name: str, label: str, layer: str, hint: str = "", *, optional: bool = True, several: bool = False
    ) -> None:
        self.add(QgsProcessingParameterField(name, label, None, layer, allowMultiple=several, optional=optional), hint)

    def number(
        self,
        name: str,
        label: str,
        default: float | None = None,
        hint: str = "",
        *,
        least: float = 0,
        most: float = sys.float_info.max,
        whole: bool = False,
        required: bool = False,
    ) -> None:
        """Without a default the number is optional, unless it is `required`."""
        kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
        optional = default is None and not required
        self.add(QgsProcessingParameterNumber(name, label, kind, default, optional, least, most), hint)

    def choice(self, name: str, label: str, options: list[str], hint: str = "", *, default: int | None = 0) -> None:
        self.add(QgsProcessingParameterEnum(name, label, options, defaultValue=default), hint)

    def flag(self, name: str, label: str, hint: str = "", *, default: bool = False) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default), hint)

    def raster(self, name: str, label: str, hint: str = "", *, optional: bool = False) -> None:
        self.add(QgsProcessingParameterRasterLayer(name, label, optional=optional), hint)

    def layers(self, name: str, label: str, kind: Any, hint: str = "") -> None:
        self.add(QgsProcessingParameterMultipleLayers(name, label, kind, optional=True), hint)

    def band(self, raster: str) -> None:
        self.add(QgsProcessingParameterBand("BAND", tr("Band"), 1, raster, optional=True))

    def expression(self, name: str, label: str, layer: str, hint: str = "") -> None:
        self.add(QgsProcessingParameterExpression(name, label, None, layer, optional=True), hint)

    def only_sink(self, label: str, kind: Any) -> None:
        self.add(QgsProcessingParameterFeatureSink("OUTPUT", label, kind))

    def text(self, name: str, label: str, hint: str = "") -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True), hint)

    def sink(self, name: str, label: str, kind: Any, hint: str = "", *, by_default: bool = True) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), hint)

    def input_file(self, name: str, label: str, file_filter: str) -> None:
        self.add(QgsProcessingParameterFile(name, label, fileFilter=file_filter))

    def file(self, name: str, label: str, file_filter: str, hint: str = "", *, by_default: bool = False) -> None:
        self.add(QgsProcessingParameterFileDestination(name, label, file_filter, None, True, by_default), hint)

    def values(self, *names: str) -> None:
        """Declare results that a model can pass on."""
        labels = {
            "EXPECTED_DEMAND": tr("Expected demand served"),
            "TOTAL_DEMAND": tr("Total demand"),
            "BASE_DEMAND": tr("Expected demand served by the existing facilities alone"),
            "INTACT_DEMAND": tr("Demand served while all roads stand"),
            "FLOODED_DEMAND": tr("Demand whose homes the named flood reaches"),
            "DESIGN_DEMAND": tr("Demand served in the named flood"),
            "UPPER_BOUND": tr("Proven upper bound"),
            "LOWER_BOUND": tr("Proven lower bound on the cost"),
            "TOTAL_COST": tr("Total cost"),
            "OPTIMAL": tr("Proven optimal"),
            "FACILITY_COUNT": tr("Number of new facilities"),
            "COMPONENT_COUNT": tr("Number of components"),
            "PROBLEM_COUNT": tr("Number of problems"),
            "STANDARD_ERROR": tr("Standard error"),
            "SCENARIO_DEMANDS": tr("Expected demand in each disaster, separated by commas"),
        }
        kinds = {"OPTIMAL": QgsProcessingOutputBoolean, "SCENARIO_DEMANDS": QgsProcessingOutputString}
        for name in names:
            self.tool.addOutput(kinds.get(name, QgsProcessingOutputNumber)(name, labels[name]))
