"""Solve with radius R."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import parameters
from .framework.form import Form
from .framework.tool import Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class SolveWithRadius(Tool):
    def name(self) -> str:
        return "solvewithradius"

    def displayName(self) -> str:
        return tr("Solve with radius R")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Places facilities so that the most demand can still be reached within a distance or a travel time "
                "after a disaster. Detours count, as long as they fit the radius."
            ),
            parameters.model_help(),
            tr(
                "Every result comes with a proven bound that no plan can beat. The search stops when the plan is "
                "within the accepted gap of that bound, or at the time limit."
            ),
            tr(
                "On a large city, a layer of candidate sites or a wider accepted gap makes the run much faster. "
                "Speeds and one-way streets are under Advanced."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.network_and_demand(form)
        parameters.facility_count(form)
        parameters.radius(form, default=1000)
        parameters.candidates(form)
        parameters.existing(form)
        parameters.decay(form)
        parameters.search_method(form)
        parameters.scenarios(form)
        parameters.search_limits(form)
        parameters.memory_limit(form)
        parameters.plan_outputs(form)
        form.values("UPPER_BOUND", "OPTIMAL", "FACILITY_COUNT", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_layers

        return ask_layers(call, method=call.choice("METHOD"))
