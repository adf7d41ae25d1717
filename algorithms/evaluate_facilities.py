"""Evaluate facilities."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import parameters
from .framework.form import Form
from .framework.tool import EXAMINE, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class EvaluateFacilities(Tool):
    stage = EXAMINE

    def name(self) -> str:
        return "evaluatefacilities"

    def displayName(self) -> str:
        return tr("Evaluate facilities")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Tells how much demand given facilities can still reach after a disaster, and who is at risk."),
            parameters.model_help(),
            tr(
                "To test a plan against looser assumptions, give each group of roads (a district, say) or each "
                "feature a severity of its own. These results are sampled and come with a standard error. All pieces "
                "of one feature always fail together."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.network_and_demand(form)
        parameters.existing(form, optional=False)
        parameters.radius(form, default=None)
        form.choice(
            "DEPENDENCY",
            tr("How roads fail"),
            [
                tr("One severity for all roads (exact)"),
                tr("One severity for each group (sampled)"),
                tr("Every feature on its own (sampled)"),
            ],
        )
        form.field("GROUP_FIELD", tr("Group field"), "INPUT", tr("Roads with the same value share a severity."))
        form.advanced.number("SAMPLES", tr("Number of samples"), 1000, least=2, most=10**7, whole=True)
        form.advanced.number(
            "SEED", tr("Random seed"), 0, tr("The same seed gives the same result."), most=2**31 - 1, whole=True
        )
        parameters.decay(form)
        parameters.scenarios(form)
        parameters.memory_limit(form)
        parameters.plan_outputs(form)
        form.values("STANDARD_ERROR", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        from .planning.runs import ask_layers

        return ask_layers(call)
