"""Facility location on a network with unreliable links. Needs numpy and scipy, and never QGIS."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .plan import Plan

if TYPE_CHECKING:
    from .graphs import component_tree, evaluate, locate, strengthen
    from .search.kfacility import max_k_facility

__all__ = ["Plan", "component_tree", "evaluate", "locate", "max_k_facility", "strengthen"]


def __getattr__(name: str) -> Any:
    """Import on first use, so that the plugin loads, and can say what to install, where scipy is missing."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".search.kfacility" if name == "max_k_facility" else ".graphs", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
