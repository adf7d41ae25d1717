"""The columns of clusters, each searched for once. Several searches, such as a curve's, can share them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...support.arrays import Array
from ...support.monitor import Monitor
from ..cover_profits import EXACT, Column, CoverProfits
from ..decay_profits import DecayProfits
from ..kfacility.profits import Profits
from . import tuning
from .hierarchy import Cluster, Hierarchy

BYTES_PER_ENTRY = 40  # a column, its copy in a round's matrix, and the working copies of a part of that
UNSEARCHED = -1


class Columns:
    """The `known` ones are from a search with so many `levels`. `last` holds the latest plan's sites and the prices."""

    def __init__(self, source: CoverProfits | DecayProfits, memory_limit: float, monitor: Monitor) -> None:
        self.source, self.hierarchy = source, Hierarchy(source.problem, source.nodes, monitor)
        self.memory_limit, self.entries, self.search_count = memory_limit, 0, 0
        self.known: dict[Cluster, Column] = {}
        self.levels: dict[Cluster, int] = {}
        self.last: tuple[list[int], Array] | None = None

    @property
    def singles(self) -> list[Cluster]:
        return [cluster for cluster in self.known if cluster.is_single]

    @property
    def room(self) -> float:
        """For how many more entries."""
        return self.memory_limit * 2**20 / BYTES_PER_ENTRY - self.entries

    def size(self, cluster: Cluster) -> int:
        return len(self.known[cluster][0])

    def is_rougher(self, cluster: Cluster, levels: int) -> bool:
        """Than a search with so many levels would make it."""
        own = self.levels.get(cluster, UNSEARCHED)
        return own != EXACT and (levels == EXACT or own < levels)

    def search(self, clusters: Iterable[Cluster], levels: int, monitor: Monitor) -> None:
        """For those that are not yet known as well as `levels` would give them."""
        new = {cluster for cluster in clusters if self.is_rougher(cluster, levels)}
        in_order = sorted(new, key=lambda cluster: (cluster.start, len(cluster.sites)))
        if new:
            found = self.source.columns([cluster.sites for cluster in in_order], levels, monitor)
            self.enter(dict(zip(in_order, found)), levels)
            self.search_count += len(new)

    def enter(self, columns: dict[Cluster, Column], levels: int) -> None:
        self.entries -= sum(self.size(cluster) for cluster in columns if cluster in self.known)
        self.known.update(columns)
        self.levels.update(dict.fromkeys(columns, levels))
        self.entries += sum(map(self.size, columns))

    def finest(self, cluster: Cluster) -> list[Cluster]:
        """The smallest known clusters that together are this one, or none."""
        parts = [self.finest(half) for half in cluster.halves or ()]
        return [*parts[0], *parts[1]] if parts and all(parts) else [cluster] * (cluster in self.known)

    def inherit(self, parents: dict[Cluster, Cluster], monitor: Monitor) -> None:
        """Give new clusters a column from their parent's, without a search."""
        new = [cluster for cluster in parents if cluster not in self.known]
        for block in monitor.blocks(len(new), 200):
            wider, groups = [self.known[parents[own]] for own in new[block]], [own.sites for own in new[block]]
            self.enter(dict(zip(new[block], self.source.narrowed(wider, groups, monitor))), UNSEARCHED)

    def profits(self, clusters: Sequence[Cluster], monitor: Monitor) -> Profits:
        found = Profits.of_columns([self.known[own] for own in clusters], self.source.client_count, monitor.tick)
        found.weights = self.source.top if self.source.is_covering else None
        return found

    def value(self, singles: Sequence[Cluster], monitor: Monitor) -> float:
        """Exactly."""
        if not any(self.is_rougher(site, EXACT) for site in singles):
            return float(self.profits(singles, monitor).level(list(range(len(singles)))).sum())
        return float(self.source.columns([sites_of(singles)], EXACT, monitor)[0][1].sum())

    def keep_only(self, clusters: Iterable[Cluster]) -> None:
        self.known = {cluster: self.known[cluster] for cluster in clusters if cluster in self.known}
        self.levels = {cluster: self.levels[cluster] for cluster in self.known}
        self.entries = sum(map(self.size, self.known))


def sites_of(singles: Sequence[Cluster]) -> Array:
    return np.array([single.sites[0] for single in singles], dtype=np.int64)


class Splitter:
    """Gives the parts of split clusters their columns, with as few searches as will do.

    A part's column can be had without one: its parent's, less what the tree rules out. Where the radius is so wide
    that a search then takes off next to nothing, clusters are split several times over before any part is searched.
    """

    def __init__(self, columns: Columns) -> None:
        self._columns, self._depth = columns, 1

    def parts(
        self, chosen: list[Cluster], levels: int, prices: Array, margin: float, monitor: Monitor
    ) -> list[Cluster]:
        """Those that gain at most `margin` less than the least of `chosen` are searched, with so many `levels`."""
        columns = self._columns

        def promised(clusters: list[Cluster]) -> Array:
            return columns.profits(clusters, monitor).gains(prices)

        if not columns.source.can_narrow or all(cluster.is_single for cluster in chosen):
            parts = list(self._parents(chosen))
            columns.search(parts, levels, monitor)
            return parts
        at_first, leading, settled, by_tree = promised(chosen), chosen, [], 0.0
        for depth in range(self._depth):
            parents = self._parents(leading)
            columns.inherit(parents, monitor)
            parts, left = list(parents), promised(list(parents))
            if not depth:
                firsts = np.flatnonzero([part.start == parents[part].start for part in parts])
                by_tree = float(np.mean(at_first - np.maximum.reduceat(left, firsts)))
            rivals = min(int((left >= at_first.min() - margin).sum()), 4 * len(chosen))
            count = rivals if self._depth > 1 else len(parts)
            order = np.argsort(-left, kind="stable")
            leading, left = [parts[index] for index in order[:count]], left[order[:count]]
            settled += [parts[index] for index in order[count:]]
            if not leading:
                return settled
        columns.search(leading, levels, monitor)
        is_idle = np.mean(left - promised(leading)) < tuning.IDLE * by_tree
        self._depth = min(self._depth + 1, tuning.MOST_DEPTH) if is_idle else 1
        return [*settled, *leading]

    def _parents(self, clusters: list[Cluster]) -> dict[Cluster, Cluster]:
        return {part: cluster for cluster in clusters for part in self._columns.hierarchy.quarters(cluster)}
