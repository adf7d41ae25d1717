"""Solve MAX-EXP-COVER."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from ..layers.network.settings import DYNAMIC_PROGRAMME, SEARCH
from .framework import parameters
from .framework.form import Form
from .framework.tool import Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class SolveMaxExpCover(Tool):
    def name(self) -> str:
        return "solvemaxexpcover"

    def displayName(self) -> str:
        return tr("Solve MAX-EXP-COVER")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Places facilities so that the most demand is still connected to one of them after a disaster, "
                "however long the route."
            ),
            parameters.model_help(),
            tr(
                "The answer is exact. Of equally good sites, the one nearest the demand it serves is chosen. If "
                "distance matters, use “Solve with radius R”."
            ),
            tr(
                "With further disasters (under Advanced), one plan is searched for all of them, and the accepted "
                "gap and the time limit apply."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.network_and_demand(form)
        parameters.facility_count(form)
        parameters.candidates(form)
        parameters.existing(form)
        parameters.access(form.hidden)  # without effect here, but one set of parameters then serves every solver
        form.advanced.choice("METHOD", tr("Method"), [tr("Greedy"), tr("Dynamic programming")], tr("Both are exact."))
        parameters.scenarios(form)
        parameters.search_limits(form)
        parameters.plan_outputs(form)
        form.values("UPPER_BOUND", "OPTIMAL", "FACILITY_COUNT", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_layers

        return ask_layers(call, method=DYNAMIC_PROGRAMME if call.choice("METHOD") == 1 else SEARCH)
