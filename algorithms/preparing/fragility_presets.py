"""Published fragility figures."""

from __future__ import annotations

import re
from typing import NamedTuple

OWN_CURVE, FLOOD_CARS, FLOOD_EMERGENCY, HAZUS_BRIDGES = range(4)

FLOOD_DEPTH = {FLOOD_CARS: 0.3, FLOOD_EMERGENCY: 0.6}
"""Metres of water that close a road. For cars, Pregnolato et al. 2017; for emergency vehicles, a rule of thumb."""

HAZUS_DISPERSION = 0.6


class Unit(NamedTuple):
    """A preset's unit, the largest value that nature comes near, and the factors from other units by spelling."""

    symbol: str
    most_plausible: float
    factors: dict[str, float]

    def factor(self, declared: str) -> float | None:
        spelling = re.sub(r"[\s^*.]", "", declared.casefold()).replace("²", "2")
        return next((factor for pattern, factor in self.factors.items() if re.fullmatch(pattern, spelling)), None)


METRES = Unit(
    "m",
    30,
    {
        "m|met(er|re)s?": 1,
        "dm|decimet(er|re)s?": 0.1,
        "cm|centimet(er|re)s?": 0.01,
        "mm|millimet(er|re)s?": 0.001,
        "ft|foot|feet|internationalf(oo|ee)t": 0.3048,
        "us-?ft|ftus|foot_us|ussurveyf(oo|ee)t": 1200 / 3937,
        "in|inch(es)?": 0.0254,
    },
)
_GRAVITY = Unit("g", 5, {"g": 1, "%g|pctg": 0.01, "m/s2|m/s/s|ms-2": 1 / 9.80665, "gal|cm/s2|cm/s/s": 1 / 980.665})
UNITS = {FLOOD_CARS: METRES, FLOOD_EMERGENCY: METRES, HAZUS_BRIDGES: _GRAVITY}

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
