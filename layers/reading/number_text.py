"""Numbers as people type them: " 0,95 ", "95 %", "1 200"."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import NamedTuple


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+|[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}"
    return re.compile(rf"[+-]?(?=[{decimal}]?\d)(?:{grouped}|\d*)(?:[{decimal}]\d*)?(?:[eE][+-]?\d+)?", re.ASCII)


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_LOOKALIKES = str.maketrans({"−": "-", "’": "'"})
_SPEED_UNITS = {
    **dict.fromkeys(("km/h", "km/hr", "kmh", "kph", "kmph"), 1.0),
    **dict.fromkeys(("mph", "mi/h"), 1.609344),
    **dict.fromkeys(("knots", "knot", "kn"), 1.852),
    "m/s": 3.6,
}


class Readings(NamedTuple):
    """What a text means with each decimal mark that fits it, and whether it has a percent sign."""

    by_mark: dict[str, float]
    is_percent: bool

    @property
    def is_ambiguous(self) -> bool:
        return len(set(self.by_mark.values())) > 1


def readings(text: str, most: float = math.inf) -> Readings:
    """A reading above `most` gives way to one that is not, so a probability of "1,000" is 1."""
    # Wide digits and narrow spaces become plain ones, but "5²" must not become 52.
    if not text.isascii():
        text = "".join(map(_plain, text))
    text = text.translate(_LOOKALIKES).strip()
    is_percent = text.endswith("%") or text.startswith("%")
    text = (text.removesuffix("%") if text.endswith("%") else text.removeprefix("%")).strip()
    by_mark = {
        mark: float(re.sub(rf"[^\deE+\-{mark}]", "", text).replace(mark, "."))
        for mark, pattern in _PATTERNS.items()
        if pattern.fullmatch(text)
    }
    possible = {mark: number for mark, number in by_mark.items() if number <= (100 if is_percent else most)}
    return Readings(possible or by_mark, is_percent)


def _plain(sign: str) -> str:
    return sign if unicodedata.category(sign) == "No" else unicodedata.normalize("NFKC", sign)


def column_mark(column: list[Readings]) -> str:
    """The decimal mark that a column's clear values agree on, or "" if they do not tell."""
    marks = {mark for reading in column if len(reading.by_mark) == 1 for mark in reading.by_mark}
    return marks.pop() if len(marks) == 1 else ""


def without_speed_unit(text: str) -> tuple[str, float]:
    """The number in a text such as "30 mph", and what makes it km/h."""
    lower = text.strip().lower()
    unit = next((unit for unit in _SPEED_UNITS if lower.endswith(unit) and lower != unit), None)
    return (lower.removesuffix(unit).strip(), _SPEED_UNITS[unit]) if unit else (text, 1.0)
