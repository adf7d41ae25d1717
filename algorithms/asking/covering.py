"""The best k sites."""

from __future__ import annotations

from ...core.questions import comparison, cover
from ...core.tree import solvers as tree_solvers
from ...i18n import tr
from ...layers.network.settings import DYNAMIC_PROGRAMME
from .job import Answer, Job, proof_of


def answer(job: Job) -> Answer:
    k, instance = job.question.k or 0, job.instance
    on_tree = tree_solvers.dynamic_programme if job.question.method == DYNAMIC_PROGRAMME else tree_solvers.greedy
    found = cover.solve(
        instance, k, job.limits, job.searching, tree_solver=on_tree, curve_share=job.curve_share, recall=job.recall
    )
    plan = found.plan
    if found.on_trees and job.question.radius is not None:
        job.log.note(
            tr("The best plan without a radius keeps all its demand within this one, so it is the best here too.")
        )
    job.warn_of(plan.status)
    fair, rival = job.rival_limits, None
    if fair and plan.sites:
        rival = comparison.plan_ignoring_failures(instance, len(plan.sites), fair, job.monitor.part(0.7, 1))
    return Answer(job.outcome(plan.sites, found.coverage, found.curve, k), proof_of(plan), rival)
