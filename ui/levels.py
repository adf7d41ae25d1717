"""The sizes of disaster in which a plan is shown, and how homes, roads and facilities fare in each."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.evaluation import journeys
from ..core.support.arrays import Array
from ..i18n import tr
from ..layers.writing.outcome import Outcome
from .palette import BLUE, GREEN, INK, ORANGE, RED, WATER, chance_bands, gain_bands
from .words import flood_name

ORDINARY = -1.0
"""The severity of a day on which even the roads that fail for certain stand."""
_SEVERITIES = [step / 20 for step in range(20)] + [1 - 1e-9]  # below 1, so a road of survival 1 always stands


class Level(NamedTuple):
    """Without a `severity`, it is the average over all."""

    name: str
    severity: float | None
    years: float | None
    disaster: int = 0


class State(NamedTuple):
    """`is_own` marks the scene's homes that are in it."""

    colour: str
    label: str
    is_own: Array


def levels_of(outcome: Outcome) -> list[Level]:
    """From mild to severe, and then the average if the plan is judged by that."""
    scene, named = outcome.scene, outcome.scene.named_flood
    if scene.question.is_for_shelters:
        lesser = [years for years in scene.ground.periods if years < (named or 0)]
        return [Level(flood_name(years), 0.0, years) for years in (*lesser, named or 1)]
    ordinary, average = Level(tr("An ordinary day"), ORDINARY, None), Level(tr("On average"), None, named)
    if outcome.coverage.chance_error is not None:  # sampled roads have no common severity
        return [ordinary, average]
    if scene.floods:
        floods = [Level(flood_name(own.years), own.survival, own.years) for own in scene.floods]
        return [ordinary, *floods] if floods[0].severity == 0 and len(floods) == 1 else [ordinary, *floods, average]
    if (
        (scene.link_survival == 1).all()
        and (outcome.site_survival == 1).all()
        and (scene.attached.home_survival == 1).all()
    ):
        return [ordinary]
    fields, found = scene.request.settings.disaster_fields, [ordinary]
    for disaster in range(len(scene.link_survival)):
        for severity in _SEVERITIES:
            name = tr("Severity {severity} %").format(severity=round(100 * severity))
            found.append(Level(f"{fields[disaster]}: {name}" if len(fields) > 1 else name, severity, None, disaster))
    return [*found, average]


def first_level(outcome: Outcome, levels: list[Level]) -> int:
    """The position of the named flood, or else of the last."""
    named = outcome.scene.named_flood
    return next((stop for stop, own in enumerate(levels) if named and own.years == named), len(levels) - 1)


def home_states(outcome: Outcome, level: Level) -> list[State]:
    """Those that anybody is in."""
    found = _by_chance(outcome) if level.severity is None else _in_disaster(outcome, level)
    return [State(*own) for own in found if outcome.scene.demand_amount[own[2]].any()]


def closed_roads(outcome: Outcome, level: Level) -> Array:
    """Marks rows of the roads, of which some may be strengthened."""
    scene = outcome.scene
    if scene.question.is_for_shelters:
        return scene.ground.closes_at <= level.years
    is_closed = np.zeros(len(scene.roads.ids), dtype=bool)
    if level.severity is not None:
        is_closed[scene.topology.link_row] = scene.link_survival[level.disaster] <= level.severity
    return is_closed


def out_of_use(outcome: Outcome, level: Level) -> Array:
    """Marks facilities."""
    is_known = level.severity is not None and len(outcome.scene.link_survival) == 1
    return outcome.site_survival <= (level.severity if is_known else 0)


def _by_chance(outcome: Outcome) -> list[tuple[str, str, Array]]:
    bands, chance = chance_bands(tr("Never reached")), outcome.coverage.chance[outcome.scene.demand_node]
    if outcome.earlier:
        band = np.searchsorted([own.top for own in gain_bands()], chance - outcome.before)
        return [(own.colour, own.label, band == index) for index, own in enumerate(gain_bands())][::-1]
    band, pattern = np.searchsorted([own.top for own in bands], chance), tr("{range} chance of being reached")
    labels = [pattern.format(range=own.label) if own.top else own.label for own in bands]
    return [(own.colour, labels[index], band == index) for index, own in enumerate(bands)][::-1]


def _in_disaster(outcome: Outcome, level: Level) -> list[tuple[str, str, Array]]:
    scene, is_near = outcome.scene, journeys.is_within(outcome.usual, outcome.scene.problem.radius)
    is_reached = outcome.coverage.by_scenario[level.disaster, scene.demand_node] > level.severity
    is_flooded = (scene.attached.home_survival <= level.severity) & bool(scene.ground.periods)
    was_reached = (outcome.earlier or outcome.coverage).by_scenario[level.disaster, scene.demand_node] > level.severity
    states = [
        (GREEN, tr("In reach by the works"), is_reached & ~was_reached),
        (BLUE, tr("In reach"), is_near if level.severity == ORDINARY else is_reached),
        (WATER, tr("Home in the water"), is_flooded),
        (RED, tr("Trapped") if scene.question.is_for_shelters else tr("Cut off"), is_near),
        (ORANGE, tr("Too far away"), np.isfinite(outcome.usual)),
        (INK, tr("No road to any facility"), np.ones(len(is_near), dtype=bool)),
    ]
    first = np.argmax([is_own for *_, is_own in states], axis=0)
    counts = scene.demand.floods_at <= level.years if scene.question.is_for_shelters else True
    return [(colour, label, (first == index) & counts) for index, (colour, label, _) in enumerate(states)]
