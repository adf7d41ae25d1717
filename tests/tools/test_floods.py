"""Return periods, hazard polygons, sites in a hazard, and roads cut to their wet stretch."""

import random

import pytest
from pytest import approx
from qgis.core import QgsGeometry, QgsProcessingException

from reliable_siting.layers.hazards import cutting
from reliable_siting.layers.reading.return_periods import periods_in
from support.gis import ORIGIN, chances, column, layer, points, positions, raster, reprojected, roads, run

ROAD = [[(0, 5), (50, 5)]]


def flooded(network, hazard, **parameters):
    return run("survivalfromhazard", INPUT=network, **{"HAZARD": hazard, "FRAGILITY": 1, "SPLIT": True, **parameters})[
        "OUTPUT"
    ]


def areas(*boxes, **columns):
    return layer(
        "Polygon", [f"Polygon (({a} {b}, {c} {b}, {c} {d}, {a} {d}, {a} {b}))" for a, b, c, d in boxes], **columns
    )


def pieces(output, *names):
    return [(round(road.geometry().length(), 2), *(road[name] for name in names)) for road in output.getFeatures()]


@pytest.fixture
def maps(tmp_path):
    depths = {100: [0, 0.4, 1, 0.3, 0.1], 10: [0, 0, 0.5, 0, 0], 500: [0, 1, 2, 1, 0.2]}
    return [raster(tmp_path / f"river_2030_rp{years:05}.tif", [cells]) for years, cells in depths.items()]


@pytest.mark.parametrize(
    ("name", "years"),
    [
        *((name, {100}) for name in ("rcp4p5_2030_rp00100", "RP_100", "tr100_2050", "1in100_map", "2030_100yr")),
        *((name, {100}) for name in ("flood 100-year", "Q100", "HQ100 v2", "2030_year_rp100", "1_in_100")),
        *((name, set()) for name in ("flood_2030", "depth_100", "sharp100", "2050yr", "centre100")),
        ("rp1.5", {1.5}),
        ("rp10_rp20", {10, 20}),
    ],
)
def test_periods_in_names(name, years):
    assert periods_in(name) == years


def test_a_road_closes_at_its_smallest_period(maps):
    cells = roads([[(10 * cell + 1, 5), (10 * cell + 9, 5)] for cell in range(5)], bridge=[0, 0, 0, 1, 0])
    result = run("survivalfromreturnperiods", INPUT=cells, HAZARDS=maps, EXEMPT="bridge = 1")
    assert column(result["OUTPUT"], "closes_at") == [None, 100, 10, None, None]
    assert column(result["OUTPUT"], "survival") == approx([1, 0.99**30, 0.9**30, 1, 1])
    assert result["warnings"] == ""
    other = dict(RETURN_PERIODS="49, 7, 1e3", THRESHOLD=60, UNIT_FACTOR=100, HORIZON=2)
    output = run("survivalfromreturnperiods", INPUT=cells, HAZARDS=maps, **other)["OUTPUT"]
    assert column(output, "closes_at") == [None, 1000, 49, 1000, None]
    assert column(output, "survival")[2] == approx((48 / 49) ** 2)


def test_periods_that_are_unclear_or_are_in_the_wrong_order(maps, tmp_path):
    unnamed = raster(tmp_path / "flood_2030.tif", [[1]])
    for more, message in [
        (dict(HAZARDS=[*maps, unnamed]), "RETURN_PERIODS.*“flood_2030” does not tell"),
        (dict(HAZARDS=[*maps, str(tmp_path / "rp20.tif")]), "rp20.tif not found"),
        (dict(RETURN_PERIODS="5"), "3 here"),
        (dict(RETURN_PERIODS="5, 10"), "3 here"),
        (dict(RETURN_PERIODS="0.01, 0.1, 0.002"), "at least 1"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            run("survivalfromreturnperiods", **{"INPUT": roads(ROAD), "HAZARDS": maps, **more})
    cells = roads([[(10 * cell + 1, 5), (10 * cell + 9, 5)] for cell in range(5)])
    assert (
        "is the rarer flood"
        in run("survivalfromreturnperiods", INPUT=cells, HAZARDS=maps, RETURN_PERIODS="1,2,3")["warnings"]
    )


def test_only_the_wet_stretch_fails(maps):
    output = run("survivalfromreturnperiods", INPUT=roads(ROAD), HAZARDS=maps, SPLIT=True)["OUTPUT"]
    assert column(output, "closes_at") == [None, 100, 10, 100, None]
    assert pieces(output, "source_id", "share") == [(10, 1, approx(0.2))] * 5
    assert chances(output, (0, 5), [(8, 5), (15, 5), (50, 5)]) == approx([1, 0.99**30, 0.9**30])


@pytest.mark.parametrize("seed", range(8))
def test_cut_roads_have_at_each_spot_the_survival_of_its_cell(tmp_path, seed):
    rng = random.Random(seed)
    cells = [[rng.choice([0, 0, -9999, 0.25, 0.5, 1]) for _ in range(9)] for _ in range(9)]
    network = roads([[(rng.uniform(-20, 110), rng.uniform(-20, 110)) for _ in range(3)] for _ in range(15)])
    hazard, curve = raster(tmp_path / "h.tif", cells), dict(DISPERSION=0.6 * (seed % 2))
    output = flooded(reprojected(network, "EPSG:4326") if seed > 3 else network, hazard, **curve)
    whole = column(flooded(network, hazard, SPLIT=False, **curve), "survival")
    cut = list(reprojected(output, "EPSG:32633").getFeatures())
    for road, survival in zip(network.getFeatures(), whole):
        own = [piece for piece in cut if piece["source_id"] == road.id()]
        assert min(piece["survival"] for piece in own) == approx(survival)
        assert sum(piece["share"] for piece in own) == approx(1)
        assert sum(piece.geometry().length() for piece in own) == approx(road.geometry().length())
    spots = [piece.geometry().interpolate(piece.geometry().length() * 0.47).asPoint() for piece in cut]
    under = flooded(points([(spot.x() - ORIGIN[0], spot.y() - ORIGIN[1]) for spot in spots]), hazard, **curve)
    for piece, survival in zip(cut, column(under, "survival")):
        assert piece["survival"] == survival or (piece["survival"] < survival and piece.geometry().length() < 2)
    assert run("checknetwork", INPUT=output)["COMPONENT_COUNT"] == run("checknetwork", INPUT=network)["COMPONENT_COUNT"]


def test_too_many_pieces_are_merged_on_the_safe_side(tmp_path, monkeypatch):
    monkeypatch.setattr(cutting, "_MOST_PIECES", 3)
    hazard = raster(tmp_path / "h.tif", [[0, 0.3001, 0.3002, 0.3003, 0]])
    assert column(flooded(roads(ROAD), hazard, DISPERSION=0.6), "intensity") == approx([0, 0.3003, 0])


@pytest.mark.parametrize("other", [[(20, -5), (20, 25)], [(5, -5), (35, 25)], [(15, 0), (20, 10), (22, 20)]])
def test_a_cut_joins_no_overpass(tmp_path, other):
    output = flooded(roads([[(0, 10), (40, 10)], other]), raster(tmp_path / "h.tif", [[0, 0, 1, 1], [0, 0, 0, 0]]))
    assert output.featureCount() > 2
    assert run("checknetwork", INPUT=output)["COMPONENT_COUNT"] == 2


def test_a_road_stored_once_per_direction_is_cut_alike_and_a_sliver_still_closes(tmp_path):
    hazard = raster(tmp_path / "h.tif", [[0, 1, 0, 0, 0], [0] * 5])
    both = flooded(roads([[(0, 15), (50, 15)], [(50, 15), (0, 15)]]), hazard)
    assert [length for (length,) in pieces(both)] == [10, 10, 30, 30, 10, 10]
    assert chances(flooded(roads([[(5, 15.002), (15, 5.002)]]), hazard), (5, 15), [(15, 5)]) == [0]


@pytest.mark.parametrize("times", [1, 2])
def test_cutting_multiplies_no_cost_and_loosens_no_dependence(tmp_path, times):
    output = flooded(roads(ROAD, toll=[10]), raster(tmp_path / "h.tif", [[0.3, 0, 0.3, 0, 0.3]]), DISPERSION=0.6)
    if times == 2:
        output = flooded(output, raster(tmp_path / "g.tif", [[0.3, 0, 0.3, 0]], cell=15), DISPERSION=0.6)
    assert (sum(column(output, "share")), set(column(output, "source_id"))) == (approx(1), {1})
    assert chances(output, (0, 5), [(45, 5), (46, 5)], COST_FIELD="toll", RADIUS=9) == approx([0.5, 0])
    assert chances(output, (0, 5), [(50, 5)], DEPENDENCY=2, SAMPLES=2000) == approx([0.5], abs=0.04)


def test_a_cost_computed_after_cutting_and_a_users_own_share_stay():
    halves = [[(0, 0), (10, 0)], [(10, 0), (20, 0)]]
    for network in (
        roads(halves, source_id=[1, 1], share=[0.5, 0.5], toll=[5, 5]),
        roads(halves, toll=[5, 5], source_id=[1, 1], share=[0.9, 0.9]),
    ):
        assert chances(network, (0, 0), [(10, 0), (11, 0)], COST_FIELD="toll", RADIUS=5) == [1, 0]


def test_no_site_is_chosen_at_the_waters_edge(tmp_path):
    output = flooded(roads(ROAD), raster(tmp_path / "h.tif", [[0, 0, 0.3, 0.3, 0.3]]), DISPERSION=0.6)
    plan = run("solvemaxexpcover", INPUT=output, DEMAND=points([(50, 5)]), K=1, SITE_SURVIVAL=1)
    assert positions(plan["FACILITIES"]) == [(0, 5)]


@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:4326"])
def test_hazard_polygons(crs):
    flood = reprojected(areas((10, 0, 30, 9), (20, 0, 40, 9), (45, 0, 48, 9), depth=[20, 50, None]), crs)
    closed = flooded(roads(ROAD), None, HAZARD_AREAS=flood, FRAGILITY=0)
    assert pieces(closed, "survival") == [(10, 1), (30, 0), (5, 1), (3, 0), (2, 1)]
    deep = flooded(roads(ROAD), None, HAZARD_AREAS=flood, AREA_INTENSITY_FIELD="depth", UNIT_FACTOR=0.01)
    assert (pieces(deep, "survival"), column(deep, "intensity")) == ([(20, 1), (20, 0), (10, 1)], [0.2, 0.5, None])


def test_polygons_with_holes_faults_and_many_vertices():
    circle = (
        QgsGeometry.fromWkt("Point (25 5)")
        .buffer(20, 400)
        .difference(QgsGeometry.fromWkt("Point (25 5)").buffer(5, 99))
    )
    assert pieces(flooded(roads(ROAD), None, HAZARD_AREAS=layer("Polygon", [circle.asWkt()])), "survival") == [
        *[(5, 1), (15, 0), (10, 1), (15, 0), (5, 1)]
    ]
    bow_tie = layer("Polygon", ["Polygon ((10 0, 30 20, 30 0, 10 20, 10 0))"])
    assert column(flooded(roads([*ROAD, [(0, 9), (10, 9)]]), None, HAZARD_AREAS=bow_tie, SPLIT=False), "survival") == [
        0,
        1,
    ]
    with pytest.raises(QgsProcessingException, match="do not overlap"):
        flooded(roads(ROAD), None, HAZARD_AREAS=areas((9000, 0, 9010, 9)))
    with pytest.raises(QgsProcessingException, match="choose either"):
        flooded(roads(ROAD), None, HAZARD_AREAS=bow_tie, INTENSITY_FIELD="survival")


def test_sites_take_the_worst_that_they_stand_in(tmp_path, maps):
    hazard = raster(tmp_path / "h.tif", [[0, 0, 0], [0, 2, 0], [0, 0, 0.125]])
    spots = flooded(points([(15, 15), (5, 5), (99, 99), (20, 5)]), hazard)
    assert (column(spots, "intensity"), spots.fields().names()) == ([2, 0, None, 0.125], ["intensity", "survival"])
    plots = areas((1, 1, 29, 29), (0, 10, 10, 20), (22, 2, 23, 3))
    assert column(flooded(plots, hazard), "intensity") == [2, 0, 0.125]
    assert column(flooded(plots, None, HAZARD_AREAS=areas((10, 10, 20, 20))), "survival") == [0, 1, 1]
    assert column(run("survivalfromreturnperiods", INPUT=points([(25, 5)]), HAZARDS=maps)["OUTPUT"], "closes_at") == [
        10
    ]


def test_an_earlier_result_does_not_pass_for_the_new_one(maps):
    first = run("survivalfromreturnperiods", INPUT=layer("LineString", ["LineString (0 5, 50 5)"]), HAZARDS=maps)
    second = run("survivalfromhazard", INPUT=first["OUTPUT"], HAZARD=maps[0], FRAGILITY=1)
    assert [second["OUTPUT"].attributeDisplayName(index) for index in range(5)] == [
        *["closes_at_in (from the input)", "survival_in (from the input)", "depth (Greatest depth (m))"],
        *["intensity (Hazard intensity)", "survival (Chance of standing)"],
    ]
    assert "suffix “_in”: closes_at, survival" in second["log"]
