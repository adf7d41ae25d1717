"""What is left of a problem once prices are known, as a linear or a mixed-integer programme for HiGHS.

A variable says that a client earns at least one of its profits (Elloumi 2010). It may exceed the one for the next
higher profit by the openness of the sites that offer exactly this one. Profits a few ranks below the client's price
are left out, and it earns the best of them for free, so the programme is a relaxation.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...support.arrays import Array, run_starts
from ..highs import minimise
from ..volume import Bound
from .profits import Profits
from .relaxation import bound_at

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


def solve_whole(
    profits: Profits, room: float, near: Array, seconds: float, site_costs: Array | float = 1.0
) -> tuple[list[int], float]:
    """The most for a cost of `room`: a plan, perhaps empty, and a bound, perhaps infinite."""
    costs, matrix, limits, _, free, scale = _programme(profits, room, near, site_costs)
    sites, least = _minimise(costs * _OBJECTIVE_SIZE, matrix, limits, profits.site_count, seconds)
    return sites, free.sum() - scale * least / _OBJECTIVE_SIZE


def solve_cheapest(
    profits: Profits, need: float, near: Array, seconds: float, site_costs: Array
) -> tuple[list[int], float]:
    """The least cost that earns `need`: a plan, perhaps empty, and a lower bound, perhaps minus infinity."""
    earnings, matrix, limits, _, free, scale = _programme(profits, 0, near)
    matrix, unit = (
        sparse.vstack((matrix.tocsr()[:-1], earnings), format="csc"),
        (site_costs.max() or 1.0) / _OBJECTIVE_SIZE,
    )
    limits[-1] = (free.sum() - need) / scale
    costs = np.append(site_costs / unit, np.zeros(len(earnings) - len(site_costs)))
    sites, least = _minimise(costs, matrix, limits, profits.site_count, seconds)
    return sites, least * unit


def _minimise(
    costs: Array, matrix: sparse.spmatrix, limits: Array, site_count: int, seconds: float
) -> tuple[list[int], float]:
    chosen, least = minimise(costs, matrix, limits, np.arange(len(costs)) < site_count, seconds)
    return np.flatnonzero(chosen[:site_count] > 0.5).tolist(), least


def _programme(profits: Profits, room: float, near: Array, site_costs: Array | float = 1.0) -> _Programme:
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

    unit = np.max(site_costs) or 1.0
    row = np.concatenate((tiers, lower, tier, np.full(sites, len(tiers))))
    column = np.concatenate((sites + tiers, sites + lower - 1, site, np.arange(sites)))
    factor = np.concatenate((np.ones(len(tiers)), -np.ones(len(lower) + len(site)), np.ones(sites) * site_costs / unit))
    costs, limits = np.concatenate((np.zeros(sites), -earning / scale)), np.append(np.zeros(len(tiers)), room / unit)
    return _Programme(costs, sparse.csc_matrix((factor, (row, column))), limits, client, free, scale)
