import doctest
import importlib
import pkgutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import reliable_siting
from reliable_siting import core
from reliable_siting.core import locate


def test_core_runs_without_qgis():
    code = "import sys; sys.modules['qgis'] = None; from reliable_siting.core import *; print(max_k_facility([[2]], 1))"
    folder = Path(reliable_siting.__file__).parents[1]
    printed = subprocess.run([sys.executable, "-c", code], cwd=folder, capture_output=True, text=True, check=True)
    assert "value=2.0" in printed.stdout


def test_the_examples_in_docstrings():
    modules = [
        importlib.import_module(found.name) for found in pkgutil.walk_packages(core.__path__, f"{core.__name__}.")
    ]
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.attempted for result in results) > 10
    assert sum(result.failed for result in results) == 0


@pytest.fixture
def one_way():
    """As OSMnx builds graphs, and with text attributes as they come back from GraphML."""
    graph = nx.MultiDiGraph()
    graph.add_edge(101, 202, p="0.8", length=100.0, highway="primary")
    graph.add_node(202, people="10")
    return graph


def test_travel_follows_directed_edges_from_the_facility(one_way):
    names = dict(survival="p", demand="people")
    assert locate(one_way, 1, 100, candidates=[101], **names).value == pytest.approx(8)
    assert locate(one_way.reverse(), 1, 100, candidates=[101], **names).value == 0
    assert locate(one_way.reverse(), 1, candidates=[101], **names).value == pytest.approx(8)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (dict(survival="q"), r"'q' of edge \(101, 202\) is missing"),
        (dict(survival="length"), "from 0 to 1"),
        (dict(demand="people2"), "no node .* 'people2'"),
        (dict(radius=5, length="highway"), "'primary'"),
        (dict(radius=-1), "radius"),
        (dict(existing=[7]), "existing lists 7"),
    ],
)
def test_bad_input_is_named(one_way, arguments, message):
    with pytest.raises(ValueError, match=message):
        locate(one_way, 1, **{"survival": "p", "demand": "people", **arguments})


def test_time_may_be_unlimited(one_way):
    assert locate(one_way, 1, 50, survival="p", demand="people", time_limit=float("inf")).value == 10


@pytest.mark.parametrize("radius", [None, 10])
def test_a_graph_without_edges(radius):
    graph = nx.Graph()
    graph.add_nodes_from([("a", {"demand": 1}), ("b", {"demand": 2})])
    assert locate(graph, 1, radius).sites == ["b"]


def worked_example():
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 0.9), ("b", "c", 0.3), ("c", "d", 0.6)], weight="survival", length=100)
    for node, demand, price in zip("abcd", (10, 20, 30, 40), (5, 1, 1, 9)):
        graph.add_node(node, demand=demand, price=price)
    return graph


def test_targets_budgets_decay_and_roads():
    graph = worked_example()
    plan = core.locate(graph, target=80, cost="price")
    assert (plan.sites, plan.total_cost, plan.lower_bound, plan.gap, plan.optimal) == (["c", "b"], 2, 2, 0, True)
    assert core.locate(graph, budget=10, cost="price").value == pytest.approx(87)
    assert core.locate(graph, 1, 400, decay=True).value == pytest.approx(
        core.evaluate(graph, "d", 400, decay=True).value
    )
    del graph.edges["a", "b"]["length"]
    roads = core.strengthen(nx.MultiGraph(graph), ["d"], 1000)
    assert (sorted(roads.edges), roads.base, roads.value) == ([("b", "c", 0), ("c", "d", 0)], 67, 99)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (dict(), "k must be"),
        (dict(k=1, target=50), "one of k, target and budget"),
        (dict(k=1, cost="price"), "cost goes with"),
        (dict(target=120), "target must be a number from 0 to 100"),
        (dict(budget="3"), "budget must be"),
        (dict(budget=3, cost="rent"), "'rent' of node 'a' is missing"),
        (dict(target=90, candidates=["d"]), "all candidates together reach 67"),
        (dict(k=1, decay=True), "needs a finite radius"),
    ],
)
def test_questions_that_make_no_sense(arguments, message):
    with pytest.raises(ValueError, match=message):
        core.locate(worked_example(), **arguments)


def test_road_works_within_a_radius_take_the_short_way():
    graph = nx.Graph()
    graph.add_edge("clinic", "village", survival=0.0, length=100, cost=5)
    graph.add_edge("clinic", "hill", survival=1.0, length=500)
    graph.add_edge("hill", "village", survival=0.5, length=500, cost=1)
    graph.nodes["village"]["demand"] = 80
    plans = [core.strengthen(graph, ["clinic"], 5, cost="cost", radius=radius) for radius in (None, 200)]
    assert [(plan.base, plan.value, plan.optimal) for plan in plans] == [(40, 80, True), (0, 80, True)]
    assert (plans[1].edges, plans[1].ranking) == (
        [("clinic", "village")],
        {("clinic", "village"): 80, ("village", "hill"): 0},
    )
