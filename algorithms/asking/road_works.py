"""Road works for the facilities of a plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.evaluation import coverage
from ...core.instance import Instance
from ...core.plan import Limits
from ...core.questions import road_works
from ...core.questions.road_works import Strengthened
from ...core.support.arrays import Array
from ...i18n import amount, tr
from ...layers.log import Log
from ...layers.network.scene import Scene
from ...layers.reading import values
from ...layers.reading.pieces import whole_amounts
from ...layers.writing import works_layers
from ...layers.writing.outcome import Outcome
from ...ui.words import Words
from . import proofs
from .job import Answer, Job, Works

_MANY_POINTS, _LARGE_SHARE = 20, 0.1


def answer(job: Job, sited: Outcome, only: tuple[int, ...] | None) -> Answer:
    """With `only`, no other rows of the roads may be chosen."""
    scene, monitor, budget = job.scene, job.monitor, job.question.road_budget or 0.0
    column, limits = scene.request.settings.upgrade_cost_field, Limits(job.question.gap, job.question.time_limit)
    costs, problem = _costs(scene, column, job.log), replace(scene.problem, existing=sited.nodes)
    allowed = costs if only is None else np.where(np.isin(np.arange(len(costs)), only), costs, np.nan)
    found = road_works.solve(problem, scene.link_feature, allowed, budget, limits, monitor.part(0, 0.9))
    proofs.warn_of_status(job, found.plan.status)

    after, cover = scene.strengthened(found.plan.sites), sited.coverage
    if found.projects:
        cover = coverage.evaluate(Instance(after.problem), sited.nodes, monitor.part(0.9, 1))
    outcome = Outcome(after, sited.sites, cover, [], monitor.without_progress(), earlier=sited.coverage)
    _warn_of_one_large_point(outcome, job.words, job.log)
    unit = "" if column else " m"
    proof = {
        "UPPER_BOUND": float(found.plan.upper_bound),
        "OPTIMAL": bool(found.plan.optimal),
        "TOTAL_COST": found.total_cost,
    }
    label = tr("budget {budget}").format(budget=amount(budget) + unit)
    return Answer(outcome, label, _summary(job, found, budget, unit), proof, works=Works(found, costs, bool(column)))


def _costs(scene: Scene, column: str, log: Log) -> Array:
    """By feature; NaN for one that cannot be strengthened."""
    if not column:
        return scene.feature_metres
    roads, can_fail = scene.roads, works_layers.can_fail(scene)
    costs = whole_amounts(roads, column, values.amounts(roads, column), log)
    empty, free = int((np.isnan(costs) & can_fail).sum()), int(((costs == 0) & can_fail).sum())
    names = {"layer": roads.name, "field": column, "total": amount(can_fail.sum())}
    if empty:
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have an empty cost, and "
            "cannot be strengthened."
        )
        (log.warn if empty == can_fail.sum() else log.note)(text.format(count=amount(empty), **names))
    if free:
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail cost 0, and are "
            "strengthened for free. Empty the value of a road that cannot be strengthened."
        )
        log.warn(text.format(count=amount(free), **names))
    return costs


def _warn_of_one_large_point(outcome: Outcome, words: Words, log: Log) -> None:
    """A city that is given as one point would get a safe road to its middle, and seem saved by it."""
    scene = outcome.scene
    gain = outcome.expected_demand - scene.demand_amount * outcome.before
    row, is_detailed = int(gain.argmax()), np.count_nonzero(scene.demand_amount) >= _MANY_POINTS
    if is_detailed and gain[row] > gain.sum() / 2 and scene.demand_amount[row] > _LARGE_SHARE * scene.total_demand:
        text = tr(
            "Layer “{layer}”: most of the gain is at {feature}, which alone holds {demand}. If it stands for a whole "
            "town, the works lead only to its middle. Give finer demand, such as from a population raster."
        )
        table, demand = scene.demand.table, words.named(scene.demand_amount[row])
        log.warn(text.format(layer=table.name, feature=table.title(row), demand=demand))


def _summary(job: Job, found: Strengthened, budget: float, unit: str) -> list[str]:
    plan, words = found.plan, job.words
    if plan.optimal:
        proof = tr("This plan is proven optimal (gap 0 %): no other choice of roads does better.")
    else:
        proof = proofs.with_gap(job, plan)
    if not found.projects:
        text = tr(
            "No road works within the budget were found to help. The facilities can be expected to reach {demand}."
        )
        return [text.format(demand=words.named(plan.value)), proof]
    metres = float(words.scene.feature_metres[plan.sites].sum())
    result = tr(
        "With {metres} m of road strengthened, the facilities can be expected to reach {after}, up from {before}."
    )
    spent = tr("That gains {gain}, and costs {cost} of a budget of {budget}.")
    by_rank = tr("Spent down the ranking of single roads, the same budget would gain {gain}.")
    ranked = sum(step.gain for step in found.ranked)
    return [
        result.format(metres=amount(round(metres)), after=words.named(plan.value), before=words.share(found.base)),
        spent.format(
            gain=words.named(plan.value - found.base),
            cost=amount(found.total_cost) + unit,
            budget=amount(budget) + unit,
        ),
        proof,
        by_rank.format(gain=words.share(ranked)),
    ]
