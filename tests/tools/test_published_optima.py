"""OR-Library's instances as layers, and the further questions on Beira. Skipped without the outside data."""

import csv
import random

import processing
import pytest
from pytest import approx

from support.gis import MEMORY, column, points, roads, run


def optimum(folder, name):
    with open(folder / "optima.csv", encoding="utf-8") as file:
        return next(float(row["optimum"]) for row in csv.DictReader(file) if row["instance"] == name)


def scattered(count):
    rng = random.Random(count)
    return [(rng.uniform(0, 9000), rng.uniform(0, 9000)) for _ in range(count)]


@pytest.mark.parametrize("name", ["scp41", "scp42", "scp43", "scp44", "scp45"])
def test_set_covering(data, name):
    numbers = iter(map(int, (data / "scp" / f"{name}.txt").read_text().split()))
    rows, columns = next(numbers), next(numbers)
    costs, spots = [next(numbers) for _ in range(columns)], scattered(rows + columns)
    lines = [[spots[next(numbers) - 1], spots[columns + row]] for row in range(rows) for _ in range(next(numbers))]
    layers = dict(
        INPUT=roads(lines, steps=[1] * len(lines)),
        DEMAND=points(spots[columns:]),
        CANDIDATES=points(spots[:columns], price=costs),
    )
    result = run("solvefortarget", **layers, OPENING_COST_FIELD="price", COST_FIELD="steps", RADIUS=1, TARGET=100)
    assert (result["TOTAL_COST"], result["OPTIMAL"]) == (optimum(data / "scp", name), True)


@pytest.mark.parametrize(("name", "radius"), [("pmed1", 1000), ("pmed3", 1e8), ("pmed7", 1e5), ("pmed9", 500)])
def test_p_median(data, name, radius):
    (nodes, _, p), *edges = (
        tuple(map(int, line.split())) for line in (data / "pmed" / f"{name}.txt").read_text().strip().splitlines()
    )
    costs, spots = {(min(u, v) - 1, max(u, v) - 1): cost for u, v, cost in edges}, scattered(nodes)
    network = roads([[spots[u], spots[v]] for u, v in costs], steps=list(costs.values()))
    result = run(
        "solvewithradius", INPUT=network, DEMAND=points(spots), COST_FIELD="steps", RADIUS=radius, K=p, DECAY=1
    )
    assert result["OPTIMAL"]
    travel = [(nodes - result["EXPECTED_DEMAND"]) * radius, sum(column(result["COVERAGE"], "travel"))]
    assert travel == approx([optimum(data / "pmed", name)] * 2, abs=0.05)


@pytest.fixture
def beira(data):
    layers = {"INPUT": "roads.gpkg", "DEMAND": "origins.shp"}
    fields = dict(DEMAND_FIELD="POPULATION", PROBABILITY_FIELD="survival")
    return {**fields, **{name: str(data / "beira" / file) for name, file in layers.items()}}


def test_beira_needs_five_sites_for_what_five_reach(beira, profile):
    result = profile.run("solvefortarget", **beira, RADIUS=1500, TARGET=100 * 85_500 / 151_226.8)
    assert (result["FACILITY_COUNT"], result["LOWER_BOUND"]) == (5, 5)
    assert result["EXPECTED_DEMAND"] == approx(85_969.7, rel=5e-3)


@pytest.mark.parametrize(("budget", "best"), [(0, 80_877.0), (500, 111_347.3), (2000, 123_027.4)])
def test_beira_roads_open_or_closed(beira, data, budget, best):
    rounding = dict(INPUT=beira["INPUT"], FIELD_NAME="open", FORMULA='if("survival" >= 0.5, 1, 0)', OUTPUT=MEMORY)
    inputs = {
        **beira,
        "INPUT": processing.run("native:fieldcalculator", rounding)["OUTPUT"],
        "PROBABILITY_FIELD": "open",
    }
    result = run("strengthenroads", **inputs, EXISTING=str(data / "beira/destinations.shp"), BUDGET=budget)
    assert (result["EXPECTED_DEMAND"], result["OPTIMAL"]) == (approx(best, abs=0.1), True)


def test_beira_roads_as_they_are(beira, data, profile):
    result = profile.run("strengthenroads", **beira, EXISTING=data / "beira/destinations.shp", BUDGET=500, GAP=2)
    assert 104_412 <= result["EXPECTED_DEMAND"] <= result["UPPER_BOUND"] <= result["EXPECTED_DEMAND"] / 0.98


def test_beira_roads_within_a_radius(beira, data):
    result = run(
        "strengthenroads", **beira, EXISTING=str(data / "beira/destinations.shp"), RADIUS=2000, BUDGET=2000, GAP=1
    )
    assert (result["BASE_DEMAND"], result["INTACT_DEMAND"]) == approx((38_750, 110_988), rel=5e-3)
    assert 86_586 <= result["UPPER_BOUND"] <= result["EXPECTED_DEMAND"] / 0.99
    assert result["TOTAL_COST"] <= 2000
