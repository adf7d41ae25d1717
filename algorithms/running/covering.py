"""The run that the two coverage solvers share."""

from __future__ import annotations

import time
from dataclasses import replace

from ...core import siting
from ...core.arrays import indices
from ...core.coverage import Coverage
from ...core.plan import Limits, Plan
from ...core.study import Study
from ...core.tree import solvers as tree_solvers
from ...i18n import amount, percent, tr
from ...layers.network.scene import Scene
from ...layers.writing.plan_layers import Outcome
from . import reading
from .call import Call
from .delivery import deliver, padded, result_sentence, share_of_total
from .tool import Results

_LIKE_THE_GREEDY = 0.85  # of the bound; the greedy's own guarantee is far below what it does in practice


def solve_cover(call: Call, *, dynamic_programme: bool = False, greedy_only: bool = False) -> Results:
    k, limits = call.whole("K"), reading.limits(call)
    if greedy_only:
        limits = replace(limits, time_limit=0, least_share=_LIKE_THE_GREEDY)
    scene, study = reading.scene_and_study(call)
    radius, wants_report = scene.problem.radius, call.outputs.wants("REPORT")
    call.label = f"k = {k}" if radius is None else f"k = {k}, R = {amount(radius)}"

    started = time.monotonic()
    found = siting.solve(
        study,
        k,
        limits,
        call.monitor.part(0.35, 0.7 if wants_report else 0.85),
        tree_solver=tree_solvers.dynamic_programme if dynamic_programme else tree_solvers.greedy,
        curve_share=0.5 if wants_report else float(call.outputs.wants("CURVE")),
    )
    plan = found.plan
    if found.on_trees and radius is not None:
        call.log.note(
            tr("The best plan without a radius keeps all its demand within this one, so it is the best here too.")
        )
    summary = [result_sentence(scene, len(plan.sites), plan.value), _proof(call, found, limits, greedy_only)]
    if len(plan.sites) < k:
        summary.append(
            tr("Only {opened} of the {k} facilities were opened: any further site would add nothing.").format(
                opened=len(plan.sites), k=k
            )
        )
    baseline = None
    if wants_report and any((scenario.survival < 1).any() for scenario in scene.problem.scenarios):
        baseline = _baseline(call, scene, study, k, limits.after(started), plan)

    outcome = Outcome(scene, indices(plan.sites), found.coverage, padded(found.curve, k))
    values = deliver(call, outcome, summary, baseline)
    return {
        **values,
        "UPPER_BOUND": float(plan.upper_bound),
        "OPTIMAL": bool(plan.optimal),
        "FACILITY_COUNT": len(plan.sites),
    }


def _proof(call: Call, found: siting.Solution, limits: Limits, greedy_only: bool) -> str:
    plan = found.plan
    if plan.optimal:
        return tr("This plan is proven optimal (gap 0 %): no other choice of sites does better.")
    if found.lacked_memory:
        call.log.warn(tr("Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound."))
    elif plan.gap > limits.gap * (1 + 1e-6) and not greedy_only:
        call.log.warn(tr("The time limit ended the search. A longer one may find a better plan or a tighter bound."))
    return tr("No plan can serve more than {bound}: the proven gap is {gap}.").format(
        bound=amount(plan.upper_bound), gap=percent(plan.gap / 100)
    )


def _baseline(call: Call, scene: Scene, study: Study, k: int, limits: Limits, ours: Plan) -> tuple[str, Coverage]:
    plan, coverage = siting.plan_ignoring_failures(study, k, limits, call.monitor.part(0.7, 0.85))
    text = tr(
        "The best plan that ignores failures (new facilities: {new}) reaches {intact} while all roads stand, but an "
        "expected {value} in this disaster, against {ours} for this plan."
    ).format(
        new=len(plan.sites),
        intact=share_of_total(scene, plan.value),
        value=share_of_total(scene, coverage.value),
        ours=share_of_total(scene, ours.value),
    )
    if not plan.optimal:
        text += " " + tr("That plan is within {gap} of its own optimum.").format(gap=percent(plan.gap / 100))
    return text, coverage
