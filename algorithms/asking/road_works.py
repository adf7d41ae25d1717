"""Road works for the facilities of a plan."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.plan import Limits
from ...core.questions import road_works
from ...core.questions.road_works import Project, Strengthened
from ...core.tolerances import allowance
from ...i18n import amount, listed, percent, tr
from ...layers.network.road_items import RoadItems, items_of
from ...layers.network.settings import Refusal
from ...layers.study.plans import Choices
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import Works
from . import proofs
from .job import Answer, Job


def answer(job: Job, sited: Outcome, choices: Choices) -> Answer:
    scene, monitor, budget = job.scene, job.monitor, job.question.road_budget or 0.0
    items, limits = items_of(scene, job.log), Limits(job.question.gap, job.question.time_limit)
    kept, costs = _kept(job, items, choices), items.costs.copy()
    costs[items.holding(choices.veto_roads)] = np.nan
    problem, link_item = replace(scene.problem, existing=sited.nodes), np.append(items.item, -1)[scene.link_feature]
    found = _by_rows(
        road_works.solve(problem, link_item, costs, budget, limits, monitor, kept, choices.only_kept_roads), items
    )
    proofs.warn_of_status(job, found.plan.status)

    after, cover = scene.strengthened(found.plan.sites), found.coverage or sited.coverage
    outcome = Outcome(after, sited.sites, cover, [], monitor.without_progress(), earlier=sited.coverage)
    unit = "" if items.priced else " m"
    proof = {
        "UPPER_BOUND": float(found.plan.upper_bound),
        "OPTIMAL": bool(found.plan.optimal),
        "TOTAL_COST": found.total_cost,
    }
    label = tr("budget {budget}").format(budget=amount(budget) + unit)
    works = Works(scene, found, items, frozenset(items.rows_of(kept)))
    return Answer(outcome, label, _summary(job, found, budget, unit), proof, works=works)


def _kept(job: Job, items: RoadItems, choices: Choices) -> list[int]:
    """The items that must be built, if they can be."""
    kept, roads, budget = items.holding(choices.keep_roads), job.scene.roads, job.question.road_budget or 0.0
    for text, is_wrong in (
        (tr("these roads are both kept and vetoed: {roads}."), np.isin(kept, items.holding(choices.veto_roads))),
        (tr("these roads are kept, but have no cost: {roads}."), np.isnan(items.costs[kept])),
    ):
        if is_wrong.any():
            names = [roads.title(row) for row in items.rows_of(kept[is_wrong].tolist())]
            raise Refusal("ROAD_BUDGET", text.format(roads=listed(names)))
    cost = math.fsum(items.costs[kept])
    if cost > allowance(allowance(budget)):  # a search's own plan may have used the allowance once
        text = tr("the kept road works cost {cost}, which is more than {budget}. Raise the budget, or keep fewer.")
        raise Refusal("ROAD_BUDGET", text.format(cost=amount(cost), budget=amount(budget)))
    return kept.tolist()


def _by_rows(found: Strengthened, items: RoadItems) -> Strengthened:
    def spelled_out(projects: list[Project]) -> list[Project]:
        return [own._replace(features=items.rows_of(own.features)) for own in projects]

    plan, gains = replace(found.plan, sites=items.rows_of(found.plan.sites)), found.single_gains[items.item]
    projects, ranked = spelled_out(found.projects), spelled_out(found.ranked)
    return replace(found, plan=plan, projects=projects, single_gains=gains, ranked=ranked)


def _summary(job: Job, found: Strengthened, budget: float, unit: str) -> list[str]:
    plan, words = found.plan, job.words
    if plan.optimal:
        proof = tr("This plan is proven optimal (gap 0 %): no other choice of roads does better.")
    else:
        most = plan.upper_bound - found.base
        text = tr("So no works gain more than {bound}: on the gain, the gap is {gap}.")
        text = text.format(bound=words.count(most), gap=percent((plan.upper_bound - plan.value) / most))
        proof = f"{proofs.with_gap(job, plan)} {text}"
    if not found.projects:
        return [proof]
    spent = tr("The works gain an expected {gain}, and cost {cost} of a budget of {budget}.")
    by_rank = tr("Spent down the ranking of single roads, the same budget would gain {gain}.")
    ranked = sum(step.gain for step in found.ranked)
    return [
        spent.format(
            gain=words.named(plan.value - found.base),
            cost=amount(found.total_cost) + unit,
            budget=amount(budget) + unit,
        ),
        proof,
        by_rank.format(gain=words.share(ranked)),
    ]
