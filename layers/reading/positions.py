"""The columns of a table that say where its rows are, and the shapes that they give."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingException

from ...i18n import tr
from .number_text import readings
from .table import without_accents

_LONGITUDE = "longitude|longitud|longitudine|lon|long|lng|boylam|bujur|lengtegraad|langengrad|долгота|经度|経度|경도"
_LATITUDE = "latitude|latitud|latitudine|lat|enlem|lintang|breedtegraad|breitengrad|широта|纬度|緯度|위도"
_X_WORDS, _Y_WORDS = (
    [re.compile(rf"(gps|coord|point)?({without_accents(words)})(coord|dd|deg)?\d*") for words in axis]
    for axis in ((_LONGITUDE, "x|easting"), (_LATITUDE, "y|northing"))
)
_SHAPE_NAMES = ("wkt", "geometry", "geom", "the_geom", "wkt_geom", "shape")
_WKT = re.compile(r"(multi)?(point|linestring|polygon)", re.IGNORECASE)
_UNKNOWN = {"", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none"}
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([-+NSEW]?) ?{_PART} ?(?:[°º˚: ] ?(?:{_PART} ?(?:['′’: ] ?(?:{_PART} ?(?:[\"″”]|'')?)?)?)?)? ?([NSEW]?)"
)
_DEGREES = "EPSG:4326"


class Columns(NamedTuple):
    """Where x and y are. A column of well-known text is both."""

    x: int
    y: int

    @property
    def is_wkt(self) -> bool:
        return self.x == self.y

    def locates(self, row: Sequence[str]) -> bool:
        if len(row) <= max(self):
            return False
        return bool(_WKT.match(row[self.x])) if self.is_wkt else all(math.isfinite(number(row[at])) for at in self)


def named_columns(names: Sequence[str]) -> list[Columns]:
    """All that the names suggest, the likeliest first: longitude before x, and `lon` before `lon_old`."""
    words = [re.findall(r"[^\W_]+", without_accents(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))) for name in names]
    found = [Columns(index, index) for index, name in enumerate(names) if name.casefold() in _SHAPE_NAMES]
    for x_word, y_word in zip(_X_WORDS, _Y_WORDS):
        xs, ys = ([at for at, own in enumerate(words) if any(map(word.fullmatch, own))] for word in (x_word, y_word))
        pairs = [Columns(x, y) for x, y in product(xs, ys) if x not in ys and y not in xs]
        found += sorted(pairs, key=lambda pair: len(words[pair.x]) + len(words[pair.y]))
    return found


def position_columns(names: Sequence[str], rows: Sequence[Sequence[str]]) -> Columns | None:
    """The likeliest columns that locate one of `rows`."""
    return next((own for own in named_columns(names) if any(map(own.locates, rows))), None)


def number(text: str, is_planar: bool = False) -> float:
    """A coordinate, also as 27°30'15"E, or NaN. “27,001” has decimals in degrees, and thousands in a plane."""
    if text.isascii() and "_" not in text and not is_planar:
        try:
            return float(text)
        except ValueError:
            pass
    found = readings(text)
    if found.by_mark and not found.is_percent:
        return sorted(found.by_mark.values(), key=abs)[-1 if is_planar else 0]
    angle = _ANGLE.fullmatch(" ".join(text.upper().replace("−", "-").split()))
    parts = [float((part or "0").replace(",", ".")) for part in angle.groups()[1:4]] if angle else []
    if not angle or max(parts[1:]) > 60:
        return math.nan
    sign = -1 if {angle[1], angle[5]} & set("-SW") else 1
    return sign * sum(part / 60**place for place, part in enumerate(parts))


class Unplaced(QgsProcessingException):
    """A table's coordinates cannot be used. That is no fault where its rows need no place."""


def shapes_of(
    layer: str,
    names: Sequence[str],
    columns: Columns,
    rows: dict[int, Sequence[str]],
    crs: QgsCoordinateReferenceSystem,
) -> tuple[list[bytes], QgsCoordinateReferenceSystem]:
    """`rows` are by the number that an error gives them. Without a valid `crs`, x and y must be degrees."""
    is_planar = crs.isValid() and not crs.isGeographic()
    shapes, words = [], {"layer": layer, "x": names[columns.x], "y": names[columns.y]}
    for place, row in rows.items():
        if columns.is_wkt:
            shapes.append(QgsGeometry.fromWkt(row[columns.x]).asWkb().data())
            wrong = [] if shapes[-1] or row[columns.x].upper().endswith("EMPTY") else [columns.x]
        else:
            x, y = (number(row[at], is_planar) for at in columns)
            wrong = [at for at, value in zip(columns, (x, y)) if not math.isfinite(value)]
            shapes.append(b"" if wrong else struct.pack("<BIdd", 1, 1, x, y))
            if not wrong and not is_planar and (abs(x) > 360 or abs(y) > 90):
                raise Unplaced(_no_degrees(x, y).format(**words, row=place, values=f"{x:.10g}, {y:.10g}"))
        for at in (at for at in wrong if row[at].casefold() not in _UNKNOWN):
            text = tr(
                "Layer “{layer}”, field “{field}”, row {row}: “{value}” is no coordinate. Correct it, or empty it to "
                "leave the row out."
            )
            raise Unplaced(text.format(layer=layer, field=names[at], row=place, value=row[at][:60]))
    return shapes, crs if crs.isValid() or columns.is_wkt else QgsCoordinateReferenceSystem(_DEGREES)


def _no_degrees(x: float, y: float) -> str:
    if abs(x) <= 90 and abs(y) <= 180:
        return tr(
            "Layer “{layer}”, row {row}: {values} in “{x}” and “{y}” are no longitude and latitude. They seem to be "
            "swapped."
        )
    return tr(
        "Layer “{layer}”, row {row}: {values} in “{x}” and “{y}” are not degrees, so they need a CRS. Give it in "
        "“Create points layer from table” (native:createpointslayerfromtable) or “Add Delimited Text Layer”, or in a "
        ".prj file of the same name."
    )
