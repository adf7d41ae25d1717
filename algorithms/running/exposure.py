"""The run of “Estimate link survival from a hazard”."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsExpression, QgsFeature, QgsProcessingException

from ...core.arrays import Array
from ...core.fragility import lognormal_survival
from ...i18n import amount, tr
from ...layers import wkb
from ...layers.reading import kinds, values
from ...layers.reading.coordinates import check_degrees, crs_name, warn_of_one_missing_crs
from ...layers.reading.lines import Lines
from ...layers.reading.raster_along_lines import crossings
from ...layers.reading.table import Table
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import copied_layer
from . import fragility_presets as presets
from .call import Call


def estimate_survival(call: Call) -> None:
    column, fragility = call.text("INTENSITY_FIELD"), call.choice("FRAGILITY")
    if bool(column) == ("HAZARD" in call.inputs.rasters):
        raise call.error("HAZARD", tr("choose either this or {field}.").format(field=call.title("INTENSITY_FIELD")))
    class_column = call.required_text("CLASS_FIELD") if fragility == presets.HAZUS_BRIDGES else ""
    median, dispersion = _curve(call, fragility)

    source = call.source("INPUT") if column else call.source("INPUT").of_shapes(kinds.LINES)
    table = source.read([column, class_column], True, call.monitor.part(0, 0.25))
    if not table.ids:
        raise table.empty_error()
    if not all(table.wkb):
        call.outputs.check_rows_without_shape("OUTPUT")
    medians = _bridge_medians(call, table, class_column) if class_column else median
    is_exempt = _exempt(call, table)
    intensity = _from_field(call, table, column) if column else _from_raster(call, table)
    survival = np.where(is_exempt, 1.0, lognormal_survival(intensity, medians, dispersion))
    _warn_of_doubtful_results(call, intensity[~is_exempt], survival[~is_exempt])

    columns = [
        Column("intensity", float, tr("Hazard intensity"), [None if math.isnan(x) else x for x in intensity.tolist()]),
        Column("survival", float, tr("Chance of standing"), survival.tolist()),
    ]
    call.outputs.write_layer("OUTPUT", lambda: copied_layer(columns, table), call.monitor.part(0.7, 1))
    call.log.say(
        tr("Of {count} features, {at_risk} can fail and {lost} fail for certain. Exempt: {exempt}.").format(
            count=len(survival), at_risk=(survival < 1).sum(), lost=(survival == 0).sum(), exempt=is_exempt.sum()
        )
    )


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
    intensity = values.amounts(table, column)
    call.log.note(
        tr("Features with an empty intensity, which are not exposed: {count}.").format(count=np.isnan(intensity).sum())
    )
    return intensity


def _from_raster(call: Call, table: Table) -> Array:
    raster, lines = call.inputs.rasters["HAZARD"], Lines.of(table, call.monitor.part(0.25, 0.3))
    if not len(lines.row):
        raise table.empty_error()
    check_degrees(table, lines.xy)
    warn_of_one_missing_crs(raster.name, raster.crs, table.crs, call.log)
    band = call.whole("BAND")
    if not 1 <= band <= raster.band_count:
        raise call.error("BAND", tr("{value} is outside its range.").format(value=band))
    transform = QgsCoordinateTransform(table.crs, raster.crs, call.context.transformContext())
    intensity, touches = np.full(len(table.ids), np.nan), np.zeros(len(table.ids), dtype=bool)
    for crossed in crossings(raster, lines, transform, call.monitor.part(0.3, 0.7)):
        found, row = raster.values(band, crossed.cell, call.monitor), lines.row[lines.part[crossed.segment]]
        raster.reject_impossible(found, crossed.cell)
        touches[row] = True
        np.fmax.at(intensity, row, found)
    intensity *= _unit_factor(call, raster.name, raster.unit(band))
    if not touches.any():
        raise QgsProcessingException(
            tr(
                "Raster “{raster}” ({raster_crs}) and layer “{layer}” ({crs}) do not overlap. "
                "Check that they show the same place, and that each has the right CRS."
            ).format(raster=raster.name, raster_crs=crs_name(raster.crs), layer=table.name, crs=crs_name(table.crs))
        )
    shapeless = len(table.ids) - len(np.unique(lines.row))
    outside, no_data = (~touches).sum() - shapeless, (touches & np.isnan(intensity)).sum()
    (call.log.warn if outside or shapeless or no_data == len(touches) else call.log.note)(
        tr(
            "Features not exposed: {outside} outside the raster, {no_data} on no-data only, {shapeless} without a line."
        ).format(outside=outside, no_data=no_data, shapeless=shapeless)
    )
    return intensity


def _unit_factor(call: Call, layer: str, declared: str) -> float:
    unit = presets.UNITS.get(call.choice("FRAGILITY"))
    if not declared or not unit:
        return 1.0
    factor, names = unit.factor(declared), {"layer": layer, "declared": declared, "unit": unit.symbol}
    if factor is None:
        text = tr("Raster “{layer}” declares the unit “{declared}”, but its values are taken to be in {unit}.")
        call.log.warn(text.format(**names))
    elif factor != 1:
        call.log.note(tr("Raster “{layer}” is converted from “{declared}” to {unit}.").format(**names))
    return factor or 1.0


def _warn_of_doubtful_results(call: Call, intensity: Array, survival: Array) -> None:
    unit, largest = presets.UNITS.get(call.choice("FRAGILITY")), float(np.nan_to_num(intensity).max(initial=0))
    if unit and largest > unit.most_plausible:
        text = tr(
            "The hazard reaches {value} {unit}, which is hardly possible. Check its unit, and that no code for "
            "“no data” is taken for a value."
        )
        call.log.warn(text.format(value=amount(largest), unit=unit.symbol))
    if not (survival < 1).any():
        call.log.warn(tr("Nothing can fail. Check the hazard's unit, the threshold, and that this is the right map."))
    elif (survival < 1).all():
        call.log.warn(tr("Everything can fail. Check the hazard's unit and the threshold, and its no-data value."))


def _exempt(call: Call, table: Table) -> Array:
    is_exempt, text = np.zeros(len(table.ids), dtype=bool), call.text("EXEMPT").strip()
    if not text:
        return is_exempt
    # The double negation makes QGIS judge truth as it does in a filter.
    expression = QgsExpression(f"NOT NOT (\n{text}\n)")
    context = call.algorithm.createExpressionContext(call.parameters, call.context, table.source.features)
    context.setFields(table.fields)
    if QgsExpression(text).hasParserError() or not expression.prepare(context):
        raise call.error("EXEMPT", QgsExpression(text).parserErrorString().strip() or expression.evalErrorString())
    feature = QgsFeature(table.fields)
    for block in call.monitor.part(0.25, 0.25).blocks(len(is_exempt), 2000):
        for row in range(block.start, block.stop):
            feature.setId(table.ids[row])
            feature.setAttributes(table.rows[row])
            if expression.needsGeometry():
                feature.setGeometry(wkb.geometry(table.wkb[row]))
            context.setFeature(feature)
            is_exempt[row] = bool(expression.evaluate(context))
            if expression.hasEvalError():
                where = tr("layer “{layer}”, feature {feature}").format(layer=table.name, feature=table.ids[row])
                raise call.error("EXEMPT", f"{where}: {expression.evalErrorString()}")
    return is_exempt
