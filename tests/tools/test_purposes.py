"""Services and shelters, against a brute force."""

import itertools

import pytest
from pytest import approx

from support.flooded_town import NEVER, PERIODS, Town
from support.gis import column, points, positions, run


def check(town, result, sites, purpose, design, capacity):
    """`sites` are those that may be new, of which the plan was to have two."""
    existing = [site for site in town.existing if not purpose or town.is_shelter(site)]
    at = {town.position(site): site for site in (*sites, *existing)}
    plan = [at[position] for position in positions(result["FACILITIES"])]
    assert plan[: len(existing)] == existing

    def rivals(count):
        return [[*existing, *own] for own in itertools.combinations(sites, min(count, len(sites)))]

    value = town.served(plan, purpose, design, capacity)
    best = max(town.served(own, purpose, design, capacity) for own in rivals(2))
    assert (result["EXPECTED_DEMAND"], result["UPPER_BOUND"], value) == approx((best, best, best))
    if capacity:
        tied = [
            own
            for own in rivals(len(plan) - len(existing))
            if town.served(own, purpose, design, capacity) > best - 1e-9
        ]
        assert town.served(plan, purpose, design) == approx(max(town.served(own, purpose, design) for own in tied))

    named = design or (PERIODS[-1] if purpose else 100)
    homes = town.in_the_water(named) if purpose else list(town.homes)
    assert result["TOTAL_DEMAND"] == sum(town.homes[home] for home in homes)
    assert result["FLOODED_DEMAND"] == sum(town.homes[home] for home in town.in_the_water(named))
    assert result["DESIGN_DEMAND"] == approx(town.served_in(named, plan, purpose, capacity))
    assert result["BASE_DEMAND"] == approx(town.served(existing, purpose, design, capacity))

    facilities, coverage = result["FACILITIES"], result["COVERAGE"]
    loads = column(facilities, "exp_demand")
    assert (sum(loads), sum(column(coverage, "exp_demand"))) == approx((best, best))
    assert max(loads, default=0) <= (capacity or best) + 1e-6
    assert column(facilities, "mapped") == [town.is_mapped(site[1]) for site in plan]
    assert [years or NEVER for years in column(coverage, "floods_at")] == list(map(town.home_floods_at, homes))
    if purpose:
        assert column(facilities, "room_m2") == approx([3.5 * load for load in loads])

    def reason(home):
        if any(home in town.reached(site, purpose, named if purpose or design else 0) for site in plan):
            return None
        if purpose:
            return "trapped" if any(home in town.reached(site, 1, named) for site in plan) else "far"
        if design and town.home_floods_at(home) <= design:
            return "flooded"
        return "cut off" if any(home in town.reached(site, 0, 0) for site in plan) else "far"

    reasons = ["far" if own in ("too far", "no road") else own for own in column(coverage, "why_not")]
    assert reasons == list(map(reason, homes))


@pytest.mark.parametrize("capacity", [None, 90])
@pytest.mark.parametrize("purpose", range(3))
@pytest.mark.parametrize("seed", range(8))
def test_each_purpose_is_met_as_well_as_by_any_plan(tmp_path, seed, purpose, capacity):
    town, design, is_listed = Town(seed, tmp_path), (None, 100, None)[seed % 3], seed % 5 < 2
    layers = {"EXISTING": town.existing, "CANDIDATES": town.listed * is_listed}
    layers = {name: points(list(map(town.position, own))) for name, own in layers.items() if own}
    sites = town.listed if is_listed else list(filter(town.is_dry, town.junctions))
    sites = list(filter(town.is_shelter, sites)) if purpose else sites
    question = dict(PURPOSE=purpose, DESIGN_PERIOD=design, CAPACITY=capacity, K=2, GAP=0)
    check(town, run("quickplan", **town.inputs, **layers, **question), sites, purpose, design, capacity)


def test_a_study_answers_for_any_purpose(tmp_path):
    town, study = Town(4, tmp_path), str(tmp_path / "study.gpkg")
    run("quickplan", **town.inputs, PURPOSE=2, K=1, STUDY=study)
    for purpose, design, capacity in [(0, None, None), (0, 500, 90), (1, 10, None), (2, None, 90)]:
        result = run("askstudy", STUDY=study, PURPOSE=purpose, DESIGN_PERIOD=design, CAPACITY=capacity, K=2, GAP=0)
        check(town, result, list(filter(town.is_dry, town.junctions)), purpose, design, capacity)


@pytest.mark.parametrize("purpose", [0, 2])
@pytest.mark.parametrize("seed", [0, 1, 4, 5])
def test_road_works_open_ways_and_dry_no_home(tmp_path, seed, purpose):
    town, study = Town(seed, tmp_path), str(tmp_path / "study.gpkg")
    plan = run("quickplan", **town.inputs, PURPOSE=purpose, K=2, STUDY=study)
    sites = [site for site in town.junctions if town.position(site) in positions(plan["FACILITIES"])]
    works = run("askstudy", STUDY=study, ROAD_BUDGET=1e9, GAP=0)
    raised = Town(seed, tmp_path)
    raised.bridges = set(raised.links)
    assert (works["BASE_DEMAND"], works["EXPECTED_DEMAND"]) == approx(
        [own.served(sites, purpose) for own in (town, raised)]
    )
    assert "trapped" not in column(works["COVERAGE"], "why_not")
