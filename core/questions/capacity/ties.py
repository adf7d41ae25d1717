"""Of plans that cost the same, one with the most demand in reach, and then with safe and central sites.

Where capacity binds everywhere all plans tie, and most of them crowd into one corner.
"""

from __future__ import annotations

import itertools
import math

import numpy as np

from ...plan import Limits
from ...search import kfacility
from ...search.kfacility.heuristics import Swaps
from ...search.ties import centre_sites
from ...support.arrays import Array
from ...support.monitor import Monitor
from ...tolerances import NOISE, ROUNDING
from . import tuning
from .model import Service


def settled(service: Service, plan: list[int], limits: Limits, monitor: Monitor) -> list[int]:
    """The plan that is taken, in its order."""
    plan = service.ranked(plan)
    if not plan:
        return plan
    most = service.cost(plan) * (1 + 10 * NOISE)
    exchanges = _Exchanges(service, _widest(service, plan, most, limits))
    exchanges.widen()
    centre_sites(service.problem, service.problem.candidates, exchanges, service.total, monitor)
    return service.ranked(exchanges.sites) if service.cost(exchanges.sites) <= most * (1 + ROUNDING / 10) else plan


def _widest(service: Service, plan: list[int], most: float, limits: Limits) -> list[int]:
    """The best of all plans of this size that cost at `most` so much, or else the best cover if it is one of them."""
    profits, count = service.profits, len(plan)
    if math.comb(profits.site_count, count) <= min(tuning.FEW_PLANS, service.tries(plan, tuning.TIE_WORK)):
        rivals = [list(own) for own in itertools.combinations(range(profits.site_count), count)]
    else:
        rivals = [kfacility.solve(profits, count, Limits(time_limit=0), service.monitor.without_bounds()).sites]
        if service.cost(rivals[0]) <= most:
            spare = limits.running(tuning.COVER_SHARE)
            rivals.append(kfacility.solve(profits, count, spare, service.monitor.without_bounds(), hint=plan).sites)
    reach = profits.level(plan).sum() + NOISE * service.total
    wider = sorted((-profits.level(own).sum(), own) for own in rivals if service.opening(own) <= most)
    return next((own for its, own in wider if -its > reach and service.cost(own) <= most), plan)


class _Exchanges(Swaps):
    """Of a site for another of the same capacity and cost, where that serves no less."""

    def __init__(self, service: Service, plan: list[int]) -> None:
        super().__init__(service.profits, plan, self._is_alike)
        self._service, self._tries = service, service.tries(plan, tuning.TIE_WORK)

    def widen(self) -> None:
        """Exchange sites while that brings more demand in reach."""
        slot, unchanged, tries = 0, 0, 4 * self._tries
        while unchanged < len(self.sites) and tries > 0:
            self._service.monitor.tick()
            changes = super().changes(slot)
            rivals = np.flatnonzero(changes > ROUNDING * self._service.total)
            rivals, unchanged = rivals[np.argsort(-changes[rivals], kind="stable")], unchanged + 1
            for site in self._as_good(slot, rivals, tuning.TRIES_PER_SITE)[:1].tolist():
                self.swap(slot, site)
                unchanged = 1
            slot, tries = (slot + 1) % len(self.sites), tries - min(len(rivals), tuning.TRIES_PER_SITE)

    def changes(self, slot: int) -> Array:
        """0 for the sites that tie in reach too."""
        changes = super().changes(slot)
        rivals = np.flatnonzero(np.abs(changes) <= NOISE * self._service.total)
        rivals = np.random.RandomState(0).permutation(rivals)
        changes[:] = -np.inf
        changes[self._as_good(slot, rivals, min(self._tries / (10 * len(self.sites)), tuning.MOST_TIED))] = 0.0
        return changes

    def _is_alike(self, sites: list[int], slot: int) -> Array:
        depots = self._service.depots
        is_alike = (depots.capacity == depots.capacity[sites[slot]]) & (depots.cost == depots.cost[sites[slot]])
        is_alike[sites] = False
        return is_alike

    def _as_good(self, slot: int, rivals: Array, most: float) -> Array:
        return self._service.as_good(self.sites, slot, rivals, most) if len(rivals) else rivals
