"""From the intensity of a hazard to the chance that a link survives it."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr

from .support.arrays import Array

_SINGLE_PRECISION = 1e-7  # rasters store 0.7 as 0.69999999, which still reaches a threshold of 0.7


def reaches(intensity: Array, threshold: Array | float) -> Array:
    """False for NaN."""
    with np.errstate(invalid="ignore"):
        return intensity >= threshold * (1 - _SINGLE_PRECISION)


def survival_over(horizon: float, closes_at: Array) -> Array:
    """The chance that no flood of the return period `closes_at` comes within `horizon` years; 1 for NaN.

    >>> survival_over(2, np.array([2.0, np.nan])).tolist()
    [0.25, 1.0]
    """
    # One period must give the very same number wherever it is asked for, which numpy's powers need not.
    periods, place = np.unique(np.nan_to_num(closes_at, nan=np.inf, posinf=np.inf), return_inverse=True)
    return np.array([(1 - 1 / years) ** horizon for years in periods.tolist()])[place]


def lognormal_survival(intensity: Array, median: Array | float, dispersion: float) -> Array:
    """1 - Phi(ln(intensity / median) / dispersion). With dispersion 0, a link fails from the median on.

    A link survives for certain if its intensity is NaN or at most 0, or its median is NaN.

    >>> lognormal_survival(np.array([0.0, 0.3, np.nan]), 0.3, 0.6).tolist()
    [1.0, 0.5, 1.0]
    """
    ratio = intensity / median
    exposed = np.nan_to_num(ratio) > 0
    survival = np.ones(len(intensity))
    if dispersion == 0:
        survival[exposed] = ~reaches(ratio[exposed], 1)
    else:
        survival[exposed] = ndtr(-np.log(ratio[exposed]) / dispersion)
    return survival
