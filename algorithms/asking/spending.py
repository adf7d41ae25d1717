"""The cheapest sites for a target, or the best for a budget. Kept sites are not paid from either."""

from __future__ import annotations

import math

import numpy as np

from ...core.questions import comparison, spending
from ...core.support.arrays import Array
from ...i18n import percent, tr
from ...layers.network.scene import Scene
from ...layers.network.settings import Refusal
from ...layers.reading import values
from ...layers.writing.columns import Column, with_nulls
from .job import Answer, Job, proof_of


def answer(job: Job) -> Answer:
    scene, instance, target, budget = job.scene, job.instance, job.question.target, job.question.budget
    all_costs = _opening_costs(scene)
    costs = all_costs[job.free]
    try:
        if budget is not None:
            spent = spending.for_budget(instance, costs, budget, job.limits, job.searching, job.curve_share)
        else:
            need = (target or 0.0) / 100 * scene.total_demand
            spent = spending.for_target(instance, costs, need, job.limits, job.searching, job.curve_share)
    except spending.OutOfReach as error:
        raise out_of_reach(job, error.most) from None
    plan, fair, rival, step = spent.plan, job.rival_limits, None, job.monitor.part(0.7, 1)
    job.warn_of(plan.status)
    if fair and plan.sites and np.ptp(costs):
        rival = comparison.budget_ignoring_failures(
            instance, costs, plan.total_cost if budget is None else budget, fair, step
        )
    elif fair and plan.sites:
        rival = comparison.plan_ignoring_failures(instance, len(plan.sites), fair, step)

    outcome = job.outcome(
        plan.sites,
        spent.solution.coverage,
        spent.solution.curve,
        facility_columns=[cost_column(scene, all_costs, job.sites(plan.sites))] * _has_costs(scene),
        curve_costs=[0.0] * len(scene.kept) * bool(spent.curve_costs) + spent.curve_costs,
        target=None if target is None else target / 100,
    )
    return Answer(outcome, proof_of(plan), rival)


def cost_column(scene: Scene, costs: Array, sites: Array) -> Column:
    return Column("site_cost", float, tr("Opening cost"), [0.0] * len(scene.existing) + with_nulls(costs[sites]))


def _has_costs(scene: Scene) -> bool:
    return bool(scene.request.settings.opening_cost_field)


def _opening_costs(scene: Scene) -> Array:
    if not _has_costs(scene):
        return np.ones(len(scene.candidates))
    column, table = scene.request.settings.opening_cost_field, scene.candidates.table
    costs, problem = scene.candidates.amounts(column), tr("the value is empty. Fill it in, or leave the site out.")
    values.reject(table, column, np.isnan(costs[: len(table.ids)]), problem)
    return costs


def out_of_reach(job: Job, most: float) -> Refusal:
    # Rounded down, so that the user can ask for just that.
    words, total = job.words, job.scene.total_demand
    share, target = math.floor(1000 * most / total + 1e-7) / 1000, (job.question.target or 0.0) / 100
    text = tr(
        "{target} is out of reach. With every candidate open, the most is {share}, an expected {demand} out of "
        "{total}. Ask for less, or give more candidates or a larger radius."
    )
    counts = {"demand": words.count(most), "total": words.count(total)}
    return Refusal("TARGET", text.format(target=percent(target), share=percent(share), **counts))
