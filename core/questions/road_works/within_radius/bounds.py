"""What the search needs for its bounds within a radius. A terminal's node is one of the streets' homes."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....support.arrays import Array, indices, ranges
from ....support.monitor import Monitor
from .. import tuning
from ..cuts import CutProgramme, Terminals
from .ascent import Ascent
from .corridors import WithinRadius
from .flows import FittingRoutes
from .labels import chances


class WithinRadiusBounds:
    def __init__(self, planner: WithinRadius, monitor: Monitor) -> None:
        self._planner, self._streets, self._monitor = planner, planner.streets, monitor
        self._ascent = Ascent(planner.streets)

    @property
    def work(self) -> int:
        return self._ascent.work

    def terminals(self, gain: float) -> Terminals:
        """Each home's prize is cut at levels of survival, into pieces of about equal size."""
        homes, weights, parts = self._streets.homes, self._streets.weights, []
        prizes = (homes.most - homes.least) * homes.demand[:, None] * weights
        least_prize = max(gain / tuning.PIECES, prizes.sum() / tuning.MOST_FIRST_TERMINALS)
        for scenario, (low, high, prize) in enumerate(zip(homes.least.T, homes.most.T, prizes.T)):
            levels, count = np.unique(self._streets.steps.survival[:, scenario]), indices(np.ceil(prize / least_prize))
            home, piece = np.arange(len(count)).repeat(count), ranges(0 * count, count)
            even = low[home] + (high - low)[home] * piece / count[home]
            start = np.maximum(np.append(0.0, levels)[np.searchsorted(levels, even, side="right")], low[home])
            end = np.where(piece == count[home] - 1, high[home], np.roll(start, -1))
            prize = weights[scenario] * homes.demand[home] * (end - start)
            parts.append((np.full(len(home), scenario), home, start, end, prize))
        found = Terminals(*map(np.concatenate, zip(*parts)))
        return found.take(found.prize > 0)

    def left_by(self, terminals: Terminals, plan: list[int]) -> tuple[Array, Array]:
        scenario, home, low, high, prize = terminals
        chance = np.clip(chances(self._planner.standing(plan))[home, scenario], low, high)
        return chance, prize * (high - chance) / (high - low)

    def programme(self, terminals: Terminals, budget: float) -> CutProgramme | None:
        costs, items = self._planner.costs, np.arange(len(self._planner.costs))
        if len(terminals.node) > min(tuning.MOST_TERMINALS, tuning.MOST_CELLS / len(self._streets.steps.tail)):
            return None
        flows = FittingRoutes(self._streets, terminals, np.append(costs <= budget, False), self._monitor)
        return CutProgramme(items, items, terminals.prize, flows, costs, budget) if flows.is_whole else None

    def tolls(self, terminals: Terminals, costs: Array, rate: float, tick: Callable[[], None]) -> tuple[Array, float]:
        return self._ascent.tolls(terminals, np.minimum(costs * rate, 2 * terminals.prize.sum()), tick)
