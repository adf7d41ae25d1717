"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from . import i18n
from .algorithms.provider import ReliableSitingProvider

if TYPE_CHECKING:
    from .ui.menu import Menu


class ReliableSitingPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: ReliableSitingProvider | None = None
        self.menu: Menu | None = None
        self._translator = i18n.install()

    def initProcessing(self) -> None:
        """`qgis_process` calls only this, and has no `iface`."""
        if self.provider is None:
            self.provider = ReliableSitingProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .ui.menu import Menu

        self.initProcessing()
        self.menu = Menu(self.iface, self.provider)

    def unload(self) -> None:
        if self.menu:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("reliablesiting")
        if self._translator:
            QCoreApplication.removeTranslator(self._translator)
        self.provider = self.menu = self._translator = None
