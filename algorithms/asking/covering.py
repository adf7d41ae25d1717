"""The best k sites."""

from __future__ import annotations

from ...core.questions import comparison, cover
from ...core.tree import solvers as tree_solvers
from ...i18n import tr
from ...layers.network.settings import DYNAMIC_PROGRAMME
from ...ui.words import fewer_than_asked
from . import proofs
from .job import Answer, Job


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
    proofs.warn_of_status(job, plan.status)
    remarks, fair, rival = [proofs.of_value(job, plan)], job.rival_limits, None
    if len(plan.sites) < k:
        remarks.append(fewer_than_asked(len(plan.sites), k, tr("any further site would add nothing.")))
    if fair and plan.sites:
        rival = comparison.plan_ignoring_failures(instance, len(plan.sites), fair, job.monitor.part(0.7, 1))
    proof = {"UPPER_BOUND": float(plan.upper_bound), "OPTIMAL": bool(plan.optimal)}
    return Answer(job.outcome(plan.sites, found.coverage, found.curve, k), label(job, k), remarks, proof, rival)


def label(job: Job, k: int) -> str:
    count, radius = f"k = {k + len(job.scene.kept)}", job.question.radius
    return count if radius is None else f"{count}, {job.scene.request.travel.describe(radius)}"
