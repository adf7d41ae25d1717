"""Better plans by solving a part anew: a few facilities that compete for clients, with all others held."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
from scipy import sparse

from ...support.arrays import Array, indices
from . import tuning
from .profits import Profits


def resolved(
    profits: Profits,
    sites: list[int],
    openness: Array,
    rng: np.random.RandomState,
    solve: Callable[[Profits, list[int]], list[int]],
) -> Iterator[list[int]]:
    """Yields the plan after each part. `solve` takes a part and its plan, and returns one at least as good."""
    serves = sparse.csr_matrix((np.ones(len(profits.values), dtype=np.float32), profits.clients, profits.starts))
    for _ in range(tuning.PARTS_AT_A_TIME):
        likely = np.union1d(np.flatnonzero(openness > tuning.LIKELY), indices(sites))
        shared = serves[sites] @ serves[likely].T
        slots = _neighbours(
            (shared @ shared.T).toarray(), min(int(rng.choice(tuning.PART_SIZES)), len(sites) // 2), rng
        )
        held, own = np.delete(sites, slots).tolist(), indices(sites)[slots]
        near = np.flatnonzero(serves @ np.asarray(serves[own].sum(axis=0)).ravel())
        others = rng.permutation(near)[: tuning.OTHERS * len(slots)]
        free = np.union1d(np.intersect1d(near, likely), np.concatenate((own, others)))
        part = profits.above(profits.level(held), free)[0]
        if len(part.values):
            sites = held + free[indices(solve(part, np.searchsorted(free, own).tolist()))].tolist()
            yield sites


def _neighbours(ties: Array, count: int, rng: np.random.RandomState) -> list[int]:
    """From a random slot, adding those with the strongest ties to the group, give or take."""
    slots = [int(rng.randint(len(ties)))]
    while len(slots) < min(count, len(ties)):
        pull = (np.sqrt(ties[slots]).sum(axis=0) + 1e-9) * rng.uniform(0.3, 1, len(ties))
        pull[slots] = -1
        slots.append(int(pull.argmax()))
    return slots
