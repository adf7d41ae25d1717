"""Small array idioms that numpy lacks."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator

import numpy as np
from numpy import ndarray as Array
from scipy import sparse
from scipy.sparse import csgraph

_PIECE = 2**23  # entries that scipy transposes in a fraction of a second


def indices(values: object = ()) -> Array:
    """An integer array, also when `values` is empty."""
    return np.asarray(values, dtype=np.int64)


def packed(high: Array, low: Array, bits: int) -> Array:
    """Two numbers in one that sorts by `high`, then by `low`, which has `bits` bits.

    Always 64 bits wide: on Windows, numpy 1.x makes integers of 32.
    """
    return (indices(high) << bits) | low


def for_loops(values: Array) -> array:
    """A copy for Python loops that jump about in it. Twice as fast there as a list, whose numbers are scattered."""
    is_real = values.dtype.kind == "f"
    return array("d" if is_real else "q", values.astype(float if is_real else np.int64).tobytes())


def offsets(counts: Array) -> Array:
    """Where each of a row of runs starts, and where the last one ends."""
    return np.concatenate(([0], np.cumsum(counts, dtype=np.int64)))


def ranges(starts: Array, counts: Array) -> Array:
    """`range(start, start + count)` for each pair, concatenated.

    >>> ranges(np.array([10, 3]), np.array([2, 3])).tolist()
    [10, 11, 3, 4, 5]
    """
    ends = counts.cumsum(dtype=np.int64)
    return (starts - ends + counts).repeat(counts) + np.arange(ends[-1] if len(ends) else 0)


def run_starts(*columns: Array) -> Array:
    """Mark the rows that differ from the row before."""
    differs = np.zeros(len(columns[0]), dtype=bool)
    differs[:1] = True
    for column in columns:
        differs[1:] |= column[1:] != column[:-1]
    return differs


def least_in_group(value: Array, *group: Array) -> Array:
    """The row with the least value in each group, in group order. The earlier row wins a tie."""
    order = np.lexsort((value, *reversed(group)))
    return order[run_starts(*(column[order] for column in group))]


def search_sorted(haystack: Array, needles: Array) -> Array:
    """As `np.searchsorted`, which is several times faster on large arrays if the needles come in order."""
    order, found = np.argsort(needles), np.empty(len(needles), dtype=np.int64)
    found[order] = np.searchsorted(haystack, needles[order])
    return found


def spans(starts: Array, size: int) -> Iterator[slice]:
    """Slices of whole runs that hold about `size` items each; `starts` is as from `offsets`."""
    first, count = 0, len(starts) - 1
    while first < count:
        last = int(np.searchsorted(starts, starts[first] + size, side="right")) - 1
        last = max(last, first + 1)
        yield slice(first, last)
        first = last


def transposed(matrix: sparse.csr_matrix, tick: Callable[[], None]) -> sparse.csr_matrix:
    """In pieces of columns, since scipy takes seconds for a large matrix and cannot be cancelled."""
    if matrix.nnz <= _PIECE:
        return matrix.T.tocsr()
    pieces, width = [], max(_PIECE * matrix.shape[1] // matrix.nnz, 1)
    for first in range(0, matrix.shape[1], width):
        tick()
        pieces.append(matrix[:, first : first + width].T.tocsr())
    tick()
    return sparse.vstack(pieces, format="csr")


def components(count: int, first: Array, second: Array) -> Array:
    """Label `count` items so that each pair (first, second) shares a label."""
    pairs = sparse.coo_matrix((np.ones(len(first), dtype=bool), (first, second)), shape=(count, count))
    return indices(csgraph.connected_components(pairs, directed=False)[1])
