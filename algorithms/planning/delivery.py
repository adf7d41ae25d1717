"""Handing a plan to the user: layers, report, closing summary and declared values."""

from __future__ import annotations

import json

from ...core.questions.comparison import Rival
from ...core.questions.cover import CurvePoint
from ...i18n import amount, percent, tr
from ...layers.log import Log
from ...layers.network import remarks
from ...layers.network.scene import Scene
from ...layers.writing import plan_layers
from ...layers.writing.outcome import Outcome
from ...layers.writing.sinks import Layer
from ...ui import properties
from ...ui.report.page import Story
from ...ui.report.plan_page import plan_page, rival_sentence
from ...ui.words import Words
from ..framework.call import Call
from ..framework.tool import Results

_WORDING = ("REPORT_TITLE", "HAZARD_NAME", "DEMAND_NAME")
_ISLAND_SHARE = 0.9


def words_of(call: Call, scene: Scene) -> Words:
    return Words(scene, call.text("DEMAND_NAME").strip(), call.text("HAZARD_NAME").strip())


def deliver(call: Call, outcome: Outcome, remarks_on_it: list[str], rival: Rival | None = None) -> Results:
    """Fills the last 15 % of the progress bar. `remarks_on_it` follow the result in the summary."""
    scene, monitor, outputs, words = outcome.scene, call.monitor, call.outputs, words_of(call, outcome.scene)
    summary = [
        words.result(len(outcome.sites), outcome.coverage.value),
        *remarks_on_it,
        *further_findings(outcome, words),
    ]
    remarks.warn_of_unsafe_facilities(scene, outcome.sites, call.log)
    _warn_of_islands(outcome, words, call.log)

    def catchments() -> Layer:
        from ...layers.writing.catchments import catchments  # needs shapely

        return catchments(outcome, monitor.part(0.96, 0.97))

    outputs.write_layer("FACILITIES", lambda: plan_layers.facilities(outcome), monitor.part(0.85, 0.86))
    outputs.write_layer("COVERAGE", lambda: plan_layers.coverage(outcome), monitor.part(0.86, 0.9))
    outputs.write_layer("LINKS", lambda: plan_layers.links(outcome), monitor.part(0.9, 0.95))
    outputs.write_layer("ALLOCATION", lambda: plan_layers.allocation(outcome), monitor.part(0.95, 0.96))
    outputs.write_layer("CATCHMENTS", catchments, monitor.part(0.97, 0.98))
    outputs.write_layer("AREAS", lambda: plan_layers.areas(outcome), monitor.part(0.98, 0.98))
    outputs.write_layer("CURVE", lambda: plan_layers.curve(outcome), monitor.part(0.98, 0.99))
    outputs.write_text("REPORT", lambda: plan_page(story(call, words, summary), outcome, rival))
    return close(call, outcome, summary + ([rival_sentence(words, outcome, rival)] if rival else []))


def close(call: Call, outcome: Outcome, summary: list[str]) -> Results:
    """Say the summary, whose first sentence is the answer, and return the values that every plan has."""
    scene, by_scenario = outcome.scene, outcome.coverage.scenario_values
    for sentence in summary:
        call.log.say(sentence)
    call.properties = {properties.ANSWER: summary[0], properties.FLOODS: json.dumps(scene.floods)}
    if outcome.capacity is not None and len(by_scenario) == 1:
        call.properties[properties.SERVED] = json.dumps(outcome.coverage.by_severity[0].round(6).tolist())
    values: Results = {
        "EXPECTED_DEMAND": outcome.coverage.value,
        "TOTAL_DEMAND": scene.total_demand,
        "BASE_DEMAND": outcome.base_demand,
        "INTACT_DEMAND": outcome.intact_demand,
    }
    if call.has("SCENARIO_FIELDS"):
        values["SCENARIO_DEMANDS"] = ",".join(f"{value:.12g}" for value in by_scenario) if len(by_scenario) > 1 else ""
    return values


def _warn_of_islands(outcome: Outcome, words: Words, log: Log) -> None:
    """A dry dyke in a flooded polder is a good site on average, and little use on the day."""
    scene = outcome.scene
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
            log.warn(text.format(number=row + 1, lost=words.count(lost[row]), all=words.count(own[row])))


def further_findings(outcome: Outcome, words: Words) -> list[str]:
    scene, found, by_scenario = outcome.scene, [], outcome.coverage.scenario_values
    if scene.problem.decays:
        reached = outcome.coverage.chance[scene.demand_node] * scene.demand_amount
        found.append(
            tr("Counted fully, {demand} can be expected within the radius.").format(demand=words.named(reached.sum()))
        )
    if outcome.existing_count and len(outcome.sites):
        found.append(
            tr("The existing facilities alone serve {demand}.").format(demand=words.named(outcome.base_demand))
        )
    line = tr("In disaster “{field}” (weight {weight}), the expected demand reached is {demand}.")
    for name, weight, value in zip(scene.request.disasters.fields, scene.problem.weights, by_scenario):
        found += [line.format(field=name, weight=percent(weight), demand=words.share(value))] * (len(by_scenario) > 1)
    reasons = {
        "too far": tr("{count} too far away"),
        "cut off": tr("{count} cut off by the disaster"),
        "no road": tr("{count} without a road to any facility"),
    }
    lost = {code: float(scene.demand_amount[outcome.why_not == code].sum()) for code in reasons}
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


def padded(curve: list[CurvePoint], k: int) -> list[CurvePoint]:
    """Where more facilities add nothing, the last point holds up to k."""
    return curve + curve[-1:] * (k + 1 - len(curve))


def story(call: Call, words: Words, summary: list[str]) -> Story:
    title = call.text("REPORT_TITLE").strip() or call.front.algorithm.report_title()
    return Story(
        title,
        call.front.algorithm.displayName(),
        words,
        summary,
        _settings(call.front),
        call.log.notes,
        call.log.warnings,
    )


def _settings(call: Call) -> list[tuple[str, str]]:
    """The first screen's parameters, and the advanced ones that were changed. Layers go by name, never by path."""
    settings = []
    for definition in call.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination() or definition.flags() & definition.Flag.FlagHidden or name in _WORDING:
            continue
        if name.startswith("VALUE_") and not call.text("DIRECTION_FIELD"):
            continue
        value: object
        if kind == "source":
            value = shown = call.source(name).name if name in call.inputs.sources else ""
        elif kind in ("raster", "multilayer"):
            value = shown = ", ".join(raster.name for raster in call.inputs.rasters.get(name, []))
        elif kind == "enum":
            value = call.choice(name)
            shown = definition.options()[value]
        elif kind == "boolean":
            value = call.flag(name)
            shown = tr("yes") if value else tr("no")
        elif kind == "number":
            value = number = call.optional_number(name)
            shown = "" if number is None else amount(number)
        else:
            value = shown = ", ".join(call.texts(name)) if name == "SCENARIO_FIELDS" else call.text(name)
        is_advanced = definition.flags() & definition.Flag.FlagAdvanced
        if shown and not (is_advanced and value == definition.defaultValue()):
            settings.append((definition.description(), shown))
    return settings
