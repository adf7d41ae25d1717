"""The Lagrangian bound where sites far outnumber k: prices are set on those that gain most, and checked on all."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array, indices
from ..plan import ROUNDING
from ..volume import Bound
from .heuristics import Swaps, greedy
from .profits import Profits
from .relaxation import bound_at, descend

_LEADER_SHARE, _LEADERS_PER_FACILITY = (
    0.15,
    12,
)  # leaders hold at least this share of the entries, and are so many times k
_FEW_ENTRIES = 100_000
_PASSES, _STEPS = 6, 12
_LEAST_STEP, _MOST_STEP, _STEP_REVIVAL = 0.002, 0.3, 4  # a step that has shrunk grows again for a changed matrix
_MOST_OVERFIT = 0.3  # of the fall in the leaders' bound that the other sites may take back, or the leaders are too few
_OPENNESS_WEIGHT = 0.3  # of the latest pass
_SWAP_WEIGHT = 0.5


def leaders(profits: Profits, k: int, gains: Array, share: float = _LEADER_SHARE) -> Array:
    order, entries = np.argsort(-gains, kind="stable"), max(share * len(profits.values), _FEW_ENTRIES)
    return order[: max(int(np.searchsorted(np.cumsum(profits.counts[order]), entries)) + 1, _LEADERS_PER_FACILITY * k)]


class Pricer:
    """Goes on from its `prices` for each new matrix over the same clients. No site offers a client more than `top`."""

    def __init__(self, k: int, top: Array, prices: Array) -> None:
        self._k, self._top, self.prices = k, top, prices
        self._step, self._share = _MOST_STEP, _LEADER_SHARE
        self._direction: Array | None = None

    def lower(self, profits: Profits, value: float, cutoff: float, tick: Callable[[], None]) -> Bound:
        """`value` is a plan's, and a bound of `cutoff` will do."""
        k, step = self._k, min(max(_STEP_REVIVAL * self._step, _LEAST_STEP), _MOST_STEP)
        best = Bound(self.prices, *bound_at(profits, k, self.prices)[:2], np.zeros(profits.site_count))
        for done in range(_PASSES):
            if best.value <= cutoff:
                break
            is_all = self._share > 0.6
            working = np.arange(profits.site_count) if is_all else leaders(profits, k, best.gains, self._share)
            rest = profits if is_all else profits.of_sites(working)
            found = descend(rest, k, best.prices, value, step, _STEPS, tick, self._top, self._direction)
            bound, gains = (found.value, found.gains) if is_all else bound_at(profits, k, found.prices)[:2]
            is_overfit = bound - found.value > _MOST_OVERFIT * (best.value - found.value) + ROUNDING * bound
            self._share = min(2 * self._share, 1.0) if is_overfit else max(0.93 * self._share, _LEADER_SHARE)
            step, self._direction = min(step, found.step) / 2 if is_overfit else found.step, found.direction
            weight = max(_OPENNESS_WEIGHT, 1 / (done + 1))
            best.openness *= 1 - weight
            best.openness[working] += weight * found.openness
            if bound < best.value:
                best.prices, best.value, best.gains = found.prices, bound, gains
        self.prices, self._step = best.prices, step
        return best


def likely_plan(profits: Profits, k: int, found: Bound, tick: Callable[[], None]) -> list[int]:
    """A good plan among the sites that the relaxation opens in part."""
    among = np.flatnonzero(found.openness > 0.01)
    rest, sure = profits.of_sites(among), np.flatnonzero(found.openness[among] > 0.55)[:k]
    plan = Swaps(rest, greedy(rest, k, tick, sure.tolist()))
    plan.improve(tick)
    return among[indices(plan.sites)].tolist()


def improved(profits: Profits, k: int, starts: list[list[int]], gains: Array, tick: Callable[[], None]) -> list[int]:
    """The best that swaps among the leaders make of any of the plans `starts`."""
    pool = np.union1d(leaders(profits, k, gains), indices([site for start in starts for site in start]))
    rest = profits.of_sites(pool)
    plans = [Swaps(rest, greedy(rest, k, tick, np.searchsorted(pool, start).tolist())) for start in starts]
    for plan in plans:
        plan.improve(tick)
    return pool[indices(max(plans, key=lambda plan: plan.best.sum()).sites)].tolist()


def bound_if_open(found: Bound, k: int) -> Array:
    """For each site, a bound on the plans that hold it."""
    return found.value - np.maximum(_last_in(found, k) - found.gains, 0.0)


class Promise:
    """How near the best plan with a given site comes to the best of all, as a number that is about 0 at most.

    Prices bound that from above, but tell sites apart poorly where they fit one plan closely. A swap into that `plan`
    bounds it from below. The mean of the two is the estimate.
    """

    def __init__(self, profits: Profits, k: int, found: Bound, plan: list[int]) -> None:
        self._prices, self._last_in = found.prices, _last_in(found, k)
        self._plan = Swaps(profits.of_sites(indices(plan)), range(len(plan)))

    def of(self, profits: Profits) -> Array:
        by_swap = self._plan.best_changes(profits)
        return (1 - _SWAP_WEIGHT) * np.minimum(
            profits.gains(self._prices) - self._last_in, 0.0
        ) + _SWAP_WEIGHT * by_swap


def _last_in(found: Bound, k: int) -> float:
    return float(np.partition(found.gains, -k)[-k]) if len(found.gains) > k else 0.0
