"""Maximum k-facility location: open at most k sites so that the clients' best profits sum to the most."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from ...plan import DEFAULT_TIME_LIMIT, Limits, Plan, checked_count
from ...support.arrays import Array
from ...support.monitor import SILENT, Monitor
from . import tuning
from .heuristics import greedy, without_idle
from .lagrangian import LagrangianSearch
from .profits import Profits
from .relaxation import bound_at


def max_k_facility(profits: Any, k: int, gap: float = 0, time_limit: float = DEFAULT_TIME_LIMIT) -> Plan:
    """Choose at most `k` columns to maximise the sum over rows of the largest chosen entry.

    Greedy and swaps find a plan; branch and bound on the Lagrangian relaxation of Cornuéjols, Fisher
    and Nemhauser (Management Science 23, 1977) improves and proves it.

    Parameters
    ----------
    profits : array_like or scipy.sparse matrix
        Clients by sites, finite and not negative.
    k : int
        The most sites to open. Sites that add nothing stay closed.
    gap : float
        Stop once (bound - value) / bound is at most this many percent.
    time_limit : float
        Seconds of search after the greedy plan. Running out is no error: the bound tells what is open.

    Returns
    -------
    Plan
        `sites` (column numbers), `value` and `upper_bound`.

    Examples
    --------
    >>> plan = max_k_facility([[4, 3, 0], [0, 3, 4]], k=2)
    >>> sorted(plan.sites), plan.value, plan.upper_bound
    ([0, 2], 8.0, 8.0)
    """
    if np.ndim(profits) != 2:
        raise ValueError("profits must be a table of clients (rows) by sites (columns)")
    matrix = sparse.csc_matrix(profits if sparse.issparse(profits) else np.asarray(profits, dtype=float), copy=True)
    matrix = matrix.astype(float)
    matrix.sum_duplicates()
    wrong = np.flatnonzero(~(np.isfinite(matrix.data) & (matrix.data >= 0)))
    if len(wrong):
        row, column = matrix.indices[wrong[0]], np.searchsorted(matrix.indptr, wrong[0], side="right") - 1
        raise ValueError(f"profits must be finite and not negative, but [{row}, {column}] is {matrix.data[wrong[0]]}")
    matrix.eliminate_zeros()
    return solve(Profits.of(matrix), checked_count(k), Limits(gap, time_limit, tuning.LONGEST_STEP))


def solve(
    profits: Profits,
    k: int,
    limits: Limits,
    monitor: Monitor = SILENT,
    *,
    base: float = 0.0,
    known_bound: float = math.inf,
    hint: Sequence[int] = (),
) -> Plan:
    """The plan for checked input; with no time to search, the greedy's.

    `base` is added to every value, `known_bound` is a bound proven elsewhere, and `hint` a plan to extend.
    """
    if k == 0 or not len(profits.values):
        return Plan([], base, base)
    sites = greedy(profits, k, monitor.tick)
    level = profits.level(sites)
    value = float(level.sum())
    by_prices = (bound_at(profits, k, prices)[0] for prices in (np.zeros_like(level), level, profits.top))
    bound = min(known_bound - base, value / (1 - (1 - 1 / k) ** k), *by_prices)
    if hint:
        sites = max(sites, greedy(profits, k, monitor.tick, hint), key=lambda plan: profits.level(plan).sum())
    limits = limits.running()
    floor = _floor(profits, sites, monitor) if limits.time_limit else None
    if floor is not None:
        # In this relaxation, every client earns its floor for free.
        rest, free = profits.above(floor, np.arange(profits.site_count))[0], float(floor.sum())
        above = LagrangianSearch(rest, k, base + free, limits, monitor, lambda plan: profits.level(plan).sum() - free)
        sites, bound = above.solve(sites, bound - free)[0], above.bound + free
    # Without floors, or where they left a gap, since the best plan lies below one.
    sites, bound = LagrangianSearch(profits, k, base, limits, monitor).solve(sites, bound)
    sites = without_idle(profits, sites, monitor.tick)
    if len(sites) < k:
        sites = greedy(profits, k, monitor.tick, sites)
    return limits.concluded(Plan(sites, base + float(profits.level(sites).sum()), base + float(bound)))


def _floor(profits: Profits, sites: list[int], monitor: Monitor) -> Array | None:
    """Each client's profit from its fourth best of `sites`, if most entries lie below that, as in a p-median."""
    if len(profits.values) < tuning.MANY_ENTRIES or len(sites) < 2 * tuning.FLOOR_RANK:
        return None
    best = np.zeros((tuning.FLOOR_RANK, profits.client_count))
    for site in sites:
        monitor.tick()
        clients, values = profits.column(site)
        for row in best:
            row[clients], values = np.maximum(row[clients], values), np.minimum(row[clients], values)
    return best[-1] if np.count_nonzero(profits.values > best[-1][profits.clients]) < len(profits.values) / 2 else None
