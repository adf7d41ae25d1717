"""The run of “Strengthen roads on a budget”."""

from __future__ import annotations

import numpy as np

from ...core.evaluation import coverage
from ...core.instance import Instance
from ...core.questions import road_works
from ...core.questions.road_works import Strengthened
from ...core.support.arrays import Array, indices
from ...i18n import amount, tr
from ...layers.log import Log
from ...layers.network import remarks
from ...layers.network.placing import no_sites_error
from ...layers.network.scene import Scene
from ...layers.reading import values
from ...layers.reading.pieces import whole_amounts
from ...layers.writing import plan_layers, works_layers
from ...layers.writing.outcome import Outcome
from ...ui.report.works_page import works_page
from ...ui.words import Words
from ..framework.call import Call
from ..framework.tool import Results
from . import proofs, reading
from .delivery import close, further_findings, story, words_of

_MANY_POINTS, _LARGE_SHARE = 20, 0.1


def strengthen(call: Call) -> Results:
    budget, limits, column = call.number("BUDGET"), reading.limits(call), call.text("UPGRADE_COST_FIELD")
    scene, monitor, outputs = reading.scene_of(call, column), call.monitor, call.outputs
    nodes = scene.problem.existing
    if not len(nodes):
        raise no_sites_error(call.source("EXISTING").name)
    costs, words = _costs(call, scene, column), words_of(call, scene)
    found = road_works.solve(scene.problem, scene.link_feature, costs, budget, limits, monitor.part(0.3, 0.75))
    proofs.warn_of_status(call.log, found.plan.status, limits)
    remarks.warn_of_unsafe_facilities(scene, indices(), call.log)

    after = scene.strengthened(found.plan.sites)
    earlier = coverage.evaluate(Instance(scene.problem), nodes, monitor.part(0.75, 0.8))
    cover = coverage.evaluate(Instance(after.problem), nodes, monitor.part(0.8, 0.85)) if found.projects else earlier
    outcome = Outcome(after, indices(), cover, [], monitor.without_progress(), earlier=earlier)
    _warn_of_one_large_point(outcome, words, call.log)
    unit = "" if column else " m"
    summary = _summary(words, found, budget, unit) + further_findings(outcome, words)

    outputs.write_layer("UPGRADES", lambda: works_layers.upgrades(scene, found, costs), monitor.part(0.85, 0.86))
    outputs.write_layer("RANKING", lambda: works_layers.ranking(scene, found, costs), monitor.part(0.86, 0.9))
    outputs.write_layer("FACILITIES", lambda: plan_layers.facilities(outcome), monitor.part(0.9, 0.9))
    outputs.write_layer("COVERAGE", lambda: plan_layers.coverage(outcome), monitor.part(0.9, 0.93))
    outputs.write_layer("LINKS", lambda: plan_layers.links(outcome), monitor.part(0.93, 0.98))
    outputs.write_layer("AREAS", lambda: plan_layers.areas(outcome), monitor.part(0.98, 0.98))
    outputs.write_layer("CURVE", lambda: works_layers.curve(scene, found), monitor.part(0.98, 0.99))
    outputs.write_text("REPORT", lambda: works_page(story(call, words, summary), outcome, found, bool(column)))
    call.label = tr("budget {budget}").format(budget=amount(budget) + unit)
    return {
        **close(call, outcome, summary),
        "UPPER_BOUND": float(found.plan.upper_bound),
        "OPTIMAL": bool(found.plan.optimal),
        "TOTAL_COST": found.total_cost,
    }


def _costs(call: Call, scene: Scene, column: str) -> Array:
    """By feature; NaN for one that cannot be strengthened."""
    if not column:
        return scene.feature_metres
    roads, can_fail = scene.roads, works_layers.can_fail(scene)
    costs = whole_amounts(roads, column, values.amounts(roads, column), call.log)
    empty, free = int((np.isnan(costs) & can_fail).sum()), int(((costs == 0) & can_fail).sum())
    names = {"layer": roads.name, "field": column, "total": amount(can_fail.sum())}
    if empty:
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have an empty cost, and "
            "cannot be strengthened."
        )
        (call.log.warn if empty == can_fail.sum() else call.log.note)(text.format(count=amount(empty), **names))
    if free:
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail cost 0, and are "
            "strengthened for free. Empty the value of a road that cannot be strengthened."
        )
        call.log.warn(text.format(count=amount(free), **names))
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


def _summary(words: Words, found: Strengthened, budget: float, unit: str) -> list[str]:
    plan = found.plan
    if plan.optimal:
        proof = tr("This plan is proven optimal (gap 0 %): no other choice of roads does better.")
    else:
        proof = proofs.of_value(words, plan.upper_bound, plan.gap)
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
