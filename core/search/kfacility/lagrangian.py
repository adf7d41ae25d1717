"""Branch and bound on the Lagrangian relaxation.

It explores a branch in a loop of its own, which keeps the branch's matrix from round to round and splits on groups.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ...plan import Limits
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import ROUNDING
from ..branch_and_bound import BranchAndBound, Relaxed, Stop
from ..subgradient import Bound
from . import relaxation, tuning
from .branching import GroupBranch, remainder
from .heuristics import Swaps, greedy
from .primal import PrimalHeuristics
from .profits import Profits
from .programmes import linear_size, solve_exactly
from .relaxation import bound_at, descend


class LagrangianSearch(BranchAndBound):
    """If `profits` only bound the true ones from above, `judge` gives a plan's true score."""

    def __init__(
        self,
        profits: Profits,
        k: int,
        base: float,
        limits: Limits,
        monitor: Monitor,
        judge: Callable[[list[int]], float] | None = None,
    ) -> None:
        super().__init__(profits.site_count, limits, monitor, base=base, noise=ROUNDING * base)
        self.profits, self.k, self._judge = profits, k, judge
        self._heuristic_work = self._linear_work = 0
        self._has_compared, self._most_work = False, np.inf
        self._tried: set[bytes] = set()
        self._primal: PrimalHeuristics | None = None

    def solve(self, sites: list[int], bound: float, most_work: float = np.inf) -> tuple[list[int], float]:
        """Improves a plan and a proven bound until they meet, within the limits."""
        self.offer(sites)
        numbers = (self.profits.values, self.score, self.base if self._judge else 0)
        is_whole = bound < 2**30 and all(np.all(own == np.floor(own)) for own in numbers)
        self._step, self._most_work = float(is_whole), most_work
        self.run(bound)
        return self.plan, self.bound

    def judge(self, plan: list[int]) -> float:
        if len(plan) > self.k:
            return -np.inf
        return self._judge(plan) if self._judge else float(self.profits.level(plan).sum())

    @property
    def is_cheap(self) -> bool:
        return self.profits.client_count <= tuning.FEW_CLIENTS and self.work < tuning.GRACE_WORK

    def root(self) -> GroupBranch:
        """Improve the plan, and leave out the sites that no better one holds."""
        self.spend(0)
        profits, k = self.profits, self.k
        if len(profits.values) < tuning.WIDE_ENTRIES or profits.site_count < tuning.WIDE_SITES * k:
            plan = self._improve(profits, [], np.arange(profits.site_count), self.plan)
            return GroupBranch([], np.flatnonzero(profits.counts), (plan.best + plan.second) / 2)
        pricer, stalls = relaxation.Pricer(k, profits.top, profits.level(self.plan) / 2), 0
        tick = partial(self.spend, len(profits.values) // 8)
        while stalls < 2:
            before = self._current - self.cutoff
            found = pricer.lower(profits, self.score, self.cutoff, tick)
            self.tighten(found.value)
            self.stop_if_done()
            likely = relaxation.likely_plan(profits, k, found, self.monitor.tick)
            self.offer(relaxation.improved(profits, k, [self.plan, likely], found.gains, self.monitor.tick))
            self.stop_if_done()
            stalls += self._current - self.cutoff > (1 - tuning.AT_ROOT.stall) * before
        may = self.fix(self._branch.free, Relaxed.by_count(found.value, found.gains, k, found.openness))[1]
        return GroupBranch([], np.flatnonzero(may & (profits.counts > 0)), found.prices)

    def explore(self, branch: GroupBranch) -> bool:  # type: ignore[override]
        if self._primal:
            self._primal.take_turn()
        prices = branch.state = branch.state.astype(float)
        is_root, effort = branch.is_root, tuning.AT_ROOT if branch.is_root else tuning.IN_BRANCH
        step, stalls, changed = effort.first_step, 0, True
        while self._current > self.cutoff:
            if changed:
                opened, free, k = branch.opened, branch.free, self.k - len(branch.opened)
                rest, clients, floor, earned = remainder(self.profits, opened, free, branch.needs)
                self.spend(4 * len(rest.values))
                if k <= 1 or np.count_nonzero(rest.counts) <= k:
                    best = greedy(rest, k, self.monitor.tick)
                    self.offer(opened + free[best].tolist())
                    self.tighten(earned + rest.level(best).sum())
                    break
            before = self._current
            start, target = Bound(np.maximum(prices[clients] - floor, 0.0), step=step), self.cutoff - earned
            found = descend(rest, k, rest.top, start, target, effort.steps, partial(self.spend, len(rest.values)))
            step = found.step
            self.tighten(earned + found.value)
            stalls += before - self._current < effort.stall * (before - self.cutoff)
            stalled = stalls >= effort.patience
            if self._current > self.cutoff and (stalled or (is_root and stalls)):
                found = self._sharpen(rest, k, found, is_root)
                self.tighten(earned + found.value)
            prices[clients] = floor + found.prices
            if self._current > self.cutoff:
                self._round(rest, k, opened, free, found, is_root)
            if self._current <= self.cutoff:
                break
            must, may = self.fix(free, Relaxed.by_count(earned + found.value, found.gains, k, found.openness))
            may &= rest.counts > 0
            # Where many links never fail, most sites are copies of a few, and each copy would be branched on.
            if is_root and not self._has_compared and len(free) * len(rest.values) <= tuning.COMPARISON_WORK:
                self._has_compared, stalled = True, False
                may &= must | rest.undominated()
            if stalled and not must.any() and may.any():
                self._primal = self._primal or PrimalHeuristics(self, self._solve_part, k, branch, rest, found, earned)
                children = branch.children(rest, may, found, self._current - self.cutoff)
                self.split(*children, tuning.QUEUE_BYTES / (free.nbytes + prices.nbytes))
                return True
            changed = self.shrinks(must, may)
            if changed:
                branch.opened, branch.free = opened + free[must].tolist(), free[may & ~must]
        return False

    def _solve_part(self, part: Profits, sites: list[int]) -> list[int]:
        """A short search of its own."""
        limits, monitor = replace(self.limits, gap=0.0, enough=None), self.monitor.without_bounds().without_progress()
        search = LagrangianSearch(part, len(sites), 0.0, limits, monitor)
        sites = search.solve(sites, bound_at(part, len(sites), part.level(sites))[0], tuning.PART_WORK)[0]
        self.spend(search.work)
        return sites

    def _sharpen(self, rest: Profits, k: int, found: Bound, is_root: bool) -> Bound:
        """Subgradients never quite arrive, so small problems with little gap left go to the simplex method."""
        is_close = self._current - self.cutoff < tuning.CLOSE * self._current
        # Whole profits leave a margin of 1, which branching closes sooner.
        is_affordable = not self._step or self._linear_work <= tuning.LINEAR_SHARE * self.work
        is_first = is_root and self._linear_work == 0
        if not (is_first or (is_close and is_affordable)) or len(rest.values) > tuning.SORTED_ENTRIES:
            return found
        size = linear_size(rest, found.prices)
        if size > tuning.LINEAR_ENTRIES:
            return found
        work = size**2 // 2 + 50 * (len(rest.values) + tuning.CALL_WORK)
        self._linear_work += work
        self.spend(work)
        exact = solve_exactly(rest, k, found.prices, tuning.LINEAR_ITERATIONS)
        return exact if exact and exact.value <= found.value * (1 + ROUNDING) else found

    def _round(self, rest: Profits, k: int, opened: list[int], free: Array, found: Bound, is_root: bool) -> None:
        """Turn the fractional solution into a plan, with swaps while they are a small part of the work."""
        likely = np.argsort(-found.openness, kind="stable")
        if not is_root and self._heuristic_work > tuning.SWAP_SHARE * self.work:
            self.offer(opened + free[likely[:k]].tolist())
            return
        work = self.work
        sure = likely[:k][found.openness[likely[:k]] > 0.5].tolist()
        sites = greedy(rest, k, self.monitor.tick, sure, likely[found.openness[likely] > tuning.ROUNDED_FROM])
        sites = greedy(rest, k, self.monitor.tick, sites) if len(sites) < k else sites
        fingerprint = np.sort(indices(opened + free[sites].tolist())).tobytes()
        if fingerprint not in self._tried:
            self._tried.add(fingerprint)
            self._improve(rest, opened, free, sites)
        self._heuristic_work += self.work - work + k * tuning.CALL_WORK

    def _improve(self, rest: Profits, opened: list[int], free: Array, sites: list[int]) -> Swaps:
        plan = Swaps(rest, sites)
        try:
            plan.improve(lambda: self.spend(tuning.CALL_WORK + 8 * len(rest.values) // len(sites)))
        finally:
            self.offer(opened + free[plan.sites].tolist())
        return plan

    def spend(self, work: int) -> None:
        super().spend(work + tuning.CALL_WORK)
        if self.work > self._most_work:
            raise Stop
