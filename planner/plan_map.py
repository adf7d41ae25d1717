"""Keeps the map in step with the desk."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QStackedWidget

from ..core.support.arrays import Array
from ..i18n import site_label
from ..layers import wkb
from ..layers.log import Log
from ..layers.reading.coordinates import transformed
from ..layers.study.plans import SavedPlan, Spot
from ..ui.levels import Level, first_level, out_of_use
from .desk import Desk
from .figures import Shown
from .lane import Lane
from .overlay import ALTERNATIVE, CANDIDATE, EXISTING, NEW, PROJECT, Mark, Overlay
from .painting import Painter, View
from .picture import Route, picture_of, route_of

_FEW_CANDIDATES = 2000  # so many are drawn
_APART = 70  # pixels between marks with a label


class PlanMap:
    """`selected` is a position in the plan's sites, and `home` one in the ground's homes."""

    def __init__(self, canvas: QgsMapCanvas, desk: Desk, on_change: Callable[[], object]) -> None:
        self.canvas, self.overlay, self._desk, self._changed = canvas, Overlay(canvas), desk, on_change
        self._painting, self._routing = Lane(), Lane()
        self._forget()
        for signal in self._signals:
            signal.connect(self.refresh)

    def _forget(self) -> None:
        self._chosen: tuple[object, int] = None, 0
        self.selected: int | None = None
        self.home: int | None = None
        self._painter: tuple[object, Painter] | None = None
        self._wanted: dict[Lane, tuple[Any, ...]] = {}
        self._painting.cancel()
        self._routing.cancel()
        self.overlay.clear()

    @property
    def _signals(self) -> tuple[Any, ...]:
        return self.canvas.extentsChanged, self.canvas.destinationCrsChanged, self.canvas.rotationChanged

    @property
    def is_busy(self) -> bool:
        return self._painting.is_busy or self._routing.is_busy

    @property
    def stop(self) -> int:
        """A position in the plan's levels. The user's stays until another question has other levels."""
        shown, (levels, stop) = self._desk.shown, self._chosen
        return 0 if shown is None else stop if levels == shown.levels else first_level(shown.outcome, shown.levels)

    @property
    def level(self) -> Level | None:
        return self._desk.shown.levels[self.stop] if self._desk.shown else None

    def step_to(self, stop: int) -> None:
        self._chosen = self._desk.shown and self._desk.shown.levels, stop
        self._changed()

    def release(self) -> None:
        for signal in self._signals:
            signal.disconnect(self.refresh)
        self._forget()
        self._painting.release()
        self._routing.release()
        self.canvas.scene().removeItem(self.overlay)
        sip.delete(self.overlay)

    def select(self, index: int | None) -> None:
        self.selected = index
        self._changed()

    def choose_home(self, home: int | None) -> None:
        self.home, self.selected = home, None
        self._changed()

    def refresh(self) -> None:
        desk = self._desk
        if self._painter and (desk.study is None or self._painter[0] is not desk.study.ground):
            self._forget()
        shown, level, other, view = desk.shown, self.level, desk.other, View.of(self.canvas.mapSettings())
        if desk.study is None or desk.draft is None or shown is None or level is None:
            return
        if self._painter is None:
            self._painter, self.overlay.crs = (desk.study.ground, Painter(desk.study)), desk.study.ground.roads.crs
            self._bring_into_view(desk.study.ground.topology.shapes.lines.xy)
            return self.refresh()
        if self.selected is not None and self.selected >= len(desk.draft.sites):
            self.selected = None
        self.overlay.marks = self._marks(shown, desk.draft, level)
        self.overlay.areas = [ring for area in desk.draft.choices.avoid for ring in _rings(area)]
        self.overlay.update()
        painter, home = self._painter[1], self.home

        def paint(log: Log) -> tuple[Any, ...]:
            picture = picture_of(shown, level, other)
            return picture, view, painter.paint(picture, view, log.monitor)

        def route(log: Log) -> Route | None:
            rows = np.flatnonzero(shown.outcome.scene.home_rows == home)
            return route_of(shown, level, int(rows[0])) if len(rows) else None

        if self.overlay.isVisible():
            self._ask(self._painting, (id(shown.answer), level, id(other), view), paint, "painted")
            self._ask(self._routing, (id(shown.answer), level, home), route, "route")

    def make_room(self, xy: list[tuple[float, float]]) -> None:
        """Zooms in on these places, if their marks would cover each other."""
        pixels = self.overlay.pixels(xy)
        apart = np.abs(pixels[:, None] - pixels).max(axis=2)
        nearest = apart[apart > 0].min(initial=np.inf)
        factor = max(nearest / _APART, 1.5 * apart.max() / min(self.canvas.width(), self.canvas.height()))
        if factor < 0.8:
            middle = (pixels.min(axis=0) + pixels.max(axis=0)) / 2
            self.canvas.zoomByFactor(factor, self.canvas.getCoordinateTransform().toMapCoordinatesF(*middle.tolist()))

    def show_place(self, xy: Array) -> None:
        """Pans to it, if it is off the map."""
        ((x, y),) = self.overlay.pixels(xy).tolist()
        if np.isfinite(x + y) and not (0 <= x <= self.canvas.width() and 0 <= y <= self.canvas.height()):
            self.canvas.setCenter(self.canvas.getCoordinateTransform().toMapCoordinatesF(x, y))
            self.canvas.refresh()

    @property
    def candidates(self) -> list[Spot]:
        """Those that the user gave, if they are few."""
        ground = self._desk.study.ground if self._desk.study else None
        ids = ground.candidates.table.ids if ground else []
        if ground is None or len(ids) > _FEW_CANDIDATES:
            return []
        return [Spot(x, y, feature) for (x, y), feature in zip(ground.candidates.xy[: len(ids)].tolist(), ids)]

    def _ask(self, lane: Lane, key: tuple[Any, ...], work: Callable[[Log], Any], attribute: str) -> None:
        def done(result: Any) -> None:
            setattr(self.overlay, attribute, result)
            self._changed()

        if self._wanted.get(lane, ())[:1] != (key,):
            self._wanted[lane] = key, work  # which holds what the key's ids stand for
            lane.start(work, done)

    def _marks(self, shown: Shown, draft: SavedPlan, level: Level) -> list[Mark]:
        desk = self._desk
        lost = {own.spot[:2] for own, is_out in zip(shown.facilities, out_of_use(shown.outcome, level)) if is_out}
        marks = [Mark(CANDIDATE, own.x, own.y) for own in self.candidates]
        marks += [Mark(EXISTING, own.spot.x, own.spot.y, is_flooded=own.spot[:2] in lost) for own in shown.existing]
        for number, project in enumerate(shown.answer.works.projects if shown.answer.works else [], 1):
            x, y = project.xy
            marks.append(Mark(PROJECT, x, y, str(number)))
        for place in desk.alternatives.get(-1 if self.selected is None else self.selected, []):
            marks.append(Mark(ALTERNATIVE, place.spot.x, place.spot.y, place.loss))
        for index, spot in enumerate(draft.sites):
            is_kept = spot in draft.choices.keep
            marks.append(
                Mark(NEW, spot.x, spot.y, site_label(index, 0), is_kept, index == self.selected, spot[:2] in lost)
            )
        return marks

    def _bring_into_view(self, xy: Array) -> None:
        project, crs, pages = QgsProject.instance(), self.overlay.crs, self.canvas.parentWidget()
        if isinstance(pages, QStackedWidget) and pages.currentWidget() is not self.canvas:  # but the welcome page
            self.canvas.resize(pages.size())
            pages.setCurrentWidget(self.canvas)
        if not project.mapLayers() or not project.crs().isValid():
            project.setCrs(crs)
        transform = QgsCoordinateTransform(crs, self.canvas.mapSettings().destinationCrs(), project)
        xy = transformed(xy[:: len(xy) // 5000 + 1], transform)
        if np.isfinite(xy).any():
            box, seen = (
                QgsRectangle(*np.nanmin(xy, axis=0).tolist(), *np.nanmax(xy, axis=0).tolist()),
                self.canvas.extent(),
            )
            if not project.mapLayers() or not box.intersects(seen) or seen.width() > 5 * max(box.width(), box.height()):
                self.canvas.setExtent(box.scaled(1.05))
                self.canvas.refresh()


def _rings(area: bytes) -> list[Array]:
    parts = (part.asPolygon() for part in wkb.geometry(area).asGeometryCollection())
    return [np.array([(point.x(), point.y()) for point in ring]) for part in parts for ring in part]
