"""Lowering a Lagrangian bound by the volume algorithm (Barahona and Anbil, Mathematical Programming 87, 2000)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array, indices

# Tuned on p-median instances and on generated cities; none of them affects whether a bound holds.
_LEAST_WEIGHT = 0.04  # of the newest subgradient in the running mean
_MEMORY = 10  # steps that an earlier direction counts for
_GROW = 1.2  # the step, on success
_SHRINK, _PATIENCE = 0.66, 6  # the step shrinks after so many failures
_LEAST_AIM = 1e-5  # a step aims at least this far down, or the bound would only creep towards its target


@dataclass
class Bound:
    """Prices, the bound they prove, each site's gain above them, and an estimate of how open each site is.

    A descent starts from the prices, the `step` and the `direction`, and so can go on where an earlier one ended.
    """

    prices: Array
    value: float = math.inf
    gains: Array = field(default_factory=indices)
    openness: Array = field(default_factory=indices)
    step: float = 1.0
    direction: Array | None = None


class Trial(NamedTuple):
    """At some prices: the bound, each site's gain, the sites `chosen` and their `shares`, and the bound's `slope`."""

    value: float
    gains: Array
    chosen: Array
    shares: Array | float
    slope: Array


def minimise(
    at: Callable[[Array], Trial], top: Array, start: Bound, target: float, rounds: int, tick: Callable[[], None]
) -> Bound:
    """Towards `target`, with prices from 0 to `top`.

    Steps follow a running mean of subgradients, scaled by `top`, since demand may differ by orders of magnitude. The
    same mean of the chosen sites estimates the fractional solution.
    """
    prices, step, direction = np.minimum(start.prices, top), start.step, start.direction
    best, failures, earlier = at(prices), 0, 0 if direction is None else _MEMORY
    direction, openness = best.slope.copy() if direction is None else direction, np.zeros(len(best.gains))
    openness[best.chosen] = best.shares
    for done in range(rounds):
        if best.value <= target:
            break
        tick()
        move, norm = _move(direction, prices, top)
        if norm <= 0 and earlier:  # a direction that was spent on another matrix says nothing about this one
            direction, earlier = best.slope.copy(), 0
            move, norm = _move(direction, prices, top)
        if norm <= 0:
            break
        tried = prices - (step * max(best.value - target, _LEAST_AIM * best.value) / norm) * move
        trial = at(np.minimum(np.maximum(tried, 0.0, out=tried), top, out=tried))
        direction += max(_LEAST_WEIGHT, 1 / (earlier + done + 2)) * (trial.slope - direction)
        weight = max(_LEAST_WEIGHT, 1 / (done + 2))
        openness *= 1 - weight
        openness[trial.chosen] += weight * trial.shares
        if trial.value < best.value:
            prices, best, failures = tried, trial, 0
            if (trial.slope * move).sum() >= 0:
                step = min(step * _GROW, 2.0)
        else:
            failures += 1
            if failures >= _PATIENCE:
                step, failures = step * _SHRINK, 0
    return Bound(prices, best.value, best.gains, openness, step, direction)


def _move(direction: Array, prices: Array, top: Array) -> tuple[Array, float]:
    """The part of the direction that keeps prices from 0 to `top`, and the bound's slope along it."""
    move = direction * top
    move[np.where(direction > 0, prices <= 0, prices >= top)] = 0.0
    return move, float((move * direction).sum())
