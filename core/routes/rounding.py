"""Survival rounded up to a few levels, which makes a search several times faster and its result an upper bound.

Most routes are limited by the network's bottleneck and not by the radius. The tree knows that exactly, so the
lesser of the two is off only for the others, and the levels go where their reliabilities lie.
"""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

_EVEN_SHARE = 0.4  # of the levels are spread evenly, since other sites' reliabilities will differ from the sample's


class Rounding:
    """From a sample of exact `reliability`, each with its `bottleneck` and its `weight`."""

    def __init__(self, reliability: Array, bottleneck: Array, weight: Array) -> None:
        order = np.argsort(reliability, kind="stable")
        order = order[reliability[order] < bottleneck[order]]
        self._values, self._bottleneck, self._weight = reliability[order], bottleneck[order], weight[order]

    def levels(self, count: int) -> Array:
        """In rising order, up to 1."""
        values, steps = self._values, np.arange(1, count) / (count - 1)
        if len(values) < count:
            return np.arange(1, count + 1) / count
        spread = (values - values[0]) / max(values[-1] - values[0], 1e-300)
        running = (1 - _EVEN_SHARE) * np.cumsum(self._weight) / self._weight.sum() + _EVEN_SHARE * spread
        return np.union1d(values[np.searchsorted(running, steps).clip(max=len(values) - 1)], [1.0])

    def excess(self, count: int) -> float:
        """What so many levels add to the sample's weighted sum."""
        rounded = np.minimum(rounded_up(self._values, self.levels(count)), self._bottleneck)
        return float(((rounded - self._values) * self._weight).sum())


def rounded_up(survival: Array, levels: Array) -> Array:
    return np.where(survival > 0, levels[np.searchsorted(levels, survival)], 0.0)
