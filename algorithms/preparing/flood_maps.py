"""A call's flood maps, each with its return period."""

from __future__ import annotations

import math
import re

import numpy as np

from ...i18n import amount, listed, tr
from ...layers.hazards.areas import HazardAreas
from ...layers.hazards.floods import FloodMap, Floods
from ...layers.reading import kinds, values
from ...layers.reading.raster import Raster
from ...layers.reading.return_periods import periods_in, periods_of_map
from ...layers.reading.table import Source
from ..framework.call import Call
from .fragility_presets import METRES
from .hazard_runs import hazard_raster


def floods_of_call(call: Call, may_be_certain: bool = False) -> Floods | None:
    """None without maps. With `may_be_certain`, a lone map without a period is a flood that is sure to come."""
    rasters, outlines = call.inputs.rasters.get("HAZARDS", []), call.inputs.source_lists.get("FLOOD_AREAS", [])
    text, field = call.text("RETURN_PERIODS").strip(), call.text("AREA_PERIOD_FIELD")
    if field and not outlines:
        raise call.error(
            "AREA_PERIOD_FIELD", tr("this needs the layer {layer}.").format(layer=call.title("FLOOD_AREAS"))
        )
    if field and text and not rasters:
        problem = tr("set either this or {parameter}, not both.")
        raise call.error("RETURN_PERIODS", problem.format(parameter=call.title("AREA_PERIOD_FIELD")))
    if not rasters and not outlines:
        if text:
            raise call.error("HAZARDS", tr("this is needed here, but is not set."))
        return None
    named = [periods_of_map(own.name, own.source) for own in rasters]
    named += [periods_of_map(own.name, str(own.file.path) if own.file else "") for own in outlines]
    is_one = len(named) == 1 and all(not own.other_bands(1) for own in rasters)
    is_certain = may_be_certain and is_one and not (text or field or any(named))
    if is_certain:
        note = tr("“{layer}” has no return period, so it is taken to happen for certain.")
        call.log.note(note.format(layer=rasters[0].name if rasters else outlines[0].name))
        text = "1"
    # Typed periods are those of the rasters, or without any, those of the outlines.
    typed = _typed(call, text) if text else []
    maps = _raster_maps(call, rasters, typed, named) if rasters else []
    own_periods = _one_each(call, typed, named) if typed and not rasters else [None] * len(outlines)
    for outline, years, found in zip(outlines, own_periods, named[len(rasters) :]):
        years = math.nan if field else years or _named(call, outline.name, found, "AREA_PERIOD_FIELD")
        maps += _outline_maps(call, outline, field, years)
    floods = Floods(maps)
    names = (listed([own.hazard.name for own in maps if own.years == years], 3) for years in floods.periods)
    by_period = "; ".join(f"{amount(years)}: {name}" for years, name in zip(floods.periods, names))
    if not is_certain:
        call.log.note(tr("Return periods in years: {maps}.").format(maps=by_period))
    return floods


def _raster_maps(call: Call, rasters: list[Raster], typed: list[float], named: list[set[float]]) -> list[FloodMap]:
    distinct = list({raster.source: raster for raster in rasters}.values())
    is_by_band = all(raster.band_count == len(typed) > 1 for raster in distinct) and len(distinct) != len(typed)
    periods = _one_each(call, typed, named[: len(rasters)]) if typed and not is_by_band else []
    maps = []
    for index, raster in enumerate(distinct if is_by_band else rasters):
        by_band = typed if is_by_band else [] if typed else _periods_of_bands(raster)
        for band, years in enumerate(by_band, 1):
            maps.append(FloodMap(years, hazard_raster(call, raster, METRES, band)))
        if not by_band and not periods and not named[index] and raster.other_bands(1):
            problem = tr("“{layer}” has {count} bands. Give a period for each, or one for the first alone.")
            raise call.error("RETURN_PERIODS", problem.format(layer=raster.name, count=raster.band_count))
        if not by_band:
            years = periods[index] if periods else _named(call, raster.name, named[index], "RETURN_PERIODS")
            maps.append(FloodMap(years, hazard_raster(call, raster, METRES)))
    return maps


def _periods_of_bands(raster: Raster) -> list[float]:
    """Empty unless each band names a period of its own."""
    found = [periods_in(raster.band_name(band)) for band in range(1, raster.band_count + 1)]
    periods = [min(own) for own in found if len(own) == 1 and min(own) >= 1]
    return periods if len(set(periods)) == raster.band_count > 1 else []


def _outline_maps(call: Call, source: Source, field: str, years: float) -> list[FloodMap]:
    table = source.of_shapes([kinds.POLYGON]).read([field], False, call.monitor.without_progress())
    periods = values.amounts(table, field) if field else np.full(len(table.ids), years)
    problem = tr("{value} is no return period. Give years, at least 1, or empty it for land that never floods.")
    values.reject(table, field, periods < 1, problem)
    if np.isnan(periods).all():
        problem = tr("no polygon of “{layer}” has a return period.").format(layer=table.name)
        raise call.error("AREA_PERIOD_FIELD", problem) if table.ids else table.empty_error()
    call.log.note(tr("“{layer}”: inside its polygons is deep water, and outside is dry.").format(layer=table.name))
    datums, maps = call.context.transformContext(), []
    for own in np.unique(periods[~np.isnan(periods)]).tolist():
        rows = np.flatnonzero(periods == own).tolist()
        maps.append(FloodMap(own, HazardAreas(table.take(rows), np.full(len(rows), np.inf), datums), around=True))
    return maps


def _typed(call: Call, text: str) -> list[float]:
    """ "1,000" gives a period of 0, which is refused."""
    try:
        periods = [float(part) for part in re.split("[,;]", text)]
    except ValueError:
        periods = [0.0]
    if re.search(r"\.000(?!\d)", text) or not all(1 <= years < math.inf for years in periods):
        problem = tr("“{text}” does not fit. Give years, at least 1, with commas only between them: 10, 100, 1000.")
        raise call.error("RETURN_PERIODS", problem.format(text=text))
    return periods


def _one_each(call: Call, typed: list[float], named: list[set[float]]) -> list:
    """One period does for all, unless the maps' names tell different ones."""
    count, are_alike = len(named), len({frozenset(own) for own in named if own}) <= 1
    if len(typed) != count and not (len(typed) == 1 and are_alike):
        problem = tr(
            "“{text}” does not fit. Give one period for each map ({count} here) or for each band, or one for all "
            "tiles of one flood."
        )
        raise call.error("RETURN_PERIODS", problem.format(text=call.text("RETURN_PERIODS").strip(), count=count))
    return typed * (count // len(typed))


def _named(call: Call, name: str, found: set[float], parameter: str) -> float:
    if len(found) != 1 or min(found) < 1:
        problem = tr(
            "the name “{layer}” does not tell one return period, as rp100, 1in100 or 100yr would. Rename it, or give "
            "the periods here. A flood that is sure to come has the period 1."
        )
        raise call.error(parameter, problem.format(layer=name))
    return min(found)
