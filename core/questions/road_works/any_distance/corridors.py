"""Corridors where any route counts: the cheapest way from the facilities to each part that is cut off."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....network import Problem
from ....search.greedy import by_ratio
from ....support.arrays import Array
from ....support.monitor import Monitor
from .. import tuning
from ..planner import Planner, along_tree, best_ends
from .gains import Standing
from .works import Level, Works


class AnyDistance(Planner):
    """`today` is the network without any works."""

    def __init__(self, problem: Problem, link_feature: Array, costs: Array, monitor: Monitor) -> None:
        self.works = works = Works(problem, link_feature)
        self.today = self._latest = Standing(works, [], monitor)
        super().__init__(works.feature, costs, self.today.value, float(works.demand.sum()), monitor)
        blocks = (np.arange(block.start, block.stop) for block in monitor.blocks(len(self.costs)))
        self.single_gains = np.concatenate([np.zeros(0), *map(self.today.single_gains, blocks)])
        self._singles = by_ratio(self.single_gains, self.costs)
        self._levels: list[tuple[Level, Array]] = []
        self.block = max(int(np.sqrt(works.survival.size)), tuning.MOST_CARRIED)

    def values(self, plan: Sequence[int], additions: Sequence[Sequence[int]] = ((),)) -> Array:
        held = set(plan)
        standing = self._latest if held.issuperset(self._latest.plan) else self.today
        # Items that a tree lacks are carried along in every set, until a new tree is quicker.
        if (len(held) - len(standing.plan)) * len(additions) > self.works.node_count // 4 + 2000:
            standing = self._latest = Standing(self.works, list(plan), self._monitor)
            self.work += 4 * self.works.survival.size
        carried = list(held.difference(standing.plan))
        return standing.value - self.base + self._gains(standing, [[*carried, *own] for own in additions])

    def likely_singles(self, plan: list[int]) -> Array:
        return self._singles

    def routes(self, plan: list[int], routing: Array, room: float, breadth: int) -> Iterator[tuple[int, ...]]:
        for level, prize in self._useful_levels():
            self._monitor.tick()
            self.work += len(level.entries) // 4 + 2000
            yield from self._corridors(level, prize, routing[self.works.hub_item], room, breadth)

    def _corridors(
        self, level: Level, prize: Array, hub_costs: Array, room: float, breadth: int
    ) -> list[tuple[int, ...]]:
        """The cheapest routes to the components that are worth most, with all on their way."""
        distance, before = level.routes(hub_costs, level.root, 2 * room + 1e-200)
        reached = np.flatnonzero(np.isfinite(distance) & (distance > 0))
        place = np.full(level.size + 1, len(reached))
        place[reached] = np.arange(len(reached))
        item = np.append(np.full(level.part_count, -1), self.works.hub_item[level.hubs])
        is_new = np.append(np.zeros(level.part_count, dtype=bool), hub_costs[level.hubs] > 0)
        sums = np.append([prize[reached], (self.costs[item] * is_new)[reached]], np.zeros((2, 1)), axis=1)
        worth, cost = along_tree(np.append(place[before[reached]], len(reached)), sums)[:, :-1]
        corridors = []
        for vertex in reached[best_ends(prize[reached], worth, cost, room, breadth)].tolist():
            items = set()
            while distance[vertex] > 0:
                items.update([int(item[vertex])] * bool(is_new[vertex]))
                vertex = before[vertex]
            corridors.append(tuple(sorted(items)))
        return corridors

    def _useful_levels(self) -> list[tuple[Level, Array]]:
        """At severities between which about equally much is lost, each with the demand of its vertices."""
        works = self.works
        for scenario, isolation in enumerate([] if self._levels else self.today.isolations):
            severities = np.unique(np.append(works.survival[scenario], 0.0))
            severities = severities[severities < 1]
            order = np.argsort(isolation.chance, kind="stable")
            running = np.append(0.0, np.cumsum(works.demand[order]))
            cut_off = running[np.searchsorted(isolation.chance[order], severities, "right")]
            lost = np.sqrt(cut_off) * np.diff(np.append(severities, 1.0))
            marks = (np.arange(tuning.MOST_LEVELS) + 0.5) / tuning.MOST_LEVELS * lost.sum()
            is_few = np.count_nonzero(lost) <= tuning.MOST_LEVELS
            chosen = np.flatnonzero(lost) if is_few else np.searchsorted(np.cumsum(lost), marks)
            for severity in np.unique(severities[chosen]).tolist():
                level = Level(works, scenario, severity)
                self._levels.append((level, np.bincount(level.part_of, works.demand, level.size)))
        return self._levels

    def _gains(self, standing: Standing, sets: list[list[int]]) -> Array:
        step, parts = max(tuning.ITEMS_AT_A_TIME // (max(map(len, sets), default=0) + 1), 1), [np.zeros(0)]
        for first in range(0, len(sets), step):
            self._monitor.tick()
            parts.append(standing.gains(sets[first : first + step]))
        self.work += 4 * sum(map(len, sets)) + 2000
        return np.concatenate(parts)
