"""The run of “Demand from a population raster”."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsProcessingException

from ...core.support.arrays import Array
from ...i18n import amount, tr
from ...layers.network.metres import EllipsoidFrame, Frame
from ...layers.reading import kinds, population
from ...layers.reading.coordinates import warn_of_one_missing_crs
from ...layers.reading.polygons import Spans, outlines, spans_inside, valid_polygons
from ...layers.reading.raster import Raster
from ...layers.reading.raster_along_lines import places_of
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import point_layer
from ..framework.call import Call

_MANY_POINTS = 1_000_000


def demand_from_raster(call: Call) -> float:
    """Returns the total."""
    (raster,) = call.inputs.rasters["RASTER"]
    band, inside = call.band(raster), _area(call, raster) if "AREA" in call.inputs.sources else None
    if any(unit in raster.unit(band).casefold() for unit in ("km", "ha", "dens")):
        text = tr("Raster “{layer}” declares the unit “{declared}”, but its values are taken to be people per cell.")
        call.log.warn(text.format(layer=raster.name, declared=raster.unit(band)))
    cell = _cell_metres(raster, population.middle(raster, inside))
    block = np.round((call.optional_number("CELL_SIZE") or 0) / cell).clip(1, raster.size).astype(np.int64)
    xy, people = population.populated_blocks(raster, band, block, inside, call.monitor.part(0.1, 0.6))
    if not len(people):
        raise _nobody_error(raster)
    width, height = map(amount, np.round(block * cell))
    call.log.note(
        tr("Raster “{layer}” gives {count} points, each for about {width} by {height} m, with {total} in all.").format(
            layer=raster.name, count=amount(len(people)), width=width, height=height, total=amount(people.sum())
        )
    )
    if len(people) > _MANY_POINTS and call.front is call:
        text = tr("So many points make the solvers slow. Set {size}, or give {area}.")
        call.log.warn(text.format(size=call.title("CELL_SIZE"), area=call.title("AREA")))
    columns = [Column("demand", float, tr("Demand"), people.tolist())]
    call.outputs.write_layer("OUTPUT", lambda: point_layer(columns, xy, raster.crs), call.monitor.part(0.6, 1))
    return float(people.sum())


def _area(call: Call, raster: Raster) -> Spans:
    monitor = call.monitor.part(0, 0.1)
    table = call.source("AREA").of_shapes([kinds.POLYGON]).read([], False, monitor)
    warn_of_one_missing_crs(table.name, table.crs, raster.crs, call.log)
    polygons = valid_polygons(
        table, QgsCoordinateTransform(table.crs, raster.crs, call.context.transformContext()), monitor
    )
    if not polygons:
        raise table.empty_error()
    rings = outlines(table, polygons, monitor)
    places = raster.places(rings.xy)
    # A raster may count its longitudes from 0 to 360. Each ring goes round as a whole, or it would be torn.
    first = rings.starts[:-1]
    middles = (np.minimum.reduceat(rings.xy, first) + np.maximum.reduceat(rings.xy, first)) / 2
    places += (places_of(raster, middles, QgsCoordinateTransform(), monitor) - raster.places(middles))[rings.part]
    inside = spans_inside(rings, places, raster.size)
    if not len(inside.row):
        raise _nobody_error(raster)
    return inside


def _cell_metres(raster: Raster, place: Array) -> Array:
    corners = raster.coordinates(place + np.array([[0, 0], [1, 0], [0, 1]]))
    frame = EllipsoidFrame(raster.crs, corners) if raster.crs.ellipsoidAcronym() else Frame(1.0)
    plane = frame.plane(corners)
    metres = frame.metres(plane[[0, 0]], plane[1:])
    # The middle of a map of the world may lie off the earth.
    return np.where(metres > 0, metres, np.hypot(*(corners[1:] - corners[0]).T))


def _nobody_error(raster: Raster) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Raster “{layer}” holds nobody there: no cell above zero has its centre in the area. Check that the "
            "layers show the same place, and that each has the right CRS."
        ).format(layer=raster.name)
    )
