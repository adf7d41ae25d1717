"""HTML and SVG elements. Any plain string is escaped, so text from the user's data stays text."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence


class Markup(str):
    """Text that is markup already."""


def tag(name: str, *children: object, **attributes: object) -> Markup:
    """In attribute names, "_" stands for "-", and a trailing one is dropped."""
    written = "".join(f' {key.rstrip("_").replace("_", "-")}="{_quoted(value)}"' for key, value in attributes.items())
    return Markup(f"<{name}{written}>{joined(children)}</{name}>")


def _quoted(value: object) -> str:
    return html.escape(f"{value:.1f}" if isinstance(value, float) else str(value))


def joined(children: Iterable[object]) -> Markup:
    return Markup("".join(child if isinstance(child, Markup) else html.escape(str(child)) for child in children))


def svg(width: float, height: float, label: str, *children: object, kind: str) -> Markup:
    return tag("svg", *children, class_=kind, viewBox=f"0 0 {width:.0f} {height:.0f}", role="img", aria_label=label)


def legend(entries: Iterable[tuple[str, str]]) -> Markup:
    """From pairs of colour and label."""
    return tag(
        "ul", *(tag("li", tag("i", style=f"background:{colour}"), text) for colour, text in entries), class_="legend"
    )


def bullets(texts: Iterable[str], **attributes: object) -> Markup:
    return tag("ul", *(tag("li", text) for text in texts), **attributes)


def table(header: Sequence[str], rows: Iterable[Sequence[object]], numbers: int | range) -> Markup:
    """`numbers` are the columns that hold them, or the first of those."""
    columns = range(numbers, 99) if isinstance(numbers, int) else numbers

    def row(cell: str, values: Sequence[object]) -> Markup:
        return tag(
            "tr",
            *(tag(cell, value, class_="n") if at in columns else tag(cell, value) for at, value in enumerate(values)),
        )

    head = tag("thead", row("th", header)) if header else ""
    return tag("div", tag("table", head, tag("tbody", *(row("td", values) for values in rows))), class_="table")
