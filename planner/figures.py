"""A plan with all that the dock says of it. It is made in the background, so that showing it costs nothing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..algorithms.asking import summary
from ..algorithms.asking.job import Answer
from ..core.support.arrays import Array
from ..i18n import amount, tr
from ..layers.log import Log
from ..layers.study.plans import SavedPlan, Spot
from ..layers.study.study import Study
from ..layers.writing.outcome import Outcome
from ..ui.gazetteer import Gazetteer
from ..ui.levels import Level, levels_of
from ..ui.words import Words, flood_name


class Facility(NamedTuple):
    label: str
    place: str
    served: str
    spot: Spot


class OtherPlace(NamedTuple):
    place: str
    loss: str
    spot: Spot


@dataclass(frozen=True)
class Shown:
    """`facilities` start with the existing ones. `projects` are rows, kept or not. `figures` go by label."""

    plan: SavedPlan
    answer: Answer
    sentences: list[str]
    warnings: list[str]
    facilities: list[Facility]
    projects: list[tuple[list[str], bool]]
    figures: dict[str, str]
    levels: list[Level]

    @property
    def outcome(self) -> Outcome:
        return self.answer.outcome

    @property
    def words(self) -> Words:
        return Words(self.outcome.scene)

    @property
    def existing(self) -> list[Facility]:
        return self.facilities[: self.outcome.existing_count]

    @property
    def new(self) -> list[Facility]:
        return self.facilities[self.outcome.existing_count :]

    def versus(self, best: SavedPlan) -> str:
        more, count = self.plan.value - best.value, len(best.sites)
        size = self.words.count(abs(more))
        text = (
            tr("As many as the best plan")
            if size == "0" or best.is_worth(self.plan.value)
            else tr("{count} more than the best plan")
            if more > 0
            else tr("{count} fewer than the best plan")
        ).format(count=size)
        if more > 0 and size != "0" and count == len(self.plan.sites):
            text = tr("{count} more than the best plan that the search found").format(count=size)
        if self.outcome.scene.is_average:
            text = tr("{difference}, on average").format(difference=text)
        if count != len(self.plan.sites):
            text += " " + tr("(its new sites: {count})").format(count=amount(count))
        return text


def shown(study: Study, plan: SavedPlan, answer: Answer, log: Log) -> Shown:
    outcome, words = answer.outcome, Words(answer.outcome.scene)
    xy = outcome.scene.facility_xy(outcome.sites).tolist()
    names, loads = Gazetteer(outcome.scene, study.landmarks), outcome.assigned_demand.tolist()
    places = [names.site(outcome, row) if row >= outcome.existing_count else "" for row in range(len(xy))]
    facilities = [
        Facility(words.site(row), place, words.count(loads[row]), Spot(*xy[row])) for row, place in enumerate(places)
    ]
    projects = [
        (
            [
                str(number),
                names.project(own),
                amount(round(own.metres)),
                amount(round(own.cost)),
                words.count(own.gain),
            ],
            set(own.rows) <= set(plan.choices.keep_roads),
        )
        for number, own in enumerate(answer.works.projects if answer.works else [], 1)
    ]
    said = summary.sentences(answer), log.warnings
    return Shown(plan, answer, *said, facilities, projects, _figures(answer), levels_of(outcome))


def other_places(study: Study, outcome: Outcome, spots: tuple[Spot, ...]) -> list[OtherPlace]:
    """Of its alternatives, which lie at the `spots`."""
    names, words = Gazetteer(outcome.scene, study.landmarks), Words(outcome.scene)
    return [
        OtherPlace(
            names.alternative(outcome, own.facility, own.site),
            ("−" if own.loss >= 0 else "+") + words.count(abs(own.loss)),
            spot,
        )
        for own, spot in zip(outcome.alternatives, spots)
    ]


def served_by_home(outcome: Outcome) -> Array:
    """The expected demand served at each of the ground's homes, whichever of them the question counts."""
    scene = outcome.scene
    return np.bincount(scene.home_rows, outcome.expected_demand, len(scene.ground.homes))


def _figures(answer: Answer) -> dict[str, str]:
    outcome, words, values = answer.outcome, Words(answer.outcome.scene), summary.values(answer)
    scene = outcome.scene
    found = {tr("New sites"): amount(values["FACILITY_COUNT"]), tr("Out of"): words.count(values["TOTAL_DEMAND"])}
    found[tr("Served on average") if scene.is_average else tr("Served")] = words.count(values["EXPECTED_DEMAND"])
    if not scene.question.is_for_shelters:
        found[tr("On an ordinary day")] = words.count(values["INTACT_DEMAND"])
    if scene.floods and scene.named_flood:
        found[flood_name(scene.named_flood)] = words.count(values["DESIGN_DEMAND"])
    if values["TOTAL_COST"] is not None:
        found[tr("Total cost")] = amount(values["TOTAL_COST"])
    return found
