"""The report of a plan."""

from __future__ import annotations

import numpy as np

from ...core.questions.comparison import Rival
from ...core.support.arrays import Array
from ...i18n import amount, percent, tr
from ...layers.network.scene import Scene
from ...layers.reading.values import as_text
from ...layers.writing.outcome import Outcome
from ..palette import PALE, chance_bands
from ..words import Words
from . import curves
from .markup import Markup, joined, legend, table, tag
from .page import Story, caption, figure, one_severity, page
from .sketch import FEW_NUMBERS, Sketch, band_of

_MOST_ROWS, _MOST_AREAS = 500, 30
_NEAR_METRES = 1000


def plan_page(story: Story, outcome: Outcome, rival: Rival | None) -> str:
    words = story.words
    other = curves.Other(tr("Ignoring failures"), rival.coverage, rival.plan.value) if rival else None
    sections = [
        _plan_map(outcome),
        *([_comparison(outcome, words, rival)] if rival else []),
        *areas_table(outcome, words),
        *_sites(outcome, words),
        curves.by_disaster(outcome, words, tr("These facilities"), other),
        curves.by_effort(outcome),
    ]
    return page(story, sections, assumptions(outcome))


def rival_sentence(words: Words, outcome: Outcome, rival: Rival) -> str:
    text = tr(
        "The best plan that ignores failures, {terms}, reaches {intact} while all roads stand, but "
        "an expected {value} in this disaster, against {ours} for this plan. This plan reaches {our_intact} while all "
        "roads stand."
    ).format(
        terms=tr("for the same money") if rival.is_by_cost else tr("with as many new facilities"),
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
        if outcome.capacity is None and not scene.problem.decays
        else tr("A dot's colour is its expected share served, and a road's its chance of being reached.")
    )
    text += " " + tr("Dots are demand. Circles are new facilities and squares existing ones.")
    return figure(tr("Map"), sketch.finished(), legend((band.colour, band.label) for band in bands), caption(text))


def _site_names(outcome: Outcome) -> list[str]:
    """A site's own name or first text, or else its road."""
    scene, names = outcome.scene, []
    for points, rows in ((scene.existing, range(outcome.existing_count)), (scene.candidates, outcome.sites.tolist())):
        for row in rows:
            is_feature = row < len(points.table.ids)
            texts = [value for value in points.table.rows[row] if isinstance(value, str)] if is_feature else []
            names.append(
                (points.table.name_of(row) if is_feature else "") or next(filter(None, map(as_text, texts)), "")
            )
    places = zip(names, outcome.roads, scene.facility_xy(outcome.sites))
    return [name or _by_road(scene, road, xy) for name, road, xy in places]


def _by_road(scene: Scene, road: str, xy: Array) -> str:
    return tr("On {road}").format(road=road) if road else near_a_road(scene, xy) or tr("On an unnamed road")


def near_a_road(scene: Scene, xy: Array) -> str:
    """Empty if no road near by has a name."""
    near = scene.road_near(xy, _NEAR_METRES) if scene.roads.source.name_field else ""
    return tr("Near {road}").format(road=near) if near else ""


def coordinates(scene: Scene, xy: Array) -> str:
    digits = 5 if scene.roads.crs.isGeographic() else 0
    return f"{xy[0]:.{digits}f}, {xy[1]:.{digits}f}"


def _sites(outcome: Outcome, words: Words) -> list[Markup]:
    """New sites come first, since they are what the reader must decide on."""
    scene, names, count = outcome.scene, _site_names(outcome), len(outcome.nodes)
    xy = scene.facility_xy(outcome.sites)
    served, travel, survival = outcome.assigned_demand, outcome.mean_travel, outcome.site_survival
    columns = {
        tr("Serves"): [words.count(demand) for demand in served.tolist()],
        f"{tr('Mean travel')}, {scene.travel_unit}": [_travel(cost) for cost in travel.tolist()],
        **({tr("Chance that it works"): list(map(percent, survival.tolist()))} if (survival < 1).any() else {}),
        **{column.label: list(map(amount, column.values)) for column in outcome.facility_columns},
    }

    def site(row: int) -> Markup:
        status = tr("existing") if row < outcome.existing_count else tr("new")
        return joined((names[row], tag("small", f"{status} · {coordinates(scene, xy[row])}")))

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


def areas_table(outcome: Outcome, words: Words) -> list[Markup]:
    areas, has_before = [area for area in outcome.areas if area.demand], outcome.is_change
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


def assumptions(outcome: Outcome) -> list[str]:
    return [
        one_severity()
        if outcome.coverage.chance_error is None
        else tr("Groups of roads, or single features, fail independently of each other."),
        tr("A facility fails with the strongest road at its place, unless it has a chance of its own.")
        if outcome.scene.request.settings.site_survival == 1
        else tr("Facilities survive wherever they stand, unless they have a chance of their own."),
        tr("The way from a point to the nearest road is free.")
        if not outcome.scene.is_walked
        else tr("The straight way from a point to the nearest road counts, and never fails."),
        tr("Demand may use any facility in reach that has room, and a shortage is spread as evenly as can be.")
        if outcome.capacity is not None
        else tr("A facility can serve any amount of demand."),
        *[tr("Demand counts fully at a facility, and less with distance, down to nothing at the radius.")]
        * outcome.scene.problem.decays,
    ]
