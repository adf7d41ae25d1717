"""Cuts that every route within the radius must pass, from the root to a terminal.

A plain cut of the arcs that lie on some such route is one. Others are jump cuts (Dahl, Foldnes and Gouveia 2004): if
some arcs alone bring no route that fits, any that does must pass a further arc by which it gets ahead of them.
"""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array, indices
from ....support.monitor import Monitor
from .. import tuning
from ..cuts import SOURCE, Copies, Solved, Terminals, least_cuts, violated_among
from .streets import ROOT, Graph, Streets


class FittingRoutes:
    """For each terminal a copy of the arcs that its shortest route may use, whatever the plan. Entries are items.

    `is_whole` is false if the arcs were too many.
    """

    def __init__(self, streets: Streets, terminals: Terminals, is_affordable: Array, monitor: Monitor) -> None:
        steps, homes, self.is_whole = streets.steps, streets.homes, False
        parts, self._ends, self._size, self.arc_count = [(indices(),) * 7], np.full(len(terminals.node), -1), 2, 0
        for number, (scenario, home, low) in enumerate(zip(*(own.tolist() for own in terminals[:3]))):
            monitor.tick()
            node, limit, stands = homes.node[home], homes.limit[home], steps.survival[:, scenario] > low
            lengths = [np.where(own, steps.length, np.inf) for own in (stands | is_affordable[steps.item], stands)]
            since, freely_since = (streets.forward.lengths(own, ROOT, limit) for own in lengths)
            until, freely_until = (streets.backward.lengths(own, node, limit) for own in lengths)
            at_head, from_tail = since[steps.tail] + lengths[0], lengths[0] + until[steps.head]
            # No shortest route takes longer to a node, or from one, than the standing roads do.
            is_useful = (at_head <= freely_since[steps.head]) & (from_tail <= freely_until[steps.tail])
            own = np.flatnonzero(is_useful & (at_head + until[steps.head] <= limit) & (steps.tail != node))
            if len(own):
                used, place = np.unique(np.concatenate((steps.tail[own], steps.head[own], [node])), return_inverse=True)
                place = np.where(used == ROOT, SOURCE, self._size + np.arange(len(used)))[place]
                ends, entry = place[:-1].reshape(2, -1), np.where(stands[own], -1, steps.item[own])
                spare = limit - steps.length[own] - np.array([until[steps.head[own]], since[steps.tail[own]]])
                parts.append((*ends, entry, np.full(len(own), number), steps.length[own], *spare))
                self._ends[number], self._size, self.arc_count = (
                    place[-1],
                    self._size + len(used),
                    self.arc_count + len(own),
                )
            if self.arc_count > tuning.MOST_ARCS:
                return
        *arcs, self._length, self._most_before, self._most_after = map(np.concatenate, zip(*parts))
        self._arcs, self._limit, self.is_whole = Copies(*arcs), homes.limit[terminals.node], True
        self._forward, self._backward = (Graph(self._size, *arcs[:2][::way]) for way in (1, -1))
        self.is_in_reach = self._ends >= 0

    def violated(self, solved: Solved) -> list[tuple[int, Array]]:
        arcs, y, z = self._arcs, solved.y, solved.z
        is_wanted = z[arcs.terminal] > tuning.VIOLATION
        is_used = is_wanted & (np.append(y, 1.0)[arcs.entry] > tuning.VIOLATION)
        since, until = self._along(is_used)
        # Few routes fit over the items that the solution uses, so their cuts are lighter than those of all routes.
        fits = np.flatnonzero(since[arcs.tail] + self._length + until[arcs.head] <= self._limit[arcs.terminal])
        fits = fits[is_used[fits]]
        without = [is_wanted & ~own for own in least_cuts(arcs, self._size, self._ends, y, z)] + [
            is_used.copy(),
            is_used.copy(),
        ]
        for rest, crosses in zip(
            without[2:], least_cuts(Copies(*(own[fits] for own in arcs)), self._size, self._ends, y, z)
        ):
            rest[fits[crosses]] = False
        cuts = (
            cut for rest in without for own in self._jumps(rest, is_wanted) for cut in violated_among(arcs, own, y, z)
        )
        return [(terminal, np.unique(items)) for terminal, items in cuts]

    def _along(self, is_open: Array) -> tuple[Array, Array]:
        """By vertex, the lengths from the root and to its terminal over the open arcs."""
        length, limit = np.where(is_open, self._length, np.inf), self._limit.max()
        ends = self._ends[self.is_in_reach]
        return self._forward.lengths(length, SOURCE, limit), self._backward.lengths(length, ends, limit)

    def _jumps(self, is_open: Array, is_wanted: Array) -> list[Array]:
        """Marks the cuts at the root's side of the open arcs, and at the terminal's, where those bring no route."""
        arcs, (since, until) = self._arcs, self._along(is_open)
        is_short = is_wanted & (since[self._ends] > self._limit)[arcs.terminal]
        return [
            is_short & (since[arcs.tail] + self._length < since[arcs.head]) & (since[arcs.tail] <= self._most_before),
            is_short & (self._length + until[arcs.head] < until[arcs.tail]) & (until[arcs.head] <= self._most_after),
        ]
