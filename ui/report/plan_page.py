"""The report of a plan."""

from __future__ import annotations

import itertools

import numpy as np

from ...core.arrays import Array
from ...core.comparison import Rival
from ...core.coverage import SEVERITIES, Coverage
from ...i18n import amount, percent, tr
from ...layers.network.scene import Scene
from ...layers.reading.values import as_text
from ...layers.writing.outcome import Outcome
from ..palette import BLUE, GREY, PALE, RED, chance_bands
from ..words import Words, flood_name
from . import charts
from .markup import Markup, joined, legend, table, tag
from .page import Story, caption, figure, one_severity, page
from .sketch import FEW_NUMBERS, Sketch, band_of

_MOST_ROWS, _MOST_AREAS, _MOST_DOTTED = 500, 30, 60
_NEAR_METRES = 1000
_SCENARIO_COLOURS = (BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#1b1b1b")


def plan_page(story: Story, outcome: Outcome, rival: Rival | None) -> str:
    words = story.words
    sections = [
        _plan_map(outcome),
        *([_comparison(outcome, words, rival)] if rival else []),
        *_areas(outcome, words),
        *_sites(outcome, words),
        (_by_flood if outcome.scene.floods else _by_severity)(outcome, words, rival),
        _by_count(outcome),
    ]
    return page(story, sections, _assumptions(outcome))


def rival_sentence(words: Words, outcome: Outcome, rival: Rival) -> str:
    text = tr(
        "The best plan that ignores failures, with as many new facilities, reaches {intact} while all roads stand, but "
        "an expected {value} in this disaster, against {ours} for this plan. This plan reaches {our_intact} while all "
        "roads stand."
    ).format(
        intact=words.share(rival.plan.value),
        value=words.share(rival.coverage.value),
        ours=words.share(outcome.coverage.value),
        our_intact=words.share(outcome.intact_demand),
    )
    if not rival.plan.optimal:
        text += " " + tr("That plan is within {gap} of its own optimum.").format(gap=percent(rival.plan.gap / 100))
    return text


def _comparison(outcome: Outcome, words: Words, rival: Rival) -> Markup:
    header = [tr("Plan"), tr("New facilities"), tr("On an ordinary day"), words.hazard or tr("In the disaster")]
    plans = [
        (tr("This plan"), len(outcome.sites), outcome.intact_demand, outcome.coverage.value),
        (tr("Ignoring failures"), len(rival.plan.sites), rival.plan.value, rival.coverage.value),
    ]
    rows = [(name, count, *map(words.share, days)) for name, count, *days in plans]
    title = tr("What planning for failures gains, and what it costs")
    return figure(title, table(header, rows, 1), caption(rival_sentence(words, outcome, rival)))


def _plan_map(outcome: Outcome) -> Markup:
    scene, cover, bands = outcome.scene, outcome.coverage, chance_bands(tr("Never reached"))
    xy = scene.facility_xy(outcome.sites)
    sketch, pens = Sketch(scene.topology, xy), [(band.colour if band.top else PALE, 1.0) for band in bands]
    sketch.add_links(band_of(cover.link_chance[: scene.link_count], bands), pens)
    sketch.add_demand(scene.demand.xy, scene.demand_amount, cover.served[scene.demand_node], bands)
    existing = outcome.existing_count
    if len(xy) > FEW_NUMBERS and len(outcome.sites):  # so many numbers would bury the new sites
        sketch.add_squares(xy[:existing])
        sketch.add_numbers(xy[existing:][:_MOST_ROWS], 0, first=existing + 1)
    else:
        sketch.add_numbers(xy[:_MOST_ROWS], existing)
    text = (
        tr("Colour is the chance of being reached; roads that are never reached are grey.")
        if outcome.capacity is None
        else tr("A dot's colour is its expected share served, and a road's its chance of being reached.")
    )
    text += " " + tr("Dots are demand. Circles are new facilities and squares existing ones.")
    return figure(tr("Map"), sketch.finished(), legend((band.colour, band.label) for band in bands), caption(text))


def _site_names(outcome: Outcome) -> list[str]:
    """A site's own name or first text, or else its road."""
    scene, names = outcome.scene, []
    for points, rows in ((scene.existing, range(outcome.existing_count)), (scene.candidates, outcome.sites.tolist())):
        for row in rows:
            texts = [value for value in points.table.rows[row] if isinstance(value, str)] if points else []
            names.append((points.table.name_of(row) if points else "") or next(filter(None, map(as_text, texts)), ""))
    places = zip(names, outcome.roads, scene.facility_xy(outcome.sites))
    return [name or _by_road(scene, road, xy) for name, road, xy in places]


def _by_road(scene: Scene, road: str, xy: Array) -> str:
    if road:
        return tr("On {road}").format(road=road)
    near = scene.road_near(xy, _NEAR_METRES) if scene.roads.source.name_field else ""
    return tr("Near {road}").format(road=near) if near else tr("On an unnamed road")


def _sites(outcome: Outcome, words: Words) -> list[Markup]:
    """New sites come first, since they are what the reader must decide on."""
    scene, names, count = outcome.scene, _site_names(outcome), len(outcome.nodes)
    xy, digits = scene.facility_xy(outcome.sites), 5 if scene.roads.crs.isGeographic() else 0
    served, travel, survival = outcome.assigned_demand, outcome.mean_travel, outcome.site_survival
    columns = {
        tr("Serves"): [words.count(demand) for demand in served.tolist()],
        f"{tr('Mean travel')}, {scene.travel_unit}": [_travel(cost) for cost in travel.tolist()],
        **({tr("Chance that it works"): list(map(percent, survival.tolist()))} if (survival < 1).any() else {}),
        **{column.label: list(map(amount, column.values)) for column in outcome.facility_columns},
    }

    def site(row: int) -> Markup:
        status = tr("existing") if row < outcome.existing_count else tr("new")
        return joined((names[row], tag("small", f"{status} · {xy[row, 0]:.{digits}f}, {xy[row, 1]:.{digits}f}")))

    busiest = np.argsort(-served[: outcome.existing_count], kind="stable").tolist()
    order = [*range(outcome.existing_count, count), *busiest][:_MOST_ROWS]
    rows = [(row + 1, site(row), *(values[row] for values in columns.values())) for row in order]
    text = tr("“Serves” is the expected number of {unit}.") if words.unit else tr("“Serves” is the expected demand.")
    text = text.format(unit=words.unit)
    if count > _MOST_ROWS:
        text += " " + tr("Only the first {count} facilities are shown.").format(count=_MOST_ROWS)
    return [tag("h2", tr("Sites")), table(["#", tr("Site"), *columns], rows, 2), caption(text)]


def _travel(cost: float) -> str:
    return "-" if cost != cost else amount(round(cost, 0 if cost >= 10 else 1))


def _areas(outcome: Outcome, words: Words) -> list[Markup]:
    areas, has_before = [area for area in outcome.areas if area.demand], outcome.existing_count and len(outcome.sites)
    if not areas:
        return []
    header = [
        tr("Area"),
        words.unit.capitalize() or tr("Demand"),
        *[tr("Served before")] * bool(has_before),
        tr("Served"),
    ]
    rows = [
        (
            area.name or "-",
            words.count(area.demand),
            *(percent(value / area.demand) for value in (area.before, area.served)[0 if has_before else 1 :]),
        )
        for area in areas[:_MOST_AREAS]
    ]
    text = tr("The worst-served come first. Shown: {shown} of {count}.").format(shown=len(rows), count=len(areas))
    return [tag("h2", tr("Coverage by area")), table(header, rows, 1), caption(text)]


def _by_count(outcome: Outcome) -> Markup:
    last, title = len(outcome.curve) - 1, tr("Coverage by number of facilities")
    shown = np.unique(np.linspace(0, last, 500).round().astype(int))
    shares = [outcome.curve[k].value / outcome.scene.total_demand for k in shown]
    dots = [point.optimal or outcome.is_given for point in outcome.curve] if last <= _MOST_DOTTED else []
    if outcome.is_given:
        axis, text = (
            tr("Number of facilities"),
            tr("The expected share of all demand served, adding the most useful site first."),
        )
    else:
        axis, text = (
            tr("Number of new facilities"),
            tr("The expected share of all demand served by the best plan found."),
        )
        text += " " + tr("Filled dots are proven optimal.") if dots else ""
    series = charts.Series((shown / max(last, 1)).tolist(), shares, BLUE, proven=dots)
    return figure(title, charts.share_chart(title, axis, charts.count_ticks(last), [series]), caption(text))


def _by_flood(outcome: Outcome, words: Words, rival: Rival | None) -> Markup:
    scene, title = outcome.scene, tr("Coverage by size of flood")
    x = np.linspace(0, 1, len(scene.floods) + 1).tolist()

    def served(coverage: Coverage, intact: float) -> list[float]:
        severities = [0.0, *(flood.survival for flood in scene.floods)]
        if outcome.capacity is not None:
            found = coverage.by_severity[0, np.searchsorted(SEVERITIES, severities).clip(max=len(SEVERITIES) - 1)]
        else:
            found = np.array(
                [scene.problem.demand[coverage.routes.chance[0] > severity].sum() for severity in severities]
            )
        return [intact, *found[1:].tolist()]

    plans = {tr("These facilities"): served(outcome.coverage, outcome.intact_demand)}
    series = [
        charts.Series(x, np.divide(own, scene.total_demand), BLUE, proven=[True] * len(x)) for own in plans.values()
    ]
    if rival:
        plans[tr("Ignoring failures")] = theirs = served(rival.coverage, rival.plan.value)
        series.append(charts.Series(x, np.divide(theirs, scene.total_demand), RED, dashed=True))
    ticks = list(zip(x, [tr("none"), *(amount(flood.years) for flood in scene.floods)]))
    names = [tr("No flood"), *(flood_name(flood.years) for flood in scene.floods)]
    return figure(
        title,
        charts.share_chart(title, tr("Return period (years)"), ticks, series),
        legend(zip((BLUE, RED), plans)),
        table(["", *plans], [(name, *map(words.share, row)) for name, *row in zip(names, *plans.values())], 1),
        caption(tr("The expected result weighs these by how likely each is to be the worst flood of the horizon.")),
    )


def _by_severity(outcome: Outcome, words: Words, rival: Rival | None) -> Markup:
    scene, title = outcome.scene, tr("Coverage by severity")
    names, total, x = scene.request.disasters.fields, scene.total_demand, SEVERITIES.tolist()
    labels = names if len(names) > 1 else [tr("These facilities")]
    colours = list(itertools.islice(itertools.cycle(_SCENARIO_COLOURS), max(len(names), 1)))
    series = [charts.Series(x, row / total, colour) for row, colour in zip(outcome.coverage.by_severity, colours)]
    entries = list(zip(colours, labels))
    if rival:
        rivals = colours if len(names) > 1 else [RED]
        series += [
            charts.Series(x, row / total, colour, True) for row, colour in zip(rival.coverage.by_severity, rivals)
        ]
        entries.append((RED if len(names) <= 1 else GREY, tr("Dashed: the best plan that ignores failures")))
    text = tr(
        "The share of all demand still served when the roads with at most this chance of standing are down. All "
        "severities are equally likely."
    )
    if outcome.coverage.chance_error is not None:
        text += " " + tr("This chart assumes one severity for all roads, unlike the sampled result.")
    chart = charts.share_chart(title, tr("Disaster severity"), charts.severity_ticks(), series)
    return figure(title, chart, legend(entries), caption(text))


def _assumptions(outcome: Outcome) -> list[str]:
    return [
        one_severity()
        if outcome.coverage.chance_error is None
        else tr("Groups of roads, or single features, fail independently of each other."),
        tr("A facility fails with the strongest road at its place, unless it has a chance of its own.")
        if outcome.scene.request.sites_fail
        else tr("Facilities survive wherever they stand, unless they have a chance of their own."),
        tr("The way from a point to the nearest road is free.")
        if outcome.scene.request.travel.walk_speed is None
        else tr("The straight way from a point to the nearest road counts, and never fails."),
        tr("Within a connected part of the network, capacity is pooled and a shortage is spread evenly.")
        if outcome.capacity is not None
        else tr("A facility can serve any amount of demand."),
    ]
