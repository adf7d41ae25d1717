"""Capacities for one disaster and no radius, where a component serves the lesser of its demand and its capacity."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...evaluation.coverage import Coverage, Steps, evaluate
from ...instance import Instance
from ...network import Problem
from ...plan import ROUNDING, Limits
from ...search.ties import centre_sites
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ..cover import CurvePoint
from .allocation import expected_loads, reassigned
from .mixed import solve_mixed
from .model import CapacityExchanges, CostModel, Depots
from .solution import CostedSolution
from .uniform import solve_uniform


def solve_on_tree(instance: Instance, depots: Depots, k: int, limits: Limits, monitor: Monitor) -> CostedSolution:
    """Exact if the candidates share one capacity, whatever the existing have."""
    problem = instance.problem
    model = CostModel(instance.trees[0], problem.candidates, problem.existing, depots)
    capacities = np.unique(depots.capacity)
    uniform = len(capacities) <= 1 or k == 0 or model.cost_of_nothing == 0
    if uniform:
        sites, bound = solve_uniform(model, float(capacities.max(initial=0.0)), k, monitor.part(0, 0.6))
    else:
        sites, bound = solve_mixed(model, k, limits, monitor.part(0, 0.6))

    plan = CapacityExchanges(model, sites)
    centre_sites(problem, model.nodes, plan, 10 * model.cost_of_nothing, monitor.part(0.6, 0.75))
    sites = model.greedy(plan.sites, k, monitor)
    cost = model.total_cost(sites)
    optimal = cost - bound <= 2 * ROUNDING * max(cost, 0.01 * model.cost_of_nothing)
    coverage = _with_capacities(
        evaluate(instance, problem.open_nodes(indices(sites)), monitor.part(0.75, 1)), model, sites
    )
    coverage = _within_capacities(problem, coverage, model, sites, monitor)
    served = coverage.running_values[len(problem.existing) :]
    curve = [
        CurvePoint(value, optimal if count == len(sites) else uniform or count == 0)
        for count, value in enumerate(served)
    ]
    component = problem.network.component
    wanted, held = (
        np.bincount(component, problem.demand),
        np.append(depots.existing_capacity, depots.capacity[indices(sites)]),
    )
    intact = np.minimum(wanted, np.bincount(component[problem.open_nodes(indices(sites))], held, len(wanted))).sum()
    return CostedSolution(
        sites, cost, cost if optimal else bound, coverage, curve, _shares_served(model, []), float(intact)
    )


def _shares_served(model: CostModel, sites: list[int]) -> Array:
    tree, supply = model.tree, model.supply(sites)
    if not supply.any():
        return np.zeros(tree.leaf_count)
    share = np.divide(supply, tree.weight, out=(supply > 0).astype(float), where=tree.weight > 0)
    return tree.sum_from_root(tree.prob * np.minimum(share, 1.0))[: tree.leaf_count]


def _with_capacities(coverage: Coverage, model: CostModel, sites: list[int]) -> Coverage:
    """Spread each component's shortage evenly over its demand."""
    tree, depots, chosen = model.tree, model.depots, indices(sites)
    supply = model.supply(sites)
    served = _shares_served(model, sites)

    unserved, gains = tree.weight.copy(), []
    leaves = np.concatenate((model.existing, model.nodes[chosen]))
    for leaf, capacity in zip(leaves, np.concatenate((depots.existing_capacity, depots.capacity[chosen]))):
        above = model.ancestors(leaf)
        load = np.minimum(unserved[above], capacity)
        unserved[above] -= load
        gains.append((tree.prob[above] * load).sum())

    load = np.minimum(tree.weight, supply)
    steps = Steps(np.concatenate((tree.survival, tree.parent_survival)), np.concatenate((load, -load)))
    served = np.minimum(served, coverage.chance)
    value = float((served * tree.weight[: tree.leaf_count]).sum())
    return replace(coverage, value=value, served=served, gains=np.array(gains), scenario_values=[value], steps=[steps])


def _within_capacities(
    problem: Problem, coverage: Coverage, model: CostModel, sites: list[int], monitor: Monitor
) -> Coverage:
    """Demand stays with its nearest facility, unless that overfills any."""
    nodes, served = problem.open_nodes(indices(sites)), coverage.served * problem.demand
    capacity = np.concatenate((model.depots.existing_capacity, model.depots.capacity[indices(sites)]))
    nearest = np.bincount(coverage.facility + 1, served, len(nodes) + 1)[1:]
    if (nearest <= capacity * (1 + ROUNDING)).all():
        return replace(coverage, loads=np.minimum(nearest, capacity))
    loads = expected_loads(model.tree, nodes, capacity, nearest)
    return replace(
        coverage, loads=loads, facility=reassigned(problem, nodes, loads, served, coverage.facility, monitor)
    )
