"""The tightest tolls, from the linear programme of directed cuts, for networks that shrink to a few thousand links.

    maximise    sum over terminals of prize(t) z(t)
    subject to  z(t) <= sum of x over the entries of any cut between the root and t
                in each disaster, sum of x over a hub's entries <= y(its item)
                sum of cost times y <= budget

Cuts are added as maximum flows find them. They leave out the entries that lie on no route within the budget.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...search import highs
from ...support.arrays import Array, indices, offsets
from ...support.monitor import Monitor
from . import tuning
from .terminals import Terminals
from .works import Level, Works

_UNITS = 200_000  # scipy's flows are 32-bit integers, and this is a flow of 1
_SOURCE, _SINK = 0, 1


class Solved(NamedTuple):
    """The programme's solution, and from its dual each entry's toll and what each terminal pays."""

    x: Array
    y: Array
    z: Array
    tolls: Array
    paid: Array


class FlowNetwork:
    """For each terminal a copy of the vertices that it can use, all side by side between one source and one sink.

    `is_in_reach` marks the terminals that the budget can reach at all. `is_whole` is false if the arcs were too many.
    """

    def __init__(
        self, works: Works, terminals: Terminals, costs: Array, budget: float, most_arcs: int, monitor: Monitor
    ) -> None:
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
                place = np.where(used == level.root, _SOURCE, self._size + np.arange(len(used)))[place]
                entry = np.append(first_entry + level.entries[enters], np.full(leaves.sum(), -1))
                parts.append((*place[:-1].reshape(2, -1), entry, np.full(len(entry), number)))
                self._ends[number], self._size, arcs = place[-1], self._size + len(used), arcs + len(entry)
                if arcs > most_arcs:
                    return
        self._tail, self._head, self._entry, self._terminal = map(np.concatenate, zip(*parts))
        self.is_in_reach, self.is_whole, self.arc_count = self._ends >= 0, True, arcs

    def violated(self, x: Array, z: Array) -> list[tuple[int, Array]]:
        """Pairs of a terminal and the entries of a cut: the one nearest the root, and the one nearest the terminal."""
        wanted = np.flatnonzero(self.is_in_reach & (z > tuning.VIOLATION))
        arcs = np.flatnonzero(z[self._terminal] > tuning.VIOLATION)
        tail, head, entry, terminal = (own[arcs] for own in (self._tail, self._head, self._entry, self._terminal))
        # One more unit on every entry makes the cut with the fewest entries the least.
        amounts = np.append(np.where(entry < 0, 2 * _UNITS, x[entry] * _UNITS + 1), z[wanted] * _UNITS)
        ends = np.append(tail, self._ends[wanted]), np.append(head, np.full(len(wanted), _SINK))
        capacity = sparse.csr_matrix((amounts.astype(np.int32), ends), shape=(self._size, self._size))
        found = csgraph.maximum_flow(capacity, _SOURCE, _SINK)
        left = (capacity - (found.flow if hasattr(found, "flow") else found.residual)) > 0
        cuts = []
        for matrix, start in ((left, _SOURCE), (left.T.tocsr(), _SINK)):
            is_beyond = np.full(self._size, start == _SOURCE)
            is_beyond[csgraph.breadth_first_order(matrix, start, return_predecessors=False)] = start != _SOURCE
            crossing = np.flatnonzero(~is_beyond[tail] & is_beyond[head] & is_beyond[self._ends[terminal]])
            crossing = crossing[np.argsort(terminal[crossing], kind="stable")]
            passing = np.bincount(terminal[crossing], np.append(x, np.inf)[entry[crossing]], len(z))
            starts = offsets(np.bincount(terminal[crossing], minlength=len(z)))
            short = wanted[is_beyond[self._ends[wanted]] & (passing[wanted] < z[wanted] - tuning.VIOLATION)]
            cuts += [(own, entry[crossing[starts[own] : starts[own + 1]]]) for own in short.tolist()]
        return cuts


class CutProgramme:
    """Its variables are x by disaster and entry, y by item and z by terminal."""

    def __init__(self, works: Works, prizes: Array, flows: FlowNetwork, costs: Array, budget: float) -> None:
        disasters = np.arange(len(works.weights))[:, None]
        entry_hub = (disasters * len(works.hub_item) + works.entry_hub).ravel()
        hub_item = np.tile(works.hub_item, len(disasters))
        self._flows, entries, hubs = flows, len(entry_hub), len(hub_item)
        self.prizes, self._splits = prizes * flows.is_in_reach, [entries, entries + len(costs)]
        unit = budget or 1.0
        self._objective = np.append(np.zeros(self._splits[1]), -self.prizes)
        rows = np.concatenate((entry_hub, np.arange(hubs), np.full(len(costs), hubs)))
        columns = np.concatenate((np.arange(entries), entries + hub_item, entries + np.arange(len(costs))))
        factors = np.concatenate((np.ones(entries), -np.ones(hubs), np.minimum(costs / unit, 2.0)))
        self._fixed = sparse.csr_matrix((factors, (rows, columns)), shape=(hubs + 1, len(self._objective)))
        self._limits, self._cuts = np.append(np.zeros(hubs), budget / unit), self._fixed[:0]
        self._idle, self._known, self.work = np.zeros(0), set[tuple[int, bytes]](), 0
        self._entry_item = hub_item[entry_hub]

    def inherit(self, earlier: CutProgramme, origin: Array) -> None:
        """A terminal's active cuts also hold for its parts, in which no more roads stand."""
        cuts, first = earlier._cuts[np.flatnonzero(earlier._idle < tuning.IDLE_ROUNDS)], self._splits[1]
        parts = sparse.csr_matrix((np.ones(len(origin)), (origin, np.arange(len(origin)))))
        row, part = (cuts[:, first:] @ parts).nonzero()
        own = sparse.csr_matrix((np.ones(len(row)), (np.arange(len(row)), part)), shape=(len(row), len(origin)))
        self._cuts, self._idle = sparse.hstack((cuts[row][:, :first], own), format="csr"), np.zeros(len(row))
        self.work = earlier.work + 2000 * len(origin)

    def add_cuts(self, x: Array, z: Array) -> int:
        """Those that the solution violates. Returns how many."""
        resting = np.flatnonzero(self._idle >= tuning.IDLE_ROUNDS)
        values = np.concatenate((x, np.zeros(self._splits[1] - len(x)), z))
        woken = resting[self._cuts[resting] @ values > tuning.VIOLATION]
        self._idle[woken] = 0
        found = {(terminal, entries.tobytes()): entries for terminal, entries in self._flows.violated(x, z)}
        new = [np.append(entries, self._splits[1] + key[0]) for key, entries in found.items() if key not in self._known]
        self._known.update(found)
        self.work += self._flows.arc_count + 5000
        if new:
            columns, starts = np.concatenate(new), offsets(indices([len(own) for own in new]))
            factors = np.where(columns < len(x), -1.0, 1.0)
            rows = sparse.csr_matrix((factors, columns, starts), (len(new), len(self._objective)))
            self._cuts = sparse.vstack((self._cuts, rows), format="csr")
            self._idle = np.append(self._idle, np.zeros(len(new)))
        return len(new) + len(woken)

    def relax(self, opened: list[int], free: Array, seconds: float) -> Solved | None:
        """None if this scipy gives no prices, or the seconds do not suffice."""
        active, matrix, limits, columns, values = self._restricted(opened, free)
        programme = highs.Programme(self._objective[columns], matrix, limits, self.prizes.sum())
        found, fixed = highs.relax(programme, time_limit=seconds), len(self._limits)
        if found is None:
            return None
        self.work += 10 * matrix.nnz
        prices, values[columns] = found.prices[fixed:], found.x
        self._idle[active] = np.where((limits - matrix @ found.x)[fixed:] > tuning.VIOLATION, self._idle[active] + 1, 0)
        tolls, _, paid = np.split(np.abs(self._cuts[active].T @ prices), self._splits)
        x, y, z = np.split(values.clip(0, 1), self._splits)
        return Solved(x, y, z, tolls, paid)

    def _restricted(self, opened: list[int], free: Array) -> tuple[Array, sparse.csr_matrix, Array, Array, Array]:
        """The active cuts; the rows and limits over the columns that can vary; those; and the values of the others."""
        active, values = np.flatnonzero(self._idle < tuning.IDLE_ROUNDS), np.zeros(len(self._objective))
        values[self._splits[0] + indices(opened)] = 1.0
        matrix = sparse.vstack((self._fixed, self._cuts[active]), format="csr")
        limits = np.append(self._limits, np.zeros(len(active))) - matrix @ values
        is_cut = np.bincount(self._cuts[active].indices, minlength=len(values))[: self._splits[0]] > 0
        entries = np.flatnonzero(is_cut & np.isin(self._entry_item, np.append(opened, free)))
        items = self._splits[0] + np.intersect1d(free, self._entry_item[entries])
        columns = np.concatenate((entries, items, np.arange(self._splits[1], len(values))))
        return active, matrix[:, columns], np.maximum(limits, 0.0), columns, values
