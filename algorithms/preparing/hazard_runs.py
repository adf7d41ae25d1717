"""What the two hazard tools share: reading the roads or sites, exposing them to a raster, and writing the result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from qgis.core import QgsExpression, QgsFeature, QgsFields

from ...core.support.arrays import Array
from ...i18n import amount, tr
from ...layers import wkb
from ...layers.fields import LongInt
from ...layers.hazards.cutting import cut_lines
from ...layers.hazards.rasters import expose_to_raster
from ...layers.hazards.targets import Exposure, Stretches, Targets
from ...layers.network.joining import measure
from ...layers.reading import kinds
from ...layers.reading.coordinates import warn_of_one_missing_crs
from ...layers.reading.pieces import SHARE, SOURCE_ID, Pieces, piece_fields
from ...layers.reading.raster import Raster
from ...layers.reading.table import Table
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import copied_layer
from ..framework.call import Call
from .fragility_presets import Unit

_RESULT_FIELDS = ("intensity", "closes_at", "survival")


def read_input(call: Call, columns: list[str], needs_shapes: bool) -> Table:
    source = call.source("INPUT").of_shapes(kinds.ANY_SHAPES) if needs_shapes else call.source("INPUT")
    table = source.read([*columns, *piece_fields(source)], True, call.monitor.part(0, 0.25))
    if not table.ids:
        raise table.empty_error()
    if not all(table.wkb):
        call.outputs.check_rows_without_shape("OUTPUT")
    return table


def splits(call: Call, targets: Targets) -> bool:
    return call.flag("SPLIT") and targets.are_roads


def given_factor(call: Call) -> float | None:
    return None if call.given("UNIT_FACTOR") is None else call.positive("UNIT_FACTOR")


def raster_exposure(
    call: Call, targets: Targets, raster: Raster, unit: Unit | None, start: float, end: float
) -> Exposure:
    """In `unit`, if the values must be in one. Fills the progress bar from `start` to `end`."""
    warn_of_one_missing_crs(raster.name, raster.crs, targets.table.crs, call.log)
    band = call.band(raster)
    factor = given_factor(call) or _declared_factor(call, raster.name, raster.unit(band), unit)
    datums, monitor = call.context.transformContext(), call.monitor.part(start, end)
    return expose_to_raster(targets, raster, band, factor, datums, splits(call, targets), monitor)


def count_unexposed(call: Call, targets: Targets, covers: Array, worst: Array) -> None:
    shapeless = (~targets.has_shape).sum()
    outside, no_data = (~covers).sum() - shapeless, (covers & np.isnan(worst)).sum()
    (call.log.warn if outside or shapeless or no_data == len(covers) else call.log.note)(
        tr(
            "Features not exposed: {outside} outside the raster, {no_data} on no-data only, {shapeless} without a line."
        ).format(outside=outside, no_data=no_data, shapeless=shapeless)
    )


def warn_of_implausible(call: Call, intensity: Array, unit: Unit | None) -> None:
    largest = float(np.nan_to_num(intensity).max(initial=0))
    if unit and largest > unit.most_plausible:
        text = tr(
            "The hazard reaches {value} {unit}, which is hardly possible. Check its unit, and that no code for "
            "“no data” is taken for a value."
        )
        call.log.warn(text.format(value=amount(largest), unit=unit.symbol))


def deliver_survival(
    call: Call,
    table: Table,
    worst: Array,
    along: tuple[Targets, Stretches] | None,
    survival_of: Callable[[Array, Array], Array],
    own_column: Callable[[Array], Column],
    hides_exempt: bool = False,
) -> None:
    """`worst` has a value per row, and lines are cut by the values `along` them if those are given.

    `survival_of` takes values and their rows. `own_column` shows the values, if need be not the exempt rows'.
    """
    is_exempt, row = _exempt(call, table), np.arange(len(table.ids))

    def survival(values: Array, rows: Array) -> Array:
        return np.where(is_exempt[rows], 1.0, survival_of(values, rows))

    _sum_up(call, survival(worst, row), is_exempt, table.source.family not in kinds.SPOTS)
    _note_earlier_result(call, table)
    more = []
    if along:
        shapes = measure(table, along[0].lines, call.log, call.monitor.part(0.6, 0.65))
        cut = cut_lines(table, shapes, along[1], survival, call.log, call.monitor.part(0.65, 0.75))
        earlier = Pieces.of(table)
        ids, shares = (earlier.source_ids, earlier.share) if earlier else (np.array(table.ids), np.ones(len(row)))
        table, row, worst = _without_piece_fields(cut.table) if earlier else cut.table, cut.row, cut.value
        more = [
            Column(SOURCE_ID, LongInt, tr("The road that it is a piece of"), ids[row].tolist()),
            Column(SHARE, float, tr("Its share of that road's length"), (shares[row] * cut.share).tolist()),
        ]
        call.log.say(tr("Cut where their survival changes, they make {count} pieces.").format(count=amount(len(row))))
    columns = [
        own_column(np.where(is_exempt[row] & hides_exempt, np.nan, worst)),
        Column("survival", float, tr("Chance of standing"), survival(worst, row).tolist()),
    ]
    call.outputs.write_layer(
        "OUTPUT",
        lambda: replace(copied_layer([*columns, *more], table), outdated=_RESULT_FIELDS),
        call.monitor.part(0.75, 1),
    )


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
    earlier = [name for name in table.fields.names() if name.casefold() in _RESULT_FIELDS]
    if earlier and call.front is call:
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
