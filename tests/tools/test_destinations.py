"""Every spelling of a destination: a run that ends well fills it, and one that does not changes nothing."""

import os
import random
import shutil
import sqlite3
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from reliable_siting.layers import files
from reliable_siting.layers.writing.destinations import Destination
from reliable_siting.layers.writing.guards import UsedLayer
from reliable_siting.layers.writing.whole_file import write_whole
from support.gis import Feedback, column, layer, opened, path, points, run, saved

ROWS = {"FACILITIES": 2, "COVERAGE": 4, "LINKS": 3, "CURVE": 3}
TABLE_SPELLINGS = [
    "{file}|layername={table}",
    "ogr:dbname='{file}' table=\"{table}\" (geom)",
    'ogr:dbname="{file}" table="{table}" (geom) sql=',
    "ogr://{file}|layername={table}",
]
needs_gdb = pytest.mark.skipif(int(gdal.VersionInfo()) < 3060000, reason="GDAL writes geodatabases from 3.6 on")


def contents(folder):
    found = [file for file in folder.rglob("*") if not file.is_symlink()]
    return {str(file.relative_to(folder)): file.is_file() and file.read_bytes() for file in found}


def tables(file):
    found = ogr.Open(str(file)) if file.exists() else None
    return {name: found.GetLayerByName(name).GetFeatureCount() for name in files.tables(file)}


def container(file, *names):
    """A user's file, whose tables have one row each."""
    driver = gdal.GetDriverByName(QgsVectorFileWriter.driverForExtension(file.suffix))
    made = driver.Create(str(file), 0, 0, 0, gdal.GDT_Unknown)
    for name in names:
        table = made.CreateLayer(name, geom_type=ogr.wkbNone)
        table.CreateField(ogr.FieldDefn("note", ogr.OFTString))
        table.CreateField(ogr.FieldDefn("count", ogr.OFTInteger))
        row = ogr.Feature(table.GetLayerDefn())
        row["note"], row["count"] = "mine", 1
        table.CreateFeature(row)
    return file


def solve(feedback=None, **outputs):
    return run("solvemaxexpcover", **path(), K=2, feedback=feedback, **outputs)


def cancelling(percent):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    return feedback


def fail_last(folder, **outputs):
    """The report goes to a full disk, which shows only when all else is written."""
    (folder / "full.html").symlink_to("/dev/full")
    with pytest.raises(QgsProcessingException, match="REPORT cannot be written.*Make room"):
        solve(**outputs, REPORT=str(folder / "full.html"))
    (folder / "full.html").unlink()


def refusal(context=None, **outputs):
    """The error of a run that stops before any work."""
    feedback = Feedback()
    with pytest.raises(QgsProcessingException) as caught:
        run("solvemaxexpcover", context, feedback, **{**path(), "K": 2, **outputs})
    assert feedback.progress() == 0
    return str(caught.value)


@contextmanager
def on_the_map(source, provider="ogr"):
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer(str(source), "mine", provider))
    try:
        assert shown.isValid()
        yield shown
    finally:
        shown.rollBack()
        QgsProject.instance().clear()


@pytest.mark.parametrize("seed", range(16))
def test_any_mix_of_destinations_is_filled_or_left_alone(tmp_path, seed):
    rng, folder = random.Random(seed), tmp_path / "çay 1.0"
    folder.mkdir()
    shared = [folder / name for name in ("mine.gpkg", "other.sqlite", "fresh.gpkg")]
    expected = {file: tables(container(file, "first", "links")) for file in shared[:2]}
    outputs = {}
    for name in ROWS:
        if rng.random() < 0.5:
            file = rng.choice(shared)
            outputs[name] = rng.choice(TABLE_SPELLINGS).format(file=file, table=name.lower())
            expected.setdefault(file, {})[name.lower()] = ROWS[name]
        else:
            suffix = rng.choice([".gpkg", ".GPKG", ".csv", ".geojson", ""] + [".shp", ".SHP"] * (name != "CURVE"))
            outputs[name] = str(folder / f"{name}{suffix}")
    if seed % 2:
        run("solvemaxexpcover", **path(), K=1, **outputs)

    before = contents(folder)
    assert "Cancelled" in solve(cancelling(rng.choice([20, 86, 90, 98, 100])), **outputs)["warnings"]
    assert contents(folder) == before
    fail_last(folder, **outputs)
    assert contents(folder) == before

    result = solve(**outputs)
    assert {name: opened(result[name]).featureCount() for name in ROWS} == ROWS
    assert {file: tables(file) for file in expected} == expected
    assert not [name for name in contents(folder) if name.startswith(".")]


@pytest.mark.parametrize("suffix", [".gpkg", ".sqlite", ".xlsx", pytest.param(".gdb", marks=needs_gdb)])
@pytest.mark.parametrize("spelling", TABLE_SPELLINGS)
def test_a_new_table_joins_the_others(tmp_path, suffix, spelling):
    file = container(tmp_path / f"mine{suffix}", "first")
    destination, before = spelling.format(file=file, table="new"), contents(tmp_path)
    fail_last(tmp_path, LINKS=destination)
    assert contents(tmp_path) == before
    for _ in range(2):
        assert column(solve(LINKS=destination)["LINKS"], "survival") == [0.9, 0.3, 0.6]
        assert tables(file) == {"first": 1, "new": 3}


def test_a_failure_among_the_tables_takes_back_files_and_tables(tmp_path):
    file = container(tmp_path / "mine.gpkg", "first", "sites")
    earlier = saved(points([(0, 0)]), tmp_path / "homes.shp")
    outputs = dict(FACILITIES=f"{file}|layername=sites", COVERAGE=earlier, LINKS=f"{file}|layername=gpkg_contents")
    with pytest.raises(QgsProcessingException, match="cannot be written") as caught:
        solve(**outputs)
    assert "room" not in str(caught.value)
    assert tables(file) == {"first": 1, "sites": 1}
    assert opened(earlier).featureCount() == 1
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("quote", "'\"")
@pytest.mark.parametrize("written", [r"C:\data\new.gpkg", r"C:\\data\\new.gpkg", r"\\\\host\\share\\a.gpkg"])
def test_backslashes_are_read_as_qgis_reads_them(quote, written):
    uri = f'dbname={quote}{written}{quote} table="links" (geom)'
    location = Destination.of_layer(f"ogr:{uri}").location
    assert (str(location.path), location.table) == (QgsDataSourceUri(uri).database(), "links")
    assert str(location.path).count("\\") in (2, 4)


def test_a_backslash_in_a_name_leads_to_that_file_alone(tmp_path):
    meant, other = (container(tmp_path / name, "first") for name in ("a\\b.gpkg", "ab.gpkg"))
    solve(LINKS=f"ogr:dbname='{meant}' table=\"new\" (geom)")
    assert (tables(meant), tables(other)) == ({"first": 1, "new": 3}, {"first": 1})


@pytest.mark.parametrize("name", ["log.gpkg", "log.gpkg|layername=log", "log.shp", "log.geojson"])
def test_appending_with_a_remapping(tmp_path, name):
    file = tmp_path / name.partition("|")[0]
    saved(points([(5, 5)], worth=[1.5]), file)
    remapping = QgsRemappingSinkDefinition()
    remapping.addMappedField("worth", QgsProperty.fromExpression('"gain" * 2'))
    destination = QgsProcessingOutputLayerDefinition(str(tmp_path / name))
    destination.setRemappingDefinition(remapping)
    before = contents(tmp_path)
    fail_last(tmp_path, FACILITIES=destination)
    solve(cancelling(90), FACILITIES=destination)
    assert contents(tmp_path) == before
    other = container(tmp_path / "other.gpkg", "first")
    with pytest.raises(QgsProcessingException, match="LINKS cannot be written"):
        solve(FACILITIES=destination, LINKS=f"{other}|layername=gpkg_contents")
    assert column(file, "worth") == [1.5]
    assert column(solve(FACILITIES=destination)["FACILITIES"], "worth") == pytest.approx([1.5, 134, 40])


def test_a_shapefile_in_capitals_is_replaced_whole(tmp_path):
    saved(points([(0, 0)]), tmp_path / "OUT.shp")
    (tmp_path / "OUT.qix").write_bytes(b"an index of the old shapes")
    for file in list(tmp_path.iterdir()):
        file.rename(file.with_suffix(file.suffix.upper()))
    assert column(solve(LINKS=str(tmp_path / "OUT.SHP"))["LINKS"], "survival") == [0.9, 0.3, 0.6]
    assert sorted(name.lower() for name in contents(tmp_path)) == [
        f"out.{end}" for end in ["cpg", "dbf", "prj", "shp", "shx"]
    ]


@pytest.mark.parametrize("output", ["LINKS", "CURVE"])
@pytest.mark.parametrize("suffix", [*QgsVectorFileWriter.supportedFormatExtensions(), "dbf"])
def test_a_format_gets_all_rows_or_is_refused_before_the_work(tmp_path, suffix, output):
    feedback = Feedback()
    try:
        written = solve(feedback, **{output: str(tmp_path / f"out.{suffix}")})[output]
    except QgsProcessingException as error:
        assert "this format cannot hold it" in str(error)
        assert (feedback.progress(), contents(tmp_path)) == (0, {})
        assert suffix not in ("gpkg", "geojson", "csv", "xlsx", "sqlite")
    else:
        assert (
            Path(written).read_text().count("INSERT") if suffix == "sql" else len(list(opened(written).getFeatures()))
        ) == 3


def test_a_format_that_drops_rows_without_a_shape_is_refused_for_them(tmp_path):
    network = layer("LineString", ["LineString (0 0, 9 0)", None], depth=[1.0, 0.0])
    job = dict(INPUT=network, INTENSITY_FIELD="depth", FRAGILITY=1)
    try:
        output = run("survivalfromhazard", **job, OUTPUT=str(tmp_path / "out.fgb"))["OUTPUT"]
    except QgsProcessingException as error:
        assert "this format cannot hold it" in str(error)
    else:
        assert len(column(output, "survival")) == 2


def test_a_name_that_qgis_extends_cannot_hit_an_input(tmp_path):
    inputs = path()
    written = solve(LINKS=str(tmp_path / "roads.json"))["LINKS"]
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        run("solvemaxexpcover", **{**inputs, "INPUT": written}, LINKS=str(tmp_path / "roads.json"))


def test_a_link_is_followed_and_the_files_rights_are_kept(tmp_path):
    real = Path(saved(points([(0, 0)]), tmp_path / "real.gpkg"))
    real.chmod(0o640)
    (tmp_path / "link.gpkg").symlink_to(real)
    solve(LINKS=str(tmp_path / "link.gpkg"))
    assert ((tmp_path / "link.gpkg").is_symlink(), real.stat().st_mode & 0o777) == (True, 0o640)
    assert opened(real).featureCount() == 3


def test_a_table_is_not_put_into_a_file_of_another_kind(tmp_path):
    (tmp_path / "notes.gpkg").write_text("my notes")
    with pytest.raises(QgsProcessingException, match="not of the format"):
        solve(LINKS=f"{tmp_path}/notes.gpkg|layername=new")
    assert contents(tmp_path) == {"notes.gpkg": b"my notes"}


@pytest.mark.parametrize("name", ["out.gpkg", "out.gpkg|layername=sites", "out.shp"])
def test_a_result_that_is_on_the_map_shows_the_new_run(tmp_path, name):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    shown = project.addMapLayer(opened(solve(FACILITIES=str(tmp_path / name))["FACILITIES"]))
    assert column(shown, "facility") == [1, 2]
    again = run("solvemaxexpcover", context, **path(), K=3, FACILITIES=str(tmp_path / name))
    assert column(shown, "facility") == column(again["FACILITIES"], "facility") == [1, 2, 3]


def test_a_full_disk_is_named_as_such(tmp_path, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: type("Usage", (), {"free": 0}))
    with pytest.raises(QgsProcessingException, match="No space left.*Make room"):
        solve(CURVE=str(tmp_path / "cannot.dxf"))


def test_a_protected_folder_is_tried_once_as_on_windows(tmp_path, monkeypatch):
    """There `os.access` calls it writable, so `tempfile` takes each refusal for a name that is taken."""
    attempts = []

    def refusing(original):
        def call(target, *arguments, **options):
            if str(target).startswith(f"{tmp_path}{os.sep}"):
                attempts.append(target)
                raise PermissionError(13, "Permission denied")
            return original(target, *arguments, **options)

        return call

    monkeypatch.setattr(os, "mkdir", refusing(os.mkdir))
    monkeypatch.setattr(os, "open", refusing(os.open))
    monkeypatch.setattr(tempfile, "_mkstemp_inner", lambda *_: pytest.fail("tempfile would retry for hours"))
    with pytest.raises(QgsProcessingException, match="Permission denied.*where you may write"):
        solve(LINKS=str(tmp_path / "links.gpkg"))
    assert len(attempts) == 1


@pytest.mark.parametrize("source", ['NETCDF:"C:/maps/flood.nc":depth', "/vsicurl/https://localhost/flood.tif"])
def test_sources_that_are_no_paths_on_windows(tmp_path, monkeypatch, source):
    def strict(original):
        def call(target, *arguments, **options):
            if ":" in str(target):
                raise OSError(22, "The filename, directory name, or volume label syntax is incorrect")
            return original(target, *arguments, **options)

        return call

    monkeypatch.setattr(os, "stat", strict(os.stat))
    monkeypatch.setattr(os.path, "realpath", strict(os.path.realpath))
    remote = files.Location(Path(source))
    assert remote.overlaps(remote)
    assert not files.Location(tmp_path / "out.gpkg").overlaps(remote)


@pytest.mark.parametrize("spelling", ["{}|layerid=1", "ogr:{}|layerid=1", "{}|LayerName=second"])
@pytest.mark.parametrize("suffix", [".gpkg", ".sqlite", ".xlsx"])
def test_a_table_by_its_number(tmp_path, suffix, spelling):
    file = container(tmp_path / f"mine{suffix}", "first", "second", "third")
    assert opened(solve(LINKS=spelling.format(file))["LINKS"]).featureCount() == 3
    assert tables(file) == {"first": 1, "second": 3, "third": 1}


def test_a_table_by_its_number_is_known_for_an_input(tmp_path):
    saved(points([(0, 0)]), tmp_path / "mine.gpkg", "first")
    network = saved(path()["INPUT"], tmp_path / "mine.gpkg", "roads")
    assert "would overwrite the input" in refusal(INPUT=network, LINKS=f"{tmp_path}/mine.gpkg|layerid=1")


@pytest.mark.parametrize(
    ("output", "text", "reason"),
    [
        ("LINKS", "mine.gpkg|layerid=2", "no table number 2"),
        ("LINKS", "mine.gpkg|layerid=-1", "no table number -1"),
        ("LINKS", "mine.gpkg|layer=first", "“layer”"),
        ("LINKS", "mine.gpkg|first", "“first”"),
        ("LINKS", "mine.gpkg|layername=", "“layername”"),
        ("LINKS", "mine.gpkg|layername=first|layerid=1", "“layerid”"),
        ("LINKS", "mine.gpkg|layername=first|subset=count > 1", "“subset”"),
        ("LINKS", "mine.gpkg|geometrytype=Point", "“geometrytype”"),
        ("LINKS", "mine.gpkg|option:VERSION=1.2", "“option:VERSION”"),
        ("LINKS", "ogr:dbname='mine.gpkg' table=\"first\" (geom) sql=count > 1", "“sql”"),
        ("LINKS", "ogr:dbname='mine.gpkg' tabel=\"first\" (geom)", "“tabel”"),
        ("LINKS", "ogr:dbname='mine.gpkg' srid=4326 table=\"first\" (geom)", "“srid”"),
        ("LINKS", "mine.kml|layername=first", "written whole"),
        ("LINKS", "mine.kml|layerid=0", "written whole"),
        ("LINKS", "new.shp|layername=other", "written whole"),
        ("LINKS", "/vsimem/new.gpkg|layername=other", "“layername”"),
        ("LINKS", "ogr:PG:host={} password=Wz9v", "postgres://"),
        ("LINKS", "dbname='town' host={} password='Wz9v' table=\"links\" (geom)", "postgres://"),
        ("REPORT", "mine.gpkg|layername=first", "“layername”"),
        ("REPORT", "postgres://dbname='town' host={} password='Wz9v' table=\"links\"", "no file's name"),
    ],
)
def test_no_part_of_a_destination_is_ignored(tmp_path, monkeypatch, output, text, reason):
    monkeypatch.chdir(tmp_path)
    container(tmp_path / "mine.gpkg", "first", "second")
    container(tmp_path / "mine.kml", "first", "second")
    before, error = contents(tmp_path), refusal(**{output: text.format(tmp_path)})
    assert f"Output {output} cannot be written" in error
    assert (reason in error, "Wz9v" in error) == (True, False)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["out.shp|layername=out", "out.shp|layerid=0", "out.geojson|layername=out"])
def test_a_files_only_table_is_the_file(tmp_path, name):
    for _ in range(2):
        assert opened(solve(LINKS=str(tmp_path / name))["LINKS"]).featureCount() == 3


@pytest.mark.parametrize("suffix", [".gpkg", ".sqlite"])
def test_the_geometry_column_is_named_as_asked(tmp_path, suffix):
    file, network = tmp_path / f"new{suffix}", path(outline=["a", "b", "c"])
    written = run("solvemaxexpcover", **network, LINKS=f"ogr:dbname='{file}' table=\"links\" (outline)")["LINKS"]
    assert column(written, "outline_in") == ["a", "b", "c"]
    made = ogr.Open(str(file))
    assert made.GetLayerByName("links").GetGeometryColumn() == "outline"


@pytest.mark.parametrize(
    ("edited", "destination"),
    [
        ("mine.gpkg|layername=sites", "mine.gpkg|layername=sites"),
        ("mine.gpkg|layername=sites", "mine.gpkg"),
        ("mine.gpkg|layerid=1", "mine.gpkg|layername=sites"),
        ("mine.gpkg", "mine.gpkg|layername=first"),
        ("mine.shp", "mine.dbf"),
    ],
)
def test_a_layer_with_unsaved_edits_is_not_replaced(tmp_path, edited, destination):
    for file, table in (("mine.gpkg", "first"), ("mine.gpkg", "sites"), ("mine.shp", None)):
        saved(points([(0, 0), (1, 1)], size=[1, 2]), tmp_path / file, table)
    with on_the_map(tmp_path / edited) as shown:
        assert shown.startEditing() and shown.deleteFeature(1)
        assert "open for editing as the layer “mine”" in refusal(CURVE=str(tmp_path / destination))
        solve(LINKS=f"{tmp_path}/mine.gpkg|layername=links")
        assert shown.commitChanges()
        assert len(column(tmp_path / edited, "size")) == 1
        assert solve(FACILITIES=str(tmp_path / edited))["FACILITY_COUNT"] == 2


def test_editing_that_begins_during_the_run_is_respected(tmp_path):
    file, feedback = saved(points([(0, 0)], size=[7]), tmp_path / "mine.gpkg"), Feedback()
    with on_the_map(file) as shown:
        feedback.progressChanged.connect(lambda done: shown.startEditing())
        with pytest.raises(QgsProcessingException, match="open for editing"):
            solve(feedback, FACILITIES=file, LINKS=str(tmp_path / "links.gpkg"))
    assert (column(file, "size"), list(contents(tmp_path))) == ([7], ["mine.gpkg"])


@pytest.mark.parametrize(("name", "held"), [("out.gpkg", "out.gpkg"), ("out.shp", "out.dbf"), ("out.html", "out.html")])
def test_a_file_that_is_held_open_as_on_windows(tmp_path, monkeypatch, name, held):
    """There it can be appended to, and so passes for writable, but cannot be renamed."""

    def refusing(original):
        def call(source, target):
            if Path(source) == tmp_path / held:
                raise PermissionError(13, "The file is being used by another process")
            return original(source, target)

        return call

    output = {"REPORT" if name.endswith("html") else "LINKS": str(tmp_path / name)}
    solve(**output)
    monkeypatch.setattr(os, "rename", refusing(os.rename))
    monkeypatch.setattr(os, "replace", refusing(os.replace))
    before = contents(tmp_path)
    assert "Close the file wherever it is open" in refusal(**output)
    assert contents(tmp_path) == before
    if name == "out.gpkg":
        assert opened(solve(LINKS=f"{tmp_path / name}|layername=more")["LINKS"]).featureCount() == 3


def test_a_file_output_has_the_guards_of_a_layer(tmp_path):
    file = saved(path()["INPUT"], tmp_path / "mine.gpkg")
    assert "would overwrite the input" in refusal(INPUT=file, REPORT=file)
    assert "same file" in refusal(LINKS=f"{file}|layername=links", REPORT=file)
    with on_the_map(file) as shown:
        assert shown.startEditing() and shown.deleteFeature(1)
        assert "open for editing" in refusal(REPORT=file)
        with pytest.raises(QgsProcessingException, match="open for editing"):
            write_whole(Path(file), pytest.fail, "Study", UsedLayer.in_project(None))
    for journal in ("wal", "shm"):
        Path(f"{file}-{journal}").write_text("of the earlier file")
    solve(REPORT=file)
    assert list(contents(tmp_path)) == ["mine.gpkg"]


def test_a_study_has_the_guards_of_a_layer(tmp_path):
    network, study = saved(path()["INPUT"], tmp_path / "mine.gpkg", "roads"), str(tmp_path / "study.gpkg")
    assert "would overwrite the input" in refusal(INPUT=network, STUDY=network.partition("|")[0])
    assert "same file" in refusal(LINKS=f"{study}|layername=links", STUDY=study)
    assert "STUDY cannot be written" in refusal(STUDY=str(tmp_path / "nowhere" / "study.gpkg"))
    solve(STUDY=study)
    before = contents(tmp_path)
    fail_last(tmp_path, STUDY=study)
    assert "Cancelled" in solve(cancelling(100), STUDY=study)["warnings"]
    for output in (dict(SAVED=study), dict(FACILITIES=f"{study}|layername=sites")):
        with pytest.raises(QgsProcessingException, match="would overwrite the input"):
            run("askstudy", STUDY=study, **output)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("error", [OSError(28, "No space left"), RuntimeError("GDAL failed"), KeyError("a bug"), None])
def test_one_file_is_written_whole_or_not_at_all(tmp_path, error):
    def failing(draft):
        if error:
            container(draft, "half")
            raise error

    file = container(tmp_path / "study.gpkg", "earlier")
    before = contents(tmp_path)
    with pytest.raises(KeyError if isinstance(error, KeyError) else QgsProcessingException):
        write_whole(file, failing, "Study")
    assert contents(tmp_path) == before
    Path(f"{file}-wal").write_text("of the earlier file")
    write_whole(file, lambda draft: container(draft, "roads", "people"), "Study")
    assert (list(contents(tmp_path)), tables(file)) == (["study.gpkg"], {"roads": 1, "people": 1})


@pytest.mark.parametrize("spelling", ["/vsimem{}/out.gpkg", "/vsimem{}/out.shp", "/vsizip/{}/all.zip/out.shp"])
def test_a_destination_in_one_of_gdals_file_systems(tmp_path, spelling):
    name = spelling.format(tmp_path)
    assert "Cancelled" in solve(cancelling(98), LINKS=name)["warnings"]
    assert gdal.VSIStatL(name) is None
    assert "same file" in refusal(LINKS=name, COVERAGE=name)
    assert column(solve(LINKS=name)["LINKS"], "survival") == [0.9, 0.3, 0.6]
    assert "would overwrite the input" in refusal(INPUT=opened(name), LINKS=name)


@pytest.mark.parametrize("name", ["mine.sqlite", "mine.db"])
def test_spatialite_through_its_own_provider(tmp_path, name):
    def names():
        with closing(sqlite3.connect(file)) as connection:
            return sorted(connection.execute("SELECT f_table_name FROM geometry_columns"))

    file = tmp_path / name
    uri = f"dbname='{file}' table=\"links\" (geom)"
    assert "LINKS cannot be written" in refusal(LINKS=f"spatialite://{uri}")
    gdal.GetDriverByName("SQLite").Create(str(file), 0, 0, 0, gdal.GDT_Unknown, ["SPATIALITE=YES"])
    fail_last(tmp_path, LINKS=f"spatialite://{uri}")
    assert names() == []
    for _ in range(2):
        solve(LINKS=f"spatialite://{uri}")
    assert names() == [("links",)]
    solve(FACILITIES=f"spatialite://{uri.replace('links', 'sites')}", EXISTING=points([(0, 0)]))
    assert column(f"{file}|layername=sites", "existing") == [1, 0, 0]
    assert "would overwrite the input" in refusal(INPUT=f"{file}|layername=links", LINKS=f"spatialite://{uri}")
    with on_the_map(uri, "spatialite") as shown:
        assert column(shown, "survival") == [0.9, 0.3, 0.6]
        assert shown.startEditing() and shown.deleteFeature(1)
        assert "open for editing" in refusal(LINKS=f"spatialite://{uri}")
