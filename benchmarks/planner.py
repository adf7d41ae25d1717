"""`make bench-planner`: work on Jakarta in the Planner, in a real window under Xvfb."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from ..scripts.qgis_profile import Profile
from .common import BUILD, DATA, JAKARTA, print_row


def main() -> None:
    if not (DATA / "jakarta").is_dir():
        raise SystemExit("This needs Jakarta's files. Set RELIABLE_SITING_DATA to the folder that holds them.")
    BUILD.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_checkout(Path(folder))
        found = profile.desktop(Path(__file__).with_name("planner_steps.py"), FILES=json.dumps(JAKARTA))
        for picture in profile.folder.glob("*.png"):
            (BUILD / picture.name).write_bytes(picture.read_bytes())
    steps = found["steps"]
    print_row("Step", "Seconds", "Of the first run", "Longest stall, s", "Answer", header=True)
    for name, (seconds, stall, answer) in steps.items():
        print_row(name, f"{seconds:.2f}", f"{seconds / steps['The first run'][0]:.2f}×", f"{stall:.2f}", answer)
    print(f"Peak memory of QGIS: {found['megabytes']:,.0f} MB. The screenshots are in {BUILD}.")


if __name__ == "__main__":
    main()
