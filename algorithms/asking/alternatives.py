"""Other places for a plan's new facilities."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.plan import DEFAULT_SPACING, Limits
from ...core.questions.alternatives import Sites, alternatives
from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import tr
from ...layers.log import Log
from ...layers.study.plans import Choices
from ...layers.writing.outcome import Outcome
from ...ui.words import Words
from .ask import free_sites
from .capacities import capacities

MOST = 3


def with_alternatives(
    outcome: Outcome,
    choices: Choices,
    log: Log,
    monitor: Monitor,
    *,
    spacing: float = DEFAULT_SPACING,
    count: int = MOST,
    rows: list[int] | None = None,
    seconds: float | None = None,
) -> Outcome:
    """For the facilities at `rows`, or else all new ones, within so many `seconds` or else the question's limit."""
    scene, frame = outcome.scene, outcome.scene.topology.shapes.frame
    free = np.setdiff1d(free_sites(scene, choices), outcome.sites)
    room: Array | None = None if outcome.capacity is None else capacities(scene, free)[1][free]
    found, unfinished = alternatives(
        scene.problem,
        Sites(outcome.nodes, frame.plane(scene.facility_xy(outcome.sites)), outcome.capacity),
        list(range(outcome.existing_count, len(outcome.nodes))) if rows is None else rows,
        Sites(scene.problem.candidates[free], frame.plane(scene.candidates.xy[free]), room),
        spacing,
        count,
        Limits(time_limit=scene.question.time_limit if seconds is None else seconds),
        monitor,
    )
    if unfinished:
        text = tr("The time ran out before all alternatives were found for these facilities: {facilities}.")
        log.warn(text.format(facilities=Words(scene).sites(unfinished)))
    return replace(outcome, alternatives=[own._replace(site=int(free[own.site])) for own in found])
