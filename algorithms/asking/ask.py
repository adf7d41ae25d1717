"""Posing a question within the user's choices, and handing it to its solver."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ...layers.log import Log
from ...layers.network import remarks
from ...layers.network.ground import Ground
from ...layers.network.placing import no_sites_error
from ...layers.network.scene import Scene, pose
from ...layers.network.segments import kd_tree
from ...layers.network.settings import Question, Refusal
from ...layers.reading.regions import Regions
from ...layers.study.plans import Choices, SavedPlan, Spot
from . import capacities, cautions, covering, evaluation, road_works, spending
from .job import Answer, Job

_SAME_SPOT = 0.05  # metres
_ELSEWHERE = 20_000  # metres from the roads at which a kept site is taken to have the wrong CRS


def ask(
    ground: Ground,
    question: Question,
    choices: Choices,
    log: Log,
    monitor: Monitor,
    *,
    wants_curve: bool = False,
    wants_report: bool = False,
) -> Answer:
    ground, kept = _with_kept(ground, choices.keep)
    scene = pose(ground, question, kept, log)
    remarks.describe(scene, log)
    has_works = question.road_budget is not None
    step = monitor.part(0, 0.2 if has_works else 1)
    job = Job(
        scene, free_sites(scene, choices), log, step, wants_curve and not has_works, wants_report and not has_works
    )
    if not question.chooses_sites and question.k is None and not len(scene.existing) + len(kept):
        raise no_sites_error(scene.existing.table.name)
    if ground.request.settings.dependency and (scene.has_capacities or not question.only_evaluates):
        log.warn(tr("The study lets roads fail apart from each other. This question is answered for one severity."))
    if scene.has_capacities:
        answer = capacities.answer(job)
    elif question.target is not None or question.budget is not None:
        answer = spending.answer(job)
    else:
        answer = covering.answer(job) if question.k else evaluation.answer(job)
    if not question.is_for_shelters:
        remarks.warn_of_unsafe_facilities(scene, answer.outcome.sites, log)
    if has_works:
        answer = road_works.answer(replace(job, monitor=monitor.part(0.2, 1)), answer.outcome, choices)
    for caution in cautions.of_plan(answer.outcome):
        log.warn(caution.text)
    return replace(answer, asked=question, choices=choices)


def ask_again(ground: Ground, plan: SavedPlan, log: Log, monitor: Monitor, **wants: bool) -> Answer:
    """A saved plan is evaluated anew, and keeps the proof that its search found."""
    question, choices = plan.as_it_stands
    answer = replace(ask(ground, question, choices, log, monitor, **wants), asked=plan.question, choices=plan.choices)
    if not plan.is_evaluated:
        return replace(answer, proof={})
    if not plan.is_worth(answer.outcome.coverage.value):
        text = tr("Plan “{name}” was saved as serving {value}. The study has changed since, so its proof is left out.")
        log.warn(text.format(name=plan.name, value=amount(plan.value)))
        return replace(answer, proof={})
    return replace(answer, proof=plan.proof)


def ask_for_works(
    ground: Ground, plan: SavedPlan, question: Question, choices: Choices, log: Log, monitor: Monitor
) -> Answer:
    """Road works for the sites of a saved plan, which are not sought again."""
    question, fixed = replace(plan, question=question).as_it_stands
    return ask(ground, question, replace(choices, keep=fixed.keep), log, monitor)


def as_saved(answer: Answer, name: str, choices: Choices) -> SavedPlan:
    outcome, scene = answer.outcome, answer.outcome.scene
    works = tuple(answer.works.found.plan.sites) if answer.works else None
    return SavedPlan(
        name, scene.question, choices, spots(scene, outcome.sites), works, outcome.coverage.value, answer.proof
    )


def spots(scene: Scene, sites: Array) -> tuple[Spot, ...]:
    ids, places = scene.candidates.table.ids, zip(sites.tolist(), scene.candidates.xy[sites].tolist())
    return tuple(Spot(x, y, ids[site] if site < len(ids) else None) for site, (x, y) in places)


def free_sites(scene: Scene, choices: Choices) -> Array:
    """The candidates that are neither kept nor in an area to avoid."""
    free, crs = np.flatnonzero(scene.is_free), scene.roads.crs
    if not choices.avoid:
        return free
    return free[~Regions.of(choices.avoided(crs), scene.request.datums).hold(scene.candidates.xy[free], crs)]


def _with_kept(ground: Ground, keep: tuple[Spot, ...]) -> tuple[Ground, Array]:
    """A site on a candidate is that candidate, with its fields. Any other is added."""
    if not keep:
        return ground, indices()
    xy, frame, ids = np.array([spot[:2] for spot in keep]), ground.topology.shapes.frame, ground.candidates.table.ids
    plane, roads = frame.plane(xy), ground.topology.shapes.plane
    if not (np.maximum(roads.min(axis=0) - plane, plane - roads.max(axis=0)).max() <= _ELSEWHERE):
        text = tr("a site lies more than {distance} km from the study's roads. Check the layer's CRS.")
        raise Refusal("KEEP", text.format(distance=amount(_ELSEWHERE / 1000)))
    kept: list[int] = []
    for spot, near in zip(keep, kd_tree(frame.plane(ground.candidates.xy)).query_ball_point(plane, _SAME_SPOT)):
        unused = sorted(set(near) - set(kept))
        named = [place for place in unused if place < len(ids) and ids[place] == spot.feature]
        kept.append(next(iter(named + unused), -1))
    places = indices(kept)
    is_new = places < 0
    places[is_new] = len(ground.candidates) + np.arange(is_new.sum())
    return ground.with_sites_at(xy[is_new]), places
