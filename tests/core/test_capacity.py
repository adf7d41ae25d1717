import random

import numpy as np
import pytest
from scipy import optimize

from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits
from reliable_siting.core.questions import capacity
from reliable_siting.core.questions.capacity import tuning
from support import brute
from support.problems import problem_of

NEEDS_MILP = pytest.mark.skipif(not hasattr(optimize, "milp"), reason="scipy is older than 1.9")


class Case:
    def __init__(self, seed, one_capacity):
        rng = random.Random(seed)
        self.graph = graph = brute.random_graph(seed, nodes=8)
        shared = rng.choice([2, 7.5, 20, 1e15])
        self.sites = [
            (rng.choice(list(graph)), shared if one_capacity else rng.choice([0, 3, 8, 1e15, rng.uniform(1, 30)]), cost)
            for cost in rng.choices([0, 1, 1, 4, rng.uniform(0, 20)], k=rng.randint(1, 8))
        ]
        self.existing = [(rng.choice(list(graph)), rng.choice([0, 4, 11])) for _ in range(rng.choice([0, 0, 1, 2]))]
        self.penalty, self.k = rng.choice([0, 0.5, 1, 1, 10, 10]), rng.choice([None, None, 0, 1, 2, 3])
        self.supply = brute.Supply(graph)
        self.optimum = self.supply.least_cost(self.sites, self.existing, self.penalty, 99 if self.k is None else self.k)

    def solve(self, **limits):
        """The solution, after checking all but its optimality."""
        nodes, capacities, costs = (np.array(column) for column in zip(*self.sites))
        instance = Instance(problem_of(self.graph, None, nodes, [node for node, _ in self.existing]))
        held = np.array([size for _, size in self.existing], dtype=float)
        depots = capacity.Depots(capacities.astype(float), costs.astype(float), held, self.penalty)
        found = capacity.solve(instance, depots, self.k, Limits(**limits))

        opened = [self.sites[site] for site in found.sites]
        facilities = self.existing + [site[:2] for site in opened]
        assert len(set(found.sites)) == len(opened) <= (99 if self.k is None else self.k)
        assert found.total_cost == pytest.approx(self.supply.cost(opened, self.existing, self.penalty), abs=1e-9)
        assert found.lower_bound <= self.optimum + 1e-6
        assert found.coverage.value == pytest.approx(self.supply.served(facilities)) == found.coverage.gains.sum()
        assert found.coverage.by_severity[0, 0] >= found.coverage.value - 1e-9
        for node, demand in self.supply.demand.items():
            if demand:
                assert found.coverage.served[node] == pytest.approx(self.supply.share(node, facilities))
        return found


@pytest.mark.parametrize("seed", range(120))
@pytest.mark.parametrize("one_capacity", [True, pytest.param(False, marks=NEEDS_MILP)])
def test_the_least_cost_equals_brute_force(seed, one_capacity):
    case = Case(seed, one_capacity)
    found = case.solve()
    assert found.total_cost == pytest.approx(case.optimum, abs=1e-9)
    assert found.optimal


@NEEDS_MILP
@pytest.mark.parametrize("seed", range(40))
def test_running_totals_give_the_same_optimum_as_listed_sites(seed, monkeypatch):
    monkeypatch.setattr(tuning, "LISTED_ENTRIES", 0)
    case = Case(seed, one_capacity=False)
    assert case.solve().total_cost == pytest.approx(case.optimum, abs=1e-9)


@pytest.mark.parametrize("seed", range(40))
def test_without_milp_or_time_there_is_still_a_plan_and_a_bound(seed, monkeypatch):
    case = Case(seed, one_capacity=False)
    hurried = case.solve(time_limit=0)
    monkeypatch.delattr(optimize, "milp", raising=False)
    assert case.solve().total_cost <= hurried.total_cost + 1e-9
