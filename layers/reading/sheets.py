"""A table with coordinates as a layer: its header is found by those columns, wherever it stands."""

from __future__ import annotations

import math
import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields

from ...core.support.monitor import SILENT
from ...i18n import listed, tr
from .. import wkb
from ..fields import LongInt, new_field
from . import archives
from .cells import FIRST_ROWS, SPREADSHEETS, TEXT_FORMATS, Cells, Sheet, sheets_of
from .number_text import readings
from .positions import Columns, Unplaced, named_columns, number, position_columns, shapes_of
from .table import Rows, Source
from .values import as_text

_WHOLE = re.compile(r"0|-?[1-9]\d{0,14}", re.ASCII)
_REAL = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?([eE][+-]\d\d?)?", re.ASCII)
_TOTAL = re.compile(r"((grand|sub) ?)?(totale?s?|totaal|sum|summe|suma|gesamt|toplam|jumlah|итого)\b.*", re.IGNORECASE)


def table_files(path: Path) -> list[str]:
    return [own for own in archives.members(path) if archives.suffix_of(own) in (*TEXT_FORMATS, *SPREADSHEETS)]


def located_file(path: Path, table: str, name: str) -> tuple[Source, list[str]] | None:
    """The first sheet with coordinates, or the one called `table`, and the names of the others that have some."""
    found = []
    for member in table_files(path):
        sheets = [own for own in sheets_of(member, _score) if not table or own.name == table or own.name == path.stem]
        found += [(member, sheet, header) for sheet in sheets if (header := _header(sheet.cells))]
    if not found:
        return None
    member, sheet, header = max(found, key=lambda own: _score(own[1].cells) > 1)
    definition = archives.head(f"{os.path.splitext(member)[0]}.prj", 2**16).decode(errors="replace")
    crs = QgsCoordinateReferenceSystem.fromWkt(definition) if definition else QgsCoordinateReferenceSystem()
    others = [own.name for _, own, _ in found if own is not sheet and _score(own.cells) > 1]
    return _as_source(sheet, *header, name, crs), others


def located_layer(source: Source) -> Source | None:
    """A layer without shapes that QGIS has opened, such as a database's table, with the points of its coordinates."""
    names = source.fields.names()
    if not named_columns(names):
        return None
    table = source.read([], True, SILENT)
    texts = [list(map(as_text, row)) for row in table.rows]
    columns = position_columns(names, texts)
    if columns is None:
        return None
    shapes, crs = shapes_of(source.name, names, columns, dict(zip(table.ids, texts)), source.crs)
    placed = replace(source, crs=crs, wkb_type=wkb.common_type(shapes), features=Rows(table.ids, shapes, table.rows))
    return placed.noting(_placed_by(source.name, names, columns))


def _header(cells: Cells) -> tuple[int, Columns] | None:
    """The fullest row above the data that names coordinates: a title may speak of them too."""
    named = [(place, found) for place, row in enumerate(cells[:FIRST_ROWS]) if (found := named_columns(row))]
    for place, _ in named:
        columns = position_columns(cells[place], cells[place + 1 : place + 50 * FIRST_ROWS])
        if columns:
            first = next(row for row in range(place + 1, len(cells)) if columns.locates(cells[row]))
            above = [row for row, found in named if row < first and columns in found]
            return max(above, key=lambda row: (sum(map(bool, cells[row])), -row)), columns
    # A header whose coordinates are all unreadable still counts, so that the error names the first.
    return next(((place, own) for place, found in named for own in found if not own.is_wkt), None)


def _score(cells: Cells) -> float:
    """0 without a header, and above 1 by the rows that it locates and that are as wide as it is."""
    header = _header(cells)
    if header is None:
        return 0
    place, columns = header
    rows = cells[place + 1 : place + 50 * FIRST_ROWS]
    return 1 + sum(1 + (len(row) == len(cells[place])) for row in rows if columns.locates(row))


def _as_source(sheet: Sheet, header: int, columns: Columns, name: str, crs: QgsCoordinateReferenceSystem) -> Source:
    titles = sheet.cells[header]
    rows = {place: row for place, row in enumerate(sheet.cells[header + 1 :], header + 2) if any(row)}
    for place, row in rows.items():
        if any(row[len(titles) :]):
            text = tr(
                "Layer “{layer}”, row {row} has more cells than the header. Put text and numbers that hold the "
                "separator in quotation marks."
            )
            raise Unplaced(text.format(layer=name, row=place))
        row += [""] * (len(titles) - len(row))
    passed = _not_data(rows, titles, columns)
    rows = {place: row for place, row in rows.items() if place not in passed}
    shapes, crs = shapes_of(name, titles, columns, dict(rows), crs)
    marks = {mark for row in rows.values() for at in columns for mark in ".," if mark in row[at]}
    mark = marks.pop() if len(marks) == 1 and not columns.is_wkt else ""

    fields, values = QgsFields(), []
    for index, title in enumerate(titles):
        texts = [row[index] for row in rows.values()]
        if title or any(texts):
            kind, column = _typed(texts, sheet.is_spreadsheet and mark != ",")
            title = " ".join(title.split()) or f"field_{index + 1}"
            while not fields.append(new_field(title, kind, "")):
                title += f"_{index + 1}"
            values.append(column)
    features = Rows(list(range(1, len(shapes) + 1)), shapes, list(map(list, zip(*values))))
    source = Source(name, fields, crs, wkb.common_type(shapes), features, usual_mark=mark)
    source = source.noting(_placed_by(name, titles, columns))
    if passed:
        text = tr("Layer “{layer}”: these rows hold units, totals or notes, and are left out: {rows}.")
        source = source.noting(text.format(layer=name, rows=listed(list(map(str, sorted(passed))))))
    if sheet.guessed_encoding:
        text = tr("Layer “{layer}” is read as {encoding}. If its names look wrong, save it as UTF-8.")
        source = source.noting(text.format(layer=name, encoding=sheet.guessed_encoding))
    return source


def _not_data(rows: dict[int, list[str]], titles: list[str], columns: Columns) -> set[int]:
    """Repeats of the header, units or tags right below it, and totals and notes at the foot."""
    passed = {place for place, row in rows.items() if row == titles}
    located = [place for place, row in rows.items() if columns.locates(row)]
    for place, row in rows.items():
        if located and place < located[0] and all(row[at] for at in columns):
            if not any(math.isfinite(number(cell)) for cell in row):
                passed.add(place)
        elif located and place >= located[-1]:
            is_note = sum(map(bool, row)) == 1 and bool(row[0]) and len(titles) > 3
            is_total = any(map(_TOTAL.fullmatch, row))
            if _is_sum(rows, located, columns) if place == located[-1] else is_note or is_total:
                passed.add(place)
    return passed


def _is_sum(rows: dict[int, list[str]], located: list[int], columns: Columns) -> bool:
    """Whether the last row adds up the coordinates too, as a spreadsheet does when all columns are summed."""
    if columns.is_wkt or len(located) < 3:
        return False
    for at in columns:
        *parts, last = (number(rows[place][at]) for place in located)
        if not last or last in parts or not math.isclose(sum(parts), last, rel_tol=1e-4):
            return False
    return any(map(_TOTAL.fullmatch, rows[located[-1]])) or not all(rows[located[-1]])


def _typed(texts: list[str], has_number_cells: bool) -> tuple[type, list[Any]]:
    """Numbers if all are plainly so. Codes such as 007 stay text, as does a column where 1.200 may be 1200."""
    given = set(texts) - {""}
    if given and all(map(_WHOLE.fullmatch, given)):
        return LongInt, [int(text) if text else None for text in texts]
    if given and all(map(_REAL.fullmatch, given)):
        decimals = [text for text in given if "." in text]
        # A spreadsheet stores a number without trailing zeros.
        is_stored = has_number_cells and not any(text.endswith("0") for text in decimals)
        if is_stored or not decimals or not all(readings(text).is_ambiguous for text in decimals):
            return float, [float(text) if text else None for text in texts]
    return str, [text or None for text in texts]


def _placed_by(layer: str, names: list[str], columns: Columns) -> str:
    text = tr("Layer “{layer}” takes its positions from: {fields}.")
    return text.format(layer=layer, fields=", ".join(names[at] for at in dict.fromkeys(columns)))
