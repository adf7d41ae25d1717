"""An answer in sentences, and as the values that a tool declares."""

from __future__ import annotations

from typing import Any

from ...i18n import amount, percent, tr
from ...layers.network.settings import AS_WATER_COMES
from ...layers.writing.outcome import SHELTER_M2, Outcome
from ...ui.words import Words
from .job import Answer


def sentences(answer: Answer) -> list[str]:
    """The first is the answer."""
    outcome, words = answer.outcome, Words(answer.outcome.scene)
    result = [] if answer.works else [words.result(len(outcome.sites), outcome.coverage.value)]
    return [*result, *answer.remarks, *_of_the_water(outcome, words), *_further_findings(outcome, words)]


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


def _of_the_water(outcome: Outcome, words: Words) -> list[str]:
    scene, loads = outcome.scene, outcome.assigned_demand
    if not scene.question.is_for_shelters:
        text = tr(
            "In {flood}, {demand} live in the water. No service reaches them there: shelters are the plan for them."
        )
        return [text.format(flood=words.flood, demand=words.named(outcome.flooded_demand))] * bool(
            outcome.flooded_demand
        )
    found = []
    if scene.question.purpose == AS_WATER_COMES:
        text = tr("Trapped, since their way out closes before their homes flood: {demand}.")
        found.append(text.format(demand=words.named(outcome.lost("trapped"))))
    without_room = float(scene.demand_amount[outcome.why_not == ""].sum()) - outcome.coverage.value
    if without_room > 1e-6 * scene.total_demand:
        found.append(tr("In reach of a shelter that is full: {demand}.").format(demand=words.named(without_room)))
    if loads.any():
        text = tr(
            "The shelters need {area} m² in all, at {each} m² a person. The largest needs room for {count}, or "
            "{own} m²."
        )
        total, own = (amount(round(SHELTER_M2 * people)) for people in (loads.sum(), loads.max()))
        found.append(text.format(area=total, each=amount(SHELTER_M2), count=words.count(loads.max()), own=own))
    return found


def _further_findings(outcome: Outcome, words: Words) -> list[str]:
    scene, found, by_scenario = outcome.scene, [], outcome.coverage.scenario_values
    if scene.problem.decays:
        reached = outcome.coverage.chance[scene.demand_node] * scene.demand_amount
        found.append(
            tr("Counted fully, {demand} can be expected within the radius.").format(demand=words.named(reached.sum()))
        )
    if outcome.existing_count and len(outcome.sites) and not outcome.earlier:
        found.append(
            tr("The existing facilities alone serve {demand}.").format(demand=words.named(outcome.base_demand))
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
