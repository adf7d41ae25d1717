"""How a run speaks of its demand, its facilities and its result."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import amount, percent, tr, whole_demand
from ..layers.network.scene import Scene
from ..layers.network.settings import AS_WATER_COMES


@dataclass(frozen=True)
class Words:
    scene: Scene

    @property
    def unit(self) -> str:
        """The user's word for the demand, or empty."""
        return self.scene.request.settings.demand_name.strip()

    @property
    def people(self) -> str:
        return self.unit or tr("of the demand")

    @property
    def hazard(self) -> str:
        """The user's name of the disaster, or empty."""
        return self.scene.request.settings.hazard_name.strip()

    def count(self, demand: float) -> str:
        return whole_demand(demand, self.scene.total_demand)

    def share(self, demand: float) -> str:
        return f"{self.count(demand)} ({percent(demand / self.scene.total_demand)})"

    def named(self, demand: float) -> str:
        """Such as "120 people (3 %)"."""
        text = tr("{count} {unit} ({share})") if self.unit else tr("a demand of {count} ({share})")
        return text.format(count=self.count(demand), unit=self.unit, share=percent(demand / self.scene.total_demand))

    def road(self, link: int) -> str:
        row = self.scene.link_feature[link]
        if row < 0:
            return tr("a home's own way to the road")
        unnamed = tr("an unnamed road (feature {feature})").format(feature=self.scene.roads.ids[row])
        return self.scene.roads.name_of(row) or unnamed

    def result(self, new: int, value: float) -> str:
        scene, radius = self.scene, self.scene.problem.radius
        within = (
            "" if radius is None else " " + tr("within {radius}").format(radius=scene.request.travel.describe(radius))
        )
        if scene.question.is_for_shelters:
            return self._sheltered(new, value, within)
        if scene.problem.decays:
            within += " " + tr("(the farther, the less they count)")
        sentence = (
            tr("With {facilities}, an expected {value} out of {total} {unit} ({share}) are served{within}.")
            if self.unit
            else tr("With {facilities}, the expected demand served{within} is {value} out of {total} ({share}).")
        )
        return sentence.format(
            facilities=_facilities(new, len(scene.problem.existing)),
            within=within,
            unit=self.unit,
            value=self.count(value),
            total=self.count(scene.total_demand),
            share=percent(value / scene.total_demand),
        )

    @property
    def flood(self) -> str:
        """The named one, within a sentence."""
        years = self.scene.named_flood or 1
        return tr("the {years}-year flood").format(years=amount(years)) if years > 1 else tr("the flood")

    def _sheltered(self, new: int, value: float, within: str) -> str:
        scene = self.scene
        sentence = (
            tr(
                "In {flood}, {total} {unit} must leave home. With {facilities}, {value} find a shelter{within} as "
                "the water comes."
            )
            if scene.question.purpose == AS_WATER_COMES
            else tr(
                "In {flood}, {total} {unit} must leave home. With {facilities}, {value} find a shelter{within} on "
                "a warning."
            )
        )
        return sentence.format(
            flood=self.flood,
            total=self.count(scene.total_demand),
            unit=self.people,
            facilities=_facilities(new, len(scene.existing)),
            value=self.share(value),
            within=within,
        )


def flood_name(years: float) -> str:
    return tr("{years}-year flood").format(years=amount(years)) if years > 1 else tr("The flood")


def fewer_than_asked(opened: int, k: int, reason: str) -> str:
    if not opened:
        return tr("No new facility was opened: {reason}").format(reason=reason)
    return tr("Only {opened} of the {k} facilities were opened: {reason}").format(opened=opened, k=k, reason=reason)


def _facilities(new: int, existing: int) -> str:
    phrases = {
        "new": tr("1 new facility") if new == 1 else tr("{count} new facilities").format(count=amount(new)),
        "existing": tr("1 existing facility")
        if existing == 1
        else tr("{count} existing facilities").format(count=amount(existing)),
    }
    return (
        tr("{new} and {existing}").format(**phrases) if new and existing else phrases["existing" if existing else "new"]
    )
