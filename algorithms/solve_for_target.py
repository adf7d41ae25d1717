"""Solve for a target or a budget."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import parameters
from .framework.form import Form
from .framework.tool import Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class SolveForTarget(Tool):
    def name(self) -> str:
        return "solvefortarget"

    def displayName(self) -> str:
        return tr("Solve for a target or a budget")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the fewest or cheapest facilities that still reach a given share of the demand after a "
                "disaster, or the best plan for a sum of money."
            ),
            parameters.model_help(),
            tr(
                "Give either a target or a budget. Without an opening cost field each site costs 1, so a target asks "
                "for the fewest sites. The radius is optional."
            ),
            tr(
                "A target comes with a proven lower bound on the cost, and a budget with a proven upper bound on the "
                "demand."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.network_and_demand(form)
        parameters.target_or_budget(form)
        parameters.radius(form, default=None)
        parameters.candidates(form)
        form.field(
            "OPENING_COST_FIELD",
            tr("Opening cost field of the candidates"),
            "CANDIDATES",
            tr("Without it, each site costs 1."),
        )
        parameters.existing(form)
        parameters.decay(form)
        parameters.search_method(form)
        parameters.scenarios(form)
        parameters.search_limits(form)
        parameters.memory_limit(form)
        parameters.plan_outputs(form)
        form.values("TOTAL_COST", "LOWER_BOUND", "UPPER_BOUND", "OPTIMAL", "FACILITY_COUNT", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_layers

        if (call.given("TARGET") is None) == (call.given("BUDGET") is None):
            problem = tr("set either this or {parameter}, not both.")
            raise call.error("TARGET", problem.format(parameter=call.title("BUDGET")))
        return ask_layers(call, method=call.choice("METHOD"))
