"""Columns that outlive a question, so that a planner's next one starts where the last ended.

A veto takes sites away and a kept site serves some clients already. Neither raises a profit, so each column, less
what is served now, still bounds its cluster.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, indices, packed
from ...support.monitor import Monitor
from ...tolerances import ROUNDING
from ..cover_profits import CoverProfits
from .columns import UNSEARCHED, Columns
from .hierarchy import Cluster


class _Earlier(NamedTuple):
    columns: Columns
    sites: Array
    clients: Array


@dataclass(frozen=True)
class Recall:
    """`earlier` is shared by problems that differ only in their candidates and existing facilities.

    They may number their nodes differently, so each node has a lasting key as a site, and one as a client.
    """

    earlier: list[_Earlier]
    site_key: Array
    client_key: Array

    def restore(self, columns: Columns, source: CoverProfits, monitor: Monitor) -> None:
        """Fills new `columns` from the latest that hold for them. It keeps them, and those that hold for most."""
        scenario, node = source.client_nodes
        now = _Earlier(columns, self.site_key[source.nodes], packed(scenario, self.client_key[node], 32))
        for old in reversed(self.earlier):
            site, client = _positions(old.sites, now.sites), _positions(old.clients, now.clients)
            served = old.columns.source.top - np.append(source.top, 0.0)[client]
            has_all = (site >= 0).sum() == len(now.sites) and (client >= 0).sum() == len(now.clients)
            if has_all and (served >= 0).all():
                old.columns.keep_only([*old.columns.finest(old.columns.hierarchy.root), *old.columns.singles])
                _Transfer(old.columns, columns, site, client, served, monitor).run()
                self.earlier[1:] = [now]
                return
        self.earlier[:] = [now]


class _Transfer(NamedTuple):
    """By `old` site and client: its position in the `new` columns or -1, and what is `served` of it by now."""

    old: Columns
    new: Columns
    site: Array
    client: Array
    served: Array
    monitor: Monitor

    def run(self) -> None:
        old, new, kept = self.old, self.new, self.client >= 0
        new.hierarchy.root = self._copy(old.hierarchy.root, 0, None)
        if old.last:
            sites, prices = self.site[indices(old.last[0])], np.zeros(new.source.client_count)
            prices[self.client[kept]] = np.maximum(old.last[1] - self.served, 0.0)[kept]
            new.last = sites[sites >= 0].tolist(), prices

    def _copy(self, cluster: Cluster, start: int, wider: Cluster | None) -> Cluster:
        """`wider` has a column, and no other site that is left."""
        self.monitor.tick()
        sites, known = self.site[cluster.sites], cluster if cluster in self.old.known else wider
        halves = [half for half in cluster.halves or () if (self.site[half.sites] >= 0).any()]
        if len(halves) == 1:
            return self._copy(halves[0], start, known)
        copy = Cluster(sites[sites >= 0], start)
        if halves:
            low = self._copy(halves[0], start, None)
            copy.halves = low, self._copy(halves[1], start + len(low.sites), None)
        if known:
            clients, profits = self.old.known[known]
            profits, levels = profits - self.served[clients], self.old.levels[known]
            left = np.flatnonzero(profits > ROUNDING / 1000 * self.served[clients])
            column = self.client[clients[left]].astype(np.int32), profits[left]
            self.new.enter({copy: column}, levels if len(copy.sites) == len(known.sites) else UNSEARCHED)
        return copy


def _positions(keys: Array, among: Array) -> Array:
    """-1 for those that are not."""
    order = np.append(np.argsort(among), -1)
    found = order[np.searchsorted(among[order[:-1]], keys)]
    return np.where(np.append(among, -1)[found] == keys, found, -1)
