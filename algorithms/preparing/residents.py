"""The people of “Plan from downloads”, each with their district and the period at which their home floods."""

from __future__ import annotations

import math
import struct
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ...layers.hazards.floods import Floods
from ...layers.hazards.targets import FERRY, PASSAGE, Targets
from ...layers.network.settings import Settings
from ...layers.reading import kinds
from ...layers.reading.points import points_of
from ...layers.reading.polygons import valid_polygons
from ...layers.reading.regions import Regions
from ...layers.reading.return_periods import FLOODS_AT
from ...layers.reading.table import Source, Table
from ...layers.reading.values import as_text
from ...layers.writing.columns import Column, with_nulls
from ...layers.writing.from_inputs import Extended, table_of
from ..framework.call import Call
from .raster_demand import people_in

DISTRICT = "district"
_METRES_PER_DEGREE = 111_000
_LEAST_MARGIN = 2_000  # metres around the roads in which people count
_CELL_PER_MINUTE, _CELL_RANGE = 8, (100, 500)  # metres: crossing half a cell on foot takes a sixteenth of the journey


def residents(
    call: Call, settings: Settings, roads: Targets, floods: Floods | None, area: Table | None, monitor: Monitor
) -> Source:
    """From a raster, they have the field `demand`."""
    is_raster, minutes = "POPULATION" in call.inputs.rasters, call.number("MINUTES")
    within = area or (_around(call, roads, minutes * settings.walk_speed / 0.06) if is_raster else None)
    crs = call.inputs.rasters["POPULATION"][0].crs if is_raster else call.source("DEMAND").crs
    districts = _regions(call, area, crs, monitor) if area else None
    periods = [*(floods.periods if floods else []), math.nan]
    shape = (len(periods), 2, len(area.ids) + 1 if area else 1)

    def kind_at(xy: Array) -> Array:
        """One number for a home's period, whether it is mapped, and its row of the area from 1."""
        parts = np.zeros((3, len(xy)), dtype=np.int64)
        if floods:
            water = floods.at(xy, crs, settings.threshold, monitor)
            parts[:2] = np.searchsorted(periods[:-1], water.floods_at), water.is_mapped
        if districts and (settings.area_name_field or not is_raster):
            parts[2] = np.nan_to_num(districts.least(np.arange(1.0, shape[2]), xy, crs, monitor))
        return indices(np.ravel_multi_index(tuple(parts), shape))

    if is_raster:
        (raster,), size = call.inputs.rasters["POPULATION"], call.optional_number("CELL_SIZE")
        size = float(np.clip(_CELL_PER_MINUTE * minutes, *_CELL_RANGE)) if size is None else size
        xy, people, kind = people_in(call, raster, within, size, kind_at, monitor)
        table = table_of(
            raster.name, crs, QgsWkbTypes.Type.Point, [struct.pack("<BIdd", 1, 1, *own) for own in xy.tolist()]
        )
        columns = [Column("demand", float, tr("Demand"), people.tolist())]
    else:
        table = call.source("DEMAND").of_shapes(kinds.SPOTS).read([], True, monitor)
        points, columns = points_of(table, crs, call.context.transformContext(), call.log, monitor), []
        table, kind = points.table, kind_at(points.xy)
        if area:
            table, kind = _inside(call, table, kind, np.unravel_index(kind, shape)[2] > 0)
    period, _, row = np.unravel_index(kind, shape)
    if floods:
        columns.append(
            Column(FLOODS_AT, float, tr("Flooded from this return period on"), with_nulls(np.array(periods)[period]))
        )
    if area and settings.area_name_field:
        names = ["", *map(as_text, area.columns[settings.area_name_field])]
        columns.append(Column(DISTRICT, str, tr("Area"), [names[own] or None for own in row.tolist()]))
    return Extended(table, columns).source()


def _inside(call: Call, table: Table, kind: Array, is_inside: Array) -> tuple[Table, Array]:
    if not is_inside.any():
        raise call.error(
            "AREA", tr("nothing of “{layer}” lies inside it. Check both layers' CRS.").format(layer=table.name)
        )
    text = tr("Layer “{layer}”: features outside the area, which do not count: {count}.")
    call.log.note(text.format(layer=table.name, count=amount((~is_inside).sum())))
    return table.take(np.flatnonzero(is_inside).tolist()), kind[is_inside]


def _regions(call: Call, area: Table, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> Regions:
    """In the people's CRS, as the cells inside are found, so that each of those lies in a district."""
    datums = call.context.transformContext()
    polygons = valid_polygons(area, QgsCoordinateTransform(area.crs, crs, datums), monitor.without_progress())
    shapes = [polygons[row].asWkb().data() if row in polygons else b"" for row in range(len(area.ids))]
    return Regions.of(replace(area, crs=crs, wkb=shapes), datums)


def _around(call: Call, roads: Targets, walk: float) -> Table:
    """A raster is often of a whole country and the roads of one town. A ferry may lead to another."""
    table, lines, degrees = roads.table, roads.lines, QgsCoordinateReferenceSystem("EPSG:4326")
    is_road = np.array([kind != FERRY for kind in table.columns[PASSAGE]])[lines.row[lines.part]]
    xy, margin = lines.xy[is_road] if is_road.any() else lines.xy, max(_LEAST_MARGIN, walk)
    transform = QgsCoordinateTransform(table.crs, degrees, call.context.transformContext())
    box = transform.transformBoundingBox(QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist()))
    north = margin / _METRES_PER_DEGREE
    east = north / max(math.cos(math.radians(box.center().y())), 0.1)
    box = QgsRectangle(box.xMinimum() - east, box.yMinimum() - north, box.xMaximum() + east, box.yMaximum() + north)
    text = tr("The population counts up to {distance} m around the rectangle that holds the roads.")
    call.log.note(text.format(distance=amount(margin)))
    return table_of(table.name, degrees, QgsWkbTypes.Type.Polygon, [QgsGeometry.fromRect(box).asWkb().data()])
