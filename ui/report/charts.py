"""Line charts and the dendrogram."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.tree.component_tree import ComponentTree
from ...i18n import amount, percent, tr
from ..palette import BLUE, INK, RED
from ..words import Words
from .markup import Markup, svg, tag

# So narrow a drawing keeps its text readable when a phone shrinks it.
_WIDTH, _LEFT, _TOP, _BELOW = 460, 56, 14, 48
_MOST_SPLITS, _MOST_COMPONENTS = 15, 5


class Series(NamedTuple):
    """Points in the unit square. `proven` draws a dot at each, filled where true."""

    x: Sequence[float]
    y: Sequence[float]
    colour: str
    dashed: bool = False
    proven: Sequence[bool] = ()


def severity_ticks() -> list[tuple[float, str]]:
    return [(step / 4, percent(step / 4)) for step in range(5)]


def count_ticks(last: int) -> list[tuple[float, str]]:
    step = max(int(round_step(last / 4)), 1) if last > 10 else 1
    return [(k / max(last, 1), amount(k)) for k in range(0, last + 1, step)]


def amount_ticks(most: float) -> list[tuple[float, str]]:
    step = round_step(most / 2.5)
    return [(count * step / most, amount(count * step)) for count in range(int(most / step + 1e-9) + 1)]


def round_step(rough: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that is at most `rough`."""
    power = 10 ** math.floor(math.log10(rough))
    return max(factor * power for factor in (1, 2, 5) if factor * power <= rough * (1 + 1e-9))


def share_chart(
    title: str, x_title: str, ticks: list[tuple[float, str]], series: list[Series], is_zoomed: bool = False
) -> Markup:
    """The y axis is the share of all demand: from 0 to 1, or if it `is_zoomed` over the range of the series."""
    width, height, low, high, step = _WIDTH - _LEFT - 24, 190, 0.0, 1.0, 0.25
    if is_zoomed:
        shares = np.concatenate([line.y for line in series])
        step = max(round_step(float(np.ptp(shares)) / 2.5 + 1e-9), 0.001)
        low = step * math.floor(min(shares.min(), 1 - step) / step)
        high = max(step * math.ceil(shares.max() / step - 1e-9), low + step)
    parts = _x_axis(ticks, x_title, _LEFT, width, _TOP + height)
    for share in np.arange(low, high + step / 2, step).tolist():
        y, label = _TOP + height * (high - share) / (high - low), percent(share)
        parts.append(tag("line", x1=_LEFT, x2=_LEFT + width, y1=y, y2=y, class_="grid"))
        parts.append(tag("text", label, x=_LEFT - 8, y=y + 4, text_anchor="end"))
    for line in series:
        points = [
            (_LEFT + width * float(x), _TOP + height * (high - float(y)) / (high - low)) for x, y in zip(line.x, line.y)
        ]
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        dashes = "6 4" if line.dashed else "none"
        parts.append(
            tag("polyline", points=path, fill="none", stroke=line.colour, stroke_width=2, stroke_dasharray=dashes)
        )
        for (x, y), proven in zip(points, line.proven):
            parts.append(tag("circle", cx=x, cy=y, r=4, stroke=line.colour, fill=line.colour if proven else "#fff"))
    return svg(_WIDTH, _TOP + height + _BELOW, title, *parts, kind="chart")


def main_splits(tree: ComponentTree) -> list[int]:
    """The inner nodes that cut off the most demand, the largest first.

    Where two of them hang on different sides of a node, that node cuts off more, so they form a tree.
    """
    ranked = np.argsort(-tree.cut_off, kind="stable")[:_MOST_SPLITS]
    return (ranked[tree.cut_off[ranked] > 0] + tree.leaf_count).tolist()


def dendrogram(tree: ComponentTree, words: Words) -> Markup:
    """The main splits against severity, numbered as `main_splits` ranks them."""
    splits = main_splits(tree)

    def topmost_split(node: int) -> int:
        """The node itself if there is none at or below it."""
        start, end = tree.first[node], tree.first[node] + tree.size[node]
        return max((split for split in splits if split <= node and start <= tree.first[split] < end), default=node)

    heaviest = tree.roots[np.argsort(-tree.weight[tree.roots], kind="stable")]
    roots = [
        root
        for rank, root in enumerate(heaviest[:200].tolist())
        if (rank < _MOST_COMPONENTS and tree.weight[root] > 0) or topmost_split(root) in splits
    ]
    sides = {
        split: sorted(
            (int(side[split - tree.leaf_count]) for side in (tree.left, tree.right)), key=lambda n: -tree.weight[n]
        )
        for split in splits
    }
    # A branch starts at a node and runs to the next main split below it, or to the right edge.
    branches, pending = [], [(root, 0.0) for root in reversed(roots)]
    while pending:
        node, severity = pending.pop()
        branches.append((node, severity, topmost_split(node)))
        split = branches[-1][2]
        pending += [(side, float(tree.survival[split])) for side in reversed(sides.get(split, []))]
    tips = [node for node, _, split in branches if split not in sides]
    row = {node: _TOP + 10 + 24.0 * index for index, node in enumerate(tips)}
    for node, _, split in reversed(branches):
        if split in sides:
            row[node] = sum(row[side] for side in sides[split]) / 2

    left, width, bottom, total = 24, _WIDTH - 100, _TOP + 24 * len(tips), float(tree.weight[tree.roots].sum())
    parts, marks = _x_axis(severity_ticks(), tr("Disaster severity"), left, width, bottom), []
    for node, severity, split in branches:
        x, y = left + width * (float(tree.survival[split]) if split in sides else 1.0), row[node]
        thickness = 1 + 9 * math.sqrt(tree.weight[node] / total)
        parts.append(tag("line", x1=left + width * severity, x2=x, y1=y, y2=y, stroke=BLUE, stroke_width=thickness))
        if split in sides:
            upper, lower = (row[side] for side in sides[split])
            parts.append(tag("line", x1=x, x2=x, y1=upper, y2=lower, stroke=RED, stroke_width=1.5))
            marks.append(badge(x, y, str(splits.index(split) + 1), 9))
        else:
            parts.append(tag("text", words.count(float(tree.weight[node])), x=x + 8, y=y + 4))
    return svg(_WIDTH, bottom + _BELOW, tr("How the network falls apart"), *parts, *reversed(marks), kind="chart")


def badge(x: float, y: float, label: str, radius: float, colour: str = INK, is_round: bool = True) -> Markup:
    box = {"x": x - radius, "y": y - radius, "width": 2 * radius, "height": 2 * radius}
    shape = tag("rect", **box, rx=radius if is_round else 2, fill=colour, stroke="#fff")
    size = radius * (1.25 if len(label) < 3 else 0.9)
    return tag("g", shape, tag("text", label, x=x, y=y + radius * 0.42, class_="badge", font_size=size), class_="mark")


def _x_axis(ticks: list[tuple[float, str]], title: str, left: float, width: float, bottom: float) -> list[Markup]:
    parts = [tag("text", title, x=left + width / 2, y=bottom + 40, text_anchor="middle")]
    for position, label in ticks:
        x = left + width * position
        parts.append(tag("line", x1=x, x2=x, y1=_TOP, y2=bottom, class_="grid"))
        parts.append(tag("text", label, x=x, y=bottom + 18, text_anchor="middle"))
    return parts
