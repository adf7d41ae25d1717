"""The rasters that a parameter's value stands for."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProcessingUtils, QgsRasterLayer

from ..files import InputFile
from .raster import Raster


def rasters_of(value: Any, context: QgsProcessingContext, as_one: bool) -> tuple[list[Raster], list[InputFile]]:
    """One value at a time, since QGIS drops from a list in silence what it cannot open."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context, True, QgsProcessingUtils.LayerHint.Raster)
    return ([Raster(value)], InputFile.of(value)) if isinstance(value, QgsRasterLayer) and value.isValid() else ([], [])
