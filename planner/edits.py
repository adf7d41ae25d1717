"""A planner's changes to a plan. Each gives a new plan, which is yet to be evaluated."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ..layers import wkb
from ..layers.network.ground import Ground
from ..layers.network.settings import Question
from ..layers.study.plans import Choices, SavedPlan, Spot

VETO_METRES = 250
"""Around a vetoed junction, or else the next junction would take its place."""
_PLOT_METRES, _CORNERS = 1, 48


def in_all(plan: SavedPlan) -> Question:
    """Its question as a planner asks it: the number counts the kept sites too."""
    question = plan.question
    return question if question.k is None else replace(question, k=question.k + len(plan.choices.keep))


def beyond(question: Question, choices: Choices) -> Question:
    """The reverse of `in_all`."""
    return question if question.k is None else replace(question, k=max(question.k - len(choices.keep), 0))


def moved(plan: SavedPlan, index: int, to: Spot) -> SavedPlan:
    """A site that was put somewhere by hand is kept there."""
    sites = [*plan.sites[:index], to, *plan.sites[index + 1 :]]
    return _with_sites(plan, sites, [*plan.choices.keep, to])


def added(plan: SavedPlan, spot: Spot) -> SavedPlan:
    return moved(plan, len(plan.sites), spot)


def removed(plan: SavedPlan, index: int) -> SavedPlan:
    return _with_sites(plan, [*plan.sites[:index], *plan.sites[index + 1 :]], plan.choices.keep)


def kept(plan: SavedPlan, index: int, is_kept: bool) -> SavedPlan:
    others = [spot for spot in plan.choices.keep if spot != plan.sites[index]]
    return _with_sites(plan, list(plan.sites), others + [plan.sites[index]] * is_kept)


def vetoed(plan: SavedPlan, index: int, ground: Ground) -> SavedPlan:
    metres = _PLOT_METRES if ground.has_candidate_layer else VETO_METRES
    return avoiding(removed(plan, index), _disc(ground, plan.sites[index], metres))


def avoiding(plan: SavedPlan, area: QgsGeometry) -> SavedPlan:
    """The sites in it go, unless they are kept."""
    sites = [spot for spot in plan.sites if spot in plan.choices.keep or not area.intersects(wkb.point(*spot[:2]))]
    choices = replace(plan.choices, avoid=(*plan.choices.avoid, area.asWkb().data()))
    return _with_sites(replace(plan, choices=choices), sites, plan.choices.keep)


def allowing(plan: SavedPlan, area: int) -> SavedPlan:
    avoid = plan.choices.avoid
    return _by_hand(plan, choices=replace(plan.choices, avoid=avoid[:area] + avoid[area + 1 :]))


def project_kept(plan: SavedPlan, rows: tuple[int, ...], is_kept: bool) -> SavedPlan:
    keep = _without(plan.choices.keep_roads, rows) + rows * is_kept
    return _by_hand(plan, choices=replace(plan.choices, keep_roads=keep))


def project_vetoed(plan: SavedPlan, rows: tuple[int, ...]) -> SavedPlan:
    choices = project_kept(plan, rows, False).choices
    choices = replace(choices, veto_roads=choices.veto_roads + rows)
    return _by_hand(plan, choices=choices, works=_without(plan.works or (), rows))


def without_road_choices(plan: SavedPlan) -> SavedPlan:
    return _by_hand(plan, choices=replace(plan.choices, keep_roads=(), veto_roads=()))


def _with_sites(plan: SavedPlan, sites: list[Spot], keep: Iterable[Spot]) -> SavedPlan:
    wanted = set(keep)
    choices = replace(plan.choices, keep=tuple(spot for spot in sites if spot in wanted))
    question = in_all(plan)
    if question.k is None and not question.chooses_sites:
        question = replace(question, k=0)
    return _by_hand(plan, question=beyond(question, choices), choices=choices, sites=tuple(sites))


def _by_hand(plan: SavedPlan, **changes: object) -> SavedPlan:
    """No search has proven anything of it."""
    return replace(plan, name="", value=float("nan"), proof={}, **changes)  # type: ignore[arg-type]


def _without(rows: tuple[int, ...], others: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted(set(rows) - set(others)))


def _disc(ground: Ground, spot: Spot, metres: float) -> QgsGeometry:
    """In the roads' CRS, whose units may be degrees."""
    frame, centre = ground.topology.shapes.frame, np.array(spot[:2])
    step = 1e-6 if ground.roads.crs.isGeographic() else 0.1
    corners = frame.plane(centre + np.array([[0, 0], [step, 0], [0, step]]))
    angle = np.linspace(0, 2 * np.pi, _CORNERS, endpoint=False)
    ring = centre + np.column_stack((np.cos(angle), np.sin(angle))) * metres * step / frame.metres(
        corners[[0, 0]], corners[1:]
    )
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in ring.tolist()]])
