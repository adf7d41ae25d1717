"""The run of “Prepare OpenStreetMap roads”."""

from __future__ import annotations

import math
import re
from collections import Counter

from qgis.core import QgsProcessingException

from ...core.support.monitor import Monitor
from ...i18n import amount, counted, listed, percent, tr
from ...layers.osm import rules
from ...layers.osm.classes import class_name
from ...layers.osm.rules import Road
from ...layers.osm.tags import is_merged, parsed
from ...layers.osm.ways import Ways, cut_at, in_pieces, metres
from ...layers.reading.table import Table
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import Extended
from ..framework.call import Call

_LONGEST_MERGED = 150  # metres: a longer edge of several ways is mostly plain road, whatever one of them is
_MOST_BRIDGES, _FEW_BRIDGES = 1 / 4, 3
_FASTEST_FERRY = 100  # km/h


def prepared_roads(call: Call, monitor: Monitor) -> Extended:
    mode, limit_share = call.choice("MODE"), call.positive("LIMIT_SHARE") / 100
    ways = Ways.read(call.source("INPUT"), call.text("CLASS_FIELD"), call.log, monitor.part(0, 0.8))
    table, distinct = ways.table, {pairs: parsed(pairs) for pairs in set(ways.tags)}
    own = {name for tags in distinct.values() for name in tags.get(rules.CLASS_KEY, [])}
    speeds = _speeds(call, rules.CAR_SPEEDS if mode == rules.CAR else rules.FOOT_SPEEDS, own)
    judged = {pairs: rules.judge(tags, mode, speeds, limit_share) for pairs, tags in distinct.items()}
    verdicts = [judged[pairs] for pairs in ways.tags]
    roads = {row: verdict for row, verdict in enumerate(verdicts) if isinstance(verdict, Road)}
    dropped = Counter(verdict or tr("no road") for verdict in verdicts if isinstance(verdict, str))
    if not roads:
        text = tr("Layer “{layer}” has no way that can be used in this mode. Dropped: {reasons}.")
        raise QgsProcessingException(text.format(layer=table.name, reasons=counted(dropped)))
    table, kept = table.take(list(roads)), list(roads.values())
    _time_ferries(table, kept)
    _ground_merged_edges(call, table, kept)
    _describe(call, kept, dropped)
    _describe_classes(call, table.name, ways.class_field, kept, speeds[rules.DEFAULT_CLASS])
    _check_bridges(call, table, kept)
    barriers = ways.blocking(mode)
    if len(barriers):
        pieces, count = cut_at(table, barriers, monitor.part(0.9, 1))
        table, kept = in_pieces(table, pieces), [kept[row] for row, _ in pieces]
        if count:
            call.log.note(tr("Barriers that close a way, such as bollards: {count}.").format(count=amount(count)))
    columns = [
        Column("speed", float, tr("Speed (km/h)"), [float(road.speed) for road in kept]),
        Column("direction", str, tr("Direction of travel"), [road.direction for road in kept]),
        Column("elevated", int, tr("Bridge"), [int(road.elevated) for road in kept]),
        Column("no_stop", int, tr("Motorway, bridge, tunnel or ferry"), [int(road.no_stop) for road in kept]),
        Column("passage", str, tr("Tunnel or ferry"), [road.passage for road in kept]),
    ]
    return Extended(table, columns)


def _time_ferries(table: Table, roads: list[Road]) -> None:
    for row, road in enumerate(roads):
        speed = metres(table, row) / 1000 / road.hours if road.hours else 0
        if speed > _FASTEST_FERRY:
            roads[row] = road._replace(unread=(*road.unread, f"duration={amount(60 * (road.hours or 0))} min"))
        elif speed:
            roads[row] = road._replace(speed=speed, has_limit=False)


def _ground_merged_edges(call: Call, table: Table, roads: list[Road]) -> None:
    """Nothing says which part of such an edge is the bridge, so none of it is safe from the water."""
    raised = [row for row, road in enumerate(roads) if road.elevated or road.passage == rules.TUNNEL]
    lengths = {row: metres(table, row) for row in raised if is_merged(table, row)}
    lengths = {row: length for row, length in lengths.items() if length > _LONGEST_MERGED}
    for row in lengths:
        roads[row] = roads[row]._replace(elevated=False, passage=None, no_stop=roads[row].is_fast)
    if lengths:
        text = tr(
            "Layer “{layer}”: merged edges that are a bridge or a tunnel perhaps only in part, and so flood like any "
            "road: {count}, with {length} km. Export from OSMnx with simplify=False, or simplify with "
            "edge_attrs_differ=['bridge', 'tunnel']."
        )
        length = amount(sum(lengths.values()) / 1000)
        call.log.warn(text.format(layer=table.name, count=amount(len(lengths)), length=length))


def _check_bridges(call: Call, table: Table, roads: list[Road]) -> None:
    count = sum(road.elevated for road in roads)
    if count >= _FEW_BRIDGES and count > _MOST_BRIDGES * len(roads):
        text = tr(
            "Layer “{layer}”: {share} of the ways are bridges, which no flood closes. That is unusually many. Check "
            "that the field “bridge” is empty or “no” for all other roads."
        )
        call.log.warn(text.format(layer=table.name, share=percent(count / len(roads))))


def _speeds(call: Call, usual: dict[str, float], own: set[str]) -> dict[str, float]:
    speeds, classes = dict(usual), list(dict.fromkeys([*sorted(own), *rules.FOOT_SPEEDS, *rules.OTHER_CLASSES]))
    for entry in filter(str.strip, re.split("[,;\n]", call.text("SPEEDS"))):
        name, _, number = entry.rpartition("=")
        name = class_name(name)
        try:
            speeds[name] = float(number)
        except ValueError:
            speeds[name] = math.nan
        if not 0 <= speeds[name] < math.inf or name not in classes:
            problem = tr("“{text}” does not fit. Write pairs such as track=10, primary=60. The classes are: {classes}.")
            raise call.error("SPEEDS", problem.format(text=entry.strip(), classes=listed(classes, 60)))
    return speeds


def _describe(call: Call, roads: list[Road], dropped: Counter[str]) -> None:
    call.log.note(
        tr(
            "Ways kept: {count}, of which {one_way} are one-way, {bridges} bridges and {limits} have a speed limit."
        ).format(
            count=amount(len(roads)),
            one_way=amount(sum(road.direction != "both" for road in roads)),
            bridges=amount(sum(road.elevated for road in roads)),
            limits=amount(sum(road.has_limit for road in roads)),
        )
    )
    if dropped:
        text = tr("Ways dropped: {count}. By reason: {reasons}.")
        call.log.note(text.format(count=amount(sum(dropped.values())), reasons=counted(dropped, len(dropped))))
    unread = Counter(tag for road in roads for tag in road.unread)
    if unread:
        call.log.warn(
            tr("These tags could not be read, so the road's class decides: {tags}.").format(tags=counted(unread))
        )


def _describe_classes(call: Call, layer: str, field: str, roads: list[Road], speed: float) -> None:
    unknown = Counter(name for road in roads for name in road.unknown)
    names = {"layer": layer, "field": field, "speed": amount(speed), "classes": counted(unknown)}
    if not field:
        text = tr(
            "Layer “{layer}” has no field of road classes that could be found, so every line is a road at {speed} "
            "km/h. Choose one under “Road class field” (CLASS_FIELD), or give another speed in “Speeds by class” "
            "(SPEEDS), such as road=30."
        )
        call.log.warn(text.format(**names))
    elif field != "highway":
        call.log.note(tr("The road classes are read from the field “{field}”.").format(**names))
    if field and unknown:
        text = tr(
            "These classes of the field “{field}” are not OpenStreetMap's, so they are roads at {speed} km/h: "
            "{classes}. Give their speeds in “Speeds by class” (SPEEDS), where 0 drops a class, or choose another "
            "“Road class field” (CLASS_FIELD)."
        )
        call.log.warn(text.format(**names))
