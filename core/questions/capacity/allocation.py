"""Who supplies whom, in one way for every plan.

At each severity, demand goes to its own facility while that has room, and the rest to the others in reach. A shortage
is spread as evenly as the routes allow. With many levels of survival this is done for bands of them, and then fitted
to the exact total.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...evaluation.coverage import Coverage, Routes, Steps
from ...support.arrays import Array, packed
from ...tolerances import NOISE
from . import tuning
from .flow import shared_evenly
from .model import Service


def with_capacities(service: Service, plan: list[int], reached: Coverage) -> Coverage:
    """`reached` is the plan's coverage without them."""
    steps = service.steps(plan)
    served, loads = shares_and_loads(service, plan, reached.routes, steps)
    served = np.minimum(served, reached.chance)
    found = replace(
        reached,
        value=float((served * service.problem.demand).sum()),
        served=served,
        loads=loads,
        gains=service.gains(plan),
        scenario_values=[own.mean for own in steps],
        steps=steps,
    )
    return replace(found, facility=service.suppliers(plan, found))


def shares_and_loads(service: Service, plan: list[int], routes: Routes, steps: list[Steps]) -> tuple[Array, Array]:
    """Each node's expected share served, and each facility's expected load."""
    problem, demand, capacity = service.problem, service.demand, service.capacity[service.facilities(plan)]
    served, loads = np.zeros(problem.network.node_count), np.zeros(len(capacity))
    for scenario, weight in enumerate(problem.weights if len(capacity) else ()):
        chance, own = routes.chance[scenario, problem.clients], routes.facility[scenario, problem.clients]
        (working, bands), share, load = service.bands(scenario, plan, chance), 0 * demand, 0 * capacity
        for low, high, group, masks in bands:
            service.monitor.tick()
            rows, wishes = np.flatnonzero(chance > low), defaultdict[tuple[int, int], float](float)
            span, (keys, key) = chance[rows].clip(max=high) - low, np.unique(packed(group, own, 32)[rows], False, True)
            for both, amount in zip(keys.tolist(), np.bincount(key, span * demand[rows]).tolist()):
                wishes[masks[both >> 32], both & (2**32 - 1)] += amount
            held = capacity * (np.clip(working, low, high) - low)
            by_mask, sent = shared_evenly(held.tolist(), wishes, NOISE / 10 * service.total * (high - low))
            share[rows] += span * np.array([by_mask[masks[both >> 32]] for both in keys.tolist()])[key]
            load += sent
        served[problem.clients] += weight * _fitted(share, chance, demand, steps[scenario].mean)
        loads += weight * _fitted(load, capacity * working, np.ones(len(load)), steps[scenario].mean)
    exact = service.exact_shares(plan)
    return served if exact is None else exact, np.minimum(loads, capacity)


def sharing_bands(reliability: Array, work: int) -> list[tuple[float, float]]:
    """As many as there is time for, if each takes so much work."""
    edges = band_edges(reliability, min(max(tuning.SHARING_WORK // (work + 1), tuning.LEAST_BANDS), tuning.MOST_BANDS))
    return list(zip(edges.tolist(), edges[1:].tolist()))


def band_edges(reliability: Array, most: int) -> Array:
    """From 0: every distinct reliability, or else `most` that are spread over their range and over their number."""
    distinct = np.unique(reliability)
    if len(distinct) > most:
        place = np.arange(1, len(distinct) + 1) / len(distinct) + distinct / distinct[-1]
        marks = 2 * np.arange(1, most + 1) / most
        distinct = np.unique(distinct[np.searchsorted(place, marks).clip(max=len(place) - 1)])
    return np.append(0.0, distinct)


def _fitted(values: Array, most: Array, weights: Array, total: float) -> Array:
    """Moved evenly towards 0 or towards `most`, until their weighted sum is `total`."""
    values = np.minimum(values, most)
    found, room = float((values * weights).sum()), float(((most - values) * weights).sum())
    if found > total:
        return values * (total / found)
    return values + (most - values) * min((total - found) / room, 1.0) if room > 0 else values
