"""`make bench`: whole `qgis_process` runs, against QGIS's own service area on the same file."""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from ..scripts.qgis_profile import Profile
from .common import BUILD, DATA, JAKARTA, ROOT, print_row
from .generated_city import write_city, write_flood, write_with_survival

SIZES = {"100k": (100_000, 10_000, 500), "1m": (1_000_000, 100_000, 2_000)}
SITES, STARTS, LAYER, PAGE = "<sites>", "<starts>", "<layer>", "<page>"
MODEL = "The model: hazard, solve, evaluate"


class Case(NamedTuple):
    city: str
    title: str
    tool: str
    parameters: dict[str, Any]


def radius(city: str, metres: int, k: int, note: str = "", **more: Any) -> Case:
    sites = f"{SIZES[city][2]:,} candidates" if "CANDIDATES" in more else "every node"
    parts = (f"R = {metres / 1000:g} km", f"k = {k}", sites, f"GAP = {more['GAP']}" if "GAP" in more else "", note)
    return Case(city, ", ".join(filter(None, parts)), "solvewithradius", {"RADIUS": metres, "K": k, **more})


def further_questions(note: str, survival: dict[str, str]) -> list[Case]:
    """Each opens about 20 of the 500 candidates, with R = 2 km. Every capacity binds at low severities."""
    rows: dict[str, tuple[str, dict[str, Any]]] = {
        "Target of 42 %": ("solvefortarget", {"TARGET": 42}),
        "Budget": ("solvefortarget", {"BUDGET": 19_000, "OPENING_COST_FIELD": "cost"}),
        "Decay, k = 20": ("solvewithradius", {"K": 20, "DECAY": 1}),
        "Capacities with a radius, k = 20": ("solvecapacitated", {"K": 20, **FIELDS}),
    }
    common = {"CANDIDATES": SITES, "RADIUS": 2000, **survival}
    return [Case("100k", title + note, tool, {**common, **own}) for title, (tool, own) in rows.items()]


def road_works(note: str, survival: dict[str, str]) -> list[Case]:
    rows = {"a first plan": {"TIME_LIMIT": 0}, "GAP = 5": {"GAP": 5}, "the defaults": {}}
    common = {"EXISTING": STARTS, "BUDGET": 5000, "UPGRADES": LAYER, **survival}
    return [
        Case("100k", f"Roads: 5 km{note}, {title}", "strengthenroads", {**common, **own}) for title, own in rows.items()
    ]


def jakarta() -> list[Case]:
    """From its downloads, against the yardstick of the generated city, which is about as large."""
    rows: dict[str, dict[str, Any]] = {
        "10 sites, 15 min by car, GAP = 1": {"K": 10, "MINUTES": 15, "GAP": 1},
        "10 sites, 15 min by car, with links and report": {"K": 10, "MINUTES": 15, "LINKS": LAYER, "REPORT": PAGE},
        "20 shelters, 30 min on foot": {**SHELTERS, "K": 20},
        "100 shelters of 10,000, GAP = 2": {**SHELTERS, "K": 100, "CAPACITY": 10_000, "GAP": 2},
    }
    cases = [Case("100k", f"Jakarta: {title}", "quickplan", {**JAKARTA, **own}) for title, own in rows.items()]
    return cases if (DATA / "jakarta").is_dir() else []


# The time limit counts seconds, so a row that is to show a ratio on any machine must not be cut short by it.
TO_THE_GAP: dict[str, Any] = {"GAP": 1, "TIME_LIMIT": 300}
SIX_LEVELS: dict[str, Any] = {"note": "six levels", "PROBABILITY_FIELD": "six_levels", **TO_THE_GAP}
FIELDS = {"CANDIDATES": SITES, "CAPACITY_FIELD": "capacity", "OPENING_COST_FIELD": "cost"}
SHELTERS, EVERY_NODE_HOLDS = {"PURPOSE": 1, "MODE": 1, "MINUTES": 30}, {"CAPACITY": 15_000, "RADIUS": 2000}
DISASTERS, EVALUATED = {"K": 20, "SCENARIO_FIELDS": "survival_b;survival_c"}, {"EXISTING": STARTS, "RADIUS": 2000}
CASES = [
    Case("100k", "MAX-EXP-COVER, k = 20", "solvemaxexpcover", {"K": 20}),
    radius("100k", 2000, 20, CANDIDATES=SITES),
    radius("100k", 2000, 20, **TO_THE_GAP),
    radius("100k", 2000, 20),
    radius("100k", 40_000, 20, CANDIDATES=SITES, GAP=0.1),
    radius("100k", 10**8, 20),
    Case("100k", "One capacity", "solvecapacitated", {"CAPACITY": 10_000, "OPENING_COST": 1_000}),
    Case("100k", "Differing capacities, 500 candidates", "solvecapacitated", FIELDS),
    Case("100k", "Three disasters, no radius, k = 20", "solvemaxexpcover", DISASTERS),
    Case("100k", "Evaluate 10 sites, R = 2 km", "evaluatefacilities", EVALUATED),
    Case("100k", "The same from 1,000 samples", "evaluatefacilities", {**EVALUATED, "DEPENDENCY": 2}),
    *further_questions("", {}),
    *further_questions(", six levels", {"PROBABILITY_FIELD": "six_levels"}),
    Case("100k", "Roads: the ranking alone", "strengthenroads", {"EXISTING": STARTS, "BUDGET": 0, "RANKING": LAYER}),
    *road_works("", {}),
    *road_works(", six levels", {"PROBABILITY_FIELD": "six_levels"}),
    radius("100k", 10_000, 5, **TO_THE_GAP),
    radius("100k", 10_000, 5, **SIX_LEVELS),
    radius("100k", 5000, 10, **TO_THE_GAP),
    radius("100k", 5000, 10, **SIX_LEVELS),
    radius("100k", 400, 1000, "with the curve", GAP=1, CURVE=LAYER),
    radius("100k", 2000, 20, "decay", DECAY=1),
    Case("100k", "Capacities, R = 2 km, k = 20, every node", "solvecapacitated", {**EVERY_NODE_HOLDS, "K": 20}),
    Case("100k", "Target of 60 %, R = 5 km, every node", "solvefortarget", {"TARGET": 60, "RADIUS": 5000}),
    *jakarta(),
    Case("1m", "MAX-EXP-COVER, k = 100", "solvemaxexpcover", {"K": 100}),
    radius("1m", 2000, 100, CANDIDATES=SITES),
    radius("1m", 2000, 100, **TO_THE_GAP),
    radius("porto_alegre", 2000, 20, GAP=1),
    radius("porto_alegre", 2000, 20),
    radius("porto_alegre", 10_000, 20, GAP=0.1),
    radius("comoros", 5000, 5, "the walk counted", GAP=1, ACCESS=1, NO_STOP_FIELD="no_stop", PROBABILITY_FIELD=""),
]


def comoros_layers(profile: Profile) -> dict[str, str]:
    """The prepared roads, every populated cell, and the health sites for the yardstick to start from."""
    folder, layers = DATA / "comoros", {name: str(BUILD / f"comoros_{name}.gpkg") for name in ("roads", "demand")}
    if not Path(layers["demand"]).exists():
        profile.run("prepareosmroads", INPUT=folder / "comores-latest.osm.pbf", OUTPUT=layers["roads"])
        profile.run("demandfromraster", RASTER=folder / "com_ppp_2020_UNadj.tif", OUTPUT=layers["demand"])
    return {**layers, "starts": str(folder / "health.gpkg"), "field": "demand"}


def city_layers(profile: Profile, name: str) -> dict[str, str] | None:
    """Generates the city on first use. None if it needs outside data that is not there."""
    path, draft = BUILD / f"{name}.gpkg", BUILD / "draft.gpkg"
    if name not in SIZES and not (DATA / name).is_dir():
        return None
    if name == "comoros":
        return comoros_layers(profile)
    if not path.exists():
        draft.unlink(missing_ok=True)
        if name in SIZES:
            write_city(draft, *SIZES[name])
        else:
            write_with_survival(DATA / name / "roads_raw_ways.gpkg", draft)
        draft.replace(path)
    layers = {layer: f"{path}|layername={layer}" for layer in ("roads", "demand", "sites", "starts")}
    if name in SIZES:
        return {**layers, "field": "people"}
    return {**layers, "demand": str(DATA / name / "demand.gpkg"), "field": "population"}


class Measured(NamedTuple):
    results: dict[str, Any]
    seconds: float
    cpu_seconds: float
    peak_megabytes: float

    def show(self, city: str, title: str, ratio: str) -> None:
        times, opened = (f"{self.seconds:.1f}", f"{self.cpu_seconds:.1f}"), self.results.get("FACILITY_COUNT", "-")
        print_row(city, title, *times, ratio, outcome(self.results), f"{self.peak_megabytes:.0f}", opened)


def measure(profile: Profile, algorithm: str, parameters: dict[str, Any]) -> Measured:
    command, report = profile.command(algorithm, parameters), profile.folder / "usage"
    started = time.perf_counter()
    # A child of this process would inherit its peak, so GNU time starts the run.
    finished = profile.call(["/usr/bin/time", "-f", "%U %S %M", "-o", str(report), *command])
    seconds, results = time.perf_counter() - started, profile.results(finished)
    user, system, peak = map(float, report.read_text().split())
    return Measured(results, seconds, user + system, peak / 1024)


def outcome(results: dict[str, Any]) -> str:
    if "OPTIMAL" not in results:
        return "-"
    if results["OPTIMAL"]:
        return "exact"
    low, high = ("LOWER_BOUND", "TOTAL_COST") if results.get("LOWER_BOUND") else ("EXPECTED_DEMAND", "UPPER_BOUND")
    return f"{100 * (1 - results[low] / results[high]):.2g} %"


def run_city(profile: Profile, other: Profile | None, layers: dict[str, str], cases: list[Case], verbose: bool) -> None:
    files = {name: profile.folder / f"{name}.gpkg" for name in ("FACILITIES", "COVERAGE", "OUTPUT_LINES")}
    area = {"INPUT": layers["roads"], "START_POINTS": layers["starts"], "STRATEGY": 0, "TRAVEL_COST2": 2000}
    area["PROJECT_PATH"] = profile.folder / "empty.qgs"  # QGIS's tool needs a project
    (profile.folder / "empty.qgs").write_text("<qgis/>")
    area["OUTPUT_LINES"], tries = files.pop("OUTPUT_LINES"), 1 if cases[0].city == "1m" else 3
    # Every ratio rests on it, and a short run varies by a third, so it is the median of several.
    runs = [measure(profile, "native:serviceareafromlayer", area) for _ in range(tries)]
    yardstick = sorted(runs, key=lambda run: run.seconds)[tries // 2]
    yardstick.show(cases[0].city, "Yardstick", "1×")
    common = {
        "INPUT": layers["roads"],
        "PROBABILITY_FIELD": "survival",
        "DEMAND": layers["demand"],
        "DEMAND_FIELD": layers["field"],
    }
    paths = {SITES: layers.get("sites"), STARTS: layers["starts"]}
    paths.update({LAYER: str(profile.folder / "layer.gpkg"), PAGE: str(profile.folder / "page.html")})
    for case in cases:
        own = {key: paths.get(value, value) for key, value in case.parameters.items()}
        for runner, title in ((profile, case.title), (other, "The same with the other checkout"))[: 1 + bool(other)]:
            run = measure(runner or profile, case.tool, {**({} if "POPULATION" in own else common), **own, **files})
            run.show(case.city, title, f"{run.seconds / yardstick.seconds:.2f}×")
            if verbose:
                print(*run.results["log"], sep="\n")


def run_model(profile: Profile, layers: dict[str, str]) -> None:
    """The shipped model, whose steps pass temporary layers, against the same steps run one by one on files."""
    flood, roads, sites = (profile.folder / name for name in ("flood.tif", "roads.gpkg", "sites.gpkg"))
    write_flood(flood, SIZES["100k"][0])
    hazard = {"INPUT": layers["roads"], "HAZARD": flood, "MEDIAN": 0.3, "DISPERSION": 0.6}
    demand = {"DEMAND": layers["demand"], "DEMAND_FIELD": "people", "RADIUS": 2000}
    network, choice = {"INPUT": roads, "PROBABILITY_FIELD": "survival"}, {"K": 20, "CANDIDATES": layers["sites"]}
    steps = {
        "survivalfromhazard": {**hazard, "OUTPUT": roads},
        "solvewithradius": {**network, **demand, **choice, "FACILITIES": sites},
        "evaluatefacilities": {**network, **demand, "EXISTING": sites, "DEPENDENCY": 2},
    }
    alone = sum(measure(profile, tool, parameters)[1] for tool, parameters in steps.items())
    model = str(ROOT / "examples" / "hazard_to_plan.model3")
    run = measure(profile, model, {**hazard, **demand, **choice, "solve:Facilities": sites})
    run.show("100k", MODEL, f"{run.seconds / alone:.2f}× its steps alone")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "only", nargs="?", default="", help="run the rows whose city and title contain one of these: a|b"
    )
    parser.add_argument("--verbose", action="store_true", help="print each run's log")
    parser.add_argument("--against", type=Path, help="another checkout, which runs each row right after this one")
    arguments = parser.parse_args()
    BUILD.mkdir(parents=True, exist_ok=True)
    wanted = arguments.only.split("|")
    chosen = [case for case in CASES if any(part in f"{case.city} {case.title};" for part in wanted)]
    print_row("City", "Run", "Seconds", "CPU seconds", "Ratio", "Proven gap", "Peak MB", "Opened", header=True)
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_checkout(Path(folder))
        other = Profile(Path(folder, "other")) if arguments.against else None
        if other:
            (other.plugins / "reliable_siting").symlink_to(arguments.against.resolve())
            other.enable()
        for city in dict.fromkeys(case.city for case in chosen):
            layers = city_layers(profile, city)
            if layers:
                run_city(profile, other, layers, [case for case in chosen if case.city == city], arguments.verbose)
        if any(part in f"100k {MODEL}" for part in wanted):
            run_model(profile, city_layers(profile, "100k") or {})


if __name__ == "__main__":
    main()
