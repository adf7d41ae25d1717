"""The lists of the Planner: sites, road projects and plans."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLineEdit, QMenu, QTreeWidgetItem, QVBoxLayout, QWidget

from ..i18n import tr
from ..layers.study.plans import SavedPlan
from ..layers.writing.works_layers import RoadProject
from . import edits, widgets
from .desk import Desk
from .picture import changes
from .plan_map import PlanMap
from .widgets import Number, Table, Text, row, tool_button


class _Tab(QWidget):
    """Its table is filled anew only when what it lists has changed."""

    def __init__(self, desk: Desk, table: Table) -> None:
        super().__init__()
        self._desk, self.table, self._listed = desk, table, list[object]()
        # An item must not be deleted within its own signal, so changes wait for the event loop.
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._apply)
        self._edit: Callable[[SavedPlan], SavedPlan] | None = None

    def _lay_out(self, *parts: QWidget) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        for part in parts:
            layout.addWidget(part, part is self.table)

    def _is_new(self, *listed: object) -> bool:
        is_new = len(listed) != len(self._listed) or any(new is not old for new, old in zip(listed, self._listed))
        self._listed = list(listed)
        return is_new

    def _change(self, edit: Callable[[SavedPlan], SavedPlan]) -> None:
        self._edit = edit
        self._later.start(0)

    def _apply(self) -> None:
        edit, self._edit, self._listed = self._edit, None, []
        if edit and self._desk.draft and self._desk.can_edit:
            self._desk.change(edit(self._desk.draft))


class SitesTab(_Tab):
    def __init__(self, desk: Desk, plan_map: PlanMap, solve: Callable[[], object]) -> None:
        super().__init__(desk, Table([tr("Keep"), tr("Place"), tr("Serves")], 1))
        self._map, self.menu = plan_map, QMenu(self)
        veto = tr("Removes it, and allows no site at its place. Then solve the rest.")
        self.alternatives = widgets.action(self, tr("Alternatives"), self._find_alternatives)
        self.remove = widgets.action(self, tr("Remove"), lambda: self._drop(edits.removed))
        self.veto = widgets.action(self, tr("Veto"), lambda: self._drop(self._vetoed), hint=veto)
        self.keep = widgets.action(self, tr("Keep"), lambda: self._keep(plan_map.selected, self.keep.isChecked()))
        self.keep.setCheckable(True)
        self.menu.addActions([self.keep, self.alternatives, self.remove, self.veto])
        self.solve = widgets.button(tr("Solve the rest"), solve, tr("Chooses all sites afresh but the kept ones."))
        self._lay_out(self.table, row(*map(tool_button, (self.alternatives, self.remove, self.veto)), self.solve))
        self.table.itemChanged.connect(lambda item: self._keep(self._index(item), widgets.is_checked(item)))
        self.table.currentItemChanged.connect(self._select)
        self.table.itemDoubleClicked.connect(self._take_alternative)

    def refresh(self) -> None:
        desk, selected, table = self._desk, self._map.selected, self.table
        table.blockSignals(True)
        if self._is_new(desk.shown, *desk.alternatives.values()):
            table.clear()
            for index, site in enumerate(desk.shown.new if desk.shown else []):
                is_kept = bool(desk.shown and desk.shown.plan.sites[index] in desk.shown.plan.choices.keep)
                item = table.add([site.label, site.place, site.served], is_kept)
                for place in desk.alternatives.get(index, []):
                    table.add(["", place.place, place.loss], parent=item).setToolTip(
                        1, tr("Double-click to move it here.")
                    )
            table.expandAll()
        if self._index(table.currentItem()) != selected:
            table.setCurrentItem(None if selected is None else table.topLevelItem(selected))
        table.blockSignals(False)
        table.setEnabled(desk.can_edit and not desk.is_stale)
        self.solve.setEnabled(desk.can_edit)
        for own in (self.keep, self.remove, self.veto):
            own.setEnabled(desk.can_edit and selected is not None)
        self.alternatives.setEnabled(table.isEnabled() and selected is not None)
        self.keep.setChecked(
            bool(desk.draft and selected is not None and desk.draft.sites[selected] in desk.draft.choices.keep)
        )

    def _index(self, item: QTreeWidgetItem | None) -> int | None:
        return None if item is None else self.table.indexOfTopLevelItem(item.parent() or item)

    def _select(self, item: QTreeWidgetItem | None) -> None:
        index = self._index(item)
        if index is not None and self._desk.draft:
            self._map.select(index)
            self._map.show_place(self._desk.draft.sites[index][:2])

    def _keep(self, index: int | None, is_kept: bool) -> None:
        if index is not None:
            self._change(lambda plan: edits.kept(plan, index, is_kept))

    def _vetoed(self, plan: SavedPlan, index: int) -> SavedPlan:
        return edits.vetoed(plan, index, self._desk.study.ground) if self._desk.study else plan

    def _drop(self, edit: Callable[[SavedPlan, int], SavedPlan]) -> None:
        index, self._map.selected = self._map.selected, None
        if index is not None:
            self._change(lambda plan: edit(plan, index))

    def _find_alternatives(self) -> None:
        index, plan = self._map.selected, self._desk.draft
        if index is not None and plan:
            site = plan.sites[index][:2]
            self._desk.find_alternatives(
                index, lambda found: self._map.make_room([site, *(own.spot[:2] for own in found)])
            )

    def _take_alternative(self, item: QTreeWidgetItem) -> None:
        index = self._index(item)
        if item.parent() and index is not None:
            spot = self._desk.alternatives[index][item.parent().indexOfChild(item)].spot
            self._change(lambda plan: edits.moved(plan, index, spot))


class RoadsTab(_Tab):
    def __init__(self, desk: Desk, plan_map: PlanMap) -> None:
        super().__init__(desk, Table([tr("Keep"), tr("Road"), "m", tr("Cost"), tr("Gain")], 1))
        self._map, self.budget = plan_map, Number(tr("No road works"))
        self.budget.setToolTip(tr("Unless the study has costs, raising a metre of road by a metre costs 1."))
        self.solve = widgets.button(tr("Find road works"), lambda: desk.solve_works(self.budget.number()))
        self.veto = widgets.action(self, tr("Veto"), self._veto)
        self.reset = widgets.action(
            self, tr("Forget keeps and vetoes"), lambda: self._change(edits.without_road_choices)
        )
        head = row(Text(tr("Budget")), self.budget, self.solve)
        head.layout().setStretch(1, 1)
        self._lay_out(head, self.table, row(tool_button(self.veto), tool_button(self.reset), None))
        self.table.itemChanged.connect(self._keep)
        self.table.currentItemChanged.connect(self._select)

    @property
    def _projects(self) -> list[RoadProject]:
        shown = self._desk.shown
        return shown.answer.works.projects if shown and shown.answer.works else []

    def refresh(self) -> None:
        shown, table = self._desk.shown, self.table
        if self._is_new(shown):
            table.blockSignals(True)
            table.clear()
            for cells, is_kept in shown.projects if shown else ():
                table.add(cells, is_kept)
            table.blockSignals(False)
            self.budget.put(shown.plan.question.road_budget if shown else None)
        self.setEnabled(self._desk.can_edit and not self._desk.is_stale)
        self.veto.setEnabled(table.currentItem() is not None)
        self.reset.setEnabled(bool(shown and (shown.plan.choices.keep_roads or shown.plan.choices.veto_roads)))

    def _rows(self, item: QTreeWidgetItem) -> tuple[int, ...]:
        return self._projects[self.table.indexOfTopLevelItem(item)].rows

    def _select(self, item: QTreeWidgetItem | None) -> None:
        self.veto.setEnabled(item is not None)
        if item is not None:
            self._map.show_place(self._projects[self.table.indexOfTopLevelItem(item)].xy)

    def _keep(self, item: QTreeWidgetItem) -> None:
        rows, is_kept = self._rows(item), widgets.is_checked(item)
        self._change(lambda plan: edits.project_kept(plan, rows, is_kept))

    def _veto(self) -> None:
        rows = self._rows(self.table.currentItem())
        self._change(lambda plan: edits.project_vetoed(plan, rows))


class PlansTab(_Tab):
    def __init__(self, desk: Desk, *more: QWidget) -> None:
        super().__init__(desk, Table(["", tr("This plan"), tr("The other")], 0))
        self.name, self.plans, self._names = QLineEdit(), widgets.choice(), list[str]()
        self.name.setPlaceholderText(tr("A name for this plan"))
        self.name.returnPressed.connect(self._name)
        self.add = widgets.button(tr("Name it"), self._name)
        self.show_it = widgets.action(self, tr("Show"), lambda: self._change(lambda plan: self._chosen() or plan))
        self.compare = widgets.action(self, tr("Compare"), self._compare)
        self.compare.setCheckable(True)
        self.plans.activated.connect(self._compare)
        others = row(self.plans, tool_button(self.show_it), tool_button(self.compare))
        others.layout().setStretch(0, 1)
        self._lay_out(row(self.name, self.add), others, self.table, row(*more))

    def refresh(self) -> None:
        desk, shown, other = self._desk, self._desk.shown, self._desk.other
        self.setEnabled(desk.can_edit and not desk.is_stale)
        names = [plan.name for plan in desk.study.plans] if desk.study else []
        if names != self._names:
            chosen, self._names = self.plans.currentText(), names
            self.plans.clear()
            self.plans.addItems(names)
            self.plans.setCurrentText(chosen)
        self.compare.setChecked(other is not None)
        if self._is_new(shown, other):
            self.name.setText(shown.plan.name if shown else "")
            self.table.clear()
            self.table.setColumnHidden(2, other is None)
            ours, theirs = (own.figures if own else {} for own in (shown, other))
            for label in {**ours, **theirs}:
                self.table.add([label, ours.get(label, ""), theirs.get(label, "")])
            if shown and other:
                gain, loss, _ = changes(shown, other)
                self.table.add([tr("Served by this one alone"), gain.people, loss.people])

    def _chosen(self) -> SavedPlan | None:
        return self._desk.study.plans[self.plans.currentIndex()] if self._desk.study else None

    def _name(self) -> None:
        if self._desk.study:
            self._desk.name(self.name.text().strip() or self._desk.study.unused_name())

    def _compare(self) -> None:
        self._desk.compare(self._chosen() if self.compare.isChecked() else None)
