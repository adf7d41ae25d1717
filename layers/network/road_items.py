"""What can be strengthened, and at what cost. An *item* is one or more rows of the roads, and is built whole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.support.arrays import Array, components, indices, offsets, packed, ranges
from ...i18n import amount, tr
from ..log import Log
from ..reading import values
from ..reading.pieces import Pieces, whole_amounts
from .scene import Scene


@dataclass(frozen=True)
class RoadItems:
    """By row of the roads: its `item`, its `metres`, its `depth` or NaN, and whether it `can_fail`.

    `costs` go by item, with NaN for one that cannot be strengthened. Unless they are `priced`, they are its metres.
    """

    item: Array
    metres: Array
    depth: Array
    can_fail: Array
    costs: Array
    priced: bool

    def holding(self, rows: Sequence[int]) -> Array:
        return np.unique(self.item[indices(rows)])

    def rows_of(self, items: Sequence[int]) -> list[int]:
        order, starts = self._rows
        return order[ranges(starts[indices(items)], np.diff(starts)[indices(items)])].tolist()

    @cached_property
    def item_metres(self) -> Array:
        return np.bincount(self.item, self.metres)

    @cached_property
    def row_costs(self) -> Array:
        """An item's cost is shared among its rows by their length."""
        whole, count = self.item_metres[self.item], np.bincount(self.item)[self.item]
        return self.costs[self.item] * np.divide(self.metres, whole, out=1 / count, where=whole > 0)

    @cached_property
    def _rows(self) -> tuple[Array, Array]:
        return np.argsort(self.item, kind="stable"), offsets(np.bincount(self.item))


def items_of(scene: Scene, log: Log) -> RoadItems:
    settings, question, roads, metres = scene.request.settings, scene.question, scene.roads, scene.feature_metres
    can_fail, item = _can_fail(scene), np.arange(len(metres))
    depth = values.numbers(roads, settings.depth_field) if settings.depth_field else np.full(len(metres), np.nan)
    if settings.upgrade_cost_field:
        return RoadItems(item, metres, depth, can_fail, _from_field(scene, can_fail, log), True)
    if question.least_length:
        item = _stretches(scene, can_fail)
    length, height = np.maximum(np.bincount(item, metres), question.least_length), np.fmax(_greatest(item, depth), 1.0)
    if settings.depth_field and (unknown := int((can_fail & np.isnan(depth)).sum())):
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have no depth, and are "
            "priced as for 1 m of water."
        )
        names = {"layer": roads.name, "field": settings.depth_field}
        log.note(text.format(count=amount(unknown), total=amount(can_fail.sum()), **names))
    is_priced = bool(settings.depth_field or question.least_length or question.unit_cost != 1)
    return RoadItems(item, metres, depth, can_fail, question.unit_cost * length * height, is_priced)


def _can_fail(scene: Scene) -> Array:
    """In any disaster, and in any copy of the roads."""
    fails = np.any([own.survival < 1 for own in scene.problem.scenarios], axis=0)
    return np.bincount(scene.link_feature + 1, fails, len(scene.roads.ids) + 1)[1:] > 0


def _greatest(item: Array, depth: Array) -> Array:
    found = np.full(int(item.max()) + 1, np.nan)
    np.fmax.at(found, item, depth)
    return found


def _stretches(scene: Scene, can_fail: Array) -> Array:
    """Numbers the rows, alike for adjoining pieces of one road that can fail."""
    pieces, link_row, network = Pieces.of(scene.roads), scene.topology.link_row, scene.road_network
    if pieces is None:
        return np.arange(len(can_fail))
    links = np.flatnonzero(can_fail[link_row])
    rows, ends = np.tile(link_row[links], 2), np.append(network.tail[links], network.head[links])
    _, first, joint = np.unique(packed(pieces.road[rows], ends, 32), return_index=True, return_inverse=True)
    return components(len(can_fail), rows, rows[first][joint])


def _from_field(scene: Scene, can_fail: Array, log: Log) -> Array:
    roads, column = scene.roads, scene.request.settings.upgrade_cost_field
    costs = whole_amounts(roads, column, values.amounts(roads, column), log)
    empty, free = int((np.isnan(costs) & can_fail).sum()), int(((costs == 0) & can_fail).sum())
    names = {"layer": roads.name, "field": column, "total": amount(can_fail.sum())}
    if empty:
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail have an empty cost, and "
            "cannot be strengthened."
        )
        (log.warn if empty == can_fail.sum() else log.note)(text.format(count=amount(empty), **names))
    if free:
        text = tr(
            "Layer “{layer}”, field “{field}”: {count} of the {total} features that can fail cost 0, and are "
            "strengthened for free. Empty the value of a road that cannot be strengthened."
        )
        log.warn(text.format(count=amount(free), **names))
    if scene.question.unit_cost != 1:
        text = tr("The costs are those of the field “{field}”, so the unit cost plays no part.")
        log.warn(text.format(field=column))
    return costs
