"""What the town should know of a plan before it builds it, in plain words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.support.arrays import Array, components
from ...i18n import percent, tr
from ...layers.writing.outcome import Outcome
from ...ui.words import Words
from .job import Answer

MOST = 3
_LEAST_WEIGHT = 0.02
_ISLAND_SHARE = 0.9  # of those that a facility serves
_ISLAND_METRES = 1000  # of dry road around a shelter
_STADIUM = 20_000  # people, more than which hardly any building holds
_MANY_POINTS, _LARGE_SHARE = 20, 0.1


class Caution(NamedTuple):
    """Its `weight` is about the share of the answer that is in doubt."""

    weight: float
    text: str


def of_plan(outcome: Outcome) -> Iterator[Caution]:
    """Those that no step of reading the layers can know."""
    scene, words = outcome.scene, Words(outcome.scene)
    if scene.ground.periods:
        yield from _of_unmapped(outcome, words)
    yield from (_of_shelters if scene.question.is_for_shelters else _of_services)(outcome, words)
    if outcome.earlier:
        yield from _of_one_large_point(outcome, words)


def weightiest(answer: Answer) -> list[str]:
    """Those that could change the decision."""
    found = sorted([*of_plan(answer.outcome), *_of_data_and_search(answer)], key=lambda own: -own.weight)
    return [own.text for own in found[:MOST] if own.weight >= _LEAST_WEIGHT]


def _of_data_and_search(answer: Answer) -> Iterator[Caution]:
    """The log tells of these as it meets them, in an analyst's words."""
    outcome, scene, words = answer.outcome, answer.outcome.scene, Words(answer.outcome.scene)
    if not scene.request.settings.demand_field:
        yield Caution(0.5, tr("The figures count points and not people: each counts 1, however many live there."))
    if not scene.can_fail and not scene.question.is_for_shelters:
        yield Caution(0.6, tr("No road fails in this study, so the plan says nothing about a disaster."))
    network, is_lost = scene.road_network, outcome.why_not == "no road"
    largest = np.bincount(network.component[network.tail], scene.topology.link_length).argmax()
    apart = float(scene.demand_amount[is_lost & (np.append(network.component, -1)[scene.demand.node] != largest)].sum())
    text = tr("For {demand}, the data has no road to any facility. If roads are missing, the plan overlooks them.")
    yield Caution(apart / scene.total_demand, text.format(demand=words.named(apart)))
    more = (answer.proof.get("UPPER_BOUND") or 0.0) - outcome.coverage.value
    if more > 0 and answer.proof.get("LOWER_BOUND") is None:
        text = tr("The search ended early. A better plan may exist, which serves up to {count} more.")
        yield Caution(more / answer.proof["UPPER_BOUND"], text.format(count=words.count(more)))


def _about(outcome: Outcome, is_meant: Array, text: str, least: float = 0.0, doubt: float = 1.0) -> Iterator[Caution]:
    """Of some facilities. It weighs the `doubt` times their share of those served, and for new ones `least` more."""
    rows, loads = np.flatnonzero(is_meant), outcome.assigned_demand
    if len(rows):
        weight = doubt * loads[rows].sum() / (loads.sum() or 1.0) + least * (rows[-1] >= outcome.existing_count)
        yield Caution(float(weight), text.replace("{facilities}", Words(outcome.scene).sites(rows.tolist())))


def _of_unmapped(outcome: Outcome, words: Words) -> Iterator[Caution]:
    ground = outcome.scene.ground
    text = tr("No flood map reaches these facilities, so nobody knows whether they stay dry: {facilities}.")
    yield from _about(outcome, ~outcome.scene.facilities(outcome.sites, "is_mapped"), text, least=1.0)
    outside = ground.demand[~ground.homes.is_mapped].sum()
    if outside:
        text = tr(
            "{count} {unit} ({share}) live where no flood map reaches. They and their roads count as dry, and "
            "may not be."
        )
        share = float(outside / ground.demand.sum())
        yield Caution(share, text.format(count=words.count(outside), unit=words.people, share=percent(share)))


def _of_shelters(outcome: Outcome, words: Words) -> Iterator[Caution]:
    scene, network, is_lost = outcome.scene, outcome.scene.road_network, outcome.site_survival == 0
    text = tr("These kept sites are flooded or outside the flood maps, so they shelter nobody: {facilities}.")
    yield from _about(outcome, is_lost, text, least=1.0)
    is_dry = ~(scene.ground.closes_at[scene.topology.link_row] <= scene.named_flood)
    part = components(network.node_count, network.tail[is_dry], network.head[is_dry])
    metres = np.bincount(part[network.tail[is_dry]], scene.topology.link_length[is_dry], network.node_count)
    own = metres[part[scene.facilities(outcome.sites, "node")]]
    text = tr(
        "These shelters stay dry, but the flood closes the roads around them, so they need supplies of their "
        "own: {facilities}."
    )
    yield from _about(outcome, (own < min(_ISLAND_METRES, metres.max() / 2)) & ~is_lost, text, doubt=0.5)
    if outcome.capacity is None and scene.request.settings.demand_field:
        text = tr(
            "These shelters would each hold over {count} people, which hardly any building can: {facilities}. Ask "
            "again with the number that one holds."
        )
        yield from _about(outcome, outcome.assigned_demand > _STADIUM, text.replace("{count}", words.count(_STADIUM)))


def _of_services(outcome: Outcome, words: Words) -> Iterator[Caution]:
    """A dry dyke in a flooded polder is a good site on average, and little use on the day."""
    severity, loads = outcome.flood_severity, outcome.assigned_demand
    if severity is None:
        return
    is_new, is_out = np.arange(len(loads)) >= outcome.existing_count, outcome.site_survival <= severity
    text = tr("These new facilities are out of use in {flood}: {facilities}.")
    yield from _about(outcome, is_new & is_out, text.replace("{flood}", words.flood), least=1.0)
    on_the_day = outcome.served_in_flood
    if on_the_day is None:
        return
    text = tr("Facility {number} stays dry, but on an island: it serves {average} on average, and {left} in {flood}.")
    for row in np.flatnonzero(is_new & ~is_out & (on_the_day < (1 - _ISLAND_SHARE) * loads)).tolist():
        names = {"number": words.site(row), "average": words.count(loads[row]), "left": words.count(on_the_day[row])}
        yield Caution(0.5 + loads[row] / loads.sum(), text.format(flood=words.flood, **names))


def _of_one_large_point(outcome: Outcome, words: Words) -> Iterator[Caution]:
    """A city that is given as one point would get a safe road to its middle, and seem saved by it."""
    scene = outcome.scene
    gain = outcome.expected_demand - scene.demand_amount * outcome.before
    row, is_detailed = int(gain.argmax()), np.count_nonzero(scene.demand_amount) >= _MANY_POINTS
    if is_detailed and gain[row] > gain.sum() / 2 and scene.demand_amount[row] > _LARGE_SHARE * scene.total_demand:
        text = tr(
            "Layer “{layer}”: most of the gain is at {feature}, which alone holds {demand}. If it stands for a whole "
            "town, the works lead only to its middle. Give finer demand, such as from a population raster."
        )
        table, demand = scene.demand.table, words.named(scene.demand_amount[row])
        yield Caution(gain[row] / gain.sum(), text.format(layer=table.name, feature=table.title(row), demand=demand))
