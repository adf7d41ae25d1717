"""Ask a study."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.plan import DEFAULT_SPACING
from ..i18n import tr
from .framework import parameters
from .framework.form import LINES, POINTS, POLYGONS, Form
from .framework.tool import START, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class AskStudy(Tool):
    stage = START

    def name(self) -> str:
        return "askstudy"

    def displayName(self) -> str:
        return tr("Ask a study")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Asks the next question of a study, the file in which another tool saved its roads, people, floods and "
                "plan. What you leave empty is as in the study, and with the study alone you get its plan again."
            ),
            tr(
                "Give a number, a target or a budget to choose the new sites afresh. They come on top of the sites to "
                "keep, which may lie anywhere. So the number 0 tells what your own sites achieve."
            ),
            tr(
                "A budget for road works is spent once the sites are fixed. Given alone, it is for the sites of the "
                "saved plan."
            ),
            tr("The alternatives are the best other places for each new facility, each with what it would lose."),
        ]

    def define(self, form: Form) -> None:
        form.input_file("STUDY", tr("Study"), parameters.STUDY_FILES)
        parameters.facility_count(form, default=None)
        parameters.target_or_budget(form)
        form.layer("KEEP", tr("Sites to keep"), [POINTS], tr("New sites that the plan must hold."), optional=True)
        form.layer("AVOID", tr("Areas to avoid"), [POLYGONS], tr("No further site goes there."), optional=True)
        form.number("RADIUS", tr("Longest journey"), hint=tr("In the study's unit: minutes or metres."))
        parameters.purpose(form.optional, default=None)
        parameters.design_period(form)
        parameters.capacity(form)
        hint = tr("For road works that bring the most people within reach of the plan's facilities.")
        form.advanced.number("ROAD_BUDGET", tr("Budget for road works"), hint=hint)
        parameters.road_costs(form, of_study=True)
        form.advanced.text(
            "PLAN", tr("Plan to start from"), tr("By its name. Left empty, the one that was saved last.")
        )
        hint = tr("The least distance of an alternative from its facility, and from the better ones.")
        form.advanced.optional.number("SPACING", tr("Spacing of alternatives (m)"), DEFAULT_SPACING, hint)
        parameters.search_limits(form, gap=None)
        parameters.plan_outputs(form, of_study=True)
        form.sink("ALTERNATIVES", tr("Alternative sites"), POINTS, by_default=False)
        form.sink("UPGRADES", tr("Roads to strengthen"), LINES, by_default=False)
        form.sink("RANKING", tr("Gain of each road alone"), LINES, by_default=False)
        form.values("UPPER_BOUND", "LOWER_BOUND", "TOTAL_COST", "OPTIMAL", "FACILITY_COUNT", "STANDARD_ERROR")
        form.values("SCENARIO_DEMANDS", "FLOODED_DEMAND", "DESIGN_DEMAND")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_file

        return ask_file(call)
