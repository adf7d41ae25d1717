import random

import networkx as nx
import pytest
from pytest import approx

from support import brute
from support.gis import MEMORY, PATH_NODES, Feedback, column, layer, opened, path, points, positions, roads, run


@pytest.mark.parametrize("method", [0, 1])
def test_the_worked_example(method):
    result = run("solvemaxexpcover", **path(), K=2, METHOD=method, LINKS=MEMORY, CURVE=MEMORY)
    values = [result[name] for name in ("EXPECTED_DEMAND", "UPPER_BOUND", "TOTAL_DEMAND", "FACILITY_COUNT")]
    assert values == approx([87, 87, 100, 2])
    assert result["OPTIMAL"] is True
    assert positions(result["FACILITIES"]) == [(300, 0), (100, 0)]
    assert column(result["FACILITIES"], "gain") == approx([67, 20])
    assert column(result["FACILITIES"], "exp_demand") == approx([58, 29])
    assert column(result["COVERAGE"], "cover_prob") == approx([0.9, 1, 0.6, 1])
    assert column(result["COVERAGE"], "facility") == [2, 2, 1, 1]
    assert column(result["COVERAGE"], "people") == [10, 20, 30, 40]
    assert column(result["LINKS"], "cover_prob") == approx([0.9, 0.3, 0.6])
    assert column(result["CURVE"], "exp_demand") == approx([0, 67, 87])
    assert "87 out of 100" in result["log"]
    assert "proven optimal" in result["log"]


def test_sites_that_add_nothing_are_not_opened():
    result = run("solvemaxexpcover", **path(), K=6, CURVE=MEMORY)
    assert result["FACILITY_COUNT"] == 4
    assert "Only 4 of the 6" in result["log"]
    assert column(result["CURVE"], "k") == list(range(7))
    assert column(result["CURVE"], "share") == approx([0, 0.67, 0.87, 0.99, 1, 1, 1])
    assert all(column(result["CURVE"], "optimal"))


@pytest.mark.parametrize("tool", ["solvemaxexpcover", "solvewithradius"])
def test_existing_sites_come_first_and_all_keep_their_attributes(tool):
    existing = points([(0, 5)], label=["clinic"], beds=[4])
    candidates = points([(100, 9), (200, 9)], label=["school", "hall"], rent=[1.5, 2.5])
    result = run(tool, **path(), K=1, EXISTING=existing, CANDIDATES=candidates, RADIUS=100)
    sites = result["FACILITIES"]
    assert positions(sites) == [(0, 5), (200, 9)]
    assert [column(sites, name) for name in ("label", "beds", "rent", "existing", "facility")] == [
        ["clinic", "hall"],
        [4, None],
        [None, 2.5],
        [True, False],
        [1, 2],
    ]
    assert result["FACILITY_COUNT"] == 1
    assert sum(column(sites, "gain")) == approx(82) == sum(column(sites, "exp_demand"))


def test_no_new_facility():
    result = run("solvewithradius", **path(), K=0, RADIUS=100, CURVE=MEMORY, LINKS=MEMORY)
    assert (result["EXPECTED_DEMAND"], result["FACILITY_COUNT"], result["OPTIMAL"]) == (0, 0, True)
    assert column(result["COVERAGE"], "facility") == [None] * 4


def test_demand_goes_to_the_most_reliable_facility_and_then_the_nearest():
    network = roads([[(0, 0), (100, 0)], [(100, 0), (1000, 0)]], survival=[0.5, 0.8])
    result = run(
        "evaluatefacilities", INPUT=network, DEMAND=points([(100, 0)]), EXISTING=points([(0, 0), (1000, 0), (900, 0)])
    )
    assert column(result["COVERAGE"], "facility") == [3]


def test_a_tied_site_is_amid_the_demand_and_not_up_a_dead_end():
    network = roads([[(0, 900), (0, 0)], [(0, 0), (1000, 0)]])
    result = run("solvemaxexpcover", INPUT=network, DEMAND=points([(500, 5), (600, 5), (700, 5)]), K=1)
    assert positions(result["FACILITIES"]) == [(600, 0)]


def test_links_keep_their_shape_and_are_cut_at_demand():
    network = roads([[(0, 0), (30, 40), (60, 0)]], survival=[0.5], street=["High Street"])
    links = run("solvemaxexpcover", INPUT=network, DEMAND=points([(15, 20)]), K=1, LINKS=MEMORY)["LINKS"]
    assert [feature.geometry().length() for feature in links.getFeatures()] == approx([25, 75])
    assert column(links, "street") == ["High Street"] * 2


def test_the_greedy_has_a_bound_and_the_search_beats_it():
    # The middle site gains most, but the two outer ones together reach everybody.
    spots = [(0, 0), (200, 0), (300, 0), (500, 0)]
    inputs = dict(
        INPUT=roads([[(0, 0), (500, 0)]]),
        DEMAND=points(spots, people=[2, 3, 3, 2]),
        DEMAND_FIELD="people",
        CANDIDATES=points([(100, 0), (250, 0), (400, 0)]),
        K=2,
        RADIUS=100,
        CURVE=MEMORY,
    )
    greedy, search = run("solvewithradius", **inputs, METHOD=1), run("solvewithradius", **inputs)
    assert (greedy["EXPECTED_DEMAND"], greedy["OPTIMAL"]) == (8, False)
    assert greedy["UPPER_BOUND"] >= 10
    assert column(greedy["CURVE"], "optimal") == [True, True, False]
    assert column(greedy["CURVE"], "gap") == approx(
        [0, 0, 100 * (1 - greedy["EXPECTED_DEMAND"] / greedy["UPPER_BOUND"])]
    )
    assert (search["EXPECTED_DEMAND"], search["OPTIMAL"]) == (10, True)
    assert column(search["CURVE"], "exp_demand") == [0, 6, 10]
    assert "time limit" in run("solvewithradius", **inputs, TIME_LIMIT=0)["warnings"]


def as_layers(graph, seed):
    """Each edge is a line with a bend of its own, so that only its ends meet others."""
    rng = random.Random(seed)
    spot = {node: (rng.uniform(0, 900), rng.uniform(0, 900)) for node in graph}
    graph.add_edges_from((node, node, dict(survival=0.5, other=0.5, length=1)) for node in list(nx.isolates(graph)))
    edges = list(graph.edges(data=True))
    lines = [
        [spot[u], (rng.uniform(0, 900), rng.uniform(0, 900)), (rng.uniform(0, 900), 950), spot[v]] for u, v, _ in edges
    ]
    columns = {name: [float(data[name]) for _, _, data in edges] for name in ("survival", "other", "length")}
    demand = points(spot.values(), people=[float(value) + 1 for _, value in graph.nodes(data="demand")])
    nx.set_node_attributes(graph, {node: value + 1 for node, value in graph.nodes(data="demand")}, "demand")
    return dict(INPUT=roads(lines, **columns), DEMAND=demand, DEMAND_FIELD="people")


@pytest.mark.parametrize("seed", range(25))
def test_the_tools_equal_brute_force(seed):
    graph = brute.random_graph(seed, directed=seed % 2 == 1)
    inputs = as_layers(graph, seed)
    assert run("solvemaxexpcover", **inputs, K=2)["EXPECTED_DEMAND"] == approx(brute.Cover(graph).best(2))
    travel = dict(RADIUS=3, COST_FIELD="length", DEFAULT_DIRECTION=0 if graph.is_directed() else 2)
    assert run("solvewithradius", **inputs, **travel, K=2)["EXPECTED_DEMAND"] == approx(brute.Cover(graph, 3).best(2))
    both = brute.Cover(graph, None, brute.several_disasters(graph, {"survival": 0.75, "other": 0.25}))
    result = run("solvemaxexpcover", **inputs, K=2, SCENARIO_FIELDS=["other"], SCENARIO_WEIGHTS="3, 1")
    assert result["EXPECTED_DEMAND"] == approx(both.best(2))
    for name in ("gain", "exp_demand"):
        assert sum(column(result["FACILITIES"], name)) == approx(both.best(2))


def test_each_disaster_has_its_own_result():
    inputs = path(quake=[0.1, 1.0, 1.0])
    result = run("evaluatefacilities", **inputs, EXISTING=points([(300, 0)]), SCENARIO_FIELDS=["quake"], LINKS=MEMORY)
    assert (result["SCENARIO_DEMANDS"], result["EXPECTED_DEMAND"]) == ("67,91", approx(79))
    assert column(result["COVERAGE"], "cover_2") == approx([0.1, 1, 1, 1])
    assert column(result["LINKS"], "survival") == approx([0.5, 0.65, 0.8])
    assert "“quake” (weight 50 %), the expected demand reached is 91" in result["log"]


def test_the_tree_of_the_worked_example(tmp_path):
    result = run("buildcomponenttree", **path(), GRAPHML=str(tmp_path / "tree.graphml"))
    tree, cuts = result["TREE"], result["DISCONNECTORS"]
    rows = dict(zip(positions(tree), zip(*(column(tree, name) for name in ("kind", "weight", "exp_weight")))))
    assert {spot: rows[spot][2] for spot in rows} == approx(
        {(0, 0): 1, (100, 0): 2, (200, 0): 12, (300, 0): 16, (50, 0): 18, (150, 0): 30, (250, 0): 21}
    )
    assert [rows[spot][0] for spot in PATH_NODES] == ["leaf"] * 4
    assert column(tree, "parent_id").count(None) == result["COMPONENT_COUNT"] == 1
    sides = zip(*(column(cuts, name) for name in ("survival", "demand_a", "demand_b")))
    assert sorted(sides) == [(0.3, 30, 70), (0.6, 30, 40), (0.9, 10, 20)]
    graph = nx.read_graphml(result["GRAPHML"], node_type=int)
    assert dict(graph.nodes(data="EW")) == approx(dict(zip(column(tree, "node_id"), column(tree, "exp_weight"))))
    assert set(graph.edges) == {pair for pair in zip(column(tree, "parent_id"), column(tree, "node_id")) if pair[0]}


def test_demand_beyond_the_point_tolerance_stays_in_the_tree():
    inputs = {**path(), "DEMAND": points([(0, 0), (50, 500)], people=[1, 2])}
    result = run("buildcomponenttree", **inputs, POINT_TOLERANCE=10)
    assert sum(column(result["TREE"], "exp_weight")) == approx(3) == result["TOTAL_DEMAND"]
    assert (result["COMPONENT_COUNT"], (50, 500) in positions(result["TREE"])) == (1, True)


def test_polygons_stay_polygons_in_the_coverage():
    blocks = layer("Polygon", ["Polygon ((-10 5, 10 5, 10 25, -10 25, -10 5))"])
    coverage = run("solvemaxexpcover", INPUT=path()["INPUT"], DEMAND=blocks, K=1)["COVERAGE"]
    assert [feature.geometry().area() for feature in opened(coverage).getFeatures()] == approx([400])
    assert column(coverage, "snap_dist") == approx([15])


def test_progress_rises_to_the_end(town):
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(seen.append)
    run("solvewithradius", **town, K=4, RADIUS=900, feedback=feedback)
    assert seen == sorted(seen)
    assert len(seen) > 8
    assert seen[-1] == 100
    assert "proven bound" in "".join(feedback.lines)


def test_no_facility_opened_is_said_plainly():
    log = run("solvemaxexpcover", **path(survival=(1.0, 1.0, 1.0)), EXISTING=points([(0, 0)]), K=1)["log"]
    assert "No new facility was opened: any further site would add nothing." in log
