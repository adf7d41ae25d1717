"""What a run is to read, before anything is read."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ..log import Log
from ..reading import kinds
from ..reading.lines import usable_lines
from ..reading.pieces import piece_fields
from ..reading.return_periods import CLOSES_AT, Water
from ..reading.table import Source, Table
from . import joining
from .settings import Settings
from .topology import Shapes
from .travel import Travel


class FloodMaps(Protocol):
    @property
    def periods(self) -> list[float]: ...

    def at(self, xy: Array, crs: QgsCoordinateReferenceSystem, threshold: float, monitor: Monitor) -> Water: ...


@dataclass(frozen=True)
class Request:
    """`sources` go by parameter. With `floods`, the roads and sites have `closes_at`, and the demand `floods_at`.

    All attributes of the roads are read only for `whole_rows`, and their shapes kept only if it `keeps_shapes`.
    """

    settings: Settings
    sources: dict[str, Source]
    datums: QgsCoordinateTransformContext
    floods: FloodMaps | None = None
    whole_rows: bool = True
    keeps_shapes: bool = True

    @cached_property
    def travel(self) -> Travel:
        own = self.settings
        return Travel(
            own.cost_field,
            own.strategy == 1,
            own.speed_field,
            own.default_speed,
            own.direction_field,
            (own.value_forward, own.value_backward, own.value_both),
            own.default_direction,
            own.walk_speed if own.access == 1 and not own.cost_field else None,
        )

    def read_roads(self, log: Log, monitor: Monitor) -> tuple[Table, Shapes]:
        own, source = self.settings, self.sources["INPUT"]
        columns = [*own.disaster_fields, *self.travel.fields, own.no_stop_field, own.group_field]
        columns += [own.upgrade_cost_field, own.depth_field, *piece_fields(source), source.name_field]
        columns += [CLOSES_AT] * source.has_field(CLOSES_AT)
        table = source.of_shapes(kinds.LINES).read(columns, self.whole_rows, monitor.part(0, 0.85))
        table, lines = usable_lines(table, log, monitor.part(0.85, 0.95))
        shapes = joining.measure(table, lines, log, monitor.part(0.95, 1))
        joining.check_scale(table, shapes, own.tolerance)
        return table if self.keeps_shapes else replace(table, wkb=[]), shapes

    def read_spots(self, name: str, columns: list[str], monitor: Monitor) -> Table | None:
        """A layer of demand or sites, if it is given."""
        source = self.sources.get(name)
        return source.of_shapes(kinds.SPOTS).read(columns, True, monitor) if source else None
