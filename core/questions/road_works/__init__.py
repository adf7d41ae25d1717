"""Which roads to strengthen on a budget, so that given facilities reach the most expected demand.

    maximise  sum over demand i of  w(i) * max over facilities j of r(i, j),  where the chosen roads have survival 1
    so that   their costs sum to at most B

With a radius, r counts only the routes that fit it. Without one, and at one severity, that is
a rooted Steiner tree problem with a budget (Johnson, Minkoff and Phillips 2000).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...evaluation.coverage import Coverage, evaluate
from ...instance import Instance
from ...network import Problem, Scenario
from ...plan import Limits, Plan
from ...search.greedy import by_ratio
from ...support.arrays import Array, indices
from ...support.monitor import SILENT, Monitor
from ...tolerances import allowance
from . import tuning
from .any_distance.bounds import AnyDistanceBounds
from .any_distance.corridors import AnyDistance
from .branch_and_cut import Bounds, WorksSearch
from .planner import Planner
from .within_radius.bounds import WithinRadiusBounds
from .within_radius.corridors import WithinRadius


class Project(NamedTuple):
    """Features that pay best together, and what they gain over the projects before."""

    features: list[int]
    cost: float
    gain: float


@dataclass(frozen=True)
class Strengthened:
    """`plan.sites` are the features, project by project. `base` is the value without them. `coverage` is with them.

    `single_gains` go by feature. `ranked` is what the same money buys down their order of gain per cost, in steps.
    """

    plan: Plan
    base: float
    projects: list[Project]
    single_gains: Array
    ranked: list[Project]
    coverage: Coverage | None

    @property
    def total_cost(self) -> float:
        return math.fsum(project.cost for project in self.projects)


def solve(
    problem: Problem,
    link_feature: Array,
    costs: Array,
    budget: float,
    limits: Limits,
    monitor: Monitor = SILENT,
    kept: Sequence[int] = (),
    only_kept: bool = False,
) -> Strengthened:
    """`link_feature` is each link's feature or -1, and `costs` go by feature: NaN where it cannot be strengthened.

    The `kept` features are built whatever they gain, and the budget must pay for them.
    """
    limits, budget = limits.running(), allowance(min(budget, float(np.nansum(costs))))
    planner = _planner(problem, link_feature, costs, budget, monitor.part(0, 0.1))
    feature, base, ranked = planner.feature, planner.base, _down_the_ranking(planner, budget)
    chosen, bound = list[int](), -math.inf
    if not only_kept:
        rest, left = planner, max(budget - math.fsum(costs[indices(kept)]), 0.0)
        if kept:
            rest = _planner(
                with_upgrades(problem, link_feature, kept), link_feature, costs, left, monitor.part(0.1, 0.1)
            )
        search = WorksSearch(rest, _bounds(rest, monitor), left, limits, monitor.part(0.1, 0.9))
        items, bound = search.solve(_down_the_ranking(rest, left))
        chosen = rest.feature[indices(rest.without_idle(items))].tolist()
    chosen = sorted({*chosen, *kept})
    projects = _projects(planner, np.flatnonzero(np.isin(feature, chosen)).tolist())
    if idle := np.setdiff1d(indices(chosen), feature).tolist():
        projects.append(Project(idle, math.fsum(costs[idle]), 0.0))
    single_gains = np.zeros(len(costs))
    single_gains[feature] = np.where(planner.single_gains > planner.noise, planner.single_gains, 0.0)
    features = [own for project in projects for own in project.features]
    # On the network itself, independently of how the plan was found.
    upgraded = with_upgrades(problem, link_feature, features)
    coverage = evaluate(Instance(upgraded), problem.existing, monitor.part(0.9, 1)) if features else None
    value = coverage.value if coverage else base
    by_rank = _in_order(planner, [own.tolist() for own in np.array_split(indices(ranked), tuning.RANKING_STEPS)])
    plan = limits.concluded(Plan(features, value, max(bound, value)))
    return Strengthened(plan, base, projects, single_gains, by_rank, coverage)


def _planner(problem: Problem, link_feature: Array, costs: Array, budget: float, monitor: Monitor) -> Planner:
    # What cannot be done is ranked like the others, at a cost that the budget never meets.
    costs = np.minimum(np.nan_to_num(costs, nan=np.inf, posinf=np.inf), 2 * budget + 1)
    return (AnyDistance if problem.radius is None else WithinRadius)(problem, link_feature, costs, monitor)


def _bounds(planner: Any, monitor: Monitor) -> Bounds:
    return (AnyDistanceBounds if isinstance(planner, AnyDistance) else WithinRadiusBounds)(planner, monitor)


def with_upgrades(problem: Problem, link_feature: Array, features: Sequence[int]) -> Problem:
    is_safe = np.isin(link_feature, features)
    scenarios = (Scenario(np.where(is_safe, 1.0, own.survival), own.weight) for own in problem.scenarios)
    return replace(problem, scenarios=tuple(scenarios))


def _down_the_ranking(planner: Planner, budget: float) -> list[int]:
    """Each item that gains by itself is taken if it still fits."""
    order, items = by_ratio(planner.single_gains * (planner.single_gains > planner.noise), planner.costs), []
    for item, cost in zip(order.tolist(), planner.costs[order].tolist()):
        if cost <= budget:
            items.append(item)
            budget -= cost
    return items


def _projects(planner: Planner, plan: list[int]) -> list[Project]:
    """The plan as its corridors, the best for its cost first. What no corridor holds comes last, as one."""
    routing, groups = np.full(len(planner.costs), np.inf), list[list[int]]()
    routing[indices(plan)] = planner.costs[indices(plan)]
    for corridors in planner.growth([], 2 * planner.cost(plan), routing, singly=len(plan) <= tuning.ONE_BY_ONE):
        groups += corridors
    groups.append(sorted(set(plan).difference(*groups)))
    return _in_order(planner, groups)


def _in_order(planner: Planner, groups: list[list[int]]) -> list[Project]:
    """A group that gains nothing yet goes with the next."""
    projects, done, before, waiting = [], list[int](), 0.0, list[int]()
    for group in groups:
        done, waiting = done + group, waiting + group
        value = planner.value(done)
        if waiting and (value - before > planner.noise or group is groups[-1]):
            projects.append(Project(planner.feature[waiting].tolist(), planner.cost(waiting), value - before))
            before, waiting = value, []
    return projects
