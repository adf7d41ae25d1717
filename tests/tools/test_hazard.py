import math
import random
from statistics import NormalDist

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import (
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
)

from support.gis import MEMORY, ORIGIN, column, layer, raster, reprojected, roads, run, run_while


def intensities(network, hazard, **parameters):
    return column(
        run("survivalfromhazard", INPUT=network, HAZARD=hazard, MEDIAN=1, **parameters)["OUTPUT"], "intensity"
    )


def survivals(values, **parameters):
    columns = {key: parameters.pop(key) for key in ("hwb", "bridge") if key in parameters}
    network = roads([[(0, row), (9, row)] for row in range(len(values))], depth=values, **columns)
    return column(run("survivalfromhazard", INPUT=network, INTENSITY_FIELD="depth", **parameters)["OUTPUT"], "survival")


@pytest.mark.parametrize("seed", range(3))
def test_the_worst_of_exactly_the_cells_that_a_line_crosses(tmp_path, seed):
    rng = random.Random(seed)
    cells = [[rng.randrange(10_000) for _ in range(12)] for _ in range(9)]
    network = roads(
        [[(rng.uniform(-40, 160), rng.uniform(-40, 130)) for _ in range(rng.choice([2, 3]))] for _ in range(60)]
    )
    boxes = {
        (row, col): QgsGeometry.fromRect(QgsRectangle(x, y - 10, x + 10, y))
        for row in range(9)
        for col in range(12)
        for x, y in [(ORIGIN[0] + 10 * col, ORIGIN[1] + 90 - 10 * row)]
    }
    expected = [
        max((cells[row][col] for (row, col), box in boxes.items() if box.intersects(road.geometry())), default=None)
        for road in network.getFeatures()
    ]
    hazard = raster(tmp_path / "h.tif", cells, kind=gdal.GDT_Int16)
    assert intensities(network, hazard) == expected
    assert intensities(reprojected(network, "EPSG:4326"), hazard) == expected


def test_corners_edges_and_tiny_lines(tmp_path):
    lines = [
        [(0.1, 10), (9, 10)],
        [(1, 9.05), (10.95, 19)],
        [(2, 2), (2.000001, 2)],
        [(1, 1), (19, 19)],
        [(5, 5), (10, 5)],
    ]
    assert intensities(roads(lines), raster(tmp_path / "h.tif", [[7, 2], [1, 9]])) == [7, 7, 1, 2, 1]


def test_a_raster_far_larger_than_memory(tmp_path):
    hazard = raster(tmp_path / "h.tif", [[3.5]], size=(200_000, 200_000), at=(150_000, 199_999), cell=1)
    assert intensities(roads([[(0, 0.5), (199_000, 0.5)], [(0, 0), (9_000, 9_000)]]), hazard) == [3.5, None]


def test_a_world_raster_and_a_road_across_the_180th_meridian(tmp_path):
    cells = np.full((2, 36), 9.0)
    cells[:, 0], cells[:, -1] = 2, 1
    network = roads([[(179, 1), (-179, 1)], [(181, 1), (182, 1)]], crs="EPSG:4326", origin=(0, 0))
    assert intensities(network, raster(tmp_path / "h.tif", cells, "EPSG:4326", (-180, 10))) == [2, 2]


def test_no_data_and_outside_are_not_exposed_and_counted(tmp_path):
    shapes = ["LineString (1 5, 19 5)", "LineString (11 5, 29 5)", "LineString (50 5, 60 5)", None]
    hazard = raster(tmp_path / "h.tif", [[2, -9999, math.nan]])
    result = run("survivalfromhazard", INPUT=layer("LineString", shapes), HAZARD=hazard, FRAGILITY=1)
    assert column(result["OUTPUT"], "intensity") == [2, None, None, None]
    assert column(result["OUTPUT"], "survival") == [0, 1, 1, 1]
    assert "1 outside the raster, 1 on no-data only, 1 without a line" in result["warnings"]


def test_band_scale_and_the_users_own_no_data(tmp_path):
    path = raster(tmp_path / "h.tif", [[[1, 1]], [[30, 255]]], kind=gdal.GDT_Int16)
    network, hazard = roads([[(1, 5), (19, 5)]]), QgsRasterLayer(path)
    assert intensities(network, hazard, BAND=2) == [255]
    hazard.dataProvider().setUserNoDataValue(2, [QgsRasterRange(255, 255)])
    assert intensities(network, hazard, BAND=2) == [30]
    scaled = raster(tmp_path / "cm.tif", [[30, -9999]], kind=gdal.GDT_Int16)
    file = gdal.Open(scaled, gdal.GA_Update)
    file.GetRasterBand(1).SetScale(0.01)
    del file
    assert intensities(network, scaled) == approx([0.3])


def test_curves_and_thresholds():
    depths = [None, 0, 0.29, 0.3, 0.6]
    assert survivals(depths, FRAGILITY=1) == [1, 1, 1, 0, 0]
    assert survivals(depths, FRAGILITY=2) == [1, 1, 1, 1, 0]
    assert survivals([float(np.float32(0.7))], MEDIAN=0.7, DISPERSION=0) == [0]
    curve = [1, 1, *(1 - NormalDist().cdf(math.log(depth / 0.3) / 0.6) for depth in depths[2:])]
    assert (
        survivals(depths, MEDIAN=0.3, DISPERSION=0.6) == approx(curve) == survivals(depths, FRAGILITY=1, DISPERSION=0.6)
    )


@pytest.mark.parametrize(("state", "medians"), [(0, [0.4, 0.25, 0.8]), (2, [0.7, 0.45, 1.2]), (3, [0.9, 0.7, 1.7])])
def test_hazus_bridges(state, medians):
    found = survivals(
        [*medians, 9], hwb=["HWB1", " hwb 17", "28", None], FRAGILITY=3, CLASS_FIELD="hwb", DAMAGE_STATE=state
    )
    assert found == approx([0.5, 0.5, 0.5, 1])


@pytest.mark.parametrize(
    "exempt", ["bridge = 'yes'", "$id = 1 -- the first", "length(bridge) - 2", "y_min($geometry) < 5000000.5"]
)
def test_exempt_features(exempt):
    assert survivals([5, 5, 5], bridge=["yes", "no", None], FRAGILITY=1, EXEMPT=exempt) == [1, 0, 0]


def test_exempt_knows_the_variables_of_a_layer_that_was_closed_meanwhile():
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    network = project.addMapLayer(roads([[(0, 0), (9, 0)], [(0, 1), (9, 1)]], depth=[5, 6]))
    QgsExpressionContextUtils.setLayerVariable(network, "deck", 6)
    exempt = "@layer_name = 'roads' AND depth < @deck"
    parameters = dict(INPUT=network.id(), INTENSITY_FIELD="depth", FRAGILITY=1, EXEMPT=exempt, OUTPUT=MEMORY)
    result = run_while(project.clear, "survivalfromhazard", context, **parameters)
    assert column(context.getMapLayer(result["OUTPUT"]), "survival") == [1, 0]


@pytest.mark.parametrize(
    ("values", "parameters", "message"),
    [
        ([1], {}, "MEDIAN"),
        ([-9999], dict(FRAGILITY=1), "-9999 is negative"),
        ([1], dict(FRAGILITY=3), "CLASS_FIELD"),
        ([1], dict(FRAGILITY=3, CLASS_FIELD="hwb", hwb=["HWB29"]), "feature 1: “HWB29” is no Hazus bridge class"),
        ([1], dict(FRAGILITY=1, EXEMPT="depth >"), "EXEMPT"),
        ([1], dict(FRAGILITY=1, EXEMPT="height > 1"), "EXEMPT.*height"),
        ([1], dict(FRAGILITY=1, EXEMPT="to_int(bridge)", bridge=["yes"]), "EXEMPT.*feature 1"),
    ],
)
def test_bad_input_is_named(values, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        survivals(values, **parameters)


def test_the_raster_must_be_given_whole_and_overlap(tmp_path):
    hazard, network = raster(tmp_path / "h.tif", np.ones((600, 600))), roads([[(1, 1), (9, 1)]])
    with pytest.raises(QgsProcessingException, match="choose either"):
        intensities(network, None)
    with pytest.raises(QgsProcessingException, match="do not overlap"):
        intensities(roads([[(-90, 1), (-20, 1)]]), hazard)
    with pytest.raises(QgsProcessingException, match="BAND"):
        intensities(network, hazard, BAND=2)
    (tmp_path / "cut.tif").write_bytes((tmp_path / "h.tif").read_bytes()[:300_000])
    with pytest.raises(QgsProcessingException, match="cannot be read"):
        intensities(network, str(tmp_path / "cut.tif"))
