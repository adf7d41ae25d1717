"""The page that holds the whole answer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...i18n import tr
from .map_sheet import MapSheet
from .markup import Markup, bullets, table, tag
from .sketch import maps

MOST_SITES, MOST_PROJECTS = 20, 12


class Listing(NamedTuple):
    """A table, of whose columns some hold `numbers`."""

    header: list[str]
    rows: list[list[str]]
    numbers: range
    caption: str


@dataclass(frozen=True)
class FirstPage:
    """The first of the `opening` sentences can stand alone."""

    title: str
    subtitle: str
    opening: list[str]
    sheet: MapSheet
    listing: Listing
    cautions: list[str]
    proof: str


def as_html(page: FirstPage) -> Markup:
    header, rows, numbers, caption = page.listing
    result, *more = (own.replace(" %", "\N{NO-BREAK SPACE}%") for own in page.opening)
    return tag(
        "section",
        tag("h1", page.title),
        tag("p", page.subtitle, class_="caption"),
        tag("p", result, class_="result"),
        tag("p", " ".join(more)) if more else "",
        maps(page.sheet, 570 - 10 * len(rows)),
        table(header, rows, numbers) if rows else "",
        tag("p", caption, class_="caption") if rows and caption else "",
        tag("div", tag("h2", tr("Before you decide")), bullets(page.cautions), class_="cautions")
        if page.cautions
        else "",
        tag("p", page.proof, class_="caption"),
        class_="first",
    )
