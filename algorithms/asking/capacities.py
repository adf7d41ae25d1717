"""Sites that hold only so many: the most served by k of them, the least cost with a penalty, a target or a budget."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.instance import Instance
from ...core.plan import CostedPlan, Status
from ...core.questions import capacity
from ...core.questions.spending.counting import OutOfReach
from ...core.questions.spending.holding import fewest_holding
from ...core.support.arrays import Array, indices
from ...core.tolerances import whole_steps
from ...i18n import tr
from ...layers.network.ground import Places
from ...layers.network.scene import Scene
from ...layers.network.settings import Refusal
from ...layers.reading import values
from ...layers.writing.columns import Column
from ...layers.writing.outcome import Outcome
from . import spending
from .job import Answer, Job, proof_of


def capacities(scene: Scene, candidates: Array) -> tuple[Array, Array]:
    """Of the existing facilities, and of all candidates. Only those given must have one."""
    settings, default = scene.request.settings, scene.question.capacity
    return (
        _filled(scene.existing, settings.existing_capacity_field, default, np.arange(len(scene.existing))),
        _filled(scene.candidates, settings.capacity_field, default, candidates),
    )


def answer(job: Job) -> Answer:
    scene, question = job.scene, job.question
    if scene.problem.decays:
        raise Refusal("CAPACITY", tr("capacities do not go with decay, with which the study was made."))
    if not question.chooses_sites:
        job = replace(job, free=indices())
    held, room = capacities(scene, np.append(scene.kept, job.free))
    depots = capacity.Depots(
        room[job.free], opening_costs(scene)[job.free], np.append(held, room[scene.kept]), question.penalty or 0.0
    )
    if question.target is not None or question.budget is not None:
        return _spent(job, depots)
    return _most_served(job, depots) if question.penalty is None else _least_cost(job, depots)


def _most_served(job: Job, depots: capacity.Depots) -> Answer:
    found, plan = capacity.serve_most(job.instance, depots, job.question.k or 0, job.limits, job.monitor.part(0.1, 1))
    return Answer(_outcome(job, found, found.status), proof_of(plan))


def _least_cost(job: Job, depots: capacity.Depots) -> Answer:
    found = capacity.solve(job.instance, depots, job.question.k, job.limits, job.monitor.part(0.1, 1))
    proof = {"TOTAL_COST": found.total_cost, "LOWER_BOUND": float(found.lower_bound), "OPTIMAL": bool(found.optimal)}
    return Answer(_outcome(job, found, found.status), proof)


def _spent(job: Job, depots: capacity.Depots) -> Answer:
    """Sites without a cost count 1 each."""
    target, budget, monitor = job.question.target, job.question.budget or 0.0, job.monitor.part(0.1, 1)
    if len(np.unique(depots.cost)) > 1:
        problem = tr("with capacities and differing costs, ask for a number of facilities (K).")
        raise Refusal("BUDGET" if target is None else "TARGET", problem)
    unit, count = float(depots.cost.max(initial=0.0)) or 1.0, len(depots.cost)
    if target is None:
        k = count if budget >= unit * count else whole_steps(budget, unit)
        found, most = capacity.serve_most(job.instance, depots, k, job.limits, monitor)
        plan = CostedPlan(most.sites, most.value, most.upper_bound, most.cause, unit * len(most.sites))
    else:
        try:
            need = target / 100 * job.scene.total_demand
            found, plan = fewest_holding(job.instance, depots, need, job.limits, monitor)
        except OutOfReach as error:
            raise spending.out_of_reach(job, error.most) from None
        plan = replace(plan, total_cost=unit * plan.total_cost, lower_bound=unit * (plan.lower_bound or 0))
    outcome = _outcome(job, found, plan.status)
    paid = unit * np.maximum(np.arange(len(outcome.curve)) - len(job.scene.kept), 0)
    return Answer(replace(outcome, curve_costs=paid.tolist(), target=target and target / 100), proof_of(plan))


def _outcome(job: Job, found: capacity.CostedSolution, status: Status) -> Outcome:
    job.warn_of(status)
    scene, sites, before = job.scene, job.sites(found.sites), found.served_before
    held, room = capacities(scene, sites)
    if len(scene.kept):
        alone = Instance(replace(scene.problem, candidates=indices()), job.instance.memory_limit)
        no_more = capacity.Depots(np.zeros(0), np.zeros(0), held, 1.0)
        before = capacity.solve(alone, no_more, 0, job.limits, job.monitor.without_progress()).served_before
    columns = [Column("site_cap", float, tr("Capacity"), np.append(held, room[sites]).tolist())]
    costs = [spending.cost_column(scene, opening_costs(scene), sites)] * (job.question.penalty is not None)
    return job.outcome(
        found.sites,
        found.coverage,
        found.curve,
        job.question.k or 0,
        facility_columns=columns + costs,
        capacity=np.array(columns[0].values),
        served_before=before,
        intact=found.intact,
    )


def opening_costs(scene: Scene) -> Array:
    costs = scene.candidates.amounts(scene.request.settings.opening_cost_field)
    return np.where(np.isnan(costs), scene.question.opening_cost or 0.0, costs)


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
        raise Refusal("CAPACITY", tr("say how many a facility holds, since not every site has a capacity in a field."))
    return found
