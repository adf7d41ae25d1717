"""The chance that two nodes stay connected at any distance, for many pairs at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support.arrays import Array, indices, packed
from .component_tree import ComponentTree, between_leaves


class Bottlenecks:
    """That chance is the least survival between the two in the tree's row of leaves, which a sparse table gives."""

    def __init__(self, tree: ComponentTree) -> None:
        self._position = tree.first[: tree.leaf_count]
        self._levels, rank = np.unique(np.append(between_leaves(tree, tree.survival), 1.0), return_inverse=True)
        rows = [rank[:-1].astype(np.int32)]
        while 2 ** len(rows) <= len(rows[0]):
            half = 2 ** (len(rows) - 1)
            rows.append(np.concatenate((np.minimum(rows[-1][:-half], rows[-1][half:]), rows[-1][-half:])))
        self._table = np.array(rows)

    def from_groups(self, groups: Sequence[Array], counts: Array, nodes: Array) -> Array:
        """From the best of a group to each of its `counts` `nodes`. The best is a neighbour in the row."""
        number = np.arange(len(groups))
        members = packed(number.repeat([len(group) for group in groups]), self._position[np.concatenate(groups)], 32)
        members, asked = np.sort(members), packed(number.repeat(counts), self._position[nodes], 32)
        after, best = np.searchsorted(members, asked), np.zeros(len(asked), dtype=np.int32)
        for neighbour in (members[np.maximum(after - 1, 0)], members[np.minimum(after, len(members) - 1)]):
            own = np.flatnonzero(neighbour >> 32 == asked >> 32)
            low, high = (side(neighbour[own], asked[own]) & 0xFFFFFFFF for side in (np.minimum, np.maximum))
            best[own] = np.maximum(best[own], self._least(low + 1, high + 1))
        return self._levels[best]

    def _least(self, start: Array, stop: Array) -> Array:
        row = indices(np.frexp(np.maximum(stop - start, 1))[1]) - 1
        least = np.minimum(self._table[row, start], self._table[row, np.maximum(stop - (1 << row), 0)])
        return np.where(stop > start, least, len(self._levels) - 1)
