"""From a call's parameters to the problem that it poses."""

from __future__ import annotations

import math
from dataclasses import replace

from ...core.plan import DEFAULT_MEMORY_LIMIT, Limits
from ...core.study import Study
from ...i18n import tr
from ...layers.network import remarks
from ...layers.network.scene import Request, Roads, Scene, read_scene
from ...layers.network.travel import Travel
from .call import Call


def roads(call: Call, *columns: str) -> Roads:
    copies_attributes = call.outputs.wants("LINKS") or call.outputs.wants("DISCONNECTORS")
    return Roads(
        call.source("INPUT"), call.number("TOLERANCE"), call.flag("SPLIT_AT_CROSSINGS"), copies_attributes, columns
    )


def scene_and_study(call: Call, *road_columns: str) -> tuple[Scene, Study]:
    """Fills the first 35 % of the progress bar. `road_columns` are further fields that the tool will need."""
    scene = read_scene(_request(call, road_columns), call.log, call.monitor.part(0, 0.3))
    remarks.describe(scene, call.log)
    memory_limit = call.number("MEMORY_LIMIT") if call.has("MEMORY_LIMIT") else DEFAULT_MEMORY_LIMIT
    return scene, Study(scene.problem, memory_limit, call.monitor.part(0.3, 0.35))


def limits(call: Call) -> Limits:
    return Limits(call.number("GAP"), call.number("TIME_LIMIT"))


def _request(call: Call, road_columns: tuple[str, ...]) -> Request:
    fields = [call.required_text("PROBABILITY_FIELD"), *call.texts("SCENARIO_FIELDS")]
    radius = call.optional_number("RADIUS")
    return Request(
        roads=roads(call, *road_columns),
        probability_fields=fields,
        weights=_weights(call, len(fields)),
        probability_kind=call.choice("PROBABILITY_KIND"),
        default_probability=call.optional_number("DEFAULT_PROBABILITY"),
        demand=call.source("DEMAND"),
        demand_field=call.text("DEMAND_FIELD"),
        snap_to_nodes=call.choice("SNAP_TO") == 1,
        point_tolerance=call.optional_number("POINT_TOLERANCE"),
        datums=call.context.transformContext(),
        candidates=call.inputs.sources.get("CANDIDATES"),
        existing=call.inputs.sources.get("EXISTING"),
        candidate_fields=(call.text("CAPACITY_FIELD"), call.text("OPENING_COST_FIELD")),
        existing_fields=(call.text("EXISTING_CAPACITY_FIELD"),),
        radius=radius,
        travel=_travel(call, radius) if call.has("RADIUS") else Travel(),
    )


def _travel(call: Call, radius: float | None) -> Travel:
    travel = Travel(
        cost_field=call.text("COST_FIELD"),
        by_time=call.choice("STRATEGY") == 1,
        speed_field=call.text("SPEED_FIELD"),
        default_speed=call.number("DEFAULT_SPEED"),
        direction_field=call.text("DIRECTION_FIELD"),
        direction_codes=tuple(call.text(name) for name in ("VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH")),
        default_direction=call.choice("DEFAULT_DIRECTION"),
    )
    if travel.by_time and not travel.cost_field and travel.default_speed == 0:
        raise call.error("DEFAULT_SPEED", tr("this must be above zero."))
    if radius is None and (travel.direction_field or travel.default_direction != Travel.default_direction):
        call.log.warn(tr("One-way streets count only with a radius. Set a very large one to respect them."))
        return replace(travel, direction_field="", default_direction=Travel.default_direction)
    return travel


def _weights(call: Call, count: int) -> list[float]:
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
    return [weight / sum(weights) for weight in weights]
