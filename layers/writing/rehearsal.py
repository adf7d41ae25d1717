"""Trying a destination with a sample, so that a run fails before its work and not after."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ...core.support.monitor import SILENT
from ...i18n import tr
from ..files import Location, tables
from . import publishing
from .columns import Column, output_fields
from .destinations import Destination
from .drafts import Draft
from .failures import WriteError
from .postgis import Database
from .sinks import Layer
from .table_drafts import TableDraft

_SHAPES = {
    QgsProcessing.SourceType.TypeVector: "",
    QgsProcessing.SourceType.TypeVectorLine: "LineString (1 1, 2 2)",
    QgsProcessing.SourceType.TypeVectorPolygon: "MultiPolygon (((1 1, 2 1, 2 2, 1 1)))",
}


def sample(source_type: Any, with_empty_shape: bool) -> Layer:
    wkt = _SHAPES.get(source_type, "Point (1 1)")
    shapes = [QgsGeometry.fromWkt(wkt)] * 2 + [QgsGeometry()] * with_empty_shape
    values = {"whole": 1, "real": 0.5, "text": "a", "flag": True}
    columns = [Column(name, type(value), "", [value] * len(shapes)) for name, value in values.items()]
    kind = shapes[0].wkbType() if wkt else QgsWkbTypes.Type.NoGeometry
    return Layer(columns, kind, QgsCoordinateReferenceSystem("EPSG:4326" if wkt else ""), shapes if wkt else None)


def rehearse(
    destination: Destination, layer: Layer | None, context: QgsProcessingContext, options: dict[str, Any]
) -> list[Location]:
    """Write `layer` as the output will be written; a plain file has none. Returns the files that QGIS would fill."""
    if destination.appends:
        _check_appendable(destination)
    elif destination.is_database and layer:
        layer = replace(layer, columns=layer.columns[:1])
        TableDraft.of(destination, options).rehearse(layer, _fields(layer))
    elif destination.file:
        return _rehearse_file(destination, destination.file, layer, context, options)
    return []


def _check_appendable(destination: Destination) -> None:
    location = destination.file
    if destination.provider == "postgres":
        Database(destination.uri).check_appendable()
    elif location and not destination.is_virtual:
        publishing.check_holds_tables(location.path)
        known = [table.casefold() for table in tables(location.path)]
        if not known or (location.table and location.table.casefold() not in known):
            raise WriteError(tr("the layer to append to cannot be opened"))


def _rehearse_file(
    destination: Destination,
    location: Location,
    layer: Layer | None,
    context: QgsProcessingContext,
    options: dict[str, Any],
) -> list[Location]:
    (publishing.check_holds_tables if location.table else publishing.check_replaceable)(location.path)
    draft = Draft.of(destination)
    try:
        if layer:
            draft.write_layer(layer, _fields(layer), context, options, SILENT)
        places = [] if location.table else list(draft.moves.values())
    except WriteError as error:
        text = tr("this format cannot hold it ({reason}). Choose a GeoPackage")
        raise WriteError(text.format(reason=str(error).rstrip(". "))) from None
    finally:
        draft.remove()
    for place in places:
        publishing.check_replaceable(place)
    return [draft.final, *map(Location, places)]


def _fields(layer: Layer) -> QgsFields:
    return output_fields([], layer.columns, set(), False)
