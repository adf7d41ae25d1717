"""Solve with capacities and costs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import parameters
from .framework.form import Form
from .framework.tool import Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class SolveCapacitated(Tool):
    def name(self) -> str:
        return "solvecapacitated"

    def displayName(self) -> str:
        return tr("Solve with capacities and costs")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses how many facilities to open and where, so that their opening costs plus a penalty for the "
                "expected unserved demand are least."
            ),
            parameters.model_help(),
            tr(
                "At each severity, the open capacity serves as much demand as it can reach, within the radius if "
                "there is one. A demand point may be shared between facilities. Give the capacity in the unit of the "
                "demand, and the penalty in the unit of the opening cost."
            ),
            tr(
                "With one capacity, one disaster and no radius the answer is exact. Otherwise it comes with a proven "
                "lower bound on the cost."
            ),
        ]

    def define(self, form: Form) -> None:
        overrides = tr("Where it has a value, it replaces the number above.")
        parameters.network_and_demand(form)
        form.number(
            "CAPACITY", tr("Capacity of a facility"), hint=tr("Needed unless a field gives every site its own.")
        )
        form.number("OPENING_COST", tr("Cost of opening a facility"), 0)
        form.number("PENALTY", tr("Penalty for each unit of unserved demand"), 1)
        parameters.facility_count(form, default=None)
        parameters.radius(form.optional, default=None)
        parameters.candidates(form)
        form.field("CAPACITY_FIELD", tr("Capacity field of the candidates"), "CANDIDATES", overrides)
        form.field("OPENING_COST_FIELD", tr("Opening cost field of the candidates"), "CANDIDATES", overrides)
        parameters.existing(form)
        form.field("EXISTING_CAPACITY_FIELD", tr("Capacity field of the existing facilities"), "EXISTING", overrides)
        parameters.scenarios(form)
        parameters.search_limits(form)
        parameters.memory_limit(form)
        parameters.plan_outputs(form)
        form.values("TOTAL_COST", "LOWER_BOUND", "OPTIMAL", "FACILITY_COUNT", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_layers

        return ask_layers(call)
