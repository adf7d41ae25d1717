"""The Lagrangian bound of Cornuéjols, Fisher and Nemhauser (1977).

Give each client a price u >= 0. No k sites earn more than sum(u) plus the k largest sums of what a
site offers above the prices. Any prices prove a bound; the methods here only look for good ones. Where sites far
outnumber k, prices are set on a working set, and checked on all.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...support.arrays import Array, indices
from ..subgradient import Bound, Trial, minimise
from . import tuning
from .heuristics import Swaps, greedy
from .profits import Profits

_TINY = 1e-300  # for dividing by, where a client has no site or no price


def bound_at(profits: Profits, k: int, prices: Array) -> tuple[float, Array, Array]:
    """The bound, every site's gain, and the k sites that gain most."""
    gains = profits.rough_gains(prices)
    chosen = np.argpartition(gains, -k)[-k:] if k < len(gains) else np.arange(len(gains))
    return float(prices.sum() + gains[chosen].sum()), gains, chosen


def descend(
    profits: Profits, k: int, top: Array, start: Bound, target: float, rounds: int, tick: Callable[[], None]
) -> Bound:
    """`subgradient.minimise` for the best k sites. No site has a profit above `top`."""

    def at(prices: Array) -> Trial:
        value, gains, chosen = bound_at(profits, k, prices)
        return Trial(value, gains, chosen, 1.0, 1.0 - profits.count_above(chosen, prices))

    return minimise(at, top, start, target, rounds, tick)


def _descend_merged(
    cover: Profits, k: int, top: Array, start: Bound, target: float, rounds: int, tick: Callable[[], None]
) -> Bound:
    """Clients of the same sites count by the sum of their prices, and share its change by their room for it."""
    (rest, merged), prices = cover.merged(), np.minimum(start.prices, top)
    before, most = np.bincount(merged, prices), np.bincount(merged, top)
    direction = None if start.direction is None else np.bincount(merged, start.direction * top) / (most + _TINY)
    found = descend(rest, k, most, replace(start, prices=before, direction=direction), target, rounds, tick)
    rise = np.maximum(found.prices - before, 0.0) / np.maximum(most - before, _TINY)
    left = np.minimum(found.prices, before) / np.maximum(before, _TINY)
    prices = prices * left.take(merged) + (top - prices) * np.minimum(rise, 1.0).take(merged)
    return replace(found, prices=prices, direction=None if found.direction is None else found.direction.take(merged))


def working_set(profits: Profits, k: int, rank: Array, rng: np.random.RandomState) -> Array:
    """Neighbours are nearly alike, so a thinned set stands in for all. Sites of low `rank` are likelier to be in."""
    order = np.argsort(rank * rng.uniform(size=len(rank)) ** 2, kind="stable")
    entries = max(tuning.WORKING_SHARE * len(profits.values), tuning.FEW_ENTRIES)
    count = np.searchsorted(np.cumsum(np.maximum(profits.counts[order], tuning.SITE_WORK)), entries) + 1
    return np.sort(order[: max(count, tuning.SITES_PER_FACILITY * k)])


def _ranks(gains: Array) -> Array:
    ranks = np.empty(len(gains), dtype=np.int64)
    ranks[np.argsort(-gains, kind="stable")] = np.arange(len(gains))
    return ranks


class Pricer:
    """Goes on from its `prices` for each new matrix over the same clients. No site offers a client more than `top`."""

    def __init__(self, k: int, top: Array, prices: Array) -> None:
        self._k, self._top, self.prices = k, top, prices
        self._last, self._rng = Bound(prices, step=tuning.MOST_STEP), np.random.RandomState(0)

    def lower(self, profits: Profits, value: float, cutoff: float, tick: Callable[[], None]) -> Bound:
        """`value` is a plan's, and a bound of `cutoff` will do."""
        k, step = self._k, min(max(tuning.STEP_REVIVAL * self._last.step, tuning.LEAST_STEP), tuning.MOST_STEP)
        best = Bound(self.prices, *bound_at(profits, k, self.prices)[:2], np.zeros(profits.site_count))
        gains, rank = best.gains, np.full(profits.site_count, np.inf)
        found = replace(self._last, prices=self.prices, step=step)
        for done in range(tuning.PASSES):
            if best.value <= cutoff:
                break
            # A site that led lately stays near the top, or prices would swing back to it.
            rank = np.minimum(_ranks(gains), 2 * rank + 1)
            working = working_set(profits, k, np.where(best.openness > tuning.IN_USE, -1.0, rank), self._rng)
            rest = profits if len(working) == profits.site_count else profits.of_sites(working)
            method = _descend_merged if rest.pays_to_merge else descend
            found = method(rest, k, self._top, found, value, tuning.STEPS, tick)
            is_proven = rest is profits and method is descend
            bound, gains = (found.value, found.gains) if is_proven else bound_at(profits, k, found.prices)[:2]
            weight = max(tuning.OPENNESS_WEIGHT, 1 / (done + 1))
            best.openness *= 1 - weight
            best.openness[working] += weight * found.openness
            unsettled = max(best.value - bound, bound - found.value, found.value - best.value)
            has_stalled = done and unsettled < tuning.STALL * (best.value - cutoff)
            if bound < best.value:
                best.prices, best.value, best.gains = found.prices, bound, gains
            if has_stalled:
                break
        self.prices, self._last = best.prices, found
        return best


def likely_plan(profits: Profits, k: int, found: Bound, tick: Callable[[], None]) -> list[int]:
    """A good plan among the sites that the relaxation opens in part."""
    among = np.flatnonzero(found.openness > tuning.IN_USE)
    rest, sure = _for_swaps(profits, among), np.flatnonzero(found.openness[among] > tuning.SURE)[:k]
    return among[indices(Swaps(rest, greedy(rest, k, tick, sure.tolist())).improve(tick).sites)].tolist()


def improved(profits: Profits, k: int, starts: list[list[int]], gains: Array, tick: Callable[[], None]) -> list[int]:
    """The best that swaps among a working set make of any of the plans `starts`."""
    working = working_set(profits, k, _ranks(gains), np.random.RandomState(profits.site_count))
    pool = np.union1d(working, indices([site for start in starts for site in start]))
    rest = _for_swaps(profits, pool)
    plans = [Swaps(rest, greedy(rest, k, tick, np.searchsorted(pool, own).tolist())).improve(tick) for own in starts]
    return pool[indices(max(plans, key=lambda plan: plan.best.sum()).sites)].tolist()


def _for_swaps(profits: Profits, sites: Array) -> Profits:
    rest = profits.of_sites(sites)
    return rest.merged()[0] if rest.pays_to_merge else rest
