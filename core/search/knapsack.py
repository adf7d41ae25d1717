"""The fractional knapsack, which bounds every question that has a budget."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array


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
    return (
        order[: whole + 1],
        np.append(np.ones(whole), 1 - (spent[whole] - room) / costs[last]),
        gains[last] / costs[last],
    )
