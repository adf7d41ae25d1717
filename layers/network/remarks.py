"""What the user should know about how the network, the demand and the sites came together."""

from __future__ import annotations

import numpy as np

from ...core import pendant_links
from ...core.evaluation.coverage import weighted
from ...core.support.arrays import Array
from ...i18n import amount, listed, percent, site_label, tr, whole_demand
from ..log import Log
from .scene import Scene

_EVEN_CHANCE = 0.5


def describe(scene: Scene, log: Log) -> None:
    _describe_network(scene, log)
    _warn_of_stranded_sites(scene, log)
    _warn_of_long_walks(scene, log)


def warn_of_unsafe_facilities(scene: Scene, sites: Array, log: Log) -> None:
    """Of those that the run takes to be safer than the ground they stand on."""
    rows, problem = scene.facility_rows(sites), scene.problem
    nodes, survival = scene.facilities(sites, "node"), scene.link_survival
    by_disaster = [pendant_links.strongest_roads(scene.road_network, each, scene.may_stop)[nodes] for each in survival]
    ground = weighted(np.array(by_disaster), problem.weights)
    is_flattered = (ground < scene.attached.site_survival[rows] - 1e-9) & ~scene.attached.has_own_survival[rows]
    for row in np.flatnonzero(is_flattered & (ground < _EVEN_CHANCE)).tolist():
        text = (
            tr(
                "Facility {number} is taken to last as long as the bridge or motorway beside it, but its strongest "
                "ordinary road has only a {chance} chance of standing. Give the sites a survival field."
            )
            if scene.request.settings.site_survival == 1
            else tr(
                "Facility {number} is taken to survive for certain, but its strongest road has only a {chance} "
                "chance of standing. Set “Facilities in the disaster” (SITE_SURVIVAL) to let it fail."
            )
        )
        log.warn(text.format(number=site_label(row, len(scene.existing)), chance=percent(float(ground[row]))))


def _describe_network(scene: Scene, log: Log) -> None:
    network, count = scene.road_network, scene.topology.node_count
    log.note(
        tr("The network has {links} links and {nodes} nodes.").format(
            links=amount(scene.link_count), nodes=amount(count)
        )
    )
    if scene.component_count > 1:
        largest = np.bincount(network.component[scene.road_network.tail], scene.topology.link_length).argmax()
        is_outside = (network.component[scene.demand.node] != largest) & (scene.demand.node >= 0)
        outside = float(scene.demand_amount[is_outside].sum())
        (log.warn if outside else log.note)(
            tr(
                "Before any disaster the network is in {count} components, and a demand of {demand} ({share}) lies "
                "outside the largest. “Check network” shows where they are."
            ).format(
                count=scene.component_count,
                demand=whole_demand(outside, scene.total_demand),
                share=percent(outside / scene.total_demand),
            )
        )


def _warn_of_stranded_sites(scene: Scene, log: Log) -> None:
    problem, component = scene.problem, scene.problem.network.component
    has_demand = np.bincount(component, problem.demand) > 0
    for sites, nodes in ((scene.existing, problem.existing), (scene.candidates, problem.candidates)):
        stranded = np.flatnonzero(~has_demand[component[nodes[: len(sites.table.ids)]]]).tolist()
        if stranded:
            log.warn(
                tr(
                    "Layer “{layer}”: these sites are on a piece of road that is joined to no demand, so they serve "
                    "nobody: {sites}. Join or delete those pieces; “Check network” shows them."
                ).format(layer=sites.table.name, sites=listed([sites.table.title(row) for row in stranded]))
            )


def _warn_of_long_walks(scene: Scene, log: Log) -> None:
    travel, radius = scene.request.travel, scene.problem.radius
    lost = 0.0 if radius is None else float(scene.demand_amount[travel.access(scene.demand.distance) > radius].sum())
    if lost:
        text = tr("For a demand of {demand} ({share}), the way to the road alone is beyond the radius.")
        log.warn(text.format(demand=whole_demand(lost, scene.total_demand), share=percent(lost / scene.total_demand)))
