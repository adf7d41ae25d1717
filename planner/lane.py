"""Work in the background. It must touch no layer, widget or other QObject, and returns plain data."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, NamedTuple

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QTimer

from ..algorithms.framework.tool import memory_message
from ..core.support.monitor import Cancelled
from ..layers.log import Log, fitting
from ..layers.network.settings import Refusal

_POLL_MS = 15


class Listener:
    """What a `Log` needs of a Processing feedback."""

    def __init__(self) -> None:
        self.is_cancelled, self.percent, self.latest = False, 0.0, ""

    def isCanceled(self) -> bool:
        return self.is_cancelled

    def setProgress(self, percent: float) -> None:
        self.percent = percent

    def pushInfo(self, text: str) -> None:
        self.latest = text

    def pushWarning(self, text: str) -> None:
        """The log keeps it."""


class _Problem(NamedTuple):
    text: str


class _Job(NamedTuple):
    future: Future
    listener: Listener
    done: Callable[[Any], object]
    failed: Callable[[str], object]


class Lane:
    """One thread, on which new work cancels the work before it. The main thread polls, so no signal crosses over."""

    def __init__(self, on_progress: Callable[[Listener], object] = lambda listener: None) -> None:
        self._thread, self._on_progress = ThreadPoolExecutor(1, "ReliableSiting"), on_progress
        self._job: _Job | None = None
        self._timer = QTimer()
        self._timer.timeout.connect(self._poll)

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    def start(
        self,
        work: Callable[[Log], Any],
        done: Callable[[Any], object],
        failed: Callable[[str], object] = lambda problem: None,
    ) -> None:
        self.cancel()
        listener = Listener()
        self._job = _Job(self._thread.submit(_guarded, work, Log(listener)), listener, done, failed)
        self._timer.start(_POLL_MS)

    def cancel(self) -> None:
        """Nothing more is heard of the work."""
        self._timer.stop()
        if self._job:
            self._job.listener.is_cancelled, self._job = True, None

    def finish(self) -> None:
        """Wait for the work, and hand on its result."""
        if self._job:
            self._job.future.exception()
            self._poll()

    def release(self) -> None:
        """Returns once the thread has ended."""
        self.cancel()
        self._thread.shutdown()

    def _poll(self) -> None:
        job = self._job
        if job is None:
            return
        if not job.future.done():
            self._on_progress(job.listener)
            return
        self.cancel()
        if job.future.exception():
            job.failed(str(job.future.exception()))
        result = job.future.result()  # a fault of ours goes on to QGIS, with its traceback
        if isinstance(result, _Problem):
            job.failed(fitting(result.text, lambda parameter: False))
        else:
            job.done(result)


def _guarded(work: Callable[[Log], Any], log: Log) -> Any:
    """Expected errors become text, since their tracebacks would hold the study in memory."""
    try:
        log.monitor.tick()
        return work(log)
    except Cancelled:
        return None
    except (Refusal, QgsProcessingException) as error:
        return _Problem(str(error)[:1].upper() + str(error)[1:])
    except MemoryError as error:
        return _Problem(memory_message(error))
