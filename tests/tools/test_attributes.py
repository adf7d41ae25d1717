"""Whatever QGIS can read in an attribute table can be copied to any output."""

import json

import pytest
from osgeo import ogr, osr
from qgis.core import QgsGeometry, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QByteArray

from support.gis import MEMORY, ORIGIN, column, opened, path, run, saved

TAGS = {"highway": "primary", "lanes": [1, 2], "name": "Çay"}
DESTINATIONS = [MEMORY, "out.gpkg", "out.shp", "out.geojson", "out.csv", "out.fgb", "out.sqlite", "out.xlsx"]


def links(network, folder, destination):
    destination = destination if destination == MEMORY else str(folder / destination)
    return run("solvemaxexpcover", **{**path(), "INPUT": network}, LINKS=destination)


def decoded(value):
    return json.loads(value) if isinstance(value, str) else value


@pytest.mark.parametrize("destination", DESTINATIONS)
def test_json_and_lists(tmp_path, destination):
    file = tmp_path / "roads.geojson"
    saved(path()["INPUT"], file)
    content = json.loads(file.read_text())
    for road, tags in zip(content["features"], [TAGS, None, {}]):
        road["properties"].update(tags=tags, osmid=[7, 8], names=["a", "b"], opened="2020-02-03T04:05:06")
    file.write_text(json.dumps(content))
    output = links(str(file), tmp_path, destination)["LINKS"]
    tags = dict(zip(map(float, column(output, "survival")), column(output, "tags")))
    assert decoded(tags[0.9]) == TAGS
    assert not tags[0.3]
    assert [decoded(column(output, name)[2]) for name in ("osmid", "names")] == [[7, 8], ["a", "b"]]
    assert column(output, "opened")[0]


@pytest.mark.parametrize("destination", DESTINATIONS)
def test_blobs_and_text_longer_than_its_field(tmp_path, destination):
    package, crs = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "roads.gpkg")), osr.SpatialReference()
    crs.ImportFromEPSG(32633)
    table = package.CreateLayer("roads", crs, ogr.wkbLineString)
    for name, kind in {"survival": ogr.OFTReal, "photo": ogr.OFTBinary, "note": ogr.OFTString}.items():
        field = ogr.FieldDefn(name, kind)
        field.SetWidth(3 * (kind == ogr.OFTString))
        table.CreateField(field)
    road = ogr.Feature(table.GetLayerDefn())
    road.SetGeometry(ogr.CreateGeometryFromWkt("LINESTRING (500000 5000000, 500100 5000000)"))
    road["survival"], road["note"] = 1.0, "x" * 300
    road.SetFieldBinaryFromHexString("photo", "FF00AB")
    table.CreateFeature(road)
    del package

    result = links(str(tmp_path / "roads.gpkg"), tmp_path, destination)
    keeps_blobs = destination in (MEMORY, "out.gpkg", "out.sqlite")
    assert column(result["LINKS"], "photo") == [QByteArray(b"\xff\0\xab") if keeps_blobs else "ff00ab"]
    assert column(result["LINKS"], "note") == ["x" * (254 if destination == "out.shp" else 300)]
    assert ("cuts the text of “note”" in result["warnings"]) == (destination == "out.shp")


@pytest.mark.parametrize("destination", DESTINATIONS[:3])
def test_a_road_that_is_drawn_but_not_saved(tmp_path, destination):
    network = opened(saved(path()["INPUT"], tmp_path / "roads.gpkg"))
    shape = QgsGeometry.fromWkt("LineString (0 0, 0 50, 300 0)")
    shape.translate(*ORIGIN)
    assert network.startEditing()
    assert network.addFeature(QgsVectorLayerUtils.createFeature(network, shape, {1: 1.0}))
    output = links(network, tmp_path, destination)["LINKS"]
    assert sorted(zip(column(output, "survival"), column(output, "fid_in"))) == [
        (0.3, 2),
        (0.6, 3),
        (0.9, 1),
        (1, None),
    ]
    network.rollBack()


@pytest.mark.parametrize("destination", DESTINATIONS[:4])
def test_a_clean_run_logs_no_warning(tmp_path, destination):
    network = path()["INPUT"]
    network.setFieldAlias(0, "Stays open")
    result = links(network, tmp_path, destination)
    assert result["warnings"] == ""
    assert "cover_prob (Chance of being reached)" in result["COVERAGE"].attributeAliases().values()
