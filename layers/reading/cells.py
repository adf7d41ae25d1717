"""The cells of a delimited text file or a spreadsheet, as text, before anything is known of a header."""

from __future__ import annotations

import codecs
import csv
import io
import locale
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from qgis.core import QgsProcessingException

from ...i18n import tr
from ..files import opened
from . import archives
from .gdal_settings import gdal_settings

TEXT_FORMATS, SPREADSHEETS = (".csv", ".tsv", ".txt", ".psv"), (".xlsx", ".xlsm", ".xls", ".ods")
FIRST_ROWS = 100
_SEPARATORS = ",;\t| "
_MARKS = {
    **dict.fromkeys((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    **dict.fromkeys((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
}
Cells = list[list[str]]


class Sheet(NamedTuple):
    """`guessed_encoding` is empty unless the text is in none of Unicode's encodings."""

    name: str
    cells: Cells
    is_spreadsheet: bool
    guessed_encoding: str = ""


def sheets_of(member: str, score: Callable[[Cells], float]) -> list[Sheet]:
    """A text file is split at the separator whose first rows `score` best; at 0 it has no sheet."""
    name = member.replace("\\", "/").rpartition("/")[2].partition(".")[0]
    if archives.suffix_of(member) in SPREADSHEETS:
        return _spreadsheet(member)
    try:
        text, encoding = _decoded(b"".join(archives.chunks(member))) if archives.head(member) else ("", "")
    except OSError as error:
        raise QgsProcessingException(cut_short(member, error)) from None
    text, scores = text.replace("\0", "").rstrip("\x1a"), {}
    for separator in _SEPARATORS:
        with suppress(csv.Error):
            scores[separator] = score([_tidy(row) for row in islice(_reader(text[: 2**20], separator), FIRST_ROWS)])
    best = max(scores, key=scores.__getitem__, default="")
    return [Sheet(name, _split(text, best, member), False, encoding)] if scores.get(best) else []


def cut_short(path: object, reason: object) -> str:
    text = tr("{path} cannot be read to its end: {reason}. Download it again.")
    return text.format(path=path, reason=str(reason).rstrip(". "))


def _reader(text: str, separator: str, strict: bool = False) -> csv.Reader:  # type: ignore[name-defined]
    return csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True, strict=strict)


def _tidy(row: list[str]) -> list[str]:
    return [cell.strip() for cell in row]


def _split(text: str, separator: str, path: str) -> Cells:
    """A stray quotation mark is harmless, unless it swallows the lines below it."""
    cells: Cells = []
    try:
        cells.extend(map(_tidy, _reader(text, separator, strict=True)))
        return cells
    except csv.Error:
        sound = len(cells)
    with suppress(csv.Error):
        cells = list(_reader(text, separator))
        if not any("\n" in cell for row in cells[sound:] for cell in row):
            return list(map(_tidy, cells))
    problem = tr("{path} has a quotation mark that is not closed, in row {row} or below. Close or delete it.")
    raise QgsProcessingException(problem.format(path=path, row=sound + 1))


def _decoded(content: bytes) -> tuple[str, str]:
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), "")
    even, odd = (content[start:2000:2].count(0) for start in (0, 1))
    if not encoding and max(even, odd) > len(content[:2000]) / 8:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    if encoding:
        return content.decode(encoding, errors="replace"), ""
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8-sig"), ""
    encoding = _legacy_encoding(content)
    return content.removeprefix(codecs.BOM_UTF8).decode(encoding, errors="replace"), encoding


def _legacy_encoding(content: bytes) -> str:
    """chardet's answer if QGIS has it and it is sure, or else the code page of this computer or of western Europe."""
    with suppress(ImportError, LookupError):
        import chardet

        guess = chardet.detect(content[:20_000])
        if guess["encoding"] not in (None, "ascii") and guess["confidence"] > 0.8:
            return codecs.lookup(str(guess["encoding"])).name
    own = codecs.lookup(locale.getpreferredencoding(False)).name
    return "cp1252" if own in ("utf-8", "ascii") else own


def _spreadsheet(member: str) -> list[Sheet]:
    settings = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}
    options = {f"OGR_{driver}_{key}": value for driver in ("XLSX", "XLS", "ODS") for key, value in settings.items()}
    with gdal_settings(**options):
        file, sheets = opened(member), []
        for layer in (file.GetLayer(index) for index in range(file.GetLayerCount() if file else 0)):
            columns = range(layer.GetLayerDefn().GetFieldCount())
            cells = [_tidy([row.GetFieldAsString(index) for index in columns]) for row in layer]
            sheets.append(Sheet(layer.GetName(), cells, True))
    return sheets
