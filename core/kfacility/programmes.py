"""What is left of a problem once prices are known, as a linear or a mixed-integer programme for HiGHS.

A variable says that a client earns at least one of its profits (Elloumi 2010). It may exceed the one for the next
higher profit by the openness of the sites that offer exactly this one. Profits a few ranks below the client's price
are left out, and it earns the best of them for free, so the programme is a relaxation.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Array, run_starts
from ..highs import NOISE, can_branch, gap_option
from .profits import Profits
from .relaxation import Bound, bound_at

_SPARE_ENTRIES = 3
_OBJECTIVE_SIZE = 1e4  # of the largest profit, which keeps HiGHS's absolute tolerances out of the way


class _Programme(NamedTuple):
    """Minimise `costs` subject to `matrix` <= `limits`. Sites come first, then the tiers, each of a `client`."""

    costs: Array
    matrix: sparse.csc_matrix
    limits: Array
    client: Array
    free: Array
    scale: float


def linear_size(profits: Profits, prices: Array) -> int:
    """At most this many entries enter a programme."""
    above = np.count_nonzero(profits.values > prices[profits.clients])
    return min(int(above) + _SPARE_ENTRIES * profits.client_count, len(profits.values))


def solve_exactly(profits: Profits, k: int, near: Array, iteration_limit: int) -> Bound | None:
    """The best prices not far below `near`; None if scipy cannot tell or hits the limit.

    The limit counts iterations and not seconds, so that runs repeat.
    """
    from scipy import optimize  # slow to import, and most runs never get here

    costs, matrix, limits, client, free, scale = _programme(profits, k, near)
    options, sites = {"maxiter": iteration_limit, "dual_feasibility_tolerance": 1e-10}, profits.site_count
    try:
        result = optimize.linprog(costs, A_ub=matrix, b_ub=limits, bounds=(0, 1), method="highs-ds", options=options)
    except ValueError:  # no HiGHS before scipy 1.6
        return None
    if result.status != 0 or "upper" not in result:
        return None
    prices = free + scale * np.bincount(client, np.maximum(-result.upper.marginals[sites:], 0.0), len(free))
    value, gains, _ = bound_at(profits, k, prices)
    return Bound(prices, value, gains, result.x[:sites])


def solve_whole(profits: Profits, k: int, near: Array, seconds: float) -> tuple[list[int], float]:
    """A plan, perhaps empty, and a bound, perhaps infinite. The bound is HiGHS's own, with a margin for its noise."""
    if not can_branch():
        return [], np.inf
    from scipy import optimize

    costs, matrix, limits, _, free, scale = _programme(profits, k, near)
    result = optimize.milp(
        costs * _OBJECTIVE_SIZE,
        constraints=optimize.LinearConstraint(matrix, -np.inf, limits),
        integrality=np.arange(len(costs)) < profits.site_count,
        bounds=optimize.Bounds(0, 1),
        options={"time_limit": seconds, **gap_option(0.0)},
    )
    if result.x is None:
        return [], np.inf
    sites, bound = np.flatnonzero(result.x[: profits.site_count] > 0.5)[:k].tolist(), -result.mip_dual_bound
    return sites, free.sum() + scale * bound / _OBJECTIVE_SIZE * (1 + NOISE) if result.status == 0 else np.inf


def _programme(profits: Profits, k: int, near: Array) -> _Programme:
    rows, sites = profits.by_client, profits.site_count
    client = np.arange(profits.client_count).repeat(np.diff(rows.indptr))
    order = np.lexsort((-rows.data, client))
    rank = np.arange(len(client)) - rows.indptr[client]
    wanted = np.bincount(client, rows.data > near[client])[client] + _SPARE_ENTRIES
    free = np.zeros(profits.client_count)
    free[client[rank == wanted]] = rows.data[order[rank == wanted]]
    order, client = order[rank < wanted], client[rank < wanted]
    profit, site = rows.data[order] - free[client], rows.indices[order]
    scale = float(profit.max()) or 1.0
    opens_tier = run_starts(client, profit)
    tier, client, profit = np.cumsum(opens_tier) - 1, client[opens_tier], profit[opens_tier]
    tiers = np.arange(len(profit))
    lower = np.flatnonzero(~run_starts(client))
    earning = profit.copy()
    earning[lower - 1] -= profit[lower]

    row = np.concatenate((tiers, lower, tier, np.full(sites, len(tiers))))
    column = np.concatenate((sites + tiers, sites + lower - 1, site, np.arange(sites)))
    factor = np.concatenate((np.ones(len(tiers)), -np.ones(len(lower) + len(site)), np.ones(sites)))
    costs, limits = np.concatenate((np.zeros(sites), -earning / scale)), np.append(np.zeros(len(tiers)), k)
    return _Programme(costs, sparse.csc_matrix((factor, (row, column))), limits, client, free, scale)
