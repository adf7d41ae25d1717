"""Capacities for one disaster and no radius, where a component serves the lesser of its demand and its capacity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

import numpy as np
from scipy.sparse import csgraph

from ...evaluation.coverage import Coverage, Steps
from ...evaluation.journeys import may_stand
from ...instance import Instance
from ...search.greedy import best_first
from ...search.kfacility.profits import Profits
from ...search.site_search import profits_on_trees
from ...support.arrays import Array, offsets
from ...support.monitor import Monitor
from ...tolerances import NOISE, ROUNDING, denoised
from ...tree.component_tree import between_leaves
from . import tuning
from .allocation import sharing_bands
from .model import Band, Depots, Service


class TreeService(Service):
    """`price` is the expected penalty for a unit of shortage in each tree node, and `leaves` are the candidates'."""

    def __init__(self, instance: Instance, depots: Depots, k: int, monitor: Monitor) -> None:
        super().__init__(instance.problem, depots, k, monitor)
        self.tree = tree = instance.trees[0]
        self._instance, self.leaves = instance, instance.problem.candidates
        self.price, self._weighty = depots.penalty * tree.prob, np.flatnonzero(tree.exp_weight > 0)
        self._spans = [edge[self._weighty].astype(np.int32) for edge in (tree.first, tree.first + tree.size)]
        everyone = np.minimum(tree.sum_below(self.nodes, self.capacity), self.most_capacity)
        lost = denoised(tree.weight - everyone, self.total)
        self._wanted, self.lost = tree.weight - lost, float((tree.prob * lost).sum())

    @cached_property
    def profits(self) -> Profits:  # type: ignore[override]
        return profits_on_trees(self._instance, self.leaves, self.monitor)[0]

    def supply(self, plan: list[int]) -> Array:
        """The open capacity below each tree node."""
        return self.tree.sum_below(self.nodes[self.facilities(plan)], self.capacity[self.facilities(plan)])

    def shortage(self, plan: list[int]) -> Array:
        """By tree node, without what is lost."""
        return denoised(self._wanted - self.supply(plan), self.total)

    def shortfall(self, plan: list[int]) -> float:
        return float((self.tree.prob * self.shortage(plan)).sum())

    def as_good(self, plan: list[int], slot: int, rivals: Array, most: float) -> Array:
        load = self.shortage(plan[:slot] + plan[slot + 1 :]).clip(max=self.capacity[self.first + plan[slot]])
        served = self.tree.sum_above(self.tree.prob * load)[self.leaves]
        return rivals[served[rivals] >= served[plan[slot]] - NOISE * self.total]

    def ranked(self, plan: Sequence[int], per_cost: bool = False) -> list[int]:
        """This is the greedy, for what a site saves or else for that `per_cost`."""
        shortage, opened, least = self.shortage([]), [], NOISE * self.depots.penalty * self.total

        def key(place: int) -> tuple | None:
            (above, load), cost = self._load(self.first + plan[place], shortage), self.depots.cost[plan[place]]
            saving = float((self.price[above] * load).sum() - cost)
            return (-saving / (max(cost, least) if per_cost else 1.0),) if saving > NOISE * cost else None

        for place in islice(best_first(((-np.inf, own) for own in range(len(plan))), key, self.monitor.tick), self.k):
            opened.append(plan[place])
            above, load = self._load(self.first + plan[place], shortage)
            shortage[above] = denoised(shortage[above] - load, self.total)
        return opened

    def steps(self, plan: list[int]) -> list[Steps]:
        tree, load = self.tree, np.minimum(self.tree.weight, self.supply(plan))
        return [Steps(np.append(tree.survival, tree.parent_survival), np.append(load, -load))]

    def gains(self, plan: list[int]) -> Array:
        shortage, gains = self.tree.weight.copy(), []
        for facility in self.facilities(plan):
            above, load = self._load(facility, shortage)
            shortage[above] -= load
            gains.append((self.tree.prob[above] * load).sum())
        return np.array(gains)

    def bands(self, scenario: int, plan: list[int], chance: Array) -> tuple[Array, Iterator[Band]]:
        tree, nodes = self.tree, self.nodes[self.facilities(plan)]
        between = between_leaves(tree, tree.survival)

        def band(low: float, high: float) -> Band:
            part, masks = np.cumsum(between <= low), dict[int, int]()
            for facility, own in enumerate(part[tree.first[nodes]].tolist()):
                masks[own] = masks.get(own, 0) | 1 << facility
            group = np.searchsorted(sorted(masks), part[tree.first[self.problem.clients]])
            return Band(low, high, group, [masks[own] for own in sorted(masks)])

        levels = tree.survival[(tree.sum_below(nodes) > 0) & (tree.exp_weight > 0)]
        working = tree.sum_above(tree.prob * (tree.weight > 0))[nodes].clip(0, 1)
        return working, (band(*own) for own in sharing_bands(levels, len(chance) + 100 * len(nodes)))

    def exact_shares(self, plan: list[int]) -> Array:
        tree, supply = self.tree, self.supply(plan)
        share = np.divide(supply, tree.weight, out=(supply > 0).astype(float), where=tree.weight > 0)
        return tree.sum_from_root(tree.prob * np.minimum(share, 1.0))[: tree.leaf_count]

    def suppliers(self, plan: list[int], coverage: Coverage) -> Array:
        """Nearest first, while a facility's expected load has room for most of a node's demand."""
        problem, nodes, loads = self.problem, self.nodes[self.facilities(plan)], coverage.loads
        served, facility, monitor = coverage.served * problem.demand, coverage.facility, self.monitor
        if loads is None or (np.bincount(facility + 1, served, len(nodes) + 1)[1:] <= loads * (1 + ROUNDING)).all():
            return facility
        matrix, facility, room = problem.roads.arcs(may_stand(problem)).matrix, facility.copy(), loads.copy()
        waiting = np.flatnonzero(served > 0)
        for _ in range(tuning.MOST_ROUNDS):
            monitor.tick()
            spare = np.flatnonzero(room > 0)
            if not len(spare) or not len(waiting):
                break
            distance, _, source = csgraph.dijkstra(matrix, True, nodes[spare], return_predecessors=True, min_only=True)
            at_node = np.full(len(distance), -1)
            at_node[nodes[spare[::-1]]] = spare[::-1]
            waiting = waiting[source[waiting] >= 0]
            waiting = waiting[np.lexsort((distance[waiting], at_node[source[waiting]]))]
            own, running = at_node[source[waiting]], np.cumsum(served[waiting])
            running -= np.append(0, running)[offsets(np.bincount(own, minlength=len(nodes)))[own]]
            fits = running - served[waiting] / 2 <= room[own]
            facility[waiting[fits]] = own[fits]
            room -= np.bincount(own[fits], served[waiting[fits]], len(nodes))
            room[own[~fits]], waiting = 0.0, waiting[~fits]
        return facility

    def _load(self, facility: int, shortage: Array) -> tuple[Array, Array]:
        """The tree nodes above it that can be a component with demand, and what it would supply in each."""
        (first, end), position = self._spans, self.tree.first[self.nodes[facility]]
        above = self._weighty[(first <= position) & (position < end)]
        return above, np.minimum(shortage[above], self.capacity[facility])
