"""Cuts between the root and each terminal. They leave out the entries that lie on no route within the budget."""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array, indices
from ....support.monitor import Monitor
from .. import tuning
from ..cuts import SOURCE, Copies, Solved, Terminals, violated_cuts
from .works import Level, Works


class FlowNetwork:
    """For each terminal a copy of the vertices that it can use, all side by side between one source and one sink.

    `is_in_reach` marks the terminals that the budget can reach at all. `is_whole` is false if the arcs were too many.
    """

    def __init__(self, works: Works, terminals: Terminals, costs: Array, budget: float, monitor: Monitor) -> None:
        hub_costs = np.where(costs[works.hub_item] <= budget, works.hub_costs(costs), np.inf)
        parts, self._size, arcs, at = [(indices(),) * 4], 2, 0, None
        self._ends, self.is_whole = np.full(len(terminals.node), -1), False
        for number in np.lexsort((terminals.low, terminals.scenario)).tolist():
            monitor.tick()
            if at != (terminals.scenario[number], terminals.low[number]):
                at = terminals.scenario[number], terminals.low[number]
                level, first_entry = Level(works, *at), terminals.scenario[number] * len(works.entry_hub)
                from_root = level.routes(hub_costs, level.root, budget)[0]
            end = level.part_of[terminals.node[number]]
            if np.isfinite(from_root[end]):
                to_end = level.routes(hub_costs, end, budget)[0]
                enters = (from_root[level.part] + to_end[level.hub] <= budget) & (level.part != end)
                leaves = (from_root[level.hub] + to_end[level.part] <= budget) & (level.part != level.root)
                tail = np.append(level.part[enters], level.hub[leaves])
                head = np.append(level.hub[enters], level.part[leaves])
                used, place = np.unique(np.concatenate((tail, head, [end])), return_inverse=True)
                place = np.where(used == level.root, SOURCE, self._size + np.arange(len(used)))[place]
                entry = np.append(first_entry + level.entries[enters], np.full(leaves.sum(), -1))
                parts.append((*place[:-1].reshape(2, -1), entry, np.full(len(entry), number)))
                self._ends[number], self._size, arcs = place[-1], self._size + len(used), arcs + len(entry)
                if arcs > tuning.MOST_ARCS:
                    return
        self._arcs = Copies(*map(np.concatenate, zip(*parts)))
        self.is_in_reach, self.is_whole, self.arc_count = self._ends >= 0, True, arcs

    def violated(self, solved: Solved) -> list[tuple[int, Array]]:
        return violated_cuts(self._arcs, self._size, self._ends, solved.x, solved.z)
