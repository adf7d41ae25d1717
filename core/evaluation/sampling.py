"""Coverage when links fail in independent groups (section 2 of the paper), by sampling.

Each group draws a severity of its own, and a link stands if its survival is above its group's draw.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..instance import Instance
from ..network import Problem
from ..routes.label_search import whole_costs
from ..support import memory
from ..support.arrays import Array, components, least_in_group, offsets, spans
from ..support.monitor import SILENT, Monitor
from .coverage import Choice, Coverage, evaluate, weighted

_ARCS_PER_CALL = 2**20  # a call to scipy cannot be cancelled
_BYTES_PER_ARC = 40


def sample(
    instance: Instance, nodes: Array, group: Array, samples: int, seed: int, monitor: Monitor = SILENT
) -> Coverage:
    """Estimate the coverage from facilities at `nodes`; `group` numbers each link's group from 0.

    Severity has no single meaning here, so `steps` stay those of the exact model.
    """
    problem, network = instance.problem, instance.problem.network
    clients, weights, count = problem.clients, problem.weights, len(nodes)
    exact = evaluate(instance, nodes, monitor.part(0, 0.1))
    memory.require(8 * count * len(clients), instance.memory_limit)
    reacher = _ByComponent(problem, nodes) if problem.radius is None else _ByDistance(instance, nodes, monitor)

    rng = np.random.default_rng(seed)
    node_hits, link_hits = np.zeros_like(exact.by_scenario), np.zeros((len(weights), len(network.tail)))
    pair_hits, squares = np.zeros((count, len(clients))), np.zeros(network.node_count)
    totals, gains, demand = np.zeros((samples, len(weights))), np.zeros(count + 1), problem.demand[clients]
    worth, served = np.zeros((count, len(clients)) if problem.decays else 0), np.zeros(network.node_count)
    for draw in range(samples):
        monitor.part(0.1, 1).tick(draw / samples)
        severity = rng.random(int(group.max(initial=0)) + 1)[group]
        share = np.zeros(network.node_count)
        for index, scenario in enumerate(problem.scenarios):
            stands = severity < scenario.survival
            worth[:] = 0.0
            first = reacher.first_to_reach(stands, *((worth, 1.0) if problem.decays else (pair_hits, scenario.weight)))
            reached = first < count
            node_hits[index] += reached
            link_hits[index] += stands & (reached[network.tail] | reached[network.head])
            share += scenario.weight * reached
            if problem.decays:
                so_far = np.maximum.accumulate(worth)
                added, best = np.append(np.diff((so_far * demand).sum(axis=1), prepend=0.0), 0.0), so_far[-1]
                # A demand at the very radius is worth nothing, and still has its facility.
                credit = np.maximum(best, 1e-300) * reached[clients]
                nearest = np.where(best > 0, worth.argmax(axis=0), first[clients] % count)
                pair_hits[nearest, np.arange(len(clients))] += scenario.weight * credit
            else:
                added, best = np.bincount(first[clients], demand, count + 1), reached[clients]
            gains += scenario.weight * added
            served[clients] += scenario.weight * best
            totals[draw, index] = (best * demand).sum()
        squares += share**2

    choice = Choice(exact.facility[None, clients], np.ones(1))
    for hits in pair_hits:
        choice.consider(hits)
    chance = weighted(node_hits / samples, weights)
    facility = np.where(chance > 0, exact.facility, -1)
    facility[clients] = choice.facility
    served = np.minimum(served / samples, chance) if problem.decays else chance
    return replace(
        exact,
        value=float((served * problem.demand).sum()),
        chance=chance,
        served=served,
        scenario_values=totals.mean(axis=0).tolist(),
        facility=facility,
        by_scenario=node_hits / samples,
        link_chance=weighted(link_hits / samples, weights),
        link_by_scenario=link_hits / samples,
        gains=gains[:count] / samples,
        standard_error=float((totals * weights).sum(axis=1).std(ddof=1) / np.sqrt(samples)),
        chance_error=np.sqrt(np.maximum(squares / samples - chance**2, 0.0) / (samples - 1)),
    )


class _ByComponent:
    """Without a radius, a facility reaches its component."""

    def __init__(self, problem: Problem, nodes: Array) -> None:
        self._problem, self._nodes = problem, nodes

    def first_to_reach(self, stands: Array, pair_hits: Array, weight: float) -> Array:
        """Each node's first facility, or their count. Adds `weight` to every (facility, client) pair in reach."""
        network, nodes = self._problem.network, self._nodes
        label = components(network.node_count, network.tail[stands], network.head[stands])
        client_label = label[self._problem.clients]
        for hits, own in zip(pair_hits, label[nodes]):
            np.add(hits, weight, out=hits, where=client_label == own)
        first = np.full(network.node_count, len(nodes))
        leaders = least_in_group(np.arange(len(nodes)), label[nodes])
        first[label[nodes[leaders]]] = leaders
        return first[label]


class _ByDistance:
    """With a radius, each facility gets a copy of the roads in its reach, and one search covers many copies."""

    def __init__(self, instance: Instance, nodes: Array, monitor: Monitor) -> None:
        problem, self._monitor, self._count = instance.problem, monitor, len(nodes)
        arcs, self._limit, self._unit = whole_costs(problem.network.arcs(), problem.radius)
        self._worth = problem.worth
        self._client = np.full(problem.network.node_count, -1)
        self._client[problem.clients] = np.arange(len(problem.clients))
        matrix, self._sources = arcs.matrix, []
        self._areas, self._roads = [], []
        for node in nodes:
            monitor.tick()
            area = np.flatnonzero(np.isfinite(csgraph.dijkstra(matrix, indices=node, limit=self._limit)))
            self._areas.append(area)
            self._roads.append(arcs.among(area))
            self._sources.append(np.searchsorted(area, node))
            memory.require(2 * _BYTES_PER_ARC * sum(len(roads.link) for roads in self._roads), instance.memory_limit)
        self._batches = list(self._join_copies())

    def first_to_reach(self, stands: Array, pair_hits: Array, weight: float) -> Array:
        """As for `_ByComponent`, with the weight times what the distance leaves of it."""
        first = np.full(len(self._client), self._count)
        for matrix, cost, link, sources, node, facility in self._batches:
            self._monitor.tick()
            matrix.data = np.where(stands[link], cost, np.inf)
            distance = csgraph.dijkstra(matrix, indices=sources, limit=self._limit, min_only=True)
            reached = np.isfinite(distance)
            node, facility = node[reached], facility[reached]
            np.minimum.at(first, node, facility)
            client = self._client[node]
            worth = self._worth(distance[reached][client >= 0] * self._unit)
            pair_hits[facility[client >= 0], client[client >= 0]] += weight * worth
        return first

    def _join_copies(self) -> Iterator[tuple[sparse.csr_matrix, Array, Array, Array, Array, Array]]:
        for span in spans(offsets(np.array([len(roads.link) for roads in self._roads])), _ARCS_PER_CALL):
            copies, sizes = self._roads[span], np.array([len(area) for area in self._areas[span]])
            shifts = offsets(sizes)
            cost = np.concatenate([roads.cost for roads in copies]).astype(float)
            head = np.concatenate([roads.head + shift for roads, shift in zip(copies, shifts)])
            starts = offsets(np.concatenate([np.diff(roads.starts) for roads in copies]))
            yield (
                sparse.csr_matrix((cost, head, starts), shape=(shifts[-1], shifts[-1])),
                cost,
                np.concatenate([roads.link for roads in copies]),
                shifts[:-1] + self._sources[span],
                np.concatenate(self._areas[span]),
                np.arange(span.start, span.stop).repeat(sizes),
            )
