"""A bound for networks of any size, by dual ascent on jump cuts.

A search spreads back from a terminal over the roads that stand. As the terminal pays, each item by which a route that
fits could get ahead of that search takes its toll, and opens once it is full. So each such route passes tolls of at
least what was paid. Routes at different severities need not form one tree, so tolls are on whole items.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable

import numpy as np

from ....support.arrays import Array, offsets
from ..cuts import Terminals
from .streets import Streets


class Ascent:
    """`work` counts its steps."""

    def __init__(self, streets: Streets) -> None:
        self._streets, self.work, self._arriving = streets, 0, []
        steps = streets.steps.take(np.argsort(streets.steps.head, kind="stable"))
        starts = offsets(np.bincount(steps.head, minlength=streets.size)).tolist()
        for survival in steps.survival.T:
            columns = steps.tail, steps.length, streets.soonest[steps.tail], survival, steps.item
            arcs = list(zip(*(own.tolist() for own in columns)))
            self._arriving.append([arcs[low:high] for low, high in zip(starts, starts[1:])])

    def tolls(self, terminals: Terminals, most: Array, tick: Callable[[], None]) -> tuple[Array, float]:
        """By item, up to its `most`; and the unpaid prizes. Terminals pay in order."""
        homes, room, unpaid = self._streets.homes, [*most.tolist(), math.inf], 0.0
        at, freely = None, list[float]()
        for scenario, home, low, _, prize in zip(*(own.tolist() for own in terminals)):
            tick()
            if at != (scenario, low):
                at, freely = (scenario, low), self._streets.on_standing_roads(scenario, low).tolist()
                self.work += len(freely)
            start = int(homes.node[home]), float(homes.limit[home])
            unpaid += prize - self._pay(self._arriving[scenario], *start, low, prize, freely, room)
        return most - np.array(room[:-1]), unpaid

    def _pay(
        self, arriving: list, start: int, limit: float, severity: float, prize: float, freely: list, room: list
    ) -> float:
        """`freely` is each node's length from the root on standing roads, and `room` what each item can still take."""
        until, last_change, paid = {start: 0.0}, {start: 0.0}, 0.0
        heap, openings, waiting, since, opened = [(0.0, start)], [], {}, {}, set()  # type: ignore[var-annotated]
        while heap or (openings and openings[0][0] < prize):
            if heap:
                so_far, node = heapq.heappop(heap)
                if so_far + freely[node] <= limit:
                    prize = paid
                    break
                arcs = [(so_far, arc) for arc in arriving[node]] if so_far == until[node] else []
            else:
                paid, item = heapq.heappop(openings)
                opened.add(item)
                arcs = waiting[item]
            self.work += 20
            for so_far, arc in arcs:
                tail, length, soonest, survival, item = arc
                length += so_far
                if soonest + length > limit or length >= until.get(tail, math.inf):
                    continue
                if survival > severity or item in opened or not room[item]:
                    until[tail], last_change[tail] = length, paid
                    heapq.heappush(heap, (length, tail))
                elif item in waiting:
                    waiting[item].append((so_far, arc))
                elif item >= 0:
                    waiting[item], since[item] = [(so_far, arc)], paid
                    heapq.heappush(openings, (paid + room[item], item))
        for item, arcs in waiting.items():
            # An arc that the search has overtaken is in no cut from then on.
            ends = (
                prize if so_far + arc[1] < until.get(arc[0], math.inf) else last_change[arc[0]] for so_far, arc in arcs
            )
            room[item] = max(room[item] - (max(ends) - since[item]), 0.0)
        return prize
