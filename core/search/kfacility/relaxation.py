"""The Lagrangian bound of Cornuéjols, Fisher and Nemhauser (1977).

Give each client a price u >= 0. No k sites earn more than sum(u) plus the k largest sums of what a
site offers above the prices. Any prices prove a bound; the methods here only look for good ones.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...support.arrays import Array
from ..subgradient import Bound, Trial, minimise
from .profits import Profits


def bound_at(profits: Profits, k: int, prices: Array) -> tuple[float, Array, Array]:
    """The bound, every site's gain, and the k sites that gain most."""
    gains = profits.rough_gains(prices)
    chosen = np.argpartition(gains, -k)[-k:] if k < len(gains) else np.arange(len(gains))
    return float(prices.sum() + gains[chosen].sum()), gains, chosen


def descend(
    profits: Profits,
    k: int,
    prices: Array,
    target: float,
    step: float,
    rounds: int,
    tick: Callable[[], None],
    top: Array | None = None,
    direction: Array | None = None,
) -> Bound:
    """`subgradient.minimise` for the best k sites. No site offers a client more than `top`."""

    def at(prices: Array) -> Trial:
        value, gains, chosen = bound_at(profits, k, prices)
        return Trial(value, gains, chosen, 1.0, 1.0 - profits.count_above(chosen, prices))

    return minimise(at, profits.top if top is None else top, prices, target, step, rounds, tick, direction)
