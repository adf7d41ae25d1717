"""Reliable Siting: where to put facilities so that most people are still reached after roads fail."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until now, so that `core` can be used without QGIS."""
    from .plugin import ReliableSitingPlugin

    return ReliableSitingPlugin(iface)
