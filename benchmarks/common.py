"""Where the benchmarks find and keep files, and how they print."""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build" / "bench"
DATA = Path(os.environ.get("RELIABLE_SITING_DATA", ROOT.parent / "shared" / "data"))
JAKARTA = {
    "INPUT": str(DATA / "jakarta" / "jakarta_roads.shp"),
    "POPULATION": str(DATA / "jakarta" / "population_jakarta.tif"),
    "HAZARDS": str(DATA / "jakarta" / "Flood_Current_Depth_Jakarta_geographic.asc"),
}


def print_row(*cells: object, header: bool = False) -> None:
    """One row of a Markdown table."""
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    if header:
        print("|" + "---|" * len(cells))
