"""Return periods, as the names of flood maps give them and as results carry them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

CLOSES_AT = "closes_at"

_NUMBER = r"(\d+(?:\.\d+)?)"
_GAP = r"[ _=-]?"
# The first kind that a name has decides: in "2030_year_rp100" the period is 100.
_PATTERNS = (
    rf"(?<![a-z])(?:rp|tr|ari|hq|return{_GAP}period){_GAP}{_NUMBER}|(?<![\d.])1{_GAP}in{_GAP}{_NUMBER}",
    rf"(?<![\d.]){_NUMBER}{_GAP}(?:yrs?|years?|y|ans|años|anos|yıl|jaar|jahre)(?![a-z])",
    rf"(?<![a-z\d])[tq]{_NUMBER}(?![a-z\d])",
)
_CALENDAR_YEARS = range(1900, 2200)


def periods_in(name: str) -> set[float]:
    """More than one means that the name is unclear.

    >>> periods_in("inunriver_rcp4p5_2030_rp00100")
    {100.0}
    """
    for kind, pattern in enumerate(_PATTERNS):
        found = {float(match[match.lastindex or 0]) for match in re.finditer(pattern, name.casefold())}
        # Without "rp" before it, 2050 is a date.
        found = {years for years in found if not kind or years not in _CALENDAR_YEARS or years == 2000}
        if found:
            return found
    return set()


class Flood(NamedTuple):
    """The flood of so many `years` closes the roads of at most this `survival`."""

    years: float
    survival: float


def floods_of(roads: Iterable[tuple[Any, Any]]) -> list[Flood]:
    """From each road's `closes_at` and survival. Empty unless the two go together, as the tool wrote them."""
    pairs = {(years if isinstance(years, (int, float)) else None, survival) for years, survival in roads}
    floods = sorted(Flood(years, survival) for years, survival in pairs if years is not None)
    is_rising = all(a.years < b.years and a.survival < b.survival for a, b in zip(floods, floods[1:]))
    are_others_safe = all(survival == 1 for years, survival in pairs if years is None)
    return floods if is_rising and are_others_safe and all(flood.survival < 1 for flood in floods) else []
