"""The layers read, joined and placed: all that is the same for every question."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsProcessingException

from ...core.network import Network
from ...core.support.arrays import Array, indices
from ...core.support.monitor import SILENT, Monitor
from ...i18n import tr
from ..log import Log
from ..reading import kinds, values
from ..reading.pieces import Pieces
from ..reading.regions import Regions
from ..reading.return_periods import CLOSES_AT, FLOODS_AT, Water
from ..reading.table import Table
from . import joining, stops
from .placing import Placed, Placer, no_sites_error
from .request import Request
from .snapping import Snapper
from .topology import Topology
from .travel import RoadCosts


@dataclass(frozen=True)
class Places:
    """Homes or sites. The first are the rows of `table`, and any others belong to no feature.

    Per place: where it is, its `node` on the roads or -1 if it is too far from them, the `distance` to there, its `own`
    survival or NaN, the period that it `floods_at` or NaN, and whether a flood map reaches it.
    """

    table: Table
    xy: Array
    node: Array
    distance: Array
    own: Array
    floods_at: Array
    is_mapped: Array

    def __len__(self) -> int:
        return len(self.node)

    @property
    def _arrays(self) -> list[Array]:
        return [getattr(self, own.name) for own in fields(self)[1:]]

    def take(self, places: Array) -> Places:
        """They must be in rising order."""
        table = self.table.take(places[places < len(self.table.ids)].tolist())
        return Places(table, *(own[places] for own in self._arrays))

    def followed_by(self, others: Places) -> Places:
        return Places(self.table, *map(np.concatenate, zip(self._arrays, others._arrays)))

    def amounts(self, column: str) -> Array:
        """NaN where there is no value, no such column or no feature."""
        found = values.amounts(self.table, column) if column in self.table.columns else []
        return np.append(found, np.full(len(self) - len(found), np.nan))


@dataclass(frozen=True)
class Ground:
    """`survival` is disasters by rows of the roads, and `may_stop` goes by row. `demand` goes by home.

    Without a layer of them, the `candidates` are junctions, line ends and the homes' places on the roads. The first
    `listed` of them may be chosen, and the others were added to be kept. What is `known` is costly to find, and
    holds wherever the new sites are.
    """

    request: Request
    roads: Table
    snapper: Snapper
    topology: Topology
    costs: RoadCosts
    survival: Array
    may_stop: Array
    homes: Places
    demand: Array
    candidates: Places
    existing: Places
    listed: int
    area: Regions | None
    known: dict[Any, Any] = field(default_factory=dict, compare=False)

    @cached_property
    def network(self) -> Network:
        return self.costs.network(self.topology)

    @property
    def periods(self) -> list[float]:
        return self.request.floods.periods if self.request.floods else []

    @cached_property
    def closes_at(self) -> Array:
        """By row of the roads; NaN for never."""
        return _periods(self.roads, CLOSES_AT)

    @property
    def has_candidate_layer(self) -> bool:
        return "CANDIDATES" in self.request.sources

    def with_sites_at(self, xy: Array) -> Ground:
        """With further candidates, each at its nearest road."""
        if not len(xy):
            return self
        station, distance = self.snapper.land(self.topology.shapes.frame.plane(xy), SILENT)
        topology, nodes = self.snapper.with_nodes_at(station, SILENT, self.topology)
        renumbered = np.append(topology.node_at(self.topology.node_station), -1)
        homes, candidates, existing = (
            replace(own, node=renumbered[own.node]) for own in (self.homes, self.candidates, self.existing)
        )
        added = _bare_sites(self.request, self.roads, xy, nodes, distance, SILENT)
        return replace(
            self, topology=topology, homes=homes, candidates=candidates.followed_by(added), existing=existing
        )


def read_ground(request: Request, is_walked: bool, log: Log, monitor: Monitor) -> Ground:
    """`is_walked` says whether the way to the road will count."""
    own, step = request.settings, monitor.part(0, 0.08)
    flooded = [CLOSES_AT] if request.floods else []
    # The small layers go first, so that a mistake in them is found before the long read.
    columns = [own.demand_field, own.demand_survival_field, own.area_field, *[FLOODS_AT] * len(flooded)]
    demand_table = request.sources["DEMAND"].of_shapes(kinds.SPOTS).read(columns, True, step)
    columns = [own.candidate_survival_field, own.capacity_field, own.opening_cost_field, *flooded]
    candidate_table = request.read_spots("CANDIDATES", columns, step)
    existing_table = request.read_spots(
        "EXISTING", [own.existing_survival_field, own.existing_capacity_field, *flooded], step
    )
    area = read_area(request, step)

    roads, shapes = request.read_roads(log, monitor.part(0.08, 0.7))
    survival = [
        values.survival(roads, name, own.probability_kind, own.default_probability, log) for name in own.disaster_fields
    ]
    may_stop = stops.stopping_rows(roads, own.no_stop_field)
    junctions = joining.join(shapes, own.tolerance, own.split_at_crossings, monitor.part(0.7, 0.85))
    snapper = Snapper(junctions, own.snap_to == 1, stops.open_parts(junctions, may_stop, own.min_component, log))
    monitor = monitor.part(0.85, 1)

    placer = Placer(roads, shapes, snapper, own.point_tolerance, request.datums, log, monitor, is_walked)
    demand, amounts = placer.demand(demand_table, own.demand_field)
    candidates, existing = (placer.sites(table) if table else None for table in (candidate_table, existing_table))
    if candidates and not len(candidates.station):
        raise no_sites_error(candidates.points.table.name)
    stations = [demand.station[demand.is_near], *(sites.station if sites else [] for sites in (candidates, existing))]
    topology, nodes = snapper.with_nodes_at(np.concatenate(stations), monitor)
    near_nodes, candidate_nodes, existing_nodes = np.split(nodes, np.cumsum([len(part) for part in stations[:2]]))
    home_nodes = np.full(len(amounts), -1)
    home_nodes[demand.is_near] = near_nodes

    def places(placed: Placed | None, nodes: Array, survival_field: str, period_field: str = CLOSES_AT) -> Places:
        if placed is None:
            return _bare_sites(
                request,
                roads,
                topology.shapes.xy_at(topology.node_station[nodes]),
                nodes,
                np.zeros(len(nodes)),
                monitor,
            )
        table, xy = placed.points.table, placed.points.xy
        chance = values.chances(table, survival_field) if survival_field else np.full(len(xy), np.nan)
        is_mapped = _water(request, roads, xy, monitor).is_mapped
        return Places(
            table, xy, nodes, placed.distance, chance, _periods(table, period_field if flooded else ""), is_mapped
        )

    if not candidates:
        candidate_nodes = np.union1d(
            np.setdiff1d(topology.node_at(snapper.node_stations), _cuts(roads, topology)), near_nodes
        )
    sites = places(candidates, indices(candidate_nodes), own.candidate_survival_field)
    if area:
        sites = _inside(sites, area, roads, monitor)
    return Ground(
        request,
        roads,
        snapper,
        topology,
        request.travel.costs(roads, log),
        np.array(survival or [np.ones(len(roads.ids))]),
        may_stop,
        places(demand, home_nodes, own.demand_survival_field, FLOODS_AT),
        amounts,
        sites,
        places(existing, indices(existing_nodes), own.existing_survival_field),
        len(sites),
        area,
    )


def read_area(request: Request, monitor: Monitor) -> Regions | None:
    source = request.sources.get("AREA")
    if source is None:
        return None
    table = source.of_shapes([kinds.POLYGON]).read([request.settings.area_name_field], True, monitor)
    area = Regions.of(table, request.datums, monitor.without_progress())
    if not len(area.rings.xy):
        raise table.empty_error()
    return area


def _inside(sites: Places, area: Regions, roads: Table, monitor: Monitor) -> Places:
    inside = np.flatnonzero(area.hold(sites.xy, roads.crs, monitor))
    if not len(inside):
        text = tr("No site lies inside “{layer}”. Check that it shows the same place as the roads and the candidates.")
        raise QgsProcessingException(text.format(layer=area.table.name))
    return sites.take(inside)


def _bare_sites(request: Request, roads: Table, xy: Array, nodes: Array, distance: Array, monitor: Monitor) -> Places:
    table, unknown = Table(roads.source, QgsFields(), roads.crs, {}), np.full(len(xy), np.nan)
    return Places(table, xy, nodes, distance, unknown, *_water(request, roads, xy, monitor))


def _water(request: Request, roads: Table, xy: Array, monitor: Monitor) -> Water:
    if request.floods is None:
        return Water(np.full(len(xy), np.nan), np.zeros(len(xy), dtype=bool))
    return request.floods.at(xy, roads.crs, request.settings.site_threshold, monitor)


def _periods(table: Table, column: str) -> Array:
    years = table.columns.get(column, [None] * len(table.ids))
    return np.array([own if isinstance(own, (int, float)) else np.nan for own in years], dtype=float)


def _cuts(roads: Table, topology: Topology) -> Array:
    """The nodes where only pieces of one road meet. They are no junctions, and lie at the water's edge."""
    pieces = Pieces.of(roads)
    if not pieces:
        return indices()
    ends, road = topology.node[np.concatenate((topology.links, topology.links + 1))], pieces.road[topology.link_row]
    road, one_of_them = np.tile(road, 2), np.empty(topology.node_count, dtype=np.int64)
    one_of_them[ends] = road
    return np.flatnonzero((np.bincount(ends) == 2) & (np.bincount(ends, road != one_of_them[ends]) == 0))
