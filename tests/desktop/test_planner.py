"""The Planner in desktop QGIS, worked with the mouse. Each of its figures is that of “Ask a study”."""

import subprocess

import pytest
from pytest import approx
from qgis.core import QgsGeometry

from reliable_siting.scripts.qgis_profile import ROOT
from support.gis import MEMORY, column, layer, opened, points, run

SCRIPT = "planning.py"
DEGREES = dict(crs="EPSG:4326", origin=(0, 0))


def whole(number):
    return f"{number:,.0f}"


@pytest.fixture
def ask(provider, findings, folder):
    return lambda **question: run("askstudy", STUDY=str(folder / "first.gpkg"), **question)


def places(result):
    spots = [row.geometry().asPoint() for row in opened(result["FACILITIES"]).getFeatures() if not row["existing"]]
    return [[spot.x(), spot.y()] for spot in spots]


def assert_shows(state, result):
    new = [
        load
        for load, is_old in zip(*(column(result["FACILITIES"], own) for own in ("exp_demand", "existing")))
        if not is_old
    ]
    assert (state["problem"], state["sites"], state["serves"]) == ("", places(result), list(map(whole, new)))
    assert f" {whole(result['DESIGN_DEMAND'])} " in state["answer"] and state["answer"] in result["log"]
    assert whole(result["EXPECTED_DEMAND"]) in [own[0] for label, own in state["figures"].items() if "Served" in label]


def test_it_fits_a_small_screen_and_leaves_most_of_it_to_the_map(findings):
    assert findings["fits"][:2] == [1366, 768] and findings["fits"][2] <= 400


def test_the_first_plan_is_the_best(findings, ask):
    assert_shows(findings["first"], ask(K=3))
    assert findings["first"]["versus"] == "This is the best plan found."


@pytest.mark.parametrize(
    ("name", "count"), [("moved", 3), ("added", 4), ("removed", 3), ("in_the_river", 3), ("alternative_taken", 3)]
)
def test_figures_follow_an_edit_beside_the_best_plans(findings, ask, name, count):
    state = findings[name]
    result = ask(K=0, KEEP=points(state["sites"], **DEGREES))
    assert_shows(state, result)
    assert len(state["sites"]) == count
    assert state["versus"].startswith(
        f"{whole(ask()['EXPECTED_DEMAND'] - result['EXPECTED_DEMAND'])} fewer than the best plan"
    )
    assert state["legend"]["In reach"] == whole(result["DESIGN_DEMAND"])


def test_undo_and_redo(findings):
    for after, like in (("undone", "added"), ("redone", "removed"), ("all_undone", "first"), ("first_again", "first")):
        assert [findings[after][key] for key in ("sites", "answer")] == [
            findings[like][key] for key in ("sites", "answer")
        ]


@pytest.mark.parametrize("name", ["solved", "vetoed"])
def test_the_rest_is_solved_around_the_choices(findings, ask, name):
    state = findings[name]
    areas = [f"Polygon (({', '.join(f'{x} {y}' for x, y in ring)}))" for ring in state["avoided"]]
    assert_shows(state, ask(K=2, KEEP=points(state["kept"], **DEGREES), AVOID=layer("Polygon", areas, **DEGREES)))
    assert (state["kept"], len(areas)) == (findings["first"]["sites"][:1], 1 + (name == "vetoed"))
    inside = (
        QgsGeometry.fromWkt(area).contains(QgsGeometry.fromWkt(f"Point ({x} {y})"))
        for area in areas
        for x, y in state["sites"]
    )
    assert not any(inside)


def test_alternatives_are_on_the_map_with_what_they_lose(findings, ask):
    others = [row for row in opened(ask(ALTERNATIVES=MEMORY)["ALTERNATIVES"]).getFeatures() if row["facility"] == 3]
    spots = [row.geometry().asPoint() for row in others]
    assert findings["alternatives"]["alternatives"] == [
        [own.x(), own.y(), f"−{whole(row['loss'])}"] for own, row in zip(spots, others)
    ]
    assert findings["alternative_taken"]["versus"].startswith(whole(others[0]["loss"]))


def test_each_flood_and_each_reason_looks_like_itself(findings, ask):
    rarest, kept = findings["rarest"], points(findings["first"]["sites"], **DEGREES)
    assert (rarest["level"], findings["ordinary"]["level"]) == ("500-year flood", "An ordinary day")
    assert list(rarest["legend"]) == ["In reach", "Home in the water", "Cut off", "Too far away"]
    assert len(set(rarest["colours"])) == 4
    result = ask(K=0, KEEP=kept, DESIGN_PERIOD=500)
    assert list(rarest["legend"].values())[:2] == [whole(result["DESIGN_DEMAND"]), whole(result["FLOODED_DEMAND"])]
    assert findings["ordinary"]["legend"]["In reach"] == whole(result["INTACT_DEMAND"])
    assert [len(findings[name]["flooded"]) for name in ("ordinary", "first", "rarest")] == [0, 1, 2]
    assert findings["in_the_river"]["sites"][0] in findings["in_the_river"]["flooded"]


def test_a_home_tells_its_route(findings):
    assert " min to facility " in findings["route In reach"]["route"]
    assert findings["route Too far away"]["route"].startswith("Too far")
    assert findings["route Home in the water"]["route"].startswith("This home is in the water")


def test_two_plans_are_compared(findings, ask):
    state, first = findings["compared"], ask()["EXPECTED_DEMAND"]
    ours = ask(K=0, KEEP=points(state["sites"], **DEGREES))["EXPECTED_DEMAND"]
    assert state["figures"]["Served on average"] == [whole(ours), whole(first)]
    gain, loss = (float(state["legend"][side].replace(",", "")) for side in ("Gain", "Lose"))
    assert gain > 0 and gain - loss == approx(ours - first, abs=1)


def test_the_copied_command_repeats_the_plan_in_a_shell(findings, profile, tmp_path):
    command = findings["command"].replace("qgis_process", profile.command("askstudy", {})[0], 1)
    finished = subprocess.run(
        command, shell=True, env=profile.environment, cwd=tmp_path, capture_output=True, text=True
    )
    assert findings["vetoed"]["answer"] in finished.stdout
    assert places({"FACILITIES": tmp_path / "facilities.gpkg"}) == findings["vetoed"]["sites"]


def test_shelters_and_road_works(findings, ask):
    assert_shows(findings["shelters"], ask(K=2, PURPOSE=2))
    works = ask(K=2, PURPOSE=2, ROAD_BUDGET=1500, UPGRADES=MEMORY)
    assert_shows(findings["works"], works)
    gains = dict(zip(column(works["UPGRADES"], "project"), column(works["UPGRADES"], "gain")))
    assert [row[-1] for row in findings["works"]["projects"]] == list(map(whole, gains.values()))
    assert findings["works"]["projects"][0][1:] not in [row[1:] for row in findings["works_vetoed"]["projects"]]


def test_print_opens_a_layout_that_exports(findings, folder):
    assert findings["first"]["answer"] in findings["printed"]
    assert findings["hostile"] == "[% 1 + 1 %] $CURRENT_DATE"
    assert (findings["exported"], findings["maps"][0] > 5, (folder / "page.pdf").stat().st_size > 10_000) == (
        0,
        True,
        True,
    )


def test_cancelling_closing_and_unloading_in_mid_run(findings):
    assert findings["cancelled"]["answer"] == findings["first"]["answer"]
    assert (findings["closing_frees"], findings["unloading_frees"]) == (True, True)
    assert findings["left"] == {"threads": [], "docks": 0}
    assert [findings["interrupted"][key] for key in ("answer", "problem")] == ["", ""]


def test_a_project_finds_its_study_or_says_that_it_is_gone(findings):
    assert "Save the study too" in findings["warning"]
    assert findings["reopened"]["answer"] == findings["first"]["answer"]
    assert "is gone" in findings["gone"]["problem"]
    for state in (findings["closed"], findings["gone"]):
        assert not any(state[key] for key in ("answer", "versus", "sites", "serves", "legend", "figures"))


def test_the_tutorial_has_these_figures(findings):
    text = " ".join((ROOT / "docs" / "tutorial.md").read_text("utf-8").split())
    figures = [*findings["first"]["legend"].values(), findings["vetoed"]["versus"].partition(",")[0]]
    figures += [findings["shelters"]["legend"][label] for label in ("In reach", "Trapped")]
    assert [
        own for own in [*figures, findings["works"]["legend"]["In reach by the works"]] if f"{own} " not in text
    ] == []
