"""Road works as projects and as layers."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.questions.road_works import Project, Strengthened
from ...core.support.arrays import Array, indices
from ...i18n import listed, tr
from ..network.road_items import RoadItems
from ..network.scene import Scene
from .columns import Column, with_nulls
from .from_inputs import copied_layer
from .sinks import Layer
from .tree_layers import link_middles

_MOST_NAMES = 3


class RoadProject(NamedTuple):
    """`rows` of the roads that pay best together, with their names as `road`, or empty, and their greatest `depth`.

    The `gain` counts once the projects before it are built. It `is_kept` if the user asked for all of it. `xy` is
    the middle of its longest link.
    """

    rows: tuple[int, ...]
    road: str
    metres: float
    depth: float | None
    cost: float
    gain: float
    is_kept: bool
    xy: tuple[float, float]

    @property
    def cost_per_gain(self) -> float | None:
        return self.cost / self.gain if self.gain > 0 else None


@dataclass(frozen=True)
class Works:
    """Road works for the `scene` as it was without them. The features of what was `found` are rows of its roads."""

    scene: Scene
    found: Strengthened
    items: RoadItems
    kept_rows: frozenset[int] = frozenset()

    @property
    def priced(self) -> bool:
        """Otherwise costs are metres."""
        return self.items.priced

    @cached_property
    def projects(self) -> list[RoadProject]:
        """The best for its cost first."""
        return list(map(self._described, self.found.projects))

    def _described(self, project: Project) -> RoadProject:
        rows, items, by_name = project.features, self.items, Counter[str]()
        for row in rows:
            by_name[self.scene.roads.name_of(row)] += items.metres[row]
        topology = self.scene.topology
        links = np.flatnonzero(np.isin(topology.link_row, rows))
        ((x, y),) = link_middles(self.scene, links[[topology.link_length[links].argmax()]]).tolist()
        depth = float(np.fmax.reduce(items.depth[rows]))
        return RoadProject(
            tuple(rows),
            listed([name for name, _ in by_name.most_common() if name], _MOST_NAMES),
            float(items.metres[rows].sum()),
            None if math.isnan(depth) else depth,
            project.cost,
            project.gain,
            self.kept_rows.issuperset(rows),
            (x, y),
        )


def upgrades(works: Works) -> Layer:
    numbered = [(number, own) for number, own in enumerate(works.projects, 1) for _ in own.rows]
    rows, projects = works.found.plan.sites, [own for _, own in numbered]
    columns = [
        Column("cost", float, tr("Cost of strengthening"), works.items.row_costs[indices(rows)].tolist()),
        Column("project", int, tr("Project number"), [number for number, _ in numbered]),
        Column("gain", float, tr("Expected demand that its project adds"), [own.gain for own in projects]),
        Column("proj_road", str, tr("Roads of its project"), [own.road or None for own in projects]),
        Column("proj_len", float, tr("Length of its project (m)"), [own.metres for own in projects]),
        Column("proj_depth", float, tr("Greatest depth of its project (m)"), [own.depth for own in projects]),
        Column("proj_cost", float, tr("Cost of its project"), [own.cost for own in projects]),
        Column("cost_gain", float, tr("Cost for each person gained"), [own.cost_per_gain for own in projects]),
    ]
    return copied_layer(columns, works.scene.roads.take(rows))


def ranking(works: Works) -> Layer:
    """The best for their cost come first. The rows of one item follow each other, each with the figures of all."""
    items, rows = works.items, np.flatnonzero(works.items.can_fail)
    item = items.item[rows]
    gain, cost = works.found.single_gains[rows], items.costs[item]
    ratio = np.divide(gain, cost, out=np.where((gain > 0) & (cost == 0), np.inf, np.nan), where=cost > 0)
    order = np.lexsort((item, -gain, -np.nan_to_num(ratio, nan=-1.0)))
    columns = [
        Column("gain", float, tr("Expected demand that it adds alone"), gain[order].tolist()),
        Column("cost", float, tr("Cost of strengthening"), with_nulls(cost[order])),
        Column("gain_cost", float, tr("Gain for each unit of cost"), with_nulls(ratio[order])),
        Column("rank", int, tr("Rank, shared by pieces that are built together"), _ranks(item[order])),
    ]
    return copied_layer(columns, works.scene.roads.take(rows[order].tolist()))


def _ranks(item: Array) -> list[int]:
    return np.cumsum(np.diff(item, prepend=-1) != 0).tolist()


def running_totals(projects: list[Project], base: float) -> tuple[list[float], list[float]]:
    """The cost and the expected demand before any project, and after each."""
    costs = itertools.accumulate((project.cost for project in projects), initial=0.0)
    return list(costs), list(itertools.accumulate((project.gain for project in projects), initial=base))


def curve(works: Works) -> Layer:
    (budgets, values), total = running_totals(works.found.projects, works.found.base), works.scene.total_demand
    columns = [
        Column("budget", float, tr("Budget"), budgets),
        Column("exp_demand", float, tr("Expected demand served"), values),
        Column("share", float, tr("Share of all demand"), [min(value / total, 1.0) for value in values]),
    ]
    return Layer(columns, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
