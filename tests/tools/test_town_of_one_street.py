"""“Plan from downloads” for one street of 4.4 km, whose files come in the forms that they are published in.

A clinic and 100 people are at its west end, and 900 people at the other. The 100-year flood cuts its middle.
"""

import gzip
import json
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsProcessingException, QgsRasterLayer

from support.gis import column, layer, raster, run, saved
from support.osm import ROAD, geojson, node, osm, way

WEST, CELL, COLUMNS = 26.9995, 0.001, 41
FERRY = {"route": "ferry"}


def served(years):
    """Within 30 years, if the flood of that period cuts the street."""
    return approx(100 + 900 * (1 - 1 / years) ** 30)


def row(**cells):
    """With values at the `west` end, in the `middle` or at the `east` end."""
    values = np.zeros((1, COLUMNS))
    for place, value in cells.items():
        values[0, dict(west=2, middle=20, east=38)[place]] = value
    return values


def grid(file, cells, first=0, **options):
    file.parent.mkdir(exist_ok=True)
    return raster(file, cells, "EPSG:4326", (WEST + first * CELL, 1.0005), CELL, **options)


def shapes(kind, wkt, **options):
    return layer(kind, wkt, "EPSG:4326", origin=(0, 0), **options)


@pytest.fixture
def plan(tmp_path):
    town = dict(
        INPUT=shapes("LineString", ["LineString (27 1, 27.04 1)"], highway=["residential"]),
        EXISTING=shapes("Point", ["Point (27.001 1)"]),
        POPULATION=grid(tmp_path / "people.tif", row(west=100, east=900)),
        K=0,
    )
    return lambda **changes: run("quickplan", **{**town, **changes})


@pytest.fixture
def flood(tmp_path):
    return [grid(tmp_path / "rp100.tif", row(middle=1))]


def with_middle(folder, **tags):
    stretches = way(1, (0, 15)), way(2, (15, 25), **tags), way(3, (25, 40))
    return osm(folder, *map(node, (0, 15, 25, 40)), *stretches)


@pytest.mark.parametrize(
    ("tags", "people"),
    [
        (ROAD, served(100)),
        ({**ROAD, "bridge": "yes"}, 1000),
        ({**ROAD, "bridge": "None"}, served(100)),
        ({**ROAD, "tunnel": "yes"}, 1000),
        ({**FERRY, "duration": "00:10"}, 1000),
        ({**FERRY, "motor_vehicle": "yes", "duration": "01:30"}, 100),
        ({**FERRY, "foot": "yes", "bicycle": "yes"}, 100),
    ],
)
def test_what_crosses_the_water(plan, flood, tmp_path, tags, people):
    assert plan(INPUT=with_middle(tmp_path, **tags), HAZARDS=flood)["EXPECTED_DEMAND"] == people


def test_a_merged_edge_floods_although_a_part_is_a_bridge(plan, flood, tmp_path):
    edge = {**ROAD, "osmid": json.dumps([2, 3, 4]), "bridge": "yes"}
    result = plan(INPUT=geojson(tmp_path, ("LineString", [[27, 1], [27.04, 1]], edge)), HAZARDS=flood)
    assert result["EXPECTED_DEMAND"] == served(100)
    assert "simplify=False" in result["warnings"]


@pytest.mark.parametrize("tags", [{**ROAD, "tunnel": "yes"}, FERRY])
@pytest.mark.parametrize("wet", [15, 25])
def test_a_passage_floods_at_its_ends(plan, tmp_path, tags, wet):
    depths = np.eye(1, COLUMNS, wet)
    result = plan(INPUT=with_middle(tmp_path, **tags), HAZARDS=[grid(tmp_path / "rp100.tif", depths)])
    assert result["EXPECTED_DEMAND"] == served(100)


def test_a_ferry_does_not_widen_the_area_whose_people_count(plan, tmp_path):
    people = grid(tmp_path / "country.tif", np.hstack([row(west=100, east=900), np.zeros((1, 100)), row(east=5000)]))
    for tags, total in ((FERRY, 1000), (ROAD, 6000)):
        roads = osm(tmp_path, *map(node, (0, 40, 180)), way(1, (0, 40)), way(2, (40, 180), **tags), name=f"{total}.osm")
        assert plan(INPUT=roads, POPULATION=people)["TOTAL_DEMAND"] == total


def packed(archive, **members):
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr("README.pdf", "About the data")
        for name, source in members.items():
            file.write(source, name)
    return str(archive)


def netcdf(file, variables, dimension="return_period", periods=(10, 100, 500), unit=""):
    """Each of the `variables` has a row of cells for each period."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(file))
    group, real, axes = dataset.GetRootGroup(), gdal.ExtendedDataType.Create(gdal.GDT_Float64), []
    east = WEST + CELL * (np.arange(COLUMNS) + 0.5)
    for name, steps, own in ((dimension, periods, ""), ("lat", (1, 1.001), "north"), ("lon", east, "east")):
        axes.append(group.CreateDimension(name, None, None, len(steps)))
        axis = group.CreateMDArray(name, axes[-1:], real)
        axis.Write(np.array(steps, dtype=float).tobytes())
        axis.SetUnit(own and f"degrees_{own}")
    for name, rows in variables.items():
        cells = group.CreateMDArray(name, axes, real)
        cells.Write(np.repeat(rows, 2, axis=1).tobytes())
        cells.SetUnit(unit)
    return str(file)


BY_PERIOD = [row(), row(middle=1), row(middle=2)]


@pytest.mark.parametrize("times", [1, 3])
def test_a_band_for_each_period(plan, tmp_path, times):
    maps = [grid(tmp_path / "periods.tif", BY_PERIOD)] * times
    result = plan(HAZARDS=maps, RETURN_PERIODS="10,100,500")
    assert (result["EXPECTED_DEMAND"], "is read, and not" in result["warnings"]) == (served(100), False)
    assert plan(HAZARDS=maps, RETURN_PERIODS="10,500,100")["EXPECTED_DEMAND"] == served(100)
    with pytest.raises(QgsProcessingException, match="RETURN_PERIODS.*for each band"):
        plan(HAZARDS=maps, RETURN_PERIODS="10,100")
    with pytest.raises(QgsProcessingException, match="RETURN_PERIODS.*has 3 bands"):
        plan(HAZARDS=maps)


def test_bands_that_name_their_periods(plan, tmp_path):
    file = gdal.Open(grid(tmp_path / "periods.tif", BY_PERIOD), gdal.GA_Update)
    for band, name in enumerate(("RP10", "RP100", "RP500"), 1):
        file.GetRasterBand(band).SetDescription(name)
    del file
    assert plan(HAZARDS=[str(tmp_path / "periods.tif")])["EXPECTED_DEMAND"] == served(100)


@pytest.mark.parametrize(("dimension", "typed"), [("return_period", ""), ("rp", ""), ("level", "10,100,500")])
def test_a_netcdf_file_with_a_dimension_of_periods(plan, tmp_path, dimension, typed):
    file = netcdf(tmp_path / "floods.nc", {"depth": np.add(BY_PERIOD, 0.2) * 100}, dimension, unit="cm")
    result = plan(HAZARDS=[file], RETURN_PERIODS=typed, SITE_THRESHOLD=0.3)
    assert (result["EXPECTED_DEMAND"], "CRS" in result["warnings"]) == (served(100), False)


def test_a_netcdf_file_of_several_variables(plan, tmp_path):
    file = netcdf(tmp_path / "floods.nc", {"speed": [row()] * 3, "depth": BY_PERIOD})
    with pytest.raises(QgsProcessingException, match="several.*speed.*depth"):
        plan(HAZARDS=[file])
    assert plan(HAZARDS=[f'NETCDF:"{file}":depth'])["EXPECTED_DEMAND"] == served(100)
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        plan(HAZARDS=[f'NETCDF:"{file}":depth'], REPORT=file)


def test_the_bands_of_people_that_are_not_read_are_named(plan, tmp_path):
    result = plan(POPULATION=grid(tmp_path / "ages.tif", [row(west=100), row(east=400), row(east=500)]))
    assert result["TOTAL_DEMAND"] == 100
    assert "only band 1 is read, and not these: 2, 3" in result["warnings"]


def test_people_in_an_archive(plan, tmp_path):
    people = row(west=100, east=900)
    whole = str(tmp_path / "people.tif")
    west, east = grid(tmp_path / "w.tif", people[:, :30]), grid(tmp_path / "e.tif", people[:, 30:], 30)
    (tmp_path / "people.tif.gz").write_bytes(gzip.compress((tmp_path / "people.tif").read_bytes()))
    for source in (
        packed(tmp_path / "one.zip", **{"data/people.tif": whole, "__MACOSX/data/._people.tif": __file__}),
        packed(tmp_path / "tiles.zip", **{"R1_C1.tif": west, "R1_C2.tif": east}),
        f"{whole}.gz",
    ):
        assert plan(POPULATION=source)["EXPECTED_DEMAND"] == 1000
    ages = packed(tmp_path / "ages.zip", **{"young.tif": whole, "old.tif": west})
    with pytest.raises(QgsProcessingException, match="not tiles of one map: old, young") as caught:
        plan(POPULATION=ages)
    assert plan(POPULATION=str(caught.value).rpartition("as in ")[2].rstrip("."))["TOTAL_DEMAND"] == 100
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        plan(POPULATION=str(tmp_path / "one.zip"), REPORT=str(tmp_path / "one.zip"))


@pytest.mark.parametrize(
    ("name", "years"),
    [
        *((name, 1000) for name in ("depth_1in1,000", "T1.000", "rp1.000", "1 in 1 000", "rp1k", "aep_0.1pct")),
        *((name, 100) for name in ("depth_1pct", "ID85_S20_W60_RP100_depth", "global_pc_h100glob", "v1.2_rp100")),
        ("inuncoast_historical_nosub_hist_rp0001_5", 1.5),
        ("rp12.5", 12.5),
        ("FLOOD_MAP-1ARCSEC-NW_OFFSET-1in20-FLUVIAL-DEFENDED-DEPTH-2020-PERCENTILE50-v3.0/n01e027", 20),
        *((name, None) for name in ("flood_2024_Q1", "rp2,500", "rp0000", "rp10_rp20")),
    ],
)
def test_the_period_in_a_name_is_right_or_is_asked_for(plan, tmp_path, name, years):
    maps = [grid(tmp_path / f"{name}.tif", row(middle=1))]
    if years is None:
        with pytest.raises(QgsProcessingException, match="RETURN_PERIODS"):
            plan(HAZARDS=maps)
    assert plan(HAZARDS=maps, RETURN_PERIODS="" if years else "7")["EXPECTED_DEMAND"] == served(years or 7)


def test_a_layer_that_the_user_has_named_goes_by_that_name(plan, flood):
    assert plan(HAZARDS=[QgsRasterLayer(flood[0], "rp10")])["EXPECTED_DEMAND"] == served(10)
    assert plan(HAZARDS=[QgsRasterLayer(flood[0], "River")])["EXPECTED_DEMAND"] == served(100)


def test_a_map_that_covers_no_clinic(plan, tmp_path):
    result = plan(HAZARDS=[grid(tmp_path / "rp100.tif", [[0, 1, 0]], 19)])
    assert result["EXPECTED_DEMAND"] == served(100)
    assert "No flood map reaches these facilities" in result["warnings"]
    with pytest.raises(QgsProcessingException, match="do not overlap"):
        plan(HAZARDS=[grid(tmp_path / "elsewhere_rp100.tif", [[0, 1, 0]], 900)])


@pytest.mark.parametrize("order", [1, -1])
def test_of_maps_that_share_a_period_the_deepest_counts(plan, flood, tmp_path, order):
    maps = [*flood, grid(tmp_path / "coast_rp100.tif", row(middle=0.1))][::order]
    assert plan(HAZARDS=maps)["EXPECTED_DEMAND"] == served(100)


def outline(*spans, **options):
    boxes = [f"Polygon (({a} 0.99, {b} 0.99, {b} 1.01, {a} 1.01, {a} 0.99))" for a, b in spans]
    return shapes("Polygon", boxes, **options)


MIDDLE, EAST = (27.019, 27.021), (27.03, 27.031)


def test_outlines_instead_of_maps(plan, tmp_path):
    for given, years in [
        (dict(FLOOD_AREAS=[outline(MIDDLE, name="zone_rp50"), outline(MIDDLE, EAST, name="zone_rp200")]), 50),
        (dict(FLOOD_AREAS=[saved(outline(MIDDLE), tmp_path / "1in1.000.shp")]), 1000),
        (dict(FLOOD_AREAS=[saved(outline(MIDDLE), tmp_path / "rp5_and_more.gpkg", "rp20")]), 20),
        (dict(FLOOD_AREAS=[outline(MIDDLE), outline(EAST)], RETURN_PERIODS="70, 30"), 30),
        (dict(FLOOD_AREAS=[outline(MIDDLE, EAST, (27, 28), years=[500, 200, None])], AREA_PERIOD_FIELD="years"), 200),
        (dict(FLOOD_AREAS=[outline(MIDDLE, name="Observed")]), 1),
    ]:
        assert plan(**given)["EXPECTED_DEMAND"] == served(years), given


def test_outlines_beside_maps(plan, flood):
    for name, years in (("rp10", 10), ("rp100", 100), ("rp500", 100)):
        assert plan(HAZARDS=flood, FLOOD_AREAS=[outline(EAST, name=name)])["EXPECTED_DEMAND"] == served(years)


def test_a_file_with_an_outline_for_each_period(plan, tmp_path):
    file = tmp_path / "zones.gpkg"
    saved(outline(EAST), file, "rp500")
    saved(outline(MIDDLE), file, "rp20")
    result = plan(FLOOD_AREAS=[str(file)])
    assert (result["EXPECTED_DEMAND"], "not read: rp20" in result["warnings"]) == (served(500), True)
    assert plan(FLOOD_AREAS=[f"{file}|layername=rp{years}" for years in (20, 500)])["EXPECTED_DEMAND"] == served(20)


def test_mistakes_with_outlines(plan, flood):
    zones = dict(FLOOD_AREAS=[outline(MIDDLE, name="zones", chance=[0.01], years=[100], none=[None])])
    for given, message in [
        (dict(zones, AREA_PERIOD_FIELD="chance"), "“zones”, field “chance”, feature 1: 0.01 is no return period"),
        (dict(zones, AREA_PERIOD_FIELD="none"), "no polygon of “zones” has a return period"),
        (dict(zones, AREA_PERIOD_FIELD="year"), "no field “year”"),
        (dict(zones, AREA_PERIOD_FIELD="years", RETURN_PERIODS="10"), "not both"),
        (dict(zones, HAZARDS=flood), "AREA_PERIOD_FIELD.*“zones” does not tell"),
        (dict(HAZARDS=flood, AREA_PERIOD_FIELD="years"), "FLOOD_AREAS"),
        (dict(FLOOD_AREAS=[shapes("Point", ["Point (27 1)"], name="rp10")]), "holds points"),
        (dict(FLOOD_AREAS=[outline((30, 30.1), name="rp10")]), "do not overlap"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            plan(**given)


@pytest.mark.parametrize(
    ("cells", "mend", "people"),
    [
        (row(west=5, middle=400, east=20), dict(UNIT_FACTOR=0.01), served(100)),
        (row(middle=999), dict(NO_DATA_VALUE=999), 1000),
        (row(middle=999), dict(WATER_VALUE=999), served(100)),
    ],
)
def test_an_implausible_depth_gets_a_warning_that_names_the_way_out(plan, tmp_path, cells, mend, people):
    maps = [grid(tmp_path / "rp100.tif", cells)]
    assert f"({next(iter(mend))})" in plan(HAZARDS=maps)["warnings"]
    result = plan(HAZARDS=maps, **mend)
    assert (result["EXPECTED_DEMAND"], "hardly possible" in result["warnings"]) == (people, False)


def test_permanent_water_is_deep_in_every_flood(plan, tmp_path):
    maps = [grid(tmp_path / "rp10.tif", row()), grid(tmp_path / "rp100.tif", row(middle=-32767, east=-5))]
    with pytest.raises(QgsProcessingException, match="NO_DATA_VALUE.*WATER_VALUE"):
        plan(HAZARDS=maps)
    assert plan(HAZARDS=maps, WATER_VALUE=-32767, NO_DATA_VALUE=-5)["EXPECTED_DEMAND"] == served(10)


def test_people_per_square_kilometre(plan, tmp_path):
    cell = 0.111303 * 0.110575  # km² at 1° N
    density = grid(tmp_path / "uga_pd_2020.tif", row(west=100, east=900) / cell)
    assert "(DENSITY)" in plan(POPULATION=density)["warnings"]
    result = plan(POPULATION=density, DENSITY=True)
    assert (result["TOTAL_DEMAND"], "DENSITY" in result["warnings"]) == (approx(1000, rel=1e-4), False)


@pytest.mark.parametrize("as_points", [False, True])
def test_only_the_people_of_the_area_count(plan, tmp_path, as_points):
    homes = shapes("Point", ["Point (27.002 1)", "Point (27.038 1)"], people=[100, 900])
    people = dict(POPULATION=None, DEMAND=homes, DEMAND_FIELD="people") if as_points else {}
    assert plan(**people, AREA=outline(EAST, (27.035, 27.04)))["TOTAL_DEMAND"] == 900
    with pytest.raises(QgsProcessingException, match="nobody there|nothing of"):
        plan(**people, AREA=outline(MIDDLE))


def test_new_sites_lie_inside_the_area(plan):
    sites = shapes("Point", ["Point (27.038 1)", "Point (27.0305 1)"])
    around_the_homes = "Polygon ((27.037 1.0001, 27.039 1.0001, 27.039 1.01, 27.037 1.01, 27.037 1.0001))"
    area = shapes("Polygon", [around_the_homes, next(outline(EAST).getFeatures()).geometry().asWkt()])
    given = dict(POPULATION=None, DEMAND=shapes("Point", ["Point (27.038 1.0002)"]), EXISTING=None, K=2)
    chosen = plan(**given, AREA=area, CANDIDATES=sites)["FACILITIES"]
    assert [site.geometry().asPoint().x() for site in chosen.getFeatures()] == approx([27.0305])
    street = shapes("LineString", ["LineString (27 1, 27.0305 1)", "LineString (27.0305 1, 27.038 1)"])
    chosen = plan(**given, AREA=area, INPUT=street)["FACILITIES"]
    assert [site.geometry().asPoint().x() for site in chosen.getFeatures()] == approx([27.0305])


@pytest.mark.parametrize("as_points", [False, True])
def test_a_row_for_each_district(plan, flood, as_points):
    homes = shapes("Point", ["Point (27.002 1)", "Point (27.038 1)"], people=[100, 900])
    people = dict(POPULATION=None, DEMAND=homes, DEMAND_FIELD="people") if as_points else {}
    districts = outline((27, 27.01), (27.01, 27.03), (27.03, 27.04), title=["West", "Marsh", "East"])
    given = dict(AREA=districts, AREA_NAME_FIELD="title", AREAS="TEMPORARY_OUTPUT", CELL_SIZE=9000)
    areas = plan(**people, **given, HAZARDS=flood)["AREAS"]
    assert dict(zip(column(areas, "area"), column(areas, "demand"))) == {"West": 100, "Marsh": 0, "East": 900}
