"""Small inputs on which a tolerance, or trust in HiGHS, can give a false proof."""

import random

import networkx as nx
import numpy as np
import pytest

from reliable_siting.core import evaluate, locate, strengthen
from reliable_siting.core.evaluation import coverage
from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits, Status
from reliable_siting.core.questions import capacity
from reliable_siting.core.search import highs
from support.problems import grid, problem_of


def street(demand, survival=1.0, length=1.0):
    graph = nx.path_graph(len(demand))
    nx.set_node_attributes(graph, dict(enumerate(demand)), "demand")
    for edge, *terms in zip(graph.edges, *(np.broadcast_to(own, len(demand) - 1) for own in (survival, length))):
        graph.edges[edge].update(survival=terms[0], length=terms[1])
    return graph


def shelters(graph, radius, nodes, capacities, costs, penalty, gap=0):
    depots = capacity.Depots(np.array(capacities, float), np.array(costs, float), np.zeros(0), penalty)
    return capacity.solve(Instance(problem_of(graph, radius, nodes)), depots, None, Limits(gap))


def on_sets(demand, reach, costs, **question):
    """Homes are numbered from 1, and sites from -1 down."""
    graph = nx.DiGraph()
    graph.add_nodes_from((home, {"demand": own}) for home, own in enumerate(demand, 1))
    for site, (homes, cost) in enumerate(zip(reach, costs), 1):
        graph.add_node(-site, cost=cost)
        graph.add_edges_from(((-site, home) for home in homes), length=1, survival=1)
    return locate(graph, radius=1, candidates=range(-len(costs), 0), cost="cost", gap=0, **question)


@pytest.mark.parametrize("radius", [None, 5])
@pytest.mark.parametrize("beyond", [0, 5000])
@pytest.mark.parametrize(
    ("capacities", "costs", "penalty", "least"),
    [
        ([5000, 8000, 7000, 3000], [6, 8, 7, 9], 1e4, 13),
        ([6000, 5000, 5000], [10, 6, 6], 1e9, 12),
        ([5000, 5000, 5000], [7, 6, 6], 1e12, 12),
    ],
)
def test_a_large_penalty_hides_no_cost(capacities, costs, penalty, least, radius, beyond):
    """Nor does the penalty for people `beyond` all reach."""
    graph = street([10_000, 0, 0, 0, beyond], [1, 1, 1, 0], [1, 1, 1, 50])
    found = shelters(graph, radius, range(len(costs)), capacities, costs, penalty)
    assert sum(costs[site] for site in found.sites) == least
    assert (found.total_cost, found.lower_bound, found.status) == (*[least + penalty * beyond] * 2, Status.OPTIMAL)


@pytest.mark.parametrize("radius", [None, 5])
@pytest.mark.parametrize("gap", [0.01, 5])
def test_the_penalty_for_those_beyond_reach_makes_no_accepted_gap_a_proof(gap, radius):
    graph, others = street([10_000, 0, 0, 0, 5000], [1, 1, 1, 0], [1, 1, 1, 50]), 70
    capacities, costs = [5000, 8100, 7000] + [10] * others, [6, 8, 7] + [50] * others
    found = shelters(graph, radius, [0] * len(costs), capacities, costs, 1e9, gap)
    assert found.lower_bound <= 13 + 5e12 <= found.total_cost
    assert found.optimal == (found.status is Status.OPTIMAL)


def test_costs_that_differ_by_one_in_millions():
    costs = [3_000_006, 5_000_007, 2_000_005, 5_000_002]
    plan = on_sets([5, 7, 5, 5, 4, 8], [{1, 3}, {2, 4}, {6}, {2, 5}], costs, budget=8_000_008)
    assert (plan.value, plan.upper_bound, plan.total_cost) == (21, 21, 8_000_008)


def test_a_target_that_is_only_just_met():
    plan = on_sets([6, 10_000_005, 3, 3], [{2, 3}, {4}, {1, 2}], [4, 4, 5], target=100 * 10_000_011 / 10_000_017)
    assert (plan.total_cost, plan.lower_bound) == (5, 5)


@pytest.mark.parametrize("dear", [10_000_000, 10**10])
def test_a_budget_is_not_overspent_by_one(dear):
    assert on_sets([10, 20], [{1}, {2}], [dear / 2, dear], budget=dear - 1).total_cost == dear / 2
    assert on_sets([10, 20], [{1}, {2}], [dear / 2, dear / 2], budget=dear - 1).total_cost == dear / 2
    assert strengthen(street([0, 10], 0.5, dear), [0], dear - 1).edges == []


def test_cents_that_add_up_to_the_budget_fit_it():
    assert on_sets([10, 20], [{1}, {2}], [0.1, 0.2], budget=0.3).value == 30
    assert on_sets([1, 1, 1], [{1}, {2}, {3}], [0.1] * 3, budget=0.3).value == 3


@pytest.mark.parametrize("radius", [None, 0.5])
def test_nothing_buys_all_free_sites(radius):
    graph = street([10, 20], 0)
    nx.set_node_attributes(graph, 0, "cost")
    assert locate(graph, radius=radius, target=50, cost="cost", gap=0).upper_bound == 30


@pytest.mark.parametrize("radius", [None, 2.5])
def test_loads_keep_to_the_capacity_at_each_severity(radius):
    found = shelters(street([0, 0, 200, 0], [1, 0.5, 1], [1, 1, 50]), radius, [0, 1], [100, 100], [0, 0], 1)
    assert found.coverage.loads == pytest.approx([50, 50])


def test_the_radius_holds_on_an_ordinary_day_too():
    assert shelters(street([10, 90], 0, 5000), 1000, [0], [500], [0], 1).intact == 10


def test_a_target_with_decay_does_not_overshoot_for_little_memory():
    graph, rng = grid(14, 1, lengths=(7, 8, 9, 10)), random.Random(1)
    for *_, data in graph.edges(data=True):
        data["survival"] = rng.random()
    job = dict(radius=60, decay=True, target=70, gap=5, time_limit=0)
    roomy, cramped = locate(graph, **job), locate(graph, **job, memory_limit=2)
    assert cramped.status is Status.ROUNDED
    assert cramped.lower_bound <= roomy.total_cost and cramped.total_cost <= 1.15 * roomy.total_cost
    found = evaluate(graph, cramped.sites, 60, decay=True)
    assert found.value >= 0.7 * found.total


@pytest.mark.parametrize("radius", [None, 1.5])
@pytest.mark.parametrize("demand", [0, 1])
def test_a_point_without_demand_gets_its_most_reliable_facility(demand, radius):
    graph = street([1, demand, 1], [0.9, 0.8])
    nx.set_edge_attributes(graph, {(0, 1): 0.0, (1, 2): 0.8}, "other")
    instance = Instance(problem_of(graph, radius, weights={"survival": 0.5, "other": 0.5}))
    assert coverage.evaluate(instance, np.array([0, 2])).facility[1] == 1


@pytest.mark.parametrize("seed", range(20))
def test_a_whole_row_loses_no_plan(seed):
    rng = np.random.default_rng(seed)
    factors = (rng.integers(1, 9, 12) * 10.0 ** rng.integers(0, 10) + rng.random(12).round(seed % 4)) * (-1) ** seed
    for plan in rng.random((50, 12)) < 0.5:
        row, limit = highs.whole_row(factors, factors[plan].sum())
        assert row[plan].sum() <= limit and (row == row.round()).all() and np.abs(row).max() <= 1e5
