import itertools
import random

import processing
import pytest
from qgis.core import QgsGeometry, QgsProcessingContext, QgsProject

from support.gis import MEMORY, chances, points, roads, run


def test_a_cost_is_spread_over_the_pieces_by_length():
    network = roads([[(0, 0), (1000, 0)]], toll=[10])
    assert chances(network, (0, 0), [(300, 0), (301, 0)], COST_FIELD="toll", RADIUS=3) == [1, 0]


def test_minutes_at_the_given_or_the_default_speed():
    network = roads([[(0, 0), (1000, 0)], [(1000, 0), (3000, 0)]], kmh=["60", None])
    fastest = dict(STRATEGY=1, SPEED_FIELD="kmh", DEFAULT_SPEED=30, RADIUS=2)
    assert chances(network, (0, 0), [(1500, 0), (1501, 0)], **fastest) == [1, 0]


@pytest.mark.parametrize(("code", "expected"), [(1.0, [0, 1]), (-1.0, [1, 0]), (0.0, [1, 1]), (None, [1, 0])])
def test_travel_runs_from_the_facility(code, expected):
    codes = dict(VALUE_FORWARD="1", VALUE_BACKWARD="-1", VALUE_BOTH="0", DEFAULT_DIRECTION=1)
    network = roads([[(0, 0), (200, 0)]], way=[code])
    assert chances(network, (100, 0), [(0, 0), (200, 0)], DIRECTION_FIELD="way", RADIUS=1e9, **codes) == expected


def test_settings_without_effect_get_a_warning():
    inputs = dict(INPUT=roads([[(0, 0), (9, 0)]], way=["yes"], kmh=[3]), DEMAND=points([(0, 0)]))
    warnings = run("solvewithradius", **inputs, DIRECTION_FIELD="way", VALUE_FORWARD="T", SPEED_FIELD="kmh")["warnings"]
    assert "The field holds: yes" in warnings
    assert "speed field is not used" in warnings


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("strategy", "radius", "travel_cost"), [(0, 520, 520), (1, 0.9, 0.9 / 60)])
def test_agreement_with_qgis_service_area(seed, strategy, radius, travel_cost):
    rng = random.Random(seed)
    spot = {
        (i, j): (100 * i + rng.uniform(-20, 20), 100 * j + rng.uniform(-20, 20))
        for i, j in itertools.product(range(9), repeat=2)
    }
    lines = [[spot[i, j], spot[end]] for i, j in spot for end in ((i + 1, j), (i, j + 1)) if end in spot]
    network = roads(
        lines, way=rng.choices(["F", "B", "2", "?"], k=len(lines)), kmh=rng.choices([15, 30, 60], k=len(lines))
    )
    travel = dict(STRATEGY=strategy, SPEED_FIELD="kmh", DEFAULT_SPEED=40, DIRECTION_FIELD="way", DEFAULT_DIRECTION=2)
    travel.update(VALUE_FORWARD="F", VALUE_BACKWARD="B", VALUE_BOTH="2")

    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    start = dict(INPUT=network, START_POINTS=points([spot[4, 4]]), TRAVEL_COST2=travel_cost, OUTPUT_LINES=MEMORY)
    area = processing.run("native:serviceareafromlayer", {**start, **travel}, context=context)["OUTPUT_LINES"]
    served = QgsGeometry.collectGeometry([feature.geometry() for feature in area.getFeatures()])
    nodes = points(spot.values())
    theirs = [float(served.distance(node.geometry()) < 1e-6) for node in nodes.getFeatures()]
    assert 5 < sum(theirs) < 75
    assert chances(network, spot[4, 4], nodes, RADIUS=radius, **travel) == theirs
