"""Sites in nested clusters of neighbours, which are cut only when they are asked for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from ...network import Problem
from ...support.arrays import Array, components, least_in_group
from ...support.monitor import Monitor
from . import tuning


@dataclass(eq=False)
class Cluster:
    """`sites` are positions in the list of sites. Clusters with neighbouring `start` are neighbours on the map."""

    sites: Array
    start: int
    halves: tuple[Cluster, Cluster] | None = None

    @property
    def is_single(self) -> bool:
        return len(self.sites) == 1


class Hierarchy:
    """A site's place is its travel cost to a few landmarks. That needs no coordinates, and heeds rivers and floods."""

    def __init__(self, problem: Problem, nodes: Array, monitor: Monitor) -> None:
        network, survival = problem.network, sum(own.weight * own.survival for own in problem.scenarios)
        ends = np.append(network.tail, network.head)
        # Homes at dead ends may be half of all nodes.
        passed = np.union1d(np.flatnonzero(np.bincount(ends) > 1), nodes)
        self._strength = np.bincount(ends, np.tile(survival, 2), network.node_count)[nodes]
        arcs = network.two_way().arcs(survival > 0).among(passed)
        matrix, component = arcs.matrix, components(len(passed), arcs.tail, arcs.head)
        nodes = np.searchsorted(passed, nodes)
        nearest = csgraph.dijkstra(matrix, indices=np.unique(component, return_index=True)[1], min_only=True)
        places, count = [], tuning.LANDMARKS_ON_CHAINS if network.is_mostly_chains else tuning.LANDMARKS
        for done in range(count):
            monitor.tick(done / count)
            # In each component, the node that is farthest from the landmarks so far.
            distance = csgraph.dijkstra(matrix, indices=least_in_group(-nearest, component), min_only=True)
            nearest = np.minimum(nearest, distance) if done else distance
            places.append(distance[nodes])
        apart = 2 * float(np.max(places, initial=0)) + 1
        self._places = np.array([*places, np.unique(component[nodes], return_inverse=True)[1] * apart])
        self.root = Cluster(np.arange(len(nodes)), 0)

    def width(self, cluster: Cluster) -> float:
        """At most the cost of travel across it."""
        return float(np.ptp(self._places[:, cluster.sites], axis=1).max())

    def halves(self, cluster: Cluster) -> tuple[Cluster, ...]:
        """Cut across its widest extent. A single site stays as it is."""
        if cluster.is_single:
            return (cluster,)
        if cluster.halves is None:
            places = self._places[:, cluster.sites]
            along = places[np.ptp(places, axis=1).argmax()]
            is_low = along <= (along.min() + along.max()) / 2
            if is_low.all():
                is_low = np.arange(len(along)) < len(along) // 2
            low, high = cluster.sites[is_low], cluster.sites[~is_low]
            cluster.halves = Cluster(low, cluster.start), Cluster(high, cluster.start + len(low))
        return cluster.halves

    def quarters(self, cluster: Cluster) -> list[Cluster]:
        return [quarter for half in self.halves(cluster) for quarter in self.halves(half)]

    def typical(self, cluster: Cluster) -> Cluster:
        """A single site that is likely to come near the whole: a well-connected one in the middle."""
        places, strength = self._places[:, cluster.sites], self._strength[cluster.sites]
        middle = (places.min(axis=1) + places.max(axis=1)) / 2
        off_centre = np.abs(places - middle[:, None]).sum(axis=0)
        is_strong = strength >= np.quantile(strength, tuning.STRONG)
        return self.single(cluster.sites[np.where(is_strong, off_centre, np.inf).argmin()], cluster)

    def single(self, site: int, within: Cluster | None = None) -> Cluster:
        cluster = within or self.root
        while not cluster.is_single:
            cluster = next(half for half in self.halves(cluster) if site in half.sites)
        return cluster
