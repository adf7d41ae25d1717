"""Whether a layer was read to its end. When a provider fails, QGIS just gives no further feature."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ...i18n import amount, tr

_LOG_TAGS = {"postgres": "PostGIS", "spatialite": "SpatiaLite", "oracle": "Oracle", "WFS": "WFS"}


def counts_exactly(layer: QgsVectorLayer) -> bool:
    """A file's header may count deleted rows, and a server's count may be an estimate or ignore a filter."""
    if layer.providerType() in ("ogr", "delimitedtext", "WFS", "OAPIF", "arcgisfeatureserver"):
        return False
    return not layer.dataProvider().uri().useEstimatedMetadata()


@contextmanager
def provider_errors(provider: str) -> Iterator[list[str]]:
    """Collects what the provider reports in this thread meanwhile."""
    errors: list[str] = []
    thread = threading.get_ident()

    def hear(message: str, tag: str, level: Any) -> None:
        if tag == _LOG_TAGS[provider] and threading.get_ident() == thread:
            errors.append(message)

    signal = QgsApplication.messageLog().messageReceived if provider in _LOG_TAGS else None
    if signal is not None:
        signal.connect(hear, Qt.ConnectionType.DirectConnection)
    gdal.ErrorReset()
    try:
        yield errors
    finally:
        if signal is not None:
            signal.disconnect(hear)
    if provider == "ogr" and gdal.GetLastErrorType() >= gdal.CE_Failure:
        errors.append(gdal.GetLastErrorMsg())


def check_complete(layer: str, read: int, expected: int, is_exact: bool, errors: list[str]) -> None:
    """`expected` is negative if it is unknown. A fault that cost no row, such as one bad geometry, is none."""
    is_vouched_for = 0 < expected <= read and (is_exact or expected == read)
    if not (errors and not is_vouched_for) and not (is_exact and read < expected):
        return
    text = (
        tr("Layer “{layer}” has {expected} features, but only {count} could be read.")
        if read < expected
        else tr("Layer “{layer}” could not be read beyond its first {count} features.")
    ).format(layer=layer, expected=amount(expected), count=amount(read))
    way_out = tr("Mend its file, view or connection, or reload the layer if its rows have changed.")
    reason = " ".join(errors[0].split()) if errors else ""
    raise QgsProcessingException(f"{text} {way_out} {reason}".strip())
