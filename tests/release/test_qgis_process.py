import resource
import signal
import subprocess
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingModelAlgorithm

from reliable_siting.benchmarks.generated_city import write_city
from reliable_siting.scripts.qgis_profile import ROOT, Profile
from support.gis import column, run

MODEL = str(ROOT / "examples" / "hazard_to_plan.model3")


def test_the_model_gives_what_its_steps_give_alone(provider, profile, town, town_folder, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(MODEL)
    assert model.validate() == (True, [])
    hazard = dict(HAZARD=str(town_folder / "flood_depth.tif"), MEDIAN=0.5, DISPERSION=0.6, EXEMPT="bridge IS NOT NULL")
    files = {
        "solve:Facilities": "sites.gpkg",
        "evaluate:Coverage if roads fail independently": "homes.gpkg",
        "evaluate:Report": "report.html",
    }
    files = {name: tmp_path / file for name, file in files.items()}
    town = {**town, "EXISTING": town["INPUT"].replace("=roads", "=clinics")}
    profile.run(MODEL, **town, **hazard, K=3, RADIUS=1200, **files)

    inputs = {**town, "INPUT": run("survivalfromhazard", INPUT=town["INPUT"], **hazard)["OUTPUT"], "RADIUS": 1200}
    plan = run("solvewithradius", **inputs, K=3)
    tested = run("evaluatefacilities", **{**inputs, "EXISTING": plan["FACILITIES"]}, DEPENDENCY=2)
    assert sum(column(tmp_path / "sites.gpkg", "gain")) == approx(plan["EXPECTED_DEMAND"])
    assert sum(column(tmp_path / "homes.gpkg", "exp_demand")) == approx(tested["EXPECTED_DEMAND"])
    assert "standard error" in (tmp_path / "report.html").read_text("utf-8")


def failure(profile, tool, parameters, **options):
    finished = subprocess.run(
        profile.command(tool, parameters), env=profile.environment, capture_output=True, text=True, **options
    )
    assert finished.returncode == 1
    assert "Traceback" not in finished.stdout + finished.stderr
    return finished.stdout + finished.stderr


def test_an_error_ends_the_run_without_a_traceback(profile, town, tmp_path):
    parameters = {**town, "PROBABILITY_FIELD": "speed_kmh", "FACILITIES": tmp_path / "sites.gpkg"}
    assert "30 is outside the range 0 to 1" in failure(profile, "solvemaxexpcover", parameters)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("suffix", "share"), [("gpkg", 0.7), ("shp", 0.999), ("geojson", 0.999), ("csv", 0.99)])
def test_a_file_that_is_cut_short_is_no_result(profile, town, tmp_path, suffix, share):
    parameters = {**town, "PROBABILITY_FIELD": "survival", "LINKS": tmp_path / f"links.{suffix}"}
    profile.run("solvemaxexpcover", **parameters)
    earlier = {file: file.read_bytes() for file in tmp_path.iterdir()}
    room = int(share * max(map(len, earlier.values())))

    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)  # so that writes fail, as on a full disk
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    assert "LINKS cannot be written" in failure(profile, "solvemaxexpcover", parameters, preexec_fn=limit)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == earlier


def test_without_scipy_the_plugin_loads_and_says_what_to_install(town, tmp_path):
    (tmp_path / "scipy.py").write_text("raise ImportError('hidden for the test')")
    profile = Profile(tmp_path / "profile")
    profile.environment["PYTHONPATH"] = str(tmp_path)
    (profile.plugins / "reliable_siting").symlink_to(ROOT)
    profile.enable()
    assert "python3-scipy" in failure(profile, "solvemaxexpcover", {**town, "PROBABILITY_FIELD": "survival"})


@pytest.mark.skipif(not Path("/proc/self/limits").exists(), reason="needs Linux")
def test_under_a_memory_cap_a_large_job_gets_a_plan_and_a_bound(profile, tmp_path):
    write_city(tmp_path / "city.gpkg", links=40_000, homes=20_000, sites=1)
    layers = {
        name: f"{tmp_path}/city.gpkg|layername={table}" for name, table in (("INPUT", "roads"), ("DEMAND", "demand"))
    }
    parameters = {**layers, "PROBABILITY_FIELD": "survival", "RADIUS": 8000, "MEMORY_LIMIT": 10**6, "TIME_LIMIT": 1}
    cap = 6 * 2**30
    finished = subprocess.run(
        profile.command("solvewithradius", parameters),
        **dict(env=profile.environment, capture_output=True, text=True),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)),
    )
    result = profile.results(finished)
    assert 0.63 * result["UPPER_BOUND"] <= result["EXPECTED_DEMAND"] <= result["UPPER_BOUND"]
