"""The run of “Demand from a population raster”."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsProcessingException

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ...layers.network.metres import EllipsoidFrame, Frame
from ...layers.reading import kinds, population
from ...layers.reading.coordinates import warn_of_one_missing_crs
from ...layers.reading.polygons import Spans, outlines, spans_inside, valid_polygons
from ...layers.reading.raster import Raster
from ...layers.reading.raster_along_lines import places_of
from ...layers.reading.table import Table
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import point_layer
from ..framework.call import Call

_MANY_POINTS = 1_000_000
_PER_AREA = re.compile(
    r"densi|km.?[2²](?!\d)|sq.?km|/ ?km|per.?km|(?<![a-z])(pd|(pop)?dens|ha|hectares?)(?![a-z])", re.IGNORECASE
)
_MOST_PER_KM2, _LARGE_TOTAL = 200_000, 100_000  # no city is that dense on average


def demand_from_raster(call: Call) -> float:
    """Returns the total."""
    (raster,), monitor = call.inputs.rasters["RASTER"], call.monitor
    area = call.inputs.sources.get("AREA")
    table = area.of_shapes([kinds.POLYGON]).read([], False, monitor.part(0, 0.05)) if area else None
    blocks = people_in(call, raster, table, call.optional_number("CELL_SIZE") or 0, None, monitor.part(0.05, 0.6))
    if len(blocks.people) > _MANY_POINTS:
        text = tr("So many points make the solvers slow. Set {size}, or give {area}.")
        call.log.warn(text.format(size=call.title("CELL_SIZE"), area=call.title("AREA")))
    columns = [Column("demand", float, tr("Demand"), blocks.people.tolist())]
    call.outputs.write_layer("OUTPUT", lambda: point_layer(columns, blocks.xy, raster.crs), monitor.part(0.6, 1))
    return float(blocks.people.sum())


def people_in(
    call: Call,
    raster: Raster,
    area: Table | None,
    size: float,
    kind_at: Callable[[Array], Array] | None,
    monitor: Monitor,
) -> population.Blocks:
    """In blocks of about `size` metres, which are as for `population.populated_blocks`."""
    band, inside = call.band(raster), _cells_in(call, area, raster, monitor.part(0, 0.1)) if area else None
    cell = _cell_metres(raster, population.middle(raster, inside))
    block = np.round(size / cell).clip(1, raster.size).astype(np.int64)
    blocks = population.populated_blocks(raster, band, block, inside, kind_at, monitor.part(0.1, 1))
    if not len(blocks.people):
        raise _nobody_error(raster)
    if call.flag("DENSITY"):
        blocks = blocks._replace(
            people=blocks.people * population.cell_areas(raster, blocks.xy, call.context.transformContext())
        )
    total, (width, height) = blocks.people.sum(), map(amount, np.round(block * cell))
    call.log.note(
        tr("Raster “{layer}” gives {count} points, each for about {width} by {height} m, with {total} in all.").format(
            layer=raster.name, count=amount(len(blocks.people)), width=width, height=height, total=amount(total)
        )
    )
    is_crowded = total > max(_LARGE_TOTAL, _MOST_PER_KM2 * len(blocks.people) * (block * cell).prod() / 1e6)
    if not call.flag("DENSITY") and (is_crowded or _PER_AREA.search(f"{raster.name} {raster.unit(band)}")):
        text = tr(
            "Raster “{layer}” is taken to hold people per cell, {total} in all, but its name, unit or values suggest "
            "a density. If it holds people per km², switch on {density}."
        )
        call.log.warn(text.format(layer=raster.name, total=amount(total), density=call.title("DENSITY")))
    return blocks


def _cells_in(call: Call, table: Table, raster: Raster, monitor: Monitor) -> Spans:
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
