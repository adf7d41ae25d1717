"""Estimate link survival from a hazard."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import hazard_parameters, parameters
from .framework.form import LINES, POLYGONS, Form
from .framework.tool import PREPARE, Results, Tool
from .preparing.fragility_presets import FLOOD_CARS

if TYPE_CHECKING:
    from .framework.call import Call


class SurvivalFromHazard(Tool):
    stage = PREPARE

    def name(self) -> str:
        return "survivalfromhazard"

    def displayName(self) -> str:
        return tr("Estimate link survival from a hazard")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Gives each road or site the chance of staying open, from a raster, polygons or a field."),
            tr(
                "A road takes the worst value of all raster cells that it crosses. No-data, empty values and places "
                "outside the raster mean not exposed: survival 1."
            ),
            tr(
                "Own curve: survival is 1 − Φ(ln(intensity / median) / dispersion), with the median in the unit of "
                "the hazard. With no dispersion, a road is closed from the median on and open below it."
            ),
            tr(
                "Flood presets need water depth in metres. Roads close to cars from 0.3 m (Pregnolato et al. 2017), "
                "and to emergency vehicles from about 0.6 m, a rule of thumb. These are thresholds: any dispersion "
                "that you add around them is your own assumption."
            ),
            tr(
                "Hazus bridges need spectral acceleration Sa(1.0 s) in g and a field with the classes HWB1 to HWB28. "
                "The medians and the dispersion of 0.6 are from Hazus 5.1, as tabulated in NHERI SimCenter's Damage "
                "and Loss Model Library, without skew and span modifiers. Features without a class do not fail."
            ),
        ]

    def define(self, form: Form) -> None:
        hazard_parameters.exposed(form)
        form.raster("HAZARD", tr("Hazard raster"), optional=True)
        form.advanced.band("HAZARD")
        form.layer("HAZARD_AREAS", tr("Hazard areas"), [POLYGONS], tr("Instead of a raster."), optional=True)
        form.field(
            "AREA_INTENSITY_FIELD",
            tr("Intensity field of the areas"),
            "HAZARD_AREAS",
            tr("Without it, all that is inside them fails."),
        )
        form.advanced.field("INTENSITY_FIELD", tr("Intensity field"), "INPUT", tr("Instead of a raster."))
        curves = [
            tr("Own curve or threshold"),
            tr("Flood, cars: closed from 0.3 m"),
            tr("Flood, emergency vehicles: closed from 0.6 m"),
            tr("Earthquake, Hazus bridge classes"),
        ]
        form.starting_at(FLOOD_CARS).choice("FRAGILITY", tr("Fragility"), curves)
        form.number("MEDIAN", tr("Median"), hint=tr("For an own curve: the intensity that closes half of all roads."))
        form.number(
            "DISPERSION",
            tr("Dispersion"),
            hint=tr("For an own curve or a flood: the standard deviation of the logarithm. Unset or 0 is a threshold."),
        )
        form.advanced.field("CLASS_FIELD", tr("Hazus bridge class field"), "INPUT")
        states = [tr("Slight"), tr("Moderate"), tr("Extensive"), tr("Complete")]
        form.advanced.optional.choice("DAMAGE_STATE", tr("Damage that closes a bridge"), states, default=2)
        hazard_parameters.road_options(form)
        hazard_parameters.cell_values(form)
        parameters.decimal_mark(form)
        form.only_sink(tr("Roads with survival"), LINES)

    def compute(self, call: Call) -> Results:
        from .preparing.exposure import estimate_survival

        call.outputs.write_layer("OUTPUT", estimate_survival(call).layer, call.monitor.part(0.75, 1))
        return {}
