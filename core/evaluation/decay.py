"""What given facilities are worth with decay, exactly."""

from __future__ import annotations

import numpy as np

from ..network import Problem
from ..routes.pareto import ParetoSearch, Paths, client_weights, weaker
from ..support.arrays import Array, least_in_group, packed, run_starts
from ..support.monitor import Monitor
from ..tolerances import denoised

_AT_A_TIME = 16  # facilities, which share the overhead of a search


class Nearest:
    """The `paths` of a growing plan that are the shortest at some severity."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._weight, self.paths = problem, client_weights(problem), Paths.joined([])

    def gain(self, new: Paths) -> float:
        return self._merged(new)[0]

    def add(self, new: Paths) -> float:
        """Returns the gain."""
        gain, merged, is_rival = self._merged(new)
        self.paths = Paths.joined([self.paths.take(~is_rival), merged])
        return gain

    @property
    def share(self) -> Array:
        """For each path, the expected share of its client that it earns."""
        return _shares(self._problem, self.paths)

    def main_facility(self, problem: Problem) -> Array:
        """For each of the problem's clients, the one that earns most from it, or -1."""
        scenario, client = np.divmod(self.paths.client, max(len(problem.clients), 1))
        pairs, pair = np.unique(packed(client, self.paths.site, 32), return_inverse=True)
        best = pairs[least_in_group(-np.bincount(pair, self.share * problem.weights[scenario]), pairs >> 32)]
        facility = np.full(len(problem.clients), -1)
        facility[best >> 32] = best & (2**32 - 1)
        return facility

    def _merged(self, new: Paths) -> tuple[float, Paths, Array]:
        is_rival = (np.bincount(new.client, minlength=len(self._weight)) > 0)[self.paths.client]
        rivals = self.paths.take(is_rival)
        merged = _unbeaten(Paths.joined([rivals, new]))
        before, after = ((_shares(self._problem, own) * self._weight[own.client]).sum() for own in (rivals, merged))
        return float(denoised(after - before, after)), merged, is_rival


def nearness(problem: Problem, nodes: Array, monitor: Monitor) -> tuple[Nearest, Array]:
    """With what each facility gains over those before it."""
    search, nearest, gains = ParetoSearch(problem, nodes), Nearest(problem), np.zeros(len(nodes))
    for block in monitor.blocks(len(nodes), _AT_A_TIME):
        found = search.of_groups(list(np.arange(block.start, block.stop)[:, None]), monitor.without_progress())
        found = found._replace(site=found.site + block.start)
        for site in range(block.start, block.stop):
            monitor.tick()
            gains[site] = nearest.add(found.take(slice(*np.searchsorted(found.site, [site, site + 1]))))
    return nearest, gains


def joint_value(problem: Problem, nodes: Array, monitor: Monitor) -> float:
    paths = ParetoSearch(problem, nodes).of_all(monitor)
    return float((_shares(problem, paths) * client_weights(problem)[paths.client]).sum())


def _shares(problem: Problem, paths: Paths) -> Array:
    return problem.worth(paths.length) * (paths.reliability - weaker(paths.reliability, paths.client))


def _unbeaten(paths: Paths) -> Paths:
    """Of equal paths, the earlier stays."""
    paths = paths.take(np.lexsort((-paths.reliability, paths.length, paths.client)))
    rank = np.unique(paths.reliability, return_inverse=True)[1]
    return paths.take(run_starts(np.maximum.accumulate(packed(paths.client, rank, 31))))
