"""A question while it is being answered, and its answer."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.evaluation.coverage import Coverage
from ...core.instance import Instance
from ...core.plan import CostedPlan, Limits, Plan, Status
from ...core.questions.comparison import Rival
from ...core.questions.curve import CurvePoint
from ...core.search.clusters.recall import Recall
from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...i18n import tr
from ...layers.log import Log
from ...layers.network.scene import Scene
from ...layers.network.settings import GREEDY, Question
from ...layers.study.plans import Choices
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import Works
from ...ui.words import Words

_RIVAL_SHARE = 0.03  # of the time limit, for each of the report's second plan and its curve
_LIKE_THE_GREEDY = 0.85  # of the bound. The greedy's own guarantee is far below what it does in practice


@dataclass(frozen=True)
class Answer:
    """To the question `asked` within the `choices`. `proof` holds what a search found beyond it, as declared values."""

    outcome: Outcome
    proof: dict[str, Any] = field(default_factory=dict)
    rival: Rival | None = None
    works: Works | None = None
    asked: Question = field(default_factory=Question)
    choices: Choices = field(default_factory=Choices)


@dataclass(frozen=True)
class Job:
    """`free` are the candidates that may be chosen. A curve and a report cost time, so they must be wanted."""

    scene: Scene
    free: Array
    log: Log
    monitor: Monitor
    wants_curve: bool = False
    wants_report: bool = False

    @property
    def question(self) -> Question:
        return self.scene.question

    @property
    def words(self) -> Words:
        return Words(self.scene)

    @cached_property
    def instance(self) -> Instance:
        """To a solver, the kept sites exist already."""
        problem = self.scene.problem
        problem = replace(
            problem, existing=problem.open_nodes(self.scene.kept), candidates=problem.candidates[self.free]
        )
        return Instance(problem, self.scene.request.settings.memory_limit, self.monitor.part(0, 0.1))

    @property
    def recall(self) -> Recall:
        """The ground keeps the searches for one purpose, flood and radius."""
        scene, question, known = self.scene, self.question, self.scene.ground.known
        terms = question.purpose, question.design_period, question.radius
        if known.get("searches", [None])[0] != terms:
            known["searches"] = terms, []
        site_key, client_key = np.full((2, scene.problem.network.node_count), -1)
        site_key[scene.problem.candidates[::-1]] = scene.candidate_rows[::-1]
        client_key[scene.demand_node[::-1]] = scene.home_rows[::-1]
        return Recall(known["searches"][1], site_key, client_key)

    @cached_property
    def limits(self) -> Limits:
        limits = Limits(self.question.gap, self.question.time_limit)
        is_greedy = self.question.method == GREEDY
        return (replace(limits, time_limit=0, least_share=_LIKE_THE_GREEDY) if is_greedy else limits).running()

    @property
    def searching(self) -> Monitor:
        return self.monitor.part(0.1, 0.7 if self.wants_report else 1)

    @property
    def curve_share(self) -> float:
        """Of the time that the search leaves."""
        return 1.0 if self.wants_curve else _RIVAL_SHARE * self.wants_report

    @property
    def rival_limits(self) -> Limits | None:
        """For the plan that ignores failures, if a report wants it. Without time to search it is no fair rival."""
        if not self.wants_report or self.scene.question.is_for_shelters:
            return None
        if all((own.survival == 1).all() for own in self.scene.problem.scenarios):
            return None
        return Limits(self.limits.gap, _RIVAL_SHARE * self.limits.time_limit, least_share=_LIKE_THE_GREEDY)

    def sites(self, chosen: list[int]) -> Array:
        """As positions in the scene's candidates, after the kept ones."""
        return np.append(self.scene.kept, self.free[indices(chosen)])

    def outcome(
        self, chosen: list[int], coverage: Coverage, curve: list[CurvePoint], k: int = 0, **more: Any
    ) -> Outcome:
        """`curve` starts at no further site. Where more add nothing, its last point holds up to `k` of them."""
        first = len(self.scene.existing)
        with_kept = [
            CurvePoint(value, False) for value in coverage.running_values[first : first + len(self.scene.kept)]
        ]
        curve = with_kept * bool(curve) + curve + curve[-1:] * (k + 1 - len(curve))
        return Outcome(self.scene, self.sites(chosen), coverage, curve, self.monitor.without_progress(), **more)

    def warn_of(self, status: Status) -> None:
        """Why the search ended early. A run that asked for the greedy plan alone got what it asked for."""
        log, is_greedy = self.log, self.limits.least_share
        if status is Status.MEMORY:
            log.warn(tr("Memory ended the search. A higher “Memory limit” (MEMORY_LIMIT) may give a tighter bound."))
        elif status is Status.NO_SOLVER:
            log.warn(tr("This scipy is older than 1.9 and cannot search further, so the plan is the greedy one."))
        elif status is Status.ROUNDED and not is_greedy:
            log.warn(
                tr("With so many sites, the bound rests on survival rounded up. Fewer candidates give a tighter one.")
            )
        elif status is Status.TIME and not is_greedy:
            log.warn(tr("The time limit ended the search. A longer one may find a better plan or a tighter bound."))


def proof_of(plan: Plan) -> dict[str, Any]:
    costs = {"TOTAL_COST": plan.total_cost, "LOWER_BOUND": plan.lower_bound} if isinstance(plan, CostedPlan) else {}
    return {"UPPER_BOUND": float(plan.upper_bound), "OPTIMAL": bool(plan.optimal), **costs}
