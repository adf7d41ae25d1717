"""The Planner's dock: a page to start a study, and a page to work on it."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QProgressBar, QSlider, QStackedWidget, QTabWidget

from ..algorithms.asking.first_page import first_page
from ..i18n import tr
from ..layers.log import Log
from ..layers.study.study import Study
from ..ui import dialog_defaults, dialogs
from ..ui.palette import RED
from ..ui.report.first_page import FirstPage
from ..ui.report.layout import add_layout
from ..ui.report.sheet_layers import Drawn, drawn
from . import edits, preparing, widgets
from .desk import Desk
from .figures import Shown
from .lane import Listener
from .map_tool import ADD, AVOID, MOVE, PlanTool
from .plan_map import PlanMap
from .question_form import QuestionForm
from .result_slider import ResultSlider
from .start_page import StartPage
from .study_files import StudyFiles
from .tabs import PlansTab, RoadsTab, SitesTab
from .widgets import Text, column, row, scrolling, tool_button


class Planner(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Planner"), iface.mainWindow())
        self.setObjectName("ReliableSitingPlanner")
        self._iface = iface
        self._asked: object = None
        self._noted: Path | None = None
        self.desk = Desk(self.refresh, self._show_progress)
        self.map = PlanMap(iface.mapCanvas(), self.desk, self.refresh)
        self.files = StudyFiles(iface, self, self.desk)
        self.progress, self.doing, self.problem = QProgressBar(), Text(), Text(style=f"color: {RED}")
        self.preparation = preparing.Preparation(self._prepared, self._show_percent)
        self.cancel = widgets.button(tr("Cancel"), self._cancel)
        self.progress.setTextVisible(False)
        self.progress.setFixedWidth(70)
        self._busy = row(self.doing, self.progress, self.cancel)
        self._busy.layout().setStretch(0, 1)
        bar, self.pages = self._bar(), QStackedWidget()
        self.pages.addWidget(self._start_page())
        self.pages.addWidget(self._work_page())
        self.setWidget(column(bar, self.problem, self.pages, self._busy))
        self.widget().layout().setContentsMargins(4, 0, 4, 4)

        # Layers are named and styled just after they are added, so the lists wait a moment.
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._list_layers)
        for signal in self._project_signals:
            signal.connect(self._layers_changed)
        iface.mapCanvas().mapToolSet.connect(self._show_tool)
        self.openedStateChanged.connect(self._opened)
        self.refresh()

    def _bar(self) -> Any:
        make, files, desk = partial(widgets.action, self), self.files, self.desk
        self.new = make(tr("New study"), self.start_on, "mActionFileNew")
        self.open = make(tr("Open a study…"), files.open, "mActionFileOpen")
        self.open_last = make(tr("Open the last run"), lambda: files.open(dialog_defaults.last_study()), "mIconHistory")
        self.save = make(tr("Save the study"), files.save, "mActionFileSave")
        self.save_as = make(tr("Save the study as…"), partial(files.save, True), "mActionFileSaveAs")
        self.undo, self.redo = make(tr("Undo"), desk.undo, "mActionUndo"), make(tr("Redo"), desk.redo, "mActionRedo")
        self.print = make(tr("Print"), self._print, "mActionFilePrint", tr("Opens a layout of the plan's first page."))
        icons = (self.new, self.open, self.open_last, self.save, self.save_as, self.undo, self.redo)
        return row(*(tool_button(own, False) for own in icons), None, tool_button(self.print))

    def _start_page(self) -> Any:
        self.resume = tool_button(self.open_last)
        self.start, self.results = StartPage(self._prepare, self._more_options), ResultSlider()
        self.start_tabs = QTabWidget()
        self.start_tabs.addTab(scrolling(column(self.resume, self.start, None)), tr("New study"))
        self.start_tabs.addTab(scrolling(self.results), tr("Result layers"))
        return self.start_tabs

    def _work_page(self) -> Any:
        self.answer, self.versus, self.route = Text(style="font-weight: bold"), Text(), Text()
        self.form, self.details = QuestionForm(), Text()
        self.solve = widgets.button(tr("Find the best sites"), self._solve)
        self.sites, self.roads = SitesTab(self.desk, self.map, self._solve), RoadsTab(self.desk, self.map)
        self.command = widgets.button(tr("Copy command"), self.files.copy_command, tr("For qgis_process."))
        self.layers = widgets.button(tr("Layers and report…"), self.files.open_tool)
        self.plans, self.tabs = PlansTab(self.desk, self.layers, self.command), QTabWidget()
        self.tabs.addTab(scrolling(column(self.form, self.solve, None)), tr("Ask"))
        for tab, name in ((self.sites, tr("Sites")), (self.roads, tr("Roads")), (self.plans, tr("Plans"))):
            self.tabs.addTab(tab, name)
        self.tabs.addTab(scrolling(column(self.details, None)), tr("Details"))

        self.tool = PlanTool(self.desk, self.map, self.sites.menu, self.refresh)
        modes = {
            MOVE: (tr("Move"), "mActionMoveFeaturePoint", tr("Drag a site, or click a home for its route.")),
            ADD: (tr("Add"), "mActionCapturePoint", tr("Click where a new site should be.")),
            AVOID: (tr("Avoid"), "mActionCapturePolygon", tr("Click the corners of an area, and right-click to end.")),
        }
        self.modes = {
            mode: widgets.action(self, text, partial(self.tool.use, mode), *rest)
            for mode, (text, *rest) in modes.items()
        }
        for own in self.modes.values():
            own.setCheckable(True)
        self.slider, self.level = QSlider(Qt.Orientation.Horizontal), Text()
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setPageStep(1)
        self.slider.setAccessibleName(tr("Disaster severity"))
        self.slider.valueChanged.connect(self.map.step_to)
        self.level.setFixedWidth(130)
        tools = row(*map(tool_button, self.modes.values()), None)
        page = column(self.answer, self.versus, tools, self.tabs, row(self.level, self.slider), self.route)
        page.layout().setStretchFactor(self.tabs, 1)
        return page

    @property
    def _project_signals(self) -> tuple[Any, ...]:
        return QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved

    def refresh(self) -> None:
        desk, shown, is_preparing = self.desk, self.desk.shown, self.preparation.is_busy
        is_first = shown is not None and self.pages.currentIndex() == 0
        self.map.refresh()
        self.pages.setCurrentIndex(shown is not None)
        self.problem.say(desk.problem)
        self.doing.say(tr("Preparing the study…") if is_preparing else desk.doing)
        self._busy.setVisible(is_preparing or bool(desk.doing))
        self.start.setEnabled(not is_preparing and not desk.doing)
        is_settled = desk.can_edit and not desk.is_stale
        for own in (self.save, self.save_as, self.print):
            own.setEnabled(is_settled)
        for own in (self.open, self.new):
            own.setEnabled(not is_preparing)
        self.open_last.setEnabled(not is_preparing and dialog_defaults.last_study() is not None)
        self.resume.setVisible(self.open_last.isEnabled())
        self.undo.setEnabled(desk.can_undo)
        self.redo.setEnabled(desk.can_redo)
        self.solve.setEnabled(desk.can_edit)
        for tab in (self.sites, self.roads, self.plans):
            tab.refresh()
        self._describe(shown)
        if shown and desk.path != self._noted:
            dialog_defaults.remember_study(desk.path)
            if self.files.is_lasting and self._noted:  # it was saved under a new name
                QgsProject.instance().setDirty(True)
        self._noted = desk.path
        self._show_tool()
        if shown is None:
            self._iface.mapCanvas().unsetMapTool(self.tool)
        if is_first:
            self.results.restore_map()
            self.tabs.setCurrentWidget(self.sites)
            self.tool.use(MOVE)

    def start_on(self, parameters: dict[str, Any] | None = None) -> None:
        """A new study, with those of “Plan from downloads”."""
        if self.files.may_close():
            self.desk.close()
            self.start.list_layers(parameters)
            self.start_tabs.setCurrentIndex(0)

    def forget_project(self) -> None:
        self.preparation.cancel()
        self.files.may_close(can_stay=False)
        self.desk.close()

    def release(self) -> None:
        """Leaves the project and the map as they were found, and no thread running."""
        self.forget_project()
        self.preparation.release()
        self.desk.lane.release()
        self.results.restore_map()
        self._later.stop()
        for signal in self._project_signals:
            signal.disconnect(self._layers_changed)
        self._iface.mapCanvas().mapToolSet.disconnect(self._show_tool)
        self.openedStateChanged.disconnect(self._opened)
        self.map.release()
        self.tool.deleteLater()

    def _describe(self, shown: Shown | None) -> None:
        desk, best, level = self.desk, self.desk.best, self.map.level
        name = desk.path.stem if desk.path and self.files.is_lasting else tr("not saved")
        self.setWindowTitle(tr("Planner") + (f" ({name}{' *' * desk.unsaved})" if shown else ""))
        self.answer.say(shown.sentences[0] if shown else "")
        self.answer.setMinimumHeight(0)  # a dock does not make room for wrapped text by itself
        self.answer.setMinimumHeight(max(self.answer.heightForWidth(max(self.width() - 8, 280)), 0))
        is_best = bool(shown and best and shown.plan.sites == best.sites)
        self.versus.say(tr("This is the best plan found.") if is_best else shown.versus(best) if shown and best else "")
        for text in (self.answer, self.versus):
            text.setEnabled(not desk.is_stale)
        self.details.say("\n\n".join([*shown.sentences[1:], *shown.warnings, *desk.warnings]) if shown else "")
        self.route.say(self.map.overlay.route.text if self.map.overlay.route else "")
        self.level.say(level.name if level else "")
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(shown.levels) - 1 if shown else 0)
        self.slider.setValue(self.map.stop)
        self.slider.blockSignals(False)
        asked = (id(desk.study.ground), edits.in_all(shown.plan)) if shown and desk.study else None
        if asked != self._asked and shown and desk.study:
            self.form.put(edits.in_all(shown.plan), desk.study.ground)
        self._asked = asked

    def _show_tool(self) -> None:
        for mode, own in self.modes.items():
            own.setChecked(self._iface.mapCanvas().mapTool() is self.tool and self.tool.mode == mode)

    def _show_progress(self, listener: Listener) -> None:
        self._show_percent(listener.percent)

    def _show_percent(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _solve(self) -> None:
        self.desk.solve(self.form.question())

    def _prepare(self) -> None:
        self.desk.problem = self.start.missing()
        if not self.desk.problem:
            self.preparation.start(self.start.parameters())
        self.refresh()

    def _prepared(self, path: Path | None, problem: str) -> None:
        self.desk.problem = problem if path is None else ""
        if path:
            self.files.open(path, self.start.form.question())
        self.refresh()

    def _more_options(self) -> None:
        dialogs.open_dialog(self._iface, preparing.TOOL, self.start.parameters())

    def _cancel(self) -> None:
        self.preparation.cancel()
        self.desk.cancel()

    def _print(self) -> None:
        def page(study: Study, shown: Shown, log: Log) -> tuple[FirstPage, list[Drawn]]:
            found = first_page(study, shown.answer, shown.plan.choices, log, log.monitor)
            return found, drawn(found.sheet)

        def show(made: tuple[FirstPage, list[Drawn]]) -> None:
            self._iface.openLayoutDesigner(add_layout(*made, QgsProject.instance()))

        self.desk.run(tr("Laying out the page…"), page, show)

    def _opened(self, is_open: bool) -> None:
        self.map.overlay.setVisible(is_open)
        if is_open:
            self._list_layers()
        else:
            self.results.restore_map()
            self._iface.mapCanvas().unsetMapTool(self.tool)

    def _layers_changed(self) -> None:
        if not self.isHidden():
            self._later.start(0)

    def _list_layers(self) -> None:
        self.start.list_layers()
        self.results.list_results()
        self.refresh()
