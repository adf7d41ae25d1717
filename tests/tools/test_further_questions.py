"""Targets, budgets, decay and capacities with a radius, on the path whose optima are 67, 87, 99 and 100."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import MEMORY, PATH_NODES, column, path, points, positions, run


def sites(cost=(5, 1, 1, 9), **more):
    return dict(CANDIDATES=points(PATH_NODES, name="sites", price=list(cost), **more), OPENING_COST_FIELD="price")


@pytest.mark.parametrize("radius", [None, 150])
@pytest.mark.parametrize(("target", "count"), [(0, 0), (50, 1), (87, 2), (87.1, 3), (100, 4)])
def test_the_fewest_sites(target, count, radius):
    result = run("solvefortarget", **path(), TARGET=target, RADIUS=radius, CURVE=MEMORY)
    assert [result[name] for name in ("FACILITY_COUNT", "TOTAL_COST", "LOWER_BOUND")] == [count] * 3
    assert result["OPTIMAL"] and result["EXPECTED_DEMAND"] >= target - 1e-6
    assert column(result["CURVE"], "cost") == list(range(count + 1))


def test_the_cheapest_sites_and_the_report(tmp_path):
    result = run("solvefortarget", **path(), **sites(), TARGET=80, REPORT=str(tmp_path / "plan.html"))
    assert (result["TOTAL_COST"], result["LOWER_BOUND"], result["EXPECTED_DEMAND"]) == approx((2, 2, 83))
    assert positions(result["FACILITIES"]) == [(200, 0), (100, 0)]
    assert column(result["FACILITIES"], "site_cost") == [1, 1]
    page = (tmp_path / "plan.html").read_text("utf-8")
    assert all(text in page for text in ("Coverage by cost", "80 % is met at a cost of 2", "for the same money"))


@pytest.mark.parametrize(
    ("budget", "cost", "value"), [(0.5, 0, 0), (1, 1, 63), (8, 7, 84), (10.5, 10, 87), (1e9, 16, 100)]
)
def test_a_budget(budget, cost, value, tmp_path):
    result = run("solvefortarget", **path(), **sites(), BUDGET=budget, REPORT=str(tmp_path / "plan.html"))
    assert (result["TOTAL_COST"], result["EXPECTED_DEMAND"], result["UPPER_BOUND"]) == approx((cost, value, value))


def test_several_disasters_and_existing_facilities():
    inputs = {**path(quake=[0.0, 1.0, 1.0]), "SCENARIO_FIELDS": ["quake"], "EXISTING": points([(300, 0)])}
    result = run("solvefortarget", **inputs, TARGET=90)
    assert (positions(result["FACILITIES"]), result["SCENARIO_DEMANDS"]) == ([(300, 0), (0, 0)], "86,100")
    assert "met without a new facility" in run("solvefortarget", **inputs, TARGET=70)["log"]


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (lambda: {}, r"\(TARGET\): set either this or .*BUDGET"),
        (lambda: dict(TARGET=50, BUDGET=1), "not both"),
        (lambda: dict(TARGET=101), "TARGET"),
        (lambda: dict(TARGET=90, CANDIDATES=points([(300, 0)])), "90 % is out of reach.* the most is 67 %"),
        (lambda: dict(BUDGET=3, **sites((1, None, 1, 1))), "“sites”, field “price”, feature 2: the value is empty"),
        (lambda: dict(BUDGET=3, **sites((1, 1, -1, 1))), "“sites”, field “price”, feature 3"),
        (lambda: dict(BUDGET=3, OPENING_COST_FIELD="price"), "needs the layer"),
        (lambda: dict(BUDGET=3, DECAY=1), r"\(DECAY\): this needs .*RADIUS"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("solvefortarget", **path(), **parameters())


def test_decay_counts_the_nearest_facility_that_still_works(tmp_path):
    """At (100, 0): the facility 100 m away for 30 % of the severities, and after that none."""
    inputs = {**path(), "RADIUS": 400, "DECAY": 1, "AREA_FIELD": "people", "AREAS": MEMORY}
    result = run("evaluatefacilities", **inputs, EXISTING=points([(200, 0)]), REPORT=str(tmp_path / "plan.html"))
    assert column(result["COVERAGE"], "exp_demand") == approx([10 * 0.3 * 0.5, 20 * 0.3 * 0.75, 30, 40 * 0.6 * 0.75])
    assert column(result["COVERAGE"], "cover_prob") == approx([0.3, 0.3, 1, 0.6])
    assert (result["EXPECTED_DEMAND"], result["INTACT_DEMAND"]) == approx((54, 80))
    assert column(result["AREAS"], "before") == approx(column(result["AREAS"], "share"))
    assert "the less they count" in result["log"]
    sampled = run("evaluatefacilities", **inputs, EXISTING=points([(200, 0)]), DEPENDENCY=2, SAMPLES=3000)
    assert sampled["EXPECTED_DEMAND"] == approx(54 - 0.15, abs=4 * sampled["STANDARD_ERROR"])


def test_decay_moves_the_site_to_the_people(tmp_path):
    inputs = {**path(survival=(1, 1, 1), people=(1, 1, 1, 9)), "RADIUS": 1e7, "K": 1}
    result = run("solvewithradius", **inputs, DECAY=1, CURVE=MEMORY, REPORT=str(tmp_path / "plan.html"))
    assert (positions(result["FACILITIES"]), result["OPTIMAL"]) == ([(300, 0)], True)
    assert (12 - result["EXPECTED_DEMAND"]) * 1e7 == approx(600)


def test_capacities_with_a_radius(tmp_path):
    """Both shelters reach the two middle homes, which take up what the outer ones leave."""
    shelters = points([(100, 0), (200, 0)], room=[60, 15])
    inputs = {
        **path(survival=(1, 1, 1)),
        "EXISTING": shelters,
        "EXISTING_CAPACITY_FIELD": "room",
        "K": 0,
        "CAPACITY": 1,
    }
    result = run("solvecapacitated", **inputs, RADIUS=100, REPORT=str(tmp_path / "plan.html"))
    assert (result["EXPECTED_DEMAND"], result["INTACT_DEMAND"], result["TOTAL_COST"]) == approx((75, 75, 25))
    assert column(result["COVERAGE"], "served") == approx([1, 1, 1, 15 / 40])
    assert column(result["COVERAGE"], "facility") == [1, 1, 1, 2]
    assert column(result["FACILITIES"], "exp_demand") == approx([60, 15])
    assert column(run("solvecapacitated", **inputs)["COVERAGE"], "served") == approx([0.75] * 4)


def test_capacities_in_several_disasters():
    inputs = {**path(quake=[0.0, 0.0, 0.0]), "SCENARIO_FIELDS": ["quake"], "CAPACITY": 50, "K": 1}
    result = run("solvecapacitated", **inputs)
    assert (positions(result["FACILITIES"]), result["SCENARIO_DEMANDS"], result["OPTIMAL"]) == (
        [(300, 0)],
        "46,40",
        True,
    )
