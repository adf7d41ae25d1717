"""The part of a network where road works can matter."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ....network import Network, Problem
from ....support.arrays import Array, components, indices, offsets, packed, ranges, run_starts

_PRUNING_ROUNDS = 60  # dead ends that are longer lose only so many links


class Works:
    """What never fails is merged into single nodes, and all facilities into the `root`. Empty dead ends are left out.

    `survival` goes by disaster and link. Each link belongs to an `item`, a feature that can be strengthened, or to -1.
    The links of an item that hang together are a *hub*, which once strengthened joins all its nodes. An *entry* is a
    pair of a hub and one of those nodes. Items are numbered anew, and `feature` gives their old numbers.
    """

    def __init__(self, problem: Problem, link_feature: Array) -> None:
        network, existing = problem.network, problem.existing
        survival = np.array([scenario.survival for scenario in problem.scenarios])
        safe = (survival == 1).all(axis=0)
        extra = np.full(len(existing), network.node_count)
        joined = np.append(network.tail[safe], existing), np.append(network.head[safe], extra)
        node = components(network.node_count + 1, *joined)
        tail, head, root = node[network.tail], node[network.head], node[-1]
        demand = np.bincount(node, np.append(problem.demand, 0.0))
        link = np.flatnonzero((tail != head) & ((link_feature >= 0) | survival.any(axis=0)))
        piece = components(len(demand), tail[link], head[link])
        link = link[piece[tail[link]] == piece[root]]
        is_wanted = demand > 0
        is_wanted[root] = True
        for _ in range(_PRUNING_ROUNDS):
            is_end = (np.bincount(np.append(tail[link], head[link]), minlength=len(demand)) == 1) & ~is_wanted
            if not is_end.any():
                break
            link = link[~(is_end[tail[link]] | is_end[head[link]])]

        kept, ends = np.unique(np.concatenate(([root], tail[link], head[link])), return_inverse=True)
        self.root, (self.tail, self.head) = int(ends[0]), indices(ends[1:]).reshape(2, -1)
        self.demand, self.survival, self.weights = demand[kept], survival[:, link], problem.weights
        self.node_count = len(kept)
        self.feature = np.unique(link_feature[link][link_feature[link] >= 0])
        self.item = np.where(link_feature[link] >= 0, np.searchsorted(self.feature, link_feature[link]), -1)
        self._find_hubs()

    def _find_hubs(self) -> None:
        own = np.flatnonzero(self.item >= 0)
        keys = packed(np.tile(self.item[own], 2), np.append(self.tail[own], self.head[own]), 32)
        keys, entry = np.unique(keys, return_inverse=True)
        hub = components(len(keys), *entry.reshape(2, -1)) if len(keys) else indices()
        # Numbered by their first entry, hubs follow each other item by item.
        hub = np.unique(np.unique(hub, return_index=True)[1][hub], return_inverse=True)[1]
        order = np.argsort(hub, kind="stable")
        self.entry_hub, self.entry_node = indices(hub[order]), keys[order] & (2**32 - 1)
        self.hub_starts = offsets(np.bincount(self.entry_hub))
        self.hub_item = (keys[order] >> 32)[self.hub_starts[:-1]]
        self._item_starts = np.searchsorted(keys[order] >> 32, np.arange(len(self.feature) + 1))

    def entries(self, items: Array) -> tuple[Array, Array]:
        """Those of `items`, and how many each has."""
        counts = self._item_starts[items + 1] - self._item_starts[items]
        return ranges(self._item_starts[items], counts), counts

    def survival_with(self, plan: list[int]) -> Array:
        return np.where(np.isin(self.item, plan), 1.0, self.survival)

    def hub_costs(self, costs: Array) -> Array:
        """Each item's cost shared among its hubs, so that no route pays more than its items cost."""
        return (costs / np.maximum(np.bincount(self.hub_item, minlength=len(costs)), 1))[self.hub_item]

    @property
    def network(self) -> Network:
        return Network(self.node_count, self.tail, self.head, *np.zeros((2, len(self.tail))))


class Level:
    """The network at one severity. Its vertices are `part_count` components, then the hubs that touch more than one.

    Each of the `entries` is an arc from its `part` to its `hub` vertex, and there is a free one back.
    """

    def __init__(self, works: Works, scenario: int, severity: float) -> None:
        stands = works.survival[scenario] > severity
        self.part_of = components(works.node_count, works.tail[stands], works.head[stands])
        self.part_count, self.root = int(self.part_of.max()) + 1, int(self.part_of[works.root])
        part, firsts = self.part_of[works.entry_node], works.hub_starts[:-1]
        joins = np.bincount(works.entry_hub, part != part[firsts][works.entry_hub], len(firsts)) > 0
        self.hubs, self.entries = np.flatnonzero(joins), np.flatnonzero(joins[works.entry_hub])
        self.part = part[self.entries]
        self.hub = self.part_count + np.cumsum(run_starts(works.entry_hub[self.entries])) - 1
        self.size = self.part_count + len(self.hubs)
        tail, head = np.append(self.part, self.hub), np.append(self.hub, self.part)
        self._order = np.argsort(tail, kind="stable")
        starts = offsets(np.bincount(tail, minlength=self.size))
        self._shape = head[self._order].astype(np.int32), starts.astype(np.int32)

    def routes(self, hub_costs: Array, start: int, limit: float) -> tuple[Array, Array]:
        """Each vertex's least cost from `start`, up to the `limit`, and the one before it or a negative number."""
        costs = np.append(hub_costs[self.hubs][indices(self.hub - self.part_count)], np.zeros(len(self.hub)))
        matrix = sparse.csr_matrix((costs[self._order], *self._shape), shape=(self.size, self.size))
        return csgraph.dijkstra(matrix, indices=start, limit=limit, return_predecessors=True)
