"""A question posed on the ground: its `Problem`, and what is needed to write the answer back."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core import pendant_links
from ...core.fragility import survival_over
from ...core.network import Network, Problem, Scenario
from ...core.questions import shelters
from ...core.questions.road_works import with_upgrades
from ...core.support.arrays import Array, indices
from ..log import Log
from ..reading.return_periods import CLOSES_AT, Flood, floods_of
from ..reading.table import Table
from .ground import Ground, Places
from .purposes import purpose_of
from .request import Request
from .settings import AS_WATER_COMES, Question
from .topology import Topology


@dataclass(frozen=True)
class Scene:
    """The homes and sites that count for the question. Their `…_rows` are their positions in the ground.

    The problem's links are the topology's, in so many `copies`, and then others that are no roads. Of the
    candidates, the plan must hold those `kept`, and may choose among those marked `is_free`. A scene with
    strengthened roads knows the `unchanged` one.
    """

    ground: Ground
    question: Question
    demand: Places
    home_rows: Array
    candidates: Places
    candidate_rows: Array
    existing: Places
    kept: Array
    is_free: Array
    attached: pendant_links.Attached
    copies: int = 1
    unchanged: Scene | None = None

    @property
    def request(self) -> Request:
        return self.ground.request

    @property
    def roads(self) -> Table:
        return self.ground.roads

    @property
    def topology(self) -> Topology:
        return self.ground.topology

    @property
    def problem(self) -> Problem:
        return self.attached.problem

    @cached_property
    def demand_amount(self) -> Array:
        return self.ground.demand[self.home_rows]

    @property
    def demand_node(self) -> Array:
        return self.attached.demand_node

    @property
    def total_demand(self) -> float:
        return float(self.demand_amount.sum())

    @cached_property
    def may_stop(self) -> Array:
        """By link."""
        return self.ground.may_stop[self.topology.link_row]

    @property
    def link_count(self) -> int:
        return len(self.topology.links)

    @property
    def component_count(self) -> int:
        return int(self.road_network.component.max()) + 1

    @property
    def is_walked(self) -> bool:
        """Whether the way to the road counts."""
        return self.request.travel.walk_speed is not None and self.problem.radius is not None

    @property
    def has_capacities(self) -> bool:
        return self.question.has_capacities(self.request.settings)

    @property
    def counts_reach(self) -> bool:
        """Whether all who are in reach are served in full."""
        return not (self.has_capacities or self.problem.decays)

    @property
    def named_flood(self) -> float | None:
        return self.question.named_flood(self.ground.periods or [flood.years for flood in self.floods])

    @cached_property
    def can_fail(self) -> bool:
        """Whether any road, site or home can, before any road works."""
        return any((own.survival < 1).any() for own in (self.unchanged or self).problem.scenarios)

    @cached_property
    def is_average(self) -> bool:
        """Whether a plan's value is a mean over disasters of several sizes."""
        first, *others = (own.survival for own in (self.unchanged or self).problem.scenarios)
        return bool(others) or bool(((first > 0) & (first < 1)).any())

    @cached_property
    def link_survival(self) -> Array:
        """Of the roads, as disasters by links."""
        return np.array([scenario.survival[: self.link_count] for scenario in self.problem.scenarios])

    @property
    def road_network(self) -> Network:
        return self.ground.network

    @cached_property
    def floods(self) -> list[Flood]:
        """Empty unless the one disaster's survival comes from return periods."""
        periods, design = self.ground.periods, self.question.design_period
        if self.unchanged:
            return self.unchanged.floods
        if self.question.is_for_shelters or CLOSES_AT not in self.roads.columns or len(self.link_survival) > 1:
            return []
        if design is not None:
            return [Flood(design, 0.0)]
        if periods:
            return list(map(Flood, periods, survival_over(self.request.settings.horizon, np.array(periods)).tolist()))
        return floods_of(zip(self.roads.columns[CLOSES_AT], self.ground.survival[0].tolist()))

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
        """For each of the problem's links its row of the roads, or -1 if it is no road."""
        rows = np.tile(self.topology.link_row, self.copies)
        return np.append(rows, np.full(len(self.problem.network.tail) - len(rows), -1))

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
        """In the roads' CRS, for the nodes of the roads and of homes."""
        count, is_own = self.topology.node_count, self.demand_node >= self.topology.node_count
        xy = np.full((self.problem.network.node_count, 2), np.nan)
        xy[:count], xy[self.demand_node[is_own]] = (
            self.topology.shapes.xy_at(self.topology.node_station),
            self.demand.xy[is_own],
        )
        return xy[nodes]

    def facility_rows(self, sites: Array) -> Array:
        """The existing facilities and then the candidates `sites`, as rows of what `attached` knows of sites."""
        count = len(self.problem.existing)
        return np.concatenate((np.arange(count), count + indices(sites)))

    def facilities(self, sites: Array, of: str) -> Array:
        """The array of `Places` by that name, for the existing facilities and then the candidates `sites`."""
        return np.concatenate((getattr(self.existing, of), getattr(self.candidates, of)[indices(sites)]))

    def facility_xy(self, sites: Array) -> Array:
        return self.facilities(sites, "xy")

    @cached_property
    def _node_plane(self) -> Array:
        return self.topology.shapes.plane_at(self.topology.node_station)


def pose(ground: Ground, question: Question, kept: Array, log: Log) -> Scene:
    """`kept` are positions in the ground's candidates."""
    purpose, settings, link_row = purpose_of(ground, question), ground.request.settings, ground.topology.link_row
    rows, free = purpose.homes(), purpose.candidates(log)
    places = np.union1d(free, kept)
    homes, candidates, existing = (
        ground.homes.take(rows),
        ground.candidates.take(places),
        ground.existing.take(purpose.existing(log)),
    )

    # A home that is too far from the roads has a node of its own, which nothing reaches.
    is_far, network = homes.node < 0, ground.network
    home_node = np.where(is_far, network.node_count + np.cumsum(is_far) - 1, homes.node)
    network = replace(network, node_count=network.node_count + int(is_far.sum()))
    # The solvers travel from the facility, and people travel to a shelter.
    network = (
        network.two_way() if question.radius is None else network.reversed() if question.is_for_shelters else network
    )
    survival, site_node, copies = purpose.road_survival()[:, link_row], np.append(existing.node, candidates.node), 1
    if question.purpose == AS_WATER_COMES:
        staged = shelters.as_the_water_comes(network, ground.closes_at[link_row], home_node, homes.floods_at, site_node)
        network, survival, copies, home_node, site_node = staged._replace(survival=staged.survival[None])

    def access(spots: Places) -> Array:
        return ground.request.travel.access(spots.distance) * (question.radius is not None) * (spots.node >= 0)

    scenarios, (existing_node, candidate_node) = (
        tuple(map(Scenario, survival, settings.scenario_weights)),
        np.split(site_node, [len(existing)]),
    )
    problem = Problem(
        network, scenarios, np.zeros(0), candidate_node, existing_node, question.radius, decays=settings.decay == 1
    )
    junctions = 0 if ground.has_candidate_layer else int((places < ground.listed).sum())
    attached = pendant_links.attach(
        problem,
        (home_node, ground.demand[rows], access(homes)),
        pendant_links.SiteTerms(purpose.site_survival(existing), access(existing)),
        pendant_links.SiteTerms(purpose.site_survival(candidates, junctions), access(candidates)),
        settings.site_survival == 1 and not question.is_for_shelters,
        np.where(is_far, np.nan, purpose.home_survival(homes)),
    )
    is_free, kept = np.isin(places, np.setdiff1d(free, kept)), np.searchsorted(places, kept)
    return Scene(ground, question, homes, rows, candidates, places, existing, kept, is_free, attached, copies)
