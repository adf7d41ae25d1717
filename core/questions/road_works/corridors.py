"""Good plans, from whole corridors. A single road often gains nothing until its neighbours are done too."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...search.greedy import by_ratio
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import ROUNDING
from . import tuning
from .gains import Standing
from .works import Level, Works


class Planner:
    """Plans are lists of items, and values leave out what is reached without any works."""

    def __init__(self, works: Works, costs: Array, monitor: Monitor) -> None:
        self.works, self.costs, self._monitor = works, costs, monitor.without_progress()
        self.base = self._latest = Standing(works, [], monitor)
        self.noise = ROUNDING / 100 * float(works.demand.sum())
        blocks = (np.arange(block.start, block.stop) for block in monitor.blocks(len(costs)))
        self.single_gains = np.concatenate([np.zeros(0), *map(self.base.single_gains, blocks)])
        self._singles = by_ratio(self.single_gains, costs)
        self._levels: list[tuple[Level, Array]] = []
        self.work = 0

    def values(self, plan: Sequence[int], additions: Sequence[Sequence[int]] = ((),)) -> Array:
        """Of the plan with each of the additions."""
        held = set(plan)
        standing = self._latest if held.issuperset(self._latest.plan) else self.base
        # Items that a tree lacks are carried along in every set, until a new tree is quicker.
        if (len(held) - len(standing.plan)) * len(additions) > self.works.node_count // 4 + 2000:
            standing = self._latest = Standing(self.works, list(plan), self._monitor)
            self.work += 4 * self.works.survival.size
        carried = list(held.difference(standing.plan))
        return standing.value - self.base.value + self._gains(standing, [[*carried, *own] for own in additions])

    def value(self, plan: Sequence[int]) -> float:
        return float(self.values(plan)[0])

    def cost(self, plan: Sequence[int]) -> float:
        return float(self.costs[indices(plan)].sum())

    def losses(self, plan: list[int]) -> Array:
        """What the plan would lose without each of its items."""
        parts, size = [np.zeros(0)], max(int(np.sqrt(self.works.survival.size)), tuning.MOST_CARRIED)
        for first in range(0, len(plan), size):
            own = plan[first : first + size]
            sets = [own, *(own[:slot] + own[slot + 1 :] for slot in range(len(own)))]
            values = self.values(plan[:first] + plan[first + size :], sets)
            parts.append(values[0] - values[1:])
        return np.concatenate(parts)

    def without_idle(self, plan: list[int]) -> list[int]:
        """Money that gains nothing is not spent. Of two that stand in for each other, the dearer goes."""
        idle = indices(plan)[self.losses(plan) <= self.noise]
        least, waiting = self.value(plan) - self.noise, [idle[np.argsort(-self.costs[idle], kind="stable")].tolist()]
        while waiting:
            items = waiting.pop()
            rest = indices(plan)[~np.isin(plan, items)].tolist()
            if items and self.value(rest) >= least:
                plan = rest
            elif len(items) > 1:
                waiting += [items[len(items) // 2 :], items[: len(items) // 2]]
        return plan

    def growth(
        self, plan: list[int], budget: float, routing: Array | None = None, singly: bool = False
    ) -> Iterator[list[list[int]]]:
        """The corridors that gain most for their cost, a few at a time unless `singly`, until none fits or gains.

        Routes are sought at the `routing` costs, where infinity bars an item.
        """
        haste = 1.0
        while True:
            spent = before = self.cost(plan)
            corridors, gains, costs = self.corridors(plan, budget - spent, routing, int(haste * tuning.BY_RATIO))
            order = by_ratio(gains, costs)
            if not len(order):
                return
            least_gain, for_cost = tuning.NEARLY_AS_GOOD / haste**0.4 * gains[order[0]], costs[order[0]]
            chosen, steps = list[int](), [list[int]()]
            good = order[gains[order] * for_cost >= least_gain * costs[order]]
            for index in good[: 1 if singly else tuning.MOST_AT_ONCE].tolist():
                if not chosen or (set(corridors[index]).isdisjoint(steps[-1]) and spent + costs[index] <= budget):
                    chosen.append(index)
                    steps.append(steps[-1] + corridors[index])
                    spent += costs[index]
            # Corridors may serve the same people, so the others must still pay after those before them.
            added = np.diff(self.values(plan, steps[1:]))
            pays = np.append(True, (added * for_cost >= least_gain * costs[chosen[1:]]) & (added > self.noise))
            yield [corridors[index] for index in indices(chosen)[pays].tolist()]
            plan = plan + [item for index in indices(chosen)[pays].tolist() for item in corridors[index]]
            # A budget that would last for many more such steps is spent in larger and rougher ones.
            steps_left = (budget - self.cost(plan)) / max(self.cost(plan) - before, 1e-9 * budget, 1e-300)
            haste *= float(np.clip(steps_left / tuning.STEPS, 0.5, 2))
            haste = 1.0 if singly else min(max(haste, 1.0), tuning.MOST_HASTE)

    def corridors(
        self, plan: list[int], room: float, routing: Array | None = None, breadth: int = tuning.BY_RATIO
    ) -> tuple[list[list[int]], Array, Array]:
        """Corridors that cost at most `room`, with their exact gains and costs."""
        works, routing = self.works, (self.costs if routing is None else routing)
        routing = np.where(self.costs <= room, np.maximum(routing, 1e-9 * self.costs.max(initial=0.0) + 1e-300), np.inf)
        routing[indices(plan)] = 0.0
        may = np.isfinite(routing) & (routing > 0)
        is_few = may.sum() <= 3 * tuning.SINGLES
        singles = np.flatnonzero(may) if is_few else self._singles[may[self._singles]][: tuning.SINGLES]
        found: dict[tuple[int, ...], None] = {(item,): None for item in singles.tolist()}
        for level, prize in self._useful_levels() if may.any() else []:
            self._monitor.tick()
            self.work += len(level.entries) // 4 + 2000
            found.update(dict.fromkeys(self._corridors(level, prize, routing[works.hub_item], room, breadth)))
        corridors = [list(own) for own in found if self.cost(own) <= room]
        values = self.values(plan, [(), *corridors])
        gains = np.where(values[1:] - values[0] > self.noise, values[1:] - values[0], 0.0)
        return corridors, gains, np.array([self.cost(own) for own in corridors])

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
        above = np.append(place[before[reached]], len(reached))
        while (above < len(reached)).any():
            sums, above = sums + sums[:, above], above[above]
        ends = np.flatnonzero((prize[reached] > 0) & (sums[1, :-1] <= room))
        worth, cost = sums[:, ends]
        # Those who hang on a better corridor would fill the list with copies of it.
        ends, worth, cost = (own[prize[reached[ends]] >= 0.05 * worth] for own in (ends, worth, cost))
        corridors = []
        for vertex in reached[
            ends[np.append(by_ratio(worth, cost)[:breadth], np.argsort(-worth)[: tuning.BY_SIZE])]
        ].tolist():
            items = set()
            while distance[vertex] > 0:
                items.update([int(item[vertex])] * bool(is_new[vertex]))
                vertex = before[vertex]
            corridors.append(tuple(sorted(items)))
        return corridors

    def _useful_levels(self) -> list[tuple[Level, Array]]:
        """At severities between which about equally much is lost, each with the demand of its vertices."""
        works = self.works
        for scenario, isolation in enumerate([] if self._levels else self.base.isolations):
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
