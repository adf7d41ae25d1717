"""Road works as layers."""

from __future__ import annotations

import itertools

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.questions.road_works import Project, Strengthened
from ...core.support.arrays import Array
from ...i18n import tr
from ..network.scene import Scene
from .columns import Column, with_nulls
from .from_inputs import copied_layer
from .sinks import Layer


def upgrades(scene: Scene, found: Strengthened, costs: Array) -> Layer:
    numbered = [(number, own.gain) for number, own in enumerate(found.projects, 1) for _ in own.features]
    columns = [
        Column("cost", float, tr("Cost of strengthening"), costs[found.plan.sites].tolist()),
        Column("project", int, tr("Project number"), [number for number, _ in numbered]),
        Column("gain", float, tr("Expected demand that its project adds"), [gain for _, gain in numbered]),
    ]
    return copied_layer(columns, scene.roads.take(found.plan.sites))


def ranking(scene: Scene, found: Strengthened, costs: Array) -> Layer:
    """The best for their cost come first."""
    rows = np.flatnonzero(can_fail(scene))
    gain, cost = found.single_gains[rows], costs[rows]
    ratio = np.divide(gain, cost, out=np.where((gain > 0) & (cost == 0), np.inf, np.nan), where=cost > 0)
    order = np.lexsort((-gain, -np.nan_to_num(ratio, nan=-1.0)))
    columns = [
        Column("gain", float, tr("Expected demand that it adds alone"), gain[order].tolist()),
        Column("cost", float, tr("Cost of strengthening"), with_nulls(cost[order])),
        Column("gain_cost", float, tr("Gain for each unit of cost"), with_nulls(ratio[order])),
    ]
    return copied_layer(columns, scene.roads.take(rows[order].tolist()))


def can_fail(scene: Scene) -> Array:
    """By feature."""
    return np.bincount(scene.topology.link_row, (scene.link_survival < 1).any(axis=0), len(scene.roads.ids)) > 0


def running_totals(projects: list[Project], base: float) -> tuple[list[float], list[float]]:
    """The cost and the expected demand before any project, and after each."""
    costs = itertools.accumulate((project.cost for project in projects), initial=0.0)
    return list(costs), list(itertools.accumulate((project.gain for project in projects), initial=base))


def curve(scene: Scene, found: Strengthened) -> Layer:
    budgets, values = running_totals(found.projects, found.base)
    columns = [
        Column("budget", float, tr("Budget"), budgets),
        Column("exp_demand", float, tr("Expected demand served"), values),
        Column("share", float, tr("Share of all demand"), [min(value / scene.total_demand, 1.0) for value in values]),
    ]
    return Layer(columns, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
