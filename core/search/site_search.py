"""The two ways to the best k of a list of sites: over the whole matrix of profits, or over clusters of sites."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Protocol

import numpy as np

from ..instance import Instance
from ..plan import Limits, Plan
from ..routes.reliability import BYTES_PER_PAIR, is_small
from ..support.arrays import Array, indices
from ..support.monitor import Monitor
from ..tree.profits import tree_profits
from . import kfacility
from .clusters.coarse import Coarse
from .clusters.columns import Columns, sites_of
from .clusters.hierarchy import Cluster
from .clusters.recall import Recall
from .clusters.refinement import Refinement
from .cover_profits import EXACT, CoverProfits
from .decay_profits import DecayProfits, whole_matrix
from .kfacility.heuristics import greedy
from .kfacility.profits import Profits

_MOST_ENTRIES = 12_000_000  # a whole matrix is built up to this size
_BANDS_PER_PAIR = 8  # with decay, it must have room for so many bands of each pair
# With so much time most searches end by their gap, so a coarse plan is made only for one that reaches this last share.
_AMPLE_SECONDS, _LATE_SHARE = 20, 0.15


class SiteSearch(Protocol):
    """Sites are numbered up to `count`. `base` is the value of the existing facilities alone.

    If it `overrates`, its bounds hold but its values are too high. If it `is_whole`, its `relaxed` profits are the
    true ones, site by site.
    """

    base: float
    count: int
    exact: bool
    overrates: bool
    is_whole: bool

    @property
    def prices(self) -> Array:
        """Those of the last search, or any others."""

    def relaxed(self, monitor: Monitor) -> Profits:
        """Columns of which the best k earn at least as much as any k sites."""

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        """`hint` is a plan to start from, and `bound` one that is proven elsewhere."""

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        """The profits of some sites, and those sites in order. They hold `plan`, and rivals for its places.

        Unless they are `exact`, they are only good for ranking the plan's sites, and hold no others.
        """


def site_search(instance: Instance, nodes: Array, monitor: Monitor, recall: Recall | None = None) -> SiteSearch:
    problem, pairs = instance.problem, _most_entries(instance)
    pairs /= min(problem.level_count, _BANDS_PER_PAIR) if problem.decays else 1
    if instance.on_trees or len(nodes) <= 1 or is_small(problem, nodes, pairs, monitor):
        return whole_search(instance, nodes, monitor)
    source = (DecayProfits if problem.decays else CoverProfits)(instance, nodes, monitor.part(0, 0.05))
    columns = Columns(source, instance.memory_limit, monitor.part(0.05, 1))
    if recall and isinstance(source, CoverProfits):
        recall.restore(columns, source, monitor.without_progress())
    starts_coarse = not columns.last and not problem.decays and Coarse.pays(problem)
    coarse = cache(partial(Coarse, instance, nodes, monitor.without_progress())) if starts_coarse else None
    return ByClusters(columns, isinstance(source, DecayProfits) and source.is_rounded, coarse)


def whole_search(instance: Instance, nodes: Array, monitor: Monitor) -> WholeMatrix:
    problem = instance.problem
    if instance.on_trees:
        return WholeMatrix(*profits_on_trees(instance, nodes, monitor))
    if problem.decays:
        found = whole_matrix(problem, nodes, _most_entries(instance), instance.memory_limit, monitor)
        return DecayMatrix(*found, problem.radius or 1.0)
    source = CoverProfits(instance, nodes, monitor.part(0, 0.05))
    return WholeMatrix(source.whole(monitor.part(0.05, 1)), source.base)


def _most_entries(instance: Instance) -> float:
    return min(_MOST_ENTRIES, instance.memory_limit * 2**20 / BYTES_PER_PAIR)


class WholeMatrix:
    exact, overrates, is_whole = True, False, True

    def __init__(self, profits: Profits, base: float) -> None:
        self.profits, self.base, self.count = profits, base, profits.site_count

    @property
    def prices(self) -> Array:
        return self.profits.top / 2

    def relaxed(self, monitor: Monitor) -> Profits:
        return self.profits

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        return kfacility.solve(self.profits, k, limits, monitor, base=self.base, known_bound=bound, hint=hint)

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        return self.profits, np.arange(self.count)


class DecayMatrix(WholeMatrix):
    """From profits and a base that are `unit` times too large."""

    def __init__(self, profits: Profits, base: float, overrates: bool, unit: float) -> None:
        # What every site offers is left out. With a large radius it would drown the differences between plans.
        is_common = np.bincount(profits.clients, minlength=profits.client_count) == profits.site_count
        common, rows = np.zeros(profits.client_count), profits.by_client if is_common.any() else None
        if rows is not None and profits.site_count > 1:
            common[is_common] = rows[np.flatnonzero(is_common)].data.reshape(-1, profits.site_count).min(axis=1)
        super().__init__(profits.divided(unit), base / unit)
        self._rest = profits.above(common, np.arange(self.count))[0] if common.any() else profits
        self._common, self._unit, self.overrates, self.exact = float(common.sum()), unit, overrates, not overrates
        self.is_whole = self.exact

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        if not k:
            return Plan([], self.base, self.base)
        rest, unit, base = self._rest, self._unit, self.base * self._unit
        if limits.enough is not None:
            limits = replace(limits, enough=limits.enough * unit - self._common)
        elif self._common:
            # The gap then applies to what distance takes off, as in a p-median.
            value = base + float(rest.level(greedy(rest, k, monitor.tick)).sum())
            limits = replace(limits, gap=limits.gap * min((base + rest.top.sum() - value) / (value or 1.0), 1.0))

        def true(value: float) -> float:
            return (value + self._common) / unit

        found = kfacility.solve(rest, k, limits, monitor.converting(true), base=base, hint=hint)
        return Plan(found.sites or [0] * bool(self._common), true(found.value), true(found.upper_bound))

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        sites = np.unique(indices(plan))
        return (self.profits.of_sites(sites), sites) if self.overrates else super().near(plan, monitor)


class ByClusters:
    is_whole = False

    def __init__(self, columns: Columns, overrates: bool, coarse: Callable[[], Coarse] | None) -> None:
        self._columns, self.base, self.count = columns, columns.source.base, len(columns.source.nodes)
        self.overrates, self._coarse = overrates, coarse
        self.exact = not overrates and columns.source.levels_for(np.inf) == EXACT

    @property
    def prices(self) -> Array:
        return self._columns.last[1] if self._columns.last else self._columns.source.top / 2

    def relaxed(self, monitor: Monitor) -> Profits:
        columns, root = self._columns, self._columns.hierarchy.root
        if not columns.finest(root):  # some were dropped for lack of memory
            columns.search([root], EXACT, monitor)
        return columns.profits(columns.finest(root), monitor)

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        limits = limits.running()
        if self._coarse and limits.seconds_left >= _AMPLE_SECONDS:
            first = limits.running(1 - _LATE_SHARE)
            found = Refinement(self._columns, k, first, monitor, bound).run(hint)
            if first.seconds_left:
                return found
            bound = found.upper_bound
        coarse = self._coarse().plan(k, limits, monitor.without_progress()) if self._coarse else []
        return Refinement(self._columns, k, limits, monitor, bound).run(hint, coarse)

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        columns = self._columns
        # Where survival is rounded it has many levels, so ties are rare, and not worth the exact searches.
        singles = sorted({*map(columns.hierarchy.single, plan), *(columns.singles if self.exact else ())}, key=_number)
        singles = [site for site in singles if _number(site) in plan or not columns.is_rougher(site, EXACT)]
        columns.search(singles, columns.source.levels_for(np.inf), monitor)
        return columns.profits(singles, monitor), sites_of(singles)


def _number(single: Cluster) -> int:
    return int(single.sites[0])


def profits_on_trees(instance: Instance, nodes: Array, monitor: Monitor) -> tuple[Profits, float]:
    """What the sites at `nodes` add to the existing facilities, and the value of those alone."""
    blocks, base = [], 0.0
    for done, (tree, share) in enumerate(zip(instance.trees, instance.problem.weights)):
        monitor.tick(done / len(instance.trees))
        weight, claimed = tree.unclaimed(instance.problem.existing)
        base += share * claimed
        blocks.append(tree_profits(tree, share * weight, nodes))
    return Profits.stacked(blocks, monitor.tick), base
