"""The network at one severity: its components, and the hubs that could join them."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...support.arrays import Array, components, indices, offsets, run_starts
from .works import Works


class Level:
    """Its vertices are `part_count` components, and then the hubs that touch more than one.

    Each of the `entries` is an arc from its `part` to its `hub` vertex, and there is a free one back.
    """

    def __init__(self, works: Works, scenario: int, severity: float) -> None:
        stands = works.survival[scenario] > severity
        self.part_of = components(works.node_count, works.tail[stands], works.head[stands])
        self.part_count, self.root = int(self.part_of.max()) + 1, int(self.part_of[works.root])
        part, firsts = self.part_of[works.entry_node], works.hub_starts[:-1]
        joins = np.bincount(works.entry_hub, part != part[firsts][works.entry_hub], len(firsts)) > 0
        self.hubs, self.entries = np.flatnonzero(joins), np.flatnonzero(joins[works.entry_hub])
        self.part, self.hub = (
            part[self.entries],
            self.part_count + np.cumsum(run_starts(works.entry_hub[self.entries])) - 1,
        )
        self.size = self.part_count + len(self.hubs)
        tail, head = np.append(self.part, self.hub), np.append(self.hub, self.part)
        self._order = np.argsort(tail, kind="stable")
        self._shape = (
            head[self._order].astype(np.int32),
            offsets(np.bincount(tail, minlength=self.size)).astype(np.int32),
        )

    def routes(self, hub_costs: Array, start: int, limit: float) -> tuple[Array, Array]:
        """Each vertex's least cost from `start`, up to the `limit`, and the one before it or a negative number."""
        costs = np.append(hub_costs[self.hubs][indices(self.hub - self.part_count)], np.zeros(len(self.hub)))
        matrix = sparse.csr_matrix((costs[self._order], *self._shape), shape=(self.size, self.size))
        return csgraph.dijkstra(matrix, indices=start, limit=limit, return_predecessors=True)
