"""Tables of a real PostGIS server as inputs and outputs."""

import os
import re
import sqlite3
from contextlib import closing

import processing
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from reliable_siting.layers.writing import postgis as statements
from support import postgis
from support.gis import Feedback, column, path, points, roads, run, run_while, saved

ROWS = {"FACILITIES": 2, "COVERAGE": 4, "LINKS": 3, "CURVE": 3}


@pytest.fixture(scope="module")
def running():
    if not postgis.programs():
        end = pytest.fail if os.environ.get("RELIABLE_SITING_POSTGIS") == "required" else pytest.skip
        end("no PostgreSQL with PostGIS; on Debian, run scripts/setup.sh postgis")
    with pytest.MonkeyPatch.context() as patch:
        for variable in [name for name in os.environ if name.startswith("PG")]:  # these could lead to another server
            patch.delenv(variable)
        with postgis.running() as server:
            yield server


@pytest.fixture
def server(running):
    running.clear()
    yield running
    QgsProject.instance().clear()


def solve(feedback=None, **more):
    return run("solvemaxexpcover", feedback=feedback, **{**path(), "K": 2, **more})


def assert_no_password(*texts):
    assert [piece for piece in re.findall(r"\w+", postgis.PASSWORD) if piece in str(texts)] == []


def failure(feedback, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        solve(feedback, **parameters)
    assert_no_password(str(caught.value), feedback.lines, feedback.warnings)
    return str(caught.value)


def refusal(server, **parameters):
    """The error of a run that stops before any work, and changes nothing."""
    feedback, before = Feedback(), server.tables()
    error = failure(feedback, **parameters)
    assert (feedback.progress(), server.tables()) == (0, before)
    return error


def table(source):
    layer = QgsVectorLayer(source.partition("://")[2], "mine", "postgres")
    assert layer.isValid()
    return layer


def test_tables_are_filled_or_left_alone(server, tmp_path):
    outputs = {name: server.source(name.lower()) for name in ROWS}
    server.store(points([(0, 0)]), "links")
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done == 100 and feedback.cancel())
    assert "Cancelled" in solve(feedback, **outputs)["warnings"]
    assert server.tables() == {"links": 1}
    # This fails only once the other tables are in place.
    late = saved(points([(0, 0)]), tmp_path / "mine.gpkg") + "|layername=gpkg_contents"
    assert "ALLOCATION cannot be written" in failure(Feedback(), **outputs, ALLOCATION=late)
    assert server.tables() == {"links": 1}
    for _ in range(2):
        result = solve(**outputs)
        assert server.tables() == {name.lower(): rows for name, rows in ROWS.items()}
        assert {name: table(result[name]).featureCount() for name in ROWS} == ROWS
    assert (column(table(result["LINKS"]), "survival"), result["warnings"]) == ([0.9, 0.3, 0.6], "")
    assert table(result["LINKS"]).crs() == path()["INPUT"].crs()


def test_a_tables_layer_may_be_closed_while_a_tool_runs(server):
    project, context = QgsProject.instance(), QgsProcessingContext()
    context.setProject(project)
    network = project.addMapLayer(table(server.store(path()["INPUT"], "roads")))
    parameters = {**path(), "INPUT": network.id(), "PROBABILITY_FIELD": "survival", "K": 1}
    assert run_while(project.clear, "solvemaxexpcover", context, **parameters)["EXPECTED_DEMAND"] == pytest.approx(67)


@pytest.mark.parametrize("name", ["Çay's Links", "a; b.c", "x" * 70])
def test_a_name_stays_text(server, name):
    for _ in range(2):
        assert table(solve(LINKS=server.source(name, shapes=""))["LINKS"]).isSpatial()
    assert server.tables() == {name[:63]: 3}


def test_an_inputs_table_is_refused_however_it_is_spelled(server, tmp_path, monkeypatch):
    source = server.store(path()["INPUT"], "roads")
    server.sql("CREATE VIEW work.seen AS SELECT * FROM work.roads; CREATE TABLE public.roads (note text)")
    (tmp_path / "socket").symlink_to(server.folder)
    password = postgis.PASSWORD.replace("'", "\\'")
    (tmp_path / "services").write_text(
        f"[mine]\nhost={server.folder}\ndbname=town\nuser=planner\npassword={postgis.PASSWORD}\n"
        "options=-c search_path=work,public\n"
    )
    monkeypatch.setenv("PGSERVICEFILE", str(tmp_path / "services"))
    by_service = "postgres://service='mine' table=\"roads\" (geom)"
    others = [source.replace(str(server.folder), str(tmp_path / "socket")), source.replace("postgres://", "postgis:")]
    for destination in (source, by_service, *others):
        assert "would overwrite the input layer “roads”" in refusal(server, INPUT=source, LINKS=destination)
    shown = QgsProject.instance().addMapLayer(table(source))
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    by_gdal = QgsVectorLayer("PG:service=mine|layername=roads", f"password='{password}'", "ogr")
    query = server.source("(SELECT * FROM work.roads WHERE survival > 0)", schema="", key="id")
    for given in (table(source), shown.id(), by_service, by_gdal, query, server.source("seen", key="id")):
        assert "would overwrite the input layer" in refusal(server, INPUT=given, LINKS=source, context=context)
    assert solve(INPUT=source, LINKS=server.source("roads", schema="public"))["EXPECTED_DEMAND"] == pytest.approx(87)
    server.sql("DROP TABLE public.roads")


def test_two_outputs_cannot_share_a_table(server):
    one, other = server.source("x" * 64), server.source("x" * 65, key="number")
    assert "are the same table" in refusal(server, LINKS=one, COVERAGE=other)


def test_what_would_fail_at_the_end_is_found_first(server, monkeypatch):
    monkeypatch.setattr(statements, "_LONGEST_WAIT", "50ms")
    for name in ("used", "held"):
        server.store(points([(0, 0)]), name)
    server.sql("CREATE VIEW work.seen AS SELECT * FROM work.used")
    server.sql("CREATE SCHEMA IF NOT EXISTS closed; GRANT USAGE ON SCHEMA closed TO planner", user="admin")
    server.sql("CREATE TABLE closed.theirs (note text)", user="admin")
    with closing(server.connect()) as other:
        other.cursor().execute("SELECT * FROM work.held")
        for destination, reason in [
            (server.source("links", schema="nowhere"), "nowhere.links: the database has no schema “nowhere”"),
            (server.source("links", schema="closed"), "permission denied for schema closed"),
            (server.source("theirs", schema="closed"), "must be owner of table theirs"),
            (server.source("used"), "view work.seen depends on table work.used"),
            (server.source("seen"), "is not a table"),
            (server.source("held"), "lock timeout"),
            (server.source("links").replace("'town'", "'postgres'").replace('"work"', '"public"'), "permission denied"),
            (server.source("links").replace("'town'", "'village'"), "cannot be reached"),
            (server.source("links", password=postgis.PASSWORD + "!"), "cannot be reached"),
            (server.source("links").partition(" table=")[0], "names no table"),
            (server.source("links") + " sql=survival > 0", "“sql”"),
            (server.source("links").replace(" table=", " shema='work' table="), "“shema”"),
        ]:
            assert reason in refusal(server, LINKS=destination)


@pytest.mark.parametrize(("ids", "field"), [([7, 8], "id_in"), ([7, None], "id_in"), ([7, 8], "id")])
def test_a_key_that_would_repeat_leaves_room_for_every_row(server, ids, field):
    homes = [(0, 0), (200, 0)] + [(50, 0), (150, 0)] * (field == "id_in" and None not in ids)
    network = roads([[(0, 0), (100, 0)], [(100, 0), (200, 0)]], id=ids, geom=["a", "b"], xmin=[1, 2])
    result = solve(INPUT=network, DEMAND=points(homes), DEMAND_FIELD=None, LINKS=server.source("links", key="id"))
    assert server.tables() == {"links": len(homes)}
    assert set(column(table(result["LINKS"]), field)) == set(ids)
    assert set(column(table(result["LINKS"]), "geom_in")) == {"a", "b"}


def test_rows_that_the_server_refuses_are_an_error_and_the_earlier_table_stays(server):
    server.store(points([(0, 0)]), "links")
    assert "duplicate key" in failure(Feedback(), LINKS=server.source("links", key="facility"))
    assert server.tables() == {"links": 1}


def test_attributes_of_any_type_go_from_table_to_table(server):
    source = server.store(path()["INPUT"], "roads")
    server.sql(
        """ALTER TABLE work.roads ADD tags jsonb DEFAULT '{"lanes": 2}', ADD ways int[] DEFAULT '{7, 8}',
        ADD photo bytea DEFAULT 'ab', ADD opened date DEFAULT '2020-02-03', ADD "Width" numeric(5, 2) DEFAULT 7.25"""
    )
    links = table(solve(INPUT=source, LINKS=server.source("links"))["LINKS"])
    for name in ("ways", "photo", "opened", "Width"):
        assert column(links, name) == column(table(source), name)
    assert server.sql("SELECT DISTINCT tags::jsonb ->> 'lanes' FROM work.links") == [("2",)]


def test_a_crs_or_a_shape_that_is_not_the_outputs_is_said(server):
    fitting, other = (
        server.source("links").replace(" table=", f" {options} table=")
        for options in ("srid=32633 type=LineString", "srid=4326 type=Point")
    )
    assert solve(LINKS=fitting)["warnings"] == ""
    result = solve(LINKS=other)
    assert re.findall("“(.*?)”", result["warnings"]) == ["srid", "type"]
    assert len(column(table(result["LINKS"]), "survival")) == 3


def test_a_table_with_unsaved_edits_is_not_replaced(server):
    source = server.store(points([(0, 0), (1, 1)]), "sites")
    shown = QgsProject.instance().addMapLayer(table(source))
    assert shown.startEditing() and shown.deleteFeature(1)
    assert "open for editing as the layer “mine”" in refusal(server, FACILITIES=source)
    solve(LINKS=server.source("links"))
    assert shown.commitChanges()
    assert server.tables() == {"sites": 1, "links": 3}


def test_appending(server, tmp_path):
    def appended(source):
        remapping, destination = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(source)
        remapping.addMappedField("worth", QgsProperty.fromExpression('"gain" * 2'))
        destination.setRemappingDefinition(remapping)
        return destination

    source = server.store(points([(5, 5)], worth=[1.5]), "log")
    assert "no such table" in refusal(server, FACILITIES=appended(server.source("lag")))
    assert "would overwrite the input" in refusal(server, EXISTING=source, FACILITIES=appended(source))
    late = saved(points([(0, 0)]), tmp_path / "mine.gpkg") + "|layername=gpkg_contents"
    failure(Feedback(), FACILITIES=appended(source), LINKS=late)
    assert server.tables() == {"log": 1}
    result = solve(FACILITIES=appended(source))
    assert_no_password(result)
    assert column(table(result["FACILITIES"]), "worth") == pytest.approx([1.5, 134, 40])


def test_a_view_that_fails_part_of_the_way_is_an_error(server):
    server.sql(
        """CREATE VIEW work.roads AS SELECT id, (1 + 0 / (id - 4500))::float AS survival, ST_SetSRID(ST_MakeLine(
        ST_Point(500000 + id, 5000000), ST_Point(500001 + id, 5000000)), 32633)::geometry(LineString, 32633) AS geom
        FROM generate_series(1, 6000) AS id"""
    )
    assert "Layer “roads” has 6,000 features, but only" in failure(Feedback(), INPUT=server.source("roads", key="id"))


def test_no_error_of_an_input_holds_the_password(server):
    source = server.store(path()["INPUT"], "roads")
    wrong = [server.source("nothing"), server.uri("roads"), server.source("roads", password=postgis.PASSWORD + "!")]
    wrong += [f"PG:{server.uri('nothing').partition(' table=')[0]}|layername=nothing"]
    for given in wrong:
        assert "INPUT" in refusal(server, INPUT=given)
        for tool, name in (("survivalfromhazard", "HAZARD"), ("survivalfromreturnperiods", "HAZARDS")):
            with pytest.raises(QgsProcessingException) as caught:
                run(tool, INPUT=source, **{name: given})
            assert_no_password(str(caught.value))
    assert "holds lines" in failure(Feedback(), DEMAND=source, DEMAND_FIELD=None)


def test_no_result_log_report_study_or_property_holds_the_password(server, tmp_path):
    network, feedback = table(server.store(path()["INPUT"], "roads")), Feedback()
    network.setName(network.source())
    outputs = dict(LINKS=server.source("links"), REPORT=str(tmp_path / "report.html"))
    outputs["STUDY"] = str(tmp_path / "study.gpkg")
    job = {**path(), "INPUT": network, "PROBABILITY_FIELD": "survival", **outputs}
    result = processing.runAndLoadResults("reliablesiting:solvemaxexpcover", job, feedback)
    (links,) = QgsProject.instance().mapLayers().values()
    properties = [links.customProperty(key) for key in links.customPropertyKeys()]
    assert (links.featureCount(), "solvemaxexpcover/LINKS" in properties) == (3, True)
    report = (tmp_path / "report.html").read_text("utf-8")
    assert "planner" in report
    assert_no_password(result, feedback.lines, feedback.warnings, report, links.name(), properties)
    with closing(sqlite3.connect(outputs["STUDY"])) as study:
        texts = re.sub("X'[0-9A-F]*'", "", "".join(study.iterdump()))
    assert "planner" in texts
    assert_no_password(texts)


def test_the_next_step_of_a_model_can_read_the_table(server):
    model, sources = QgsProcessingModelAlgorithm("model"), QgsProcessingModelChildParameterSource
    network = sources.fromStaticValue(server.store(path()["INPUT"], "roads"))
    for name, given in (("first", network), ("second", sources.fromChildOutput("first", "LINKS"))):
        step = QgsProcessingModelChildAlgorithm("reliablesiting:checknetwork")
        step.setChildId(name)
        step.addParameterSources("INPUT", [given])
        step.addParameterSources("LINKS", [sources.fromStaticValue(server.source(name))])
        model.addChildAlgorithm(step)
    processing.run(model, {})
    assert server.tables() == {"roads": 3, "first": 3, "second": 3}


def test_qgis_process(server, profile):
    job = dict(INPUT=server.store(path()["INPUT"], "roads"), LINKS=server.source("links"))
    assert_no_password(profile.run("checknetwork", **job))
    assert server.tables() == {"roads": 3, "links": 3}
    failed = profile.call(profile.command("checknetwork", {**job, "LINKS": server.source("links", schema="nowhere")}))
    assert (failed.returncode, "has no schema" in failed.stderr) == (1, True)
    assert_no_password(failed.stderr)
