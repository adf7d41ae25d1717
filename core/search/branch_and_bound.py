"""The stopping rule of every search, and branch and bound over which items to take: sites, shelters or road works.

Scores are maximised, so a cost is a negative score. Decisions depend on counts of work, and the clock only ends a
search. So one that ends by its gap repeats exactly, unless a call to HiGHS runs out of its seconds.
"""

from __future__ import annotations

import heapq
import itertools
import math
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..plan import DIALOG_GAP, Limits
from ..support.arrays import Array
from ..support.monitor import Monitor
from ..tolerances import NOISE, ROUNDING

_FEW_ITEMS = 25  # so few are quick to prove outright
_MOST_WAITING = 300  # branches, each with its prices; beyond this the search goes depth first
_SHRINKING = 0.9  # a branch that keeps fewer of its items than this is bounded again before it is split


class Stop(Exception):
    """The gap is reached or the time is up."""


class FalseBound(AssertionError):
    """A step has cut off the optimum that the monitor was given."""


class Search:
    """The best `plan` so far, its `score`, a `bound` on all others, and when to stop.

    `base` is a part of every plan's value that scores leave out. It counts towards the gap, and not towards a tie.
    Scores are multiples of any `step`, and may be off by `noise`.
    """

    def __init__(self, limits: Limits, monitor: Monitor, base: float = 0, step: float = 0, noise: float = 0) -> None:
        self.limits, self.monitor, self.base, self._step, self._noise = limits.running(), monitor, base, step, noise
        self.plan, self.work = list[Any](), 0
        # The bounds on the plans that are being explored, and on those that were set aside.
        self.score, self._current, self._discarded = -math.inf, math.inf, -math.inf

    @property
    def is_cheap(self) -> bool:
        """To prove outright, which reads better than a gap of 0.004 %."""
        return False

    @property
    def bound(self) -> float:
        bound = max(self._unexplored, self._discarded)
        if bound <= self._tie:
            return self.score
        return self._steps_in(bound) * self._step if self._has_steps(bound) else bound

    @property
    def cutoff(self) -> float:
        """Plans that score at most this are not worth finding."""
        limits, value = self.limits, self.base + self.score
        if limits.enough is not None:
            return math.inf if value >= limits.enough else limits.enough * (1 - ROUNDING / 10) - self.base
        gap = 0.0 if self.is_cheap and limits.gap <= DIALOG_GAP else limits.gap / 100
        cutoff = self.score + (value * gap / max(1 - gap, ROUNDING) if value > 0 else -value * gap)
        return max(self._below_next_step(cutoff) if self._has_steps(cutoff) else cutoff, self._tie)

    def report(self) -> None:
        self.monitor.on_bounds(abs(self.base + self.score), abs(self.base + self.bound))

    def tick(self) -> None:
        """Ends the search once its time is up."""
        if not self.limits.seconds_left:
            raise Stop
        self.monitor.tick(self.limits.share_used)

    def spend(self, work: int) -> None:
        self.work += work
        self.tick()

    def stop_if_done(self) -> None:
        self.report()
        if self.bound <= self.cutoff:
            raise Stop

    @property
    def _unexplored(self) -> float:
        return self._current

    @property
    def _tie(self) -> float:
        """The most that ties with the plan."""
        if self._has_steps(self.score):
            return self._below_next_step(self.score)
        return self.score + ROUNDING * min(abs(self.score), abs(self.base + self.score)) + self._noise

    def _has_steps(self, score: float) -> bool:
        return 8 * self._blur(score) < self._step

    def _blur(self, score: float) -> float:
        """How far rounding may have pushed a bound below a step that it should reach."""
        return max(1e-6 * self._step, 10 * NOISE * abs(score))

    def _steps_in(self, score: float) -> int:
        return math.floor((score + self._blur(score)) / self._step)

    def _below_next_step(self, score: float) -> float:
        return (self._steps_in(score) + 1) * self._step - 2 * self._blur(score)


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

    @classmethod
    def by_count(cls, bound: float, gains: Array, k: int, openness: Array, state: Any = None) -> Relaxed:
        """Where the bound holds the best k `gains`, an item competes with the first left out or the last let in."""
        first_out, last_in = np.partition(np.append(gains, np.zeros(k + 1)), (-k - 1, -k))[-k - 1 :][:2]
        return cls.by_margins(bound, (gains - first_out).clip(min=0) + (gains - last_in).clip(max=0), openness, state)


@dataclass
class Branch:
    """Plans that hold all of `opened`, and otherwise only `free` items. The root has the `number` 0."""

    opened: list[int]
    free: Array
    state: Any = None
    bound: float = math.inf
    number: int = 0

    def __lt__(self, other: Branch) -> bool:
        return (-self.bound, self.number) < (-other.bound, other.number)

    @property
    def is_root(self) -> bool:
        return self.number == 0

    def holds(self, plan: list[int]) -> bool:
        return set(self.opened) <= set(plan) <= {*self.opened, *self.free.tolist()}


class BranchAndBound(Search):
    """Over `count` items. A subclass judges plans, bounds branches and suggests plans."""

    def __init__(self, count: int, limits: Limits, monitor: Monitor, **terms: float) -> None:
        super().__init__(limits, monitor, **terms)
        self._count, self._numbers, self._ceiling = count, itertools.count(1), math.inf
        self._branch = Branch([], np.arange(count))
        self._queue: list[Branch] = []
        self._dive: list[Branch] = []
        self._optimum: list[int] | None = None

    def judge(self, plan: list[int]) -> float:
        """The true score; minus infinity if the plan is not allowed."""
        raise NotImplementedError

    def relax(self, branch: Branch) -> Relaxed:
        raise NotImplementedError

    def suggest(self, branch: Branch, relaxed: Relaxed) -> None:
        """Offer plans that the relaxation points to."""
        self.offer(branch.opened + branch.free[relaxed.openness > 0.5].tolist())

    def finish(self, branch: Branch, relaxed: Relaxed) -> float:
        """A last try at the branch before it is split. Returns a bound."""
        return math.inf

    def doubt(self, branch: Branch, relaxed: Relaxed) -> Array:
        """The free item with the most is split on."""
        return relaxed.openness * (1.001 - relaxed.openness)

    def root(self) -> Branch:
        return self._branch

    @property
    def is_cheap(self) -> bool:
        return self._count <= _FEW_ITEMS

    def offer(self, plan: list[int]) -> None:
        score = self.judge(plan)
        if score > self.score:
            self.plan, self.score = plan, score

    def tighten(self, bound: float) -> None:
        """For the branch at hand."""
        if self._optimum is not None and self._branch.holds(self._optimum):
            self._check(bound, "its branch")
        self._current = min(self._current, bound)
        self.report()

    def settle(self, bound: float) -> None:
        """For all branches that are left."""
        self._ceiling = min(self._ceiling, bound)
        self._check(self.bound, "all plans")

    def fix(self, free: Array, relaxed: Relaxed) -> tuple[Array, Array]:
        """Marks the `free` items that every better plan of the branch must hold, and those that it may hold."""
        if self._optimum is not None and self._branch.holds(self._optimum):
            self._check(np.where(np.isin(free, self._optimum), relaxed.if_open, relaxed.if_closed).min(), "an item")
        must, may = relaxed.if_closed <= self.cutoff, relaxed.if_open > self.cutoff
        left_out = np.append(relaxed.if_closed[must], relaxed.if_open[~may]).max(initial=-math.inf)
        self._discarded = max(self._discarded, min(left_out, self._current))
        return must, may

    def run(self, bound: float) -> None:
        """A first plan must have been offered, and `bound` holds for all."""
        self._optimum = self.monitor.optimum(self.judge, self._count)
        self.tighten(bound)
        with suppress(Stop):
            while self.bound > self.cutoff:
                if self._queue or self._dive:
                    self._branch = self._dive.pop() if self._dive else heapq.heappop(self._queue)
                    self._current = self._branch.bound
                elif self._current > -math.inf:
                    self._branch = self.root()
                else:
                    break
                if not self.explore(self._branch):
                    self._discarded = max(self._discarded, self._current)
                self._current = -math.inf
                self.settle(math.inf)
                self.report()

    def explore(self, branch: Branch) -> bool:
        """Tighten and shrink it for as long as that pays. Returns whether it was then split."""
        while self._current > self.cutoff:
            self.tick()
            if not len(branch.free):
                self.offer(branch.opened)
                self.tighten(self.score)
                break
            relaxed = self.relax(branch)
            self.tighten(relaxed.bound)
            if self._current > self.cutoff:
                self.suggest(branch, relaxed)
            if self._current > self.cutoff and not self.shrinks(*self.fix(branch.free, relaxed)):
                self.tighten(self.finish(branch, relaxed))
            if self._current <= self.cutoff:
                break
            (must, may), branch.state = self.fix(branch.free, relaxed), relaxed.state
            if (must & ~may).any():
                self._current = -math.inf
            elif self.shrinks(must, may):
                branch.opened, branch.free = branch.opened + branch.free[must].tolist(), branch.free[may & ~must]
            else:
                item = int(np.where(may, self.doubt(branch, relaxed), -np.inf).argmax())
                may[item] = False
                closed = replace(branch, free=branch.free[may], bound=relaxed.if_closed[item])
                opened = replace(closed, opened=[*branch.opened, int(branch.free[item])], bound=relaxed.if_open[item])
                self.split(closed, opened, _MOST_WAITING)
                return True
        return False

    @staticmethod
    def shrinks(must: Array, may: Array) -> bool:
        return bool(must.any() or may.sum() < _SHRINKING * len(may))

    def split(self, closed: Branch, opened: Branch, most_waiting: float) -> None:
        """The open side goes next, which finds plans. Then the highest bound, unless too many wait for memory."""
        for child in (closed, opened):
            child.bound, child.number = min(child.bound, self._current), next(self._numbers)
        if len(self._queue) > most_waiting:
            self._dive.append(closed)
        else:
            heapq.heappush(self._queue, closed)
        self._dive.append(opened)

    @property
    def _unexplored(self) -> float:
        return min(max([self._current, *(own.bound for own in self._queue[:1] + self._dive)]), self._ceiling)

    def _check(self, bound: float, what: str) -> None:
        best = -math.inf if self._optimum is None else self.judge(self._optimum)
        if max(bound, self.score) < best - 2 * (ROUNDING * abs(best) + self._noise):
            raise FalseBound(f"{self._optimum} scores {best!r}, above the bound of {bound!r} on {what}")
