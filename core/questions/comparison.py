"""Figures to set beside a plan: that of a planner who ignores failures, and given sites by their usefulness."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..evaluation.coverage import Coverage, evaluate
from ..evaluation.journeys import usual_travel
from ..instance import Instance
from ..network import Problem
from ..plan import Limits, Plan
from ..routes.pareto import client_weights
from ..search.decay_profits import whole_matrix
from ..search.kfacility.heuristics import greedy
from ..search.kfacility.profits import Profits
from ..search.ties import sample_of
from ..support.arrays import Array, indices
from ..support.monitor import SILENT, Monitor
from .cover import solve
from .spending import for_budget

_SAMPLE_BUDGET, _LEAST_SAMPLES, _MOST_SAMPLES = 6_000_000, 16, 400  # nodes times samples
_DECAY_ENTRIES = 2_000_000  # an order needs no exact profits, so bands of severity merge beyond these


@dataclass(frozen=True)
class Rival:
    """`plan` has its value while all roads stand, and `coverage` is how it fares in the disaster.

    It has as many sites as the plan that it is set beside, or else `is_by_cost`.
    """

    plan: Plan
    coverage: Coverage
    is_by_cost: bool = False


def plan_ignoring_failures(instance: Instance, k: int, limits: Limits, monitor: Monitor = SILENT) -> Rival:
    """With `k` sites too. Those that it does not need to reach everybody shorten the journeys."""
    problem, monitor = instance.problem, monitor.without_bounds()
    intact = Instance(problem.without_failures(), instance.memory_limit, monitor.part(0, 0.1))
    plan = solve(intact, k, limits, monitor.part(0.1, 0.8)).plan
    plan = replace(plan, sites=plan.sites + _nearer_sites(problem, plan.sites, k - len(plan.sites), monitor))
    return Rival(plan, evaluate(instance, problem.open_nodes(indices(plan.sites)), monitor.part(0.9, 1)))


def budget_ignoring_failures(
    instance: Instance, costs: Array, budget: float, limits: Limits, monitor: Monitor
) -> Rival:
    problem, monitor = instance.problem, monitor.without_bounds()
    intact = Instance(problem.without_failures(), instance.memory_limit, monitor.part(0, 0.1))
    plan = for_budget(intact, costs, budget, limits, monitor.part(0.1, 0.8)).plan
    return Rival(plan, evaluate(instance, problem.open_nodes(indices(plan.sites)), monitor.part(0.9, 1)), True)


def _nearer_sites(problem: Problem, sites: list[int], count: int, monitor: Monitor) -> list[int]:
    """The greedy p-median on a sample of the demand. Where nothing is left to shorten, the first that are free."""
    if count <= 0:
        return []
    travel = usual_travel(problem, problem.open_nodes(indices(sites)))
    clients = problem.clients[np.isfinite(travel[problem.clients])]
    size = int(np.clip(_SAMPLE_BUDGET // problem.network.node_count, _LEAST_SAMPLES + count, _MOST_SAMPLES + count))
    matrix, savings = problem.roads.reversed().arcs().matrix, []
    for row, weight in zip(*sample_of(problem.demand[clients], size)):
        monitor.tick()
        distance = csgraph.dijkstra(matrix, indices=clients[row], limit=travel[clients[row]])[problem.candidates]
        savings.append(sparse.csr_matrix(weight * np.maximum(travel[clients[row]] - distance, 0.0)))
    chosen = greedy(Profits.of(sparse.vstack(savings, format="csc")), count, monitor.tick) if savings else []
    return chosen + np.setdiff1d(np.arange(len(problem.candidates)), [*sites, *chosen])[: count - len(chosen)].tolist()


def by_usefulness(instance: Instance, nodes: Array, tie_order: Array, monitor: Monitor) -> Array:
    """The facilities at `nodes`, each adding most to those before it. Among equals, `tie_order` decides."""
    problem = instance.problem
    if problem.decays:
        distinct, column = np.unique(nodes[tie_order], return_inverse=True)
        alone = replace(problem, existing=indices())
        profits = whole_matrix(alone, distinct, _DECAY_ENTRIES, instance.memory_limit, monitor)[0].of_sites(column)
    else:
        worth = client_weights(problem)
        rows = (reach.ravel() * worth for reach in instance.reach_of_each(nodes[tie_order], problem.clients, monitor))
        columns = [(np.flatnonzero(own).astype(np.int32), own[own > 0]) for own in rows]
        profits = Profits.of_columns(columns, len(worth), monitor.tick)
    useful = indices(greedy(profits, len(nodes), monitor.tick))
    return tie_order[np.concatenate((useful, np.setdiff1d(np.arange(len(nodes)), useful)))]
