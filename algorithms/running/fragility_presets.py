"""Published fragility figures."""

from __future__ import annotations

import re

OWN_CURVE, FLOOD_CARS, FLOOD_EMERGENCY, HAZUS_BRIDGES = range(4)

FLOOD_DEPTH = {FLOOD_CARS: 0.3, FLOOD_EMERGENCY: 0.6}
"""Metres of water that close a road. For cars, Pregnolato et al. 2017; for emergency vehicles, a rule of thumb."""

HAZUS_DISPERSION = 0.6

# Hazus 5.1 highway bridges, as tabulated in NHERI SimCenter's Damage and Loss Model Library: the median
# Sa(1.0 s) in g for slight, moderate, extensive and complete damage, before skew and span modifiers.
_HAZUS_ROWS = {
    (1,): (0.40, 0.50, 0.70, 0.90),
    (2,): (0.60, 0.90, 1.10, 1.70),
    (3, 4, 28): (0.80, 1.00, 1.20, 1.70),
    (5, 12, 17, 24): (0.25, 0.35, 0.45, 0.70),
    (6, 13, 18, 25): (0.30, 0.50, 0.60, 0.90),
    (7, 14, 19): (0.50, 0.80, 1.10, 1.70),
    (8, 20): (0.35, 0.45, 0.55, 0.80),
    (9, 21): (0.60, 0.90, 1.30, 1.60),
    (10, 22): (0.60, 0.90, 1.10, 1.50),
    (11, 16, 23): (0.90, 0.90, 1.10, 1.50),
    (15, 26, 27): (0.75, 0.75, 0.75, 1.10),
}
_HAZUS_MEDIANS = {number: medians for numbers, medians in _HAZUS_ROWS.items() for number in numbers}


def hazus_median(bridge_class: str, damage_state: int) -> float | None:
    """For a class written as "HWB5", "hwb 05" or "5"; None if there is no such class."""
    number = re.fullmatch(r"(?:HWB)?[ ._-]*(\d{1,3})", bridge_class, re.IGNORECASE | re.ASCII)
    medians = _HAZUS_MEDIANS.get(int(number[1])) if number else None
    return medians[damage_state] if medians else None
