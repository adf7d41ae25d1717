"""The chance that two nodes stay connected at any distance, for many pairs at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support.arrays import Array, indices, packed
from .component_tree import ComponentTree, between_leaves


class Bottlenecks:
    """That chance is the least survival between the two in the tree's row of leaves, which a sparse table gives.

    The row has a further leaf at each end, which nothing reaches.
    """

    def __init__(self, tree: ComponentTree) -> None:
        self._position, self._last = tree.first[: tree.leaf_count] + 1, tree.leaf_count + 1
        self._levels, rank = np.unique(between_leaves(tree, tree.survival), return_inverse=True)
        rows = [rank.astype(np.int32)]
        while 2 ** len(rows) <= len(rows[0]):
            half = 2 ** (len(rows) - 1)
            rows.append(np.concatenate((np.minimum(rows[-1][:-half], rows[-1][half:]), rows[-1][-half:])))
        self._table = np.concatenate(rows)

    def from_groups(self, groups: Sequence[Array], counts: Array, nodes: Array) -> Array:
        """From the best of a group to each of its `counts` `nodes`. The best is a neighbour in the row."""
        first = packed(np.arange(len(groups)), indices(0), 32)
        members = first.repeat([len(group) for group in groups]) + self._position.take(np.concatenate(groups))
        members, place = np.sort(np.concatenate((first, members, first + self._last))), self._position.take(nodes)
        after = np.searchsorted(members, first.repeat(counts) + place)
        members &= 0xFFFFFFFF
        low, high = members.take(after - 1), members.take(after)
        best = np.maximum(self._least(low, place), self._least(np.minimum(place, high - 1), high))
        return np.where(high == place, 1.0, self._levels.take(best))

    def _least(self, low: Array, high: Array) -> Array:
        row = indices(np.frexp(high - low)[1] - 1)
        start = row * self._last
        return np.minimum(self._table.take(start + low), self._table.take(start + high - (1 << row)))
