"""The Lagrangian bound of Cornuéjols, Fisher and Nemhauser (1977).

Give each client a price u >= 0. No k sites earn more than sum(u) plus the k largest sums of what a
site offers above the prices. Any prices prove a bound; the methods here only look for good ones.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Array, run_starts
from .profits import Profits

# Tuned on p-median instances and on generated cities; none of them affects whether a bound holds.
_LEAST_WEIGHT = 0.04  # of the newest subgradient in the running mean
_GROW, _SHRINK, _PATIENCE = 1.2, 0.66, 6  # the step grows on success, and shrinks after this many failures
_LEAST_AIM = 1e-5  # a step aims at least this far down, or the bound would only creep towards its target
_SPARE_ENTRIES = 3


@dataclass
class Bound:
    """Prices, the bound they prove, each site's gain above them, and an estimate of how open each site is."""

    prices: Array
    value: float
    gains: Array
    openness: Array
    step: float = 1.0


def bound_at(profits: Profits, k: int, prices: Array) -> tuple[float, Array, Array]:
    """The bound, every site's gain, and the k sites that gain most."""
    gains = profits.rough_gains(prices)
    chosen = np.argpartition(gains, -k)[-k:] if k < len(gains) else np.arange(len(gains))
    return float(prices.sum() + gains[chosen].sum()), gains, chosen


def descend(
    profits: Profits, k: int, prices: Array, target: float, step: float, rounds: int, tick: Callable[[], None]
) -> Bound:
    """Lower the bound towards `target` by the volume algorithm (Barahona and Anbil 2000).

    Steps follow a running mean of subgradients, scaled by each client's best profit, since demand may
    differ by orders of magnitude. The same mean of the chosen sites estimates the fractional solution.
    """
    top = profits.top
    prices = np.minimum(prices, top)
    value, gains, chosen = bound_at(profits, k, prices)
    direction = 1.0 - profits.offers(chosen, prices)
    openness = np.zeros(profits.site_count)
    openness[chosen] = 1.0
    failures = 0
    for done in range(rounds):
        if value <= target:
            break
        tick()
        move = direction * top
        move[np.where(direction > 0, prices <= 0, prices >= top)] = 0.0
        norm = float((move * direction).sum())
        if norm <= 0:
            break
        trial = prices - (step * max(value - target, _LEAST_AIM * value) / norm) * move
        np.minimum(np.maximum(trial, 0.0, out=trial), top, out=trial)
        trial_value, trial_gains, chosen = bound_at(profits, k, trial)
        slope = 1.0 - profits.offers(chosen, trial)
        weight = max(_LEAST_WEIGHT, 1 / (done + 2))
        direction += weight * (slope - direction)
        openness *= 1 - weight
        openness[chosen] += weight
        if trial_value < value:
            prices, value, gains, failures = trial, trial_value, trial_gains, 0
            if (slope * move).sum() >= 0:
                step = min(step * _GROW, 2.0)
        else:
            failures += 1
            if failures >= _PATIENCE:
                step, failures = step * _SHRINK, 0
    return Bound(prices, value, gains, openness, step)


def linear_size(profits: Profits, prices: Array) -> int:
    """At most this many entries enter `solve_exactly`."""
    above = np.count_nonzero(profits.values > prices[profits.clients])
    return min(int(above) + _SPARE_ENTRIES * profits.client_count, len(profits.values))


def solve_exactly(profits: Profits, k: int, near: Array, iteration_limit: int) -> Bound | None:
    """The best prices not far below `near`, by linear programming; None if scipy cannot tell or hits the limit.

    A variable says that a client earns at least one of its profits (Elloumi 2010). It may exceed the
    one for the next higher profit by the openness of the sites that offer exactly this one. Profits a
    few ranks below the client's price are left out, and it earns the best of them for free. The limit
    counts iterations and not seconds, so that runs repeat.
    """
    from scipy import optimize  # slow to import, and most runs never get here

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
    try:
        result = optimize.linprog(
            np.concatenate((np.zeros(sites), -earning / scale)),
            A_ub=sparse.csc_matrix((factor, (row, column))),
            b_ub=np.concatenate((np.zeros(len(tiers)), [k])),
            bounds=(0, 1),
            method="highs-ds",
            options={"maxiter": iteration_limit, "dual_feasibility_tolerance": 1e-10},
        )
    except ValueError:  # no HiGHS before scipy 1.6
        return None
    if result.status != 0 or "upper" not in result:
        return None
    prices = free + scale * np.bincount(client, np.maximum(-result.upper.marginals[sites:], 0.0), len(free))
    value, gains, _ = bound_at(profits, k, prices)
    return Bound(prices, value, gains, result.x[:sites])
