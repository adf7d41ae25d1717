"""Which field of a road layer holds its classes, and what they are in OpenStreetMap's words."""

from __future__ import annotations

import re
from collections import Counter

from ..reading.table import Table
from ..reading.values import as_text
from .rules import KNOWN_CLASSES

_USUAL_NAME = re.compile(
    r"(road|rd|street|func|functional|f)?_?(class|type|category|classification)(_?(road|code))?|highway"
    r"|mtfcc|rttyp|gp_rtp|ntlclass|clase|classe|tipo|tipo_?via|categoria|klasse|kelas|fungsi|s[iı]n[iı]f|yol_?tipi"
)
_SYNONYMS = {"unknown": "road", "sidewalk": "footway", "crosswalk": "footway", "driveway": "service"}
_TELLING = KNOWN_CLASSES - {"road", "no"}
_SAMPLE = 5000


def class_name(text: str) -> str:
    """“Primary Road” is `primary`, and Geofabrik's `track_grade2` is `track`. Other classes only lose their case."""
    own = " ".join(text.casefold().split())
    name = re.sub(r"_(grade\d|roads?)$", "", re.sub(r"[ -]+", "_", own))
    name = _SYNONYMS.get(name, name)
    return name if name in KNOWN_CLASSES else own


def class_field(table: Table) -> int | None:
    """The field whose values are most often OpenStreetMap's classes, or else the first with a usual name."""
    names, rows = table.fields.names(), table.rows[:: len(table.rows) // _SAMPLE + 1]
    known, named = {}, []
    for index, name in enumerate(names):
        values = Counter(filter(None, (as_text(row[index]) for row in rows)))
        hits = sum(count for text, count in values.items() if class_name(text) in _TELLING)
        is_named = bool(values and _USUAL_NAME.fullmatch(name.casefold()))
        # A field such as `surface` or `name` may hold a few of the same words.
        if hits > (0 if is_named else len(rows) / 2):
            known[index] = hits
        if is_named:
            named.append(index)
    return max(known, key=known.__getitem__) if known else next(iter(named), None)
