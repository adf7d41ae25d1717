"""The installed ZIP in desktop QGIS, in a real window under Xvfb."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from reliable_siting.scripts import package
from reliable_siting.scripts.qgis_profile import ROOT, Profile
from support.gis import opened

SETTINGS = r"""[PythonPlugins]
reliable_siting=true
processing=true
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Set SCREENSHOTS to a folder to keep them."""
    folder = tmp_path_factory.mktemp("desktop")
    profile = Profile(folder)
    shutil.unpack_archive(package.build(folder), profile.plugins)
    (folder / "settings.ini").write_text(SETTINGS)
    options = [
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--globalsettingsfile",
        folder / "settings.ini",
    ]
    subprocess.run(
        [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1500x950x24",
            "timeout",
            "500",
            "qgis",
            *options,
            "--code",
            Path(__file__).with_name("walkthrough.py"),
        ],
        env={
            **profile.environment,
            "QT_QPA_PLATFORM": "xcb",
            "LANG": "C.UTF-8",
            "LC_ALL": "C.UTF-8",
            "WALKTHROUGH": str(folder),
        },
        check=True,
    )
    for picture in folder.glob("*.png") if os.environ.get("SCREENSHOTS") else []:
        shutil.copy(picture, os.environ["SCREENSHOTS"])
    return folder


@pytest.fixture(scope="module")
def findings(folder):
    findings = json.loads((folder / "findings.json").read_text())
    assert not findings["errors"], "\n".join(findings["errors"])
    return findings


def test_the_menu_opens_the_example_once(findings):
    assert len([text for text in findings["menu"] if text.endswith("…")]) == 13
    assert findings["menu"][0] == "Plan from downloads…"
    assert findings["example"][:6] == ["clinics", "sites", "homes", "roads", "river", "flood_depth"]
    assert len(findings["example"]) == len(set(findings["example"])) == 12
    assert findings["bar_after_clearing"] == []


def test_the_first_result_arrives_named_stacked_and_styled(findings):
    run = " (k = 4, 1,500 m)"
    assert findings["order"][:3] == [f"Facilities{run}", f"Coverage of demand{run}", f"Coverage of roads{run}"]
    assert findings["first"]["Facilities"]["legend"] == {"New facility (larger serves more)": 4}
    assert findings["first"]["Facilities"]["labels"]
    assert "cover_prob (Chance of being reached)" in findings["first"]["Coverage of demand"]["aliases"]
    assert findings["first"]["Coverage of demand"]["legend"]["Never reached"] > 0


def test_every_feature_of_every_output_is_in_one_legend_entry(findings):
    looks = {**findings["first"], **findings["saved"]}
    assert len(looks) == 11
    for name, look in looks.items():
        assert sum(look["legend"].values()) == look["count"] > 0, name
        assert all(look["legend"]), name
    assert list(looks["Facilities (k = 3)"]["legend"].values()) == [3, 2]


def test_the_slider_shows_who_is_cut_off_and_can_be_undone(findings):
    slider = findings["slider"]
    assert f"{slider['covered']:,.0f} of 13,904" in slider["readout"]
    assert slider["answer"].startswith("With 4 new facilities")
    assert slider["answer"] in findings["bar"]
    assert findings["views"] == dict.fromkeys(["By chance", "By facility", "Why not reached", "Before", "Change"], True)
    assert slider["demand"]["Cut off"] == slider["cut_off"] > 0
    assert slider["roads"]["Down"] == slider["down"] > 0
    assert findings["after_reset"] == findings["first"]["Coverage of demand"]
    assert not findings["slider_without_result"]
    assert findings["disasters"] == [
        "cover_1 (Chance of being reached: survival)",
        "cover_2 (Chance of being reached: quake)",
    ]


def test_a_project_saved_while_sliding_reopens_with_its_styles(findings):
    assert findings["reopened"] == findings["saved"]
    assert findings["slider_reopened"] == [30, True]
    assert not [message for message in findings["messages"] if "font" in message.lower()]


@pytest.mark.usefixtures("findings")
def test_batch_mode(folder):
    assert [opened(folder / f"batch{k}.gpkg").featureCount() for k in (1, 2)] == [1, 2]


def test_unloading_leaves_nothing_behind(findings):
    assert findings["unloaded"] == {"provider": False, "menus": 0, "panels": 0, "modules": False, "styles": 5}
    assert findings["reloaded"] == {"provider": True, "menus": 1, "panels": 1, "modules": True, "styles": 5}
    assert findings["rerun"] == 1


def test_the_tutorial_in_the_real_dialogs_shows_each_step_alone_and_on_top(findings):
    text, steps = " ".join((ROOT / "docs" / "tutorial.md").read_text("utf-8").split()), findings["tutorial"]
    for number, step in enumerate(steps.values(), 1):
        assert step["shown"] == [step["top"]]
        assert step["top"].startswith(f"{number}. ")
    for name in ("quick", "today", "plan", "target", "cost", "works"):
        assert f" {steps[name]['values']['EXPECTED_DEMAND']:,.0f} " in text
    assert f"about {round(steps['test']['values']['EXPECTED_DEMAND'], -2):,.0f}" in text
    assert (findings["years"], findings["shortage"][0]) == ("50-year flood", "Never served")
    assert findings["served"].startswith("Demand still served")


def test_road_works_arrive_numbered_and_show_who_gains(findings):
    works = findings["works"]
    assert all(sum(look["legend"].values()) == look["count"] > 0 for look in works.values())
    assert works["Roads to strengthen"]["labels"]
    assert works["Coverage of demand"]["legend"]["Gains 25 points or more"] > 0
