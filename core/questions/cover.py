"""Maximum expected cover, with or without a radius, for one disaster or several.

    maximise  sum over scenarios s and demand i of  weight(s) * w(i) * max over open j of r_s(i, j)

One disaster without a radius is solved exactly on the component tree (section 3 of the paper). All
else is reduced to maximum k-facility location (its Proposition 2.2).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..evaluation.coverage import Coverage, best_routes, evaluate
from ..instance import Instance
from ..plan import Limits, Plan, Status
from ..search.clusters.recall import Recall
from ..search.kfacility.heuristics import Swaps, without_idle
from ..search.site_search import SiteSearch, profits_on_trees, site_search
from ..search.ties import centre_sites
from ..support.arrays import Array, indices
from ..support.monitor import SILENT, Monitor
from ..tree import solvers as tree_solvers
from .curve import CurvePoint, curve

TreeSolver = Callable[..., "tuple[Array, Array]"]

_CHEAP_PAIRS = 1_000_000  # so few are searched even where the plan without a radius meets the gap


@dataclass(frozen=True)
class Solution:
    """`plan.sites` are positions in the problem's candidates, the most useful first.

    `curve` starts at no new facility and may end before k, where more would add nothing. It is empty unless asked for.
    """

    plan: Plan
    coverage: Coverage
    curve: list[CurvePoint]
    on_trees: bool


def solve(
    instance: Instance,
    k: int,
    limits: Limits = Limits(),  # noqa: B008 - it is immutable
    monitor: Monitor = SILENT,
    *,
    tree_solver: TreeSolver = tree_solvers.greedy,
    curve_share: float = 0.0,
    recall: Recall | None = None,
) -> Solution:
    """Open at most `k` candidates. With a `curve_share`, so much of the time that is left goes into the curve."""
    limits, problem = limits.running(), instance.problem
    if len(instance.trees) != 1:
        return _solve_by_search(instance, k, limits, curve_share, None, monitor, recall)
    nodes, points = _solve_on_tree(instance, k, tree_solver, monitor.part(0, 0.6 if instance.on_trees else 0.05))
    if instance.on_trees:
        found = evaluated(instance, nodes, Plan([], 0, points[-1].value), limits, monitor.part(0.6, 1))
        return replace(found, curve=points)

    # The optimum without a radius is a bound, and a wide radius may take next to nothing from its plan.
    chance = best_routes(problem, np.concatenate((problem.existing, nodes)), monitor.part(0.05, 0.1)).chance
    relaxed = Plan(nodes.tolist(), float((chance * problem.demand).sum()), points[-1].value)
    monitor.on_bounds(relaxed.value, relaxed.upper_bound)
    gap = limits.gap if len(problem.clients) * len(problem.candidates) > _CHEAP_PAIRS else 0
    if relaxed.gap <= gap:
        found = evaluated(instance, nodes, relaxed, limits, monitor.part(0.1, 0.2))
        reached = found.coverage.running_values[len(problem.existing) :]
        steps = [Plan([], value, point.value) for value, point in zip(reached, points)]
        if not curve_share or all(step.gap <= gap for step in steps):
            points = [CurvePoint(step.value, step.optimal, step.upper_bound) for step in steps]
            return replace(found, curve=points, on_trees=relaxed.optimal)
    return _solve_by_search(instance, k, limits, curve_share, relaxed, monitor.part(0.1, 1), recall)


def _solve_on_tree(
    instance: Instance, k: int, tree_solver: TreeSolver, monitor: Monitor
) -> tuple[Array, list[CurvePoint]]:
    """The nodes of the best plan without a radius, the most useful first, and its curve."""
    problem, tree = instance.problem, instance.trees[0]
    nodes, (weight, base) = np.unique(problem.candidates), tree.unclaimed(problem.existing)
    leaves, values = tree_solver(tree, weight, nodes, k, monitor.part(0, 0.5))
    plan = Swaps(profits_on_trees(instance, nodes, monitor.part(0.5, 0.5))[0], np.searchsorted(nodes, leaves).tolist())
    centre_sites(replace(problem, radius=None), nodes, plan, base + values[-1], monitor.part(0.5, 1))
    # In the greedy's order, every prefix is optimal.
    return nodes[plan.ranked(monitor.tick)], [CurvePoint(base + value, True) for value in values.tolist()]


def _solve_by_search(
    instance: Instance,
    k: int,
    limits: Limits,
    curve_share: float,
    relaxed: Plan | None,
    monitor: Monitor,
    recall: Recall | None,
) -> Solution:
    """`relaxed` is a plan of nodes to start from, with a bound."""
    nodes = np.unique(instance.problem.candidates) if k else indices()
    sites = site_search(instance, nodes, monitor.part(0, 0.35), recall)
    hint, bound = (np.searchsorted(nodes, relaxed.sites).tolist(), relaxed.upper_bound) if relaxed else ([], np.inf)
    searching = monitor.part(0.35, 0.85)
    found = sites.best(k, limits, searching.without_bounds() if sites.overrates else searching, hint, bound)
    return finished(instance, sites, found, limits, curve_share, monitor.part(0.85, 1))


def finished(
    instance: Instance, sites: SiteSearch, found: Plan, limits: Limits, curve_share: float, monitor: Monitor
) -> Solution:
    """Settle the ties of a plan of `sites`, rank it, evaluate it, and add its curve."""
    problem, (plan, known) = instance.problem, settled(instance, sites, found, monitor.part(0, 0.35))
    nodes, found = (
        np.unique(problem.candidates)[known],
        replace(found, cause=Status.ROUNDED) if sites.overrates else found,
    )
    chosen = nodes[plan.ranked(monitor.tick)]
    solution = evaluated(instance, chosen, found, limits, monitor.part(0.35, 0.65))
    if (solution.coverage.gains[len(problem.existing) :] == 0).any():
        useful = chosen[solution.coverage.gains[len(problem.existing) :] > 0]
        solution = evaluated(instance, useful, found, limits, monitor.part(0.65, 0.65))
    if not curve_share:
        return solution
    spare = limits.running(0.0 if sites.overrates else curve_share)
    prefixes = np.array(solution.coverage.running_values[len(problem.existing) :])
    return replace(solution, curve=curve(sites, prefixes, solution.plan, spare, monitor.part(0.65, 1)))


def settled(
    instance: Instance, sites: SiteSearch, found: Plan, monitor: Monitor, costs: Array | None = None
) -> tuple[Swaps, Array]:
    """The plan among some of the sites, and those. Its idle sites go, and its ties go to none that `costs` more."""
    profits, known = sites.near(found.sites, monitor.part(0, 0.4))
    cost, own = np.zeros(len(known)) if costs is None else costs[known], np.searchsorted(known, found.sites).tolist()
    own = without_idle(profits, sorted(own, key=cost.__getitem__), monitor.tick) if sites.exact else own
    plan = Swaps(profits, own, None if costs is None else lambda chosen, slot: cost <= cost[chosen[slot]])
    centre_sites(
        instance.problem, np.unique(instance.problem.candidates)[known], plan, found.value, monitor.part(0.4, 1)
    )
    return plan, known


def evaluated(instance: Instance, nodes: Array, found: Plan, limits: Limits, monitor: Monitor) -> Solution:
    """Evaluate the chosen `nodes` on the network itself. Of how they were `found`, only the bound counts."""
    problem = instance.problem
    distinct, first = np.unique(problem.candidates, return_index=True)
    sites = first[np.searchsorted(distinct, nodes)]
    coverage = evaluate(instance, problem.open_nodes(sites), monitor)
    plan = limits.concluded(replace(found, sites=sites.tolist(), value=coverage.value))
    return Solution(plan, coverage, [], instance.on_trees)
