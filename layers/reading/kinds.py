"""Saying what a layer or a file is, when it is not what a parameter needs."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from ...i18n import tr
from ..files import Location, opened, tables

POINT, LINE, POLYGON, NO_SHAPE, MIXED = (
    getattr(QgsWkbTypes.GeometryType, f"{name}Geometry") for name in ("Point", "Line", "Polygon", "Null", "Unknown")
)
LINES, SPOTS, ANY_SHAPES = (LINE,), (POINT, POLYGON), (LINE, POINT, POLYGON)

_OGR_FAMILIES = {
    **dict.fromkeys((ogr.wkbPoint, ogr.wkbMultiPoint), POINT),
    **dict.fromkeys((ogr.wkbLineString, ogr.wkbMultiLineString), LINE),
    **dict.fromkeys((ogr.wkbPolygon, ogr.wkbMultiPolygon), POLYGON),
}
_X = re.compile(r"(.*[\W_])?(x|lon|long|lng|longitude|easting)([\W_].*|coord)?", re.IGNORECASE)
_Y = re.compile(r"(.*[\W_])?(y|lat|latitude|northing)([\W_].*|coord)?", re.IGNORECASE)


def wrong_shapes(name: str, found: Any, wanted: Sequence[Any], fields: list[str], file: Location | None) -> str:
    """For a layer that QGIS has opened, whose geometries are of the family `found`."""
    words = {POINT: tr("points"), LINE: tr("lines"), POLYGON: tr("polygons")}
    text = (
        tr("Layer “{layer}” holds {found}, but this needs {wanted}.")
        if found in words
        else tr("Layer “{layer}” is a table that has no geometry, but this needs {wanted}.")
    ).format(layer=name, found=words.get(found), wanted=tr(" or ").join(words[family] for family in wanted))
    fitting = [table for table, kind in (tables(file.path) if file else {}).items() if _family(kind) in wanted]
    if fitting:
        way_out = tr("Choose another table of its file, by adding {choices} to the path.")
        return f"{text} {way_out.format(choices=_layer_names(fitting))}"
    way_out = (_text_file_fault(file.path) if file else "") or _coordinate_columns(fields, wanted)
    return f"{text} {way_out if found == NO_SHAPE and way_out else tr('Choose another layer.')}"


def why_not_opened(source: str, wants_raster: bool) -> str:
    """For a file that exists and that QGIS only calls “not found”. Empty if there is no such file."""
    location = Location.of_source("ogr", source)
    if location is None or not os.path.exists(location.path):
        return ""
    path = location.path
    reason = _text_file_fault(path) or _content_fault(path, location.table, wants_raster)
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
        return tr("It holds several rasters: {choices}. Add one to the project first.").format(choices=parts)
    if names and wants_raster:
        return vector_for_raster()
    if names and table and table not in names:
        return tr("It has no table “{table}”. Use {choices}.").format(table=table, choices=_layer_names(names))
    if path.suffix.lower() == ".shp" and not any(path.with_suffix(part).exists() for part in (".shx", ".SHX")):
        return tr("A Shapefile needs its .shx and .dbf files beside it.")
    return tr("It is damaged, or of a format that this QGIS cannot read.")


def _layer_names(names: list[str]) -> str:
    return tr(" or ").join(f"|layername={name}" for name in names[:8])


def _family(ogr_type: int) -> Any:
    return _OGR_FAMILIES.get(ogr.GT_Flatten(ogr.GT_GetLinear(ogr_type)))


def _text_file_fault(path: Path) -> str:
    if path.suffix.lower() not in (".csv", ".tsv", ".txt"):
        return ""
    try:
        with path.open("rb") as file:
            head = file.read(2**16)
    except OSError:
        return ""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or head.count(0) > len(head) / 4:
        return tr("It is saved as UTF-16. Save it as UTF-8.")
    above = _rows_above_header(head.decode("utf-8-sig", errors="replace").splitlines()[:30])
    text = tr("Its header is on line {line}. Delete the rows above it, or skip them in “Add Delimited Text Layer”.")
    return text.format(line=above + 1) if above else ""


def _rows_above_header(lines: list[str]) -> int:
    """The header is the first line with as many filled cells as any. A title has few, even if it is padded."""
    lines = [re.sub(r'"[^"]*"', "quoted", line) for line in lines]
    mark = max(",;\t", key=lambda mark: sum(mark in line for line in lines) + (mark != ",") / 2)
    filled = [sum(bool(cell.strip()) for cell in line.split(mark)) for line in lines]
    return next((row for row, count in enumerate(filled) if count > max(filled) / 2), 0)


def _coordinate_columns(fields: list[str], wanted: Sequence[Any]) -> str:
    x, y = (next(filter(pattern.fullmatch, fields), None) for pattern in (_X, _Y))
    if not (x and y and POINT in wanted):
        return ""
    return tr(
        "Make points from its columns “{x}” and “{y}” with “Create points layer from table” "
        "(native:createpointslayerfromtable), or with “Add Delimited Text Layer”."
    ).format(x=x, y=y)
