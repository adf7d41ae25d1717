"""A plan of capacities, however it was found."""

from __future__ import annotations

from dataclasses import dataclass

from ...evaluation.coverage import Coverage
from ...support.arrays import Array
from ..cover import CurvePoint


@dataclass(frozen=True)
class CostedSolution:
    """`sites` are positions in the problem's candidates, the one that saves most first.

    `served_before` is each node's share with the existing facilities alone, and `intact` the demand that the plan
    serves while all roads stand.
    """

    sites: list[int]
    total_cost: float
    lower_bound: float
    coverage: Coverage
    curve: list[CurvePoint]
    served_before: Array
    intact: float

    @property
    def optimal(self) -> bool:
        return self.lower_bound == self.total_cost

    @property
    def gap(self) -> float:
        """(cost - bound) / cost, in percent."""
        return 0.0 if self.optimal else 100 * (self.total_cost - self.lower_bound) / self.total_cost
