"""The map of a plan in the named flood, or else on average."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import Array, indices
from ...i18n import tr
from ...layers import wkb
from ...layers.osm.classes import class_field, class_name
from ...layers.reading import landmarks
from ...layers.reading.table import Table
from ...layers.reading.values import as_text
from ...layers.study.extents import DEPTH, PERIOD
from ...layers.writing.outcome import Outcome
from ...layers.writing.works_layers import Works
from ..gazetteer import Gazetteer
from ..levels import closed_roads, first_level, home_states, levels_of, out_of_use
from ..palette import INK, MAGENTA, PALE, PALE_FLOOD, RED, RIVER, SLATE
from ..words import Words, flood_name
from .first_page import MOST_PROJECTS
from .listings import listed_sites
from .map_sheet import MapSheet, Mark, Pen, views_of

_MAIN_CLASSES = ("motorway", "trunk", "primary", "secondary")
_MOST_LABELS = 200


def plan_sheet(
    outcome: Outcome,
    works: Works | None,
    names: Gazetteer,
    extents: Table | None,
    marks: Table | None,
    avoided: tuple[bytes, ...],
) -> MapSheet:
    """`extents` and the land`marks` are a study's."""
    scene, levels = outcome.scene, levels_of(outcome)
    level, pens = levels[first_level(outcome, levels)], [Pen(PALE, "", 0.8)]
    road_pen, states = np.zeros(len(scene.roads.ids), dtype=np.int64), home_states(outcome, level)
    is_weak = closed_roads(outcome, level)
    if level.severity is None:
        is_weak[scene.topology.link_row] = (scene.link_survival < 0.5).any(axis=0)
    weak = tr("Road that is likely to fail") if level.severity is None else tr("Closed road")
    for pen, rows in (
        (Pen("#7d7d7d", tr("Main road"), 1.6), _main_roads(scene.roads)),
        (Pen("#e39a8f", weak, 1.0), is_weak),
        (Pen(MAGENTA, tr("Road to strengthen"), 4.5), indices(works.found.plan.sites if works else ())),
    ):
        road_pen[rows] = len(pens)
        pens.append(pen)
    home_pen = np.full(len(scene.demand_amount), -1)
    for index, state in enumerate(states):
        home_pen[state.is_own] = index
    sites, legend = _marks(outcome, works, out_of_use(outcome, level))
    labelled = np.array([own[:2] for own in sites if own.label]).reshape(-1, 2)
    serving = scene.facility_xy(outcome.sites)[outcome.assigned_demand > 0.01 * outcome.coverage.value]
    areas = [
        (Pen(PALE_FLOOD, flood_name(level.years or 1)), _flooded(extents, level.years)),
        (Pen(RIVER, tr("Water")), _of_kinds(marks, landmarks.WATER)),
    ]
    lines = [
        (Pen(RIVER, "", 1.2), _of_kinds(marks, landmarks.RIVER, landmarks.COAST)),
        (Pen(INK, tr("Area to avoid"), 1.5), list(map(wkb.outline, avoided))),
    ]
    return MapSheet(
        scene.topology,
        scene.roads.crs,
        pens,
        road_pen[scene.topology.link_row],
        views_of(scene.topology, scene.demand.xy, scene.demand_amount, serving, labelled),
        sites,
        [own for own in areas if own[1]],
        [own for own in lines if own[1]],
        [Pen(own.colour, own.label) for own in states],
        scene.demand.xy,
        home_pen,
        scene.demand_amount,
        names.places if names.places.names else names.districts,
        legend,
    )


def _marks(outcome: Outcome, works: Works | None, is_out: Array) -> tuple[list[Mark], list[Mark]]:
    """With one of each kind for the legend."""
    words, first, marks, legend = Words(outcome.scene), outcome.existing_count, [], dict[str, Mark]()
    listed = listed_sites(outcome) if works is None else []
    for row, (x, y) in enumerate(outcome.scene.facility_xy(outcome.sites).tolist()):
        is_new = first <= row < first + _MOST_LABELS
        colour = RED if is_out[row] else INK if row >= first else SLATE
        marks.append(Mark(x, y, words.site(row) * (is_new or row in listed), colour, is_new))
        kind = (
            tr("Facility out of use")
            if is_out[row]
            else tr("New facility")
            if row >= first
            else tr("Existing facility")
        )
        legend.setdefault(kind, marks[-1]._replace(label=kind))
    projects = works.projects[:MOST_PROJECTS] if works else []
    return marks + [Mark(*own.xy, str(number), MAGENTA) for number, own in enumerate(projects, 1)], list(
        legend.values()
    )


def _main_roads(roads: Table) -> Array:
    column = class_field(roads) if roads.rows else None
    classes = [] if column is None else [as_text(row[column]) for row in roads.rows]
    main = {own for own in set(classes) if class_name(own) in _MAIN_CLASSES}
    return indices([row for row, own in enumerate(classes) if own in main])


def _flooded(extents: Table | None, years: float | None) -> list[bytes]:
    rows = zip(extents.columns[PERIOD], extents.columns[DEPTH], extents.wkb) if extents and years else ()
    return [shape for period, depth, shape in rows if period <= years and depth != 0]


def _of_kinds(marks: Table | None, *kinds: str) -> list[bytes]:
    return [shape for kind, shape in zip(marks.columns[landmarks.KIND], marks.wkb) if kind in kinds] if marks else []
