"""The part of a network where road works can bring someone within the radius."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ....network import Problem
from ....routes.label_search import RouteSearch, whole_costs
from ....support.arrays import Array, indices, least_in_group, offsets, ranges
from ....support.monitor import Monitor
from .. import tuning

ROOT = 0


class Steps(NamedTuple):
    """Arcs, each with its `item` or -1, and its `survival` as arcs by disasters. Lengths are whole numbers."""

    tail: Array
    head: Array
    length: Array
    item: Array
    survival: Array

    def take(self, rows: Array) -> Steps:
        return Steps(*(column[rows] for column in self))

    def joined(self, other: Steps) -> Steps:
        return Steps(*map(np.concatenate, zip(self, other)))

    @property
    def is_safe(self) -> Array:
        return (self.survival == 1).all(axis=1)


class Homes(NamedTuple):
    """Demand that is reached if its `node` is within its `limit`. As homes by disasters: its chance without works,
    and with every road strengthened."""

    node: Array
    limit: Array
    demand: Array
    least: Array
    most: Array


class Graph:
    """Arcs in the shape that scipy searches, for lengths that change from one search to the next."""

    def __init__(self, size: int, tail: Array, head: Array) -> None:
        self._tail, self._head = tail, head
        self._order, starts = np.argsort(tail, kind="stable"), offsets(np.bincount(tail, minlength=size))
        parts = np.zeros(len(tail)), head[self._order].astype(np.int32), starts.astype(np.int32)
        self._matrix = sparse.csr_matrix(parts, shape=(size, size))

    def lengths(self, length: Array, starts: Array | int, limit: float = np.inf) -> Array:
        """From the nearest of the `starts`."""
        self._matrix.data[:] = length[self._order]
        return csgraph.dijkstra(self._matrix, indices=starts, limit=limit, min_only=True)

    def tree(self, length: Array, start: int) -> Array:
        """By node, the last arc of its shortest path, or -1. Only a finite limit bars infinite lengths."""
        self._matrix.data[:] = length[self._order]
        before = csgraph.dijkstra(self._matrix, indices=start, limit=1e300, return_predecessors=True)[1]
        arcs, last = np.flatnonzero(before[self._head] == self._tail), np.full(len(before), -1)
        arcs = arcs[np.argsort(-length[arcs], kind="stable")]
        last[self._head[arcs]] = arcs  # of parallel arcs, the last that is written stays
        return last


class Streets:
    """Directed `steps` from the ROOT, which stands for all facilities, to the `homes` that works can help.

    Items are numbered anew, and `feature` gives their old numbers. By node, `soonest` is the length from the root
    with every road standing, and `latest` the most at which it still brings some home within reach. `base` is the
    expected demand without works.
    """

    def __init__(self, problem: Problem, link_feature: Array, monitor: Monitor) -> None:
        network, self.weights, size = problem.network, problem.weights, problem.network.node_count + 1
        survival = np.array([scenario.survival for scenario in problem.scenarios]).T
        feature = np.where((survival < 1).any(axis=1), link_feature, -1)
        arcs, self.limit, _ = whole_costs(network.arcs((feature >= 0) | survival.any(axis=1)), problem.radius)
        steps = Steps(arcs.tail + 1, arcs.head + 1, arcs.cost.astype(float), feature[arcs.link], survival[arcs.link])
        homes, self.base = _homes(problem, feature, self.limit, monitor)
        homes = _off_dead_ends(homes, steps.take(arcs.is_last & (steps.item < 0)), size, problem.existing + 1)

        steps = steps.joined(_from_root(problem.existing + 1, np.zeros(len(problem.existing)), len(self.weights)))
        steps = _without_the_safe_core(_on_some_route(steps, homes, size), size, self.limit)
        for _ in range(tuning.BYPASS_ROUNDS):
            monitor.tick()
            steps, share = _bypassed(steps, homes, size)
            if share < tuning.FEW_BYPASSED:
                break
        steps = _on_some_route(steps, homes, size)

        kept, ends = np.unique(np.concatenate(([ROOT], steps.tail, steps.head)), return_inverse=True)
        self.feature, self.size = np.unique(steps.item[steps.item >= 0]), len(kept)
        item = np.where(steps.item >= 0, np.searchsorted(self.feature, steps.item), -1)
        tail, head = indices(ends[1:]).reshape(2, -1)
        steps = Steps(tail, head, steps.length, item, steps.survival)
        self.steps = steps.take(np.argsort(steps.tail, kind="stable"))
        self.homes = homes._replace(node=np.searchsorted(kept, homes.node))
        self.soonest, self.latest = _windows(self.steps, self.homes, self.size)
        self.forward, self.backward = (Graph(self.size, *self.steps[:2][::way]) for way in (1, -1))

    def on_standing_roads(self, scenario: int, severity: float) -> Array:
        """By node, the length from the root without any works."""
        length = np.where(self.steps.survival[:, scenario] > severity, self.steps.length, np.inf)
        return self.forward.lengths(length, ROOT, self.limit)


def _homes(problem: Problem, feature: Array, limit: int, monitor: Monitor) -> tuple[Homes, float]:
    """Those whose chance works can raise, and the expected demand without any."""

    def chances(is_safe: Array) -> Array:
        rows = (np.where(is_safe, 1.0, scenario.survival) for scenario in problem.scenarios)
        searches = (RouteSearch(problem.network, row, problem.radius, problem.existing) for row in rows)
        return np.array([search.from_all(problem.existing, monitor)[0] for search in searches]).T

    least, most = chances(feature < -1), chances(feature >= 0)
    node = np.flatnonzero((problem.demand > 0) & ((most - least) @ problem.weights > 0))
    homes = Homes(node + 1, np.full(len(node), float(limit)), problem.demand[node], least[node], most[node])
    return homes, float(problem.demand @ least @ problem.weights)


def _off_dead_ends(homes: Homes, last: Steps, size: int, sites: Array) -> Homes:
    """A home behind one of these steps is moved before it. What the step may fail by is in its `most` already."""
    anchor, walk = np.arange(size), np.zeros(size)
    anchor[last.head], walk[last.head] = last.tail, last.length
    anchor[sites], walk[sites] = sites, 0.0
    return homes._replace(node=anchor[homes.node], limit=homes.limit - walk[homes.node])


def _from_root(nodes: Array, length: Array, disasters: int) -> Steps:
    count = len(nodes)
    return Steps(np.full(count, ROOT), nodes, length, np.full(count, -1), np.ones((count, disasters)))


def _windows(steps: Steps, homes: Homes, size: int) -> tuple[Array, Array]:
    top = float(homes.limit.max(initial=0.0))
    soonest = Graph(size, steps.tail, steps.head).lengths(steps.length, ROOT, top)
    back = Graph(size + 1, np.append(steps.head, np.full(len(homes.node), size)), np.append(steps.tail, homes.node))
    return soonest, top - back.lengths(np.append(steps.length, top - homes.limit), size, top)[:size]


def _on_some_route(steps: Steps, homes: Homes, size: int) -> Steps:
    soonest, latest = _windows(steps, homes, size)
    return steps.take(soonest[steps.tail] + steps.length <= latest[steps.head])


def _without_the_safe_core(steps: Steps, size: int, limit: int) -> Steps:
    """No works shorten the way to a node whose shortest route is safe, so one step from the root replaces it."""
    graph = Graph(size, steps.tail, steps.head)
    soonest = graph.lengths(steps.length, ROOT, limit)
    safely = graph.lengths(np.where(steps.is_safe, steps.length, np.inf), ROOT, limit)
    core = np.flatnonzero((safely == soonest) & np.isfinite(soonest))[1:]
    steps = steps.take(soonest[steps.tail] + steps.length < safely[steps.head] + steps.is_safe)
    return steps.take(~np.isin(steps.head, core)).joined(_from_root(core, soonest[core], steps.survival.shape[1]))


def _bypassed(steps: Steps, homes: Homes, size: int) -> tuple[Steps, float]:
    """Joins the steps through some nodes, where that makes them no more. Also gives the share of nodes that went."""
    steps = steps.take(np.argsort(steps.tail, kind="stable"))
    arriving, leaving = (np.bincount(ends, minlength=size) for ends in (steps.head, steps.tail))
    may_go = (arriving * leaving <= 12) & (arriving + leaving > 0)
    may_go[ROOT] = may_go[homes.node] = False
    first = np.flatnonzero(may_go[steps.head])
    counts = leaving[steps.head[first]]
    first, second = first.repeat(counts), ranges(offsets(leaving)[steps.head[first]], counts)
    goes_on = steps.tail[first] != steps.head[second]
    before, after = steps.take(first[goes_on]), steps.take(second[goes_on])
    # A step has one item, and what is no part of that must hold when the item is strengthened.
    is_mixed = (before.item != after.item) & ~before.is_safe & ~after.is_safe
    may_go[before.head[is_mixed]] = False
    may_go &= np.bincount(before.head, minlength=size) <= arriving + leaving
    # Of two neighbours only one goes at a time. A scrambled order takes more from a chain than a rising one.
    order, both = np.random.RandomState(0).permutation(size), may_go[steps.tail] & may_go[steps.head]
    may_go[np.where(order[steps.tail] < order[steps.head], steps.tail, steps.head)[both]] = False
    before, after = (own.take(may_go[before.head]) for own in (before, after))
    item, survival = np.maximum(before.item, after.item), np.minimum(before.survival, after.survival)
    through = Steps(before.tail, after.head, before.length + after.length, item, survival)
    steps = steps.take(~may_go[steps.tail] & ~may_go[steps.head]).joined(through)
    twin = np.where(steps.is_safe, -1, np.arange(len(steps.tail)))
    shortest = least_in_group(steps.length, steps.tail, steps.head, twin)
    return steps.take(shortest), may_go.sum() / max(np.count_nonzero(arriving), 1)
