"""Branch and bound on the Lagrangian relaxation.

Every decision depends on counts of work and never on the clock, which can only end the search. So a
search that ends by its gap repeats exactly.
"""

from __future__ import annotations

import heapq
import itertools
import time
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array, indices
from ..monitor import Monitor
from ..plan import DIALOG_GAP, ROUNDING, Limits
from .heuristics import Swaps, greedy
from .profits import Profits
from .relaxation import Bound, descend, linear_size, solve_exactly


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


class _Stop(Exception):
    """The gap is reached or the time is up."""


@dataclass(order=True)
class _Branch:
    """Plans that hold all of `opened` and otherwise only `free` sites. Sorts with the highest bound first."""

    priority: float
    number: int
    opened: list[int] = field(compare=False)
    free: Array = field(compare=False)
    prices: Array = field(compare=False)

    @property
    def bound(self) -> float:
        return -self.priority


class Search:
    """Improves the plan `sites` and the proven `bound` until they meet, within the limits."""

    def __init__(
        self, profits: Profits, k: int, sites: list[int], bound: float, base: float, limits: Limits, monitor: Monitor
    ) -> None:
        """`base` is value that every plan has. It counts towards the gap and is left out of all else."""
        self.profits, self.k, self.base, self.limits, self.monitor = profits, k, base, limits, monitor
        self.sites, self.value = sites, float(profits.level(sites).sum())
        self._started = time.monotonic()
        self._whole = bool((profits.values == np.floor(profits.values)).all()) and bound < 2**30
        self._queue: list[_Branch] = []
        self._dive: list[_Branch] = []
        self._current, self._discarded = bound, 0.0
        self._numbers = itertools.count()
        self._work = self._heuristic_work = self._linear_work = 0
        self._has_compared = False
        self._tried: set[bytes] = set()

    @property
    def bound(self) -> float:
        waiting = [branch.bound for branch in self._queue[:1] + self._dive]
        bound = max(self._current, self._discarded, *waiting)
        return max(float(np.floor(bound * (1 + ROUNDING / 100))) if self._whole else bound, self.value)

    def run(self) -> None:
        try:
            self._report()
            self._tick(0)
            plan = self._improve(self.profits, [], np.arange(self.profits.site_count), self.sites)
            useful, prices = np.flatnonzero(self.profits.counts), (plan.best + plan.second) / 2
            self._dive.append(_Branch(-self._current, next(self._numbers), [], useful, prices))
            while self._queue or self._dive:
                branch = self._dive.pop() if self._dive else heapq.heappop(self._queue)
                self._current = branch.bound
                self._explore(branch)
                self._current = 0.0
                self._report()
        except _Stop:
            pass

    @property
    def _cutoff(self) -> float:
        """Branches whose bound is at most this are not worth exploring."""
        # Small problems are cheap to prove outright, which reads better than a gap of 0.004 %.
        is_small = self.profits.client_count <= _FEW_CLIENTS and self._work < _GRACE_WORK
        gap = 0.0 if is_small and self.limits.gap <= DIALOG_GAP else self.limits.gap / 100
        cutoff = (self.base + self.value) / max(1 - gap, ROUNDING) - self.base if gap else self.value
        if self._whole:
            return float(np.floor(cutoff)) + 1 - max(1e-6, cutoff * ROUNDING / 10)
        return max(cutoff, self.value + ROUNDING * (self.base + self.value))

    def _explore(self, branch: _Branch) -> None:
        """Tighten the branch's bound and shrink it for as long as that pays, then split it."""
        is_root = branch.number == 0
        opened, free, prices = branch.opened, branch.free, branch.prices.astype(float)
        effort = _AT_ROOT if is_root else _IN_BRANCH
        step, stalls, changed = effort.first_step, 0, True
        while self._current > self._cutoff:
            if changed:
                level, k = self.profits.level(opened), self.k - len(opened)
                rest, clients = self.profits.above(level, free)
                earned, floor = float(level.sum()), level[clients]
                self._tick(4 * len(rest.values))
                if k <= 1 or np.count_nonzero(rest.counts) <= k:
                    self._offer(opened + free[greedy(rest, k, self.monitor.tick)].tolist())
                    return
            before = self._current
            start, target = np.maximum(prices[clients] - floor, 0.0), self._cutoff - earned
            found = descend(rest, k, start, target, step, effort.steps, partial(self._tick, len(rest.values)))
            step = found.step
            self._current = min(self._current, earned + found.value)
            if before - self._current < effort.stall * (before - self._cutoff):
                stalls += 1
            stalled = stalls >= effort.patience
            if self._current > self._cutoff and (stalled or (is_root and stalls)):
                found = self._sharpen(rest, k, found, is_root)
                self._current = min(self._current, earned + found.value)
            prices[clients] = floor + found.prices
            if self._current > self._cutoff:
                self._round(rest, k, opened, free, found, is_root)
            if self._current <= self._cutoff:
                break
            self._report()

            must, may = self._fix(found, k, earned)
            may &= rest.counts > 0
            # Where many links never fail, most sites are copies of a few, and each copy would be branched on.
            if is_root and not self._has_compared and len(free) * len(rest.values) <= _COMPARISON_WORK:
                self._has_compared = True
                may &= must | rest.undominated()
                stalled = False
            if stalled and not must.any() and may.any():
                self._split(rest, opened, free, may, found, prices)
                return
            changed = bool(must.any() or may.sum() < 0.9 * len(may))
            if changed:
                opened, free = opened + free[must].tolist(), free[may & ~must]
        self._discarded = max(self._discarded, self._current)

    def _sharpen(self, rest: Profits, k: int, found: Bound, is_root: bool) -> Bound:
        """Subgradients never quite arrive, so small problems with little gap left go to the simplex method."""
        is_close = self._current - self._cutoff < 1e-5 * self._current
        # Whole profits leave a margin of 1, which branching closes sooner.
        is_affordable = not self._whole or 4 * self._linear_work <= self._work
        is_first = is_root and self._linear_work == 0
        if not (is_first or (is_close and is_affordable)) or len(rest.values) > _SORTED_ENTRIES:
            return found
        size = linear_size(rest, found.prices)
        if size > _LINEAR_ENTRIES:
            return found
        work = size**2 // 2 + 50 * (len(rest.values) + _CALL_WORK)
        self._linear_work += work
        self._tick(work)
        exact = solve_exactly(rest, k, found.prices, _LINEAR_ITERATIONS)
        return exact if exact and exact.value <= found.value * (1 + ROUNDING) else found

    def _fix(self, found: Bound, k: int, earned: float) -> tuple[Array, Array]:
        """The sites that every better plan must hold, and those that it may hold."""
        first_out, last_in = np.partition(found.gains, (-k - 1, -k))[-k - 1 :][:2]
        if_open = earned + found.value - np.maximum(last_in - found.gains, 0.0)
        if_closed = earned + found.value - np.maximum(found.gains - first_out, 0.0)
        must, may = if_closed <= self._cutoff, if_open > self._cutoff
        self._discarded = max(self._discarded, if_closed[must].max(initial=0.0), if_open[~may].max(initial=0.0))
        return must, may

    def _split(self, rest: Profits, opened: list[int], free: Array, may: Array, found: Bound, prices: Array) -> None:
        # The site to split on is far from decided, and much of what it earns is contested.
        contested = found.gains - rest.gains(2 * found.prices)
        site = int(np.where(may, found.openness * (1.001 - found.openness) * contested, -np.inf).argmax())
        others = may & (np.arange(len(free)) != site)
        # A plan that leaves the site out has no use for one that is nowhere better.
        rivals = others & (rest.gains(rest.level([site])) > 0)
        closed = _Branch(-self._current, next(self._numbers), opened, free[rivals], prices)
        # The highest bound goes next, unless the queue would outgrow memory.
        if len(self._queue) * (free.nbytes + prices.nbytes) > _QUEUE_BYTES:
            self._dive.append(closed)
        else:
            heapq.heappush(self._queue, closed)
        # Following the open side to its end finds plans that swaps do not.
        self._dive.append(replace(closed, number=next(self._numbers), opened=[*opened, int(free[site])]))

    def _round(self, rest: Profits, k: int, opened: list[int], free: Array, found: Bound, is_root: bool) -> None:
        """Turn the fractional solution into a plan, with swaps while they are a small part of the work."""
        likely = np.argsort(-found.openness, kind="stable")
        if not is_root and 5 * self._heuristic_work > self._work:
            self._offer(opened + free[likely[:k]].tolist())
            return
        work = self._work
        sure = likely[:k][found.openness[likely[:k]] > 0.5].tolist()
        sites = greedy(rest, k, self.monitor.tick, sure, likely[: np.count_nonzero(found.openness > 0.02)])
        sites = greedy(rest, k, self.monitor.tick, sites) if len(sites) < k else sites
        fingerprint = np.sort(indices(opened + free[sites].tolist())).tobytes()
        if fingerprint not in self._tried:
            self._tried.add(fingerprint)
            self._improve(rest, opened, free, sites)
        self._heuristic_work += self._work - work + k * _CALL_WORK

    def _improve(self, rest: Profits, opened: list[int], free: Array, sites: list[int]) -> Swaps:
        plan = Swaps(rest, sites)
        try:
            plan.improve(lambda: self._tick(_CALL_WORK + 8 * len(rest.values) // len(sites)))
        finally:
            self._offer(opened + free[plan.sites].tolist())
        return plan

    def _offer(self, sites: list[int]) -> None:
        value = float(self.profits.level(sites).sum())
        if value > self.value:
            self.sites, self.value = sites, value

    def _report(self) -> None:
        bound = self.bound
        self.monitor.on_bounds(self.base + self.value, self.base + bound)
        if bound <= self._cutoff:
            raise _Stop

    def _tick(self, work: int) -> None:
        self._work += work + _CALL_WORK
        elapsed = time.monotonic() - self._started
        if elapsed >= self.limits.time_limit:
            raise _Stop
        self.monitor.tick(elapsed / self.limits.time_limit)
