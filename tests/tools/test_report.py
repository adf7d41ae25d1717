import itertools
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSourceDefinition

from reliable_siting.core.questions import comparison
from support.gis import MEMORY, PATH_NODES, column, layer, path, points, raster, roads, run

HOSTILE = '<script>alert("x")</script>{0}&amp;'


class Page(HTMLParser):
    def __init__(self, tool, folder, **parameters):
        super().__init__()
        self.tags, self.attributes, self.text, self._open = [], set(), "", []
        self.result = run(tool, **parameters, REPORT=str(folder / "report.html"))
        self.source = Path(self.result["REPORT"]).read_text("utf-8")
        self.feed(self.source)
        self.first = self.text.partition("\nFindings\n")[0]
        self.badges = re.findall(r'class="badge"[^>]*>(\w+)<', self.source)
        assert not self._open

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes |= {name for name, _ in attributes}
        self._open += [tag] * (tag != "meta")

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        self.text += data.replace("\N{NO-BREAK SPACE}", " ") + "\n"


@pytest.mark.parametrize("tool", ["solvemaxexpcover", "solvewithradius", "solvecapacitated", "evaluatefacilities"])
def test_the_page_is_whole_and_self_contained(tool, town, town_layer, tmp_path):
    page = Page(tool, tmp_path, **town, EXISTING=town_layer("clinics"), CAPACITY=3000, K=2, POINT_TOLERANCE=13)
    for part in (
        "out of 13,904",
        "Existing facility",
        "Sites",
        "by number of facilities",
        "by severity",
        "Inputs",
        "Assumptions",
    ):
        assert part in page.text
    assert "Old Town clinic" in page.text
    assert "Roads\nroads" in page.text
    assert "stay uncovered" in page.text
    assert ("This plan is proven optimal" in page.text) == (tool != "evaluatefacilities")
    assert ("ignores failures" in page.text) == (tool in ("solvemaxexpcover", "solvewithradius"))
    assert page.source.count('role="img"') == 3
    assert not {"src", "href"} & page.attributes
    assert not re.search(r"\bnan\b|url\(|@import", page.source)
    assert str(tmp_path.parent) not in page.source


def test_the_plan_that_ignores_failures_fares_worse(tmp_path):
    # With all roads up, only the middle reaches everybody; but its roads are weak.
    network = roads([[(0, 0), (100, 0)], [(100, 0), (200, 0)]], survival=[0.2, 0.1])
    inputs = dict(INPUT=network, DEMAND=points([(0, 0), (200, 0)], people=[60, 40]), DEMAND_FIELD="people")
    text = Page("solvewithradius", tmp_path, **inputs, K=1, RADIUS=100).text
    assert "reaches 100 (100 %) while all roads stand, but an expected 16 (16 %) in this disaster, against 60" in text


def test_that_plan_is_computed_only_for_a_report(monkeypatch):
    monkeypatch.delattr(comparison, "plan_ignoring_failures")
    assert "ignores failures" not in run("solvewithradius", **path())["log"]


@pytest.mark.parametrize("tool", ["solvewithradius", "buildcomponenttree"])
def test_names_from_the_data_stay_text(tool, tmp_path):
    inputs = path(quake=[1.0, 1.0, 1.0])
    inputs["INPUT"].dataProvider().renameAttributes({1: HOSTILE})
    inputs["INPUT"].updateFields()
    inputs["DEMAND"].setName(HOSTILE)
    sites = points([*PATH_NODES, (0, 2000)], name=HOSTILE, label=[HOSTILE] * 5)
    page = Page(tool, tmp_path, **inputs, CANDIDATES=sites, SCENARIO_FIELDS=[HOSTILE])
    assert "script" not in page.tags
    assert HOSTILE in page.text


def test_the_page_stays_small_on_a_large_network(tmp_path):
    side = 170
    lines = [[(10 * i, 10 * j) for j in range(side)] for i in range(side)]
    lines += [[(y, x) for x, y in line] for line in lines]
    network = roads(lines, survival=[(row * 37 % 101) / 100 for row in range(len(lines))])
    demand = points([(10 * i, 10 * j) for i in range(0, side, 2) for j in range(0, side, 2)])
    tree = Page("buildcomponenttree", tmp_path, INPUT=network, DEMAND=demand, TREE=None, DISCONNECTORS=None)
    assert tree.tags.count("g") == 2 * 15
    assert len(tree.source) < 1_000_000
    assert len(Page("solvemaxexpcover", tmp_path, INPUT=network, DEMAND=demand).source) < 1_500_000


@pytest.mark.parametrize("tool", ["solvemaxexpcover", "solvecapacitated", "buildcomponenttree"])
def test_a_page_with_nothing_to_show(tool, tmp_path):
    page = Page(tool, tmp_path, INPUT=roads([[(0, 0), (0, 9)]]), DEMAND=points([(0, 0)]), K=0, CAPACITY=1)
    assert "Warnings" in page.text
    assert not re.search(r"\b(nan|inf)\b", page.source)


def test_both_plans_have_as_many_sites_and_are_shown_on_both_days(tmp_path):
    text = Page("solvemaxexpcover", tmp_path, **path(), K=3).text
    assert "This plan\n3\n100 (100 %)\n99 (99 %)\nIgnoring failures\n3\n100 (100 %)\n" in text


def test_it_is_written_for_a_mayor(town, tmp_path):
    wording = dict(REPORT_TITLE=f"Clinics {HOSTILE}", HAZARD_NAME="River flood", DEMAND_NAME="people")
    page = Page("solvewithradius", tmp_path, **town, **wording, K=40, RADIUS=300, GAP=5, AREA_FIELD="quarter")
    assert re.search(
        rf"{re.escape(HOSTILE)}\nRiver flood · \d+ \w+ 20\d\d\nWith 40 new .* people .* of 13,904", page.first
    )
    assert re.search(r"\nA\nOld Town, on Old Town\n", page.first) and "Shown: 20 of 40." in page.first
    assert "SITE_SURVIVAL" not in page.first and "Warnings\nFacility" in page.text
    for view in page.source.split('role="img"')[1:3]:
        boxes = [tuple(map(float, box)) for box in re.findall(r'"mark"><rect x="(.*?)" y="(.*?)" width="(.*?)"', view)]
        assert all(max(abs(a[0] - b[0]), abs(a[1] - b[1])) >= a[2] for a, b in itertools.combinations(boxes, 2))
    assert len(set(page.badges)) == len(page.badges) == 40
    assert re.search(r"when [A-Z][\w ]+ fails", Page("buildcomponenttree", tmp_path, **town).text)


@pytest.fixture
def downloads(town_folder, town_layer):
    files = dict(INPUT=str(town_folder / "town.osm"), POPULATION=str(town_folder / "population.tif"))
    sites = dict(EXISTING=town_layer("clinics"), CANDIDATES=town_layer("sites"))
    return dict(**files, **sites, HAZARDS=sorted(map(str, town_folder.glob("flood_rp*.tif"))), MODE=1, MINUTES=15, K=3)


def test_the_first_page_is_the_whole_answer(downloads, tmp_path):
    page = Page("quickplan", tmp_path, **downloads, STUDY=str(tmp_path / "study.gpkg"))
    values, best = page.result, run("askstudy", STUDY=page.result["STUDY"], ALTERNATIVES=MEMORY)["ALTERNATIVES"]
    figures = [
        f"{values[name]:,.0f}" for name in ("INTACT_DEMAND", "DESIGN_DEMAND", "FLOODED_DEMAND", "EXPECTED_DEMAND")
    ]
    today = "{} .* 15 min on foot on an ordinary day, and {} .* 100-year flood.\nToday.* {} .* in the water"
    assert re.search(f"{today}.* 30 years .* {{}} ".format(*figures), page.first)
    for part in ("Marsh Side", "100-year flood", "Main road", "Facility out of use", "\nA\nOld Town depot\n"):
        assert part in page.first
    assert (page.badges, column(values["FACILITIES"], "facility")) == (["A", "B", "C"], [1, 2, 3, 4, 5])
    losses = [loss for loss, rank in zip(column(best, "loss"), column(best, "rank")) if rank == 1]
    assert re.findall(r"\(−([\d,]+)\)", page.first) == [f"{loss:,.0f}" for loss in losses]
    assert "Old Town clinic" not in page.first and "Old Town clinic" in page.text


def test_shelters_have_their_room(downloads, tmp_path):
    page = Page("quickplan", tmp_path, **downloads, PURPOSE=2)
    assert page.first.count("must leave home") == 1 and "Trapped" in page.first
    assert f"\n{column(page.result['FACILITIES'], 'room_m2')[-1]:,.0f}\n" in page.first


def test_those_left_without_a_shelter_are_named_before_the_map(downloads, tmp_path):
    opening = Page("quickplan", tmp_path, **downloads, PURPOSE=2, CAPACITY=100).source.partition("<svg")[0]
    assert "Trapped" in opening and "a shelter that is full" in opening


def test_a_field_for_the_number_of_people_counts_people(downloads, town, tmp_path):
    homes = dict(POPULATION=None, DEMAND=town["DEMAND"], DEMAND_FIELD="people")
    assert "of 13,904 people" in Page("quickplan", tmp_path, **{**downloads, **homes}).first


def test_at_most_three_cautions_and_the_weightiest_first(tmp_path):
    network = roads(
        [[(0, 5), (100, 5), (400, 5)], [(0, 900), (600, 900)], [(400, 5), (3000, 5)]], highway=["primary"] * 3
    )
    inputs = dict(INPUT=network, DEMAND=points([(20, 5), (390, 5), (300, 900)], residents=[4, 5, 6]), K=1)
    page = Page("quickplan", tmp_path, **inputs, HAZARDS=[raster(tmp_path / "rp10.tif", [[1] * 5])])
    cautions = page.first.partition("Before you decide\n")[2].splitlines()[:-1]
    assert [text[:22] for text in cautions] == [
        "No flood map reaches t",
        "2 points (66.7 %) live",
        "The figures count poin",
    ]
    assert "people" not in page.first.partition("Before you decide")[0]
    assert "If “residents” holds their number" in page.result["warnings"]


def test_choices_and_selections_are_among_the_inputs_and_an_evaluation_is_not_optimal(tmp_path):
    inputs, context = path(), QgsProcessingContext()
    context.temporaryLayerStore().addMapLayer(inputs["DEMAND"]).selectByIds([1, 2])
    inputs["DEMAND"] = QgsProcessingFeatureSourceDefinition(inputs["DEMAND"].id(), True)
    study = run("solvemaxexpcover", context, **inputs, K=1, STUDY=str(tmp_path / "study.gpkg"))["STUDY"]
    avoided = layer("Polygon", ["Polygon ((90 -9, 110 -9, 110 9, 90 9, 90 -9))"])
    page = Page("askstudy", tmp_path, STUDY=study, K=0, KEEP=points([(200, 0)]), AVOID=avoided)
    for part in ("homes, selected features only", "Kept sites\nA\n", "Areas to avoid\n1\n"):
        assert part in page.text
    assert "optimal" not in page.text + page.result["log"]


def test_a_site_that_is_only_taken_to_be_safe_does_not_work_for_certain(tmp_path):
    sites = points([(0, 0), (300, 0)], own=[0.5, None])
    text = Page("evaluatefacilities", tmp_path, **path(), EXISTING=sites, EXISTING_SURVIVAL_FIELD="own").text
    assert "\nnot known\n" in text and "\n100 %\n" not in text.partition("\nSites\n")[2].partition("Coverage by")[0]


def test_road_works_begin_with_the_best_project(tmp_path):
    page = Page("strengthenroads", tmp_path, **path(), EXISTING=points([(0, 0)]), BUDGET=200)
    assert "Project 1 gives the most for its cost" in page.first and page.badges == ["1", "2"]
    assert "a demand of" in page.first and "expected a demand" not in page.text


def test_return_periods_are_told_in_years(tmp_path):
    inputs = path(survival=(1.0, 0.9**30, 0.99**30), closes_at=[None, 10.0, 100.0])
    text = Page("evaluatefacilities", tmp_path, **inputs, EXISTING=points([(200, 0)])).text
    assert "No flood\n100 (100 %)\n10-year flood\n70 (70 %)\n100-year flood\n30 (30 %)" in text


def test_a_site_on_an_unnamed_road_is_named_after_the_nearest_with_a_name(tmp_path):
    lines = [[(0, 0), (100, 0)], [(100, 0), (400, 0)], [(400, 0), (500, 0)], [(500, 0), (600, 0)]]
    network = roads(lines, survival=[0.5] * 4, street=["nan", None, "['Mill Lane', \"St Ann's\"]", "Far Street"])
    page = Page("solvemaxexpcover", tmp_path, INPUT=network, DEMAND=points([(0, 0)]), PROBABILITY_FIELD="survival", K=1)
    assert "Near Mill Lane / St Ann's\n" in page.text


def test_many_existing_facilities_leave_the_labels_on_the_map_to_the_new(tmp_path):
    network = roads([[(0, 0), (100, 0)], [(100, 0), (400, 0)]], survival=[1, 0.5])
    inputs = dict(INPUT=network, DEMAND=points([(400, 0)]), PROBABILITY_FIELD="survival", K=1)
    page = Page("solvemaxexpcover", tmp_path, **inputs, EXISTING=points([(x, 0) for x in range(40)]))
    assert page.badges == ["A"]
