"""Differing capacities make the problem a knapsack: a mixed-integer programme on the tree.

    minimise    sum of cost(j) y(j)  +  sum over tree nodes v of price(v) (shortage(v) - served(v))
    subject to  served(v) <= shortage(v),  served(v) <= sum over j below v of capacity(j) y(j),  sum of y <= k

HiGHS cannot be cancelled, so it gets a moment at a time. What it cannot finish is split on a site.
"""

from __future__ import annotations

import heapq
import itertools
import time
from typing import Any

import numpy as np
from scipy import optimize, sparse

from ..arrays import ranges
from ..monitor import Monitor
from ..plan import DEFAULT_GAP, ROUNDING, Limits
from .model import CostModel
from .uniform import solve_uniform

_CALL_SECONDS = 1.2
_EXPLICIT_ENTRIES = 40_000
_OBJECTIVE_SIZE = 1e6  # keeps HiGHS's absolute tolerances far below ROUNDING
_FEW_SITES = 60


def can_search() -> bool:
    """scipy has `milp` from 1.9 on."""
    return hasattr(optimize, "milp")


def solve_mixed(model: CostModel, k: int, limits: Limits, monitor: Monitor) -> tuple[list[int], float]:
    """The cheapest plan found, and a proven lower bound."""
    everywhere = range(len(model.nodes))
    sites = min((model.greedy(everywhere, k, monitor, per_cost) for per_cost in (False, True)), key=model.total_cost)
    deadline = time.monotonic() + limits.time_limit
    cost = model.total_cost(sites)
    # Giving every site the largest capacity can only lower the cost.
    bound = solve_uniform(model, float(model.depots.capacity.max()), k, monitor.part(0, 0))[1]
    if not can_search():
        return sites, min(bound, cost)

    gap = 0.0 if limits.gap <= DEFAULT_GAP and len(model.nodes) <= _FEW_SITES else limits.gap / 100
    programme, numbers = _Programme(_Market(model), k), itertools.count()
    queue: list[tuple[float, int, dict[int, int]]] = [(bound, next(numbers), {})]
    settled = cost
    while queue and queue[0][0] < cost * (1 - max(gap, ROUNDING)) and time.monotonic() < deadline:
        monitor.on_bounds(cost, min(settled, queue[0][0]))
        monitor.tick(1 - (deadline - time.monotonic()) / limits.time_limit)
        bound, _, fixed = heapq.heappop(queue)
        found, proven, finished = programme.solve(fixed, gap, min(_CALL_SECONDS, deadline - time.monotonic()))
        bound = max(bound, proven)
        if found is not None and model.total_cost(found) < cost:
            sites, cost = found, model.total_cost(found)
        undecided = [site for site in [*sites, *everywhere] if site not in fixed]
        if finished or not undecided:
            settled = min(settled, bound)
            continue
        for is_open in (0, 1):
            heapq.heappush(queue, (bound, next(numbers), {**fixed, undecided[0]: is_open}))
    return sites, min(settled, cost, *(entry[0] for entry in queue))


class _Market:
    """The tree nodes where a candidate could lessen a shortage. Each spans the sites order[low:high]."""

    def __init__(self, model: CostModel) -> None:
        self.model, tree = model, model.tree
        self.order = np.argsort(tree.first[model.nodes], kind="stable")
        positions = tree.first[model.nodes][self.order]
        low, high = np.searchsorted(positions, tree.first), np.searchsorted(positions, tree.first + tree.size)
        matters = (high > low) & (model.price > 0) & (model.shortage > 0)
        self.capacity = np.minimum(model.depots.capacity, model.shortage.max())[self.order]
        self.cost = model.depots.cost[self.order]

        # A shortage that any one site would end differs from the next only in scale.
        shortage, price = model.shortage[matters], model.price[matters]
        least = self.capacity[self.capacity > 0].min(initial=model.shortage.max())
        price, shortage = price * np.minimum(shortage / least, 1.0), np.maximum(shortage, least)
        rows, row = np.unique(np.column_stack((shortage, low[matters], high[matters])), axis=0, return_inverse=True)
        self.shortage, self.low, self.high = rows[:, 0], rows[:, 1].astype(int), rows[:, 2].astype(int)
        self.price = np.bincount(row.ravel(), price, len(rows))


class _Programme:
    """Variables: y per site, running totals of open capacity, the share served per row, and a constant 1."""

    def __init__(self, market: _Market, k: int) -> None:
        self._order, count = market.order, len(market.order)
        unit = market.capacity.max()
        capacity, site_cost = market.capacity / unit, market.cost.copy()
        running = np.concatenate(([0.0], np.cumsum(capacity)))

        # Where all sites together cannot end the shortage, or there is one site, the saving is linear.
        shortage, low, high, price = market.shortage / unit, market.low, market.high, market.price * unit
        linear = (high - low == 1) | (running[high] - running[low] <= shortage)
        rate = np.where(linear, price * np.minimum(shortage / np.maximum(running[high] - running[low], 1e-300), 1), 0)
        site_cost -= capacity * np.cumsum(np.bincount(low, rate, count + 1) - np.bincount(high, rate, count + 1))[:-1]
        shortage, low, high, price = shortage[~linear], low[~linear], high[~linear], price[~linear]

        # Listing the sites allows min(capacity, shortage), which is much tighter; long rows use the totals.
        rows, sizes = np.arange(len(shortage)), high - low
        listed = np.cumsum(sizes) <= _EXPLICIT_ENTRIES
        site, row = ranges(low[listed], sizes[listed]), rows[listed].repeat(sizes[listed])
        totals = 0 if listed.all() else count
        steps, long, served = np.arange(totals), rows[~listed], count + totals + 1 + rows
        entries = [
            (rows, served, np.ones(len(rows))),
            (row, site, -np.minimum(capacity[site] / shortage[row], 1.0)),
            (long, count + high[long], -1 / shortage[long]),
            (long, count + low[long], 1 / shortage[long]),
            (len(rows) + steps, count + steps + 1, np.ones(totals)),
            (len(rows) + steps, count + steps, -np.ones(totals)),
            (len(rows) + steps, steps, -capacity[steps]),
            (np.full(count, len(rows) + totals), np.arange(count), np.ones(count)),
        ]
        row, column, factor = (np.concatenate(part) for part in zip(*entries))
        width = count + totals + len(rows) + 2
        matrix = sparse.csc_matrix((factor, (row, column)), shape=(len(rows) + totals + 1, width))
        least = np.concatenate((np.full(len(rows), -np.inf), np.zeros(totals + 1)))
        self._constraints = optimize.LinearConstraint(matrix, least, np.append(np.zeros(len(rows) + totals), k))

        nothing = market.model.cost_of_nothing
        self._scale = _OBJECTIVE_SIZE / nothing
        self._objective = self._scale * np.concatenate((site_cost, np.zeros(totals + 1), -price * shortage, [nothing]))
        self._upper = np.concatenate((np.ones(count), running[: totals + 1], np.ones(len(rows) + 1)))

    def solve(self, fixed: dict[int, int], gap: float, seconds: float) -> tuple[list[int] | None, float, bool]:
        """With the sites in `fixed` open (1) or closed (0): a plan if one was found, a bound, and whether done."""
        lower, upper = np.zeros(len(self._upper)), self._upper.copy()
        lower[-1] = 1.0
        position = np.argsort(self._order)
        for site, is_open in fixed.items():
            lower[position[site]] = upper[position[site]] = is_open
        result: Any = optimize.milp(
            self._objective,
            constraints=self._constraints,
            integrality=np.arange(len(upper)) < len(self._order),
            bounds=optimize.Bounds(lower, upper),
            options={"time_limit": max(seconds, 0.01), "mip_rel_gap": gap},
        )
        if result.status == 2:
            return None, np.inf, True
        if result.x is None:
            return None, -np.inf, False
        sites = self._order[result.x[: len(self._order)] > 0.5].tolist()
        return sites, float(result.mip_dual_bound) / self._scale, result.status == 0
