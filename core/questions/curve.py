"""The most that each number of new facilities serves, with a bound on each.

Prices that bound k sites bound every other number too, and a plan cut short or extended is good for the numbers near
its own. So a few numbers are worked on, the one with the widest gap first, and the others follow from those.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..plan import DIALOG_GAP, Limits, Plan
from ..search.kfacility import relaxation
from ..search.kfacility.heuristics import Swaps, greedy
from ..search.site_search import SiteSearch
from ..support.arrays import Array
from ..support.monitor import Monitor
from ..tolerances import is_closed

_FEW_POINTS = 30  # so few each get a full search at once
_EXTENDED = 1.25  # a plan is extended to so many times its size
_MOST_TRIES, _NEAR = 8, 0.25  # quick ones, which are this share of their number apart and do for a wide gap
_SEARCHES_AHEAD = 4  # a full search gets one of so many parts of the time left


class CurvePoint(NamedTuple):
    """The best value found with some number of new facilities, and perhaps a bound on it."""

    value: float
    optimal: bool
    bound: float | None = None

    @property
    def gap(self) -> float | None:
        """In percent."""
        return 0.0 if self.optimal else self.bound and 100 * (1 - self.value / self.bound)


def curve(sites: SiteSearch, values: Array, final: Plan, limits: Limits, monitor: Monitor) -> list[CurvePoint]:
    """Up to the `final` plan, of whose first sites the `values` are known."""
    work = _Curve(sites, values, final, limits, monitor.without_bounds())
    work.run()
    values = np.minimum(np.maximum.accumulate(work.values), final.value).tolist()
    bounds = np.minimum.accumulate(work.bounds[::-1])[::-1].tolist()
    return [CurvePoint(value, is_closed(value, bound), max(bound, value)) for value, bound in zip(values, bounds)]


class _Curve:
    """By number of sites: the `values`, the `bounds`, and a list that starts with the sites of that value."""

    def __init__(self, sites: SiteSearch, values: Array, final: Plan, limits: Limits, monitor: Monitor) -> None:
        self._sites, self._limits, self._monitor, self._count = sites, limits, monitor, len(values) - 1
        self.values, self.bounds = np.append(values[:-1], final.value), np.full(len(values), final.upper_bound)
        self.bounds[0], self._plans = self.values[0], [list[int]()] * len(values)
        self._prices: dict[int, Array] = {}

    def run(self) -> None:
        sites, limits, count = self._sites, self._limits, self._count
        if count < 2:
            return
        self._learn_prices(None)
        if sites.is_whole:
            self._learn_plan(greedy(sites.relaxed(self._monitor), count, self._monitor.tick))
        numbers = np.arange(count + 1)
        is_open = (numbers > 0) & (numbers < count)
        is_new = is_open & sites.is_whole & (count > _FEW_POINTS)
        while len(self._prices) < _MOST_TRIES and (k := self._widest(is_new, limits.gap)):
            is_new[np.abs(numbers - k) <= _NEAR * k] = False
            self._try(k)
        # Small gaps are closed outright where that is cheap, which only the search can tell.
        is_precise = limits.gap <= DIALOG_GAP
        while (is_precise or not self._prices) and (k := self._widest(is_open, 0.0 if is_precise else limits.gap)):
            step = limits.running(1 / min(int(is_open.sum()), _SEARCHES_AHEAD))
            found, is_open[k] = sites.best(k, step, self._monitor.without_progress(), self._plans[k][:k]), False
            self.bounds[k], self.values[k] = min(self.bounds[k], found.upper_bound), max(self.values[k], found.value)
            self._learn_plan(found.sites) if sites.is_whole else self._learn_prices(None)

    def _widest(self, among: Array, gap: float) -> int:
        """0 if none is wider than that, or the time is up."""
        self._monitor.tick(self._limits.share_used)
        gaps = np.where(among, 1 - self.values / np.maximum(self.bounds, 1e-300), 0.0)
        k = int(gaps.argmax())
        is_wide = 100 * gaps[k] > gap and not is_closed(self.values[k], self.bounds[k])
        return k * bool(is_wide and self._limits.seconds_left)

    def _try(self, k: int) -> None:
        """Without branching."""
        profits, tick, value = self._sites.relaxed(self._monitor), self._monitor.tick, self.values[k] - self._sites.base
        nearest = min(self._prices, key=lambda own: abs(np.log(own / k)), default=0)
        start = self._prices[nearest] if nearest else profits.level(self._plans[k][:k]) / 2
        found = relaxation.Pricer(k, profits.top, start).lower(profits, value, value, tick)
        self._prices[k] = found.prices
        self._learn_prices(found.prices)
        if self.values[k] < self.bounds[k] * (1 - self._limits.gap / 200):
            self._learn_plan(greedy(profits, k, tick, relaxation.likely_plan(profits, k, found, tick)))

    def _learn_prices(self, prices: Array | None) -> None:
        """Without any, the search's own."""
        profits = self._sites.relaxed(self._monitor)
        prices = self._sites.prices if prices is None else prices
        for own in (prices, 0 * prices):
            best = np.append(-np.sort(-profits.gains(own)), np.zeros(self._count))[: self._count]
            self.bounds[1:] = np.minimum(self.bounds[1:], self._sites.base + own.sum() + np.cumsum(best))

    def _learn_plan(self, plan: list[int]) -> None:
        profits, tick = self._sites.relaxed(self._monitor), self._monitor.tick
        ranked = Swaps(profits, plan).ranked(tick).tolist()
        order = greedy(profits, min(int(_EXTENDED * len(plan)) + 1, self._count - 1), tick, ranked)
        level, value = np.zeros(profits.client_count), self._sites.base
        for k, site in enumerate(order[: self._count - 1], 1):
            value += profits.gain(site, level)
            profits.lift(level, site)
            if value >= self.values[k] or not self._plans[k]:
                self.values[k], self._plans[k] = max(value, self.values[k]), order
