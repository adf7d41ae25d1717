"""Who supplies whom, so that no facility serves more than it holds. The total served is given by the model."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph

from ...evaluation.journeys import may_stand
from ...network import Problem
from ...support.arrays import Array, offsets, run_starts
from ...support.monitor import Monitor
from ...tree.component_tree import ComponentTree

_MOST_ROUNDS = 64


def expected_loads(tree: ComponentTree, leaves: Array, capacity: Array, nearest: Array) -> Array:
    """In each component, facilities share the load like the demand `nearest` to them, each up to its capacity."""
    capacity = np.minimum(capacity, tree.weight.max())
    order, loads = np.argsort(tree.first[leaves], kind="stable"), np.zeros(len(leaves))
    nodes = np.flatnonzero(tree.exp_weight > 0)
    low, high = (
        np.searchsorted(tree.first[leaves][order], edge[nodes]) for edge in (tree.first, tree.first + tree.size)
    )
    by_span = np.lexsort((tree.weight[nodes], high, low))
    by_span = by_span[high[by_span] > low[by_span]]
    cuts = [*np.flatnonzero(run_starts(low[by_span], high[by_span])).tolist(), len(by_span)]
    for first, last in zip(cuts, cuts[1:]):
        own, parts = order[low[by_span[first]] : high[by_span[first]]], nodes[by_span[first:last]]
        pull = nearest[own] + 1e-9 * tree.weight.max()
        # Each takes its pull times a common factor, until that passes the factor at which it is full.
        full = capacity[own] / pull
        steps = np.sort(np.append(full, 0.0))
        factor = np.interp(tree.weight[parts], np.minimum(steps[:, None] * pull, capacity[own]).sum(axis=1), steps)
        below, chance = np.searchsorted(factor, full), tree.prob[parts]
        up_to, beyond = np.append(0, np.cumsum(chance * factor)), np.append(np.cumsum(chance[::-1])[::-1], 0)
        loads[own] += pull * up_to[below] + capacity[own] * beyond[below]
    return np.minimum(loads, capacity)


def reassigned(problem: Problem, nodes: Array, loads: Array, served: Array, facility: Array, monitor: Monitor) -> Array:
    """Each node's main supplier: nearest first, while a facility's expected load has room for most of its demand."""
    matrix, facility, room = problem.roads.arcs(may_stand(problem)).matrix, facility.copy(), loads.copy()
    waiting = np.flatnonzero(served > 0)
    for _ in range(_MOST_ROUNDS):
        monitor.tick()
        spare = np.flatnonzero(room > 0)
        if not len(spare) or not len(waiting):
            break
        distance, _, source = csgraph.dijkstra(matrix, indices=nodes[spare], min_only=True, return_predecessors=True)
        at_node = np.full(len(distance), -1)
        at_node[nodes[spare[::-1]]] = spare[::-1]
        waiting = waiting[source[waiting] >= 0]
        waiting = waiting[np.lexsort((distance[waiting], at_node[source[waiting]]))]
        own, running = at_node[source[waiting]], np.cumsum(served[waiting])
        running -= np.append(0, running)[offsets(np.bincount(own, minlength=len(nodes)))[own]]
        fits = running - served[waiting] / 2 <= room[own]
        facility[waiting[fits]] = own[fits]
        room -= np.bincount(own[fits], served[waiting[fits]], len(nodes))
        room[own[~fits]], waiting = 0.0, waiting[~fits]
    return facility
