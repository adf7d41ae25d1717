"""The capacitated problem as a mixed-integer programme on the tree.

minimise    sum of cost(j) y(j)  +  sum over tree nodes v of price(v) (shortage(v) - served(v))
subject to  served(v) <= shortage(v),  served(v) <= sum over j below v of capacity(j) y(j),  sum of y <= k
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import optimize, sparse

from ...search.highs import gap_option
from ...support.arrays import Array, ranges
from .model import CostModel

_EXPLICIT_ENTRIES = 40_000
_OBJECTIVE_SIZE = 1e6  # keeps HiGHS's absolute tolerances far below our own


class Attempt(NamedTuple):
    """The best plan found, if any, and a bound on all plans of the programme."""

    sites: list[int] | None
    bound: float
    finished: bool


class Relaxation(NamedTuple):
    """The linear bound; per free site, how open it is and what opening (+) or closing (-) it would add."""

    bound: float
    openness: Array
    reduced_cost: Array


class Programme:
    """Plans that hold all of `opened` and otherwise only sites in `free`, which is in the tree's leaf order.

    Variables: y per free site, running totals of open capacity, the share served per row, and a constant 1.
    """

    def __init__(self, model: CostModel, opened: list[int], free: Array, k: int) -> None:
        self._opened, self._free, count = opened, free, len(free)
        unit = float(model.shortage.max())
        capacity = np.minimum(model.depots.capacity[free] / unit, 1.0)
        running = np.concatenate(([0.0], np.cumsum(capacity)))
        shortage, low, high, price = _rows(model, opened, free, capacity, unit)

        # Where all sites together cannot end the shortage, or there is one site, the saving is linear.
        supply = np.maximum(running[high] - running[low], 1e-300)
        linear = (high - low == 1) | (supply <= shortage)
        rate = np.where(linear, price * np.minimum(shortage, supply) / supply, 0.0)
        rate = np.cumsum(np.bincount(low, rate, count + 1) - np.bincount(high, rate, count + 1))[:-1]
        shortage, low, high, price = shortage[~linear], low[~linear], high[~linear], price[~linear]

        # Listing the sites allows min(capacity, shortage), which is much tighter; long rows use the totals.
        rows, sizes = np.arange(len(shortage)), high - low
        listed = np.cumsum(sizes) <= _EXPLICIT_ENTRIES
        site, row = ranges(low[listed], sizes[listed]), rows[listed].repeat(sizes[listed])
        totals = 0 if listed.all() else count
        steps, long = np.arange(totals), rows[~listed]
        entries = [
            (rows, count + totals + 1 + rows, np.ones(len(rows))),
            (row, site, -np.minimum(capacity[site] / shortage[row], 1.0)),
            (long, count + high[long], -1 / shortage[long]),
            (long, count + low[long], 1 / shortage[long]),
            (len(rows) + steps, count + steps + 1, np.ones(totals)),
            (len(rows) + steps, count + steps, -np.ones(totals)),
            (len(rows) + steps, steps, -capacity[steps]),
            (np.full(count, len(rows) + totals), np.arange(count), np.ones(count)),
        ]
        row, column, factor = (np.concatenate(part) for part in zip(*entries))
        height, width = len(rows) + totals + 1, count + totals + len(rows) + 2
        self._matrix = sparse.csr_matrix((factor, (row, column)), shape=(height, width))
        self._is_equation = np.zeros(height, dtype=bool)
        self._is_equation[len(rows) + steps] = True
        self._limit = np.append(np.zeros(height - 1), k - len(opened))

        self._scale = _OBJECTIVE_SIZE / model.cost_of_nothing
        costs = (model.depots.cost[free] - capacity * rate, np.zeros(totals + 1), -price * shortage)
        self._objective = self._scale * np.concatenate((*costs, [model.total_cost(opened)]))
        self._lower = np.append(np.zeros(width - 1), 1.0)
        self._upper = np.concatenate((np.ones(count), running[: totals + 1], np.ones(len(rows) + 1)))

    def relax(self, seconds: float) -> Relaxation | None:
        """None if the time does not suffice."""
        equations = self._is_equation
        result = optimize.linprog(
            self._objective,
            A_ub=self._matrix[~equations],
            b_ub=self._limit[~equations],
            A_eq=self._matrix[equations],
            b_eq=self._limit[equations],
            bounds=np.column_stack((self._lower, self._upper)),
            method="highs",
            options={"time_limit": seconds},
        )
        if result.status != 0:
            return None
        count, reduced = len(self._free), result.lower.marginals + result.upper.marginals
        return Relaxation(result.fun / self._scale, result.x[:count], reduced[:count] / self._scale)

    def solve(self, gap: float, seconds: float) -> Attempt:
        least = np.where(self._is_equation, 0.0, -np.inf)
        result = optimize.milp(
            self._objective,
            constraints=optimize.LinearConstraint(self._matrix.tocsc(), least, self._limit),
            integrality=np.arange(len(self._upper)) < len(self._free),
            bounds=optimize.Bounds(self._lower, self._upper),
            options={"time_limit": seconds, **gap_option(gap)},
        )
        if result.x is None:
            return Attempt(None, -np.inf, False)
        sites = self._opened + self._free[result.x[: len(self._free)] > 0.5].tolist()
        return Attempt(sites, float(result.mip_dual_bound) / self._scale, result.status == 0)


def _rows(model: CostModel, opened: list[int], free: Array, capacity: Array, unit: float) -> tuple[Array, ...]:
    """Shortage, the span free[low:high] and price of the tree nodes that a free site could help, by shortage."""
    tree = model.tree
    positions = tree.first[model.nodes[free]]
    shortage = (tree.weight - model.supply(opened)) / unit
    nodes = np.flatnonzero((model.price > 0) & (shortage > 0))
    low, high = (np.searchsorted(positions, edge[nodes]) for edge in (tree.first, tree.first + tree.size))
    nodes, low, high = nodes[high > low], low[high > low], high[high > low]
    # A shortage that any one site would end differs from the next only in scale, so their rows merge.
    least = capacity[capacity > 0].min(initial=1.0)
    price = model.price[nodes] * unit * np.minimum(shortage[nodes] / least, 1.0)
    rows, row = np.unique(np.column_stack((np.maximum(shortage[nodes], least), low, high)), axis=0, return_inverse=True)
    return rows[:, 0], rows[:, 1].astype(int), rows[:, 2].astype(int), np.bincount(row.ravel(), price, len(rows))
