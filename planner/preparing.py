"""“Plan from downloads” as a task that only prepares a study. The Planner then asks it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip

TOOL = "reliablesiting:quickplan"


class _Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.texts.append(error)


class Preparation:
    """`done` gets the study's path, or else None and the problem. Once cancelled, it is not called."""

    def __init__(self, done: Callable[[Path | None, str], object], on_progress: Callable[[float], object]) -> None:
        self._done, self._on_progress = done, on_progress
        self._task: QgsProcessingAlgRunnerTask | None = None
        self._cancelled: list[QgsProcessingAlgRunnerTask] = []

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def start(self, parameters: dict[str, Any]) -> None:
        tool, context, errors = (
            QgsApplication.processingRegistry().algorithmById(TOOL),
            QgsProcessingContext(),
            _Errors(),
        )
        context.setProject(QgsProject.instance())
        parameters = {**parameters, "K": 0, "STUDY": QgsProcessing.TEMPORARY_OUTPUT}
        is_fine, problem = tool.checkParameterValues(parameters, context)
        if not is_fine:
            self._done(None, problem)
            return
        self._task = QgsProcessingAlgRunnerTask(tool, parameters, context, errors)
        self._task.held = context, errors  # the task uses both for as long as it lives, but does not own them
        self._task.executed.connect(self._finish)
        self._task.progressChanged.connect(self._on_progress)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        task, self._task = self._task, None
        if task is not None:
            task.executed.disconnect(self._finish)
            task.progressChanged.disconnect(self._on_progress)
            task.cancel()
            self._cancelled = [own for own in (*self._cancelled, task) if not sip.isdeleted(own)]

    def release(self) -> None:
        """Returns once no task runs the plugin's code."""
        self.cancel()
        for task in self._cancelled:
            if not sip.isdeleted(task) and task.status() == task.TaskStatus.Running:
                task.waitForFinished(0)

    def _finish(self, is_done: bool, results: dict[str, Any]) -> None:
        task, self._task = self._task, None
        if task is not None:
            study = results.get("STUDY") if is_done else None
            self._done(Path(study) if study else None, " ".join(task.held[1].texts))
