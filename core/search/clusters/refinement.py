"""Splitting clusters until the bound meets the plan, or until single sites are left to branch on.

As in `kfacility`, every decision depends on counts of work, and the clock only ends the search.
"""

from __future__ import annotations

import heapq
import time
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...plan import ROUNDING, Limits, Plan
from ...routes.offers import EXACT
from ...support import memory
from ...support.arrays import Array
from ...support.monitor import Cancelled, Monitor
from .. import kfacility
from ..kfacility import pricing
from ..kfacility.heuristics import GREEDY_SHARE, Swaps, greedy
from ..kfacility.profits import Profits
from .columns import BYTES_PER_ENTRY, Columns, sites_of
from .hierarchy import Cluster
from .splitting import Splitter

_FIRST_CLUSTERS, _FIRST_PER_FACILITY = 32, 4
_LEAST_SPLITS, _GROWTH = 10, 0.04  # a round splits this many clusters, or k, or this share of all searched so far
# Rounding survival may add this share of the gap that is left, or of the gap that is accepted.
_ROUNDING_OF_GAP, _ROUNDING_OF_GOAL = 0.1, 0.3
_LAST_STRETCH = 0.08  # below this gap only the second counts, or most clusters would be searched again and again
_EARLY_HASTE = 3  # above that gap nearly every split is needed, so rounds are so many times larger
_WORTH_CHECKING = 0.08  # of the gap: a plan that seems to gain less is not evaluated exactly
_OPEN = 0.02  # a cluster that the relaxation opens this much is split first
# This share of the splits goes to clusters of up to 4, 16 and 64 sites that may improve the plan.
_DIVING_SHARE, _DIVING_CLASSES = 0.3, 3
_MARGIN = 0.1  # of a facility's share of the gap: how much less than its parent a part may gain, and still lead


class Refinement:
    """`plan` is the best single sites so far. Their `value` and the `bound` leave out the offers' base."""

    def __init__(self, columns: Columns, k: int, limits: Limits, monitor: Monitor, known_bound: float = np.inf) -> None:
        self._columns, self._hierarchy, self._k, self._limits = columns, columns.hierarchy, k, limits
        self._base, self._started, self._monitor = columns.offers.base, time.monotonic(), monitor
        self._work = monitor.without_progress()
        self.plan: list[Cluster] = []
        self.value, self._bound, self._discarded = 0.0, known_bound - self._base, 0.0
        self.lacked_memory, self._splitter = False, Splitter(columns)
        self._active: list[Cluster] = []
        self._levels, self._pricer = EXACT, pricing.Pricer(k, columns.offers.top, np.zeros(0))

    @property
    def bound(self) -> float:
        return max(self._bound, self._discarded, self.value)

    def run(self, hint: Sequence[int] = ()) -> Plan:
        """Sites are positions in the offers' nodes, and `hint` is a plan to start from."""
        try:
            self._start([self._hierarchy.single(site) for site in hint])
            while self._round():
                # Whatever the time, there is a first plan, and it is as good as the greedy's guarantee.
                if self._has_share(max(GREEDY_SHARE, self._limits.least_share)):
                    self._work = self._monitor.without_progress().until(self._started + self._limits.time_limit)
                    self._work.tick()
                if not self._refine():
                    self._branch()
                    break
        except Cancelled:
            self._monitor.tick()
        found = Plan(sites_of(self.plan).tolist(), self._base + self.value, self._base + self.bound)
        return replace(found, upper_bound=found.value) if found.optimal else found

    @property
    def _cutoff(self) -> float:
        """No plan of at most this value is worth finding."""
        total = self._base + self.value
        least = total * (1 + ROUNDING) if self._limits.enough is None else 0.0
        return max(self._limits.cutoff(total), least) - self._base

    def _has_share(self, share: float) -> bool:
        return self._base + self.value >= share * (self._base + self.bound)

    def _start(self, hint: list[Cluster]) -> None:
        columns, self._active = self._columns, self._first_clusters()
        self._levels = columns.offers.levels_for(np.inf)
        columns.search([*self._active, *hint], self._levels, self._work)
        profits = columns.profits(self._active, self._work)
        first = greedy(profits, self._k, self._work.tick)
        self._pricer.prices = profits.level(first) / 2
        self._bound = min(self._bound, profits.level(first).sum() / GREEDY_SHARE)
        typical = [self._hierarchy.typical(self._active[cluster]) for cluster in first]
        columns.search(typical, self._levels, self._work)
        for plan in filter(None, (hint, typical)):
            self._offer(plan, columns.value(plan, self._work))
        self._report()
        if self.plan:
            columns.offers.learn_levels(sites_of(self.plan), self._work)

    def _first_clusters(self) -> list[Cluster]:
        """The widest is cut first."""
        root, wanted = self._hierarchy.root, max(_FIRST_CLUSTERS, _FIRST_PER_FACILITY * self._k)
        heap, singles = [(0.0, root.start, root)], list[Cluster]()
        while heap and len(heap) + len(singles) < wanted:
            for half in self._hierarchy.halves(heapq.heappop(heap)[2]):
                if half.is_single:
                    singles.append(half)
                else:
                    heapq.heappush(heap, (-self._hierarchy.width(half), half.start, half))
        return sorted([*singles, *(entry[2] for entry in heap)], key=lambda cluster: cluster.start)

    def _round(self) -> bool:
        """Price the clusters, look for a plan, and drop what cannot be in a better one. False once the gap is met."""
        profits, tick = self._columns.profits(self._active, self._work), self._work.tick
        found = self._pricer.lower(profits, self.value, self._cutoff, tick)
        self._bound = min(self._bound, found.value)
        self._report()
        if self._bound <= self._cutoff:
            return False
        likely = pricing.likely_plan(profits, self._k, found, tick)
        self._improve_plan([self._active[cluster] for cluster in likely])
        self._report()
        if self._bound <= self._cutoff:
            return False
        if_open = pricing.bound_if_open(found, self._k)
        self._discarded = max(self._discarded, if_open[if_open <= self._cutoff].max(initial=0.0))
        kept = np.flatnonzero((if_open > self._cutoff) & (profits.counts > 0))
        is_urgent = (found.openness >= _OPEN) | self._could_improve_plan(profits)
        order = np.lexsort((-found.gains[kept], ~is_urgent[kept]))
        self._active = [self._active[cluster] for cluster in kept[order]]
        return True

    def _could_improve_plan(self, profits: Profits) -> Array:
        """Marks the clusters that would gain most in the plan, among those of about their size.

        A large cluster always looks better than a small one, so by the bound alone good plans would come last.
        """
        plan = Swaps(self._columns.profits(self.plan, self._work), range(len(self.plan)))
        changes, is_marked = plan.best_changes(profits), np.zeros(profits.site_count, dtype=bool)
        size_class = np.ceil(np.log2([len(cluster.sites) for cluster in self._active]) / 2)
        count = max(int(_DIVING_SHARE * self._split_count / _DIVING_CLASSES), 1)
        for own in (np.flatnonzero((size_class == size + 1) & (changes > 0)) for size in range(_DIVING_CLASSES)):
            is_marked[own[np.argsort(-changes[own], kind="stable")[:count]]] = True
        return is_marked

    @property
    def _split_count(self) -> int:
        growth = _GROWTH * (1 if self._has_share(1 - _LAST_STRETCH) else _EARLY_HASTE)
        return int(max(_LEAST_SPLITS, self._k, growth * self._columns.search_count))

    def _improve_plan(self, promising: list[Cluster]) -> None:
        """By swaps among the single sites that are known, with a typical one from each promising cluster."""
        columns, typical = self._columns, [self._hierarchy.typical(cluster) for cluster in promising]
        columns.search([*self.plan, *typical], self._levels, self._work)
        # A rougher column flatters its site.
        pool = [site for site in columns.singles if not columns.is_rougher(site, self._levels // 2)]
        profits, place = columns.profits(pool, self._work), {site: index for index, site in enumerate(pool)}
        starts = [[place[site] for site in plan] for plan in (self.plan, typical)]
        sites = pricing.improved(profits, self._k, starts, profits.gains(self._pricer.prices), self._work.tick)
        seeming_gain = profits.level(sites).sum() - profits.level(starts[0]).sum()
        if seeming_gain > _WORTH_CHECKING * (self._bound - self._cutoff) * (self._levels != EXACT):
            plan = [pool[site] for site in sites]
            self._offer(plan, columns.value(plan, self._work))

    def _refine(self) -> bool:
        """Split or search anew those that gain most. False if all are exact single sites, or no more columns fit."""
        columns, count = self._columns, self._split_count
        gap, excess = self.bound - self.value, _ROUNDING_OF_GOAL * (self._cutoff - self.value)
        if not self._has_share(1 - _LAST_STRETCH):
            excess = max(excess, _ROUNDING_OF_GAP * gap)
        wanted = columns.offers.levels_for(excess)
        self._levels = max(self._levels, wanted) if self._levels and wanted else EXACT
        chosen = [own for own in self._active if not own.is_single or columns.is_rougher(own, self._levels)][:count]
        if not chosen:
            self._levels = EXACT
            chosen = [own for own in self._active if columns.is_rougher(own, EXACT)][: 4 * count]
        needed = np.cumsum([4 * columns.size(cluster) * (not cluster.is_single) for cluster in chosen])
        if chosen and needed[-1] > columns.room:
            columns.keep_only([*self._active, *self.plan])
            chosen = chosen[: np.searchsorted(needed, max(columns.room, 0), side="right")]
            self.lacked_memory = not chosen
            if not chosen and not self._has_share(GREEDY_SHARE):
                memory.require((columns.entries + needed[-1]) * BYTES_PER_ENTRY, columns.memory_limit)
        margin, split = _MARGIN * (self._bound - self.value) / self._k, set(chosen)
        parts = self._splitter.parts(chosen, self._levels, self._pricer.prices, margin, self._work)
        self._active = [*parts, *(cluster for cluster in self._active if cluster not in split)]
        return bool(chosen)

    def _branch(self) -> None:
        """Among exact single sites. If clusters are left for lack of memory, this finds plans but proves nothing."""
        columns = self._columns
        columns.search(self.plan, EXACT, self._work)
        exact = [own for own in self._active if own.is_single and not columns.is_rougher(own, EXACT)]
        pool, is_all = list(dict.fromkeys([*self.plan, *exact])), len(exact) == len(self._active)
        left = max(self._started + self._limits.time_limit - time.monotonic(), 0.0)

        def report(value: float, bound: float) -> None:
            self._monitor.on_bounds(value, max(bound, self._base + (self._discarded if is_all else self.bound)))

        found = kfacility.solve(
            columns.profits(pool, self._monitor),
            self._k,
            replace(self._limits, time_limit=left),
            replace(self._monitor, on_bounds=report),
            base=self._base,
            known_bound=self._base + self.bound,
            hint=range(len(self.plan)),
        )
        self._offer([pool[site] for site in found.sites], found.value - self._base)
        if is_all:
            self._bound = min(self._bound, found.upper_bound - self._base)

    def _offer(self, plan: list[Cluster], value: float) -> None:
        if value > self.value:
            self.plan, self.value = plan, value

    def _report(self) -> None:
        self._monitor.on_bounds(self._base + self.value, self._base + self.bound)
        self._monitor.tick((time.monotonic() - self._started) / max(self._limits.time_limit, 1e-9))
