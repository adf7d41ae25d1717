"""What given facilities are worth with decay, exactly."""

from __future__ import annotations

import numpy as np

from ..network import Problem
from ..routes.pareto import WayFinder, Ways, client_weights, weaker
from ..support.arrays import Array, least_in_group, packed, run_starts
from ..support.monitor import Monitor
from ..tolerances import denoised

_AT_A_TIME = 16  # facilities, which share the overhead of a search


class Nearest:
    """The `ways` of a growing plan that are the shortest at some severity."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._weight, self.ways = problem, client_weights(problem), Ways.joined([])

    def gain(self, new: Ways) -> float:
        return self._merged(new)[0]

    def add(self, new: Ways) -> float:
        """Returns the gain."""
        gain, merged, is_rival = self._merged(new)
        self.ways = Ways.joined([self.ways.take(~is_rival), merged])
        return gain

    @property
    def share(self) -> Array:
        """For each way, the expected share of its client that it earns."""
        return _shares(self._problem, self.ways)

    def main_facility(self, problem: Problem) -> Array:
        """For each of the problem's clients, the one that earns most from it, or -1."""
        scenario, client = np.divmod(self.ways.client, max(len(problem.clients), 1))
        pairs, pair = np.unique(packed(client, self.ways.site, 32), return_inverse=True)
        best = pairs[least_in_group(-np.bincount(pair, self.share * problem.weights[scenario]), pairs >> 32)]
        facility = np.full(len(problem.clients), -1)
        facility[best >> 32] = best & (2**32 - 1)
        return facility

    def _merged(self, new: Ways) -> tuple[float, Ways, Array]:
        is_rival = (np.bincount(new.client, minlength=len(self._weight)) > 0)[self.ways.client]
        rivals = self.ways.take(is_rival)
        merged = _unbeaten(Ways.joined([rivals, new]))
        before, after = ((_shares(self._problem, own) * self._weight[own.client]).sum() for own in (rivals, merged))
        return float(denoised(after - before, after)), merged, is_rival


def nearness(problem: Problem, nodes: Array, monitor: Monitor) -> tuple[Nearest, Array]:
    """With what each facility gains over those before it."""
    finder, nearest, gains = WayFinder(problem, nodes), Nearest(problem), np.zeros(len(nodes))
    for block in monitor.blocks(len(nodes), _AT_A_TIME):
        found = finder.of_groups(list(np.arange(block.start, block.stop)[:, None]), monitor.without_progress())
        found = found._replace(site=found.site + block.start)
        for site in range(block.start, block.stop):
            monitor.tick()
            gains[site] = nearest.add(found.take(slice(*np.searchsorted(found.site, [site, site + 1]))))
    return nearest, gains


def joint_value(problem: Problem, nodes: Array, monitor: Monitor) -> float:
    ways = WayFinder(problem, nodes).of_all(monitor)
    return float((_shares(problem, ways) * client_weights(problem)[ways.client]).sum())


def _shares(problem: Problem, ways: Ways) -> Array:
    return problem.worth(ways.length) * (ways.reliability - weaker(ways.reliability, ways.client))


def _unbeaten(ways: Ways) -> Ways:
    """Of equal ways, the earlier stays."""
    ways = ways.take(np.lexsort((-ways.reliability, ways.length, ways.client)))
    rank = np.unique(ways.reliability, return_inverse=True)[1]
    return ways.take(run_starts(np.maximum.accumulate(packed(ways.client, rank, 31))))
