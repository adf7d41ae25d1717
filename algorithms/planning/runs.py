"""The run of every tool that answers a question: read a study, ask it, and deliver."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsProcessingException

from ...i18n import amount, listed, tr
from ...layers.network.ground import Ground
from ...layers.network.settings import Question, Refusal
from ...layers.osm.landmarks import landmarks_of
from ...layers.reading import kinds, values
from ...layers.reading.points import points_of
from ...layers.reading.polygons import valid_polygons
from ...layers.reading.table import Table
from ...layers.study import file
from ...layers.study.plans import Choices, SavedPlan, Spot
from ...layers.study.study import Origin, Study
from ..asking.ask import as_saved, ask, ask_again, ask_for_works
from ..framework.call import Call
from ..framework.tool import Results
from . import reading
from .delivery import deliver, shown_inputs

_AIMS = ("K", "TARGET", "BUDGET")
_CONDITIONS = ("KEEP", "AVOID", "RADIUS", "PURPOSE", "DESIGN_PERIOD", "CAPACITY")
_WORKS = ("ROAD_BUDGET", "UNIT_COST", "LEAST_LENGTH")


def ask_layers(call: Call, **fixed: Any) -> Results:
    """`fixed` are the parts of the question that the tool decides."""
    question = reading.question_of(call, **fixed)
    origin = origin_of(call)
    ground = reading.ground_of(call, question)
    study = Study(ground, origin, lambda monitor: None, landmarks=landmarks(call, ground))
    return ask_study(call, study, question, Choices())


def ask_file(call: Call) -> Results:
    aims = [name for name in _AIMS if call.given(name) is not None]
    if len(aims) > 1:
        raise call.error(aims[0], tr("set either this or {parameter}, not both.").format(parameter=call.title(aims[1])))
    study = file.read(
        Path(call.required_text("STUDY")), call.context.transformContext(), call.log, call.monitor.part(0, 0.3)
    )
    settings = study.ground.request.settings
    reading.check_outputs(call, settings)
    plan = _named_plan(call, study)
    question = replace(plan.question, k=None, target=None, budget=None) if aims else plan.question
    of_works = [name for name in _WORKS if call.given(name) is not None]
    question = reading.filled(call, question.with_road_budget(question.road_budget) if of_works else question)
    if question.road_budget is None:
        for name in [*of_works, *filter(call.outputs.wants, ("UPGRADES", "RANKING"))][:1]:
            raise call.error(name, tr("this needs {parameter}.").format(parameter=call.title("ROAD_BUDGET")))
    if call.outputs.wants("RANKING") and (question.has_capacities(settings) or settings.decay):
        raise call.error("RANKING", tr("single roads are not ranked with capacities or decay. Leave this output out."))
    if aims or any(call.given(name) is not None for name in _CONDITIONS):
        keep, avoid = _kept(call, study.ground, plan), _avoided(call, study.ground, plan)
        return ask_study(call, study, question, replace(plan.choices, keep=keep, avoid=avoid))
    monitor = call.monitor.part(0.3, 0.85)
    with naming(call):
        if of_works:
            answer = ask_for_works(study.ground, plan, question, plan.choices, call.log, monitor)
            plan = replace(as_saved(answer, study.unused_name(), plan.choices), question=question)
        else:
            answer = ask_again(study.ground, plan, call.log, monitor, **_wants(call))
    return deliver(call, study, answer, plan)


def ask_study(call: Call, study: Study, question: Question, choices: Choices, start: float = 0.3) -> Results:
    """Fills the progress bar from `start` on."""
    with naming(call):
        answer = ask(study.ground, question, choices, call.log, call.monitor.part(start, 0.85), **_wants(call))
    is_today = not study.plans and not len(answer.outcome.sites) and not answer.works
    return deliver(call, study, answer, as_saved(answer, tr("Today") if is_today else study.unused_name(), choices))


def origin_of(call: Call) -> Origin:
    """With what the log has said so far."""
    return Origin(shown_inputs(call), list(call.log.notes), list(call.log.warnings))


def landmarks(call: Call, ground: Ground) -> Table | None:
    """Only a report shows them, and a study keeps them for one."""
    if not any(map(call.outputs.wants, ("REPORT", "STUDY"))):
        return None
    roads, monitor = ground.topology.shapes.lines.xy, call.monitor.without_progress()
    return landmarks_of(call.source("INPUT"), roads, ground.request.datums, call.log, monitor)


@contextmanager
def naming(call: Call) -> Iterator[None]:
    """Turns a refusal into an error that names its parameter."""
    try:
        yield
    except Refusal as refusal:
        if call.has(refusal.parameter):
            raise call.error(refusal.parameter, refusal.problem) from None
        raise QgsProcessingException(refusal.problem) from None


def _wants(call: Call) -> dict[str, bool]:
    return {"wants_curve": call.outputs.wants("CURVE"), "wants_report": call.outputs.wants("REPORT")}


def _named_plan(call: Call, study: Study) -> SavedPlan:
    plans, name = {plan.name: plan for plan in study.plans}, call.text("PLAN")
    if name and name not in plans:
        text = tr("the study has no plan “{name}”. Choose one of these: {names}.")
        raise call.error("PLAN", text.format(name=name, names=listed(list(plans))))
    return plans.get(name, study.plans[-1])


def _kept(call: Call, ground: Ground, plan: SavedPlan) -> tuple[Spot, ...]:
    if "KEEP" not in call.inputs.sources:
        if plan.choices.keep:
            call.log.note(
                tr("Sites that are kept as in the study: {count}.").format(count=amount(len(plan.choices.keep)))
            )
        return plan.choices.keep
    source, monitor = call.source("KEEP").of_shapes(kinds.SPOTS), call.monitor.without_progress()
    is_result = source.has_field("facility") and source.has_field("existing")
    table = source.read(["existing"] * is_result, False, monitor)
    if is_result:  # the study has its existing facilities already
        table = table.take([row for row, is_open in enumerate(values.flags(table, "existing")) if not is_open])
    points = points_of(table, ground.roads.crs, ground.request.datums, call.log, monitor)
    return tuple(Spot(x, y) for x, y in points.xy.tolist())


def _avoided(call: Call, ground: Ground, plan: SavedPlan) -> tuple[bytes, ...]:
    if "AVOID" not in call.inputs.sources:
        if plan.choices.avoid:
            call.log.note(
                tr("Areas that are avoided as in the study: {count}.").format(count=amount(len(plan.choices.avoid)))
            )
        return plan.choices.avoid
    monitor = call.monitor.without_progress()
    table = call.source("AVOID").of_shapes([kinds.POLYGON]).read([], False, monitor)
    transform = QgsCoordinateTransform(table.crs, ground.roads.crs, ground.request.datums)
    return tuple(shape.asWkb().data() for shape in valid_polygons(table, transform, monitor).values())
