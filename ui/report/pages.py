"""The report of a plan, and that of a component tree."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core.arrays import indices
from ...core.coverage import SEVERITIES, Coverage
from ...core.tree.component_tree import ComponentTree
from ...i18n import amount, percent, tr
from ...layers.network.scene import Scene
from ...layers.reading.values import as_text
from ...layers.writing.plan_layers import Outcome
from ...layers.writing.tree_layers import link_middles
from ..palette import BLUE, GREY, PALE, RED, chance_bands, cut_off_bands
from . import charts
from .markup import Markup, legend, table, tag
from .sketch import Sketch, band_of

_MOST_SITES, _MOST_NAME_FIELDS, _MOST_DOTTED = 500, 3, 60
_SCENARIO_COLOURS = (BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#1b1b1b")


@dataclass(frozen=True)
class Story:
    """The words of a run. The first sentence of `summary` is the result."""

    title: str
    summary: list[str]
    settings: list[tuple[str, str]]
    notes: list[str]
    warnings: list[str]


def plan_page(story: Story, outcome: Outcome, baseline: tuple[str, Coverage] | None) -> str:
    sections = [
        *_plan_map(outcome),
        *_sites(outcome),
        *([tag("h2", tr("What planning for failures gains")), tag("p", baseline[0])] if baseline else []),
        *_by_count(outcome),
        *_by_severity(outcome, baseline[1] if baseline else None),
    ]
    return _page(story, sections, _assumptions(outcome))


def tree_page(story: Story, scene: Scene, tree: ComponentTree) -> str:
    splits = indices(charts.main_splits(tree)) - tree.leaf_count
    sides = np.sort([tree.weight[tree.left], tree.weight[tree.right]], axis=0)
    survival = tree.survival[tree.leaf_count :]
    cut_off = np.zeros(len(scene.topology.links))
    cut_off[tree.link] = tree.cut_off
    bands = cut_off_bands(float(cut_off.max()))
    sketch = Sketch(scene.topology, np.zeros((0, 2)))
    sketch.add_links(band_of(cut_off, bands), [(band.colour, 0.7 + 0.8 * step) for step, band in enumerate(bands)])
    spots = sketch.pixels(link_middles(scene, tree.link[splits])).tolist()
    sketch.add(*reversed([charts.badge(x + 10, y - 10, rank, 9) for rank, (x, y) in enumerate(spots, 1)]))
    rows = [
        (
            rank,
            scene.roads.ids[scene.topology.link_row[tree.link[split]]],
            percent(survival[split]),
            amount(sides[0, split]),
            amount(sides[1, split]),
        )
        for rank, split in enumerate(splits, 1)
    ]
    caption = tr(
        "Read from left to right, as the disaster gets worse. Only the splits that cut off the most demand are "
        "shown. The number on the right is a part's demand at the moment it is cut off."
    )
    header = ["#", tr("Feature"), tr("Chance of standing"), tr("Demand cut off"), tr("Demand on the other side")]
    sections = [
        tag("h2", tr("How the network falls apart")),
        charts.dendrogram(tree),
        _caption(caption),
        tag("h2", tr("The roads that cut off the most demand")),
        sketch.finished(),
        legend((band.colour, band.label) for band in bands),
        table(header, rows, 2),
    ]
    return _page(story, sections, [_one_severity()])


def _page(story: Story, sections: list[Markup], assumptions: list[str]) -> str:
    title = f"Reliable Siting: {story.title}"
    warnings = tag("ul", *(tag("li", text) for text in story.warnings), class_="warnings")
    body = tag(
        "body",
        tag("h1", title),
        tag("p", story.summary[0], class_="result"),
        tag("p", " ".join(story.summary[1:])),
        *sections,
        tag("h2", tr("Inputs")),
        table((), story.settings, 2),
        tag("h2", tr("Assumptions")),
        tag("ul", *(tag("li", text) for text in assumptions + story.notes)),
        tag("h2", tr("Warnings")),
        warnings if story.warnings else tag("p", tr("There were no warnings.")),
        _caption(tr("Method: Hassin, Ravi and Salman, “Facility Location on a Network with Unreliable Links”.")),
    )
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", title),
        tag("style", Markup(Path(__file__).with_name("style.css").read_text(encoding="utf-8"))),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=tr('en'))}\n"


def _caption(text: str) -> Markup:
    return tag("p", text, class_="caption")


def _plan_map(outcome: Outcome) -> list[Markup]:
    scene, cover, bands = outcome.scene, outcome.coverage, chance_bands(tr("Never reached"))
    xy, served = scene.facility_xy(outcome.sites), outcome.assigned_demand
    sketch = Sketch(scene.topology, xy)
    sketch.add_links(
        band_of(cover.link_chance[: scene.link_count], bands),
        [(band.colour if band.top else PALE, 1.0) for band in bands],
    )
    sketch.add_demand(scene.demand.xy, scene.demand_amount, cover.chance[scene.demand_node], bands)
    growth = 8 if len(xy) <= 30 else 3
    for row, (x, y) in enumerate(sketch.pixels(xy)[:_MOST_SITES].tolist()):
        radius = 9 + growth * math.sqrt(served[row] / (served.max() or 1))
        sketch.add(charts.badge(x, y, row + 1, radius, square=row < outcome.existing_count))
    caption = tr(
        "Colour is the chance of being reached; roads that are never reached are grey. Dots are demand. Numbered "
        "circles are new facilities and squares existing ones, larger where they serve more."
    )
    return [
        tag("h2", tr("Map")),
        sketch.finished(),
        legend((band.colour, band.label) for band in bands),
        _caption(caption),
    ]


def _sites(outcome: Outcome) -> list[Markup]:
    fields, attributes = outcome.site_attributes()
    # Text says more about a site than numbers do.
    named = sorted(range(len(fields)), key=lambda index: (fields[index].isNumeric(), fields[index].name() == "fid"))
    named = [index for index in named if not fields[index].isNumeric()][:_MOST_NAME_FIELDS] or named[:1]
    scene, served = outcome.scene, outcome.assigned_demand
    digits = 5 if scene.roads.crs.isGeographic() else 0
    rows = [
        (
            row + 1,
            tr("existing") if row < outcome.existing_count else tr("new"),
            *(as_text(attributes[row][index]) for index in named),
            f"{x:.{digits}f}, {y:.{digits}f}",
            amount(outcome.coverage.gains[row]),
            amount(served[row]),
            *(amount(column.values[row]) for column in outcome.facility_columns),
        )
        for row, (x, y) in enumerate(scene.facility_xy(outcome.sites)[:_MOST_SITES].tolist())
    ]
    header = [
        "#",
        tr("Status"),
        *(fields[index].name() for index in named),
        "x, y",
        tr("Expected demand added"),
        tr("Expected demand served"),
        *(column.label for column in outcome.facility_columns),
    ]
    caption = tr("“Added” is what a facility adds to those above it; “served” is the demand assigned to it.")
    if outcome.has_capacities:
        caption += " " + tr("Capacity is pooled, so this can exceed a facility's own.")
    if len(served) > _MOST_SITES:
        caption += " " + tr("Only the first {count} facilities are shown.").format(count=_MOST_SITES)
    return [tag("h2", tr("Sites")), table(header, rows, 3 + len(named)), _caption(caption)]


def _by_count(outcome: Outcome) -> list[Markup]:
    last, title = len(outcome.curve) - 1, tr("Coverage by number of facilities")
    shown = np.unique(np.linspace(0, last, 500).round().astype(int))
    shares = [outcome.curve[k].value / outcome.scene.total_demand for k in shown]
    dots = [point.optimal or outcome.is_given for point in outcome.curve] if last <= _MOST_DOTTED else []
    if outcome.is_given:
        axis, caption = (
            tr("Number of facilities"),
            tr("The expected share of all demand served, adding the sites in order."),
        )
    else:
        axis, caption = (
            tr("Number of new facilities"),
            tr("The expected share of all demand served by the best plan found."),
        )
        caption += " " + tr("Filled dots are proven optimal.") if dots else ""
    series = charts.Series((shown / max(last, 1)).tolist(), shares, BLUE, proven=dots)
    return [tag("h2", title), charts.share_chart(title, axis, charts.count_ticks(last), [series]), _caption(caption)]


def _by_severity(outcome: Outcome, baseline: Coverage | None) -> list[Markup]:
    scene, title = outcome.scene, tr("Coverage by severity")
    names, total, x = scene.request.disasters.fields, scene.total_demand, SEVERITIES.tolist()
    labels = names if len(names) > 1 else [tr("These facilities")]
    colours = list(itertools.islice(itertools.cycle(_SCENARIO_COLOURS), max(len(names), 1)))
    series = [charts.Series(x, row / total, colour) for row, colour in zip(outcome.coverage.by_severity, colours)]
    entries = list(zip(colours, labels))
    if baseline:
        rivals = colours if len(names) > 1 else [RED]
        series += [charts.Series(x, row / total, colour, True) for row, colour in zip(baseline.by_severity, rivals)]
        entries.append((RED if len(names) <= 1 else GREY, tr("Dashed: the best plan that ignores failures")))
    caption = tr(
        "The share of all demand still served when the roads with at most this chance of standing are down. All "
        "severities are equally likely."
    )
    if outcome.coverage.chance_error is not None:
        caption += " " + tr("This chart assumes one severity for all roads, unlike the sampled result.")
    chart = charts.share_chart(title, tr("Disaster severity"), charts.severity_ticks(), series)
    return [tag("h2", title), chart, legend(entries), _caption(caption)]


def _one_severity() -> str:
    return tr(
        "One severity decides all roads: when a road fails, every road with a lower chance of standing fails too."
    )


def _assumptions(outcome: Outcome) -> list[str]:
    return [
        _one_severity()
        if outcome.coverage.chance_error is None
        else tr("Groups of roads, or single features, fail independently of each other."),
        tr("A facility fails with the strongest road at its place, unless it has a chance of its own.")
        if outcome.scene.request.sites_fail
        else tr("Facilities survive wherever they stand, unless they have a chance of their own."),
        tr("The way from a point to the nearest road is free.")
        if outcome.scene.request.travel.walk_speed is None
        else tr("The straight way from a point to the nearest road counts, and never fails."),
        tr("Within a connected part of the network, capacity is pooled and a shortage is spread evenly.")
        if outcome.has_capacities
        else tr("A facility can serve any amount of demand."),
    ]
