"""A plan from coarse demand. It is nearly the best, so a search that the clock cuts short has a good one too."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse import csgraph

from ...instance import Instance
from ...network import Problem
from ...plan import Limits
from ...routes.reliability import estimate_pairs, has_few_levels
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from .. import kfacility
from ..cover_profits import CoverProfits
from ..ties import sample_of
from . import tuning


class Coarse:
    """Some clients stand for those nearest to them, and the `nodes` at junctions for all sites."""

    def __init__(self, instance: Instance, nodes: Array, monitor: Monitor) -> None:
        problem = instance.problem
        self._sites = np.flatnonzero(problem.network.through_degree[nodes] > 2)
        if len(self._sites) < tuning.JUNCTION_SHARE * len(nodes):
            self._sites = np.arange(len(nodes))
        nodes = nodes[self._sites]
        most = min(tuning.COARSE_PAIRS, instance.memory_limit * tuning.COARSE_PAIRS_PER_MB)
        share = most / max(estimate_pairs(problem, nodes, monitor)[0], 1.0)
        count = int(min(share * len(problem.clients), tuning.COARSE_CLIENTS)) + 1
        coarse = Instance(replace(problem, demand=_gathered(problem, count)), np.inf)
        source = CoverProfits(coarse, nodes, monitor)
        self._profits, self._base = source.whole(monitor), source.base

    @staticmethod
    def pays(problem: Problem) -> bool:
        is_quick = all(has_few_levels(problem.network, own.survival) for own in problem.scenarios)
        return is_quick and len(problem.clients) >= tuning.FINE_CLIENTS

    def plan(self, k: int, limits: Limits, monitor: Monitor) -> list[int]:
        """It gets a moment even where its matrix has used up the time, unless there was none."""
        moment = min(tuning.COARSE_SHARE * limits.time_limit, tuning.COARSE_SECONDS)
        limits = Limits(tuning.COARSE_GAP, max(tuning.COARSE_SHARE * limits.seconds_left, moment))
        found = kfacility.solve(self._profits, k, limits, monitor.without_bounds(), base=self._base)
        return self._sites[indices(found.sites)].tolist()


def _gathered(problem: Problem, count: int) -> Array:
    """By node. It counts by the chance of its own road, or homes that flood would pass for dry ones."""
    network, clients = problem.network, problem.clients
    mean = sum(own.weight * own.survival for own in problem.scenarios)
    own_road = np.zeros(network.node_count)
    np.maximum.at(own_road, np.append(network.tail, network.head), np.tile(mean, 2))
    weight, matrix = problem.demand * own_road, network.two_way().arcs(mean > 0).matrix
    rows = clients[weight[clients] > 0]
    rows = rows[np.random.RandomState(0).permutation(len(rows))]
    if not len(rows):
        return problem.demand
    chosen = rows[sample_of(weight[rows], count)[0]]
    nearest = csgraph.dijkstra(matrix, indices=chosen, min_only=True, return_predecessors=True)[2][rows]
    gathered = np.bincount(nearest[nearest >= 0], weight[rows][nearest >= 0], network.node_count)
    return gathered / np.maximum(own_road, 1e-300)
