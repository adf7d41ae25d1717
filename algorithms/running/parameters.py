"""The parameter groups that tools share."""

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
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.plan import DEFAULT_GAP, DEFAULT_MEMORY_LIMIT, DEFAULT_TIME_LIMIT
from ...i18n import tr

LINES = QgsProcessing.SourceType.TypeVectorLine
POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_SHAPE = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

_MOST_FACILITIES = 100_000


class Form:
    """Adds parameters to a tool, each with the form's `flags`."""

    def __init__(self, tool: QgsProcessingAlgorithm, *flags: Any) -> None:
        self.tool, self._flags = tool, flags

    @property
    def advanced(self) -> Form:
        return Form(self.tool, *self._flags, QgsProcessingParameterDefinition.Flag.FlagAdvanced)

    @property
    def optional(self) -> Form:
        """The modeler calls a model invalid if it lacks a parameter that is not optional, default or not."""
        return Form(self.tool, *self._flags, QgsProcessingParameterDefinition.Flag.FlagOptional)

    def add(self, parameter: QgsProcessingParameterDefinition, hint: str = "") -> None:
        for flag in self._flags:
            parameter.setFlags(parameter.flags() | flag)
        parameter.setHelp(hint)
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

    def choice(self, name: str, label: str, options: list[str], hint: str = "", *, default: int = 0) -> None:
        self.add(QgsProcessingParameterEnum(name, label, options, defaultValue=default), hint)

    def text(self, name: str, label: str, hint: str = "") -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True), hint)

    def sink(self, name: str, label: str, kind: Any, hint: str = "", *, by_default: bool = True) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), hint)

    def file(self, name: str, label: str, file_filter: str, hint: str = "") -> None:
        self.add(QgsProcessingParameterFileDestination(name, label, file_filter, None, True, False), hint)

    def values(self, *names: str) -> None:
        """Declare results that a model can pass on."""
        labels = {
            "EXPECTED_DEMAND": tr("Expected demand served"),
            "TOTAL_DEMAND": tr("Total demand"),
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


def roads(form: Form) -> None:
    form.layer("INPUT", tr("Roads"), [LINES])


def joining(form: Form) -> None:
    form.advanced.number(
        "TOLERANCE",
        tr("Joining tolerance (m)"),
        0.01,
        tr("Lines join where they share a vertex within this distance, and a dead end this near a line joins it."),
    )
    form.advanced.add(
        QgsProcessingParameterBoolean("SPLIT_AT_CROSSINGS", tr("Join lines wherever they cross"), False),
        tr("Otherwise lines that cross without a shared vertex are an overpass."),
    )


def decimal_mark(form: Form) -> None:
    form.advanced.optional.choice(
        "DECIMAL_MARK",
        tr("Decimal mark in text fields"),
        [tr("Tell from the values"), tr("Point (1,200.5)"), tr("Comma (1.200,5)")],
        tr("Needed only where numbers are stored as text and could be read both ways."),
    )


def network_and_demand(form: Form) -> None:
    roads(form)
    form.field(
        "PROBABILITY_FIELD",
        tr("Probability field"),
        "INPUT",
        tr("Each road's chance of staying open, or of failing. “Estimate link survival from a hazard” can make one."),
        optional=False,
    )
    form.choice(
        "PROBABILITY_KIND",
        tr("The field holds"),
        [tr("Survival, 0 to 1"), tr("Failure, 0 to 1"), tr("Survival in %"), tr("Failure in %")],
    )
    form.number(
        "DEFAULT_PROBABILITY",
        tr("Survival where the field is empty"),
        hint=tr("From 0 to 1. If it is not set, an empty value is an error."),
        most=1,
    )
    form.layer("DEMAND", tr("Demand"), [POINTS, POLYGONS], tr("The people or places to reach."))
    form.field("DEMAND_FIELD", tr("Demand field"), "DEMAND", tr("Without it, each feature counts 1."))
    joining(form)
    form.advanced.choice(
        "SNAP_TO",
        tr("Put demand and sites on"),
        [tr("The nearest point of the nearest road"), tr("The nearest junction or line end")],
        tr("The way from a point to the road costs nothing."),
    )
    form.advanced.number(
        "POINT_TOLERANCE",
        tr("Greatest distance to the roads"),
        hint=tr("In metres. Demand that is farther away stays uncovered, and sites that far are left out."),
    )
    decimal_mark(form)


def facility_count(form: Form, default: int | None = 3) -> None:
    form.number(
        "K",
        tr("Number of new facilities"),
        default,
        tr("At most this many. Sites that add nothing are not opened."),
        most=_MOST_FACILITIES,
        whole=True,
    )


def candidates(form: Form) -> None:
    form.layer(
        "CANDIDATES",
        tr("Candidate sites"),
        [POINTS, POLYGONS],
        tr("Without them, every junction, line end and demand location is a candidate."),
        optional=True,
    )


def existing(form: Form, optional: bool = True) -> None:
    hint = tr("Always open, and not counted as new.") if optional else ""
    form.layer("EXISTING", tr("Existing facilities"), [POINTS, POLYGONS], hint, optional=optional)


def radius(form: Form, default: float | None) -> None:
    form.number(
        "RADIUS",
        tr("Radius (m, or minutes for the fastest path)"),
        default,
        tr("The longest route from a facility to demand that counts. With a cost field, it is in that field's unit."),
    )
    more = form.advanced
    more.field(
        "COST_FIELD",
        tr("Cost field"),
        "INPUT",
        tr("The cost of a whole feature, spread over its pieces by length. It replaces length and time."),
    )
    more.choice("STRATEGY", tr("Path type"), [tr("Shortest"), tr("Fastest")])
    more.field("SPEED_FIELD", tr("Speed field (km/h)"), "INPUT")
    more.number("DEFAULT_SPEED", tr("Default speed (km/h)"), 50)
    more.field("DIRECTION_FIELD", tr("Direction field"), "INPUT", tr("Travel runs from the facility to the demand."))
    more.text("VALUE_FORWARD", tr("Value for forward direction"))
    more.text("VALUE_BACKWARD", tr("Value for backward direction"))
    more.text("VALUE_BOTH", tr("Value for both directions"))
    directions = [tr("Forward direction"), tr("Backward direction"), tr("Both directions")]
    more.choice("DEFAULT_DIRECTION", tr("Default direction"), directions, default=2)


def scenarios(form: Form) -> None:
    form.advanced.field(
        "SCENARIO_FIELDS",
        tr("Probability fields of further disasters"),
        "INPUT",
        tr("One field for each alternative disaster, of the same kind as the probability field."),
        several=True,
    )
    form.advanced.text(
        "SCENARIO_WEIGHTS",
        tr("Weights of the disasters"),
        tr("Separated by commas, the probability field's first, such as 3, 1. Equal if left empty."),
    )


def search_limits(form: Form) -> None:
    form.advanced.number(
        "GAP",
        tr("Accepted gap (%)"),
        DEFAULT_GAP,
        tr("The search stops once the plan is proven this close to the best. 0 asks for the optimum."),
        most=100,
    )
    form.advanced.number(
        "TIME_LIMIT",
        tr("Time limit (s)"),
        DEFAULT_TIME_LIMIT,
        tr("For the search that follows the first plan. The best plan so far is returned with its bound."),
    )


def memory_limit(form: Form) -> None:
    form.advanced.optional.number(
        "MEMORY_LIMIT",
        tr("Memory limit (MB)"),
        DEFAULT_MEMORY_LIMIT,
        tr("A job whose table of sites and demand would need more is refused early."),
        least=1,
    )


def report(form: Form) -> None:
    form.file("REPORT", tr("Report"), tr("HTML files") + " (*.html)", tr("One page that needs no other file."))


def plan_outputs(form: Form) -> None:
    form.sink("FACILITIES", tr("Facilities"), POINTS)
    form.sink("COVERAGE", tr("Coverage of demand"), ANY_SHAPE)
    form.sink("LINKS", tr("Coverage of roads"), LINES)
    form.sink("CURVE", tr("Coverage by number of facilities"), TABLE, by_default=False)
    report(form)
    form.values("EXPECTED_DEMAND", "TOTAL_DEMAND")


def model_help() -> str:
    return tr(
        "The disaster has one severity, and each road fails once the severity passes what it can bear. So weak roads "
        "fail together, and a route is as reliable as its weakest road. Expected demand is the demand that can "
        "still be reached, averaged over all severities."
    )
