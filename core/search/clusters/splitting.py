"""Giving the parts of split clusters their columns, with as few searches as will do.

A part's column can be had without a search: its parent's, less what the tree rules out. Where the radius is so wide
that a search then takes off next to nothing, clusters are split several times over before any part is searched.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.monitor import Monitor
from . import tuning
from .columns import Columns
from .hierarchy import Cluster


class Splitter:
    def __init__(self, columns: Columns) -> None:
        self._columns, self._depth = columns, 1

    def parts(
        self, chosen: list[Cluster], levels: int, prices: Array, margin: float, monitor: Monitor
    ) -> list[Cluster]:
        """Those that gain at most `margin` less than the least of `chosen` are searched, with so many `levels`."""
        columns = self._columns

        def promised(clusters: list[Cluster]) -> Array:
            return columns.profits(clusters, monitor).gains(prices)

        if not columns.source.can_narrow or all(cluster.is_single for cluster in chosen):
            parts = list(self._parents(chosen))
            columns.search(parts, levels, monitor)
            return parts
        at_first, leading, settled, by_tree = promised(chosen), chosen, [], 0.0
        for depth in range(self._depth):
            parents = self._parents(leading)
            columns.inherit(parents, monitor)
            parts, left = list(parents), promised(list(parents))
            if not depth:
                firsts = np.flatnonzero([part.start == parents[part].start for part in parts])
                by_tree = float(np.mean(at_first - np.maximum.reduceat(left, firsts)))
            count = (
                min(int((left >= at_first.min() - margin).sum()), 4 * len(chosen)) if self._depth > 1 else len(parts)
            )
            order = np.argsort(-left, kind="stable")
            leading, left = [parts[index] for index in order[:count]], left[order[:count]]
            settled += [parts[index] for index in order[count:]]
            if not leading:
                return settled
        columns.search(leading, levels, monitor)
        is_idle = np.mean(left - promised(leading)) < tuning.IDLE * by_tree
        self._depth = min(self._depth + 1, tuning.MOST_DEPTH) if is_idle else 1
        return [*settled, *leading]

    def _parents(self, clusters: list[Cluster]) -> dict[Cluster, Cluster]:
        return {part: cluster for cluster in clusters for part in self._columns.hierarchy.quarters(cluster)}
