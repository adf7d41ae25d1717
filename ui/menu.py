"""The plugin's menu and its panel."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..i18n import tr
from . import ICON, example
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
        for tool in map(provider.algorithm, tools):
            self._add(tool.displayName() + "…", partial(example.open_dialog, iface, tool.id()))
        self.menu.addSeparator()
        self._add(tr("Disaster severity"), partial(self.panel.setUserVisible, True))
        self._add(tr("Open example"), self._open_example)
        iface.pluginMenu().addMenu(self.menu)

    def remove(self) -> None:
        example.withdraw_offer(self._iface)
        self.panel.release()
        self._iface.removeDockWidget(self.panel)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        sip.delete(self.panel)
        sip.delete(self.menu)

    def _add(self, text: str, act: Callable[[], object]) -> None:
        self.menu.addAction(text).triggered.connect(lambda: act())

    def _open_example(self) -> None:
        example.open_example(self._iface)
        self.panel.setUserVisible(True)
