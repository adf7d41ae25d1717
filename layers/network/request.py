"""What the user asked to read, before anything is read."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from qgis.core import QgsCoordinateTransformContext

from ...core.support.monitor import Monitor
from ..log import Log
from ..reading import kinds
from ..reading.lines import usable_lines
from ..reading.pieces import piece_fields
from ..reading.table import Source, Table
from . import joining
from .topology import Shapes
from .travel import Travel


@dataclass(frozen=True)
class Roads:
    """The line layer and how it joins. `columns` are further fields to read; `whole_rows` reads all."""

    source: Source
    tolerance: float
    split_at_crossings: bool
    whole_rows: bool = False
    columns: tuple[str, ...] = ()
    keeps_shapes: bool = False

    def read(self, more_columns: list[str], log: Log, monitor: Monitor) -> tuple[Table, Shapes]:
        columns = [*self.columns, *more_columns, *piece_fields(self.source), self.source.name_field]
        table = self.source.of_shapes(kinds.LINES).read(columns, self.whole_rows, monitor.part(0, 0.85))
        table, lines = usable_lines(table, log, monitor.part(0.85, 0.95))
        shapes = joining.measure(table, lines, log, monitor.part(0.95, 1))
        joining.check_scale(table, shapes, self.tolerance)
        return table if self.keeps_shapes else replace(table, wkb=[]), shapes


@dataclass(frozen=True)
class Spots:
    """A layer of demand or sites, its field of demand or of survival, and further `columns` to read."""

    source: Source
    value_field: str = ""
    columns: tuple[str, ...] = ()

    def read(self, monitor: Monitor) -> Table:
        return self.source.of_shapes(kinds.SPOTS).read((self.value_field, *self.columns), True, monitor)


@dataclass(frozen=True)
class Disasters:
    """A probability field and a weight for each. Without fields, every road stands."""

    fields: list[str]
    weights: list[float]
    kind: int
    default: float | None


@dataclass(frozen=True)
class Placing:
    """Where points go. `tolerance` is POINT_TOLERANCE, and `least_component` MIN_COMPONENT."""

    datums: QgsCoordinateTransformContext
    to_nodes: bool
    tolerance: float | None
    no_stop_field: str
    least_component: float


@dataclass(frozen=True)
class Request:
    """`sites_fail` is SITE_SURVIVAL. With `on_safe_ground`, new sites are sought only where they cannot fail."""

    roads: Roads
    disasters: Disasters
    demand: Spots
    placing: Placing
    candidates: Spots | None = None
    existing: Spots | None = None
    radius: float | None = None
    travel: Travel = field(default_factory=Travel)
    sites_fail: bool = False
    on_safe_ground: bool = False
    decays: bool = False
