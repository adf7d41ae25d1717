"""How a run speaks of its demand, its facilities and its result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..i18n import amount, listed, percent, site_label, tr, whole_demand
from ..layers.network.scene import Scene
from ..layers.network.settings import PEOPLE

_MOST_LABELS = 12


@dataclass(frozen=True)
class Words:
    scene: Scene

    @property
    def unit(self) -> str:
        """The user's word for the demand, or empty. Dialogs start on "people", which unweighted points are not."""
        settings = self.scene.request.settings
        name = settings.demand_name.strip()
        if not settings.demand_field and name.casefold() in ("", PEOPLE):
            return tr("points")
        return tr("people") if name == PEOPLE else name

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

    def out_of_all(self, demand: float) -> str:
        """Such as "120 of 4,000 people (3 %)"."""
        text = (
            tr("{count} of {total} {unit} ({share})")
            if self.unit
            else tr("a demand of {count} out of {total} ({share})")
        )
        total = self.scene.total_demand
        return text.format(
            count=self.count(demand), total=self.count(total), unit=self.unit, share=percent(demand / total)
        )

    def road(self, link: int) -> str:
        row = self.scene.link_feature[link]
        if row < 0:
            return tr("a home's own way to the road")
        unnamed = tr("an unnamed road (feature {feature})").format(feature=self.scene.roads.ids[row])
        return self.scene.roads.name_of(row) or unnamed

    def site(self, row: int) -> str:
        """The label of the facility at that row: a letter for a new one, and its number for an existing one."""
        return site_label(row, len(self.scene.existing))

    def sites(self, rows: Sequence[int]) -> str:
        """Their labels, the new ones first."""
        ordered = sorted(rows, key=lambda row: row < len(self.scene.existing))
        return listed(list(map(self.site, ordered)), _MOST_LABELS)

    def facilities(self, new: int) -> str:
        """With the existing ones, such as "3 new and 2 existing facilities"."""
        existing = len(self.scene.existing)
        if new > 1 and existing > 1:
            return tr("{new} new and {existing} existing facilities").format(new=amount(new), existing=amount(existing))
        phrases = {
            "new": tr("1 new facility") if new == 1 else tr("{count} new facilities").format(count=amount(new)),
            "existing": tr("1 existing facility")
            if existing == 1
            else tr("{count} existing facilities").format(count=amount(existing)),
        }
        both = tr("{new} and {existing}").format(**phrases)
        return both if new and existing else phrases["existing" if existing else "new"]

    @property
    def within(self) -> str:
        """The travel and its limit, such as "within 15 minutes on foot"."""
        radius, travel, mode = self.scene.problem.radius, self.scene.request.travel, self.scene.request.settings.mode
        if radius is None:
            return tr("at any distance by road")
        if travel.cost_field:
            text = tr("within {radius}").format(radius=travel.describe(radius))
        elif travel.by_time:
            by_mode = {0: tr("within {radius} min by car"), 1: tr("within {radius} min on foot")}
            text = by_mode.get(-1 if mode is None else mode, tr("within {radius} min of travel")).format(
                radius=amount(radius)
            )
        else:
            text = tr("within {radius} m by road").format(radius=amount(radius))
        return text + (" " + tr("(the farther, the less they count)")) * self.scene.problem.decays

    @property
    def disaster(self) -> str:
        """One that is no named flood, within a sentence."""
        if len(self.scene.problem.scenarios) > 1:
            return tr("the disasters")
        return tr("the disaster “{name}”").format(name=self.hazard) if self.hazard else tr("the disaster")

    @property
    def flood(self) -> str:
        """The named one, within a sentence."""
        years = self.scene.named_flood or 1
        return tr("the {years}-year flood").format(years=amount(years)) if years > 1 else tr("the flood")


def flood_name(years: float) -> str:
    return tr("{years}-year flood").format(years=amount(years)) if years > 1 else tr("The flood")
