"""Return periods, as the names of flood maps give them and as results carry them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from ...core.support.arrays import Array

CLOSES_AT, FLOODS_AT, DEPTH = "closes_at", "floods_at", "depth"

_NUMBER = r"(\d+(?:[., '’]000)+|\d+(?:[.,]\d+)?(?:k(?![a-z]))?)"
_GAP = r"[ _=-]?"
_IN_YEARS = rf"(?<![a-z])(?:rp|tr|ari|hq|return{_GAP}periods?){_GAP}{_NUMBER}|(?<![\d.])1{_GAP}in{_GAP}{_NUMBER}"
_IN_PERCENT = rf"(?<![\d.,]){_NUMBER}{_GAP}(?:%|pct|percent|pc{_GAP}aep)"
# The first kind that a name has decides: in "2030_year_rp100" the period is 100.
_PATTERNS = (
    _IN_YEARS,
    rf"(?<![\d.,]){_NUMBER}{_GAP}(?:yrs?|years?|y|ans|años|anos|yıl|jaar|jahre)(?![a-z])",
    rf"(?<![a-z\d])(?:[tq]{_NUMBER}(?![a-z\d])|h(\d+)glob)",
    _IN_PERCENT,
)
_CALENDAR_YEARS = range(1900, 2200)
_QUARTER = re.compile(r"(?<![a-z\d])[tq][1-4](?![a-z\d]|[.,]\d)")


def periods_in(name: str) -> set[float]:
    """More than one means that the name is unclear.

    >>> periods_in("inunriver_rcp4p5_2030_rp00100")
    {100.0}
    """
    name = re.sub(r"(?<=rp0001)_(?=5(?!\d))", ".", name.casefold())  # as Aqueduct writes 1.5
    name = re.sub(r"(?<![\da-z])0[_p](?=\d+[ _-]?(?:%|pc|percent))", "0.", name)
    for pattern in _PATTERNS:
        found = {own for match in re.finditer(pattern, name) for own in _readings(match[match.lastindex or 0])}
        if pattern == _IN_PERCENT:
            found = {round(100 / chance, 6) for chance in found if chance}
        elif pattern != _IN_YEARS:  # without "rp" before it, 2050 is a date
            found = {years for years in found if years not in _CALENDAR_YEARS or years == 2000}
        if found:
            # Q1 and T1 are as likely a quarter or a time step, and so is Q2 beside a year.
            is_dated = re.search(r"(?<!\d)(19|20)\d\d(?!\d)", name)
            return (
                found | {math.nan}
                if pattern == _PATTERNS[2] and _QUARTER.search(name) and (is_dated or 1 in found)
                else found
            )
    return set()


def periods_of_map(name: str, path: str) -> set[float]:
    """From the layer's name, its file's, or else its folder's, as the tiles of Fathom have it."""
    *folders, file = re.split(r"[/\\]", path.partition("|")[0])
    folder = "".join(folders[-1:])
    is_named, stem = re.search(_IN_YEARS, folder.casefold()), file.rpartition(".")[0]
    # QGIS names a layer after its file up to the first dot, which makes "rp1" of "rp1.000".
    name = stem if stem.startswith(f"{name}.") else name
    return periods_in(name) or periods_in(stem) or (periods_in(folder) if is_named else set())


def _readings(number: str) -> set[float]:
    """Two for "2,500", which is 2.5 in much of the world."""
    if re.fullmatch(r"\d+([., '’]000)+", number):
        return {float(re.sub(r"\D", "", number))}
    value = float(number.rstrip("k").replace(",", ".")) * (1000 if number.endswith("k") else 1)
    return {value, round(1000 * value)} if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", number) else {value}


class Water(NamedTuple):
    """Per place: the period that it first `floods_at`, or NaN, and whether any map reaches it."""

    floods_at: Array
    is_mapped: Array


class Flood(NamedTuple):
    """The flood of so many `years` closes the roads of at most this `survival`."""

    years: float
    survival: float


def horizon_of(floods: list[Flood]) -> float | None:
    """The years over which their survival was counted. None if the rarest comes for certain."""
    years, survival = floods[-1]
    return round(math.log(survival) / math.log(1 - 1 / years), 2) if survival > 0 and years > 1 else None


def floods_of(roads: Iterable[tuple[Any, Any]]) -> list[Flood]:
    """From each road's `closes_at` and survival. Empty unless the two go together, as the tool wrote them."""
    pairs = {(years if isinstance(years, (int, float)) else None, survival) for years, survival in roads}
    floods = sorted(Flood(years, survival) for years, survival in pairs if years is not None)
    is_rising = all(a.years < b.years and a.survival < b.survival for a, b in zip(floods, floods[1:]))
    are_others_safe = all(survival == 1 for years, survival in pairs if years is None)
    return floods if is_rising and are_others_safe and all(flood.survival < 1 for flood in floods) else []
