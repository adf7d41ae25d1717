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
from ..ui.words import Words, flood_name

ORDINARY = -1.0
"""The severity of a day on which even the roads that fail for certain stand."""
_SEVERITIES = [step / 20 for step in range(20)] + [1 - 1e-9]  # below 1, so a road of survival 1 always stands


class Facility(NamedTuple):
    label: str
    place: str
    served: str
    spot: Spot
    survival: float


class OtherPlace(NamedTuple):
    place: str
    loss: str
    spot: Spot


class Level(NamedTuple):
    """A stop of the slider. Without a `severity`, it is the average over all."""

    name: str
    severity: float | None
    years: float | None
    disaster: int = 0


@dataclass(frozen=True)
class Shown:
    """`facilities` start with the existing ones. `figures` go by their label."""

    plan: SavedPlan
    answer: Answer
    sentences: list[str]
    warnings: list[str]
    facilities: list[Facility]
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

    @property
    def opening(self) -> int:
        """The level that is shown first: the named flood, or else the last."""
        named = self.outcome.scene.named_flood
        return next(
            (stop for stop, own in enumerate(self.levels) if named and own.years == named), len(self.levels) - 1
        )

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
        if self.levels[-1].severity is None:
            text = tr("{difference}, on average").format(difference=text)
        if count != len(self.plan.sites):
            text += " " + tr("(its new sites: {count})").format(count=amount(count))
        return text


def shown(study: Study, plan: SavedPlan, answer: Answer, log: Log) -> Shown:
    outcome, words = answer.outcome, Words(answer.outcome.scene)
    xy, survival = outcome.scene.facility_xy(outcome.sites).tolist(), outcome.site_survival.tolist()
    names, loads = Gazetteer(outcome.scene, study.landmarks), outcome.assigned_demand.tolist()
    places = [names.site(outcome, row) if row >= outcome.existing_count else "" for row in range(len(xy))]
    facilities = [
        Facility(words.site(row), place, words.count(loads[row]), Spot(*xy[row]), survival[row])
        for row, place in enumerate(places)
    ]
    return Shown(plan, answer, summary.sentences(answer), log.warnings, facilities, _figures(answer), _levels(outcome))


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
    found[tr("Served")] = words.count(values["EXPECTED_DEMAND"])
    if not scene.question.is_for_shelters:
        found[tr("On an ordinary day")] = words.count(values["INTACT_DEMAND"])
    if scene.floods and scene.named_flood:
        found[flood_name(scene.named_flood)] = words.count(values["DESIGN_DEMAND"])
    if values["TOTAL_COST"] is not None:
        found[tr("Total cost")] = amount(values["TOTAL_COST"])
    return found


def _levels(outcome: Outcome) -> list[Level]:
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
