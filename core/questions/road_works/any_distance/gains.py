"""What strengthening any set of roads gains, exactly, from one component tree and without evaluating the network anew.

At a severity, the works join the components that they touch. So the gain is a sum along the tree: the demand of
each such component, over the severities at which it is now cut off and would then be reached.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from ....support.arrays import Array, for_loops, indices, packed, run_starts
from ....support.monitor import Monitor
from ....tree.component_tree import ComponentTree, build_tree, common_survival
from .works import Works


class Isolation:
    """One disaster's tree, with each node's `chance` of being joined to the root."""

    def __init__(self, tree: ComponentTree, root: int) -> None:
        self.tree = tree
        self.chance = next(common_survival(tree, indices([root]), np.arange(tree.leaf_count)))
        self.value = float((self.chance * tree.weight[: tree.leaf_count]).sum())

    def held(self, leaves: Array, severity: Array) -> Array:
        """The demand of each leaf's component, summed over the severities from 0 up to `severity`."""
        tree = self.tree
        node = self._climb(leaves, lambda above, rows: tree.survival[above] >= severity[rows])
        return self._from_root[node] - tree.weight[node] * (tree.survival[node] - severity)

    def gains(self, group: Array, hub: Array, leaves: Array, count: int) -> Array:
        """For `count` groups of hubs. Each row is one of a hub's `leaves`, and a hub's rows follow each other."""
        keys, leaf_of = np.unique(packed(group, self.tree.first[leaves], 32), return_inverse=True)
        own, leaf = keys >> 32, np.empty(len(keys), dtype=np.int64)
        leaf[leaf_of] = leaves
        # In the row of leaves, what a leaf shares with any before it in its group, it shares with the last of them.
        later = np.flatnonzero(~run_starts(own))
        shared = np.zeros(len(leaf))
        shared[later] = self._together(leaf[later], leaf[later - 1])
        before = self.chance[leaf]
        after = _spread(before, shared, leaf_of, np.flatnonzero(run_starts(group, hub)))
        since = np.maximum(before, shared)
        rows = np.flatnonzero(after > since)
        gained = self.held(leaf[rows], after[rows]) - self.held(leaf[rows], since[rows])
        return np.bincount(own[rows], np.maximum(gained, 0.0), count)

    def _together(self, leaves: Array, earlier: Array) -> Array:
        """The chance that each leaf stays joined to one that is `earlier` in the row."""
        first = self.tree.first
        return self.tree.parent_survival[self._climb(leaves, lambda above, rows: first[above] > first[earlier[rows]])]

    def _climb(self, leaves: Array, holds: Callable[[Array, Array], Array]) -> Array:
        """Each leaf's highest ancestor for which something `holds` that holds for all below it."""
        (parent, jump), node = self._pointers, leaves.copy()
        rows = np.arange(len(node))
        while len(rows):
            near, far = parent[node[rows]], jump[node[rows]]
            moves = np.flatnonzero((near != node[rows]) & holds(near, rows))
            rows, near, far = rows[moves], near[moves], far[moves]
            node[rows] = np.where(holds(far, rows), far, near)
        return node

    @cached_property
    def _from_root(self) -> Array:
        return self.tree.sum_from_root(self.tree.exp_weight)

    @cached_property
    def _pointers(self) -> tuple[Array, Array]:
        """Each node's parent, and an ancestor so chosen that any other is O(log n) steps away (Myers 1983)."""
        own = np.arange(len(self.tree.parent))
        parents = np.where(self.tree.parent < 0, own, self.tree.parent)
        jump, span = for_loops(own), for_loops(0 * own)
        for node, parent in zip(own[::-1].tolist(), parents[::-1].tolist()):
            above = jump[parent]
            if span[parent] == span[above] and above != parent:
                jump[node], span[node] = jump[above], 2 * span[parent] + 1
            elif node != parent:
                jump[node], span[node] = parent, 1
        return parents, indices(jump)


def _spread(chance: Array, shared: Array, leaf_of: Array, hub_starts: Array) -> Array:
    """The chances once each hub passes on its best, and neighbours in the row theirs up to what they `shared`."""
    counts = np.diff(np.append(hub_starts, len(leaf_of)))
    while len(chance):
        best, higher = np.maximum.reduceat(chance[leaf_of], hub_starts).repeat(counts), chance.copy()
        rising = np.flatnonzero(best > chance[leaf_of])
        np.maximum.at(higher, leaf_of[rising], best[rising])
        np.maximum(higher[1:], np.minimum(higher[:-1], shared[1:]), out=higher[1:])
        np.maximum(higher[:-1], np.minimum(higher[1:], shared[1:]), out=higher[:-1])
        if (higher == chance).all():
            break
        chance = higher
    return chance


class Standing:
    """The network with the items `plan` strengthened. Its `value` is the expected demand reached."""

    def __init__(self, works: Works, plan: list[int], monitor: Monitor) -> None:
        self._works, self.plan, silent = works, plan, monitor.without_progress()
        trees = (build_tree(works.network, row, works.demand, silent) for row in works.survival_with(plan))
        self.isolations = [Isolation(tree, works.root) for tree in trees]
        self.value = float(np.dot([own.value for own in self.isolations], works.weights))

    def gains(self, sets: Sequence[Sequence[int]]) -> Array:
        """Of each set of items by itself."""
        group = np.arange(len(sets)).repeat(indices([len(own) for own in sets]))
        return self._gains(group, indices([item for own in sets for item in own]), len(sets))

    def single_gains(self, items: Array) -> Array:
        return self._gains(np.arange(len(items)), items, len(items))

    def _gains(self, group: Array, items: Array, count: int) -> Array:
        works, (entries, counts) = self._works, self._works.entries(items)
        rows = group.repeat(counts), works.entry_hub[entries], works.entry_node[entries]
        return sum(weight * own.gains(*rows, count) for weight, own in zip(works.weights, self.isolations))
