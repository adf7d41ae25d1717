"""Rasters on their own grid, with their own mask, no-data, scale, type and unit, against GDAL's own values."""

import math
import random

import numpy as np
import pytest
from osgeo import gdal, osr
from pytest import approx
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from support.gis import ORIGIN, column, raster, roads, run

TYPES = [
    name
    for name in ["Byte", "UInt16", "Int16", "Int32", "UInt32", "Int64", "UInt64", "Float32", "Float64"]
    if hasattr(gdal, f"GDT_{name}")
]
THREE_ROADS = [[(10 * cell + 2, 5), (10 * cell + 8, 5)] for cell in range(3)]


def estimate(hazard, lines=THREE_ROADS, **parameters):
    return run(
        "survivalfromhazard",
        INPUT=roads(lines, hwb=["HWB5"] * len(lines)),
        HAZARD=hazard,
        **{"FRAGILITY": 1, **parameters},
    )


def random_raster(path, rng):
    """Returns the grid's terms, and a value for every cell as GDAL gives it when it unscales."""
    kind, turn = rng.choice(TYPES), rng.choice([0, 0, math.pi / 2, rng.uniform(0, 6)])
    width, height = rng.choice([10, -10, 7]), rng.choice([10, -10, -3])
    cos, sin = math.cos(turn), math.sin(turn)
    terms = (ORIGIN[0], width * cos, -height * sin, ORIGIN[1], width * sin, height * cos)
    file, crs = (
        gdal.GetDriverByName("GTiff").Create(path, 7, 5, 1, gdal.GetDataTypeByName(kind)),
        osr.SpatialReference(),
    )
    crs.ImportFromEPSG(32633)
    file.SetGeoTransform(terms)
    file.SetSpatialRef(crs)
    band, cells = file.GetRasterBand(1), [rng.choice([0, 1, 2, 100, 200, rng.randrange(250)]) for _ in range(35)]
    no_data = rng.choice([None, 0, 1, 100, *{"Int32": [2**31 - 1], "Float32": [-3.4e38, math.nan]}.get(kind, []) * 3])
    if no_data is not None:
        cells[:3] = [no_data] * 3
        band.SetNoDataValue(no_data)
    band.WriteRaster(0, 0, 7, 5, np.array(cells, dtype=float).tobytes(), buf_type=gdal.GDT_Float64)
    band.SetScale(rng.choice([1, 0.01, 0.5]))
    band.SetOffset(rng.choice([0, 0, 1]))
    if no_data is None and rng.random() < 0.7:
        file.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteRaster(0, 0, 7, 5, bytes(rng.choices([0, 255, 255], k=35)))
    is_valid = list(band.GetMaskBand().ReadRaster())
    file.FlushCache()
    true = gdal.Translate("", file, format="MEM", unscale=True, outputType=gdal.GDT_Float64)
    return terms, [value if valid else None for value, valid in zip(np.frombuffer(true.ReadRaster()), is_valid)]


@pytest.mark.parametrize("seed", range(40))
def test_every_cell_reads_as_gdal_reads_it(tmp_path, seed):
    terms, expected = random_raster(str(tmp_path / "h.tif"), random.Random(seed))
    terms = (0, *terms[1:3], 0, *terms[4:])
    lines = [
        [gdal.ApplyGeoTransform(terms, col + shift, row + shift) for shift in (0.1, 0.9)]
        for row in range(5)
        for col in range(7)
    ]
    assert column(estimate(str(tmp_path / "h.tif"), lines)["OUTPUT"], "intensity") == approx(expected)


def with_unit(path, cells, unit):
    file = gdal.Open(raster(path, [cells]), gdal.GA_Update)
    file.GetRasterBand(1).SetUnitType(unit)
    return str(path)


@pytest.mark.parametrize(("unit", "cells"), [("cm", [5, 20, 50]), ("Feet", [0.5, 0.9, 1]), ("metre", [0, 0.2, 0.3])])
def test_a_declared_length_is_converted_for_the_flood_presets(tmp_path, unit, cells):
    result = estimate(with_unit(tmp_path / "h.tif", cells, unit))
    assert (column(result["OUTPUT"], "survival"), result["warnings"]) == ([1, 1, 0], "")


def test_other_declared_units(tmp_path):
    hazard = with_unit(tmp_path / "h.tif", [0, 45, 20], "%g")
    assert column(estimate(hazard, FRAGILITY=3, CLASS_FIELD="hwb")["OUTPUT"], "survival")[:2] == approx([1, 0.5])
    assert "declares the unit “%g”, but its values are taken to be in m" in estimate(hazard)["warnings"]
    assert column(estimate(hazard, FRAGILITY=0, MEDIAN=30)["OUTPUT"], "survival") == [1, 0, 1]


@pytest.mark.parametrize("wrong", [-0.7, -32768, math.inf])
def test_impossible_values_are_errors_until_declared(tmp_path, wrong):
    hazard = QgsRasterLayer(raster(tmp_path / "h.tif", [[0.1, wrong, 1]]))
    with pytest.raises(QgsProcessingException, match=f"value {wrong} at 500015, 5000005.*Additional no data value"):
        estimate(hazard, [[(1, 5), (29, 5)]])
    hazard.dataProvider().setUserNoDataValue(1, [QgsRasterRange(wrong, wrong)])
    assert column(estimate(hazard)["OUTPUT"], "survival") == [1, 1, 0]


@pytest.mark.parametrize(
    ("cells", "parameters", "warning"),
    [
        ([0, 0, 1079], {}, "1,079 m, which is hardly possible"),
        ([0, 0, 200], dict(FRAGILITY=3, CLASS_FIELD="hwb"), "200 g, which is hardly possible"),
        ([0, 0.1, 0.2], {}, "Nothing can fail"),
        ([1, 2, 3], {}, "Everything can fail"),
    ],
)
def test_doubtful_results_get_a_warning(tmp_path, cells, parameters, warning):
    assert warning in estimate(raster(tmp_path / "h.tif", [cells]), **parameters)["warnings"]


def test_the_files_no_data_can_be_switched_off(tmp_path):
    file = gdal.Open(raster(tmp_path / "h.tif", [[0, 0, 2]]), gdal.GA_Update)
    file.GetRasterBand(1).SetNoDataValue(2)
    del file
    hazard = QgsRasterLayer(str(tmp_path / "h.tif"))
    hazard.dataProvider().setUseSourceNoDataValue(1, False)
    assert column(estimate(hazard)["OUTPUT"], "intensity") == [0, 0, 2]


def test_a_variable_of_a_netcdf_file_and_a_raster_that_only_qgis_reads(tmp_path):
    plain = raster(tmp_path / "h.tif", [[0.25, -9999, 2], [0.5, -9999, 1]])
    gdal.Translate(str(tmp_path / "h.nc"), plain)
    corners = [gdal.GCP(ORIGIN[0] + 10 * x, ORIGIN[1] + 20 - 10 * y, 0, x, y) for x, y in ((0, 0), (3, 0), (0, 2))]
    gdal.Translate(str(tmp_path / "points.tif"), plain, GCPs=corners, outputSRS="EPSG:32633")
    for source in (QgsRasterLayer(f'NETCDF:"{tmp_path}/h.nc":Band1'), str(tmp_path / "points.tif")):
        assert column(estimate(source, OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"], "intensity") == [0.5, None, 1]
