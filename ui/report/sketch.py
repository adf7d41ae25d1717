"""The report's map. It is drawn on a grid that coarsens until the page stays small, whatever the network's size."""

from __future__ import annotations

import math

import numpy as np

from ...core.support.arrays import Array
from ...i18n import amount, tr
from ...layers.network.topology import Topology
from ..palette import INK, Band
from .charts import badge, round_step
from .markup import Markup, svg, tag

_WIDTH, _LEAST_HEIGHT, _MOST_HEIGHT, _MARGIN = 800, 200, 760, 24
_MOST_STROKES, _MOST_DOTS = 40_000, 4_000
_BADGE, FEW_NUMBERS, _PHONE_SCALE = 12, 30, 1.75  # a phone enlarges so few numbers by this, as style.css says
_FINE = 2  # grid steps to a pixel


def band_of(values: Array, bands: list[Band]) -> Array:
    return np.searchsorted([band.top for band in bands[:-1]], values)


class Sketch:
    """Frames the network and the points `extra`, given in the roads' CRS."""

    def __init__(self, topology: Topology, extra: Array) -> None:
        self._topology, self._parts = topology, list[Markup]()
        self._kind = "map"
        points = np.concatenate((topology.shapes.plane, topology.shapes.frame.plane(extra)))
        low, high = points.min(axis=0), points.max(axis=0)
        self._scale = float(((np.array([_WIDTH, _MOST_HEIGHT]) - 2 * _MARGIN) / np.maximum(high - low, 1e-9)).min())
        self._height = max(float((high - low)[1] * self._scale + 3 * _MARGIN), _LEAST_HEIGHT)
        self._middle = (low + high) / 2

    def pixels(self, xy: Array) -> Array:
        return self._from_plane(self._topology.shapes.frame.plane(xy))

    def add(self, *parts: Markup) -> None:
        self._parts += parts

    def add_links(self, band: Array, pens: list[tuple[str, float]]) -> None:
        """Each link with the colour and width of its band."""
        topology, shapes = self._topology, self._topology.shapes
        station = np.union1d(np.arange(len(shapes.plane)), topology.marks)
        piece = np.flatnonzero(np.diff(shapes.part_at(station)) == 0)
        link = np.searchsorted(topology.marks[topology.links], station[piece], side="right") - 1
        points = self._from_plane(shapes.plane_at(station)) * _FINE
        strokes = np.column_stack((band[link], points[piece], points[piece + 1]))
        step = max(int(math.sqrt(len(strokes) / _MOST_STROKES)), 1)
        while True:
            strokes[:, 1:] = np.round(strokes[:, 1:] / step) * step
            strokes = strokes[(strokes[:, 1:3] != strokes[:, 3:]).any(axis=1)]
            keys = np.ravel_multi_index(tuple(strokes.astype(np.int64).T), (len(pens), *[2048] * 4), mode="clip")
            strokes = strokes[np.unique(keys, return_index=True)[1]]
            if len(strokes) <= _MOST_STROKES:
                break
            step *= 2
        for index, (colour, width) in enumerate(pens):
            rows = strokes[strokes[:, 0] == index, 1:].astype(int).tolist()
            path = "".join(f"M{x} {y}l{u - x} {v - y}" for x, y, u, v in rows)
            self.add(tag("path", d=path, stroke=colour, stroke_width=width * _FINE, transform=f"scale({1 / _FINE})"))

    def add_demand(self, xy: Array, demand: Array, chance: Array, bands: list[Band]) -> None:
        """Dots by demand. Where they are too many, neighbours merge into one with their mean chance."""
        points, demand, chance = self.pixels(xy)[demand > 0], demand[demand > 0], chance[demand > 0]
        cell, step = np.arange(len(points)), 2.0
        while cell.max() >= _MOST_DOTS:
            cell, step = np.unique((points // step) @ (1, 10_000), return_inverse=True)[1], step * 1.5
        total = np.bincount(cell, demand)
        x, y, chance = (np.bincount(cell, demand * values) / total for values in (*points.T, chance))
        radius = 1.2 + np.clip(120 / math.sqrt(len(total)), 1.5, 7) * np.sqrt(total / max(total.max(), 4 * total.min()))
        for dot in np.argsort(-total):
            colour = bands[int(band_of(chance[dot], bands))].colour
            self.add(tag("circle", cx=float(x[dot]), cy=float(y[dot]), r=float(radius[dot]), fill=colour, class_="dot"))

    def add_squares(self, xy: Array) -> None:
        for x, y in np.unique(self.pixels(xy).round(), axis=0).tolist():
            self.add(tag("rect", x=x - 5, y=y - 5, width=10, height=10, fill="#5f5f5f", stroke="#fff", class_="mark"))

    def add_numbers(self, xy: Array, existing: int, beside: bool = False, first: int = 1) -> None:
        """The first `existing` as squares. One that would cover another steps aside, on a line to its spot."""
        radius, apart = (_BADGE, 2 * _BADGE * _PHONE_SCALE) if len(xy) <= FEW_NUMBERS else (8, 17)
        self._kind = "map few" if len(xy) <= FEW_NUMBERS else "map"
        turns = np.arange(beside * 3, 4000)
        spiral = 0.45 * apart * np.sqrt(turns)[:, None] * np.column_stack((np.cos(2.4 * turns), np.sin(2.4 * turns)))
        spots, placed, badges = self.pixels(xy), np.zeros((0, 2)), []
        for row in (*range(existing, len(xy)), *range(min(existing, len(xy)))):
            for options in np.array_split(spots[row] + spiral, 40):
                is_free = ((options >= apart / 2) & (options <= np.array([_WIDTH, self._height]) - apart / 2)).all(
                    axis=1
                )
                is_free &= (np.abs(options[:, None] - placed).max(axis=2) >= apart).all(axis=1)
                if is_free.any():
                    break
            placed = np.vstack((placed, options[is_free.argmax()]))
            (x, y), (u, v) = placed[-1].tolist(), spots[row].tolist()
            if (x, y) != (u, v):
                self.add(tag("line", x1=u, y1=v, x2=x, y2=y, stroke=INK), tag("circle", cx=u, cy=v, r=2.5, fill=INK))
            badges.append(badge(x, y, row + first, radius, square=row < existing))
        self.add(*badges)

    def finished(self) -> Markup:
        metres, y = round_step(160 / self._scale), self._height - 12
        label = tr("{length} km").format(length=amount(metres / 1000)) if metres >= 1000 else f"{amount(metres)} m"
        bar = tag("line", x1=_MARGIN, x2=_MARGIN + metres * self._scale, y1=y, y2=y, stroke=INK, stroke_width=2)
        return svg(
            _WIDTH, self._height, tr("Map"), *self._parts, bar, tag("text", label, x=_MARGIN, y=y - 6), kind=self._kind
        )

    def _from_plane(self, plane: Array) -> Array:
        return (plane - self._middle) * (self._scale, -self._scale) + (_WIDTH / 2, (self._height - _MARGIN) / 2)
