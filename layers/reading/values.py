"""Columns as checked arrays. An empty value becomes NaN, and anything else that is no number an error."""

from __future__ import annotations

import json
import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...core.support.arrays import Array
from ...i18n import tr
from ..fields import people_field
from ..log import Log
from .number_text import Readings, column_mark, readings, without_speed_unit
from .table import Table, is_null

_WORDS = {**dict.fromkeys(("true", "t", "yes", "y"), 1), **dict.fromkeys(("false", "f", "no", "n", ""), 0)}


def numbers(table: Table, column: str, whole: float | None = None) -> Array:
    """`whole` is what "100 %" stands for, in a column of shares."""
    values = table.columns[column]
    if set(map(type, values)) <= {float, int}:
        result = np.array(values, dtype=float)
        is_empty = np.zeros(len(values), dtype=bool)
    else:
        result, is_empty = _mixed_numbers(table, column, whole)
    reject(
        table,
        column,
        ~np.isfinite(result) & ~is_empty,
        tr("“{value}” is not a number. Correct it, or empty it if the value is unknown."),
    )
    return result


def _mixed_numbers(table: Table, column: str, whole: float | None) -> tuple[Array, Array]:
    values = table.columns[column]
    texts = {value for value in values if isinstance(value, str) and value.strip()}
    parsed = {text: readings(text, whole or math.inf) for text in texts}
    mark = table.source.decimal_mark or column_mark(list(parsed.values())) or _usual_mark(table, parsed)
    meaning = {text: _meaning(reading, mark, whole) for text, reading in parsed.items()}
    if not mark and any(reading.is_ambiguous for reading in parsed.values()):
        reject(
            table,
            column,
            np.array([value in parsed and parsed[value].is_ambiguous for value in map(str, values)]),
            tr(
                "“{value}” is ambiguous: its separator could mark thousands or decimals. Say which under "
                "“Decimal mark in text fields” (DECIMAL_MARK), or convert the field to a number."
            ),
        )
    result, is_empty = np.full(len(values), np.nan), np.zeros(len(values), dtype=bool)
    for row, value in enumerate(values):
        if isinstance(value, (int, float)):
            result[row] = value
        elif isinstance(value, str) and value in meaning:
            result[row] = meaning[value]
        else:
            is_empty[row] = isinstance(value, str) or is_null(value)
    return result, is_empty


def _usual_mark(table: Table, parsed: dict[str, Readings]) -> str:
    """The mark of the table's coordinates, unless only some values have it, as thousands would."""
    mark = table.source.usual_mark
    is_doubtful = any(mark in text for text, own in parsed.items() if own.is_ambiguous)
    return "" if is_doubtful and not all(mark in text for text in parsed) else mark


def _meaning(reading: Readings, mark: str, whole: float | None) -> float:
    number = reading.by_mark.get(mark, next(iter(reading.by_mark.values()), math.nan))
    if not reading.is_percent:
        return number
    return math.nan if whole is None else number / (100 / whole)


def reject(table: Table, column: str, is_wrong: Array, problem: str) -> None:
    """Raise for the first wrong row, if any. `problem` may show its value as {value}."""
    wrong = np.flatnonzero(is_wrong)
    if len(wrong):
        text = problem.format(value=as_text(table.columns[column][wrong[0]]))
        if len(wrong) > 1:
            text += " " + tr("Features with this problem: {count}.").format(count=len(wrong))
        raise table.error(column, wrong[0], text)


def as_text(value: Any) -> str:
    """A value as the attribute table shows it, for messages and for comparing with typed codes."""
    if type(value) in (str, int):
        return str(value).strip()
    if is_null(value):
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, (dict, list)):
        return json.dumps(value, ensure_ascii=False, default=lambda inner: as_text(inner) or None)
    if isinstance(value, QByteArray):
        return value.data().hex()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    if hasattr(value, "asWkt"):
        return value.asWkt()
    return value.toString() if hasattr(value, "toString") else str(value).strip()


def amounts(table: Table, column: str) -> Array:
    """Numbers that cannot be negative."""
    result = numbers(table, column)
    reject(
        table,
        column,
        result < 0,
        tr("{value} is negative. Correct it, or empty it if it stands for “no data”."),
    )
    return result


def chances(table: Table, column: str) -> Array:
    """From 0 to 1, or NaN."""
    result = numbers(table, column, 1.0)
    problem = tr("{value} is outside the range 0 to 1. Correct it, or empty it if it is unknown.")
    reject(table, column, (result < 0) | (result > 1), problem)
    return result


def speeds(table: Table, column: str) -> Array:
    """In km/h. Text may name its unit, as in "30 mph"."""
    given = table.columns[column]
    parts = {text: without_speed_unit(text) for text in {value for value in given if isinstance(value, str)}}
    bare, factor = zip(*(parts[value] if isinstance(value, str) else (value, 1.0) for value in given))
    return amounts(replace(table, columns={column: list(bare)}), column) * factor


def flags(table: Table, column: str) -> Array:
    """True for "yes", "true" and numbers other than 0; False for their opposites and empty values."""
    texts = [as_text(value).casefold() for value in table.columns[column]]
    meaning = {text: _WORDS.get(text, next(iter(readings(text).by_mark.values()), math.nan)) for text in set(texts)}
    result = np.array([meaning[text] for text in texts], dtype=float)
    reject(table, column, np.isnan(result), tr("“{value}” is neither true nor false. Use 1 and 0, or yes and no."))
    return result != 0


def filled(table: Table, column: str, values: Array, default: float | None, parameter: str) -> Array:
    """`values` with `default` for the empty ones. Without a default, the error names its `parameter`."""
    if default is None:
        problem = tr("the value is empty. Fill it in, or set {parameter} for all empty values.")
        reject(table, column, np.isnan(values), problem.format(parameter=parameter))
        return values
    return np.where(np.isnan(values), default, values)


def survival(table: Table, column: str, kind: int, default: float | None, log: Log) -> Array:
    """Survival from 0 to 1. `kind` is PROBABILITY_KIND: survival or failure (odd), in percent from 2 on."""
    whole = 100.0 if kind >= 2 else 1.0
    given = numbers(table, column, whole)
    reject(
        table,
        column,
        (given < 0) | (given > 100),
        tr("{value} is outside the range of a probability. Correct it, or empty it if it stands for “no data”."),
    )
    reject(
        table,
        column,
        given > whole,
        tr(
            "{value} is outside the range 0 to 1. If the field holds percentages, say so under "
            "“The field holds” (PROBABILITY_KIND)."
        ),
    )
    is_empty = np.isnan(given)
    names = {"layer": table.name, "field": column}
    if whole == 100 and 0 < given[~is_empty].max(initial=0) <= 1:
        log.warn(
            tr(
                "Layer “{layer}”, field “{field}” is read as percentages, but no value is above 1. If these are "
                "fractions from 0 to 1, change “The field holds” (PROBABILITY_KIND)."
            ).format(**names)
        )
    # Rounding makes a failure of 0.7 the same as a survival of 0.3, so that equal links fall together.
    chance = np.round((whole - given if kind % 2 else given) / whole, 14) if kind else given
    chance = filled(table, column, chance, default, tr("“Survival where the field is empty” (DEFAULT_PROBABILITY)"))
    if is_empty.any():
        log.note(
            tr("Layer “{layer}”, field “{field}”: empty values given the default survival: {count}.").format(
                count=is_empty.sum(), **names
            )
        )
    return chance


def demand(table: Table, column: str, log: Log) -> Array:
    """Each feature's demand; 1 without a column."""
    if not column:
        likely = people_field(table.fields)
        if likely:
            text = tr(
                "Layer “{layer}”: each feature counts 1, however many live there. If “{field}” holds their number, "
                "choose it as the “Demand field” (DEMAND_FIELD)."
            )
            log.warn(text.format(layer=table.name, field=likely))
        return np.ones(len(table.ids))
    result = amounts(table, column)
    is_empty, names = np.isnan(result), {"layer": table.name, "field": column}
    if not (result > 0).any():
        raise table.error(
            column,
            0,
            tr("there is no demand at all, since this and every other value is 0 or empty. Choose another field."),
        )
    if is_empty.any():
        log.warn(
            tr("Layer “{layer}”, field “{field}”: empty values counted as 0 demand: {count}.").format(
                count=is_empty.sum(), **names
            )
        )
    return np.where(is_empty, 0.0, result)
