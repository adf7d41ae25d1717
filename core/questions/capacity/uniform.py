"""The dynamic programme of the paper's section 4, for one capacity and any opening costs."""

from __future__ import annotations

import math

import numpy as np

from ...support.arrays import Array
from ...support.monitor import Monitor
from ...tolerances import NOISE, denoised
from .on_tree import TreeService


def solve_uniform(service: TreeService, monitor: Monitor) -> tuple[list[int], float]:
    """The cheapest plan of sites if all had the largest capacity, and its cost. Every prefix is optimal too.

    The least cost of t sites below a node is convex in t, so a table is held as its sorted steps, and
    recurrence (1) becomes a merge. A step is the complex number cost + site * 1j, which sorts by cost
    and carries its site along. Sites are numbered from the cheapest, since a huge saving rounds their costs away.
    """
    tree, k, unserved = service.tree, service.k, service.shortage([])
    capacity = float(min(service.depots.capacity.max(initial=0.0), unserved.max(initial=0.0)))
    if capacity <= 0 or k == 0:
        return [], service.cost([])
    # Steps beyond these many gain nothing further up, so they leave the table as they are.
    longest = math.ceil(min(unserved.max() / capacity, k))

    tables: dict[int, Array] = {}
    final: list[Array] = []
    by_cost = np.argsort(service.depots.cost, kind="stable")
    steps = service.depots.cost[by_cost] + 1j * np.arange(len(by_cost))
    order = np.argsort(service.leaves[by_cost], kind="stable")
    leaves, firsts = np.unique(service.leaves[by_cost][order], return_index=True)
    steps, cuts = steps[order], [*firsts.tolist(), len(order)]
    for leaf, first, last in zip(leaves.tolist(), cuts, cuts[1:]):
        tables[leaf] = steps[first:last]

    left, right = tree.left.tolist(), tree.right.tolist()
    price, full = service.price.tolist(), np.minimum(unserved // capacity, longest)
    full, rest = full.astype(int).tolist(), denoised(unserved % capacity, service.total).tolist()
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
            if price[node] and node in tables:
                # The first sites below a node each save a full load there, the next what is left, the others nothing.
                if full[node]:
                    tables[node][: full[node]] -= price[node] * capacity
                if rest[node] and full[node] < len(tables[node]):
                    tables[node][full[node]] -= price[node] * rest[node]

    best = np.sort(np.concatenate([steps[:0], *final, *tables.values()]))[:k]
    sites = by_cost[best.imag.astype(int)]
    sites = sites[best.real < -NOISE * service.depots.cost[sites]]
    # The cost is summed anew, since the steps hold it only as a small difference of large savings.
    unserved = denoised(unserved - capacity * tree.sum_below(service.leaves[sites]), service.total)
    return sites.tolist(), service.opening(sites.tolist()) + float((service.price * unserved).sum())
