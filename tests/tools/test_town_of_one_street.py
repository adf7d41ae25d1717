"""“Plan from downloads” for one street of 4.4 km, whose files come in the forms that they are published in.

A clinic and 100 people are at its west end, and 900 people at the other. The 100-year flood cuts its middle.
"""

import json

import numpy as np
import pytest
from pytest import approx

from support.gis import layer, raster, run
from support.osm import ROAD, geojson, node, osm, way

WEST, CELL, COLUMNS = 26.9995, 0.001, 41
FERRY = {"route": "ferry"}


def served(years):
    """Within 30 years, if the flood of that period cuts the street."""
    return approx(100 + 900 * (1 - 1 / years) ** 30)


def row(**cells):
    """With values at the `west` end, in the `middle` or at the `east` end."""
    values = np.zeros((1, COLUMNS))
    for place, value in cells.items():
        values[0, dict(west=2, middle=20, east=38)[place]] = value
    return values


def grid(file, cells, first=0, **options):
    file.parent.mkdir(exist_ok=True)
    return raster(file, cells, "EPSG:4326", (WEST + first * CELL, 1.0005), CELL, **options)


def shapes(kind, wkt, **options):
    return layer(kind, wkt, "EPSG:4326", origin=(0, 0), **options)


@pytest.fixture
def plan(tmp_path):
    town = dict(
        INPUT=shapes("LineString", ["LineString (27 1, 27.04 1)"], highway=["residential"]),
        EXISTING=shapes("Point", ["Point (27.001 1)"]),
        POPULATION=grid(tmp_path / "people.tif", row(west=100, east=900)),
        K=0,
    )
    return lambda **changes: run("quickplan", **{**town, **changes})


@pytest.fixture
def flood(tmp_path):
    return [grid(tmp_path / "rp100.tif", row(middle=1))]


def with_middle(folder, **tags):
    stretches = way(1, (0, 15)), way(2, (15, 25), **tags), way(3, (25, 40))
    return osm(folder, *map(node, (0, 15, 25, 40)), *stretches)


@pytest.mark.parametrize(
    ("tags", "people"),
    [
        (ROAD, served(100)),
        ({**ROAD, "bridge": "yes"}, 1000),
        ({**ROAD, "bridge": "None"}, served(100)),
        ({**FERRY, "motor_vehicle": "yes", "duration": "01:30"}, 100),
        ({**FERRY, "foot": "yes", "bicycle": "yes"}, 100),
    ],
)
def test_what_crosses_the_water(plan, flood, tmp_path, tags, people):
    assert plan(INPUT=with_middle(tmp_path, **tags), HAZARDS=flood)["EXPECTED_DEMAND"] == people


def test_a_merged_edge_floods_although_a_part_is_a_bridge(plan, flood, tmp_path):
    edge = {**ROAD, "osmid": json.dumps([2, 3, 4]), "bridge": "yes"}
    result = plan(INPUT=geojson(tmp_path, ("LineString", [[27, 1], [27.04, 1]], edge)), HAZARDS=flood)
    assert result["EXPECTED_DEMAND"] == served(100)
    assert "simplify=False" in result["warnings"]
