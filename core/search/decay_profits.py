"""What sites would add with decay, where demand counts 1 - d / R, with d its shortest standing route to a facility.

    maximise  sum over demand i of  w(i) * integral over severities s of  max over open j of (1 - d_s(i, j) / R)

Between two reliabilities of its routes nothing changes for a demand. Each such band of severities is a client of
maximum k-facility location. Without failures and with a large R, that is the p-median (Hakimi 1964).

A band counts each way that stands at its lower end. So where a band holds several reliabilities, a profit is too
high, and a bound on the profits is still a true one.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..instance import Instance
from ..network import Problem
from ..routes.pareto import WayFinder, Ways, client_weights
from ..routes.rounding import rounded_up
from ..support.arrays import Array, offsets, packed, ranges, run_starts
from ..support.monitor import Monitor
from .cover_profits import EXACT, Column
from .kfacility.profits import Profits

_COMMON_LEVELS = 16  # for clusters, whose ways are not known beforehand


class Bands:
    """Each client's severities from 0, cut at some of the `levels`. `keys` are sorted pairs of client and level.

    Profits are in the unit of demand times that of the radius, which keeps whole numbers whole.
    """

    def __init__(self, problem: Problem, levels: Array, keys: Array, existing: Ways) -> None:
        self._levels, self._keys, self._radius = levels, keys, problem.radius or 1.0
        client, top = keys >> 32, levels[keys & (2**32 - 1)]
        self._weight = client_weights(problem)[client] * (top - np.where(run_starts(client), 0.0, np.roll(top, 1)))
        self._covered = np.zeros(len(keys))
        _, band, nearness = self._spread(existing)
        self._covered[band] = nearness
        self.count, self.base = len(keys), float((self._covered * self._weight).sum())
        self.top = (self._radius - self._covered) * self._weight

    def spans(self, ways: Ways) -> tuple[Array, Array]:
        """The first band in which each way is its site's shortest, and in how many."""
        rank = np.searchsorted(self._levels, ways.reliability)
        end = np.searchsorted(self._keys, packed(ways.client, rank, 32)) + 1
        first, is_shortest = np.roll(end, 1), run_starts(ways.site, ways.client)
        first[is_shortest] = np.searchsorted(self._keys, ways.client[is_shortest] << 32)
        return first, end - first

    def profits(self, ways: Ways, site_count: int, monitor: Monitor) -> Profits:
        site, band, nearness = self._spread(ways)
        profit = (nearness - self._covered[band]) * self._weight[band]
        kept = np.flatnonzero(profit > 0)
        starts = offsets(np.bincount(site[kept], minlength=site_count))
        return Profits(starts, band[kept].astype(np.int32), profit[kept], self.count, monitor.tick)

    def _spread(self, ways: Ways) -> tuple[Array, Array, Array]:
        first, count = self.spans(ways)
        return ways.site.repeat(count), ranges(first, count), (self._radius - ways.length).repeat(count)


def whole_matrix(
    problem: Problem, nodes: Array, most_entries: float, memory_limit: float, monitor: Monitor
) -> tuple[Profits, float, bool]:
    """The profits, the value of the existing facilities, and whether bands had to be merged to keep to the entries."""
    ways = WayFinder(problem, nodes, backwards=len(problem.clients) < len(nodes)).of_each(memory_limit, monitor)
    existing = WayFinder(problem, problem.existing).of_all(monitor)
    both = Ways.joined([ways, existing])
    levels, rank = np.unique(both.reliability, return_inverse=True)
    keys, step = np.unique(packed(both.client, rank, 32)), 1
    from_top = np.searchsorted(keys >> 32, keys >> 32, side="right") - 1 - np.arange(len(keys))
    while True:
        monitor.tick()
        bands = Bands(problem, levels, keys[from_top % step == 0], existing)
        entries = int(bands.spans(ways)[1].sum())
        if entries <= most_entries or step > from_top.max(initial=0):
            return bands.profits(ways, len(nodes), monitor), bands.base, bands.count < len(keys)
        step = int(np.ceil(step * max(entries / most_entries, 1.3)))


class DecayProfits:
    """The columns of clusters, as `CoverProfits` gives them. `is_rounded` says that survival was rounded up."""

    can_narrow = is_covering = False

    def __init__(self, instance: Instance, nodes: Array, monitor: Monitor) -> None:
        problem = instance.problem
        self.problem, self.nodes, self._unit = problem, nodes, problem.radius or 1.0
        survivals = [scenario.survival for scenario in problem.scenarios]
        levels = np.setdiff1d(np.concatenate([*survivals, [1.0]]), [0.0])
        self.is_rounded = len(levels) > _COMMON_LEVELS
        if self.is_rounded:
            levels = np.unique(levels[np.linspace(0, len(levels) - 1, _COMMON_LEVELS + 1)[1:].round().astype(int)])
            survivals = [rounded_up(survival, levels) for survival in survivals]
        clients = np.arange(len(problem.scenarios) * len(problem.clients))
        keys = packed(clients[:, None], np.arange(len(levels)), 32).ravel()
        self._bands = Bands(problem, levels, keys, WayFinder(problem, problem.existing, survivals).of_all(monitor))
        self._finder = WayFinder(problem, nodes, survivals)
        self.base, self.top = self._bands.base / self._unit, self._bands.top / self._unit
        self.client_count = self._bands.count

    def columns(self, groups: Sequence[Array], levels: int, monitor: Monitor) -> list[Column]:
        columns = []
        for block in monitor.blocks(len(groups), 128):
            ways = self._finder.of_groups(groups[block], monitor.without_progress())
            profits = self._bands.profits(ways, block.stop - block.start, monitor)
            found = map(profits.column, range(profits.site_count))
            columns += [(clients.copy(), values / self._unit) for clients, values in found]
        return columns

    def narrowed(self, wider: Sequence[Column], groups: Sequence[Array], monitor: Monitor) -> list[Column]:
        return list(wider)

    def learn_levels(self, sites: Array, monitor: Monitor) -> None:
        """They are fixed."""

    def levels_for(self, excess: float) -> int:
        return EXACT
