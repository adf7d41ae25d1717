"""Road works for the plan of a study: a clinic, a hamlet to its west, and a village beyond two weak roads."""

from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException

from reliable_siting.algorithms.asking import proofs
from reliable_siting.algorithms.asking.ask import ask, ask_again
from reliable_siting.core.questions import road_works
from reliable_siting.core.support.monitor import SILENT
from reliable_siting.layers.log import Log
from reliable_siting.layers.study import file
from reliable_siting.layers.study.plans import Choices
from reliable_siting.planner import edits
from support.gis import MEMORY, Feedback, column, points, positions, roads, run

LINES = [[(0, 0), (-100, 0)], [(0, 0), (100, 0)], [(100, 0), (200, 0)], [(200, 0), (300, 0)]]


def town(**more):
    return dict(
        INPUT=roads(LINES, survival=[0.5, 0.2, 0.2, 1.0], Name=["West Lane", "Dyke", "Dyke", "High Street"]),
        DEMAND=points([(-100, 0), (300, 0)], name="homes", people=[100, 1000]),
        DEMAND_FIELD="people",
        **more,
    )


@pytest.fixture
def study(tmp_path):
    return run("evaluatefacilities", **town(EXISTING=points([(0, 0)])), STUDY=str(tmp_path / "town.gpkg"))["STUDY"]


def opened_study(path):
    return file.read(Path(path), QgsCoordinateTransformContext(), Log(Feedback()), SILENT)


def with_choices(path, **choices):
    study, changed = opened_study(path), Path(path).with_name("chosen.gpkg")
    file.write(study.with_plan(replace(study.plans[-1], choices=Choices(**choices))), changed, SILENT)
    return str(changed)


def works(study, **parameters):
    return run("askstudy", STUDY=study, UPGRADES=MEMORY, **parameters)


def test_a_saved_plan_is_built_again_without_a_search(study, tmp_path, monkeypatch):
    first = works(study, ROAD_BUDGET=300, SAVED=str(tmp_path / "saved.gpkg"))
    assert (first["BASE_DEMAND"], first["EXPECTED_DEMAND"], first["OPTIMAL"]) == (approx(250), approx(1100), True)
    monkeypatch.delattr(road_works.WorksSearch, "solve")
    again = works(first["SAVED"])
    for name in ("EXPECTED_DEMAND", "UPPER_BOUND", "TOTAL_COST", "OPTIMAL"):
        assert again[name] == first[name]
    for name in ("Name", "project", "gain", "cost"):
        assert column(again["UPGRADES"], name) == column(first["UPGRADES"], name)


@pytest.mark.parametrize(
    ("choices", "budget", "names", "value"),
    [
        ({}, 200, ["Dyke", "Dyke"], 1050),
        ({"keep_roads": (0,)}, 200, ["West Lane"], 300),
        ({"keep_roads": (2,)}, 100, ["Dyke"], 250),
        ({"keep_roads": (2,)}, 200, ["Dyke", "Dyke"], 1050),
        ({"keep_roads": (3,)}, 200, ["West Lane", "High Street"], 300),
        ({"veto_roads": (1,)}, 300, ["West Lane"], 300),
    ],
)
def test_roads_are_kept_and_vetoed(study, choices, budget, names, value, tmp_path):
    result = works(with_choices(study, **choices), ROAD_BUDGET=budget, SAVED=str(tmp_path / "saved.gpkg"))
    assert (column(result["UPGRADES"], "Name"), result["EXPECTED_DEMAND"]) == (names, approx(value))
    assert (result["TOTAL_COST"], result["OPTIMAL"]) == (approx(100 * len(names)), True)
    assert opened_study(result["SAVED"]).plans[-1].choices == Choices(**choices)
    assert ("That holds among the works that have the kept roads" in result["log"]) == bool(choices)
    assert column(works(result["SAVED"])["UPGRADES"], "Name") == names


@pytest.mark.parametrize(
    ("choices", "problem"),
    [
        ({"keep_roads": (1, 2)}, r"\(ROAD_BUDGET\): the kept road works cost 200, which is more than 150"),
        ({"keep_roads": (0,), "veto_roads": (0,)}, "both kept and vetoed: .*West Lane"),
        ({"keep_roads": (4,)}, "is damaged"),
        ({"veto_roads": (-1,)}, "is damaged"),
    ],
)
def test_choices_that_cannot_be_met(study, choices, problem):
    with pytest.raises(QgsProcessingException, match=problem):
        works(with_choices(study, **choices), ROAD_BUDGET=150)


def test_the_projects_as_records(study):
    saved = opened_study(study)
    question = saved.plans[-1].question.with_road_budget(300)
    answer = ask(saved.ground, question, Choices(keep_roads=(0,)), Log(Feedback()), SILENT)
    assert [own[:-1] for own in answer.works.projects] == [
        ((1, 2), "Dyke", approx(200), None, approx(200), approx(800), False),
        ((0,), "West Lane", approx(100), None, approx(100), approx(50), True),
    ]


def test_a_budget_alone_is_for_the_saved_sites_and_with_a_number_for_new_ones(tmp_path):
    sites = points([(0, 0), (100, 0)])
    study = run("solvemaxexpcover", **town(CANDIDATES=sites), K=1, STUDY=str(tmp_path / "town.gpkg"))["STUDY"]
    alone = works(study, ROAD_BUDGET=100, SAVED=str(tmp_path / "saved.gpkg"))
    assert (positions(alone["FACILITIES"]), alone["EXPECTED_DEMAND"]) == ([(0, 0)], approx(300))
    saved = opened_study(alone["SAVED"]).plans[-1]
    assert (saved.question.k, saved.choices) == (1, Choices())
    moved = works(alone["SAVED"], K=0, KEEP=points([(100, 0)]))
    assert (positions(moved["FACILITIES"]), moved["EXPECTED_DEMAND"]) == ([(100, 0)], approx(1020))


@pytest.mark.parametrize("given", [{"UNIT_COST": 2}, {"LEAST_LENGTH": 10}, {"RANKING": MEMORY}])
def test_what_needs_a_road_budget(study, given):
    with pytest.raises(QgsProcessingException, match=rf"\({next(iter(given))}\): this needs .*\(ROAD_BUDGET\)"):
        run("askstudy", STUDY=study, **given)


@pytest.mark.parametrize(
    ("capacity", "base", "value", "names"),
    [
        (10, 5, 10, ["Dyke", "Dyke"]),
        (1050, 240, 1050, ["Dyke", "Dyke", "West Lane"]),
        (5000, 250, 1100, ["Dyke", "Dyke", "West Lane"]),
    ],
)
def test_with_capacities_no_road_is_built_to_a_full_facility(study, tmp_path, capacity, base, value, names):
    outputs = dict(REPORT=str(tmp_path / "page.html"), SAVED=str(tmp_path / "saved.gpkg"), CURVE=MEMORY)
    result = works(study, ROAD_BUDGET=300, CAPACITY=capacity, **outputs)
    for own in (result, works(result["SAVED"])):
        assert [own[name] for name in ("BASE_DEMAND", "EXPECTED_DEMAND", "UPPER_BOUND")] == approx([base, value, value])
        assert column(own["UPGRADES"], "Name") == names
    assert column(result["CURVE"], "exp_demand")[-1] == approx(value)
    with pytest.raises(QgsProcessingException, match=r"\(RANKING\): single roads are not ranked with capacities"):
        works(result["SAVED"], RANKING=MEMORY)


def test_works_that_were_edited_are_not_called_optimal(study, tmp_path):
    saved = works(study, ROAD_BUDGET=300, SAVED=str(tmp_path / "saved.gpkg"))["SAVED"]
    own = opened_study(saved)
    answer = ask_again(own.ground, edits.project_vetoed(own.plans[-1], (0,)), Log(Feedback()), SILENT)
    assert proofs.remarks(answer)[1] == "This figure is exact under the model."


def test_with_decay_the_works_are_valued_by_it(tmp_path):
    inputs = town(EXISTING=points([(0, 0)]), RADIUS=400, DECAY=1)
    result = works(run("evaluatefacilities", **inputs, STUDY=str(tmp_path / "town.gpkg"))["STUDY"], ROAD_BUDGET=200)
    assert (result["BASE_DEMAND"], result["EXPECTED_DEMAND"]) == approx((37.5 + 50, 37.5 + 250))
    assert (column(result["UPGRADES"], "gain"), result["OPTIMAL"]) == (approx([200, 200]), False)


def test_no_message_names_a_parameter_that_the_tool_lacks(tmp_path):
    inputs = town(EXISTING=points([(100, 0)]))
    inputs["DEMAND"] = points([(300, 0), (300, 2000)], people=[5, 5])
    first = run("evaluatefacilities", **inputs, STUDY=str(tmp_path / "town.gpkg"))
    again = works(first["STUDY"], ROAD_BUDGET=100)
    for fact, parameter in (("more than 1 km from the roads", "(ACCESS)"), ("survive for certain", "(SITE_SURVIVAL)")):
        assert [(fact in own["warnings"], parameter in own["warnings"]) for own in (first, again)] == [
            (True, True),
            (True, False),
        ]
