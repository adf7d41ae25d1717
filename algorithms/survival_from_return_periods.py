"""Estimate link survival from return periods."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import hazard_parameters
from .framework.form import LINES, Form
from .framework.tool import PREPARE, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class SurvivalFromReturnPeriods(Tool):
    stage = PREPARE

    def name(self) -> str:
        return "survivalfromreturnperiods"

    def displayName(self) -> str:
        return tr("Estimate link survival from return periods")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Gives each road or site the chance of staying open, from flood maps for several return periods."),
            tr(
                "A road closes at the smallest return period whose map reaches the depth that you give. Its survival "
                "is the chance that no such flood comes within the planning horizon: (1 − 1/period)^horizon. So a "
                "road that closes in the 100-year flood has 74 % over 30 years."
            ),
            tr(
                "Larger floods cover smaller ones, so weak roads do fail together, just as the solvers assume. A road "
                "that no map closes is taken to be safe, and one that the smallest flood closes may close more often "
                "still."
            ),
        ]

    def define(self, form: Form) -> None:
        hazard_parameters.exposed(form)
        hazard_parameters.flood_maps(form)
        hazard_parameters.flood_options(form)
        hazard_parameters.road_options(form)
        hazard_parameters.cell_values(form)
        form.only_sink(tr("Roads with survival"), LINES)

    def compute(self, call: Call) -> Results:
        from .preparing.flood_series import estimate_from_periods

        call.outputs.write_layer("OUTPUT", estimate_from_periods(call).layer, call.monitor.part(0.75, 1))
        return {}
