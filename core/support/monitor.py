"""Progress, cancellation and news of the search, without knowing who listens."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace


class Cancelled(Exception):
    """The listener asked for the work to stop."""


@dataclass(frozen=True)
class Monitor:
    """The listener's callbacks, and the stretch of the whole job that the current step fills.

    For debugging, `optimum` gets each branch and bound's judge of plans and its number of items. If it returns their
    best plan, the search fails at the step that cuts that one off.
    """

    is_cancelled: Callable[[], bool] = lambda: False
    on_progress: Callable[[float], None] = lambda fraction: None
    on_bounds: Callable[[float, float], None] = lambda value, bound: None
    start: float = 0.0
    end: float = 1.0
    optimum: Callable[[Callable[[list[int]], float], int], list[int] | None] = lambda judge, count: None

    def tick(self, fraction: float | None = None) -> None:
        """Raise `Cancelled` if asked to, and report how much of this step is done."""
        if self.is_cancelled():
            raise Cancelled
        if fraction is not None:
            self.on_progress(self._overall(fraction))

    def part(self, start: float, end: float) -> Monitor:
        """The monitor of a step that fills `start` to `end` of this one."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def share(self, index: int, count: int) -> Monitor:
        """The monitor of one of `count` equal steps."""
        return self.part(index / count, (index + 1) / count)

    def without_bounds(self) -> Monitor:
        """For side calculations, whose values would confuse the log."""
        return replace(self, on_bounds=lambda value, bound: None)

    def converting(self, true: Callable[[float], float]) -> Monitor:
        """For a search whose values and bounds are on other terms than the listener's."""
        return replace(self, on_bounds=lambda value, bound: self.on_bounds(true(value), true(bound)))

    def without_progress(self) -> Monitor:
        """For steps that repeat, or run in other threads."""
        return replace(self, on_progress=lambda fraction: None)

    def while_time(self, seconds_left: Callable[[], float]) -> Monitor:
        """Also cancelled once none are left. Whoever asks for that must catch it."""
        return replace(self, is_cancelled=lambda: not seconds_left() or self.is_cancelled())

    def blocks(self, count: int, size: int = 50_000) -> Iterator[slice]:
        """Cut `range(count)` into slices, with a tick before each."""
        for first in range(0, count, size):
            self.tick(first / count)
            yield slice(first, min(first + size, count))

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)


SILENT = Monitor()
