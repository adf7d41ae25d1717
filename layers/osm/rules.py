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
_NO_ROADS = ("proposed", "planned", "abandoned", "disused", "razed", "no", "bus_guideway", "escape", "via_ferrata")
_OTHER_LINES = ("rail", "railway", "light_rail", "subway", "tram", "river", "stream", "canal", "drain")
KNOWN_CLASSES = {*FOOT_SPEEDS, *OTHER_CLASSES, *_NO_ROADS, *_OTHER_LINES}
DEFAULT_CLASS = "road"
CLASS_KEY = "class"
"""Stands for the class field of a layer that is no plain download. A class that we do not know is a road there."""
_CAR_ON_A_PATH = 10

# From the most specific key to the least.
_ACCESS_KEYS = {CAR: ("motorcar", "motor_vehicle", "vehicle", "access"), FOOT: ("foot", "access")}
_ONEWAY_KEYS = {CAR: ("oneway:motorcar", "oneway:motor_vehicle", "oneway"), FOOT: ("oneway:foot",)}
_SPEED_KEYS = ("maxspeed", "maxspeed:forward", "maxspeed:backward")
KEYS = {
    *("highway", "fclass", "route", "junction", "bridge", "tunnel", "motorroad", "area", "smoothness", *_SPEED_KEYS),
    *("ferry", "duration", "bicycle", "barrier", "bollard"),
    *(key for keys in (*_ACCESS_KEYS.values(), *_ONEWAY_KEYS.values()) for key in keys),
}

_ADMITS = {"yes", "designated", "permissive", "destination", "delivery", "customers", "official", "discouraged"}
_BARS = {"no", "private", "permit", "restricted", "military", "agricultural", "forestry", "use_sidepath"}
_BARS |= {"emergency", "psv", "bus"}
_FALSE = {"no", "false", "f", "n", "0", "0.0"}
_TRUE = {"yes", "true", "t", "y", "1", "1.0"}
# Only a known word makes a road flood-proof: exports have many ways to write "nothing".
_BRIDGES = _TRUE | {"bridge", "viaduct", "aqueduct", "boardwalk", "cantilever", "covered", "movable", "trestle"}
_BRIDGES |= {"suspension", "swing", "bascule", "lift", "drawbridge", "arch", "beam", "truss", "simple_brunnel"}
_LOW_BRIDGES = {"low_water_crossing", "pontoon", "causeway"}
_TUNNELS = _TRUE | {"tunnel"}
_ROOFS = {"building_passage", "avalanche_protector", "covered", "passage", "flooded"}
_CAR_BARRIERS = {"bollard", "block", "jersey_barrier", "cycle_barrier", "motorcycle_barrier", "bus_trap", "planter"}
_CAR_BARRIERS |= {"kissing_gate", "stile", "horse_stile", "turnstile", "full-height_turnstile", "wicket_gate"}
_CAR_BARRIERS |= {"chain", "log", "debris", "sump_buster", "tank_trap"}
_WALLS = {"wall", "fence", "hedge", "retaining_wall", "ditch"}
_DIRECTIONS = {
    **dict.fromkeys((*_TRUE, "ft"), "forward"),
    **dict.fromkeys(("-1", "-1.0", "reverse", "tf"), "backward"),
    **dict.fromkeys((*_FALSE, "b", "reversible", "alternating"), "both"),
}
_GEOFABRIK_DIRECTIONS = {**_DIRECTIONS, "f": "forward", "t": "backward"}
_ZONE_LIMITS = {"walk": 6, "living_street": 10, "bicycle_road": 30, "urban": 50, "rural": 80, "trunk": 90}
_ZONE_LIMITS |= {"nsl_restricted": 48, "nsl_single": 96, "nsl_dual": 112, "motorway": 110, "none": 130}
_ZONE_LIMITS |= {"de:rural": 100, "at:rural": 100, "ru:urban": 60, "by:urban": 60}
_ZONE_LIMITS |= {f"{country}:rural": 90 for country in ("ro", "ru", "ua", "by", "it", "es", "pt", "pl", "cz", "tr")}
_ZONE_LIMITS |= {f"{country}:motorway": 130 for country in ("de", "at", "ro", "ua", "it", "fr", "cz")}
"""km/h. Where a country is not listed, a zone has a low value of those in use."""
_NO_LIMIT = {"signals", "variable", "implicit", "unknown", "no", "0", "0.0"}
_CLOCK = re.compile(r"(\d+):(\d\d?)(?::(\d\d))?")
_ISO_DURATION = re.compile(r"pt(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?")
TUNNEL, FERRY = "tunnel", "ferry"


class Road(NamedTuple):
    """`has_limit` says that the speed is from `maxspeed`, and `hours` is a ferry's crossing time.

    `is_fast` is for motorways and ferries, where nobody stops. `unread` lists tags whose value meant nothing to us,
    and `unknown` such classes.
    """

    speed: float
    direction: str
    elevated: bool
    passage: str | None
    no_stop: bool
    is_fast: bool
    has_limit: bool
    hours: float | None
    unread: tuple[str, ...]
    unknown: tuple[str, ...]


def judge(tags: Tags, mode: int, speeds: dict[str, float], limit_share: float) -> Road | str:
    """The road, or the tag that makes it unusable; an empty text if it is no road at all."""
    classes = classes_of(tags)
    if not classes:
        return ""
    unknown = [name for name in tags.get(CLASS_KEY, []) if name not in KNOWN_CLASSES and name not in speeds]
    classes = [DEFAULT_CLASS if name in unknown else name for name in classes]
    refusal = _refusal(tags, mode, classes, speeds)
    if refusal:
        return refusal
    unread: list[str] = []
    limit = _limit(tags, unread) if mode == CAR else None
    speed = limit * limit_share if limit else min(speeds.get(name, _CAR_ON_A_PATH) for name in classes)
    bridge = _known(tags, "bridge", _BRIDGES | _LOW_BRIDGES, unread)
    tunnel = _known(tags, "tunnel", _TUNNELS | _ROOFS, unread)
    passage = FERRY if FERRY in classes else TUNNEL if tunnel and tunnel <= _TUNNELS else None
    is_fast = bool({*_MOTORWAYS, FERRY} & set(classes)) or _is_set(tags, "motorroad")
    return Road(
        speed=speed,
        direction=_direction(tags, mode, classes, unread),
        elevated=bool(bridge) and bridge <= _BRIDGES,
        passage=passage,
        no_stop=bool(bridge or tunnel or is_fast),
        is_fast=is_fast,
        has_limit=bool(limit),
        hours=_hours(tags, unread) if passage == FERRY else None,
        unread=tuple(unread),
        unknown=tuple(unknown),
    )


def blocks(tags: Tags, mode: int) -> bool:
    """Whether a node stops the traveller. A gate is open unless its tags say otherwise."""
    barriers, key = set(tags.get("barrier", [])) - _FALSE, _access_key(tags, mode)
    is_barred = bool(_BARS & set(tags.get(key, [])))
    # A bollard with access=yes still stops a car.
    if barriers and (is_barred or key not in ("", "access")):
        return is_barred
    return bool(barriers & (_WALLS | _CAR_BARRIERS if mode == CAR else _WALLS)) and tags.get("bollard") != ["rising"]


def classes_of(tags: Tags) -> list[str]:
    return tags.get(CLASS_KEY) or tags.get("highway") or ([FERRY] if FERRY in tags.get("route", []) else [])


def _access_key(tags: Tags, mode: int) -> str:
    return next((key for key in _ACCESS_KEYS[mode] if (_ADMITS | _BARS) & set(tags.get(key, []))), "")


def _refusal(tags: Tags, mode: int, classes: list[str], speeds: dict[str, float]) -> str:
    key = _access_key(tags, mode)
    for value in tags.get(key, []):
        if value in _BARS:
            return f"{key}={value}"
    # Only the mode's own tag opens a class that is closed to it, as foot=yes does a motorway.
    is_invited = key not in ("", "access")
    for name in classes:
        is_path = mode == CAR and name in _PATHS and name != "steps" and is_invited
        is_motorway = mode == FOOT and name in _MOTORWAYS and not is_invited
        if not speeds.get(name, _CAR_ON_A_PATH * is_path) or is_motorway:
            return f"highway={name}" if name != FERRY else "route=ferry"
    if mode == FOOT:
        return "motorroad=yes" if _is_set(tags, "motorroad") and not is_invited else ""
    if FERRY in classes and not is_invited and not set(tags.get("ferry", [])) & set(CAR_SPEEDS):
        # A ferry lists whom it carries, so one that names only walkers or cyclists takes no car.
        for key, values in (("ferry", set(_PATHS)), ("foot", _ADMITS), ("bicycle", _ADMITS)):
            for value in values.intersection(tags.get(key, [])):
                return f"route=ferry + {key}={value}"
    if _is_set(tags, "area"):
        return "area=yes"
    return "smoothness=impassable" if "impassable" in tags.get("smoothness", []) else ""


def _is_set(tags: Tags, key: str) -> bool:
    return not _TRUE.isdisjoint(tags.get(key, []))


def _known(tags: Tags, key: str, words: set[str], unread: list[str]) -> set[str]:
    values = set(tags.get(key, [])) - _FALSE - {"culvert"}
    unread += [f"{key}={value}" for value in sorted(values - words)]
    return values & words


def _hours(tags: Tags, unread: list[str]) -> float | None:
    """`duration` is minutes, hh:mm, hh:mm:ss or as in ISO 8601."""
    found = []
    for value in tags.get("duration", []):
        clock = _CLOCK.fullmatch(value) or _ISO_DURATION.fullmatch(value)
        minutes = re.fullmatch(r"(\d+(?:\.\d+)?) *(min\w*)?", value)
        parts = clock.groups() if clock else (0, minutes[1]) if minutes else ()
        found.append(sum(float(part or 0) / 60**place for place, part in enumerate(parts)))
        if not found[-1]:
            unread.append(f"duration={value}")
    return max(found, default=0) or None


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
            named = _ZONE_LIMITS.get(value) or _ZONE_LIMITS.get(value.rpartition(":")[2], 0)
            number = min(readings(text).by_mark.values(), default=named)
            if 0 < number * factor <= 300:
                limits.append(number * factor)
            elif value not in _NO_LIMIT:
                unread.append(f"{key}={value}")
    return min(limits, default=None)
