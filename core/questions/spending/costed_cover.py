"""Sites of differing costs, for a budget or for a target.

With a price u on each client, no plan earns more than sum(u) plus what its sites offer above the prices. The best
such sites for a budget, or the cheapest for a target, are a knapsack, whose fractional optimum is the bound.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...plan import Limits, Plan
from ...search.branch_and_bound import Branch, BranchAndBound, Relaxed
from ...search.greedy import by_ratio, fill_knapsack
from ...search.kfacility.branching import remainder
from ...search.kfacility.profits import Profits
from ...search.kfacility.programmes import linear_size, solve_cheapest, solve_whole
from ...search.site_search import WholeMatrix
from ...search.subgradient import Bound, Trial, minimise
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import NOISE, ROUNDING, allowance, common_step, whole_steps
from .heuristics import greedy_add, greedy_drop, improved

_ROOT_ROUNDS, _ROOT_STEPS, _BRANCH_STEPS, _FIRST_STEP = 12, 50, 40, 0.25  # a branch starts from its parent's prices
_STALL = 0.03  # a round that closes less than this share of the gap is the root's last
_EXACT_ENTRIES = 12_000  # HiGHS may finish so many within its few seconds
_LIKELY = 0.02  # plans are sought among the sites that the relaxation opens more than this
_BRANCHES_PER_PLAN = 16  # polishing a plan takes as long as bounding several branches


class _CostedSearch(BranchAndBound):
    """While a branch is explored, `_rest` is what its free sites add to the `_earned` of its open ones."""

    def __init__(self, sites: WholeMatrix, costs: Array, limits: Limits, monitor: Monitor, step: float = 0.0) -> None:
        super().__init__(sites.count, limits, monitor, step=step)
        self._profits, self._base, self._costs = sites.profits, sites.base, costs
        self._rest, self._earned, self._spent, self._prices = sites.profits, 0.0, 0.0, np.zeros(0)
        self._size_tried = math.inf

    @property
    def is_cheap(self) -> bool:
        return super().is_cheap or (len(self._profits.values) <= _EXACT_ENTRIES and self._size_tried == math.inf)

    def bounded(self, gains: Array, prices: Array, costs: Array) -> tuple[float, Array]:
        """The branch's bound at these prices, and each free site's margin."""
        raise NotImplementedError

    def aim(self, bound: float, gains: Array, costs: Array) -> tuple[float, float]:
        """The money for which prices are to be set, and the earnings to lower their bound to."""
        raise NotImplementedError

    def polished(self, profits: Profits, costs: Array, start: list[int]) -> list[int]:
        raise NotImplementedError

    def solved(self, near: Array, costs: Array, seconds: float) -> tuple[Array, float]:
        """The branch by HiGHS: free sites, and a bound."""
        raise NotImplementedError

    def relax(self, branch: Branch) -> Relaxed:
        self._rest, clients, floor, earned = remainder(self._profits, branch.opened, branch.free, ())
        self._earned, self._spent = self._base + earned, float(self._costs[indices(branch.opened)].sum())
        rest, costs = self._rest, self._costs[branch.free]
        state = self._profits.level(self.plan) / 2 if branch.state is None else branch.state.astype(float)
        prices = np.clip(state[clients] - floor, 0.0, rest.top)
        found = Bound(prices, math.inf, rest.gains(prices), np.zeros(len(costs)), _FIRST_STEP)
        best, (bound, margin), stalls = found, self.bounded(found.gains, prices, costs), 0
        for _ in range(_ROOT_ROUNDS if branch.is_root else 1):
            if bound <= self.cutoff or stalls > 1:
                break
            found = self._lowered(found, costs, *self.aim(bound, found.gains, costs), branch.is_root)
            lowered, its_margin = self.bounded(found.gains, found.prices, costs)
            stalls += bound - lowered < _STALL * (bound - self.cutoff)
            if lowered < bound:
                best, bound, margin = found, lowered, its_margin
            self.tighten(bound)
        state[clients], self._prices = floor + best.prices, best.prices
        margin = np.where(rest.counts > 0, margin, -np.inf)
        return Relaxed.by_margins(bound, margin, found.openness, state.astype(np.float32))

    def _lowered(self, start: Bound, costs: Array, room: float, target: float, is_root: bool) -> Bound:
        rest, fits = self._rest, costs <= self._most_cost

        def at(prices: Array) -> Trial:
            gains = rest.gains(prices)
            chosen, shares, _ = fill_knapsack(gains * fits, costs, room)
            served = rest.count_above(chosen[:-1], prices) + shares[-1:].sum() * rest.count_above(chosen[-1:], prices)
            return Trial(float(prices.sum() + (gains[chosen] * shares).sum()), gains, chosen, shares, 1.0 - served)

        steps = _ROOT_STEPS if is_root else _BRANCH_STEPS
        return minimise(at, rest.top, start, target, steps, self.tick)

    @property
    def _most_cost(self) -> float:
        """Of one further site."""
        return math.inf

    def suggest(self, branch: Branch, relaxed: Relaxed) -> None:
        if branch.number % _BRANCHES_PER_PLAN < 2:
            likely, sure = (branch.free[relaxed.openness > least].tolist() for least in (_LIKELY, 0.5))
            pool = np.unique(indices([*branch.opened, *likely, *self.plan]))
            start = np.searchsorted(pool, branch.opened + sure).tolist()
            self.offer(pool[indices(self.polished(self._profits.of_sites(pool), self._costs[pool], start))].tolist())

    def finish(self, branch: Branch, relaxed: Relaxed) -> float:
        rest = self._rest
        # A client's best profits stay in the programme whatever its price, or a cover would lose its rows.
        near = np.minimum(self._prices, rest.top * (1 - 1e-6)) * (len(rest.values) > _EXACT_ENTRIES)
        size = linear_size(rest, near)
        if not 0 < size <= min(_EXACT_ENTRIES, self._size_tried):
            return math.inf
        seconds = min(self.limits.seconds_left, self.limits.longest_step)
        sites, bound = self.solved(near, self._costs[branch.free], seconds)
        self.offer(branch.opened + branch.free[sites].tolist())
        if bound > self.cutoff:
            self._size_tried = 0.7 * size
        return bound


class BudgetSearch(_CostedSearch):
    def __init__(self, sites: WholeMatrix, costs: Array, budget: float, limits: Limits, monitor: Monitor) -> None:
        super().__init__(sites, costs, limits, monitor)
        step, usable = common_step(costs), min(budget, 2 * float(costs.sum()))
        self._budget = allowance(step * whole_steps(usable, step) if step else usable)

    def solve(self, hint: Sequence[int] = ()) -> Plan:
        profits, costs, tick = self._profits, self._costs, self.monitor.tick
        gains = profits.gains(np.zeros(profits.client_count)) * (costs <= self._budget)
        # The ratio alone can pass over one large site.
        for start in (hint, [], [int(gains.argmax())] if gains.any() else []):
            self.offer(greedy_add(profits, costs, tick, start, budget=self._budget))
        levels = (np.zeros(profits.client_count), profits.level(self.plan), profits.top)
        self._earned = self._base
        self.run(min(self.bounded(profits.gains(prices), prices, costs)[0] for prices in levels))
        return Plan(self.plan, self.score, self.bound)

    @property
    def _most_cost(self) -> float:
        return self._budget - self._spent

    def judge(self, plan: list[int]) -> float:
        fits = self._costs[indices(plan)].sum() <= self._budget
        return self._base + float(self._profits.level(plan).sum()) if fits else -math.inf

    def bounded(self, gains: Array, prices: Array, costs: Array) -> tuple[float, Array]:
        if self._most_cost < 0:
            return -math.inf, np.zeros(len(costs))
        fits = costs <= self._most_cost
        chosen, shares, rate = fill_knapsack(gains * fits, costs, self._most_cost)
        bound = self._earned + float(prices.sum() + (gains[chosen] * shares).sum())
        return bound, np.where(fits, gains - rate * costs, -np.inf)

    def aim(self, bound: float, gains: Array, costs: Array) -> tuple[float, float]:
        return self._most_cost, self.cutoff - self._earned

    def polished(self, profits: Profits, costs: Array, start: list[int]) -> list[int]:
        return improved(profits, costs, start, self._budget, self.tick)

    def solved(self, near: Array, costs: Array, seconds: float) -> tuple[Array, float]:
        sites, bound = solve_whole(self._rest, self._most_cost, near, seconds, costs)
        return sites, self._earned + bound


class TargetSearch(_CostedSearch):
    def __init__(self, sites: WholeMatrix, costs: Array, need: float, limits: Limits, monitor: Monitor) -> None:
        super().__init__(sites, costs, limits, monitor, common_step(costs))
        self._need = min(need, (sites.base + sites.profits.top.sum()) * (1 - ROUNDING / 10))

    def solve(self) -> tuple[list[int], float]:
        """A plan, and a lower bound on the cost."""
        profits, costs, need = self._profits, self._costs, self._need - self._base
        self.offer(greedy_drop(profits, costs, greedy_add(profits, costs, self.monitor.tick, need=need), 0.0, need))
        if self.score == -math.inf:  # by a rounding error
            self.offer(list(range(len(costs))))
        self._earned, free = self._base, np.zeros(profits.client_count)
        self.run(self.bounded(profits.gains(free), free, costs)[0])
        return self.plan, -self.bound

    def judge(self, plan: list[int]) -> float:
        is_enough = self._base + self._profits.level(plan).sum() >= self._need
        return -float(self._costs[indices(plan)].sum()) if is_enough else -math.inf

    def bounded(self, gains: Array, prices: Array, costs: Array) -> tuple[float, Array]:
        missing = self._need * (1 - NOISE) - self._earned - prices.sum()
        if missing <= 0:
            return -self._spent, -costs
        if gains.sum() < missing:
            return -math.inf, np.zeros(len(costs))
        order = by_ratio(gains, costs)
        last = order[min(np.searchsorted(np.cumsum(gains[order]), missing), len(order) - 1)]
        rate = costs[last] / gains[last]
        margin = rate * gains - costs
        return float(np.maximum(margin, 0.0).sum() - rate * missing - self._spent), margin

    def aim(self, bound: float, gains: Array, costs: Array) -> tuple[float, float]:
        """Prices that prove the present bound's money too little prove a higher one (Dinkelbach 1967)."""
        most = -self.cutoff - self._spent
        room = max(-bound - self._spent, most / 2)
        rate = fill_knapsack(gains, costs, room)[2] or (self._need - self._earned) / (100 * most)
        return room, self._need - self._earned - rate * max(most - room, 1e-3 * most)

    def polished(self, profits: Profits, costs: Array, start: list[int]) -> list[int]:
        need = self._need - self._base
        best = trial = greedy_add(profits, costs, self.tick, start, need=need)
        while profits.level(trial).sum() >= need:
            best = greedy_drop(profits, costs, trial, 0.0, need)
            cost = costs[indices(best)].sum()
            if not cost:
                break
            trial = improved(profits, costs, best, cost * (1 - 1e-6), self.tick)
        return best

    def solved(self, near: Array, costs: Array, seconds: float) -> tuple[Array, float]:
        sites, bound = solve_cheapest(self._rest, self._need - self._earned, near, seconds, costs)
        return sites, -self._spent - bound
