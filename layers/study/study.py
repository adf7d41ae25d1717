"""A study in memory."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...core.support.monitor import Monitor
from ...i18n import tr
from ..network.ground import Ground
from ..reading.table import Table
from .plans import SavedPlan


class Origin(NamedTuple):
    """How the layers were prepared: the first run's `inputs` as labels and values, its `notes` and its `warnings`."""

    inputs: list[tuple[str, str]]
    notes: list[str]
    warnings: list[str]


@dataclass(frozen=True)
class Study:
    """`extents` gives those of the floods, or None without any. They are costly, so they are found only if needed.

    The `landmarks` are the places and the water of the roads' download, if it has any.
    """

    ground: Ground
    origin: Origin
    extents: Callable[[Monitor], Table | None]
    plans: list[SavedPlan] = field(default_factory=list)
    landmarks: Table | None = None

    def with_plan(self, plan: SavedPlan) -> Study:
        """It comes last, and replaces any of the same name."""
        return replace(self, plans=[*(own for own in self.plans if own.name != plan.name), plan])

    def unused_name(self) -> str:
        names = (
            tr("Plan {number}").format(number=number) for number in range(len(self.plans) + 1, 2 * len(self.plans) + 2)
        )
        return next(name for name in names if all(own.name != name for own in self.plans))
