import networkx as nx
import pytest

from reliable_siting.core import locate
from support import brute
from support.problems import grid


def street(demand, survival=1):
    graph = nx.path_graph(len(demand))
    nx.set_edge_attributes(graph, survival, "survival")
    nx.set_edge_attributes(graph, 1, "length")
    nx.set_node_attributes(graph, dict(enumerate(demand)), "demand")
    return graph


@pytest.mark.parametrize("radius", [None, 6, 100])
def test_the_tied_site_lies_amid_its_demand(radius):
    assert locate(street([0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0]), 1, radius).sites == [7]


def test_ties_across_weak_links_count_too():
    assert locate(street([1] * 5, survival=0.5), 1).sites == [2]


def test_sites_that_add_nothing_stay_closed():
    assert len(locate(street([1, 1, 1]), 3).sites) == 1


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("radius", [None, 4])
def test_a_single_site_is_the_nearest_of_those_that_serve_the_same_demand(seed, radius):
    graph = brute.random_graph(seed, nodes=10)
    plan, cover = locate(graph, 1, radius), brute.Cover(graph, radius)
    if not plan.sites:
        assert plan.value == 0
        return

    def served(site):
        return [node for node in graph if cover.demand[node] and cover.chance(node, [site])]

    def travel(site):
        distance = nx.single_source_dijkstra_path_length(graph, site, weight="length")
        return sum(cover.demand[node] * distance[node] for node in served(site))

    (chosen,) = plan.sites
    tied = [site for site in graph if cover.value([site]) > plan.value - 1e-12 and served(site) == served(chosen)]
    assert travel(chosen) == pytest.approx(min(map(travel, tied)))


def test_a_large_tie_is_settled_near_the_middle():
    side = 61
    graph = grid(side, 0, lengths=(1,))
    nx.set_edge_attributes(graph, 1, "survival")
    nx.set_node_attributes(graph, 1, "demand")
    assert divmod(locate(graph, 1).sites[0], side) == (30, 30)
