"""What each release offered, answered and stored, recorded from it in a folder. Those files never change.

`v1` is 4ca2431 and `v2` is 7f895c6, whose calls also read `v1`'s files. Every field has its type recorded. `v2` leaves
out the values that are only copied, that a tie may decide, or that it could get wrong.
"""

import json
import shutil
from pathlib import Path

import networkx as nx
import processing
import pytest
from pytest import approx
from qgis.core import QgsProcessingModelAlgorithm, QgsProject
from released.calls import CALLS, answer, with_files

from reliable_siting import core
from reliable_siting.planner.result_slider import ResultSlider
from support import offer
from support.gis import MEMORY, run

HERE = Path(__file__).parent
INTERFACE, ANSWERS, LOOKS = (
    {release: json.loads((HERE / release / f"{name}.json").read_text("utf-8")) for release in CALLS}
    for name in ("interface", "answers", "project")
)
# Results that were wrong in v1: a site served more than it holds, and the curve followed the order of the rows.
for _call, _output, _fields in (
    ("capacities", "FACILITIES", ["exp_demand"]),
    ("capacities", "COVERAGE", ["facility"]),
    ("evaluate", "CURVE", ["exp_demand", "share"]),
):
    for _field in _fields:
        del ANSWERS["v1"][_call][_output]["columns"][_field]


@pytest.fixture
def folder(provider, tmp_path):
    for release in CALLS:
        shutil.copytree(HERE / release, tmp_path, dirs_exist_ok=True)
    return tmp_path


def each(names_of):
    return [(release, name) for release in CALLS for name in names_of(release)]


@pytest.mark.parametrize(("release", "tool"), each(lambda release: INTERFACE[release]["tools"]))
def test_parameters_only_grow(provider, release, tool):
    then, now = INTERFACE[release]["tools"][tool], offer.tools(provider)[tool]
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


@pytest.mark.parametrize(("release", "name"), each(lambda release: INTERFACE[release]["python"]))
def test_python_signatures_only_grow(release, name):
    then, now = INTERFACE[release]["python"][name], offer.signatures()[name]
    # An argument that had to be given may have gained a default.
    required = [argument[0] for argument in then if argument[2] is None]
    now = [[*argument[:2], None] if argument[0] in required else argument for argument in now]
    positional = [argument for argument in then if argument[1] != "KEYWORD_ONLY"]
    assert now[: len(positional)] == positional
    assert all(argument in now for argument in then)
    assert all(argument[2] is not None for argument in now if argument not in then)


@pytest.fixture
def graph():
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 0.9), ("b", "c", 0.3), ("c", "d", 0.6)], weight="survival", length=100)
    nx.set_node_attributes(graph, {"a": 10, "b": 20, "c": 30, "d": 40}, "demand")
    nx.set_node_attributes(graph, {"a": 1, "b": 4, "c": 5, "d": 3}, "price")
    return graph


def test_python_answers_of_v1(graph):
    plan = core.locate(graph, 2, 150)
    assert (plan.sites, plan.value, plan.upper_bound, plan.gap, plan.optimal) == (["d", "b"], 87, 87, 0, True)
    assert sorted(core.max_k_facility([[4, 3, 0], [0, 3, 4]], 2).sites) == [0, 2]
    node = core.component_tree(graph).nodes["link", "b", "c"]
    assert node == {"kind": "link", "survival": 0.3, "W": 100, "P": 0.3, "EW": 30}


def test_python_answers_of_v2(graph):
    plan = core.locate(graph, target=80, cost="price")
    assert (sorted(plan.sites), plan.optimal) == (["a", "d"], True)
    assert (plan.value, plan.total_cost, plan.lower_bound) == approx((86, 4, 4))
    plan = core.locate(graph, budget=3, cost="price")
    assert (plan.sites, plan.lower_bound) == (["d"], None)
    assert (plan.value, plan.upper_bound, plan.total_cost) == approx((67, 67, 3))
    given = core.evaluate(graph, ["a", "d"], 150)
    assert (given.value, given.total, given.chance) == (approx(86), 100, {"a": 1, "b": 0.9, "c": 0.6, "d": 1})
    assert given.facility == {"a": "a", "b": "a", "c": "d", "d": "d"}
    works = core.strengthen(graph, ["a"], 100)
    assert works.edges == works.sites == [("b", "c")]
    assert (works.value, works.upper_bound, works.base, works.total_cost) == approx((79, 79, 49, 100))
    assert works.projects == [([("b", "c")], approx(30))]
    assert works.ranking == approx({("a", "b"): 2, ("b", "c"): 30, ("c", "d"): 0})


def assert_holds(now, then):
    assert now["shape"] == then["shape"]
    assert [entry for entry in now["types"].items() if entry[0] in then["types"]] == list(then["types"].items())
    for name, values in then["columns"].items():
        assert now["columns"][name] == approx(values, rel=1e-7, abs=1e-7), name


@pytest.mark.parametrize(("release", "call"), each(CALLS.get))
def test_calls_give_the_same_values_and_fields(provider, folder, release, call):
    now = answer(provider, *CALLS[release][call], folder)
    for name, then in ANSWERS[release][call].items():
        if isinstance(then, dict):
            assert_holds(now[name], then)
        else:
            assert now[name] == approx(then), name


def test_the_model_is_valid_and_gives_the_same_plan(folder):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / "hazard_to_plan.model3"))
    assert model.validate() == (True, [])
    files = with_files(dict(INPUT="roads.geojson", HAZARD="flood.asc", DEMAND="homes.geojson"), folder)
    parameters = dict(files, DEMAND_FIELD="people", MEDIAN=0.5, DISPERSION=0.6, K=2, RADIUS=250)
    sites = processing.run(model, {**parameters, "solve:Facilities": MEMORY})["solve:Facilities"]
    assert_holds(offer.table(sites), ANSWERS["v1"]["model"])


@pytest.mark.parametrize(
    ("release", "file", "slider", "reached"),
    [("v1", "project.qgs", 60, "of 635"), ("v2", "project.qgz", 1, "450 of 635")],
)
def test_a_project_saved_while_sliding_opens_whole_and_the_panel_works_on_it(folder, release, file, slider, reached):
    def looks(*facts):
        found = {layer.name(): offer.look(layer) for layer in project.mapLayers().values()}
        return picked(found, *facts)

    def picked(found, *facts):
        return {name: [look[fact] for fact in facts] for name, look in found.items()}

    project = QgsProject.instance()
    assert project.read(str(folder / file))
    try:
        everything = ("legend", "aliases", "styles", "properties")
        assert looks(*everything) == picked(LOOKS[release]["saved"], *everything)
        panel = ResultSlider()
        panel.list_results()
        panel.slider.setValue(slider)
        assert reached in panel.readout.text()
        assert looks("legend") == picked(LOOKS[release]["saved"], "legend")
        panel.restore_map()
        assert looks("legend", "aliases", "styles") == picked(LOOKS[release]["chances"], "legend", "aliases", "styles")
    finally:
        project.clear()


def test_stored_outputs_of_v1_serve_as_inputs(folder):
    stored = dict(INPUT="saved_links.geojson", DEMAND="saved_coverage.geojson", EXISTING="saved_facilities.geojson")
    disasters = dict(PROBABILITY_FIELD="survival_1", SCENARIO_FIELDS=["survival_2"], SCENARIO_WEIGHTS="3,1")
    result = run("evaluatefacilities", **with_files(stored, folder), **disasters, DEMAND_FIELD="demand")
    assert result["EXPECTED_DEMAND"] == approx(ANSWERS["v1"]["disasters"]["EXPECTED_DEMAND"])


def test_stored_outputs_of_v2_serve_as_inputs(folder):
    stored = {"INPUT": "links", "DEMAND": "coverage", "EXISTING": "facilities"}
    files = {name: str(folder / f"shelters_{output}.geojson") for name, output in stored.items()}
    assert run("evaluatefacilities", **files, DEMAND_FIELD="demand")["EXPECTED_DEMAND"] == approx(547.6343992)
