"""The routes that matter with decay. A *way* is a Pareto-optimal path: no other is as short and as reliable."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..network import Problem
from ..support import memory
from ..support.arrays import Array, indices, packed, run_starts
from ..support.monitor import Monitor
from .reliability import searcher

_BYTES_PER_WAY = 120  # at the peak, while they are sorted into bands


class Ways(NamedTuple):
    """Sorted so that the ways of one `site` and `client` follow each other, from the shortest to the most reliable.

    A client is a demand node in one disaster, numbered disaster by disaster.
    """

    site: Array
    client: Array
    length: Array
    reliability: Array

    @classmethod
    def joined(cls, parts: Sequence[Ways]) -> Ways:
        return cls(*map(np.concatenate, zip((indices(), indices(), np.zeros(0), np.zeros(0)), *parts)))

    def take(self, rows: Array | slice) -> Ways:
        return Ways(*(column[rows] for column in self))

    def by_site(self) -> Ways:
        return self.take(np.argsort(packed(self.site, self.client, 32), kind="stable"))


def client_weights(problem: Problem) -> Array:
    return np.outer(problem.weights, problem.demand[problem.clients]).ravel()


class WayFinder:
    """From groups of the nodes `sites`, or `backwards` from the demand to each of them, which must then be distinct."""

    def __init__(
        self, problem: Problem, sites: Array, survivals: Sequence[Array] = (), backwards: bool = False
    ) -> None:
        self._problem, self._sites, self._backwards = problem, sites, backwards
        network, targets = (problem.network.reversed(), sites) if backwards else (problem.network, problem.clients)
        survivals = survivals or [scenario.survival for scenario in problem.scenarios]
        self._searches = [searcher(network, survival, problem.radius, targets) for survival in survivals if len(sites)]
        costs = np.concatenate((network.forward, network.backward))
        costs = costs[np.isfinite(costs)]
        self._is_whole = costs.sum() < 2**28 and np.allclose(costs, costs.round(), rtol=1e-12, atol=0)

    def of_each(self, memory_limit: float, monitor: Monitor) -> Ways:
        sources = self._problem.clients if self._backwards else self._sites
        parts, count = [], 0
        for part in self._found(list(sources[:, None]), monitor):
            parts.append(part)
            count += len(part.site)
            memory.require(count * _BYTES_PER_WAY, memory_limit)
        return Ways.joined(parts).by_site()

    def of_groups(self, groups: Sequence[Array], monitor: Monitor) -> Ways:
        """Groups hold positions in the sites."""
        return Ways.joined(list(self._found([self._sites[group] for group in groups], monitor))).by_site()

    def of_all(self, monitor: Monitor) -> Ways:
        """As if they were one site."""
        return self.of_groups([np.arange(len(self._sites))] if len(self._sites) else [], monitor.without_progress())

    def _found(self, groups: Sequence[Array], monitor: Monitor) -> Iterator[Ways]:
        for index, search in enumerate(self._searches if groups else []):
            done, first = 0, index * len(self._problem.clients)
            for found in search.frontiers(groups, monitor.share(index, len(self._searches))):
                site, client = (found.group + done, indices(found.target))[:: -1 if self._backwards else 1]
                # The searches round in a route's favour. Whole costs come back whole, which proves a p-median sooner.
                length = found.length.round() if self._is_whole else found.length
                yield Ways(site, client + first, length, found.reliability)
                done += found.group_count


def weaker(reliability: Array, *owner: Array) -> Array:
    """For each way, the reliability of the one before it of the same `owner`, or 0. In between, it is the best."""
    return np.where(run_starts(*owner), 0.0, np.roll(reliability, 1))
