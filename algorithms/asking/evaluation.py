"""What given sites achieve."""

from __future__ import annotations

import numpy as np

from ...core.evaluation import coverage, sampling
from ...core.questions import comparison
from ...core.questions.curve import CurvePoint
from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...layers.network.groups import link_groups
from .job import Answer, Job


def answer(job: Job) -> Answer:
    """Without a number in the question, the existing facilities are its subject, and the curve ranks them."""
    scene, settings, instance = job.scene, job.scene.request.settings, job.instance
    nodes, is_given = instance.problem.existing, job.question.k is None and not len(scene.kept)
    is_sampled = settings.dependency and job.question.only_evaluates
    group = link_groups(scene, settings.group_field, job.log) if is_sampled else None

    def evaluated(facilities: Array, monitor: Monitor) -> coverage.Coverage:
        if group is None:
            return coverage.evaluate(instance, facilities, monitor)
        return sampling.sample(instance, facilities, group, settings.samples, settings.seed, monitor)

    ranks = is_given and (job.wants_curve or job.wants_report)
    found = evaluated(nodes, job.monitor.part(0.1, 0.5 if ranks else 1))
    curve = [] if is_given else [CurvePoint(found.value, not len(scene.kept))]
    if ranks:
        by_place = np.lexsort(scene.facility_xy(indices()).T)  # and so not by the order of the rows
        order = comparison.by_usefulness(instance, nodes, by_place, job.monitor.part(0.5, 0.6))
        ranked = found if (np.diff(order) > 0).all() else evaluated(nodes[order], job.monitor.part(0.6, 1))
        curve = [CurvePoint(value, False) for value in ranked.running_values]
    # As a solver does when it is asked for no further site.
    proof = {"UPPER_BOUND": found.value, "OPTIMAL": True} if job.question.k == 0 else {}
    return Answer(job.outcome([], found, curve, is_given=is_given), proof)
