"""Runs inside desktop QGIS: times each step of a planner's work, and the longest that the window stalls in it."""

from __future__ import annotations

import json
import os
import resource
import time
from collections.abc import Callable

from in_desktop import (
    FOLDER,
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
)
from qgis.PyQt.QtCore import QPoint, QTimer

STUDY = FOLDER / "jakarta.gpkg"
steps = findings["steps"] = {}


def timed(name: str, act: Callable[[], object], finish: Callable[[], object] = settle) -> None:
    beats, heart = [time.perf_counter()], QTimer()
    heart.timeout.connect(lambda: beats.append(time.perf_counter()))
    heart.start(10)
    act()
    finish()
    heart.stop()
    beats.append(time.perf_counter())
    stall = max(later - earlier for earlier, later in zip(beats, beats[1:]))
    steps[name] = beats[-1] - beats[0], stall, planner().problem.text() or planner().versus.text()
    screenshot(f"jakarta {name}")


def first_run() -> None:
    choose("Planner")
    own, files = planner(), json.loads(os.environ["FILES"])
    own.start.list_layers({**files, "MODE": 0, "K": 10, "MINUTES": 15})
    timed("Preparing", lambda: click(own.start.start), lambda: wait(lambda: not own.preparation.is_busy))
    timed("Opening and solving", lambda: None)
    steps["The first run"] = steps["Preparing"][0] + steps["Opening and solving"][0], 0.0, ""


def edits() -> None:
    own, canvas = planner(), iface.mapCanvas().viewport()

    def move() -> None:
        start = pixel_of(own.desk.draft.sites[0])
        drag(canvas, start, start + QPoint(25, 20))

    def veto(row: int) -> None:
        click_row(own.sites.table, row)
        press(own.sites.veto)
        settle()

    timed("Moving a site", move)
    timed("Undoing it", lambda: press(own.undo))
    veto(1)
    timed("Solving after a veto", lambda: click(own.sites.solve))
    move()
    settle()
    veto(2)
    timed("Solving after a move and another veto", lambda: click(own.sites.solve))
    click_row(own.sites.table, 1)
    timed("A site's alternatives", lambda: press(own.sites.alternatives))
    timed("A home's route", lambda: click(canvas, canvas.rect().center() + QPoint(40, -110)))
    timed("Another flood", lambda: click(own.slider, QPoint(2, 6)))
    click(own.slider, QPoint(own.slider.width() - 3, 6))


def files_and_shelters() -> None:
    own = planner()
    with naming(STUDY):
        press(own.save)
    timed("Saving", lambda: None)
    timed(
        "Opening the study", lambda: own.files.open(STUDY), lambda: wait(lambda: not own.desk.doing.startswith("Open"))
    )
    settle()
    show_tab(own.tabs, "Ask")
    own.form.purpose.setCurrentIndex(1)
    type_into(own.form.radius, "4")
    timed("Shelters instead", lambda: click(own.solve))
    findings["megabytes"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


run(first_run, edits, files_and_shelters)
