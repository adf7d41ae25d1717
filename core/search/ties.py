"""Among equally good sites, take the safest, and of those the one nearest the demand it serves.

Where many links never fail, thousands of sites are optimal, and most of them are useless in practice.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from ..evaluation.coverage import best_routes, weighted_leader
from ..network import Arcs, Problem
from ..support.arrays import Array
from ..support.monitor import Monitor
from ..tolerances import NOISE, ROUNDING
from .kfacility.heuristics import Swaps

_SEARCH_BUDGET = 10_000_000  # nodes times sources, shared by all facilities
_LEAST_SEARCHES, _MOST_SHORTLISTED = 6, 48  # for each facility
_SMALL_NETWORK = 30_000  # nodes, up to which ties are settled again until no site moves


def centre_sites(problem: Problem, nodes: Array, plan: Swaps, scale: float, monitor: Monitor) -> None:
    """Move the plan's sites (positions in `nodes`) without changing its value, which is about `scale`."""
    clients, arcs = problem.clients, None
    # Moving a site changes who is nearest, so small networks can afford to settle.
    rounds = 10 if problem.network.node_count < _SMALL_NETWORK else 1
    for done in range(rounds):
        start, routes = list(plan.sites), None
        for slot in range(len(start)):
            monitor.tick((done + slot / len(start)) / rounds)
            is_tied = np.abs(plan.changes(slot)) <= 10 * NOISE * scale
            is_tied[plan.sites] = False
            if problem.safety is not None and is_tied.any():
                safety = np.where(is_tied, problem.safety[nodes], -np.inf)
                if safety.max() > problem.safety[nodes[plan.sites[slot]]]:
                    plan.swap(slot, int(safety.argmax()))
                    is_tied[plan.sites[slot]], routes = False, None
                is_tied &= safety >= problem.safety[nodes[plan.sites[slot]]]
            if not is_tied.any():
                continue
            if routes is None:
                routes = best_routes(problem, np.concatenate((problem.existing, nodes[plan.sites])), monitor.part(0, 0))
                scenario = weighted_leader(routes.chance[:, clients], problem.weights)
                facility, distance = routes.facility[scenario, clients], routes.distance[scenario, clients]
            own = facility == len(problem.existing) + slot
            if own.any():
                monitor.tick()
                arcs = arcs or problem.roads.arcs()
                options = np.concatenate(([plan.sites[slot]], np.flatnonzero(is_tied)))
                served = _Served(clients[own], problem.demand[clients[own]], float(distance[own].max()))
                best = _most_central(arcs, nodes[options], served, _SEARCH_BUDGET // max(len(start), 3), monitor)
                if best:
                    plan.swap(slot, int(options[best]))
        if plan.sites == start:
            return


class _Served(NamedTuple):
    """The nodes assigned to a facility, their demand, and a distance from it that none exceeds."""

    nodes: Array
    demand: Array
    reach: float


def _most_central(arcs: Arcs, options: Array, served: _Served, budget: int, monitor: Monitor) -> int:
    """The option with the least demand-weighted distance on the intact network; 0 if none beats the first.

    Where comparing all would pass the budget, a sample of the demand picks a shortlist.
    """
    around = csgraph.dijkstra(arcs.matrix, indices=options[0], limit=3.001 * served.reach + 1e-6)
    # By the triangle inequality, an option beyond twice the mean distance is no better.
    span = 2 * float(np.average(around[served.nodes], weights=served.demand))
    nearby = np.flatnonzero(around[options] <= span)
    if len(nearby) == 1:
        return 0
    monitor.tick()
    area = np.flatnonzero(around <= span + around[served.nodes].max())
    matrix = arcs.among(area).matrix
    sites, targets = np.searchsorted(area, options[nearby]), np.searchsorted(area, served.nodes)

    affordable = max(budget // len(area), _LEAST_SEARCHES)
    if len(sites) > min(affordable, len(targets)):
        sample, weights = sample_of(served.demand, affordable)
        backwards, totals = matrix.T, np.zeros(len(sites))
        for node, weight in zip(targets[sample], weights):
            monitor.tick()
            totals += weight * csgraph.dijkstra(backwards, indices=node)[sites]
        shortlist = np.union1d([0], np.argsort(totals, kind="stable")[: min(affordable, _MOST_SHORTLISTED)])
        nearby, sites = nearby[shortlist], sites[shortlist]
    totals = np.zeros(len(sites))
    for index, site in enumerate(sites):
        monitor.tick()
        totals[index] = (csgraph.dijkstra(matrix, indices=site)[targets] * served.demand).sum()
    best = int(totals.argmin())
    return int(nearby[best]) if totals[best] < totals[0] * (1 - ROUNDING) else 0


def sample_of(demand: Array, size: int) -> tuple[Array, Array]:
    """At most `size` rows and their weights, spread evenly over the cumulative demand."""
    if len(demand) <= size:
        return np.arange(len(demand)), demand
    running = np.cumsum(demand)
    return np.unique(np.searchsorted(running, (np.arange(size) + 0.5) / size * running[-1]), return_counts=True)
