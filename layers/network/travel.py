"""What it costs to travel each link, each way."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.network import Network
from ...core.support.arrays import Array
from ...i18n import amount, counted, tr
from ..log import Log
from ..reading import values
from ..reading.pieces import whole_amounts
from ..reading.table import Table
from .topology import Topology

FORWARD, BACKWARD, BOTH = range(3)
PREPARED_SPEED = "speed"
_ON_THE_ROAD = 1e-6  # metres: the rounding of coordinates


class RoadCosts(NamedTuple):
    """By row of the roads: its `direction`, and its metres for one unit of cost or, if `is_total`, its whole cost."""

    rate: Array
    is_total: bool
    direction: Array

    def network(self, topology: Topology) -> Network:
        row = topology.link_row
        if self.is_total:
            # The floor keeps the shares summing to 1 on a feature too short to measure.
            share = np.maximum(topology.link_length, 1e-12)
            cost = self.rate[row] * (share / np.bincount(row, share)[row])
        else:
            cost = topology.link_length / self.rate[row]
        forward, backward = (np.where(self.direction[row] == barred, np.inf, cost) for barred in (BACKWARD, FORWARD))
        tail, head = topology.node[topology.links], topology.node[topology.links + 1]
        return Network(topology.node_count, tail, head, forward, backward)


@dataclass(frozen=True)
class Travel:
    """Metres both ways, unless set otherwise. `direction_codes` are the values for FORWARD, BACKWARD and BOTH.

    With a `walk_speed`, the way from a point to the road counts.
    """

    cost_field: str = ""
    by_time: bool = False
    speed_field: str = ""
    default_speed: float = 50.0
    direction_field: str = ""
    direction_codes: tuple[str, ...] = ("", "", "")
    default_direction: int = BOTH
    walk_speed: float | None = None

    @property
    def fields(self) -> list[str]:
        return [self.cost_field or (self.speed_field if self.by_time else ""), self.direction_field]

    def describe(self, radius: float) -> str:
        """The radius with its unit."""
        if self.cost_field:
            return tr("{radius} (in the unit of “{field}”)").format(radius=amount(radius), field=self.cost_field)
        return (tr("{radius} min") if self.by_time else tr("{radius} m")).format(radius=amount(radius))

    def access(self, metres: Array) -> Array:
        """The cost of so long a way to the road."""
        if self.walk_speed is None:
            return np.zeros(len(metres))
        metres = np.where(metres > _ON_THE_ROAD, metres, 0.0)
        return metres / (self.walk_speed * 1000 / 60) if self.by_time else metres

    def costs(self, table: Table, log: Log) -> RoadCosts:
        rate = np.ones(len(table.ids))
        if self.cost_field:
            rate = values.amounts(table, self.cost_field)
            problem = tr("the cost is empty. Fill it in, or leave out the cost field to use lengths.")
            values.reject(table, self.cost_field, np.isnan(rate), problem)
            rate = whole_amounts(table, self.cost_field, rate, log)
        elif self.by_time:
            rate = self._speeds(table, log) * 1000 / 60
        if self.speed_field and self.speed_field not in self.fields:
            # The dialog fills in that field by itself.
            tell = log.note if self.speed_field == PREPARED_SPEED else log.warn
            tell(tr("The speed field is not used: it needs the path type “Fastest” and no cost field."))
        return RoadCosts(rate, bool(self.cost_field), self._directions(table, log))

    def _speeds(self, table: Table, log: Log) -> Array:
        if not self.speed_field:
            return np.full(len(table.ids), self.default_speed)
        speed = values.speeds(table, self.speed_field)
        problem = tr("the speed is zero. Correct it, or empty it to use the default speed.")
        values.reject(table, self.speed_field, speed == 0, problem)
        if np.isnan(speed).any():
            log.note(
                tr("Layer “{layer}”, field “{field}”: empty values given the default speed: {count}.").format(
                    layer=table.name, field=self.speed_field, count=np.isnan(speed).sum()
                )
            )
        return np.where(np.isnan(speed), self.default_speed, speed)

    def _directions(self, table: Table, log: Log) -> Array:
        if not self.direction_field:
            return np.full(len(table.ids), self.default_direction)
        # As in QGIS, a code given twice means both ways before forward, and forward before backward.
        meaning = {self.direction_codes[way].strip(): way for way in (BACKWARD, FORWARD, BOTH)}
        meaning.pop("", None)
        texts = [values.as_text(value) for value in table.columns[self.direction_field]]
        unmatched = Counter(text for text in texts if text and text not in meaning)
        if not meaning.keys() & set(texts):
            log.warn(
                tr(
                    "Layer “{layer}”, field “{field}”: no value matches those given for forward, backward or both "
                    "directions, so all roads have the default direction. The field holds: {examples}."
                ).format(layer=table.name, field=self.direction_field, examples=counted(unmatched) or "-")
            )
        elif unmatched:
            log.warn(
                tr(
                    "Layer “{layer}”, field “{field}”: these values match none of those given for forward, backward "
                    "or both directions, so their roads have the default direction: {values}."
                ).format(layer=table.name, field=self.direction_field, values=counted(unmatched))
            )
        return np.array([meaning.get(text, self.default_direction) for text in texts])
