"""The plugin's menu and its panel."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProcessingProvider, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..i18n import tr
from . import ICON, MANUAL, dialog_defaults, example
from .loading import withdraw_messages
from .severity_panel import SeverityPanel


class Menu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider, tools: list[str]) -> None:
        """`tools` are the names of the provider's tools, in the order of the menu."""
        self._iface = iface
        self.panel = SeverityPanel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()

        self.menu = QMenu(provider.name(), iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        stage = None
        for tool in map(provider.algorithm, tools):
            if stage not in (None, tool.groupId()):
                self.menu.addSeparator()
            stage = tool.groupId()
            self._add(tool.displayName() + "…", partial(example.open_dialog, iface, tool.id()))
        self.menu.addSeparator()
        self._add(tr("Disaster severity"), partial(self.panel.setUserVisible, True))
        self._add(tr("Open example"), self._open_example)
        self._add(tr("Manual"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(MANUAL))))
        iface.pluginMenu().addMenu(self.menu)
        QgsProject.instance().cleared.connect(self._forget_project)

    def remove(self) -> None:
        QgsProject.instance().cleared.disconnect(self._forget_project)
        self._forget_project()
        self.panel.release()
        self._iface.removeDockWidget(self.panel)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        sip.delete(self.panel)
        sip.delete(self.menu)

    def _forget_project(self) -> None:
        withdraw_messages(example.OFFER)
        withdraw_messages()
        dialog_defaults.forget()

    def _add(self, text: str, act: Callable[[], object]) -> None:
        self.menu.addAction(text).triggered.connect(lambda: act())

    def _open_example(self) -> None:
        example.open_example(self._iface)
        self.panel.setUserVisible(True)
