"""Saying what a layer or a file is, when it is not what a parameter needs."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsFeatureRequest, QgsVectorLayer, QgsWkbTypes

from ...i18n import tr
from ..files import Location, opened, tables

POINT, LINE, POLYGON, NO_SHAPE, MIXED = (
    getattr(QgsWkbTypes.GeometryType, f"{name}Geometry") for name in ("Point", "Line", "Polygon", "Null", "Unknown")
)
LINES, SPOTS, ANY_SHAPES = (LINE,), (POINT, POLYGON), (LINE, POINT, POLYGON)

_OGR_FAMILIES = {
    ogr.wkbNone: NO_SHAPE,
    **dict.fromkeys((ogr.wkbPoint, ogr.wkbMultiPoint), POINT),
    **dict.fromkeys((ogr.wkbLineString, ogr.wkbMultiLineString), LINE),
    **dict.fromkeys((ogr.wkbPolygon, ogr.wkbMultiPolygon), POLYGON),
}


def wrong_shapes(name: str, found: Any, wanted: Sequence[Any], file: Location | None) -> str:
    """For a layer that QGIS has opened, whose geometries are of the family `found`."""
    words = {POINT: tr("points"), LINE: tr("lines"), POLYGON: tr("polygons")}
    text = (
        tr("Layer “{layer}” holds {found}, but this needs {wanted}.")
        if found in words
        else tr("Layer “{layer}” is a table that has no geometry, but this needs {wanted}.")
    ).format(layer=name, found=words.get(found), wanted=tr(" or ").join(words[family] for family in wanted))
    fitting = [table for table, kind in (tables(file.path) if file else {}).items() if family_of(kind) in wanted]
    if fitting:
        way_out = tr("Choose another table of its file, by adding {choices} to the path.")
        return f"{text} {way_out.format(choices=layer_options(fitting))}"
    if found == NO_SHAPE and POINT in wanted:
        return f"{text} {_no_coordinates()}"
    return f"{text} {tr('Choose another layer.')}"


def _no_coordinates() -> str:
    return tr("A table needs a header with the columns longitude and latitude, or WKT.")


def why_not_opened(source: str, wants_raster: bool) -> str:
    """For a file that exists and that QGIS only calls “not found”. Empty if there is no such file."""
    location = Location.of_source("ogr", source)
    if location is None or not os.path.exists(location.path):
        return ""
    path = location.path
    reason = _content_fault(path, location.table, wants_raster)
    return tr("the file {path} exists, but cannot be used. {reason}").format(path=path, reason=reason)


def raster_for_vector() -> str:
    return tr("It is a raster, but this needs a vector layer.")


def vector_for_raster() -> str:
    return tr("It is a vector layer, but this needs a raster.")


def _content_fault(path: Path, table: str, wants_raster: bool) -> str:
    if os.path.isfile(path) and not os.path.getsize(path):
        return tr("It is empty.")
    if not os.access(path, os.R_OK):
        return tr("You may not read it.")
    names, raster = list(tables(path)), opened(path, gdal.OF_RASTER)
    if raster and not wants_raster and not names:
        return raster_for_vector()
    if raster and wants_raster and not raster.RasterCount and raster.GetSubDatasets():
        parts = ", ".join(source for source, _ in raster.GetSubDatasets()[:8])
        return tr("It holds several rasters: {choices}. Give one of these.").format(choices=parts)
    if names and wants_raster:
        return vector_for_raster()
    if names and table and table not in names:
        return tr("It has no table “{table}”. Use {choices}.").format(table=table, choices=layer_options(names))
    if path.suffix.lower() == ".shp" and not any(path.with_suffix(part).exists() for part in (".shx", ".SHX")):
        return tr("A Shapefile needs its .shx and .dbf files beside it.")
    if path.suffix.lower() in (".csv", ".tsv", ".txt") and not wants_raster:
        return _no_coordinates()
    return tr("It is damaged, or of a format that this QGIS cannot read.")


def layer_options(names: list[str]) -> str:
    return tr(" or ").join(f"|layername={name}" for name in names[:8])


def family_of(ogr_type: int) -> Any:
    return _OGR_FAMILIES.get(ogr.GT_Flatten(ogr.GT_GetLinear(ogr_type)), MIXED)


def is_mixed(layer: QgsVectorLayer, wanted: Sequence[Any]) -> bool:
    """Whether a file has `wanted` shapes among others. QGIS names its type after the first feature."""
    if layer.providerType() != "ogr" or not layer.isSpatial() or "|geometrytype=" in layer.source():
        return False
    if layer.storageType() in ("ESRI Shapefile", "OSM"):
        return False
    request = QgsFeatureRequest().setNoAttributes()
    return any(feature.geometry().type() in wanted for feature in layer.getFeatures(request))
