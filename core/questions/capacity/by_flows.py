"""Capacities with a radius or with several disasters, where the demand served is a maximum flow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...evaluation.coverage import Coverage, Steps
from ...network import Problem
from ...search.greedy import best_first
from ...search.kfacility.profits import Profits
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import denoised
from . import tuning
from .allocation import sharing_bands
from .model import Band, Depots, Service
from .supply import Supply
from .transport import Transport


class FlowService(Service):
    def __init__(self, problem: Problem, depots: Depots, k: int, memory_limit: float, monitor: Monitor) -> None:
        super().__init__(replace(problem, network=problem.roads), depots, k, monitor)
        self.supply = Supply(self.problem, self.nodes, self.capacity, memory_limit, monitor)
        best = [Profits.of(matrix, self.monitor.tick).level(range(len(self.nodes))) for matrix in self.supply.reach]
        unreached = float(((1 - np.array(best)) * self.demand).sum(axis=1) @ problem.weights)
        self.lost = max(unreached, float(denoised(self.total - self.most_capacity, self.total)))
        if sum(matrix.nnz for matrix in self.supply.reach) <= tuning.MANY_PAIRS:
            self.lost = max(
                self.lost, float(denoised(self.total - self.supply.value(range(len(self.nodes))), self.total))
            )

    @cached_property
    def profits(self) -> Profits:  # type: ignore[override]
        matrix = sparse.vstack(self.supply.reach, format="csc")
        matrix.data = matrix.data * np.outer(self.problem.weights, self.demand).ravel()[matrix.indices]
        profits = Profits.of(matrix, self.monitor.tick)
        return profits.above(profits.level(range(self.first)), np.arange(self.first, len(self.nodes)))[0]

    def transport(self, sites: Array, edges: Array | None = None) -> Transport:
        return Transport(self.supply, np.append(np.arange(self.first), sites + self.first), edges)

    def greedy(self, transport: Transport, sites: Array, per_cost: bool) -> list[int]:
        """Among the `sites` that the `transport` was made for."""
        costs = np.append(np.zeros(self.first), self.depots.cost[sites] / self.depots.penalty)
        chosen = transport.greedy(self.first, costs, self.k, per_cost, self.monitor.tick)
        return sites[indices(chosen) - self.first].tolist()

    def shortfall(self, plan: list[int]) -> float:
        self.monitor.tick()
        return float(denoised(self.total - self.lost - self.supply.value(self.facilities(plan)), self.total))

    def tries(self, plan: list[int], work: float = 0.0) -> float:
        return (work or tuning.SPARE_WORK) // self.supply.effort(self.facilities(plan))

    def as_good(self, plan: list[int], slot: int, rivals: Array, most: float) -> Array:
        others, shortfall = plan[:slot] + plan[slot + 1 :], self.shortfall(plan)
        more = [self.shortfall([*others, site]) - shortfall for site in rivals[: int(most)].tolist()]
        return rivals[: int(most)][denoised(np.array(more), self.total) == 0]

    def ranked(self, plan: list[int]) -> list[int]:
        """A large plan gets a rough order."""
        if self.tries(plan) < 4 * len(plan):
            return list(dict.fromkeys([*self.greedy(self.transport(indices(plan)), indices(plan), False), *plan]))
        for site in list(plan):
            others = [own for own in plan if own != site]
            more = denoised(self.shortfall(others) - self.shortfall(plan), self.total)
            plan = others if self.depots.penalty * more <= self.depots.cost[site] else plan
        ranked, entries, tick = list[int](), [(-np.inf, site) for site in plan], self.monitor.tick
        for site in best_first(entries, lambda own: (self.cost([*ranked, own]) - self.cost(ranked),), tick):
            ranked.append(site)
        return ranked

    def steps(self, plan: list[int]) -> list[Steps]:
        return self.supply.steps(self.facilities(plan))

    def gains(self, plan: list[int]) -> Array:
        """Where hundreds share demand, some running totals are found and the others interpolated."""
        sites = self.facilities(plan)
        spread = np.linspace(0, len(sites), int(min(len(sites), max(2 * self.tries(plan), 8))) + 1)
        counts = np.union1d(spread.round().astype(int), [self.first]).tolist()
        values = np.interp(range(len(sites) + 1), counts, [self.supply.value(sites[:count]) for count in counts])
        return np.maximum(np.diff(values), 0.0)

    def bands(self, scenario: int, plan: list[int], chance: Array) -> tuple[Array, Iterator[Band]]:
        site, client, reliability = self.supply.pairs(scenario, self.facilities(plan))
        working = np.zeros(self.first + len(plan))
        np.maximum.at(working, site, reliability)

        def band(low: float, high: float) -> Band:
            stands = (reliability >= np.minimum((low + high) / 2, chance[client])) & (reliability > low)
            masks = [0] * len(chance)
            for facility, own in zip(site[stands].tolist(), client[stands].tolist()):
                masks[own] |= 1 << facility
            return Band(low, high, np.arange(len(chance)), masks)

        return working, (band(*own) for own in sharing_bands(reliability, len(site)))

    def suppliers(self, plan: list[int], coverage: Coverage) -> Array:
        """Demand stays with its nearest facility while that one's load has room, and else goes to another in reach.

        Those who have no choice go first, and then the nearer.
        """
        clients, facility, sites = self.problem.clients, coverage.facility.copy(), self.facilities(plan)
        amounts, distance = coverage.served[clients] * self.demand, coverage.routes.distance.min(axis=0)[clients]
        supply, nearest = self.supply, facility[clients]
        reach = sum(weight * matrix[:, sites] for weight, matrix in zip(supply.weights, supply.reach)).tocsr()
        choices, room, supplier = np.diff(reach.indptr), np.array(coverage.loads), nearest.copy()
        room -= np.bincount(nearest[choices == 1], amounts[choices == 1], len(room))
        waiting, moving = np.flatnonzero(choices > 1), []
        for client in waiting[np.argsort(distance[waiting], kind="stable")].tolist():
            if room[nearest[client]] >= amounts[client] / 2:
                room[nearest[client]] -= amounts[client]
            else:
                moving.append(client)
        for client in moving:
            own = reach.indices[reach.indptr[client] : reach.indptr[client + 1]]
            supplier[client] = own[room[own].argmax()]
            room[supplier[client]] -= amounts[client]
        facility[clients] = supplier
        return facility
