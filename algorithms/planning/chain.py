"""The run of “Plan from downloads”: roads, people and floods are prepared with every safe choice made."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.support.monitor import Monitor
from ...i18n import tr
from ...layers.hazards.floods import Floods
from ...layers.hazards.targets import Targets
from ...layers.network.ground import read_ground
from ...layers.network.purposes import check_floods
from ...layers.network.settings import PEOPLE, Question, Settings
from ...layers.reading import kinds
from ...layers.reading.table import Table
from ...layers.study.extents import extents_of
from ...layers.study.plans import Choices
from ...layers.study.study import Study
from ..framework import parameters
from ..framework.call import Call
from ..framework.tool import Results
from ..preparing import hazard_runs
from ..preparing.flood_maps import floods_of_call
from ..preparing.flood_series import flooded, flooded_sites
from ..preparing.osm_roads import prepared_roads
from ..preparing.residents import DISTRICT, residents
from . import reading, runs


def plan_from_downloads(call: Call) -> Results:
    question, monitor = reading.question_of(call, radius=call.positive("MINUTES")), call.monitor
    floods = floods_of_call(call, may_be_certain=True)
    with runs.naming(call):
        check_floods(question, floods.periods if floods else [])
    settings = _settings(call, question, floods)
    sources = {
        name: own.of_shapes([kinds.POLYGON] if name == "AREA" else kinds.SPOTS)
        for name, own in call.inputs.sources.items()
        if name != "INPUT"
    }
    area = sources["AREA"].read([settings.area_name_field], False, monitor.part(0, 0)) if "AREA" in sources else None

    prepared = prepared_roads(call, monitor.part(0, 0.1)).source()
    roads = Targets.of(
        hazard_runs.read_exposed(prepared, ["elevated"], True, monitor.part(0.1, 0.1)), monitor.part(0.1, 0.12)
    )
    sources.update(INPUT=prepared, DEMAND=residents(call, settings, roads, floods, area, monitor.part(0.12, 0.2)))
    if floods:
        is_bridge = np.array(roads.table.columns["elevated"]) == 1
        sources["INPUT"] = flooded(
            call, floods, roads, settings.threshold, is_bridge, True, monitor.part(0.2, 0.3)
        ).source()
        for name in sources.keys() & {"EXISTING", "CANDIDATES"}:
            sources[name] = flooded_sites(floods, sources[name], settings, monitor.part(0.3, 0.3))
    else:
        call.log.warn(tr("Without flood maps, every road stands: this plan is for an ordinary day."))

    origin = runs.origin_of(call)
    ground = read_ground(reading.request_of(call, settings, sources, floods), True, call.log, monitor.part(0.3, 0.45))
    found: list[Table] = []

    def extents(step: Monitor) -> Table | None:
        if floods and not found:
            found.append(extents_of(floods, ground, step))
        return found[0] if found else None

    return runs.ask_study(
        call, Study(ground, origin, extents, landmarks=runs.landmarks(call, ground)), question, Choices(), 0.45
    )


def _settings(call: Call, question: Question, floods: Floods | None) -> Settings:
    is_raster, given = "POPULATION" in call.inputs.rasters, reading.settings_of(call, question)
    if is_raster == ("DEMAND" in call.inputs.sources):
        raise call.error("POPULATION", tr("choose either this or {field}.").format(field=call.title("DEMAND")))
    if given.area_field and given.area_name_field:
        raise call.error(
            "AREA_FIELD",
            tr("set either this or {parameter}, not both.").format(parameter=call.title("AREA_NAME_FIELD")),
        )
    if call.outputs.wants("AREAS") and "DEMAND" not in call.inputs.sources:
        call.required_text("AREA_NAME_FIELD")
    for name in ("THRESHOLD", "SITE_THRESHOLD", "HORIZON") if floods else ():
        call.positive(name)
    settings = replace(
        given,
        probability_field="survival" if floods else "",
        demand_field="demand" if is_raster else given.demand_field,
        demand_name=given.demand_name or PEOPLE,
        area_field=DISTRICT if given.area_name_field else given.area_field,
        no_stop_field="no_stop",
        min_component=parameters.MIN_COMPONENT,
        site_survival=1,
        strategy=1,
        speed_field="speed",
        direction_field="direction",
        value_forward="forward",
        value_backward="backward",
        value_both="both",
        access=1,
        depth_field="depth" if floods else "",
    )
    reading.check_outputs(call, settings)
    return settings
