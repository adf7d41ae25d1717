"""Platforms and libraries that cannot be run here, each by simulation."""

import importlib
import sys

import numpy as np
import processing
import pytest
import scipy.optimize
from pytest import approx
from qgis.core import QgsProcessingException

from reliable_siting import core
from reliable_siting.benchmarks.generated_city import write_city, write_flood
from reliable_siting.scripts import package
from support import narrow_integers
from support.gis import MEMORY, PATH_NODES, path, points, run
from support.offer import table
from support.problems import grid


def test_the_simulation_narrows_integers():
    assert narrow_integers.module("core.tree.component_tree").narrowed__(np.arange, 3).dtype == np.int32
    forest = narrow_integers.module("core.network").Network(2, *np.array([[0], [1]]), np.ones(1), np.ones(1))
    assert (
        narrow_integers.module("core.tree.component_tree").build_tree(forest, np.ones(1), np.ones(2)).parent.itemsize
        == 4
    )


@pytest.mark.parametrize("seed", range(8))
def test_locate_with_32_bit_integers(seed):
    graph, job = grid(12 if seed else 45, seed), dict(k=3, radius=30, existing=[5], gap=1)
    narrow, wide = narrow_integers.module("core").locate(graph, **job), core.locate(graph, **job)
    assert (narrow.sites, narrow.value, narrow.upper_bound) == (wide.sites, wide.value, wide.upper_bound)


def test_clusters_with_32_bit_integers(monkeypatch):
    graph, plans = grid(14, seed=1), []
    for number, (*_, data) in enumerate(graph.edges(data=True)):
        data["survival"] = 0.3 + number * 37 % 70 / 100
    for load in (narrow_integers.module, lambda name: importlib.import_module(f"reliable_siting.{name}")):
        monkeypatch.setattr(load("core.search.site_search"), "is_small", lambda *_: False)
        plan = load("core").locate(graph, 3, 30)
        plans.append((plan.sites, plan.value, plan.upper_bound))
    assert plans[0] == plans[1]


@pytest.fixture(scope="module")
def city(tmp_path_factory):
    folder = tmp_path_factory.mktemp("city")
    write_city(folder / "city.gpkg", links=3000, homes=200, sites=20)
    write_flood(folder / "flood.tif", links=3000)
    tables = dict(INPUT="roads", DEMAND="demand", CANDIDATES="sites", EXISTING="starts")
    layers = {name: f"{folder}/city.gpkg|layername={own}" for name, own in tables.items()}
    return dict(
        layers,
        PROBABILITY_FIELD="survival",
        DEMAND_FIELD="people",
        AREA_FIELD="people",
        HAZARD=str(folder / "flood.tif"),
    )


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("checknetwork", dict(NEAR_MISS=90, SPLIT_AT_CROSSINGS=True)),
        ("survivalfromhazard", dict(FRAGILITY=1)),
        ("survivalfromhazard", dict(FRAGILITY=1, SPLIT=True)),
        ("buildcomponenttree", {}),
        ("solvemaxexpcover", dict(SCENARIO_FIELDS=["survival_b"])),
        ("solvewithradius", dict(RADIUS=900, CANDIDATES=None, GAP=1, SITE_SURVIVAL=1, ACCESS=1)),
        ("solvecapacitated", dict(CAPACITY=500, OPENING_COST=50)),
        ("solvecapacitated", dict(CAPACITY=500, OPENING_COST=50, RADIUS=900, GAP=1)),
        ("solvewithradius", dict(RADIUS=900, DECAY=1)),
        ("solvefortarget", dict(RADIUS=900, BUDGET=5000, OPENING_COST_FIELD="cost")),
        ("strengthenroads", dict(BUDGET=300, GAP=3)),
        ("evaluatefacilities", dict(RADIUS=900, DEPENDENCY=2, SAMPLES=5)),
    ],
)
def test_the_tools_with_32_bit_integers(provider, city, tmp_path, name, parameters):
    (narrow,) = (
        tool().create() for tool in narrow_integers.module("algorithms.provider").TOOLS if tool().name() == name
    )
    sinks = [output.name() for output in narrow.parameterDefinitions() if output.type() == "sink"]
    job = {**city, **parameters, **dict.fromkeys(sinks, MEMORY), "REPORT": str(tmp_path / "report.html")}
    narrow, wide = (processing.run(tool, job) for tool in (narrow, provider.algorithm(name)))
    assert [table(narrow[sink]) for sink in sinks] == [table(wide[sink]) for sink in sinks]


@pytest.mark.parametrize(
    ("platform", "advice"), [("darwin", "macOS"), ("win32", "OSGeo4W"), ("linux", "python3-scipy")]
)
@pytest.mark.parametrize(
    ("module", "error", "problem"),
    [
        ("scipy", ModuleNotFoundError("No module named 'scipy'", name="scipy"), "lacks"),
        ("scipy.spatial", ImportError("dlopen: Library not loaded: {libgcc}"), "cannot load .*Library not loaded"),
        ("scipy.special", ValueError("numpy.dtype size changed"), "cannot load"),
    ],
)
def test_advice_where_scipy_is_missing_or_broken(provider, monkeypatch, platform, advice, module, error, problem):
    def load(name, *rest, original=importlib.import_module):
        if name == module:
            raise error
        return original(name, *rest)

    monkeypatch.setattr(importlib, "import_module", load)
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(QgsProcessingException, match=f"“scipy”.*{problem}.*{advice}"):
        run("solvemaxexpcover", **path())


def test_the_milp_of_scipy_1_9(provider, monkeypatch):
    def milp(*arguments, options, original=scipy.optimize.milp, **more):
        calls.append(set(options))
        return original(*arguments, options={**options, "mip_rel_gap": 0.5}, **more)

    sites = points([*PATH_NODES, (50, 0), (250, 0)], size=[15, 25, 35, 45, 22, 31], price=[9, 13, 20, 24, 12, 17])
    job = dict(path(), CANDIDATES=sites, CAPACITY_FIELD="size", OPENING_COST_FIELD="price", GAP=0)
    expected, calls = run("solvecapacitated", **job)["TOTAL_COST"], []
    monkeypatch.setattr(scipy, "__version__", "1.9.3")
    monkeypatch.setattr(scipy.optimize, "milp", milp)
    result = run("solvecapacitated", **job)
    assert (result["TOTAL_COST"], result["OPTIMAL"], result["warnings"]) == (approx(expected), True, "")
    assert calls
    assert all("mip_rel_gap" not in options for options in calls)


def test_the_metadata_claims_qgis_4_by_version_alone():
    assert (package.metadata()["qgisMaximumVersion"], "supportsQt6" in package.metadata()) == ("4.99", False)
