"""Differing capacities make the problem a knapsack, which goes to HiGHS.

HiGHS cannot be cancelled, so it gets a moment at a time. Reduced costs shrink a problem until that
suffices, and what it still cannot finish is split on a site.
"""

from __future__ import annotations

import heapq
import itertools
import time
from collections.abc import Iterator

import numpy as np

from ...plan import DIALOG_GAP, ROUNDING, Limits
from ...search.highs import NOISE, can_branch, gap_option
from ...support.arrays import Array
from ...support.monitor import Monitor
from .model import CostModel
from .programme import Programme
from .uniform import solve_uniform

_CALL_SECONDS = 1.2
_FEW_SITES = 60

_Branch = tuple[float, list[int], Array]
"""A bound, the sites that are open, and those that are undecided."""


def solve_mixed(model: CostModel, k: int, limits: Limits, monitor: Monitor) -> tuple[list[int], float]:
    """The cheapest plan found, and a proven lower bound."""
    everywhere = range(len(model.nodes))
    sites = min((model.greedy(everywhere, k, monitor, per_cost) for per_cost in (False, True)), key=model.total_cost)
    # Giving every site the largest capacity can only lower the cost.
    bound = solve_uniform(model, float(model.depots.capacity.max()), k, monitor.part(0, 0))[1]
    search = _Search(model, k, sites, limits, monitor)
    if can_branch():
        bound = search.run(bound)
    return search.sites, min(bound, search.cost)


class _Search:
    def __init__(self, model: CostModel, k: int, sites: list[int], limits: Limits, monitor: Monitor) -> None:
        self._model, self._k, self._limits, self._monitor = model, k, limits, monitor
        self.sites, self.cost = sites, model.total_cost(sites)
        # Small problems are cheap to prove outright.
        self._gap = 0.0 if limits.gap <= DIALOG_GAP and len(model.nodes) <= _FEW_SITES else limits.gap / 100
        self._deadline = time.monotonic() + limits.time_limit
        self._settled = self.cost

    def run(self, bound: float) -> float:
        model, numbers = self._model, itertools.count()
        in_leaf_order = np.argsort(model.tree.first[model.nodes], kind="stable")
        queue: list[tuple[float, int, list[int], Array]] = [(bound, next(numbers), [], in_leaf_order)]
        while queue and queue[0][0] < self._cutoff and time.monotonic() < self._deadline:
            self._monitor.on_bounds(self.cost, min(self._settled, queue[0][0]))
            bound, _, opened, free = heapq.heappop(queue)
            for rest in self._explore(bound, opened, free):
                heapq.heappush(queue, (rest[0], next(numbers), rest[1], rest[2]))
        return min(self._settled, self.cost, *(branch[0] for branch in queue))

    @property
    def _cutoff(self) -> float:
        return self.cost * (1 - max(self._gap, ROUNDING))

    def _explore(self, bound: float, opened: list[int], free: Array) -> Iterator[_Branch]:
        """Yield what is left of the branch."""
        if len(opened) >= self._k or not len(free):
            self._offer(opened)
            return
        programme = Programme(self._model, opened, free, self._k)
        relaxed, doubt = programme.relax(self._moment()), np.isin(free, self.sites) * 1.0
        if relaxed:
            bound, doubt = max(bound, relaxed.bound), relaxed.openness * (1 - relaxed.openness)
            self._offer(opened + free[relaxed.openness > 0.5].tolist())
            if_changed = relaxed.bound + np.abs(relaxed.reduced_cost) - NOISE * self._model.cost_of_nothing
            decided = if_changed > self._cutoff
            if bound >= self._cutoff:
                yield bound, opened, free
                return
            if decided.sum() > len(free) / 10:
                self._settled = min(self._settled, if_changed[decided].min())
                yield bound, opened + free[decided & (relaxed.openness > 0.5)].tolist(), free[~decided]
                return
        cost, attempt = self.cost, programme.solve(self._gap, self._moment())
        bound = max(bound, attempt.bound)
        self._offer(attempt.sites or opened)
        if attempt.finished and (gap_option(0) or bound >= self._cutoff):
            self._settled = min(self._settled, bound)
        elif self.cost < cost:
            yield bound, opened, free
        else:
            chosen = int(doubt.argmax())
            yield bound, opened, np.delete(free, chosen)
            yield bound, [*opened, int(free[chosen])], np.delete(free, chosen)

    def _offer(self, sites: list[int]) -> None:
        cost = self._model.total_cost(sites)
        if len(sites) <= self._k and cost < self.cost:
            self.sites, self.cost = sites, cost

    def _moment(self) -> float:
        """The seconds for the next call to HiGHS."""
        left = self._deadline - time.monotonic()
        self._monitor.tick(1 - left / self._limits.time_limit)
        return min(max(left, 0.01), _CALL_SECONDS)
