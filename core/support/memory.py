"""Refusing work that would not fit in memory."""

from __future__ import annotations

import re
from pathlib import Path

_MEGABYTE = 2**20


class TooLarge(MemoryError):
    """The job needs about `needed` megabytes and may have `limit`."""

    def __init__(self, needed: float, limit: float) -> None:
        super().__init__(
            f"this job needs about {needed:,.0f} MB and may use {limit:,.0f} MB; "
            "give fewer candidates, a smaller radius or aggregated demand, or raise memory_limit"
        )
        self.needed, self.limit = needed, limit


def require(needed_bytes: float, limit: float) -> None:
    """Raise `TooLarge` if the need passes `limit` megabytes."""
    if needed_bytes > limit * _MEGABYTE:
        raise TooLarge(needed_bytes / _MEGABYTE, limit)


def usable(limit: float) -> float:
    """`limit` megabytes, or what Linux would grant this process if that is less.

    Linux ends a process that takes too much, where other systems swap or raise `MemoryError`.
    """
    room = [
        1024 * _number("/proc/meminfo", r"MemAvailable:\s+(\d+)"),
        _number("/proc/self/limits", r"Max address space\s+(\d+)")
        - 1024 * _number("/proc/self/status", r"VmSize:\s+(\d+)", 0),
        _number("/sys/fs/cgroup/memory.max", r"(\d+)") - _number("/sys/fs/cgroup/memory.stat", r"anon (\d+)", 0),
    ]
    return min(limit, max(min(room), 0) / _MEGABYTE)


def _number(path: str, pattern: str, default: float = float("inf")) -> float:
    try:
        found = re.search(pattern, Path(path).read_text(encoding="ascii"))
    except OSError:
        return default
    return float(found[1]) if found else default
