"""The search for the works that gain most for a budget."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Protocol

import numpy as np

from ...plan import Limits
from ...search.branch_and_bound import Branch, BranchAndBound, Relaxed
from ...search.greedy import fill_knapsack
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from . import tuning
from .cuts import CutProgramme, Solved, Terminals
from .planner import Planner


class Bounds(Protocol):
    """Terminals pay their prizes as tolls on items. No plan gains more than the unpaid prizes and its items' tolls."""

    @property
    def work(self) -> int: ...

    def terminals(self, gain: float) -> Terminals:
        """All that there is to win, in pieces that are small beside this gain."""

    def left_by(self, terminals: Terminals, plan: list[int]) -> tuple[Array, Array]:
        """The chance up to which the plan wins each, and the prize that it leaves."""

    def programme(self, terminals: Terminals, budget: float) -> CutProgramme | None:
        """For the best tolls. None if it would be too large."""

    def tolls(self, terminals: Terminals, costs: Array, rate: float, tick: Callable[[], None]) -> tuple[Array, float]:
        """By dual ascent, up to `rate` times each item's cost; and the unpaid prizes. Terminals pay in order."""


class WorksSearch(BranchAndBound):
    """Scores are expected demand, with what is reached without any works."""

    def __init__(self, planner: Planner, bounds: Bounds, budget: float, limits: Limits, monitor: Monitor) -> None:
        super().__init__(len(planner.costs), limits, monitor, noise=planner.noise)
        self._planner, self._bounds, self._costs, self._base = planner, bounds, planner.costs, planner.base
        self._budget, self._rng = budget, np.random.RandomState(0)
        self._programme: CutProgramme | None = None
        self._may_refine = True
        self._is_prepared, self._rate, self._first_work, self._tries = False, 0.0, 0, 0

    def solve(self, hint: list[int]) -> tuple[list[int], float]:
        planner = self._planner
        self.offer(hint)
        plan: list[int] = []
        for step, corridors in enumerate(planner.growth([], self._budget)):
            plan = plan + [item for corridor in corridors for item in corridor]
            if step >= tuning.FIRST_STEPS and not self.limits.seconds_left:
                break
        self.offer(plan)
        affordable = np.flatnonzero(self._costs <= self._budget).tolist()
        if len(affordable) <= tuning.MOST_TRIMMED:
            self.offer(affordable)
        self._first_work = planner.work
        self.run(self._base + planner.value(affordable))
        return self.plan, self.bound

    @property
    def is_cheap(self) -> bool:
        return super().is_cheap or (self._programme is not None and self._programme.work < tuning.GRACE_WORK)

    def judge(self, plan: list[int]) -> float:
        return self._base + self._planner.value(plan) if self._planner.cost(plan) <= self._budget else -math.inf

    def _prepare(self) -> None:
        gain, self._is_prepared = self.score - self._base, True
        self._terminals = terminals = self._bounds.terminals(gain)
        self._rate = (gain or terminals.prize.sum()) / (self._budget or 1.0)
        # Low tolls take long searches. On a large network a quick and rough bound comes first.
        quick = terminals.prize.sum() / (tuning.QUICK_REACH * float(np.median(self._costs)) or math.inf)
        self._rate = max(self._rate, math.sqrt(self._rate * quick))
        self._programme = self._bounds.programme(terminals, self._budget)

    def _refine(self, programme: CutProgramme, solved: Solved) -> bool:
        """Cut the terminals that the programme takes whole, where plans near its solution win only a part."""
        terminals, origin = self._terminals, np.arange(len(solved.z))
        least = max(tuning.NEGLIGIBLE * (self.bound - self.score), self._planner.noise) / np.maximum(solved.z, 1e-9)
        for share in tuning.SHARES if self._may_refine else ():
            left = self._bounds.left_by(terminals, np.flatnonzero(solved.y > share).tolist())
            terminals, parent = terminals.cut_at(*left, least[origin])
            origin = origin[parent]
        if len(origin) == len(solved.z):
            return False
        finer = self._bounds.programme(terminals, self._budget)
        self._may_refine = finer is not None
        if finer:
            finer.inherit(programme, origin)
            self._terminals, self._programme = terminals, finer
        return self._may_refine

    def relax(self, branch: Branch) -> Relaxed:
        if self._planner.cost(branch.opened) > self._budget:
            return Relaxed.by_margins(-math.inf, *np.zeros((2, len(branch.free))))
        is_first = not self._is_prepared
        if is_first:
            self._prepare()
        found = self._by_ascent(branch, tuning.MOST_RATES) if is_first else None
        if found and found.bound <= self.cutoff:
            return found
        tighter = self._by_cuts(branch)
        if tighter is None:
            return found or self._by_ascent(branch, 1)
        return tighter if found is None or tighter.bound < found.bound else found

    def _bounded(self, branch: Branch, tolls: Array, unpaid: float, openness: Array | None = None) -> Relaxed:
        room = self._budget - self._planner.cost(branch.opened)
        gains, costs = tolls[branch.free], self._costs[branch.free]
        chosen, shares, rate = fill_knapsack(gains * (costs <= room), costs, room)
        bound = self._base + unpaid + tolls[indices(branch.opened)].sum() + (gains[chosen] * shares).sum()
        if openness is None:
            openness = np.isin(branch.free, self.plan) / 2
        self.tighten(float(bound))
        return Relaxed.by_margins(float(bound), np.where(costs <= room, gains - rate * costs, -np.inf), openness)

    def _by_ascent(self, branch: Branch, rates: int) -> Relaxed:
        terminals, costs = self._terminals, np.full(len(self._costs), np.inf)
        costs[branch.free], costs[indices(branch.opened)] = self._costs[branch.free], 0.0
        costs[costs > self._budget] = np.inf
        # The mildest disasters and the smallest prizes pay first, since they have the fewest entries to choose from.
        terminals = terminals.take(np.lexsort((terminals.prize, terminals.low)))
        found: list[Relaxed] = []
        for rate in (self._rate * tuning.RATE_FACTOR ** np.arange(rates)).tolist():
            found.append(self._bounded(branch, *self._bounds.tolls(terminals, costs, rate or 1.0, self.tick)))
            if len(found) > 1 and found[-1].bound >= found[-2].bound:
                return found[-2]
            self._rate = rate
            if found[-1].bound <= self.cutoff:
                break
            self._shake(tuning.ROOT_TRIES // 4 if rates > 1 else 0)
        return found[-1]

    def _by_cuts(self, branch: Branch) -> Relaxed | None:
        best, earlier = None, list[float]()
        patience = tuning.ROOT_PATIENCE if branch.is_root else tuning.BRANCH_PATIENCE
        while self._programme:
            self.tick()
            programme = self._programme
            solved = programme.relax(branch.opened, branch.free, self.limits.longest_step)
            if solved is None:
                self._programme = None
                break
            unpaid = float(np.maximum(programme.prizes - solved.paid, 0.0).sum())
            best = self._bounded(branch, solved.tolls, unpaid, solved.y[branch.free])
            earlier.append(best.bound)
            if best.bound <= self.cutoff:
                break
            gained = earlier[-1 - patience] - best.bound if len(earlier) > patience else math.inf
            goes_on = gained >= tuning.STALL * (best.bound - self.cutoff) and programme.add_cuts(solved) > 0
            if branch.is_root:
                is_due = not goes_on or len(earlier) % tuning.REFINING_ROUNDS == 0
            else:
                is_whole = (solved.y * (1 - solved.y) < 1e-6).all()
                is_due = not goes_on and (is_whole or branch.number % tuning.REFINING_BRANCHES == 0)
            if is_due and self._refine(programme, solved):
                earlier = []
            elif not goes_on:
                break
        return best

    def suggest(self, branch: Branch, relaxed: Relaxed) -> None:
        super().suggest(branch, relaxed)
        bounding = self._bounds.work + (self._programme.work if self._programme else 0)
        if self._programme and self._planner.work - self._first_work < bounding:
            routing = self._costs.copy()
            routing[branch.free] *= 1.02 - relaxed.openness
            sure = branch.opened + branch.free[relaxed.openness > 0.9].tolist()
            self._grow(self._planner.without_idle(sure), routing)
        self._shake(tuning.ROOT_TRIES if branch.is_root else 0)
        while self.plan and self._planner.work - self._first_work < bounding * (0.2 if self._programme else 2):
            if not self._shake(1):
                break

    def _grow(self, plan: list[int], routing: Array) -> None:
        for costs in (routing, None):
            for corridors in self._planner.growth(plan, self._budget, costs):
                self.tick()
                plan = plan + [item for corridor in corridors for item in corridor]
            plan = self._planner.without_idle(plan) if costs is not None and len(plan) <= tuning.MOST_SHAKEN else plan
        self.offer(plan)

    def _shake(self, tries: int) -> bool:
        """Drop some works, and spend the money anew on others. False once that is not worth trying."""
        planner, rng = self._planner, self._rng
        for _ in range(tries):
            if self.bound <= self.cutoff or len(self.plan) > tuning.MOST_SHAKEN:
                return False
            self.tick()
            self._tries += 1
            plan, routing = indices(self.plan), self._costs * rng.uniform(0.7, 1.0, len(self._costs))
            if self._tries % 4 == 0 or not len(plan):
                # The ratio alone passes over a long corridor that would take most of the money.
                corridors, gains, _ = planner.corridors([], self._budget, routing)
                kept = corridors[int((gains * rng.uniform(0.5, 1.0, len(gains))).argmax())] if corridors else []
            else:
                merit = planner.losses(self.plan) / (self._costs[plan] + 1e-100) * rng.lognormal(0, 1, len(plan))
                dropped = plan[np.argsort(merit, kind="stable")[: rng.randint(1, 3 + len(plan) // 6)]]
                routing[dropped[0]] = np.inf
                kept = planner.without_idle(plan[~np.isin(plan, dropped)].tolist())
            self._grow(kept, routing)
            self.report()
        return True

    def doubt(self, branch: Branch, relaxed: Relaxed) -> Array:
        return super().doubt(branch, relaxed) * (self._costs[branch.free] + 1e-9)
