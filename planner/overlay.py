"""The plan on the map. It is no layer, so it leaves nothing in the project and no figure outlives its study."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QFont, QImage, QPainter, QPen, QPolygonF

from ..core.support.arrays import Array
from ..i18n import tr
from ..layers.reading.coordinates import transformed
from ..ui.palette import FLOOD, GOLD, INK, MAGENTA, RED
from .painting import View
from .picture import Picture, Route

NEW, EXISTING, CANDIDATE, ALTERNATIVE, PROJECT = range(5)
RADIUS = 11
"""Of a new site, in pixels."""
_LINE = 17  # pixels, in the legend


class Mark(NamedTuple):
    kind: int
    x: float
    y: float
    label: str = ""
    is_kept: bool = False
    is_selected: bool = False
    is_flooded: bool = False


class Overlay(QgsMapCanvasItem):
    """Coordinates are in the `crs` of the study's roads. `areas` are rings, and `sketch` is one being drawn."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.clear()

    def clear(self) -> None:
        self.crs = QgsCoordinateReferenceSystem()
        self.painted: tuple[Picture, View, QImage] | None = None
        self.marks: list[Mark] = []
        self.areas: list[Array] = []
        self.sketch: list[tuple[float, float]] = []
        self.route: Route | None = None
        self.update()

    def pixels(self, xy: Any) -> Array:
        view = View.of(self._canvas.mapSettings())
        transform = QgsCoordinateTransform(self.crs, view.crs, QgsProject.instance())
        return view.pixels(transformed(np.array(xy, dtype=float).reshape(-1, 2), transform))

    def place(self, pixel: Any) -> tuple[float, float] | None:
        """The reverse of `pixels`, or None off the edge of the world."""
        point = self._canvas.getCoordinateTransform().toMapCoordinates(pixel.x(), pixel.y())
        back = QgsCoordinateTransform(self._canvas.mapSettings().destinationCrs(), self.crs, QgsProject.instance())
        ((x, y),) = transformed(np.array([[point.x(), point.y()]]), back).tolist()
        return None if np.isnan(x + y) else (x, y)

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, self._canvas.width(), self._canvas.height())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def paint(self, painter: QPainter, option: Any = None, widget: Any = None) -> None:
        if self.painted is None:
            return
        (picture, then, image), now = self.painted, View.of(self._canvas.mapSettings())
        if then.crs == now.crs:  # until the next is painted, the old image moves with the map
            painter.save()
            painter.setTransform(then.to_pixels.inverted()[0] * now.to_pixels, True)
            painter.drawImage(0, 0, image)
            painter.restore()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(INK), 1.5))
        painter.setBrush(QBrush(QColor(INK), Qt.BrushStyle.BDiagPattern))
        for ring in (*self.areas, *[self.sketch] * bool(self.sketch)):
            painter.drawPolygon(self._polygon(ring))
        if self.route:
            self._paint_route(painter, self.route)
        places = [QPointF(x, y) for x, y in self.pixels([mark[1:3] for mark in self.marks]).tolist()]
        self._paint_legend(painter, picture, [place for mark, place in zip(self.marks, places) if mark.kind == NEW])
        for mark, place in zip(self.marks, places):
            _paint_mark(painter, mark, place)

    def _polygon(self, xy: Any) -> QPolygonF:
        return QPolygonF([QPointF(x, y) for x, y in self.pixels(xy).tolist()])

    def _paint_route(self, painter: QPainter, route: Route) -> None:
        lines = [*route.open, *route.closed]
        points = [QPointF(x, y) for x, y in self.pixels(np.concatenate([np.zeros((0, 2)), *lines])).tolist()]
        cuts = np.cumsum([0, *map(len, lines)]).tolist()
        shapes = [QPolygonF(points[low:high]) for low, high in zip(cuts, cuts[1:])]
        for colour, width, own in (("white", 7, shapes), (INK, 3, shapes), (RED, 5, shapes[len(route.open) :])):
            painter.setPen(QPen(QColor(colour), width, cap=Qt.PenCapStyle.RoundCap))
            for shape in own:
                painter.drawPolyline(shape)

    def _paint_legend(self, painter: QPainter, picture: Picture, sites: list[QPointF]) -> None:
        """In the corner where it hides the fewest `sites`."""
        rows = [("", picture.level.name, ""), *((own.colour, own.label, own.people) for own in picture.entries)]
        rows += [("", picture.note, "")] * bool(picture.note)
        rows += [(FLOOD, tr("Flood"), "")] * bool(picture.level.years)
        rows += [("closed", tr("Closed road"), "")] * bool(picture.is_closed.any())
        rows += [("flooded", tr("Facility out of use"), "")] * any(mark.is_flooded for mark in self.marks)
        painter.setFont(QFont(self._canvas.font().family(), 8))
        width = 40 + max(painter.fontMetrics().horizontalAdvance(f"{label}   {count}") for _, label, count in rows)
        height = 8 + _LINE * len(rows)
        lefts, tops = (self._canvas.width() - 8 - width, 6), (self._canvas.height() - 8 - height, 6)
        corners = (QRectF(left, top, width, height) for top in tops for left in lefts)
        box = min(corners, key=lambda corner: sum(map(corner.contains, sites)))
        painter.setPen(QPen(QColor(0, 0, 0, 60)))
        painter.setBrush(QColor(255, 255, 255, 235))
        painter.drawRoundedRect(box, 4, 4)
        for index, (colour, label, count) in enumerate(rows):
            line = QRectF(box.x() + 8, box.y() + 4 + _LINE * index, width - 16, _LINE)
            centre = QPointF(line.x() + 5, line.center().y())
            if colour == "closed":
                painter.setPen(QPen(QColor(RED).darker(140), 1.5, Qt.PenStyle.DashLine))
                painter.drawLine(centre - QPointF(6, 0), centre + QPointF(6, 0))
            elif colour == "flooded":
                _cross(painter, centre, 4)
            elif colour:
                painter.fillRect(QRectF(centre.x() - 5, centre.y() - 5, 10, 10), QColor(colour))
            painter.setPen(QColor(INK))
            painter.drawText(line.adjusted(18 * bool(colour), 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, label)
            painter.drawText(line, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, count)


def _paint_mark(painter: QPainter, mark: Mark, centre: QPointF) -> None:
    font = painter.font()
    font.setBold(True)
    font.setPixelSize(12 if mark.kind == NEW else 11)
    painter.setFont(font)
    painter.setPen(QPen(QColor(INK if mark.kind in (CANDIDATE, ALTERNATIVE) else "white"), 1.2))
    painter.setBrush(QColor({NEW: INK, EXISTING: "#5f5f5f", PROJECT: MAGENTA}.get(mark.kind, "white")))
    width = painter.fontMetrics().horizontalAdvance(mark.label) + 8
    label = QRectF(centre.x() - width / 2, centre.y() - 8, width, 16)
    if mark.kind == NEW:
        painter.setPen(QPen(QColor(GOLD if mark.is_kept else "white"), 3 if mark.is_kept else 1.5))
        painter.drawEllipse(centre, RADIUS + 3 * mark.is_selected, RADIUS + 3 * mark.is_selected)
    elif mark.kind == EXISTING:
        painter.drawRect(QRectF(centre.x() - 5, centre.y() - 5, 10, 10))
    elif mark.kind == CANDIDATE:
        painter.drawPolygon(QPolygonF([centre + QPointF(*corner) for corner in ((0, -5), (5, 4), (-5, 4))]))
    else:
        if mark.kind == ALTERNATIVE:
            painter.drawEllipse(centre, 7, 7)
        label.translate(width / 2 + 9, 0)
        painter.drawRoundedRect(label, 3, 3)
    if mark.kind != EXISTING:
        painter.setPen(QColor(INK if mark.kind == ALTERNATIVE else "white"))
        painter.drawText(label, Qt.AlignmentFlag.AlignCenter, mark.label)
    if mark.is_flooded:
        _cross(painter, centre + QPointF(9, -9) * (mark.kind == NEW), 6)


def _cross(painter: QPainter, centre: QPointF, size: float) -> None:
    for colour, width in (("white", 5), (RED, 2.5)):
        painter.setPen(QPen(QColor(colour), width, cap=Qt.PenCapStyle.RoundCap))
        for corner in (QPointF(size, size), QPointF(size, -size)):
            painter.drawLine(centre - corner, centre + corner)
