"""`make demo`: three tools through `qgis_process` on the example town, and a project that shows the result."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ..examples import town
from .qgis_profile import ROOT, Profile

FOLDER = ROOT / "build" / "demo"


def run_tools(profile: Profile) -> None:
    layers = {
        "INPUT": f"{FOLDER / town.PACKAGE}|layername=roads",
        "DEMAND": f"{FOLDER / town.PACKAGE}|layername=homes",
        "PROBABILITY_FIELD": "survival",
        "DEMAND_FIELD": "people",
    }
    runs: dict[str, dict[str, object]] = {
        "buildcomponenttree": {"DISCONNECTORS": FOLDER / "disconnectors.gpkg", "REPORT": FOLDER / "tree.html"},
        "solvemaxexpcover": {"K": town.FIRST_RUN["K"], "FACILITIES": FOLDER / "facilities_no_radius.gpkg"},
        "solvewithradius": {
            **town.FIRST_RUN,
            **{name: FOLDER / f"{name.lower()}.gpkg" for name in ("FACILITIES", "COVERAGE", "LINKS")},
            "REPORT": FOLDER / "report.html",
        },
    }
    for tool, parameters in runs.items():
        print(f"\nreliablesiting:{tool}")
        for message in profile.run(tool, **{**layers, **parameters})["log"]:
            print(" ", message)


def write_project(path: Path) -> None:
    from qgis.core import QgsApplication, QgsProject, QgsReferencedRectangle, QgsVectorLayer

    from ..ui import example, styles

    application = QgsApplication([], False)
    application.initQgis()
    project = QgsProject()
    roads = example.add_town(project, FOLDER)["roads"]
    for name, title, style in (
        ("links", "Coverage of roads", styles.links),
        ("coverage", "Coverage of demand", styles.coverage),
        ("facilities", "Facilities", styles.facilities),
    ):
        layer = project.addMapLayer(QgsVectorLayer(str(FOLDER / f"{name}.gpkg"), title), False)
        style(layer)
        project.layerTreeRoot().insertLayer(0, layer)
    project.setCrs(roads.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(roads.extent().scaled(1.1), roads.crs()))
    if not project.write(str(path)):
        raise SystemExit(project.error())
    project.clear()
    application.exitQgis()


def main() -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    town.write(FOLDER)
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_checkout(Path(folder))
        run_tools(profile)
        os.environ.update(profile.environment)
        write_project(FOLDER / "demo.qgz")
    print(f"\nOpen {FOLDER / 'report.html'} in a browser, or {FOLDER / 'demo.qgz'} in QGIS.")


if __name__ == "__main__":
    main()
