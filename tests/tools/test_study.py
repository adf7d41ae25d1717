"""The study file, and “Ask a study”."""

import itertools
import math
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from reliable_siting.layers.study import file
from support.flooded_town import Town
from support.gis import MEMORY, PATH_NODES, column, layer, opened, path, points, positions, run
from support.offer import table

STORED = Path(__file__).parents[1] / "released" / "study_format_1.gpkg"
TOOLS = {
    "solvemaxexpcover": dict(K=2, SCENARIO_FIELDS=["quake"]),
    "solvewithradius": dict(K=2, RADIUS=150, DECAY=1),
    "solvefortarget": dict(TARGET=90),
    "solvecapacitated": dict(CAPACITY=40, OPENING_COST=5, PENALTY=2),
    "evaluatefacilities": dict(DEPENDENCY=2, SAMPLES=50),
    "strengthenroads": dict(BUDGET=100, RADIUS=250, FACILITIES=MEMORY),
}


def box(x, y, reach):
    corners = [(x + reach * u, y + reach * v) for u, v in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))]
    return f"Polygon (({', '.join(f'{u} {v}' for u, v in corners)}))"


def changed(study, statement):
    with closing(sqlite3.connect(study)) as package, package:
        package.execute(statement)
    return study


@pytest.fixture
def study(tmp_path):
    return run("solvemaxexpcover", **path(), K=1, STUDY=str(tmp_path / "study.gpkg"))["STUDY"]


@pytest.mark.parametrize("tool", TOOLS)
def test_a_moved_study_gives_the_saved_plan_again_and_is_only_read(tool, tmp_path):
    inputs = dict(path(quake=[0.2, 1.0, 0.5]), EXISTING=points([(0, 0)], Name=["Clinic"]), **TOOLS[tool])
    first = run(tool, **inputs, STUDY=str(tmp_path / "study.gpkg"))
    moved = Path(first["STUDY"]).rename(tmp_path / "a 'moved' study?#%20.gpkg")
    content, again = moved.read_bytes(), run("askstudy", STUDY=str(moved))
    values = [name for name, value in first.items() if isinstance(value, (int, float))]
    assert [again[name] for name in values] == approx([first[name] for name in values])
    assert [table(again[name]) for name in ("FACILITIES", "COVERAGE")] == [
        table(first[name]) for name in ("FACILITIES", "COVERAGE")
    ]
    assert (moved.read_bytes(), list(tmp_path.iterdir())) == (content, [moved])


@pytest.mark.parametrize("seed", [0, 1, 2, 5])
def test_kept_sites_avoided_areas_and_alternatives_against_brute_force(seed, tmp_path):
    town = Town(seed, tmp_path)
    study = run("quickplan", **town.inputs, K=1, STUDY=str(tmp_path / "study.gpkg"))["STUDY"]
    kept, avoided = town.listed[seed % 5], layer("Polygon", [box(450, 550, 220)])
    free = [site for site in town.junctions if town.is_dry(site) and max(abs(site[0][0] - 4), abs(site[0][1] - 5)) > 2]
    choices = dict(STUDY=study, KEEP=points([town.position(kept)]), AVOID=avoided, GAP=0)
    assert run("askstudy", **choices, K=0)["EXPECTED_DEMAND"] == approx(town.served([kept], 0))
    result = run("askstudy", **choices, K=2, ALTERNATIVES=MEMORY, SPACING=150)
    best = max(town.served([kept, *own], 0) for own in itertools.combinations(free, 2))
    assert (result["EXPECTED_DEMAND"], result["UPPER_BOUND"]) == approx((best, best))

    at, others = {town.position(site): site for site in (kept, *free)}, result["ALTERNATIVES"]
    plan = [at[own] for own in positions(result["FACILITIES"])]
    rows = list(zip(column(others, "facility"), column(others, "rank"), column(others, "loss"), positions(others)))
    assert plan[0] == kept and rows
    for number, rank, loss, place in rows:
        taken = [town.position(plan[number - 1]), *(row[3] for row in rows if row[0] == number and row[1] < rank)]
        allowed = [
            site
            for site in free
            if site not in plan and all(math.dist(town.position(site), own) >= 150 for own in taken)
        ]
        losses = {site: best - town.served([*plan[: number - 1], site, *plan[number:]], 0) for site in allowed}
        assert (loss, losses[at[place]]) == approx([min(losses.values())] * 2, abs=1e-9)


def test_the_question_is_replaced_in_parts_and_plans_are_added(study, tmp_path):
    wider = run("askstudy", STUDY=study, TARGET=90, SAVED=str(tmp_path / "two.gpkg"))
    assert (wider["FACILITY_COUNT"], wider["EXPECTED_DEMAND"]) == (3, approx(99))
    assert run("askstudy", STUDY=wider["SAVED"], PLAN="Plan 1")["EXPECTED_DEMAND"] == approx(67)
    assert run("askstudy", STUDY=wider["SAVED"], PLAN="Plan 1", RADIUS=50)["EXPECTED_DEMAND"] == approx(40)
    assert run("askstudy", STUDY=study, BUDGET=2, CAPACITY=None)["EXPECTED_DEMAND"] == approx(87)
    assert run("askstudy", STUDY=study, K=4, CAPACITY=10)["EXPECTED_DEMAND"] == approx(40)


@pytest.mark.parametrize(
    ("parameters", "problem"),
    [
        (dict(K=1, TARGET=50), r"\(K\): set either this or .*\(TARGET\)"),
        (dict(PLAN="Mine"), "has no plan “Mine”. Choose one of these: Plan 1"),
        (dict(PURPOSE=1), r"\(PURPOSE\): this needs flood maps"),
        (dict(KEEP=[(90_000, 0)]), r"\(KEEP\): a site lies more than 20 km"),
        (dict(SAVED="the study"), "input"),
    ],
)
def test_questions_that_are_refused(study, parameters, problem):
    given = {
        name: {"KEEP": points, "SAVED": lambda _: study}.get(name, lambda own: own)(value)
        for name, value in parameters.items()
    }
    with pytest.raises(QgsProcessingException, match=problem):
        run("askstudy", STUDY=study, **given)


@pytest.mark.parametrize(
    ("statement", "problem"),
    [
        ("UPDATE settings SET value = '2' WHERE name = 'format_version'", "saved by a newer Reliable Siting"),
        ("DROP TABLE settings", "is no study"),
        ("DROP TABLE people", "is damaged"),
        ("DELETE FROM roads WHERE row_id = 2", "is damaged"),
        ("UPDATE people SET people = 5", "its tables were edited"),
        ("DELETE FROM plans", "is damaged"),
        ('UPDATE plans SET question = \'{"K": "__import__"}\'', "is damaged"),
        ("UPDATE plan_sites SET geom = x'00'", "is damaged"),
        ("UPDATE settings SET value = '[' WHERE name = 'layers'", "is damaged"),
    ],
)
def test_a_damaged_or_newer_study(study, statement, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        run("askstudy", STUDY=changed(study, statement))


@pytest.mark.parametrize("share", [0, 0.01, 0.5, 0.9])
def test_a_study_that_is_cut_short(study, share):
    content = Path(study).read_bytes()
    Path(study).write_bytes(content[: int(share * len(content))])
    with pytest.raises(QgsProcessingException, match="is damaged|is no study"):
        run("askstudy", STUDY=study)


def test_a_plan_that_was_edited_loses_its_proof(study):
    result = run("askstudy", STUDY=changed(study, "UPDATE plans SET served = 80"))
    assert (result["EXPECTED_DEMAND"], result["OPTIMAL"], result["UPPER_BOUND"]) == (approx(67), False, None)
    assert "its proof is left out" in result["warnings"]


def test_it_opens_without_the_plugin(study):
    assert [opened(f"{study}|layername={name}").featureCount() for name in ("roads", "people", "plans")] == [3, 4, 1]
    assert positions(f"{study}|layername=plan_sites") == PATH_NODES[-1:]


def layout(study):
    with closing(sqlite3.connect(study)) as package:
        tables = [name for (name,) in package.execute("SELECT table_name FROM gpkg_contents")]
        found = {name: [row[1:3] for row in package.execute(f'PRAGMA table_info("{name}")')] for name in tables}
        return found, {name for (name,) in package.execute("SELECT name FROM settings")}


def test_format_1_opens_whole_and_is_what_is_written(tmp_path):
    """The stored file never changes. A later format may add settings, tables and columns, or else must migrate it."""
    stored = shutil.copy(STORED, tmp_path)
    answers = {name: run("askstudy", STUDY=stored, PLAN=name) for name in ("Plan 1", "Plan 2", "Plan 3")}
    assert [(own["EXPECTED_DEMAND"], own["FACILITY_COUNT"], own["OPTIMAL"]) for own in answers.values()] == [
        (approx(93.3, abs=0.1), 1, True),
        (259, 2, True),
        (approx(94.7, abs=0.1), 1, True),
    ]
    assert not any("proof is left out" in own["warnings"] for own in answers.values())
    (tables, settings), (now, settings_now) = (
        layout(stored),
        layout(run("askstudy", STUDY=stored, SAVED=str(tmp_path / "now.gpkg"))["SAVED"]),
    )
    assert (file.FORMAT_VERSION, settings <= settings_now) == (1, True)
    assert all(set(columns) <= set(now[name]) for name, columns in tables.items())


def test_a_plan_chosen_on_a_sampled_study_is_the_same_again(tmp_path):
    inputs = dict(path(), EXISTING=points([(0, 0)]), **TOOLS["evaluatefacilities"])
    study = run("evaluatefacilities", **inputs, STUDY=str(tmp_path / "study.gpkg"))["STUDY"]
    first = run("askstudy", STUDY=study, K=1, SAVED=str(tmp_path / "saved.gpkg"))
    again = run("askstudy", STUDY=first["SAVED"])
    assert (again["EXPECTED_DEMAND"], again["OPTIMAL"]) == (approx(first["EXPECTED_DEMAND"]), True)
    assert "answered for one severity" in again["warnings"]


def test_a_kept_site_has_no_cost_in_the_report(tmp_path):
    sites = dict(CANDIDATES=points(PATH_NODES, cost=[1, 2, 3, 4]), OPENING_COST_FIELD="cost", TARGET=90)
    study = run("solvefortarget", **path(), **sites, STUDY=str(tmp_path / "study.gpkg"))["STUDY"]
    result = run("askstudy", STUDY=study, KEEP=points([(50, 0)]), REPORT=str(tmp_path / "page.html"))
    assert not column(result["FACILITIES"], "site_cost")[0] and "Opening cost" in Path(result["REPORT"]).read_text(
        "utf-8"
    )


@pytest.mark.parametrize(("aim", "count"), [(dict(TARGET=55), 3), (dict(TARGET=20), 1), (dict(BUDGET=2.5), 2)])
def test_a_target_or_a_budget_for_sites_that_hold_only_so_many(study, aim, count):
    result, best = (run("askstudy", STUDY=study, CAPACITY=25, CURVE=MEMORY, **own) for own in (aim, dict(K=count)))
    assert (result["FACILITY_COUNT"], result["TOTAL_COST"], result["OPTIMAL"]) == (count, count, True)
    assert (result["EXPECTED_DEMAND"], column(result["CURVE"], "cost")) == (
        approx(best["EXPECTED_DEMAND"]),
        [*range(count + 1)],
    )
    with pytest.raises(QgsProcessingException, match="the most is 86 %"):
        run("askstudy", STUDY=study, CAPACITY=25, TARGET=99)
