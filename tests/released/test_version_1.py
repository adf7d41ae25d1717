"""What the first release offered and stored, recorded from it in `v1`. Those files never change."""

import json
import shutil
from pathlib import Path

import networkx as nx
import processing
import pytest
from pytest import approx
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from reliable_siting import core
from reliable_siting.ui.severity_panel import SeverityPanel
from support import offer
from support.gis import MEMORY, run

V1 = Path(__file__).with_name("v1")
INTERFACE, ANSWERS, LOOKS = (
    json.loads((V1 / f"{name}.json").read_text("utf-8")) for name in ("interface", "answers", "project")
)
# Results that were wrong then: a site served more than it holds, and the curve followed the order of the rows.
for _call, _output, _fields in (
    ("capacities", "FACILITIES", ["exp_demand"]),
    ("capacities", "COVERAGE", ["facility"]),
    ("evaluate", "CURVE", ["exp_demand", "share"]),
):
    for _field in _fields:
        del ANSWERS[_call][_output]["columns"][_field]


@pytest.fixture
def folder(provider, tmp_path):
    return shutil.copytree(V1, tmp_path / "v1")


@pytest.mark.parametrize("tool", INTERFACE["tools"])
def test_parameters_only_grow(provider, tool):
    then, now = INTERFACE["tools"][tool], offer.tools(provider)[tool]
    assert then["outputs"].items() <= now["outputs"].items()
    for name, old in then["parameters"].items():
        new = now["parameters"].pop(name)
        for fact in ("type", "default", "allowMultiple", "parentLayerParameterName"):
            assert new.get(fact) == old.get(fact), (name, fact)
        assert new["optional"] >= old["optional"], name
        assert new.get("options", [])[: len(old.get("options", []))] == old.get("options", []), name
        assert set(new.get("dataTypes", [])) >= set(old.get("dataTypes", [])), name
        assert new.get("minimum", 0) <= old.get("minimum", 0) <= old.get("maximum", 0) <= new.get("maximum", 0), name
    assert [name for name, added in now["parameters"].items() if not added["optional"]] == []


@pytest.mark.parametrize("name", INTERFACE["python"])
def test_python_signatures_only_grow(name):
    then, now = INTERFACE["python"][name], offer.signatures()[name]
    # An argument that had to be given may have gained a default.
    required = [argument[0] for argument in then if argument[2] is None]
    now = [[*argument[:2], None] if argument[0] in required else argument for argument in now]
    positional = [argument for argument in then if argument[1] != "KEYWORD_ONLY"]
    assert now[: len(positional)] == positional
    assert all(argument in now for argument in then)
    assert all(argument[2] is not None for argument in now if argument not in then)


def test_python_answers():
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 0.9), ("b", "c", 0.3), ("c", "d", 0.6)], weight="survival", length=100)
    nx.set_node_attributes(graph, {"a": 10, "b": 20, "c": 30, "d": 40}, "demand")
    plan = core.locate(graph, 2, 150)
    assert (plan.sites, plan.value, plan.upper_bound, plan.gap, plan.optimal) == (["d", "b"], 87, 87, 0, True)
    assert sorted(core.max_k_facility([[4, 3, 0], [0, 3, 4]], 2).sites) == [0, 2]
    node = core.component_tree(graph).nodes["link", "b", "c"]
    assert node == {"kind": "link", "survival": 0.3, "W": 100, "P": 0.3, "EW": 30}


def assert_holds(now, then):
    assert now["shape"] == then["shape"]
    assert [entry for entry in now["types"].items() if entry[0] in then["types"]] == list(then["types"].items())
    for name, values in then["columns"].items():
        assert now["columns"][name] == approx(values, rel=1e-7, abs=1e-7), name


@pytest.mark.parametrize("call", offer.CALLS)
def test_calls_give_the_same_values_and_fields(provider, folder, call):
    now = offer.answer(provider, call, folder)
    for name, then in ANSWERS[call].items():
        if isinstance(then, dict):
            assert_holds(now[name], then)
        else:
            assert now[name] == approx(then), name


def test_the_model_is_valid_and_gives_the_same_plan(folder):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / "hazard_to_plan.model3"))
    assert model.validate() == (True, [])
    files = offer.with_files(dict(INPUT="roads.geojson", HAZARD="flood.asc", DEMAND="homes.geojson"), folder)
    parameters = dict(files, DEMAND_FIELD="people", MEDIAN=0.5, DISPERSION=0.6, K=2, RADIUS=250)
    sites = processing.run(model, {**parameters, "solve:Facilities": MEMORY})["solve:Facilities"]
    assert_holds(offer.table(sites), ANSWERS["model"])


def test_a_project_saved_while_sliding_opens_whole_and_the_panel_works_on_it(folder):
    def looks(*facts):
        found = {layer.name(): offer.look(layer) for layer in project.mapLayers().values()}
        return picked(found, *facts)

    def picked(found, *facts):
        return {name: [look[fact] for fact in facts] for name, look in found.items()}

    project = QgsProject.instance()
    assert project.read(str(folder / "project.qgs"))
    try:
        everything = ("legend", "aliases", "styles", "properties")
        assert looks(*everything) == picked(LOOKS["saved"], *everything)
        panel = SeverityPanel()
        panel.slider.setValue(60)
        assert looks("legend") == picked(LOOKS["saved"], "legend")
        panel.release()
        assert looks("legend", "aliases", "styles") == picked(LOOKS["chances"], "legend", "aliases", "styles")
    finally:
        project.clear()


def test_stored_outputs_serve_as_inputs(folder):
    stored = dict(INPUT="saved_links.geojson", DEMAND="saved_coverage.geojson", EXISTING="saved_facilities.geojson")
    disasters = dict(PROBABILITY_FIELD="survival_1", SCENARIO_FIELDS=["survival_2"], SCENARIO_WEIGHTS="3,1")
    result = run("evaluatefacilities", **offer.with_files(stored, folder), **disasters, DEMAND_FIELD="demand")
    assert result["EXPECTED_DEMAND"] == approx(ANSWERS["disasters"]["EXPECTED_DEMAND"])
