"""What facilities with capacities serve within a radius: at each severity, a maximum flow along the routes left."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...evaluation.coverage import Steps
from ...network import Problem
from ...routes.reliability import reliabilities
from ...support.arrays import Array, indices, ranges, run_starts, transposed
from ...support.monitor import Monitor
from ...tolerances import NOISE
from . import tuning
from .flow import Flow


class Pairs(NamedTuple):
    """Of some sites in one disaster: each site's position among them, the client, and the reliability."""

    site: Array
    client: Array
    reliability: Array


class Supply:
    """`reach` has for each disaster the reliabilities as clients by sites. `work` counts the pairs looked at."""

    def __init__(self, problem: Problem, nodes: Array, capacity: Array, memory_limit: float, monitor: Monitor) -> None:
        distinct, column = np.unique(nodes, return_inverse=True)
        limit, clients = memory_limit / len(problem.scenarios), problem.clients
        self.reach: list[sparse.csc_matrix] = []
        for index, scenario in enumerate(problem.scenarios):
            step = monitor.share(index, len(problem.scenarios))
            self.reach.append(reliabilities(problem, scenario.survival, distinct, clients, limit, step)[:, column])
        self.demand, self.weights, self._monitor = problem.demand[clients], problem.weights, monitor.without_progress()
        self.capacity, self.tick = capacity, self._monitor.tick
        self.tick()
        self._anywhere = sum(self.reach[1:], self.reach[0])
        self._by_client = transposed(self._anywhere.T, self.tick)
        self._neighbours: dict[int, Array] = {}
        self._values: dict[frozenset[int], float] = {}
        self.work = 0

    def neighbours(self, site: int) -> Array:
        """The sites that share a client with it, in order."""
        if site not in self._neighbours:
            rows, columns = self._by_client, self._anywhere
            clients = columns.indices[columns.indptr[site] : columns.indptr[site + 1]]
            sites = rows.indices[ranges(rows.indptr[clients], rows.indptr[clients + 1] - rows.indptr[clients])]
            self._neighbours[site] = np.flatnonzero(np.bincount(sites)).astype(np.int32)
        return self._neighbours[site]

    def value(self, sites: Sequence[int]) -> float:
        """The expected demand served. Sites that share no client are judged apart, and remembered."""
        if len(self._values) > tuning.MOST_REMEMBERED:
            self._values.clear()
        groups = self._groups(sites)
        for group in groups:
            if group not in self._values:
                self._values[group] = float(np.dot([own.mean for own in self.steps(sorted(group))], self.weights))
        return sum(self._values[group] for group in groups)

    def steps(self, sites: Sequence[int]) -> list[Steps]:
        capacity = self.capacity[indices(sites)]
        pairs = (self.pairs(index, sites) for index in range(len(self.reach)))
        found = [served_steps(own, self.demand, capacity, self._monitor) for own in pairs]
        self.work += sum(len(own.thresholds) for own in found)
        return found

    def effort(self, sites: Sequence[int]) -> int:
        """About how many pairs it takes to judge these anew after one exchange."""
        counts = np.diff(self._anywhere.indptr) * len(self.reach)
        return max((int(counts[list(group)].sum()) for group in self._groups(sites)), default=0) + 10 * len(sites) + 1

    def pairs(self, scenario: int, sites: Sequence[int]) -> Pairs:
        matrix, chosen = self.reach[scenario], indices(sites)
        counts = matrix.indptr[chosen + 1] - matrix.indptr[chosen]
        entries = ranges(matrix.indptr[chosen], counts)
        return Pairs(np.arange(len(chosen)).repeat(counts), indices(matrix.indices[entries]), matrix.data[entries])

    def _groups(self, sites: Sequence[int]) -> list[frozenset[int]]:
        is_left, groups = np.zeros(len(self.capacity), dtype=bool), []
        is_left[indices(sites)] = True
        for first in sites:
            group = [first] if is_left[first] else []
            is_left[first] = False
            for site in group:
                near = self.neighbours(site)
                near = near[is_left[near]]
                is_left[near] = False
                group += near.tolist()
            groups += [frozenset(group)] * bool(group)
        return groups


def served_steps(pairs: Pairs, demand: Array, capacity: Array, monitor: Monitor) -> Steps:
    """From the worst severity down, routes come back one by one."""
    pairs, amount = _pooled(pairs, demand) if len(pairs.site) > tuning.MANY_PAIRS else (pairs, demand)
    order = np.argsort(-pairs.reliability, kind="stable")
    if len(capacity) == 1:
        served = np.minimum(np.cumsum(amount[pairs.client[order]]), capacity[0])
        return Steps(pairs.reliability[order], np.diff(served, prepend=0.0))
    flow = Flow(capacity.tolist(), NOISE / 10 * float(demand.sum()))
    masks, totals = defaultdict[int, int](int), []
    for block in monitor.blocks(len(order), 5000):
        clients = pairs.client[order[block]]
        for site, client, own in zip(pairs.site[order[block]].tolist(), clients.tolist(), amount[clients].tolist()):
            flow.extend(masks[client], site, own)
            masks[client] |= 1 << site
            totals.append(flow.served)
    return Steps(pairs.reliability[order], np.diff(totals, prepend=0.0))


def _pooled(pairs: Pairs, demand: Array) -> tuple[Pairs, Array]:
    """Clients with the same reliabilities become one. They are told apart by two sums with random factors."""
    factors = np.random.RandomState(0).uniform(1, 2, (2, pairs.site.max() + 1))
    sums = [np.bincount(pairs.client, pairs.reliability * row[pairs.site], len(demand)) for row in factors]
    order = np.lexsort(sums)
    is_first, amount = run_starts(*(own[order] for own in sums)), np.zeros(len(demand))
    amount[order[is_first]] = np.add.reduceat(demand[order], np.flatnonzero(is_first))
    return Pairs(*(column[amount[pairs.client] > 0] for column in pairs)), amount
