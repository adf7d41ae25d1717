"""Decay with distance, against the reference."""

import random
from dataclasses import replace

import numpy as np
import pytest

from reliable_siting.core.evaluation import coverage, sampling
from reliable_siting.core.instance import Instance
from reliable_siting.core.plan import Limits, Status
from reliable_siting.core.questions import cover
from reliable_siting.core.routes import reliability
from reliable_siting.core.search import decay_profits, site_search
from support import brute
from support.problems import Town, grid, problem_of


def case(seed):
    radius = random.Random(seed).choice([0, 2, 4.5, 7, 1000])
    town = Town(
        seed, radius, weights={"survival": 0.7, "other": 0.3} if seed % 4 == 0 else None, directed=seed % 3 == 0
    )
    return town, Instance(replace(town.problem, decays=True)), lambda distance: 1 - distance / (radius or 1)


@pytest.fixture(params=[0, 99], ids=["labels", "levels"])
def _either_search(request, monkeypatch):
    monkeypatch.setattr(reliability, "_FEW_LEVELS", request.param)
    monkeypatch.setattr(reliability, "_FEW_LEVELS_ON_CHAINS", request.param)


@pytest.mark.usefixtures("_either_search")
@pytest.mark.parametrize("seed", range(60))
def test_the_best_plan_and_each_home(seed):
    town, instance, worth = case(seed)
    found = cover.solve(instance, town.k, Limits(0), curve_share=1)
    opened, node = town.opened(found.plan.sites), town.attached.demand_node
    assert found.plan.optimal
    assert found.plan.value == pytest.approx(town.reference.best(town.k, town.candidates, town.existing, worth))
    assert found.coverage.chance[node] == pytest.approx(town.reference.chances(opened))
    has_demand = np.array([home[1] > 0 for home in town.homes])
    assert found.coverage.served[node][has_demand] == pytest.approx(
        np.array(town.reference.chances(opened, worth))[has_demand]
    )
    assert found.coverage.running_values == pytest.approx(
        [town.reference.value(opened[:n], worth) for n in range(len(opened) + 1)]
    )
    assert np.dot(found.coverage.scenario_values, instance.problem.weights) == pytest.approx(found.plan.value)
    best = [town.reference.best(k, town.candidates, town.existing, worth) for k in range(len(found.curve))]
    assert [point.value for point in found.curve] == pytest.approx(best)


@pytest.mark.parametrize("way", ["merged bands", "clusters", "clusters of two levels"])
@pytest.mark.parametrize("seed", range(30))
def test_the_bound_holds_on_what_is_too_large_to_store(seed, way, monkeypatch):
    monkeypatch.setattr(site_search, "is_small", lambda *_: way == "merged bands")
    monkeypatch.setattr(site_search, "_MOST_ENTRIES", 5)
    monkeypatch.setattr(decay_profits, "_COMMON_LEVELS", 2 if "two" in way else 99)
    town, instance, worth = case(seed)
    found = cover.solve(instance, town.k, Limits(0), curve_share=1)
    best = town.reference.best(town.k, town.candidates, town.existing, worth)
    assert found.plan.value == pytest.approx(town.reference.value(town.opened(found.plan.sites), worth))
    assert found.plan.upper_bound >= best - 1e-7
    assert found.plan.status is Status.ROUNDED or found.plan.value == pytest.approx(best)
    assert found.curve[0].value == pytest.approx(town.reference.value(town.existing, worth))


@pytest.mark.usefixtures("_either_search")
@pytest.mark.parametrize("seed", range(4))
def test_many_detours(seed):
    graph, sites = grid(7, seed), [3, 20, 41]
    homes = [(node, demand, 0) for node, demand in graph.nodes(data="demand")]
    expected = brute.Facilities(graph, homes, 60, False).value(
        [(site, None, 0) for site in sites], lambda d: 1 - d / 60
    )
    found = coverage.evaluate(Instance(replace(problem_of(graph, 60), decays=True)), np.array(sites))
    assert found.value == pytest.approx(expected)


def test_samples_of_one_group_agree_with_the_exact_value():
    instance, sites = Instance(replace(problem_of(grid(6, 1), 40), decays=True)), np.array([2, 30])
    exact = coverage.evaluate(instance, sites)
    found = sampling.sample(instance, sites, np.zeros(60, dtype=int), 2000, 0)
    assert 0 < found.standard_error < exact.value / 30
    assert found.value == pytest.approx(exact.value, abs=4 * found.standard_error)
    assert found.gains.sum() == pytest.approx(found.value)
    assert found.value < (found.chance * instance.problem.demand).sum()
