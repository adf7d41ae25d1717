"""Who serves whom, how far, why not, before and after, and by area."""

import itertools
import random

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import MEMORY, PATH_LINES, PATH_NODES, column, layer, opened, path, points, reprojected, roads, run


def test_travel_follows_the_reliable_route_and_usual_the_short_one():
    network = roads(
        [[(0, 0), (100, 0)], [(0, 0), (0, 60), (100, 60), (100, 0)]], survival=[0.2, 0.9], Name=["Low", None]
    )
    inputs = dict(INPUT=network, EXISTING=points([(0, 0)]), DEMAND=points([(100, 0), (0, 30)], people=[10, 40]))
    result = run("evaluatefacilities", **inputs, DEMAND_FIELD="people", STRATEGY=1)
    assert (column(result["COVERAGE"], "travel"), column(result["COVERAGE"], "usual")) == ([220, 30], approx([100, 30]))
    assert [column(result["FACILITIES"], name) for name in ("mean_trav", "max_trav", "road")] == [
        [approx(68)],
        [220],
        ["Low"],
    ]
    timed = run("evaluatefacilities", **inputs, STRATEGY=1, DEFAULT_SPEED=6, RADIUS=2)["COVERAGE"]
    assert (column(timed, "travel"), column(timed, "cover_prob")) == (approx([1, 0.3]), [0.2, 0.9])


def test_why_someone_is_not_reached():
    network = roads([*PATH_LINES, [(0, 500), (9, 500)]], survival=[0.9, 0.0, 1.0, 1.0])
    inputs = dict(INPUT=network, EXISTING=points([(0, 0)]), DEMAND=points([*PATH_NODES[1:], (0, 500)]), RADIUS=200)
    result = run("evaluatefacilities", **inputs, LINKS=MEMORY)
    assert column(result["COVERAGE"], "why_not") == [None, "cut off", "too far", "no road"]
    assert column(result["COVERAGE"], "usual") == [100, 200, 300, None]
    assert (column(result["COVERAGE"], "travel"), result["INTACT_DEMAND"]) == ([100, None, None, None], 2)
    assert column(result["LINKS"], "facility") == [1, None, None, None]
    assert "with 1 too far away, 1 cut off by the disaster, 1 without a road to any facility" in result["log"]


def test_before_and_after_by_area():
    inputs = path()
    inputs["DEMAND"] = points(PATH_NODES, people=[10, 20, 30, 40], ward=["West", "West", "Mid", None])
    result = run("solvemaxexpcover", **inputs, EXISTING=points([(0, 0)]), K=1, AREA_FIELD="ward", AREAS=MEMORY)
    assert column(result["COVERAGE"], "before") == [1, 0.9, 0.3, 0.3]
    assert (result["BASE_DEMAND"], result["EXPECTED_DEMAND"], result["INTACT_DEMAND"]) == approx((49, 86, 100))
    assert [row.attributes()[1:] for row in result["AREAS"].getFeatures()] == [
        approx(row) for row in ([30, 18, 0.6, 0.3], [30, 28, 28 / 30, 28 / 30], [40, 40, 1, 0.3])
    ]
    assert column(result["AREAS"], "area") == ["Mid", "West", None]
    assert "The worst-served area is Mid, with 60 %" in result["log"]
    with pytest.raises(QgsProcessingException, match="AREA_FIELD"):
        run("solvemaxexpcover", **inputs, AREAS=MEMORY)


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326"])
@pytest.mark.parametrize("more", [dict(RADIUS=900), dict(RADIUS=2500, SCENARIO_FIELDS=["quake"], ACCESS=1)])
def test_lines_and_catchments_hold_each_facilitys_demand(town, crs, more):
    inputs = {**town, **{name: reprojected(opened(town[name]), crs) for name in ("INPUT", "DEMAND")}}
    result = run("solvewithradius", **inputs, **more, K=5, GAP=1, ALLOCATION=MEMORY, CATCHMENTS=MEMORY)
    sites = {site["facility"]: site for site in result["FACILITIES"].getFeatures()}
    areas = {area["facility"]: area for area in result["CATCHMENTS"].getFeatures()}
    reached = [home for home in result["COVERAGE"].getFeatures() if home["cover_prob"] > 0]
    assert {key: area["exp_demand"] for key, area in areas.items()} == {
        key: own["exp_demand"] for key, own in sites.items()
    }
    assert len(reached) == result["ALLOCATION"].featureCount()
    for home, line in zip(reached, result["ALLOCATION"].getFeatures()):
        assert line.geometry().asPolyline() == [own.geometry().asPoint() for own in (home, sites[home["facility"]])]
        assert areas[home["facility"]].geometry().contains(home.geometry())
        assert home["usual"] - 1e-3 <= home["travel"] == line["travel"] <= more["RADIUS"]
    for a, b in itertools.combinations([area.geometry() for area in areas.values()], 2):
        assert a.isGeosValid()
        assert a.intersection(b).area() <= 1e-9 * a.area()


@pytest.mark.parametrize("k", [0, 1])
def test_catchments_of_next_to_nothing(k):
    inputs = dict(INPUT=roads([[(0, 0), (0, 9)]]), DEMAND=points([(0, 0)]), K=k, RADIUS=0)
    assert run("solvewithradius", **inputs, CATCHMENTS=MEMORY, ALLOCATION=MEMORY)["CATCHMENTS"].featureCount() == k


@pytest.mark.parametrize("seed", range(10))
def test_no_facility_serves_more_than_it_holds(town, town_layer, seed):
    rng, spots = random.Random(seed), [site.geometry().asWkt() for site in opened(town_layer("sites")).getFeatures()]
    sizes = [rng.choice([200, 900, 5000]) for _ in range(rng.randint(2, 6))]
    sites = layer("Point", rng.sample(spots, len(sizes)), "EPSG:32631", origin=(0, 0), beds=sizes)
    fields = dict(EXISTING=sites, EXISTING_CAPACITY_FIELD="beds", CAPACITY=700, SITE_SURVIVAL=seed % 2)
    result = run("solvecapacitated", **town, **fields, K=1)
    served, held = (column(result["FACILITIES"], name) for name in ("exp_demand", "site_cap"))
    assert all(load <= capacity for load, capacity in zip(served, held))
    assert sum(served) == approx(result["EXPECTED_DEMAND"]) == sum(column(result["COVERAGE"], "exp_demand"))
    assert result["INTACT_DEMAND"] == min(sum(held), 13_904)


def test_a_full_facilitys_overflow_goes_to_the_next():
    sites = points([(0, 0), (300, 0)], beds=[70, 40])
    fields = dict(EXISTING=sites, EXISTING_CAPACITY_FIELD="beds", CAPACITY=1, K=0)
    result = run("solvecapacitated", **path(survival=(1.0, 1.0, 1.0)), **fields)
    assert column(result["FACILITIES"], "exp_demand") == approx([60, 40])
    assert (column(result["COVERAGE"], "facility"), column(result["COVERAGE"], "travel")) == (
        [1, 1, 1, 2],
        [0, 100, 200, 0],
    )


@pytest.mark.parametrize("more", [{}, {"RADIUS": 150}, {"DEPENDENCY": 2, "SAMPLES": 40}])
def test_the_curve_of_given_sites_does_not_depend_on_their_order(more):
    curves = [
        column(run("evaluatefacilities", **path(), EXISTING=points(order), CURVE=MEMORY, **more)["CURVE"], "exp_demand")
        for order in itertools.permutations(PATH_NODES[::3] + PATH_NODES[1:2])
    ]
    assert all(curve == approx(curves[0]) for curve in curves)
    assert more or curves[0] == approx([0, 67, 87, 88])


def test_a_dry_site_that_the_flood_cuts_off_from_its_people_gets_a_warning():
    lines = [[(0, 0), (100, 0)], [(100, 0), (200, 0)], [(200, 0), (300, 0)]]
    network = roads(lines, survival=[1.0, 0.99**30, 1.0], closes_at=[None, 100.0, None])
    inputs = dict(INPUT=network, PROBABILITY_FIELD="survival", DEMAND=points([(300, 0)]), SITE_SURVIVAL=1, K=1)
    warnings = [run("solvemaxexpcover", **inputs, CANDIDATES=points([(x, 0)]))["warnings"] for x in (0, 250)]
    assert ["Facility A stays dry, but on an island" in text for text in warnings] == [True, False]
