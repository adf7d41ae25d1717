"""The run that the two coverage solvers share."""

from __future__ import annotations

import time
from dataclasses import replace

from ...core import comparison, siting
from ...core.arrays import indices
from ...core.plan import Limits
from ...core.tree import solvers as tree_solvers
from ...i18n import percent, tr
from ...layers.writing.outcome import Outcome
from ...ui.words import Words, fewer_than_asked
from . import reading
from .call import Call
from .delivery import deliver, padded, words_of
from .tool import Results

_LIKE_THE_GREEDY = 0.85  # of the bound; the greedy's own guarantee is far below what it does in practice
_RIVAL_SHARE = 0.15  # of the time limit


def solve_cover(call: Call, *, dynamic_programme: bool = False, greedy_only: bool = False) -> Results:
    k, limits = call.whole("K"), reading.limits(call)
    if greedy_only:
        limits = replace(limits, time_limit=0, least_share=_LIKE_THE_GREEDY)
    scene, study = reading.scene_and_study(call)
    radius, wants_report = scene.problem.radius, call.outputs.wants("REPORT")
    call.label = f"k = {k}" if radius is None else f"k = {k}, {scene.request.travel.describe(radius)}"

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
    notes, rival = [_proof(call, words_of(call, scene), found, limits, greedy_only)], None
    if len(plan.sites) < k:
        notes.append(fewer_than_asked(len(plan.sites), k, tr("any further site would add nothing.")))
    if wants_report and plan.sites and any((scenario.survival < 1).any() for scenario in scene.problem.scenarios):
        # A rival that had no time to search would be no fair one.
        seconds = max(limits.after(started).time_limit, _RIVAL_SHARE * limits.time_limit)
        fair = replace(limits, time_limit=seconds, least_share=_LIKE_THE_GREEDY)
        rival = comparison.plan_ignoring_failures(study, len(plan.sites), fair, call.monitor.part(0.7, 0.85))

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


def _proof(call: Call, words: Words, found: siting.Solution, limits: Limits, greedy_only: bool) -> str:
    plan = found.plan
    if plan.optimal:
        return tr("This plan is proven optimal (gap 0 %): no other choice of sites does better.")
    if found.lacked_memory:
        call.log.warn(tr("Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound."))
    elif plan.gap > limits.gap * (1 + 1e-6) and not greedy_only:
        call.log.warn(tr("The time limit ended the search. A longer one may find a better plan or a tighter bound."))
    return tr("No plan can serve more than {bound}: the proven gap is {gap}.").format(
        bound=words.count(plan.upper_bound), gap=percent(plan.gap / 100)
    )
