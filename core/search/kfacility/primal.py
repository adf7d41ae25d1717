"""Where branching alone does not finish: better plans, and HiGHS once those have shrunk the root.

With many facilities, the gap is a sum of small ones all over the map. Branching multiplies their cases, while a
neighbourhood takes one at a time and HiGHS's cutting planes close them side by side.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ...support.arrays import Array, indices
from ..branch_and_bound import Branch, BranchAndBound, Relaxed
from ..subgradient import Bound
from . import tuning
from .annealing import Annealing
from .heuristics import Swaps, greedy
from .profits import Profits
from .programmes import linear_size, solve_whole

Solver = Callable[[Profits, list[int]], list[int]]


class PrimalHeuristics:
    """For a `search` as its `root` is split. Up to `k` of its free sites add `rest` to what its open ones `earned`."""

    def __init__(
        self, search: BranchAndBound, solve: Solver, k: int, root: Branch, rest: Profits, found: Bound, earned: float
    ) -> None:
        self._search, self._opened, self._free, self._rest, self._found = search, root.opened, root.free, rest, found
        self._solve_part, self._k, self._earned = solve, k, earned
        self._if_open = Relaxed.by_count(earned + found.value, found.gains, self._k, found.openness).if_open
        self._work, self._size_tried, self._rng = 0, np.inf, np.random.RandomState(0)
        is_covering = len(rest.values) and (rest.values == rest.top[rest.clients]).all()
        self._annealing, self._cooling_work = Annealing(rest, self._rng) if is_covering else None, 0

    def take_turn(self) -> None:
        search = self._search
        is_hopeless = search.bound - search.cutoff > tuning.HOPELESS_GAP * search.bound
        if search.work <= tuning.PLAIN_WORK + self._work / (tuning.HOPELESS_SHARE if is_hopeless else tuning.SHARE):
            return
        work = search.work
        if self._k > 2 * tuning.PART_SIZES[0]:
            if self._annealing and is_hopeless and self._cooling_work <= tuning.COOLING_SHARE * self._work:
                self._cool(self._annealing)
                self._cooling_work += search.work - work
            self._search_neighbourhoods()
            if not is_hopeless:
                self._hand_over(search.work > 2 * tuning.PLAIN_WORK)
        self._work += search.work - work

    def _cool(self, annealing: Annealing) -> None:
        search, rest, tick = self._search, self._rest, self._search.monitor.tick
        sweep_work = self._k * (tuning.MOVE_WORK + 8 * len(rest.values) // rest.site_count) + len(rest.values) // 4
        sweeps = tuning.COOLING_WORK // sweep_work + 1
        cooled = annealing.cooled(greedy(rest, self._k, tick), sweeps, lambda: search.spend(sweep_work))
        self._offer(Swaps(rest, greedy(rest, self._k, tick, cooled)).improve(tick).sites)

    def _search_neighbourhoods(self) -> None:
        """Solve parts anew: a few facilities that compete for clients, with all others held."""
        search, is_open = self._search, np.isin(self._free, self._search.plan)
        may = np.flatnonzero(is_open | (self._if_open > search.cutoff))
        rest, openness = self._rest.of_sites(may), self._found.openness[may]
        sites = greedy(rest, self._k, search.monitor.tick, np.flatnonzero(is_open[may])[: self._k].tolist())
        serves, rng = sparse.csr_matrix((np.ones(len(rest.values), np.float32), rest.clients, rest.starts)), self._rng
        for _ in range(tuning.PARTS_AT_A_TIME):
            likely = np.union1d(np.flatnonzero(openness > tuning.LIKELY), indices(sites))
            shared, count = serves[sites] @ serves[likely].T, min(int(rng.choice(tuning.PART_SIZES)), len(sites) // 2)
            slots = _neighbours((shared @ shared.T).toarray(), count, rng)
            held, own = np.delete(sites, slots).tolist(), indices(sites)[slots]
            near = np.flatnonzero(serves @ np.asarray(serves[own].sum(axis=0)).ravel())
            others = rng.permutation(near)[: tuning.OTHERS * len(slots)]
            free = np.union1d(np.intersect1d(near, likely), np.concatenate((own, others)))
            part = rest.above(rest.level(held), free)[0]
            if len(part.values):
                sites = held + free[indices(self._solve_part(part, np.searchsorted(free, own).tolist()))].tolist()
                self._offer(may[sites])

    def _hand_over(self, is_overdue: bool) -> None:
        search, limits = self._search, self._search.limits
        may = np.flatnonzero(self._if_open > search.cutoff)
        rest, seconds = self._rest.of_sites(may), min(limits.seconds_left, limits.longest_step)
        size = linear_size(rest, self._found.prices)
        most = tuning.MOST_ENTRIES if is_overdue and seconds > tuning.QUICK_SECONDS else tuning.QUICK_ENTRIES
        if len(rest.values) and seconds and size <= min(most, 0.8 * self._size_tried):
            self._size_tried = size
            sites, bound = solve_whole(rest, self._k, self._found.prices, seconds, np.ones(len(may)))
            search.settle(max(self._earned + bound, np.delete(self._if_open, may).max(initial=0.0)))
            self._offer(may[sites])

    def _offer(self, sites: Array | list[int]) -> None:
        self._search.offer(self._opened + self._free[sites].tolist())
        self._search.stop_if_done()


def _neighbours(ties: Array, count: int, rng: np.random.RandomState) -> list[int]:
    """From a random slot, adding those with the strongest ties to the group, give or take."""
    slots = [int(rng.randint(len(ties)))]
    while len(slots) < min(count, len(ties)):
        pull = (np.sqrt(ties[slots]).sum(axis=0) + 1e-9) * rng.uniform(0.3, 1, len(ties))
        pull[slots] = -1
        slots.append(int(pull.argmax()))
    return slots
