"""What a solver is allowed to spend, and what it returns."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace
from typing import Any

ROUNDING = 1e-9
"""Values this close, relative to their size, are equal."""

DEFAULT_GAP = 0.01
DIALOG_GAP = 0.1
"""Up to this gap, a small problem is proven outright."""
DEFAULT_TIME_LIMIT = 60.0
DEFAULT_MEMORY_LIMIT = 4096.0


@dataclass(frozen=True)
class Limits:
    """When a search stops: `gap` in percent, `time_limit` in seconds.

    A step that cannot be cancelled may take `longest_step` seconds. A search over clusters, which has no greedy plan
    to start from, goes on whatever the time until its plan has the `least_share` of the bound.
    With `enough`, the only question is whether a plan reaches that value.
    """

    gap: float = DEFAULT_GAP
    time_limit: float = DEFAULT_TIME_LIMIT
    longest_step: float = 3.0
    least_share: float = 0.0
    enough: float | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.gap <= 100:
            raise ValueError(f"gap is a percentage from 0 to 100, not {self.gap!r}")
        if not self.time_limit >= 0:
            raise ValueError(f"time_limit must be 0 seconds or more, not {self.time_limit!r}")

    def cutoff(self, value: float, gap: float | None = None) -> float:
        """Once a plan has `value`, none of at most this is worth finding."""
        if self.enough is not None:
            return math.inf if value >= self.enough else self.enough * (1 - ROUNDING / 10)
        return value / max(1 - (self.gap if gap is None else gap) / 100, ROUNDING)

    def after(self, started: float) -> Limits:
        """What is left since this reading of `time.monotonic`."""
        return replace(self, time_limit=max(self.time_limit - (time.monotonic() - started), 0.0))


@dataclass(frozen=True)
class Plan:
    """Sites to open, their value, and a proven limit on the value of any other choice."""

    sites: list[Any]
    value: float
    upper_bound: float

    @property
    def gap(self) -> float:
        """(bound - value) / bound, in percent."""
        return 0.0 if self.optimal else 100 * (self.upper_bound - self.value) / self.upper_bound

    @property
    def optimal(self) -> bool:
        return self.upper_bound - self.value <= 2 * ROUNDING * abs(self.upper_bound)


@dataclass(frozen=True)
class CostedPlan(Plan):
    """For a budget, `upper_bound` is on the value. For a target, `lower_bound` is on the cost, and the gap with it."""

    total_cost: float = 0.0
    lower_bound: float | None = None

    @property
    def gap(self) -> float:
        if self.lower_bound is None:
            return super().gap
        return Plan([], self.lower_bound, self.total_cost).gap

    @property
    def optimal(self) -> bool:
        return super().optimal if self.lower_bound is None else Plan([], self.lower_bound, self.total_cost).optimal


def checked_count(k: Any) -> int:
    """`k` as an int, if it is a number of facilities."""
    try:
        if k >= 0 and int(k) == k:
            return int(k)
    except (TypeError, OverflowError):
        pass
    raise ValueError(f"k must be a whole number, 0 or more, not {k!r}")
