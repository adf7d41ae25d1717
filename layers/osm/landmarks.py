"""The place names and the water of an OpenStreetMap download, raw or exported."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFields,
    QgsGeometry,
    QgsProcessingUtils,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..fields import new_field
from ..files import opened
from ..log import Log
from ..reading import archives, kinds
from ..reading.gdal_settings import gdal_settings
from ..reading.landmarks import COAST, KIND, NAME, PLACE_METRES, RIVER, WATER
from ..reading.table import Rows, Source, Table
from . import raw

# Geofabrik's shapefiles have all of them as values of `fclass`.
_TAGS = {
    "place": tuple(PLACE_METRES),
    "natural": ("water", "coastline"),
    "waterway": ("river", "canal", "riverbank"),
    "landuse": ("reservoir",),
}
_CLASSES = (*(value for values in _TAGS.values() for value in values), "national_capital")
_MARGIN = 0.5  # of the roads' size, around them

Landmark = tuple[str, Any, QgsGeometry]


def landmarks_of(
    source: Source, roads: Array, datums: QgsCoordinateTransformContext, log: Log, monitor: Monitor
) -> Table | None:
    """Those in the file of `source` and around the vertices `roads`, in its CRS. None if it has none."""
    if source.file is None:
        return None
    margin = _MARGIN * np.ptp(roads, axis=0).max()
    box = QgsRectangle(*(roads.min(axis=0) - margin).tolist(), *(roads.max(axis=0) + margin).tolist())
    try:
        found = [
            (kind, name, shape if kind in PLACE_METRES else shape.clipped(box))
            for kind, name, shape in _in_file(source, datums, monitor)
            if shape.boundingBox().intersects(box)
        ]
    except (OSError, RuntimeError, QgsCsException) as error:
        text = tr("Layer “{layer}”: its place names and water could not be read, so the map has none: {reason}")
        log.note(text.format(layer=source.name, reason=error))
        return None
    found, fields = [own for own in found if not own[2].isEmpty()], QgsFields()
    for name in (KIND, NAME):
        fields.append(new_field(name, str, ""))
    rows = Rows(list(range(1, len(found) + 1)), [own[2].asWkb().data() for own in found], [[*own[:2]] for own in found])
    held = Source(tr("Places and water"), fields, source.crs, QgsWkbTypes.Type.Unknown, rows)
    return held.read([KIND, NAME], True, monitor) if found else None


def _in_file(source: Source, datums: QgsCoordinateTransformContext, monitor: Monitor) -> list[Landmark]:
    if isinstance(source, raw.RawSource):
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as folder:
            return _in_raw(raw.readable(source.member, Path(folder), monitor), monitor)
    found: list[Landmark] = []
    for member in archives.members(source.file.path) if source.file else []:
        file = opened(member) if archives.suffix_of(member) in (".gpkg", ".sqlite", ".shp", ".geojson") else None
        for layer in map(file.GetLayer, range(file.GetLayerCount())) if file else ():
            if _filtered(layer) and layer.GetSpatialRef():
                crs = QgsCoordinateReferenceSystem.fromWkt(layer.GetSpatialRef().ExportToWkt())
                own, transform = list(_landmarks(layer, monitor)), QgsCoordinateTransform(crs, source.crs, datums)
                for _, _, shape in own:
                    shape.transform(transform)
                found += own
    return found


def _in_raw(member: str, monitor: Monitor) -> list[Landmark]:
    """GDAL's own index of nodes is the faster, and fails where their ids do not rise."""
    for indexing in ("YES", "NO"):
        gdal.ErrorReset()
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            with gdal_settings(OSM_USE_CUSTOM_INDEXING=indexing):
                found = _interleaved(opened(member), monitor)
            failure = gdal.GetLastErrorMsg() if gdal.GetLastErrorType() >= gdal.CE_Failure else ""
        except RuntimeError as error:
            failure = str(error)
        finally:
            gdal.PopErrorHandler()
        if not failure:
            return found
    raise OSError(failure)


def _interleaved(file: Any, monitor: Monitor) -> list[Landmark]:
    if file is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    file.ExecuteSQL("SET interest_layers = points,lines,multipolygons")
    for name in ("points", "lines", "multipolygons"):
        _filtered(file.GetLayerByName(name))
    return list(_landmarks(iter(lambda: file.GetNextFeature(include_layer=False) or 0, 0), monitor))


def _filtered(layer: Any) -> bool:
    """Narrows it to what may be a landmark, and says whether it can hold any."""
    names = {own.name for own in layer.schema if own.type == ogr.OFTString}
    terms = [f'"{key}" IN {(*values, "-")}' for key, values in {**_TAGS, "fclass": _CLASSES}.items() if key in names]
    terms += ["""other_tags LIKE '%"coastline"%'"""] * ("other_tags" in names)
    return bool(terms) and not layer.SetAttributeFilter(" OR ".join(terms))


def _landmarks(features: Any, monitor: Monitor) -> Iterator[Landmark]:
    for feature in features:
        monitor.tick()
        tags, outline = feature.items(), feature.GetGeometryRef()
        if outline is None:
            continue
        outline.FlattenTo2D()
        shape = wkb.geometry(bytes(outline.GetLinearGeometry().ExportToIsoWkb(ogr.wkbNDR)))
        values = {tags.get(key) for key in (*_TAGS, "fclass")}
        place = "city" if "national_capital" in values else next((own for own in PLACE_METRES if own in values), "")
        name = tags.get("name") if isinstance(tags.get("name"), str) else None
        if shape.type() == kinds.POINT and place and name:
            yield place, name, shape.centroid()
        elif shape.type() == kinds.LINE and not values.isdisjoint(("river", "canal")):
            yield RIVER, name, shape
        elif "coastline" in values or '"natural"=>"coastline"' in str(tags.get("other_tags")):
            yield COAST, None, shape.convertToType(kinds.LINE, True)
        elif shape.type() == kinds.POLYGON and not values.isdisjoint(("water", "riverbank", "reservoir")):
            yield WATER, name, shape
