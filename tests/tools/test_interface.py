"""What the dialogs show. The names that scripts rely on are held by tests/released."""

import re
import sys

import pytest
from qgis.core import QgsProcessingException

from reliable_siting.algorithms.provider import TOOLS
from reliable_siting.scripts import manual, reference
from reliable_siting.ui import dialog_defaults
from support.gis import MEMORY, path, run

NETWORK = "INPUT PROBABILITY_FIELD DEMAND DEMAND_FIELD "
FIRST_SCREENS = {
    "quickplan": "PURPOSE K MINUTES INPUT MODE POPULATION DEMAND DEMAND_FIELD HAZARDS EXISTING",
    "askstudy": "STUDY K TARGET BUDGET KEEP AVOID RADIUS PURPOSE DESIGN_PERIOD CAPACITY",
    "prepareosmroads": "INPUT MODE",
    "checknetwork": "INPUT NEAR_MISS",
    "demandfromraster": "RASTER DENSITY AREA CELL_SIZE",
    "survivalfromreturnperiods": "INPUT HAZARDS RETURN_PERIODS THRESHOLD HORIZON EXEMPT SPLIT",
    "survivalfromhazard": "INPUT HAZARD HAZARD_AREAS AREA_INTENSITY_FIELD FRAGILITY MEDIAN DISPERSION EXEMPT SPLIT",
    "solvemaxexpcover": NETWORK + "K CANDIDATES EXISTING",
    "solvewithradius": NETWORK + "K RADIUS STRATEGY CANDIDATES EXISTING",
    "solvefortarget": NETWORK + "TARGET BUDGET RADIUS STRATEGY CANDIDATES OPENING_COST_FIELD EXISTING",
    "solvecapacitated": NETWORK
    + "CAPACITY OPENING_COST PENALTY K RADIUS STRATEGY CANDIDATES CAPACITY_FIELD OPENING_COST_FIELD EXISTING "
    + "EXISTING_CAPACITY_FIELD",
    "strengthenroads": NETWORK + "EXISTING BUDGET UPGRADE_COST_FIELD RADIUS STRATEGY",
    "evaluatefacilities": NETWORK + "EXISTING RADIUS STRATEGY DEPENDENCY GROUP_FIELD",
    "buildcomponenttree": NETWORK,
}


@pytest.mark.parametrize("name", FIRST_SCREENS)
def test_the_first_screen_and_the_help(provider, name):
    tool = provider.algorithm(name)
    shown = [p for p in tool.parameterDefinitions() if not p.flags() & p.Flag.FlagAdvanced and not p.isDestination()]
    assert [p.name() for p in shown] == FIRST_SCREENS[name].split()
    assert len(tool.shortHelpString()) > 200
    assert tool.helpUrl().startswith("file:")
    assert tool.helpUrl().endswith(f"/docs/manual.html#{name}")
    assert f'id="{name}"' in manual.PAGE.read_text("utf-8")


def test_the_toolbox_sorts_the_groups_in_the_order_of_the_work():
    groups = [tool().group() for tool in TOOLS]
    assert ([tool().name() for tool in TOOLS], groups) == (list(FIRST_SCREENS), sorted(groups))


def test_the_manual_is_up_to_date_and_its_links_lead_somewhere():
    page = manual.page()
    assert manual.PAGE.read_text("utf-8") == page, "run make docs"
    assert set(re.findall('href="(.*?)"', page)) <= {f"#{name}" for name in re.findall('id="(.*?)"', page)}


def test_the_reference_is_up_to_date(qgis_new_project):
    dialog_defaults.forget()
    assert reference.PAGE.read_text("utf-8") == reference.page(), "run make docs"


def test_the_tools_need_neither_networkx_nor_shapely(monkeypatch, tmp_path):
    for name in ("networkx", "shapely"):
        monkeypatch.setitem(sys.modules, name, None)
    assert run("buildcomponenttree", **path(), GRAPHML=str(tmp_path / "tree.graphml"))["TOTAL_DEMAND"] == 100
    assert run("solvemaxexpcover", **path(), ALLOCATION=MEMORY)["ALLOCATION"].featureCount() == 4
    with pytest.raises(QgsProcessingException, match="“shapely”"):
        run("solvemaxexpcover", **path(), CATCHMENTS=MEMORY)
