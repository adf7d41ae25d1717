"""Outside data with known answers. Skipped where it is absent."""

from collections import Counter

import processing
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.gis import MEMORY, column, run


@pytest.fixture
def beira(data):
    folder = data / "beira"
    return dict(INPUT=str(folder / "roads.gpkg"), DEMAND=str(folder / "origins.shp"), DEMAND_FIELD="POPULATION")


@pytest.mark.parametrize(
    ("tool", "optima", "existing", "tolerance"),
    [
        ("solvemaxexpcover", [77_099.9, 104_710.1, 111_710.4, 121_445.3], 77_099.9, 1e-4),
        ("solvewithradius", [20_246.0, 57_625.1, 85_969.7, 112_417.4], 25_620.1, 5e-3),
    ],
)
def test_beira(beira, data, profile, tmp_path, tool, optima, existing, tolerance):
    inputs = {**beira, "PROBABILITY_FIELD": "survival", **({"RADIUS": 1500} if tool == "solvewithradius" else {})}
    result = profile.run(tool, **inputs, K=10, CURVE=tmp_path / "curve.gpkg")
    assert (result["TOTAL_DEMAND"], result["EXPECTED_DEMAND"]) == approx((151_226.8, optima[-1]), rel=tolerance)
    assert result["OPTIMAL"] is True
    assert [column(result["CURVE"], "exp_demand")[k] for k in (1, 3, 5, 10)] == approx(optima, rel=tolerance)
    assert all(column(result["CURVE"], "optimal"))
    given = run("evaluatefacilities", **inputs, EXISTING=str(data / "beira/destinations.shp"))
    assert given["EXPECTED_DEMAND"] == approx(existing, rel=tolerance)
    assert "4 components" in given["log"] + given["warnings"]


def test_beira_with_the_wrong_crs(beira, data):
    with pytest.raises(QgsProcessingException, match="CRS"):
        run(
            "solvemaxexpcover",
            **{**beira, "INPUT": str(data / "beira/roads_wrong_crs.gpkg")},
            PROBABILITY_FIELD="EV1_fr",
        )


def test_beira_survival_from_flood_depth(beira):
    output = run("survivalfromhazard", INPUT=beira["INPUT"], INTENSITY_FIELD="flood_m", MEDIAN=0.3, DISPERSION=0.6)[
        "OUTPUT"
    ]
    assert column(output, "survival") == approx(column(output, "survival_in"), abs=5.01e-4)


def test_san_francisco(data, profile, tmp_path):
    links, tracts, sites = (
        f"{data}/san_francisco/network.gpkg|layername={name}" for name in ("links", "tracts", "sites")
    )
    files = {name: tmp_path / f"{name}.gpkg" for name in ("FACILITIES", "COVERAGE")}
    inputs = dict(INPUT=links, DEMAND=tracts, CANDIDATES=sites, PROBABILITY_FIELD="survival", DEMAND_FIELD="population")
    result = profile.run("solvewithradius", **inputs, COST_FIELD="metres", RADIUS=5000, K=4, **files)
    assert (result["EXPECTED_DEMAND"], result["OPTIMAL"]) == (875_247, True)
    assert sum(column(result["COVERAGE"], "cover_prob")) == 184
    assert sorted(int(name.split("_")[-1]) for name in column(result["FACILITIES"], "name")) == [2, 11, 12, 15]


def test_porto_alegre_joins_at_inner_vertices(data):
    assert (
        run("checknetwork", INPUT=str(data / "porto_alegre/roads_raw_ways.gpkg"), TOLERANCE=0)["COMPONENT_COUNT"] == 39
    )


@pytest.mark.parametrize(
    ("roads", "demand", "field"),
    [
        ("porto_alegre/roads_raw_ways.gpkg", "porto_alegre/demand.gpkg", "population"),
        ("seaside/road_network.shp", "seaside/population_distribution.shp", None),
        ("tempe/streets.shp", "tempe/crimes.shp", None),
    ],
)
def test_all_tools_agree_with_each_other(data, tmp_path, roads, demand, field):
    depth = dict(
        INPUT=str(data / roads), FIELD_NAME="depth", FORMULA="max(0, ($id * 37 % 100) / 100 - 0.5)", OUTPUT=MEMORY
    )
    wet = processing.run("native:fieldcalculator", depth)["OUTPUT"]
    network = run("survivalfromhazard", INPUT=wet, INTENSITY_FIELD="depth", MEDIAN=0.3, DISPERSION=0.6)["OUTPUT"]
    inputs = dict(
        INPUT=network, DEMAND=str(data / demand), DEMAND_FIELD=field, K=3, REPORT=str(tmp_path / "report.html")
    )

    tree = run("buildcomponenttree", **inputs)
    assert sum(column(tree["TREE"], "exp_weight")) == approx(tree["TOTAL_DEMAND"])
    assert tree["COMPONENT_COUNT"] == run("checknetwork", INPUT=network)["COMPONENT_COUNT"]
    unlimited = run("solvemaxexpcover", **inputs)["EXPECTED_DEMAND"]
    assert run("solvecapacitated", **inputs, CAPACITY=1e9)["EXPECTED_DEMAND"] == approx(unlimited)
    plan = run("solvewithradius", **inputs, RADIUS=600, GAP=1)
    assert 0.99 * plan["UPPER_BOUND"] <= plan["EXPECTED_DEMAND"] < unlimited
    again = run("evaluatefacilities", **inputs, RADIUS=600, EXISTING=plan["FACILITIES"])
    assert again["EXPECTED_DEMAND"] == approx(plan["EXPECTED_DEMAND"])


def test_seaside_from_the_tsunami_to_a_plan_that_beats_the_real_shelters(data):
    folder = data / "seaside"
    hazard = dict(INPUT=str(folder / "road_network.shp"), HAZARD=str(folder / "tsunami_max_depth.tif"))
    network = run("survivalfromhazard", **hazard, FRAGILITY=2, DISPERSION=0.6)["OUTPUT"]
    assert min(column(network, "survival")) < 0.01 < 0.99 < max(column(network, "survival"))
    inputs = dict(INPUT=network, DEMAND=str(folder / "population_distribution.shp"), RADIUS=1500)
    plan = run("solvewithradius", **inputs, K=8)
    shelters = run("evaluatefacilities", **inputs, EXISTING=str(folder / "shelter_locations.shp"))
    assert plan["TOTAL_DEMAND"] == 4502
    assert 0 < shelters["EXPECTED_DEMAND"] < plan["EXPECTED_DEMAND"] <= plan["UPPER_BOUND"]


@pytest.mark.parametrize(
    ("tool", "optima", "tolerance"),
    [
        ("solvemaxexpcover", [104_710.1, 111_383.7, 116_388.2], 1e-4),
        ("solvewithradius", [57_625.1, 85_969.7, 111_756.5], 5e-3),
    ],
)
def test_beira_with_sites_that_fail(beira, tool, optima, tolerance):
    curve = run(tool, **beira, RADIUS=1500, K=10, SITE_SURVIVAL=1, CURVE=MEMORY)["CURVE"]
    assert [column(curve, "exp_demand")[k] for k in (3, 5, 10)] == approx(optima, rel=tolerance)


def test_djibouti_from_its_return_periods(data):
    maps = list(map(str, (data / "djibouti").glob("*.tif")))
    output = run("survivalfromreturnperiods", INPUT=str(data / "djibouti/roads.gpkg"), HAZARDS=maps, THRESHOLD=0.1)
    assert Counter(column(output["OUTPUT"], "closes_at")) == {10: 1, 25: 1564, 100: 83, 250: 47, 1000: 1, None: 7699}


def test_comoros_people_and_roads(data):
    people = run("demandfromraster", RASTER=str(data / "comoros/com_ppp_2020_UNadj.tif"))
    assert (people["TOTAL_DEMAND"], people["OUTPUT"].featureCount()) == (approx(869_595.0, abs=0.05), 203_208)
    result = run("prepareosmroads", INPUT=str(data / "comoros/comores-latest.osm.pbf"))
    # Of the 304 lines that are no highway, three are ferries.
    assert (column(result["OUTPUT"], "highway").count(None), "no road (301)" in result["log"]) == (3, True)


def test_seaside_has_no_shelter_in_the_water_once_sites_can_fail(data):
    folder = data / "seaside"
    hazard = dict(HAZARD=str(folder / "tsunami_max_depth.tif"), FRAGILITY=2, DISPERSION=0.6)
    network = run("survivalfromhazard", INPUT=str(folder / "road_network.shp"), **hazard, SPLIT=True)["OUTPUT"]
    inputs = dict(INPUT=network, DEMAND=str(folder / "population_distribution.shp"), RADIUS=1500, K=8, GAP=0.1)
    assert "is taken to survive for certain" in run("solvewithradius", **inputs)["warnings"]
    sites = run("solvewithradius", **inputs, SITE_SURVIVAL=1, ACCESS=1)["FACILITIES"]
    assert (
        max(depth or 0 for depth in column(run("survivalfromhazard", INPUT=sites, **hazard)["OUTPUT"], "intensity")) < 1
    )


def test_jakarta_from_its_files_to_a_row_for_each_district(data, profile, tmp_path):
    for file in (data / "jakarta").iterdir():  # QGIS leaves a raster's statistics beside it
        (tmp_path / file.name).symlink_to(file)
    files = dict(
        INPUT="jakarta_roads.shp",
        POPULATION="population_jakarta.tif",
        HAZARDS="Flood_Current_Depth_Jakarta_geographic.asc",
        AREA="kecamatan_jakarta.shp",
        AREAS="districts.gpkg",
    )
    paths = {name: tmp_path / file for name, file in files.items()}
    result = profile.run("quickplan", **paths, AREA_NAME_FIELD="KEC_NAME", K=2, MINUTES=5, CELL_SIZE=500, GAP=50)
    assert sorted(column(result["AREAS"], "area")) == sorted(column(paths["AREA"], "KEC_NAME"))
    assert (result["TOTAL_DEMAND"], result["FLOODED_DEMAND"]) == approx((9_357_693, 2_508_498), rel=1e-4)
    assert sum(column(result["AREAS"], "demand")) == approx(result["TOTAL_DEMAND"])
    assert sum(column(result["AREAS"], "exp_demand")) == approx(result["EXPECTED_DEMAND"])
    assert (result["FACILITY_COUNT"], result["EXPECTED_DEMAND"] > 0) == (2, True)


def test_jakartas_shelters_and_the_sites_outside_a_clipped_map(data, tmp_path):
    for file in (data / "jakarta").iterdir():
        (tmp_path / file.name).symlink_to(file)
    files = dict(INPUT=str(tmp_path / "jakarta_roads.shp"), POPULATION=str(tmp_path / "population_jakarta.tif"))
    flood = [str(tmp_path / "Flood_Current_Depth_Jakarta_geographic.asc")]
    shelters = run("quickplan", **files, HAZARDS=flood, PURPOSE=1, MODE=1, K=20, COVERAGE=None)
    assert shelters["TOTAL_DEMAND"] == approx(2_508_498, rel=1e-4)
    assert shelters["EXPECTED_DEMAND"] >= max(1_437_029, 0.999 * shelters["UPPER_BOUND"])
    clip = [str(tmp_path / "flood_jakarta_clip.tif")]
    services = run("quickplan", **files, HAZARDS=clip, K=3, MINUTES=5, CELL_SIZE=500, GAP=50, COVERAGE=None)
    outside = [letter for letter, mapped in zip("ABC", column(services["FACILITIES"], "mapped")) if not mapped]
    assert f"whether they stay dry: {', '.join(outside)}." in services["warnings"]
    assert "live where no flood map reaches" in services["warnings"]
