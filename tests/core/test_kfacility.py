import itertools
import time

import numpy as np
import pytest
from scipy import optimize, sparse

from reliable_siting.benchmarks.pmed import instances
from reliable_siting.benchmarks.records import medians
from reliable_siting.core import max_k_facility
from reliable_siting.core.search.kfacility import annealing, tuning
from reliable_siting.core.search.kfacility.profits import Profits
from support import brute


def random_profits(seed):
    """Whole and real profits, dense and sparse, covers with many ties, and weights of very different size."""
    rng = np.random.default_rng(seed)
    shape = (rng.integers(20, 70), rng.integers(8, 15))
    profits = [
        rng.integers(0, 100, shape),
        rng.random(shape) * (rng.random(shape) < 0.2),
        (rng.random(shape) < 0.2) * 1.0,
        (rng.random(shape) < 0.3) * rng.lognormal(0, 3, (shape[0], 1)),
        rng.random(shape) * 1e-9,
        rng.integers(0, 3, shape) * 1e9,
    ][seed % 6]
    return profits, int(rng.integers(2, 6))


def check(plan, profits, k):
    """Returns the optimum, after checking what must hold for any plan."""
    optimum = brute.best_columns(profits, k)
    assert len(set(plan.sites)) == len(plan.sites) <= k
    assert plan.value == pytest.approx(profits[:, plan.sites].max(axis=1, initial=0).sum(), abs=0)
    assert plan.upper_bound >= optimum * (1 - 1e-8)
    return optimum


@pytest.mark.parametrize("seed", range(150))
def test_the_optimum_is_found_and_proven(seed):
    profits, k = random_profits(seed)
    plan = max_k_facility(sparse.coo_matrix(profits) if seed % 2 else profits, k)
    assert plan.value == pytest.approx(check(plan, profits, k), abs=0)
    assert plan.optimal


@pytest.mark.parametrize("seed", range(40))
def test_an_old_scipy_needs_no_highs(seed, monkeypatch):
    def unknown_solver(*args, **kwargs):
        raise ValueError("Unknown solver highs-ds")

    monkeypatch.delattr(optimize, "milp", raising=False)
    monkeypatch.setattr(optimize, "linprog", unknown_solver)
    profits, k = random_profits(seed)
    plan = max_k_facility(profits, k)
    assert plan.value == pytest.approx(check(plan, profits, k), abs=0)
    assert plan.optimal


@pytest.mark.parametrize("seed", range(40))
def test_the_bound_holds_at_a_gap(seed):
    profits, k = random_profits(seed)
    plan = max_k_facility(profits, k, gap=3)
    check(plan, profits, k)
    assert plan.gap <= 3 + 1e-6
    assert max_k_facility(profits, k, gap=3) == plan


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("queue_bytes", [0, 2**20])
def test_the_bound_holds_wherever_time_runs_out(seed, queue_bytes, monkeypatch):
    monkeypatch.setattr(tuning, "QUEUE_BYTES", queue_bytes)
    monkeypatch.setattr(time, "monotonic", itertools.count().__next__)
    profits, k = random_profits(seed)
    for readings in (0, 3, 30, 200, 500, 900, 10**6):
        check(max_k_facility(profits, k, time_limit=readings), profits, k)


@pytest.mark.parametrize("profits", [np.zeros((3, 2)), np.zeros((0, 2)), np.zeros((3, 0))])
def test_nothing_to_gain(profits):
    plan = max_k_facility(profits, 2)
    assert (plan.sites, plan.value, plan.upper_bound) == ([], 0, 0)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[1, -2]], 1), r"\[0, 1\] is -2"),
        (([[np.nan]], 1), "finite"),
        (([1, 2], 1), "table"),
        (([[1]], 1.5), "whole number"),
        (([[1]], -1), "whole number"),
        (([[1]], 1, -1), "gap"),
        (([[1]], 1, 0, -1), "time_limit"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        max_k_facility(*arguments)


def test_the_or_library_optima(data):
    for instance in instances(data / "pmed"):
        plan = max_k_facility(instance.profits, instance.k, time_limit=600)
        assert (plan.value, plan.upper_bound) == (instance.optimum, instance.optimum), instance.name


@pytest.mark.parametrize("seed", range(60))
def test_floors_leaders_neighbourhoods_and_highs_keep_the_optimum(seed, monkeypatch):
    """All of them forced on inputs that would need none, and a bound too weak to spare the branching."""
    settings = dict(MANY_ENTRIES=0, FLOOR_RANK=1 + seed % 2, WIDE_ENTRIES=0, WIDE_SITES=seed % 3 * 9, LINEAR_ENTRIES=0)
    settings.update(FEW_ENTRIES=0, SITES_PER_FACILITY=1, PLAIN_WORK=0, HOPELESS_GAP=1, PART_SIZES=(1, 2))
    for name, value in dict(settings, AT_ROOT=tuning.Effort(0.3, 2, 0.5, 1)).items():
        monkeypatch.setattr(tuning, name, value)
    profits, k = random_profits(seed)
    plan = max_k_facility(profits, k)
    assert plan.value == pytest.approx(check(plan, profits, k), abs=0)
    assert plan.optimal


def test_a_large_p_median_with_many_facilities_is_proven(data):
    (record,) = medians(data / "tsplib", "rl1304, k = 300")
    plan = max_k_facility(record.profits, record.k, time_limit=600)
    assert (record.offset - plan.value, plan.optimal) == (record.best, True)


def random_cover(seed):
    rng = np.random.default_rng(seed)
    return (rng.random((60, 14)) < 0.2) * rng.integers(1, 50, (60, 1)).astype(float)


@pytest.mark.parametrize("seed", range(10))
def test_annealing_finds_the_best_cover_from_a_poor_one(seed):
    profits = random_cover(seed)
    cooling = annealing.Annealing(Profits.of(sparse.csc_matrix(profits)), np.random.RandomState(0))
    sites = cooling.cooled([0, 1, 2, 3], 600, lambda: None)
    best = max(profits[:, plan].max(axis=1).sum() for plan in itertools.combinations(range(14), 4))
    assert (len(sites), profits[:, sites].max(axis=1).sum()) == (4, best)


def test_annealing_within_the_search_leaves_the_proof_true(monkeypatch):
    coolings, cooled = [], annealing.Annealing.cooled
    monkeypatch.setattr(annealing.Annealing, "cooled", lambda *given: coolings.append(1) or cooled(*given))
    for name, value in dict(PLAIN_WORK=0, HOPELESS_GAP=0, COOLING_WORK=10**5).items():
        monkeypatch.setattr(tuning, name, value)
    monkeypatch.setattr(tuning, "PART_SIZES", (1, 2))
    monkeypatch.setattr(tuning, "LINEAR_ENTRIES", 0)
    monkeypatch.setattr(tuning, "AT_ROOT", tuning.Effort(0.3, 2, 0.5, 1))
    for profits in map(random_cover, range(15)):
        plan = max_k_facility(profits, 5)
        assert (plan.value, plan.optimal) == (check(plan, profits, 5), True)
    assert coolings
