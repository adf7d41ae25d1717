"""From the input layers to a `Problem`, keeping what is needed to write the answer back."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.arrays import Array, indices
from ...core.monitor import Monitor
from ...core.network import Problem, Scenario
from ..log import Log
from ..reading import kinds, values
from ..reading.lines import usable_lines
from ..reading.points import Points
from ..reading.table import Source, Table
from . import joining
from .placing import Placer, no_sites_error
from .snapping import Snapper
from .topology import Shapes, Topology
from .travel import Travel


@dataclass(frozen=True)
class Roads:
    """The line layer and how it joins. `columns` are further fields to read; `whole_rows` reads all."""

    source: Source
    tolerance: float
    split_at_crossings: bool
    whole_rows: bool = False
    columns: tuple[str, ...] = ()

    def read(self, more_columns: list[str], log: Log, monitor: Monitor) -> tuple[Table, Shapes]:
        table = self.source.of_shapes(kinds.LINES).read(
            [*self.columns, *more_columns], self.whole_rows, monitor.part(0, 0.85)
        )
        table, lines = usable_lines(table, log, monitor.part(0.85, 0.95))
        shapes = joining.measure(table, lines, log, monitor.part(0.95, 1))
        joining.check_scale(table, shapes, self.tolerance)
        return replace(table, wkb=[]), shapes


@dataclass(frozen=True)
class Request:
    """What the user asked to read. `weights` has one entry per probability field."""

    roads: Roads
    probability_fields: list[str]
    weights: list[float]
    probability_kind: int
    default_probability: float | None
    demand: Source
    demand_field: str
    snap_to_nodes: bool
    point_tolerance: float | None
    datums: QgsCoordinateTransformContext
    candidates: Source | None = None
    existing: Source | None = None
    candidate_fields: tuple[str, ...] = ()
    existing_fields: tuple[str, ...] = ()
    radius: float | None = None
    travel: Travel = field(default_factory=Travel)


@dataclass(frozen=True)
class Scene:
    """`demand_amount`, `demand_node` and `snap_distance` have a value per demand feature.

    Demand that is too far from the network has a node of its own, after the topology's.
    Without `candidates`, the problem's candidates are nodes that belong to no feature.
    """

    request: Request
    roads: Table
    topology: Topology
    demand: Points
    demand_amount: Array
    demand_node: Array
    snap_distance: Array
    candidates: Points | None
    existing: Points | None
    problem: Problem

    @property
    def total_demand(self) -> float:
        return float(self.demand_amount.sum())

    @property
    def component_count(self) -> int:
        return int(self.problem.network.component[: self.topology.node_count].max()) + 1

    def node_xy(self, nodes: Array) -> Array:
        """In the roads' CRS."""
        count = self.topology.node_count
        xy = self.topology.shapes.xy_at(self.topology.node_station[np.minimum(nodes, count - 1)])
        xy[nodes >= count] = self.demand.xy[self.demand_node >= count][nodes[nodes >= count] - count]
        return xy

    def facility_xy(self, sites: Array) -> Array:
        """Where the existing facilities and then the candidates `sites` stand."""
        new = self.candidates.xy[sites] if self.candidates else self.node_xy(self.problem.candidates[sites])
        return np.concatenate((self.existing.xy, new)) if self.existing else new


def read_scene(request: Request, log: Log, monitor: Monitor) -> Scene:
    def read(source: Source, columns: tuple[str, ...]) -> Table:
        return source.of_shapes(kinds.SPOTS).read(columns, True, monitor.part(0, 0.08))

    # The small layers go first, so that a mistake in them is found before the long read.
    demand_table = read(request.demand, (request.demand_field,))
    candidate_table = request.candidates and read(request.candidates, request.candidate_fields)
    existing_table = request.existing and read(request.existing, request.existing_fields)
    roads, shapes = request.roads.read(
        [*request.probability_fields, *request.travel.fields], log, monitor.part(0.08, 0.7)
    )
    survivals = [
        values.survival(roads, name, request.probability_kind, request.default_probability, log)
        for name in request.probability_fields
    ]
    junctions = joining.join(shapes, request.roads.tolerance, request.roads.split_at_crossings, monitor.part(0.7, 0.85))
    snapper, monitor = Snapper(junctions, request.snap_to_nodes), monitor.part(0.85, 1)

    placer = Placer(roads, junctions.shapes, snapper, request.point_tolerance, request.datums, log, monitor)
    demand, amounts = placer.demand(demand_table, request.demand_field)
    candidates, existing = (table and placer.sites(table) for table in (candidate_table, existing_table))
    if candidates and not len(candidates.station):
        raise no_sites_error(candidates.points.table.name)

    stations = [
        demand.station[demand.is_near],
        *(sites.station if sites else np.zeros(0) for sites in (candidates, existing)),
    ]
    topology, nodes = snapper.with_nodes_at(np.concatenate(stations), monitor)
    near_nodes, candidate_nodes, existing_nodes = np.split(nodes, np.cumsum([len(part) for part in stations[:2]]))
    demand_node = topology.node_count + np.cumsum(~demand.is_near) - 1
    demand_node[demand.is_near] = near_nodes
    if not candidates:
        candidate_nodes = np.setdiff1d(np.union1d(topology.node_at(junctions.node_station), near_nodes), existing_nodes)

    network = request.travel.network(roads, topology, log)
    network = replace(network, node_count=network.node_count + int((~demand.is_near).sum()))
    problem = Problem(
        network,
        tuple(Scenario(survival[topology.link_row], weight) for survival, weight in zip(survivals, request.weights)),
        np.bincount(demand_node, amounts, network.node_count),
        indices(candidate_nodes),
        existing_nodes,
        request.radius,
    )
    scene = Scene(
        request,
        roads,
        topology,
        demand.points,
        amounts,
        demand_node,
        demand.distance,
        candidates.points if candidates else None,
        existing.points if existing else None,
        problem,
    )
    monitor.tick(1)
    return scene
