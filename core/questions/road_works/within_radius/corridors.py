"""Corridors within a radius: shortest paths that weigh what a road costs to raise against the travel that it takes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....network import Problem
from ....search.greedy import by_ratio
from ....support.arrays import Array, indices
from ....support.monitor import Monitor
from .. import tuning
from ..planner import Planner, along_tree, best_ends
from .labels import Labels, chances
from .streets import ROOT, Streets


class WithinRadius(Planner):
    block = 8

    def __init__(self, problem: Problem, link_feature: Array, costs: Array, monitor: Monitor) -> None:
        self.streets = streets = Streets(problem, link_feature, monitor)
        super().__init__(streets.feature, costs, streets.base, float(problem.demand.sum()), monitor)
        self._today = self._latest = [Labels(streets, own, self._monitor) for own in range(len(streets.weights))]
        self.single_gains = self.values([], [[item] for item in range(len(self.costs))])
        self._last_seen, self._seen_with = self.single_gains.copy(), set[int]()

    def standing(self, plan: Sequence[int]) -> list[Labels]:
        """By disaster."""
        start = self._latest if self._latest[0].built.issubset(plan) else self._today
        further = sorted(set(plan) - start[0].built)
        self._latest = [own.with_items(further) for own in start] if further else start
        return self._latest

    def values(self, plan: Sequence[int], additions: Sequence[Sequence[int]] = ((),)) -> Array:
        before = sum(own.work[0] for own in self._today)
        standing, gains = self.standing(plan), np.zeros(len(additions))
        for index, items in enumerate(additions):
            self._monitor.tick()
            gains[index] = sum(own.gain_of(items) for own in standing)
        self.work += sum(own.work[0] for own in self._today) - before
        return gains + sum(own.gain for own in standing)

    def corridors(
        self, plan: list[int], room: float, routing: Array | None = None, breadth: int = tuning.BY_RATIO
    ) -> tuple[list[list[int]], Array, Array]:
        """It notes what single items gain, since a plan soon takes the use of most that were good alone."""
        corridors, gains, costs = super().corridors(plan, room, routing, breadth)
        singles = [index for index, own in enumerate(corridors) if len(own) == 1]
        self._last_seen[indices([corridors[index][0] for index in singles])] = gains[singles]
        return corridors, gains, costs

    def likely_singles(self, plan: list[int]) -> Array:
        if not self._seen_with.issubset(plan):
            self._last_seen = self.single_gains.copy()
        self._seen_with = set(plan)
        return by_ratio(self._last_seen, self.costs)

    def routes(self, plan: list[int], routing: Array, room: float, breadth: int) -> Iterator[tuple[int, ...]]:
        streets, steps, homes = self.streets, self.streets.steps, self.streets.homes
        chance, price = chances(self.standing(plan)), (room or 1.0) / streets.limit
        for scenario, severity, above in self._severities(chance):
            item = np.where(steps.survival[:, scenario] > severity, -1, steps.item)
            cost = np.where(steps.survival[:, scenario] > severity, 0.0, np.append(routing, np.inf)[item])
            prize = homes.demand * (np.minimum(homes.most[:, scenario], above) - chance[:, scenario]).clip(0)
            for weight in tuning.DETOUR_PRICES:
                self._monitor.tick()
                self.work += len(cost) + 2000
                yield from self._on_tree(cost + weight * price * steps.length, item, cost > 0, prize, room, breadth)

    def _severities(self, chance: Array) -> Iterator[tuple[int, float, float]]:
        """Those between which about equally much is still lost, each with the next survival above it."""
        homes = self.streets.homes
        for scenario, (low, high) in enumerate(zip(chance.T, homes.most.T)):
            levels = np.unique(np.concatenate(([0.0], self.streets.steps.survival[:, scenario], low, high)))
            changes = (np.bincount(np.searchsorted(levels, own), homes.demand, len(levels)) for own in (low, high))
            lost = np.sqrt(np.cumsum(np.subtract(*changes)).clip(0))[:-1] * np.diff(levels)
            marks = np.arange(1, tuning.MOST_LEVELS + 1) / tuning.MOST_LEVELS * (1 - 1e-6) * lost.sum()
            for level in np.unique(np.searchsorted(np.cumsum(lost), marks)).tolist() if lost.any() else ():
                yield scenario, levels[level], levels[level + 1]

    def _on_tree(
        self, weight: Array, item: Array, is_new: Array, prize: Array, room: float, breadth: int
    ) -> Iterator[tuple[int, ...]]:
        """A home counts for the last new item on its path, if that path fits."""
        streets, steps, homes, size = self.streets, self.streets.steps, self.streets.homes, self.streets.size
        step = streets.forward.tree(weight, ROOT)
        above = np.append(np.where(step < 0, size, steps.tail[step]), size)
        item = np.append(np.where((step >= 0) & is_new[step], item[step], -1), -1)
        cost = np.append(self.costs, 0.0)[item] * (item != item[above])
        length, cost = along_tree(above, np.array([np.append(steps.length[step] * (step >= 0), 0.0), cost]))
        last = np.where(item >= 0, np.arange(size + 1), above)
        while (last != last[last]).any():
            last = last[last]
        own = np.bincount(last[homes.node], prize * (length[homes.node] <= homes.limit), size + 1) * (item >= 0)
        for node in best_ends(own, along_tree(above, own[None])[0], cost, room, breadth).tolist():
            items = set()
            while node < size:
                items.add(int(item[node]))
                node = last[above[node]]
            yield tuple(sorted(items))
