import networkx as nx
import numpy as np
import pytest

from reliable_siting.core import component_tree, locate
from reliable_siting.core.instance import Instance
from reliable_siting.core.network import Network, Problem, Scenario
from reliable_siting.core.questions import cover
from reliable_siting.core.tree import solvers as tree_solvers
from support import brute
from support.problems import problem_of, some_sites

SOLVERS = [tree_solvers.greedy, tree_solvers.dynamic_programme]


@pytest.fixture
def path():
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 0.9), ("b", "c", 0.3), ("c", "d", 0.6)], weight="survival")
    nx.set_node_attributes(graph, dict(a=10, b=20, c=30, d=40), "demand")
    return graph


def test_the_worked_example(path):
    tree = component_tree(path)
    links = {("link", "b", "c"): 30, ("link", "a", "b"): 18, ("link", "c", "d"): 21}
    assert dict(tree.nodes(data="EW")) == pytest.approx({"a": 1, "b": 2, "c": 12, "d": 16, **links})
    assert set(tree.successors(("link", "b", "c"))) == {("link", "a", "b"), ("link", "c", "d")}
    assert [locate(path, k).value for k in (1, 2, 3, 4)] == pytest.approx([67, 87, 99, 100])


@pytest.mark.parametrize("seed", range(60))
def test_each_tree_node_is_a_component_with_its_probability(seed):
    graph = brute.random_graph(seed)
    tree = component_tree(graph)
    assert nx.is_branching(tree)
    assert sum(ew for _, ew in tree.nodes(data="EW")) == pytest.approx(sum(w for _, w in graph.nodes(data="demand")))
    parts = brute.Supply(graph).parts
    for node, data in tree.nodes(data=True):
        leaves = {below for below in nx.descendants(tree, node) | {node} if below in graph}
        assert data["P"] == pytest.approx(sum(chance for chance, part in parts if part == leaves))
        assert data["W"] == pytest.approx(sum(graph.nodes[leaf]["demand"] for leaf in leaves))


@pytest.mark.parametrize("seed", range(150))
def test_greedy_and_dynamic_programme_equal_brute_force(seed):
    graph = brute.random_graph(seed, nodes=9)
    candidates, existing, k = some_sites(graph, seed)
    reference = brute.Cover(graph)
    optima = [reference.best(count, candidates, existing) for count in range(k + 1)]
    for solver in SOLVERS:
        found = cover.solve(Instance(problem_of(graph, None, candidates, existing)), k, tree_solver=solver)
        sites = [candidates[site] for site in found.plan.sites]
        assert found.plan.optimal
        assert found.plan.value == pytest.approx(optima[k])
        assert [reference.value(existing + sites[:count]) for count in range(len(sites) + 1)] == pytest.approx(
            optima[: len(sites) + 1]
        )
        assert [point.value for point in found.curve] == pytest.approx(optima[: len(found.curve)])
        assert (found.coverage.gains[len(existing) :] > 0).all()
        assert found.coverage.chance == pytest.approx([reference.chance(node, existing + sites) for node in graph])


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_path_of_100_000_nodes_with_rising_probabilities(solver):
    count = 100_000
    survival, length = np.arange(1, count) / count, np.ones(count - 1)
    network = Network(count, np.arange(count - 1), np.arange(1, count), length, length)
    problem = Problem(network, (Scenario(survival),), np.ones(count), np.arange(count))
    plan = cover.solve(Instance(problem), 3, tree_solver=solver).plan
    # One site at the strong end reaches each node through that node's own link; two more go to the weakest.
    assert plan.value == pytest.approx(1 + survival.sum() + 2 - survival[:2].sum())
    assert sorted(plan.sites)[:2] == [0, 1]
