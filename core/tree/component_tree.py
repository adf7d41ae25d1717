"""The component tree (section 3.1 of the paper): how the network falls apart as severity rises."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..network import Network
from ..support.arrays import Array, for_loops, indices
from ..support.monitor import SILENT, Monitor


@dataclass(frozen=True)
class ComponentTree:
    """A forest whose leaves 0..n-1 are the network's nodes and whose inner nodes are disconnectors.

    Inner node `n + i` is the link `link[i]` and has the children `left[i]` (the side of the link's
    tail) and `right[i]`. Children come before their parent, so a plain loop works bottom-up.
    `survival` (1 at a leaf), `weight` (W) and `size` (leaves below) have a value per tree node.
    """

    leaf_count: int
    left: Array
    right: Array
    link: Array
    survival: Array
    weight: Array
    size: Array

    @cached_property
    def parent(self) -> Array:
        """-1 at a root."""
        parent = np.full(len(self.weight), -1)
        parent[self.left] = parent[self.right] = np.arange(self.leaf_count, len(self.weight))
        return parent

    @cached_property
    def roots(self) -> Array:
        return np.flatnonzero(self.parent < 0)

    @cached_property
    def parent_survival(self) -> Array:
        """0 at a root. A node is a component while severity is at least this and below its own survival."""
        return np.where(self.parent < 0, 0.0, self.survival[self.parent])

    @cached_property
    def prob(self) -> Array:
        """P: the chance that the leaves below a node are exactly one component."""
        return self.survival - self.parent_survival

    @cached_property
    def exp_weight(self) -> Array:
        """EW = W * P, which sums to the total demand."""
        return self.weight * self.prob

    @cached_property
    def cut_off(self) -> Array:
        """Per disconnector, the demand on its smaller side; 0 if it never fails."""
        return np.minimum(self.weight[self.left], self.weight[self.right]) * (self.survival[self.leaf_count :] < 1)

    @cached_property
    def first(self) -> Array:
        """With the leaves laid out in a row, node v spans the positions first[v] to first[v] + size[v] - 1."""
        shift = np.zeros(len(self.weight), dtype=np.int64)
        shift[self.right] = self.size[self.left]
        shift[self.roots] = np.cumsum(self.size[self.roots]) - self.size[self.roots]
        return self.sum_from_root(shift)

    def sum_from_root(self, values: Array) -> Array:
        """For each node, the sum of `values` over it and its ancestors."""
        sums = for_loops(values)
        inner = range(len(sums) - 1, self.leaf_count - 1, -1)
        for node, left, right in zip(inner, for_loops(self.left[::-1]), for_loops(self.right[::-1])):
            above = sums[node]
            sums[left] += above
            sums[right] += above
        return np.array(sums, dtype=values.dtype)

    def sum_below(self, leaves: Array, values: Array | None = None) -> Array:
        """For each node, the sum of `values` (default 1 each) over those of `leaves` that lie below it."""
        row = np.bincount(self.first[leaves], values, minlength=self.leaf_count)
        running = np.concatenate(([0], np.cumsum(row)))
        return running[self.first + self.size] - running[self.first]

    def sum_above(self, values: Array) -> Array:
        """For each leaf, the sum of `values` over it and its ancestors: quicker than `sum_from_root`, less exact."""
        steps = np.bincount(self.first, values, self.leaf_count + 1)
        steps -= np.bincount(self.first + self.size, values, self.leaf_count + 1)
        return np.cumsum(steps)[self.first[: self.leaf_count]]

    def unclaimed(self, existing: Array) -> tuple[Array, float]:
        """EW, but 0 on the paths from the leaves `existing` to their roots; and what those paths hold."""
        weight = np.where(self.sum_below(existing) > 0, 0.0, self.exp_weight) if len(existing) else self.exp_weight
        return weight, float((self.exp_weight - weight).sum())


def build_tree(network: Network, survival: Array, demand: Array, monitor: Monitor = SILENT) -> ComponentTree:
    """Kruskal's algorithm, strongest link first: every merge is an inner node.

    Among equal links the cheaper goes first, which keeps paths in the spanning forest short.
    """
    count = network.node_count
    order = np.lexsort((np.minimum(network.forward, network.backward), -survival))
    leader, top = for_loops(np.arange(count)), for_loops(np.arange(count))
    weight, size = for_loops(demand.astype(float)), for_loops(np.ones(count, dtype=int))
    left, right, links = (for_loops(indices()) for _ in range(3))
    for block in monitor.blocks(len(order)):
        chosen = order[block]
        for link, a, b in zip(chosen.tolist(), network.tail[chosen].tolist(), network.head[chosen].tolist()):
            while leader[a] != a:
                leader[a] = a = leader[leader[a]]  # path halving
            while leader[b] != b:
                leader[b] = b = leader[leader[b]]
            if a == b:
                continue
            top_a, top_b = top[a], top[b]
            left.append(top_a)
            right.append(top_b)
            links.append(link)
            if size[top_a] < size[top_b]:
                a, b = b, a
            leader[b] = a
            top[a] = len(weight)
            weight.append(weight[top_a] + weight[top_b])
            size.append(size[top_a] + size[top_b])
    link_of = indices(links)
    survival_of = np.concatenate((np.ones(count), survival[link_of]))
    return ComponentTree(count, indices(left), indices(right), link_of, survival_of, np.array(weight), indices(size))


def common_survival(tree: ComponentTree, sources: Array, targets: Array) -> Iterator[Array]:
    """For each of the leaves `sources`: the chance that it stays connected to each of the leaves `targets`."""
    positions, place = np.unique(tree.first[np.concatenate((sources, targets))], return_inverse=True)
    # Between neighbours in the row of these leaves alone.
    between = np.minimum.reduceat(between_leaves(tree, tree.survival), positions + 1)[:-1]
    for own in place[: len(sources)].tolist():
        before = np.minimum.accumulate(between[:own][::-1])[::-1]
        yield np.concatenate((before, [1.0], np.minimum.accumulate(between[own:])))[place[len(sources) :]]


def between_leaves(tree: ComponentTree, values: Array) -> Array:
    """Before each position in the row of leaves, and after the last: the neighbours' common ancestor's value, or 0."""
    between = np.zeros(tree.leaf_count + 1)
    between[tree.first[tree.right]] = values[tree.leaf_count :]
    return between
