"""What follows the first page: further findings, all sites and projects, the areas and the curves."""

from __future__ import annotations

import numpy as np

from ...core.questions.comparison import Rival
from ...i18n import amount, percent, tr
from ...layers.network.settings import AS_WATER_COMES
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import Works
from ..gazetteer import Gazetteer
from ..words import Words
from . import curves, first_page, listings
from .first_page import FirstPage
from .markup import Markup, bullets, joined, table, tag
from .page import Story, caption, figure, one_severity, page

_MOST_ROWS, _MOST_AREAS = 500, 30


def plan_report(
    story: Story,
    first: FirstPage,
    findings: list[str],
    outcome: Outcome,
    names: Gazetteer,
    rival: Rival | None,
    works: Works | None,
) -> str:
    words, other = story.words, None
    sections = [first_page.as_html(first), tag("h2", tr("Findings")), bullets(findings)]
    if works:
        other = curves.Other(tr("Before the works"), outcome.earlier or outcome.coverage, outcome.intact_demand)
        sections += [*_projects(works, words, names), curves.by_budget(works)] if works.projects else []
    elif rival:
        other = curves.Other(tr("Ignoring failures"), rival.coverage, rival.plan.value)
        sections.append(_comparison(outcome, words, rival))
    sections += [*_areas(outcome, words), *_sites(outcome, words, names)]
    if outcome.scene.can_fail and not outcome.scene.question.is_for_shelters:
        sections.append(
            curves.by_disaster(outcome, words, tr("With the works") if works else tr("These facilities"), other)
        )
    if len(outcome.curve) > 1 and (outcome.is_given or len(outcome.sites) > len(outcome.scene.kept)):
        sections.append(curves.by_effort(outcome))
    return page(story, first.title, sections, _assumptions(outcome))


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


def _projects(works: Works, words: Words, names: Gazetteer) -> list[Markup]:
    header, rows, numbers, text = listings.projects(works, words, names, _MOST_ROWS)
    places = (names.coordinates(np.array(own.xy)) for own in works.projects)
    placed = [(row[0], joined((row[1], tag("small", xy))), *row[2:]) for row, xy in zip(rows, places)]
    return [tag("h2", tr("Projects")), table(header, placed, numbers), caption(text)]


def _sites(outcome: Outcome, words: Words, names: Gazetteer) -> list[Markup]:
    """New sites come first, since they are what the reader must decide on."""
    scene, count = outcome.scene, len(outcome.nodes)
    xy = scene.facility_xy(outcome.sites)
    served, travel, survival = outcome.assigned_demand, outcome.mean_travel, outcome.site_survival
    columns = {
        **listings.serving(outcome, words),
        f"{tr('Mean travel')}, {scene.travel_unit}": [_travel(cost) for cost in travel.tolist()],
        **({tr("Chance that it works"): _chances(outcome)} if (survival < 1).any() else {}),
        **{
            column.label: ["" if own is None else amount(own) for own in column.values]
            for column in outcome.facility_columns
        },
    }

    def site(row: int) -> Markup:
        status = tr("existing") if row < outcome.existing_count else tr("new")
        return joined((names.site(outcome, row), tag("small", f"{status} · {names.coordinates(xy[row])}")))

    busiest = np.argsort(-served[: outcome.existing_count], kind="stable").tolist()
    order = [*range(outcome.existing_count, count), *busiest][:_MOST_ROWS]
    rows = [(words.site(row), site(row), *(values[row] for values in columns.values())) for row in order]
    text = tr("Only the first {count} facilities are shown.").format(count=_MOST_ROWS) * (count > _MOST_ROWS)
    return [tag("h2", tr("Sites")), table(["#", tr("Site"), *columns], rows, 2), caption(text)]


def _chances(outcome: Outcome) -> list[str]:
    """Certainty is told only of a site with a chance of its own, or on a flood map. Of others it is just assumed."""
    scene = outcome.scene
    is_known = scene.attached.has_own_survival[scene.facility_rows(outcome.sites)] * (not scene.ground.periods)
    is_known |= scene.facilities(outcome.sites, "is_mapped") | (outcome.site_survival < 1)
    return [percent(own) if known else tr("not known") for own, known in zip(outcome.site_survival.tolist(), is_known)]


def _travel(cost: float) -> str:
    return "-" if cost != cost else amount(round(cost, 0 if cost >= 10 else 1))


def _areas(outcome: Outcome, words: Words) -> list[Markup]:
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


def _assumptions(outcome: Outcome) -> list[str]:
    question = outcome.scene.question
    of_works = [tr("A strengthened road never fails. The works protect no facility and no home.")] * bool(
        outcome.earlier
    )
    return [
        *of_works,
        *(_of_shelters(outcome) if question.is_for_shelters else _of_services(outcome)),
        *_of_all(outcome),
    ]


def _of_shelters(outcome: Outcome) -> list[str]:
    return [
        tr("People leave by the roads that are still open when their own home begins to flood.")
        if outcome.scene.question.purpose == AS_WATER_COMES
        else tr("People leave in time, while all roads are open."),
        tr("A shelter stands on ground that every flood map leaves dry."),
    ]


def _of_services(outcome: Outcome) -> list[str]:
    return [
        one_severity()
        if outcome.coverage.chance_error is None
        else tr("Groups of roads, or single features, fail independently of each other."),
        tr("A facility or a home fails in the first flood that reaches it.")
        if outcome.scene.ground.periods
        else tr("A facility fails with the strongest road at its place, unless it has a chance of its own.")
        if outcome.scene.request.settings.site_survival == 1
        else tr("Facilities survive wherever they stand, unless they have a chance of their own."),
    ]


def _of_all(outcome: Outcome) -> list[str]:
    return [
        tr("The way from a point to the nearest road is free.")
        if not outcome.scene.is_walked
        else tr("The straight way from a point to the nearest road counts."),
        tr("Demand may use any facility in reach that has room, and a shortage is spread as evenly as can be.")
        if outcome.capacity is not None
        else tr("A facility can serve any amount of demand."),
        *[tr("Demand counts fully at a facility, and less with distance, down to nothing at the radius.")]
        * outcome.scene.problem.decays,
    ]
