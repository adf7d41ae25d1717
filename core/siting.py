"""Maximum expected cover, with or without a radius, for one disaster or several.

    maximise  sum over scenarios s and demand i of  weight(s) * w(i) * max over open j of r_s(i, j)

One disaster without a radius is solved exactly on the component tree (section 3 of the paper). All
else is reduced to maximum k-facility location (its Proposition 2.2).
"""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from . import kfacility, memory
from .arrays import Array, indices
from .coverage import Coverage, best_routes, evaluate
from .kfacility.heuristics import Swaps, greedy
from .kfacility.profits import Profits
from .monitor import SILENT, Monitor
from .plan import Limits, Plan
from .routes.reliability import BYTES_PER_PAIR, estimate_pairs, reliabilities
from .study import Study
from .ties import TreeExchanges, centre_sites
from .tree import solvers as tree_solvers
from .tree.profits import tree_profits

TreeSolver = Callable[..., "tuple[Array, Array]"]

_CHEAP_PAIRS = 1_000_000


class CurvePoint(NamedTuple):
    """The best value found with some number of new facilities."""

    value: float
    optimal: bool


@dataclass(frozen=True)
class Solution:
    """`plan.sites` are positions in the problem's candidates, the most useful first.

    `curve` starts at no new facility and may end before k, where more would add nothing.
    """

    plan: Plan
    coverage: Coverage
    curve: list[CurvePoint]
    on_trees: bool
    seconds_searched: float = 0.0


def solve(
    study: Study,
    k: int,
    limits: Limits = Limits(),  # noqa: B008 - it is immutable
    monitor: Monitor = SILENT,
    *,
    tree_solver: TreeSolver = tree_solvers.greedy,
    curve_share: float = 0.0,
) -> Solution:
    """Open at most `k` candidates. `curve_share` of the time that is left goes into proving the curve."""
    if len(study.trees) != 1:
        return _solve_by_search(study, k, limits, curve_share, np.inf, monitor)
    if study.on_trees:
        return _solve_on_tree(study, k, tree_solver, monitor)

    # The optimum without a radius is a bound, and a wide radius may take next to nothing from its plan.
    problem, relaxed = study.problem, _solve_on_tree(study, k, tree_solver, monitor.part(0, 0.1))
    reached = relaxed.coverage.running_values[len(problem.existing) :]
    steps = [Plan([], value, point.value) for value, point in zip(reached, relaxed.curve)]
    is_costly = len(problem.clients) * len(problem.candidates) > _CHEAP_PAIRS
    if all(step.gap <= (limits.gap if is_costly else 0) for step in steps):
        return replace(relaxed, curve=[CurvePoint(step.value, step.optimal) for step in steps])
    return _solve_by_search(study, k, limits, curve_share, relaxed.curve[-1].value, monitor.part(0.1, 1))


def _solve_on_tree(study: Study, k: int, tree_solver: TreeSolver, monitor: Monitor) -> Solution:
    problem, tree = study.problem, study.trees[0]
    nodes = np.unique(problem.candidates)
    weight = tree.unclaimed_weight(problem.existing)
    base = float((tree.exp_weight - weight).sum())
    leaves, values = tree_solver(tree, weight, nodes, k, monitor.part(0, 0.3))
    plan = TreeExchanges(tree, weight, nodes, np.searchsorted(nodes, leaves).tolist())
    centre_sites(replace(problem, radius=None), nodes, plan, base + values[-1], monitor.part(0.3, 0.6))
    ranked = nodes[indices(plan.ranked())]
    curve = [CurvePoint(base + value, True) for value in values.tolist()]
    return _solution(study, ranked, curve[-1].value, curve, monitor.part(0.6, 1), on_trees=True)


def _solve_by_search(
    study: Study, k: int, limits: Limits, curve_share: float, known_bound: float, monitor: Monitor
) -> Solution:
    problem = study.problem
    nodes = np.unique(problem.candidates) if k else indices()
    build = _profits_on_trees if study.on_trees else _profits_within_radius
    profits, base = build(study, nodes, monitor.part(0, 0.45))

    started = time.monotonic()
    found = kfacility.solve(profits, k, limits, monitor.part(0.45, 0.85), base=base, known_bound=known_bound)
    time_left = max(limits.time_limit - (time.monotonic() - started), 0.0)
    spare = replace(limits, time_limit=curve_share * time_left if curve_share else 0.0)
    curve = _curve(profits, found, base, spare, monitor.part(0.85, 0.9).without_bounds())
    seconds = time.monotonic() - started

    plan = Swaps(profits, found.sites)
    centre_sites(problem, nodes, plan, found.value, monitor.part(0.9, 0.95))
    ranked = greedy(profits, k, monitor.tick, among=indices(plan.sites))
    solution = _solution(study, nodes[indices(ranked)], found.upper_bound, curve, monitor.part(0.95, 1), study.on_trees)
    return replace(solution, seconds_searched=seconds)


def _profits_on_trees(study: Study, nodes: Array, monitor: Monitor) -> tuple[Profits, float]:
    """What the sites at `nodes` add to the existing facilities, and the value of those alone."""
    blocks, base = [], 0.0
    for done, (tree, share) in enumerate(zip(study.trees, study.problem.weights)):
        monitor.tick(done / len(study.trees))
        weight = tree.unclaimed_weight(study.problem.existing)
        base += share * float((tree.exp_weight - weight).sum())
        blocks.append(tree_profits(tree, share * weight, nodes))
    return _stacked(blocks, monitor), base


def _profits_within_radius(study: Study, nodes: Array, monitor: Monitor) -> tuple[Profits, float]:
    """As `_profits_on_trees`, with a client for each demand node in each scenario."""
    problem = study.problem
    memory.require(estimate_pairs(problem, nodes, monitor) * BYTES_PER_PAIR, study.memory_limit)
    already = np.zeros((len(problem.scenarios), problem.network.node_count))
    if len(problem.existing):
        already = best_routes(problem, problem.existing, monitor.part(0, 0)).chance
    blocks, base = [], 0.0
    for index, (scenario, covered) in enumerate(zip(problem.scenarios, already)):
        base += scenario.weight * float((covered * problem.demand).sum())
        clients = problem.clients[covered[problem.clients] < 1]
        step = monitor.share(index, len(already))
        matrix = reliabilities(problem, scenario.survival, nodes, clients, study.memory_limit, step)
        monitor.tick()
        matrix.data -= covered[clients][matrix.indices]
        np.maximum(matrix.data, 0.0, out=matrix.data)
        matrix.data *= (scenario.weight * problem.demand[clients])[matrix.indices]
        blocks.append(matrix)
    return _stacked(blocks, monitor), base


def _stacked(blocks: list[sparse.csc_matrix], monitor: Monitor) -> Profits:
    monitor.tick()
    matrix = blocks[0] if len(blocks) == 1 else sparse.vstack(blocks, format="csc")
    matrix.eliminate_zeros()
    return Profits.of(matrix, monitor.tick)


def _curve(profits: Profits, final: Plan, base: float, limits: Limits, monitor: Monitor) -> list[CurvePoint]:
    """Each smaller k is a problem of its own. Without time for it, the better of two greedy prefixes stands."""
    count, deadline = len(final.sites), time.monotonic() + limits.time_limit
    values = np.full(count + 1, base)
    for among in (None, indices(final.sites)):
        level = np.zeros(profits.client_count)
        for k, site in enumerate(greedy(profits, count, monitor.tick, among=among), 1):
            clients, offered = profits.column(site)
            level[clients] = np.maximum(level[clients], offered)
            values[k] = max(values[k], base + level.sum())
    curve = [CurvePoint(base, True)]
    previous: list[int] = []
    for k in range(1, count):
        point = CurvePoint(values[k], k == 1)
        share = (deadline - time.monotonic()) / min(count - k, 4)
        if share > 0:
            step = monitor.share(k, count)
            plan = kfacility.solve(profits, k, replace(limits, time_limit=share), step, base=base, hint=previous)
            point, previous = CurvePoint(max(plan.value, point.value), plan.optimal), plan.sites
        curve.append(CurvePoint(min(max(point.value, curve[-1].value), final.value), point.optimal))
    return [*curve, CurvePoint(final.value, final.optimal)] if count else curve


def _solution(
    study: Study,
    nodes: Array,
    bound: float,
    curve: list[CurvePoint],
    monitor: Monitor,
    on_trees: bool,
) -> Solution:
    """Evaluate the chosen `nodes` on the network itself, independently of how they were found."""
    problem = study.problem
    distinct, first = np.unique(problem.candidates, return_index=True)
    sites = first[np.searchsorted(distinct, nodes)]
    coverage = evaluate(study, problem.open_nodes(sites), monitor)
    plan = Plan(sites.tolist(), coverage.value, bound)
    return Solution(replace(plan, upper_bound=plan.value) if plan.optimal else plan, coverage, curve, on_trees)


def plan_ignoring_failures(study: Study, k: int, limits: Limits, monitor: Monitor = SILENT) -> tuple[Plan, Coverage]:
    """The best plan if no link could fail, and how it fares in the real disaster."""
    problem, monitor = study.problem, monitor.without_bounds()
    intact = Study(problem.without_failures(), study.memory_limit, monitor.part(0, 0.1))
    plan = solve(intact, k, limits, monitor.part(0.1, 0.9)).plan
    return plan, evaluate(study, problem.open_nodes(indices(plan.sites)), monitor.part(0.9, 1))
