"""Formats in and out, and outputs that must not do damage."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from support.gis import (
    MEMORY,
    PATH_LINES,
    PATH_NODES,
    Feedback,
    column,
    opened,
    path,
    points,
    roads,
    run,
    run_while,
    saved,
)

OUTPUTS = ("FACILITIES", "COVERAGE", "LINKS")


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_formats_in_and_out_and_in_again(tmp_path, suffix):
    inputs = path()
    for name in ("INPUT", "DEMAND"):
        inputs[name] = saved(inputs[name], tmp_path / f"çay {name}.{suffix}")
    for generation in range(3):
        files = {name: str(tmp_path / f"{name}{generation}.{suffix}") for name in OUTPUTS}
        result = run("solvemaxexpcover", **inputs, **files, K=1)
        assert result["EXPECTED_DEMAND"] == approx([67, 87, 99][generation])
        for name in ("FACILITIES", "COVERAGE"):
            assert sum(column(result[name], "exp_demand")) == approx(result["EXPECTED_DEMAND"])
        assert column(result["FACILITIES"], "facility") == [1, 2, 3][: generation + 1]
        assert [bool(flag) for flag in column(result["FACILITIES"], "existing")] == [True] * generation + [False]
        inputs = dict(
            INPUT=result["LINKS"], DEMAND=result["COVERAGE"], DEMAND_FIELD="demand", EXISTING=result["FACILITIES"]
        )
    assert column(result["COVERAGE"], "demand_in") == [10, 20, 30, 40]


def test_a_csv_with_wkt(tmp_path):
    rows = "".join(f'"LINESTRING ({x} 0, {x + 100} 0)";{p}\n' for x, p in ((0, "0,9"), (100, "0,3"), (200, "60 %")))
    (tmp_path / "roads.csv").write_text(f"WKT;Survival\n{rows}", encoding="utf-8-sig")
    (tmp_path / "homes.csv").write_text('WKT,people\nPOINT (0 0),10\n"MULTIPOINT ((300 0))",1 200\n')
    files = dict(INPUT=str(tmp_path / "roads.csv"), DEMAND=str(tmp_path / "homes.csv"))
    result = run("solvemaxexpcover", **files, DEMAND_FIELD="people", K=1, COVERAGE=str(tmp_path / "out.shp"))
    assert column(result["COVERAGE"], "exp_demand") == approx([3, 1200])


@pytest.mark.parametrize("fids", [[7, 7, 7, 7], ["a", "b", "c", "d"], [4, 3, None, 1]])
def test_fid_values_that_cannot_be_keys_lose_no_rows(tmp_path, fids):
    demand = points([(50, 0), *PATH_NODES[1:]], fid=fids, geom=["x"] * 4)
    files = {name: str(tmp_path / f"{name}.gpkg") for name in OUTPUTS}
    result = run("solvemaxexpcover", INPUT=path(fid=[1, 2, 3])["INPUT"], DEMAND=demand, CANDIDATES=demand, K=4, **files)
    assert [opened(result[name]).featureCount() for name in OUTPUTS] == [4, 4, 4]
    assert column(result["COVERAGE"], "fid_in") == fids


def test_ours_keep_their_names_in_a_shapefile(tmp_path):
    demand = points(PATH_NODES, cover_probability=[5] * 4, FACILITY=["x"] * 4)
    result = run("solvemaxexpcover", INPUT=path()["INPUT"], DEMAND=demand, K=4, COVERAGE=str(tmp_path / "out.shp"))
    assert column(result["COVERAGE"], "cover_prob") == [1] * 4
    assert opened(result["COVERAGE"]).fields().names()[:2] == ["cover_p_in", "FACILIT_in"]


def test_selected_features_and_filters(tmp_path):
    project, context, inputs = QgsProject(), QgsProcessingContext(), path()
    context.setProject(project)
    network = opened(
        saved(roads([*PATH_LINES, [(0, 0), (0, 50), (300, 0)]], survival=[0.9, 0.3, 0.6, 1]), tmp_path / "r.gpkg")
    )
    assert network.setSubsetString("survival < 1")
    project.addMapLayer(inputs["DEMAND"]).selectByExpression("people > 10")
    selection = QgsProcessingFeatureSourceDefinition(inputs["DEMAND"].id(), selectedFeaturesOnly=True)
    result = run("solvemaxexpcover", context, **{**inputs, "INPUT": network, "DEMAND": selection}, K=1)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_DEMAND"]) == approx((64, 90))


def in_a_project(inputs):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    ids = {name: project.addMapLayer(inputs[name]).id() for name in ("INPUT", "DEMAND")}
    return project, context, {**inputs, **ids, "PROBABILITY_FIELD": "survival", "K": 1}


@pytest.mark.parametrize("suffix", ["memory", "gpkg", "shp", "geojson"])
@pytest.mark.parametrize(("selected", "expected"), [(False, (67, 100)), (True, (64, 90))])
def test_layers_may_be_closed_while_a_tool_runs(tmp_path, suffix, selected, expected):
    inputs = path()
    for name in ("INPUT", "DEMAND") if suffix != "memory" else ():
        inputs[name] = opened(saved(inputs[name], tmp_path / f"{name}.{suffix}"))
    inputs["DEMAND"].selectByExpression("people > 10")
    project, context, parameters = in_a_project(inputs)
    parameters["DEMAND"] = QgsProcessingFeatureSourceDefinition(parameters["DEMAND"], selected)
    result = run_while(project.clear, "solvemaxexpcover", context, **parameters)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_DEMAND"]) == approx(expected)


def test_a_tool_reads_the_edits_made_before_its_start_and_no_later_ones():
    inputs = path()
    _project, context, parameters = in_a_project(inputs)
    homes = inputs["DEMAND"]
    assert homes.startEditing()
    assert homes.deleteFeature(1)
    result = run_while(lambda: homes.deleteFeatures([2, 3]), "solvemaxexpcover", context, **parameters)
    assert (result["EXPECTED_DEMAND"], result["TOTAL_DEMAND"], homes.featureCount()) == approx((64, 90, 1))


@pytest.mark.parametrize("selected", [False, True])
def test_a_feature_limit_and_a_filter_expression(selected):
    inputs = path()
    inputs["DEMAND"].selectByExpression("people > 10")
    _project, context, parameters = in_a_project(inputs)
    homes = parameters["DEMAND"] = QgsProcessingFeatureSourceDefinition(parameters["DEMAND"], selected, 4)
    assert run("solvemaxexpcover", context, **parameters)["TOTAL_DEMAND"] == (90 if selected else 100)
    homes.featureLimit = 1
    assert run("solvemaxexpcover", context, **parameters)["TOTAL_DEMAND"] in ((20, 30, 40) if selected else (10,))
    if hasattr(homes, "filterExpression"):  # since QGIS 3.32
        homes.featureLimit, homes.filterExpression = 3, "people < 40 AND people > 10"
        assert run("solvemaxexpcover", context, **parameters)["TOTAL_DEMAND"] == 50


def test_every_output_may_be_left_out():
    result = run("solvewithradius", **path(), K=1, RADIUS=100, FACILITIES=None, COVERAGE=None)
    assert result["EXPECTED_DEMAND"] == approx(60)
    assert not {*OUTPUTS, "CURVE", "REPORT"} & result.keys()


def snapshot(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file() and "gpkg-" not in file.name}


@pytest.mark.parametrize(
    ("output", "target", "message"),
    [
        ("LINKS", "roads.shp", "would overwrite the input layer “roads”"),
        ("CURVE", "roads.dbf", "would overwrite"),
        ("REPORT", "roads.shp", "would overwrite"),
        ("COVERAGE", "data.gpkg", "would overwrite"),
        ("COVERAGE", "data", "would overwrite"),
        ("COVERAGE", "link.gpkg", "would overwrite"),
        ("COVERAGE", "ogr:dbname='{}/data.gpkg' table=\"HOMES\" (geom)", "would overwrite"),
        ("COVERAGE", "earlier.gpkg", "are the same file"),
        ("COVERAGE", "missing/out.gpkg", "cannot be written|Could not create|does not exist"),
        ("REPORT", "roads.shp/out.html", "cannot be written"),
        ("COVERAGE", "folder.gpkg", "cannot be written"),
    ],
)
def test_a_bad_destination_fails_the_run_and_damages_nothing(tmp_path, output, target, message):
    inputs = path()
    inputs.update(INPUT=saved(inputs["INPUT"], tmp_path / "roads.shp"))
    inputs.update(DEMAND=saved(inputs["DEMAND"], tmp_path / "data.gpkg", "homes").partition("|")[0])
    (tmp_path / "link.gpkg").symlink_to(tmp_path / "data.gpkg")
    (tmp_path / "folder.gpkg").mkdir()
    earlier = saved(points([(0, 0)]), tmp_path / "earlier.gpkg")
    before = {name: content for name, content in snapshot(tmp_path).items() if name not in ("data.gpkg", "link.gpkg")}
    target = target.format(tmp_path) if "{" in target else str(tmp_path / target)
    with pytest.raises(QgsProcessingException, match=message):
        run("solvemaxexpcover", **inputs, FACILITIES=earlier, **{output: target})
    assert before.items() <= snapshot(tmp_path).items()
    assert column(inputs["DEMAND"], "people") == [10, 20, 30, 40]


def test_outputs_may_be_new_tables_in_the_inputs_geopackage(tmp_path):
    package, inputs = tmp_path / "instance.gpkg", path()
    inputs.update(INPUT=saved(inputs["INPUT"], package, "roads"), DEMAND=saved(inputs["DEMAND"], package, "homes"))
    tables = {name: f"ogr:dbname='{package}' table=\"{name}\" (geom)" for name in OUTPUTS}
    result = run("solvemaxexpcover", **inputs, **tables, K=2)
    assert [opened(result[name]).featureCount() for name in OUTPUTS] == [2, 4, 3]
    assert column(inputs["INPUT"], "survival") == [0.9, 0.3, 0.6]


def test_a_full_disk_takes_the_other_outputs_with_it(tmp_path):
    (tmp_path / "report.html").symlink_to("/dev/full")
    with pytest.raises(QgsProcessingException, match="REPORT cannot be written.*No space"):
        run("solvemaxexpcover", **path(), FACILITIES=str(tmp_path / "sites.shp"), REPORT=str(tmp_path / "report.html"))
    assert [file.name for file in tmp_path.iterdir()] == ["report.html"]


@pytest.mark.parametrize("tool", ["solvemaxexpcover", "solvewithradius", "solvecapacitated", "evaluatefacilities"])
@pytest.mark.parametrize("percent", [1, 30, 60, 86, 90])
def test_a_cancelled_run_leaves_no_output(town, town_layer, tmp_path, tool, percent):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    files = {name: str(tmp_path / f"{name}.gpkg") for name in OUTPUTS}
    result = run(tool, **town, **files, EXISTING=town_layer("clinics"), CAPACITY=900, CURVE=MEMORY, feedback=feedback)
    assert "EXPECTED_DEMAND" not in result
    assert "Cancelled" in result["warnings"]
    assert not list(tmp_path.iterdir())


def test_the_memory_limit_ends_a_search_or_refuses_a_job_with_advice(town, town_layer):
    tight, free = (run("solvewithradius", **town, RADIUS=1500, K=6, MEMORY_LIMIT=limit) for limit in (1, 4096))
    assert tight["EXPECTED_DEMAND"] <= free["UPPER_BOUND"] <= tight["UPPER_BOUND"] * (1 + 1e-9)
    with pytest.raises(QgsProcessingException, match="needs about .* MB.*smaller radius.*MEMORY_LIMIT"):
        run("evaluatefacilities", **town, EXISTING=town["DEMAND"], RADIUS=1500, MEMORY_LIMIT=1)


def test_a_layer_that_ends_early_is_an_error(tmp_path):
    file = saved(points([(x, 0) for x in range(300)], people=[1] * 300), tmp_path / "homes.shp")
    table = tmp_path / "homes.dbf"
    table.write_bytes(table.read_bytes()[:-1000])
    with pytest.raises(QgsProcessingException, match=r"“homes” has 300 features, but only 2\d\d could be read"):
        run("solvemaxexpcover", **{**path(), "DEMAND": file})


def test_deleted_rows_of_a_shapefile_are_not_missed(tmp_path):
    file = saved(path()["DEMAND"], tmp_path / "homes.shp")
    table = bytearray((tmp_path / "homes.dbf").read_bytes())
    table[int.from_bytes(table[8:10], "little")] = ord("*")
    (tmp_path / "homes.dbf").write_bytes(table)
    assert run("solvemaxexpcover", **{**path(), "DEMAND": file})["TOTAL_DEMAND"] == 90
