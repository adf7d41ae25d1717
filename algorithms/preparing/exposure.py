"""The run of “Estimate link survival from a hazard”."""

from __future__ import annotations

import math

import numpy as np

from ...core.fragility import lognormal_survival
from ...core.support.arrays import Array
from ...i18n import amount, tr
from ...layers.hazards.areas import HazardAreas
from ...layers.hazards.overlap import Hazard, require_overlap
from ...layers.hazards.targets import Stretches, Targets
from ...layers.reading import kinds, values
from ...layers.reading.coordinates import warn_of_one_missing_crs
from ...layers.reading.table import Table
from ...layers.writing.columns import Column, with_nulls
from ...layers.writing.from_inputs import Extended
from ..framework.call import Call
from . import fragility_presets as presets
from . import hazard_runs

_HAZARDS = ("HAZARD", "HAZARD_AREAS", "INTENSITY_FIELD")


def estimate_survival(call: Call) -> Extended:
    column, fragility = call.text("INTENSITY_FIELD"), call.choice("FRAGILITY")
    if sum(call.given(name) is not None for name in _HAZARDS) != 1:
        problem = tr("choose either this, {areas} or {field}.")
        raise call.error(
            "HAZARD", problem.format(areas=call.title("HAZARD_AREAS"), field=call.title("INTENSITY_FIELD"))
        )
    is_outline = call.given("HAZARD_AREAS") is not None and not call.text("AREA_INTENSITY_FIELD")
    class_column = call.required_text("CLASS_FIELD") if fragility == presets.HAZUS_BRIDGES and not is_outline else ""
    median, dispersion = (1.0, 0.0) if is_outline else _curve(call, fragility)
    unit = None if is_outline else presets.UNITS.get(fragility)

    table = hazard_runs.read_input(
        call, [column, class_column], needs_shapes=not column, is_flood=unit is presets.METRES
    )
    medians = _bridge_medians(call, table, class_column) if class_column else np.full(len(table.ids), median)
    targets = None if column else Targets.of(table, call.monitor.part(0.25, 0.3))
    worst, along = _from_map(call, targets, unit) if targets else (_from_field(call, table, column), None)
    hazard_runs.warn_of_implausible(call, worst, unit)
    is_exempt, lines = hazard_runs.exempt(call, table), targets.lines if targets else None

    def survival(intensity: Array, rows: Array) -> Array:
        return np.where(is_exempt[rows], 1.0, lognormal_survival(intensity, medians[rows], dispersion))

    cut, more = hazard_runs.pieces(call, table, lines, worst, along, survival, is_exempt, call.monitor.part(0.6, 0.75))
    intensity = Column("intensity", float, tr("Hazard intensity"), with_nulls(cut.value))
    return Extended(cut.table, [intensity, *more], hazard_runs.RESULT_FIELDS)


def _curve(call: Call, fragility: int) -> tuple[float, float]:
    """The median, NaN where it goes by class, and the dispersion."""
    median, dispersion = call.optional_number("MEDIAN"), call.optional_number("DISPERSION") or 0.0
    if fragility == presets.OWN_CURVE:
        if not median:
            raise call.error("MEDIAN", tr("an own curve needs a median above zero. Set it, or choose a preset."))
        return median, dispersion
    if median:
        call.log.warn(tr("{parameter} is not used with this preset.").format(parameter=call.title("MEDIAN")))
    if fragility == presets.HAZUS_BRIDGES:
        if dispersion:
            call.log.warn(tr("{parameter} is not used with this preset.").format(parameter=call.title("DISPERSION")))
        return math.nan, presets.HAZUS_DISPERSION
    if dispersion:
        call.log.warn(
            tr("The dispersion of {value} is your assumption: the preset itself is a plain threshold.").format(
                value=amount(dispersion)
            )
        )
    return presets.FLOOD_DEPTH[fragility], dispersion


def _bridge_medians(call: Call, table: Table, column: str) -> Array:
    texts, state = [values.as_text(value) for value in table.columns[column]], call.choice("DAMAGE_STATE")
    median_of = {text: presets.hazus_median(text, state) for text in set(texts)}
    medians, has_class = np.array([median_of[text] for text in texts], dtype=float), np.array(list(map(bool, texts)))
    problem = tr("“{value}” is no Hazus bridge class. Use HWB1 to HWB28, or empty it if this is no bridge.")
    values.reject(table, column, has_class & np.isnan(medians), problem)
    call.log.note(tr("Features without a bridge class, which do not fail: {count}.").format(count=(~has_class).sum()))
    return medians


def _from_field(call: Call, table: Table, column: str) -> Array:
    """A field has one value for a whole feature, so there is nowhere to cut."""
    intensity = values.amounts(table, column) * (hazard_runs.given_factor(call) or 1.0)
    call.log.note(
        tr("Features with an empty intensity, which are not exposed: {count}.").format(count=np.isnan(intensity).sum())
    )
    return intensity


def _from_map(call: Call, targets: Targets, unit: presets.Unit | None) -> tuple[Array, Stretches | None]:
    rasters, splits = call.inputs.rasters.get("HAZARD"), hazard_runs.splits(call, targets)
    hazard: Hazard = hazard_runs.hazard_raster(call, rasters[0], unit) if rasters else _areas(call)
    warn_of_one_missing_crs(hazard.name, hazard.crs, targets.table.crs, call.log)
    exposure = hazard.expose(targets, splits, call.monitor.part(0.35, 0.6))
    require_overlap([hazard], targets, exposure.covers)
    if rasters:
        hazard_runs.count_unexposed(call, targets, exposure.covers, exposure.worst)
    return exposure.worst, exposure.stretches if splits else None


def _areas(call: Call) -> HazardAreas:
    """Without a field, the intensity inside is 1."""
    column = call.text("AREA_INTENSITY_FIELD")
    areas = call.source("HAZARD_AREAS").of_shapes([kinds.POLYGON]).read([column], False, call.monitor.part(0.3, 0.35))
    intensity = _from_field(call, areas, column) if column else np.ones(len(areas.ids))
    return HazardAreas(areas, intensity, call.context.transformContext())
