"""The rasters that a parameter's value stands for: a layer, a file, or all that an archive or a folder holds."""

from __future__ import annotations

import itertools
import os
import re
from pathlib import Path, PurePosixPath
from typing import Any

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
from .raster import Raster

_ARCHIVES = {".zip": "/vsizip/", ".tar": "/vsitar/", ".tgz": "/vsitar/", ".tar.gz": "/vsitar/"}
_RASTERS = (".tif", ".tiff", ".asc", ".img", ".bil", ".flt", ".nc", ".grd", ".rst", ".sdat")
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
        layers = [_layer(member, PurePosixPath(member).stem) for member in members]
        files = [InputFile(Path(value).name, Location(Path(value)))]
        files += [file for layer in layers if os.path.isdir(value) for file in InputFile.of(layer)]
        return [_mosaic(layers, Path(value))] if as_one and len(layers) > 1 else list(map(Raster, layers)), files
    inside = _INSIDE_A_FILE.match(value) if isinstance(value, str) else None
    if inside and os.path.isfile(inside[1]):  # Processing opens only what is a file itself
        layer = _layer(value, PurePosixPath(value.replace('"', "")).stem)
        return [Raster(layer)], [InputFile(layer.name(), Location(Path(inside[1])))]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context, True, QgsProcessingUtils.LayerHint.Raster)
    return ([Raster(value)], InputFile.of(value)) if isinstance(value, QgsRasterLayer) and value.isValid() else ([], [])


def _members(path: str) -> list[str]:
    prefix = next((prefix for suffix, prefix in _ARCHIVES.items() if path.lower().endswith(suffix)), "")
    if not (os.path.isfile(path) if prefix else os.path.isdir(path)):
        return []
    root = prefix + Path(path).absolute().as_posix()
    names = map(PurePosixPath, sorted(gdal.ReadDirRecursive(root) or []))
    # macOS adds a hidden twin of each file to its archives.
    return [f"{root}/{name}" for name in names if name.suffix.lower() in _RASTERS and not name.name.startswith(".")]


def _layer(source: str, name: str) -> QgsRasterLayer:
    layer = QgsRasterLayer(source, name, "gdal", QgsRasterLayer.LayerOptions(False))
    if not layer.isValid():
        raise QgsProcessingException(
            tr("{path} cannot be read. Check the name, or download it again.").format(path=source)
        )
    return layer


def _mosaic(tiles: list[QgsRasterLayer], archive: Path) -> Raster:
    """A mosaic would hide one of two rasters of the same place, and GDAL leaves out tiles of another kind."""
    path = QgsProcessingUtils.generateTempFilename("mosaic.vrt")
    units = {tuple(own.unit(band + 1) for band in range(own.band_count)) for own in map(Raster, tiles)}
    if len(units) == 1 and all(itertools.starmap(_are_tiles, itertools.combinations(tiles, 2))):
        mosaic = gdal.BuildVRT(path, [tile.source() for tile in tiles])
        for band, unit in enumerate(units.pop(), 1):
            mosaic.GetRasterBand(band).SetUnitType(unit)
        del mosaic  # only this completes the file
        if len(opened(path, gdal.OF_RASTER).GetFileList()) > len(tiles):
            return Raster(_layer(path, archive.stem))
    text = tr("{path} holds rasters that are not tiles of one map: {names}. Choose one of them, as in {example}.")
    names = listed([tile.name() for tile in tiles])
    raise QgsProcessingException(text.format(path=archive, names=names, example=tiles[0].source()))


def _are_tiles(first: QgsRasterLayer, second: QgsRasterLayer) -> bool:
    shared, areas = first.extent().intersect(second.extent()).area(), (first.extent().area(), second.extent().area())
    is_alike = abs(first.rasterUnitsPerPixelX() / second.rasterUnitsPerPixelX() - 1) < 1e-6
    return bool(is_alike and first.crs() == second.crs() and shared <= _SHARED_EDGE * min(areas))
