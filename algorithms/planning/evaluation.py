"""The run of “Evaluate facilities”."""

from __future__ import annotations

import numpy as np

from ...core.evaluation import coverage, sampling
from ...core.questions import comparison
from ...core.questions.cover import CurvePoint
from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ...layers.network.groups import link_groups
from ...layers.network.placing import no_sites_error
from ...layers.writing.outcome import Outcome
from ..framework.call import Call
from ..framework.tool import Results
from . import reading
from .delivery import deliver

_ONE_ORDERING, _GROUPS = range(2)


def evaluate_given(call: Call) -> Results:
    dependency, name = call.choice("DEPENDENCY"), call.source("EXISTING").name
    group_field = call.required_text("GROUP_FIELD") if dependency == _GROUPS else ""
    scene, instance = reading.scene_and_instance(call, group_field)
    nodes, samples, seed = scene.problem.existing, call.whole("SAMPLES"), call.whole("SEED")
    if not len(nodes):
        raise no_sites_error(name)
    group = None if dependency == _ONE_ORDERING else link_groups(scene, group_field, call.log)

    def evaluated(facilities: Array, monitor: Monitor) -> coverage.Coverage:
        if group is None:
            return coverage.evaluate(instance, facilities, monitor)
        return sampling.sample(instance, facilities, group, samples, seed, monitor)

    wants_curve, curve = call.outputs.wants("CURVE") or call.outputs.wants("REPORT"), []
    found = evaluated(nodes, call.monitor.part(0.35, 0.6 if wants_curve else 0.85))
    if wants_curve:
        by_place = np.lexsort(scene.facility_xy(indices()).T)  # and so not by the order of the rows
        order = comparison.by_usefulness(instance, nodes, by_place, call.monitor.part(0.6, 0.65))
        ranked = found if (np.diff(order) > 0).all() else evaluated(nodes[order], call.monitor.part(0.65, 0.85))
        curve = [CurvePoint(value, False) for value in ranked.running_values]
    certainty = (
        tr("This figure is exact under the model.")
        if group is None
        else tr("This is an estimate from {samples} samples, with a standard error of {error}.").format(
            samples=amount(samples), error=amount(found.standard_error)
        )
    )
    call.label = name
    outcome = Outcome(scene, indices(), found, curve, call.monitor.without_progress(), is_given=True)
    return {**deliver(call, outcome, [certainty]), "STANDARD_ERROR": found.standard_error}
