"""Targets and budgets, against trying every set of sites."""

import itertools
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits
from reliable_siting.core.questions import spending
from reliable_siting.core.questions.spending.costed_cover import BudgetSearch, TargetSearch
from reliable_siting.core.search import decay_profits, highs, site_search
from reliable_siting.core.search.kfacility.profits import Profits
from reliable_siting.core.support.monitor import SILENT
from support.problems import Town


class Case:
    def __init__(self, seed, decays=None):
        rng = self.rng = random.Random(seed)
        decays = seed % 5 == 0 if decays is None else decays
        radius, weights = rng.choice([3, 6] if decays else [None, 3, 6]), {"survival": 0.7, "other": 0.3}
        town = Town(seed, radius, weights=weights if seed % 4 == 0 else None, directed=seed % 3 == 0 and bool(radius))
        prices = rng.choice([[1], [2.5], [0, 1, 2, 3, 7], [1, 2, 3, 7], [rng.uniform(1, 5) for _ in range(9)]])
        self.costs = np.array([rng.choice(prices) for _ in town.candidates], dtype=float)
        self.instance, worth = (
            Instance(replace(town.problem, decays=decays)),
            (lambda d: 1 - d / radius) if decays else None,
        )
        sites = range(len(self.costs))
        self.plans = {
            own: (self.costs[list(own)].sum(), town.reference.value(town.opened(own), worth))
            for size in range(len(sites) + 1)
            for own in itertools.combinations(sites, size)
        }
        self.most = self.plans[tuple(sites)][1]

    def check(self, found):
        assert (found.plan.total_cost, found.plan.value) == pytest.approx(self.plans[tuple(sorted(found.plan.sites))])
        assert len(found.curve_costs) == len(found.solution.curve)
        assert (found.curve_costs[-1], found.solution.curve[-1].value) == pytest.approx(
            (found.plan.total_cost, found.plan.value)
        )

    def least_cost(self, target):
        return min(cost for cost, value in self.plans.values() if value >= target * (1 - 1e-9))


@pytest.mark.parametrize("seed", range(60))
def test_a_budget_and_a_target(seed):
    case = Case(seed)
    for budget in (0, case.rng.choice(list(case.plans.values()))[0], case.rng.uniform(0, 9), 1e300):
        found = spending.for_budget(case.instance, case.costs, budget, Limits(0), curve_share=1)
        case.check(found)
        assert found.plan.optimal and found.plan.total_cost <= budget + 1e-9
        assert found.plan.value == pytest.approx(
            max(value for cost, value in case.plans.values() if cost <= budget + 1e-9)
        )
    for target in (0, case.rng.choice(list(case.plans.values()))[1], case.rng.random() * case.most, case.most):
        found = spending.for_target(case.instance, case.costs, target, Limits(0), curve_share=1)
        case.check(found)
        assert found.plan.optimal and found.plan.lower_bound == pytest.approx(case.least_cost(target))
        best = max(value for cost, value in case.plans.values() if cost <= found.plan.total_cost + 1e-9)
        assert found.plan.value == pytest.approx(best) or not case.costs.any()  # where all are free, the fewest open
    with pytest.raises(spending.OutOfReach) as caught:
        spending.for_target(case.instance, case.costs, case.most + 0.01, Limits())
    assert caught.value.most == pytest.approx(case.most)


@pytest.mark.parametrize("limits", [Limits(0), Limits(0, 0), Limits(30)])
@pytest.mark.parametrize("seed", range(30))
def test_a_target_is_met_and_its_bound_holds_on_clusters_and_rounded_survival(seed, limits, monkeypatch):
    monkeypatch.setattr(site_search, "is_small", lambda *_: False)
    monkeypatch.setattr(site_search, "_MOST_ENTRIES", 5)
    monkeypatch.setattr(decay_profits, "_COMMON_LEVELS", 2)
    case = Case(seed, decays=seed % 2 == 0)
    for target in (0.7 * case.most, case.most):
        found = spending.for_target(case.instance, case.costs, target, limits, curve_share=1)
        case.check(found)
        assert found.plan.value >= target * (1 - 1e-8)
        assert found.plan.lower_bound <= case.least_cost(target) + 1e-9


@pytest.mark.parametrize("has_highs", [True, False])
@pytest.mark.parametrize("seed", range(25))
def test_matrices_that_need_branching(seed, has_highs, monkeypatch):
    if not has_highs:
        monkeypatch.setattr(highs, "can_branch", lambda: False)
    rng = np.random.default_rng(seed)
    table = (rng.random((30, 12)) < 0.3) * (rng.random((30, 12)) if seed % 2 else 1.0)
    costs = rng.integers(3, 9, 12) + rng.random(12) * (seed % 3 == 0)
    sites = site_search.WholeMatrix(Profits.of(sparse.csc_matrix(table)), 2.0)
    every = np.array(list(itertools.product([0, 1], repeat=12)))
    values, spent = 2 + (every[:, None, :] * table).max(axis=2).sum(axis=1), every @ costs
    for gap in (0, 10):
        plan = BudgetSearch(sites, costs, 20, Limits(gap), SILENT).solve()
        best = values[spent <= 20].max()
        assert best * (1 - gap / 100) - 1e-7 <= plan.value <= best + 1e-7 <= plan.upper_bound + 2e-7
        assert plan.gap <= gap + 1e-6
        for need in (0.8 * values.max(), values.max() - 1e-8):
            chosen, bound = TargetSearch(sites, costs, need, Limits(gap), SILENT).solve()
            assert 2 + table[:, chosen].max(axis=1).sum() >= need
            assert costs[chosen].sum() * (1 - gap / 100) - 1e-7 <= bound <= spent[values >= need].min() + 1e-7
