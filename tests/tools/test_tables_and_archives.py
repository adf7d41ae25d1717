"""Ordinary files by path: tables with coordinates, archives, and files of several layers."""

import zipfile

import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProcessingFeatureSourceDefinition

from support.gis import PATH_LINES, PATH_NODES, UTM, column, layer, opened, path, points, raster, roads, run, saved

HEADER = ["Name", "Longitude", "Latitude", "People"]
ROWS = [["São João", "27.001", "1.0", "1200"], ["Hill", "27.039", "1.0", "80.5"]]


def street():
    return roads([[(27, 1), (27.04, 1)]], crs="EPSG:4326", origin=(0, 0))


def text(rows, separator=",", end="\n"):
    return "".join(separator.join(row) + end for row in rows)


def homes(source, **parameters):
    result = run("solvemaxexpcover", INPUT=street(), DEMAND=source, DEMAND_FIELD="people", K=1, **parameters)
    found = opened(result["COVERAGE"]).getFeatures()
    return [(home["Name"], round(home.geometry().asPoint().x(), 6), home["demand"]) for home in found], result


EXPECTED = [("São João", 27.001, 1200), ("Hill", 27.039, 80.5)]
PLAIN = text([HEADER, *ROWS])
COMMAS = text([HEADER, *ROWS], ";").replace(".", ",")
TABLES = {
    "plain": PLAIN.encode(),
    "decimal commas": COMMAS.replace("1200", "1.200").encode("cp1252"),
    "utf-16 with a title": ("Longitude, latitude and people\n\n" + COMMAS.replace(";", "\t")).encode("utf-16"),
    "utf-16 without a mark": PLAIN.encode("utf-16-be"),
    "excel's first line": ("sep=|\r\n" + text([HEADER, *ROWS], "|", "\r\n")).encode("utf-8-sig"),
    "old line ends": text([HEADER, *ROWS], ", ", ",\r").encode(),
    "units and a total": text([HEADER, ["", "deg", "deg", ""], *ROWS, [""] * 4, ["Total", "", "", "1280.5"]]).encode(),
    "all columns summed": text([HEADER, *ROWS, ["Total", "54.04", "2", "1280.5"]]).encode(),
    "thousands": PLAIN.replace("1200", '"1,200"').encode(),
    "minutes and seconds": PLAIN.replace("27.001", "27°00'03.6\"E").replace(",1.0,", ",1° N,").encode(),
    "other names": PLAIN.replace("Longitude", "X_deg").replace("Latitude", "Y_deg").encode(),
    "metres too": text([["x", "y", *HEADER], *(["500000", "110000", *row] for row in ROWS)]).encode(),
}


@pytest.mark.parametrize("kind", TABLES)
def test_a_table_as_people_save_it(tmp_path, kind):
    (tmp_path / "homes.csv").write_bytes(TABLES[kind])
    found, result = homes(str(tmp_path / "homes.csv"))
    assert (found, result["warnings"]) == (EXPECTED, "")


def workbook(file, **sheets):
    book = ogr.GetDriverByName(file.suffix[1:].upper()).CreateDataSource(str(file))
    for name, (header, *rows) in sheets.items():
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for title in header:
            sheet.CreateField(ogr.FieldDefn(title))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    return str(file)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_workbook(tmp_path, suffix):
    sheets = dict(notes=[["About"], ["A census"]], north=[["Census", "a", "b", "c"], HEADER, *ROWS])
    file = workbook(tmp_path / f"homes.{suffix}", **sheets, south=[HEADER, ROWS[1]])
    found, result = homes(file)
    assert found == EXPECTED
    assert "not read: south" in result["warnings"]
    assert homes(f"{file}|layername=south")[0] == EXPECTED[1:]


def test_any_table_that_qgis_has_opened(tmp_path):
    table = layer(
        "None", [None] * 2, crs="", Name=["São João", "Hill"], lon=[27.001, 27.039], lat=[1, 1], people=[1200, 80.5]
    )
    assert homes(table)[0] == homes(saved(table, tmp_path / "homes.gpkg"))[0] == EXPECTED


def test_a_limit_and_an_empty_coordinate(tmp_path):
    (tmp_path / "homes.csv").write_text(text([HEADER, ["Lost", "", "n/a", "7"], *ROWS]), "utf-16")
    found, result = homes(QgsProcessingFeatureSourceDefinition(str(tmp_path / "homes.csv"), featureLimit=2))
    assert found == EXPECTED[:1]
    assert "null or empty geometry: 1" in result["warnings"]


def test_a_point_that_may_mark_thousands_is_not_guessed(tmp_path):
    (tmp_path / "homes.csv").write_text(PLAIN.replace("1200", "1.200").replace("80.5", "80"), "utf-8")
    with pytest.raises(QgsProcessingException, match="ambiguous"):
        homes(str(tmp_path / "homes.csv"))
    assert homes(str(tmp_path / "homes.csv"), DECIMAL_MARK=2)[1]["TOTAL_DEMAND"] == 1280


def test_metres_with_a_prj_file_and_text_as_wkt(tmp_path):
    (tmp_path / "sites.csv").write_text("Easting;Northing\n500 200;5000000\n")
    (tmp_path / "sites.prj").write_text(QgsCoordinateReferenceSystem(UTM).toWkt())
    (tmp_path / "wkt.csv").write_text('Sites\n\nWKT,size\n"POINT (500200 5000000)",3\n', "utf-16")
    for file in ("sites.csv", "wkt.csv"):
        result = run("evaluatefacilities", **path(), EXISTING=str(tmp_path / file), RADIUS=100)
        assert result["EXPECTED_DEMAND"] == approx(60)


def test_a_table_serves_every_parameter_of_points_and_is_not_overwritten(tmp_path):
    file = tmp_path / "places.txt"
    file.write_text(COMMAS, "utf-16")
    tables = dict.fromkeys(("DEMAND", "CANDIDATES"), str(file))
    assert run("solvewithradius", INPUT=street(), **tables, K=2, RADIUS=9)["EXPECTED_DEMAND"] == 2
    flood = raster(tmp_path / "flood.tif", [[0, 9]], "EPSG:4326", (27, 1.01), 0.02)
    assert column(run("survivalfromhazard", INPUT=str(file), HAZARD=flood, FRAGILITY=1)["OUTPUT"], "intensity") == [
        0,
        9,
    ]
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("solvewithradius", INPUT=street(), **tables, REPORT=str(file))


def zipped(folder, inside="", **layers):
    (folder / "parts").mkdir()
    for name, source in layers.items():
        saved(source, folder / "parts" / f"{name}.shp")
    with zipfile.ZipFile(folder / "download.zip", "w") as archive:
        archive.writestr("README.txt", "Sites")
        for file in sorted((folder / "parts").iterdir()):
            archive.write(file, inside + file.name)
    return str(folder / "download.zip")


@pytest.mark.parametrize("inside", ["", "export/shapes/"])
def test_an_archive_of_roads_points_and_polygons(tmp_path, inside):
    hospital = layer("Polygon", ["Polygon ((295 -5, 305 -5, 305 5, 295 5, 295 -5))"], people=["7"], beds=[9])
    file = zipped(tmp_path, inside, roads=path()["INPUT"], sites_node=points([(0, 0)], people=[5]), sites_way=hospital)
    result = run("solvemaxexpcover", INPUT=file, DEMAND=file, DEMAND_FIELD="people", K=2)
    assert (result["EXPECTED_DEMAND"], result["warnings"]) == (12, "")
    assert column(result["COVERAGE"], "beds") == [None, 9]
    assert run("solvemaxexpcover", INPUT=file, DEMAND=f"{file}|layername=sites_way")["TOTAL_DEMAND"] == 1


def test_the_roads_of_an_archive_of_many_themes(tmp_path):
    lines = dict(railways=roads(PATH_LINES[:1], fclass=["rail"]), roads=roads(PATH_LINES, fclass=["primary"] * 3))
    file = zipped(tmp_path, **{f"gis_osm_{name}_free_1": source for name, source in lines.items()})
    assert column(run("prepareosmroads", INPUT=file)["OUTPUT"], "speed") == [40] * 3


def test_a_table_in_an_archive(tmp_path):
    with zipfile.ZipFile(tmp_path / "homes.zip", "w") as archive:
        archive.writestr("README.txt", "Homes, with their latitude and longitude")
        archive.writestr("census.csv", COMMAS)
    assert homes(str(tmp_path / "homes.zip"))[0] == EXPECTED


@pytest.mark.parametrize("suffix", ["kml", "kmz"])
def test_all_folders_of_a_kml_file(tmp_path, suffix):
    spot = "<Folder><name>{}</name><Placemark><Point><coordinates>{},1</coordinates></Point></Placemark></Folder>"
    folders = spot.format("Clinics", 27.001) + spot.format("Hospitals", 27.039)
    content = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>'
    (tmp_path / "sites.kml").write_text(content)
    with zipfile.ZipFile(tmp_path / "sites.kmz", "w") as archive:
        archive.writestr("doc.kml", content)
    assert run("solvemaxexpcover", INPUT=street(), DEMAND=str(tmp_path / f"sites.{suffix}"))["TOTAL_DEMAND"] == 2


def test_a_file_of_several_layers(tmp_path):
    file = tmp_path / "town.gpkg"
    saved(points(PATH_NODES), file, "homes")
    saved(points(PATH_NODES[:1]), file, "clinics")
    saved(roads(PATH_LINES), file, "streets")
    result = run("solvemaxexpcover", INPUT=str(file), DEMAND=str(file))
    assert result["TOTAL_DEMAND"] == 4
    assert "not read: clinics" in result["warnings"]
    assert run("solvemaxexpcover", INPUT=str(file), DEMAND=f"{file}|layername=homes")["warnings"] == ""
    saved(roads(PATH_LINES), file, "rivers")
    with pytest.raises(QgsProcessingException, match="several layers.*layername=streets or .layername=rivers"):
        run("checknetwork", INPUT=str(file))


def test_every_tool_names_the_layers_that_it_does_not_read(provider, tmp_path):
    def doubled(name, source):
        for table in (name, f"more_{name}"):
            saved(source, tmp_path / f"{name}.gpkg", table)
        return str(tmp_path / f"{name}.gpkg")

    town = layer("Polygon", ["Polygon ((-9 -9, 309 -9, 309 99, -9 99, -9 -9))"])
    sources = dict(INPUT=path()["INPUT"], DEMAND=points(PATH_NODES), EXISTING=points([(0, 0)]), AREA=town)
    files = {name: doubled(name.lower(), source) for name, source in sources.items()}
    cells = raster(tmp_path / "rp10.tif", [[0, 1, 0]], cell=100)
    needed = dict(RASTER=cells, HAZARD=cells, HAZARDS=[cells], FRAGILITY=1, CAPACITY=9, BUDGET=1, RADIUS=500, K=1)
    for tool in provider.algorithms():
        given = [name for name in files if tool.parameterDefinition(name)]
        warnings = run(tool.name(), **files, **needed)["warnings"] if given else ""
        assert [warnings.count(f"not read: more_{name.lower()}.") for name in given] == [1] * len(given), tool.name()
