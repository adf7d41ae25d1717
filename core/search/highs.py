"""What the HiGHS in this scipy can do, and a call to its branch and bound."""

from __future__ import annotations

import numpy as np
import scipy

from ..support.arrays import Array

NOISE = 1e-7
"""Its bounds may be off by this share."""


def can_branch() -> bool:
    """scipy has `milp` from 1.9 on."""
    from scipy import optimize  # slow to import

    return hasattr(optimize, "milp")


def gap_option(gap: float) -> dict[str, float]:
    """Empty for scipy 1.9, whose `milp` always stops at 0.01 %."""
    return {"mip_rel_gap": gap} if np.lib.NumpyVersion(scipy.__version__) >= "1.10.0" else {}


def minimise(
    costs: Array, matrix: scipy.sparse.spmatrix, limits: Array, is_whole: Array, seconds: float
) -> tuple[Array, float]:
    """Over variables from 0 to 1 with `matrix` <= `limits`: the best found, or zeros, and a lower bound.

    The bound is HiGHS's own with a margin for its noise, and minus infinity unless it finished.
    """
    if not can_branch() or not seconds:
        return np.zeros(len(costs)), -np.inf
    from scipy import optimize

    result = optimize.milp(
        costs,
        constraints=optimize.LinearConstraint(matrix, -np.inf, limits),
        integrality=is_whole,
        bounds=optimize.Bounds(0, 1),
        options={"time_limit": seconds, **gap_option(0.0)},
    )
    if result.x is None:
        return np.zeros(len(costs)), -np.inf
    return result.x, result.mip_dual_bound - NOISE * abs(result.mip_dual_bound) if result.status == 0 else -np.inf
