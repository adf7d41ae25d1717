"""The paper's two exact methods for MAX-EXP-COVER (sections 3.3 and 3.4).

Both choose at most k leaves so that the paths to their roots carry the most weight. They return the
leaves, and the best weight for 0, 1, ... leaves up to the number that still adds something.
"""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array, for_loops, indices
from ..support.monitor import SILENT, Monitor
from .component_tree import ComponentTree

_NO_SITE = np.zeros(1)


def greedy(
    tree: ComponentTree, weight: Array, allowed: Array, k: int, monitor: Monitor = SILENT
) -> tuple[Array, Array]:
    """Split the tree into heaviest root-to-leaf paths: in order of weight, they are the greedy steps."""
    count = tree.leaf_count
    gain = np.full(count, -np.inf)
    gain[allowed] = weight[allowed]
    path_gain, path_leaf = for_loops(gain), for_loops(np.arange(count))
    for block in monitor.blocks(len(tree.link)):
        columns = (tree.left, tree.right, weight[count:])
        for left, right, own in zip(*(column[block].tolist() for column in columns)):
            a, b = path_leaf[left], path_leaf[right]
            heavier = a if path_gain[a] >= path_gain[b] else b
            path_gain[heavier] += own
            path_leaf.append(heavier)
    gain = np.array(path_gain)
    leaves = np.argsort(-gain, kind="stable")[:k]
    leaves = leaves[gain[leaves] > 0]
    return leaves, np.concatenate(([0.0], np.cumsum(gain[leaves])))


def dynamic_programme(
    tree: ComponentTree, weight: Array, allowed: Array, k: int, monitor: Monitor = SILENT
) -> tuple[Array, Array]:
    """Recurrence (1) of the paper. A table ends where further leaves add nothing, which gives O(kn)."""
    count = tree.leaf_count
    left, right, own = tree.left.tolist(), tree.right.tolist(), weight[count:].tolist()
    # Weightless nodes join the roots, so that the forest is one tree.
    top, *other_roots = tree.roots.tolist()
    for root in other_roots:
        left.append(top)
        right.append(root)
        own.append(0.0)
        top = count + len(own) - 1

    tables: dict[int, Array] = {}
    is_allowed = np.zeros(count + len(own), dtype=bool)
    is_allowed[allowed] = k > 0

    def take_table(node: int) -> Array:
        return np.array([0.0, weight[node]]) if is_allowed[node] else tables.pop(node, _NO_SITE)

    splits: list[Array | bool] = []
    for block in monitor.blocks(len(own), 2000):
        for inner in range(block.start, block.stop):
            table, split = _combine(take_table(left[inner]), take_table(right[inner]), k)
            if own[inner]:
                table[1:] += own[inner]
            tables[count + inner] = table
            splits.append(split)

    values = take_table(top)
    values = values[: int(values.argmax()) + 1]
    leaves, pending = [], [(top, len(values) - 1)]
    while pending:
        node, quota = pending.pop()
        if quota and node < count:
            leaves.append(node)
        elif quota:
            split = splits[node - count]
            to_left = quota * split if isinstance(split, bool) else int(split[quota])
            pending += [(left[node - count], to_left), (right[node - count], quota - to_left)]
    return indices(leaves), values


def _combine(left: Array, right: Array, k: int) -> tuple[Array, Array | bool]:
    """The best sum for each number of leaves, and how many go left: an array, or True for all, False for none."""
    if len(right) == 1 or (len(left) > 1 and right[-1] == 0):
        return left, True
    if len(left) == 1 or left[-1] == 0:
        return right, False
    short, long = (left, right) if len(left) <= len(right) else (right, left)
    size = min(len(left) + len(right) - 1, k + 1)
    table, to_short = np.full(size, -np.inf), np.zeros(size, dtype=np.min_scalar_type(size))
    for taken, value in enumerate(short.tolist()):
        offer = long[: size - taken] + value
        span = slice(taken, taken + len(offer))
        better = offer > table[span]
        table[span][better] = offer[better]
        to_short[span][better] = taken
    size = max(int(table.argmax()) + 1, 2)
    to_short = to_short[:size]
    return table[:size], to_short if short is left else np.arange(size, dtype=to_short.dtype) - to_short
