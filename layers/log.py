"""The Processing log and progress bar."""

from __future__ import annotations

import math
import re
import time
from collections.abc import Callable

from qgis.core import QgsProcessingFeedback

from ..core.support.monitor import Monitor
from ..i18n import amount, percent, tr
from .secrets import without_secrets

_SECONDS_BETWEEN_BOUNDS = 2.0
_SENTENCE_END, _PARAMETER = re.compile(r"(?<=\.) (?=[^a-z0-9])"), re.compile(r"[”»] \(([A-Z_]{4,})\)")


def fitting(text: str, has: Callable[[str], object]) -> str:
    """Without passwords, and without the advice to set a parameter that the tool lacks."""
    first, *advice = _SENTENCE_END.split(without_secrets(text))
    return " ".join([first, *(own for own in advice if all(map(has, _PARAMETER.findall(own))))])


class Log:
    """Passes messages on as is `fitting`, and keeps the warnings and notes for the report."""

    def __init__(self, feedback: QgsProcessingFeedback, has: Callable[[str], object] = lambda parameter: False) -> None:
        self._feedback, self._has = feedback, has
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.monitor = Monitor(feedback.isCanceled, self._show_progress, self._show_bounds)
        self._progress, self._bounds, self._bounds_time = 0.0, "", -math.inf

    def say(self, text: str) -> None:
        self._feedback.pushInfo(without_secrets(text))

    def note(self, text: str) -> None:
        """How the input was understood."""
        text = fitting(text, self._has)
        if text not in self.notes:  # the steps of one run may each find the same
            self.notes.append(text)
            self.say(text)

    def warn(self, text: str) -> None:
        self.warnings.append(fitting(text, self._has))
        self._feedback.pushWarning(self.warnings[-1])

    def _show_progress(self, fraction: float) -> None:
        # Each update is a signal to the interface, and in a model to every enclosing feedback too.
        if fraction >= self._progress + 0.002 or fraction == 1:
            self._progress = fraction
            self._feedback.setProgress(100 * fraction)

    def _show_bounds(self, value: float, bound: float) -> None:
        if time.monotonic() - self._bounds_time < _SECONDS_BETWEEN_BOUNDS:
            return
        gap = abs(bound - value) / max(bound, value, 1e-300)
        text = tr("Best plan so far: {value}; proven bound: {bound}; gap: {gap}").format(
            value=amount(value), bound=amount(bound), gap=percent(gap if gap > 1e-8 else 0)
        )
        if text != self._bounds:
            self._bounds, self._bounds_time = text, time.monotonic()
            self.say(text)
