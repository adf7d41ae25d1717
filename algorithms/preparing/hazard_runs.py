"""What the two hazard tools share: reading the roads or sites, understanding a raster, and making the result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContextScope, QgsFeature, QgsFields

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ...layers import wkb
from ...layers.fields import LongInt
from ...layers.hazards.cutting import Cut, cut_lines
from ...layers.hazards.rasters import PERMANENT_WATER, HazardRaster
from ...layers.hazards.targets import PASSAGE, Stretches, Targets
from ...layers.network.joining import measure
from ...layers.reading import kinds
from ...layers.reading.lines import Lines
from ...layers.reading.pieces import SHARE, SOURCE_ID, Pieces, piece_fields
from ...layers.reading.raster import Raster
from ...layers.reading.table import Rows, Source, Table
from ...layers.writing.columns import Column
from ..framework.call import Call
from .fragility_presets import Unit

RESULT_FIELDS = ("intensity", "closes_at", "survival")


def read_exposed(source: Source, columns: list[str], is_flood: bool, monitor: Monitor) -> Table:
    passages = [PASSAGE] * (is_flood and source.has_field(PASSAGE))
    table = source.read([*columns, *passages, *piece_fields(source)], True, monitor)
    if not table.ids:
        raise table.empty_error()
    return table


def read_input(call: Call, columns: list[str], needs_shapes: bool, is_flood: bool) -> Table:
    source = call.source("INPUT").of_shapes(kinds.ANY_SHAPES) if needs_shapes else call.source("INPUT")
    table = read_exposed(source, columns, is_flood, call.monitor.part(0, 0.25))
    if not all(table.wkb):
        call.outputs.check_rows_without_shape("OUTPUT")
    return table


def splits(call: Call, targets: Targets) -> bool:
    return call.flag("SPLIT") and targets.are_roads


def given_factor(call: Call) -> float | None:
    return None if call.given("UNIT_FACTOR") is None else call.positive("UNIT_FACTOR")


def hazard_raster(call: Call, raster: Raster, unit: Unit | None, band: int | None = None) -> HazardRaster:
    """In `unit`, if the values must be in one. Without a `band`, the call's own is read, and no other."""
    band = band or call.band(raster)
    for name, meaning in (("NO_DATA_VALUE", np.nan), ("WATER_VALUE", PERMANENT_WATER)):
        if call.given(name) is not None:
            raster.codes[call.number(name)] = meaning
    factor = given_factor(call) or _declared_factor(call, raster.name, raster.unit(band), unit)
    return HazardRaster(raster, band, factor, call.context.transformContext())


def count_unexposed(call: Call, targets: Targets, covers: Array, worst: Array) -> None:
    shapeless = (~targets.has_shape).sum()
    outside, no_data = (~covers & targets.has_shape).sum(), (covers & targets.has_shape & np.isnan(worst)).sum()
    text = tr(
        "Features not exposed: {outside} outside the raster, {no_data} on no-data only, {shapeless} without a line."
    )
    is_odd = outside or shapeless or (targets.are_roads and no_data == len(covers))
    (call.log.warn if is_odd else call.log.note)(text.format(outside=outside, no_data=no_data, shapeless=shapeless))


def warn_of_implausible(call: Call, intensity: Array, unit: Unit | None) -> None:
    largest = float(intensity[np.isfinite(intensity)].max(initial=0))
    if unit and largest > unit.most_plausible:
        text = tr(
            "The hazard reaches {value} {unit}, which is hardly possible. If it is in another unit, set {factor}: 0.01 "
            "for centimetres. If that value is a code, give it as {dry} or {water}."
        )
        ways = {"factor": "UNIT_FACTOR", "dry": "NO_DATA_VALUE", "water": "WATER_VALUE"}
        titles = {key: call.title(name) for key, name in ways.items()}
        call.log.warn(text.format(value=amount(largest), unit=unit.symbol, **titles))


def pieces(
    call: Call,
    table: Table,
    lines: Lines | None,
    worst: Array,
    along: Stretches | None,
    survival: Callable[[Array, Array], Array],
    is_exempt: Array,
    monitor: Monitor,
) -> tuple[Cut, list[Column]]:
    """The rows of the result, and their columns from `survival` on. That function takes values and their rows.

    `worst` has a value per row, and `lines` are cut by the values `along` them if those are given.
    """
    row = np.arange(len(table.ids))
    _sum_up(call, survival(worst, row), is_exempt, table.source.family not in kinds.SPOTS)
    _note_earlier_result(call, table)
    cut, more = Cut(table, row, np.ones(len(row)), worst, np.full(len(row), np.nan)), []
    if lines is not None and along is not None:
        shapes = measure(table, lines, call.log, monitor.part(0, 0.3))
        cut, earlier = cut_lines(table, shapes, along, survival, call.log, monitor.part(0.3, 1)), Pieces.of(table)
        ids, shares = (earlier.source_ids, earlier.share) if earlier else (np.array(table.ids), np.ones(len(row)))
        cut = replace(cut, table=_without_piece_fields(cut.table)) if earlier else cut
        more = [
            Column(SOURCE_ID, LongInt, tr("The road that it is a piece of"), ids[cut.row].tolist()),
            Column(SHARE, float, tr("Its share of that road's length"), (shares[cut.row] * cut.share).tolist()),
        ]
        text = tr("Cut where their survival changes, they make {count} pieces.")
        call.log.say(text.format(count=amount(len(cut.row))))
    return cut, [Column("survival", float, tr("Chance of standing"), survival(cut.value, cut.row).tolist()), *more]


def _sum_up(call: Call, survival: Array, is_exempt: Array, are_roads: bool) -> None:
    at_risk = survival[~is_exempt] < 1
    # That all sites are dry is good news, and that all roads are is likely a mistake.
    if are_roads and not at_risk.any():
        call.log.warn(tr("Nothing can fail. Check the hazard's unit, the threshold, and that this is the right map."))
    elif at_risk.any() and at_risk.all():
        call.log.warn(tr("Everything can fail. Check the hazard's unit and the threshold, and its no-data value."))
    call.log.note(
        tr("Of {count} features, {at_risk} can fail and {lost} fail for certain. Exempt: {exempt}.").format(
            count=len(survival), at_risk=at_risk.sum(), lost=(survival == 0).sum(), exempt=is_exempt.sum()
        )
    )


def _note_earlier_result(call: Call, table: Table) -> None:
    earlier = [name for name in table.fields.names() if name.casefold() in RESULT_FIELDS]
    if earlier and call.outputs.wants("OUTPUT"):
        text = tr("The new result is the field “survival”. These fields of the input get the suffix “_in”: {fields}.")
        call.log.note(text.format(fields=", ".join(earlier)))


def _without_piece_fields(table: Table) -> Table:
    kept = [index for index, name in enumerate(table.fields.names()) if name not in (SOURCE_ID, SHARE)]
    fields = QgsFields()
    for index in kept:
        fields.append(table.fields[index])
    return replace(table, fields=fields, rows=[[row[index] for index in kept] for row in table.rows])


def _declared_factor(call: Call, layer: str, declared: str, unit: Unit | None) -> float:
    if not declared or not unit:
        return 1.0
    factor, names = unit.factor(declared), {"layer": layer, "declared": declared, "unit": unit.symbol}
    if factor is None:
        text = tr("Raster “{layer}” declares the unit “{declared}”, but its values are taken to be in {unit}.")
        call.log.warn(text.format(**names))
    elif factor != 1:
        call.log.note(tr("Raster “{layer}” is converted from “{declared}” to {unit}.").format(**names))
    return factor or 1.0


def exempt(call: Call, table: Table) -> Array:
    is_exempt, text = np.zeros(len(table.ids), dtype=bool), call.text("EXEMPT").strip()
    if not text:
        return is_exempt
    # The double negation makes QGIS judge truth as it does in a filter.
    expression = QgsExpression(f"NOT NOT (\n{text}\n)")
    context = call.algorithm.createExpressionContext(call.parameters, call.context)
    if not isinstance(table.source.features, Rows):
        context.appendScope(QgsExpressionContextScope(table.source.features.scope))
    context.setFields(table.fields)
    if QgsExpression(text).hasParserError() or not expression.prepare(context):
        raise call.error("EXEMPT", QgsExpression(text).parserErrorString().strip() or expression.evalErrorString())
    feature = QgsFeature(table.fields)
    for block in call.monitor.part(0.25, 0.25).blocks(len(is_exempt), 2000):
        for row in range(block.start, block.stop):
            feature.setId(table.ids[row])
            feature.setAttributes(list(table.rows[row]))
            if expression.needsGeometry():
                feature.setGeometry(wkb.geometry(table.wkb[row]))
            context.setFeature(feature)
            is_exempt[row] = bool(expression.evaluate(context))
            if expression.hasEvalError():
                where = tr("layer “{layer}”, feature {feature}").format(layer=table.name, feature=table.ids[row])
                raise call.error("EXEMPT", f"{where}: {expression.evalErrorString()}")
    return is_exempt
