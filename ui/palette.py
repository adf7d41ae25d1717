"""The colours and classes that the map and the report share.

Red to blue is from ColorBrewer's RdYlBu (Cynthia Brewer), which stays apart for colour-blind readers.
"""

from __future__ import annotations

import colorsys
from typing import NamedTuple

from ..i18n import amount, percent, tr

INK, GREY, PALE = "#1b1b1b", "#8c8c8c", "#c4c4c4"
RED, ORANGE, BLUE, MAGENTA = "#d73027", "#fdae61", "#4575b4", "#c51b7d"
WATER, FLOOD, GREEN, GOLD = "#17a2b8", "#9fd0ee", "#1a7837", "#ffc61a"
PALE_FLOOD, RIVER, SLATE = "#cde6f7", "#7fb4de", "#5f5f5f"
_FACILITY_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#7b3294", "#b8a800", "#8c510a")


def facility_colour(number: int) -> str:
    """Beyond the palette, hues step by the golden angle, so that no two neighbours share a colour by rule."""
    if number <= len(_FACILITY_COLOURS):
        return _FACILITY_COLOURS[number - 1]
    parts = colorsys.hls_to_rgb(number * 0.381966 % 1, (0.35, 0.6, 0.47)[number % 3], 0.6)
    return "#" + "".join(f"{round(255 * part):02x}" for part in parts)


class Band(NamedTuple):
    """The values above the band before, up to and including `top`."""

    top: float
    colour: str
    label: str


def chance_bands(never: str) -> list[Band]:
    """`never` is the label for a chance of 0."""
    bands, low = [Band(0.0, "#5c0018", never)], 0.0
    for top, colour in ((0.25, RED), (0.5, "#f98e52"), (0.75, "#f2c45f"), (0.95, "#74add1"), (1.0, "#313695")):
        bands.append(Band(top, colour, _span(percent(low), percent(top))))
        low = top
    return bands


def gain_bands() -> list[Band]:
    """For the rise in a chance."""
    return [
        Band(1e-9, PALE, tr("As before")),
        Band(0.25 - 1e-9, "#7fc97f", tr("Gains less than 25 points")),
        Band(1.0, GREEN, tr("Gains 25 points or more")),
    ]


def cut_off_bands(largest: float) -> list[Band]:
    return _skewed_bands(largest, tr("Cuts off nobody"), tr("Cuts off {range}"))


def single_gain_bands(largest: float) -> list[Band]:
    return _skewed_bands(largest, tr("Gains nothing alone"), tr("Gains {range} alone"))


def _skewed_bands(largest: float, nobody: str, pattern: str) -> list[Band]:
    """For the demand that hangs on a link. It is very skewed, so each band is four times the one before."""
    bands, low = [Band(0.0, PALE, nobody)], 0.0
    for share, colour in ((1 / 64, "#f2c45f"), (1 / 16, "#f98e52"), (1 / 4, RED), (1, "#5c0018")):
        top = largest if share == 1 else float(f"{largest * share:.1g}")
        if top > low:
            bands.append(Band(top, colour, pattern.format(range=_span(amount(low), amount(top)))))
            low = top
    return bands


def _span(low: str, high: str) -> str:
    return tr("{low} to {high}").format(low=low, high=high)
