"""What the town should know of a plan's sites before it builds them."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import components
from ...i18n import percent, tr
from ...layers.log import Log
from ...layers.network import remarks
from ...layers.writing.outcome import Outcome
from ...ui.words import Words

_ISLAND_SHARE = 0.9  # of those that a facility serves
_ISLAND_METRES = 1000  # of dry road around a shelter


def warn(outcome: Outcome, log: Log) -> None:
    scene = outcome.scene
    if scene.ground.periods:
        _warn_of_unmapped(outcome, log)
    if scene.question.is_for_shelters:
        _warn_of_shelters(outcome, log)
    else:
        remarks.warn_of_unsafe_facilities(scene, outcome.sites, log)
        _warn_of_islands(outcome, log)


def _warn_of_unmapped(outcome: Outcome, log: Log) -> None:
    ground, words = outcome.scene.ground, Words(outcome.scene)
    outside, is_unmapped = (
        ground.demand[~ground.homes.is_mapped].sum(),
        ~outcome.scene.facilities(outcome.sites, "is_mapped"),
    )
    if is_unmapped.any():
        text = tr("No flood map reaches these facilities, so nobody knows whether they stay dry: {facilities}.")
        log.warn(text.format(facilities=Words(outcome.scene).sites(np.flatnonzero(is_unmapped).tolist())))
    if outside:
        text = tr(
            "{count} {unit} ({share}) live where no flood map reaches. They and their roads count as dry, and "
            "may not be."
        )
        log.warn(
            text.format(count=words.count(outside), unit=words.people, share=percent(outside / ground.demand.sum()))
        )


def _warn_of_shelters(outcome: Outcome, log: Log) -> None:
    scene, network = outcome.scene, outcome.scene.road_network
    is_lost = outcome.site_survival == 0
    if is_lost.any():
        text = tr("These kept sites are flooded or outside the flood maps, so they shelter nobody: {facilities}.")
        log.warn(text.format(facilities=Words(outcome.scene).sites(np.flatnonzero(is_lost).tolist())))
    is_dry = ~(scene.ground.closes_at[scene.topology.link_row] <= scene.named_flood)
    part = components(network.node_count, network.tail[is_dry], network.head[is_dry])
    metres = np.bincount(part[network.tail[is_dry]], scene.topology.link_length[is_dry], network.node_count)
    own = metres[part[scene.facilities(outcome.sites, "node")]]
    is_island = (own < min(_ISLAND_METRES, metres.max() / 2)) & ~is_lost
    if is_island.any():
        text = tr(
            "These shelters stay dry, but the flood closes the roads around them, so they need supplies of their "
            "own: {facilities}."
        )
        log.warn(text.format(facilities=Words(outcome.scene).sites(np.flatnonzero(is_island).tolist())))


def _warn_of_islands(outcome: Outcome, log: Log) -> None:
    """A dry dyke in a flooded polder is a good site on average, and little use on the day."""
    scene, words = outcome.scene, Words(outcome.scene)
    if not scene.floods or outcome.coverage.chance_error is not None:
        return
    chance = outcome.coverage.routes.chance[0][scene.demand_node]
    text = tr(
        "Facility {number} is on an island in the worst flood: it stays dry, but of the {all} that it serves, "
        "{lost} are cut off."
    )
    own, lost = outcome.by_facility(scene.demand_amount), outcome.by_facility(scene.demand_amount * (chance < 1))
    is_island = (outcome.site_survival == 1) & (lost > _ISLAND_SHARE * own)
    for row in range(outcome.existing_count, len(is_island)):
        if is_island[row]:
            log.warn(text.format(number=words.site(row), lost=words.count(lost[row]), all=words.count(own[row])))
