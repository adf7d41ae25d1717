import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingException, QgsProject

from support.gis import MEMORY, PATH_LINES, PATH_NODES, chances, column, path, points, reprojected, roads, run

FEET = "PROJ:+proj=tmerc +lon_0=15 +datum=WGS84 +units=us-ft"
SYSTEMS = {
    "EPSG:4326": "ellipsoid",
    "EPSG:3857": "ellipsoid",
    "EPSG:3395": "ellipsoid",
    "EPSG:4807": "ellipsoid",
    FEET: "planar",
    "EPSG:3035": "planar",
}


@pytest.mark.parametrize("crs", SYSTEMS)
def test_roads_in_any_crs_and_the_other_layers_in_others(crs):
    inputs = path()
    inputs.update(INPUT=reprojected(inputs["INPUT"], crs), DEMAND=reprojected(inputs["DEMAND"], "EPSG:3857"))
    sites = reprojected(points(PATH_NODES), "EPSG:4326")
    reach, short = (run("solvewithradius", **inputs, CANDIDATES=sites, K=1, RADIUS=radius) for radius in (100.5, 99.5))
    assert (reach["EXPECTED_DEMAND"], short["EXPECTED_DEMAND"]) == approx((60, 40))
    assert SYSTEMS[crs] in reach["log"]
    assert column(reach["COVERAGE"], "snap_dist") == approx([0] * 4, abs=0.01)
    assert (reach["FACILITIES"].crs(), reach["COVERAGE"].crs().authid()) == (inputs["INPUT"].crs(), "EPSG:3857")


@pytest.mark.parametrize(("end", "metres"), [((1, 0), 111_319.491), ((0, 1), 110_574.389)])
def test_a_degree_at_the_equator(end, metres):
    degrees = dict(crs="EPSG:4326", origin=(0, 0))
    inputs = dict(
        INPUT=roads([[(0, 0), end]], **degrees), DEMAND=points([end], **degrees), EXISTING=points([(0, 0)], **degrees)
    )
    for network in (inputs["INPUT"], reprojected(inputs["INPUT"], "EPSG:3857")):
        found = [
            run("evaluatefacilities", **{**inputs, "INPUT": network}, RADIUS=metres + slack) for slack in (-0.1, 0.1)
        ]
        assert [result["EXPECTED_DEMAND"] for result in found] == [0, 1]


def test_the_project_does_not_matter():
    project, context = QgsProject(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:2263"))
    project.setEllipsoid("PARAMETER:1000:1000")
    context.setProject(project)
    inputs = {**path(), "INPUT": reprojected(path()["INPUT"], "EPSG:4326")}
    assert run("solvewithradius", context, **inputs, K=1, RADIUS=101)["EXPECTED_DEMAND"] == approx(60)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_across_the_180th_meridian(crs):
    fiji = dict(crs="PROJ:+proj=tmerc +lon_0=180 +lat_0=-17 +datum=WGS84", origin=(-150, 0))
    network = reprojected(roads(PATH_LINES, survival=[0.9, 0.3, 0.6], **fiji), crs)
    demand = reprojected(points([*PATH_NODES, (160, 8), (140, 8)], people=[10, 20, 30, 40, 0, 0], **fiji), "EPSG:4326")
    result = run("solvewithradius", INPUT=network, DEMAND=demand, DEMAND_FIELD="people", K=1, RADIUS=101, LINKS=MEMORY)
    assert result["EXPECTED_DEMAND"] == approx(60)
    assert column(result["COVERAGE"], "snap_dist") == approx([0, 0, 0, 0, 8, 8], abs=0.01)
    edge = network.extent().xMaximum()
    assert all(
        abs(v.x()) == approx(edge, rel=1e-4)
        for link in result["LINKS"].getFeatures()
        for v in link.geometry().vertices()
    )


def test_lines_cut_at_the_180th_meridian_join():
    degrees = dict(crs="EPSG:4326", origin=(0, 0))
    network = roads([[(179.99, 10), (180, 10)], [(-180, 10), (-179.99, 10)]], **degrees)
    site, home = points([(179.99, 10)], **degrees), points([(-179.99, 10)], **degrees)
    assert run("evaluatefacilities", INPUT=network, EXISTING=site, DEMAND=home, RADIUS=2200)["EXPECTED_DEMAND"] == 1


def test_a_side_street_on_a_long_road_joins_whichever_way_it_was_drawn():
    in_metres = roads([[(0, 0), (8000, 0)], [(4000, 0), (4000, 500)]])
    assert chances(reprojected(in_metres, "EPSG:4326"), (0, 0), [(4000, 500)]) == [1]
    in_degrees = roads([[(10, 60), (10.2, 60)], [(10.1, 60), (10.1, 60.01)]], crs="EPSG:4326", origin=(0, 0))
    assert run("checknetwork", INPUT=in_degrees)["COMPONENT_COUNT"] == 1


def test_layers_without_a_crs_are_planar_metres():
    network = roads(PATH_LINES, survival=[0.9, 0.3, 0.6], crs="")
    result = run("solvewithradius", **{**path(), "INPUT": network}, K=1, RADIUS=100)
    assert result["EXPECTED_DEMAND"] == approx(60)
    assert "“roads” has no CRS" in result["warnings"]


@pytest.mark.parametrize(
    ("name", "true_crs", "declared"),
    [
        ("INPUT", "EPSG:4326", "EPSG:32633"),
        ("INPUT", "EPSG:4326", ""),
        ("INPUT", "EPSG:32633", "EPSG:4326"),
        ("INPUT", "EPSG:32633", "EPSG:32634"),
        ("DEMAND", "EPSG:4326", "EPSG:32633"),
        ("DEMAND", "EPSG:32633", "EPSG:4326"),
        ("CANDIDATES", "EPSG:3857", "EPSG:32633"),
    ],
)
def test_a_crs_that_does_not_fit_is_an_error(name, true_crs, declared):
    inputs = {**path(), "CANDIDATES": points(PATH_NODES)}
    inputs[name] = reprojected(inputs[name], true_crs)
    inputs[name].setCrs(QgsCoordinateReferenceSystem(declared))
    with pytest.raises(QgsProcessingException, match="(?s)CRS.*Assign projection"):
        run("solvemaxexpcover", **inputs)
