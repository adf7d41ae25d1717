"""What strengthening any set of roads gains, exactly, by searching on from the routes that are known.

A *label* is a route's length and reliability. Each node keeps those that no other beats in both, so that works only
have to follow the few routes that they improve.
"""

from __future__ import annotations

import copy
import heapq
import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from ....support.arrays import Array, offsets
from ....support.monitor import Monitor
from .streets import ROOT, Streets

Label = tuple[float, float, int]
"""Its length, minus its reliability, and its node."""


class Labels:
    """In one disaster, with the items `built`. Each home has a `chance`, and `gain` is what the works add."""

    def __init__(self, streets: Streets, scenario: int, monitor: Monitor) -> None:
        steps, homes, self._tick = streets.steps, streets.homes, monitor.tick
        columns = steps.head, steps.length, streets.latest[steps.head], steps.survival[:, scenario], steps.item
        arcs, starts = (
            list(zip(*(own.tolist() for own in columns))),
            offsets(np.bincount(steps.tail, None, streets.size)),
        )
        self._leaving = [arcs[low:high] for low, high in zip(starts.tolist(), starts[1:].tolist())]
        self._of_item, self._homes_at = defaultdict(list), defaultdict(list)
        for tail, arc in zip(steps.tail.tolist(), arcs):
            self._of_item[arc[-1]].append((tail, *arc[:3]))
        of_homes = homes.limit, homes.most[:, scenario], homes.demand * streets.weights[scenario]
        for home, (node, *terms) in enumerate(zip(homes.node.tolist(), *(own.tolist() for own in of_homes))):
            self._homes_at[node].append((home, *terms))
        # By node, both rising.
        self._known: list[tuple[list[float], list[float]]] = [([-1.0], [0.0])] * streets.size
        self.built, self.chance, self.gain, self.work = frozenset[int](), homes.least[:, scenario].tolist(), 0.0, [0]
        self._enter(self._search([(0.0, -1.0, ROOT)], self.built)[0])

    def gain_of(self, items: Iterable[int]) -> float:
        """On top of those that are built."""
        return self._search(self._starts(items), self.built.union(items))[2]

    def with_items(self, items: Sequence[int]) -> Labels:
        after = copy.copy(self)
        after.built, after._known, after.chance = self.built.union(items), list(self._known), list(self.chance)
        labels, chances, gain = self._search(self._starts(items), after.built)
        after._enter(labels)
        after.gain += gain
        for home, chance in chances.items():
            after.chance[home] = chance
        return after

    def _starts(self, items: Iterable[int]) -> list[Label]:
        return [
            (so_far + length, -chance, head)
            for item in items
            for tail, head, length, latest in self._of_item[item]
            for so_far, chance in zip(*self._known[tail])
            if chance and so_far + length <= latest
        ]

    def _search(self, heap: list[Label], built: frozenset[int]) -> tuple[list[Label], dict[int, float], float]:
        """The new labels in order of length, the homes' new chances, and what those gain."""
        known, leaving, homes_at, chance_of = self._known, self._leaving, self._homes_at, self.chance
        best, labels, chances, gain = dict[int, float](), list[Label](), dict[int, float](), 0.0
        heapq.heapify(heap)
        while heap:
            so_far, chance, node = label = heapq.heappop(heap)
            chance, (lengths, reliabilities) = -chance, known[node]
            if chance <= best.get(node, 0.0) or chance <= reliabilities[bisect_right(lengths, so_far) - 1]:
                continue
            best[node] = chance
            labels.append(label)
            if not len(labels) % 20_000:
                self._tick()
            for home, limit, most, weight in homes_at.get(node, ()):
                rise = min(chance, most) - chances.get(home, chance_of[home])
                if so_far <= limit and rise > 0:
                    chances[home], gain = min(chance, most), gain + weight * rise
            for head, length, latest, survival, item in leaving[node]:
                onward = chance if chance <= survival or item in built else survival
                if so_far + length <= latest and onward > best.get(head, 0.0):
                    heapq.heappush(heap, (so_far + length, -onward, head))
        self.work[0] += 20 * len(labels) + 100
        return labels, chances, gain

    def _enter(self, labels: list[Label]) -> None:
        by_node = defaultdict(list)
        for so_far, weakness, node in labels:
            by_node[node].append((so_far, weakness))
        for node, new in by_node.items():
            lengths, reliabilities = list[float](), list[float]()
            for so_far, weakness in sorted([*new, *((own, -chance) for own, chance in zip(*self._known[node]))]):
                if -weakness > (reliabilities[-1] if reliabilities else -math.inf):
                    lengths.append(so_far)
                    reliabilities.append(-weakness)
            self._known[node] = lengths, reliabilities


def chances(by_disaster: list[Labels]) -> Array:
    """As homes by disasters."""
    return np.array([own.chance for own in by_disaster]).T
