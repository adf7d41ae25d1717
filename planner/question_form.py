"""The question in a planner's words: for whom, how far, and how many, what share or what money."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.framework import parameters
from ..core.plan import DIALOG_GAP
from ..i18n import tr
from ..layers.network.ground import Ground
from ..layers.network.settings import Question
from ..ui.words import flood_name
from . import widgets
from .widgets import Number

FIRST = Question(k=3, radius=30.0, gap=DIALOG_GAP)
_COUNT, _SHARE, _MONEY = range(3)
_MOST_SITES = 100_000


class QuestionForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.purpose = widgets.choice(
            [tr("Everyone: services"), tr("The flooded: shelters on a warning"), tr("The flooded: as the water comes")]
        )
        self.purpose.setToolTip(parameters.purpose_hint())
        self.flood, self.radius, self.capacity = widgets.choice(), Number(tr("No limit")), Number(tr("No limit"))
        self.aim, self.size = (
            widgets.choice([tr("New sites"), tr("Share to reach (%)"), tr("Money to spend")]),
            Number(),
        )
        self.aim.setMinimumWidth(120)
        self.aim.setSizePolicy(QWidget().sizePolicy())
        self.aim.activated.connect(self._start_aim)
        rows = [
            (tr("For whom"), self.purpose),
            (tr("In which flood"), self.flood),
            (tr("Longest journey"), self.radius),
        ]
        self._layout = widgets.form(self, [*rows, (self.aim, self.size), (tr("Each holds"), self.capacity)])
        self.put(FIRST, None)

    def put(self, question: Question, ground: Ground | None) -> None:
        """Without a ground, it is for a study that is yet to be made."""
        self._question, periods = question, ground.periods if ground else []
        self.purpose.setCurrentIndex(question.purpose)
        self.flood.clear()
        self.flood.addItem(tr("All (shelters: the rarest)"), None)
        for years in periods:
            self.flood.addItem(flood_name(years), years)
        self.flood.setCurrentIndex(
            periods.index(question.design_period) + 1 if question.design_period in periods else 0
        )
        widgets.show_row(self._layout, self.purpose, bool(periods) or ground is None)
        widgets.show_row(self._layout, self.flood, bool(periods) and periods != [1])
        travel = ground.request.travel if ground else None
        self.radius.setSuffix(
            " min" if travel is None else " " + (travel.cost_field or ("min" if travel.by_time else "m"))
        )
        self.radius.put(question.radius)
        self.capacity.put(question.capacity)
        sizes = (question.k, question.target, question.budget)
        self.aim.setCurrentIndex(next((aim for aim in (_SHARE, _MONEY) if sizes[aim] is not None), _COUNT))
        self._start_aim()

    def question(self) -> Question:
        aim, size, question = self.aim.currentIndex(), self.size.number() or 0.0, self._question
        is_open_ended = question.penalty is not None and not size  # the least cost, with any number of sites
        return replace(
            question,
            purpose=self.purpose.currentIndex(),
            design_period=self.flood.currentData(),
            radius=self.radius.number(),
            capacity=self.capacity.number(),
            k=round(size) if aim == _COUNT and not is_open_ended else None,
            target=size if aim == _SHARE else None,
            budget=size if aim == _MONEY else None,
        )

    def _start_aim(self) -> None:
        aim, question = self.aim.currentIndex(), self._question
        self.size.setMaximum((_MOST_SITES, 100, 1e15)[aim])
        self.size.put((question.k or 0, question.target or 80, question.budget or 0)[aim])
