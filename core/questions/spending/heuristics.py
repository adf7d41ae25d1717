"""Good plans quickly for a budget or a target, by what sites gain for their cost."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from ...evaluation.decay import Nearest, joint_value
from ...network import Problem
from ...routes.pareto import WayFinder
from ...search.greedy import best_first
from ...search.kfacility.heuristics import Swaps
from ...search.kfacility.profits import Profits
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import ROUNDING

_RIVALS = 300  # further sites at a time for `completed`, since each needs an exact search


def greedy_add(
    profits: Profits,
    costs: Array,
    tick: Callable[[], None],
    start: Sequence[int] = (),
    among: Array | None = None,
    budget: float = np.inf,
    need: float = np.inf,
) -> list[int]:
    """Add the site that gains most for its cost, while the `budget` lasts and the `need` is not met."""
    sites, level = list(start), profits.level(list(start))
    room, missing, gains = budget - costs[indices(sites)].sum(), need - level.sum(), profits.gains(level)
    useful = np.flatnonzero(gains > 0) if among is None else among[gains[among] > 0]
    entries = zip((costs[useful] / gains[useful]).tolist(), (-gains[useful]).tolist(), useful.tolist())

    def key(site: int) -> tuple | None:
        return _per_gain(costs[site], min(profits.gain(site, level), missing)) if costs[site] <= room else None

    for site in best_first(entries, key, tick) if missing > 0 else ():
        sites.append(site)
        room, missing = room - costs[site], missing - profits.gain(site, level)
        if missing <= 0:
            break
        profits.lift(level, site)
    return sites


def _per_gain(cost: float, gain: float) -> tuple | None:
    return (cost / gain, -gain) if gain > 0 else None


def greedy_drop(profits: Profits, costs: Array, sites: list[int], budget: float, need: float = -np.inf) -> list[int]:
    """Drop the site that loses least for its cost, until the rest keep to the `budget` or would miss the `need`."""
    sites = list(sites)
    while sites and costs[sites].sum() > budget:
        plan = Swaps(profits.of_sites(indices(sites)), range(len(sites)))
        loss, cost = plan.losses, costs[sites]
        may_go = np.flatnonzero((plan.best.sum() - loss >= need) & (cost > 0))
        if not len(may_go):
            break
        del sites[may_go[np.lexsort((-cost[may_go], loss[may_go] / cost[may_go]))[0]]]
    return sites


def improved(profits: Profits, costs: Array, sites: list[int], budget: float, tick: Callable[[], None]) -> list[int]:
    """By swaps and additions within the `budget`, and by giving one site up for several."""
    sites = _swapped(profits, costs, greedy_drop(profits, costs, sites, budget), budget, tick)
    value, everywhere = profits.level(sites).sum(), np.arange(profits.site_count)
    for site in list(sites):
        rest = [own for own in sites if own != site]
        others = greedy_add(profits, costs, tick, rest, np.delete(everywhere, site), budget)
        if profits.level(others).sum() > value * (1 + ROUNDING):
            sites = _swapped(profits, costs, others, budget, tick)
            value = profits.level(sites).sum()
    return sites


def _swapped(profits: Profits, costs: Array, sites: list[int], budget: float, tick: Callable[[], None]) -> list[int]:
    sites = greedy_add(profits, costs, tick, sites, budget=budget)
    plan = Swaps(profits, sites, lambda own, slot: costs <= budget - costs[own].sum() + costs[own[slot]]).improve(tick)
    return greedy_add(profits, costs, tick, plan.sites, budget=budget)


def completed(
    problem: Problem, nodes: Array, costs: Array, plan: list[int], need: float, monitor: Monitor
) -> list[int]:
    """For a plan with decay that rounded survival has overrated: the greedy add and drop, by what is truly gained."""
    finder, nearest, monitor = WayFinder(problem, nodes), Nearest(problem), monitor.without_progress()
    missing = need - nearest.add(WayFinder(problem, np.append(problem.existing, nodes[plan])).of_all(monitor))
    plan, others = list(plan), np.random.RandomState(0).permutation(np.delete(np.arange(len(nodes)), indices(plan)))
    ways = cache(lambda site: finder.of_groups([indices([site])], monitor))

    def key(site: int) -> tuple | None:
        return _per_gain(costs[site], min(nearest.gain(ways(site)), missing)) if missing > 0 else None

    for block in monitor.blocks(len(others), _RIVALS):
        for site in best_first(((0.0, -np.inf, own) for own in others[block].tolist()), key, monitor.tick):
            plan.append(site)
            missing -= nearest.add(ways(site))
    for site in sorted(plan, key=costs.__getitem__)[::-1]:
        rest = [own for own in plan if own != site]
        plan = rest if joint_value(problem, np.append(problem.existing, nodes[rest]), monitor) >= need else plan
    return plan
