"""How many sites, or on what budget.

    target:  minimise the cost of the open sites, so that the expected demand is at least T
    budget:  maximise the expected demand, so that they cost at most B

Without failures these are partial set covering and budgeted maximum coverage (Khuller, Moss and Naor 1999). With equal
costs they are questions about k, for `cover`. With differing ones, a knapsack takes the place of "the k best".
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...evaluation.coverage import value_of
from ...instance import Instance
from ...plan import CostedPlan, Limits, Plan, Status
from ...search.site_search import SiteSearch, WholeMatrix, site_search, whole_search
from ...support.arrays import Array, indices, least_in_group
from ...support.monitor import SILENT, Monitor
from ...tolerances import ROUNDING, allowance, whole_steps
from ...tree import solvers as tree_solvers
from .. import cover
from ..curve import CurvePoint
from .costed_cover import BudgetSearch, TargetSearch
from .counting import TARGET_SHARE, CountSearch, OutOfReach
from .heuristics import completed, greedy_add


@dataclass(frozen=True)
class Spent:
    """`plan.sites` are positions in the problem's candidates. `curve_costs` go with the solution's curve."""

    plan: CostedPlan
    solution: cover.Solution
    curve_costs: list[float]


class _CostedSites:
    """The distinct `nodes` of the candidates, each with its cheapest `site` and that one's `cost`."""

    def __init__(self, instance: Instance, costs: Array) -> None:
        self.instance, self.site = instance, least_in_group(costs, instance.problem.candidates)
        self.nodes, self.cost = instance.problem.candidates[self.site], costs[self.site]
        self.is_even = len(np.unique(self.cost)) <= 1
        self.unit = float(self.cost.max(initial=0.0))

    def spent(self, solution: cover.Solution, limits: Limits, lower_bound: float | None = None) -> Spent:
        found = solution.plan
        own = np.searchsorted(self.nodes, self.instance.problem.candidates[indices(found.sites)])
        total, sites = math.fsum(self.cost[own]), self.site[own].tolist()
        if lower_bound is not None and total <= allowance(lower_bound):
            lower_bound = total
        paid = np.arange(len(solution.curve)) * self.unit if self.is_even else np.append(0.0, self.cost[own].cumsum())
        obstacle = found.cause if found.cause in (Status.MEMORY, Status.ROUNDED) else Status.TIME
        plan = CostedPlan(sites, found.value, found.upper_bound, obstacle, total, lower_bound)
        return Spent(limits.concluded(plan), solution, paid.tolist())


def for_budget(
    instance: Instance, costs: Array, budget: float, limits: Limits, monitor: Monitor = SILENT, curve_share: float = 0.0
) -> Spent:
    """`costs` go by candidate. `curve_share` is as for `cover.solve`."""
    costed, limits = _CostedSites(instance, costs), limits.running()
    if costed.is_even:
        k = len(costed.nodes) if budget >= costed.cost.sum() else whole_steps(budget, costed.unit)
        return costed.spent(cover.solve(instance, k, limits, monitor, curve_share=curve_share), limits)
    sites = whole_search(instance, costed.nodes, monitor.part(0, 0.35))
    searching = (monitor.without_bounds() if sites.overrates else monitor).part(0.35, 0.85)
    found = BudgetSearch(sites, costed.cost, budget, limits, searching).solve()
    return costed.spent(_finished(costed, sites, found, limits, monitor.part(0.85, 1)), limits)


def for_target(
    instance: Instance, costs: Array, target: float, limits: Limits, monitor: Monitor = SILENT, curve_share: float = 0.0
) -> Spent:
    """`target` is an expected demand. Of the plans that cost as little, one that serves more is preferred."""
    costed, limits, need = _CostedSites(instance, costs), limits.running(), target * (1 - ROUNDING)
    most = value_of(instance.problem, instance.problem.open_nodes(costed.site), monitor.part(0, 0.05))
    if most < need:
        raise OutOfReach(target, most)
    if costed.is_even and instance.on_trees and len(instance.trees) == 1:
        tree, (weight, base) = instance.trees[0], instance.trees[0].unclaimed(instance.problem.existing)
        values = tree_solvers.greedy(tree, weight, costed.nodes, len(costed.nodes), monitor.part(0.05, 0.2))[1]
        k = min(int(np.searchsorted(values + base, need)), len(values) - 1)
        solution, lower_bound = cover.solve(instance, k, limits, monitor.part(0.2, 1)), k * costed.unit
    else:
        sites = (site_search if costed.is_even else whole_search)(instance, costed.nodes, monitor.part(0.05, 0.35))
        found, lower_bound = _cheapest(costed, sites, need, limits, monitor.part(0.35, 0.8))
        if sites.overrates:
            plan = completed(instance.problem, costed.nodes, costed.cost, found.sites, need, monitor.part(0.8, 0.85))
            is_dearer = costed.cost[indices(plan)].sum() > costed.cost[indices(found.sites)].sum()
            found = Plan(plan, found.value, most if is_dearer else found.upper_bound)
        if costed.is_even:
            solution = cover.finished(instance, sites, found, limits, curve_share, monitor.part(0.85, 1))
        else:
            solution = _finished(costed, sites, found, limits, monitor.part(0.85, 1))
    if not costed.unit:  # the same money buys all sites
        solution = replace(solution, plan=replace(solution.plan, upper_bound=most))
    return costed.spent(solution, limits, lower_bound)


def _cheapest(
    costed: _CostedSites, sites: SiteSearch, need: float, limits: Limits, monitor: Monitor
) -> tuple[Plan, float]:
    """The plan with a bound on what its cost can buy, and a lower bound on the cost."""
    first, kept = limits.running(TARGET_SHARE), (1 - TARGET_SHARE) * limits.seconds_left
    searching, placing = monitor.part(0, TARGET_SHARE), monitor.part(TARGET_SHARE, 1).without_bounds()
    if not costed.is_even and isinstance(sites, WholeMatrix):
        plan, bound = TargetSearch(sites, costed.cost, need, first, searching).solve()
        budget = float(costed.cost[indices(plan)].sum())
        return BudgetSearch(sites, costed.cost, budget, limits.running(seconds=kept), placing).solve(plan), bound
    found, least = CountSearch(sites, need, first, searching.converting(lambda count: count * costed.unit)).solve()
    placed = sites.best(len(found.sites), limits.running(seconds=kept), placing, found.sites)
    best = placed if placed.value >= found.value else replace(found, upper_bound=placed.upper_bound)
    return best, least * costed.unit


def _finished(costed: _CostedSites, sites: SiteSearch, found: Plan, limits: Limits, monitor: Monitor) -> cover.Solution:
    """Sites come in the order of what they add for their cost, and the curve follows that order."""
    instance, (plan, known) = (
        costed.instance,
        cover.settled(costed.instance, sites, found, monitor.part(0, 0.5), costed.cost),
    )
    useful = greedy_add(plan.profits, costed.cost[known], monitor.tick, among=indices(plan.sites))
    ranked = dict.fromkeys([*useful, *plan.sites])
    nodes = costed.nodes[known[indices(list(ranked))]]
    found = replace(found, cause=Status.ROUNDED) if sites.overrates else found
    solution = cover.evaluated(instance, nodes, found, limits, monitor.part(0.5, 1))
    values = solution.coverage.running_values[len(instance.problem.existing) :]
    curve = [CurvePoint(own, count == len(nodes) and solution.plan.optimal) for count, own in enumerate(values)]
    return replace(solution, curve=curve)
