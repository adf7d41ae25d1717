import math
import unicodedata

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import column, path, run


def value(inputs, **parameters):
    return run("solvemaxexpcover", **{**inputs, **parameters}, K=1)["EXPECTED_DEMAND"]


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        (1, [0.1, 0.7, 0.4]),
        (2, [90, 30, 60]),
        (3, [10, 70, 40]),
        (0, [" 0,9 ", "0.3", ",6"]),
        (0, ["90 %", "30%", "%60"]),
        (0, ["9e-1", "0,300", "+0.60"]),
        (2, ["90 %", "30", "60,000"]),
        (3, ["10\u00a0%", "70,0", "４０"]),
    ],
)
def test_probabilities(kind, values):
    assert value(path(survival=values), PROBABILITY_KIND=kind) == approx(67)


def test_a_probability_of_one_with_three_decimals_is_no_thousand():
    assert value(path(survival=["1,000", "1.000", "1"])) == 100


@pytest.mark.parametrize(
    ("texts", "mark", "numbers"),
    [
        (["1 200", "1\u202f200,5", "1'200", "12"], 0, [1200, 1200.5, 1200, 12]),
        (["1,200", "1,200,000", "1,20,000", "7"], 0, [1200, 1_200_000, 120_000, 7]),
        (["1,200", "0,5", "3", "1.200"], 0, [1.2, 0.5, 3, 1200]),
        (["1.200", "2.5", "1,200.25", " "], 0, [1.2, 2.5, 1200.25, 0]),
        (["1,200", "1", "2", "3"], 1, [1200, 1, 2, 3]),
        (["1,200", "1", "2", "3"], 2, [1.2, 1, 2, 3]),
    ],
)
def test_demand_as_text(texts, mark, numbers):
    assert column(run("solvemaxexpcover", **path(people=texts), DECIMAL_MARK=mark)["COVERAGE"], "demand") == numbers


@pytest.mark.parametrize("asked", ["POBLACIÓN", "poblacion", unicodedata.normalize("NFD", "Población")])
def test_field_names_in_another_case_or_without_accents(asked):
    inputs = path()
    assert inputs["DEMAND"].dataProvider().renameAttributes({0: "Población"})
    inputs["DEMAND"].updateFields()
    assert value(inputs, DEMAND_FIELD=asked, PROBABILITY_FIELD="Survival") == approx(67)


@pytest.mark.parametrize("empty", [[0.9, None, 0.6], ["0.9", " ", "0.6"]])
def test_the_default_probability_is_a_survival_and_may_be_zero(empty):
    assert value(path(survival=empty), DEFAULT_PROBABILITY=0.3) == approx(67)
    assert value(path(survival=empty), DEFAULT_PROBABILITY=0) == approx(58)
    assert value(path(survival=[10, None, 40]), PROBABILITY_KIND=3, DEFAULT_PROBABILITY=0.3) == approx(67)


def test_empty_demand_counts_zero_with_a_warning():
    result = run("solvemaxexpcover", **path(people=[None, 20, 30, 40]))
    assert result["TOTAL_DEMAND"] == 90
    assert "field “people”: empty values counted as 0 demand: 1" in result["warnings"]


def test_fractions_read_as_percentages_get_a_warning():
    assert "no value is above 1" in run("solvemaxexpcover", **path(), PROBABILITY_KIND=2)["warnings"]


@pytest.mark.parametrize(
    ("columns", "parameters", "message"),
    [
        (dict(survival=[0.9, None, 0.6]), {}, "“roads”, field “survival”, feature 2: .*empty.*DEFAULT_PROBABILITY"),
        (dict(survival=[0.9, -9999, -9999]), {}, "feature 2: -9999 is outside .*no data.*problem: 2"),
        (dict(survival=[0.9, math.nan, 1]), {}, "feature 2: “nan” is not a number"),
        (dict(survival=["0.9", "NaN", "1"]), dict(DEFAULT_PROBABILITY=1), "“NaN” is not a number"),
        (dict(survival=["high", "{0}", "1"]), {}, "feature 1: “high” is not a number"),
        (dict(survival=[90, 30, 60]), {}, "90 is outside the range 0 to 1.*PROBABILITY_KIND"),
        (dict(survival=[90, 130, 60]), dict(PROBABILITY_KIND=2), "130 is outside"),
        (dict(people=[1, 2, -3, 4]), {}, "“homes”, field “people”, feature 3: -3 is negative"),
        (dict(people=[1, 2, math.inf, 4]), {}, "“inf” is not a number"),
        (dict(people=["1", "5 %", "1 2", "4"]), {}, "“5 %” is not a number.*problem: 2"),
        (dict(people=[0, 0, None, 0]), {}, "no demand at all"),
        (dict(people=["1,200", "300", "2", "3"]), {}, "“1,200” is ambiguous.*DECIMAL_MARK"),
        (dict(people=["1,200", "0,5", "0.5", "3"]), {}, "“1,200” is ambiguous"),
        ({}, dict(PROBABILITY_FIELD="risk"), "“roads” has no field “risk”.*: survival"),
        ({}, dict(SCENARIO_FIELDS=["quake"]), "no field “quake”"),
        ({}, dict(SCENARIO_WEIGHTS="1, 2"), r"SCENARIO_WEIGHTS.*\(1 here\)"),
        ({}, dict(SCENARIO_FIELDS=["survival"], SCENARIO_WEIGHTS="1, -1"), "SCENARIO_WEIGHTS"),
        ({}, dict(SCENARIO_FIELDS=["survival"], SCENARIO_WEIGHTS="0,0"), "SCENARIO_WEIGHTS"),
        (dict(toll=[1, -1, 1]), dict(COST_FIELD="toll"), "field “toll”, feature 2: -1 is negative"),
        (dict(toll=[1, None, 1]), dict(COST_FIELD="toll"), "the cost is empty"),
        (dict(kmh=[30, 0, 30]), dict(STRATEGY=1, SPEED_FIELD="kmh"), "field “kmh”, feature 2: the speed is zero"),
        ({}, dict(STRATEGY=1, DEFAULT_SPEED=0), "DEFAULT_SPEED"),
        ({}, dict(MEMORY_LIMIT=0), "MEMORY_LIMIT"),
    ],
)
def test_bad_values_are_named(columns, parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as caught:
        run("solvewithradius", **path(**columns), **parameters)
    assert "Traceback" not in str(caught.value)
