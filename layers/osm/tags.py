"""A way's tags, however its download stores them: in fields, in `other_tags`, as JSON or as OSMnx's lists."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingException

from ...i18n import listed, tr
from ..reading.table import Table
from ..reading.values import as_text
from .rules import KEYS, Tags

_BAGS = ("other_tags", "all_tags", "tags")
_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"')
_EMPTY = {"", "nan", "null", "<na>"}
# Exports write ":" as "_", and a Shapefile keeps ten letters.
_SPELLINGS = {
    "motor_vehi": "motor_vehicle",
    **{spelling: key for key in KEYS for spelling in (key, key.replace(":", "_"))},
}


def tags_of(table: Table) -> Iterator[tuple[tuple[str, str], ...]]:
    """For each row, the tags that matter as pairs of key and text. Most rows are alike, so these are hashable."""
    names = [name.casefold() for name in table.fields.names()]
    columns = [(_SPELLINGS[name], index) for index, name in enumerate(names) if name in _SPELLINGS]
    bags = [index for index, name in enumerate(names) if name in _BAGS]
    if not bags and not {"highway", "fclass"} & set(names):
        raise QgsProcessingException(
            tr(
                "Layer “{layer}” is no OpenStreetMap download: it has no field highway, fclass or other_tags, only "
                "{fields}. Other roads need no preparing."
            ).format(layer=table.name, fields=listed(table.fields.names()) or "-")
        )
    for row in table.rows:
        pairs = [pair for index in bags for pair in _unpacked(row[index]) if pair[0] in KEYS]
        yield tuple((key, as_text(value)) for key, value in (*pairs, *((key, row[index]) for key, index in columns)))


def parsed(pairs: tuple[tuple[str, str], ...]) -> Tags:
    """A key without a value is left out, and a later one replaces an earlier."""
    found = ((key, _values(text.casefold())) for key, text in pairs)
    return {key: values for key, values in found if values}


def _values(text: str) -> list[str]:
    parts = text[1:-1].split(",") if text.startswith("[") and text.endswith("]") else [text]
    values = (value.strip(" '\"") for part in parts for value in re.split("[;|]", part))
    return [value for value in values if value not in _EMPTY]


def _unpacked(bag: Any) -> list[tuple[str, Any]]:
    if isinstance(bag, str) and bag.startswith("{"):
        try:
            bag = json.loads(bag)
        except ValueError:
            return []
    return list(bag.items()) if isinstance(bag, dict) else _PAIR.findall(bag) if isinstance(bag, str) else []
