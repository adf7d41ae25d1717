"""What every question promises, against brute force, over mixed features and scales.

The value is the plan's, the bound is true, the budget holds, and "optimal" is so. Every branch and bound is also given
its optimum, and fails at a step that prunes it. CASES=10000 in the environment runs so many seeds.
"""

import math
import os
import random
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits, Status
from reliable_siting.core.questions import capacity, cover, road_works, spending
from reliable_siting.core.questions.spending.holding import fewest_holding
from reliable_siting.core.search import highs, kfacility, site_search
from reliable_siting.core.search.branch_and_bound import BranchAndBound, FalseBound, Relaxed
from reliable_siting.core.search.kfacility.profits import Profits
from reliable_siting.core.support.monitor import Monitor
from support import brute
from support.problems import Town, problem_of

TIE = 5e-9


def optimum_of(judge, count):
    """Of tied plans the smallest, since a search may drop what adds nothing."""
    if count > 8:
        return None
    scores = {plan: judge(list(plan)) for plan in brute.subsets(count)}
    best = max(scores.values())
    return list(next(plan for plan, score in scores.items() if score >= best - 1e-12 * abs(best)))


CHECKING = Monitor(optimum=optimum_of)


def same(value):
    return pytest.approx(value, rel=TIE, abs=1e-9)


class Case(Town):
    """A random network, or sites with roads of their own to random homes, or one street on which all compete."""

    def __init__(self, seed, monkeypatch):
        rng = self.rng = random.Random(seed)
        self.monkeypatch, shape = monkeypatch, rng.choice(["network", "network", "sets", "street"])
        radius = 3 if shape == "sets" else rng.choice([None, None, 2, 4, 7, 1e9])
        self.weights = rng.choice([None, None, {"survival": 0.7, "other": 0.3}])
        super().__init__(seed, radius, weights=self.weights, directed=rng.random() < 0.3)
        if shape != "network":
            self._lay_out(shape)
        self.people = self._amounts([1, 1, 0.01, 1000, 10**7])
        self.money = self._amounts([1, 1, 0.01, 10**6, 10**6, 10**9])
        self.homes = [(node, self.people() * (rng.random() < 0.9), walk) for node, _, walk in self.homes]
        self.build(radius, rng.random() < 0.5, self.weights)
        self.decays = radius is not None and rng.random() < 0.2
        self.every = brute.EveryPlan(self.reference, self.candidates, self.existing)
        self.limits = rng.choice([Limits(0)] * 4 + [Limits(), Limits(10), Limits(0, 0)])
        if rng.random() < 0.2:
            monkeypatch.setattr(highs, "branch", lambda *_: (np.zeros(0, dtype=int), -np.inf))
        if rng.random() < 0.2:
            monkeypatch.setattr(site_search, "is_small", lambda *_: False)

    def _lay_out(self, shape):
        rng, count = self.rng, self.rng.randint(4, 7)
        self.graph = nx.MultiDiGraph() if shape == "sets" else nx.MultiGraph()
        self.graph.add_nodes_from(range(count + 7))
        pairs = [(site, count + home) for site in range(count) for home in rng.sample(range(7), rng.randint(1, 3))]
        chances = rng.choice([[1], [1, 1, 0.5], [1, 0.9, 0.6, 0.2]])
        for pair in pairs if shape == "sets" else nx.path_graph(rng.sample(list(self.graph), count + 7)).edges:
            self.graph.add_edge(
                *pair, length=rng.choice([0, 1]), survival=rng.choice(chances), other=rng.choice(chances)
            )
        self.homes = [(count + home, 0, 0) for home in range(7)]
        self.candidates, self.existing = (
            [(site, None, 0) for site in range(count)],
            [(0, None, 0)] * (rng.random() < 0.2),
        )

    def _amounts(self, units):
        """Of one size or of two, and often a few apart in millions."""
        rng = self.rng
        units, spread = rng.sample(units, rng.choice([1, 1, 2])), rng.choice([0, 1, 7, 0.07])
        return lambda: round(rng.randint(1, 8) * rng.choice(units) + rng.uniform(0, spread), 2 * (spread < 1))

    def costs(self, count):
        kind = self.rng.random()
        if kind < 0.25:
            return np.full(count, float(self.money() * (kind > 0.04)))
        return np.array([self.money() * (self.rng.random() < 0.9) for _ in range(count)], dtype=float)

    def budget(self, costs):
        """What some plan costs, or just less."""
        some = sum(cost for cost in costs if self.rng.random() < 0.5 and not math.isnan(cost))
        return max(round(some - self.rng.choice([0, 0, 1, 0.01]), 2), 0)

    def covering(self):
        values = {plan: self.every.reached(plan, self.decays) for plan in self.every.plans}
        return Instance(replace(self.problem, decays=self.decays)), values

    def check(self, plan, values):
        """For a plan of most value, given those of all plans that are allowed."""
        best = max(values.values())
        assert plan.value == same(values[tuple(sorted(plan.sites))])
        assert plan.upper_bound >= best * (1 - TIE)
        assert not plan.optimal or plan.value == same(best)
        self.check_status(plan)

    def check_status(self, found):
        assert (found.status is Status.OPTIMAL) == found.optimal == (found.gap == 0)
        if found.status in (Status.OPTIMAL, Status.GAP):
            assert found.gap <= self.limits.gap + 1e-6
        else:
            assert not self.limits.time_limit or (self.decays and found.status is Status.ROUNDED)


def cents(costs, plan):
    return sum(round(100 * costs[site]) for site in plan)


def k_sites(case):
    instance, values = case.covering()
    plan = cover.solve(instance, case.k, case.limits, CHECKING).plan
    case.check(plan, {own: value for own, value in values.items() if len(own) <= case.k})


def k_columns(case):
    rng = case.rng
    table = np.array([[case.people() * (rng.random() < 0.35) for _ in range(8)] for _ in range(30)], dtype=float)
    case.monkeypatch.setattr(kfacility.tuning, "LINEAR_ENTRIES", rng.choice([0, 10**4]))
    plan = kfacility.solve(Profits.of(sparse.csc_matrix(table)), case.k + 1, case.limits, CHECKING)
    plans = (own for own in brute.subsets(8) if len(own) <= case.k + 1)
    case.check(plan, {own: table[:, list(own)].max(axis=1, initial=0).sum() for own in plans})


def a_budget(case):
    (instance, values), costs = case.covering(), case.costs(len(case.candidates))
    budget = case.budget(costs)
    plan = spending.for_budget(instance, costs, budget, case.limits, CHECKING).plan
    assert round(100 * plan.total_cost) == cents(costs, plan.sites) <= round(100 * budget)
    case.check(plan, {own: value for own, value in values.items() if cents(costs, own) <= round(100 * budget)})


def a_target(case):
    (instance, values), costs = case.covering(), case.costs(len(case.candidates))
    target = min(case.rng.choice(list(values.values())) + case.rng.choice([0, 0, 1]), max(values.values()))
    plan = spending.for_target(instance, costs, target, case.limits, CHECKING).plan
    least, spent = min(cents(costs, own) for own in values if values[own] >= target), cents(costs, plan.sites)
    assert plan.value == same(values[tuple(sorted(plan.sites))]) and plan.value >= target * (1 - TIE)
    assert round(100 * plan.total_cost) == spent and 100 * plan.lower_bound <= least + 0.1
    assert not plan.optimal or spent <= least
    assert plan.upper_bound >= max(value for own, value in values.items() if cents(costs, own) <= spent) * (1 - TIE)
    case.check_status(plan)


def _with_capacities(case):
    """The depots, k, and by plan the demand unserved."""
    rng, count = case.rng, len(case.candidates)
    total, shared = round(sum(home[1] for home in case.homes), 2), rng.random() < 0.3
    sizes = [case.people(), round(total / 2, 2), round(total * rng.random(), 2), max(total - 1, 0), 0, 1e15]
    held = [sizes[case.k - 1] if shared else rng.choice([*sizes, case.people(), case.people()]) for _ in range(count)]
    old, k = [case.people() for _ in case.existing], rng.choice([None, case.k, case.k])
    penalty = rng.choice([0, 0.5, 1, 10, 10**4, 10**9, 10**9, case.money()])
    if rng.random() < 0.2:
        case.monkeypatch.setattr(capacity.tuning, "FEW_PAIRS", 4)
    unserved = {own: left for own, left in case.every.unserved(held + old).items() if len(own) <= (k or count)}
    return capacity.Depots(np.array(held, float), case.costs(count), np.array(old, float), penalty), k, unserved


def _check_supply(case, found, depots, unserved):
    total, plan, loads = sum(case.every.demand) / 100, tuple(sorted(found.sites)), found.coverage.loads
    served = pytest.approx(total - unserved[plan], abs=1e-11 * total)
    assert (found.coverage.value, loads.sum(), found.coverage.gains.sum()) == (served, served, served)
    assert (loads <= np.append(depots.existing_capacity, depots.capacity[found.sites])).all()
    safe = case.graph.copy()
    nx.set_edge_attributes(safe, 1, "survival")
    sites = [[(node, 1, way) for node, _, way in own] for own in ([case.candidates[s] for s in plan], case.existing)]
    ordinary = brute.EveryPlan(brute.Facilities(safe, case.homes, case.every.radius, False), *sites)
    left = ordinary.unserved([*depots.capacity[list(plan)], *depots.existing_capacity])[ordinary.plans[-1]]
    assert found.intact == pytest.approx(total - left, abs=1e-11 * total)


def least_cost(case):
    depots, k, unserved = _with_capacities(case)
    found = capacity.solve(Instance(case.problem), depots, k, case.limits, CHECKING)
    held = [*depots.capacity, *depots.existing_capacity]
    costs = {own: cents(depots.cost, own) / 100 + depots.penalty * left for own, left in unserved.items()}
    # A shortage is a difference of sums of demand, and has their noise.
    noise = 1e-14 * depots.penalty * sum(case.every.demand) / 100 * (min(costs.values()) > depots.cost.sum())
    assert found.total_cost == pytest.approx(costs[tuple(sorted(found.sites))], rel=TIE, abs=noise + 1e-9)
    # The penalty for demand that even all sites leave unserved widens no tie.
    least, lost = min(costs.values()), depots.penalty * case.every.unserved(held)[case.every.plans[-1]]
    most = least + TIE * max(least - lost, 0) + 1e-13 * lost + noise
    assert found.lower_bound <= most and (not found.optimal or found.total_cost <= most)
    case.check_status(found)
    _check_supply(case, found, depots, unserved)


def most_served(case):
    (depots, k, unserved), total = _with_capacities(case), sum(case.every.demand) / 100
    found, plan = capacity.serve_most(Instance(case.problem), depots, k, case.limits, CHECKING)
    own, noise = tuple(sorted(plan.sites)), 1e-12 * total
    assert plan.upper_bound >= (total - min(unserved.values())) * (1 - TIE) - noise
    assert plan.value == found.coverage.value and (not plan.optimal or plan.upper_bound == plan.value)
    case.check_status(plan)
    _check_supply(case, found, depots, unserved)
    if capacity.tuning.FEW_PAIRS > 4:
        tied = [its for its, left in unserved.items() if len(its) == len(own) and left == unserved[own]]
        assert case.every.reached(own) == same(max(map(case.every.reached, tied)))


def fewest_that_hold(case):
    (depots, _, _), total = _with_capacities(case), sum(case.every.demand) / 100
    unserved = case.every.unserved([*depots.capacity, *depots.existing_capacity])
    values = {own: max(total - left, 0) * (total - left > 1e-11 * total) for own, left in unserved.items()}
    target, instance = (
        case.rng.choice(list(values.values())) * case.rng.choice([0.999, 0.999, 1.1]),
        Instance(case.problem),
    )
    if target > max(values.values()):
        with pytest.raises(spending.OutOfReach):
            fewest_holding(instance, depots, target, case.limits, CHECKING)
        return
    found, plan = fewest_holding(instance, depots, target, case.limits, CHECKING)
    least, noise = min(len(own) for own in values if values[own] >= target), 1e-11 * total
    assert plan.lower_bound <= least and plan.total_cost == len(plan.sites) and plan.value >= target * (1 - TIE)
    assert plan.upper_bound >= max(values[own] for own in values if len(own) <= len(plan.sites)) * (1 - TIE) - noise
    assert found.sites == plan.sites
    case.check_status(plan)
    _check_supply(case, found, depots, unserved)


def roads(case):
    rng, graph = case.rng, nx.MultiGraph(case.graph.edges(data=True))
    graph.add_nodes_from(case.graph)
    nx.set_node_attributes(graph, {node: case.people() for node in graph}, "demand")
    weights, demand = case.weights or {"survival": 1}, dict(graph.nodes(data="demand"))
    costs, feature = case.costs(6), np.array([rng.randrange(6) for _ in graph.edges])
    costs[0], budget = rng.choice([costs[0], np.nan]), case.budget(costs)

    def value(plan):
        safe = {edge for edge, own in enumerate(feature) if own in plan}
        return sum(
            share * brute.widest_value(graph.edges(data=name), demand, 0, safe) for name, share in weights.items()
        )

    problem = problem_of(graph, existing=[0], weights=weights)
    found = road_works.solve(problem, feature, costs, budget, case.limits, CHECKING)
    allowed = [own for own in brute.subsets(6) if not np.isnan(costs[list(own)]).any()]
    assert round(100 * found.total_cost) == cents(costs, found.plan.sites) <= round(100 * budget)
    case.check(found.plan, {own: value(own) for own in allowed if cents(costs, own) <= round(100 * budget)})


def roads_in_a_radius(case):
    rng, radius = case.rng, case.rng.choice([2, 3, 4, 7, 1e9])
    case.existing = [*case.existing, *case.candidates[: rng.choice([1, 1, 3])]]
    case.build(radius, False, case.weights)
    costs, feature = case.costs(6), [rng.randrange(6) for _ in case.graph.edges]
    costs[0], budget = rng.choice([costs[0], np.nan]), case.budget(costs)
    case.monkeypatch.setattr(road_works.tuning, "MOST_TERMINALS", rng.choice([0, 3000, 3000]))

    def value(plan):
        graph = case.graph.copy()
        for edge in (edge for edge, own in zip(case.graph.edges, feature) if own in plan):
            graph.edges[edge].update(survival=1, other=1)
        return brute.Facilities(graph, case.homes, radius, False, case.weights).value(case.existing)

    links = np.append(feature, np.full(len(case.problem.network.tail) - len(feature), -1)).astype(int)
    found = road_works.solve(case.problem, links, costs, budget, case.limits, CHECKING)
    allowed = [own for own in brute.subsets(6) if not np.isnan(costs[list(own)]).any()]
    assert round(100 * found.total_cost) == cents(costs, found.plan.sites) <= round(100 * budget)
    case.check(found.plan, {own: value(own) for own in allowed if cents(costs, own) <= round(100 * budget)})
    assert found.base + sum(own.gain for own in found.projects) == same(found.plan.value)
    assert list(found.base + found.single_gains) == same([value([own]) for own in range(6)])


QUESTIONS = (
    k_sites,
    k_columns,
    a_budget,
    a_target,
    least_cost,
    least_cost,
    most_served,
    roads,
    roads_in_a_radius,
    fewest_that_hold,
)
RARE = [5566]  # rounding once put a bound a hair below a plan that serves everyone


@pytest.mark.parametrize("seed", sorted({*range(int(os.environ.get("CASES") or 400)), *RARE}))
def test_a_question_keeps_its_promises(seed, monkeypatch):
    QUESTIONS[seed % len(QUESTIONS)](Case(seed, monkeypatch))


@pytest.mark.parametrize(("bound", "margin", "step"), [(4.0, 0.0, "its branch"), (9.0, -6.0, "an item")])
def test_the_debug_check_fails_at_the_step_that_prunes_the_optimum(bound, margin, step):
    class Wrong(BranchAndBound):
        def judge(self, plan):
            return {(): 1.0, (1,): 5.0}.get(tuple(plan), 0.0)

        def relax(self, branch):
            return Relaxed.by_margins(bound, np.array([0.0, margin]), np.zeros(2))

    search = Wrong(2, Limits(0), CHECKING)
    search.offer([])
    with pytest.raises(FalseBound, match=step):
        search.run(10.0)
