"""A bound for networks of any size, by dual ascent (Wong 1984; Leitner, Ljubić, Luipersbeck and Sinnl 2018).

In one disaster, a single tree from the root holds every node's most reliable route, and it enters each strengthened
hub once. So a terminal may pay its prize as tolls on entries, in such a way that each of its routes passes at least
what it paid. No plan then gains more than the unpaid prizes plus, for each of its hubs and each disaster, the toll of
the dearest entry. Tolls go by disaster and then by entry.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ....support.arrays import Array, for_loops, offsets
from .. import tuning
from ..cuts import Terminals
from .works import Works


def item_tolls(works: Works, tolls: Array) -> Array:
    return np.bincount(works.hub_item, _hub_tolls(works, tolls), len(works.feature))


def _hub_tolls(works: Works, tolls: Array) -> Array:
    if not len(tolls):
        return np.zeros(0)
    return np.maximum.reduceat(tolls.reshape(-1, len(works.entry_hub)), works.hub_starts[:-1], axis=1).sum(axis=0)


class Ascent:
    """Searches run from a terminal back towards the root. `work` counts their steps."""

    def __init__(self, works: Works) -> None:
        self._works, nodes, hubs = works, works.node_count, len(works.hub_item)
        tail = np.concatenate((works.tail, works.head, works.entry_node, nodes + works.entry_hub))
        head = np.concatenate((works.head, works.tail, nodes + works.entry_hub, works.entry_node))
        order = np.argsort(tail, kind="stable")
        # The arcs out of hubs come last and in the order of the entries. Those into hubs never fail.
        starts, self._first_entry = offsets(np.bincount(tail, minlength=nodes + hubs)), len(tail) - len(works.entry_hub)
        parts = (np.zeros(len(tail)), head[order].astype(np.int32), starts.astype(np.int32))
        self._matrix = sparse.csr_matrix(parts, shape=(nodes + hubs, nodes + hubs))
        certain = np.full(2 * len(works.entry_hub), 2.0)
        self._survival = [np.concatenate((row, row, certain))[order] for row in works.survival]
        self._lists = for_loops(starts), for_loops(head[order]), [for_loops(row) for row in self._survival]
        self._most_seen, self.work = max(nodes // tuning.NODES_PER_STEP, tuning.FEW_NODES), 0

    def tolls(self, terminals: Terminals, most: Array, tick: Callable[[], None]) -> tuple[Array, float]:
        """The tolls, which for each hub come to at most its `most`, and the unpaid prizes. Terminals pay in order."""
        tolls, unpaid = [], 0.0
        for scenario in range(len(self._survival)):
            own = terminals.take(terminals.scenario == scenario)
            share = own.prize.sum() / (terminals.prize[terminals.scenario >= scenario].sum() or 1.0)
            charged, paid = self._in_one_disaster(own, share * most, tick)
            tolls.append(charged)
            most = np.maximum(most - _hub_tolls(self._works, charged), 0.0)
            unpaid += float(np.maximum(own.prize - paid, 0.0).sum())
        return np.concatenate(tolls), unpaid

    def _in_one_disaster(self, terminals: Terminals, most: Array, tick: Callable[[], None]) -> tuple[Array, Array]:
        start = most[self._works.entry_hub]
        room = for_loops(np.append(np.zeros(self._first_entry), start))
        left, paid = np.frombuffer(room)[self._first_entry :], []
        for number, (scenario, node, low, _, prize) in enumerate(zip(*(own.tolist() for own in terminals))):
            if number % 64 == 0:
                tick()
            own = self._pay_nearby(room, scenario, node, low, prize)
            if own is None:
                tick()
                own = self._pay(left, scenario, node, low, prize)
            paid.append(own)
        return start - left, np.array(paid)

    def _pay_nearby(self, room: Array, scenario: int, start: int, severity: float, prize: float) -> float | None:
        """None if the search grows too large, and then nothing has changed."""
        (starts, heads, survivals), nodes, root = self._lists, self._works.node_count, self._works.root
        survival, heap, seen, hubs = survivals[scenario], [(0.0, start)], dict[int, float](), dict[int, float]()
        while heap:
            distance, node = heapq.heappop(heap)
            if node in seen:
                continue
            if node == root:
                prize = distance
                break
            if len(seen) > self._most_seen:
                return None
            seen[node] = distance
            for arc in range(starts[node], starts[node + 1]):
                other = heads[arc]
                if other < nodes:
                    if survival[arc] > severity and other not in seen:
                        heapq.heappush(heap, (distance, other))
                elif other not in hubs:
                    hubs[other] = distance
                    for entry in range(starts[other], starts[other + 1]):
                        if distance + room[entry] < prize and heads[entry] not in seen:
                            heapq.heappush(heap, (distance + room[entry], heads[entry]))
        for hub, distance in hubs.items():
            for entry in range(starts[hub], starts[hub + 1]):
                toll = seen.get(heads[entry], prize) - distance
                if toll > 0:
                    room[entry] = max(room[entry] - toll, 0.0)
        self.work += 20 * len(seen)
        return prize

    def _pay(self, left: Array, scenario: int, start: int, severity: float, prize: float) -> float:
        works, costs = self._works, self._matrix.data
        costs[:] = np.where(self._survival[scenario] > severity, 0.0, np.inf)
        costs[self._first_entry :] = left
        distance = csgraph.dijkstra(self._matrix, indices=start, limit=prize)
        paid = min(float(distance[works.root]), prize)
        np.minimum(distance, paid, out=distance)
        left -= np.clip(distance[works.entry_node] - distance[works.node_count :][works.entry_hub], 0.0, left)
        self.work += len(costs) // 10 + 1000
        return paid
