"""Overture's rules as OpenStreetMap's tags. A rule may hold for a part of a line, which is then cut."""

from __future__ import annotations

import json
from typing import Any

from ..reading.table import Table

_RULES = ("road_flags", "access_restrictions", "speed_limits")
_FLAGS = {"is_bridge": ("bridge", "yes"), "is_tunnel": ("tunnel", "yes"), "is_under_construction": ("access", "no")}
_FLAGS["is_abandoned"] = ("access", "no")
_MODE_KEYS = {"car": "motorcar", "motor_vehicle": "motor_vehicle", "vehicle": "vehicle", "foot": "foot"}
Tag = tuple[str, str]
Stretch = tuple[float, float, tuple[Tag, ...]]


def is_overture(table: Table) -> bool:
    return {"subtype", "class"} <= set(table.fields.names())


def stretches(table: Table) -> list[list[Stretch]]:
    """For each row, from where to where along its line which tags hold. What is no road has none."""
    subtype = table.fields.indexOf("subtype")
    columns = [index for index in map(table.fields.indexOf, _RULES) if index >= 0]
    found = []
    for row in table.rows:
        rules = [rule for index in columns for rule in _listed(row[index])]
        spans = [(*(rule.get("between") or (0, 1)), tag) for rule in rules for tag in _tags(rule)]
        cuts = sorted({0.0, 1.0, *(float(end) for span in spans for end in span[:2] if 0 < end < 1)})
        own = [(a, b, tuple(tag for start, end, tag in spans if start <= a < end)) for a, b in zip(cuts, cuts[1:])]
        found.append([] if row[subtype] in ("rail", "water") else own)
    return found


def _listed(value: Any) -> list[dict[str, Any]]:
    try:
        value = json.loads(value) if isinstance(value, str) and value.strip() else value
    except ValueError:
        return []
    return [rule for rule in value if isinstance(rule, dict)] if isinstance(value, list) else []


def _tags(rule: dict[str, Any]) -> list[Tag]:
    when = {key: value for key, value in (rule.get("when") or {}).items() if value}
    tags = [_FLAGS[flag] for flag in rule.get("values") or [] if flag in _FLAGS]
    heading, modes = when.pop("heading", ""), when.pop("mode", [])
    if when.pop("recognized", None) == ["as_private"] and not heading:
        return [("access", "private")]
    if when.pop("using", None) and rule.get("access_type") == "allowed":
        return [("access", "destination")]
    if when:  # it holds only at times, or for vehicles of some size
        return tags
    keys = [_MODE_KEYS[mode] for mode in modes if mode in _MODE_KEYS] if modes else ["access"]
    limit, access = rule.get("max_speed") or {}, rule.get("access_type")
    if limit.get("value") and set(keys) - {"foot"}:
        tags.append(("maxspeed", f"{limit['value']} {limit.get('unit') or ''}"))
    if access == "denied" and heading and set(keys) - {"foot"}:
        tags.append(("oneway", "yes" if heading == "backward" else "-1"))
    elif access and not heading:
        tags += [(key, "no" if access == "denied" else "yes") for key in keys]
    return tags
