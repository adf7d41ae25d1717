"""What the map shows of a plan at one level of the disaster, or of two plans."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.evaluation import journeys
from ..core.support.arrays import Array
from ..core.support.monitor import SILENT
from ..i18n import amount, tr
from ..layers.writing.outcome import Outcome
from ..ui.levels import ORDINARY, Level, closed_roads, home_states
from ..ui.palette import GREEN, MAGENTA, PALE
from .figures import Shown, served_by_home


class Entry(NamedTuple):
    """Of the legend. `homes` are the ground's, and `people` says how many live there, gain or lose."""

    colour: str
    label: str
    homes: Array
    people: str


class Picture(NamedTuple):
    """`is_closed` goes by row of the roads. `note` adds to the legend."""

    level: Level
    entries: list[Entry]
    is_closed: Array
    works: tuple[int, ...]
    note: str = ""


class Route(NamedTuple):
    """Lines in the roads' CRS: those that are `open` and those that are `closed`."""

    open: list[Array]
    closed: list[Array]
    text: str


def picture_of(shown: Shown, level: Level, other: Shown | None) -> Picture:
    outcome, scene, words = shown.outcome, shown.outcome.scene, shown.words
    is_closed, works = closed_roads(outcome, level), shown.plan.works or ()
    is_closed[list(works)] = False
    if other:
        return Picture(
            level._replace(name=tr("Against “{name}”").format(name=other.plan.name)),
            changes(shown, other),
            is_closed,
            works,
        )
    entries = [
        Entry(colour, label, scene.home_rows[is_own], words.count(scene.demand_amount[is_own].sum()))
        for colour, label, is_own in home_states(outcome, level)
    ]
    served = _served(outcome, level)
    note = "" if served is None else tr("Of those in reach, {count} are served.").format(count=words.count(served))
    return Picture(level, entries, is_closed, works, note)


def changes(shown: Shown, other: Shown) -> list[Entry]:
    """Those who gain, those who lose, and the rest."""
    more, demand = served_by_home(shown.outcome) - served_by_home(other.outcome), shown.outcome.scene.ground.demand
    gains, loses = more > 1e-9 * demand, more < -1e-9 * demand
    rest = np.union1d(shown.outcome.scene.home_rows, other.outcome.scene.home_rows)
    return [
        Entry(GREEN, tr("Gain"), np.flatnonzero(gains), shown.words.count(more[gains].sum())),
        Entry(MAGENTA, tr("Lose"), np.flatnonzero(loses), shown.words.count(-more[loses].sum() + 0.0)),
        Entry(PALE, tr("As before"), rest[~(gains | loses)[rest]], ""),
    ]


def _served(outcome: Outcome, level: Level) -> float | None:
    """Where capacity or decay makes that fewer than those in reach, and it is known for this level."""
    scene = outcome.scene
    if outcome.capacity is None and not scene.problem.decays:
        return None
    if scene.question.is_for_shelters or level.severity is None:
        return outcome.coverage.value if level.years == scene.named_flood else None
    if level.severity == ORDINARY:
        return outcome.intact_demand
    return float(outcome.coverage.steps[level.disaster].at(np.array([level.severity]))[0])


def route_of(shown: Shown, level: Level, home: int) -> Route:
    """`home` is one of the scene's. Without a way in this flood, it is the ordinary day's, with what closes it."""
    outcome, scene = shown.outcome, shown.outcome.scene
    problem, node = scene.in_reported_unit, int(scene.demand_node[home])
    survival, severity = problem.scenarios[level.disaster].survival, level.severity
    if severity is None:  # its most reliable route
        severity = max(float(np.nextafter(outcome.coverage.by_scenario[level.disaster, node], -1)), 0.0)
    stands = survival > severity
    way = journeys.way_to(problem, outcome.nodes, node, stands)
    usual = way or journeys.way_to(problem, outcome.nodes, node, np.ones(len(stands), dtype=bool))
    if usual is None:
        return Route([], [], tr("No road leads from this home to any facility."))
    is_road, is_near = scene.link_feature[usual.links] >= 0, usual.cost <= (problem.radius or np.inf) * (1 + 1e-9)
    travel = f"{amount(round(usual.cost, 1))} {scene.travel_unit}"
    names = {"site": shown.facilities[usual.facility].label, "travel": travel}
    closed = usual.links[is_road & ~stands[usual.links]]
    if way:
        text = tr("{travel} to facility {site}.") if is_near else tr("Too far: {travel} to facility {site}.")
    elif scene.attached.home_survival[home] <= severity:
        text = tr("This home is in the water. On an ordinary day it is {travel} to facility {site}.")
    elif not is_near:
        text = tr("Too far: even on an ordinary day it is {travel} to facility {site}.")
    elif len(closed):
        text, names["road"] = (
            tr("Cut off at {road}. On an ordinary day it is {travel} to facility {site}."),
            shown.words.road(closed[0]),
        )
    else:
        text = tr("Facility {site}, which is {travel} away, is out of use.")

    def lines(links: Array) -> list[Array]:
        marks = scene.topology.links[links % scene.link_count]
        start, end = scene.topology.marks[marks], scene.topology.marks[marks + 1]
        return list(scene.topology.shapes.stretches(start, end, SILENT))

    ends = (
        (scene.demand.xy[home], scene.demand.node[home]),
        (scene.facility_xy(outcome.sites)[usual.facility], scene.facilities(outcome.sites, "node")[usual.facility]),
    )
    walks = [np.array([xy, scene.topology.shapes.xy_at(scene.topology.node_station[[own]])[0]]) for xy, own in ends]
    return Route(walks + lines(usual.links[is_road & stands[usual.links]]), lines(closed), text.format(**names))
