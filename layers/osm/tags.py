"""A way's tags, however its download stores them: in fields, in `other_tags`, as JSON or as OSMnx's lists."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import repeat
from operator import itemgetter
from typing import Any

from ..reading.table import Table, is_null
from ..reading.values import as_text
from .classes import class_field, class_name
from .rules import CLASS_KEY, KEYS, KNOWN_CLASSES, Tags

Pairs = tuple[tuple[str, str], ...]
NO_CLASS = "-"

_BAGS = ("other_tags", "all_tags", "tags")
_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"')
_EMPTY = {"", "nan", "null", "none", "<na>", "<null>", "na", "n/a", "#n/a", "nil", "undefined", "-"}
# Exports write ":" as "_", and a Shapefile keeps ten letters.
_SPELLINGS = {
    "motor_vehi": "motor_vehicle",
    "one_way": "oneway",
    "max_speed": "maxspeed",
    **{spelling: key for key in KEYS for spelling in (key, key.replace(":", "_"))},
}


def is_download(table: Table) -> bool:
    """Whether the key `highway` tells the roads from the other lines, as in OpenStreetMap itself."""
    names = [name.casefold() for name in table.fields.names()]
    if {"other_tags", "all_tags"} & set(names):
        return True
    if "highway" in names:
        # Some national layers keep a road's number under this name.
        texts = set(texts_of(table, names.index("highway")))
        values = {value for text in texts for value in _values("highway", text)}
        return not values or not KNOWN_CLASSES.isdisjoint(values - {"no"})
    keys = (key for pairs in tags_of(table) for key, value in pairs if value)
    return "tags" in names and not {"highway", "route"}.isdisjoint(keys)


def classified(table: Table, given: str) -> tuple[str, Iterator[Pairs]]:
    """The field of the classes, empty if there is none, and each row's tags."""
    if given.casefold() in ("", "highway") and is_download(table):
        return "highway", tags_of(table)
    index = table.source.field_index(given) if given else class_field(table)
    classes = repeat("") if index is None else texts_of(table, index)
    pairs = ((*own, (CLASS_KEY, name)) for own, name in zip(tags_of(table), classes))
    return "" if index is None else table.fields[index].name(), pairs


def tags_of(table: Table) -> Iterator[Pairs]:
    """For each row, the tags that matter as pairs of key and text. Most rows are alike, so these are hashable."""
    names = [name.casefold() for name in table.fields.names()]
    columns = [(_SPELLINGS[name], index) for index, name in enumerate(names) if name in _SPELLINGS]
    bags = [index for index, name in enumerate(names) if name in _BAGS]
    keys = [key for key, _ in columns]
    texts = zip(*(texts_of(table, index) for _, index in columns)) if columns else repeat(())
    for row, own in zip(table.rows, texts):
        pairs = [(key, as_text(value)) for index in bags for key, value in unpacked(row[index]) if key in KEYS]
        yield (*pairs, *zip(keys, own))


def texts_of(table: Table, index: int) -> list[str]:
    values = map(itemgetter(index), table.rows)
    return [value.strip() if type(value) is str else "" if is_null(value) else as_text(value) for value in values]


def parsed(pairs: Pairs) -> Tags:
    """A key without a value is left out, and a later one replaces an earlier."""
    tags = {key: values for key, values in ((key, _values(key, text)) for key, text in pairs) if values}
    if any(key == CLASS_KEY for key, _ in pairs):
        unnamed = "ferry" if "ferry" in tags.get("route", []) else NO_CLASS
        tags[CLASS_KEY] = [class_name(value) for value in tags.get(CLASS_KEY, [unnamed])]
    return tags


def _values(key: str, text: str) -> list[str]:
    parts = text[1:-1].split(",") if text.startswith("[") and text.endswith("]") else [text]
    values = (value.strip(" '\"") for part in parts for value in re.split("[;|]", part))
    # Python writes an empty value as None, while maxspeed=none is a road without a limit.
    return [
        value.casefold()
        for value in values
        if value.casefold() not in _EMPTY or (value == "none" and key.startswith("maxspeed"))
    ]


def unpacked(bag: Any) -> list[tuple[str, Any]]:
    if isinstance(bag, str) and bag.startswith("{"):
        try:
            bag = json.loads(bag)
        except ValueError:
            return []
    return list(bag.items()) if isinstance(bag, dict) else _PAIR.findall(bag) if isinstance(bag, str) else []


def is_merged(table: Table, row: int) -> bool:
    """Whether OSMnx made this edge of several ways. It then has every tag that one of them has."""
    values = (
        table.rows[row][index] for index in map(table.fields.lookupField, ("osmid", "bridge", "tunnel")) if index >= 0
    )
    return any(text.startswith("[") and "," in text for text in map(as_text, values))
