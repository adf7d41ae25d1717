"""The capacitated problem on the component tree: a component serves min(its demand, its open capacity)."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tree.component_tree import ComponentTree

NEGLIGIBLE = 1e-12
"""A saving below this share of the cost of doing nothing is rounding."""


@dataclass(frozen=True)
class Depots:
    """Capacity and opening cost per candidate, capacity per existing facility, and the cost of a unit unserved."""

    capacity: Array
    cost: Array
    existing_capacity: Array
    penalty: float


@dataclass(frozen=True)
class CostModel:
    """Sites are positions in `nodes`, the candidates' leaves."""

    tree: ComponentTree
    nodes: Array
    existing: Array
    depots: Depots

    @cached_property
    def price(self) -> Array:
        """The expected penalty for a unit of shortage in each tree node."""
        return self.depots.penalty * self.tree.prob

    @cached_property
    def shortage(self) -> Array:
        """The demand of each tree node that the existing facilities leave unserved."""
        return np.maximum(self.tree.weight - self.supply([]), 0.0)

    @cached_property
    def cost_of_nothing(self) -> float:
        return float((self.price * self.shortage).sum())

    def supply(self, sites: list[int]) -> Array:
        """The open capacity below each tree node."""
        chosen = indices(sites)
        capacity = np.concatenate((self.depots.existing_capacity, self.depots.capacity[chosen]))
        # A huge stand-in for "unlimited" would drown the others in the running sum.
        capacity = np.minimum(capacity, self.tree.weight.max())
        return self.tree.sum_below(np.concatenate((self.existing, self.nodes[chosen])), capacity)

    def total_cost(self, sites: list[int]) -> float:
        unserved = np.maximum(self.tree.weight - self.supply(sites), 0.0)
        return float(self.depots.cost[indices(sites)].sum() + (self.price * unserved).sum())

    def ancestors(self, leaf: int) -> Array:
        """The tree nodes from `leaf` up to its root that can be a component with demand."""
        nodes, first, end = self._weighty
        position = self.tree.first[leaf]
        return nodes[(first <= position) & (position < end)]

    def saving(self, site: int, unserved: Array) -> float:
        """What opening `site` saves, net of its cost, while `unserved` is the shortage."""
        above = self.ancestors(self.nodes[site])
        load = np.minimum(unserved[above], self.depots.capacity[site])
        return float((self.price[above] * load).sum() - self.depots.cost[site])

    def greedy(self, among: Sequence[int], k: int, monitor: Monitor, per_cost: bool = False) -> list[int]:
        """Open the site that saves most, or most for its cost, while one saves anything."""
        unserved, least = self.shortage.copy(), NEGLIGIBLE * self.cost_of_nothing
        heap = [(-np.inf, position) for position in range(len(among))]
        opened: list[int] = []
        while heap and len(opened) < k:
            monitor.tick()
            position = heapq.heappop(heap)[1]
            site = among[position]
            saving = self.saving(site, unserved)
            if saving <= least:
                continue
            merit = saving / max(self.depots.cost[site], least) if per_cost else saving
            if heap and merit < -heap[0][0]:
                heapq.heappush(heap, (-merit, position))
            else:
                opened.append(site)
                above = self.ancestors(self.nodes[site])
                unserved[above] = np.maximum(unserved[above] - self.depots.capacity[site], 0.0)
        return opened

    @cached_property
    def _weighty(self) -> tuple[Array, Array, Array]:
        tree = self.tree
        nodes = np.flatnonzero(tree.exp_weight > 0)
        return nodes, tree.first[nodes].astype(np.int32), (tree.first + tree.size)[nodes].astype(np.int32)


class CapacityExchanges:
    """Exchanges of a site for another of the same capacity, for breaking ties."""

    def __init__(self, model: CostModel, sites: list[int]) -> None:
        self.sites, self._model = list(sites), model

    def changes(self, slot: int) -> Array:
        model, site = self._model, self.sites[slot]
        capacity = model.depots.capacity
        unserved = model.tree.weight - model.supply(self.sites[:slot] + self.sites[slot + 1 :])
        savings = model.tree.sum_above(model.price * np.clip(unserved, 0.0, capacity[site]))[model.nodes]
        savings -= model.depots.cost
        return np.where(capacity == capacity[site], savings - savings[site], -np.inf)

    def swap(self, slot: int, site: int) -> None:
        self.sites[slot] = site
