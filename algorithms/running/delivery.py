"""Handing a plan to the user: layers, report, closing summary and declared values."""

from __future__ import annotations

from ...core.coverage import Coverage
from ...core.siting import CurvePoint
from ...i18n import amount, percent, tr
from ...layers.network import remarks
from ...layers.network.scene import Scene
from ...layers.writing import plan_layers
from ...layers.writing.plan_layers import Outcome
from ...ui.report.pages import Story, plan_page
from .call import Call
from .tool import Results


def deliver(call: Call, outcome: Outcome, summary: list[str], baseline: tuple[str, Coverage] | None = None) -> Results:
    """Fills the last 15 % of the progress bar. `summary` opens with the result; `baseline` is a rival plan."""
    scene, monitor = outcome.scene, call.monitor
    by_scenario = (outcome.coverage.by_scenario * scene.problem.demand).sum(axis=1).tolist()
    if len(by_scenario) > 1:
        line = tr("In disaster “{field}” (weight {weight}), the expected demand reached is {demand}.")
        for name, weight, value in zip(scene.request.disasters.fields, scene.problem.weights, by_scenario):
            summary = [*summary, line.format(field=name, weight=percent(weight), demand=share_of_total(scene, value))]
    unreachable = float(scene.problem.demand[outcome.coverage.chance == 0].sum())
    if unreachable and outcome.coverage.chance_error is None:
        summary = [
            *summary,
            tr("A demand of {demand} is never reached.").format(demand=share_of_total(scene, unreachable)),
        ]

    remarks.warn_of_unsafe_facilities(scene, outcome.sites, call.log)
    call.outputs.write_layer("FACILITIES", lambda: plan_layers.facilities(outcome), monitor.part(0.85, 0.86))
    call.outputs.write_layer("COVERAGE", lambda: plan_layers.coverage(outcome), monitor.part(0.86, 0.9))
    call.outputs.write_layer("LINKS", lambda: plan_layers.links(outcome), monitor.part(0.9, 0.98))
    call.outputs.write_layer("CURVE", lambda: plan_layers.curve(outcome), monitor.part(0.98, 0.99))
    call.outputs.write_text("REPORT", lambda: plan_page(story(call, summary), outcome, baseline))
    for sentence in summary + ([baseline[0]] if baseline else []):
        call.log.say(sentence)

    values: Results = {"EXPECTED_DEMAND": outcome.coverage.value, "TOTAL_DEMAND": scene.total_demand}
    if call.has("SCENARIO_FIELDS"):
        values["SCENARIO_DEMANDS"] = ",".join(f"{value:.12g}" for value in by_scenario) if len(by_scenario) > 1 else ""
    return values


def share_of_total(scene: Scene, demand: float) -> str:
    return f"{amount(demand)} ({percent(demand / scene.total_demand)})"


def result_sentence(scene: Scene, new: int, value: float) -> str:
    existing, radius = len(scene.problem.existing), scene.problem.radius
    phrases = {
        "new": tr("1 new facility") if new == 1 else tr("{count} new facilities").format(count=amount(new)),
        "existing": tr("1 existing facility")
        if existing == 1
        else tr("{count} existing facilities").format(count=amount(existing)),
    }
    facilities = (
        tr("{new} and {existing}").format(**phrases) if new and existing else phrases["existing" if existing else "new"]
    )
    if radius is None:
        sentence = tr("With {facilities}, the expected demand served is {value} out of {total} ({share}).")
    else:
        sentence = tr(
            "With {facilities}, the expected demand served within {radius} is {value} out of {total} ({share})."
        )
    return sentence.format(
        facilities=facilities,
        radius="" if radius is None else scene.request.travel.describe(radius),
        value=amount(value),
        total=amount(scene.total_demand),
        share=percent(value / scene.total_demand),
    )


def padded(curve: list[CurvePoint], k: int) -> list[CurvePoint]:
    """Where more facilities add nothing, the last point holds up to k."""
    return curve + curve[-1:] * (k + 1 - len(curve))


def story(call: Call, summary: list[str]) -> Story:
    return Story(call.front.algorithm.displayName(), summary, _settings(call.front), call.log.notes, call.log.warnings)


def _settings(call: Call) -> list[tuple[str, str]]:
    """The first screen's parameters, and the advanced ones that were changed. Layers go by name, never by path."""
    settings = []
    for definition in call.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if definition.isDestination() or definition.flags() & definition.Flag.FlagHidden:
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
