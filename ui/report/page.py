"""What every report has: the answer and the warnings first, and the inputs and assumptions last."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import QDate, QLocale

from ...i18n import tr
from ..words import Words
from .markup import Markup, table, tag


@dataclass(frozen=True)
class Story:
    """The words of a run. The first sentence of `summary` is the result."""

    title: str
    tool: str
    words: Words
    summary: list[str]
    settings: list[tuple[str, str]]
    notes: list[str]
    warnings: list[str]


def page(story: Story, sections: list[Markup], assumptions: list[str]) -> str:
    today = QLocale(tr("en")).toString(QDate.currentDate(), "d MMMM yyyy")
    warnings = tag("div", tag("h2", tr("Warnings")), _list(story.warnings), class_="warnings")
    body = tag(
        "body",
        tag("h1", story.title),
        caption(" · ".join(filter(None, (story.words.hazard, today)))),
        tag("p", story.summary[0], class_="result"),
        tag("p", " ".join(story.summary[1:])),
        warnings if story.warnings else "",
        *sections,
        tag("h2", tr("Assumptions")),
        _list(assumptions),
        tag("h2", tr("Inputs")),
        table((), story.settings, 2),
        tag("ul", *(tag("li", text) for text in story.notes), class_="caption"),
        caption(tr("Warnings: none.")) if not story.warnings else "",
        caption(
            f"Reliable Siting: {story.tool}. "
            + tr("Method: Hassin, Ravi and Salman, “Facility Location on a Network with Unreliable Links”.")
        ),
    )
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", story.title),
        tag("style", Markup(Path(__file__).with_name("style.css").read_text(encoding="utf-8"))),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=tr('en'))}\n"


def figure(heading: str, *parts: object) -> Markup:
    """Stays on one page in print."""
    return tag("figure", tag("h2", heading), *parts)


def caption(text: str) -> Markup:
    return tag("p", text, class_="caption")


def _list(texts: list[str]) -> Markup:
    return tag("ul", *(tag("li", text) for text in texts))


def one_severity() -> str:
    return tr(
        "One severity decides all roads: when a road fails, every road with a lower chance of standing fails too."
    )
