"""OpenStreetMap XML in the form that GDAL needs: nodes by rising id, then ways, and nothing deleted.

Overpass writes ways first, or with their coordinates inside them, or as JSON. JOSM keeps what its user has deleted.
GDAL would lose or keep such ways without a word.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from typing import Any
from xml.parsers import expat

import numpy as np

from ...core.support.monitor import Monitor
from ..reading import archives

_NODE_ID = re.compile(rb"<node\s(?:[^>]*?\s)??id=[\"'](-?\d+)")
_ODDITIES = [
    re.compile(odd) for odd in (rb"action=[\"']delete", rb"visible=[\"']false", rb"<remark", rb"<nd [^>]*lat=")
]
_KINDS = ("node", "way", "relation")
_STOP, _MEMBER = '<nd ref="{}"/>', '<member type="way" {}/>'
Element = dict[str, Any]


def is_regular(member: str, monitor: Monitor) -> bool:
    """A search for the oddities is many times faster than parsing."""
    last_id, has_ways, rest = 0, False, b""
    for chunk in archives.chunks(member):
        monitor.tick()
        text, mark, rest = (rest + chunk).rpartition(b"<")
        rest = mark + rest
        ids = np.array([last_id, *map(int, _NODE_ID.findall(text))], dtype=np.int64)
        first_way = 0 if has_ways else text.find(b"<way ")
        is_mixed = first_way >= 0 and text.rfind(b"<node ") >= first_way
        if is_mixed or (np.diff(ids) <= 0).any() or any(odd.search(text) for odd in _ODDITIES):
            return False
        last_id, has_ways = int(ids[-1]), first_way >= 0
    return True


def write_regular(member: str, target: Path, monitor: Monitor) -> None:
    """Raises OSError if the file is damaged or says that it is incomplete."""
    is_json = archives.head(member).lstrip().startswith(b"{")
    found: dict[str, dict[Any, Element]] = {kind: {} for kind in _KINDS}
    try:
        for element in _from_json(member) if is_json else _from_xml(member, monitor):
            own = found[element["type"]]
            key = str(element.get("id", -len(own) - 1))
            # Overpass repeats an element, once with its tags and once bare.
            filled = {name: value for name, value in element.items() if value not in ({}, [])}
            own[key] = {**filled, **own.get(key, {})}
        with target.open("w", encoding="utf-8", errors="replace") as file:
            file.writelines(_lines(found, monitor))
    except (expat.ExpatError, ValueError, KeyError, TypeError) as error:
        raise OSError(str(error)) from None


def _check(remark: str) -> None:
    if "error" in remark:
        raise OSError(remark.strip())


def _from_json(member: str) -> Iterator[Element]:
    answer = json.loads(b"".join(archives.chunks(member)))
    _check(answer.get("remark", ""))
    for element in answer["elements"]:
        places, refs = element.get("geometry") or [], element.get("nodes") or []
        places = places or [None] * len(refs)
        refs = refs or [None] * len(places)
        if element["type"] in _KINDS:
            yield {**element, "nodes": [{"ref": ref, **(place or {})} for ref, place in zip(refs, places)]}


def _from_xml(member: str, monitor: Monitor) -> Iterator[Element]:
    elements: list[Element] = []
    remark: list[str] = []
    element: Element = {"tags": {}, "nodes": [], "members": []}
    parser = expat.ParserCreate()

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal element
        if name == "nd":
            element["nodes"].append(attributes)
        elif name == "tag":
            element["tags"][attributes["k"]] = attributes.get("v", "")
        elif name == "member":
            element["members"].append(attributes)
        elif name == "remark":
            parser.CharacterDataHandler = remark.append
        elif name in (*_KINDS, "area", "changeset", "count"):
            element = {**attributes, "type": name, "tags": {}, "nodes": [], "members": []}
            if name in _KINDS and attributes.get("action") != "delete" and attributes.get("visible") != "false":
                elements.append(element)

    parser.StartElementHandler = start
    for chunk in archives.chunks(member):
        monitor.tick()
        parser.Parse(chunk)
        yield from elements[:-1]  # the last may go on in the next chunk
        del elements[:-1]
    parser.Parse(b"", True)
    _check("".join(remark))
    yield from elements


def _lines(found: dict[str, dict[Any, Element]], monitor: Monitor) -> Iterator[str]:
    nodes, ways = {key: node for key, node in found["node"].items() if "lat" in node}, found["way"]
    for stop in (stop for way in ways.values() for stop in way.get("nodes", [])):
        stop["ref"] = str(stop.get("ref") or (stop.get("lon"), stop.get("lat")))
        if "lat" in stop and stop["ref"] not in nodes:
            nodes[stop["ref"]] = {**found["node"].get(stop["ref"], {}), **stop}
    numbers = {key: number for number, key in enumerate(nodes, 1)}
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n'
    for number, node in enumerate(nodes.values(), 1):
        lon, lat = float(node["lon"]), float(node["lat"])
        yield f'<node id="{number}" lon="{lon:.7f}" lat="{lat:.7f}">{_tags(node)}</node>\n'
    for key, way in ways.items():
        monitor.tick()
        # A node that the file lacks keeps a number, so that GDAL counts a way that is lost.
        refs = [numbers.get(stop["ref"], len(numbers) + 1) for stop in way.get("nodes", [])] or [len(numbers) + 1]
        yield f'<way id="{int(key)}">{_joined(_STOP, refs)}{_tags(way)}</way>\n'
    for key, relation in found["relation"].items():
        members = [own for own in relation.get("members", []) if own["type"] == "way"]
        parts = (f'ref="{int(own["ref"])}" role="{escape(own.get("role", ""))}"' for own in members)
        yield f'<relation id="{int(key)}">{_joined(_MEMBER, parts)}{_tags(relation)}</relation>\n'
    yield "</osm>\n"


def _joined(pattern: str, parts: Iterable[object]) -> str:
    return "".join(map(pattern.format, parts))


def _tags(element: Element) -> str:
    return "".join(f'<tag k="{escape(key)}" v="{escape(value)}"/>' for key, value in element.get("tags", {}).items())
