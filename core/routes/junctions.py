"""A network seen from its junctions. Most nodes of real roads lie on a chain between two, or on a dead end."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from ..network import Arcs, Network
from ..support.arrays import Array, components, run_starts

_PEELING_ROUNDS = 8  # a longer dead end leaves a junction that need not be one


class Anchors(NamedTuple):
    """By node: a `junction` that leads to it, and the `cost` and `survival` of the only way from there."""

    junction: Array
    cost: Array
    survival: Array


class Junctions:
    """All other nodes fall into *branches*: trees that at most two links join to junctions.

    So a node has two `anchors`, perhaps at an infinite cost, and a junction is its own. The `arcs` have a shortcut
    across each branch beside the network's own, and their `link` is a position in `survival`.
    """

    def __init__(self, network: Network, arcs: Arcs, survival: Array) -> None:
        size, links = network.node_count, np.unique(arcs.link)
        tail, head = network.tail[links], network.head[links]
        self.is_junction = is_junction = _branching(tail, head, size)
        is_inner = ~is_junction[tail] & ~is_junction[head]
        self.branch = components(size, tail[is_inner], head[is_inner])
        joining = np.flatnonzero(is_junction[tail] != is_junction[head])
        joined = self.branch[np.where(is_junction[tail], head, tail)[joining]]
        order, side = np.argsort(joined, kind="stable"), np.full(len(survival), -1)
        side[links[joining[order]]] = ~run_starts(joined[order])
        self.exits = np.full((size, 2), -1)
        """By branch, the junctions that it is joined to."""
        self.exits[joined, side[links[joining]]] = np.where(is_junction[tail], tail, head)[joining]

        self.anchors, parts = [], [(arcs.tail, arcs.head, arcs.cost.astype(float), survival[arcs.link])]
        for own in (0, 1):
            is_inward = ~is_junction[arcs.head] & (~is_junction[arcs.tail] | (side[arcs.link] == own))
            anchors = self._anchors(arcs.only(is_inward), survival)
            out = np.flatnonzero(is_junction[arcs.head] & (side[arcs.link] == 1 - own))
            out = out[np.isfinite(anchors.cost[arcs.tail[out]])]
            start, cost, weakest = (column[arcs.tail[out]] for column in anchors)
            parts.append((start, arcs.head[out], cost + arcs.cost[out], np.minimum(weakest, survival[arcs.link[out]])))
            self.anchors.append(anchors)
        tail, head, cost, self.survival = map(np.concatenate, zip(*parts))
        self.arcs = Arcs.build(size, tail, head, cost, np.arange(len(tail)))

    def _anchors(self, inward: Arcs, survival: Array) -> Anchors:
        """A branch is a tree, so any search finds its only ways. This one starts at a root above all junctions."""
        size, junctions = len(self.branch), np.flatnonzero(self.is_junction)
        heads, starts = np.append(inward.head, junctions), np.append(inward.starts, len(inward.head) + len(junctions))
        rooted = replace(inward, starts=starts, head=heads, cost=np.ones(len(heads)))
        before = csgraph.breadth_first_order(rooted.matrix, size)[1][:size]
        last = np.flatnonzero(before[inward.head] == inward.tail)
        found = Anchors(np.arange(size), np.where(self.is_junction, 0.0, np.inf), np.ones(size))
        (above, cost, weakest), nodes = found, inward.head[last]
        above[nodes], cost[nodes], weakest[nodes] = inward.tail[last], inward.cost[last], survival[inward.link[last]]
        while len(nodes := nodes[~self.is_junction[above[nodes]]]):
            higher = above[nodes]
            cost[nodes], weakest[nodes] = cost[nodes] + cost[higher], np.minimum(weakest[nodes], weakest[higher])
            above[nodes] = above[higher]
        return found


def _branching(tail: Array, head: Array, size: int) -> Array:
    """Marks the nodes at which three links meet that are on no dead end."""
    for _ in range(_PEELING_ROUNDS):
        is_end = np.bincount(np.append(tail, head), minlength=size) == 1
        is_left = ~is_end[tail] & ~is_end[head]
        tail, head = tail[is_left], head[is_left]
    return np.bincount(np.append(tail, head), minlength=size) > 2
