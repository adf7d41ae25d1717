"""Capacities and costs (section 4 of the paper).

    minimise  the cost of the open sites + penalty * (all demand - integral over severities of the maximum flow)

With one disaster and no radius, the flow is a sum over the component tree.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...evaluation.coverage import best_routes, evaluate
from ...instance import Instance
from ...plan import Limits, Plan, Status
from ...routes.reliability import estimate_pairs
from ...search.highs import can_branch
from ...support.arrays import Array, indices
from ...support.monitor import SILENT, Monitor
from ...tolerances import NOISE, is_closed
from ..curve import CurvePoint
from . import tuning
from .allocation import shares_and_loads, with_capacities
from .by_flows import FlowService
from .lagrangian import TransportSearch
from .mixed import MixedSearch
from .model import CostedSolution, Depots, Service
from .on_tree import TreeService
from .shortlist import best_cover, least_cost, most_served, shortlist
from .ties import settled
from .uniform import solve_uniform

__all__ = ["CostedSolution", "Depots", "serve_most", "solve"]


def solve(
    instance: Instance, depots: Depots, k: int | None, limits: Limits, monitor: Monitor = SILENT
) -> CostedSolution:
    """The least cost with at most `k` candidates, if that is given."""
    return _Question(instance, depots, k, 0.0, limits).answer(monitor)[0]


def serve_most(
    instance: Instance, depots: Depots, k: int | None, limits: Limits, monitor: Monitor = SILENT
) -> tuple[CostedSolution, Plan]:
    """The most demand served by at most `k` candidates. The costs and the penalty of `depots` play no part.

    The plan's value, bound and gap are on the demand served, and so is the gap of the `limits`. The solution's cost is
    the demand unserved.
    """
    free = replace(depots, cost=np.zeros(len(depots.capacity)), penalty=1.0)
    found, slack = _Question(instance, free, k, float(instance.problem.demand.sum()), limits).answer(monitor)
    return found, limits.concluded(Plan(found.sites, found.coverage.value, found.coverage.value + slack, found.status))


class _Found(NamedTuple):
    """A `plan` of a `service` for some `sites`. No plan of any candidates costs less than `least` on its terms."""

    service: Service
    sites: Array
    plan: list[int]
    least: float
    obstacle: Status = Status.TIME


class _Question:
    """The gap applies to `worth` less the total cost."""

    def __init__(self, instance: Instance, depots: Depots, k: int | None, worth: float, limits: Limits) -> None:
        self._instance, self._depots, self._worth, self._limits = instance, depots, worth, limits.running()
        self._all = np.arange(len(depots.cost))
        self._k = len(self._all) if k is None else min(k, len(self._all))

    def answer(self, monitor: Monitor) -> tuple[CostedSolution, float]:
        """The solution, and by how much another plan might cost less."""
        instance, problem, searching = self._instance, self._instance.problem, monitor.part(0, 0.75)
        found = self._on_tree(searching) if _is_on_tree(instance) else self._by_flows(searching)
        found = found._replace(
            plan=settled(found.service, found.plan, self._limits, monitor.part(0.75, 0.85).without_bounds())
        )
        service, plan, sites = found.service, found.plan, found.sites[indices(found.plan)]
        slack, status = self._proof(found)
        cost = service.cost(plan) + self._depots.penalty * service.lost
        least = max(cost - slack, 0.0)

        reached = evaluate(instance, problem.open_nodes(sites), monitor.part(0.85, 0.95))
        coverage = with_capacities(service, plan, reached)
        is_exact = _is_on_tree(instance) and len(np.unique(self._depots.capacity)) <= 1
        curve = [
            CurvePoint(value, not slack if count == len(plan) else is_exact or not count)
            for count, value in enumerate(coverage.running_values[service.first :])
        ]
        routes = best_routes(problem, problem.existing, service.monitor)
        before = shares_and_loads(service, [], routes, service.steps([]))[0]
        intact = _on_an_ordinary_day(instance, self._depots, sites, monitor.part(0.95, 1))
        return CostedSolution(sites.tolist(), cost, least, status, coverage, curve, before, intact), slack

    def _base(self, service: Service) -> float:
        return self._worth - self._depots.penalty * service.lost

    def _proof(self, found: _Found) -> tuple[float, Status]:
        cost, base = found.service.cost(found.plan), self._base(found.service)
        slack, size = cost - found.least, max(abs(base - cost), abs(base - found.least))
        # The penalty for what is lost counts towards the gap, but only its rounding towards a tie.
        compared = size if self._worth else cost
        slack = 0.0 if is_closed(compared - slack + NOISE / 10 * abs(base), compared) else slack
        return slack, self._limits.status(100 * slack / size if slack else 0.0, found.obstacle)

    def _on_tree(self, monitor: Monitor) -> _Found:
        service = TreeService(self._instance, self._depots, self._k, monitor)
        is_uniform = len(np.unique(self._depots.capacity)) <= 1 or not self._k or not service.cost([])
        # Giving every site the largest capacity can only lower the cost.
        plan, least = solve_uniform(service, monitor.part(0, is_uniform))
        if not is_uniform:
            limits = self._limits.running(float(can_branch()))
            plan, least = MixedSearch(service, limits, monitor, self._base(service)).solve(least)
        return _Found(service, self._all, plan, least, Status.TIME if can_branch() else Status.NO_SOLVER)

    def _by_flows(self, monitor: Monitor) -> _Found:
        instance, depots, limits, k = self._instance, self._depots, self._limits, self._k
        problem, count = instance.problem, len(self._all)
        pairs: float = count * len(problem.clients) * len(problem.scenarios)
        pairs = estimate_pairs(problem, problem.candidates, monitor)[0] if pairs > tuning.FEW_PAIRS else pairs
        wanted = min(tuning.FEW_PAIRS * count / (pairs or 1), tuning.SHORTLISTED + tuning.SHORTLISTED_PER_SITE * k)
        if pairs <= tuning.FEW_PAIRS or not k:
            return self._among(self._all[: count * bool(k)], [], 0.0, limits, monitor)
        cover, others, reached = best_cover(instance, k, limits, monitor.part(0, 0.2).without_bounds())
        reached = min(reached, most_served(instance, depots, k, cover, limits, monitor.part(0.2, 0.3).without_bounds()))
        least = least_cost(depots, k, problem.demand.sum(), reached)
        has_room = pairs * tuning.BYTES_PER_PAIR <= instance.memory_limit * 2**20
        has_time = pairs <= tuning.PAIRS_PER_SECOND * limits.time_limit
        first = limits.running(tuning.SHORTLIST_SHARE if has_room and has_time else 1.0)
        sites = np.union1d(shortlist(instance, depots, cover, int(wanted) + 2), others)
        found = self._among(sites, cover, least, first, monitor.part(0.3, 0.5))
        if self._proof(found)[1] is not Status.TIME or not limits.seconds_left:
            return found
        if not has_room:
            return found._replace(obstacle=Status.MEMORY)
        return self._among(self._all, found.sites[indices(found.plan)].tolist(), least, limits, monitor.part(0.5, 1))

    def _among(self, sites: Array, hint: list[int], least: float, limits: Limits, monitor: Monitor) -> _Found:
        """The search among some `sites` and with a `hint` in them, where `least` bounds the total cost."""
        instance, is_all = self._instance, len(sites) == len(self._all) or not self._k
        problem = replace(instance.problem, candidates=instance.problem.candidates[sites])
        service = FlowService(problem, self._depots.among(sites), self._k, instance.memory_limit, monitor.part(0, 0.25))
        searching = (monitor if is_all else monitor.without_bounds()).part(0.25, 1)
        least -= self._depots.penalty * service.lost
        search = TransportSearch(service, limits, searching, self._base(service))
        plan, own = search.solve(least, np.searchsorted(sites, hint).tolist())
        return _Found(service, sites, plan, own if is_all else least)


def _is_on_tree(instance: Instance) -> bool:
    return instance.on_trees and len(instance.trees) == 1


def _on_an_ordinary_day(instance: Instance, depots: Depots, sites: Array, monitor: Monitor) -> float:
    """What the plan serves while all roads stand."""
    problem = replace(instance.problem.without_failures(), candidates=instance.problem.candidates[sites])
    intact, own = Instance(problem, instance.memory_limit, monitor.part(0, 0.5)), depots.among(sites)
    if _is_on_tree(intact):
        return TreeService(intact, own, len(sites), monitor).steps([*range(len(sites))])[0].mean
    return FlowService(problem, own, len(sites), intact.memory_limit, monitor).steps([*range(len(sites))])[0].mean
