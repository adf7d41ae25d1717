"""What a way's tags mean for a car or a walker, after the OpenStreetMap wiki's keys access, oneway and maxspeed.

A tag has a list of values, since OSMnx merges several ways into one edge. The strictest then decides.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from ..reading.number_text import readings, without_speed_unit

CAR, FOOT = range(2)
Tags = dict[str, list[str]]

_MAIN_ROADS = {"motorway": 50, "trunk": 40, "primary": 40, "secondary": 30, "tertiary": 30}
CAR_SPEEDS: dict[str, float] = {
    **_MAIN_ROADS,
    **{f"{name}_link": speed - 5 for name, speed in _MAIN_ROADS.items()},
    **dict.fromkeys(("residential", "unclassified", "road"), 20),
    **dict.fromkeys(("service", "track"), 15),
    **dict.fromkeys(("living_street", "ferry"), 10),
}
"""km/h. Down to `unclassified` they are the World Bank's, from GOSTnets; the slower ones are our assumption."""

_MOTORWAYS = ("motorway", "motorway_link")
_PATHS = ("footway", "path", "pedestrian", "cycleway", "bridleway", "steps", "corridor", "platform", "elevator")
FOOT_SPEEDS: dict[str, float] = {**dict.fromkeys((*CAR_SPEEDS, *_PATHS), 4), "steps": 2, "ferry": 10}
OTHER_CLASSES = ("busway", "construction", "raceway", "rest_area", "services")
"""Used only if they are given a speed."""
_CAR_ON_A_PATH = 10

# From the most specific key to the least.
_ACCESS_KEYS = {CAR: ("motorcar", "motor_vehicle", "vehicle", "access"), FOOT: ("foot", "access")}
_ONEWAY_KEYS = {CAR: ("oneway:motorcar", "oneway:motor_vehicle", "oneway"), FOOT: ("oneway:foot",)}
_SPEED_KEYS = ("maxspeed", "maxspeed:forward", "maxspeed:backward")
KEYS = {
    *("highway", "fclass", "route", "junction", "bridge", "tunnel", "motorroad", "area", "smoothness", *_SPEED_KEYS),
    *(key for keys in (*_ACCESS_KEYS.values(), *_ONEWAY_KEYS.values()) for key in keys),
}

_ADMITS = {"yes", "designated", "permissive", "destination", "delivery", "customers", "official", "discouraged"}
_BARS = {"no", "private", "permit", "restricted", "military", "agricultural", "forestry", "use_sidepath"}
_BARS |= {"emergency", "psv", "bus"}
_FALSE = {"no", "false", "f", "0"}
_DIRECTIONS = {
    **dict.fromkeys(("yes", "true", "t", "1"), "forward"),
    **dict.fromkeys(("-1", "reverse"), "backward"),
    **dict.fromkeys((*_FALSE, "b", "reversible", "alternating"), "both"),
}
_GEOFABRIK_DIRECTIONS = {**_DIRECTIONS, "f": "forward", "t": "backward"}
_NAMED_LIMITS = {"walk": 6, "living_street": 10, "urban": 50}
_NO_LIMIT = re.compile(r"none|signals|variable|implicit|unknown|no|0|[a-z]{2}(-\w+)?:[\w:]+")


class Road(NamedTuple):
    """`has_limit` says that the speed is from `maxspeed`. `unread` lists tags whose value meant nothing to us."""

    speed: float
    direction: str
    elevated: bool
    no_stop: bool
    has_limit: bool
    unread: tuple[str, ...]


def judge(tags: Tags, mode: int, speeds: dict[str, float], limit_share: float) -> Road | str:
    """The road, or the tag that makes it unusable; an empty text if it is no road at all."""
    classes = _classes(tags)
    if not classes:
        return ""
    key = next((key for key in _ACCESS_KEYS[mode] if (_ADMITS | _BARS) & set(tags.get(key, []))), "")
    for value in tags.get(key, []):
        if value in _BARS:
            return f"{key}={value}"
    # Only the mode's own tag opens a class that is closed to it, as foot=yes does a motorway.
    is_invited = key not in ("", "access")
    for name in classes:
        is_path = mode == CAR and name in _PATHS and name != "steps" and is_invited
        is_motorway = mode == FOOT and name in _MOTORWAYS and not is_invited
        if not speeds.get(name, _CAR_ON_A_PATH * is_path) or is_motorway:
            return f"highway={name}" if name != "ferry" else "route=ferry"
    if mode == FOOT and _is_set(tags, "motorroad") and not is_invited:
        return "motorroad=yes"
    if mode == CAR and (_is_set(tags, "area") or "impassable" in tags.get("smoothness", [])):
        return "area=yes" if _is_set(tags, "area") else "smoothness=impassable"

    unread: list[str] = []
    limit = _limit(tags, unread) if mode == CAR else None
    speed = limit * limit_share if limit else min(speeds.get(name, _CAR_ON_A_PATH) for name in classes)
    is_bridge, is_tunnel = _is_set(tags, "bridge"), _is_set(tags, "tunnel") and tags["tunnel"] != ["culvert"]
    is_fast = bool({*_MOTORWAYS, "ferry"} & set(classes)) or _is_set(tags, "motorroad")
    elevated = is_bridge and "low_water_crossing" not in tags["bridge"]
    direction = _direction(tags, mode, classes, unread)
    return Road(speed, direction, elevated, is_bridge or is_tunnel or is_fast, bool(limit), tuple(unread))


def _classes(tags: Tags) -> list[str]:
    if "highway" in tags:
        return tags["highway"]
    if "fclass" in tags:
        return [re.sub(r"_grade\d$", "", name).replace("unknown", "road") for name in tags["fclass"]]
    return ["ferry"] if "ferry" in tags.get("route", []) else []


def _is_set(tags: Tags, key: str) -> bool:
    return not _FALSE.issuperset(tags.get(key, []))


def _direction(tags: Tags, mode: int, classes: list[str], unread: list[str]) -> str:
    codes = _GEOFABRIK_DIRECTIONS if "fclass" in tags else _DIRECTIONS
    for key in _ONEWAY_KEYS[mode]:
        unread += [f"{key}={value}" for value in tags.get(key, []) if value not in codes]
        given = {codes[value] for value in tags.get(key, []) if value in codes}
        if given:
            return min(given - {"both"}, default="both")
    is_implied = "motorway" in classes or bool({"roundabout", "circular"} & set(tags.get("junction", [])))
    return "forward" if mode == CAR and is_implied else "both"


def _limit(tags: Tags, unread: list[str]) -> float | None:
    limits = []
    for key in _SPEED_KEYS[:1] if "maxspeed" in tags else _SPEED_KEYS:
        for value in tags.get(key, []):
            zone = re.fullmatch(r"[\w-]+:zone:?(\d+)", value)
            text, factor = without_speed_unit(zone[1] if zone else value)
            number = min(readings(text).by_mark.values(), default=_NAMED_LIMITS.get(value.rpartition(":")[2], 0))
            if 0 < number * factor <= 300:
                limits.append(number * factor)
            elif not _NO_LIMIT.fullmatch(value):
                unread.append(f"{key}={value}")
    return min(limits, default=None)
