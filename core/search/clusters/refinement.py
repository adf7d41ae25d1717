"""Splitting clusters until the bound meets the plan, or until single sites are left to branch on."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...plan import Limits, Plan, Status
from ...support import memory
from ...support.arrays import Array
from ...support.monitor import Cancelled, Monitor
from ...tolerances import ROUNDING
from .. import kfacility
from ..branch_and_bound import Relaxed, Search
from ..cover_profits import EXACT
from ..kfacility import relaxation
from ..kfacility.heuristics import GREEDY_SHARE, Swaps, greedy
from ..kfacility.profits import Profits
from . import tuning
from .columns import BYTES_PER_ENTRY, Columns, Splitter, sites_of
from .hierarchy import Cluster


class Refinement(Search):
    """Its `plan` is the best single sites so far."""

    def __init__(self, columns: Columns, k: int, limits: Limits, monitor: Monitor, known_bound: float = np.inf) -> None:
        super().__init__(limits, monitor, columns.source.base, noise=ROUNDING * columns.source.base)
        self._columns, self._hierarchy, self._k, self._work = columns, columns.hierarchy, k, monitor.without_progress()
        self.score, self._current = 0.0, known_bound - self.base
        self._obstacle, self._splitter = Status.TIME, Splitter(columns)
        self._active: list[Cluster] = []
        self._levels, self._pricer = EXACT, relaxation.Pricer(k, columns.source.top, np.zeros(0))

    def run(self, *hints: Sequence[int]) -> Plan:
        """Sites are positions in the source's nodes, and the `hints` are plans to start from."""
        last = self._columns.last
        try:
            plans = (*hints, last[0][: self._k] if last else [])
            self._start([[self._hierarchy.single(site) for site in plan] for plan in plans], last)
            while self._round():
                # Whatever the time, there is a first plan, and it is as good as the greedy's guarantee.
                if self._has_share(max(GREEDY_SHARE, self.limits.least_share)):
                    self._work = self.monitor.without_progress().while_time(lambda: self.limits.seconds_left)
                    self._work.tick()
                if not self._refine():
                    self._branch()
                    break
        except Cancelled:
            self.monitor.tick()
        sites = sites_of(self.plan).tolist()
        self._columns.last = sites, self._pricer.prices
        return self.limits.concluded(Plan(sites, self.base + self.score, self.base + self.bound, self._obstacle))

    def _has_share(self, share: float) -> bool:
        return self.base + self.score >= share * (self.base + self.bound)

    def _start(self, hints: list[list[Cluster]], last: tuple[list[int], Array] | None) -> None:
        """After the `last` search of a like problem, it goes on from that one's clusters and prices."""
        columns, self._levels = self._columns, self._columns.source.levels_for(np.inf)
        known = columns.finest(self._hierarchy.root) if last else []
        self._active = max(known, self._first_clusters(), key=len)
        hinted = [site for plan in hints for site in plan]
        columns.search(hinted if self._active is known else [*self._active, *hinted], self._levels, self._work)
        profits = columns.profits(self._active, self._work)
        first = greedy(profits, self._k, self._work.tick)
        self._pricer.prices = last[1] if last else profits.level(first) / 2
        self._current = min(self._current, profits.level(first).sum() / GREEDY_SHARE, columns.source.top.sum())
        typical = [self._hierarchy.typical(self._active[cluster]) for cluster in first]
        columns.search(typical, self._levels, self._work)
        for plan in filter(None, (*hints, typical)):
            self._offer(plan, columns.value(plan, self._work))
        self._report()
        if self.plan:
            columns.source.learn_levels(sites_of(self.plan), self._work)

    def _first_clusters(self) -> list[Cluster]:
        """The widest is cut first."""
        root, wanted = self._hierarchy.root, max(tuning.FIRST_CLUSTERS, tuning.FIRST_PER_FACILITY * self._k)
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
        found = self._pricer.lower(profits, self.score, self.cutoff, tick)
        self._current = min(self._current, found.value)
        self._report()
        if self._current <= self.cutoff:
            return False
        likely = relaxation.likely_plan(profits, self._k, found, tick)
        self._improve_plan([self._active[cluster] for cluster in likely])
        self._report()
        if self._current <= self.cutoff:
            return False
        if_open = Relaxed.by_count(found.value, found.gains, self._k, found.openness).if_open
        self._discarded = max(self._discarded, if_open[if_open <= self.cutoff].max(initial=0.0))
        kept = np.flatnonzero((if_open > self.cutoff) & (profits.counts > 0))
        is_urgent = (found.openness >= tuning.OPEN) | self._could_improve_plan(profits)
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
        count = max(int(tuning.DIVING_SHARE * self._split_count / tuning.DIVING_CLASSES), 1)
        for own in (np.flatnonzero((size_class == size + 1) & (changes > 0)) for size in range(tuning.DIVING_CLASSES)):
            is_marked[own[np.argsort(-changes[own], kind="stable")[:count]]] = True
        return is_marked

    @property
    def _split_count(self) -> int:
        growth = tuning.GROWTH * (1 if self._has_share(1 - tuning.LAST_STRETCH) else tuning.EARLY_HASTE)
        return int(max(tuning.LEAST_SPLITS, self._k, growth * self._columns.search_count))

    def _improve_plan(self, promising: list[Cluster]) -> None:
        """By swaps among the single sites that are known, with a typical one from each promising cluster."""
        columns, typical = self._columns, [self._hierarchy.typical(cluster) for cluster in promising]
        columns.search([*self.plan, *typical], self._levels, self._work)
        # A rougher column flatters its site.
        pool = [site for site in columns.singles if not columns.is_rougher(site, self._levels // 2)]
        profits, place = columns.profits(pool, self._work), {site: index for index, site in enumerate(pool)}
        starts = [[place[site] for site in plan] for plan in (self.plan, typical)]
        sites = relaxation.improved(profits, self._k, starts, profits.gains(self._pricer.prices), self._work.tick)
        estimated_gain = profits.level(sites).sum() - profits.level(starts[0]).sum()
        if estimated_gain > tuning.WORTH_CHECKING * (self._current - self.cutoff) * (self._levels != EXACT):
            plan = [pool[site] for site in sites]
            self._offer(plan, columns.value(plan, self._work))

    def _refine(self) -> bool:
        """Split or search anew those that gain most. False if all are exact single sites, or no more columns fit."""
        columns, count = self._columns, self._split_count
        gap, excess = self.bound - self.score, tuning.ROUNDING_OF_GOAL * (self.cutoff - self.score)
        if not self._has_share(1 - tuning.LAST_STRETCH):
            excess = max(excess, tuning.ROUNDING_OF_GAP * gap)
        wanted = columns.source.levels_for(excess)
        self._levels = max(self._levels, wanted) if self._levels and wanted else EXACT
        chosen = [own for own in self._active if not own.is_single or columns.is_rougher(own, self._levels)][:count]
        if not chosen:
            self._levels = EXACT
            chosen = [own for own in self._active if columns.is_rougher(own, EXACT)][: 4 * count]
        needed = np.cumsum([4 * columns.size(cluster) * (not cluster.is_single) for cluster in chosen])
        if chosen and needed[-1] > columns.room:
            columns.keep_only([*self._active, *self.plan])
            chosen = chosen[: np.searchsorted(needed, max(columns.room, 0), side="right")]
            self._obstacle = Status.TIME if chosen else Status.MEMORY
            if not chosen and not self._has_share(GREEDY_SHARE):
                memory.require((columns.entries + needed[-1]) * BYTES_PER_ENTRY, columns.memory_limit)
        margin, split = tuning.MARGIN * (self._current - self.score) / self._k, set(chosen)
        parts = self._splitter.parts(chosen, self._levels, self._pricer.prices, margin, self._work)
        self._active = [*parts, *(cluster for cluster in self._active if cluster not in split)]
        return bool(chosen)

    def _branch(self) -> None:
        """Among exact single sites. If clusters are left for lack of memory, this finds plans but proves nothing."""
        columns = self._columns
        columns.search(self.plan, EXACT, self._work)
        exact = [own for own in self._active if own.is_single and not columns.is_rougher(own, EXACT)]
        pool, is_all = list(dict.fromkeys([*self.plan, *exact])), len(exact) == len(self._active)

        def report(value: float, bound: float) -> None:
            self.monitor.on_bounds(value, max(bound, self.base + (self._discarded if is_all else self.bound)))

        found = kfacility.solve(
            columns.profits(pool, self.monitor),
            self._k,
            self.limits,
            replace(self.monitor, on_bounds=report),
            base=self.base,
            known_bound=self.base + self.bound,
            hint=range(len(self.plan)),
        )
        self._offer([pool[site] for site in found.sites], found.value - self.base)
        if is_all:
            self._current = min(self._current, found.upper_bound - self.base)

    def _offer(self, plan: list[Cluster], value: float) -> None:
        if value > self.score:
            self.plan, self.score = plan, value

    def _report(self) -> None:
        self.report()
        self.monitor.tick(self.limits.share_used)
