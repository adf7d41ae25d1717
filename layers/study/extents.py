"""Flood maps as polygons, which a study keeps and a map shows.

A row has a `period` and the least `depth` inside it. That is 0 for all that a map reaches, and NULL for water of
unknown depth.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.fragility import reaches
from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..hazards.areas import HazardAreas
from ..hazards.floods import FloodMap, Floods
from ..hazards.rasters import HazardRaster
from ..network.ground import Ground
from ..reading.polygons import valid_polygons
from ..reading.raster_along_lines import places_of
from ..reading.table import Table
from ..writing.columns import Column
from ..writing.from_inputs import Extended, table_of

PERIOD, DEPTH = "period", "depth"
_TILE = 1024  # cells
_STRAIGHT_CELLS = 4  # an edge is reprojected in pieces this long, since it bends in another CRS
_MARGIN = 0.1  # of the study's size, around it


def extents_of(floods: Floods, ground: Ground, monitor: Monitor) -> Table:
    settings, crs, datums = ground.request.settings, ground.roads.crs, ground.request.datums
    xy = np.concatenate([ground.topology.shapes.lines.xy, ground.homes.xy, ground.candidates.xy, ground.existing.xy])
    margin = _MARGIN * np.ptp(xy, axis=0).max()
    low, high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
    box, depths = QgsRectangle(*low.tolist(), *high.tolist()), sorted({settings.site_threshold, settings.threshold})
    lattice = np.stack(np.meshgrid(*np.linspace(low, high, 9).T), axis=-1).reshape(-1, 2)

    found: list[tuple[float, float | None, QgsGeometry]] = []
    for done, (years, hazard, around) in enumerate(floods.maps):
        step, back = monitor.share(done, len(floods.maps)), QgsCoordinateTransform(hazard.crs, crs, datums)
        if isinstance(hazard, HazardRaster):
            places = places_of(hazard.raster, lattice, QgsCoordinateTransform(crs, hazard.crs, datums), step)
            for depth, shape in _polygons(hazard, places, depths, step):
                shape.transform(back)
                if crs.isGeographic():  # a raster may count its longitudes from 0 to 360
                    shape.translate(360 * round((box.center().x() - shape.boundingBox().center().x()) / 360), 0)
                found.append((floods.periods[0] if depth is None else years, depth, shape))
        else:
            shapes = valid_polygons(hazard.table, back, step).values()
            found += [(years, None, shape) for shape in shapes if shape.boundingBox().intersects(box)]
            found += [(years, 0.0, QgsGeometry.fromRect(box))] * around
    for _, _, shape in found:
        shape.convertToMultiType()
    table = table_of(tr("Floods"), crs, QgsWkbTypes.Type.MultiPolygon, [own[2].asWkb().data() for own in found])
    columns = [
        Column(PERIOD, float, tr("Return period (years)"), [own[0] for own in found]),
        Column(DEPTH, float, tr("Least depth (m)"), [own[1] for own in found]),
    ]
    return Extended(table, columns).source().read([PERIOD, DEPTH], True, monitor)


def floods_in(extents: Table, datums: Any) -> Floods:
    periods = np.array(extents.columns[PERIOD], dtype=float)
    depths = np.nan_to_num(np.array(extents.columns[DEPTH], dtype=float), nan=np.inf)
    rows = ((years, np.flatnonzero(periods == years)) for years in np.unique(periods).tolist())
    return Floods(
        [FloodMap(years, HazardAreas(extents.take(own.tolist()), depths[own], datums)) for years, own in rows]
    )


def _polygons(
    hazard: HazardRaster, places: Array, depths: list[float], monitor: Monitor
) -> Iterator[tuple[float | None, QgsGeometry]]:
    """Of the cells around `places`, in the raster's CRS."""
    low = np.floor(np.nanmin(places, axis=0) - 1).clip(0, hazard.raster.size).astype(np.int64)
    high = np.ceil(np.nanmax(places, axis=0) + 1).clip(0, hazard.raster.size).astype(np.int64)
    corners = list(itertools.product(*map(range, low.tolist(), high.tolist(), (_TILE, _TILE))))
    for done, corner in enumerate(map(np.array, corners)):
        monitor.tick(done / len(corners))
        window = hazard.window(corner, np.minimum(corner + _TILE, high))
        origin, across, down = hazard.raster.coordinates(corner + np.array([[0, 0], [1, 0], [0, 1]]))
        steps = np.column_stack((origin, across - origin, down - origin))
        classes = sum(reaches(window, depth) for depth in (*depths, np.inf))
        yield from ((0.0, shape) for _, shape in _traced(np.ones(window.shape), steps))
        yield from (([*depths, None][kind - 1], shape) for kind, shape in _traced(classes, steps))


def _traced(classes: Array, steps: Array) -> Iterator[tuple[int, QgsGeometry]]:
    """One multipolygon for each class above 0."""
    memory = gdal.GetDriverByName("MEM")
    grid = memory.Create("", *classes.shape[::-1], 1, gdal.GDT_Byte)
    grid.SetGeoTransform(steps.ravel().tolist())
    grid.WriteRaster(0, 0, *classes.shape[::-1], classes.astype(np.uint8).tobytes())
    vectors = memory if memory.GetMetadataItem(gdal.DCAP_VECTOR) else gdal.GetDriverByName("Memory")
    store = vectors.Create("", 0, 0, 0, gdal.GDT_Unknown)
    traced, band = store.CreateLayer("traced"), grid.GetRasterBand(1)
    traced.CreateField(ogr.FieldDefn("class", ogr.OFTInteger))
    gdal.Polygonize(band, band, traced, 0)
    shapes: dict[int, Any] = {}
    for patch in traced:
        shapes.setdefault(patch.GetField(0), ogr.Geometry(ogr.wkbMultiPolygon)).AddGeometry(patch.GetGeometryRef())
    for kind, shape in shapes.items():
        shape.Segmentize(_STRAIGHT_CELLS * float(np.abs(steps[:, 1:]).max()))
        yield kind, wkb.geometry(bytes(shape.ExportToIsoWkb(ogr.wkbNDR)))
