"""Who counts, what fails and where a site may stand, for services and for shelters."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import pendant_links
from ...core.fragility import survival_over
from ...core.support.arrays import Array
from ...i18n import amount, listed, tr
from ..log import Log
from .ground import Ground, Places
from .settings import AS_WATER_COMES, Question, Refusal


@dataclass(frozen=True)
class Services:
    """For everyone, during the disaster. Arrays of survival have NaN where a place has none of its own."""

    ground: Ground
    question: Question

    def homes(self) -> Array:
        return np.arange(len(self.ground.homes))

    def road_survival(self) -> Array:
        """Disasters by rows."""
        return self.ground.survival if self.question.design_period is None else self._lasts(self.ground.closes_at)[None]

    def home_survival(self, homes: Places) -> Array:
        return np.fmin(homes.own, self._lasts(homes.floods_at))

    def site_survival(self, sites: Places, junctions: int = 0) -> Array:
        """So many of the first are places on the roads, which last no longer than their road either."""
        if not self.ground.periods:
            return sites.own
        survival, own = self._lasts(sites.floods_at), slice(junctions)
        by_link = self.road_survival()[0, self.ground.topology.link_row]
        road = pendant_links.strongest_roads(self.ground.network, by_link)[sites.node[own]]
        survival[own] = np.where(survival[own] < road, survival[own], np.nan)
        return survival

    def existing(self, log: Log) -> Array:
        return np.arange(len(self.ground.existing))

    def candidates(self, log: Log) -> Array:
        ground = self.ground
        places, nodes = np.arange(ground.listed), ground.candidates.node[: ground.listed]
        if ground.has_candidate_layer:
            return places
        existing, is_walked = ground.existing, self.question.radius is not None
        is_plain = np.isnan(self.site_survival(existing)) & (
            ground.request.travel.access(existing.distance) * is_walked == 0
        )
        places = places[~np.isin(nodes, existing.node[is_plain])]
        if not ground.request.settings.safe_ground:
            return places
        # A bridge says nothing of the ground at its end.
        row = ground.topology.link_row
        safety = pendant_links.strongest_roads(ground.network, ground.survival[0, row], ground.may_stop[row])[nodes]
        safety = np.minimum(
            safety, survival_over(ground.request.settings.horizon, ground.candidates.floods_at[: ground.listed])
        )[places]
        if len(places) and safety.max() < 1:
            log.warn(tr("No junction is safe from the hazard, so new sites are sought among the safest."))
        return places[safety >= safety.max(initial=0)]

    def _lasts(self, floods_at: Array) -> Array:
        if self.question.design_period is None:
            return survival_over(self.ground.request.settings.horizon, floods_at)
        return 1.0 * ~(floods_at <= self.question.design_period)


class Shelters(Services):
    """For those whose homes the named flood reaches. They leave before the water is there, so nothing fails."""

    def homes(self) -> Array:
        ground = self.ground
        flooded = np.flatnonzero(ground.homes.floods_at <= self.question.named_flood(ground.periods))
        if not ground.demand[flooded].any():
            text = tr("nobody lives in {depth} m of water or more in that flood, so nobody needs a shelter.")
            raise Refusal("PURPOSE", text.format(depth=amount(ground.request.settings.threshold)))
        return flooded

    def road_survival(self) -> Array:
        return np.ones((1, len(self.ground.roads.ids)))

    def home_survival(self, homes: Places) -> Array:
        return np.full(len(homes), np.nan)

    def site_survival(self, sites: Places, junctions: int = 0) -> Array:
        """One that is no shelter, and is kept all the same, serves nobody."""
        return np.where(self.is_shelter(sites), np.nan, 0.0)

    def existing(self, log: Log) -> Array:
        sites, is_shelter = self.ground.existing, self.is_shelter(self.ground.existing)
        flooded = tr("Layer “{layer}”: left out, since a shelter must stay dry in every flood: {sites}.")
        unmapped = tr(
            "Layer “{layer}”: left out, since no flood map reaches them: {sites}. If that ground is known to be dry, "
            "switch on “Ground outside the maps is dry” (OUTSIDE_IS_DRY)."
        )
        is_dry = np.isnan(sites.floods_at)
        for text, is_out in ((flooded, ~is_dry), (unmapped, is_dry & ~is_shelter)):
            names = [sites.table.title(row) for row in np.flatnonzero(is_out).tolist()]
            if names:
                log.warn(text.format(layer=sites.table.name, sites=listed(names, len(names))))
        return np.flatnonzero(is_shelter)

    def candidates(self, log: Log) -> Array:
        places = np.flatnonzero(self.is_shelter(self.ground.candidates)[: self.ground.listed])
        if not len(places) and self.question.k != 0:
            problem = tr(
                "no site is dry on every flood map and inside one. Give other candidate sites or wider maps. Or switch "
                "on “Ground outside the maps is dry” (OUTSIDE_IS_DRY)."
            )
            raise Refusal("PURPOSE", problem)
        if self.ground.has_candidate_layer and len(places) < self.ground.listed:
            text = tr("Layer “{layer}”: sites left out for being flooded or outside the flood maps: {count}.")
            log.note(
                text.format(layer=self.ground.candidates.table.name, count=amount(self.ground.listed - len(places)))
            )
        return places

    def is_shelter(self, sites: Places) -> Array:
        return np.isnan(sites.floods_at) & (sites.is_mapped | self.ground.request.settings.outside_is_dry)


def purpose_of(ground: Ground, question: Question) -> Services:
    check_floods(question, ground.periods)
    return (Shelters if question.is_for_shelters else Services)(ground, question)


def check_floods(question: Question, periods: list[float]) -> None:
    name = "PURPOSE" if question.is_for_shelters else "DESIGN_PERIOD"
    if not periods and (question.is_for_shelters or question.design_period is not None):
        raise Refusal(name, tr("this needs flood maps, which “Plan from downloads” takes."))
    if question.purpose == AS_WATER_COMES and question.radius is None:
        raise Refusal("RADIUS", tr("shelters as the water comes need a longest journey."))
    if question.design_period not in (None, *periods):
        text = tr("there is no map for {years} years. Choose one of these: {periods}.")
        known = "; ".join(map(amount, periods))
        raise Refusal("DESIGN_PERIOD", text.format(years=amount(question.design_period or 0), periods=known))
