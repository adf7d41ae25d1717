"""What QGIS loads and unloads."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from . import i18n
from .algorithms.provider import TOOLS, ReliableSitingProvider

if TYPE_CHECKING:
    from .planner.menu import Menu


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
        from .planner.menu import Menu

        self.initProcessing()
        self.menu = Menu(self.iface, self.provider, [tool().name() for tool in TOOLS])

    def unload(self) -> None:
        if self.menu:
            self.menu.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("reliablesiting")
        if self._translator:
            QCoreApplication.removeTranslator(self._translator)
        self.provider = self.menu = self._translator = None
        _announce_modules()


def _announce_modules() -> None:
    """QGIS unloads only the modules that it saw imported by name, and would keep stale packages above them."""
    for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
        __import__(name, fromlist=["__name__"])
