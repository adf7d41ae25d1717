"""The run of “Plan from downloads”: four tools in a row, with every safe choice made."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
)

from ...i18n import amount, tr
from ...layers.reading import kinds
from ...layers.reading.return_periods import periods_in
from ...layers.reading.table import Source
from ..framework import parameters
from ..framework.call import Call
from ..framework.inputs import Inputs
from ..framework.tool import Results, Tool
from ..preparing.flood_series import return_periods

_METRES_PER_DEGREE = 111_000
_LEAST_MARGIN = 2_000  # metres around the roads in which people count
_CELL_PER_MINUTE, _CELL_RANGE = 8, (100, 500)  # metres: crossing half a cell on foot takes a sixteenth of the journey
_SAFE_CHOICES = {
    "STRATEGY": 1,
    "SPEED_FIELD": "speed",
    "DIRECTION_FIELD": "direction",
    **{f"VALUE_{way.upper()}": way for way in ("forward", "backward", "both")},
    "NO_STOP_FIELD": "no_stop",
    "MIN_COMPONENT": parameters.MIN_COMPONENT,
    "ACCESS": 1,
    "SITE_SURVIVAL": 1,
}
_SITE_FIELDS = {"EXISTING": "EXISTING_SURVIVAL_FIELD", "CANDIDATES": "CANDIDATE_SURVIVAL_FIELD"}


class Steps(NamedTuple):
    prepare: Tool
    populate: Tool
    flood: Tool
    solve: Tool


def plan_from_downloads(call: Call, steps: Steps) -> Results:
    given, minutes, flood = call.inputs, call.positive("MINUTES"), _flood_parameters(call)
    if ("POPULATION" in given.rasters) == ("DEMAND" in given.sources):
        raise call.error("POPULATION", tr("choose either this or {field}.").format(field=call.title("DEMAND")))
    if call.text("AREA_FIELD") and "DEMAND" not in given.sources:
        raise call.error("AREA_FIELD", tr("this needs the layer {layer}.").format(layer=call.title("DEMAND")))
    layers = {name: given.sources[name].of_shapes(kinds.SPOTS) for name in given.sources if name != "INPUT"}
    choices = {**_SAFE_CHOICES, "RADIUS": minutes, **_passed(call, "K", "GAP", "TIME_LIMIT", "SAFE_GROUND")}
    choices.update(_passed(call, "DEMAND_FIELD", "AREA_FIELD", "REPORT_TITLE", "HAZARD_NAME", "DEMAND_NAME"))
    if call.outputs.wants("AREAS"):
        call.required_text("AREA_FIELD")

    osm = call.source("INPUT")
    step = call.step(steps.prepare, _passed(call, "MODE", "SPEEDS", "LIMIT_SHARE"), Inputs({"INPUT": osm}), 0, 0.1)
    layers["INPUT"] = _result(step, osm.name)
    if "POPULATION" in given.rasters:
        layers["DEMAND"] = _people(call, steps.populate, layers["INPUT"], minutes)
        choices.update(DEMAND_FIELD="demand", DEMAND_NAME=choices["DEMAND_NAME"] or tr("people"))
    for name, field in {"INPUT": "PROBABILITY_FIELD", **_SITE_FIELDS}.items():
        if flood and name in layers:
            own = {"EXEMPT": '"elevated" = 1', "SPLIT": True} if name == "INPUT" else {}
            inputs = Inputs({"INPUT": layers[name]}, {"HAZARDS": given.rasters["HAZARDS"]})
            call.log.note(tr("Flooding “{layer}”:").format(layer=layers[name].name))
            step = call.step(steps.flood, {**flood, **own}, inputs, 0.2 if own else 0.3, 0.3)
            layers[name], choices[field] = _result(step, layers[name].name), "survival"
    if not flood:
        call.log.warn(tr("Without flood maps, every road stands: this plan is for an ordinary day."))

    step = call.step(steps.solve, choices, Inputs(layers), 0.3, 1)
    step.outputs = call.outputs
    results = step.algorithm.compute(step)
    call.label, call.properties = step.label, step.properties
    return {name: value for name, value in results.items() if call.algorithm.outputDefinition(name)}


def _passed(call: Call, *names: str) -> dict[str, Any]:
    """With this tool's defaults, which are not always the step's."""
    return {name: call.or_default(name) for name in names}


def _flood_parameters(call: Call) -> dict[str, Any]:
    """Empty without maps. The periods are checked now, before the long steps."""
    maps = call.inputs.rasters.get("HAZARDS", [])
    if not maps and not call.text("RETURN_PERIODS").strip():
        return {}
    is_certain = len(maps) == 1 and not call.text("RETURN_PERIODS").strip() and not periods_in(maps[0].name)
    if is_certain:
        call.log.note(
            tr("“{layer}” has no return period, so it is taken to happen for certain.").format(layer=maps[0].name)
        )
    periods = [1.0] if is_certain else return_periods(call)
    return {"RETURN_PERIODS": ",".join(map(repr, periods)), **_passed(call, "THRESHOLD", "HORIZON")}


def _result(step: Call, name: str) -> Source:
    """Run a step into a scratch layer, which lasts as long as the context."""
    step.algorithm.compute(step)
    layer = step.context.temporaryLayerStore().mapLayer(step.outputs.written["OUTPUT"])
    return Source.of_features(QgsProcessingFeatureSource(layer, step.context), name)


def _people(call: Call, tool: Tool, roads: Source, minutes: float) -> Source:
    """A raster is often of a whole country and the roads of one town, so only the people around the roads count."""
    degrees, margin = (
        QgsCoordinateReferenceSystem("EPSG:4326"),
        max(_LEAST_MARGIN, minutes * parameters.WALK_SPEED / 0.06),
    )
    transform = QgsCoordinateTransform(roads.crs, degrees, call.context.transformContext())
    box = transform.transformBoundingBox(roads.features.sourceExtent())  # type: ignore[union-attr]
    north = margin / _METRES_PER_DEGREE
    east = north / max(math.cos(math.radians(box.center().y())), 0.1)
    box = QgsRectangle(box.xMinimum() - east, box.yMinimum() - north, box.xMaximum() + east, box.yMaximum() + north)
    area, feature = QgsVectorLayer("Polygon?crs=EPSG:4326", roads.name, "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromRect(box))
    area.dataProvider().addFeature(feature)
    call.context.temporaryLayerStore().addMapLayer(area)
    text = tr("The population counts up to {distance} m around the rectangle that holds the roads.")
    call.log.note(text.format(distance=amount(margin)))

    size = call.optional_number("CELL_SIZE")
    size = min(max(_CELL_PER_MINUTE * minutes, _CELL_RANGE[0]), _CELL_RANGE[1]) if size is None else size
    rasters = call.inputs.rasters["POPULATION"]
    inputs = Inputs(
        {"AREA": Source.of_features(QgsProcessingFeatureSource(area, call.context), roads.name)}, {"RASTER": rasters}
    )
    return _result(call.step(tool, {"CELL_SIZE": size}, inputs, 0.1, 0.2), rasters[0].name)
