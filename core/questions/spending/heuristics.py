"""Good plans quickly where sites differ in cost."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Sequence

import numpy as np

from ...search.kfacility.heuristics import Swaps
from ...search.kfacility.profits import Profits
from ...support.arrays import Array, indices
from ...tolerances import ROUNDING


def bought(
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
    heap = sorted(zip((costs[useful] / gains[useful]).tolist(), (-gains[useful]).tolist(), useful.tolist()))
    while heap and missing > 0:
        site = heapq.heappop(heap)[2]
        if costs[site] > room:
            continue
        tick()
        clients, values = profits.column(site)
        gain = min(float(np.maximum(values - level[clients], 0.0).sum()), missing)
        if gain <= 0:
            continue
        if heap and (costs[site] / gain, -gain) > heap[0][:2]:
            heapq.heappush(heap, (costs[site] / gain, -gain, site))
        else:
            sites.append(site)
            level[clients] = np.maximum(level[clients], values)
            room, missing = room - costs[site], missing - gain
    return sites


def trimmed(profits: Profits, costs: Array, sites: list[int], budget: float, need: float = -np.inf) -> list[int]:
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
    sites = _swapped(profits, costs, trimmed(profits, costs, sites, budget), budget, tick)
    value, everywhere = profits.level(sites).sum(), np.arange(profits.site_count)
    for site in list(sites):
        others = bought(
            profits, costs, tick, [own for own in sites if own != site], np.delete(everywhere, site), budget
        )
        if profits.level(others).sum() > value * (1 + ROUNDING):
            sites = _swapped(profits, costs, others, budget, tick)
            value = profits.level(sites).sum()
    return sites


def _swapped(profits: Profits, costs: Array, sites: list[int], budget: float, tick: Callable[[], None]) -> list[int]:
    plan = Swaps(profits, bought(profits, costs, tick, sites, budget=budget))
    plan.improve(tick, lambda slot: costs <= budget - costs[plan.sites].sum() + costs[plan.sites[slot]])
    return bought(profits, costs, tick, plan.sites, budget=budget)
