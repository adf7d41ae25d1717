"""From a call's parameters to its settings and its question."""

from __future__ import annotations

import math
from dataclasses import fields, replace
from typing import Any, TypeVar

from ...i18n import tr
from ...layers.hazards.floods import Floods
from ...layers.network.ground import Ground, read_ground
from ...layers.network.request import Request
from ...layers.network.settings import PEOPLE, Question, Settings
from ...layers.reading.table import Source
from ..framework.call import Call
from ..framework.libraries import require_libraries

Record = TypeVar("Record", Settings, Question)

_LAYER_OF = {
    "DEMAND": ("DEMAND_FIELD", "AREA_FIELD"),
    "CANDIDATES": ("CANDIDATE_SURVIVAL_FIELD", "CAPACITY_FIELD", "OPENING_COST_FIELD"),
    "EXISTING": ("EXISTING_SURVIVAL_FIELD", "EXISTING_CAPACITY_FIELD"),
    "AREA": ("AREA_NAME_FIELD",),
}
_GROUPS = 1


def filled(call: Call, record: Record) -> Record:
    """With the value of each parameter that the tool has and that is set."""
    values: dict[str, Any] = {}
    for field in fields(record):
        name = field.name.upper()
        if name in ("METHOD", "SCENARIO_WEIGHTS") or call.or_default(name) is None:
            continue  # those two mean different things to different tools
        kind, is_whole = call.algorithm.parameterDefinition(name).type(), "int" in str(field.type)
        read = {"enum": call.choice, "boolean": call.flag, "number": call.whole if is_whole else call.number}
        values[field.name] = tuple(call.texts(name)) if name == "SCENARIO_FIELDS" else read.get(kind, call.text)(name)
    return replace(record, **values)


def question_of(call: Call, **fixed: Any) -> Question:
    return replace(filled(call, Question()), **fixed)


def settings_of(call: Call, question: Question) -> Settings:
    settings = filled(call, Settings())
    for layer, names in _LAYER_OF.items():
        for name in filter(call.text, names if layer not in call.inputs.sources else ()):
            if name != "DEMAND_FIELD":  # QGIS's dialog may leave it behind
                raise call.error(name, tr("this needs the layer {layer}.").format(layer=call.title(layer)))
    if settings.decay and question.radius is None:
        raise call.error("DECAY", tr("this needs {parameter}.").format(parameter=call.title("RADIUS")))
    if settings.scenario_fields:
        call.required_text("PROBABILITY_FIELD")
    if call.has("PROBABILITY_FIELD") and not settings.probability_field:
        text = tr("Without a {parameter}, every road stands: this result is for an ordinary day.")
        call.log.warn(text.format(parameter=call.title("PROBABILITY_FIELD")))
    if settings.strategy and not settings.cost_field:
        call.positive("DEFAULT_SPEED")
    if settings.access and question.radius is not None and not settings.cost_field:
        call.positive("WALK_SPEED")
    if question.radius is None and (
        settings.direction_field or settings.default_direction != Settings.default_direction
    ):
        call.log.warn(tr("One-way streets count only with a radius. Set a very large one to respect them."))
    group_field = call.required_text("GROUP_FIELD") if settings.dependency == _GROUPS else ""
    word = PEOPLE if settings.demand_name.strip().casefold() == tr("people") else settings.demand_name
    return replace(
        settings,
        demand_name=word,
        scenario_weights=_weights(call, 1 + len(settings.scenario_fields)),
        group_field=group_field,
    )


def check_outputs(call: Call, settings: Settings) -> None:
    """Those that need more than the run itself."""
    if call.outputs.wants("AREAS") and not settings.area_field:
        if call.has("AREA_FIELD"):
            call.required_text("AREA_FIELD")
        raise call.error("AREAS", tr("this study has no areas. Make it with an area field."))
    if call.outputs.wants("CATCHMENTS"):
        require_libraries(("shapely", "shapely.ops"))


def request_of(call: Call, settings: Settings, sources: dict[str, Source], floods: Floods | None = None) -> Request:
    copies_shapes = any(map(call.outputs.wants, ("STUDY", "UPGRADES", "RANKING")))
    copies_attributes = copies_shapes or any(map(call.outputs.wants, ("LINKS", "DISCONNECTORS", "REPORT")))
    return Request(settings, sources, call.context.transformContext(), floods, copies_attributes, copies_shapes)


def ground_of(call: Call, question: Question) -> Ground:
    """Of a tool that takes prepared layers. Fills the first 30 % of the progress bar."""
    settings = settings_of(call, question)
    check_outputs(call, settings)
    sources = {**call.inputs.sources, **{name: call.source(name) for name in ("INPUT", "DEMAND")}}
    return read_ground(
        request_of(call, settings, sources), question.radius is not None, call.log, call.monitor.part(0, 0.3)
    )


def _weights(call: Call, count: int) -> tuple[float, ...]:
    text = call.text("SCENARIO_WEIGHTS").strip()
    try:
        weights = [float(part) for part in text.split(",")] if text else [1.0] * count
    except ValueError:
        weights = []
    if len(weights) != count or not all(0 <= weight < math.inf for weight in weights) or not any(weights):
        problem = tr(
            "“{text}” does not fit. Give one weight for each disaster ({count} here), separated by commas, with a "
            "point for decimals, none negative and not all zero."
        )
        raise call.error("SCENARIO_WEIGHTS", problem.format(text=text, count=count))
    return tuple(weight / sum(weights) for weight in weights)
