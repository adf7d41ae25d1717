"""What a run says of its proof, and of why its search ended."""

from __future__ import annotations

from dataclasses import replace

from ...core.plan import Limits, Status
from ...core.questions.cover import Solution
from ...i18n import amount, percent, tr
from ...layers.log import Log
from ...ui.words import Words

LIKE_THE_GREEDY = 0.85
"""Of the bound. The greedy's own guarantee is far below what it does in practice."""


def greedy_limits(limits: Limits) -> Limits:
    return replace(limits, time_limit=0, least_share=LIKE_THE_GREEDY)


def of_value(words: Words, bound: float, gap: float) -> str:
    text = tr("No plan can serve more than {bound}: the proven gap is {gap}.")
    return text.format(bound=words.count(bound), gap=percent(gap / 100)) if gap else _optimal()


def of_cost(bound: float, gap: float) -> str:
    text = tr("No plan can cost less than {bound}: the proven gap is {gap}.")
    return text.format(bound=amount(bound), gap=percent(gap / 100)) if gap else _optimal()


def _optimal() -> str:
    return tr("This plan is proven optimal (gap 0 %): no other choice of sites does better.")


def warn_if_cut_short(log: Log, gap: float, limits: Limits, found: Solution | None = None) -> None:
    warn_of_status(log, limits.status(gap, found.plan.status if found else Status.TIME), limits)


def warn_of_status(log: Log, status: Status, limits: Limits) -> None:
    """A run that asked for the greedy plan alone got what it asked for."""
    if status is Status.MEMORY:
        log.warn(tr("Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound."))
    elif status is Status.NO_SOLVER:
        log.warn(tr("This scipy is older than 1.9 and cannot search further, so the plan is the greedy one."))
    elif status is Status.ROUNDED and not limits.least_share:
        log.warn(tr("With so many sites, the bound rests on survival rounded up. Fewer candidates give a tighter one."))
    elif status is Status.TIME and not limits.least_share:
        log.warn(tr("The time limit ended the search. A longer one may find a better plan or a tighter bound."))
