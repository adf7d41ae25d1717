"""The relaxation of capacities with a radius: one transportation problem for each band of severities.

In a band, a site can send a client its demand for the part of the band that their route stands, and no more in all
than its capacity. With a price on what each client can take, the sites part ways and each has a knapsack to fill
(Cornuéjols, Sridharan and Thizy 1991). The bound is true for any bands, and tighter for narrow ones.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain, islice

import numpy as np
from scipy import sparse

from ...search.greedy import best_first
from ...support.arrays import Array, ranges
from . import tuning
from .allocation import band_edges
from .supply import Supply


class Transport:
    """For some `sites` of a supply. A slot is a client in one disaster and band, and can take its `top`.

    `slots` are their numbers among all that there could be. A depot is a site in one disaster and band.
    """

    def __init__(self, supply: Supply, sites: Array, edges: Array | None = None) -> None:
        self.edges = edges = _edges(supply, sites) if edges is None else edges
        bands, scenarios = len(edges) - 1, len(supply.reach)
        self._per_site, self.site_count, parts = bands * scenarios, len(sites), []
        self._held = np.zeros((len(sites), scenarios, bands))
        for index, weight in enumerate(supply.weights.tolist()):
            site, client, reliability = supply.pairs(index, sites.tolist())
            supply.tick()
            working, count = np.zeros(len(sites)), np.searchsorted(edges, reliability)
            np.maximum.at(working, site, reliability)
            span = np.clip(working[:, None], edges[:-1], edges[1:]) - edges[:-1]
            self._held[:, index] = weight * supply.capacity[sites, None] * span
            band, site, client = ranges(0 * count, count), site.repeat(count), client.repeat(count)
            width, layer = np.minimum(reliability.repeat(count), edges[band + 1]) - edges[band], index * bands + band
            amount = weight * supply.demand[client] * width
            parts.append((amount, client * self._per_site + layer, site * self._per_site + layer))
        supply.tick()
        amount, slot, depot = (np.concatenate(column) for column in zip(*parts))
        amount, slot, depot = amount[amount > 0], slot[amount > 0], depot[amount > 0]
        self.slot_count = len(supply.demand) * self._per_site
        is_used = np.bincount(slot, minlength=self.slot_count) > 0
        self.slots, self._held = np.flatnonzero(is_used), self._held.ravel()
        supply.tick()
        rows = sparse.csr_matrix((amount, ((np.cumsum(is_used) - 1)[slot], depot)), (len(self.slots), len(self._held)))
        supply.tick()
        self._rows, self.entries = rows, rows.nnz
        self.top = np.maximum.reduceat(rows.data, rows.indptr[:-1]) if rows.nnz else np.zeros(0)

    def priced(self, prices: Array) -> tuple[Array, Callable[[Array], Array]]:
        """Each site's gain above the prices, and a way to the share of each slot that some sites then take."""
        worth = 1 - prices / self.top
        order = np.flatnonzero(worth > 0)
        order = order[np.argsort(-worth[order], kind="stable")]
        # Turning the sorted rows into columns sorts every depot's slots at once.
        columns, worth = self._rows[order].tocsc(), worth[order]
        starts, running = columns.indptr, np.append(0.0, np.cumsum(columns.data))
        earned = np.append(0.0, np.cumsum(columns.data * worth.take(columns.indices)))
        reach = running[starts[:-1]] + self._held
        last = np.clip(np.searchsorted(running, reach, side="right") - 1, starts[:-1], starts[1:])
        part = np.where(last < starts[1:], reach - running[last], 0.0)
        marginal = np.append(worth, 0.0)[np.append(columns.indices, -1)[last]]
        gains = (earned[last] - earned[starts[:-1]] + part * marginal).reshape(self.site_count, -1).sum(axis=1)

        def taken(sites: Array) -> Array:
            depots = (sites[:, None] * self._per_site + np.arange(self._per_site)).ravel()
            whole, cut = ranges(starts[depots], last[depots] - starts[depots]), depots[part[depots] > 0]
            slots = order[columns.indices[np.concatenate((whole, last[cut]))]]
            return np.bincount(slots, np.concatenate((columns.data[whole], part[cut])), len(self.top)) / self.top

        return gains, taken

    def greedy(self, opened: int, costs: Array, k: int, per_cost: bool, tick: Callable[[], None]) -> list[int]:
        """A first plan, to follow the first `opened` sites. Each takes evenly from what is left, and keeps it.

        Of sites that would take as much, the one that newly reaches most goes first.
        """
        columns, left, unreached = self._rows.tocsc(), self.top.copy(), self.top.copy()
        depot = np.arange(len(self._held)).repeat(np.diff(columns.indptr)) % self._per_site
        starts, held = columns.indptr[:: self._per_site], self._held.reshape(self.site_count, -1)

        least_cost = max(1e-9 * self.top.sum(), 1e-300)

        def takes(site: int) -> tuple[Array, Array]:
            own = slice(starts[site], starts[site + 1])
            wanted = np.minimum(columns.data[own], left[columns.indices[own]])
            total = np.bincount(depot[own], wanted, self._per_site)
            share = np.divide(held[site], total, out=np.ones(len(total)), where=total > held[site])
            return columns.indices[own], wanted * share[depot[own]]

        def merit(gain: Array | float, cost: Array | float) -> Array:
            # In single precision, so that noise does not part sites that would be equally full.
            return np.float32((gain - cost) / (np.maximum(cost, least_cost) if per_cost else 1.0))

        def key(site: int) -> tuple | None:
            slots, amounts = takes(site)
            own = float(merit(amounts.sum(), costs[site]))
            return (-own, -float(unreached[slots].sum())) if own > 0 else None

        merits, sites = merit(self.priced(np.zeros(len(left)))[0], costs).tolist(), []
        entries = ((-merits[site], -np.inf, site) for site in range(opened, self.site_count) if merits[site] > 0)
        for site in chain(range(opened), islice(best_first(entries, key, tick), k)):
            slots, amounts = takes(site)
            left[slots], unreached[slots] = left[slots] - amounts, 0.0
            sites.append(site)
        return sites[opened:]


def _edges(supply: Supply, sites: Array) -> Array:
    values = np.concatenate([supply.pairs(index, sites.tolist()).reliability for index in range(len(supply.reach))])
    values = values if len(values) else np.ones(1)  # the sites that are left may reach nobody
    return band_edges(values, int(np.clip(2 * tuning.ENTRIES // len(values), 1, tuning.MOST_BANDS)))
