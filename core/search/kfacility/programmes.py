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
from .. import highs
from ..subgradient import Bound
from . import tuning
from .profits import Profits
from .relaxation import bound_at


class _Tiers(NamedTuple):
    """Rows that are all <= 0, over the sites and then the tiers. What each `earns`, and each tier's `client`."""

    matrix: sparse.csr_matrix
    earns: Array
    client: Array
    free: Array

    def programme(self, costs: Array, row: Array, limit: float) -> highs.Programme:
        """With one more row."""
        row, limit = highs.whole_row(row, limit)
        matrix = sparse.vstack((self.matrix, sparse.csr_matrix(row)), format="csr")
        return highs.Programme(costs, matrix, np.append(np.zeros(len(self.client)), limit), np.abs(costs).max())

    def by_variable(self, site_costs: Array) -> Array:
        return np.append(site_costs, np.zeros(len(self.client)))


def linear_size(profits: Profits, prices: Array) -> int:
    """At most this many entries enter a programme."""
    above = np.count_nonzero(profits.values > prices[profits.clients])
    return min(int(above) + tuning.SPARE_ENTRIES * profits.client_count, len(profits.values))


def solve_exactly(profits: Profits, k: int, near: Array, iteration_limit: int) -> Bound | None:
    """The best prices not far below `near`; None if scipy cannot tell or hits the limit.

    The limit counts iterations and not seconds, so that runs repeat.
    """
    tiers, sites = _tiers(profits, near), profits.site_count
    found = highs.relax(tiers.programme(-tiers.earns, tiers.by_variable(np.ones(sites)), k), maxiter=iteration_limit)
    if found is None:
        return None
    prices = tiers.free + np.bincount(tiers.client, np.maximum(-found.reduced[sites:], 0.0), profits.client_count)
    return Bound(prices, *bound_at(profits, k, prices)[:2], found.x[:sites])


def solve_whole(profits: Profits, room: float, near: Array, seconds: float, costs: Array) -> tuple[Array, float]:
    """The most for a cost of `room`: a plan, perhaps empty, and a bound, perhaps infinite."""
    tiers = _tiers(profits, near)
    sites, least = highs.branch(tiers.programme(-tiers.earns, tiers.by_variable(costs), room), len(costs), seconds)
    return sites, tiers.free.sum() - least


def solve_cheapest(profits: Profits, need: float, near: Array, seconds: float, costs: Array) -> tuple[Array, float]:
    """The least cost that earns `need`: a plan, perhaps empty, and a lower bound, perhaps minus infinity."""
    tiers = _tiers(profits, near)
    programme = tiers.programme(tiers.by_variable(costs), -tiers.earns, tiers.free.sum() - need)
    return highs.branch(programme, len(costs), seconds)


def _tiers(profits: Profits, near: Array) -> _Tiers:
    rows, sites = profits.by_client, profits.site_count
    client = np.arange(profits.client_count).repeat(np.diff(rows.indptr))
    order = np.lexsort((-rows.data, client))
    rank = np.arange(len(client)) - rows.indptr[client]
    wanted = np.bincount(client, rows.data > near[client])[client] + tuning.SPARE_ENTRIES
    free = np.zeros(profits.client_count)
    free[client[rank == wanted]] = rows.data[order[rank == wanted]]
    order, client = order[rank < wanted], client[rank < wanted]
    profit, site = rows.data[order] - free[client], rows.indices[order]
    opens_tier = run_starts(client, profit)
    tier, client, profit = np.cumsum(opens_tier) - 1, client[opens_tier], profit[opens_tier]
    tiers = np.arange(len(profit))
    lower = np.flatnonzero(~run_starts(client))
    earning = profit.copy()
    earning[lower - 1] -= profit[lower]

    places = np.concatenate((tiers, lower, tier)), np.concatenate((sites + tiers, sites + lower - 1, site))
    matrix = sparse.csr_matrix((np.append(np.ones(len(tiers)), -np.ones(len(lower) + len(site))), places))
    return _Tiers(matrix, np.append(np.zeros(sites), earning), client, free)
