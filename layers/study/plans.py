"""A planner's choices, and a plan as a study keeps it. Coordinates are in the roads' CRS."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ..network.settings import Question
from ..reading.table import Table
from ..writing.from_inputs import table_of


class Spot(NamedTuple):
    """A site. Where several candidates lie at one spot, the id of its `feature` tells which."""

    x: float
    y: float
    feature: int | None = None


@dataclass(frozen=True)
class Choices:
    """Sites to `keep`, polygons to `avoid` as WKB, and rows of the roads that works must and must not take.

    With `only_kept_roads`, no others are sought.
    """

    keep: tuple[Spot, ...] = ()
    avoid: tuple[bytes, ...] = ()
    keep_roads: tuple[int, ...] = ()
    veto_roads: tuple[int, ...] = ()
    only_kept_roads: bool = False

    def avoided(self, crs: QgsCoordinateReferenceSystem) -> Table:
        return table_of("AVOID", crs, QgsWkbTypes.Type.MultiPolygon, list(self.avoid))


@dataclass(frozen=True)
class SavedPlan:
    """The `sites` and `works` that answered a question, with their `value` and its `proof`."""

    name: str
    question: Question
    choices: Choices
    sites: tuple[Spot, ...]
    works: tuple[int, ...] | None
    value: float
    proof: dict[str, Any] = field(default_factory=dict)

    @property
    def as_it_stands(self) -> tuple[Question, Choices]:
        """What to ask to have this very plan evaluated."""
        k = 0 if self.question.k is not None or self.question.chooses_sites else None
        choices = Choices(self.sites, (), self.works or (), self.choices.veto_roads, only_kept_roads=True)
        return replace(self.question, k=k, target=None, budget=None), choices

    @property
    def is_evaluated(self) -> bool:
        """One that was just edited is not."""
        return not math.isnan(self.value)

    def is_worth(self, value: float) -> bool:
        return math.isclose(self.value, value, rel_tol=1e-6)
