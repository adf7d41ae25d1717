"""Strengthening roads, against trying every set of them."""

import itertools
import random

import networkx as nx
import numpy as np
import pytest

from reliable_siting.core.plan import Limits
from reliable_siting.core.questions import road_works
from reliable_siting.core.questions.road_works import branch_and_cut, tuning
from support import brute
from support.problems import Town, grid, problem_of


class Case:
    """Features are random sets of links, so many of them fall into several parts."""

    def __init__(self, seed):
        rng = self.rng = random.Random(seed)
        self.weights = {"survival": 0.7, "other": 0.3} if seed % 4 == 0 else {"survival": 1.0}
        town = self.town = Town(seed, None, nodes=9, weights=self.weights)
        self.edges, count = list(town.graph.edges(keys=True)), rng.randint(1, 6)
        pendant = len(town.problem.network.tail) - len(self.edges)
        self.feature = np.array([rng.randrange(count) for _ in self.edges] + [-1] * pendant)
        self.costs = np.array([rng.choice([0, 1, 1, 2, 3.5, np.nan]) for _ in range(count)])
        sets = (own for size in range(count + 1) for own in itertools.combinations(range(count), size))
        self.values = {own: self._value(own) for own in sets}

    def _value(self, features):
        """A facility's survival stays what it was: a raised road does not dry the building."""
        town, value = self.town, 0.0
        for name, weight in self.weights.items():
            graph, sites = town.graph.copy(), []
            for node, own, _ in town.existing:
                roads = (
                    max((p for *_, p in graph.edges(node, data=name)), default=1) if town.reference.with_roads else 1
                )
                sites.append((node, roads if own is None else own, 0))
            for edge, feature in zip(self.edges, self.feature):
                graph.edges[edge][name] = 1 if feature in features else graph.edges[edge][name]
            value += weight * brute.Facilities(graph, town.homes, None, False, {name: 1.0}).value(sites)
        return value

    def value(self, features):
        return self.values[tuple(sorted(features))]


@pytest.mark.parametrize("seed", range(120))
def test_the_plan_its_projects_and_the_ranking(seed, monkeypatch):
    if seed % 3 == 0:
        monkeypatch.setattr(tuning, "MOST_TERMINALS", 0)
        monkeypatch.setattr(tuning, "FEW_TERMINALS", seed % 2 * 400)
        monkeypatch.setattr(tuning, "FEW_NODES", seed % 4)
    case = Case(seed)
    for budget, limits in ((0, Limits(0)), (2, Limits(0)), (4.5, Limits(0)), (3, Limits(0, 0)), (1e300, Limits(0))):
        found = road_works.solve(case.town.problem, case.feature, case.costs, budget, limits)
        plan, base = found.plan, case.value([])
        best = max(value for own, value in case.values.items() if case.costs[list(own)].sum() <= budget)
        assert (plan.value, found.base) == pytest.approx((case.value(plan.sites), base))
        assert found.total_cost == pytest.approx(case.costs[plan.sites].sum()) and found.total_cost <= budget
        assert plan.upper_bound >= best - 1e-7
        assert not limits.time_limit or (plan.optimal and plan.value == pytest.approx(best))
        assert all(case.value(set(plan.sites) - {own}) < plan.value - 1e-9 for own in plan.sites)
        done = []
        for project in found.projects:
            assert project.gain == pytest.approx(case.value(done + project.features) - case.value(done))
            assert project.gain > 0
            done += project.features
        assert found.single_gains == pytest.approx(
            [case.value([own]) - base for own in range(len(case.costs))], abs=1e-9
        )
        by_rank = case.value([own for step in found.ranked for own in step.features])
        assert base + sum(step.gain for step in found.ranked) == pytest.approx(by_rank)
        assert by_rank <= plan.value + 1e-9


@pytest.mark.parametrize("seed", range(8))
def test_both_bounds_hold_and_agree_on_a_grid(seed, monkeypatch):
    graph, rng = grid(5, seed), np.random.default_rng(seed)
    for *_, data in graph.edges(data=True):
        data["survival"] = rng.choice([0, 0.2, 0.5, rng.random()])
    problem, costs = problem_of(graph, existing=[0]), rng.choice([2.0, 3.0], 40)
    sets = (own for size in range(4) for own in itertools.combinations(range(40), size) if costs[list(own)].sum() <= 6)
    edges, demand = list(graph.edges(data="survival")), dict(graph.nodes(data="demand"))
    best = max(brute.widest_value(edges, demand, 0, own) for own in sets)
    for most_terminals, gap in ((3000, 0), (0, 15)):
        monkeypatch.setattr(tuning, "MOST_TERMINALS", most_terminals)
        plan = road_works.solve(problem, np.arange(40), costs, 6, Limits(gap)).plan
        assert best * (1 - gap / 100) - 1e-7 <= plan.value <= best + 1e-7 <= plan.upper_bound + 2e-7
        assert plan.gap <= gap + 1e-6


@pytest.mark.parametrize("most_terminals", [0, 3000])
@pytest.mark.parametrize("seed", range(12))
def test_the_bound_holds_where_disasters_need_a_road_in_opposite_directions(seed, most_terminals, monkeypatch):
    """The first bound is checked by itself, since a good plan would hide one that is too low."""
    monkeypatch.setattr(tuning, "MOST_TERMINALS", most_terminals)
    graph, rng = grid(3, seed), np.random.default_rng(seed)
    for *_, data in graph.edges(data=True):
        data["survival"] = rng.choice([0, 0.3, 1])
        data["other"] = rng.choice([0, 1 - data["survival"]])
    nx.set_node_attributes(graph, 5, "demand")
    edges, demand = [list(graph.edges(data=name)) for name in ("survival", "other")], dict(graph.nodes(data="demand"))
    values = (
        sum(brute.widest_value(own, demand, 4, safe) for own in edges) / 2
        for safe in itertools.combinations(range(12), 2)
    )
    problem = problem_of(graph, existing=[4], weights={"survival": 0.5, "other": 0.5})
    roots, relax = [], branch_and_cut.WorksSearch.relax

    def noting_the_root(self, branch):
        found = relax(self, branch)
        roots.extend([found.bound] * (not roots))
        return found

    monkeypatch.setattr(branch_and_cut.WorksSearch, "relax", noting_the_root)
    plan, best = road_works.solve(problem, np.arange(12), np.ones(12), 2, Limits(0)).plan, max(values)
    assert min([*roots, plan.upper_bound]) >= best - 1e-7
    assert plan.value == pytest.approx(best)
