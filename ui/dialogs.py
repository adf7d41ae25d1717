"""Processing's dialogs for our tools. Its Python classes change from one QGIS to the next, so none is named here."""

from __future__ import annotations

import time
from typing import Any

from qgis import gui, utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import QApplication, QLabel

from ..i18n import tr
from . import dialog_defaults

_ONE_IS_NEEDED = ("POPULATION", "DEMAND")
_SIZE = 860, 720  # pixels, which fit a screen of 1366 by 768


def open_dialog(iface: Any, algorithm: str, parameters: dict[str, Any] | None = None) -> None:
    """It is not modal."""
    if not utils.isPluginLoaded("processing"):
        text = tr("Enable the Processing plugin in the plugin manager first.")
        iface.messageBar().pushWarning("Reliable Siting", text)
        return
    import processing

    if parameters:
        dialog_defaults.forget_values(algorithm.partition(":")[2])
    dialog = processing.createAlgorithmDialog(algorithm, parameters or {})
    getattr(dialog, "showWidget", dialog.show)()


def prepare(tool: QgsProcessingAlgorithm) -> None:
    """The copy of a tool for which a dialog is about to be made. Scripts and models keep their defaults."""
    values = dialog_defaults.starting_values(tool)
    # Only an optional layer can start empty.
    empty = [name for name in ("INPUT", "DEMAND") if values.get(name) == dialog_defaults.NOTHING]
    for own in tool.parameterDefinitions():
        # One with a default is optional only so that older models stay valid.
        is_needed = own.flags() & own.Flag.FlagOptional and isinstance(own.defaultValue(), (int, float))
        if is_needed or own.name() in empty:
            own.setFlags(own.flags() ^ own.Flag.FlagOptional)
        if own.name() not in empty and values.get(own.name()) is not None:
            own.setGuiDefaultValueOverride(values[own.name()])
        elif own.name() in values and own.type() == "field":
            own.setGuiDefaultValueOverride("")
    needed = _ONE_IS_NEEDED if tool.parameterDefinition("POPULATION") else empty
    labels = [tool.parameterDefinition(name).description() for name in needed]
    QTimer.singleShot(0, lambda: _finish(tool, labels, bool(empty and dialog_defaults.last_study())))


def close_all(provider: str) -> None:
    """Their tools must not outlive the provider, so a run is cancelled and waited for."""
    for dialog in [own for own in _dialogs() if own.algorithm().id().startswith(f"{provider}:")]:
        dialog.cancelButton().click()
        while not sip.isdeleted(dialog) and not dialog.runButton().isEnabled():
            QApplication.processEvents()
            time.sleep(0.01)
        if not sip.isdeleted(dialog):
            dialog.close()


def _finish(tool: QgsProcessingAlgorithm, needed: list[str], follows_a_study: bool) -> None:
    """`needed` are labels that must not read "optional"."""
    for dialog in (own for own in _dialogs() if own.algorithm() is tool):
        for label in dialog.findChildren(QLabel):
            label.setText(next((text for text in needed if label.text().startswith(f"{text} [")), label.text()))
        if follows_a_study:
            dialog.messageBar().pushInfo("", tr("To go on from the last run, use the Planner or “Ask a study”."))
        if dialog.isWindow():
            dialog.resize(dialog.size().expandedTo(QSize(*_SIZE)).boundedTo(dialog.screen().availableSize()))


def _dialogs() -> list[Any]:
    kind = getattr(gui, "QgsProcessingAlgorithmWidgetBase", None) or gui.QgsProcessingAlgorithmDialogBase  # from 4.2
    return [own for own in utils.iface.mainWindow().findChildren(kind) if own.algorithm() is not None]
