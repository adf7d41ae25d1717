"""A picture as an image. It is painted in the background from arrays: layers of this size take seconds to update."""

from __future__ import annotations

import struct
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QTransform

from ..core.support.arrays import Array
from ..core.support.monitor import Monitor
from ..layers import wkb
from ..layers.reading.coordinates import transformed
from ..layers.study.extents import DEPTH, PERIOD
from ..layers.study.study import Study
from ..ui.palette import FLOOD, GREY, MAGENTA, RED
from .picture import Picture

_FORMAT = QImage.Format.Format_ARGB32_Premultiplied
_SEGMENTS_AT_A_TIME = 5000  # a call holds Python's lock, and so the window
_FEW_HOMES = 4000  # so many are drawn as circles, and more as squares
_SEGMENT = np.dtype([("head", "V9"), ("ends", "<f8", 4)])


class View(NamedTuple):
    """`to_pixels` starts from the `crs` of the map, and ends in the pixels of a screen with a `ratio` of 1."""

    crs: QgsCoordinateReferenceSystem
    to_pixels: QTransform
    width: int
    height: int
    ratio: float

    @classmethod
    def of(cls, settings: QgsMapSettings) -> View:
        size, convert = settings.outputSize(), settings.mapToPixel().toMapCoordinates
        origin, across, down = convert(0, 0), convert(1000, 0), convert(0, 1000)
        steps = [(end.x() - origin.x(), end.y() - origin.y()) for end in (across, down)]
        (a, b), (c, d) = np.linalg.inv(np.array(steps) / 1000).tolist()
        to_pixels = QTransform(a, b, c, d, -a * origin.x() - c * origin.y(), -b * origin.x() - d * origin.y())
        return cls(settings.destinationCrs(), to_pixels, size.width(), size.height(), settings.devicePixelRatio())

    def pixels(self, xy: Array) -> Array:
        own = self.to_pixels
        return xy @ np.array([[own.m11(), own.m12()], [own.m21(), own.m22()]]) + (own.dx(), own.dy())


class Painter:
    """Of one study. It keeps the study's shapes in the map's CRS, and the latest floods and roads as images."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self._crs: QgsCoordinateReferenceSystem | None = None
        self._backdrop: tuple[object, QImage, QImage] | None = None

    def paint(self, picture: Picture, view: View, monitor: Monitor) -> QImage:
        if self._crs is None or self._crs != view.crs:
            self._project(view.crs, monitor)
        key = view, picture.level.years, picture.is_closed.tobytes(), picture.works
        if self._backdrop is None or self._backdrop[0] != key:
            self._backdrop = key, self._floods(picture.level.years, view, monitor), self._roads(picture, view, monitor)
        image = _blank(view)
        with QPainter(image) as painter:
            painter.setOpacity(0.55)
            painter.drawImage(0, 0, self._backdrop[1])
            painter.setOpacity(1)
            pixels = view.pixels(self._homes)
            is_seen = ((pixels >= 0) & (pixels < (view.width - 1, view.height - 1))).all(axis=1)
            homes = [(own.colour, own.homes[is_seen[own.homes]]) for own in reversed(picture.entries)]
            if is_seen.sum() > _FEW_HOMES:
                painter.drawImage(0, 0, self._squares(homes, pixels, is_seen, view))
            painter.drawImage(0, 0, self._backdrop[2])
            if is_seen.sum() <= _FEW_HOMES:
                self._circles(painter, homes, pixels, _spacing(pixels[is_seen]))
        return image

    def _project(self, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> None:
        ground, extents, self._crs = self._study.ground, self._study.extents(monitor), None
        transform = QgsCoordinateTransform(ground.roads.crs, crs, ground.request.datums)
        self._vertices = transformed(ground.topology.shapes.lines.xy, transform, monitor)
        self._homes = transformed(ground.homes.xy, transform, monitor)
        self._weight = np.sqrt(np.minimum(ground.demand / (np.quantile(ground.demand, 0.99) or 1.0), 1.0))
        self._water: list[tuple[float, QgsGeometry]] = []
        rows = zip(extents.columns[PERIOD], extents.columns[DEPTH], extents.wkb) if extents else ()
        for years, _, blob in (row for row in rows if row[1] != 0):
            monitor.tick()
            shape = wkb.geometry(blob)
            try:
                shape.transform(transform)
            except QgsCsException:  # it is off this map
                continue
            self._water += [(years, part) for part in shape.asGeometryCollection()]
        self._crs = crs

    def _floods(self, years: float | None, view: View, monitor: Monitor) -> QImage:
        image, window = _blank(view), QgsRectangle(-9, -9, view.width + 9, view.height + 9)
        with QPainter(image) as painter:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(FLOOD))
            for shape in (QgsGeometry(shape) for own, shape in self._water if own <= (years or 0)):
                monitor.tick()
                shape.transform(view.to_pixels)
                if window.contains(shape.boundingBox()):
                    shape.draw(painter)
                elif window.intersects(shape.boundingBox()):
                    shape.clipped(window).draw(painter)
        return image

    def _roads(self, picture: Picture, view: View, monitor: Monitor) -> QImage:
        lines, image = self._study.ground.topology.shapes.lines, _blank(view)
        pixels = np.round(view.pixels(self._vertices) * 2) / 2
        start, end, row = pixels[lines.segments], pixels[lines.segments + 1], lines.row[lines.part[lines.segments]]
        is_seen = (np.maximum(start, end) >= 0) & (np.minimum(start, end) <= (view.width, view.height))
        is_seen = is_seen.all(axis=1) & (start != end).any(axis=1)
        is_crowded, is_closed = is_seen.sum() > 4 * _SEGMENTS_AT_A_TIME, picture.is_closed[row]
        pens = [
            (~is_closed, QPen(QColor(GREY).darker(100 if is_crowded else 110), 0.4 if is_crowded else 1)),
            (
                is_closed,
                QPen(
                    QColor(RED).darker(140),
                    0.5 if is_crowded else 1,
                    Qt.PenStyle.SolidLine if is_crowded else Qt.PenStyle.DashLine,
                ),
            ),
            (np.isin(row, picture.works), QPen(QColor(MAGENTA), 5, cap=Qt.PenCapStyle.RoundCap)),
        ]
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for is_own, pen in pens:
                painter.setPen(pen)
                ends = np.hstack((start, end))[is_own & is_seen]
                for block in monitor.blocks(len(ends), _SEGMENTS_AT_A_TIME):
                    _segments(ends[block]).draw(painter)
        return image

    def _circles(self, painter: QPainter, homes: list[tuple[str, Array]], pixels: Array, spacing: float) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        largest = min(max(0.4 * spacing, 2.5), 6.0)
        for colour, rows in homes:
            painter.setBrush(QColor(colour))
            for (x, y), radius in zip(pixels[rows].tolist(), (largest * (0.4 + 0.6 * self._weight[rows])).tolist()):
                painter.drawEllipse(QPointF(x, y), radius, radius)

    def _squares(self, homes: list[tuple[str, Array]], pixels: Array, is_seen: Array, view: View) -> QImage:
        """The more live there, the stronger the colour."""
        width, height = round(view.width * view.ratio), round(view.height * view.ratio)
        side = int(np.clip(np.ceil(_spacing(pixels[is_seen]) * view.ratio), 2, 8 * view.ratio))
        cells = np.zeros((height + side, width + side), dtype=np.uint32)
        for colour, rows in homes:
            x, y = np.maximum(pixels[rows] * view.ratio - side / 2, 0).astype(np.int64).T
            shade = (70 + 165 * self._weight[rows]).astype(np.uint32) << 24 | np.uint32(QColor(colour).rgb() & 0xFFFFFF)
            for across, down in np.ndindex(side, side):
                cells[y + down, x + across] = shade
        data = cells.tobytes()
        image = QImage(data, width + side, height + side, QImage.Format.Format_ARGB32).copy()
        image.setDevicePixelRatio(view.ratio)
        return image


def _spacing(pixels: Array) -> float:
    """About how far it is from one to the next, where there are any."""
    side = 16
    return side * float(np.sqrt(len(np.unique(pixels // side @ (1, 2**20))) / max(len(pixels), 1)))


def _blank(view: View) -> QImage:
    image = QImage(round(view.width * view.ratio), round(view.height * view.ratio), _FORMAT)
    image.setDevicePixelRatio(view.ratio)
    image.fill(Qt.GlobalColor.transparent)
    return image


def _segments(ends: Array) -> QgsGeometry:
    parts = np.zeros(len(ends), _SEGMENT)
    parts["head"], parts["ends"] = np.void(struct.pack("<BII", 1, 2, 2)), ends
    return wkb.geometry(struct.pack("<BII", 1, 5, len(ends)) + parts.tobytes())
