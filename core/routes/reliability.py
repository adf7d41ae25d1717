"""The reliabilities r(i, j): the chance that site j reaches demand i within the radius."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from .. import memory
from ..arrays import Array, least_in_group, offsets, transposed
from ..monitor import SILENT, Monitor
from ..network import Network, Problem
from ..tree.component_tree import ComponentTree
from .label_search import RouteSearch, whole_costs

BYTES_PER_PAIR = 64
"""The search's peak: the matrix by site and by client, a reduced copy of both, and scratch arrays."""

_PROBES = 48


def reliabilities(
    problem: Problem, survival: Array, sites: Array, clients: Array, memory_limit: float, monitor: Monitor = SILENT
) -> sparse.csc_matrix:
    """A clients-by-sites matrix, for two arrays of distinct nodes. Searches from the smaller side."""
    backwards = len(clients) < len(sites)
    sources, targets = (clients, sites) if backwards else (sites, clients)
    search = RouteSearch(problem.network.reversed() if backwards else problem.network, survival, problem.radius)
    position = np.full(search.node_count, -1, dtype=np.int32)
    position[targets] = np.arange(len(targets))

    counts = np.zeros(len(sources), dtype=np.int64)
    columns, values = [position[:0]], [np.zeros(0)]
    for source, node, reliability in search.from_each(sources, monitor):
        wanted = np.flatnonzero(position[node] >= 0)
        counts += np.bincount(source[wanted], minlength=len(sources))
        columns.append(position[node[wanted]])
        values.append(reliability[wanted])
        memory.require(int(counts.sum()) * BYTES_PER_PAIR, memory_limit)
    parts = (np.concatenate(values), np.concatenate(columns), offsets(counts))
    del columns, values
    by_source = sparse.csr_matrix(parts, shape=(len(sources), len(targets)))
    return (transposed(by_source, monitor.tick) if backwards else by_source).T


def estimate_pairs(problem: Problem, sites: Array, monitor: Monitor = SILENT) -> float:
    """About how many reliabilities all scenarios have, from plain searches around a sample of the demand."""
    clients = problem.clients
    probes = clients[np.random.default_rng(0).permutation(len(clients))[:_PROBES]]
    pairs = 0
    for scenario in problem.scenarios:
        arcs, limit, _ = whole_costs(problem.network.reversed().arcs(scenario.survival > 0), problem.radius)
        matrix = arcs.matrix
        for probe in probes:
            monitor.tick()
            pairs += int(np.isfinite(csgraph.dijkstra(matrix, indices=probe, limit=limit)[sites]).sum())
    return pairs * len(clients) / max(len(probes), 1)


def spans_network(network: Network, radius: float) -> bool:
    """A quick test that every huge radius passes: from one node it reaches that node's whole component."""
    largest = np.flatnonzero(network.component == np.bincount(network.component).argmax())
    distance = csgraph.dijkstra(network.two_way().arcs().matrix, indices=largest[0], limit=radius)
    return bool(np.isfinite(distance[largest]).all())


def longest_tree_route(network: Network, tree: ComponentTree) -> float:
    """The longest path in the spanning forest. A radius beyond it limits nothing."""
    cost = np.maximum(network.forward, network.backward)
    in_forest = np.zeros(len(cost), dtype=bool)
    in_forest[tree.link[tree.survival[tree.leaf_count :] > 0]] = True
    if not np.isfinite(cost[in_forest]).all():
        return float("inf")
    cost = cost[in_forest]
    forest = Network(network.node_count, network.tail[in_forest], network.head[in_forest], cost, cost)
    matrix, distance = forest.arcs().matrix, np.zeros(network.node_count)
    # In a tree, the node farthest from anywhere is one end of a longest path.
    for _ in range(2):
        distance = csgraph.dijkstra(matrix, indices=least_in_group(-distance, forest.component), min_only=True)
    return float(distance.max())
