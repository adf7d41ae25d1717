"""Better plans for plain covering, where a client is worth the same to every site that reaches it.

Many facilities must shift together to close the holes between them, which no swap does. Annealing lets each move to
a neighbouring site at random, the more likely the more it covers there (the heat-bath rule).
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...support.arrays import Array, ranges
from . import tuning
from .profits import Profits


class Annealing:
    def __init__(self, profits: Profits, rng: np.random.RandomState) -> None:
        self._profits, self._rng, self._weight = profits, rng, profits.top.astype(np.float32)
        self._known: dict[int, tuple[Array, Array, Array]] = {}
        self._cells = 0

    def cooled(self, start: list[int], sweeps: int, tick: Callable[[], None]) -> list[int]:
        """The best plan met while every facility is moved so many times."""
        profits, sites, best, most = self._profits, list(start), list(start), 0.0
        count = np.zeros(profits.client_count, dtype=np.int32)
        for site in sites:
            count[profits.column(site)[0]] += 1
        scale = profits.top[count > 0].sum() / len(sites)
        for sweep, temperature in enumerate(np.geomspace(tuning.HOT * scale, tuning.COLD * scale, sweeps).tolist()):
            tick()
            noise = self._rng.gumbel(scale=temperature, size=(len(sites), tuning.NEIGHBOURS))
            for slot, site in enumerate(sites):
                near, clients, covers = self._known.get(site) or self._neighbourhood(site)
                is_free = count.take(clients) == covers[0]
                chosen = (covers @ (self._weight.take(clients) * is_free) + noise[slot, : len(near)]).argmax()
                if chosen:
                    self._move(sites, slot, int(near[chosen]), count)
            if sweep % tuning.JUMP_EVERY == 0:
                self._jump(sites, count, temperature)
            value = float(profits.top @ (count > 0))
            if value > most:
                best, most = list(sites), value
        return list(dict.fromkeys(best))

    def _move(self, sites: list[int], slot: int, site: int, count: Array) -> None:
        count[self._profits.column(sites[slot])[0]] -= 1
        count[self._profits.column(site)[0]] += 1
        sites[slot] = site

    def _jump(self, sites: list[int], count: Array, temperature: float) -> None:
        """The facility that is least missed goes where most is uncovered."""
        profits, alone = self._profits, self._weight * (count == 1)
        losses = np.array([alone.take(profits.column(site)[0]).sum() for site in sites])
        slot = int((self._rng.gumbel(scale=temperature, size=len(sites)) - losses).argmax())
        left = count.copy()
        left[profits.column(sites[slot])[0]] -= 1
        gains = profits.gains(profits.top * (left > 0)) + self._rng.gumbel(scale=temperature, size=profits.site_count)
        self._move(sites, slot, int(gains.argmax()), count)

    def _neighbourhood(self, site: int) -> tuple[Array, Array, Array]:
        """The site and those most like it, their clients, and which covers which."""
        profits, own = self._profits, self._profits.column(site)[0]
        shared = profits.gains_between(own, np.zeros(len(own)), profits.top[own])
        shared[site] = np.inf
        near = np.argsort(-shared, kind="stable")[: tuning.NEIGHBOURS]
        entries = ranges(profits.starts[near], profits.counts[near])
        clients, place = np.unique(profits.clients[entries], return_inverse=True)
        covers = np.zeros((len(near), len(clients)), dtype=np.float32)
        covers[np.arange(len(near)).repeat(profits.counts[near]), place] = 1
        self._cells += covers.size
        if self._cells > tuning.MOST_CELLS:
            self._known, self._cells = {}, covers.size
        self._known[site] = near, clients.astype(np.intp), covers
        return self._known[site]
