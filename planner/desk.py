"""The open study and the plan on it, with its history. Every answer comes from `asking`, in the background."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from qgis.core import QgsCoordinateTransformContext

from ..algorithms.asking.alternatives import with_alternatives
from ..algorithms.asking.ask import as_saved, ask, ask_again, ask_for_works, spots
from ..core.support.arrays import indices
from ..i18n import tr
from ..layers.log import Log
from ..layers.network.settings import Question
from ..layers.study import file
from ..layers.study.plans import Choices, SavedPlan
from ..layers.study.study import Study
from ..layers.writing.guards import UsedLayer
from . import edits, figures
from .figures import OtherPlace, Shown
from .lane import Lane, Listener


class Desk:
    """`draft` is the latest plan, and `shown` the latest that has been evaluated. `other` is one to compare with.

    The study is `unsaved` if it has plans that its file lacks. `doing` and `problem` are for the user.
    """

    def __init__(self, on_change: Callable[[], object], on_progress: Callable[[Listener], object]) -> None:
        self._changed, self.lane = on_change, Lane(on_progress)
        self._forget()

    def _forget(self) -> None:
        self.study: Study | None = None
        self.path: Path | None = None
        self.draft: SavedPlan | None = None
        self.shown: Shown | None = None
        self.other: Shown | None = None
        self.alternatives: dict[int, list[OtherPlace]] = {}
        self.warnings: list[str] = []
        self.doing, self.problem, self.unsaved, self._may_interrupt = "", "", False, True
        self._earlier: list[SavedPlan] = []
        self._later: list[SavedPlan] = []
        self._history: tuple[list[SavedPlan], list[SavedPlan]] = [], []
        self._best: dict[Question, SavedPlan | None] = {}

    @property
    def can_edit(self) -> bool:
        return self.draft is not None and self._may_interrupt

    @property
    def can_undo(self) -> bool:
        return self.can_edit and bool(self._earlier)

    @property
    def can_redo(self) -> bool:
        return self.can_edit and bool(self._later)

    @property
    def is_stale(self) -> bool:
        """Whether the figures are those of an earlier plan."""
        return self.shown is not None and self.draft is not self.shown.plan

    @property
    def is_saved(self) -> bool:
        """Whether the file would open on this very plan."""
        return not self.unsaved and self.draft is self._study.plans[-1]

    @property
    def best(self) -> SavedPlan | None:
        """The answer to the shown plan's question without any of the planner's choices."""
        return self._best.get(edits.in_all(self.shown.plan)) if self.shown else None

    def close(self) -> None:
        self.lane.cancel()
        self._forget()
        self._changed()

    def open(self, path: Path, datums: QgsCoordinateTransformContext, question: Question | None = None) -> None:
        """With a `question`, that is asked at once."""

        def read(log: Log) -> tuple[Study, list[str], Shown]:
            study = file.read(path, datums, log, log.monitor.part(0, 0.75))
            warnings, log.warnings = log.warnings, []
            return study, warnings, _again(study, study.plans[-1], log)

        def opened(found: tuple[Study, list[str], Shown]) -> None:
            self._forget()
            (self.study, self.warnings, shown), self.path = found, path
            for plan in self.study.plans:
                self._note_best(plan)
            self._show(shown)
            if question:
                self.solve(question)

        self._start(tr("Opening the study…"), read, opened)

    def solve(self, question: Question) -> None:
        """Around the planner's choices. The question's number counts the kept sites too."""
        study, choices = self._study, self._plan.choices

        def solved(log: Log) -> Shown:
            answer = ask(study.ground, edits.beyond(question, choices), choices, log, log.monitor)
            return figures.shown(study, as_saved(answer, "", choices), answer, log)

        self._start(tr("Searching for the best sites…"), solved, self._step_to)

    def solve_works(self, budget: float | None) -> None:
        """For the sites as they are."""
        study, plan = self._study, self._plan
        question = plan.question.with_road_budget(budget)

        def solved(log: Log) -> Shown:
            answer = ask_for_works(study.ground, plan, question, plan.choices, log, log.monitor)
            return figures.shown(study, replace(as_saved(answer, "", plan.choices), question=question), answer, log)

        self._start(tr("Searching for the best road works…"), solved, self._step_to)

    def change(self, plan: SavedPlan) -> None:
        """To an edited plan, or to one of the study's."""
        self._earlier, self._later = [*self._earlier, self._plan], []
        self._evaluate(plan)

    def undo(self) -> None:
        self._later = [*self._later, self._plan]
        *self._earlier, plan = self._earlier
        self._evaluate(plan)

    def redo(self) -> None:
        self._earlier = [*self._earlier, self._plan]
        *self._later, plan = self._later
        self._evaluate(plan)

    def cancel(self) -> None:
        if self.shown:
            self._best.setdefault(edits.in_all(self.shown.plan), None)
        self.lane.cancel()
        self._fail("")

    def find_alternatives(self, index: int, then: Callable[[list[OtherPlace]], object]) -> None:
        study, outcome, choices = self._study, self._current.outcome, self._plan.choices

        def found(log: Log) -> tuple[list[OtherPlace], list[str]]:
            own = with_alternatives(outcome, choices, log, log.monitor, rows=[outcome.existing_count + index])
            places = spots(own.scene, indices([place.site for place in own.alternatives]))
            return figures.other_places(study, own, places), log.warnings

        def done(result: tuple[list[OtherPlace], list[str]]) -> None:
            self.alternatives[index], warnings = result
            self.problem = " ".join(warnings) or ("" if result[0] else tr("There is no other place for it."))
            then(result[0])

        self._start(tr("Searching for other places…"), found, done, may_interrupt=True)

    def compare(self, plan: SavedPlan | None) -> None:
        study, self.other = self._study, None
        if plan is None:
            self._changed()
        else:
            self._start(tr("Comparing…"), lambda log: _again(study, plan, log), lambda own: setattr(self, "other", own))

    def name(self, name: str) -> None:
        """The shown plan joins the study."""
        self.draft = replace(self._current.plan, name=name)
        self.shown, self.unsaved = replace(self._current, plan=self.draft), True
        self.study = self._study.with_plan(self.draft)
        self._changed()

    def save(self, path: Path, layers: list[UsedLayer], then: Callable[[], object] = lambda: None) -> None:
        """With the shown plan last, so that it is the one that opens."""
        plan, known = self._current.plan, {own.name: own for own in self._study.plans}
        self.name(plan.name if known.get(plan.name) is plan else self._study.unused_name())
        study = self._study

        def saved(_: None) -> None:
            self.path, self.unsaved = path, False
            then()

        self._start(tr("Saving the study…"), lambda log: file.save(study, path, layers, log.monitor), saved)

    def run(self, doing: str, work: Callable[[Study, Shown, Log], Any], done: Callable[[Any], object]) -> None:
        """Any other long work on the shown plan."""
        study, shown = self._study, self._current
        self._start(doing, lambda log: work(study, shown, log), done)

    @property
    def _study(self) -> Study:
        return cast(Study, self.study)

    @property
    def _plan(self) -> SavedPlan:
        return cast(SavedPlan, self.draft)

    @property
    def _current(self) -> Shown:
        return cast(Shown, self.shown)

    def _evaluate(self, plan: SavedPlan) -> None:
        study, self.draft, self.alternatives = self._study, plan, {}
        self._start(tr("Evaluating…"), lambda log: _again(study, plan, log), self._show, may_interrupt=True)

    def _step_to(self, shown: Shown) -> None:
        self._earlier, self._later = [*self._earlier, self._plan], []
        self._note_best(shown.plan)
        self._show(shown)

    def _show(self, shown: Shown) -> None:
        self.shown, self.draft, self.alternatives = shown, shown.plan, {}
        self._history = self._earlier, self._later

    def _note_best(self, plan: SavedPlan) -> None:
        was_searched = plan.proof.keys() & {"UPPER_BOUND", "LOWER_BOUND"}
        if was_searched and plan.choices == Choices() and plan.question.road_budget is None:
            self._best[plan.question] = plan

    def _start(
        self, doing: str, work: Callable[[Log], Any], done: Callable[[Any], object], may_interrupt: bool = False
    ) -> None:
        def finished(result: Any) -> None:
            self.doing, self._may_interrupt = "", True
            done(result)
            self._changed()
            self._find_best()

        self.doing, self.problem, self._may_interrupt = doing, "", may_interrupt
        self.lane.start(work, finished, self._fail)
        self._changed()

    def _fail(self, problem: str) -> None:
        """Back to the plan that is shown."""
        self.doing, self.problem, self._may_interrupt = "", problem, True
        self.draft, (self._earlier, self._later) = self.shown.plan if self.shown else None, self._history
        self._changed()

    def _find_best(self) -> None:
        """While nothing else is to do. With road works, there is no proven best of sites and roads together."""
        if self.shown is None or self.lane.is_busy or self.problem:
            return
        study, question = self._study, edits.in_all(self.shown.plan)
        if question in self._best or not question.chooses_sites or question.road_budget is not None:
            return

        def best(log: Log) -> SavedPlan:
            return as_saved(ask(study.ground, question, Choices(), log, log.monitor), "", Choices())

        self._start(tr("Searching for the best plan, to compare with…"), best, self._note_best, may_interrupt=True)


def _again(study: Study, plan: SavedPlan, log: Log) -> Shown:
    answer = ask_again(study.ground, plan, log, log.monitor)
    if plan.is_evaluated:
        return figures.shown(study, plan, answer, log)
    found = as_saved(answer, "", plan.choices)
    return figures.shown(study, replace(found, question=plan.question), answer, log)
