"""Sites that hold only so many: the most served by k of them, or the least cost with a penalty."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.instance import Instance
from ...core.questions import capacity
from ...core.support.arrays import Array, indices
from ...i18n import amount, tr
from ...layers.network.ground import Places
from ...layers.network.scene import Scene
from ...layers.network.settings import Refusal
from ...layers.reading import values
from ...layers.writing.columns import Column
from ...ui.words import fewer_than_asked
from . import covering, proofs
from .job import Answer, Job
from .spending import cost_column


def has_capacities(scene: Scene) -> bool:
    question, settings = scene.question, scene.request.settings
    is_asked = question.capacity is not None or question.penalty is not None
    return is_asked or bool(settings.capacity_field or settings.existing_capacity_field)


def capacities(scene: Scene, candidates: Array) -> tuple[Array, Array]:
    """Of the existing facilities, and of all candidates. Only those given must have one."""
    settings, default = scene.request.settings, scene.question.capacity
    return (
        _filled(scene.existing, settings.existing_capacity_field, default, np.arange(len(scene.existing))),
        _filled(scene.candidates, settings.capacity_field, default, candidates),
    )


def answer(job: Job) -> Answer:
    scene, question, k = job.scene, job.question, job.question.k
    if question.target is not None or question.budget is not None:
        problem = tr("with capacities, ask for a number of facilities (K).")
        raise Refusal("BUDGET" if question.target is None else "TARGET", problem)
    if scene.problem.decays:
        raise Refusal("CAPACITY", tr("this does not go with decay, with which the study was made."))
    if not question.chooses_sites:
        job = replace(job, free=indices())
    held, room = capacities(scene, np.append(scene.kept, job.free))
    costs = scene.candidates.amounts(scene.request.settings.opening_cost_field)
    costs = np.where(np.isnan(costs), question.opening_cost or 0.0, costs)
    depots = capacity.Depots(
        room[job.free], costs[job.free], np.append(held, room[scene.kept]), question.penalty or 0.0
    )
    monitor = job.monitor.part(0.1, 1)
    if question.penalty is None:
        found, plan = capacity.serve_most(job.instance, depots, k or 0, job.limits, monitor)
        label, remarks, why_fewer = (
            covering.label(job, k or 0),
            [proofs.of_value(job, plan)],
            tr("any further site would add nothing."),
        )
        proof = {"UPPER_BOUND": float(plan.upper_bound), "OPTIMAL": bool(plan.optimal)}
    else:
        found = capacity.solve(job.instance, depots, k, job.limits, monitor)
        label, why_fewer = (
            tr("cost {cost}").format(cost=amount(found.total_cost)),
            tr("any further site would not repay its cost."),
        )
        remarks = [
            _total(found.total_cost, float(depots.cost[found.sites].sum())),
            proofs.of_cost(job, found.lower_bound, found.gap),
        ]
        proof = {
            "TOTAL_COST": found.total_cost,
            "LOWER_BOUND": float(found.lower_bound),
            "OPTIMAL": bool(found.optimal),
        }
    proofs.warn_of_status(job, found.status)
    if k is not None and len(found.sites) < k:
        remarks.append(fewer_than_asked(len(found.sites), k, why_fewer))

    sites, before = job.sites(found.sites), found.served_before
    if len(scene.kept):
        alone = Instance(replace(scene.problem, candidates=indices()), job.instance.memory_limit)
        no_more = capacity.Depots(np.zeros(0), np.zeros(0), held, 1.0)
        before = capacity.solve(alone, no_more, 0, job.limits, monitor.without_progress()).served_before
    columns = [Column("site_cap", float, tr("Capacity"), np.append(held, room[sites]).tolist())]
    outcome = job.outcome(
        found.sites,
        found.coverage,
        found.curve,
        k or 0,
        facility_columns=columns + [cost_column(scene, costs, sites)] * (question.penalty is not None),
        capacity=np.array(columns[0].values),
        served_before=before,
        intact=found.intact,
    )
    return Answer(outcome, label, remarks, proof)


def _filled(sites: Places, column: str, default: float | None, needed: Array) -> Array:
    found = sites.amounts(column)
    if default is not None:
        return np.where(np.isnan(found), default, found)
    if column:
        problem = tr("the value is empty. Fill it in, or set {parameter} for all empty values.")
        title = f"“{tr('Capacity of a facility')}” (CAPACITY)"
        values.reject(
            sites.table, column, np.isnan(found[: len(sites.table.ids)]), problem.replace("{parameter}", title)
        )
    if np.isnan(found[needed]).any():
        raise Refusal("CAPACITY", tr("set this, since not every site has a capacity in a field."))
    return found


def _total(total: float, opening: float) -> str:
    text = tr("The total cost is {total}: {opening} for opening, and {penalty} as the penalty for unserved demand.")
    return text.format(total=amount(total), opening=amount(opening), penalty=amount(total - opening))
