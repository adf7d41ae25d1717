"""The most reliable route within a radius where survival has few levels, as return periods give.

A plain search for each level then beats the label search, above all on real roads: their long chains of short links
cost that one a round each, and this one contracts them.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from ..network import Network
from ..support.arrays import Array
from ..support.monitor import SILENT, Monitor
from .contraction import MOST_ARCS, Area, Contraction, Costed
from .label_search import Frontier, Reached, whole_costs

_FEW_SOURCES = 24  # contracting takes about as long as so many plain searches
_BATCH_RANGE, _PASS_WEIGHT = (16, 128), 8  # neighbours, which share the cost of finding their area
_CELLS = 2**21  # sources times nodes in a sweep, which keeps it short and small


class LevelSearch:
    """From groups of any nodes to the distinct nodes `targets`."""

    def __init__(self, network: Network, survival: Array, radius: float | None, targets: Array) -> None:
        arcs, self.limit, self.unit = whole_costs(network.arcs(survival > 0), radius)
        self._levels = np.union1d(survival[arcs.link], [1.0])
        cost = np.where(survival[arcs.link, None] >= self._levels, arcs.cost[:, None], np.inf)
        self._roads = Contraction(network.node_count, Costed(arcs.tail, arcs.head, cost), targets, (), SILENT)
        self._batch, self._searched = _BATCH_RANGE[0], 0

    def from_groups(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Reached]:
        """As `RouteSearch.from_groups`."""
        values = np.append(0.0, self._levels)
        for count, targets, levels in self._lengths(groups, monitor):
            stands = np.zeros((len(targets), count), dtype=np.uint8)
            for _, length in levels:
                stands += length <= self.limit
            stands = stands.T.ravel()
            found = np.flatnonzero(stands != 0)
            counts = np.diff(np.searchsorted(found, np.arange(count + 1, dtype=np.int64) * len(targets)))
            yield Reached(counts, np.tile(targets.astype(np.int32), count).take(found), values.take(stands.take(found)))

    def frontiers(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Frontier]:
        """As `RouteSearch.frontiers`."""
        for count, targets, levels in self._lengths(groups, monitor):
            parts, (level, length), beyond = [], next(levels), (1.0, np.full((len(targets), count), np.inf))
            for stronger, longer in itertools.chain(levels, [beyond]):
                # A route stands for all levels at which it is the shortest.
                group, target = np.nonzero(((longer > length) & (length <= self.limit)).T)
                key = group * len(targets) + target
                parts.append((key, length[target, group] * self.unit, np.full(len(key), level)))
                level, length = stronger, longer
            key, length, reliability = (np.concatenate(column) for column in zip(*parts))
            order = np.argsort(key, kind="stable")
            group, target = np.divmod(key[order], max(len(targets), 1))
            yield Frontier(count, group, targets[target], length[order], reliability[order])

    def _lengths(
        self, groups: Sequence[Array], monitor: Monitor
    ) -> Iterator[tuple[int, Array, Iterator[tuple[float, Array]]]]:
        """For some groups at a time: their number, the targets near them, and for each level in rising order the
        lengths, as targets by groups, over the links of at least that survival.
        """
        if self._searched <= _FEW_SOURCES < self._searched + len(groups):
            self._roads = Contraction(self._roads.size, self._roads.arcs, self._roads.targets, MOST_ARCS, monitor)
        done, self._searched = 0, self._searched + len(groups)
        while done < len(groups):
            monitor.tick(done / len(groups))
            batch = list(groups[done : done + self._batch])
            area = Area(self._roads, np.concatenate(batch), self.limit)
            # Finding the area takes a pass over all nodes, and each search one over the area.
            balance = np.sqrt(_PASS_WEIGHT * self._roads.size * len(batch) / area.size)
            done, self._batch = done + len(batch), int(np.clip(balance, *_BATCH_RANGE))
            step = max(_CELLS // area.size, 1)
            for some in (batch[first : first + step] for first in range(0, len(batch), step)):
                yield len(some), area.targets, self._by_level(area, some, monitor)

    def _by_level(self, area: Area, groups: list[Array], monitor: Monitor) -> Iterator[tuple[float, Array]]:
        for index, level in enumerate(self._levels.tolist()):
            monitor.tick()
            yield level, area.lengths(groups, index)
