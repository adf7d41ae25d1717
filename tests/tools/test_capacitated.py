import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import MEMORY, column, path, points, positions, run


def test_one_capacity():
    # Sites at c and d serve 0.3 * 80 + 0.3 * 70 + 0.4 * 70; a third at b is worth 24.8, less than its cost.
    result = run("solvecapacitated", **path(), CAPACITY=40, OPENING_COST=27, PENALTY=1, CURVE=MEMORY)
    assert sorted(positions(result["FACILITIES"])) == [(200, 0), (300, 0)]
    assert [result[name] for name in ("EXPECTED_DEMAND", "TOTAL_COST", "LOWER_BOUND")] == approx([73, 81, 81])
    assert result["OPTIMAL"] is True
    assert column(result["COVERAGE"], "served") == approx([0.24, 0.24, 0.94, 0.94])
    assert column(result["COVERAGE"], "cover_prob") == approx([0.3, 0.3, 1, 1])
    assert column(result["CURVE"], "exp_demand") == approx([0, 40, 73])
    for output, name in (("FACILITIES", "gain"), ("FACILITIES", "exp_demand"), ("COVERAGE", "exp_demand")):
        assert sum(column(result[output], name)) == approx(73)


def test_fields_override_the_numbers_where_they_have_a_value():
    sites = points([(300, 0), (300, 0), (0, 0)], size=["5", None, "1 000"], price=[1.0, None, 500.0])
    result = run(
        "solvecapacitated",
        **path(),
        CANDIDATES=sites,
        CAPACITY_FIELD="size",
        OPENING_COST_FIELD="price",
        CAPACITY=20,
        OPENING_COST=2,
        EXISTING=points([(100, 0)], beds=[3]),
        EXISTING_CAPACITY_FIELD="beds",
        PENALTY=2,
    )
    assert column(result["FACILITIES"], "site_cap") == [3, 20, 5]
    assert (result["EXPECTED_DEMAND"], result["TOTAL_COST"], result["OPTIMAL"]) == (approx(28), approx(147), True)


def test_k_limits_the_sites_and_nothing_may_be_cheapest():
    assert run("solvecapacitated", **path(), CAPACITY=10, K=1)["FACILITY_COUNT"] == 1
    result = run("solvecapacitated", **path(), CAPACITY=10, OPENING_COST=1000)
    assert (result["FACILITY_COUNT"], result["TOTAL_COST"]) == (0, approx(100))


def test_a_site_holds_one_facility():
    inputs = {**path(survival=(0.0, 0.0, 0.0), people=(0, 0, 0, 40)), "CAPACITY": 10}
    assert run("solvecapacitated", **inputs)["EXPECTED_DEMAND"] == approx(10)
    assert run("solvecapacitated", **inputs, EXISTING=points([(300, 0)]))["FACILITY_COUNT"] == 0


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, r"\(CAPACITY\): say how many a facility holds"),
        ({"CAPACITY_FIELD": "size"}, r"needs the layer .*\(CANDIDATES\)"),
        ({"CAPACITY_FIELD": "size", "size": [None]}, r"“size”, feature 1: the value is empty.*\(CAPACITY\)"),
        ({"CAPACITY": 1, "OPENING_COST_FIELD": "size", "size": [-1.0]}, "-1 is negative"),
    ],
)
def test_bad_input_is_named(parameters, message):
    sites = points([(0, 0)], size=parameters["size"]) if "size" in parameters else None
    with pytest.raises(QgsProcessingException, match=message):
        run("solvecapacitated", **path(), **parameters, CANDIDATES=sites)
