"""Plan from downloads."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.plan import DIALOG_GAP
from ..i18n import tr
from .framework import hazard_parameters, parameters, road_parameters
from .framework.form import POINTS, POLYGONS, Form
from .framework.tool import START, Results, Tool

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
                "Places clinics, depots or shelters for a flood, straight from downloaded files: roads, people and "
                "flood maps."
            ),
            tr(
                "Services are for everyone who can still be reached during the flood. Shelters are for the people "
                "whose homes flood, and stand on ground that every map leaves dry."
            ),
            tr(
                "Bridges stand above the water, the walk to the road counts, and a flooded facility serves nobody. "
                "Without candidate sites, new ones go only where no map floods them."
            ),
            tr(
                "A single flood map without a return period is a flood that happens for certain. Without any map, the "
                "plan is for an ordinary day. For other hazards and more choices, run the tools one by one."
            ),
        ]

    def define(self, form: Form) -> None:
        more = form.advanced
        parameters.purpose(form.optional, default=0)
        parameters.facility_count(form.optional)
        form.optional.number("MINUTES", tr("Longest journey (minutes)"), 30)
        road_parameters.openstreetmap(form)
        form.raster("POPULATION", tr("People, as a raster (or as points, below)"), optional=True)
        form.layer("DEMAND", tr("People, as points or polygons"), [POINTS, POLYGONS], optional=True)
        form.field("DEMAND_FIELD", tr("Their number of people"), "DEMAND", tr("Without it, each feature counts 1."))
        hazard_parameters.flood_maps(form)
        parameters.existing_layer(form)
        parameters.candidate_layer(more)
        parameters.capacity(more)
        parameters.capacity_fields(more)
        more.layer(
            "AREA", tr("Area"), [POLYGONS], tr("Only its people count, and new sites lie inside."), optional=True
        )
        more.field("AREA_NAME_FIELD", tr("Name field of the area"), "AREA", tr("Its polygons are then the districts."))
        parameters.design_period(more)
        hazard_parameters.flood_options(more)
        hint = tr("A building in so much water is flooded.")
        more.optional.number("SITE_THRESHOLD", tr("Depth that floods a site (m)"), 0.1, hint)
        hint = tr("Otherwise no shelter stands where no flood map reaches.")
        more.optional.flag("OUTSIDE_IS_DRY", tr("Ground outside the maps is dry"), hint)
        hazard_parameters.cell_values(form)
        parameters.safe_ground(form, default=True)
        hazard_parameters.density(more)
        more.number(
            "CELL_SIZE",
            tr("Cell size (m)"),
            hint=tr("For the population. If it is not set, it grows with the journey, from 100 to 500 m."),
        )
        road_parameters.class_speeds(form)
        parameters.search_limits(form.optional, gap=DIALOG_GAP)
        parameters.plan_outputs(form, with_report=True)
        form.values("UPPER_BOUND", "OPTIMAL", "FACILITY_COUNT", "FLOODED_DEMAND", "DESIGN_DEMAND")

    def compute(self, call: Call) -> Results:
        from .planning.chain import plan_from_downloads

        return plan_from_downloads(call)
