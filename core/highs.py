"""What the HiGHS in this scipy can do."""

from __future__ import annotations

import numpy as np
import scipy

NOISE = 1e-7
"""Its bounds may be off by this share."""


def can_branch() -> bool:
    """scipy has `milp` from 1.9 on."""
    from scipy import optimize  # slow to import

    return hasattr(optimize, "milp")


def gap_option(gap: float) -> dict[str, float]:
    """Empty for scipy 1.9, whose `milp` always stops at 0.01 %."""
    return {"mip_rel_gap": gap} if np.lib.NumpyVersion(scipy.__version__) >= "1.10.0" else {}
