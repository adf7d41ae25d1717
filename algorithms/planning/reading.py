"""From a call's parameters to the problem that it poses."""

from __future__ import annotations

import math
from dataclasses import replace

from ...core.instance import Instance
from ...core.plan import DEFAULT_MEMORY_LIMIT, Limits
from ...i18n import tr
from ...layers.network import remarks
from ...layers.network.request import Disasters, Placing, Request, Roads, Spots
from ...layers.network.scene import Scene, read_scene
from ...layers.network.travel import Travel
from ..framework.call import Call
from ..framework.libraries import require_libraries


def roads(call: Call, *columns: str) -> Roads:
    copies_shapes = call.outputs.wants("UPGRADES") or call.outputs.wants("RANKING")
    copies_attributes = copies_shapes or call.outputs.wants("LINKS") or call.outputs.wants("DISCONNECTORS")
    joining = call.number("TOLERANCE"), call.flag("SPLIT_AT_CROSSINGS")
    return Roads(call.source("INPUT"), *joining, copies_attributes, columns, copies_shapes)


def scene_of(call: Call, *road_columns: str) -> Scene:
    """Fills the first 30 % of the progress bar. `road_columns` are further fields that the tool will need."""
    if call.outputs.wants("AREAS"):
        call.required_text("AREA_FIELD")
    if call.outputs.wants("CATCHMENTS"):
        require_libraries(("shapely", "shapely.ops"))
    scene = read_scene(_request(call, road_columns), call.log, call.monitor.part(0, 0.3))
    remarks.describe(scene, call.log)
    return scene


def scene_and_instance(call: Call, *road_columns: str) -> tuple[Scene, Instance]:
    """Fills the first 35 %."""
    scene = scene_of(call, *road_columns)
    memory_limit = call.number("MEMORY_LIMIT") if call.has("MEMORY_LIMIT") else DEFAULT_MEMORY_LIMIT
    return scene, Instance(scene.problem, memory_limit, call.monitor.part(0.3, 0.35))


def limits(call: Call) -> Limits:
    return Limits(call.number("GAP"), call.number("TIME_LIMIT"))


def _request(call: Call, road_columns: tuple[str, ...]) -> Request:
    radius, decays = call.optional_number("RADIUS"), call.choice("DECAY") == 1
    if decays and radius is None:
        raise call.error("DECAY", tr("this needs {parameter}.").format(parameter=call.title("RADIUS")))
    placing = Placing(
        call.context.transformContext(),
        to_nodes=call.choice("SNAP_TO") == 1,
        tolerance=call.optional_number("POINT_TOLERANCE"),
        no_stop_field=call.text("NO_STOP_FIELD"),
        least_component=call.number("MIN_COMPONENT"),
    )
    return Request(
        roads(call, *road_columns),
        _disasters(call),
        Spots(call.source("DEMAND"), call.text("DEMAND_FIELD"), (call.text("AREA_FIELD"),)),
        placing,
        _sites(call, "CANDIDATES", "CANDIDATE_SURVIVAL_FIELD", "CAPACITY_FIELD", "OPENING_COST_FIELD"),
        _sites(call, "EXISTING", "EXISTING_SURVIVAL_FIELD", "EXISTING_CAPACITY_FIELD"),
        radius,
        _travel(call, radius) if call.has("RADIUS") else Travel(),
        sites_fail=call.choice("SITE_SURVIVAL") == 1,
        on_safe_ground=call.flag("SAFE_GROUND"),
        decays=decays,
    )


def _disasters(call: Call) -> Disasters:
    further = call.texts("SCENARIO_FIELDS")
    first = call.required_text("PROBABILITY_FIELD") if further else call.text("PROBABILITY_FIELD")
    if not first and call.front is call:
        call.log.warn(
            tr("Without a {parameter}, every road stands: this result is for an ordinary day.").format(
                parameter=call.title("PROBABILITY_FIELD")
            )
        )
    return Disasters(
        [first, *further] if first else [],
        _weights(call, 1 + len(further)),
        call.choice("PROBABILITY_KIND"),
        call.optional_number("DEFAULT_PROBABILITY"),
    )


def _sites(call: Call, layer: str, survival_field: str, *further_fields: str) -> Spots | None:
    if layer in call.inputs.sources:
        return Spots(call.source(layer), call.text(survival_field), tuple(map(call.text, further_fields)))
    for field in filter(call.text, (survival_field, *further_fields)):
        raise call.error(field, tr("this needs the layer {layer}.").format(layer=call.title(layer)))
    return None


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
    if call.choice("ACCESS") == 1 and radius is not None and not travel.cost_field:
        travel = replace(travel, walk_speed=call.positive("WALK_SPEED"))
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
