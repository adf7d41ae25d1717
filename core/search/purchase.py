"""Branch and bound over which items to buy, where each has a cost of its own: sites, shelters or road works.

A subclass scores plans and bounds branches. Scores are maximised, so a cost is a negative score.
"""

from __future__ import annotations

import heapq
import itertools
import math
import time
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..plan import DIALOG_GAP, ROUNDING, Limits
from ..support.arrays import Array
from ..support.monitor import Monitor

_FEW_ITEMS = 25
_MOST_WAITING = 300  # branches, each with its prices; beyond this the search goes depth first


class Relaxed(NamedTuple):
    """A branch's `bound`. Per free item: the bounds with and without it, and how open the relaxation has it.

    `state` is handed to the branches below.
    """

    bound: float
    if_open: Array
    if_closed: Array
    openness: Array
    state: Any = None

    @classmethod
    def by_margins(cls, bound: float, margin: Array, openness: Array, state: Any = None) -> Relaxed:
        """A positive `margin` is lost by leaving the item out, and a negative one by taking it."""
        return cls(bound, bound + np.minimum(margin, 0.0), bound - np.maximum(margin, 0.0), openness, state)


@dataclass(order=True)
class Branch:
    """Plans that hold all of `opened`, and otherwise only `free` items. The highest bound sorts first."""

    priority: float
    number: int
    opened: list[int] = field(compare=False)
    free: Array = field(compare=False)
    state: Any = field(compare=False, default=None)

    @property
    def is_root(self) -> bool:
        return self.number == 0


class _OutOfTime(Exception):
    pass


class Purchase:
    """`plan` is the best so far. `scale` is the size of scores, for rounding, and they are multiples of any `step`."""

    def __init__(self, count: int, limits: Limits, monitor: Monitor, scale: float, step: float = 0.0) -> None:
        self.limits, self.monitor, self._scale, self._step = limits, monitor, scale, step
        self.plan: list[int] = []
        self.score, self._current, self._discarded = -math.inf, math.inf, -math.inf
        self._queue: list[Branch] = []
        self._dive: list[Branch] = []
        self._started, self._numbers, self._count = time.monotonic(), itertools.count(), count

    def judge(self, plan: list[int]) -> float:
        """The true score; minus infinity if the plan is not allowed."""
        raise NotImplementedError

    def relax(self, branch: Branch) -> Relaxed:
        raise NotImplementedError

    def suggest(self, branch: Branch, relaxed: Relaxed) -> None:
        """Offer plans that the relaxation points to."""
        raise NotImplementedError

    def finish(self, branch: Branch, relaxed: Relaxed) -> float:
        """A last try at the branch before it is split. Returns a bound."""
        return math.inf

    @property
    def is_cheap(self) -> bool:
        """To prove outright, which reads better than a gap of 0.004 %."""
        return self._count <= _FEW_ITEMS

    @property
    def bound(self) -> float:
        waiting = (-branch.priority for branch in self._queue[:1] + self._dive)
        bound = max(self._current, self._discarded, *waiting, self.score)
        if self._step and math.isfinite(bound):
            bound = max(self._step * math.floor(bound / self._step + 1e-6), self.score)
        return bound

    @property
    def cutoff(self) -> float:
        """Branches whose bound is at most this are not worth exploring."""
        score, gap = self.score, 0.0 if self.is_cheap and self.limits.gap <= DIALOG_GAP else self.limits.gap / 100
        cutoff = score / max(1 - gap, ROUNDING) if score > 0 else score * (1 - gap)
        if self._step:
            return self._step * (math.floor(cutoff / self._step + 1e-6) + 1 - 2e-6)
        return max(cutoff, score + ROUNDING * max(abs(score), self._scale))

    @property
    def seconds_left(self) -> float:
        return self.limits.after(self._started).time_limit

    def offer(self, plan: list[int]) -> None:
        score = self.judge(plan)
        if score > self.score:
            self.plan, self.score = plan, score

    def tighten(self, bound: float) -> None:
        """For the branch at hand."""
        self._current = min(self._current, bound)
        self.monitor.on_bounds(abs(self.score), abs(self.bound))

    def tick(self) -> None:
        """Ends the search once its time is up."""
        left = self.seconds_left
        if not left:
            raise _OutOfTime
        self.monitor.tick(1 - left / self.limits.time_limit)

    def run(self, bound: float) -> None:
        """A first plan must have been offered, and `bound` holds for all."""
        self.tighten(bound)
        self._dive.append(Branch(-bound, next(self._numbers), [], np.arange(self._count)))
        try:
            while (self._queue or self._dive) and self.bound > self.cutoff:
                branch = self._dive.pop() if self._dive else heapq.heappop(self._queue)
                self._current = -branch.priority
                self._explore(branch)
                self._current = -math.inf
                self.tighten(-math.inf)
        except _OutOfTime:
            pass

    def _explore(self, branch: Branch) -> None:
        """Tighten and shrink it for as long as that pays, then split it."""
        while self._current > self.cutoff:
            self.tick()
            if not len(branch.free):
                self.offer(branch.opened)
                return
            relaxed = self.relax(branch)
            self.tighten(relaxed.bound)
            if self._current > self.cutoff:
                self.suggest(branch, relaxed)
            if self._current <= self.cutoff:
                break
            must, may = relaxed.if_closed <= self.cutoff, relaxed.if_open > self.cutoff
            is_worth_it = must.any() or may.sum() < 0.9 * len(may)
            if not is_worth_it:
                self.tighten(self.finish(branch, relaxed))
                if self._current <= self.cutoff:
                    break
            left_out = np.concatenate((relaxed.if_closed[must], relaxed.if_open[~may])).max(initial=-math.inf)
            self._discarded = max(self._discarded, min(left_out, self._current))
            if (must & ~may).any():
                return
            branch.opened, branch.state = branch.opened + branch.free[must].tolist(), relaxed.state
            if not is_worth_it:
                self._split(branch, relaxed, may)
                return
            branch.free = branch.free[may & ~must]
        self._discarded = max(self._discarded, self._current)

    def doubt(self, branch: Branch, relaxed: Relaxed) -> Array:
        """The free item with the most is split on."""
        return relaxed.openness * (1.001 - relaxed.openness)

    def _split(self, branch: Branch, relaxed: Relaxed, may: Array) -> None:
        item = int(np.where(may, self.doubt(branch, relaxed), -np.inf).argmax())
        may[item] = False
        closed, opened = (
            Branch(-min(self._current, bound[item]), next(self._numbers), held, branch.free[may], branch.state)
            for bound, held in (
                (relaxed.if_closed, branch.opened),
                (relaxed.if_open, [*branch.opened, int(branch.free[item])]),
            )
        )
        if len(self._queue) > _MOST_WAITING:
            self._dive.append(closed)
        else:
            heapq.heappush(self._queue, closed)
        self._dive.append(opened)


def by_ratio(gains: Array, costs: Array) -> Array:
    """The items that gain anything, those with the most for their cost first."""
    useful = np.flatnonzero(gains > 0)
    return useful[np.lexsort((-gains[useful], costs[useful] / gains[useful]))]


def fill_knapsack(gains: Array, costs: Array, room: float) -> tuple[Array, Array, float]:
    """The most that fits if items may be cut: those chosen, their shares, and the gain of a further unit of room."""
    order = by_ratio(gains, costs)
    spent = np.cumsum(costs[order])
    whole = int(np.searchsorted(spent, room, side="right"))
    if whole == len(order):
        return order, np.ones(whole), 0.0
    last = order[whole]
    return (
        order[: whole + 1],
        np.append(np.ones(whole), 1 - (spent[whole] - room) / costs[last]),
        gains[last] / costs[last],
    )


def common_step(costs: Array) -> float:
    """The largest amount of which all are whole multiples, if they have at most two decimals; or else 0."""
    cents = np.round(costs * 100)
    is_whole = cents.sum() < 2**46 and np.allclose(costs * 100, cents, rtol=1e-13, atol=0)
    step = float(np.gcd.reduce(cents.astype(np.int64))) / 100 if is_whole and len(costs) else 0.0
    return step if step > 1e-7 * costs.sum() else 0.0
