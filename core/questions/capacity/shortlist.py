"""Capacities among more pairs of site and demand than are quick to search: a few sites for plans, and a plain bound."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse import csgraph

from ...evaluation.coverage import best_routes, value_of
from ...instance import Instance
from ...network import Scenario
from ...plan import Limits
from ...search.kfacility.heuristics import greedy
from ...search.site_search import site_search
from ...search.ties import sample_of
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import denoised
from . import tuning
from .model import Depots


def best_cover(instance: Instance, k: int, limits: Limits, monitor: Monitor) -> tuple[list[int], Array, float]:
    """The plan without capacities, other sites that reach many, and a bound on the demand that k sites reach."""
    problem = instance.problem
    if k > tuning.MOST_COVERING:
        return [], indices(), value_of(problem, np.append(problem.existing, problem.candidates), monitor)
    nodes, first = np.unique(problem.candidates, return_index=True)
    limits = replace(limits.running(tuning.COVER_SHARE), gap=tuning.COVER_GAP, enough=None)
    sites = site_search(instance, nodes, monitor.part(0, 0.5))
    found = sites.best(k, limits, monitor.part(0.5, 1), [])
    profits, known = sites.near(found.sites, monitor.without_progress())
    # Where a facility is full, those that it reaches are still worth something to the next.
    level = profits.level(np.searchsorted(known, found.sites).tolist())
    rests = (profits.above(share * level, np.arange(len(known)))[0] for share in tuning.SERVED_SHARES)
    others = [site for rest in rests for site in greedy(rest, tuning.OTHERS_PER_SITE * k, monitor.tick)]
    return first[indices(found.sites)].tolist(), first[known[indices(others)]], found.upper_bound


def most_served(
    instance: Instance, depots: Depots, k: int, cover: list[int], limits: Limits, monitor: Monitor
) -> float:
    """A bound in two parts: capacity limits k sites in mild disasters, and reach in the worse ones.

    Any severity may part them. The best is near that at which the `cover` reaches just what they hold.
    """
    if not cover:
        return np.inf
    problem, held = instance.problem, depots.existing_capacity.sum() + np.sort(depots.capacity)[::-1][:k].sum()
    chance = problem.weights @ best_routes(problem, problem.open_nodes(indices(cover)), monitor.part(0, 0.1)).chance
    order = np.argsort(-chance, kind="stable")
    severity = np.append(chance[order], 0.0)[np.searchsorted(np.cumsum(problem.demand[order]), held)]
    if not 0 < severity < 1:
        return np.inf
    worse = (Scenario(np.maximum(own.survival - severity, 0) / (1 - severity), own.weight) for own in problem.scenarios)
    instance = Instance(replace(problem, scenarios=tuple(worse)), instance.memory_limit, monitor.part(0.1, 0.2))
    return float(severity * held + (1 - severity) * best_cover(instance, k, limits, monitor.part(0.2, 1))[2])


def least_cost(depots: Depots, k: int, total: float, reached: float) -> float:
    """At best, some sites have the lowest costs and the largest capacities. They serve no more than `reached`."""
    costs = np.cumsum(np.append(0.0, np.sort(depots.cost)[:k]))
    held = np.cumsum(np.append(depots.existing_capacity.sum(), np.sort(depots.capacity)[::-1][:k]))
    return float((costs + depots.penalty * denoised(total - np.minimum(held, reached), total)).min())


def shortlist(instance: Instance, depots: Depots, cover: list[int], count: int) -> Array:
    """The `cover` and about `count` other candidates: nearest to a sample of the demand, anywhere, large and cheap."""
    problem, rng = instance.problem, np.random.RandomState(0)
    nodes, first = np.unique(problem.candidates, return_index=True)
    source = csgraph.dijkstra(problem.roads.arcs().matrix, indices=nodes, min_only=True, return_predecessors=True)[2]
    clients = rng.permutation(problem.clients[source[problem.clients] >= 0])
    nearest = first[np.searchsorted(nodes, source[clients[sample_of(problem.demand[clients], count // 2)[0]]])]
    anywhere = rng.permutation(len(problem.candidates))
    merits = (-depots.capacity, depots.cost / np.maximum(depots.capacity, 1e-9))
    best = [anywhere[np.argsort(merit[anywhere], kind="stable")[: count // 2]] for merit in merits]
    return np.unique(np.concatenate((indices(cover), nearest, anywhere[: count // 2], *best)))
