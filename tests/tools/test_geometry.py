"""Lines and points in the forms that real layers have give the same answer as the clean ones."""

import math

import pytest
from pytest import approx
from qgis.core import QgsFeatureRequest, QgsProcessingContext, QgsProcessingException

from support.gis import MEMORY, PATH_NODES, chances, column, layer, path, points, positions, roads, run

SURVIVAL = [0.9, 0.3, 0.6]
FORMS = {
    "Z": ("LineStringZ", [f"LineStringZ ({x} 0 {x * 5}, {x + 100} 0 -7)" for x in (0, 100, 200)]),
    "M": ("LineStringM", [f"LineStringM ({x} 0 3, {x + 100} 0 4)" for x in (0, 100, 200)]),
    "multi ZM": (
        "MultiLineStringZM",
        [f"MultiLineStringZM (({x + 40} 0 1 2, {x + 100} 0 1 2), ({x} 0 1 2, {x + 40} 0 1 2))" for x in (0, 100, 200)],
    ),
    "repeated vertices": (
        "LineString",
        [f"LineString ({x} 0, {x} 0, {x + 9} 0, {x + 9} 0, {x + 100} 0)" for x in (0, 100, 200)],
    ),
    "millimetre gaps": ("LineString", [f"LineString ({x + 0.002} 0.001, {x + 99.998} 0)" for x in (0, 100, 200)]),
    "compound": (
        "CompoundCurve",
        [f"CompoundCurve (({x} 0, {x + 50} 0), ({x + 50} 0, {x + 100} 0))" for x in (0, 100, 200)],
    ),
    "multi curve": ("MultiCurve", [f"MultiCurve (CompoundCurve (({x} 0, {x + 100} 0)))" for x in (0, 100, 200)]),
}


def answers(**inputs):
    inputs = {**path(), **inputs}
    return [run(tool, **inputs, K=1, RADIUS=100)["EXPECTED_DEMAND"] for tool in ("solvemaxexpcover", "solvewithradius")]


@pytest.mark.parametrize("form", FORMS)
def test_line_forms(form):
    assert answers(INPUT=layer(*FORMS[form], survival=SURVIVAL)) == approx([67, 60])


def test_an_arc_has_its_true_length():
    arc = layer("CircularString", ["CircularString (0 0, 100 100, 200 0)"], survival=[0.5])
    assert chances(arc, (0, 0), [(200, 0)], RADIUS=100 * math.pi) == [0.5]
    assert chances(arc, (0, 0), [(200, 0)], RADIUS=100 * math.pi - 0.1) == [0]


def test_the_parts_of_a_feature_are_not_joined_by_it():
    network = layer("MultiLineString", ["MultiLineString ((0 0, 100 0), (200 0, 300 0))"], survival=[1.0])
    assert chances(network, (0, 0), [(100, 0), (200, 0)]) == [1, 0]


@pytest.mark.parametrize("gap", [0, 0.004])
def test_a_closed_loop_is_travelled_both_ways(gap):
    ring = roads([[(0, 0), (100, 0), (100, 100), (0, 100), (0, gap)]], survival=[0.5])
    assert chances(ring, (10, 0), [(0, 10), (100, 100)], RADIUS=20) == [0.5, 0]


def test_ways_join_at_inner_vertices():
    network = roads([[(0, 0), (50, 0), (100, 0)], [(50, -50), (50, 0), (50, 50)]], survival=[0.8, 0.4])
    assert chances(network, (0, 0), [(50, 50)], RADIUS=100) == [0.4]


@pytest.mark.parametrize(("end", "chance"), [(0, 0.4), (0.008, 0.4), (-0.008, 0.4), (0.02, 0)])
@pytest.mark.parametrize("copies", [1, 2])
def test_a_side_street_that_ends_on_a_road(end, chance, copies):
    lines = [[(0, 0), (100, 0)], [(50, 50), (50, end)]]
    network = roads((lines + [line[::-1] for line in lines])[: 2 * copies], survival=[0.8, 0.4] * copies)
    assert chances(network, (0, 0), [(50, 50)], RADIUS=100.1) == [chance]


def test_a_line_that_ends_on_itself():
    network = roads([[(0, 0), (200, 0), (200, 100), (100, 100), (100, 0)]])
    assert chances(network, (0, 0), [(100, 100)], RADIUS=200) == [1]


@pytest.mark.parametrize("second", [[(50, -50), (50, 50)], [(40, -50), (50, 0), (50, 50)]])
def test_an_overpass_joins_only_if_asked(second):
    network = roads([[(0, 0), (100, 0)], second], survival=[0.8, 0.4])
    assert chances(network, (0, 0), [(50, 50)]) == [0]
    assert chances(network, (0, 0), [(50, 50)], SPLIT_AT_CROSSINGS=True, RADIUS=100) == [0.4]


def test_demand_under_an_overpass_does_not_join_it():
    network = roads([[(0, 0), (100, 0)], [(50, -50), (50, 50)]])
    assert chances(network, (0, 0), [(50, 0), (50, 50)])[1] == 0


def test_demand_does_not_join_lines_that_merely_overlap():
    network = roads([[(0, 50), (0, 0), (200, 0), (200, 50)], [(50, -50), (50, 0), (150, 0), (150, -50)]])
    assert chances(network, (0, 50), [(100, 0), (50, -50)])[1] == 0


def test_a_road_stored_once_per_direction():
    line = [(0, 0), (300, 0), (1000, 0)]
    one_way = dict(INPUT=roads([line, line[::-1]], survival=[0.5, 0.5]), DEFAULT_DIRECTION=0)
    assert chances(one_way["INPUT"], (500, 3), [(400, 3), (600, -3), (700, 0)], RADIUS=100, DEFAULT_DIRECTION=0) == [
        0.5,
        0.5,
        0,
    ]
    # The shared inner vertex is no junction, so it is no candidate.
    demand = points([(200, 0), (400, 0)])
    for network in (one_way["INPUT"], roads([line], survival=[0.5])):
        assert run("solvewithradius", INPUT=network, DEMAND=demand, K=1, RADIUS=100)["EXPECTED_DEMAND"] == 1
        assert run("buildcomponenttree", INPUT=network, DEMAND=demand, SNAP_TO=1)["TREE"].featureCount() == 3


def test_a_wide_tolerance_does_not_shrink_finely_drawn_lines():
    network = roads([[(x, y) for x in range(501)] for y in (0, 2)])
    assert chances(network, (0, 0), [(490, 2), (400, 0)], TOLERANCE=5, RADIUS=450) == [0, 1]


def test_a_tolerance_that_would_join_everything_is_refused():
    with pytest.raises(QgsProcessingException, match="TOLERANCE"):
        run("checknetwork", INPUT=roads([[(x, y) for x in range(100)] for y in range(100)]), TOLERANCE=1000)


def test_useless_geometries_are_skipped_and_counted_under_the_desktops_setting():
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid)
    shapes = [None, "LineString EMPTY", "LineString (7 7, 7 7)", *FORMS["repeated vertices"][1]]
    network = layer("LineString", shapes, name="roads", survival=[None, -9999, 2, *SURVIVAL])
    demand = layer(
        "Point", [None, *(f"Point ({x} 0)" for x, _ in PATH_NODES)], name="homes", people=[5, 10, 20, 30, 40]
    )
    result = run("solvemaxexpcover", context, INPUT=network, DEMAND=demand, DEMAND_FIELD="people", K=1, LINKS=MEMORY)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_DEMAND"]) == approx((67, 100))
    assert column(result["LINKS"], "survival_in") == SURVIVAL
    assert "“roads”: features skipped for a null, empty or zero-length line: 3" in result["warnings"]
    assert "“homes”: features skipped for a null or empty geometry: 1" in result["warnings"]


def test_multipoints_count_once():
    shapes = [f"MultiPoint (({x} -9), ({x} 1), ({x} 9))" for x, _ in PATH_NODES]
    assert answers(DEMAND=layer("MultiPoint", shapes, people=[10, 20, 30, 40])) == approx([67, 60])


def test_polygons_as_demand_and_sites_even_invalid_ones():
    squares = [f"Polygon (({x - 5} 0, {x} 5, {x + 5} 0, {x} -5, {x - 5} 0))" for x, _ in PATH_NODES]
    blocks = layer("Polygon", [*squares, "Polygon ((0 0, 9 9, 9 0, 0 9, 0 0))"], people=[10, 20, 30, 40, 0])
    assert answers(DEMAND=blocks, CANDIDATES=blocks) == approx([67, 60])


def test_several_points_at_one_place():
    demand = points([*PATH_NODES, (300, 0), (300.001, 0)], people=[10, 20, 30, 10, 10, 20])
    assert answers(DEMAND=demand) == approx([67, 60])


def test_a_hair_off_a_junction_is_at_the_junction():
    assert chances(path()["INPUT"], (0, 0), [(100.004, 0.003), (100.05, 0)]) == [0.9, 0.3]


def test_a_site_and_demand_a_hair_apart_on_a_weak_link_are_one_node():
    assert chances(path()["INPUT"], (150, 0), [(150.004, 7), (150.05, 7)]) == [1, 0.3]


def test_snapping_to_lines_or_nodes():
    inputs = dict(INPUT=path()["INPUT"], DEMAND=points([(130, 40)]), K=1)
    for snap_to, site, distance in ((0, (130, 0), 40), (1, (100, 0), 50)):
        result = run("solvemaxexpcover", **inputs, SNAP_TO=snap_to)
        assert positions(result["FACILITIES"]) == [site]
        assert column(result["COVERAGE"], "snap_dist") == approx([distance])


def test_the_nearest_line_may_be_a_long_one_among_many_short():
    network = roads([[(-5000, 0), (5000, 0)], *([(x, 30), (x + 1, 30)] for x in range(-200, 200))])
    assert chances(network, (-5000, 0), [(0, 14), (0, 16)]) == [1, 0]


def test_points_beyond_the_point_tolerance():
    inputs = dict(INPUT=path()["INPUT"], DEMAND=points([(0, 50), (0, 1500)], name="homes"), K=2)
    result = run("solvemaxexpcover", **inputs, CANDIDATES=points([(0, 1500), (0, 0)], name="plots"), POINT_TOLERANCE=50)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_DEMAND"]) == (1, 2)
    assert column(result["COVERAGE"], "facility") == [1, None]
    assert positions(result["FACILITIES"]) == [(0, 0)]
    assert "“homes”: features more than 50 m from the roads, which stay uncovered: 1" in result["warnings"]
    assert "“plots”: sites left out" in result["warnings"]
    assert run("solvemaxexpcover", **inputs, POINT_TOLERANCE=50)["EXPECTED_DEMAND"] == 1
    assert "more than 1 km from the roads: 1" in run("solvemaxexpcover", **inputs)["warnings"]


def test_a_site_in_another_region_is_left_out_under_a_point_tolerance():
    result = run("solvemaxexpcover", **path(), K=1, EXISTING=points([(0, 50_000)]), POINT_TOLERANCE=50)
    assert result["EXPECTED_DEMAND"] == approx(67)
    assert "sites left out" in result["warnings"]


def test_all_demand_beyond_the_point_tolerance():
    result = run("solvewithradius", INPUT=path()["INPUT"], DEMAND=points([(0, 50)]), POINT_TOLERANCE=0)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_DEMAND"], result["FACILITY_COUNT"]) == (0, 1, 0)


def test_demand_cut_off_before_the_disaster():
    network = roads([[(0, 0), (900, 0)], [(0, 100), (100, 100)], [(0, 200), (100, 200)]])
    demand = points([(0, 0), (0, 100), (0, 200)], people=[60, 25, 15])
    result = run("solvemaxexpcover", INPUT=network, DEMAND=demand, DEMAND_FIELD="people", K=1)
    assert "3 components, and a demand of 40 (40 %) lies outside the largest" in result["warnings"]
    assert column(result["COVERAGE"], "cover_prob") == [1, 0, 0]
    assert column(result["COVERAGE"], "facility") == [1, None, None]


@pytest.mark.parametrize(
    ("name", "make", "message"),
    [
        ("INPUT", lambda: roads([]), "“roads” is empty"),
        ("INPUT", lambda: points([(0, 0)], survival=[1.0]), "“points” holds points, but this needs lines"),
        ("DEMAND", lambda: points([], people=[]), "“points” is empty"),
        ("DEMAND", lambda: roads([[(0, 0), (1, 1)]], people=[1]), "holds lines, but this needs points or polygons"),
        ("CANDIDATES", lambda: points([]), "“points” has no usable site"),
    ],
)
def test_layers_with_nothing_usable(name, make, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("solvemaxexpcover", **{**path(), name: make()})
