"""The problem with capacities, and what every way to work out the demand served must offer."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...evaluation.coverage import Coverage, Steps
from ...network import Problem
from ...plan import Status
from ...search.kfacility.profits import Profits
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ..curve import CurvePoint


@dataclass(frozen=True)
class Depots:
    """Capacity and opening cost per candidate, capacity per existing facility, and the cost of a unit unserved."""

    capacity: Array
    cost: Array
    existing_capacity: Array
    penalty: float

    def among(self, sites: Array) -> Depots:
        return Depots(self.capacity[sites], self.cost[sites], self.existing_capacity, self.penalty)


@dataclass(frozen=True)
class CostedSolution:
    """`sites` are positions in the problem's candidates, the one that saves most first.

    `served_before` is each node's share with the existing facilities alone, and `intact` the demand that the plan
    serves while all roads stand.
    """

    sites: list[int]
    total_cost: float
    lower_bound: float
    status: Status
    coverage: Coverage
    curve: list[CurvePoint]
    served_before: Array
    intact: float

    @property
    def optimal(self) -> bool:
        return self.lower_bound == self.total_cost

    @property
    def gap(self) -> float:
        """(cost - bound) / cost, in percent."""
        return 0.0 if self.optimal else 100 * (self.total_cost - self.lower_bound) / self.total_cost


class Band(NamedTuple):
    """Severities from `low` to `high`. Each client's `group` has the facilities in its bit mask among the `masks`."""

    low: float
    high: float
    group: Array
    masks: list[int]


class Service:
    """What plans of at most `k` candidates serve. A plan's *facilities* are the existing ones, and then its sites.

    No plan serves the demand that is `lost`. Costs leave its penalty out, which would drown all differences.
    """

    lost: float
    profits: Profits
    """The demand that each candidate adds to that in reach."""

    def __init__(self, problem: Problem, depots: Depots, k: int, monitor: Monitor) -> None:
        self.problem, self.depots, self.k, self.monitor = problem, depots, k, monitor.without_progress()
        self.first, self.nodes = len(problem.existing), np.append(problem.existing, problem.candidates)
        self.demand, self.total = problem.demand[problem.clients], float(problem.demand.sum())
        # A huge stand-in for "unlimited" would drown the demand in rounding.
        self.capacity = np.minimum(np.append(depots.existing_capacity, depots.capacity), self.total)
        self.most_capacity = self.capacity[: self.first].sum() + np.sort(self.capacity[self.first :])[::-1][:k].sum()

    def facilities(self, plan: list[int]) -> list[int]:
        """As positions in `nodes` and `capacity`."""
        return [*range(self.first), *(site + self.first for site in plan)]

    def opening(self, plan: list[int]) -> float:
        return math.fsum(self.depots.cost[indices(plan)])

    def cost(self, plan: list[int]) -> float:
        return self.opening(plan) + self.depots.penalty * self.shortfall(plan) if len(plan) <= self.k else math.inf

    def shortfall(self, plan: list[int]) -> float:
        """The expected demand that goes unserved and is not `lost`."""
        raise NotImplementedError

    def tries(self, plan: list[int], work: float) -> float:
        """About how many plans of this size can be judged with so much work."""
        return math.inf

    def as_good(self, plan: list[int], slot: int, rivals: Array, most: float) -> Array:
        """Those `rivals`, of the same capacity, that serve no less in this slot. It may try only the first `most`."""
        raise NotImplementedError

    def ranked(self, plan: list[int]) -> list[int]:
        """Each site saving most after those before it, without any that saves nothing."""
        raise NotImplementedError

    def steps(self, plan: list[int]) -> list[Steps]:
        raise NotImplementedError

    def gains(self, plan: list[int]) -> Array:
        """What each facility serves beyond those before it."""
        raise NotImplementedError

    def bands(self, scenario: int, plan: list[int], chance: Array) -> tuple[Array, Iterator[Band]]:
        """Each facility's chance of reaching anyone, and who reaches whom. `chance` is each client's best."""
        raise NotImplementedError

    def exact_shares(self, plan: list[int]) -> Array | None:
        """Each node's expected share served, where that needs no bands."""
        return None

    def suppliers(self, plan: list[int], coverage: Coverage) -> Array:
        """Each node's main facility, given the loads."""
        raise NotImplementedError
