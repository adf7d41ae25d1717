"""Differing capacities on the tree, as a mixed-integer programme.

    minimise    sum of cost(j) y(j)  +  sum over tree nodes v of price(v) shortage(v) u(v)
    subject to  u(v) + sum over j below v of min(capacity(j) / shortage(v), 1) y(j) >= 1,  sum of y <= k

HiGHS gets a moment at a time. Reduced costs shrink a branch until that suffices, and what it cannot finish is split.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...plan import Limits
from ...search import highs
from ...search.branch_and_bound import Branch, BranchAndBound, Relaxed
from ...support.arrays import Array, indices, ranges
from ...support.monitor import Monitor
from . import tuning
from .on_tree import TreeService


class MixedSearch(BranchAndBound):
    """Items are the candidates in the order of the tree's leaves."""

    def __init__(self, service: TreeService, limits: Limits, monitor: Monitor, base: float) -> None:
        super().__init__(len(service.leaves), limits, monitor, base=base)
        self._service, self._site = service, np.argsort(service.tree.first[service.leaves], kind="stable")

    def solve(self, least: float) -> tuple[list[int], float]:
        """The plan, and a lower bound on its cost that is no worse than `least`."""
        for per_cost in (False, True):
            self.offer(np.argsort(self._site)[self._service.ranked(range(self._count), per_cost)].tolist())
        self.run(-least)
        return self._sites(self.plan), -self.bound

    @property
    def is_cheap(self) -> bool:
        return self._count <= tuning.FEW_SITES

    def judge(self, plan: list[int]) -> float:
        return -self._service.cost(self._sites(plan))

    def relax(self, branch: Branch) -> Relaxed:
        openness = np.isin(branch.free, self.plan) / 2
        if len(branch.opened) >= self._service.k:
            return Relaxed.by_margins(self.judge(branch.opened), openness - np.inf, 0 * openness)
        self._programme = _programme(self._service, self._sites(branch.opened), self._site[branch.free], -self.score)
        found = highs.relax(self._programme, time_limit=self._moment)
        if found is None:
            return Relaxed.by_margins(self._current, 0 * openness, openness)
        return Relaxed.by_margins(-found.bound, -found.reduced[: len(openness)], found.x[: len(openness)])

    def finish(self, branch: Branch, relaxed: Relaxed) -> float:
        gap = 0.99 * (self.score - self.cutoff) / self.score
        chosen, least = highs.branch(self._programme, len(branch.free), self._moment, gap if gap > 1e-8 else 0.0)
        self.offer(branch.opened + branch.free[chosen].tolist())
        return -least

    @property
    def _moment(self) -> float:
        return min(max(self.limits.seconds_left, 0.01), tuning.CALL_SECONDS)

    def _sites(self, plan: list[int]) -> list[int]:
        return self._site[indices(plan)].tolist()


def _programme(service: TreeService, opened: list[int], free: Array, best: float) -> highs.Programme:
    """Its variables are y for each of `free`, running totals of the open capacity, and u for each row."""
    count, unit = len(free), float(service.shortage([]).max())
    capacity = np.minimum(service.depots.capacity[free] / unit, 1.0)
    running = np.append(0.0, np.cumsum(capacity))
    shortage, low, high, penalty = _rows(service, opened, free, capacity, unit)
    penalty = np.minimum(penalty, tuning.MOST_PENALTY * best)

    # Where all sites together cannot end the shortage, or there is one site, the saving is linear. A large penalty
    # keeps its row, since the objective would lose its digits.
    supply = np.maximum(running[high] - running[low], 1e-300)
    linear = (high == low) | (((high - low == 1) | (supply <= shortage)) & (penalty <= best))
    rate = np.where(linear & (supply > 1e-300), penalty / np.maximum(shortage, supply), 0.0)
    rate = np.cumsum(np.bincount(low, rate, count + 1) - np.bincount(high, rate, count + 1))[:-1]
    offset = service.opening(opened) + float(penalty[linear].sum())
    shortage, low, high, penalty = shortage[~linear], low[~linear], high[~linear], penalty[~linear]

    # Listing the sites allows min(capacity, shortage), which is much tighter; long rows use the totals.
    rows, sizes = np.arange(len(shortage)), high - low
    listed = np.cumsum(sizes) <= tuning.LISTED_ENTRIES
    site, row = ranges(low[listed], sizes[listed]), rows[listed].repeat(sizes[listed])
    totals = 0 if listed.all() else count
    steps, long = np.arange(totals), rows[~listed]
    entries = [
        (rows, count + totals + 1 + rows, -np.ones(len(rows))),
        (row, site, -np.minimum(capacity[site] / shortage[row], 1.0)),
        (long, count + high[long], -1 / shortage[long]),
        (long, count + low[long], 1 / shortage[long]),
        (len(rows) + steps, count + steps + 1, np.ones(totals)),
        (len(rows) + steps, count + steps, -np.ones(totals)),
        (len(rows) + steps, steps, -capacity[steps]),
        (np.full(count, len(rows) + totals), np.arange(count), np.ones(count)),
    ]
    row, column, factor = (np.concatenate(part) for part in zip(*entries))
    limits = np.concatenate((-np.ones(len(rows)), np.zeros(totals), [service.k - len(opened)]))
    costs = np.concatenate((service.depots.cost[free] - capacity * rate, np.zeros(totals + 1), penalty))
    matrix = sparse.csr_matrix((factor, (row, column)), shape=(len(limits), len(costs)))
    upper = np.concatenate((np.ones(count), running[: totals + 1], np.ones(len(rows))))
    costs = np.minimum(costs, tuning.MOST_PENALTY * best)
    return highs.Programme(costs, matrix, limits, best, upper, limits == 0, offset)


def _rows(service: TreeService, opened: list[int], free: Array, capacity: Array, unit: float) -> tuple[Array, ...]:
    """Of the tree nodes with a shortage, in its order: that, the span free[low:high] below, and its penalty."""
    tree, shortage = service.tree, service.shortage(opened)
    nodes, positions = np.flatnonzero((service.price > 0) & (shortage > 0)), tree.first[service.leaves[free]]
    low, high = (np.searchsorted(positions, edge[nodes]) for edge in (tree.first, tree.first + tree.size))
    # A shortage that any one site would end differs from the next only in its penalty, so their rows merge.
    merged = np.maximum(shortage[nodes] / unit, capacity[capacity > 0].min(initial=1.0))
    rows, row = np.unique(np.column_stack((merged, low, high)), axis=0, return_inverse=True)
    penalty = np.bincount(row.ravel(), (service.price * shortage)[nodes], len(rows))
    return rows[:, 0], indices(rows[:, 1]), indices(rows[:, 2]), penalty
