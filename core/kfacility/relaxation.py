"""The Lagrangian bound of Cornuéjols, Fisher and Nemhauser (1977).

Give each client a price u >= 0. No k sites earn more than sum(u) plus the k largest sums of what a
site offers above the prices. Any prices prove a bound; the methods here only look for good ones.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import optimize, sparse

from ..arrays import Array, run_starts
from .profits import Profits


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
        trial = prices - (step * max(value - target, FLOOR * value) / norm) * move
        np.minimum(np.maximum(trial, 0.0, out=trial), top, out=trial)
        trial_value, trial_gains, chosen = bound_at(profits, k, trial)
        slope = 1.0 - profits.offers(chosen, trial)
        weight = max(ALPHA, 1 / (done + 2))
        direction += weight * (slope - direction)
        openness *= 1 - weight
        openness[chosen] += weight
        if trial_value < value:
            prices, value, gains, failures = trial, trial_value, trial_gains, 0
            if (slope * move).sum() >= 0:
                step = min(step * GROW, 2.0)
        else:
            failures += 1
            if failures >= PATIENCE:
                step, failures = step * SHRINK, 0
    return Bound(prices, value, gains, openness, step)


import os

ALPHA = float(os.environ.get("ALPHA", 0.1))
GROW = float(os.environ.get("GROW", 1.2))
SHRINK = float(os.environ.get("SHRINK", 0.66))
PATIENCE = int(os.environ.get("PATIENCE", 8))
FLOOR = float(os.environ.get("FLOOR", 1e-5))


def solve_exactly(profits: Profits, k: int, iteration_limit: int) -> Bound | None:
    """The best prices, from the linear relaxation; None if this scipy cannot tell or the limit is hit.

    A variable says that a client earns at least one of its profits (Elloumi 2010). It may exceed the
    one for the next higher profit by the openness of the sites that offer exactly this one. The limit
    counts iterations and not seconds, so that runs repeat.
    """
    rows, sites = profits.by_client, profits.site_count
    client = np.arange(profits.client_count).repeat(np.diff(rows.indptr))
    order = np.lexsort((-rows.data, client))
    scale = float(rows.data.max())
    profit, site = rows.data[order] / scale, rows.indices[order]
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
            np.concatenate((np.zeros(sites), -earning)),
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
    prices = np.bincount(client, np.maximum(-result.upper.marginals[sites:], 0.0), profits.client_count) * scale
    value, gains, _ = bound_at(profits, k, prices)
    return Bound(prices, value, gains, result.x[:sites])
