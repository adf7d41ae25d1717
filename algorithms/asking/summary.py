"""An answer in sentences, and as the values that a tool declares."""

from __future__ import annotations

from typing import Any

from ...i18n import amount, percent, tr
from ...layers.network.settings import AS_WATER_COMES
from ...layers.reading.return_periods import horizon_of
from ...layers.writing.outcome import SHELTER_M2, Outcome
from ...layers.writing.works_layers import Works
from ...ui.words import Words
from . import figures, proofs
from .figures import Served
from .job import Answer


def sentences(answer: Answer) -> list[str]:
    return [*opening(answer), *details(answer)]


def opening(answer: Answer) -> list[str]:
    """What happens with the plan and without it. The first sentence can stand alone."""
    outcome, words = answer.outcome, Words(answer.outcome.scene)
    now, before = figures.planned(outcome), figures.before(outcome)
    if outcome.scene.question.is_for_shelters:
        found = _of_shelters(answer, words, before) + _of_those_left(outcome, words)
        return found + _of_the_best_project(answer.works, words, False)
    found = (
        _of_works(answer.works, words, now, before or now)
        if answer.works
        else _of_services(outcome, words, now, before)
    )
    if outcome.flooded_demand:
        text = tr(
            "In {flood}, {demand} live in the water. No service reaches them there: shelters are the plan for them."
        )
        found.append(text.format(flood=words.flood, demand=words.named(outcome.flooded_demand)))
    horizon = None if now.flood is None else horizon_of(outcome.scene.floods)
    if horizon and outcome.scene.can_fail:
        text = tr(
            "Averaged over the worst flood that {years} years may bring, and the chance that none comes, {value} are "
            "served."
        )
        found.append(text.format(years=amount(horizon), value=words.share(now.expected)))
    return found + _of_the_best_project(answer.works, words, now.flood is None or bool(horizon))


def details(answer: Answer) -> list[str]:
    outcome, words = answer.outcome, Words(answer.outcome.scene)
    return [*proofs.remarks(answer), *_of_the_room(outcome, words), *_further_findings(outcome, words)]


def _of_services(outcome: Outcome, words: Words, now: Served, before: Served | None) -> list[str]:
    names = {"facilities": words.facilities(len(outcome.sites)), "within": words.within}
    names["demand"] = words.out_of_all(now.ordinary)
    today = tr("Today, with the existing facilities alone, it is {ordinary} and {value}.")
    if now.flood is not None:
        result = tr("With {facilities}, {demand} can be served {within} on an ordinary day, and {value} in {flood}.")
        names.update(value=words.share(now.flood), flood=words.flood)
    elif outcome.scene.can_fail:
        result = tr(
            "With {facilities}, {demand} can be served {within} on an ordinary day, and an expected {count} out of "
            "{total} ({share}) in {disaster}."
        )
        total = outcome.scene.total_demand
        names.update(demand=words.named(now.ordinary), disaster=words.disaster, total=words.count(total))
        names.update(count=words.count(now.expected), share=percent(now.expected / total))
    else:
        result = tr("With {facilities}, {demand} can be served {within} on an ordinary day.")
        today = tr("Today, with the existing facilities alone, it is {ordinary}.")
    found = [result.format(**names)]
    if before:
        found.append(today.format(ordinary=words.share(before.ordinary), value=words.share(before.in_disaster)))
    return found


def _of_shelters(answer: Answer, words: Words, before: Served | None) -> list[str]:
    outcome = answer.outcome
    text = (
        tr(
            "In {flood}, {total} must leave home. With {facilities}, {value} find a shelter {within}, if they leave "
            "as the water comes."
        )
        if outcome.scene.question.purpose == AS_WATER_COMES
        else tr(
            "In {flood}, {total} must leave home. With {facilities}, {value} find a shelter {within}, if they leave "
            "on a warning."
        )
    )
    total = (tr("{count} {unit}") if words.unit else tr("a demand of {count}")).format(
        count=words.count(outcome.scene.total_demand), unit=words.unit
    )
    names = {"flood": words.flood, "facilities": words.facilities(len(outcome.sites)), "within": words.within}
    found = [text.format(total=total, value=words.share(outcome.coverage.value), **names)]
    if before and answer.works and not answer.works.projects:
        found.append(tr("No road works within the budget were found to help."))
    elif before and answer.works:
        text = tr("That is with {metres} m of road strengthened, against {before} without the works.")
        metres = sum(own.metres for own in answer.works.projects)
        found.append(text.format(metres=amount(round(metres)), before=words.share(before.expected)))
    elif before:
        found.append(
            tr("Today, with the existing facilities alone, it is {ordinary}.").format(
                ordinary=words.share(before.expected)
            )
        )
    return found


def _of_those_left(outcome: Outcome, words: Words) -> list[str]:
    """Who is near enough to a shelter, and still does not get in."""
    scene, found = outcome.scene, []
    if scene.question.purpose == AS_WATER_COMES:
        text = tr("Trapped, since their way out closes before their homes flood: {demand}.")
        found.append(text.format(demand=words.named(outcome.lost("trapped"))))
    without_room = float(scene.demand_amount[outcome.why_not == ""].sum()) - outcome.coverage.value
    if without_room > 1e-6 * scene.total_demand:
        found.append(tr("In reach of a shelter that is full: {demand}.").format(demand=words.named(without_room)))
    return found


def _of_works(works: Works, words: Words, now: Served, before: Served) -> list[str]:
    if not works.projects:
        text = tr("No road works within the budget were found to help: in {disaster}, {after} can be served {within}.")
    elif now.flood is not None and now.flood <= before.in_disaster:
        text = tr(
            "With {metres} m of road strengthened, {gain} more can be served {within} on average, but no more in "
            "{disaster}, where it stays at {after}."
        )
    elif now.flood is None:
        text = tr(
            "With {metres} m of road strengthened, {after} can expect to be served {within} in {disaster}, against "
            "{before} without the works."
        )
    else:
        text = tr(
            "With {metres} m of road strengthened, {after} can be served {within} in {disaster}, against {before} "
            "without the works."
        )
    result = text.format(
        metres=amount(round(sum(own.metres for own in works.projects))),
        after=words.out_of_all(now.in_disaster),
        gain=words.count(now.expected - before.expected),
        within=words.within,
        disaster=words.disaster if now.flood is None else words.flood,
        before=words.share(before.in_disaster),
    )
    return [result, tr("On an ordinary day it is {ordinary}.").format(ordinary=words.share(now.ordinary))]


def _of_the_best_project(works: Works | None, words: Words, is_average: bool) -> list[str]:
    if works is None or len(works.projects) < 2:
        return []
    best, text = (
        works.projects[0],
        (
            tr(
                "Project 1 gives the most for its cost: its {metres} m gain {gain} of the {total} that the works add "
                "on average."
            )
            if is_average
            else tr(
                "Project 1 gives the most for its cost: its {metres} m gain {gain} of the {total} that the works add."
            )
        ),
    )
    total = f"{words.count(sum(own.gain for own in works.projects))} {words.unit}".strip()
    return [text.format(metres=amount(round(best.metres)), gain=words.count(best.gain), total=total)]


def values(answer: Answer) -> dict[str, Any]:
    outcome, by_scenario = answer.outcome, answer.outcome.coverage.scenario_values
    return {
        "EXPECTED_DEMAND": outcome.coverage.value,
        "TOTAL_DEMAND": outcome.scene.total_demand,
        "BASE_DEMAND": outcome.base_demand,
        "INTACT_DEMAND": outcome.intact_demand,
        "FLOODED_DEMAND": outcome.flooded_demand,
        "DESIGN_DEMAND": outcome.design_demand,
        "SCENARIO_DEMANDS": ",".join(f"{value:.12g}" for value in by_scenario) if len(by_scenario) > 1 else "",
        "STANDARD_ERROR": outcome.coverage.standard_error,
        "FACILITY_COUNT": len(outcome.sites),
        **{"UPPER_BOUND": None, "LOWER_BOUND": None, "TOTAL_COST": None, "OPTIMAL": False},
        **answer.proof,
    }


def _of_the_room(outcome: Outcome, words: Words) -> list[str]:
    scene, loads = outcome.scene, outcome.assigned_demand
    if not (scene.question.is_for_shelters and loads.any() and scene.request.settings.demand_field):
        return []
    text = tr(
        "The shelters need {area} m² in all, at {each} m² a person. The largest needs room for {count}, or {own} m²."
    )
    total, own = (amount(round(SHELTER_M2 * people)) for people in (loads.sum(), loads.max()))
    return [text.format(area=total, each=amount(SHELTER_M2), count=words.count(loads.max()), own=own)]


def _further_findings(outcome: Outcome, words: Words) -> list[str]:
    scene, found, by_scenario = outcome.scene, [], outcome.coverage.scenario_values
    if scene.problem.decays:
        reached = outcome.coverage.chance[scene.demand_node] * scene.demand_amount
        found.append(
            tr("Counted fully, {demand} can be expected within the radius.").format(demand=words.named(reached.sum()))
        )
    line = tr("In disaster “{field}” (weight {weight}), the expected demand reached is {demand}.")
    for name, weight, value in zip(scene.request.settings.disaster_fields, scene.problem.weights, by_scenario):
        found += [line.format(field=name, weight=percent(weight), demand=words.share(value))] * (len(by_scenario) > 1)
    reasons = {
        "too far": tr("{count} too far away"),
        "flooded": tr("{count} in the water"),
        "trapped": tr("{count} trapped"),
        "cut off": tr("{count} cut off by the disaster"),
        "no road": tr("{count} without a road to any facility"),
    }
    lost = {code: outcome.lost(code) for code in reasons}
    if any(lost.values()) and outcome.coverage.chance_error is None:
        why = ", ".join(reasons[code].format(count=words.count(demand)) for code, demand in lost.items() if demand)
        found.append(
            tr("Never reached: {demand}, with {reasons}.").format(demand=words.named(sum(lost.values())), reasons=why)
        )
    worst = next((area for area in outcome.areas if area.name and area.demand), None)
    if worst and len(outcome.areas) > 1 and worst.served < worst.demand * (1 - 1e-9):
        text = tr("The worst-served area is {area}, with {share}.")
        found.append(text.format(area=worst.name, share=percent(worst.served / worst.demand)))
    return found
