"""A clients-by-sites matrix of positive profits, and the few sums that every method needs from it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from ...support.arrays import Array, indices, offsets, ranges, run_starts, spans, transposed
from . import tuning

CHUNK = 2**16  # entries at a time, so that scratch arrays stay in the cache


class Profits:
    """Stored by site: site j has the entries starts[j] to starts[j + 1] - 1.

    A *level* is a number per client, such as the best profit among the open sites. `tick` is called
    during long steps, and may raise to end them. In a plain cover, each profit is its client's of the `weights`.
    """

    weights: Array | None = None

    def __init__(
        self, starts: Array, clients: Array, values: Array, client_count: int, tick: Callable[[], None]
    ) -> None:
        self._tick = tick
        self.starts, self.clients, self.values = starts, clients, values
        self.counts = np.diff(starts)
        self.site_count, self.client_count = len(self.counts), client_count

    @classmethod
    def of(cls, matrix: sparse.csc_matrix, tick: Callable[[], None] = lambda: None) -> Profits:
        return cls(matrix.indptr.astype(np.int64), matrix.indices, matrix.data, matrix.shape[0], tick)

    @classmethod
    def stacked(cls, blocks: list[sparse.csc_matrix], tick: Callable[[], None]) -> Profits:
        """From a block of clients for each disaster, which may hold zeros."""
        matrix = blocks[0] if len(blocks) == 1 else sparse.vstack(blocks, format="csc")
        matrix.eliminate_zeros()
        return cls.of(matrix, tick)

    @classmethod
    def of_columns(cls, columns: Sequence[tuple[Array, Array]], client_count: int, tick: Callable[[], None]) -> Profits:
        """From each site's clients and profits."""
        clients, values = zip((np.zeros(0, dtype=np.int32), np.zeros(0)), *columns)
        starts = offsets(indices([len(own) for own in clients[1:]]))
        return cls(starts, np.concatenate(clients), np.concatenate(values), client_count, tick)

    @cached_property
    def by_client(self) -> sparse.csr_matrix:
        return transposed(self._by_site, self._tick)

    @cached_property
    def top(self) -> Array:
        """Each client's best profit from any site."""
        if self._dense is not None:
            return self._dense.max(axis=0)
        rows, top = self.by_client, np.zeros(self.client_count)
        served = np.flatnonzero(np.diff(rows.indptr))
        top[served] = np.maximum.reduceat(rows.data, rows.indptr[served])
        return top

    def column(self, site: int) -> tuple[Array, Array]:
        span = slice(self.starts[site], self.starts[site + 1])
        return self.clients[span], self.values[span]

    def level(self, sites: Array | Sequence[int]) -> Array:
        """Each client's best profit from `sites`."""
        level = np.zeros(self.client_count)
        for site in sites:
            self.lift(level, site)
        return level

    def lift(self, level: Array, site: int) -> None:
        clients, values = self.column(site)
        level[clients] = np.maximum(level[clients], values)

    def gain(self, site: int, level: Array) -> float:
        clients, values = self.column(site)
        return float(np.maximum(values - level[clients], 0.0).sum())

    def gains(self, level: Array) -> Array:
        """For each site, the sum of what it offers above `level`."""
        if self.weights is not None:
            return self._by_site @ np.maximum(1 - level / self.weights, 0.0)
        gains = np.zeros(self.site_count)
        for sites, clients, values, cuts in self._chunks:
            surplus = level.take(clients, mode="clip")
            np.subtract(values, surplus, out=surplus)
            np.maximum(surplus, 0.0, out=surplus)
            gains[sites] = np.add.reduceat(surplus, cuts)
        return gains

    def rough_gains(self, level: Array) -> Array:
        """`gains`, several times faster on a dense matrix, but a true 0 may come out as rounding noise."""
        dense = self._dense
        if dense is None:
            return self.gains(level)
        rows = max(CHUNK // self.client_count, 1)
        sums = [np.maximum(dense[first : first + rows], level).sum(axis=1) for first in range(0, len(dense), rows)]
        return np.concatenate(sums) - level.sum()

    def count_above(self, sites: Array, level: Array) -> Array:
        """For each client, how many of `sites` offer more than `level`."""
        if self._dense is not None:
            return (self._dense[sites] > level).sum(axis=0)
        entries = ranges(self.starts[sites], self.counts[sites])
        clients = self.clients.take(entries)
        if self.weights is not None:
            return np.bincount(clients, minlength=self.client_count) * (self.weights > level)
        return np.bincount(clients, self.values.take(entries) > level.take(clients), self.client_count)

    def gains_between(self, clients: Array, low: Array, high: Array) -> Array:
        """For each site, the sum over `clients` of the part of its profit that lies between `low` and `high`."""
        rows, gains = self.by_client, np.zeros(self.site_count)
        firsts = rows.indptr[clients]
        counts = rows.indptr[clients + 1] - firsts
        for span in spans(offsets(counts), 4 * CHUNK):
            entries = ranges(firsts[span], counts[span])
            part = rows.data[entries] - low[span].repeat(counts[span])
            part = np.minimum(np.maximum(part, 0.0), (high[span] - low[span]).repeat(counts[span]))
            gains += np.bincount(rows.indices[entries], part, self.site_count)
        return gains

    def undominated(self) -> Array:
        """The sites that no other is at least as good as for every client; of equals, the first."""
        is_kept = self.counts > 0
        for site in np.argsort(-self.gains(np.zeros(self.client_count)), kind="stable").tolist():
            if is_kept[site]:
                is_kept &= self.gains(self.level([site])) > 0
                is_kept[site] = True
        return is_kept

    def above(self, level: Array, sites: Array) -> tuple[Profits, Array]:
        """What `sites` offer above `level`, as a matrix of its own, and the clients that are left in it."""
        counts, kept = self.counts[sites], np.zeros(len(sites), dtype=np.int64)
        client_parts, value_parts = [self.clients[:0]], [self.values[:0]]
        left = np.zeros(self.client_count, dtype=bool)
        for span in spans(offsets(counts), 4 * CHUNK):
            self._tick()
            entries = ranges(self.starts[sites[span]], counts[span])
            clients = self.clients[entries]
            surplus = self.values[entries] - level[clients]
            positive = np.flatnonzero(surplus > 0)
            kept[span] = np.diff(np.searchsorted(positive, offsets(counts[span])))
            client_parts.append(clients[positive])
            value_parts.append(surplus[positive])
            left[client_parts[-1]] = True
        position = (np.cumsum(left) - 1).astype(np.int32)
        clients = np.concatenate([position[part] for part in client_parts])
        rest = Profits(offsets(kept), clients, np.concatenate(value_parts), int(left.sum()), self._tick)
        return rest, np.flatnonzero(left)

    def with_clients(self, further: list[tuple[Array, float]]) -> Profits:
        """With a client after the others for each pair of the sites that serve it, and their one profit."""
        sites, counts = np.concatenate([own for own, _ in further]), [len(own) for own, _ in further]
        order = np.argsort(sites, kind="stable")
        places = self.starts[sites[order] + 1]
        clients = np.insert(self.clients, places, (self.client_count + np.arange(len(further))).repeat(counts)[order])
        values = np.insert(self.values, places, np.repeat([profit for _, profit in further], counts)[order])
        starts = offsets(self.counts + np.bincount(sites, minlength=self.site_count))
        return Profits(starts, clients, values, self.client_count + len(further), self._tick)

    def divided(self, unit: float) -> Profits:
        return Profits(self.starts, self.clients, self.values / unit, self.client_count, self._tick)

    def of_sites(self, sites: Array) -> Profits:
        found = Profits.of(self._by_site[indices(sites)].T, self._tick)
        found.weights = self.weights
        return found

    def merged(self) -> tuple[Profits, Array]:
        """Of a plain cover: with the clients of the same sites as one, and each client's number there.

        They are told apart by a random sum, so no bound may rest on it.
        """
        ones = sparse.csc_matrix(
            (np.ones(len(self.values)), self.clients, self.starts), shape=self._by_site.shape[::-1]
        )
        sums = ones @ np.random.RandomState(0).uniform(size=self.site_count)
        order, merged = np.argsort(sums), np.empty(self.client_count, dtype=np.int32)
        is_first, is_kept = run_starts(sums[order]), np.empty(self.client_count, dtype=bool)
        merged[order], is_kept[order] = np.cumsum(is_first) - 1, is_first
        kept, weights = np.flatnonzero(is_kept.take(self.clients)), np.bincount(merged, self.weights)
        clients = merged.take(self.clients.take(kept))
        found = Profits(np.searchsorted(kept, self.starts), clients, weights.take(clients), len(weights), self._tick)
        found.weights = weights
        return found, merged

    @property
    def pays_to_merge(self) -> bool:
        enough = max(tuning.MERGED_PER_SITE * self.site_count, tuning.MERGED_CLIENTS)
        return self.weights is not None and self.client_count >= enough

    @cached_property
    def _by_site(self) -> sparse.csr_matrix:
        return sparse.csr_matrix((self.values, self.clients, self.starts), shape=(self.site_count, self.client_count))

    @cached_property
    def _dense(self) -> Array | None:
        """Sites by clients, if so many entries are filled that this is faster and no larger by much."""
        cells = self.site_count * self.client_count
        return self._by_site.toarray() if 0 < cells <= len(self.values) * (4 if cells < 2**23 else 1.5) else None

    @cached_property
    def _chunks(self) -> list[tuple[Array, Array, Array, Array]]:
        chunks = []
        for span in spans(self.starts, CHUNK):
            sites = span.start + np.flatnonzero(self.counts[span])
            entries = slice(self.starts[span.start], self.starts[span.stop])
            if len(sites):
                chunks.append((sites, self.clients[entries], self.values[entries], self.starts[sites] - entries.start))
        return chunks
