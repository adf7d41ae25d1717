"""Greedy orders: lazily, where gains shrink as items are taken (Minoux 1978), and for the fractional knapsack."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ..support.arrays import Array

_LOOKS_PER_TICK = 16  # a look may take only microseconds


def best_first(
    entries: Iterable[tuple], key_of: Callable[[int], tuple | None], tick: Callable[[], None], most_looks: int = 2**62
) -> Iterator[int]:
    """Yields the item of least key, again and again. Whoever takes it may change the keys, but only upwards.

    An entry is a lower bound on a key, with the item after it. An item whose key is None is dropped.
    """
    heap = list(entries)
    heapq.heapify(heap)
    for looks in itertools.takewhile(lambda _: heap, range(most_looks)):
        if looks % _LOOKS_PER_TICK == 0:
            tick()
        item = heapq.heappop(heap)[-1]
        key = key_of(item)
        if key and heap and key > heap[0][:-1]:
            heapq.heappush(heap, (*key, item))
        elif key:
            yield item


def by_ratio(gains: Array, costs: Array) -> Array:
    """The items that gain anything, those with the most for their cost first."""
    useful = np.flatnonzero(gains > 0)
    return useful[np.lexsort((-gains[useful], costs[useful] / gains[useful]))]


def fill_knapsack(gains: Array, costs: Array, room: float) -> tuple[Array, Array, float]:
    """The most that fits if items may be cut: those chosen, their shares, and the gain of a further unit of room."""
    order = by_ratio(gains, costs)
    spent = np.cumsum(costs[order])
    whole = int(np.searchsorted(spent, room, side="right"))
    if whole == len(order):
        return order, np.ones(whole), 0.0
    last = order[whole]
    shares = np.append(np.ones(whole), 1 - (spent[whole] - room) / costs[last])
    return order[: whole + 1], shares, gains[last] / costs[last]
