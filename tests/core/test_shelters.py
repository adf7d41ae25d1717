"""Capacities with a radius or with several disasters, against the reference."""

import itertools
import random

import networkx as nx
import numpy as np
import pytest

from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits, Status
from reliable_siting.core.questions import capacity, cover
from reliable_siting.core.questions.capacity import tuning
from reliable_siting.core.questions.capacity.by_flows import FlowService
from reliable_siting.core.questions.capacity.flow import Flow, shared_evenly
from reliable_siting.core.questions.capacity.lagrangian import TransportSearch
from reliable_siting.core.questions.capacity.shortlist import best_cover, most_served
from reliable_siting.core.search.branch_and_bound import Branch
from reliable_siting.core.support.monitor import SILENT
from support import brute
from support.problems import Town, grid, problem_of


def most_flow(capacities, demands, pairs):
    graph = nx.DiGraph([(("site", site), ("home", home)) for site, home in pairs])
    graph.add_edges_from(("in", ("site", site), {"capacity": own}) for site, own in enumerate(capacities))
    graph.add_edges_from((("home", home), "out", {"capacity": own}) for home, own in enumerate(demands))
    return nx.maximum_flow_value(graph, "in", "out")


@pytest.mark.parametrize("seed", range(25))
def test_the_flow_stays_maximal_and_is_shared_evenly(seed):
    rng = random.Random(seed)
    capacities, demands = [rng.choice([0, 3, 8, 20, 20]) for _ in range(6)], [rng.randint(1, 9) for _ in range(14)]
    pairs = rng.sample(list(itertools.product(range(6), range(14))), rng.randint(10, 30))
    flow, masks = Flow(capacities, 1e-12), [0] * 14
    for count, (site, home) in enumerate(pairs, 1):
        flow.extend(masks[home], site, demands[home])
        masks[home] |= 1 << site
        assert flow.served == most_flow(capacities, demands, pairs[:count])
    wishes = {(mask, 0): sum(own for own, its in zip(demands, masks) if its == mask) for mask in masks if mask}
    shares, loads = shared_evenly(capacities, wishes, 1e-12)
    served = [shares.get(mask, 0) * own for mask, own in zip(masks, demands)]
    assert (sum(served), sum(loads), most_flow(loads, served, pairs)) == pytest.approx([flow.served] * 3)
    assert all(load <= own + 1e-9 for load, own in zip(loads, capacities))
    for share in shares.values():  # those who get no more than this can get no more together
        short = [own * (shares.get(mask, 0) <= share + 1e-9) for mask, own in zip(masks, demands)]
        assert most_flow(capacities, short, pairs) == pytest.approx(sum(own for own, its in zip(served, short) if its))


@pytest.mark.parametrize("seed", range(70))
def test_the_cheapest_plan(seed, monkeypatch):
    rng = random.Random(seed)
    if seed % 2:
        monkeypatch.setattr(tuning, "MOST_BANDS", 1 + seed % 3 // 2)
        monkeypatch.setattr(tuning, "MANY_PAIRS", 0)
        monkeypatch.setattr(tuning, "SPARE_WORK", seed % 4 // 2 * 10**6)
    radius = None if seed % 8 == 0 else rng.choice([2, 4, 7])
    weights = {"survival": 0.7, "other": 0.3} if seed % 8 in (0, 3) else None
    town = Town(seed, radius, weights=weights, directed=seed % 3 == 0, sites=5)
    new, old = (
        [(*site, rng.choice([0, 3, 6.5, 12, 1e30])) for site in own] for own in (town.candidates, town.existing)
    )
    costs, penalty, k = (
        [rng.choice([0, 1, 2, 5]) for _ in new],
        rng.choice([0, 1, 1, 3, 3]),
        rng.choice([None, None, 0, 1, 2]),
    )
    reference = brute.Shelters(town.reference)

    def cost(sites):
        served = reference.served(old + [new[site] for site in sites])
        return sum(costs[site] for site in sites) + penalty * (reference.total - served)

    sizes = range(min(len(new), 9 if k is None else k) + 1)
    least = min(cost(sites) for size in sizes for sites in itertools.combinations(range(len(new)), size))
    held = (np.array([site[3] for site in own], dtype=float) for own in (new, old))
    depots = capacity.Depots(next(held), np.array(costs, dtype=float), next(held), penalty)
    for limits in (Limits(0, 0), Limits(20), Limits(0)):
        found = capacity.solve(Instance(town.problem), depots, k, limits)
        assert found.total_cost == pytest.approx(cost(found.sites), abs=1e-9)
        assert found.lower_bound <= least + 1e-7
    assert found.optimal and found.total_cost == pytest.approx(least, abs=1e-9)
    opened, served = old + [new[site] for site in found.sites], found.coverage
    assert (served.value, served.loads.sum(), served.gains.sum()) == pytest.approx(
        [reference.served(opened)] * 3, abs=1e-9
    )
    assert (served.loads <= [site[3] for site in opened]).all() and (served.served <= served.chance).all()
    assert (found.served_before * town.problem.demand).sum() == pytest.approx(reference.served(old), abs=1e-9)


def test_the_bound_in_two_parts_is_true_and_often_below_both_reach_and_capacity():
    tighter = 0
    for seed in range(60):
        weights = {"survival": 0.7, "other": 0.3} if seed % 3 == 0 else None
        town = Town(seed, [2, 4, 7][seed % 4 % 3], weights=weights, directed=seed % 2 == 0, sites=5)
        instance, reference = Instance(town.problem), brute.Shelters(town.reference)
        sites, _, reached = best_cover(instance, 2, Limits(0), SILENT)
        size = reached / (2 + len(town.existing))
        new, old = ([(*site, size) for site in own] for own in (town.candidates, town.existing))
        depots = capacity.Depots(np.full(len(new), size), np.zeros(len(new)), np.full(len(old), size), 1.0)
        bound = most_served(instance, depots, 2, sites, Limits(0), SILENT)
        plans = itertools.combinations(new, min(len(new), 2))
        assert bound >= max(reference.served(old + list(plan)) for plan in plans) - 1e-9
        tighter += bound < 0.99 * reached
    assert tighter >= 20


@pytest.mark.parametrize("held", [25.0, 60.0, 1000.0])
@pytest.mark.parametrize("seed", range(5))
def test_the_tree_and_the_flows_give_the_same_answer_and_loads(seed, held):
    depots = capacity.Depots(np.array([1, 1, 0.5]) * held, np.zeros(3), np.zeros(0), 1.0)
    instance = Instance(problem_of(grid(6, seed), None, [0, 14, 35]))
    on_tree, clients = capacity.solve(instance, depots, 3, Limits(0)), instance.problem.clients
    instance.on_trees = False
    by_flows = capacity.solve(instance, depots, 3, Limits(0))
    assert (by_flows.total_cost, by_flows.intact) == pytest.approx((on_tree.total_cost, on_tree.intact))
    assert by_flows.coverage.served[clients] == pytest.approx(on_tree.coverage.served[clients])
    loads = [dict(zip(found.sites, found.coverage.loads)) for found in (on_tree, by_flows)]
    assert loads[0] == pytest.approx(loads[1])


def test_a_branch_whose_sites_reach_nobody():
    graph = nx.Graph([(0, 1, {"survival": 0.5, "length": 9})])
    graph.nodes[0]["demand"] = 8
    problem, depots = problem_of(graph, 1), capacity.Depots(np.full(2, 5.0), np.zeros(2), np.zeros(0), 1.0)
    search = TransportSearch(FlowService(problem, depots, 2, 100, SILENT), Limits(0), SILENT, 0.0)
    search.offer([])
    assert search.relax(Branch([], np.array([1]))).bound == search.score == -5  # the 3 that no plan serves are left out


def even_city(side, radius, **terms):
    graph = grid(side, 0, lengths=(1,))
    nx.set_edge_attributes(graph, 1, "survival")
    nx.set_node_attributes(graph, 10, "demand")
    return Instance(problem_of(graph, radius), **terms)


def one_size(instance, size):
    count = len(instance.problem.candidates)
    return capacity.Depots(np.full(count, float(size)), np.zeros(count), np.zeros(0), 1.0)


@pytest.mark.parametrize("few_pairs", [2000, 10**9])
def test_where_capacity_binds_everywhere_the_sites_spread_out(few_pairs, monkeypatch):
    monkeypatch.setattr(tuning, "FEW_PAIRS", few_pairs)
    instance = even_city(20, 4)
    found, plan = capacity.serve_most(instance, one_size(instance, 30), 5, Limits(0))
    assert (plan.value, plan.upper_bound, plan.status) == (pytest.approx(150), pytest.approx(150), Status.OPTIMAL)
    assert found.coverage.chance.sum() == 5 * 41  # no two share anyone, and none reaches past the edge


def test_without_a_radius_tied_sites_go_to_different_islands():
    graph = nx.Graph([(node, node + 1, {"survival": float(node % 30 < 29), "length": 1}) for node in range(119)])
    nx.set_node_attributes(graph, 10, "demand")
    instance = Instance(problem_of(graph))
    assert sorted(site // 30 for site in capacity.solve(instance, one_size(instance, 20), 4, Limits(0)).sites) == [
        0,
        1,
        2,
        3,
    ]


@pytest.mark.parametrize(("size", "status"), [(50, Status.OPTIMAL), (10**6, Status.GAP)])
def test_a_wide_radius_needs_no_matrix_of_all_pairs(size, status, monkeypatch):
    monkeypatch.setattr(tuning, "FEW_PAIRS", 20_000)
    instance = even_city(30, 11, memory_limit=8)
    with pytest.raises(MemoryError):
        FlowService(instance.problem, one_size(instance, size), 3, instance.memory_limit, SILENT)
    plan = capacity.serve_most(instance, one_size(instance, size), 3, Limits(5))[1]
    assert plan.status in (status, Status.OPTIMAL) and len(plan.sites) == 3
    assert plan.upper_bound >= min(3 * size, cover.solve(even_city(30, 11), 3, Limits(5)).plan.value) - 1e-6
