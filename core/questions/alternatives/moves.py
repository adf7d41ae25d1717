"""What a plan is worth once one facility gives way to a whole group of sites."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Protocol

import numpy as np

from ...evaluation.decay import Nearest
from ...instance import Instance
from ...network import Problem
from ...routes.label_search import Reached
from ...routes.pareto import WayFinder, Ways, client_weights
from ...routes.reliability import searcher
from ...search.kfacility.heuristics import Swaps
from ...search.site_search import profits_on_trees
from ...support.arrays import Array, indices, offsets
from ...support.monitor import Monitor
from ...tree.bottlenecks import Bottlenecks
from ...tree.component_tree import ComponentTree
from ..capacity.supply import Pairs, served_steps

Reach = tuple[Array, Array]
"""Clients, numbered disaster by disaster, and the reliability to each."""

_GROUPS_AT_A_TIME = 64  # their reach is held only until it is summed up


class Moves(Protocol):
    """`value` is the plan's own, and `total` all the demand. A group is named by any key."""

    value: float
    total: float
    is_bound_exact: bool

    def prepare(self, groups: dict[Hashable, Array]) -> None:
        """Before a group's value is asked for. It holds positions in the free sites."""

    def bound(self, facility: int, group: Hashable) -> float: ...

    def exact(self, facility: int, group: Hashable) -> float: ...


def moves_of(
    problem: Problem, plan: Array, free: Array, held: Array | None, room: Array | None, monitor: Monitor
) -> Moves:
    """From nodes, and perhaps their capacities."""
    if problem.decays:
        return DecayMoves(problem, plan, free, monitor)
    instance = Instance(replace(problem, existing=indices()), monitor=monitor)
    if held is not None and room is not None:
        return CapacityMoves(instance, plan, free, held, room, monitor)
    return (TreeMoves if instance.on_trees else CoverMoves)(instance, plan, free, monitor)


class TreeMoves:
    """Where no radius limits the routes, every exchange is known at once, and a group is worth its best site."""

    is_bound_exact = True

    def __init__(self, instance: Instance, plan: Array, free: Array, monitor: Monitor) -> None:
        swaps = Swaps(profits_on_trees(instance, np.append(plan, free), monitor)[0], range(len(plan)))
        self.total, self.value = float(instance.problem.demand.sum()), float(swaps.best.sum())
        self._changes = cache(lambda facility: swaps.changes(facility)[len(plan) :])
        self._groups: dict[Hashable, Array] = {}

    def prepare(self, groups: dict[Hashable, Array]) -> None:
        self._groups = groups

    def bound(self, facility: int, group: Hashable) -> float:
        return self.value + float(self._changes(facility)[self._groups[group]].max())

    def exact(self, facility: int, group: Hashable) -> float:
        return self.bound(facility, group)


class _OnTree:
    """In place of a search, which takes long where no radius limits it."""

    def __init__(self, tree: ComponentTree, clients: Array) -> None:
        self._bottlenecks, self._clients = Bottlenecks(tree), clients

    def from_groups(self, groups: Sequence[Array], monitor: Monitor) -> Iterator[Reached]:
        for group in groups:
            monitor.tick()
            chance = self._bottlenecks.from_groups([group], indices([len(self._clients)]), self._clients)
            yield Reached(indices([np.count_nonzero(chance)]), np.flatnonzero(chance), chance[chance > 0])


class CoverMoves:
    """With each client's best and second best facility known, one search of a group does for all facilities."""

    is_bound_exact = True

    def __init__(self, instance: Instance, plan: Array, free: Array, monitor: Monitor) -> None:
        problem = instance.problem
        self._problem, self._free, self._monitor, self._weight = problem, free, monitor, client_weights(problem)
        self._searches = [
            _OnTree(instance.tree(index), problem.clients)
            if instance.on_trees
            else searcher(problem.roads, own.survival, problem.radius, problem.clients)
            for index, own in enumerate(problem.scenarios)
        ]
        self._best, self._second = np.zeros((2, len(self._weight)))
        self._owner, self._plan = np.zeros(len(self._weight), dtype=np.int64), self._reach(list(plan[:, None]))
        for facility, (clients, chance) in enumerate(self._plan):
            self._second[clients] = np.maximum(self._second[clients], np.minimum(self._best[clients], chance))
            self._owner[clients[chance > self._best[clients]]] = facility
            self._best[clients] = np.maximum(self._best[clients], chance)
        self.total, self.value = float(self._weight.sum()), float(self._weight @ self._best)
        self._without = self.value - np.bincount(self._owner, self._weight * (self._best - self._second), len(plan))
        self._values: dict[Hashable, Array] = {}

    def prepare(self, groups: dict[Hashable, Array]) -> None:
        new = [key for key in groups if key not in self._values]
        for block in self._monitor.blocks(len(new), _GROUPS_AT_A_TIME):
            for key, reach in zip(new[block], self._reach([self._free[groups[key]] for key in new[block]])):
                self._values[key] = self._by_facility(key, groups[key], reach)

    def bound(self, facility: int, group: Hashable) -> float:
        return float(self._values[group][facility])

    def exact(self, facility: int, group: Hashable) -> float:
        return self.bound(facility, group)

    def _by_facility(self, key: Hashable, sites: Array, reach: Reach) -> Array:
        clients, chance = reach
        weight, best = self._weight[clients], self._best[clients]
        regained = weight * np.maximum(np.minimum(chance, best) - self._second[clients], 0.0)
        added = weight @ np.maximum(chance - best, 0.0)
        return self._without + added + np.bincount(self._owner[clients], regained, len(self._without))

    def _reach(self, groups: list[Array]) -> list[Reach]:
        parts: list[list[Reach]] = [[] for _ in groups]
        for index, search in enumerate(self._searches):
            waiting, first = iter(parts), index * len(self._problem.clients)
            for reached in search.from_groups(groups, self._monitor):
                cuts = offsets(reached.counts)[1:-1]
                for own in zip(np.split(indices(reached.targets) + first, cuts), np.split(reached.reliability, cuts)):
                    next(waiting).append(own)
        return [(np.concatenate(clients), np.concatenate(chances)) for clients, chances in (zip(*own) for own in parts)]


class CapacityMoves(CoverMoves):
    """A group is one site with its largest capacity. It adds no more than it would serve alone."""

    is_bound_exact = False

    def __init__(
        self, instance: Instance, plan: Array, free: Array, held: Array, room: Array, monitor: Monitor
    ) -> None:
        super().__init__(instance, plan, free, monitor)
        self._held, self._room, self._groups = held, room, dict[Hashable, Array]()
        self.value = self._served(self._plan, held)
        self._rest: dict[int, float] = {}
        self._alone: dict[Hashable, float] = {}

    def bound(self, facility: int, group: Hashable) -> float:
        if facility not in self._rest:
            self._rest[facility] = self._replacing(facility, (indices(), np.zeros(0)), 0.0)
        return min(super().bound(facility, group), self._rest[facility] + self._alone[group])

    def exact(self, facility: int, group: Hashable) -> float:
        sites = self._groups[group]
        return self._replacing(facility, self._reach([self._free[sites]])[0], self._room[sites].max())

    def _by_facility(self, key: Hashable, sites: Array, reach: Reach) -> Array:
        self._groups[key], self._alone[key] = sites, self._served([reach], self._room[sites].max(keepdims=True))
        return super()._by_facility(key, sites, reach)

    def _replacing(self, facility: int, reach: Reach, capacity: float) -> float:
        plan, held = list(self._plan), self._held.copy()
        plan[facility], held[facility] = reach, capacity
        return self._served(plan, held)

    def _served(self, plan: list[Reach], capacity: Array) -> float:
        problem, site = self._problem, np.arange(len(plan)).repeat([len(clients) for clients, _ in plan])
        clients, chance = (np.concatenate(part) for part in zip(*plan))
        (scenario, client), demand = np.divmod(clients, max(len(problem.clients), 1)), problem.demand[problem.clients]
        pairs = (Pairs(site[own], client[own], chance[own]) for own in scenario == np.c_[: len(problem.weights)])
        return float(problem.weights @ [served_steps(own, demand, capacity, self._monitor).mean for own in pairs])


class DecayMoves:
    is_bound_exact = True

    def __init__(self, problem: Problem, plan: Array, free: Array, monitor: Monitor) -> None:
        self._problem, self._monitor, self._count = problem, monitor, len(plan)
        self._finder = WayFinder(problem, np.append(plan, free))
        self._rest: dict[int, tuple[Nearest, float]] = {}
        self._groups: dict[Hashable, Ways] = {}
        self.total, self.value = float(problem.demand.sum()), self._opened(np.arange(len(plan)))[1]

    def prepare(self, groups: dict[Hashable, Array]) -> None:
        """Ways are large, so only the latest are kept."""
        ways = self._finder.of_groups([self._count + sites for sites in groups.values()], self._monitor)
        cuts = np.searchsorted(ways.site, np.arange(len(groups) + 1)).tolist()
        self._groups = {key: ways.take(slice(low, high)) for key, low, high in zip(groups, cuts, cuts[1:])}

    def bound(self, facility: int, group: Hashable) -> float:
        if facility not in self._rest:
            self._rest[facility] = self._opened(np.delete(np.arange(self._count), facility))
        nearest, value = self._rest[facility]
        return value + nearest.gain(self._groups[group])

    def exact(self, facility: int, group: Hashable) -> float:
        return self.bound(facility, group)

    def _opened(self, facilities: Array) -> tuple[Nearest, float]:
        nearest = Nearest(self._problem)
        return nearest, nearest.add(self._finder.of_groups([facilities] * bool(len(facilities)), self._monitor))
