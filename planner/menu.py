"""The plugin's menu, and the Planner's place in the window and in the project."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingException, QgsProcessingProvider, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.framework.libraries import require_libraries
from ..i18n import tr
from ..ui import ICON, MANUAL, dialog_defaults, dialogs, example
from ..ui.loading import withdraw_messages

if TYPE_CHECKING:
    from .dock import Planner

_ENTRY = "reliable_siting", "study"
_WIDTH = 370  # pixels


class Menu:
    """The Planner is made when it is first wanted, since it needs numpy and scipy.

    A project keeps the study that it named until the Planner has had another.
    """

    def __init__(self, iface: Any, provider: QgsProcessingProvider, tools: list[str]) -> None:
        """`tools` are the names of the provider's tools, in the order of the menu."""
        self._iface = iface
        self.planner: Planner | None = None
        self.menu = QMenu(provider.name(), iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        _add(self.menu, tr("Planner"), self.show_planner)
        _add(self.menu, tr("Open example"), self._open_example)
        submenu, stage = self.menu.addMenu(tr("Tools")), None
        for tool in map(provider.algorithm, tools):
            if stage not in (None, tool.groupId()):
                submenu.addSeparator()
            stage = tool.groupId()
            _add(submenu, tool.displayName() + "…", partial(dialogs.open_dialog, iface, tool.id()))
        _add(self.menu, tr("Help"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(MANUAL))))
        iface.pluginMenu().addMenu(self.menu)

        self._later = QTimer(self.menu)  # a project is read before its map is ready
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._reopen_study)
        for signal, slot in self._connections:
            signal.connect(slot)
        self._later.start(0)

    @property
    def _connections(self) -> list[tuple[Any, Callable[[], None]]]:
        project = QgsProject.instance()
        return [
            (project.cleared, self._forget_project),
            (project.readProject, self._project_read),
            (project.writeProject, self._name_study),
        ]

    def remove(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        dialogs.close_all("reliablesiting")
        self._forget_project()
        if self.planner:
            self.planner.release()
            self._iface.removeDockWidget(self.planner)
            sip.delete(self.planner)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        sip.delete(self.menu)
        self.planner = None

    def show_planner(self) -> Planner | None:
        if self.planner is None:
            try:
                require_libraries()
            except QgsProcessingException as error:
                self._iface.messageBar().pushWarning("Reliable Siting", str(error))
                return None
            from .dock import Planner

            self.planner = Planner(self._iface)
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.planner, [], True)
            self._iface.mainWindow().resizeDocks([self.planner], [_WIDTH], Qt.Orientation.Horizontal)
        self.planner.setUserVisible(True)
        return self.planner

    def _open_example(self) -> None:
        parameters = example.open_example(self._iface)
        planner = self.show_planner() if parameters else None
        if planner:
            planner.start_on(parameters)

    def _forget_project(self) -> None:
        self._later.stop()
        withdraw_messages()
        if self.planner:
            self.planner.forget_project()
        dialog_defaults.forget()

    def _project_read(self) -> None:
        self._later.start(0)

    def _reopen_study(self) -> None:
        project = QgsProject.instance()
        path = project.readEntry(*_ENTRY)[0]
        planner = self.show_planner() if path else None
        if planner:
            planner.files.open(Path(project.readPath(path)))

    def _name_study(self) -> None:
        """As the project names its layers' files, so that both can be moved together."""
        project, planner = QgsProject.instance(), self.planner
        if planner and planner.desk.path:
            project.writeEntry(*_ENTRY, project.writePath(str(planner.desk.path)))
            if not planner.files.is_lasting or not planner.desk.is_saved:
                text = tr("A project does not hold the Planner's work. Save the study too.")
                self._iface.messageBar().pushWarning(tr("Planner"), text)


def _add(menu: QMenu, text: str, act: Callable[[], object]) -> None:
    menu.addAction(text).triggered.connect(lambda: act())
