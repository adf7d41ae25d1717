"""The most reliable route within a radius where survival has few levels, as return periods give.

A plain compiled search for each level then beats the label search, above all on real roads: their long chains of
short links cost that one a round each. It goes from junction to junction, and enters only the branches that
hold a source.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..network import Arcs, Network
from ..support.arrays import Array, indices, offsets
from ..support.monitor import SILENT, Monitor
from .junctions import Anchors, Junctions
from .label_search import Frontier, Reached, whole_costs

_BATCH_RANGE, _PASS_WEIGHT = (16, 128), 8  # neighbours, which share the cost of finding their area
_CELLS = 2**19  # sources times nodes in a call to scipy, so that its lengths stay in the cache


class LevelSearch:
    """From groups of any nodes to the distinct nodes `targets`."""

    def __init__(self, network: Network, survival: Array, radius: float | None, targets: Array) -> None:
        arcs, self.limit, self.unit = whole_costs(network.arcs(survival > 0), radius)
        self._roads, self._targets, self._batch = Junctions(network, arcs, survival), targets, _BATCH_RANGE[0]
        self._junctions = np.flatnonzero(self._roads.is_junction)
        self._between = self._roads.arcs.among(self._junctions).matrix
        self._anchors = [Anchors(*(column[targets] for column in own)) for own in self._roads.anchors]
        self._target_branch = self._roads.branch[targets]

    def from_groups(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Reached]:
        """As `RouteSearch.from_groups`."""
        for count, targets, levels in self._lengths(groups, monitor):
            stands, values = np.zeros((count, len(targets)), dtype=np.uint8), [0.0]
            for level, length in levels:
                stands += length <= self.limit
                values.append(level)
            found = np.flatnonzero(stands)
            counts = np.diff(np.searchsorted(found, np.arange(count + 1, dtype=np.int64) * len(targets)))
            target = np.tile(targets.astype(np.int32), count).take(found)
            yield Reached(counts, target, np.array(values).take(stands.ravel().take(found)))

    def frontiers(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Frontier]:
        """As `RouteSearch.frontiers`."""
        for count, targets, levels in self._lengths(groups, monitor):
            parts, (level, length), beyond = [], next(levels), (1.0, np.full((count, len(targets)), np.inf))
            for stronger, longer in itertools.chain(levels, [beyond]):
                # A route stands for all levels at which it is the shortest.
                key = np.flatnonzero((longer > length) & (length <= self.limit))
                parts.append((key, length.ravel()[key] * self.unit, np.full(len(key), level)))
                level, length = stronger, longer
            key, length, reliability = (np.concatenate(column) for column in zip(*parts))
            order = np.argsort(key, kind="stable")
            group, target = np.divmod(key[order], max(len(targets), 1))
            yield Frontier(count, group, targets[target], length[order], reliability[order])

    def _lengths(
        self, groups: Sequence[Array], monitor: Monitor = SILENT
    ) -> Iterator[tuple[int, Array, Iterator[tuple[float, Array]]]]:
        """For some groups at a time: their number, the targets near them, and for each level in rising order the
        lengths, as groups by targets, over the links of at least that survival.
        """
        done = 0
        while done < len(groups):
            monitor.tick(done / len(groups))
            batch = groups[done : done + self._batch]
            area, targets, anchors = self._around(np.concatenate(batch))
            # Finding the area takes a pass over all nodes, and each search one over the area.
            balance = np.sqrt(_PASS_WEIGHT * len(self._roads.branch) * len(batch) / (len(area) + len(targets) + 1))
            done, self._batch = done + len(batch), int(np.clip(balance, *_BATCH_RANGE))
            step, arcs = max(_CELLS // max(len(area), len(targets), 1), 1), self._roads.arcs.among(area)
            for first in range(0, len(batch), step):
                some = [np.searchsorted(area, group) for group in batch[first : first + step]]
                yield len(some), targets, self._by_level(some, arcs, anchors, monitor)

    def _around(self, sources: Array) -> tuple[Array, Array, list[Anchors]]:
        """The nodes to search, the targets that may be in reach, and their anchors among those nodes."""
        roads, is_entered = self._roads, np.zeros(len(self._roads.branch), dtype=bool)
        is_entered[roads.branch[sources]] = True
        starts = np.append(roads.exits[roads.branch[sources]], sources[roads.is_junction[sources]])
        nearest, starts = (
            np.full(len(is_entered), np.inf),
            np.searchsorted(self._junctions, np.unique(starts[starts >= 0])),
        )
        if len(starts):
            nearest[self._junctions] = csgraph.dijkstra(self._between, indices=starts, limit=self.limit, min_only=True)
        area, is_inside = (
            np.flatnonzero(np.isfinite(nearest) | is_entered[roads.branch]),
            is_entered[self._target_branch],
        )
        fit = [nearest[own.junction] + own.cost <= self.limit for own in self._anchors]
        targets, place = np.flatnonzero(is_inside | fit[0] | fit[1]), np.zeros(len(nearest), dtype=np.int64)
        place[area], is_inside = np.arange(len(area)), is_inside[targets]
        anchors = [
            Anchors(
                place[np.where(is_inside, self._targets[targets], own.junction[targets])],
                np.where(is_inside, 0.0, np.where(fits[targets], own.cost[targets], np.inf)),
                np.where(is_inside, 1.0, own.survival[targets]),
            )
            for own, fits in zip(self._anchors, fit)
        ]
        return area, targets, anchors

    def _by_level(
        self, groups: list[Array], arcs: Arcs, anchors: list[Anchors], monitor: Monitor
    ) -> Iterator[tuple[float, Array]]:
        survival, nodes = self._roads.survival[arcs.link], len(arcs.starts) - 1
        # Each group gets a node of its own, with free arcs to its members.
        members, sizes, size = np.concatenate(groups), indices([len(group) for group in groups]), nodes + len(groups)
        weak = [own[own < 1] for own in (survival, *(own.survival for own in anchors))]
        for level in np.unique(np.concatenate((*weak, [1.0]))).tolist():
            monitor.tick()
            left = arcs.only(survival >= level)
            cost = np.concatenate((left.cost, np.zeros(len(members))))
            starts = np.concatenate((left.starts[:-1], left.starts[-1] + offsets(sizes)))
            parts = (cost, np.concatenate((left.head, members)).astype(np.int32), starts.astype(np.int32))
            matrix = sparse.csr_matrix(parts, shape=(size, size))
            lengths = csgraph.dijkstra(matrix, indices=np.arange(nodes, size), limit=self.limit)
            first, second = (lengths.take(own.junction, axis=1, mode="clip") for own in anchors)
            for length, own in zip((first, second), anchors):
                length += np.where(own.survival >= level, own.cost, np.inf)
            yield level, np.minimum(first, second, out=first)
