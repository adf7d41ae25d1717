"""The one door to HiGHS, and how far its bounds are trusted. Its plans are only suggestions, which a search judges.

A linear bound is never taken from it. It is worked out here from the prices, which makes it true whatever they are
(Neumaier and Shcherbina 2004).

The bound of its branch and bound cannot be checked, and counts for these reasons on every scipy from 1.9 on:

- Presolve takes nearly equal numbers for equal, and so has cut off optima on scipy 1.10. It is off unless every
  factor is 1 or -1 and every limit whole, where nothing is nearly equal.
- Without presolve, its tolerances on rows accept plans that should be refused, which can only weaken a bound.
  A budget or a target goes through `whole_row`, so that a plan keeps it or misses it by far more than a tolerance.
- Its tolerances on the objective are absolute. The objective is scaled to dwarf them, and they are taken off.
- It drops tiny factors. A programme that has any gets plans from it, and no bound.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import scipy

from ..support.arrays import Array
from ..tolerances import NOISE, common_step

_OBJECTIVE_BITS = 18  # what is compared is scaled to this size, by a power of two so that no digit changes
_GAP_TOLERANCE, _PRICE_TOLERANCE = 1e-6, 1e-7  # HiGHS's own: for the whole objective, and for each variable
_FACTOR_RANGE = 1e6  # factors within this of 1 are far from the 1e-9 that it drops
_MOST_UNITS = 1e5  # of a whole factor, which its tolerance of 1e-6 on a variable then moves by less than one


class Programme(NamedTuple):
    """Minimise `offset` + `costs` x, with x from 0 to `upper` and `matrix` x <= `limits`, or = where `is_equation`.

    Objectives matter down to the rounding of `size`.
    """

    costs: Array
    matrix: scipy.sparse.spmatrix
    limits: Array
    size: float
    upper: Array | float = 1.0
    is_equation: Array | bool = False
    offset: float = 0.0

    @property
    def scale(self) -> float:
        return 2.0 ** (_OBJECTIVE_BITS - int(np.frexp(self.size)[1]))


class Linear(NamedTuple):
    """The solution `x`, each row's price and each variable's reduced cost, and the bound that these prove."""

    x: Array
    prices: Array
    reduced: Array
    bound: float


def can_branch() -> bool:
    """scipy has `milp` from 1.9 on."""
    from scipy import optimize  # slow to import, and most runs never get here

    return hasattr(optimize, "milp")


def relax(programme: Programme, **options: float) -> Linear | None:
    """None if this scipy gives no prices, or if the `time_limit` or the `maxiter` among the options is reached."""
    from scipy import optimize

    (costs, matrix, limits, _, upper, is_equation, offset), scale = programme, programme.scale
    rows, is_equation = matrix.tocsr(), np.broadcast_to(is_equation, limits.shape)
    parts = [part for own in (~is_equation, is_equation) for part in (rows[own], limits[own])]
    bounds = np.column_stack((0 * costs, upper + 0 * costs))
    try:
        result = optimize.linprog(scale * costs, *parts, bounds=bounds, method="highs-ds", options=options)
    except ValueError:  # no HiGHS before scipy 1.6
        return None
    if result.status != 0 or "ineqlin" not in result:
        return None
    prices = np.zeros(len(limits))
    prices[~is_equation], prices[is_equation] = np.maximum(-result.ineqlin.marginals, 0), -result.eqlin.marginals
    prices /= scale
    reduced = costs + rows.T @ prices
    terms = np.concatenate(([offset], -prices * limits, np.minimum(reduced, 0.0) * upper))
    return Linear(result.x, prices, reduced, float(terms.sum() - NOISE / 100 * np.abs(terms).sum()))


def branch(programme: Programme, whole: int, seconds: float, gap: float = 0.0) -> tuple[Array, float]:
    """Which of the first `whole` variables are 1 in the best plan found, and a lower bound, perhaps minus infinity."""
    if not can_branch() or not seconds:
        return np.zeros(0, dtype=np.int64), -np.inf
    from scipy import optimize, sparse

    (costs, matrix, limits, _, upper, is_equation, offset), scale = programme, programme.scale
    factors = np.abs(matrix.data[matrix.data != 0])
    options = {"time_limit": seconds, "presolve": bool((factors == 1).all() and (limits == limits.round()).all())}
    if np.lib.NumpyVersion(scipy.__version__) >= "1.10.0":  # before, it always stops at 0.01 %
        options["mip_rel_gap"] = gap
    # The offset is a last variable that is fixed at 1, so that it counts towards the gap.
    matrix = sparse.hstack((matrix, sparse.csc_matrix((len(limits), 1))), format="csc")
    result = optimize.milp(
        scale * np.append(costs, offset),
        constraints=optimize.LinearConstraint(matrix, np.where(is_equation, limits, -np.inf), limits),
        integrality=np.arange(len(costs) + 1) < whole,
        bounds=optimize.Bounds(np.append(0 * costs, 1), np.append(upper + 0 * costs, 1)),
        options=options,
    )
    if result.x is None:
        return np.zeros(0, dtype=np.int64), -np.inf
    is_trusted = result.status in (0, 1) and ((factors * _FACTOR_RANGE >= 1) & (factors <= _FACTOR_RANGE)).all()
    doubt = _GAP_TOLERANCE + _PRICE_TOLERANCE * float((upper + 0 * costs).sum())
    return np.flatnonzero(result.x[:whole] > 0.5), (result.mip_dual_bound - doubt) / scale if is_trusted else -np.inf


def whole_row(factors: Array, limit: float) -> tuple[Array, float]:
    """`factors` x <= `limit` in small whole numbers, rounded so that no x of zeros and ones that fits is lost."""
    unit, slip = max(common_step(np.abs(factors)), np.abs(factors).max() / _MOST_UNITS) or 1.0, 1e-9
    units = limit / unit
    return np.floor(factors / unit + slip), np.floor(units + slip * (len(factors) + 1) + NOISE * abs(units))
