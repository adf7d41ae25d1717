"""The tools in desktop QGIS, in a real window under Xvfb."""

import pytest

from support.gis import opened

SCRIPT = "walkthrough.py"


def test_the_menu_opens_the_example_once(findings):
    assert findings["menu"] == ["Planner", "Open example", "Tools", "Help"]
    assert (len(findings["tools"]), findings["tools"][0]) == (14, "Plan from downloads…")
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


def test_a_report_has_its_runs_name(findings):
    assert findings["report"].startswith("Solve with radius R (k = 4, 1,500 m) [")


def test_dialogs_are_not_modal_and_remember_their_values(findings):
    dialogs = findings["dialogs"]
    assert not any(own["is_modal"] for own in dialogs.values())
    assert {"MODE": 1, "MINUTES": 15, "EXISTING": "clinics"}.items() <= dialogs["quick_again"]["start"].items()


def test_the_first_screen_of_plan_from_downloads(findings):
    labels = findings["dialogs"]["quick"]["labels"]
    for start in ("What the sites are for", "Number of new", "Longest journey", "People, as points", "Existing"):
        assert any(label.startswith(start) for label in labels), start
    needed = ("What the", "Number of", "Longest", "Roads", "Travel", "People")
    assert [label for label in labels if label.startswith(needed) and "optional" in label] == []


def test_a_dialog_starts_on_the_last_runs_problem_or_on_nothing(findings):
    dialogs = findings["dialogs"]
    assert not {"INPUT", "DEMAND", "RADIUS"} & dialogs["after_quick"]["start"].keys()
    assert "Ask a study" in dialogs["after_quick"]["bar"][0]
    assert dialogs["asked"]["values"]["EXPECTED_DEMAND"] > dialogs["quick"]["values"]["EXPECTED_DEMAND"]
    for name in ("plan", "test", "target", "cost", "works"):
        for parameter in ("INPUT", "DEMAND", "SITE_SURVIVAL"):
            assert dialogs[name]["start"][parameter] == dialogs["today"]["start"][parameter]
        assert (dialogs[name]["start"]["RADIUS"], dialogs[name]["start"]["STRATEGY"]) == (15, 1)
    assert f"{dialogs['last']['values']['DESIGN_DEMAND']:,.0f}" in findings["last_run"]


def test_each_run_is_shown_alone_and_on_top(findings):
    steps = [own for name, own in findings["dialogs"].items() if "values" in own and name != "first"]
    for number, step in enumerate(steps, 1):
        assert step["shown"] == [step["top"]]
        assert step["top"].startswith(f"{number}. ")
    assert (findings["years"], findings["shortage"][0]) == ("50-year flood", "Never served")
    assert findings["served"].startswith("Demand still served")


def test_road_works_arrive_numbered_and_show_who_gains(findings):
    works = findings["works"]
    assert all(sum(look["legend"].values()) == look["count"] > 0 for look in works.values())
    assert works["Roads to strengthen"]["labels"]
    assert works["Coverage of demand"]["legend"]["Gains 25 points or more"] > 0
