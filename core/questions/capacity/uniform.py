"""The dynamic programme of the paper's section 4, for one capacity and any opening costs."""

from __future__ import annotations

import math

import numpy as np

from ...support.arrays import Array
from ...support.monitor import Monitor
from .model import NEGLIGIBLE, CostModel


def solve_uniform(model: CostModel, capacity: float, k: int, monitor: Monitor) -> tuple[list[int], float]:
    """The cheapest plan of at most `k` sites if all had `capacity`, and its cost. Every prefix is optimal too.

    The least cost of t sites below a node is convex in t, so a table is held as its sorted steps, and
    recurrence (1) becomes a merge. A step is the complex number cost + site * 1j, which sorts by cost
    and carries its site along.
    """
    tree = model.tree
    capacity = min(capacity, float(model.shortage.max()))
    if capacity <= 0 or k == 0:
        return [], model.cost_of_nothing
    # Steps beyond these many gain nothing further up, so they leave the table as they are.
    longest = math.ceil(min(model.shortage.max() / capacity, k))

    tables: dict[int, Array] = {}
    final: list[Array] = []
    steps = model.depots.cost + 1j * np.arange(len(model.nodes))
    order = np.lexsort((model.depots.cost, model.nodes))
    leaves, firsts = np.unique(model.nodes[order], return_index=True)
    steps, cuts = steps[order], [*firsts.tolist(), len(order)]
    for leaf, first, last in zip(leaves.tolist(), cuts, cuts[1:]):
        tables[leaf] = steps[first:last]

    left, right = tree.left.tolist(), tree.right.tolist()
    price, shortage = model.price.tolist(), model.shortage.tolist()
    for block in monitor.blocks(len(price), 2000):
        for node in range(block.start, block.stop):
            if node >= tree.leaf_count:
                children = (left[node - tree.leaf_count], right[node - tree.leaf_count])
                below = [tables.pop(child) for child in children if child in tables]
                if len(below) == 2:
                    merged = np.concatenate(below)
                    merged.sort(kind="stable")
                    tables[node] = merged[:longest]
                    if len(merged) > longest and merged[longest].real < 0:
                        final.append(merged[longest:].copy())
                elif below:
                    tables[node] = below[0]
            if price[node] and shortage[node] and node in tables:
                _credit(tables[node], price[node], shortage[node], capacity)

    best = np.sort(np.concatenate([steps[:0], *final, *tables.values()]))[:k]
    best = best[best.real < -NEGLIGIBLE * model.cost_of_nothing]
    return best.imag.astype(int).tolist(), model.cost_of_nothing + float(best.real.sum())


def _credit(steps: Array, price: float, shortage: float, capacity: float) -> None:
    """The first sites below a node each save a full load there, the next one what is left, the others nothing."""
    full, rest = divmod(shortage, capacity)
    if full:
        steps[: int(min(full, len(steps)))] -= price * capacity
    if full < len(steps):
        steps[int(full)] -= price * rest
