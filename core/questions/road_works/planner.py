"""Good plans, from whole corridors. A single road often gains nothing until its neighbours are done too."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...search.greedy import by_ratio
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import ROUNDING
from . import tuning


class Planner:
    """Plans are lists of items, and values leave out the `base` that is reached without any works.

    `feature` gives the items' numbers outside. A subclass values plans, finds routes, and counts that `work`.
    """

    single_gains: Array
    block: int
    """The losses of so many items are found at a time."""

    def __init__(self, feature: Array, costs: Array, base: float, demand: float, monitor: Monitor) -> None:
        self.feature, self.costs, self.base, self._monitor = feature, costs[feature], base, monitor.without_progress()
        self.noise, self.work = ROUNDING / 100 * demand, 0

    def values(self, plan: Sequence[int], additions: Sequence[Sequence[int]] = ((),)) -> Array:
        """Of the plan with each of the additions."""
        raise NotImplementedError

    def routes(self, plan: list[int], routing: Array, room: float, breadth: int) -> Iterator[tuple[int, ...]]:
        """The further items on promising routes. The plan's own have a `routing` cost of 0."""
        raise NotImplementedError

    def likely_singles(self, plan: list[int]) -> Array:
        """Items in the order of what they may gain for their cost."""
        raise NotImplementedError

    def value(self, plan: Sequence[int]) -> float:
        return float(self.values(plan)[0])

    def cost(self, plan: Sequence[int]) -> float:
        return float(self.costs[indices(plan)].sum())

    def losses(self, plan: list[int]) -> Array:
        """What the plan would lose without each of its items."""
        parts, size = [np.zeros(0)], self.block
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
        routing = self.costs if routing is None else routing
        routing = np.where(self.costs <= room, np.maximum(routing, 1e-9 * self.costs.max(initial=0.0) + 1e-300), np.inf)
        routing[indices(plan)] = 0.0
        may = np.isfinite(routing) & (routing > 0)
        likely = self.likely_singles(plan)
        singles = np.flatnonzero(may) if may.sum() <= 3 * tuning.SINGLES else likely[may[likely]][: tuning.SINGLES]
        found: dict[tuple[int, ...], None] = {(item,): None for item in singles.tolist()}
        found.update(dict.fromkeys(self.routes(plan, routing, room, breadth) if may.any() else ()))
        corridors = [list(own) for own in found if self.cost(own) <= room]
        values = self.values(plan, [(), *corridors])
        gains = np.where(values[1:] - values[0] > self.noise, values[1:] - values[0], 0.0)
        return corridors, gains, np.array([self.cost(own) for own in corridors])


def along_tree(above: Array, amounts: Array) -> Array:
    """Each row of `amounts`, summed from every vertex up to the root. That is `above` itself, last, and holds 0."""
    while (above < len(above) - 1).any():
        amounts, above = amounts + amounts[:, above], above[above]
    return amounts


def best_ends(own: Array, worth: Array, cost: Array, room: float, breadth: int) -> Array:
    """Of routes that are `worth` so much in all, and their `own` prize at the end: the best by ratio and by size."""
    # Those who hang on a better corridor would fill the list with copies of it.
    ends = np.flatnonzero((own > 0) & (cost <= room) & (own >= tuning.OWN_SHARE * worth))
    return ends[np.append(by_ratio(worth[ends], cost[ends])[:breadth], np.argsort(-worth[ends])[: tuning.BY_SIZE])]
