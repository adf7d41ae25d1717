"""A value or a layer of the wrong kind gets an error that says what it is."""

import gc

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRasterLayer,
)

from reliable_siting.algorithms.provider import TOOLS
from reliable_siting.layers.reading.table import Source, Table
from support.gis import PATH_LINES, PATH_NODES, layer, path, points, raster, roads, run, saved


def refusal(tool="solvewithradius", **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run(tool, **{**path(), **parameters})
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize("value", ["0,5", "3km", "nan", QgsProperty.fromExpression("'2000,5'")])
def test_no_number_choice_or_flag_is_guessed(tool, value):
    """Also where nothing checks before the run, as in a model."""
    made = tool().create()
    names = [p.name() for p in made.parameterDefinitions() if p.type() in ("number", "band", "enum", "boolean")]
    assert names
    for name in names:
        is_fine, message = tool().create().checkParameterValues({name: value}, QgsProcessingContext())
        assert (is_fine, f"({name}): “" in message) == (False, True)
        with pytest.raises(QgsProcessingException, match=rf"\({name}\): “"):
            tool().create().run({name: value}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)


@pytest.mark.parametrize("radius", ["100", " 1e2 ", np.int64(100), QgsProperty.fromExpression("50 * 2")])
def test_numbers_in_any_true_form(radius):
    inputs = {**path(), "EXISTING": points([(200, 0)])}
    assert run("evaluatefacilities", **inputs, RADIUS=radius)["EXPECTED_DEMAND"] == pytest.approx(60)


def test_a_fraction_of_a_facility_is_not_dropped_in_silence():
    result = run("solvemaxexpcover", **path(), K=2.5)
    assert result["FACILITY_COUNT"] == 2
    assert "(K): 2.5 is taken as 2" in result["warnings"]


@pytest.mark.parametrize(("text", "components"), [("no", 2), ("Off", 2), ("0", 2), ("yes", 1), ("TRUE", 1)])
def test_flags_as_people_type_them(text, components):
    crossing = roads([[(0, 0), (10, 0)], [(5, -5), (5, 5)]])
    assert run("checknetwork", INPUT=crossing, SPLIT_AT_CROSSINGS=text)["COMPONENT_COUNT"] == components


def test_layers_of_another_kind(tmp_path):
    assert "holds polygons, but this needs lines" in refusal(INPUT=layer("Polygon", ["Polygon ((0 0, 1 0, 1 1, 0 0))"]))
    assert "a table that has no geometry" in refusal(CANDIDATES=layer("None", [None], size=[1]))
    flood = raster(tmp_path / "flood.tif", [[1]])
    for given in (flood, QgsRasterLayer(flood)):
        assert "(DEMAND)" in refusal(DEMAND=given)
        assert "It is a raster" in refusal(DEMAND=given)
    area = saved(points([(0, 0)]), tmp_path / "area.shp")
    assert "It is a vector layer" in refusal("survivalfromhazard", HAZARD=area, FRAGILITY=1)


def test_the_wrong_table_of_a_file(tmp_path):
    file = tmp_path / "graph.gpkg"
    saved(points(PATH_NODES), file, "nodes")
    saved(roads(PATH_LINES), file, "edges")
    assert "holds points, but this needs lines" in refusal(INPUT=f"{file}|layername=nodes")
    assert "adding |layername=edges to the path" in refusal(INPUT=f"{file}|layername=nodes")
    assert "no table “streets”. Use |layername=nodes or |layername=edges" in refusal(INPUT=f"{file}|layername=streets")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"place,people\nHill,3\n", "no geometry.*columns longitude and latitude"),
        ("a.txt", b"Hill\n", "columns longitude and latitude"),
        ("a.csv", b"x,y,people\n500000,5000000,3\n", "row 2.*not degrees, so they need a CRS"),
        ("a.csv", b"lon,lat,people\n-6.2,106.8,3\n", "seem to be swapped"),
        ("a.csv", b"lon,lat,people\n15,45,3\nnear 15,45,3\n", "“lon”, row 3: “near 15” is no coordinate"),
        ("a.csv", b"name,lon,lat\nA,15,45\nHill, 2,15,45\n", "row 3 has more cells than the header"),
        ("a.csv", b'lon,lat,name\n15,45,A\n15,45,"B\n15,45,C\n', "quotation mark that is not closed, in row 3"),
        ("a.csv", b"lon,lat,people\n", "is empty"),
        ("a.zip", b"PK\3\4 and no more", "exists, but.*damaged"),
        ("a.gpkg", b"", "exists, but.*is empty"),
        ("a.gpkg", b"<html>Sign in</html>", "exists, but.*damaged"),
        ("a.shp", bytes(200), r"needs its \.shx"),
    ],
)
def test_files_that_qgis_cannot_use(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=cause):
        run("solvemaxexpcover", **{**path(), "DEMAND": str(tmp_path / name)})


def test_a_missing_file_is_just_not_found(tmp_path):
    assert "not found" in refusal(DEMAND=str(tmp_path / "nothing.gpkg"))


def test_direction_values_that_match_nothing_are_counted():
    codes = dict(DIRECTION_FIELD="way", VALUE_FORWARD="yes", VALUE_BACKWARD="-1", VALUE_BOTH="no")
    assert "direction: true (2)." in run("solvewithradius", **path(way=["true", "no", "true"]), **codes)["warnings"]
    assert run("solvewithradius", **path(way=["yes", None, "no"]), **codes)["warnings"] == ""


@pytest.mark.parametrize("parameter", ["EXISTING", "CANDIDATES"])
def test_a_site_on_a_fragment_is_named(parameter):
    sites = points([(0, 0), (5, 40)], Name=["Harbour", "Hill"])
    inputs = {**path(), "INPUT": roads([*PATH_LINES, [(0, 30), (10, 30)]]), parameter: sites}
    assert "serve nobody: feature 2 (“Hill”)." in run("solvemaxexpcover", **inputs)["warnings"]


def test_a_refused_run_lets_go_of_what_it_read():
    def held():
        gc.collect()
        return sum(type(own) in (Source, Table) for own in gc.get_objects())

    before = held()
    assert "1.5" in refusal(**path(survival=(0.5, 1.5, 0.5)))
    assert held() <= before
