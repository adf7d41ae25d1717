"""Files of roads as their sources write them: every way arrives, and what stops a traveller does."""

import bz2
import gzip
import json
import zipfile

import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from support.gis import column, layer, opened, run
from support.osm import ROAD, geojson, node, osm, tags, way


def street(folder, count=3, **options):
    nodes = map(node, range(1, count + 2))
    return osm(folder, *nodes, *(way(n, (n, n + 1), **ROAD, name=f"n{n}") for n in range(1, count + 1)), **options)


def prepared(source, field="osm_id", **parameters):
    return column(run("prepareosmroads", INPUT=source, **parameters)["OUTPUT"], field)


def components(source, mode):
    return run("checknetwork", INPUT=run("prepareosmroads", INPUT=source, MODE=mode)["OUTPUT"])["COMPONENT_COUNT"]


def test_ways_before_their_nodes(tmp_path):
    """GDAL resolves ways 75,000 at a time."""
    count = 76_000
    file = osm(tmp_path, *(way(n, (n % 9 + 1, 10)) for n in range(1, count + 1)), *map(node, range(10, 0, -1)))
    assert run("prepareosmroads", INPUT=file)["OUTPUT"].featureCount() == count


def test_overpass_with_geometry_and_as_json(tmp_path):
    stops = '<nd ref="7" lat="1" lon="27"/><nd ref="3" lat="1" lon="27.5"/>'
    file = osm(tmp_path, f'<way id="5">{stops}{tags(ROAD)}</way>', way(5, (7, 3), note="again"), name="interpreter")
    assert prepared(file) == ["5"]
    places = [{"lat": 1, "lon": 27}, {"lat": 1, "lon": 27.5}]
    answer = {"osm3s": {}, "elements": [{"type": "way", "id": 5, "nodes": [7, 3], "geometry": places, "tags": ROAD}]}
    (tmp_path / "export.json").write_text(json.dumps(answer))
    (road,) = run("prepareosmroads", INPUT=str(tmp_path / "export.json"))["OUTPUT"].getFeatures()
    assert road.geometry().asWkt() == "LineString (27 1, 27.5 1)"


def test_josm_keeps_deleted_ways_and_numbers_new_ones_below_zero(tmp_path):
    ways = way(-1, (-2, 1)), way(2, (1, 3), "action='delete'"), way(3, (1, 3), 'visible="false"'), way(4, (1, 3))
    assert prepared(osm(tmp_path, node(-2), node(1), node(3), *ways)) == ["-1", "4"]


@pytest.mark.parametrize("numbers", [(3, 1, 2), (-1, -2, -3), (1, 2, 2, 3)])
def test_nodes_in_any_order(tmp_path, numbers):
    result = run("prepareosmroads", INPUT=osm(tmp_path, *map(node, numbers), way(1, dict.fromkeys(numbers))))
    assert [len(list(road.geometry().vertices())) for road in result["OUTPUT"].getFeatures()] == [3]


def test_ways_without_their_nodes_are_counted(tmp_path):
    file = osm(tmp_path, node(1), node(2), way(1, (1, 2)), way(2, (2, 1)), way(3, (8, 9)))
    assert "nodes are missing or come after them: 1." in run("prepareosmroads", INPUT=file)["warnings"]
    with pytest.raises(QgsProcessingException, match="out geom"):
        prepared(osm(tmp_path, way(3, (8, 9)), name="bare.osm"))


def test_a_download_that_timed_out(tmp_path):
    file = osm(tmp_path, node(1), node(2), way(1, (1, 2)), "<remark> runtime error: Query timed out </remark>")
    with pytest.raises(QgsProcessingException, match="cannot be read to its end: runtime error"):
        prepared(file)


@pytest.mark.parametrize("suffix", ["bz2", "gz", "zip"])
def test_packed_files(tmp_path, suffix):
    street(tmp_path)
    content, packed = (tmp_path / "town.osm").read_bytes(), tmp_path / f"town.osm.{suffix}"
    if suffix == "zip":
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr("README.txt", "Roads")
            archive.writestr("data/town.osm", content)
    else:
        packed.write_bytes((bz2 if suffix == "bz2" else gzip).compress(content))
    assert prepared(str(packed)) == ["1", "2", "3"]
    cut = packed.with_name(f"cut.osm.{suffix}")
    cut.write_bytes(packed.read_bytes()[:-30])
    with pytest.raises(QgsProcessingException, match="cannot be read to its end|damaged"):
        prepared(str(cut))


def test_a_limit_a_filter_and_a_selection(tmp_path):
    file, project, context = street(tmp_path), QgsProject(), QgsProcessingContext()
    context.setProject(project)
    assert prepared(QgsProcessingFeatureSourceDefinition(file, featureLimit=2)) == ["1", "2"]
    assert prepared(f"{file}|layername=lines|subset=name <> 'n2'") == ["1", "3"]
    lines = project.addMapLayer(opened(f"{file}|layername=lines"))
    lines.selectByIds([2])
    selection = QgsProcessingFeatureSourceDefinition(lines.id(), selectedFeaturesOnly=True)
    assert prepared(selection, context=context) == ["2"]


@pytest.mark.parametrize(
    ("closed", "by_car"),
    [({"highway": "pedestrian", "area": "yes"}, 2), ({**ROAD, "junction": "roundabout", "landuse": "grass"}, 1)],
)
def test_closed_ways_join_the_streets_around_them(tmp_path, closed, by_car):
    nodes = node(1), node(2), node(3, 1), node(4), node(5)
    house = way(4, (2, 3, 4, 2), building="yes")
    file = osm(tmp_path, *nodes, way(1, (1, 2)), way(2, (2, 3, 4, 2), **closed), way(3, (4, 5)), house)
    assert [components(file, mode) for mode in (0, 1)] == [by_car, 1]
    assert prepared(file, MODE=1) == ["1", "3", "2"]


@pytest.mark.parametrize(
    ("barrier", "expected"),
    [
        ({"barrier": "bollard"}, [2, 1]),
        ({"barrier": "bollard", "motor_vehicle": "yes"}, [1, 1]),
        ({"barrier": "gate"}, [1, 1]),
        ({"barrier": "gate", "access": "private"}, [2, 2]),
        ({"barrier": "gate", "access": "no", "foot": "yes"}, [2, 1]),
    ],
)
@pytest.mark.parametrize("ways", [[(1, 2, 3)], [(1, 2), (2, 3)]])
def test_barriers(tmp_path, barrier, expected, ways):
    file = osm(tmp_path, node(1), node(2, **barrier), node(3), *(way(n, refs) for n, refs in enumerate(ways, 1)))
    assert [components(file, mode) for mode in (0, 1)] == expected


def test_a_converted_file_keeps_its_squares_and_barriers(tmp_path):
    nodes = node(1), node(2), node(3, 1), node(4), node(5, barrier="gate", foot="no"), node(6)
    square = way(2, (2, 3, 4, 2), highway="pedestrian", area="yes")
    file = osm(tmp_path, *nodes, way(1, (1, 2)), square, way(3, (4, 5, 6)), way(4, (2, 3, 4, 2), building="yes"))
    gdal.VectorTranslate(str(tmp_path / "town.gpkg"), file)
    result = run("prepareosmroads", INPUT=str(tmp_path / "town.gpkg"), MODE=1)
    assert result["OUTPUT"].featureCount() == 4
    assert components(str(tmp_path / "town.gpkg"), 1) == components(file, 1) == 2


def test_an_export_of_points_lines_and_polygons(tmp_path):
    ring = [[27.02, 1], [27.025, 1.001], [27.03, 1], [27.02, 1]]
    file = geojson(
        tmp_path,
        ("Point", [27.01, 1], {"barrier": "block"}),
        ("LineString", [[27, 1], [27.01, 1], [27.02, 1]], ROAD),
        ("Polygon", [ring], {**ROAD, "junction": "roundabout"}),
        ("LineString", [[27.03, 1], [27.04, 1]], ROAD),
    )
    assert [components(file, mode) for mode in (0, 1)] == [2, 1]
    assert run("prepareosmroads", INPUT=file)["warnings"] == ""
    assert run("checknetwork", INPUT=file)["COMPONENT_COUNT"] == 2


def test_overture(tmp_path):
    rules = {
        "road_flags": [{"values": ["is_bridge"], "between": [0.25, 0.5]}],
        "speed_limits": [{"max_speed": {"value": 70, "unit": "km/h"}}],
        "access_restrictions": [{"access_type": "denied", "when": {"heading": "backward"}}],
    }
    private = {"access_restrictions": [{"access_type": "allowed", "when": {"recognized": ["as_private"]}}]}
    line = [[27, 1], [27.04, 1]]
    file = geojson(
        tmp_path,
        ("LineString", line, {"subtype": "road", "class": "primary", **rules}),
        ("LineString", line, {"subtype": "rail", "class": "unknown"}),
        ("LineString", line, {"subtype": "road", "class": "service", **private}),
    )
    roads = list(run("prepareosmroads", INPUT=file)["OUTPUT"].getFeatures())
    assert [road.geometry().length() for road in roads] == approx([0.01, 0.01, 0.02])
    assert [(road["elevated"], road["speed"], road["direction"]) for road in roads] == [
        (bridge, 70, "forward") for bridge in (0, 1, 0)
    ]


def test_polygons_alone_are_no_roads():
    with pytest.raises(QgsProcessingException, match="holds polygons, but this needs lines"):
        prepared(layer("Polygon", ["Polygon ((0 0, 9 0, 9 9, 0 0))"], highway=["service"]))
