"""The most reliable route within a radius, for all severities at once.

A label is a route's (length, weakest link). Taken in order of length, a label matters only if it is
stronger than every earlier one at its node. Labels are settled a bucket of lengths at a time, for
many sources together, so that numpy does the work.
"""

from __future__ import annotations

import copy
import heapq
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np
from scipy.sparse import csgraph

from ..network import Arcs, Network
from ..support.arrays import Array, indices, packed, run_starts
from ..support.monitor import SILENT, Monitor
from ..support.threads import WORKERS, in_parallel
from ..tolerances import ROUNDING

_UNITS_IN_RADIUS = 2**36  # far finer than ROUNDING, and leaves 26 bits for a source's number in `from_all`
_STATE_CELLS = 2**23  # sources times nodes in a batch: 32 MB of ranks
_MANY_DEAD_ENDS = 0.05  # the share of arcs from which it pays to treat them apart
_FIRST_BATCH, _LARGEST_BATCH = 64, 256  # more sources share no more of numpy's overhead
_LABELS_FOR_THREADS = 1200  # with fewer in a round, threads only fight over Python's lock
_FEW_LEVELS = 8  # up to so many, a search in scipy for each beats one in Python for all
_EXACT_SOURCES = 2**15  # so many fit into a double's 53 bits beside a length
_MOST_ROUNDS_APART = 12  # a bucket's rounds are merged after this many, since each new one is compared with all


class Labels(NamedTuple):
    key: Array  # source * node count + node
    length: Array
    rank: Array

    def take(self, rows: Array) -> Labels:
        return Labels(self.key.take(rows), self.length.take(rows), self.rank.take(rows))


class Reached(NamedTuple):
    """For each group how many targets it reaches; then those `targets` and their `reliability`, group by group."""

    counts: Array
    targets: Array
    reliability: Array


class Frontier(NamedTuple):
    """From each group, the routes to each target that no other beats in both `length` and `reliability`.

    Sorted by `group` and `target`, and then from the shortest to the most reliable.
    """

    group_count: int
    group: Array
    target: Array
    length: Array
    reliability: Array


Found = TypeVar("Found")


def _joined(parts: list[Labels]) -> Labels:
    return parts[0] if len(parts) == 1 else Labels(*(np.concatenate(column) for column in zip(*parts)))


def whole_costs(arcs: Arcs, radius: float | None) -> tuple[Arcs, int, float]:
    """The arcs with whole-number costs, the radius in that unit, and the unit.

    Whole numbers add up alike in any order, so every search agrees on which routes fit. They are
    rounded in the route's favour, since a route of exactly the radius counts.
    """
    reach = float(arcs.cost.sum()) if radius is None else min(radius, float(arcs.cost.sum()))
    limit = int(_UNITS_IN_RADIUS * (1 + ROUNDING))
    if reach == 0:
        return replace(arcs, cost=np.where(arcs.cost > 0, limit + 1, 0).astype(np.int64)), limit, 0.0
    cost = np.minimum(arcs.cost, 2 * reach) / reach * _UNITS_IN_RADIUS
    return replace(arcs, cost=cost.astype(np.int64)), limit, reach / _UNITS_IN_RADIUS


class RouteSearch:
    """Searches one network under one disaster. Probabilities are held as ranks into `levels`."""

    def __init__(self, network: Network, survival: Array, radius: float | None, targets: Array) -> None:
        self._position = np.full(network.node_count, -1, dtype=np.int32)
        self._position[targets] = np.arange(len(targets))
        arcs, self.limit, self.unit = whole_costs(network.arcs(survival > 0), radius)
        self.levels, rank = np.unique(np.concatenate((survival, [0.0, 1.0])), return_inverse=True)
        self._link_rank = rank.astype(np.int32)
        self._use(arcs)
        self._breadth = [0.0]  # labels per round and source in the last batch, shared with this search's local copies
        # Pendant links to demand can outnumber the roads, and say nothing of how fast a search advances.
        onward = arcs.cost[(arcs.cost <= self.limit) & ~self._is_last & (np.diff(arcs.starts)[arcs.tail] > 1)]
        self.typical_cost = max(int(np.median(onward)), int(onward.mean() / 2), 1) if len(onward) else self.limit

    def _use(self, arcs: Arcs) -> None:
        self.arcs, self.node_count, self.rank = arcs, len(arcs.starts) - 1, self._link_rank[arcs.link]
        self._step, self._degree = (arcs.head - arcs.tail).astype(np.int32), np.diff(arcs.starts)
        self._is_last = arcs.is_last

    def within(self, share: float) -> RouteSearch:
        """The same search with that share of the radius."""
        nearer = copy.copy(self)
        nearer.limit = int(self.limit * share)
        return nearer

    def from_groups(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Reached]:
        """The best reliability from any node of each group, to the targets, which are named by their position.

        Yields a batch of groups at a time, in order. Neighbours should follow each other, to share their area.
        """
        return self._in_batches(RouteSearch._from_batch, groups, monitor)

    def frontiers(self, groups: Sequence[Array], monitor: Monitor = SILENT) -> Iterator[Frontier]:
        """As `from_groups`, with the shorter and weaker routes too."""
        return self._in_batches(RouteSearch._frontier_of_batch, groups, monitor)

    def _in_batches(self, of_batch: Callable[..., Found], groups: Sequence[Array], monitor: Monitor) -> Iterator[Found]:
        size = min(max(-(-len(groups) // WORKERS), 1), _LARGEST_BATCH)
        workers = WORKERS if size * self._breadth[0] >= _LABELS_FOR_THREADS else 1
        size = size if workers > 1 else min(max(len(groups), 1), _LARGEST_BATCH if self._breadth[0] else _FIRST_BATCH)
        if not self._breadth[0] and len(groups) > size:
            yield from self._in_batches(of_batch, groups[:size], monitor)
            yield from self._in_batches(of_batch, groups[size:], monitor)
            return
        is_local = size * self.node_count > _STATE_CELLS

        def search(first: int) -> list[Found]:
            batch = groups[first : first + size]
            if not is_local:
                return [of_batch(self, batch, self._position, monitor)]
            sources = np.concatenate(batch)
            distance = csgraph.dijkstra(self.arcs.matrix, indices=sources, limit=self.limit, min_only=True)
            area, local = np.flatnonzero(np.isfinite(distance)), copy.copy(self)
            local._use(self.arcs.among(area))
            batch, step = [np.searchsorted(area, group) for group in batch], max(_STATE_CELLS // len(area), 1)
            parts = (batch[low : low + step] for low in range(0, len(batch), step))
            return [of_batch(local, part, self._position[area], monitor) for part in parts]

        for batches in in_parallel(search, range(0, len(groups), size), workers, monitor):
            yield from batches

    def _from_batch(self, groups: Sequence[Array], position: Array, monitor: Monitor) -> Reached:
        best = np.zeros(len(groups) * self.node_count, dtype=np.int32)
        sizes = [len(labels.key) for labels in self._settle(self._starts(groups), best, 1, monitor, ends_at_once=True)]
        self._breadth[0] = max(float(np.mean(sizes)), 1.0) / len(groups)
        targets = np.flatnonzero(position >= 0)
        ranks = best.reshape(len(groups), -1).take(targets, axis=1)
        counts, found = np.count_nonzero(ranks, axis=1), np.flatnonzero(ranks)
        target = found - (np.arange(len(groups), dtype=np.int64) * len(targets)).repeat(counts)
        return Reached(counts, position[targets].take(target), self.levels.take(ranks.ravel().take(found)))

    def _frontier_of_batch(self, groups: Sequence[Array], position: Array, monitor: Monitor) -> Frontier:
        best, is_target = np.zeros(len(groups) * self.node_count, dtype=np.int32), np.tile(position >= 0, len(groups))
        rounds = self._settle(self._starts(groups), best, 1, monitor, yields_all=True)
        sizes, parts = zip(*((len(own.key), own.take(np.flatnonzero(is_target.take(own.key)))) for own in rounds))
        self._breadth[0] = max(float(np.mean(sizes)), 1.0) / len(groups)
        labels = _joined(list(parts))
        labels = labels.take(_frontier(labels, self.limit.bit_length()))
        is_strongest = np.append(run_starts(labels.key, labels.length)[1:], True)[: len(labels.key)]
        labels = labels.take(np.flatnonzero(is_strongest))
        group, node = np.divmod(labels.key, self.node_count)
        return Frontier(len(groups), group, position[node], labels.length * self.unit, self.levels[labels.rank])

    def _starts(self, groups: Sequence[Array]) -> Labels:
        key = np.concatenate([indices(group) + number * self.node_count for number, group in enumerate(groups)])
        return self._start(key, np.zeros(len(key)))

    def from_all(self, sources: Array, monitor: Monitor = SILENT) -> tuple[Array, Array, Array]:
        """For each node: the best reliability from any source, the nearest source that has it, and that distance.

        The source is a position in `sources`, or -1.
        """
        # A label's source rides in the low digits of its length, where it also breaks ties.
        count = max(len(sources), 1)
        best, length = np.zeros(self.node_count, dtype=np.int32), np.zeros(self.node_count, dtype=np.int64)
        start = self._start(sources, np.arange(len(sources)))
        if len(self.levels) <= _FEW_LEVELS and 0 < len(sources) <= _EXACT_SOURCES:
            best, length = self._settle_by_level(sources, monitor)
        elif len(self.rank) < max(2.2 * self.node_count, 5000):
            best, length = self._settle_singly(start, count, monitor)
        else:
            for labels in self._settle(start, best, count, monitor):
                length[labels.key] = labels.length
        return self.levels[best], np.where(best > 0, length % count, -1), length // count * self.unit

    def _start(self, key: Array, length: Array) -> Labels:
        return Labels(indices(key), indices(length), np.full(len(key), len(self.levels) - 1, dtype=np.int32))

    def _settle(
        self,
        start: Labels,
        best: Array,
        scale: int,
        monitor: Monitor,
        ends_at_once: bool = False,
        yields_all: bool = False,
    ) -> Iterator[Labels]:
        """Yield labels of distinct keys that are the best so far, just before they are entered in `best`.

        With `ends_at_once`, labels at dead ends are entered as they arise, and not yielded. With `yields_all`,
        the weaker labels of a key are yielded too.
        """
        cost, limit = self.arcs.cost * scale if scale > 1 else self.arcs.cost, (self.limit + 1) * scale
        ends_at_once = ends_at_once and self._is_last.mean() > _MANY_DEAD_ENDS if len(cost) else False
        # A bucket is 2**shift long: about one typical arc, and short enough to pack with a key into 62 bits.
        shift = min((self.typical_cost * scale).bit_length() - 1, 61 - len(best).bit_length())
        waiting: dict[int, list[Labels]] = defaultdict(list)
        _file_by_bucket(start, shift, waiting)
        revisited = np.zeros(len(best), dtype=bool)
        while waiting:
            bucket = min(waiting)
            offered = _joined(waiting.pop(bucket))
            offered = offered.take(np.flatnonzero(offered.rank > best.take(offered.key)))
            accepted: list[Labels] = []
            later = []
            # Arcs shorter than a bucket lead back into it.
            while len(offered.key):
                monitor.tick()
                accepted.append(_unbeaten(offered, accepted, revisited, shift))
                grown = self._extend(accepted[-1], cost, limit, best, ends_at_once)
                if len(accepted) > _MOST_ROUNDS_APART:
                    accepted = [_unbeaten(_joined(accepted), [], revisited, shift)]
                stays = grown.length < (bucket + 1) << shift
                offered = grown.take(np.flatnonzero(stays))
                later.append(grown.take(np.flatnonzero(~stays)) if len(offered.key) else grown)
            for labels in accepted:
                is_last = np.append(labels.key[1:] != labels.key[:-1], True)[: len(labels.key)]
                strongest = labels.take(np.flatnonzero(is_last & (labels.rank >= best.take(labels.key))))
                yield labels if yields_all else strongest
                best[strongest.key] = strongest.rank
            if later:
                _file_by_bucket(_joined(later), shift, waiting)

    def _extend(self, labels: Labels, cost: Array, limit: int, best: Array, ends_at_once: bool) -> Labels:
        node = labels.key - labels.key // self.node_count * self.node_count  # several times faster than %
        degree = self._degree.take(node)
        parent = np.arange(len(node), dtype=np.int64).repeat(degree)
        arc = (self.arcs.starts.take(node) - degree.cumsum() + degree).take(parent)
        arc += np.arange(len(arc), dtype=np.int64)
        key = labels.key.take(parent)
        key += self._step.take(arc)
        rank = np.minimum(labels.rank.take(parent), self.rank.take(arc))
        useful = np.flatnonzero(rank > best.take(key))
        arc = arc.take(useful)
        length = labels.length.take(parent.take(useful)) + cost.take(arc)
        goes_on = length < limit
        if ends_at_once:
            is_last = self._is_last.take(arc)
            # Such a key has one parent, whose labels come in rising order, and numpy keeps the last that is written.
            ending = useful.take(np.flatnonzero(goes_on & is_last))
            best[key.take(ending)] = rank.take(ending)
            goes_on &= ~is_last
        fits = np.flatnonzero(goes_on)
        useful = useful.take(fits)
        return Labels(key.take(useful), length.take(fits), rank.take(useful))

    def _settle_by_level(self, sources: Array, monitor: Monitor) -> tuple[Array, Array]:
        """A shortest-path search for each level, from a root whose arcs cost the sources' numbers."""
        root, scale = self.node_count, len(sources)
        distinct, number = np.unique(sources, return_index=True)
        best, lengths = np.zeros((2, root), dtype=np.int64)
        for rank in range(1, len(self.levels)):
            monitor.tick()
            left = self.arcs.only(self.rank >= rank)
            starts, cost = np.append(left.starts, len(left.head) + len(number)), np.append(left.cost * scale, number)
            matrix = replace(left, starts=starts, head=np.append(left.head, distinct), cost=cost).matrix
            length = csgraph.dijkstra(matrix, indices=root, limit=(self.limit + 1) * scale - 1)[:root]
            reached = np.flatnonzero(np.isfinite(length))
            best[reached], lengths[reached] = rank, length[reached]
        return best, lengths

    def _settle_singly(self, start: Labels, scale: int, monitor: Monitor) -> tuple[Array, Array]:
        """A plain heap, for networks so small or so thin that buckets would hold a label or two."""
        starts, head, ranks = self.arcs.starts.tolist(), self.arcs.head.tolist(), self.rank.tolist()
        cost, limit = (self.arcs.cost * scale).tolist(), (self.limit + 1) * scale
        best, lengths = [0] * self.node_count, [0] * self.node_count
        heap = sorted(zip(start.length.tolist(), (-start.rank).tolist(), start.key.tolist()))
        popped = 0
        while heap:
            length, weakness, node = heapq.heappop(heap)
            popped += 1
            if popped % 50_000 == 0:
                monitor.tick()
            if -weakness <= best[node]:
                continue
            best[node], lengths[node] = -weakness, length
            for arc in range(starts[node], starts[node + 1]):
                rank = min(-weakness, ranks[arc])
                if rank > best[head[arc]] and length + cost[arc] < limit:
                    heapq.heappush(heap, (length + cost[arc], -rank, head[arc]))
        return np.array(best), np.array(lengths, dtype=np.int64)


def _frontier(labels: Labels, shift: int) -> Array:
    """The rows of one bucket's labels that are stronger than all shorter ones of their key, by key and length."""
    # Within a bucket, lengths differ only in their lowest `shift` bits.
    order = np.argsort(packed(labels.key, labels.length & ((1 << shift) - 1), shift), kind="stable")
    # With the key above the rank, one running maximum starts afresh at each key, and rises only at a stronger label.
    return order[run_starts(np.maximum.accumulate(packed(labels.key[order], labels.rank[order], 31)))]


def _unbeaten(offered: Labels, accepted: list[Labels], scratch: Array, shift: int) -> Labels:
    """The frontier of `offered`, less what the bucket's `accepted` labels beat. `scratch` is all False, by key."""
    if not accepted:
        return offered.take(_frontier(offered, shift))
    scratch[offered.key] = True
    rivals = [labels.take(np.flatnonzero(scratch.take(labels.key))) for labels in accepted]
    scratch[offered.key] = False
    rows = _frontier(_joined([*rivals, offered]), shift) - sum(len(labels.key) for labels in rivals)
    return offered.take(rows[rows >= 0])


def _file_by_bucket(labels: Labels, shift: int, waiting: dict[int, list[Labels]]) -> None:
    if not len(labels.key):
        return
    bucket = labels.length >> shift
    ahead = bucket - bucket.min()
    # numpy sorts 16-bit numbers by radix, several times faster.
    order = np.argsort(ahead.astype(np.uint16) if ahead.max() < 2**16 else ahead, kind="stable")
    labels, bucket = labels.take(order), bucket[order]
    cuts = [*np.flatnonzero(run_starts(bucket)).tolist(), len(bucket)]
    for first, last in zip(cuts, cuts[1:]):
        waiting[int(bucket[first])].append(Labels(*(column[first:last] for column in labels)))
