"""The most reliable route within a radius, for all severities at once.

A label is a route's (length, weakest link). Taken in order of length, a label matters only if it is
stronger than every earlier one at its node. Labels are settled a bucket of lengths at a time, for
many sources together, so that numpy does the work.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, indices, packed, run_starts
from ..monitor import SILENT, Monitor
from ..network import Arcs, Network
from ..plan import ROUNDING

_UNITS_IN_RADIUS = 2**36  # far finer than ROUNDING, and leaves 26 bits for a source's number in `from_all`
_STATE_CELLS = 2**24  # sources times nodes in a batch: 64 MB of ranks
_LARGEST_BATCH = 256  # more sources share no more of numpy's overhead
_MOST_ROUNDS_APART = 12  # a bucket's rounds are merged after this many, since each new one is compared with all


class Labels(NamedTuple):
    key: Array  # source * node count + node
    length: Array
    rank: Array

    def take(self, rows: Array) -> Labels:
        return Labels(self.key.take(rows), self.length.take(rows), self.rank.take(rows))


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

    def __init__(self, network: Network, survival: Array, radius: float | None) -> None:
        self.node_count = network.node_count
        self.arcs, self.limit, self.unit = whole_costs(network.arcs(survival > 0), radius)
        self.levels, rank = np.unique(np.concatenate((survival, [0.0, 1.0])), return_inverse=True)
        self.rank = rank[self.arcs.link].astype(np.int32)
        # One record per arc costs one cache miss, where three arrays cost three.
        self._table = np.empty(len(self.rank), [("cost", np.int64), ("step", np.int32), ("rank", np.int32)])
        self._table["cost"], self._table["rank"] = self.arcs.cost, self.rank
        self._table["step"] = self.arcs.head - self.arcs.tail
        self.batch_size = int(np.clip(_STATE_CELLS // self.node_count, 1, _LARGEST_BATCH))
        usable = self.arcs.cost[self.arcs.cost <= self.limit]
        self.typical_cost = max(int(np.median(usable)), int(usable.mean() / 2), 1) if len(usable) else 1

    def from_each(self, sources: Array, monitor: Monitor = SILENT) -> Iterator[tuple[Array, Array, Array]]:
        """Yield (position in `sources`, node, reliability) for every node reached, a batch of sources at a time."""
        best = np.zeros(min(self.batch_size, len(sources)) * self.node_count, dtype=np.int32)
        for block in monitor.blocks(len(sources), self.batch_size):
            batch = sources[block]
            start = self._start(np.arange(len(batch)) * self.node_count + batch, np.zeros(len(batch), dtype=np.int64))
            first_reached = [labels.key[best[labels.key] == 0] for labels in self._settle(start, best, 1, monitor)]
            is_full = sum(map(len, first_reached)) > len(best) / 50  # then a scan is quicker than a sort
            key = np.flatnonzero(best) if is_full else np.sort(np.concatenate(first_reached))
            reliability = self.levels[best[key]]
            best[key] = 0
            source, node = np.divmod(key, self.node_count)
            yield source + block.start, node, reliability

    def from_all(self, sources: Array, monitor: Monitor = SILENT) -> tuple[Array, Array, Array]:
        """For each node: the best reliability from any source, the nearest source that has it, and that distance.

        The source is a position in `sources`, or -1.
        """
        # A label's source rides in the low digits of its length, where it also breaks ties.
        count = max(len(sources), 1)
        best, length = np.zeros(self.node_count, dtype=np.int32), np.zeros(self.node_count, dtype=np.int64)
        start = self._start(sources, np.arange(len(sources)))
        if len(self.rank) < max(2.2 * self.node_count, 5000):
            best, length = self._settle_singly(start, count, monitor)
        else:
            for labels in self._settle(start, best, count, monitor):
                length[labels.key] = labels.length
        return self.levels[best], np.where(best > 0, length % count, -1), length // count * self.unit

    def _start(self, key: Array, length: Array) -> Labels:
        return Labels(indices(key), indices(length), np.full(len(key), len(self.levels) - 1, dtype=np.int32))

    def _settle(self, start: Labels, best: Array, scale: int, monitor: Monitor) -> Iterator[Labels]:
        """Yield labels of distinct keys that are the best so far, just before they are entered in `best`."""
        table, limit = self._table, (self.limit + 1) * scale
        if scale > 1:
            table = table.copy()
            table["cost"] *= scale
        # A bucket is 2**shift long: about one typical arc, and short enough to pack with a key into 62 bits.
        shift = min((self.typical_cost * scale).bit_length() - 1, 61 - len(best).bit_length())
        waiting: dict[int, list[Labels]] = defaultdict(list)
        _file_by_bucket(start, shift, waiting)
        revisited = np.zeros(len(best), dtype=bool)
        while waiting:
            bucket = min(waiting)
            offered = _joined(waiting.pop(bucket))
            offered = offered.take(np.flatnonzero(offered.rank > best[offered.key]))
            accepted: list[Labels] = []
            later = []
            # Arcs shorter than a bucket lead back into it.
            while len(offered.key):
                monitor.tick()
                accepted.append(_unbeaten(offered, accepted, revisited, shift))
                grown = self._extend(accepted[-1], table, limit, best)
                if len(accepted) > _MOST_ROUNDS_APART:
                    accepted = [_unbeaten(_joined(accepted), [], revisited, shift)]
                stays = grown.length < (bucket + 1) << shift
                offered = grown.take(np.flatnonzero(stays))
                later.append(grown.take(np.flatnonzero(~stays)) if len(offered.key) else grown)
            for labels in accepted:
                is_last = np.append(labels.key[1:] != labels.key[:-1], True)[: len(labels.key)]
                strongest = labels.take(np.flatnonzero(is_last & (labels.rank >= best[labels.key])))
                yield strongest
                best[strongest.key] = strongest.rank
            if later:
                _file_by_bucket(_joined(later), shift, waiting)

    def _extend(self, labels: Labels, table: Array, limit: int, best: Array) -> Labels:
        node = labels.key % self.node_count
        first = self.arcs.starts.take(node)
        degree = self.arcs.starts.take(node + 1) - first
        parent = np.arange(len(node)).repeat(degree)
        arc = table.take((first - degree.cumsum() + degree).take(parent) + np.arange(len(parent)))
        key = labels.key.take(parent) + arc["step"]
        rank = np.minimum(labels.rank.take(parent), arc["rank"])
        useful = np.flatnonzero(rank > best.take(key))
        length = labels.length.take(parent.take(useful)) + arc["cost"][useful]
        fits = np.flatnonzero(length < limit)
        useful = useful.take(fits)
        return Labels(key.take(useful), length.take(fits), rank.take(useful))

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
