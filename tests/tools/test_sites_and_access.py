"""Facilities that fail, the way to the road, and where points may be put."""

import random

import networkx as nx
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support import brute
from support.gis import PATH_LINES, PATH_NODES, chances, column, path, points, positions, roads, run

SOLVERS = [("solvemaxexpcover", {}), ("solvewithradius", {"RADIUS": 150}), ("solvecapacitated", {"CAPACITY": 100})]


@pytest.mark.parametrize("seed", range(12))
def test_from_layers_to_the_optimum_of_brute_force(seed):
    """Points stand off the corners of a ring of roads, so each goes to its corner."""
    rng, corners = random.Random(seed), [(0, 0), (300, 0), (300, 200), (0, 200)]
    graph = nx.cycle_graph(4)
    for u, v, data in graph.edges(data=True):
        data.update(survival=rng.choice([0.2, 0.5, 0.9, 1.0]), length=300 if u + v in (1, 5) else 200)

    def spot():
        node, step = rng.randrange(4), rng.choice([0, 10, 30])
        x, y = corners[node]
        return (x + 3 * step * (1 if x else -1), y + 4 * step * (1 if y else -1)), node, 5 * step

    homes, sites = [spot() for _ in range(6)], [spot() for _ in range(4)]
    people, own = [rng.randint(1, 50) for _ in homes], [0.7, *(rng.choice([None, 0.3]) for _ in sites[1:])]
    reference = brute.Facilities(graph, [(h[1], size, h[2]) for h, size in zip(homes, people)], 380, True)
    result = run(
        "solvewithradius",
        INPUT=roads(
            [[corners[u], corners[v]] for u, v in graph.edges], survival=[p for *_, p in graph.edges(data="survival")]
        ),
        DEMAND=points([home[0] for home in homes], people=people),
        CANDIDATES=points([site[0] for site in sites], roof=own),
        **dict(DEMAND_FIELD="people", CANDIDATE_SURVIVAL_FIELD="roof", SITE_SURVIVAL=1, ACCESS=1, K=2),
        **(dict(RADIUS=380) if seed % 2 else dict(RADIUS=380 / 100, STRATEGY=1, DEFAULT_SPEED=6, WALK_SPEED=6)),
    )
    assert result["EXPECTED_DEMAND"] == approx(reference.best(2, [(s[1], q, s[2]) for s, q in zip(sites, own)], []))


@pytest.mark.parametrize(("tool", "more"), SOLVERS)
def test_a_drowned_site_serves_nobody(tool, more):
    inputs = dict(path(survival=(0.9, 0.3, 0.01), people=(10, 20, 0, 90)), K=1, **more)
    paper = run(tool, **inputs)
    assert (positions(paper["FACILITIES"]), column(paper["FACILITIES"], "site_surv")) == ([(300, 0)], [1])
    assert "Facility A is taken to survive for certain, but its strongest road has only a 1 %" in paper["warnings"]
    safe = run(tool, **inputs, SITE_SURVIVAL=1, LINKS="TEMPORARY_OUTPUT")
    assert (column(safe["FACILITIES"], "site_surv"), safe["warnings"]) == ([0.9], "")
    assert safe["LINKS"].featureCount() == 3


@pytest.mark.parametrize(("rule", "own", "expected"), [(0, None, 1), (1, None, 0.6), (0, 0.2, 0.2), (1, 0.95, 0.95)])
@pytest.mark.parametrize("more", [{}, {"RADIUS": 50}, {"DEPENDENCY": 2, "SAMPLES": 3000}])
def test_a_buildings_own_survival_replaces_the_rule(rule, own, expected, more):
    site = points([(300, 0), (0, 0)], roof=[own, 0.0])
    fields = dict(EXISTING=site, EXISTING_SURVIVAL_FIELD="roof", SITE_SURVIVAL=rule)
    result = run("evaluatefacilities", **path(), **fields, **more)
    assert column(result["COVERAGE"], "cover_prob")[3] == approx(expected, abs=0.03 * ("SAMPLES" in more))
    assert column(result["FACILITIES"], "site_surv") == approx([expected, 0])


def test_sampled_a_site_falls_with_its_road_but_its_own_chance_is_independent():
    inputs = dict(INPUT=roads(PATH_LINES[:1], survival=[0.5]), DEMAND=points([(100, 0)]), DEPENDENCY=2, SAMPLES=3000)
    inputs.update(EXISTING=points([(0, 0)], roof=[0.5]), SITE_SURVIVAL=1)
    assert run("evaluatefacilities", **inputs)["EXPECTED_DEMAND"] == approx(0.5, abs=0.03)
    assert run("evaluatefacilities", **inputs, EXISTING_SURVIVAL_FIELD="roof")["EXPECTED_DEMAND"] == approx(
        0.25, abs=0.03
    )


def test_survival_fields_are_checked():
    with pytest.raises(QgsProcessingException, match="“roof”, feature 1: 80 is outside the range 0 to 1"):
        run("solvemaxexpcover", **path(), CANDIDATES=points([(0, 0)], roof=[80]), CANDIDATE_SURVIVAL_FIELD="roof")
    with pytest.raises(QgsProcessingException, match="needs the layer.*EXISTING"):
        run("solvemaxexpcover", **path(), EXISTING_SURVIVAL_FIELD="roof")


def test_a_village_far_from_any_road_is_not_within_the_radius():
    inputs = dict(INPUT=roads(PATH_LINES, toll=[1] * 3), EXISTING=points([(0, 0)]), DEMAND_FIELD="people", RADIUS=5000)
    inputs.update(DEMAND=points([(0, 5800), (100, 4900)], people=[300, 100]))
    assert run("evaluatefacilities", **inputs)["EXPECTED_DEMAND"] == 400
    assert run("evaluatefacilities", **inputs, ACCESS=1, COST_FIELD="toll")["EXPECTED_DEMAND"] == 400
    walked = run("evaluatefacilities", **inputs, ACCESS=1)
    assert walked["EXPECTED_DEMAND"] == 100
    assert "Their demand is 400 (100 %)" in walked["warnings"]
    assert "For a demand of 300 (75 %), the way to the road alone is beyond" in walked["warnings"]


@pytest.mark.parametrize("flags", [[0, 1], [False, True], ["no", "Yes"], [None, 2.5]])
@pytest.mark.parametrize("snap_to", [0, 1])
def test_no_point_and_no_candidate_is_on_a_motorway(flags, snap_to):
    network = roads([[(0, 0), (100, 0)], [(100, 0), (100, 50), (0, 50)]], survival=[0.5, 1.0], fast=flags)
    inputs = dict(INPUT=network, DEMAND=points([(0, 45)]), K=1, SNAP_TO=snap_to)
    assert positions(run("solvemaxexpcover", **inputs)["FACILITIES"]) == [(0, 50)]
    result = run("solvemaxexpcover", **inputs, NO_STOP_FIELD="fast")
    assert (positions(result["FACILITIES"]), column(result["COVERAGE"], "snap_dist")) == ([(0, 0)], [45])


def test_a_motorway_is_still_travelled_and_its_field_is_checked():
    assert chances(path(fast=[0, 1, 0])["INPUT"], (0, 0), [(300, 0)], NO_STOP_FIELD="fast") == [0.3]
    for flags, message in ((["0", "maybe", "1"], "“maybe” is neither"), ([1, 1, 1], "every other road is marked")):
        with pytest.raises(QgsProcessingException, match=message):
            run("solvemaxexpcover", **path(fast=flags), NO_STOP_FIELD="fast")


def test_a_site_that_only_a_bridge_keeps_dry_is_flagged_or_left_out():
    inputs = dict(path(survival=(0.9, 0.1, 1.0), people=(1, 0, 50, 0), fast=[0, 0, 1]), NO_STOP_FIELD="fast")
    assert "as long as the bridge" in run("solvemaxexpcover", **inputs, SITE_SURVIVAL=1, K=1)["warnings"]
    result = run("solvemaxexpcover", **inputs, SITE_SURVIVAL=1, SAFE_GROUND=True, K=1)
    assert column(result["FACILITIES"], "site_surv") == [0.9]
    assert "sought among the safest" in result["warnings"]


@pytest.mark.parametrize(("least", "expected"), [(0, 0), (10, 0), (11, 1), (5000, 0)])
def test_points_keep_off_fragments_unless_all_are(least, expected):
    network = roads([*PATH_LINES, [(0, 30), (10, 30)]])
    assert chances(network, (5, 40), PATH_NODES[3:], MIN_COMPONENT=least) == [expected]


@pytest.mark.parametrize(("tool", "more"), [*SOLVERS, ("buildcomponenttree", {})])
def test_without_probabilities_every_road_stands(tool, more, tmp_path):
    result = run(tool, **path(), **more, PROBABILITY_FIELD=None, K=2, REPORT=str(tmp_path / "report.html"))
    assert result.get("EXPECTED_DEMAND", 100) == 100
    assert "every road stands" in result["warnings"]


@pytest.mark.parametrize(("speed", "metres"), [("30 mph", 804), ("50 km/h", 833), ("20,5kph", 341), ("10 knots", 308)])
def test_speeds_with_units(speed, metres):
    fastest = dict(STRATEGY=1, SPEED_FIELD="limit", RADIUS=1)
    assert chances(roads([[(0, 0), (999, 0)]], limit=[speed]), (0, 0), [(metres, 0), (metres + 1, 0)], **fastest) == [
        1,
        0,
    ]


def test_dialogs_start_on_the_safe_choices(provider):
    safe = dict(SITE_SURVIVAL=1, ACCESS=1, NO_STOP_FIELD="no_stop", MIN_COMPONENT=500, PROBABILITY_FIELD="survival")
    for tool in ("solvemaxexpcover", "solvewithradius", "solvecapacitated", "evaluatefacilities"):
        assert {name: provider.algorithm(tool).parameterDefinition(name).defaultValueForGui() for name in safe} == safe
    assert provider.algorithm("solvewithradius").parameterDefinition("GAP").defaultValueForGui() == 0.1
