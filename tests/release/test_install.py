import json
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from pytest import approx

from reliable_siting.scripts import package
from reliable_siting.scripts.qgis_profile import ROOT, Profile
from support.gis import run


def shell(*command, **options):
    finished = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git URL, so that changes are tested before they are committed."""
    folder = tmp_path_factory.mktemp("origin") / "any-name"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", "build", "dist", "__pycache__", ".*_cache"))
    shell("git", "init", "-q", cwd=folder)
    shell("git", "add", ".", cwd=folder)
    shell("git", "-c", "user.name=test", "-c", "user.email=", "commit", "-qm", "test", cwd=folder)
    return folder.as_uri()


def test_the_zip_follows_the_plugin_directorys_rules(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert all(name.startswith("reliable_siting/") for name in names)
    for needed in ("LICENSE", "metadata.txt", package.metadata()["icon"], "i18n/reliable_siting_tr.qm"):
        assert f"reliable_siting/{needed}" in names
    assert not [name for name in names if re.search(r"/\.|tests|benchmarks|scripts|__pycache__|\.(pyc|so|sh)$", name)]
    assert f'version = "{package.metadata()["version"]}"' in (ROOT / "pyproject.toml").read_text()


def test_a_bare_python_builds_the_same_zip(archive, repository, tmp_path):
    """As on Windows, which has no make and lets few users make links."""
    shell("git", "clone", "-q", repository, tmp_path / "clone")
    built = shell(sys.executable, "-S", tmp_path / "clone" / "scripts" / "package.py", cwd=tmp_path).strip()
    assert zipfile.ZipFile(built).namelist() == zipfile.ZipFile(archive).namelist()


def test_the_zip_is_clean_under_bandit(archive, tmp_path):
    shutil.unpack_archive(archive, tmp_path)
    report = json.loads(shell(sys.executable, "-m", "bandit", "-q", "-r", "-f", "json", tmp_path))
    assert report["metrics"]["_totals"]["loc"] > 3000
    assert report["results"] == report["errors"] == []


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_a_new_profile_runs_the_main_job(provider, archive, repository, town, tmp_path, way):
    profile = Profile(tmp_path)
    if way == "zip":
        shutil.unpack_archive(archive, profile.plugins)
    else:
        shell("git", "clone", "-q", repository, profile.plugins / "reliable_siting")
    profile.enable()
    job = {**town, "PROBABILITY_FIELD": "survival", "K": 4, "RADIUS": 1500}
    result = profile.run("solvewithradius", **job, FACILITIES=tmp_path / "sites.gpkg", REPORT=tmp_path / "report.html")
    assert result["EXPECTED_DEMAND"] == approx(run("solvewithradius", **job)["EXPECTED_DEMAND"])
    assert "<style>body" in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_gives_the_python_interface(repository, tmp_path, way):
    pip, source = [sys.executable, "-m", "pip", "--quiet"], f"git+{repository}"
    if way == "wheel":
        shell(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, source)
        (source,) = tmp_path.glob("reliable_siting-*.whl")
    shell(*pip, "install", "--no-deps", "--target", tmp_path / "site", source)
    code = """if True:
        import sys; sys.modules["qgis"] = None
        import networkx as nx
        from reliable_siting.core import component_tree, locate, max_k_facility, strengthen
        from reliable_siting.core.questions import capacity
        graph = nx.Graph([(1, 2, {"survival": 0.5, "length": 3})]); graph.nodes[2]["demand"] = 8
        print(locate(graph, k=1, radius=5, candidates=[1]).value, len(component_tree(graph)))
    """
    assert shell(sys.executable, "-c", code, cwd=tmp_path / "site").split() == ["4.0", "3"]
