import shutil

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from reliable_siting.examples import downloads
from support.gis import Feedback, column, raster, run


@pytest.fixture
def files(town_folder):
    maps = [str(town_folder / name) for name in downloads.FLOODS.values()]
    people = str(town_folder / downloads.POPULATION)
    return dict(INPUT=str(town_folder / downloads.OSM), POPULATION=people, HAZARDS=maps, MODE=1, MINUTES=15)


def test_it_gives_what_the_tools_give_one_by_one(files, town_layer, tmp_path):
    sites = dict(EXISTING=town_layer("clinics"), CANDIDATES=town_layer("sites"))
    quick = run("quickplan", **files, **sites, CELL_SIZE=100, REPORT=str(tmp_path / "report.html"))

    def flood(source, **more):
        return run("survivalfromreturnperiods", INPUT=source, HAZARDS=files["HAZARDS"], **more)["OUTPUT"]

    network = flood(run("prepareosmroads", INPUT=files["INPUT"], MODE=1)["OUTPUT"], EXEMPT="elevated", SPLIT=True)
    safe = dict(SITE_SURVIVAL=1, ACCESS=1, NO_STOP_FIELD="no_stop", MIN_COMPONENT=500, STRATEGY=1, SPEED_FIELD="speed")
    safe.update(EXISTING_SURVIVAL_FIELD="survival", CANDIDATE_SURVIVAL_FIELD="survival", DEMAND_FIELD="demand")
    people = flood(run("demandfromraster", RASTER=files["POPULATION"])["OUTPUT"])
    slow = run(
        "solvewithradius",
        INPUT=network,
        DEMAND=people,
        DEMAND_SURVIVAL_FIELD="survival",
        **{name: flood(sites[name], THRESHOLD=0.1) for name in sites},
        **safe,
        RADIUS=15,
    )
    assert (quick["TOTAL_DEMAND"], quick["EXPECTED_DEMAND"]) == approx((13_904, slow["EXPECTED_DEMAND"]))
    assert column(quick["FACILITIES"], "name") == column(slow["FACILITIES"], "name")
    assert column(quick["FACILITIES"], "site_surv")[:2] == approx([0.9**30, 0.998**30])
    assert "flood_rp100" in (tmp_path / "report.html").read_text("utf-8")


def test_new_sites_are_dry_in_every_flood(files):
    plan = run("quickplan", **files, K=5)
    flooded = run("survivalfromreturnperiods", INPUT=plan["FACILITIES"], HAZARDS=files["HAZARDS"])["OUTPUT"]
    assert column(flooded, "closes_at") == [None] * 5


def test_one_map_without_a_period_is_certain_and_no_map_is_an_ordinary_day(files, town_layer, tmp_path):
    homes = dict(files, POPULATION=None, DEMAND=town_layer("homes"), DEMAND_FIELD="people", K=2)
    certain = run("quickplan", **{**homes, "HAZARDS": [str(shutil.copy(files["HAZARDS"][-1], tmp_path / "flood.tif"))]})
    assert set(column(certain["COVERAGE"], "cover_prob")) == {0, 1}
    ordinary = run("quickplan", **{**homes, "HAZARDS": None})
    assert ordinary["EXPECTED_DEMAND"] > certain["EXPECTED_DEMAND"]
    assert ordinary["warnings"] == "Without flood maps, every road stands: this plan is for an ordinary day."


def test_of_a_countrys_raster_only_the_town_counts(files, tmp_path):
    country = raster(tmp_path / "all.tif", [[7, 0, 0, 0, 900]], "EPSG:32631", (500_000, 204_000), cell=4000)
    assert run("quickplan", **{**files, "POPULATION": country})["TOTAL_DEMAND"] == 7


def test_mistakes_are_named_before_the_work(files, town_layer):
    for wrong, message in [
        (dict(POPULATION=None), "POPULATION.*choose either"),
        (dict(DEMAND=town_layer("homes")), "choose either"),
        (dict(RETURN_PERIODS="10"), "RETURN_PERIODS.*4 here"),
        (dict(MINUTES=0), "MINUTES.*above zero"),
        (dict(EXISTING=town_layer("roads")), "holds lines"),
    ]:
        feedback = Feedback()
        with pytest.raises(QgsProcessingException, match=message):
            run("quickplan", **{**files, **wrong}, feedback=feedback)
        assert feedback.progress() == 0


@pytest.mark.parametrize("percent", [3, 15, 25, 60, 95])
def test_a_cancelled_run_leaves_nothing(files, tmp_path, percent):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    assert "Cancelled" in run("quickplan", **files, FACILITIES=str(tmp_path / "a.gpkg"), feedback=feedback)["warnings"]
    assert not list(tmp_path.iterdir())
