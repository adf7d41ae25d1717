"""The Lagrangian bound of Cornuéjols, Fisher and Nemhauser (1977).

Give each client a price u >= 0. No k sites earn more than sum(u) plus the k largest sums of what a
site offers above the prices. Any prices prove a bound; the methods here only look for good ones.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .profits import Profits

# Tuned on p-median instances and on generated cities; none of them affects whether a bound holds.
_LEAST_WEIGHT = 0.04  # of the newest subgradient in the running mean
_MEMORY = 10  # steps that an earlier direction counts for
_GROW, _SHRINK, _PATIENCE = 1.2, 0.66, 6  # the step grows on success, and shrinks after this many failures
_LEAST_AIM = 1e-5  # a step aims at least this far down, or the bound would only creep towards its target


@dataclass
class Bound:
    """Prices, the bound they prove, each site's gain above them, and an estimate of how open each site is."""

    prices: Array
    value: float
    gains: Array
    openness: Array
    step: float = 1.0
    direction: Array | None = None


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
    """Lower the bound towards `target` by the volume algorithm (Barahona and Anbil 2000).

    Steps follow a running mean of subgradients, scaled by each client's best profit `top`, since demand may
    differ by orders of magnitude. The same mean of the chosen sites estimates the fractional solution. With the
    `direction` of an earlier descent, this one goes on where that ended.
    """
    top, earlier = profits.top if top is None else top, 0 if direction is None else _MEMORY
    prices = np.minimum(prices, top)
    value, gains, chosen = bound_at(profits, k, prices)
    direction = 1.0 - profits.offers(chosen, prices) if direction is None else direction
    openness = np.zeros(profits.site_count)
    openness[chosen] = 1.0
    failures = 0
    for done in range(rounds):
        if value <= target:
            break
        tick()
        move, norm = _move(direction, prices, top)
        if norm <= 0 and earlier:  # a direction that was spent on another matrix says nothing about this one
            direction, earlier = 1.0 - profits.offers(bound_at(profits, k, prices)[2], prices), 0
            move, norm = _move(direction, prices, top)
        if norm <= 0:
            break
        trial = prices - (step * max(value - target, _LEAST_AIM * value) / norm) * move
        np.minimum(np.maximum(trial, 0.0, out=trial), top, out=trial)
        trial_value, trial_gains, chosen = bound_at(profits, k, trial)
        slope = 1.0 - profits.offers(chosen, trial)
        direction += max(_LEAST_WEIGHT, 1 / (earlier + done + 2)) * (slope - direction)
        weight = max(_LEAST_WEIGHT, 1 / (done + 2))
        openness *= 1 - weight
        openness[chosen] += weight
        if trial_value < value:
            prices, value, gains, failures = trial, trial_value, trial_gains, 0
            if (slope * move).sum() >= 0:
                step = min(step * _GROW, 2.0)
        else:
            failures += 1
            if failures >= _PATIENCE:
                step, failures = step * _SHRINK, 0
    return Bound(prices, value, gains, openness, step, direction)


def _move(direction: Array, prices: Array, top: Array) -> tuple[Array, float]:
    """The part of the direction that keeps prices from 0 to `top`, and the bound's slope along it."""
    move = direction * top
    move[np.where(direction > 0, prices <= 0, prices >= top)] = 0.0
    return move, float((move * direction).sum())
