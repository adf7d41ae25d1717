"""Good plans quickly: the greedy, and swaps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import chain, islice

import numpy as np

from ...support.arrays import Array, indices, ranges, run_starts, spans
from ...tolerances import ROUNDING
from ..greedy import best_first
from . import tuning
from .profits import CHUNK, Profits

GREEDY_SHARE = 1 - 1 / np.e
"""The greedy reaches at least this share of the optimum."""


def greedy(
    profits: Profits, k: int, tick: Callable[[], None], start: Sequence[int] = (), among: Array | None = None
) -> list[int]:
    """Add the site that gains most until there are k, or none gains. From nothing, this is within 1 - 1/e."""
    sites, level = list(start), profits.level(list(start))
    most_looks = tuning.LEAST_LOOKS + len(profits.values) // tuning.LOOK_WORK

    def key(site: int) -> tuple | None:
        gain = profits.gain(site, level)
        return (-gain,) if gain > 0 else None

    # Where one site lowers the gains of thousands, a pass over all is quicker than a look at each.
    while len(sites) < k:
        gains = profits.gains(level)
        useful = np.flatnonzero(gains > 0) if among is None else np.sort(among[gains[among] > 0])
        if not len(useful):
            break
        first, *rest = useful[np.argsort(-gains[useful], kind="stable")[: most_looks + 2]].tolist()
        lazily = best_first(zip((-gains[rest]).tolist(), rest), key, tick, most_looks)
        for site in islice(chain([first], lazily), k - len(sites)):
            sites.append(site)
            profits.lift(level, site)
    return sites


class Swaps:
    """A plan that knows what each exchange of an open site for another would bring.

    `allowed` gets the open sites and a slot, and marks the sites that may take it.
    """

    def __init__(self, profits: Profits, sites: Sequence[int], allowed: Callable[..., Array] | None = None) -> None:
        self.profits, self.sites, self._allowed = profits, list(sites), allowed
        self.best, self.second = np.zeros(profits.client_count), np.zeros(profits.client_count)
        self._owner = np.full(profits.client_count, -1)
        self._rank_profits(np.ones(profits.client_count, dtype=bool))
        self._gains = profits.gains(self.best)

    @property
    def losses(self) -> Array:
        """For each open site, what closing it would lose."""
        slots = len(self.sites) + 1
        return np.bincount(self._owner % slots, self.best - self.second, slots)[:-1]

    def changes(self, slot: int) -> Array:
        """For each site, the change in value if it takes the place of `sites[slot]`."""
        own = np.flatnonzero(self._owner == slot)
        low, high = self.second[own], self.best[own]
        changes = self._gains + self.profits.gains_between(own, low, high) - (high - low).sum()
        return np.where(self._allowed(self.sites, slot), changes, -np.inf) if self._allowed else changes

    def best_changes(self, others: Profits) -> Array:
        """For each site of another matrix over the same clients, the change in value by its best swap."""
        slots, changes = len(self.sites) + 1, others.gains(self.best)
        owner, margin = self._owner % slots, self.best - self.second
        loss = self.losses
        for span in spans(others.starts, min(max(CHUNK // slots, 1) * 64, CHUNK)):
            entries = slice(others.starts[span.start], others.starts[span.stop])
            clients, count = indices(others.clients[entries]), span.stop - span.start
            kept = margin.take(clients)
            if others.weights is None:  # in a plain cover, a site offers its clients all that they can get
                np.minimum(np.maximum(others.values[entries] - self.second.take(clients), 0.0), kept, out=kept)
            cell = (np.arange(count, dtype=np.int64) * slots).repeat(others.counts[span]) + owner.take(clients)
            by_slot = np.bincount(cell, kept, count * slots).reshape(count, slots)[:, :-1] - loss
            changes[span] += by_slot.max(axis=1, initial=-loss.sum())
        return changes

    def swap(self, slot: int, site: int) -> None:
        touched = np.zeros(self.profits.client_count, dtype=bool)
        clients, values = self.profits.column(self.sites[slot])
        touched[clients[values >= self.second[clients]]] = True
        clients, values = self.profits.column(site)
        touched[clients[values > self.second[clients]]] = True
        self.sites[slot], before = site, self.best.copy()
        self._rank_profits(touched)
        fell, rose = np.flatnonzero(self.best < before), np.flatnonzero(self.best > before)
        self._gains += self.profits.gains_between(fell, self.best[fell], before[fell])
        self._gains -= self.profits.gains_between(rose, before[rose], self.best[rose])

    def ranked(self, tick: Callable[[], None]) -> Array:
        """The sites, each adding most to those before it."""
        sites = np.sort(indices(self.sites))
        useful = sites[indices(greedy(self.profits.of_sites(sites), len(sites), tick))].tolist()
        return indices(list(dict.fromkeys([*useful, *self.sites])))

    def improve(self, tick: Callable[[], None]) -> Swaps:
        """Swap until no swap gains."""
        slot = unchanged = 0
        while unchanged < len(self.sites):
            tick()
            changes = self.changes(slot)
            site = int(changes.argmax())
            unchanged += 1
            if changes[site] > ROUNDING / 10 * self.best.sum():
                self.swap(slot, site)
                unchanged = 1
            slot = (slot + 1) % len(self.sites)
        return self

    def _rank_profits(self, touched: Array) -> None:
        """Find the best and second best open site of the `touched` clients."""
        profits, sites = self.profits, indices(self.sites)
        entries = ranges(profits.starts[sites], profits.counts[sites])
        wanted = np.flatnonzero(touched[profits.clients[entries]])
        slots = np.arange(len(sites)).repeat(profits.counts[sites])[wanted]
        clients, values = profits.clients[entries[wanted]], profits.values[entries[wanted]]
        order = np.lexsort((-values, clients))
        leads = run_starts(clients[order])
        first, second = order[leads], order[1:][leads[:-1] & ~leads[1:]]
        self.best[touched], self.second[touched], self._owner[touched] = 0.0, 0.0, -1
        self.best[clients[first]], self._owner[clients[first]] = values[first], slots[first]
        self.second[clients[second]] = values[second]


def without_idle(profits: Profits, sites: Sequence[int], tick: Callable[[], None]) -> list[int]:
    """`sites` without those that add nothing to the rest."""
    level = profits.level(list(sites))
    # The largest number below each level, so that an offer of exactly the level counts.
    at_level = profits.count_above(indices(sites), np.nextafter(level, 0))
    kept = []
    for site in reversed(sites):
        tick()
        clients, values = profits.column(site)
        own = clients[values == level[clients]]
        if (at_level[own] == 1).any():
            kept.append(site)
        else:
            at_level[own] -= 1
    return kept[::-1]
