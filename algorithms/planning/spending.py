"""The run of “Solve for a target or a budget”."""

from __future__ import annotations

import math
import time

import numpy as np

from ...core.questions import comparison, spending
from ...core.support.arrays import Array, indices
from ...i18n import amount, percent, tr
from ...layers.network.scene import Scene
from ...layers.reading import values
from ...layers.writing.columns import Column
from ...layers.writing.outcome import Outcome
from ...ui.words import Words
from ..framework.call import Call
from ..framework.tool import Results
from . import proofs, reading
from .covering import curve_share, rival_limits
from .delivery import deliver, words_of


def solve_spending(call: Call) -> Results:
    target, budget, limits = call.optional_number("TARGET"), call.optional_number("BUDGET"), reading.limits(call)
    if (target is None) == (budget is None):
        raise call.error(
            "TARGET", tr("set either this or {parameter}, not both.").format(parameter=call.title("BUDGET"))
        )
    limits = proofs.greedy_limits(limits) if call.choice("METHOD") == 1 else limits
    scene, instance = reading.scene_and_instance(call)
    costs, words, started = _opening_costs(call, scene), words_of(call, scene), time.monotonic()
    monitor = call.monitor.part(0.35, 0.7 if call.outputs.wants("REPORT") else 0.85)
    try:
        if budget is not None:
            spent = spending.for_budget(instance, costs, budget, limits, monitor, curve_share(call))
        else:
            need = (target or 0.0) / 100 * scene.total_demand
            spent = spending.for_target(instance, costs, need, limits, monitor, curve_share(call))
    except spending.OutOfReach as error:
        raise call.error("TARGET", _out_of_reach(words, target or 0.0, error.most)) from None
    plan, sites = spent.plan, indices(spent.plan.sites)
    proofs.warn_of_status(call.log, plan.status, limits)
    has_costs = bool(call.text("OPENING_COST_FIELD"))

    fair, rival = rival_limits(call, scene, limits, started), None
    if fair and plan.sites:
        step = call.monitor.part(0.7, 0.85)
        if np.ptp(costs):
            rival = comparison.budget_ignoring_failures(
                instance, costs, plan.total_cost if budget is None else budget, fair, step
            )
        else:
            rival = comparison.plan_ignoring_failures(instance, len(sites), fair, step)

    call.label = (
        percent(target / 100) if target is not None else tr("budget {budget}").format(budget=amount(budget or 0))
    )
    paid = [0.0] * len(scene.problem.existing) + costs[sites].tolist()
    outcome = Outcome(
        scene,
        sites,
        spent.solution.coverage,
        spent.solution.curve,
        call.monitor.without_progress(),
        [Column("site_cost", float, tr("Opening cost"), paid)] * has_costs,
        curve_costs=spent.curve_costs,
        target=None if target is None else target / 100,
    )
    return {
        **deliver(call, outcome, _summary(words, spent, target, budget, has_costs), rival),
        "TOTAL_COST": plan.total_cost,
        "LOWER_BOUND": plan.lower_bound,
        "UPPER_BOUND": float(plan.upper_bound),
        "OPTIMAL": bool(plan.optimal),
        "FACILITY_COUNT": len(sites),
    }


def _opening_costs(call: Call, scene: Scene) -> Array:
    column = call.text("OPENING_COST_FIELD")
    if not column or not scene.candidates:
        return np.ones(len(scene.problem.candidates))
    table = scene.candidates.table
    costs = values.amounts(table, column)
    values.reject(table, column, np.isnan(costs), tr("the value is empty. Fill it in, or leave the site out."))
    return costs


def _out_of_reach(words: Words, target: float, most: float) -> str:
    # Rounded down, so that the user can ask for just that.
    share = math.floor(1000 * most / words.scene.total_demand + 1e-7) / 1000
    text = tr(
        "{target} is out of reach. With every candidate open, the most is {share}, an expected {demand} out of "
        "{total}. Ask for less, or give more candidates or a larger radius."
    )
    total = words.count(words.scene.total_demand)
    return text.format(target=percent(target / 100), share=percent(share), demand=words.count(most), total=total)


def _summary(
    words: Words, spent: spending.Spent, target: float | None, budget: float | None, has_costs: bool
) -> list[str]:
    plan, cost = spent.plan, amount(spent.plan.total_cost)
    if target is None or plan.lower_bound is None:
        text = tr("The plan costs {cost} of a budget of {budget}.").format(cost=cost, budget=amount(budget or 0))
        return [text, proofs.of_value(words, plan.upper_bound, plan.gap)]
    wanted = percent(target / 100)
    if not plan.sites:
        return [tr("The target of {target} is met without a new facility.").format(target=wanted)]
    if has_costs:
        text = tr("The target of {target} is met at a cost of {cost}.").format(target=wanted, cost=cost)
        return [text, proofs.of_cost(plan.lower_bound, plan.gap)]
    text = (
        tr("The target of {target} is met, and it is proven that fewer new facilities cannot meet it.")
        if plan.optimal
        else tr("The target of {target} is met. It is proven to need at least {count} new facilities.")
    )
    return [text.format(target=wanted, count=amount(plan.lower_bound))]
