"""The run of “Estimate link survival from return periods”."""

from __future__ import annotations

import numpy as np

from ...core.fragility import survival_over
from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ...layers.hazards.floods import Floods
from ...layers.hazards.overlap import require_overlap
from ...layers.hazards.targets import Targets
from ...layers.network.settings import Settings
from ...layers.reading.coordinates import warn_of_one_missing_crs
from ...layers.reading.return_periods import CLOSES_AT, DEPTH
from ...layers.reading.table import Source, Table
from ...layers.writing.columns import Column, with_nulls
from ...layers.writing.from_inputs import Extended
from ..framework.call import Call
from . import hazard_runs
from .flood_maps import floods_of_call
from .fragility_presets import METRES

_LEAST_SHRINKING = 0.1  # models are noisy, so a rarer flood may spare a few roads that a common one closes


def estimate_from_periods(call: Call) -> Extended:
    floods, threshold = floods_of_call(call), call.positive("THRESHOLD")
    if floods is None:
        raise call.error("HAZARDS", tr("choose either this or {field}.").format(field=call.title("FLOOD_AREAS")))
    table = hazard_runs.read_input(call, [], needs_shapes=True, is_flood=True)
    targets = Targets.of(table, call.monitor.part(0.25, 0.3))
    is_exempt, splits = hazard_runs.exempt(call, table), hazard_runs.splits(call, targets)
    return flooded(call, floods, targets, threshold, is_exempt, splits, call.monitor.part(0.3, 0.75))


def flooded(
    call: Call, floods: Floods, targets: Targets, threshold: float, is_exempt: Array, splits: bool, monitor: Monitor
) -> Extended:
    """Lines are cut by the yearly chance of the commonest flood that closes them, so that the largest is the worst."""
    table, horizon = targets.table, call.positive("HORIZON")
    for own in floods.maps:
        warn_of_one_missing_crs(own.hazard.name, own.hazard.crs, table.crs, call.log)
    found = floods.expose(targets, threshold, splits, monitor.part(0, 0.65))
    for years, covered in zip(floods.periods, found.covers):
        require_overlap([own.hazard for own in floods.maps if own.years == years], targets, covered)
    if not all(own.around for own in floods.maps):
        hazard_runs.count_unexposed(call, targets, found.covers.any(axis=0), np.fmax(found.depth, found.yearly))
    hazard_runs.warn_of_implausible(call, found.depth, METRES)
    for index in np.flatnonzero(np.diff(found.closed) < -_LEAST_SHRINKING * np.array(found.closed[:-1])).tolist()[:1]:
        text = tr(
            "The {rare}-year map is the rarer flood, but closes less than the {common}-year one. Check the periods."
        )
        call.log.warn(text.format(rare=amount(floods.periods[index + 1]), common=amount(floods.periods[index])))

    def survival(yearly: Array, rows: Array) -> Array:
        return np.where(is_exempt[rows], 1.0, survival_over(horizon, floods.period_of(yearly)))

    along = found.yearly_along if splits else None
    cut, more = hazard_runs.pieces(
        call, targets.table, targets.lines, found.yearly, along, survival, is_exempt, monitor.part(0.65, 1)
    )
    closes_at = np.where(is_exempt[cut.row], np.nan, floods.period_of(cut.value))
    return _result(cut.table, closes_at, more, cut.largest(found.depth_along) if splits else found.depth)


def flooded_sites(floods: Floods, source: Source, settings: Settings, monitor: Monitor) -> Source:
    """For a run that goes on to name each facility outside the maps, and so need not count them here."""
    table = source.read([], True, monitor)
    yearly, depth = np.full((2, len(table.ids)), np.nan)
    if any(table.wkb):
        yearly, depth, *_ = floods.expose(Targets.of(table, monitor), settings.site_threshold, False, monitor)
    closes_at = floods.period_of(yearly)
    survival = Column("survival", float, tr("Chance of standing"), survival_over(settings.horizon, closes_at).tolist())
    return _result(table, closes_at, [survival], depth).source()


def _result(table: Table, closes_at: Array, more: list[Column], depth: Array) -> Extended:
    columns = [
        Column(CLOSES_AT, float, tr("Closed from this return period on"), with_nulls(closes_at)),
        *more,
        Column(DEPTH, float, tr("Greatest depth (m)"), with_nulls(depth)),
    ]
    return Extended(table, columns, hazard_runs.RESULT_FIELDS)
