"""The run of “Estimate link survival from return periods”."""

from __future__ import annotations

import math

import numpy as np

from ...core.fragility import reaches, survival_over
from ...core.support.arrays import Array
from ...i18n import amount, listed, tr
from ...layers.hazards.targets import Stretches, Targets
from ...layers.reading.return_periods import periods_in
from ...layers.writing.columns import Column, with_nulls
from ..framework.call import Call
from . import hazard_runs
from .fragility_presets import METRES

_LEAST_SHRINKING = 0.1  # models are noisy, so a rarer flood may spare a few roads that a common one closes


def estimate_from_periods(call: Call) -> None:
    """Its values are the yearly chance of the commonest flood that closes a place, so that the largest is the worst."""
    periods, threshold, horizon = return_periods(call), call.positive("THRESHOLD"), call.positive("HORIZON")
    table = hazard_runs.read_input(call, [], needs_shapes=True)
    targets, count = Targets.of(table, call.monitor.part(0.25, 0.3)), len(table.ids)
    maps = sorted(zip(periods, call.inputs.rasters["HAZARDS"]), key=lambda pair: pair[0])
    names = listed([f"{raster.name} ({amount(years)})" for years, raster in maps])
    call.log.note(tr("Return periods in years: {maps}.").format(maps=names))

    yearly, deepest, covers, closed = np.full(count, np.nan), np.full(count, np.nan), np.ones(count, dtype=bool), []
    stretches = []
    for index, (years, raster) in enumerate(maps):
        start, end = (0.3 + 0.3 * done / len(maps) for done in (index, index + 1))
        exposure = hazard_runs.raster_exposure(call, targets, raster, METRES, start, end)
        closes, along = reaches(exposure.worst, threshold), exposure.stretches
        yearly, deepest = np.fmax(yearly, np.where(closes, 1 / years, np.nan)), np.fmax(deepest, exposure.worst)
        covers &= exposure.covers
        closed.append(int(closes.sum()))
        wet = reaches(along.value, threshold)
        stretches.append(Stretches(along.start[wet], along.end[wet], np.full(wet.sum(), 1 / years)))
    hazard_runs.count_unexposed(call, targets, covers, deepest)
    hazard_runs.warn_of_implausible(call, deepest, METRES)
    for index in np.flatnonzero(np.diff(closed) < -_LEAST_SHRINKING * np.array(closed[:-1])).tolist()[:1]:
        text = tr("“{rare}” is the rarer flood, but closes less than “{common}”. Check the maps' return periods.")
        call.log.warn(text.format(rare=maps[index + 1][1].name, common=maps[index][1].name))

    def closes_at(chance: Array) -> Array:
        """The very periods, which 1 / (1 / period) is not always."""
        known = np.array([*(years for years, _ in maps), np.nan])
        return known[np.searchsorted(-1 / known[:-1], -chance)]

    hazard_runs.deliver_survival(
        call,
        table,
        yearly,
        (targets, Stretches.joined(stretches)) if hazard_runs.splits(call, targets) else None,
        lambda chance, rows: survival_over(horizon, closes_at(chance)),
        lambda chance: Column(
            "closes_at", float, tr("Closed from this return period on"), with_nulls(closes_at(chance))
        ),
        hides_exempt=True,
    )


def return_periods(call: Call) -> list[float]:
    """One for each of HAZARDS, in their order."""
    rasters, text = call.inputs.rasters.get("HAZARDS", []), call.text("RETURN_PERIODS").strip()
    if not rasters:
        raise call.error("HAZARDS", tr("this is needed here, but is not set."))
    periods = _typed(call, text, len(rasters)) if text else [_named(call, raster.name) for raster in rasters]
    for years, raster in zip(periods, rasters):
        first = rasters[periods.index(years)]
        if first is not raster:
            problem = tr("“{first}” and “{second}” both have the period {years}. Give one map for each period.")
            raise call.error("HAZARDS", problem.format(first=first.name, second=raster.name, years=amount(years)))
    return periods


def _typed(call: Call, text: str, count: int) -> list[float]:
    try:
        periods = [float(part) for part in text.split(",")]
    except ValueError:
        periods = []
    if len(periods) != count or not all(1 <= years < math.inf for years in periods):
        problem = tr(
            "“{text}” does not fit. Give one period for each map ({count} here), in years and at least 1, separated "
            "by commas."
        )
        raise call.error("RETURN_PERIODS", problem.format(text=text, count=count))
    return periods


def _named(call: Call, name: str) -> float:
    found = periods_in(name)
    if len(found) != 1 or min(found) < 1:
        problem = tr(
            "the name “{layer}” does not tell one return period, as rp100, 1in100 or 100yr would. Give the periods "
            "here, in the order of the maps."
        )
        raise call.error("RETURN_PERIODS", problem.format(layer=name))
    return found.pop()
