"""Plan from downloads."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.plan import DIALOG_GAP
from ..i18n import tr
from .demand_from_raster import DemandFromRaster
from .framework import hazard_parameters, parameters, road_parameters
from .framework.form import POINTS, POLYGONS, Form
from .framework.tool import START, Results, Tool
from .prepare_osm_roads import PrepareOsmRoads
from .solve_with_radius import SolveWithRadius
from .survival_from_return_periods import SurvivalFromReturnPeriods

if TYPE_CHECKING:
    from .framework.call import Call


class QuickPlan(Tool):
    stage = START

    def name(self) -> str:
        return "quickplan"

    def displayName(self) -> str:
        return tr("Plan from downloads")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Places facilities so that the most people can still be reached in time after a flood, straight from "
                "downloaded files: OpenStreetMap, a population raster and flood maps."
            ),
            tr(
                "It prepares the roads, turns the people near them into points, floods the roads and any sites that "
                "you give, and solves with a radius in minutes. Bridges stand above the water, the walk to the road "
                "counts, and a flooded facility serves nobody. Without candidate sites, new ones go only where no map "
                "floods them."
            ),
            tr(
                "A single flood map without a return period is a flood that happens for certain. Without any map, the "
                "plan is for an ordinary day. For other hazards and more choices, run the tools one by one."
            ),
        ]

    def define(self, form: Form) -> None:
        road_parameters.openstreetmap(form)
        form.raster("POPULATION", tr("Population raster"), tr("People per cell."), optional=True)
        form.advanced.layer("DEMAND", tr("Demand"), [POINTS, POLYGONS], tr("Instead of a raster."), optional=True)
        form.advanced.field("DEMAND_FIELD", tr("Demand field"), "DEMAND", tr("Without it, each feature counts 1."))
        hazard_parameters.flood_maps(form, optional=True)
        parameters.facility_count(form.optional)
        form.optional.number("MINUTES", tr("Longest journey (minutes)"), 30)
        parameters.existing_layer(form)
        parameters.candidate_layer(form)
        parameters.safe_ground(form, default=True)
        form.advanced.number(
            "CELL_SIZE",
            tr("Cell size (m)"),
            hint=tr("For the population. If it is not set, it grows with the journey, from 100 to 500 m."),
        )
        road_parameters.class_speeds(form)
        parameters.search_limits(form.optional, gap=DIALOG_GAP)
        parameters.plan_outputs(form, with_report=True)
        form.values("UPPER_BOUND", "OPTIMAL", "FACILITY_COUNT")

    def compute(self, call: Call) -> Results:
        from .planning.chain import Steps, plan_from_downloads

        steps = (PrepareOsmRoads, DemandFromRaster, SurvivalFromReturnPeriods, SolveWithRadius)
        return plan_from_downloads(call, Steps(*(step().create() for step in steps)))
