"""The run that the solvers for k sites share."""

from __future__ import annotations

import time
from dataclasses import replace

from ...core.plan import Limits
from ...core.questions import comparison, cover
from ...core.support.arrays import indices
from ...core.tree import solvers as tree_solvers
from ...i18n import tr
from ...layers.network.scene import Scene
from ...layers.writing.outcome import Outcome
from ...ui.words import fewer_than_asked
from ..framework.call import Call
from ..framework.tool import Results
from . import proofs, reading
from .delivery import deliver, padded, words_of

_RIVAL_SHARE = 0.15  # of the time limit


def solve_cover(call: Call, *, dynamic_programme: bool = False, greedy_only: bool = False) -> Results:
    k, limits = call.whole("K"), reading.limits(call)
    if greedy_only:
        limits = proofs.greedy_limits(limits)
    scene, instance = reading.scene_and_instance(call)
    radius, wants_report = scene.problem.radius, call.outputs.wants("REPORT")
    call.label = f"k = {k}" if radius is None else f"k = {k}, {scene.request.travel.describe(radius)}"

    started = time.monotonic()
    found = cover.solve(
        instance,
        k,
        limits,
        call.monitor.part(0.35, 0.7 if wants_report else 0.85),
        tree_solver=tree_solvers.dynamic_programme if dynamic_programme else tree_solvers.greedy,
        curve_share=curve_share(call),
    )
    plan = found.plan
    if found.on_trees and radius is not None:
        call.log.note(
            tr("The best plan without a radius keeps all its demand within this one, so it is the best here too.")
        )
    proofs.warn_if_cut_short(call.log, plan.gap, limits, found)
    notes, rival = [proofs.of_value(words_of(call, scene), plan.upper_bound, plan.gap)], None
    if len(plan.sites) < k:
        notes.append(fewer_than_asked(len(plan.sites), k, tr("any further site would add nothing.")))
    fair = rival_limits(call, scene, limits, started)
    if fair and plan.sites:
        rival = comparison.plan_ignoring_failures(instance, len(plan.sites), fair, call.monitor.part(0.7, 0.85))

    outcome = Outcome(
        scene, indices(plan.sites), found.coverage, padded(found.curve, k), call.monitor.without_progress()
    )
    values = deliver(call, outcome, notes, rival)
    return {
        **values,
        "UPPER_BOUND": float(plan.upper_bound),
        "OPTIMAL": bool(plan.optimal),
        "FACILITY_COUNT": len(plan.sites),
    }


def curve_share(call: Call) -> float:
    """Of the time that the search leaves. The report's second plan needs some too."""
    return 0.5 if call.outputs.wants("REPORT") else float(call.outputs.wants("CURVE"))


def rival_limits(call: Call, scene: Scene, limits: Limits, started: float) -> Limits | None:
    """For the plan that ignores failures, if a report wants it. Without time to search it would be no fair rival."""
    if not call.outputs.wants("REPORT") or all((own.survival == 1).all() for own in scene.problem.scenarios):
        return None
    seconds = max(limits.after(started).time_limit, _RIVAL_SHARE * limits.time_limit)
    return replace(limits, time_limit=seconds, least_share=proofs.LIKE_THE_GREEDY)
