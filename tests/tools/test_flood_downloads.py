"""Sets of flood maps as their makers lay them out, and the codes in their cells."""

import os
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from support.gis import ORIGIN, Feedback, column, layer, points, positions, raster, reprojected, roads, run

SIZE, CELL = 24, 50
NO_DATA, WATER = -32768, -32767
FATHOM = dict(UNIT_FACTOR=0.01, WATER_VALUE=WATER)


def grid_town():
    stops = [CELL * cell + 20 for cell in range(0, SIZE, 3)]
    lines = [[(x, y) for x in stops] for y in stops] + [[(x, y) for y in stops] for x in stops]
    return roads(lines, highway=["residential"] * len(lines))


def tiles(folder, centimetres):
    folder.mkdir(parents=True)
    half = SIZE // 2
    for row in (0, half):
        for col in (0, half):
            file, corner = (
                folder / f"n{49 - row}w{124 - col}.tif",
                (ORIGIN[0] + col * CELL, ORIGIN[1] + (SIZE - row) * CELL),
            )
            raster(file, centimetres[row : row + half, col : col + half], corner=corner, cell=CELL, kind=gdal.GDT_Int16)
            tile = gdal.Open(str(file), gdal.GA_Update)
            tile.GetRasterBand(1).SetNoDataValue(NO_DATA)


@pytest.fixture
def floods(tmp_path):
    """As Fathom 3 publishes them in `tmp_path / "fathom"`, and as one map in metres for each period."""
    rng, maps = np.random.default_rng(0), []
    ground = {kind: rng.integers(0, 900, (SIZE, SIZE)) for kind in ("FLUVIAL", "PLUVIAL")}
    is_water, is_blank = rng.random((2, SIZE, SIZE)) < 0.02
    for years, level in ((5, 45), (100, 80), (1000, 130)):
        depths = {kind: np.where(is_blank, NO_DATA, (level - own).clip(0)) for kind, own in ground.items()}
        for kind, own in depths.items():
            name = f"FLOOD_MAP-1ARCSEC-NW_OFFSET-1in{years}-{kind}-DEFENDED-DEPTH-2020-PERCENTILE50-v3.0"
            tiles(tmp_path / "fathom" / name, np.where(is_water, WATER, own))
        metres = np.where(is_water, 9, np.maximum(*depths.values()).clip(0) / 100)
        maps.append(raster(tmp_path / f"rp{years}.tif", metres, cell=CELL))
    return maps


@pytest.mark.parametrize("purpose", [0, 2])
def test_a_set_like_fathoms_gives_the_plan_of_single_maps_in_metres(floods, tmp_path, purpose):
    people = raster(tmp_path / "people.tif", np.random.default_rng(7).integers(1, 99, (SIZE, SIZE)), cell=CELL)
    town = dict(INPUT=grid_town(), POPULATION=people, MODE=1, MINUTES=8, K=2, GAP=0, PURPOSE=purpose)

    def plan(**maps):
        result = run("quickplan", **town, **maps)
        values = [result[name] for name in ("EXPECTED_DEMAND", "TOTAL_DEMAND", "FLOODED_DEMAND", "DESIGN_DEMAND")]
        homes = column(result["COVERAGE"], "floods_at")
        return (
            positions(result["FACILITIES"]),
            homes,
            result["warnings"],
            [*values, *column(result["COVERAGE"], "cover_prob")],
        )

    *expected, numbers = plan(HAZARDS=floods)
    assert 0 < numbers[0] < numbers[1] and {5, 100, 1000} <= set(expected[1])
    folder, packed = tmp_path / "fathom", tmp_path / "packed"
    for own in folder.iterdir():
        shutil.make_archive(packed / own.name, "zip", own)
    ways = [folder.rglob("*.tif"), [folder], [shutil.make_archive(folder, "zip", folder)], [packed]]
    for maps in ways:
        assert plan(HAZARDS=list(map(str, maps)), **FATHOM) == (*expected, approx(numbers))


def test_the_depth_is_the_largest_on_any_map(tmp_path):
    depths = {"rp10": [0.25, 0.5, -1, -9999], "rp100": [0, 1, -1, -9999], "coast_rp100": [0, 2, -1, -9999]}
    maps = [raster(tmp_path / f"{name}.tif", [cells]) for name, cells in depths.items()]
    cells = roads([[(10 * cell + 1, 5), (10 * cell + 9, 5)] for cell in range(4)])
    output = run("survivalfromreturnperiods", INPUT=cells, HAZARDS=maps, WATER_VALUE=-1)["OUTPUT"]
    assert column(output, "closes_at") == [None, 10, 10, None]
    assert column(output, "depth") == [0.25, 2, None, None]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
@pytest.mark.parametrize("split", [False, True])
@pytest.mark.parametrize("curve", [dict(FRAGILITY=1), dict(MEDIAN=0.5, DISPERSION=0.001)])
def test_codes_in_one_hazard(tmp_path, suffix, split, curve):
    hazard = raster(tmp_path / "depth.tif", [[10, 255, 254, 100]], kind=gdal.GDT_Int16)
    cells = roads([[(10 * cell + 1, 5), (10 * cell + 9, 5)] for cell in range(4)])
    given = dict(NO_DATA_VALUE=255, WATER_VALUE=254, UNIT_FACTOR=0.01, OUTPUT=str(tmp_path / f"out.{suffix}"))
    result = run("survivalfromhazard", INPUT=cells, HAZARD=hazard, SPLIT=split, **curve, **given)
    assert column(result["OUTPUT"], "survival") == [1, 1, 0, 0]
    assert column(result["OUTPUT"], "intensity") == [approx(0.1), None, None, 1]
    assert result["warnings"] == ""


def test_a_mosaic_keeps_the_unit_and_scale_of_its_tiles(tmp_path):
    (tmp_path / "tiles").mkdir()
    for place, depth in enumerate((10, 100)):
        file = raster(tmp_path / "tiles" / f"{place}.tif", [[depth]], corner=(ORIGIN[0] + 10 * place, ORIGIN[1] + 10))
        tile = gdal.Open(file, gdal.GA_Update)
        tile.GetRasterBand(1).SetUnitType("cm")
        tile.GetRasterBand(1).SetScale(2)
        del tile
    output = run("survivalfromhazard", INPUT=points([(5, 5), (15, 5)]), HAZARD=str(tmp_path / "tiles"), FRAGILITY=1)
    assert column(output["OUTPUT"], "intensity") == approx([0.2, 2])


def test_outlines_cut_roads_and_tell_no_depth(tmp_path):
    zones = layer(
        "Polygon", [f"Polygon (({a} 0, {b} 0, {b} 9, {a} 9, {a} 0))" for a, b in ((10, 40), (20, 30))], T=[100, 10]
    )
    given = dict(INPUT=roads([[(0, 5), (50, 5)]]), FLOOD_AREAS=[zones], AREA_PERIOD_FIELD="t", SPLIT=True)
    result = run("survivalfromreturnperiods", **given)
    output = result["OUTPUT"]
    assert "raster" not in result["log"]
    assert column(output, "closes_at") == [None, 100, 10, 100, None]
    assert (column(output, "share"), column(output, "depth")) == (approx([0.2] * 5, abs=0.01), [None] * 5)


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="counts open files as Linux shows them")
def test_of_a_countrys_tiles_only_those_near_the_roads_are_held_open(tmp_path):
    (tmp_path / "rp100").mkdir()
    for place in range(-20, 20):
        corner = ORIGIN[0] + 1000 * place, ORIGIN[1] + 1000
        raster(tmp_path / "rp100" / f"{place}.tif", [[place + 20]], corner=corner, cell=1000)
    feedback, held = Feedback(), set()
    feedback.progressChanged.connect(lambda _: held.update(file.resolve() for file in Path("/proc/self/fd").iterdir()))
    given = dict(INPUT=roads([[(400, 500), (1600, 500)]]), HAZARDS=[str(tmp_path / "rp100")])
    assert column(run("survivalfromreturnperiods", **given, feedback=feedback)["OUTPUT"], "depth") == [21]
    assert sorted(file.name for file in held if file.parent == tmp_path / "rp100") == ["0.tif", "1.tif"]


def test_a_tile_beyond_the_180th_meridian(tmp_path):
    maps = [
        raster(tmp_path / f"{west}_rp10.tif", [[depth]], "EPSG:4326", (west, -16), 1)
        for west, depth in ((179, 1), (-180, 2))
    ]
    for crs in ("EPSG:4326", "EPSG:3460"):
        road = reprojected(roads([[(179.99, -16.5), (-179.99, -16.5)]], crs="EPSG:4326", origin=(0, 0)), crs)
        assert column(run("survivalfromreturnperiods", INPUT=road, HAZARDS=maps)["OUTPUT"], "depth") == [2]
