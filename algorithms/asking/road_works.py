"""Road works for the facilities of a plan."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.plan import Limits, Plan
from ...core.questions import road_works
from ...core.questions.road_works import Project, Strengthened
from ...core.support.arrays import indices
from ...core.tolerances import allowance, is_closed
from ...i18n import amount, listed, tr
from ...layers.network.road_items import RoadItems, items_of
from ...layers.network.settings import Refusal
from ...layers.study.plans import Choices
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import Works
from . import capacities, evaluation
from .job import Answer, Job, proof_of


def answer(job: Job, sited: Outcome, choices: Choices) -> Answer:
    scene, monitor, budget = job.scene, job.monitor, job.question.road_budget or 0.0
    items, limits = items_of(scene, job.log), Limits(job.question.gap, job.question.time_limit)
    kept, costs = _kept(job, items, choices), items.costs.copy()
    costs[items.holding(choices.veto_roads)] = np.nan
    problem = replace(scene.problem, existing=sited.nodes, decays=False)
    link_item = np.append(items.item, -1)[scene.link_feature]
    found = _by_rows(
        road_works.solve(problem, link_item, costs, budget, limits, monitor, kept, choices.only_kept_roads), items
    )
    job.warn_of(found.plan.status)

    kept_rows = frozenset(items.rows_of(kept))
    if not scene.counts_reach:
        found, outcome = _revalued(job, found, sited, kept_rows)
    else:
        after, cover = scene.strengthened(found.plan.sites), found.coverage or sited.coverage
        outcome = Outcome(after, sited.sites, cover, [], monitor.without_progress(), earlier=sited.coverage)
    proof = {**proof_of(found.plan), "TOTAL_COST": found.total_cost}
    return Answer(outcome, proof, works=Works(scene, found, items, kept_rows))


def _revalued(job: Job, found: Strengthened, sited: Outcome, kept: frozenset[int]) -> tuple[Strengthened, Outcome]:
    """With capacities or decay. Works are chosen by whom they bring within reach, which also bounds whom they serve.

    A project that adds nothing, such as a road to a full shelter, is left out.
    """
    text = tr("With capacities or decay, road works are chosen by whom they bring within reach, and then valued.")
    job.log.note(text)
    question, monitor = replace(job.question, k=0, target=None, budget=None), job.monitor.without_progress()
    evaluated = evaluation.answer if sited.capacity is None else capacities.answer
    bound = min(found.plan.upper_bound, math.inf if sited.capacity is None else float(sited.capacity.sum()))
    outcome, before, projects, rows = sited, sited.coverage, list[Project](), list[int]()
    for project in found.projects:
        value, is_kept = outcome.coverage.value, not kept.isdisjoint(project.features)
        if is_kept or not is_closed(value, bound):
            scene = replace(job.scene.strengthened(rows + project.features), question=question, kept=sited.sites)
            tried = evaluated(Job(scene, indices(), job.log, monitor)).outcome
            if is_kept or not is_closed(value, tried.coverage.value):
                projects.append(project._replace(gain=max(tried.coverage.value - value, 0.0)))
                outcome, rows = tried, rows + project.features
    plan, after = job.limits.concluded(Plan(rows, outcome.coverage.value, bound)), job.scene.strengthened(rows)
    return (
        replace(found, plan=plan, base=before.value, projects=projects, ranked=[]),
        replace(outcome, scene=after, curve=[], curve_costs=None, earlier=before, served_before=before.served),
    )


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
