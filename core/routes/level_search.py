"""The most reliable route within a radius where survival has few levels, as return periods give.

A plain compiled search for each level then beats the label search, above all on real roads: their long chains of
short links cost that one a round each. Dead ends, such as those to demand, stay out of the search.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..network import Network
from ..support.arrays import Array, indices, offsets
from ..support.monitor import SILENT, Monitor
from .label_search import Frontier, Reached, whole_costs

_BATCH_RANGE, _PASS_WEIGHT = (16, 128), 8  # neighbours, which share the cost of finding their area
_CELLS = 2**21  # sources times nodes in a call to scipy, which cannot be cancelled


class LevelSearch:
    """From groups of the nodes `sources` to the distinct nodes `targets`."""

    def __init__(self, network: Network, survival: Array, radius: float | None, sources: Array, targets: Array) -> None:
        arcs, self.limit, self.unit = whole_costs(network.arcs(survival > 0), radius)
        self._survival, self._batch = survival, _BATCH_RANGE[0]
        is_kept = np.ones(network.node_count, dtype=bool)
        # Both ends of a lone link are dead ends, and one must stay.
        is_kept[arcs.head[arcs.is_last]] = False
        is_kept[arcs.tail[arcs.is_last]] = is_kept[sources] = True
        last = np.flatnonzero(~is_kept[arcs.head])
        anchor, cost, chance = np.arange(len(is_kept)), np.zeros(len(is_kept)), np.ones(len(is_kept))
        ends = arcs.head[last]
        anchor[ends], cost[ends], chance[ends] = arcs.tail[last], arcs.cost[last], survival[arcs.link[last]]
        self._number, self._arcs = np.cumsum(is_kept) - 1, arcs.among(np.flatnonzero(is_kept))
        self._anchor, self._cost, self._chance = self._number[anchor[targets]], cost[targets], chance[targets]

    def from_groups(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Reached]:
        """As `RouteSearch.from_groups`."""
        for count, targets, levels in self._lengths(groups, monitor):
            best = np.zeros((count, len(targets)))
            for level, length in levels:
                np.copyto(best, level, where=length <= self.limit)
            found, counts = np.flatnonzero(best), np.count_nonzero(best, axis=1)
            target = targets[found - (np.arange(count, dtype=np.int64) * len(targets)).repeat(counts)]
            yield Reached(counts, target.astype(np.int32), np.minimum(best.ravel()[found], self._chance[target]))

    def frontiers(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Frontier]:
        """As `RouteSearch.frontiers`."""
        for count, targets, levels in self._lengths(groups, monitor):
            parts, most, weaker = [], np.tile(self._chance[targets], count), 0.0
            (level, length), beyond = next(levels), (1.0, np.full((count, len(targets)), np.inf))
            for stronger, longer in itertools.chain(levels, [beyond]):
                # A route stands for all levels at which it is the shortest. Past a dead end's own, none matters.
                ends = ((longer > length).ravel() | (level >= most)) & (length.ravel() <= self.limit) & (weaker < most)
                key = np.flatnonzero(ends)
                parts.append((key, length.ravel()[key] * self.unit, np.minimum(most[key], level)))
                weaker, level, length = level, stronger, longer
            key, length, reliability = (np.concatenate(column) for column in zip(*parts))
            order = np.argsort(key, kind="stable")
            group, target = np.divmod(key[order], max(len(targets), 1))
            yield Frontier(count, group, targets[target], length[order], reliability[order])

    def _lengths(
        self, groups: Sequence[Array], monitor: Monitor = SILENT
    ) -> Iterator[tuple[int, Array, Iterator[tuple[float, Array]]]]:
        """For some groups at a time: their number, the targets near them, and for each level in rising order the
        lengths, as groups by targets, over the links of at least that survival. Dead ends count as standing.
        """
        done = 0
        while done < len(groups):
            monitor.tick(done / len(groups))
            batch = [self._number[group] for group in groups[done : done + self._batch]]
            around = csgraph.dijkstra(self._arcs.matrix, indices=np.concatenate(batch), limit=self.limit, min_only=True)
            area = np.flatnonzero(np.isfinite(around))
            targets = np.flatnonzero(around[self._anchor] + self._cost <= self.limit)
            # Finding the area takes a pass over all nodes, and each search one over the area.
            balance = np.sqrt(_PASS_WEIGHT * len(around) * len(batch) / len(area))
            done, self._batch = done + len(batch), int(np.clip(balance, *_BATCH_RANGE))
            step = max(_CELLS // max(len(area), len(targets)), 1)
            for first in range(0, len(batch), step):
                some = batch[first : first + step]
                yield len(some), targets, self._by_level(some, area, targets, monitor)

    def _by_level(
        self, groups: list[Array], area: Array, targets: Array, monitor: Monitor
    ) -> Iterator[tuple[float, Array]]:
        arcs, anchor = self._arcs.among(area), np.searchsorted(area, self._anchor[targets])
        survival, size = self._survival[arcs.link], len(area) + len(groups)
        # Each group gets a node of its own, with free arcs to its members.
        members, sizes = np.searchsorted(area, np.concatenate(groups)), indices([len(group) for group in groups])
        for level in np.union1d(survival, [1.0]).tolist():
            monitor.tick()
            left = arcs.only(survival >= level)
            cost = np.concatenate((left.cost, np.zeros(len(members))))
            starts = np.concatenate((left.starts[:-1], left.starts[-1] + offsets(sizes)))
            parts = (cost, np.concatenate((left.head, members)).astype(np.int32), starts.astype(np.int32))
            matrix = sparse.csr_matrix(parts, shape=(size, size))
            lengths = csgraph.dijkstra(matrix, indices=np.arange(len(area), size), limit=self.limit)
            yield level, lengths.take(anchor, axis=1) + self._cost[targets]
