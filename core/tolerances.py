"""What "equal", "within budget" and "optimal" mean, for every question.

A tolerance is a share of the very thing that is compared. It never follows a large constant beside it, such as the
penalty for all demand, so a search leaves out of its scores what no plan can change.

- Amounts are *equal* within NOISE. A plan is within a budget, and a shortage is none, by that much and no more.
- Plans *tie* within ROUNDING of their score, and a target is met within ROUNDING of it.
- Where all scores are multiples of a step, as costs in cents are, plans tie only if their scores are the same.
- A plan is *optimal* if no other beats it by more than a tie.
"""

from __future__ import annotations

import math
from typing import Any

NOISE = 1e-13
"""What a long sum of doubles may be off by, as a share of it. That is less than a cent in ten billion."""

ROUNDING = 1e-9
"""What two ways to the same expected value may differ by, as a share of it."""


def allowance(budget: float) -> float:
    """The most that a sum of costs may come to."""
    return budget * (1 + NOISE)


def is_closed(low: float, high: float) -> bool:
    """Whether the gap between a value and its bound is a tie. The plan's own evaluation may add a second rounding."""
    return high - low <= 2 * ROUNDING * abs(high) < math.inf


def denoised(amounts: Any, total: float) -> Any:
    """Differences of sums of up to `total`, with 0 for what is negative or only noise."""
    return amounts * (amounts > NOISE * total) + 0.0


def common_step(amounts: Any) -> float:
    """The largest amount of which all in an array are multiples, if they have at most two decimals; or else 0."""
    cents = (100 * amounts).round()
    if cents.sum() * NOISE > 0.1 or (abs(100 * amounts - cents) > NOISE * cents).any():
        return 0.0
    return math.gcd(*map(int, set(cents.tolist()))) / 100


def whole_steps(amount: float, step: float) -> int:
    """How many fit into it."""
    return math.floor(amount / step + NOISE * abs(amount / step))
