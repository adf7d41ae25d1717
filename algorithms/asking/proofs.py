"""What a run says of its proof, and of why its search ended."""

from __future__ import annotations

from ...core.plan import Plan, Status
from ...i18n import amount, percent, tr
from .job import Job


def of_value(job: Job, plan: Plan) -> str:
    return _said(job, with_gap(job, plan), plan.gap)


def with_gap(job: Job, plan: Plan) -> str:
    text = tr("No plan can serve more than {bound}: the proven gap is {gap}.")
    if job.scene.floods and job.scene.is_average:
        text = tr("No plan can serve more than {bound} on average: the proven gap is {gap}.")
    return text.format(bound=job.words.count(plan.upper_bound), gap=percent(plan.gap / 100))


def of_cost(job: Job, bound: float, gap: float) -> str:
    text = tr("No plan can cost less than {bound}: the proven gap is {gap}.")
    return _said(job, text.format(bound=amount(bound), gap=percent(gap / 100)), gap)


def within_choices(job: Job, proof: str) -> str:
    text = tr("That holds among the plans that have the kept sites and stay out of the avoided areas.")
    return f"{proof} {text}" if job.is_confined else proof


def exact() -> str:
    return tr("This figure is exact under the model.")


def _said(job: Job, bound: str, gap: float) -> str:
    optimal = tr("This plan is proven optimal (gap 0 %): no other choice of sites does better.")
    return exact() if job.question.k == 0 else within_choices(job, bound if gap else optimal)


def warn_of_status(job: Job, status: Status) -> None:
    """A run that asked for the greedy plan alone got what it asked for."""
    log, is_greedy = job.log, job.limits.least_share
    if status is Status.MEMORY:
        log.warn(tr("Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound."))
    elif status is Status.NO_SOLVER:
        log.warn(tr("This scipy is older than 1.9 and cannot search further, so the plan is the greedy one."))
    elif status is Status.ROUNDED and not is_greedy:
        log.warn(tr("With so many sites, the bound rests on survival rounded up. Fewer candidates give a tighter one."))
    elif status is Status.TIME and not is_greedy:
        log.warn(tr("The time limit ended the search. A longer one may find a better plan or a tighter bound."))
