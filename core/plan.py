"""What a solver is allowed to spend, and what it returns."""

from __future__ import annotations

import time
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, TypeVar

from .tolerances import ROUNDING, allowance, is_closed

DEFAULT_GAP = 0.01
DIALOG_GAP = 0.1
"""Up to this gap, a small problem is proven outright."""
DEFAULT_TIME_LIMIT = 60.0
DEFAULT_MEMORY_LIMIT = 4096.0
DEFAULT_SPACING = 500.0
"""Metres between a facility and its alternatives."""
DEFAULT_LEAST_LENGTH = 50.0


AnyPlan = TypeVar("AnyPlan", bound="Plan")


class Status(Enum):
    """Why a search ended."""

    OPTIMAL = "optimal"
    GAP = "the accepted gap was reached"
    TIME = "the time limit was reached"
    MEMORY = "the memory limit was reached"
    ROUNDED = "the bound rests on survival rounded up"
    NO_SOLVER = "this scipy has no milp"


@dataclass(frozen=True)
class Limits:
    """When a search stops: `gap` in percent, `time_limit` in seconds.

    A step that cannot be cancelled may take `longest_step` seconds. A search over clusters, which has no greedy plan
    to start from, goes on whatever the time until its plan has the `least_share` of the bound.
    With `enough`, the only question is whether a plan reaches that value. Once `running`, all steps share a `deadline`.
    """

    gap: float = DEFAULT_GAP
    time_limit: float = DEFAULT_TIME_LIMIT
    longest_step: float = 3.0
    least_share: float = 0.0
    enough: float | None = None
    deadline: float | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.gap <= 100:
            raise ValueError(f"gap is a percentage from 0 to 100, not {self.gap!r}")
        if not self.time_limit >= 0:
            raise ValueError(f"time_limit must be 0 seconds or more, not {self.time_limit!r}")

    def running(self, share: float = 1.0, seconds: float = float("inf")) -> Limits:
        """With the clock started, for a `share` of the time that is left and at most so many `seconds`."""
        seconds = min(share * self.seconds_left if share else 0.0, seconds)
        return replace(self, time_limit=seconds, deadline=time.monotonic() + seconds)

    @property
    def seconds_left(self) -> float:
        return self.time_limit if self.deadline is None else max(self.deadline - time.monotonic(), 0.0)

    @property
    def share_used(self) -> float:
        return 1 - self.seconds_left / self.time_limit if 0 < self.time_limit < float("inf") else 0.0

    def status(self, gap: float, obstacle: Status = Status.TIME) -> Status:
        """Of a search that left this gap. The `obstacle` is what kept it from going on."""
        if gap > self.gap + 200 * ROUNDING:
            return obstacle
        return Status.GAP if gap else Status.OPTIMAL

    def concluded(self, plan: AnyPlan) -> AnyPlan:
        """The plan with its status, and with its value for a bound if that is a tie."""
        bound = plan.value if is_closed(plan.value, plan.upper_bound) else plan.upper_bound
        return replace(plan, upper_bound=bound, cause=self.status(plan.gap, plan.cause))

    def after(self, started: float) -> Limits:
        """What is left since this reading of `time.monotonic`."""
        return replace(self, time_limit=max(self.time_limit - (time.monotonic() - started), 0.0))


@dataclass(frozen=True)
class Plan:
    """Sites to open, their value, and a proven limit on the value of any other choice."""

    sites: list[Any]
    value: float
    upper_bound: float
    cause: Status = field(default=Status.TIME, compare=False, repr=False)

    @property
    def status(self) -> Status:
        """Why the search ended."""
        return Status.OPTIMAL if self.optimal else self.cause

    @property
    def gap(self) -> float:
        """(bound - value) / bound, in percent."""
        return 0.0 if self.optimal else 100 * (self.upper_bound - self.value) / self.upper_bound

    @property
    def optimal(self) -> bool:
        return is_closed(self.value, self.upper_bound)


@dataclass(frozen=True)
class CostedPlan(Plan):
    """For a budget, `upper_bound` is on the value. For a target, `lower_bound` is on the cost, and the gap with it."""

    total_cost: float = 0.0
    lower_bound: float | None = None

    @property
    def gap(self) -> float:
        if self.lower_bound is None:
            return super().gap
        return 0.0 if self.optimal else 100 * (self.total_cost - self.lower_bound) / self.total_cost

    @property
    def optimal(self) -> bool:
        return super().optimal if self.lower_bound is None else self.total_cost <= allowance(self.lower_bound)


def checked_count(k: Any) -> int:
    """`k` as an int, if it is a number of facilities."""
    try:
        if k >= 0 and int(k) == k:
            return int(k)
    except (TypeError, OverflowError):
        pass
    raise ValueError(f"k must be a whole number, 0 or more, not {k!r}")
