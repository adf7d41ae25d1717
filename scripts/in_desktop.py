"""For scripts that run inside desktop QGIS and act as a user does. `Profile.desktop` starts them."""

from __future__ import annotations

import json
import os
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QKeyEvent, QMouseEvent
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialogButtonBox,
    QDockWidget,
    QLineEdit,
    QMenu,
    QToolButton,
    QWidget,
)

FOLDER = Path(os.environ["DESKTOP_FOLDER"])
SCREEN = 1366, 768
LEFT, RIGHT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.MouseButton.NoButton

iface, window = utils.iface, utils.iface.mainWindow()
findings: dict[str, Any] = {}


def wait(until: Callable[[], object] = lambda: True, seconds: float = 240) -> None:
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if until():
            return
        time.sleep(0.005)
    raise TimeoutError


def menus() -> list[QMenu]:
    return [menu for menu in window.findChildren(QMenu) if menu.title() == "Reliable Siting"]


def choose(*path: str) -> None:
    """An entry of the plugin's menu."""
    menu = menus()[0]
    for text in path:
        action = next(own for own in menu.actions() if own.text() == text)
        menu = action.menu() or action.trigger()
    wait()


def planner() -> Any:
    return utils.plugins["reliable_siting"].menu.planner


def settle() -> None:
    """Until the Planner has nothing left to do."""
    own = planner()
    for _ in range(3):  # an edit in a list starts in the next turn of the event loop
        wait(lambda: not (own.preparation.is_busy or own.desk.lane.is_busy or own.map.is_busy))


def screenshot(name: str, widget: QWidget | None = None) -> None:
    iface.mapCanvas().refresh()
    later = time.monotonic() + 0.2
    wait(lambda: time.monotonic() > later and not iface.mapCanvas().isDrawing())
    (widget or window).grab().save(str(FOLDER / f"{name}.png"))


def click(widget: QWidget, at: QPoint | None = None, button: Any = LEFT) -> None:
    wait()
    at = widget.rect().center() if at is None else at
    if not (widget.isVisible() and widget.isEnabled() and widget.visibleRegion().contains(at)):
        raise RuntimeError(f"A user could not click {widget} at {at}.")
    _mouse(widget, QEvent.Type.MouseButtonPress, at, button, button)
    _mouse(widget, QEvent.Type.MouseButtonRelease, at, button, NO_BUTTON)


def drag(widget: QWidget, start: QPoint, end: QPoint) -> None:
    _mouse(widget, QEvent.Type.MouseButtonPress, start, LEFT, LEFT)
    for at in ((start + end) / 2, end):
        _mouse(widget, QEvent.Type.MouseMove, at, NO_BUTTON, LEFT)
    _mouse(widget, QEvent.Type.MouseButtonRelease, end, LEFT, NO_BUTTON)


def click_row(table: Any, row: int, x: int = 100) -> None:
    """Its box to tick is at an `x` of 8."""
    click(table.viewport(), QPoint(x, table.visualItemRect(table.topLevelItem(row)).center().y()))


def press(action: QAction) -> None:
    """Its button in the Planner."""
    click(next(own for own in planner().findChildren(QToolButton) if own.defaultAction() is action and own.isVisible()))


def show_tab(tabs: Any, title: str) -> None:
    index = [tabs.tabText(own) for own in range(tabs.count())].index(title)
    click(tabs.tabBar(), tabs.tabBar().tabRect(index).center())
    wait()


def type_into(box: Any, text: str) -> None:
    box.selectAll()
    for letter in text:
        QApplication.sendEvent(box, QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter))


@contextmanager
def answering(answer: Callable[[Any], object]) -> Iterator[None]:
    """For the modal dialog that opens meanwhile."""

    def answer_once() -> None:
        dialog = QApplication.activeModalWidget()
        if dialog:
            timer.stop()
            answer(dialog)

    timer = QTimer()
    timer.timeout.connect(answer_once)
    timer.start(50)
    yield
    timer.stop()


def naming(path: Path) -> AbstractContextManager[None]:
    def name(dialog: Any) -> None:
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.findChild(QDialogButtonBox).accepted.emit()

    return answering(name)


def pixel_of(spot: Any) -> QPoint:
    """On the map, for a place in the study's CRS."""
    return QPoint(*map(round, planner().map.overlay.pixels([spot[:2]])[0].tolist()))


def run(*steps: Callable[[], object]) -> None:
    """Once QGIS is up. Then the `findings` are written, with any traceback, and QGIS ends."""

    def end(*errors: str) -> None:
        if errors:
            window.grab().save(str(FOLDER / "failure.png"))
        (FOLDER / "findings.json").write_text(json.dumps({**findings, "errors": errors}, indent=1))
        os._exit(0)

    def main() -> None:
        sys.excepthook = lambda *error: end("".join(traceback.format_exception(*error)))
        try:
            window.findChild(QDockWidget, "Browser").hide()
            window.setGeometry(0, 0, *SCREEN)
            window.resizeDocks([window.findChild(QDockWidget, "Layers")], [230], Qt.Orientation.Horizontal)
            for step in steps:
                step()
        except Exception:
            end(traceback.format_exc())
        end()

    QTimer.singleShot(500, main)


def _mouse(widget: QWidget, kind: Any, at: QPoint, button: Any, held: Any) -> None:
    places = QPointF(at), QPointF(widget.mapToGlobal(at))
    QApplication.sendEvent(widget, QMouseEvent(kind, *places, button, held, Qt.KeyboardModifier.NoModifier))
