"""The public names. Models and scripts are written against them, so they may grow and must not change."""

import sys

import pytest

from reliable_siting.scripts import reference
from support.gis import path, run

NETWORK = "INPUT PROBABILITY_FIELD PROBABILITY_KIND DEFAULT_PROBABILITY DEMAND DEMAND_FIELD TOLERANCE* "
NETWORK += "SPLIT_AT_CROSSINGS* SNAP_TO* POINT_TOLERANCE* DECIMAL_MARK* "
PLAN = NETWORK + "EXISTING FACILITIES COVERAGE LINKS CURVE REPORT EXPECTED_DEMAND TOTAL_DEMAND "
SOLVER = PLAN + "K CANDIDATES GAP* TIME_LIMIT* OPTIMAL FACILITY_COUNT "
SCENARIOS = "SCENARIO_FIELDS* SCENARIO_WEIGHTS* SCENARIO_DEMANDS "
RADIUS = "RADIUS COST_FIELD* STRATEGY* SPEED_FIELD* DEFAULT_SPEED* DIRECTION_FIELD* VALUE_FORWARD* VALUE_BACKWARD* "
RADIUS += "VALUE_BOTH* DEFAULT_DIRECTION* MEMORY_LIMIT* "
NAMES = {
    "buildcomponenttree": NETWORK + "TREE DISCONNECTORS GRAPHML REPORT TOTAL_DEMAND COMPONENT_COUNT",
    "solvemaxexpcover": SOLVER + SCENARIOS + "METHOD* UPPER_BOUND",
    "solvewithradius": SOLVER + SCENARIOS + RADIUS + "METHOD* UPPER_BOUND",
    "solvecapacitated": SOLVER
    + "CAPACITY OPENING_COST CAPACITY_FIELD OPENING_COST_FIELD EXISTING_CAPACITY_FIELD PENALTY TOTAL_COST LOWER_BOUND",
    "evaluatefacilities": PLAN + SCENARIOS + RADIUS + "DEPENDENCY GROUP_FIELD SAMPLES* SEED* STANDARD_ERROR",
    "survivalfromhazard": "INPUT HAZARD BAND INTENSITY_FIELD FRAGILITY MEDIAN DISPERSION CLASS_FIELD DAMAGE_STATE "
    "EXEMPT DECIMAL_MARK* OUTPUT",
    "checknetwork": "INPUT NEAR_MISS TOLERANCE* SPLIT_AT_CROSSINGS* LINKS PROBLEMS COMPONENT_COUNT PROBLEM_COUNT",
}


@pytest.mark.parametrize("name", NAMES)
def test_names_and_which_are_advanced(provider, name):
    tool = provider.algorithm(name)
    found = {p.name() + "*" * bool(p.flags() & p.Flag.FlagAdvanced) for p in tool.parameterDefinitions()}
    assert found | {output.name() for output in tool.outputDefinitions()} == set(NAMES[name].split())
    assert len(tool.shortHelpString()) > 200


def test_the_reference_is_up_to_date():
    assert reference.PAGE.read_text("utf-8") == reference.page(), "run make docs"


def test_the_tools_need_neither_networkx_nor_shapely(monkeypatch, tmp_path):
    for name in ("networkx", "shapely"):
        monkeypatch.setitem(sys.modules, name, None)
    assert run("buildcomponenttree", **path(), GRAPHML=str(tmp_path / "tree.graphml"))["TOTAL_DEMAND"] == 100
