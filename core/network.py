"""A network as arrays, and the siting problem on it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from .support.arrays import Array, components, indices, offsets, ranges

_CHAIN_DEGREE = 2.7


@dataclass(frozen=True)
class Arcs:
    """The directions in which links can be travelled, sorted by the node they leave."""

    starts: Array
    tail: Array
    head: Array
    cost: Array
    link: Array

    @classmethod
    def build(cls, node_count: int, tail: Array, head: Array, cost: Array, link: Array) -> Arcs:
        order = np.argsort(tail, kind="stable")
        starts = offsets(np.bincount(tail, minlength=node_count))
        return cls(starts, tail[order], head[order], cost[order], link[order])

    @cached_property
    def matrix(self) -> sparse.csr_matrix:
        """For `scipy.sparse.csgraph`. Built from its parts, since any other way adds up parallel arcs."""
        size = len(self.starts) - 1
        parts = (self.cost.astype(float), self.head.astype(np.int32), self.starts.astype(np.int32))
        return sparse.csr_matrix(parts, shape=(size, size))

    @cached_property
    def is_last(self) -> Array:
        """Marks each arc that is the only way to its head, from where the only way on is back."""
        degree, back = np.diff(self.starts)[self.head], np.append(self.head, -1)[self.starts[self.head]]
        is_dead_end = (degree == 0) | ((degree == 1) & (back == self.tail))
        return is_dead_end & (np.bincount(self.head, minlength=len(self.starts))[self.head] == 1)

    def only(self, kept: Array) -> Arcs:
        starts = offsets(np.bincount(self.tail[kept], minlength=len(self.starts) - 1))
        return Arcs(starts, self.tail[kept], self.head[kept], self.cost[kept], self.link[kept])

    def among(self, nodes: Array) -> Arcs:
        """The arcs between the sorted `nodes`, which are numbered anew by their position."""
        position = np.full(len(self.starts) - 1, -1, dtype=np.int32)
        position[nodes] = np.arange(len(nodes))
        arcs = ranges(self.starts[nodes], self.starts[nodes + 1] - self.starts[nodes])
        arcs = arcs[position[self.head[arcs]] >= 0]
        tail, head = indices(position[self.tail[arcs]]), indices(position[self.head[arcs]])
        return Arcs(offsets(np.bincount(tail, minlength=len(nodes))), tail, head, self.cost[arcs], self.link[arcs])


@dataclass(frozen=True)
class Network:
    """Links between nodes 0..n-1, with the cost of travel each way; infinite where that way is barred."""

    node_count: int
    tail: Array
    head: Array
    forward: Array
    backward: Array

    @cached_property
    def component(self) -> Array:
        """Each node's component while every link stands, ignoring direction."""
        return components(self.node_count, self.tail, self.head)

    @cached_property
    def through_degree(self) -> Array:
        """Each node's number of links, less those to dead ends."""
        ends = np.array([self.tail, self.head], dtype=np.int64)
        goes_on = (np.bincount(ends.ravel())[ends] > 1).all(axis=0)
        return np.bincount(ends[:, goes_on].ravel(), minlength=self.node_count)

    @property
    def is_mostly_chains(self) -> bool:
        """As real roads are, whose nodes have on average fewer links than a grid's."""
        return bool(self.through_degree.sum() < _CHAIN_DEGREE * np.count_nonzero(self.through_degree))

    def arcs(self, usable: Array | None = None) -> Arcs:
        """The arcs of the links marked `usable`, or of all links."""
        link = np.arange(len(self.tail)) if usable is None else np.flatnonzero(usable)
        tail = np.concatenate((self.tail[link], self.head[link]))
        head = np.concatenate((self.head[link], self.tail[link]))
        cost = np.concatenate((self.forward[link], self.backward[link]))
        kept = np.isfinite(cost) & (tail != head)
        return Arcs.build(self.node_count, tail[kept], head[kept], cost[kept], np.tile(link, 2)[kept])

    def reversed(self) -> Network:
        return replace(self, forward=self.backward, backward=self.forward)

    def two_way(self) -> Network:
        cost = np.minimum(self.forward, self.backward)
        return replace(self, forward=cost, backward=cost)


@dataclass(frozen=True)
class Scenario:
    """One possible disaster: each link's survival probability, and a weight. Weights sum to 1."""

    survival: Array
    weight: float = 1.0


@dataclass(frozen=True)
class Problem:
    """Everything a solver needs to know but how many facilities to open.

    `demand` has a value per node. `candidates` and `existing` hold the node of each site, so a node
    may be listed twice. Without a radius, direction of travel plays no part. Of equally good sites, the
    one at the node of most `safety` is taken. If it `decays`, demand at a distance d counts 1 - d / radius.
    """

    network: Network
    scenarios: tuple[Scenario, ...]
    demand: Array
    candidates: Array
    existing: Array = field(default_factory=indices)
    radius: float | None = None
    safety: Array | None = None
    decays: bool = False

    @cached_property
    def roads(self) -> Network:
        """The network as this problem travels it."""
        return self.network.two_way() if self.radius is None else self.network

    @cached_property
    def clients(self) -> Array:
        """The nodes that have demand."""
        return np.flatnonzero(self.demand > 0)

    @cached_property
    def weights(self) -> Array:
        return np.array([scenario.weight for scenario in self.scenarios])

    @cached_property
    def level_count(self) -> int:
        """Of distinct survivals, in the disaster that has most."""
        return max(len(np.unique(scenario.survival)) for scenario in self.scenarios)

    def worth(self, distance: Array) -> Array:
        """The share of a demand that counts at a distance within the radius."""
        return np.maximum(1 - distance / self.radius, 0.0) if self.decays and self.radius else np.ones(len(distance))

    def open_nodes(self, sites: Array) -> Array:
        """The node of every facility once the candidates `sites` open, existing ones first."""
        return np.concatenate((self.existing, self.candidates[sites]))

    def without_failures(self) -> Problem:
        return replace(self, scenarios=(Scenario(np.ones(len(self.network.tail))),), safety=None)
