"""Branch and bound on the Lagrangian relaxation.

Every decision depends on counts of work and never on the clock, which can only end the search. So a
search that ends by its gap repeats exactly, unless a call to HiGHS's own branching runs out of its seconds.
"""

from __future__ import annotations

import heapq
import itertools
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...plan import DIALOG_GAP, ROUNDING, Limits
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ..volume import Bound
from . import pricing
from .branching import Branch, remainder
from .heuristics import Swaps, greedy
from .profits import Profits
from .programmes import linear_size, solve_exactly
from .relaxation import bound_at, descend
from .rescue import Rescue


class _Effort(NamedTuple):
    """A round of `steps` stalls if it closes less than the share `stall` of the gap; `patience` stalls end it."""

    first_step: float
    steps: int
    stall: float
    patience: int


_AT_ROOT, _IN_BRANCH = _Effort(0.3, 50, 0.03, 4), _Effort(0.2, 24, 0.3, 1)
_SORTED_ENTRIES = 2_000_000  # the largest matrix that is sorted to set up a linear programme
_LINEAR_ENTRIES = 15_000  # with the next limit, this keeps a call to HiGHS, which cannot be cancelled, under a second
_LINEAR_ITERATIONS = 4_000
_CALL_WORK = 20_000  # numpy's overhead per step, in matrix entries
_COMPARISON_WORK = 2 * 10**8  # sites times entries, up to which all sites are compared with each other
_GRACE_WORK, _FEW_CLIENTS = 10**9, 1000  # a problem of so few clients gets this much work for a full proof
_QUEUE_BYTES = 2**27  # beyond this, the search goes depth first
# A matrix with more entries than this, and more sites for each of k, is narrowed on a working set first.
_WIDE_ENTRIES, _WIDE_SITES = 1_000_000, 100
_PART_WORK = 25 * 10**6  # for one neighbourhood


class _Stop(Exception):
    """The gap is reached or the time is up."""


class Search:
    """Improves the plan `sites` and the proven `bound` until they meet, within the limits."""

    def __init__(
        self,
        profits: Profits,
        k: int,
        sites: list[int],
        bound: float,
        base: float,
        limits: Limits,
        monitor: Monitor,
        judge: Callable[[list[int]], float] | None = None,
    ) -> None:
        """`base` is value that every plan has. It counts towards the gap and is left out of all else.

        If `profits` only bound the true ones from above, `judge` gives a plan's true value.
        """
        self.profits, self.k, self.base, self.limits, self.monitor = profits, k, base, limits, monitor
        self._judge = judge or (lambda plan: float(profits.level(plan).sum()))
        self.sites, self.value = sites, self._judge(sites)
        self._started = time.monotonic()
        is_whole = (profits.values == np.floor(profits.values)).all() and self.value == np.floor(self.value)
        self._whole = bool(is_whole) and bound < 2**30 and (judge is None or base == np.floor(base))
        self._queue: list[Branch] = []
        self._dive: list[Branch] = []
        self._current, self._discarded = bound, 0.0
        self._numbers = itertools.count()
        self.work = self._heuristic_work = self._linear_work = 0
        self._has_compared = False
        self._tried: set[bytes] = set()
        self._rescue: Rescue | None = None
        self._ceiling, self._most_work = bound, np.inf

    @property
    def bound(self) -> float:
        waiting = [branch.bound for branch in self._queue[:1] + self._dive]
        bound = max(min(max([self._current, *waiting]), self._ceiling), self._discarded)
        return max(float(np.floor(bound * (1 + ROUNDING / 100))) if self._whole else bound, self.value)

    def run(self, most_work: float = np.inf) -> None:
        self._most_work = most_work
        try:
            self.report()
            self.spend(0)
            useful, prices = self._start()
            self._dive.append(Branch(-self._current, next(self._numbers), [], useful, prices))
            while self._queue or self._dive:
                branch = self._dive.pop() if self._dive else heapq.heappop(self._queue)
                self._current = branch.bound
                self._explore(branch)
                self._current = 0.0
                self.report()
                if self._rescue:
                    self._rescue.help()
        except _Stop:
            pass

    def _start(self) -> tuple[Array, Array]:
        """Improve the plan. Returns the sites that a better one may hold, and prices to start from."""
        profits, k = self.profits, self.k
        if len(profits.values) < _WIDE_ENTRIES or profits.site_count < _WIDE_SITES * k:
            plan = self._improve(profits, [], np.arange(profits.site_count), self.sites)
            return np.flatnonzero(profits.counts), (plan.best + plan.second) / 2
        pricer, stalls = pricing.Pricer(k, profits.top, profits.level(self.sites) / 2), 0
        tick = partial(self.spend, len(profits.values) // 8)
        while stalls < 2:
            before = self._current - self.cutoff
            found = pricer.lower(profits, self.value, self.cutoff, tick)
            self._current = min(self._current, found.value)
            self.report()
            likely = pricing.likely_plan(profits, k, found, self.monitor.tick)
            self.offer(pricing.improved(profits, k, [self.sites, likely], found.gains, self.monitor.tick))
            self.report()
            stalls += self._current - self.cutoff > (1 - _AT_ROOT.stall) * before
        return np.flatnonzero(self._fix(found, k, 0.0)[1] & (profits.counts > 0)), found.prices

    @property
    def limits_left(self) -> Limits:
        return self.limits.after(self._started)

    def settle(self, bound: float, discarded: float) -> None:
        """No plan passes `bound`, apart from those that were left out, and these do not pass `discarded`."""
        self._ceiling, self._discarded = min(self._ceiling, bound), max(self._discarded, discarded)

    def solve_part(self, part: Profits, sites: list[int]) -> list[int]:
        """A short search of its own."""
        limits = replace(self.limits_left, gap=0.0, enough=None)
        bound = bound_at(part, len(sites), part.level(sites))[0]
        search = Search(part, len(sites), sites, bound, 0.0, limits, self.monitor.without_bounds().without_progress())
        search.run(_PART_WORK)
        self.spend(search.work)
        return search.sites

    @property
    def cutoff(self) -> float:
        """Branches whose bound is at most this are not worth exploring."""
        # Small problems are cheap to prove outright, which reads better than a gap of 0.004 %.
        is_small = self.profits.client_count <= _FEW_CLIENTS and self.work < _GRACE_WORK
        gap = 0.0 if is_small and self.limits.gap <= DIALOG_GAP else self.limits.gap
        cutoff = self.limits.cutoff(self.base + self.value, gap) - self.base
        if self.limits.enough is not None:
            return cutoff
        cutoff = cutoff if gap else self.value
        if self._whole:
            return float(np.floor(cutoff)) + 1 - max(1e-6, cutoff * ROUNDING / 10)
        return max(cutoff, self.value + ROUNDING * (self.base + self.value))

    def _explore(self, branch: Branch) -> None:
        """Tighten the branch's bound and shrink it for as long as that pays, then split it."""
        is_root = branch.number == 0
        opened, free, prices = branch.opened, branch.free, branch.prices.astype(float)
        effort = _AT_ROOT if is_root else _IN_BRANCH
        step, stalls, changed = effort.first_step, 0, True
        while self._current > self.cutoff:
            if changed:
                k, (rest, clients, floor, earned) = (
                    self.k - len(opened),
                    remainder(self.profits, opened, free, branch.needs),
                )
                self.spend(4 * len(rest.values))
                if k <= 1 or np.count_nonzero(rest.counts) <= k:
                    best = greedy(rest, k, self.monitor.tick)
                    self.offer(opened + free[best].tolist())
                    self._discarded = max(self._discarded, min(self._current, earned + rest.level(best).sum()))
                    return
            before = self._current
            start, target = np.maximum(prices[clients] - floor, 0.0), self.cutoff - earned
            found = descend(rest, k, start, target, step, effort.steps, partial(self.spend, len(rest.values)))
            step = found.step
            self._current = min(self._current, earned + found.value)
            if before - self._current < effort.stall * (before - self.cutoff):
                stalls += 1
            stalled = stalls >= effort.patience
            if self._current > self.cutoff and (stalled or (is_root and stalls)):
                found = self._sharpen(rest, k, found, is_root)
                self._current = min(self._current, earned + found.value)
            prices[clients] = floor + found.prices
            if self._current > self.cutoff:
                self._round(rest, k, opened, free, found, is_root)
            if self._current <= self.cutoff:
                break
            self.report()

            must, may = self._fix(found, k, earned)
            may &= rest.counts > 0
            # Where many links never fail, most sites are copies of a few, and each copy would be branched on.
            if is_root and not self._has_compared and len(free) * len(rest.values) <= _COMPARISON_WORK:
                self._has_compared = True
                may &= must | rest.undominated()
                stalled = False
            if stalled and not must.any() and may.any():
                self._rescue = self._rescue or Rescue(self, opened, free, rest, found, earned)
                self._split(rest, replace(branch, opened=opened, free=free, prices=prices), may, found)
                return
            changed = bool(must.any() or may.sum() < 0.9 * len(may))
            if changed:
                opened, free = opened + free[must].tolist(), free[may & ~must]
        self._discarded = max(self._discarded, self._current)

    def _sharpen(self, rest: Profits, k: int, found: Bound, is_root: bool) -> Bound:
        """Subgradients never quite arrive, so small problems with little gap left go to the simplex method."""
        is_close = self._current - self.cutoff < 1e-5 * self._current
        # Whole profits leave a margin of 1, which branching closes sooner.
        is_affordable = not self._whole or 4 * self._linear_work <= self.work
        is_first = is_root and self._linear_work == 0
        if not (is_first or (is_close and is_affordable)) or len(rest.values) > _SORTED_ENTRIES:
            return found
        size = linear_size(rest, found.prices)
        if size > _LINEAR_ENTRIES:
            return found
        work = size**2 // 2 + 50 * (len(rest.values) + _CALL_WORK)
        self._linear_work += work
        self.spend(work)
        exact = solve_exactly(rest, k, found.prices, _LINEAR_ITERATIONS)
        return exact if exact and exact.value <= found.value * (1 + ROUNDING) else found

    def _fix(self, found: Bound, k: int, earned: float) -> tuple[Array, Array]:
        """The sites that every better plan must hold, and those that it may hold."""
        first_out, last_in = np.partition(found.gains, (-k - 1, -k))[-k - 1 :][:2]
        if_open = earned + found.value - np.maximum(last_in - found.gains, 0.0)
        if_closed = earned + found.value - np.maximum(found.gains - first_out, 0.0)
        must, may = if_closed <= self.cutoff, if_open > self.cutoff
        self._discarded = max(self._discarded, if_closed[must].max(initial=0.0), if_open[~may].max(initial=0.0))
        return must, may

    def _split(self, rest: Profits, branch: Branch, may: Array, found: Bound) -> None:
        closed, opened = (
            replace(child, priority=-self._current, number=next(self._numbers))
            for child in branch.children(rest, may, found, self._current - self.cutoff)
        )
        # The highest bound goes next, unless the queue would outgrow memory.
        if len(self._queue) * (branch.free.nbytes + branch.prices.nbytes) > _QUEUE_BYTES:
            self._dive.append(closed)
        else:
            heapq.heappush(self._queue, closed)
        # Following the open side to its end finds plans that swaps do not.
        self._dive.append(opened)

    def _round(self, rest: Profits, k: int, opened: list[int], free: Array, found: Bound, is_root: bool) -> None:
        """Turn the fractional solution into a plan, with swaps while they are a small part of the work."""
        likely = np.argsort(-found.openness, kind="stable")
        if not is_root and 5 * self._heuristic_work > self.work:
            self.offer(opened + free[likely[:k]].tolist())
            return
        work = self.work
        sure = likely[:k][found.openness[likely[:k]] > 0.5].tolist()
        sites = greedy(rest, k, self.monitor.tick, sure, likely[: np.count_nonzero(found.openness > 0.02)])
        sites = greedy(rest, k, self.monitor.tick, sites) if len(sites) < k else sites
        fingerprint = np.sort(indices(opened + free[sites].tolist())).tobytes()
        if fingerprint not in self._tried:
            self._tried.add(fingerprint)
            self._improve(rest, opened, free, sites)
        self._heuristic_work += self.work - work + k * _CALL_WORK

    def _improve(self, rest: Profits, opened: list[int], free: Array, sites: list[int]) -> Swaps:
        plan = Swaps(rest, sites)
        try:
            plan.improve(lambda: self.spend(_CALL_WORK + 8 * len(rest.values) // len(sites)))
        finally:
            self.offer(opened + free[plan.sites].tolist())
        return plan

    def offer(self, sites: list[int]) -> None:
        value = self._judge(sites)
        if value > self.value:
            self.sites, self.value = sites, value

    def report(self) -> None:
        bound = self.bound
        self.monitor.on_bounds(self.base + self.value, self.base + bound)
        if bound <= self.cutoff:
            raise _Stop

    def spend(self, work: int) -> None:
        """Count it, and end the search if its time or work is used up."""
        self.work += work + _CALL_WORK
        elapsed = time.monotonic() - self._started
        if elapsed >= self.limits.time_limit or self.work > self._most_work:
            raise _Stop
        self.monitor.tick(elapsed / self.limits.time_limit)
