import random

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsGeometry, QgsProcessingException

from reliable_siting.layers.reading import population
from support.gis import column, layer, positions, raster, reprojected, run


def test_each_cell_with_people_is_a_point(tmp_path):
    result = run("demandfromraster", RASTER=raster(tmp_path / "p.tif", [[1, 0, 3], [-9999, np.nan, 0.5]]))
    assert (positions(result["OUTPUT"]), column(result["OUTPUT"], "demand")) == (
        [(5, 15), (25, 15), (25, 5)],
        [1, 3, 0.5],
    )
    assert result["TOTAL_DEMAND"] == 4.5


def test_a_block_is_at_its_centre_of_population(tmp_path):
    result = run("demandfromraster", RASTER=raster(tmp_path / "p.tif", [[1, 4, 3], [0, 0, 0]]), CELL_SIZE=22)
    assert (positions(result["OUTPUT"]), column(result["OUTPUT"], "demand")) == ([(13, 15), (25, 15)], [5, 3])


@pytest.mark.parametrize("seed", range(8))
def test_the_total_is_that_of_the_cells_whose_centre_is_in_the_area(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(population, "_WINDOW", 5)
    rng = random.Random(seed)
    cells = [[rng.randrange(100) for _ in range(13)] for _ in range(11)]
    shapes = [QgsGeometry.fromWkt(f"Point ({rng.uniform(0, 130)} {rng.uniform(0, 110)})") for _ in range(3)]
    shapes = [shape.buffer(45, 3).difference(shape.buffer(12, 1)) for shape in shapes]
    expected = sum(
        cells[row][col]
        for row in range(11)
        for col in range(13)
        if any(shape.contains(QgsGeometry.fromWkt(f"Point ({10 * col + 5} {105 - 10 * row})")) for shape in shapes)
    )
    area = reprojected(layer("Polygon", [shape.asWkt() for shape in shapes]), ["EPSG:32633", "EPSG:4326"][seed % 2])
    result = run("demandfromraster", RASTER=raster(tmp_path / "p.tif", cells), AREA=area, CELL_SIZE=10 * seed)
    assert result["TOTAL_DEMAND"] == sum(column(result["OUTPUT"], "demand")) == expected


def test_blocks_in_degrees_are_about_square_on_the_ground(tmp_path):
    people = raster(tmp_path / "p.tif", np.ones((12, 12)), "EPSG:4326", (10, 60), cell=0.001)
    assert column(run("demandfromraster", RASTER=people, CELL_SIZE=333)["OUTPUT"], "demand") == [18] * 8


def test_a_raster_far_larger_than_memory(tmp_path):
    people = raster(tmp_path / "p.tif", [[3.5]], size=(100_000, 100_000), at=(70_000, 99_999), cell=1)
    assert run("demandfromraster", RASTER=people, CELL_SIZE=1000)["TOTAL_DEMAND"] == approx(3.5)


def test_no_data_codes_and_empty_areas_are_errors(tmp_path):
    people = raster(tmp_path / "p.tif", [[1, -200]])
    with pytest.raises(QgsProcessingException, match="value -200.*no data"):
        run("demandfromraster", RASTER=people)
    with pytest.raises(QgsProcessingException, match="holds nobody there"):
        run("demandfromraster", RASTER=people, AREA=layer("Polygon", ["Polygon ((90 0, 99 0, 99 9, 90 0))"]))


@pytest.mark.parametrize(
    ("crs", "corner", "cell", "km2"),
    [
        ("EPSG:32633", (500_000, 5_000_000), 200, 0.04 / 0.9996**2),
        ("ESRI:54009", (2_000_000, 5_000_000), 1000, 1),
        ("EPSG:4326", (179.99, 60.01), 0.01, 0.558 * 1.1141),
        ("EPSG:3857", (0, 8_399_738), 1000, 0.2508),
    ],
)
@pytest.mark.parametrize("size", [None, 5000])
def test_a_density_counts_by_the_cells_area_on_the_ground(tmp_path, crs, corner, cell, km2, size):
    density = raster(tmp_path / "p.tif", [[100, 200], [300, 400]], crs, corner, cell)
    result = run("demandfromraster", RASTER=density, DENSITY=True, CELL_SIZE=size)
    assert result["TOTAL_DEMAND"] == approx(1000 * km2, rel=2e-3)


@pytest.mark.parametrize(
    ("name", "unit", "value", "is_warned"),
    [
        *((name, "", 9, True) for name in ("gpw_population_density", "ken_pd_2020_1km", "popdens", "pop_per_km2")),
        *(("people", unit, 9, True) for unit in ("people/km²", "persons km-2", "inh/ha")),
        ("people", "", 15_000, True),
        *((name, "", 9, False) for name in ("inhabitants", "odense", "pop_1km_2020", "ken_ppp_2020", "updated")),
        ("people", "inhabitants", 600, False),
    ],
)
def test_a_warning_where_the_name_unit_or_values_suggest_a_density(tmp_path, name, unit, value, is_warned):
    file = raster(tmp_path / f"{name}.tif", np.full((20, 20), value), cell=100)
    made = gdal.Open(file, gdal.GA_Update)
    made.GetRasterBand(1).SetUnitType(unit)
    del made
    assert ("(DENSITY)" in run("demandfromraster", RASTER=file)["warnings"]) == is_warned


def test_a_band_that_the_user_chose_gets_no_warning(tmp_path):
    ages = raster(tmp_path / "ages.tif", [[[1]], [[2]], [[4]]])
    assert "not these: 2, 3" in run("demandfromraster", RASTER=ages)["warnings"]
    result = run("demandfromraster", RASTER=ages, BAND=2)
    assert (result["TOTAL_DEMAND"], result["warnings"], "not these: 1, 3" in result["log"]) == (2, "", True)
