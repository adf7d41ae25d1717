"""The run of “Prepare OpenStreetMap roads”."""

from __future__ import annotations

import math
import re
from collections import Counter
from functools import cache

from qgis.core import QgsProcessingException

from ...core.support.monitor import Monitor
from ...i18n import amount, counted, tr
from ...layers.osm import rules
from ...layers.osm.files import read_ways
from ...layers.osm.rules import Road
from ...layers.osm.tags import parsed, tags_of
from ...layers.reading.lines import usable_lines
from ...layers.writing.columns import Column
from ...layers.writing.from_inputs import Extended
from ..framework.call import Call


def prepared_roads(call: Call, monitor: Monitor) -> Extended:
    mode, limit_share = call.choice("MODE"), call.positive("LIMIT_SHARE") / 100
    speeds = _speeds(call, rules.CAR_SPEEDS if mode == rules.CAR else rules.FOOT_SPEEDS)
    table = read_ways(call.source("INPUT"), call.context, monitor.part(0, 0.7))
    table, _ = usable_lines(table, call.log, monitor.part(0.7, 0.8))
    judge, verdicts = cache(lambda pairs: rules.judge(parsed(pairs), mode, speeds, limit_share)), []
    for row, pairs in enumerate(tags_of(table)):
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
    columns = [
        Column("speed", float, tr("Speed (km/h)"), [float(road.speed) for road in kept]),
        Column("direction", str, tr("Direction of travel"), [road.direction for road in kept]),
        Column("elevated", int, tr("Bridge"), [int(road.elevated) for road in kept]),
        Column("no_stop", int, tr("Motorway, bridge, tunnel or ferry"), [int(road.no_stop) for road in kept]),
    ]
    return Extended(table.take(list(roads)), columns)


def _speeds(call: Call, usual: dict[str, float]) -> dict[str, float]:
    speeds = dict(usual)
    for entry in filter(str.strip, re.split("[,;\n]", call.text("SPEEDS"))):
        name, _, number = (part.strip() for part in entry.casefold().partition("="))
        try:
            speeds[name] = float(number)
        except ValueError:
            speeds[name] = math.nan
        if not 0 <= speeds[name] < math.inf or name not in {*rules.FOOT_SPEEDS, *rules.OTHER_CLASSES}:
            problem = tr("“{text}” does not fit. Write pairs such as track=10, primary=60. The classes are: {classes}.")
            classes = ", ".join([*rules.FOOT_SPEEDS, *rules.OTHER_CLASSES])
            raise call.error("SPEEDS", problem.format(text=entry.strip(), classes=classes))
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
