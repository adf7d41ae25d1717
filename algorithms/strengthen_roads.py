"""Strengthen roads on a budget."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import parameters
from .framework.form import ANY_SHAPE, LINES, POINTS, TABLE, Form
from .framework.tool import STRENGTHEN, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class StrengthenRoads(Tool):
    stage = STRENGTHEN

    def name(self) -> str:
        return "strengthenroads"

    def displayName(self) -> str:
        return tr("Strengthen roads on a budget")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses the roads to raise or reinforce, so that the existing facilities can still reach the most "
                "demand after a disaster: within the radius, or without one however long the route. It finds whole "
                "corridors, in which no single road would help."
            ),
            parameters.model_help(),
            tr(
                "A strengthened feature survives for certain, and is paid for whole. On roads that a hazard tool has "
                "cut, that is only the wet stretch. A facility that can fail stays as exposed as it was."
            ),
            tr(
                "The plan comes with a proven bound that no plan can beat. The ranking gives what each road gains by "
                "itself."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.network_and_demand(form)
        parameters.existing(form, optional=False)
        hint = tr("In the unit of the costs. Without any, metres of road, which count more under deep water.")
        form.starting_at(1000).number("BUDGET", tr("Budget"), hint=hint, required=True)
        hint = tr("For a whole feature. Where it is empty, the road cannot be strengthened. Without it, the length.")
        form.field("UPGRADE_COST_FIELD", tr("Cost of strengthening"), "INPUT", hint)
        hint = tr("Metres of water. Without a cost field, a road under more than 1 m costs in proportion.")
        form.advanced.starting_at("depth").field("DEPTH_FIELD", tr("Depth field"), "INPUT", hint)
        parameters.road_costs(form)
        parameters.radius(form.optional, default=None)
        parameters.scenarios(form)
        parameters.search_limits(form)
        parameters.by_area(form)
        parameters.wording(form)
        form.sink("UPGRADES", tr("Roads to strengthen"), LINES)
        form.sink("RANKING", tr("Gain of each road alone"), LINES, by_default=False)
        form.sink("FACILITIES", tr("Facilities"), POINTS)
        form.sink("COVERAGE", tr("Coverage of demand"), ANY_SHAPE)
        form.sink("LINKS", tr("Coverage of roads"), LINES)
        form.sink("AREAS", tr("Coverage by area"), TABLE, tr("Needs the area field."), by_default=False)
        form.sink("CURVE", tr("Coverage by budget"), TABLE, by_default=False)
        parameters.report(form)
        parameters.study(form)
        form.values("EXPECTED_DEMAND", "BASE_DEMAND", "TOTAL_DEMAND", "INTACT_DEMAND", "SCENARIO_DEMANDS")
        form.values("UPPER_BOUND", "OPTIMAL", "TOTAL_COST")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_layers

        return ask_layers(call, budget=None, road_budget=call.number("BUDGET"))
