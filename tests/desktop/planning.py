"""Runs inside desktop QGIS: works on the example town in the Planner, with the mouse, and notes what it shows."""

import gc
import threading
import time
import weakref

from in_desktop import (
    FOLDER,
    RIGHT,
    answering,
    choose,
    click,
    click_row,
    drag,
    findings,
    iface,
    naming,
    pixel_of,
    planner,
    press,
    run,
    screenshot,
    settle,
    show_tab,
    type_into,
    wait,
    window,
)
from qgis import utils
from qgis.core import QgsApplication, QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMessageBox

project, canvas, STUDY = QgsProject.instance(), iface.mapCanvas().viewport(), FOLDER / "the mayor's study.gpkg"
MOVE, ADD, AVOID = range(3)
DRY_SPOT, RIVER = (500_750, 203_200), (502_430, 202_050)


def rows(table):
    items = map(table.topLevelItem, range(table.topLevelItemCount()))
    return [[item.text(column) for column in range(table.columnCount())] for item in items]


def note(name):
    """All that a user can read, and where the marks are."""
    settle()
    own, overlay = planner(), planner().map.overlay
    findings[name] = {
        "problem": own.problem.text(),
        "answer": own.answer.text(),
        "versus": own.versus.text(),
        "sites": [mark[1:3] for mark in overlay.marks if mark.kind == 0],
        "kept": [mark[1:3] for mark in overlay.marks if mark.is_kept],
        "flooded": [mark[1:3] for mark in overlay.marks if mark.is_flooded],
        "alternatives": [mark[1:4] for mark in overlay.marks if mark.kind == 3],
        "avoided": [ring.tolist() for ring in overlay.areas],
        "serves": [row[2] for row in rows(own.sites.table)],
        "projects": rows(own.roads.table),
        "figures": {label: values for label, *values in rows(own.plans.table)},
        "level": own.level.text(),
        "legend": {entry.label: entry.people for entry in overlay.painted[0].entries} if overlay.painted else {},
        "colours": [entry.colour for entry in overlay.painted[0].entries] if overlay.painted else [],
        "route": own.route.text(),
    }
    screenshot(f"planner_{name}")


def site(index):
    return pixel_of(planner().desk.draft.sites[index])


def on_the_map(x, y):
    return iface.mapCanvas().getCoordinateTransform().transform(x, y).toQPointF().toPoint()


def start():
    choose("Open example")
    click(planner().start.start)
    note("first")
    findings["fits"] = [window.width(), window.height(), planner().width()]
    with naming(FOLDER / "first.gpkg"):
        press(planner().save)
    settle()


def edit_by_hand():
    own = planner()
    drag(canvas, site(0), site(0) + QPoint(-40, 45))
    note("moved")
    press(own.modes[ADD])
    click(canvas, on_the_map(*DRY_SPOT))
    note("added")
    click(canvas, site(1))
    press(own.sites.remove)
    note("removed")
    press(own.undo)
    note("undone")
    press(own.redo)
    note("redone")
    drag(canvas, site(0), on_the_map(*RIVER))
    note("in_the_river")
    for _ in range(4):
        press(own.undo)
    note("all_undone")


def solve_around_choices():
    own = planner()
    click_row(own.sites.table, 0, x=8)
    note("kept")
    centre = site(1)
    press(own.modes[AVOID])
    for corner in ((-60, -45), (60, -45), (60, 45), (-60, 45)):
        click(canvas, centre + QPoint(*corner))
    click(canvas, centre, RIGHT)
    note("avoided")
    click(own.sites.solve)
    note("solved")
    click_row(own.sites.table, 2)
    press(own.sites.veto)
    settle()
    click(own.sites.solve)
    note("vetoed")


def name_and_compare():
    own = planner()
    show_tab(own.tabs, "Plans")
    type_into(own.plans.name, "Mayor's <b>$(plan)")
    click(own.plans.add)
    own.plans.plans.setCurrentText("Plan 2")
    press(own.plans.compare)
    note("compared")
    press(own.plans.compare)
    with naming(STUDY):
        press(own.save_as)
    settle()
    click(own.command)
    settle()
    findings["command"] = QApplication.clipboard().text()
    press(own.plans.show_it)
    note("first_again")


def alternatives():
    own = planner()
    show_tab(own.tabs, "Sites")
    click(canvas, site(0))
    press(own.sites.alternatives)
    note("alternatives")
    click(canvas, pixel_of(findings["alternatives"]["alternatives"][0]))
    note("alternative_taken")
    press(own.undo)
    settle()


def away_from_sites(place):
    return min((pixel_of(place) - site(index)).manhattanLength() for index in range(3))


def floods_and_routes():
    own = planner()
    click(own.slider, QPoint(own.slider.width() - 3, 6))
    note("rarest")
    homes = {entry.label: entry.homes for entry in own.map.overlay.painted[0].entries}
    for label in ("In reach", "Too far away", "Home in the water"):
        places = own.desk.study.ground.homes.xy[homes[label]].tolist()
        click(canvas, pixel_of(max(places, key=away_from_sites)))
        note(f"route {label}")
    for _ in range(4):
        click(own.slider, QPoint(2, 6))
    note("ordinary")
    for _ in range(3):
        click(own.slider, QPoint(own.slider.width() - 3, 6))


def shelters():
    own = planner()
    show_tab(own.tabs, "Ask")
    own.form.purpose.setCurrentIndex(2)
    type_into(own.form.size, "2")
    click(own.solve)
    note("shelters")


def road_works():
    own = planner()
    show_tab(own.tabs, "Roads")
    type_into(own.roads.budget, "1500")
    click(own.roads.solve)
    note("works")
    click_row(own.roads.table, 0)
    press(own.roads.veto)
    settle()
    click(own.roads.solve)
    note("works_vetoed")
    for _ in range(4):
        press(own.undo)
    settle()


def printing():
    from reliable_siting.ui.report import layout

    press(planner().print)
    wait(iface.openLayoutDesigners)
    (designer,) = iface.openLayoutDesigners()
    findings["printed"] = [item.currentText() for item in designer.layout().items() if hasattr(item, "currentText")]
    findings["maps"] = [len(item.layers()) for item in designer.layout().items() if hasattr(item, "setKeepLayerSet")]
    findings["exported"] = QgsLayoutExporter(designer.layout()).exportToPdf(
        str(FOLDER / "page.pdf"), QgsLayoutExporter.PdfExportSettings()
    )
    screenshot("planner_layout", designer.window())
    designer.close()
    findings["hostile"] = layout._label(project.layoutManager().layouts()[0], "[% 1 + 1 %] $CURRENT_DATE", 9)[
        0
    ].currentText()


def endless_work():
    """Work that only a cancellation ends, so that it is surely in mid-run."""
    has_begun = threading.Event()

    def work(study, shown, log):
        while True:
            has_begun.set()
            log.monitor.tick()
            time.sleep(0.001)

    planner().desk.run("…", work, print)
    wait(has_begun.is_set)


def is_freed_by(ending):
    ground = weakref.ref(planner().desk.study.ground)
    endless_work()
    ending()
    wait(lambda: gc.collect() < 0 or ground() is None, 30)
    return ground() is None


def projects():
    endless_work()
    click(planner().cancel)
    note("cancelled")
    show_tab(planner().tabs, "Plans")
    click(planner().plans.add)
    project.write(str(FOLDER / "project.qgz"))
    findings["warning"] = iface.messageBar().currentItem().text()
    with answering(lambda box: click(box.button(QMessageBox.StandardButton.Save))):
        project.clear()
    note("closed")
    for ending, name in ((project.clear, "closing"), (lambda: utils.unloadPlugin("reliable_siting"), "unloading")):
        iface.addProject(str(FOLDER / "project.qgz"))
        wait(lambda: planner().desk.shown)
        note("reopened")
        findings[f"{name}_frees"] = is_freed_by(ending)
    findings["left"] = {
        "threads": [thread.name for thread in threading.enumerate() if thread.name.startswith("ReliableSiting")],
        "docks": len(window.findChildren(QDockWidget, "ReliableSitingPlanner")),
    }
    STUDY.rename(FOLDER / "away.gpkg")
    utils.loadPlugin("reliable_siting")
    utils.startPlugin("reliable_siting")
    wait(lambda: planner() and planner().problem.text())
    note("gone")
    (FOLDER / "away.gpkg").rename(STUDY)


def interrupted_preparing():
    for ending in (lambda: click(planner().cancel), project.clear, lambda: utils.unloadPlugin("reliable_siting")):
        choose("Open example")
        click(planner().start.start)
        ending()
        wait(lambda: not QgsApplication.taskManager().countActiveTasks())
        if "reliable_siting" in utils.plugins:
            note("interrupted")


run(
    *(start, edit_by_hand, solve_around_choices, name_and_compare, alternatives, floods_and_routes, shelters),
    *(road_works, printing, projects, interrupted_preparing),
)
