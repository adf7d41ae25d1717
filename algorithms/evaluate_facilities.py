"""Evaluate facilities."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..i18n import amount, tr
from .running import parameters
from .running.form import Form
from .running.tool import Results, Tool

if TYPE_CHECKING:
    from .running.call import Call

ONE_ORDERING, GROUPS = range(2)


class EvaluateFacilities(Tool):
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

    def initAlgorithm(self, config: Any = None) -> None:
        form = Form(self)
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
        parameters.scenarios(form)
        parameters.memory_limit(form)
        parameters.plan_outputs(form)
        form.values("STANDARD_ERROR", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        from ..core import coverage, sampling
        from ..core.arrays import indices
        from ..core.siting import CurvePoint
        from ..layers.network.groups import link_groups
        from ..layers.network.placing import no_sites_error
        from ..layers.writing.plan_layers import Outcome
        from .running import reading
        from .running.delivery import deliver, result_sentence

        dependency, name = call.choice("DEPENDENCY"), call.source("EXISTING").name
        group_field = call.required_text("GROUP_FIELD") if dependency == GROUPS else ""
        scene, study = reading.scene_and_study(call, group_field)
        nodes, monitor = scene.problem.existing, call.monitor.part(0.35, 0.85)
        if not len(nodes):
            raise no_sites_error(name)

        if dependency == ONE_ORDERING:
            found = coverage.evaluate(study, nodes, monitor)
            certainty = tr("This figure is exact under the model.")
        else:
            samples, group = call.whole("SAMPLES"), link_groups(scene, group_field, call.log)
            found = sampling.sample(study, nodes, group, samples, call.whole("SEED"), monitor)
            certainty = tr("This is an estimate from {samples} samples, with a standard error of {error}.").format(
                samples=amount(samples), error=amount(found.standard_error)
            )
        call.label = name
        curve = [CurvePoint(value, False) for value in found.running_values]
        outcome = Outcome(scene, indices(), found, curve, is_given=True)
        values = deliver(call, outcome, [result_sentence(scene, 0, found.value), certainty])
        return {**values, "STANDARD_ERROR": found.standard_error}
