"""A plan's coverage against the number of facilities, their cost, and the size of the disaster."""

from __future__ import annotations

import itertools
from typing import NamedTuple

import numpy as np

from ...core.evaluation.coverage import SEVERITIES, Coverage
from ...i18n import amount, tr
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import Works, running_totals
from ..palette import BLUE, GREY, RED
from ..words import Words, flood_name
from . import charts
from .markup import Markup, legend, table
from .page import caption, figure

_MOST_DOTTED = 60
_SCENARIO_COLOURS = (BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#1b1b1b")


class Other(NamedTuple):
    """What a plan is set beside, with the demand that it serves while all roads stand."""

    label: str
    coverage: Coverage
    intact: float


def by_effort(outcome: Outcome) -> Markup:
    return (
        _by_cost(outcome, outcome.curve_costs)
        if outcome.curve_costs and outcome.facility_columns
        else _by_count(outcome)
    )


def by_disaster(outcome: Outcome, words: Words, label: str, other: Other | None) -> Markup:
    """`label` names the outcome."""
    return _by_flood(outcome, words, label, other) if outcome.scene.floods else _by_severity(outcome, label, other)


def _by_cost(outcome: Outcome, costs: list[float]) -> Markup:
    title, most = tr("Coverage by cost"), max(costs) or 1.0
    shares = [point.value / outcome.scene.total_demand for point in outcome.curve]
    dots = [point.optimal for point in outcome.curve] if len(costs) <= _MOST_DOTTED else []
    series = [*_target_line(outcome), charts.Series([cost / most for cost in costs], shares, BLUE, proven=dots)]
    text = tr(
        "The expected share of all demand served as the sites open, in the order of what they add for their cost."
    )
    chart = charts.share_chart(title, tr("Total cost"), charts.amount_ticks(most), series)
    return figure(title, chart, caption(text + _target_caption(outcome)))


def _target_line(outcome: Outcome) -> list[charts.Series]:
    return [] if outcome.target is None else [charts.Series([0, 1], [outcome.target] * 2, RED, dashed=True)]


def _target_caption(outcome: Outcome) -> str:
    return "" if outcome.target is None else " " + tr("The dashed line is the target.")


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
    return figure(
        title,
        charts.share_chart(title, axis, charts.count_ticks(last), [*_target_line(outcome), series]),
        caption(text + _target_caption(outcome)),
    )


def _by_flood(outcome: Outcome, words: Words, label: str, other: Other | None) -> Markup:
    scene, title = outcome.scene, tr("Coverage by size of flood")
    x = np.linspace(0, 1, len(scene.floods) + 1).tolist()

    def served(coverage: Coverage, intact: float) -> list[float]:
        return [intact, *coverage.steps[0].at(np.array([flood.survival for flood in scene.floods])).tolist()]

    plans = {label: served(outcome.coverage, outcome.intact_demand)}
    series = [
        charts.Series(x, np.divide(own, scene.total_demand), BLUE, proven=[True] * len(x)) for own in plans.values()
    ]
    if other:
        plans[other.label] = theirs = served(other.coverage, other.intact)
        series.append(charts.Series(x, np.divide(theirs, scene.total_demand), RED, dashed=True))
    ticks = list(zip(x, [tr("none"), *(amount(flood.years) for flood in scene.floods)]))
    names = [tr("No flood"), *(flood_name(flood.years) for flood in scene.floods)]
    return figure(
        title,
        charts.share_chart(title, tr("Return period (years)"), ticks, series),
        legend(zip((BLUE, RED), plans)),
        table(["", *plans], [(name, *map(words.share, row)) for name, *row in zip(names, *plans.values())], 1),
        caption(tr("The average weighs these by how likely each is to be the worst flood of the horizon."))
        if any(flood.survival for flood in scene.floods)
        else "",
    )


def _by_severity(outcome: Outcome, label: str, other: Other | None) -> Markup:
    scene, title = outcome.scene, tr("Coverage by severity")
    names, total, x = scene.request.settings.disaster_fields, scene.total_demand, SEVERITIES.tolist()
    labels = names if len(names) > 1 else [label]
    colours = list(itertools.islice(itertools.cycle(_SCENARIO_COLOURS), max(len(names), 1)))
    series = [charts.Series(x, row / total, colour) for row, colour in zip(outcome.coverage.by_severity, colours)]
    entries = list(zip(colours, labels))
    if other:
        rivals = colours if len(names) > 1 else [RED]
        series += [
            charts.Series(x, row / total, colour, True) for row, colour in zip(other.coverage.by_severity, rivals)
        ]
        entries.append((RED if len(names) <= 1 else GREY, tr("Dashed: {plan}").format(plan=other.label)))
    text = tr(
        "The share of all demand still served when the roads with at most this chance of standing are down. All "
        "severities are equally likely."
    )
    if outcome.coverage.chance_error is not None:
        text += " " + tr("This chart assumes one severity for all roads, unlike the sampled result.")
    chart = charts.share_chart(title, tr("Disaster severity"), charts.severity_ticks(), series)
    return figure(title, chart, legend(entries), caption(text))


def by_budget(works: Works) -> Markup:
    scene, found = works.scene, works.found
    title, entries = tr("Coverage by budget"), [(BLUE, tr("These projects, in order"))]
    entries += [(RED, tr("Down the ranking of single roads"))] * bool(found.ranked)
    plans = [running_totals(own, found.base) for own in (found.projects, found.ranked)]
    most = max(costs[-1] for costs, _ in plans) or 1.0
    series = [
        charts.Series(np.divide(costs, most), np.divide(values, scene.total_demand), colour, colour == RED)
        for (costs, values), (colour, _) in zip(plans, entries)
    ]
    axis = tr("Total cost") if works.priced else tr("Length, m")
    return figure(
        title,
        charts.share_chart(title, axis, charts.amount_ticks(most), series, is_zoomed=True),
        legend(entries),
        caption(tr("The expected share of all demand reached. A run with a smaller budget may find a better start.")),
    )
