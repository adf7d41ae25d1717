"""The tightest tolls, from the linear programme of directed cuts, for networks that shrink to a few thousand links.

    maximise    sum over terminals of prize(t) z(t)
    subject to  z(t) <= sum of x over the entries of any cut between the root and t
                in each disaster, sum of x over a hub's entries <= y(its item)
                sum of cost times y <= budget

An item has hubs, and a hub has entries. Cuts are added as maximum flows find them.
"""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...search import highs
from ...support.arrays import Array, indices, offsets, run_starts
from . import tuning

_UNITS = 200_000  # scipy's flows are 32-bit integers, and this is a flow of 1
SOURCE, _SINK = 0, 1


class Terminals(NamedTuple):
    """Each is the demand around a `node` in one `scenario`, over the severities from `low` to `high`.

    Its `prize` is the expected demand that it loses. None of that is won unless the node is reached at `low`.
    """

    scenario: Array
    node: Array
    low: Array
    high: Array
    prize: Array

    def take(self, rows: Array) -> Terminals:
        return Terminals(*(column[rows] for column in self))

    def cut_at(self, chance: Array, left: Array, least_prize: Array) -> tuple[Terminals, Array]:
        """Where a plan wins only up to a `chance`, and more than the `least_prize` is `left`. Also gives origins."""
        is_cut = (self.low < chance) & (chance < self.high) & (left > least_prize)
        high, prize = np.where(is_cut, chance, self.high), np.maximum(self.prize - left * is_cut, 0.0)
        parts = self._replace(high=high, prize=prize), self._replace(low=chance, prize=left).take(is_cut)
        return Terminals(*map(np.concatenate, zip(*parts))), np.append(np.arange(len(left)), np.flatnonzero(is_cut))


class Solved(NamedTuple):
    """The programme's solution, and from its dual each item's toll and what each terminal pays."""

    x: Array
    y: Array
    z: Array
    tolls: Array
    paid: Array


class Flows(Protocol):
    """`is_in_reach` marks the terminals that the budget can reach at all."""

    is_in_reach: Array
    arc_count: int

    def violated(self, solved: Solved) -> list[tuple[int, Array]]:
        """Pairs of a terminal and the entries of a cut."""


class Copies(NamedTuple):
    """The arcs that each `terminal` can use, between vertices of its own but for the SOURCE. `entry` may be -1."""

    tail: Array
    head: Array
    entry: Array
    terminal: Array


def least_cuts(arcs: Copies, size: int, ends: Array, x: Array, z: Array) -> list[Array]:
    """Marks the arcs of the cuts nearest the root, and of those nearest the `ends`, where less than z can flow."""
    wanted = np.flatnonzero((ends >= 0) & (z > tuning.VIOLATION))
    rows = np.flatnonzero(z[arcs.terminal] > tuning.VIOLATION)
    tail, head, entry, terminal = (own[rows] for own in arcs)
    # One more unit on every entry makes the cut with the fewest entries the least.
    amounts = np.append(np.where(entry < 0, 2 * _UNITS, x[entry] * _UNITS + 1), z[wanted] * _UNITS)
    pairs = np.append(tail, ends[wanted]), np.append(head, np.full(len(wanted), _SINK))
    capacity = sparse.csr_matrix((amounts.astype(np.int32), pairs), shape=(size, size))
    found = csgraph.maximum_flow(capacity, SOURCE, _SINK)
    left = (capacity - (found.flow if hasattr(found, "flow") else found.residual)) > 0
    cuts = []
    for matrix, start in ((left, SOURCE), (left.T.tocsr(), _SINK)):
        is_beyond, crosses = np.full(size, start == SOURCE), np.zeros(len(arcs.tail), dtype=bool)
        is_beyond[csgraph.breadth_first_order(matrix, start, return_predecessors=False)] = start != SOURCE
        crosses[rows] = ~is_beyond[tail] & is_beyond[head] & is_beyond[ends[terminal]]
        cuts.append(crosses)
    return cuts


def violated_among(arcs: Copies, crosses: Array, x: Array, z: Array) -> list[tuple[int, Array]]:
    """Of the cuts whose arcs are marked, one for each terminal that has any."""
    crossing = np.flatnonzero(crosses)
    crossing = crossing[np.argsort(arcs.terminal[crossing], kind="stable")]
    terminal, entry = arcs.terminal[crossing], arcs.entry[crossing]
    passing, counts = (
        np.bincount(terminal, np.append(x, np.inf)[entry], len(z)),
        np.bincount(terminal, minlength=len(z)),
    )
    starts, short = offsets(counts), np.flatnonzero((counts > 0) & (passing < z - tuning.VIOLATION))
    return [(own, entry[starts[own] : starts[own + 1]]) for own in short.tolist()]


def violated_cuts(arcs: Copies, size: int, ends: Array, x: Array, z: Array) -> list[tuple[int, Array]]:
    return [cut for crosses in least_cuts(arcs, size, ends, x, z) for cut in violated_among(arcs, crosses, x, z)]


class CutProgramme:
    """Its variables are x by entry, y by item and z by terminal. The entries of a hub follow each other."""

    def __init__(
        self, entry_hub: Array, hub_item: Array, prizes: Array, flows: Flows, costs: Array, budget: float
    ) -> None:
        self._hub_starts, self._hub_item = np.flatnonzero(run_starts(entry_hub)), hub_item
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

    def add_cuts(self, solved: Solved) -> int:
        """Those that the solution violates. Returns how many."""
        x, z = solved.x, solved.z
        resting = np.flatnonzero(self._idle >= tuning.IDLE_ROUNDS)
        values = np.concatenate((x, np.zeros(self._splits[1] - len(x)), z))
        woken = resting[self._cuts[resting] @ values > tuning.VIOLATION]
        self._idle[woken] = 0
        found = {(terminal, entries.tobytes()): entries for terminal, entries in self._flows.violated(solved)}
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
        return Solved(x, y, z, np.bincount(self._hub_item, np.maximum.reduceat(tolls, self._hub_starts), len(y)), paid)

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
