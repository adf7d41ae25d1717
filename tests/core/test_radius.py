import random

import networkx as nx
import numpy as np
import pytest

from reliable_siting.core import locate
from reliable_siting.core.evaluation.coverage import best_routes
from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits
from reliable_siting.core.questions import cover
from reliable_siting.core.routes.label_search import RouteSearch
from reliable_siting.core.routes.level_search import LevelSearch
from reliable_siting.core.routes.reliability import reliabilities
from reliable_siting.core.support import arrays
from reliable_siting.core.support.memory import TooLarge
from reliable_siting.core.support.monitor import Cancelled, Monitor
from support import brute
from support.problems import grid, problem_of, some_sites


@pytest.mark.parametrize("seed", range(200))
def test_the_search_equals_brute_force(seed):
    graph = brute.random_graph(seed, nodes=9, directed=seed % 3 == 0)
    candidates, existing, k = some_sites(graph, seed)
    radius = [0, 1, 2, 3, 5, 8, 1e9][seed % 7]
    reference = brute.Cover(graph, radius)
    optima = [reference.best(count, candidates, existing) for count in range(k + 1)]
    instance = Instance(problem_of(graph, radius, candidates, existing))

    found = cover.solve(instance, k, Limits(gap=0), curve_share=1)
    sites = [candidates[site] for site in found.plan.sites]
    assert found.plan.optimal
    assert found.plan.value == pytest.approx(optima[k]) == reference.value(existing + sites)
    assert [point.value for point in found.curve] == pytest.approx(optima[: len(found.curve)])
    assert all(point.optimal for point in found.curve)
    assert found.coverage.gains.sum() == pytest.approx(optima[k])

    greedy = cover.solve(instance, k, Limits(time_limit=0)).plan
    assert greedy.value >= (1 - 1 / np.e) * optima[k]
    assert greedy.upper_bound >= optima[k] - 1e-9


@pytest.mark.parametrize("seed", range(100))
def test_several_disasters_equal_brute_force(seed):
    graph = brute.random_graph(seed, nodes=9)
    candidates, existing, k = some_sites(graph, seed)
    radius, weights = [None, None, 3, 1e9][seed % 4], {"survival": 0.3, "other": 0.7}
    reference = brute.Cover(graph, radius, brute.several_disasters(graph, weights))
    found = cover.solve(Instance(problem_of(graph, radius, candidates, existing, weights)), k, Limits(gap=0))
    opened = existing + [candidates[site] for site in found.plan.sites]
    assert found.plan.optimal
    assert found.plan.value == pytest.approx(reference.best(k, candidates, existing))
    for chances, name in zip(found.coverage.by_scenario, weights):
        alone = brute.Cover(graph, radius, brute.scenarios(graph, name))
        assert chances == pytest.approx([alone.chance(node, opened) for node in graph])
    for node in graph:
        if reference.demand[node] and reference.chance(node, opened):
            own = reference.chance(node, [opened[found.coverage.facility[node]]])
            assert own == pytest.approx(max(reference.chance(node, [site]) for site in opened))


@pytest.mark.parametrize("radius", [60, 150, None])
def test_batched_searches_equal_a_shortest_path_per_severity(radius, monkeypatch):
    monkeypatch.setattr(arrays, "_PIECE", 100)
    graph = grid(40, seed=1)
    problem, sources = problem_of(graph, radius), np.array([3, 500, 777, 1599])
    chance, distance = np.zeros((4, len(graph))), np.zeros((4, len(graph)))
    for level in sorted({1, *(p for _, _, p in graph.edges(data="survival") if p)}):
        left = brute.surviving(graph, lambda data, level=level: data["survival"] >= level)
        for row, source in enumerate(sources):
            for node, length in nx.single_source_dijkstra_path_length(left, source, radius, "length").items():
                chance[row, node], distance[row, node] = level, length

    survival, nodes = problem.scenarios[0].survival, np.arange(len(graph))
    assert (reliabilities(problem, survival, sources, nodes, 1000).toarray() == chance.T).all()
    assert (reliabilities(problem, survival, nodes, sources, 1000).toarray() == chance).all()
    routes, reached = best_routes(problem, sources), chance.max(axis=0) > 0
    assert (routes.chance[0] == chance.max(axis=0)).all()
    distance[chance < chance.max(axis=0)] = np.inf
    assert routes.distance[0, reached] == pytest.approx(distance.min(axis=0)[reached], abs=1e-3)
    assert distance[routes.facility[0], nodes][reached] == pytest.approx(distance.min(axis=0)[reached])
    assert (routes.facility[0, ~reached] == -1).all()


def test_the_best_route_is_neither_the_shortest_nor_the_strongest():
    graph = nx.MultiGraph()
    for length, survival in [(1, 0.2), (2, 0.6), (3, 0.9)]:
        graph.add_edge("site", "town", length=length, survival=survival)
    graph.nodes["town"]["demand"] = 10
    assert locate(graph, 1, 2, candidates=["site"]).value == pytest.approx(6)


def test_a_route_of_exactly_the_radius_counts():
    graph = nx.path_graph(4)
    nx.set_edge_attributes(graph, 0.1, "length")
    nx.set_edge_attributes(graph, 1, "survival")
    graph.nodes[3]["demand"] = 1
    assert locate(graph, 1, 0.3, candidates=[0]).value == 1
    assert locate(graph, 1, 0.29999, candidates=[0]).value == 0


@pytest.mark.parametrize("radius", [1e7, float("inf")])
@pytest.mark.parametrize("directed", [False, True])
def test_a_huge_radius_needs_no_matrix(radius, directed):
    graph = grid(30, seed=2)
    plan = locate(graph.to_directed() if directed else graph, 4, radius, memory_limit=1)
    assert plan.optimal
    assert plan.value == pytest.approx(locate(graph, 4).value)


def test_a_wide_radius_that_costs_less_than_the_gap_needs_no_matrix():
    graph = grid(60, seed=2, lengths=(1,))
    nx.set_edge_attributes(graph, 1, "survival")
    # A hamlet whose safe road is too long, and whose short one is weak.
    graph.add_node(3600, demand=0.01)
    graph.add_edges_from([(0, 3600, {"length": 500, "survival": 1}), (1, 3600, {"length": 1, "survival": 0.5})])
    plan = locate(graph, 1, radius=200, memory_limit=1)
    assert 0 < plan.gap <= 0.01
    assert plan.upper_bound == pytest.approx(locate(graph, 1).value)


def test_a_job_beyond_the_memory_limit_is_refused_with_advice():
    with pytest.raises(TooLarge, match="fewer candidates"):
        locate(grid(30, seed=2), 4, 60, memory_limit=0.01)


def test_every_tick_can_cancel():
    instance, ticks = Instance(problem_of(grid(12, seed=3), 30)), []
    cover.solve(instance, 4, monitor=Monitor(is_cancelled=lambda: ticks.append(1)), curve_share=1)
    for patience in np.linspace(0, len(ticks) - 1, 12).astype(int):
        answers = iter([False] * patience + [True])
        with pytest.raises(Cancelled):
            cover.solve(instance, 4, monitor=Monitor(is_cancelled=answers.__next__), curve_share=1)


@pytest.mark.parametrize("count", [20, 40], ids=["plain", "contracted"])
@pytest.mark.parametrize("seed", range(40))
def test_a_search_by_level_misses_nothing_on_chains_loops_and_long_dead_ends(seed, count):
    rng, graph = random.Random(seed), nx.MultiDiGraph() if seed % 2 else nx.MultiGraph()
    graph.add_nodes_from(range(4))
    for _ in range(7):
        start, end = rng.randrange(len(graph)), rng.choices(range(4), k=rng.random() < 0.7)
        for pair in nx.utils.pairwise([start, *range(len(graph), len(graph) + rng.choice([0, 1, 3, 11])), *end]):
            for way in [pair, pair[::-1]][: 1 + (graph.is_directed() and rng.random() < 0.9)]:
                graph.add_edge(*way, length=rng.randrange(3), survival=rng.choice([1, 1, 1, 1, 0.6, 0.3, 0]))
    nx.set_node_attributes(graph, {node: rng.random() for node in graph}, "demand")
    problem, reference = problem_of(graph, 8), brute.Cover(graph, 8)
    groups = [np.array(rng.sample(list(graph), rng.choice([1, 1, 3]))) for _ in range(count)]
    search, values = LevelSearch(problem.network, problem.scenarios[0].survival, 8, np.arange(len(graph))), []
    for counts, targets, chances in search.from_groups(groups):
        values += np.bincount(
            np.arange(len(counts)).repeat(counts), chances * problem.demand[targets], len(counts)
        ).tolist()
    assert values == pytest.approx([reference.value(group) for group in groups])


@pytest.mark.parametrize("seed", range(6))
def test_a_contracted_grid_has_the_routes_of_the_label_search(seed):
    rng, graph = random.Random(seed), grid(25, seed).to_directed()
    for *_, data in graph.edges(data=True):
        data.update(length=rng.randrange(9), survival=rng.choice([1, 1, 1, 0.8, 0.5, 0.2, 0]))
    problem, targets = problem_of(graph, 45), np.array(rng.sample(range(len(graph)), 150))
    groups = [np.array(rng.sample(range(len(graph)), rng.choice([1, 1, 9]))) for _ in range(60)]

    def routes(kind):
        search, found, done = kind(problem.network, problem.scenarios[0].survival, 45, targets), set(), 0
        for count, group, *rest in search.frontiers(groups):
            found |= set(zip((group + done).tolist(), *(own.round(4).tolist() for own in rest)))
            done += count
        return found

    assert routes(LevelSearch) == routes(RouteSearch) != set()
