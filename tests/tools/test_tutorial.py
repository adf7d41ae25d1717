"""The docs' figures are the product's."""

import re

from reliable_siting.scripts.qgis_profile import ROOT
from support.gis import column, run


def test_the_tutorial(town, town_layer, town_folder):
    text = " ".join((ROOT / "docs" / "tutorial.md").read_text("utf-8").split())
    assert run("checknetwork", INPUT=town["INPUT"])["PROBLEM_COUNT"] == 0
    flood = dict(
        HAZARD=str(town_folder / "flood_depth.tif"), FRAGILITY=2, DISPERSION=0.6, EXEMPT='"bridge" IS NOT NULL'
    )
    network = run("survivalfromhazard", INPUT=town["INPUT"], **flood)["OUTPUT"]
    assert f"Of the {network.featureCount()} roads, {sum(p < 1 for p in column(network, 'survival'))} can fail" in text

    today = {**town, "INPUT": network, "EXISTING": town_layer("clinics"), "RADIUS": 1500}
    choice = {**today, "CANDIDATES": town_layer("sites")}
    plan = run("solvewithradius", **choice, K=3)
    assert "adds {}, {} and {},".format(*column(plan["FACILITIES"], "name")[2:]) in text
    both = run("solvewithradius", **choice, K=3, SCENARIO_FIELDS=["quake"], SCENARIO_WEIGHTS="3, 1")
    fields = dict(CAPACITY_FIELD="capacity", OPENING_COST_FIELD="cost", EXISTING_CAPACITY_FIELD="capacity")
    costed = run("solvecapacitated", **choice, **fields, PENALTY=50)
    figures = [result["EXPECTED_DEMAND"] for result in (run("evaluatefacilities", **today), plan, costed)]
    figures += [*map(float, both["SCENARIO_DEMANDS"].split(",")), sum(column(costed["FACILITIES"], "site_cost"))]
    for figure in figures:
        assert f" {figure:,.0f} " in text


def test_the_python_page(capsys):
    code = re.search(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL)[1]
    exec(code, {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]
