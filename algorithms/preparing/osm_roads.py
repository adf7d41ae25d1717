"""The run of “Prepare OpenStreetMap roads”."""

from __future__ import annotations

import math
import re
from collections import Counter
from functools import cache

from qgis.core import QgsProcessingException

from ...core.support.monitor import Monitor
from ...i18n import amount, counted, listed, tr
from ...layers.osm import rules
from ...layers.osm.classes import class_name
from ...layers.osm.files import read_ways
from ...layers.osm.rules import Road
from ...layers.osm.tags import classified, parsed
from ...layers.reading.lines import usable_lines
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import Extended
from ..framework.call import Call


def prepared_roads(call: Call, monitor: Monitor) -> Extended:
    mode, limit_share = call.choice("MODE"), call.positive("LIMIT_SHARE") / 100
    table = read_ways(call.source("INPUT"), call.context, monitor.part(0, 0.7))
    table, _ = usable_lines(table, call.log, monitor.part(0.7, 0.8))
    field, tags = classified(table, call.text("CLASS_FIELD"))
    ways = list(tags)
    own = {name for pairs in set(ways) for name in parsed(pairs).get(rules.CLASS_KEY, [])}
    speeds = _speeds(call, rules.CAR_SPEEDS if mode == rules.CAR else rules.FOOT_SPEEDS, own)
    judge, verdicts = cache(lambda pairs: rules.judge(parsed(pairs), mode, speeds, limit_share)), []
    for row, pairs in enumerate(ways):
        if not row % 5000:
            monitor.part(0.8, 1).tick(row / len(table.ids))
        verdicts.append(judge(pairs))
    roads = {row: verdict for row, verdict in enumerate(verdicts) if isinstance(verdict, Road)}
    dropped = Counter(verdict or tr("no road") for verdict in verdicts if isinstance(verdict, str))
    if not roads:
        text = tr("Layer “{layer}” has no way that can be used in this mode. Dropped: {reasons}.")
        raise QgsProcessingException(text.format(layer=table.name, reasons=counted(dropped)))
    kept = list(roads.values())
    _describe(call, kept, dropped)
    _describe_classes(call, table.name, field, kept, speeds[rules.DEFAULT_CLASS])
    columns = [
        Column("speed", float, tr("Speed (km/h)"), [float(road.speed) for road in kept]),
        Column("direction", str, tr("Direction of travel"), [road.direction for road in kept]),
        Column("elevated", int, tr("Bridge"), [int(road.elevated) for road in kept]),
        Column("no_stop", int, tr("Motorway, bridge, tunnel or ferry"), [int(road.no_stop) for road in kept]),
        Column("passage", str, tr("Tunnel or ferry"), [road.passage for road in kept]),
    ]
    return Extended(table.take(list(roads)), columns)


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
