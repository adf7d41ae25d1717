"""Shortest paths from many sources, on a network whose minor nodes are replaced by shortcuts.

Most nodes of real roads lie on a chain, on a dead end or in a quarter with few ways out. They are contracted in rounds,
until a small core is left. A search then climbs from its source into the core, and one sweep back through the rounds
gives all other lengths, for many sources at once (PHAST: Delling, Goldberg, Nowatzyk and Werneck 2011).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..network import Arcs
from ..support.arrays import Array, indices, offsets, packed, ranges, run_starts
from ..support.monitor import Monitor

MOST_ARCS = (1, 2, 4, 8, 16)  # into a contracted node, stage by stage. Beyond these the shortcuts multiply
_LEAST_SHARE = 0.08  # of the nodes left: a stage ends with a round that contracts fewer


class Costed(NamedTuple):
    """Arcs whose `cost` is arcs by levels, and infinite from the level on at which an arc is closed."""

    tail: Array
    head: Array
    cost: Array

    def take(self, rows: Array) -> Costed:
        return Costed(*(column.take(rows, axis=0) for column in self))

    @staticmethod
    def joined(parts: list[Costed]) -> Costed:
        return Costed(*map(np.concatenate, zip(*parts)))


class _Round(NamedTuple):
    """For each of its `nodes`, a column of the later nodes `before` it; and by level, of the `cost` from those."""

    nodes: Array
    before: Array
    cost: Array


class Contraction:
    """Of arcs between `size` nodes, for the lengths to `targets`. Without `stages`, all nodes are the core."""

    def __init__(self, size: int, arcs: Costed, targets: Array, stages: tuple[int, ...], monitor: Monitor) -> None:
        self.size, self.targets, self.rounds = size, targets, list[_Round]()
        self.is_needed = np.zeros(size, dtype=bool)
        self.is_needed[targets] = True
        upwards, order = list[Costed](), np.random.RandomState(0).permutation(size)
        for most in stages:
            share = 1.0
            while share > _LEAST_SHARE and len(arcs.tail):
                monitor.tick()
                is_going, share = _independent(arcs, most, order)
                arriving, leaving = (arcs.take(np.flatnonzero(is_going[ends])) for ends in (arcs.head, arcs.tail))
                left = arcs.take(np.flatnonzero(~is_going[arcs.head] & ~is_going[arcs.tail]))
                arcs = _shortest(Costed.joined([left, _through(arriving, leaving, size)]))
                upwards.append(leaving)
                self._add_round(arriving.take(np.flatnonzero(self.is_needed[arriving.head])))
        tail, head, cost = self.arcs = Costed.joined([*upwards, arcs])
        self.climb = Arcs.build(size, tail, head, cost[:, 0], np.arange(len(tail)))
        """The `arcs` upwards and in the core, at the lowest level. Their `link` is their row there."""

    def _add_round(self, arriving: Costed) -> None:
        if not len(arriving.head):
            return
        tail, head, cost = arriving.take(np.argsort(arriving.head, kind="stable"))
        nodes, first, counts = np.unique(head, return_index=True, return_counts=True)
        arc = first + np.minimum(np.arange(counts.max())[:, None], counts - 1)  # a short column repeats its last
        self.rounds.insert(0, _Round(nodes, tail[arc], cost.T.take(arc, axis=1)))
        self.is_needed[tail] = True


class Area:
    """The part of a contraction within `limit` of some `sources`. Its `targets` are positions in those of the whole."""

    def __init__(self, whole: Contraction, sources: Array, limit: float) -> None:
        length = csgraph.dijkstra(whole.climb.matrix, indices=sources, limit=limit, min_only=True)
        self._limit, self._climbed, near = limit, np.flatnonzero(np.isfinite(length)), []
        self._climb = whole.climb.among(self._climbed)
        self._cost, is_swept = whole.arcs.cost[self._climb.link], np.zeros(whole.size, dtype=bool)
        for own in whole.rounds:
            best = np.minimum((length.take(own.before) + own.cost[0]).min(axis=0), length.take(own.nodes))
            length[own.nodes], rows = best, np.flatnonzero(best <= limit)
            if len(rows):
                near.append(_Round(*(column.take(rows, axis=-1) for column in own)))
                is_swept[near[-1].nodes] = True
        # Each round gets rows that follow each other, and row 0 stands for all nodes out of reach.
        self._kept = np.flatnonzero(whole.is_needed[self._climbed])
        top = self._climbed[self._kept]
        nodes, row = np.concatenate([top[~is_swept[top]], *(own.nodes for own in near)]), np.zeros(whole.size, np.int64)
        row[nodes] = np.arange(1, len(nodes) + 1)
        self._rounds = [(slice(row[own.nodes[0]], row[own.nodes[-1]] + 1), row[own.before], own.cost) for own in near]
        self.size, self.targets = len(nodes) + len(self._climbed) + 1, np.flatnonzero(row[whole.targets])
        self._row_count, self._top_rows, self._target_rows = len(nodes) + 1, row[top], row[whole.targets[self.targets]]

    def lengths(self, groups: list[Array], level: int) -> Array:
        """As `targets` by groups of the sources. They are exact up to the limit."""
        climb, count, cost = self._climb, len(self._climbed), self._cost[:, level]
        # Each group gets a node of its own, with free arcs to its members.
        members, sizes = np.searchsorted(self._climbed, np.concatenate(groups)), indices([len(own) for own in groups])
        starts, heads = np.append(climb.starts[:-1], climb.starts[-1] + offsets(sizes)), np.append(climb.head, members)
        parts = np.append(cost, np.zeros(len(members))), heads.astype(np.int32), starts.astype(np.int32)
        matrix = sparse.csr_matrix(parts, shape=(count + len(groups),) * 2)
        climbed = csgraph.dijkstra(matrix, indices=count + np.arange(len(groups)), limit=self._limit)
        length = np.full((self._row_count, len(groups)), np.inf)
        length[self._top_rows] = climbed.T[self._kept]
        for rows, before, cost in self._rounds:
            offered = length.take(before, axis=0)
            offered += cost[level, :, :, None]
            np.minimum(length[rows], offered.min(axis=0) if len(before) > 1 else offered[0], out=length[rows])
        return length.take(self._target_rows, axis=0)


def _independent(arcs: Costed, most: int, order: Array) -> tuple[Array, float]:
    """Marks nodes with at `most` so many arcs each way, no two of them neighbours; and gives their share."""
    arriving, leaving = (np.bincount(ends, minlength=len(order)) for ends in (arcs.head, arcs.tail))
    is_left = arriving + leaving > 0
    may_go = is_left & (arriving <= most) & (leaving <= most)
    both = np.flatnonzero(may_go[arcs.tail] & may_go[arcs.head])
    tail, head, key = arcs.tail[both], arcs.head[both], packed(arriving * leaving, order, 32)
    is_going = np.zeros(len(order), dtype=bool)
    while may_go.any():
        is_first = may_go.copy()
        is_first[np.where(key[tail] < key[head], head, tail)] = False
        is_going |= is_first
        may_go[is_first] = may_go[tail[is_first[head]]] = may_go[head[is_first[tail]]] = False
        both = np.flatnonzero(may_go[tail] & may_go[head])
        tail, head = tail[both], head[both]
    return is_going, is_going.sum() / is_left.sum()


def _through(arriving: Costed, leaving: Costed, size: int) -> Costed:
    """The shortcuts across the nodes at which those arcs meet."""
    leaving, degree = leaving.take(np.argsort(leaving.tail, kind="stable")), np.bincount(leaving.tail, minlength=size)
    counts = degree[arriving.head]
    first, second = np.arange(len(counts)).repeat(counts), ranges(offsets(degree)[arriving.head], counts)
    goes_on = np.flatnonzero(arriving.tail[first] != leaving.head[second])
    before, after = arriving.take(first[goes_on]), leaving.take(second[goes_on])
    return Costed(before.tail, after.head, before.cost + after.cost)


def _shortest(arcs: Costed) -> Costed:
    """Parallel arcs become one."""
    tail, head, cost = arcs.take(np.argsort(packed(arcs.tail, arcs.head, 32), kind="stable"))
    first = np.flatnonzero(run_starts(tail, head))
    return Costed(tail[first], head[first], np.minimum.reduceat(cost, first) if len(first) else cost)
