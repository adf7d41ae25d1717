"""From the input layers to a `Problem`, keeping what is needed to write the answer back."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core import pendant_links
from ...core.network import Network, Problem, Scenario
from ...core.questions.road_works import with_upgrades
from ...core.support.arrays import Array, indices
from ...core.support.monitor import Monitor
from ...i18n import tr
from ..log import Log
from ..reading import values
from ..reading.pieces import Pieces
from ..reading.points import Points
from ..reading.return_periods import CLOSES_AT, Flood, floods_of
from ..reading.table import Table
from . import joining, stops
from .placing import Placed, Placer, no_sites_error
from .request import Request, Spots
from .snapping import Snapper
from .topology import Topology


@dataclass(frozen=True)
class Scene:
    """`demand_amount` and `snap_distance` have a value per demand feature, and `may_stop` per link.

    The problem's nodes are the topology's, then one for each demand that is too far from the network, then the
    ends of spurs. Without `candidates`, the problem's candidates are nodes that belong to no feature. A scene
    with strengthened roads knows the `unchanged` one.
    """

    request: Request
    roads: Table
    topology: Topology
    may_stop: Array
    demand: Points
    demand_amount: Array
    snap_distance: Array
    candidates: Points | None
    existing: Points | None
    attached: pendant_links.Attached
    unchanged: Scene | None = None

    @property
    def problem(self) -> Problem:
        return self.attached.problem

    @property
    def demand_node(self) -> Array:
        return self.attached.demand_node

    @property
    def total_demand(self) -> float:
        return float(self.demand_amount.sum())

    @property
    def link_count(self) -> int:
        """The problem's links after these many are spurs."""
        return len(self.topology.links)

    @property
    def component_count(self) -> int:
        return int(self.problem.network.component[: self.topology.node_count].max()) + 1

    @cached_property
    def link_survival(self) -> Array:
        """Of the roads, as disasters by links."""
        return np.array([scenario.survival[: self.link_count] for scenario in self.problem.scenarios])

    @cached_property
    def road_network(self) -> Network:
        """Without the spurs."""
        whole = self.problem.network
        columns = (whole.tail, whole.head, whole.forward, whole.backward)
        return Network(whole.node_count, *(column[: self.link_count] for column in columns))

    @cached_property
    def floods(self) -> list[Flood]:
        """Empty unless the one disaster's survival comes from return periods."""
        if self.unchanged:
            return self.unchanged.floods
        if CLOSES_AT not in self.roads.columns or len(self.link_survival) > 1:
            return []
        years = self.roads.columns[CLOSES_AT]
        return floods_of(zip((years[row] for row in self.topology.link_row.tolist()), self.link_survival[0].tolist()))

    @cached_property
    def in_reported_unit(self) -> Problem:
        """The problem with costs in the radius's unit, or without a radius in metres."""
        problem, travel = self.problem, self.request.travel
        if problem.radius is not None or not (travel.cost_field or travel.by_time):
            return problem
        metres = np.append(self.topology.link_length, np.zeros(len(self.attached.pendant_site)))
        return replace(problem, network=replace(problem.network, forward=metres, backward=metres))

    @property
    def travel_unit(self) -> str:
        travel = self.request.travel
        return "m" if self.problem.radius is None else travel.cost_field or ("min" if travel.by_time else "m")

    @property
    def link_feature(self) -> Array:
        """For each of the problem's links its row of the roads, or -1 for a spur."""
        return np.append(self.topology.link_row, np.full(len(self.attached.pendant_site), -1))

    @cached_property
    def feature_metres(self) -> Array:
        return np.bincount(self.topology.link_row, self.topology.link_length, len(self.roads.ids))

    def strengthened(self, features: list[int]) -> Scene:
        problem = with_upgrades(self.problem, self.link_feature, features)
        return replace(self, attached=replace(self.attached, problem=problem), unchanged=self)

    def road_names(self, nodes: Array) -> list[str]:
        """For each node, the name of a road there, if possible of one to stop on."""
        names, network = dict.fromkeys(nodes.tolist(), ""), self.road_network
        links = np.flatnonzero(np.isin(network.tail, nodes) | np.isin(network.head, nodes))
        for link in links[np.argsort(~self.may_stop[links], kind="stable")].tolist():
            for end in names.keys() & {int(network.tail[link]), int(network.head[link])}:
                names[end] = names[end] or self.roads.name_of(self.topology.link_row[link])
        return [names[node] for node in nodes.tolist()]

    def road_near(self, xy: Array, metres: float) -> str:
        """The name of the nearest road that has one, with a node so near; or empty."""
        topology, network = self.topology, self.road_network
        offsets = self._node_plane - topology.shapes.frame.plane(xy[None])
        away = np.hypot(*offsets.T)
        away = np.minimum(away[network.tail], away[network.head])
        links = np.flatnonzero(away <= metres)
        rows = topology.link_row[links[np.argsort(away[links], kind="stable")]]
        return next(filter(None, map(self.roads.name_of, rows.tolist())), "")

    def node_xy(self, nodes: Array) -> Array:
        """In the roads' CRS, for nodes that are no ends of spurs."""
        count = self.topology.node_count
        xy = self.topology.shapes.xy_at(self.topology.node_station[np.minimum(nodes, count - 1)])
        is_off = (self.demand_node >= count) & (self.demand_node < count + self._far_count)
        xy[nodes >= count] = self.demand.xy[is_off][nodes[nodes >= count] - count]
        return xy

    def facility_rows(self, sites: Array) -> Array:
        """The existing facilities and then the candidates `sites`, as rows of what `attached` knows of sites."""
        count = len(self.problem.existing)
        return np.concatenate((np.arange(count), count + indices(sites)))

    def facility_xy(self, sites: Array) -> Array:
        """Where the existing facilities and then the candidates `sites` stand."""
        nodes = self.attached.site_road_node[len(self.problem.existing) + indices(sites)]
        new = self.candidates.xy[sites] if self.candidates else self.node_xy(nodes)
        return np.concatenate((self.existing.xy, new)) if self.existing else new

    @cached_property
    def _node_plane(self) -> Array:
        return self.topology.shapes.plane_at(self.topology.node_station)

    @property
    def _far_count(self) -> int:
        return self.problem.network.node_count - len(self.attached.pendant_site) - self.topology.node_count


def read_scene(request: Request, log: Log, monitor: Monitor) -> Scene:
    # The small layers go first, so that a mistake in them is found before the long read.
    demand_table = request.demand.read(monitor.part(0, 0.08))
    site_tables = [
        spots.read(monitor.part(0, 0.08)) if spots else None for spots in (request.candidates, request.existing)
    ]
    placing, travel = request.placing, request.travel
    columns = [*request.disasters.fields, *travel.fields, placing.no_stop_field]
    columns += [CLOSES_AT] * request.roads.source.has_field(CLOSES_AT)
    roads, shapes = request.roads.read(columns, log, monitor.part(0.08, 0.7))
    survivals, may_stop = _survivals(request, roads, log), stops.stopping_rows(roads, placing.no_stop_field)
    junctions = joining.join(shapes, request.roads.tolerance, request.roads.split_at_crossings, monitor.part(0.7, 0.85))
    snapper = Snapper(junctions, placing.to_nodes, stops.open_parts(junctions, may_stop, placing.least_component, log))
    monitor = monitor.part(0.85, 1)

    is_walked = travel.walk_speed is not None
    placer = Placer(roads, shapes, snapper, placing.tolerance, placing.datums, log, monitor, is_walked)
    demand, amounts = placer.demand(demand_table, request.demand.value_field)
    candidates, existing = (placer.sites(table) if table else None for table in site_tables)
    if candidates and not len(candidates.station):
        raise no_sites_error(candidates.points.table.name)

    stations = [demand.station[demand.is_near], *(sites.station if sites else [] for sites in (candidates, existing))]
    topology, nodes = snapper.with_nodes_at(np.concatenate(stations), monitor)
    near_nodes, candidate_nodes, existing_nodes = np.split(nodes, np.cumsum([len(part) for part in stations[:2]]))
    demand_node = topology.node_count + np.cumsum(~demand.is_near) - 1
    demand_node[demand.is_near] = near_nodes

    network = travel.network(roads, topology, log)
    network = replace(network, node_count=network.node_count + int((~demand.is_near).sum()))
    weights, ground = request.disasters.weights, may_stop[topology.link_row]
    scenarios = tuple(Scenario(survival[topology.link_row], weight) for survival, weight in zip(survivals, weights))
    existing_terms = _terms(request, request.existing, existing, 0)
    if not candidates:
        junction_nodes = np.setdiff1d(topology.node_at(snapper.node_stations), _cuts(roads, topology))
        taken = existing_nodes[np.isnan(existing_terms.own) & (existing_terms.access == 0)]
        candidate_nodes = np.setdiff1d(np.union1d(junction_nodes, near_nodes), taken)
        if request.on_safe_ground:
            candidate_nodes = _on_safe_ground(candidate_nodes, network, scenarios[0].survival, ground, log)
    problem = Problem(network, scenarios, np.zeros(0), indices(candidate_nodes), existing_nodes, request.radius)
    attached = pendant_links.attach(
        replace(problem, decays=request.decays),
        (demand_node, amounts, travel.access(demand.distance) * demand.is_near),
        existing_terms,
        _terms(request, request.candidates, candidates, len(candidate_nodes)),
        request.sites_fail,
    )
    monitor.tick(1)
    points = (sites.points if sites else None for sites in (candidates, existing))
    return Scene(
        request, roads, topology, ground, demand.points, amounts, demand.distance, next(points), next(points), attached
    )


def _survivals(request: Request, roads: Table, log: Log) -> list[Array]:
    disasters = request.disasters
    found = [values.survival(roads, name, disasters.kind, disasters.default, log) for name in disasters.fields]
    return found or [np.ones(len(roads.ids))]


def _terms(request: Request, spots: Spots | None, placed: Placed | None, count: int) -> pendant_links.SiteTerms:
    """For `count` plain nodes if there is no such layer."""
    if not spots or not placed:
        return pendant_links.SiteTerms.none(count)
    terms = pendant_links.SiteTerms.none(len(placed.station))._replace(access=request.travel.access(placed.distance))
    return terms._replace(own=values.chances(placed.points.table, spots.value_field)) if spots.value_field else terms


def _cuts(roads: Table, topology: Topology) -> Array:
    """The nodes where only pieces of one road meet. They are no junctions, and lie at the water's edge."""
    pieces = Pieces.of(roads)
    if not pieces:
        return indices()
    ends, road = topology.node[np.concatenate((topology.links, topology.links + 1))], pieces.road[topology.link_row]
    road, one_of_them = np.tile(road, 2), np.empty(topology.node_count, dtype=np.int64)
    one_of_them[ends] = road
    return np.flatnonzero((np.bincount(ends) == 2) & (np.bincount(ends, road != one_of_them[ends]) == 0))


def _on_safe_ground(nodes: Array, network: Network, survival: Array, ground: Array, log: Log) -> Array:
    """Those of `nodes` whose ordinary roads are safest. A bridge says nothing of the ground at its end."""
    safety = pendant_links.strongest_roads(network, survival, ground)[nodes]
    if len(nodes) and safety.max() < 1:
        log.warn(tr("No junction is safe from the hazard, so new sites are sought among the safest."))
    return nodes[safety >= safety.max(initial=0)]
