"""Handing an answer to the user: layers, report, study, closing summary and declared values."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from ...i18n import amount, listed, tr
from ...layers.study import file
from ...layers.study.plans import SavedPlan
from ...layers.study.study import Study
from ...layers.writing import plan_layers, works_layers
from ...layers.writing.sinks import Layer
from ...ui import properties
from ...ui.gazetteer import Gazetteer
from ...ui.report.later_pages import plan_report, rival_sentence
from ...ui.report.page import Story
from ...ui.words import Words
from ..asking import proofs, summary
from ..asking.alternatives import with_alternatives
from ..asking.first_page import first_page
from ..asking.job import Answer
from ..framework.call import Call
from ..framework.tool import Results

_WORDING = ("REPORT_TITLE", "HAZARD_NAME", "DEMAND_NAME")
Inputs = Sequence[tuple[str, str]]


def deliver(call: Call, study: Study, answer: Answer, plan: SavedPlan) -> Results:
    """Fills the last 15 % of the progress bar. `plan` is the answer as the study is to keep it."""
    outcome, monitor, outputs, works = answer.outcome, call.monitor.part(0.85, 1), call.outputs, answer.works
    if outputs.wants("ALTERNATIVES"):
        outcome = with_alternatives(
            outcome, plan.choices, call.log, monitor.part(0, 0.5), spacing=call.number("SPACING")
        )
        monitor = monitor.part(0.5, 1)
    scene, words, sentences = outcome.scene, Words(outcome.scene), summary.sentences(answer)

    def catchments() -> Layer:
        from ...layers.writing.catchments import catchments  # needs shapely

        return catchments(outcome, monitor.without_progress())

    def report() -> str:
        first = first_page(study, replace(answer, outcome=outcome), plan.choices, call.log, monitor.without_progress())
        told = story(call, words, study.origin.inputs if call.has("SAVED") else [], _chosen(words, plan))
        names = Gazetteer(scene, study.landmarks)
        return plan_report(told, first, summary.details(answer), outcome, names, answer.rival, works)

    layers: dict[str, Callable[[], Layer]] = {
        "FACILITIES": lambda: plan_layers.facilities(outcome),
        "ALTERNATIVES": lambda: plan_layers.alternatives(outcome),
        "COVERAGE": lambda: plan_layers.coverage(outcome),
        "LINKS": lambda: plan_layers.links(outcome),
        "ALLOCATION": lambda: plan_layers.allocation(outcome),
        "CATCHMENTS": catchments,
        "AREAS": lambda: plan_layers.areas(outcome),
        "CURVE": lambda: plan_layers.curve(outcome),
    }
    if works:
        layers["UPGRADES"] = lambda: works_layers.upgrades(works)
        layers["RANKING"] = lambda: works_layers.ranking(works)
        layers["CURVE"] = lambda: works_layers.curve(works)
    wanted = list(filter(outputs.wants, layers))
    for done, name in enumerate(wanted):
        outputs.write_layer(name, layers[name], monitor.part(0, 0.8).share(done, len(wanted)))
    outputs.write_text("REPORT", report)
    for name in ("STUDY", "SAVED"):
        outputs.write_file(name, lambda path: file.write(study.with_plan(plan), path, monitor.part(0.8, 1)))

    for sentence in sentences + ([rival_sentence(words, outcome, answer.rival)] if answer.rival else []):
        call.log.say(sentence)
    call.label = proofs.label(answer)
    call.properties = {
        properties.ANSWER: " ".join(summary.opening(answer)),
        properties.FLOODS: json.dumps(scene.floods),
        properties.EXISTING: str(outcome.existing_count),
    }
    if outcome.capacity is not None and len(outcome.coverage.scenario_values) == 1:
        call.properties[properties.SERVED] = json.dumps(outcome.coverage.by_severity[0].round(6).tolist())
    return {name: value for name, value in summary.values(answer).items() if call.algorithm.outputDefinition(name)}


def story(call: Call, words: Words, earlier: Inputs = (), chosen: Inputs = ()) -> Story:
    inputs = [*earlier, *shown_inputs(call), *chosen]
    return Story(call.algorithm.displayName(), words, inputs, call.log.notes, call.log.warnings)


def _chosen(words: Words, plan: SavedPlan) -> Inputs:
    """By hand, in the Planner or through a layer."""
    choices, first = plan.choices, len(words.scene.existing)
    counts = {
        tr("Areas to avoid"): len(choices.avoid),
        tr("Kept pieces of road"): len(choices.keep_roads),
        tr("Vetoed pieces of road"): len(choices.veto_roads),
    }
    kept = [first + index for index, spot in enumerate(plan.sites) if spot in choices.keep]
    return [(tr("Kept sites"), words.sites(kept))] * bool(kept) + [
        (own, amount(count)) for own, count in counts.items() if count
    ]


def shown_inputs(call: Call) -> list[tuple[str, str]]:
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
            if getattr(call.parameters.get(name), "selectedFeaturesOnly", False):
                shown = tr("{layer}, selected features only").format(layer=shown)
        elif kind in ("raster", "multilayer"):
            names = [own.name for own in call.inputs.rasters.get(name, [])]
            value = shown = listed(names + [own.name for own in call.inputs.source_lists.get(name, [])])
        elif kind == "file":
            value = shown = Path(call.text(name)).name
        elif call.or_default(name) is None:
            continue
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
