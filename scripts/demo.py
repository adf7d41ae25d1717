"""`make demo`: from the example town's downloads to a study and its first page, through `qgis_process`."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from ..examples import downloads, town
from .qgis_profile import ROOT, Profile

FOLDER = ROOT / "build" / "demo"


def main() -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    town.write(FOLDER)
    files = {
        "INPUT": FOLDER / downloads.OSM,
        "POPULATION": FOLDER / downloads.POPULATION,
        "HAZARDS": [FOLDER / name for name in downloads.FLOODS.values()],
        "EXISTING": f"{FOLDER / town.PACKAGE}|layername=clinics",
        "CANDIDATES": f"{FOLDER / town.PACKAGE}|layername=sites",
    }
    study, clinics, shelters = (FOLDER / name for name in ("study.gpkg", "clinics.html", "shelters.html"))
    runs = {
        "quickplan": {**files, **town.FIRST_RUN, "STUDY": study, "REPORT": clinics},
        "askstudy": {"STUDY": study, "PURPOSE": 2, "K": 2, "REPORT": shelters},
    }
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_checkout(Path(folder))
        for tool, parameters in runs.items():
            print(f"\nreliablesiting:{tool}", *profile.run(tool, **parameters)["log"], sep="\n  ")
    print(f"\nOpen {clinics} and {shelters} in a browser, and {study} in the Planner.")


if __name__ == "__main__":
    main()
