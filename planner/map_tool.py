"""The mouse on the map: drag a site, add one, draw an area to avoid, or click a home for its route."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QMenu

from ..i18n import tr
from ..layers import wkb
from ..layers.study.plans import Spot
from . import edits
from .desk import Desk
from .overlay import RADIUS
from .plan_map import PlanMap

MOVE, ADD, AVOID = range(3)
_DRAG, _NEAR = 4, 25  # pixels


class PlanTool(QgsMapTool):
    """`site_menu` has the actions for the selected site. After adding or drawing, the tool goes back to moving."""

    def __init__(self, desk: Desk, plan_map: PlanMap, site_menu: QMenu, on_change: Callable[[], object]) -> None:
        super().__init__(plan_map.canvas)
        self._desk, self._map, self._overlay, self._changed = desk, plan_map, plan_map.overlay, on_change
        self._site_menu, self._area_menu, self._area = site_menu, QMenu(site_menu), 0
        self._area_menu.addAction(tr("Allow sites here again")).triggered.connect(self._allow)
        self._pressed: QPoint | None = None
        self._grabbed: int | None = None
        self.mode, self._is_dragging = MOVE, False

    def use(self, mode: int) -> None:
        self.mode, self._overlay.sketch = mode, []
        self.setCursor(Qt.CursorShape.ArrowCursor if mode == MOVE else Qt.CursorShape.CrossCursor)
        self.canvas().setMapTool(self)
        self._changed()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        plan = self._desk.draft
        self._pressed, self._is_dragging = event.pixelPoint(), False
        self._grabbed = self._nearest(plan.sites, self._pressed) if plan and self.mode == MOVE else None
        if self._grabbed is not None:
            self._map.select(self._grabbed)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        pixel, place, overlay = event.pixelPoint(), self._overlay.place(event.pixelPoint()), self._overlay
        if self._pressed is not None and event.buttons() & Qt.MouseButton.LeftButton:
            self._is_dragging |= (pixel - self._pressed).manhattanLength() > _DRAG
        if self._is_dragging and self._grabbed is None:
            self.canvas().panAction(event)
        elif self._is_dragging and self._grabbed is not None and self._desk.can_edit and place and self._desk.draft:
            mark = self._grabbed - len(self._desk.draft.sites)  # the new sites come last
            overlay.marks[mark] = overlay.marks[mark]._replace(x=place[0], y=place[1])
            overlay.update()
        elif overlay.sketch and place:
            overlay.sketch[-1] = place
            overlay.update()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        pixel, plan, grabbed, was_dragging = event.pixelPoint(), self._desk.draft, self._grabbed, self._is_dragging
        spot, self._pressed, self._is_dragging = self._spot_at(pixel), None, False
        if was_dragging and grabbed is None:
            self.canvas().panActionEnd(pixel)
        elif plan is None or spot is None or not self._desk.can_edit:
            self._changed()
        elif event.button() == Qt.MouseButton.RightButton:
            self._finish_area() if self.mode == AVOID else self._offer_menu(pixel, spot)
        elif was_dragging and grabbed is not None:
            self._desk.change(edits.moved(plan, grabbed, spot))
        elif self.mode == ADD:
            self._desk.change(edits.added(plan, spot))
            self._map.selected = len(plan.sites)
            self.use(MOVE)
        elif self.mode == AVOID:
            corner = self._overlay.place(pixel) or spot[:2]
            self._overlay.sketch[-1:] = [corner, corner]  # the last follows the mouse
        elif grabbed is None:
            self._click(pixel)

    def canvasDoubleClickEvent(self, event: QgsMapMouseEvent) -> None:
        if self.mode == AVOID and self._desk.can_edit:
            self._finish_area()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plan, selected = self._desk.draft, self._map.selected
        if event.key() == Qt.Key.Key_Escape:
            self._map.home = self._map.selected = None
            self.use(MOVE)
        elif event.key() == Qt.Key.Key_Delete and plan and selected is not None and self._desk.can_edit:
            self._map.selected = None
            self._desk.change(edits.removed(plan, selected))
            event.ignore()  # which tells QGIS not to delete a layer's selected features too

    def _nearest(self, xy: Any, pixel: QPoint, within: float = RADIUS + 2) -> int | None:
        away = np.hypot(
            *(
                self._overlay.pixels(xy if isinstance(xy, np.ndarray) else [own[:2] for own in xy])
                - (pixel.x(), pixel.y())
            ).T
        )
        return int(np.nanargmin(away)) if (away <= within).any() else None

    def _spot_at(self, pixel: QPoint) -> Spot | None:
        """A candidate, if one is that near, so that its name and capacity come with it."""
        candidates, place = self._map.candidates, self._overlay.place(pixel)
        near = self._nearest(candidates, pixel)
        return candidates[near] if near is not None else place and Spot(*place)

    def _click(self, pixel: QPoint) -> None:
        desk, selected = self._desk, self._map.selected
        places = [own.spot for own in desk.alternatives.get(-1 if selected is None else selected, [])]
        place = self._nearest(places, pixel)
        if place is not None and selected is not None and desk.draft:
            desk.change(edits.moved(desk.draft, selected, places[place]))
        elif desk.shown:
            scene = desk.shown.outcome.scene
            home = self._nearest(scene.demand.xy, pixel, _NEAR)
            self._map.choose_home(None if home is None else int(scene.home_rows[home]))

    def _finish_area(self) -> None:
        corners = [QgsPointXY(x, y) for x, y in self._overlay.sketch[:-1]]
        area = QgsGeometry.fromPolygonXY([corners]).makeValid() if len(corners) > 2 else QgsGeometry()
        area.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
        if self._desk.draft and not area.isEmpty() and area.area() > 0:
            self._map.selected = None
            self._desk.change(edits.avoiding(self._desk.draft, area))
        self.use(MOVE)

    def _offer_menu(self, pixel: QPoint, spot: Spot) -> None:
        areas = self._desk.draft.choices.avoid if self._desk.draft else ()
        inside = [index for index, area in enumerate(areas) if wkb.geometry(area).intersects(wkb.point(*spot[:2]))]
        if self._grabbed is not None:
            self._site_menu.popup(self.canvas().mapToGlobal(pixel))
        elif inside:
            self._area = inside[-1]
            self._area_menu.popup(self.canvas().mapToGlobal(pixel))

    def _allow(self) -> None:
        if self._desk.draft and self._desk.can_edit:
            self._desk.change(edits.allowing(self._desk.draft, self._area))
