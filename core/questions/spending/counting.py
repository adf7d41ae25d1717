"""The fewest sites that reach a target, by asking the search for k sites whether k are enough."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from ...plan import Limits, Plan
from ...search.branch_and_bound import Search
from ...support.monitor import Monitor
from ...tolerances import ROUNDING

TARGET_SHARE = 0.85  # of the time. The rest goes into placing the cheapest plan's sites best
_TIME_SHARES = (0.0, 1 / 20, 1 / 5, 1.0)  # for one question, pass by pass; most are answered at once


class OutOfReach(ValueError):
    """All candidates together reach only `most`."""

    def __init__(self, target: float, most: float) -> None:
        super().__init__(f"the target of {target:.6g} is out of reach: all candidates together reach {most:.6g}")
        self.most = most


class Chooser(Protocol):
    """Of `count` sites, which add to the value `base`."""

    base: float
    count: int

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int]) -> Plan: ...


class CountSearch(Search):
    """A plan scores minus its number of sites, and `best` is that plan with its value."""

    def __init__(self, sites: Chooser, need: float, limits: Limits, monitor: Monitor) -> None:
        super().__init__(limits, monitor, step=1)
        self._sites, self._need, self._tried = sites, need, dict[int, list[int]]()
        self.best, self._current = Plan([], sites.base, sites.base), -1

    def solve(self) -> tuple[Plan, int]:
        """A plan, and the least number that any plan needs."""
        if self._sites.base >= self._need:
            return self.best, 0
        k = 1
        while not self._ask(k, 0.0):
            k = min(max(2 * k, -int(self._current)), self._sites.count)
        for share in _TIME_SHARES:
            undecided = set[int]()
            while self.bound > self.cutoff and (not share or self.limits.seconds_left):
                # Halve the counts that may be enough, then those that may be proven too few.
                low, high = -int(self.bound), len(self.best.sites)
                asked = [own for own in undecided if low <= own < high]
                counts = range(max(asked, default=low - 1) + 1, high) or range(low, min(asked, default=low))
                if not counts:
                    break
                # With all the time that is left, the least count is the likeliest to be decided.
                k = low if share == 1 and low not in undecided else counts[len(counts) // 2]
                undecided.add(k)
                self._ask(k, share * self.limits.time_limit if share else 0.0)
                self.report()
        return self.best, -int(self.bound)

    def _ask(self, k: int, seconds: float) -> bool:
        """Whether k sites were found to be enough."""
        sites, need, is_all = self._sites, self._need, k >= self._sites.count
        self.monitor.tick(self.limits.share_used)
        limits = replace(self.limits.running(seconds=seconds), enough=need, least_share=is_all * 1.0)
        hint = self._tried.get(k, self.best.sites[:k])
        found = sites.best(k, limits, self.monitor.without_bounds().without_progress(), hint)
        self._tried[k] = found.sites
        if found.value >= need or is_all:
            self.best, self.score = found, -len(found.sites)
        elif found.upper_bound < need:
            # No further site adds more than the first k do on average.
            each = max(found.upper_bound - sites.base, 1e-100) / k
            least = math.ceil(min((need - sites.base) / each * (1 - ROUNDING), sites.count))
            self._current = min(self._current, -k - 1, -least)
        return self.best is found
