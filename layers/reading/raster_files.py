"""The rasters that a parameter's value stands for: a layer, a file, or all that an archive or a folder holds."""

from __future__ import annotations

import os
import re
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ...i18n import listed, tr
from ..files import InputFile, Location, opened
from . import archives
from .raster import Raster

_RASTERS = (".tif", ".tiff", ".asc", ".img", ".bil", ".flt", ".nc", ".nc4", ".jp2", ".grd", ".rst", ".sdat")
_INSIDE_A_FILE = re.compile(
    r'(?:/vsi(?:zip|tar)/|(?:NETCDF|HDF5):"?)(.+?\.(?:zip|tar|tgz|tar\.gz|nc4?|h5))[/":]', re.IGNORECASE
)
_SHARED_EDGE = 0.1  # of a tile: neighbours may overlap so much


def rasters_of(value: Any, context: QgsProcessingContext, as_one: bool) -> tuple[list[Raster], list[InputFile]]:
    """Empty if it is no raster. `as_one`, the tiles of an archive make a mosaic.

    One value at a time, since QGIS drops from a list in silence what it cannot open.
    """
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    members = _members(value) if isinstance(value, str) else []
    if members:
        rasters, files = [], [InputFile(Path(value).name, Location(Path(value)))]
        for member in members:  # one is open at a time
            layer = _layer(member, Path(member).stem)
            rasters.append(Raster(layer))
            files += InputFile.of(layer) if os.path.isdir(value) else []
        return [_mosaic(rasters, Path(value))] if as_one and len(rasters) > 1 else rasters, files
    inside = _INSIDE_A_FILE.match(value) if isinstance(value, str) else None
    if inside and os.path.isfile(inside[1]):  # Processing opens only what is a file itself
        layer = _layer(value, PurePosixPath(value.replace('"', "")).stem)
        return [Raster(layer)], [InputFile(layer.name(), Location(Path(inside[1])))]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context, True, QgsProcessingUtils.LayerHint.Raster)
    return ([Raster(value)], InputFile.of(value)) if isinstance(value, QgsRasterLayer) and value.isValid() else ([], [])


def _members(text: str) -> list[str]:
    """Of a folder, with the archives in it, or of an archive."""
    path = Path(text).absolute()
    if os.path.isdir(text):
        files = [file for file in path.rglob("*") if not any(part[0] == "." for part in file.relative_to(path).parts)]
    else:
        files = [path] if os.path.isfile(text) and archives.is_archive(path) else []
    return sorted(own for file in files for own in archives.members(file) if archives.suffix_of(own) in _RASTERS)


def _layer(source: str, name: str) -> QgsRasterLayer:
    layer = QgsRasterLayer(source, name, "gdal", QgsRasterLayer.LayerOptions(False))
    if not layer.isValid():
        raise QgsProcessingException(
            tr("{path} cannot be read. Check the name, or download it again.").format(path=source)
        )
    return layer


def _mosaic(tiles: list[Raster], archive: Path) -> Raster:
    """A mosaic would hide one of two rasters of the same place, and GDAL leaves out tiles of another kind."""
    path = QgsProcessingUtils.generateTempFilename("mosaic.vrt")
    if _are_tiles(tiles):
        mosaic = gdal.BuildVRT(path, [tile.source for tile in tiles])
        for band, unit in enumerate(_units(tiles[0]), 1):
            mosaic.GetRasterBand(band).SetUnitType(unit)
        del mosaic  # only this completes the file
        if len(opened(path, gdal.OF_RASTER).GetFileList()) > len(tiles):
            layer = _layer(path, archive.stem)
            layer.setCrs(tiles[0].crs)
            return Raster(layer)
    text = tr("{path} holds rasters that are not tiles of one map: {names}. Choose one of them, as in {example}.")
    names = listed([tile.name for tile in tiles])
    raise QgsProcessingException(text.format(path=archive, names=names, example=tiles[0].source))


def _units(raster: Raster) -> list[str]:
    return [raster.unit(band + 1) for band in range(raster.band_count)]


def _are_tiles(rasters: list[Raster]) -> bool:
    """Alike, upright, and side by side."""
    first, cell = rasters[0], np.array([[0, 0], [1, 0], [0, 1]])
    steps = np.array([np.diff(own.coordinates(cell), axis=0) for own in rasters])
    is_alike = all(own.crs == first.crs and _units(own) == _units(first) for own in rasters)
    if not is_alike or not np.allclose(steps, steps[0], rtol=1e-6, atol=0) or steps[0, 0, 1] or steps[0, 1, 1] > 0:
        return False
    low, high = np.sort([own.coordinates(np.array([[0, 0], own.size])) for own in rasters], axis=1).swapaxes(0, 1)
    area = (high - low).prod(axis=1)
    for index in range(1, len(rasters)):
        shared = (np.minimum(high[:index], high[index]) - np.maximum(low[:index], low[index])).clip(0).prod(axis=1)
        if (shared > _SHARED_EDGE * np.minimum(area[:index], area[index])).any():
            return False
    return True
