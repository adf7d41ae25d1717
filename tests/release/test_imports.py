"""Who may import whom. Data goes one way, and so do imports."""

import ast
from importlib.util import resolve_name

import networkx as nx
import pytest

from reliable_siting.algorithms.provider import TOOLS
from reliable_siting.scripts.package import ROOT, shipped_files

BASICS = {"core", "i18n", "layers"}
READING = BASICS | {"layers.reading"}
NETWORK = READING | {"layers.network"}
WRITING = NETWORK | {"layers.writing"}
STUDY = WRITING | {"layers.hazards", "layers.study"}
UI = STUDY | {"layers.osm", "ui", "examples"}
ASKING = UI | {"algorithms.asking"}
FRAMEWORK = UI | {"algorithms.framework"}
PREPARING = FRAMEWORK | {"algorithms.preparing"}
PLANNING = PREPARING | ASKING | {"algorithms.planning"}
MAY_IMPORT = {
    "core": {"core"},
    "i18n": {"i18n"},
    "examples": {"examples"},
    "layers": BASICS,
    "layers.reading": READING,
    "layers.network": NETWORK,
    "layers.osm": READING | {"layers.osm"},
    "layers.hazards": NETWORK | {"layers.hazards"},
    "layers.writing": WRITING,
    "layers.study": STUDY,
    "ui": UI,
    "algorithms.asking": ASKING,
    "algorithms.framework": FRAMEWORK,
    "algorithms.preparing": PREPARING,
    "algorithms.planning": PLANNING,
    "algorithms": PLANNING | {"algorithms"},
    "planner": PLANNING | {"planner"},
}


def room(module):
    return max((name for name in MAY_IMPORT if f"{module}.".startswith(f"{name}.")), key=len)


def imports(path):
    package = ".".join(("reliable_siting", *path.parent.parts))
    for node in ast.walk(ast.parse((ROOT / path).read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{source}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("own", MAY_IMPORT)
def test_a_room_imports_only_from_those_before_it(own):
    sources = [path for path in shipped_files() if path.suffix == ".py" and len(path.parts) > 1]
    sources = [path for path in sources if room(".".join(path.parent.parts)) == own]
    assert sources
    for path in sources:
        for module in imports(path):
            top, _, rest = module.partition(".")
            assert top != "reliable_siting" or room(rest) in MAY_IMPORT[own], f"{path} imports {module}"
            assert own != "core" or top not in ("qgis", "osgeo"), f"{path} imports {module}"


def test_algorithms_holds_only_the_provider_and_the_tools():
    modules = {path.stem for path in (ROOT / "algorithms").glob("*.py")}
    assert modules == {"__init__", "provider", *(tool.__module__.rpartition(".")[2] for tool in TOOLS)}


CORE_LEVELS = [
    {"tolerances"},
    {"support"},
    {"plan", "network", "fragility"},
    {"tree", "pendant_links"},
    {"routes"},
    {"instance"},
    {"evaluation"},
    {"search"},
    {"questions"},
    {"graph_reading"},
    {"graphs"},
]


def core_imports():
    """From module to module, also within functions and for type checking. The public names in `core` are left out."""
    paths = [path.relative_to(ROOT) for path in (ROOT / "core").rglob("*.py") if path != ROOT / "core/__init__.py"]
    modules = {".".join(path.with_suffix("").parts[1:]).removesuffix(".__init__"): path for path in paths}
    graph = nx.DiGraph()
    for module, path in modules.items():
        for name in imports(path):
            if name.startswith("reliable_siting.core."):
                name = name.removeprefix("reliable_siting.core.")
                graph.add_edge(module, name if name in modules else name.rpartition(".")[0])
    return graph


def test_the_core_never_imports_back_up():
    level = {name: number for number, names in enumerate(CORE_LEVELS) for name in names}
    for module, imported in core_imports().edges:
        own, other = module.partition(".")[0], imported.partition(".")[0]
        assert own == other or level[own] > level[other], f"{module} imports {imported}"


def test_the_core_has_no_circle():
    assert [modules for modules in nx.strongly_connected_components(core_imports()) if len(modules) > 1] == []


@pytest.mark.parametrize(("call", "door"), [("optimize.", "search/highs.py"), ("monotonic()", "plan.py")])
def test_highs_and_the_clock_each_have_one_door(call, door):
    assert [path for path in (ROOT / "core").rglob("*.py") if call in path.read_text("utf-8")] == [ROOT / "core" / door]
