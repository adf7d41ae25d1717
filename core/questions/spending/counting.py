"""The fewest sites that reach a target, by asking the search for k sites whether k are enough."""

from __future__ import annotations

import math
from dataclasses import replace

from ...plan import Limits, Plan
from ...search.site_search import SiteSearch
from ...support.monitor import Monitor
from ...tolerances import ROUNDING

_TIME_SHARES = (0.0, 1 / 40, 1 / 10, 1 / 3, 1.0)  # for one question, pass by pass; most are answered at once


def fewest_sites(sites: SiteSearch, need: float, limits: Limits, monitor: Monitor, cost: float) -> tuple[Plan, int]:
    """A plan, and the least number that any plan needs. The `limits` are running, and `cost` is for the log."""
    if sites.base >= need:
        return Plan([], sites.base, sites.base), 0
    counter = _Counter(sites, need, limits, monitor)
    k = 1
    while not counter.ask(k, 0.0) and k < sites.count:
        k = min(max(2 * k, counter.least), sites.count)
    for share in _TIME_SHARES:
        seconds, undecided = share * limits.time_limit, set[int]()
        while not counter.is_done and (not share or limits.seconds_left):
            # Halve the counts that may be enough, then those that may be proven too few.
            low, high = counter.least, len(counter.best.sites)
            open_counts = [own for own in undecided if low <= own < high]
            above, below = range(max(open_counts, default=low - 1) + 1, high), range(low, min(open_counts, default=low))
            if not above and not below:
                break
            k = (above or below)[len(above or below) // 2]
            counter.ask(k, seconds)
            undecided.add(k)
            monitor.on_bounds(cost * len(counter.best.sites), cost * counter.least)
    return counter.best, min(counter.least, len(counter.best.sites))


class _Counter:
    def __init__(self, sites: SiteSearch, need: float, limits: Limits, monitor: Monitor) -> None:
        self._sites, self._need, self._limits, self._monitor = sites, need, limits, monitor
        self._tried: dict[int, list[int]] = {}
        self.best, self.least = Plan([], sites.base, math.inf), 1

    @property
    def is_done(self) -> bool:
        return self.least >= len(self.best.sites) * (1 - self._limits.gap / 100)

    def ask(self, k: int, seconds: float) -> bool:
        """Whether k sites were found to be enough."""
        sites, need, is_all = self._sites, self._need, k >= self._sites.count
        self._monitor.tick(self._limits.share_used)
        limits = replace(self._limits.running(seconds=seconds), enough=need, least_share=is_all * 1.0)
        found = sites.best(
            k, limits, self._monitor.without_bounds().without_progress(), self._tried.get(k, self.best.sites[:k])
        )
        self._tried[k] = found.sites
        if found.value >= need or is_all:
            self.best = found
        elif found.upper_bound < need:
            # No further site adds more than the first k do on average.
            each = max(found.upper_bound - sites.base, 1e-300) / k
            self.least = max(
                self.least, k + 1, math.ceil(min((need - sites.base) / each * (1 - ROUNDING), sites.count))
            )
        return self.best is found
