"""The reliabilities r(i, j): the chance that site j reaches demand i within the radius."""

from __future__ import annotations

from typing import Union

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..network import Network, Problem
from ..support import memory
from ..support.arrays import Array, indices, least_in_group, offsets, transposed
from ..support.monitor import SILENT, Monitor
from ..tree.component_tree import ComponentTree
from .label_search import RouteSearch, whole_costs
from .level_search import LevelSearch

BYTES_PER_PAIR = 64
"""The search's peak: the matrix by site and by client, a reduced copy of both, and scratch arrays."""

_LABELS_PER_LINK, _FEW_LABELS = 400, 10_000_000  # so many take about as long as reading the layers twice over
_FEW_PAIRS = 1_000_000  # so few need no estimate
_PROBES, _MOST = 16, 0.6  # searches for an estimate, and the share of the network that a wide radius spans
_FEW_LEVELS, _FEW_LEVELS_ON_CHAINS = 2, 12  # up to so many, a search for each is the quicker

Search = Union[LevelSearch, RouteSearch]


def searcher(network: Network, survival: Array, radius: float | None, targets: Array) -> Search:
    """The quicker of the two searches, from groups of nodes to `targets`, which it names by their position."""
    return (LevelSearch if has_few_levels(network, survival) else RouteSearch)(network, survival, radius, targets)


def has_few_levels(network: Network, survival: Array) -> bool:
    return len(np.unique(survival[survival > 0])) <= (
        _FEW_LEVELS_ON_CHAINS if network.is_mostly_chains else _FEW_LEVELS
    )


def reliabilities(
    problem: Problem, survival: Array, sites: Array, clients: Array, memory_limit: float, monitor: Monitor = SILENT
) -> sparse.csc_matrix:
    """A clients-by-sites matrix, for two arrays of distinct nodes. Searches from the smaller side."""
    backwards = len(clients) < len(sites)
    sources, targets = (clients, sites) if backwards else (sites, clients)
    network = problem.network.reversed() if backwards else problem.network
    search = searcher(network, survival, problem.radius, targets)
    counts, columns, values, pairs = [indices()], [np.zeros(0, dtype=np.int32)], [np.zeros(0)], 0
    for reached in search.from_groups(sources[:, None], monitor):
        counts.append(reached.counts)
        columns.append(reached.targets)
        values.append(reached.reliability)
        pairs += len(reached.targets)
        memory.require(pairs * BYTES_PER_PAIR, memory_limit)
    parts = (np.concatenate(values), np.concatenate(columns), offsets(np.concatenate(counts)))
    del columns, values
    by_source = sparse.csr_matrix(parts, shape=(len(sources), len(targets)))
    return (transposed(by_source, monitor.tick) if backwards else by_source).T


def is_small(problem: Problem, sites: Array, most_pairs: float, monitor: Monitor) -> bool:
    """Whether the reliabilities of all `sites` are quickly found, and at most so many."""
    scenarios = len(problem.scenarios)
    if len(sites) * problem.network.node_count * scenarios <= _FEW_PAIRS:
        return len(sites) * len(problem.clients) * scenarios <= most_pairs
    pairs, area = estimate_pairs(problem, sites, monitor)
    labels_per_node = np.clip(np.sqrt(area / scenarios) / 9, 1, max(problem.level_count / 2, 1))
    labels = labels_per_node * area * min(len(sites), len(problem.clients))
    return pairs <= most_pairs and labels <= max(_LABELS_PER_LINK * len(problem.network.tail), _FEW_LABELS)


def estimate_pairs(problem: Problem, sites: Array, monitor: Monitor = SILENT) -> tuple[float, float]:
    """About how many reliabilities all scenarios have, and how many nodes a search from one node visits in all.

    From plain searches around a sample of the demand.
    """
    clients = problem.clients
    probes = clients[np.random.default_rng(0).permutation(len(clients))[:_PROBES]]
    pairs = nodes = 0
    for scenario in problem.scenarios:
        arcs, limit, _ = whole_costs(problem.network.reversed().arcs(scenario.survival > 0), problem.radius)
        for probe in probes:
            monitor.tick()
            is_near = np.isfinite(csgraph.dijkstra(arcs.matrix, indices=probe, limit=limit))
            pairs, nodes = pairs + int(is_near[sites].sum()), nodes + int(is_near.sum())
    return pairs * len(clients) / max(len(probes), 1), nodes / max(len(probes), 1)


def spans_network(network: Network, radius: float) -> bool:
    """A quick test that every huge radius passes: from one node it reaches most of the largest component."""
    largest = np.flatnonzero(network.component == np.bincount(network.component).argmax())
    distance = csgraph.dijkstra(network.two_way().arcs().matrix, indices=largest[0], limit=radius)
    return bool(np.isfinite(distance[largest]).mean() > _MOST)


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
