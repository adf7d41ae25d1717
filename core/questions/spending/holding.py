"""The fewest sites that meet a target where each holds only so many."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...evaluation.coverage import value_of
from ...instance import Instance
from ...plan import CostedPlan, Limits, Plan
from ...support.arrays import indices
from ...support.monitor import SILENT, Monitor
from ...tolerances import ROUNDING
from ..capacity import CostedSolution, Depots, serve_most
from .counting import TARGET_SHARE, CountSearch, OutOfReach

_FEW_SITES = 500  # for so few, the flow with all of them open is quickly found


def fewest_holding(
    instance: Instance, depots: Depots, target: float, limits: Limits, monitor: Monitor = SILENT
) -> tuple[CostedSolution, CostedPlan]:
    """The plan's cost is its number of sites. Of plans with as few, one that serves more is preferred."""
    limits, sites = limits.running(), _Holding(instance, depots, target, monitor.without_progress())
    first, kept = limits.running(TARGET_SHARE), (1 - TARGET_SHARE) * limits.seconds_left
    found, least = CountSearch(sites, sites.need, first, monitor.part(0, TARGET_SHARE)).solve()
    placing = monitor.part(TARGET_SHARE, 1).without_bounds()
    placed = sites.best(len(found.sites), limits.running(seconds=kept), placing, [])
    best = placed if placed.value >= found.value else found
    count = len(best.sites)
    plan = CostedPlan(best.sites, best.value, placed.upper_bound, total_cost=count, lower_bound=min(least, count))
    return sites.solutions[tuple(best.sites)], limits.concluded(plan)


class _Holding:
    def __init__(self, instance: Instance, depots: Depots, target: float, monitor: Monitor) -> None:
        self._instance, self._depots, self._target, self.need = instance, depots, target, target * (1 - ROUNDING)
        self.count, self.solutions = len(depots.capacity), dict[tuple[int, ...], CostedSolution]()
        if self.count <= _FEW_SITES:
            self._require(self._of_all(monitor))
        else:
            reached = value_of(instance.problem, instance.problem.open_nodes(np.arange(self.count)), monitor)
            self._require(min(reached, depots.capacity.sum() + depots.existing_capacity.sum()))
        self.base = self.best(0, Limits(), monitor, []).value

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int]) -> Plan:
        if k >= self.count and limits.enough is not None:  # the last resort, which must not fail for lack of time
            self._require(self._of_all(monitor))
            limits = Limits(0, math.inf, enough=limits.enough)
        solution, plan = serve_most(self._instance, self._depots, k, limits, monitor)
        self.solutions[tuple(plan.sites)] = solution
        return plan

    def _of_all(self, monitor: Monitor) -> float:
        problem, depots = self._instance.problem, self._depots
        problem = replace(problem, existing=problem.open_nodes(np.arange(self.count)), candidates=indices())
        held = replace(depots.among(indices()), existing_capacity=np.append(depots.existing_capacity, depots.capacity))
        return serve_most(Instance(problem, self._instance.memory_limit), held, 0, Limits(), monitor)[1].value

    def _require(self, most: float) -> None:
        if most < self.need:
            raise OutOfReach(self._target, most)
