"""The report of road works."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.questions.road_works import Project, Strengthened
from ...core.support.arrays import Array
from ...i18n import amount, listed, tr
from ...layers.network.scene import Scene
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import running_totals
from ..palette import BLUE, MAGENTA, ORANGE, PALE, RED, gain_bands
from ..words import Words
from . import charts, curves
from .markup import Markup, joined, legend, table, tag
from .page import Story, caption, figure, page
from .plan_page import areas_table, assumptions, coordinates, near_a_road
from .sketch import Sketch

_MOST_PROJECTS, _MOST_NAMES = 200, 3


def works_page(story: Story, outcome: Outcome, found: Strengthened, has_costs: bool) -> str:
    """`has_costs` says that they come from a field, and are not metres."""
    words, scene = story.words, story.words.scene
    places = np.array([_middle(scene, project) for project in found.projects[:_MOST_PROJECTS]]).reshape(-1, 2)
    before = curves.Other(tr("Before the works"), outcome.earlier or outcome.coverage, outcome.intact_demand)
    sections = [
        _map(scene, outcome, found, places),
        *([*_projects(words, found, places, has_costs), _by_budget(scene, found, has_costs)] if found.projects else []),
        *areas_table(outcome, words),
        curves.by_disaster(outcome, words, tr("With the works"), before),
    ]
    own = [
        tr("A strengthened road never fails. The works protect no facility and no home."),
        tr("Demand counts as reached by any route that stands, however long."),
    ]
    return page(story, sections, [*own, *assumptions(outcome)])


def _middle(scene: Scene, project: Project) -> Array:
    """Of its longest link."""
    topology = scene.topology
    links = np.flatnonzero(np.isin(topology.link_row, project.features))
    link = topology.links[links[topology.link_length[links].argmax()]]
    return topology.shapes.xy_at(topology.marks[link : link + 2].mean(keepdims=True))[0]


def _map(scene: Scene, outcome: Outcome, found: Strengthened, places: Array) -> Markup:
    facilities, bands = scene.facility_xy(outcome.sites), gain_bands()
    sketch, is_chosen = Sketch(scene.topology, facilities), np.isin(scene.topology.link_row, found.plan.sites)
    pens = [(PALE, 1.0), (ORANGE, 1.0), (MAGENTA, 5.0)]
    sketch.add_links(np.where(is_chosen, 2, (scene.link_survival < 1).any(axis=0)), pens)
    gain = outcome.coverage.chance[scene.demand_node] - outcome.before
    sketch.add_demand(scene.demand.xy, scene.demand_amount, gain, bands)
    sketch.add_squares(facilities)
    sketch.add_numbers(places, 0, beside=True)
    keys = [(MAGENTA, tr("Road to strengthen")), (ORANGE, tr("Road that can fail"))]
    text = tr(
        "Numbers are projects, and squares facilities. Dots are demand, by how its chance of being reached rises."
    )
    return figure(
        tr("Map"), sketch.finished(), legend([*keys, *((own.colour, own.label) for own in bands)]), caption(text)
    )


def _projects(words: Words, found: Strengthened, places: Array, has_costs: bool) -> list[Markup]:
    scene, rows = words.scene, []
    for number, (project, xy) in enumerate(zip(found.projects, places), 1):
        name = joined((_name(scene, project, xy), tag("small", coordinates(scene, xy))))
        metres = amount(round(scene.feature_metres[project.features].sum()))
        rows.append((number, name, metres, *[amount(project.cost)] * has_costs, words.count(project.gain)))
    gained = tr("Gained: {unit}").format(unit=words.unit) if words.unit else tr("Demand gained")
    header = ["#", tr("Roads"), tr("Length, m"), *[tr("Cost")] * has_costs, gained]
    text = tr("The roads of a project pay best together. Its expected gain counts once those above it are built.")
    if len(found.projects) > len(rows):
        text += " " + tr("Only the first {count} projects are shown.").format(count=len(rows))
    return [tag("h2", tr("Projects")), table(header, rows, 2), caption(text)]


def _name(scene: Scene, project: Project, xy: Array) -> str:
    """Its roads' names, the longest first."""
    metres = Counter[str]()
    for feature in project.features:
        metres[scene.roads.name_of(feature)] += scene.feature_metres[feature]
    names = [name for name, _ in metres.most_common() if name]
    return listed(names, _MOST_NAMES) or near_a_road(scene, xy) or tr("An unnamed road")


def _by_budget(scene: Scene, found: Strengthened, has_costs: bool) -> Markup:
    title, plans = tr("Coverage by budget"), [running_totals(own, found.base) for own in (found.projects, found.ranked)]
    most = max(costs[-1] for costs, _ in plans) or 1.0
    series = [
        charts.Series(np.divide(costs, most), np.divide(values, scene.total_demand), colour, colour == RED)
        for (costs, values), colour in zip(plans, (BLUE, RED))
    ]
    axis = tr("Total cost") if has_costs else tr("Length, m")
    return figure(
        title,
        charts.share_chart(title, axis, charts.amount_ticks(most), series, is_zoomed=True),
        legend([(BLUE, tr("These projects, in order")), (RED, tr("Down the ranking of single roads"))]),
        caption(tr("The expected share of all demand reached. A run with a smaller budget may find a better start.")),
    )
