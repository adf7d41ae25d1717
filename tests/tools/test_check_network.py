from pytest import approx

from support.gis import column, positions, reprojected, roads, run

LINES = [
    [(0, 0), (500, 0), (1000, 0)],
    [(100, 200), (100, 2)],  # stops 2 m short
    [(300, -100), (300, 100)],  # crosses
    [(500, 0), (500, 4)],  # a stub that is joined
    [(700, 300), (700, 0.004)],  # joins within the tolerance
]


def test_components_near_misses_and_crossings():
    result = run("checknetwork", INPUT=roads(LINES))
    assert (result["COMPONENT_COUNT"], result["PROBLEM_COUNT"]) == (3, 2)
    assert column(result["LINKS"], "component") == [1, 1, 1, 3, 2, 1, 1]
    problems = result["PROBLEMS"]
    assert list(zip(positions(problems), column(problems, "problem"))) == [
        ((100, 2), "near miss"),
        ((300, 0), "crossing"),
    ]
    assert column(problems, "distance") == approx([2, 0])
    assert (column(problems, "feature_a")[0], column(problems, "feature_b")[0]) == ("2", "1")


def test_following_the_advice_clears_the_problems():
    result = run("checknetwork", INPUT=roads(LINES), TOLERANCE=2.5, SPLIT_AT_CROSSINGS=True)
    assert (result["COMPONENT_COUNT"], result["PROBLEM_COUNT"]) == (1, 0)


def test_the_same_in_degrees_and_with_every_road_twice():
    network = reprojected(roads(LINES + [line[::-1] for line in LINES]), "EPSG:4326")
    result = run("checknetwork", INPUT=network)
    assert (result["COMPONENT_COUNT"], column(result["PROBLEMS"], "problem")) == (3, ["near miss", "crossing"])


def test_a_near_miss_within_one_component_and_its_distance_limit():
    ring = roads([[(0, 0), (100, 0), (100, 100), (0, 100), (0, 6)]])
    assert run("checknetwork", INPUT=ring)["PROBLEM_COUNT"] == 2
    assert run("checknetwork", INPUT=ring, NEAR_MISS=5)["PROBLEM_COUNT"] == 0


def test_a_stub_of_several_features_is_no_near_miss():
    network = roads([[(0, 0), (50, 0), (100, 0)], [(50, 0), (50, 3)], [(50, 3), (51, 6)]])
    assert run("checknetwork", INPUT=network)["PROBLEM_COUNT"] == 0
