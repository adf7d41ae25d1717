"""The best other places for each facility of a plan, with what each would lose (prioritizr's replacement cost).

    for facility f:  maximise over free sites s of  value(plan - f + s),  with s far enough from f and the better ones

The value of opening a whole cluster of sites bounds that of each. So each facility searches a tree of clusters, the
best bound first, and the first single site that comes up is the best.
"""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Generator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...network import Problem
from ...plan import Limits
from ...support.arrays import Array
from ...support.monitor import SILENT, Monitor
from ...tolerances import ROUNDING
from .moves import Moves, moves_of


class Alternative(NamedTuple):
    """The `facility` is a position in the plan's nodes, and the `site` one in the free sites."""

    facility: int
    rank: int
    site: int
    loss: float


class Sites(NamedTuple):
    """Each one's node, its place in metres, and perhaps its capacity."""

    node: Array
    plane: Array
    capacity: Array | None = None


@dataclass(frozen=True, eq=False)
class _Cluster:
    sites: Array
    plane: Array

    @cached_property
    def quarters(self) -> list[_Cluster]:
        return [quarter for half in self._halves() for quarter in half._halves()]

    def _halves(self) -> list[_Cluster]:
        along = self.plane[:, np.ptp(self.plane, axis=0).argmax()]
        is_low = along <= (along.min() + along.max()) / 2 if np.ptp(along) else np.arange(len(along)) % 2 == 0
        return [_Cluster(self.sites[own], self.plane[own]) for own in (is_low, ~is_low) if own.any()]


def alternatives(
    problem: Problem,
    plan: Sites,
    movable: list[int],
    free: Sites,
    spacing: float,
    count: int,
    limits: Limits,
    monitor: Monitor = SILENT,
) -> tuple[list[Alternative], list[int]]:
    """Up to `count` for each of the `movable` facilities; and the facilities whose search the time limit cut short."""
    if not len(free.node) or not movable:
        return [], []
    limits, found = limits.running(), list[Alternative]()
    moves = moves_of(problem, plan.node, free.node, plan.capacity, free.capacity, monitor.without_progress())
    root = _Cluster(np.arange(len(free.node)), free.plane)
    searches = {own: _search(moves, own, plan.plane[own], root, spacing, count, found) for own in movable}
    while searches:
        monitor.tick(max(len(found) / (count * len(movable)), limits.share_used))
        wanted = {own: next(search, None) for own, search in searches.items()}
        searches = {own: searches[own] for own, clusters in wanted.items() if clusters is not None}
        if not limits.seconds_left:
            break
        # Searching the clusters of all facilities together shares the work.
        moves.prepare({cluster: cluster.sites for clusters in wanted.values() for cluster in clusters or []})
    return sorted(found), sorted(searches)


def _search(
    moves: Moves, facility: int, place: Array, root: _Cluster, spacing: float, count: int, found: list[Alternative]
) -> Generator[list[_Cluster], None, None]:
    """Yields the clusters that it is about to bound. Of equal sites, the nearest comes first."""
    taken, order, step = [place], itertools.count(), ROUNDING * moves.total or 1.0
    queue: list[tuple[int, float, int, float, bool, _Cluster]] = []
    is_bound_loose = False

    def distance(cluster: _Cluster) -> float:
        """To its nearest site that keeps the spacing."""
        apart = np.linalg.norm(cluster.plane[:, None] - np.array(taken), axis=2)
        return float(apart[(apart >= spacing).all(axis=1), 0].min(initial=np.inf))

    def push(cluster: _Cluster, value: float, is_exact: bool) -> None:
        heapq.heappush(queue, (-round(value / step), distance(cluster), next(order), value, is_exact, cluster))

    parts = [root]
    while True:
        parts = [part for part in parts if distance(part) < np.inf]
        yield parts
        for part in parts:
            push(part, moves.bound(facility, part), moves.is_bound_exact)
        if not queue:
            return
        *_, value, is_exact, cluster = heapq.heappop(queue)
        parts, is_single = [], len(cluster.sites) == 1
        if distance(cluster) == np.inf:
            continue
        if not is_exact and (is_single or is_bound_loose):
            exact = moves.exact(facility, cluster)
            is_bound_loose |= exact < value - step
            push(cluster, exact, True)
        elif is_single:
            loss = moves.value - value
            found.append(Alternative(facility, len(taken), int(cluster.sites[0]), loss * (abs(loss) > step) + 0.0))
            taken.append(cluster.plane[0])
            if len(taken) > count:
                return
        else:
            parts = cluster.quarters
