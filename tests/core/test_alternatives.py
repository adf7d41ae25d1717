"""Each alternative against every other place that the facility could go."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from reliable_siting.core.plan import Limits
from reliable_siting.core.questions.alternatives import Sites, alternatives
from support import brute
from support.problems import Town


def case(seed, kind):
    rng = random.Random(seed)
    radius = rng.choice([3, 6, 12] if kind == "decay" else [None, 3, 6, 12])
    town = Town(seed, radius, 9, {"survival": 0.7, "other": 0.3} if seed % 3 == 0 else None, seed % 2 == 1, sites=14)
    sites = [(*site, rng.choice([2, 5, 9, 40])) for site in town.existing + town.candidates]
    plane = np.array([(rng.randrange(6), rng.randrange(6)) for _ in sites], dtype=float)
    opened = min(len(town.existing) + town.k, len(sites))
    nodes = np.append(town.problem.existing, town.problem.candidates)
    capacity = np.array([site[3] for site in sites], dtype=float)
    plan, free = (
        Sites(nodes[own], plane[own], capacity[own] if kind == "capacity" else None)
        for own in (slice(opened), slice(opened, None))
    )
    worth = (lambda distance: 1 - distance / radius) if kind == "decay" else None
    value = (
        brute.Shelters(town.reference).served if kind == "capacity" else lambda own: town.reference.value(own, worth)
    )
    return replace(town.problem, decays=kind == "decay"), plan, free, len(town.existing), sites, value


@pytest.mark.parametrize("kind", ["cover", "decay", "capacity"])
@pytest.mark.parametrize("seed", range(25))
def test_each_is_the_best_that_keeps_its_distance(seed, kind):
    problem, plan, free, first, sites, value = case(seed, kind)
    opened, spacing, movable = sites[: len(plan.node)], seed % 4, list(range(first, len(plan.node)))
    found, unfinished = alternatives(problem, plan, movable, free, spacing, 3, Limits(time_limit=math.inf))
    assert not unfinished
    assert {own.facility for own in found} <= set(movable)
    for facility in movable:
        rest, whole = opened[:facility] + opened[facility + 1 :], value(opened)
        loss = {site: whole - value([*rest, own]) for site, own in enumerate(sites[len(opened) :])}
        place, own = plan.plane[facility], [own for own in found if own.facility == facility]
        assert [each.rank for each in own] == list(range(1, len(own) + 1))
        for each in [*own, None][:3]:
            loss = {site: lost for site, lost in loss.items() if math.dist(free.plane[site], place) >= spacing}
            if each is None:
                assert not loss
            else:
                assert each.loss == approx(min(loss.values()), abs=1e-7)
                assert each.loss == approx(loss.pop(each.site), abs=1e-7)
                place = free.plane[each.site]


def test_without_time_it_names_what_it_left_out():
    problem, plan, free, first, *_ = next(own for own in (case(seed, "cover") for seed in range(9)) if len(own[2].node))
    assert alternatives(problem, plan, [first], free, 0, 3, Limits(time_limit=0)) == ([], [first])
