"""Capacities with a radius or with several disasters, where the demand served is a maximum flow.

minimise  cost of the open sites + penalty * (all demand - integral over severities of the maximum flow)
"""

from __future__ import annotations

import time
from dataclasses import replace

import numpy as np

from ...evaluation.coverage import Coverage, Steps, best_routes, evaluate
from ...instance import Instance
from ...network import Problem
from ...plan import ROUNDING, Limits
from ...search.ties import centre_sites
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ..cover import CurvePoint
from .model import Depots
from .search import CapacitySearch, SupplyExchanges
from .solution import CostedSolution
from .supply import Supply


def solve_by_flows(instance: Instance, depots: Depots, k: int, limits: Limits, monitor: Monitor) -> CostedSolution:
    started, problem = time.monotonic(), replace(instance.problem, network=instance.problem.roads)
    first, nodes = len(problem.existing), np.append(problem.existing, problem.candidates)
    capacity = np.append(depots.existing_capacity, depots.capacity)
    supply = Supply(problem, nodes, capacity, instance.memory_limit, monitor.part(0, 0.2))
    search = CapacitySearch(supply, depots, k, limits.after(started), monitor.part(0.2, 0.8))
    sites, bound = search.solve()
    nothing = depots.penalty * float(supply.demand.sum())
    if sites:
        plan = SupplyExchanges(search, supply, depots, sites)
        centre_sites(problem, problem.candidates, plan, 10 * nothing, monitor.part(0.8, 0.85))
        sites = search.ranked(plan.sites)
    cost = max(-search.judge(sites), 0.0)
    optimal = cost - bound <= 2 * ROUNDING * max(cost, 0.01 * nothing)

    opened = search.opened(sites)
    values = _running_values(supply, opened, first)
    coverage = _with_capacities(problem, supply, opened, evaluate(instance, nodes[opened], monitor.part(0.85, 0.95)))
    curve = [
        CurvePoint(value, optimal if count == len(sites) else not count) for count, value in enumerate(values[first:])
    ]
    before = _shared(problem, supply, opened[:first], best_routes(problem, problem.existing, monitor).facility)[0]
    intact = Supply(
        problem.without_failures(), nodes[opened], capacity[opened], instance.memory_limit, monitor.part(0.95, 1)
    )
    coverage = replace(coverage, gains=np.maximum(np.diff(values), 0.0))
    return CostedSolution(
        sites, cost, cost if optimal else max(bound, 0.0), coverage, curve, before, intact.value(range(len(opened)))
    )


def _running_values(supply: Supply, sites: list[int], existing: int) -> list[float]:
    """Of the first 0, 1, 2, ... sites. Where hundreds share demand, some are found and the others interpolated."""
    spread = np.linspace(0, len(sites), min(len(sites), max(2 * supply.affordable(sites), 8)) + 1)
    counts = np.union1d(spread.round().astype(int), [existing]).tolist()
    return np.interp(range(len(sites) + 1), counts, [supply.value(sites[:count]) for count in counts]).tolist()


def _shared(problem: Problem, supply: Supply, sites: list[int], nearest: Array) -> tuple[Array, Array, list[Steps]]:
    """Each node's expected share served, each site's load, and the steps. `nearest` goes by disaster and node."""
    served, loads, steps = np.zeros(problem.network.node_count), np.zeros(len(sites)), supply.steps(sites)
    for index, weight in enumerate(problem.weights):
        share, own_loads = supply.shares(index, sites, nearest[index, problem.clients], steps[index].mean)
        served[problem.clients] += weight * share
        loads += weight * own_loads
    return served, np.minimum(loads, supply.capacity[indices(sites)]), steps


def _with_capacities(problem: Problem, supply: Supply, sites: list[int], reached: Coverage) -> Coverage:
    served, loads, steps = _shared(problem, supply, sites, reached.routes.facility)
    served, facility = np.minimum(served, reached.chance), reached.facility.copy()
    amounts, distance = (served * problem.demand)[problem.clients], reached.routes.distance.min(axis=0)[problem.clients]
    facility[problem.clients] = _main_suppliers(supply, sites, loads, amounts, facility[problem.clients], distance)
    return replace(
        reached,
        value=float(amounts.sum()),
        served=served,
        facility=facility,
        loads=loads,
        scenario_values=[own.mean for own in steps],
        steps=steps,
    )


def _main_suppliers(
    supply: Supply, sites: list[int], loads: Array, amounts: Array, nearest: Array, distance: Array
) -> Array:
    """Demand stays with its `nearest` facility while that one's load has room, and else goes to another in reach.

    Those who have no choice go first, and then the nearer.
    """
    reach = sum(weight * matrix[:, sites] for weight, matrix in zip(supply.weights, supply.reach)).tocsr()
    choices, room, supplier = np.diff(reach.indptr), loads.copy(), nearest.copy()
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
    return supplier
