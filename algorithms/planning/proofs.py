"""What a run says of its proof, and of why its search ended."""

from __future__ import annotations

from dataclasses import replace

from ...core.plan import Limits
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
    """A run that asked for the greedy plan alone got what it asked for."""
    if found and found.lacked_memory and gap:
        log.warn(tr("Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound."))
    elif gap <= limits.gap * (1 + 1e-6) or limits.least_share:
        return
    elif found and found.is_rounded:
        log.warn(tr("With so many sites, the bound rests on survival rounded up. Fewer candidates give a tighter one."))
    else:
        log.warn(tr("The time limit ended the search. A longer one may find a better plan or a tighter bound."))
