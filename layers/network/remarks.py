"""What the user should know about how the network, the demand and the sites came together."""

from __future__ import annotations

import numpy as np

from ...i18n import amount, listed, percent, tr
from ..log import Log
from .scene import Scene


def describe(scene: Scene, log: Log) -> None:
    _describe_network(scene, log)
    _warn_of_stranded_sites(scene, log)


def _describe_network(scene: Scene, log: Log) -> None:
    network, count = scene.problem.network, scene.topology.node_count
    log.note(
        tr("The network has {links} links and {nodes} nodes.").format(
            links=amount(len(network.tail)), nodes=amount(count)
        )
    )
    if scene.component_count > 1:
        largest = np.bincount(network.component[network.tail], scene.topology.link_length).argmax()
        outside = float(scene.problem.demand[:count][network.component[:count] != largest].sum())
        (log.warn if outside else log.note)(
            tr(
                "Before any disaster the network is in {count} components, and a demand of {demand} ({share}) lies "
                "outside the largest. “Check network” shows where they are."
            ).format(count=scene.component_count, demand=amount(outside), share=percent(outside / scene.total_demand))
        )


def _warn_of_stranded_sites(scene: Scene, log: Log) -> None:
    problem, component = scene.problem, scene.problem.network.component
    has_demand = np.bincount(component, problem.demand) > 0
    for sites, nodes in ((scene.existing, problem.existing), (scene.candidates, problem.candidates)):
        stranded = np.flatnonzero(~has_demand[component[nodes]]).tolist()
        if sites and stranded:
            log.warn(
                tr(
                    "Layer “{layer}”: these sites are on a piece of road that is joined to no demand, so they serve "
                    "nobody: {sites}. Join or delete those pieces; “Check network” shows them."
                ).format(layer=sites.table.name, sites=listed([sites.table.title(row) for row in stranded]))
            )
