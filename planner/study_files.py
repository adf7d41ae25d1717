"""The study's file: opening and saving it, and the command that repeats a plan."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from ..algorithms.framework.parameters import STUDY_FILES
from ..i18n import tr
from ..layers.network.settings import Question
from ..layers.writing.guards import UsedLayer
from ..ui import dialogs
from .desk import Desk

TOOL = "reliablesiting:askstudy"


class StudyFiles:
    def __init__(self, iface: Any, parent: QWidget, desk: Desk) -> None:
        self._iface, self._parent, self._desk = iface, parent, desk

    @property
    def is_lasting(self) -> bool:
        """Whether the file outlives this QGIS."""
        path = self._desk.path
        return path is not None and Path(QgsProcessingUtils.tempFolder()) not in path.parents

    def open(self, path: Path | None = None, question: Question | None = None) -> None:
        if not self.may_close():
            return
        path = path or self._ask(QFileDialog.getOpenFileName, tr("Open a study"))
        if path:
            self._desk.open(path, QgsProject.instance().transformContext(), question)

    def save(self, elsewhere: bool = False, then: Callable[[], object] = lambda: None) -> bool:
        """Whether the saving has begun."""
        path = self._desk.path
        if elsewhere or not self.is_lasting:
            path = self._ask(QFileDialog.getSaveFileName, tr("Save the study"))
            path = path and (path if path.suffix.lower() == ".gpkg" else path.with_name(f"{path.name}.gpkg"))
        if path:
            self._desk.save(path, UsedLayer.in_project(QgsProject.instance()), then)
        return path is not None

    def may_close(self, can_stay: bool = True) -> bool:
        """Named plans are not lost without a word."""
        desk, buttons = self._desk, QMessageBox.StandardButton
        while desk.unsaved:
            choices = buttons.Save | buttons.Discard | (buttons.Cancel if can_stay else buttons.NoButton)
            box = QMessageBox(self._parent)
            box.setWindowTitle(tr("Planner"))
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.setText(f"{desk.problem}\n{tr('The study has named plans that are not saved.')}".strip())
            box.setStandardButtons(choices)
            answer = box.exec()
            box.deleteLater()
            if answer != buttons.Save:
                return answer == buttons.Discard
            if self.save(elsewhere=bool(desk.problem)):
                desk.lane.finish()
        return True

    def copy_command(self) -> None:
        def copy() -> None:
            outputs = {"FACILITIES": "facilities.gpkg", "COVERAGE": "coverage.gpkg", "REPORT": "report.html"}
            parameters = [f"--{name}={value}" for name, value in {**self._parameters(), **outputs}.items()]
            QApplication.clipboard().setText(command_line(["qgis_process", "run", TOOL, *parameters]))
            self._iface.messageBar().pushInfo(tr("Planner"), tr("The command is on the clipboard."))

        self.save(then=copy)

    def open_tool(self) -> None:
        self.save(then=lambda: dialogs.open_dialog(self._iface, TOOL, self._parameters()))

    def _parameters(self) -> dict[str, str]:
        return {"STUDY": str(self._desk.path), "PLAN": self._desk.draft.name if self._desk.draft else ""}

    def _ask(self, dialog: Callable[..., tuple[str, str]], title: str) -> Path | None:
        start = str(self._desk.path) if self.is_lasting else QgsProject.instance().homePath()
        chosen = dialog(self._parent, title, start, STUDY_FILES)[0]
        return Path(chosen) if chosen else None


def command_line(words: list[str]) -> str:
    """For this system's shell, in which a plan's name stays text."""
    if sys.platform != "win32":
        return shlex.join(words)
    quoted = ('"' + word.replace('"', '""').replace("%", '"^%"') + '"' for word in words[1:])
    return " ".join([words[0], *quoted])
