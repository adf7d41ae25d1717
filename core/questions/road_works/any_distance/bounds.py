"""What the search needs for its bounds, where any route counts."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....support.arrays import Array
from ....support.monitor import Monitor
from .. import tuning
from ..cuts import CutProgramme, Terminals
from .ascent import Ascent, item_tolls
from .corridors import AnyDistance
from .flows import FlowNetwork
from .gains import Standing
from .terminals import left_by, terminals_of


class AnyDistanceBounds:
    def __init__(self, planner: AnyDistance, monitor: Monitor) -> None:
        self._works, self._today, self._costs, self._monitor = planner.works, planner.today, planner.costs, monitor
        self._ascent = Ascent(planner.works)

    @property
    def work(self) -> int:
        return self._ascent.work

    def terminals(self, gain: float) -> Terminals:
        works = self._works
        is_tiny = works.node_count * len(np.unique(works.survival)) <= tuning.FEW_TERMINALS
        least_prize = max(gain, (works.demand.sum() - self._today.value) / 50) / tuning.PIECES
        return terminals_of(works, self._today, 0.0 if is_tiny else least_prize)

    def left_by(self, terminals: Terminals, plan: list[int]) -> tuple[Array, Array]:
        return left_by(self._works, self._today, terminals, Standing(self._works, plan, self._monitor))

    def programme(self, terminals: Terminals, budget: float) -> CutProgramme | None:
        works = self._works
        if len(terminals.node) > min(tuning.MOST_TERMINALS, tuning.MOST_CELLS / len(works.tail)):
            return None
        flows = FlowNetwork(works, terminals, self._costs, budget, self._monitor)
        disasters = np.arange(len(works.weights))[:, None]
        hubs = (disasters * len(works.hub_item) + works.entry_hub).ravel(), np.tile(works.hub_item, len(disasters))
        return CutProgramme(*hubs, terminals.prize, flows, self._costs, budget) if flows.is_whole else None

    def tolls(self, terminals: Terminals, costs: Array, rate: float, tick: Callable[[], None]) -> tuple[Array, float]:
        most = np.minimum(self._works.hub_costs(costs) * rate, 2 * terminals.prize.sum())
        tolls, unpaid = self._ascent.tolls(terminals, most, tick)
        return item_tolls(self._works, tolls), unpaid
