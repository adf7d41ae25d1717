"""The cheapest sites for a target, or the best for a budget. Kept sites are not paid from either."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.plan import CostedPlan
from ...core.questions import comparison, spending
from ...core.support.arrays import Array
from ...i18n import amount, percent, tr
from ...layers.network.scene import Scene
from ...layers.network.settings import Refusal
from ...layers.reading import values
from ...layers.writing.columns import Column, with_nulls
from ...layers.writing.outcome import Outcome
from . import proofs
from .job import Answer, Job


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
    proofs.warn_of_status(job, plan.status)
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
    return replace(told(job, plan, outcome), rival=rival)


def told(job: Job, plan: CostedPlan, outcome: Outcome) -> Answer:
    target, budget = job.question.target, job.question.budget
    label = tr("budget {budget}").format(budget=amount(budget or 0)) if target is None else percent(target / 100)
    proof = {
        "TOTAL_COST": plan.total_cost,
        "LOWER_BOUND": plan.lower_bound,
        "UPPER_BOUND": float(plan.upper_bound),
        "OPTIMAL": bool(plan.optimal),
    }
    return Answer(outcome, label, _remarks(job, plan), proof)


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


def _remarks(job: Job, plan: CostedPlan) -> list[str]:
    cost, target = amount(plan.total_cost), job.question.target
    if target is None or plan.lower_bound is None:
        text = tr("The plan costs {cost} of a budget of {budget}.")
        return [text.format(cost=cost, budget=amount(job.question.budget or 0)), proofs.of_value(job, plan)]
    wanted = percent(target / 100)
    if not plan.sites:
        return [tr("The target of {target} is met without a new facility.").format(target=wanted)]
    if _has_costs(job.scene) or job.question.opening_cost:
        text = tr("The target of {target} is met at a cost of {cost}.").format(target=wanted, cost=cost)
        return [text, proofs.of_cost(job, plan.lower_bound, plan.gap)]
    text = (
        tr("The target of {target} is met, and it is proven that fewer new facilities cannot meet it.")
        if plan.optimal
        else tr("The target of {target} is met. It is proven to need at least {count} new facilities.")
    )
    return [
        proofs.within_choices(job, text.format(target=wanted, count=amount(plan.lower_bound + len(job.scene.kept))))
    ]
