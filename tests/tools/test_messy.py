"""Seeded heaps of lines that overlap, touch, repeat and nearly meet: every tool must agree with the others."""

import random

import pytest
from pytest import approx

from support.gis import MEMORY, column, points, reprojected, roads, run


@pytest.mark.parametrize("seed", range(60))
def test_the_tools_agree_on_a_messy_layer(seed, tmp_path):
    rng = random.Random(seed)

    def spot():
        return tuple(10 * rng.randrange(6) + rng.choice([0, 0, 0, 0.004, 0.3]) for _ in "xy")

    lines = [[spot() for _ in range(rng.randint(2, 4))] for _ in range(rng.randint(1, 12))] + [[(0, 0), (50, 0)]]
    network = roads(lines, survival=[rng.choice([0.0, 0.5, 1.0, rng.random()]) for _ in lines])
    inputs = dict(
        INPUT=reprojected(network, "EPSG:4326") if seed % 3 == 0 else network,
        DEMAND=points([spot() for _ in range(rng.randint(1, 9))]),
        TOLERANCE=rng.choice([0, 0.01, 0.01, 1, 12]),
        SPLIT_AT_CROSSINGS=rng.random() < 0.5,
        SNAP_TO=rng.randrange(2),
        POINT_TOLERANCE=rng.choice([None, 4]),
        K=2,
        LINKS=MEMORY,
        REPORT=str(tmp_path / "report.html"),
    )
    tree, unlimited = run("buildcomponenttree", **inputs), run("solvemaxexpcover", **inputs)
    assert sum(column(tree["TREE"], "exp_weight")) == approx(tree["TOTAL_DEMAND"])
    assert run("checknetwork", **inputs)["COMPONENT_COUNT"] == tree["COMPONENT_COUNT"]
    assert run("solvecapacitated", **inputs, CAPACITY=99)["EXPECTED_DEMAND"] == approx(unlimited["EXPECTED_DEMAND"])
    length = sum(link.geometry().length() for link in unlimited["LINKS"].getFeatures())
    assert length == approx(sum(road.geometry().length() for road in inputs["INPUT"].getFeatures()))

    plan = run("solvewithradius", **inputs, RADIUS=25)
    assert plan["OPTIMAL"]
    assert plan["EXPECTED_DEMAND"] <= unlimited["EXPECTED_DEMAND"] + 1e-9
    for name in ("gain", "exp_demand"):
        assert sum(column(plan["FACILITIES"], name)) == approx(plan["EXPECTED_DEMAND"])
