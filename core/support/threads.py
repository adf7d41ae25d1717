"""Independent steps on several cores. numpy lets go of Python's lock, so threads will do."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from .monitor import Monitor

Item = TypeVar("Item")
Result = TypeVar("Result")

WORKERS = min(os.cpu_count() or 1, 4)
"""With more, the threads mostly wait for the lock."""


def in_parallel(
    step: Callable[[Item], Result], items: Sequence[Item], workers: int, monitor: Monitor
) -> Iterator[Result]:
    """Results in order, with few waiting at any time. `step` may tick to be cancelled, but not to show progress."""
    if workers == 1 or len(items) == 1:
        yield from (step(items[block.start]) for block in monitor.blocks(len(items), 1))
        return
    running: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(workers) as pool:
        try:
            for done in range(len(items)):
                monitor.tick(done / len(items))
                running.extend([pool.submit(step, item) for item in items[done + len(running) : done + workers + 1]])
                yield running.popleft().result()
        finally:
            for waiting in running:
                waiting.cancel()
