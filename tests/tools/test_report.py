import itertools
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from reliable_siting.core.questions import comparison
from support.gis import PATH_NODES, path, points, roads, run

HOSTILE = '<script>alert("x")</script>{0}&amp;'


class Page(HTMLParser):
    def __init__(self, tool, folder, **parameters):
        super().__init__()
        self.tags, self.attributes, self.text, self._open = [], set(), "", []
        self.source = Path(run(tool, **parameters, REPORT=str(folder / "report.html"))["REPORT"]).read_text("utf-8")
        self.feed(self.source)
        assert not self._open

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes |= {name for name, _ in attributes}
        self._open += [tag] * (tag != "meta")

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        self.text += f"{data}\n"


@pytest.mark.parametrize("tool", ["solvemaxexpcover", "solvewithradius", "solvecapacitated", "evaluatefacilities"])
def test_the_page_is_whole_and_self_contained(tool, town, town_layer, tmp_path):
    page = Page(tool, tmp_path, **town, EXISTING=town_layer("clinics"), CAPACITY=3000, K=2, POINT_TOLERANCE=13)
    for part in ("out of 13,904", "Map", "Sites", "by number of facilities", "by severity", "Inputs", "Assumptions"):
        assert part in page.text
    assert "Old Town clinic" in page.text
    assert "Roads\nroads" in page.text
    assert "stay uncovered" in page.text
    assert ("This plan is proven optimal" in page.text) == (tool != "evaluatefacilities")
    assert ("ignores failures" in page.text) == (tool in ("solvemaxexpcover", "solvewithradius"))
    assert page.tags.count("svg") == 3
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
    head = page.text.partition("\nMap\n")[0]
    assert re.search(rf"{re.escape(HOSTILE)}\nRiver flood · \d+ \w+ 20\d\d\nWith 40 new .* of 13,904 people", head)
    assert "Warnings\nFacility" in head
    assert "On Old Town\nnew" in page.text
    boxes = [tuple(map(float, box)) for box in re.findall(r'<rect x="(.*?)" y="(.*?)" width="(.*?)"', page.source)]
    assert len(boxes) == 40
    assert all(max(abs(a[0] - b[0]), abs(a[1] - b[1])) >= a[2] for a, b in itertools.combinations(boxes, 2))
    assert re.search(r"when [A-Z][\w ]+ fails", Page("buildcomponenttree", tmp_path, **town).text)


def test_return_periods_are_told_in_years(tmp_path):
    inputs = path(survival=(1.0, 0.9**30, 0.99**30), closes_at=[None, 10.0, 100.0])
    text = Page("evaluatefacilities", tmp_path, **inputs, EXISTING=points([(200, 0)])).text
    assert "No flood\n100 (100 %)\n10-year flood\n70 (70 %)\n100-year flood\n30 (30 %)" in text


def test_a_site_on_an_unnamed_road_is_named_after_the_nearest_with_a_name(tmp_path):
    lines = [[(0, 0), (100, 0)], [(100, 0), (400, 0)], [(400, 0), (500, 0)], [(500, 0), (600, 0)]]
    network = roads(lines, survival=[0.5] * 4, street=["nan", None, "['Mill Lane', \"St Ann's\"]", "Far Street"])
    page = Page("solvemaxexpcover", tmp_path, INPUT=network, DEMAND=points([(0, 0)]), PROBABILITY_FIELD="survival", K=1)
    assert "Near Mill Lane / St Ann's\n" in page.text


def test_many_existing_facilities_leave_the_numbers_on_the_map_to_the_new(tmp_path):
    network = roads([[(0, 0), (100, 0)], [(100, 0), (400, 0)]], survival=[1, 0.5])
    inputs = dict(INPUT=network, DEMAND=points([(400, 0)]), PROBABILITY_FIELD="survival", K=1)
    page = Page("solvemaxexpcover", tmp_path, **inputs, EXISTING=points([(x, 0) for x in range(40)]))
    assert re.findall(r'class="badge"[^>]*>(\d+)<', page.source) == ["41"]
