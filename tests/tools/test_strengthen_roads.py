"""“Strengthen roads on a budget”, on a clinic with a hamlet to its west and a village beyond two weak roads."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import MEMORY, column, opened, points, raster, roads, run

LINES = [[(0, 0), (-100, 0)], [(0, 0), (100, 0)], [(100, 0), (150, 0), (200, 0)], [(200, 0), (300, 0)]]


def town(survival=(0.5, 0.2, 0.2, 1.0), **columns):
    names = ["West Lane", "Dyke <Road>", "Dyke <Road>", "High Street"]
    return dict(
        INPUT=roads(LINES, survival=list(survival), Name=names, **columns),
        DEMAND=points([(-100, 0), (300, 0)], name="homes", people=[100, 1000]),
        DEMAND_FIELD="people",
        EXISTING=points([(0, 0)]),
    )


def test_a_corridor_in_which_no_road_helps_alone(tmp_path):
    result = run(
        "strengthenroads", **town(), BUDGET=250, LINKS=MEMORY, FACILITIES=MEMORY, REPORT=str(tmp_path / "roads.html")
    )
    values = [result[name] for name in ("BASE_DEMAND", "EXPECTED_DEMAND", "UPPER_BOUND", "TOTAL_DEMAND", "TOTAL_COST")]
    assert (values, result["OPTIMAL"]) == (approx([250, 1050, 1050, 1100, 200]), True)
    upgrades, ranking = result["UPGRADES"], result["RANKING"]
    assert [column(upgrades, name) for name in ("project", "cost", "gain")] == [[1, 1], [100, 100], approx([800, 800])]
    assert sum(road.geometry().length() for road in opened(upgrades).getFeatures()) == 200
    assert column(ranking, "Name") == ["West Lane", "Dyke <Road>", "Dyke <Road>"]
    assert (column(ranking, "gain"), column(ranking, "gain_cost")) == (approx([50, 0, 0]), approx([0.5, 0, 0]))
    assert (column(result["COVERAGE"], "before"), column(result["COVERAGE"], "cover_prob")) == ([0.5, 0.2], [0.5, 1])
    assert [column(result["LINKS"], name)[-1] for name in ("before", "cover_prob")] == [0.2, 1]
    assert (column(result["CURVE"], "budget"), column(result["CURVE"], "exp_demand")) == ([0, 200], approx([250, 1050]))
    assert column(result["FACILITIES"], "exp_demand") == approx([1050])
    page = (tmp_path / "roads.html").read_text("utf-8")
    assert all(text in page for text in ("Dyke &lt;Road&gt;", "Coverage by budget", "same budget would gain 50 "))


@pytest.mark.parametrize(("budget", "cost", "projects"), [(0, 0, []), (199, 100, [1]), (1e6, 300, [1, 1, 2])])
def test_money_that_gains_nothing_is_not_spent(budget, cost, projects, tmp_path):
    result = run("strengthenroads", **town(), BUDGET=budget, REPORT=str(tmp_path / "roads.html"))
    assert (result["TOTAL_COST"], column(result["UPGRADES"], "project")) == (cost, projects)


def test_nothing_can_fail(tmp_path):
    result = run("strengthenroads", **town((1, 1, 1, 1)), BUDGET=500, REPORT=str(tmp_path / "roads.html"))
    assert (result["EXPECTED_DEMAND"], result["OPTIMAL"], result["RANKING"].featureCount()) == (1100, True, 0)


def test_costs_that_are_empty_zero_or_negative():
    inputs = dict(BUDGET=50, UPGRADE_COST_FIELD="price")
    result = run("strengthenroads", **town(price=[0, None, 5, None]), **inputs)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_COST"]) == (300, 0)
    assert "1 of the 3 features that can fail have an empty cost" in result["log"]
    assert "1 of the 3 features that can fail cost 0" in result["warnings"]
    assert column(result["RANKING"], "cost") == [0, 5, None]
    with pytest.raises(QgsProcessingException, match="“roads”, field “price”, feature 3"):
        run("strengthenroads", **town(price=[1, 1, -5, 1]), **inputs)


def test_a_free_road_that_gains_nothing_has_no_ratio():
    ranking = run("strengthenroads", **town(price=[10, 0, 5, 1]), BUDGET=0, UPGRADE_COST_FIELD="price")["RANKING"]
    assert (column(ranking, "cost"), column(ranking, "gain_cost")) == ([10, 5, 0], [approx(5), 0, None])


def test_a_facility_stays_as_exposed_as_it_was():
    assert run("strengthenroads", **town(), BUDGET=300, SITE_SURVIVAL=1)["EXPECTED_DEMAND"] == approx(550)


def test_several_disasters():
    inputs = dict(BUDGET=200, SCENARIO_FIELDS=["quake"], SCENARIO_WEIGHTS="1, 19")
    result = run("strengthenroads", **town(quake=[0.0, 1.0, 1.0, 1.0]), **inputs)
    assert (column(result["UPGRADES"], "Name"), result["SCENARIO_DEMANDS"]) == (["West Lane"], "300,1100")


def test_only_the_wet_stretch_is_paid_for(tmp_path):
    flood = raster(tmp_path / "flood_rp10.tif", [[0, 0, 0, 1, 1, 0, 0, 0, 0, 0]])
    road = roads([[(0, 5), (100, 5)]], price=[1000.0])
    cut = run("survivalfromreturnperiods", INPUT=road, HAZARDS=[flood], SPLIT=True)["OUTPUT"]
    inputs = dict(INPUT=cut, DEMAND=points([(100, 5)]), EXISTING=points([(0, 5)]), REPORT=str(tmp_path / "roads.html"))
    assert run("strengthenroads", **inputs, BUDGET=25)["TOTAL_COST"] == approx(20)
    result = run("strengthenroads", **inputs, BUDGET=250, UPGRADE_COST_FIELD="price")
    assert (result["TOTAL_COST"], result["EXPECTED_DEMAND"]) == approx((200, 1))
    assert "10-year flood" in (tmp_path / "roads.html").read_text("utf-8")


@pytest.mark.parametrize(("village", "is_warned"), [(1000, True), (10, False)])
def test_a_town_that_is_one_point_gets_a_warning(village, is_warned):
    homes = points([(0, 0)] * 20 + [(300, 0)], name="homes", people=[50] * 20 + [village])
    warnings = run("strengthenroads", **{**town(), "DEMAND": homes}, BUDGET=200)["warnings"]
    assert ("most of the gain is at feature 21" in warnings) == is_warned


@pytest.mark.parametrize(("radius", "names", "value"), [(None, ["Dyke <Road>"] * 2, 1050), (250, ["West Lane"], 100)])
def test_with_a_radius_only_those_near_enough_are_worth_a_road(radius, names, value):
    result = run("strengthenroads", **town(), BUDGET=200, RADIUS=radius)
    assert (column(result["UPGRADES"], "Name"), result["EXPECTED_DEMAND"], result["OPTIMAL"]) == (
        names,
        approx(value),
        True,
    )


def test_a_shortcut_gains_where_a_safe_detour_is_too_long():
    network = roads([[(0, 0), (100, 0)], [(0, 0), (0, 400), (100, 400), (100, 0)]], survival=[0.25, 1.0])
    inputs = dict(INPUT=network, DEMAND=points([(100, 0)]), EXISTING=points([(0, 0)]), BUDGET=100)
    gains = [column(run("strengthenroads", **inputs, RADIUS=radius)["RANKING"], "gain") for radius in (None, 900, 899)]
    assert gains == [[0], [0], [0.75]]


def test_an_item_costs_its_least_length_times_its_depth(tmp_path):
    flood = raster(tmp_path / "flood_rp10.tif", [[0, 0, 0, 3.5, 0.5, 0, 0, 0, 0, 0]])
    maps = [flood, raster(tmp_path / "flood_rp5.tif", [[0, 0, 0, 2, 0, 0, 0, 0, 0, 0]])]
    cut = run("survivalfromreturnperiods", INPUT=roads([[(0, 5), (100, 5)]], Name=["Dyke"]), HAZARDS=maps, SPLIT=True)[
        "OUTPUT"
    ]
    inputs = dict(INPUT=cut, DEMAND=points([(100, 5)]), EXISTING=points([(0, 5)]), DEPTH_FIELD="depth", UNIT_COST=10)
    result = run("strengthenroads", **inputs, LEAST_LENGTH=50, BUDGET=2000)
    project = [column(result["UPGRADES"], name) for name in ("proj_road", "proj_len", "proj_depth", "proj_cost")]
    assert project == [["Dyke"] * 2, approx([20, 20]), [3.5, 3.5], [1750, 1750]]
    assert column(result["UPGRADES"], "cost_gain")[0] == approx(1750 / (1 - 0.8**30))
    assert run("strengthenroads", **inputs, LEAST_LENGTH=50, BUDGET=1749)["TOTAL_COST"] == 0


def test_a_search_that_is_cut_short_gives_the_gap_on_the_gain_too():
    result = run("strengthenroads", **town(), BUDGET=200, TIME_LIMIT=0)
    assert "the proven gap is 4.5 %. So no works gain more than 850: on the gain, the gap is 5.9 %." in result["log"]
