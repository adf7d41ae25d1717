"""A map sheet as SVG. It is drawn on a grid that coarsens until the page stays small, whatever the network's size."""

from __future__ import annotations

import math

import numpy as np

from ...core.support.arrays import Array, run_starts
from ...i18n import tr
from ...layers import wkb
from ..gazetteer import length
from ..palette import INK
from .charts import badge, round_step
from .map_sheet import MapSheet, Pen
from .markup import Markup, joined, svg, tag

WIDTH, _MARGIN = 800, 22
_MOST_STROKES, _MOST_DOTS, _MOST_NAMES = 30_000, 6_000, 16
_BADGE, _FEW_BADGES, _PHONE_SCALE = 10, 30, 1.75  # a phone enlarges so few on a wide map by this, as style.css says
_FINE = 2  # grid steps to a pixel
_LETTER = 6.5, 14  # pixels


def maps(sheet: MapSheet, height: int) -> Markup:
    """With their legend."""
    sketches = [_Sketch(sheet, view, WIDTH // len(sheet.views), height) for view in sheet.views]
    drawn = [own.drawn(sketches[1] if own is not sketches[-1] else None) for own in sketches]
    keys = [(own, "dot") for own in sheet.home_pens] + [(own, "area") for own, _ in sheet.areas]
    keys += [(own, "line") for index, own in enumerate(sheet.road_pens) if (sheet.link_pen == index).any()]
    keys += [(own, "line") for own, _ in sheet.lines]
    keys += [(Pen(own.colour, own.label), "dot large" if own.is_round else "square") for own in sheet.legend]
    entries = (
        tag("li", tag("i", style=f"background:{pen.colour}", class_=kind), pen.label) for pen, kind in keys if pen.label
    )
    return joined(
        (tag("div", *(tag("div", own) for own in drawn), class_="maps"), tag("ul", *entries, class_="legend"))
    )


class _Sketch:
    def __init__(self, sheet: MapSheet, view: Array, width: int, height: int) -> None:
        self._sheet, self._size, self._plane = sheet, np.array([width, height]), sheet.topology.shapes.frame.plane
        low, high = self._plane(view).min(axis=0), self._plane(view).max(axis=0)
        self._scale = float(((self._size - 2 * _MARGIN) / np.maximum(high - low, 1e-3)).min())
        self._middle, self._taken = (low + high) / 2, np.zeros((0, 4))

    def drawn(self, closer: _Sketch | None) -> Markup:
        sheet, (width, height) = self._sheet, self._size.tolist()
        areas = [self._path([wkb.outline(shape)], fill=pen.colour) for pen, own in sheet.areas for shape in own]
        lines = [self._path(shapes, stroke=pen.colour, stroke_width=pen.width * _FINE) for pen, shapes in sheet.lines]
        is_few = sum(bool(own.label) for own in sheet.marks) <= _FEW_BADGES
        marks = self._marks(_BADGE if is_few else 8, _PHONE_SCALE if is_few and width == WIDTH else 1.05, closer)
        parts = [*areas, *self._roads(), *lines, *self._homes(), *self._names(), *marks, *self._scale_bar()]
        if closer:
            (x, bottom), (right, y) = self._pixels(closer._corners).tolist()
            parts.append(tag("rect", x=x, y=y, width=right - x, height=bottom - y, class_="frame"))
        parts.append(tag("rect", x=1, y=1, width=width - 2, height=height - 2, class_="edge"))
        kind = "map" + " wide" * (width == WIDTH) + " few" * is_few
        return svg(width, height, tr("Map"), tag("svg", *parts, width=width, height=height), kind=kind)

    @property
    def _corners(self) -> Array:
        return self._middle + np.outer((-0.5, 0.5), self._size / self._scale)

    def _pixels(self, plane: Array) -> Array:
        return (plane - self._middle) * (self._scale, -self._scale) + self._size / 2

    def _holds(self, pixels: Array) -> Array:
        return ((pixels >= 0) & (pixels <= self._size)).all(axis=1)

    def _path(self, lines: list[bytes], **style: object) -> Markup:
        """What lies off the map is pressed against a frame around it, which leaves rings closed."""
        xy, counts, _ = wkb.read_lines(lines)
        points = np.nan_to_num(self._pixels(self._plane(xy))) if len(xy) else xy
        part, step = np.arange(len(counts)).repeat(counts), 1
        while True:
            grid = (np.round(points.clip(-5, self._size + 5) * _FINE / step) * step).astype(np.int64)
            kept = run_starts(part, *grid.T)
            kept &= (np.bincount(part[kept], minlength=len(counts)) > (3 if "fill" in style else 1))[part]
            if kept.sum() <= _MOST_STROKES:
                break
            step *= 2
        rows = zip(
            run_starts(part[kept]).tolist(), grid[kept].tolist(), np.diff(grid[kept], axis=0, prepend=0).tolist()
        )
        path = "".join(f"M{x} {y}" if is_first else f"l{u} {v}" for is_first, (x, y), (u, v) in rows)
        return tag("path", d=path, transform=f"scale({1 / _FINE})", **style) if path else Markup()

    def _roads(self) -> list[Markup]:
        topology, shapes, pens = self._sheet.topology, self._sheet.topology.shapes, self._sheet.road_pens
        station = np.union1d(np.arange(len(shapes.plane)), topology.marks)
        piece, points = np.flatnonzero(np.diff(shapes.part_at(station)) == 0), self._pixels(shapes.plane_at(station))
        start, end = points[piece], points[piece + 1]
        piece = piece[((np.maximum(start, end) >= 0) & (np.minimum(start, end) <= self._size)).all(axis=1)]
        link = np.searchsorted(topology.marks[topology.links], station[piece], side="right") - 1
        strokes = np.column_stack((self._sheet.link_pen[link], points[piece] * _FINE, points[piece + 1] * _FINE))
        step, is_bold = max(int(math.sqrt(len(strokes) / _MOST_STROKES)), 1), np.array([own.width > 3 for own in pens])
        while True:
            strokes[:, 1:] = np.round(strokes[:, 1:] / step) * step
            strokes = strokes[(strokes[:, 1:3] != strokes[:, 3:]).any(axis=1) | is_bold[strokes[:, 0].astype(int)]]
            keys = np.ravel_multi_index(tuple(strokes.astype(np.int64).T), (len(pens), *[2048] * 4), mode="clip")
            strokes = strokes[np.unique(keys, return_index=True)[1]]
            if len(strokes) <= _MOST_STROKES:
                break
            step *= 2
        paths, thinning = [], 0.6 if len(strokes) > _MOST_STROKES / 4 else 1.0
        for index, pen in enumerate(pens):
            rows = strokes[strokes[:, 0] == index, 1:].astype(np.int64).tolist()
            path = "".join(f"M{x} {y}l{u - x} {v - y}" for x, y, u, v in rows)
            width = pen.width * _FINE * (1.0 if is_bold[index] else thinning)
            paths.append(tag("path", d=path, stroke=pen.colour, stroke_width=width, transform=f"scale({1 / _FINE})"))
        return paths

    def _homes(self) -> list[Markup]:
        """Dots by demand. Where they are too many, neighbours merge into one with the state of most of them."""
        sheet, count = self._sheet, len(self._sheet.home_pens)
        points = self._pixels(self._plane(sheet.homes)) if len(sheet.homes) else sheet.homes
        rows = np.flatnonzero(self._holds(points) & (sheet.demand > 0) & (sheet.home_pen >= 0))
        if not len(rows):
            return []
        points, demand, cell, step = points[rows], sheet.demand[rows], np.arange(len(rows)), 2.0
        while cell.max() >= _MOST_DOTS:
            cell, step = np.unique((points // step) @ (1, 10_000), return_inverse=True)[1], step * 1.25
        total = np.bincount(cell, demand)
        pen = np.bincount(cell * count + sheet.home_pen[rows], demand, len(total) * count).reshape(-1, count).argmax(1)
        x, y = (np.bincount(cell, demand * values) / total for values in points.T)
        largest = max(np.quantile(total, 0.98), 4 * total.min())
        radius = 0.7 + np.clip(75 / math.sqrt(len(total)), 1, 6) * np.sqrt(np.minimum(total / largest, 2))
        return [
            tag(
                "circle",
                cx=float(x[dot]),
                cy=float(y[dot]),
                r=float(radius[dot]),
                fill=sheet.home_pens[pen[dot]].colour,
            )
            for dot in np.argsort(-total)
        ]

    def _marks(self, radius: int, room: float, closer: _Sketch | None) -> list[Markup]:
        """One that would cover another steps aside, on a line to its spot. Those of the closer view are dots here."""
        marks, half, parts, badges = self._sheet.marks, radius * room, [], []
        plane = self._plane(np.array([own[:2] for own in marks])) if marks else np.zeros((0, 2))
        spots, is_closer = self._pixels(plane), closer._holds(closer._pixels(plane)) if closer else [False] * len(marks)
        for row in np.flatnonzero(self._holds(spots)).tolist():
            mark, (u, v) = marks[row], spots[row].tolist()
            if not mark.label:
                parts.append(tag("rect", x=u - 3.5, y=v - 3.5, width=7, height=7, fill=mark.colour, stroke="#fff"))
                continue
            # A project's number would hide its road.
            turns = np.arange(0 if mark.colour == INK or not mark.is_round else 3, 4000)
            spiral = 0.9 * half * np.sqrt(turns)[:, None] * np.column_stack((np.cos(2.4 * turns), np.sin(2.4 * turns)))
            x, y = (u, v) if is_closer[row] else self._place(spots[row] + spiral, half, half) or (u, v)
            if (x, y) != (u, v) or is_closer[row]:
                parts.append(tag("line", x1=u, y1=v, x2=x, y2=y, stroke=mark.colour))
                parts.append(tag("circle", cx=u, cy=v, r=2.5, fill=mark.colour))
            if not is_closer[row]:
                badges.append(badge(x, y, mark.label, radius, mark.colour, mark.is_round))
        return parts + badges

    def _place(self, options: Array, across: float, down: float) -> tuple[float, float] | None:
        """Takes the first middle around which such a box is free."""
        for own in np.array_split(options, len(options) // 100 + 1):
            is_free = ((own >= (across, down)) & (own <= self._size - (across, down))).all(axis=1)
            is_free &= (np.abs(own[:, None] - self._taken[:, :2]) >= self._taken[:, 2:] + (across, down)).any(2).all(1)
            if is_free.any():
                x, y = own[is_free.argmax()].tolist()
                self._taken = np.vstack((self._taken, (x, y, across, down)))
                return x, y
        return None

    def _names(self) -> list[Markup]:
        names, parts = self._sheet.names, dict[str, Markup]()
        spots = self._pixels(self._plane(names.xy)) if names.names else names.xy
        for row in np.flatnonzero(self._holds(spots)).tolist():
            options = spots[row] + np.outer((0, -1.8, 1.8), (0, _LETTER[1]))
            place = self._place(options, _LETTER[0] * len(names.names[row]) / 2 + 8, _LETTER[1] * 0.7)
            if place and len(parts) < _MOST_NAMES:
                parts.setdefault(
                    names.names[row], tag("text", names.names[row], x=place[0], y=place[1] + 4, class_="place")
                )
        return list(parts.values())

    def _scale_bar(self) -> list[Markup]:
        metres, y = round_step(self._size[0] / 5 / self._scale), float(self._size[1] - 10)
        bar = tag("line", x1=12, x2=12 + metres * self._scale, y1=y, y2=y, stroke=INK, stroke_width=2)
        return [bar, tag("text", length(metres), x=12, y=y - 6, class_="scale")]
