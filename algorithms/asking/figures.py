"""How many a plan serves on each kind of day, and how many are served without it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.evaluation import coverage, journeys
from ...core.evaluation.coverage import Steps
from ...core.instance import Instance
from ...core.plan import Limits
from ...core.questions import capacity
from ...core.support.arrays import indices
from ...layers.writing.outcome import Outcome


class Served(NamedTuple):
    """The demand served while all roads stand, in the named flood if there is one, and on average."""

    ordinary: float
    flood: float | None
    expected: float

    @property
    def in_disaster(self) -> float:
        return self.expected if self.flood is None else self.flood


def planned(outcome: Outcome) -> Served:
    value = outcome.coverage.value
    ordinary = outcome.intact_demand if outcome.scene.can_fail else value
    return Served(ordinary, _in_flood(outcome, outcome.coverage.steps[0]), value)


def before(outcome: Outcome) -> Served | None:
    """Without the road works, or else without the new sites. None if there is nothing to compare with."""
    scene, question = outcome.scene, outcome.scene.question
    if outcome.earlier:
        return Served(outcome.intact_demand, _in_flood(outcome, outcome.earlier.steps[0]), outcome.earlier.value)
    if not outcome.is_change:
        return None
    value, known = outcome.base_demand, scene.ground.known
    if not scene.can_fail:
        return Served(value, None if outcome.flood_severity is None else value, value)
    key = ("today", question.radius, question.design_period, question.capacity, scene.existing.xy.tobytes())
    if key not in known:
        known[key] = _of_the_existing(outcome)
    ordinary, steps = known[key]
    return Served(ordinary, _in_flood(outcome, steps), value)


def _in_flood(outcome: Outcome, steps: Steps) -> float | None:
    severity = outcome.flood_severity
    return None if severity is None else float(steps.at(np.array([severity]))[0])


def _of_the_existing(outcome: Outcome) -> tuple[float, Steps]:
    """What they serve alone on an ordinary day, and by the severity of the first disaster."""
    problem, monitor = replace(outcome.scene.problem, candidates=indices()), outcome.monitor
    if outcome.capacity is not None:
        depots = capacity.Depots(np.zeros(0), np.zeros(0), outcome.capacity[: outcome.existing_count], 1.0)
        found = capacity.solve(Instance(problem), depots, 0, Limits(), monitor)
        return found.intact, found.coverage.steps[0]
    usual = journeys.usual_travel(problem, problem.existing)
    is_near = journeys.is_within(usual, problem.radius)
    ordinary = float((problem.demand[is_near] * problem.worth(usual[is_near])).sum())
    if problem.decays:
        return ordinary, coverage.evaluate(Instance(problem), problem.existing, monitor).steps[0]
    return ordinary, Steps(coverage.best_routes(problem, problem.existing, monitor).chance[0], problem.demand)
