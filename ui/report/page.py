"""What every report has: its answer first, and the warnings, assumptions and inputs after it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import QDate, QLocale

from ...i18n import tr
from ..words import Words
from .markup import Markup, bullets, table, tag


@dataclass(frozen=True)
class Story:
    """What a run was given, and what its log said."""

    tool: str
    words: Words
    settings: list[tuple[str, str]]
    notes: list[str]
    warnings: list[str]


def page(story: Story, title: str, sections: list[Markup], assumptions: list[str]) -> str:
    body = tag(
        "body",
        *sections,
        tag("h2", tr("Warnings")),
        bullets(story.warnings) if story.warnings else caption(tr("Warnings: none.")),
        tag("h2", tr("Assumptions")),
        bullets(assumptions),
        tag("h2", tr("Inputs")),
        table((), story.settings, 2),
        bullets(story.notes, class_="caption"),
        caption(
            f"Reliable Siting: {story.tool}. "
            + tr("Method: Hassin, Ravi and Salman, “Facility Location on a Network with Unreliable Links”.")
        ),
    )
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", title),
        tag("style", Markup(Path(__file__).with_name("style.css").read_text(encoding="utf-8"))),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=tr('en'))}\n"


def subtitle(words: Words) -> str:
    return " · ".join(filter(None, (words.hazard, QLocale(tr("en")).toString(QDate.currentDate(), "d MMMM yyyy"))))


def figure(heading: str, *parts: object) -> Markup:
    """Stays on one page in print."""
    return tag("figure", tag("h2", heading), *parts)


def caption(text: str) -> Markup:
    return tag("p", text, class_="caption")


def one_severity() -> str:
    return tr(
        "One severity decides all roads: when a road fails, every road with a lower chance of standing fails too."
    )
