"""The search over clusters, forced on tiny inputs: its bound is never false, wherever it is stopped."""

import itertools
import random
import time
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from pytest import approx
from scipy import sparse

from reliable_siting.core import locate
from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits, Status
from reliable_siting.core.questions import cover, curve
from reliable_siting.core.routes import label_search, reliability
from reliable_siting.core.search import cover_profits, site_search
from reliable_siting.core.search.clusters import tuning
from reliable_siting.core.search.clusters.coarse import Coarse
from reliable_siting.core.search.clusters.recall import Recall
from reliable_siting.core.search.kfacility.profits import Profits
from reliable_siting.core.search.kfacility.relaxation import Pricer, descend
from reliable_siting.core.search.subgradient import Bound
from reliable_siting.core.support.monitor import SILENT, Monitor
from support import brute
from support.problems import Town, grid, problem_of


@pytest.fixture
def forced(monkeypatch):
    """Few clusters at a time, and rounding and the tree even for few levels."""
    monkeypatch.setattr(site_search, "is_small", lambda *_: False)
    monkeypatch.setattr(cover_profits, "_FEW_LEVELS", 0)
    monkeypatch.setattr(cover_profits, "_ROUNDED_FROM", 0)
    for name, value in dict(FIRST_CLUSTERS=2, FIRST_PER_FACILITY=0, LEAST_SPLITS=1).items():
        monkeypatch.setattr(tuning, name, value)


def town_of(seed):
    """With one-way streets, existing sites, sites that fail, walks and several disasters."""
    weights = {"survival": 0.3, "other": 0.7} if seed % 3 == 0 else None
    return Town(seed, [2, 3, 5, 8][seed % 4], nodes=10, weights=weights, directed=seed % 5 < 2, sites=9)


@pytest.mark.parametrize("seed", range(60))
def test_a_search_that_recalls_the_last_is_as_exact(forced, seed):
    """After each plan, a site is kept or vetoed, or all choices are undone."""
    town, rng, earlier = town_of(seed), random.Random(seed), []
    problem, everything = town.problem, list(range(len(town.candidates)))
    recall, free, kept = Recall(earlier, *np.tile(np.arange(problem.network.node_count), (2, 1))), everything, []
    for _ in range(5):
        own = replace(problem, candidates=problem.candidates[free], existing=problem.open_nodes(np.array(kept, int)))
        plan = cover.solve(Instance(own), town.k, Limits(0), recall=recall).plan
        best = town.reference.best(town.k, [town.candidates[site] for site in free], town.opened(kept))
        assert (plan.value, plan.upper_bound) == approx((best, best))
        if not plan.sites or len(free) == 1 or rng.random() < 0.2:
            free, kept = everything, []
        else:
            chosen = free[plan.sites[0]]
            free, kept = [site for site in free if site != chosen], kept + [chosen] * (rng.random() < 0.4)


def test_after_a_veto_few_clusters_are_searched_again(forced):
    problem, earlier = problem_of(grid(14, seed=2), radius=30), []
    recall = Recall(earlier, *np.tile(np.arange(problem.network.node_count), (2, 1)))
    first = cover.solve(Instance(problem), 3, Limits(0), recall=recall).plan
    vetoed = replace(problem, candidates=np.delete(problem.candidates, first.sites[0]))
    cover.solve(Instance(vetoed), 3, Limits(0), recall=recall)
    assert earlier[1].columns.search_count < earlier[0].columns.search_count / 2


@pytest.mark.parametrize("seed", range(120))
def test_the_optimum_and_its_curve_equal_brute_force(forced, monkeypatch, seed):
    monkeypatch.setattr(tuning, "IDLE", [0.05, 1e9][seed % 2])
    town, bounds = town_of(seed), []
    monitor = Monitor(on_bounds=lambda value, bound: bounds.append((value, bound)))
    found = cover.solve(Instance(town.problem), town.k, Limits(gap=0), monitor, curve_share=1)
    optima = [town.reference.best(k, town.candidates, town.existing) for k in range(town.k + 1)]
    assert found.plan.optimal
    assert found.plan.value == approx(optima[-1]) == town.reference.value(town.opened(found.plan.sites))
    assert [point.value for point in found.curve] == approx(optima[: len(found.curve)])
    assert all(value - 1e-9 <= optima[-1] <= bound + 1e-9 for value, bound in bounds)


@pytest.mark.parametrize("seed", range(30))
def test_a_start_from_coarse_demand_leaves_the_proof_true(forced, monkeypatch, seed):
    for name, value in dict(FINE_CLIENTS=1, COARSE_CLIENTS=2).items():
        monkeypatch.setattr(tuning, name, value)
    monkeypatch.setattr(reliability, "_FEW_LEVELS", 99)
    monkeypatch.setattr(reliability, "_FEW_LEVELS_ON_CHAINS", 99)
    # For lack of time it comes first, or else after a search that was cut short.
    monkeypatch.setattr(site_search, *[("_AMPLE_SECONDS", np.inf), ("_LATE_SHARE", 1)][seed % 2])
    town = town_of(seed)
    plan = cover.solve(Instance(town.problem), town.k, Limits(0)).plan
    best = town.reference.best(town.k, town.candidates, town.existing)
    assert (plan.value, plan.upper_bound) == approx((best, best))


@pytest.mark.parametrize("seed", range(20))
def test_a_plain_cover_that_is_priced_on_merged_clients_is_as_exact(forced, monkeypatch, seed):
    monkeypatch.setattr(Profits, "pays_to_merge", property(lambda own: own.weights is not None))
    graph, rng, bounds = grid(5, seed, lengths=(1, 2, 3)), random.Random(seed), []
    for *_, data in graph.edges(data=True):
        data["survival"] = float(rng.random() < 0.8)
    monitor, best = Monitor(on_bounds=lambda _, bound: bounds.append(bound)), brute.Cover(graph, 4).best(3)
    plan = cover.solve(Instance(problem_of(graph, 4)), 3, Limits(0), monitor).plan
    assert (plan.value, plan.upper_bound) == approx((best, best))
    assert best - 1e-9 <= min(bounds) and max(bounds) <= sum(demand or 0 for _, demand in graph.nodes(data="demand"))


def test_merging_clients_changes_no_plans_value():
    rng = np.random.default_rng(0)
    weights = rng.uniform(1, 9, 500)
    profits = Profits.of(sparse.csc_matrix((rng.random((500, 5)) < 0.3) * weights[:, None]))
    profits.weights = weights
    merged, number = profits.merged()
    assert merged.client_count <= 2**5 and merged.weights == approx(np.bincount(number, weights))
    for plan in itertools.combinations(range(5), 2):
        assert merged.level(plan).sum() == approx(profits.level(plan).sum())


def test_merged_clients_may_have_no_site():
    reaches = np.random.default_rng(0).random((3000, 8)) < 0.2
    profits = Profits.of(sparse.csc_matrix(reaches * 1.0))
    profits.weights = np.ones(len(reaches))
    best = max(reaches[:, plan].any(axis=1).sum() for plan in itertools.combinations(range(8), 3))
    with np.errstate(all="raise", under="ignore"):
        found = Pricer(3, profits.top, profits.top / 2).lower(profits, best, best, lambda: None)
    assert profits.pays_to_merge and best <= found.value < 1.3 * best


def test_coarse_demand_gives_nearly_the_best_plan(monkeypatch):
    graph = grid(24, seed=1, lengths=(8, 9, 10))
    nx.set_edge_attributes(graph, 1, "survival")
    monkeypatch.setattr(tuning, "COARSE_CLIENTS", 100)
    instance = Instance(problem_of(graph, radius=50))
    sites = Coarse(instance, instance.problem.candidates, SILENT).plan(4, Limits(), SILENT)
    assert brute.Cover(graph, 50).value(sites) >= 0.9 * cover.solve(instance, 4, Limits(1)).plan.upper_bound


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("limits", [Limits(0, 0), Limits(20)])
def test_each_point_of_a_hasty_curve_has_a_true_bound(monkeypatch, seed, limits):
    monkeypatch.setattr(site_search, "is_small", lambda *_: seed % 2)
    monkeypatch.setattr(curve, "_FEW_POINTS", seed % 3 * 15)
    town = town_of(seed)
    for k, point in enumerate(cover.solve(Instance(town.problem), 4, limits, curve_share=1).curve):
        best = town.reference.best(k, town.candidates, town.existing)
        assert point.value - 1e-9 <= best <= point.value / (1 - point.gap / 100) + 1e-9


@pytest.mark.parametrize("seed", range(30))
def test_the_bound_and_the_greedys_guarantee_hold_wherever_it_stops(forced, monkeypatch, seed):
    graph, rng = grid(5, seed, lengths=(1, 2, 3)), random.Random(seed)
    for *_, data in graph.edges(data=True):
        data["survival"] = rng.random()
    optimum, problem = brute.Cover(graph, 4).best(2, existing=[seed % 25]), problem_of(graph, 4, existing=[seed % 25])
    monkeypatch.setattr(time, "monotonic", itertools.count().__next__)
    for limits in (Limits(0, 0), Limits(0, 40), Limits(0, 400), Limits(5, 10**6)):
        plan = cover.solve(Instance(problem), 2, limits).plan
        assert (1 - 1 / np.e) * optimum <= plan.value <= optimum + 1e-9 <= plan.upper_bound + 2e-9
    assert plan.gap <= 5 + 1e-6


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("few_levels", [0, 99])
def test_a_groups_column_is_its_members_best_and_rounding_only_raises_it(forced, monkeypatch, seed, few_levels):
    for name in ("_FEW_LEVELS", "_FEW_LEVELS_ON_CHAINS"):
        monkeypatch.setattr(reliability, name, few_levels)
    monkeypatch.setattr(label_search, "_STATE_CELLS", [1, 10**6][seed % 2])
    monkeypatch.setattr(label_search, "_LABELS_FOR_THREADS", 0)
    town = town_of(seed)
    own = cover_profits.CoverProfits(Instance(town.problem), town.problem.candidates, SILENT)
    groups = [np.arange(len(town.candidates))[start::step] for step in (1, 2, 9) for start in range(step)]
    groups = [group for group in groups if len(group)]
    values = [town.reference.value(town.opened(group)) - own.base for group in groups]
    exact, rough = (own.columns(groups, levels, SILENT) for levels in (cover_profits.EXACT, 2))
    assert [profits.sum() for _, profits in exact] == approx(values)
    for upper in (rough, own.narrowed([rough[0]] * len(groups), groups, SILENT)):
        for (clients, profits), (more, most) in zip(exact, upper):
            assert (np.bincount(more, most, own.client_count)[clients] >= profits - 1e-12).all()


def test_a_city_gives_the_same_optimum_either_way_and_twice_in_a_row(monkeypatch):
    graph, rng = grid(24, seed=5, lengths=(8, 9, 10)), random.Random(1)
    for *_, data in graph.edges(data=True):
        data["survival"] = rng.uniform(0.3, 1)
    whole = locate(graph, 3, 50, gap=0)
    monkeypatch.setattr(site_search, "is_small", lambda *_: False)
    first, second = (locate(graph, 3, 50, gap=0) for _ in range(2))
    assert (first.value, first.optimal, first) == (approx(whole.value), True, second)


def test_with_little_memory_there_is_a_plan_and_a_true_bound():
    instance = Instance(problem_of(grid(30, seed=2), 60), memory_limit=0.6)
    found, optimum = cover.solve(instance, 4, Limits(gap=0)), locate(grid(30, seed=2), 4, 60).value
    assert found.plan.status is Status.MEMORY
    assert 0.9 * optimum <= found.plan.value <= optimum + 1e-9 < found.plan.upper_bound


def test_prices_move_on_where_the_direction_of_an_earlier_matrix_is_spent():
    profits, prices = Profits.of(sparse.csc_matrix(np.eye(4))), np.ones(4)
    found = descend(profits, 1, profits.top, Bound(prices, direction=np.zeros(4)), 1.0, 20, lambda: None)
    assert 1.0 <= found.value < 1.5
