"""Return periods as they are written in the names of flood maps."""

from __future__ import annotations

import re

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
