"""Help for a search that branching alone does not finish: better plans, and HiGHS once those have shrunk the root.

With many facilities, the gap is a sum of small ones all over the map. Branching multiplies their cases, while a
neighbourhood takes one at a time and HiGHS's cutting planes close them side by side.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...support.arrays import Array
from ..volume import Bound
from . import neighbourhoods
from .annealing import Annealing, is_covering
from .heuristics import Swaps, greedy
from .pricing import bound_if_open
from .profits import Profits
from .programmes import linear_size, solve_whole

if TYPE_CHECKING:
    from .search import Search

_PLAIN_WORK = 3 * 10**8  # most problems are proven with less, and get no help
_HOPELESS_GAP = 0.002  # with more left, no proof will come, and better plans get most of the work
_SHARE, _HOPELESS_SHARE = 0.25, 0.9
_COOLING_WORK, _MOVE_WORK, _COOLING_SHARE = 6 * 10**8, 3_000, 0.7  # a cooling, one move, and their share of the help
_QUICK_ENTRIES, _QUICK_SECONDS, _MOST_ENTRIES = 9_000, 3, 16_000  # HiGHS needs seconds for the first, tens for the last


class Rescue:
    """For the root as it is split: `rest` is what the `free` sites add to the `opened`, which earn `earned`."""

    def __init__(
        self, search: Search, opened: list[int], free: Array, rest: Profits, found: Bound, earned: float
    ) -> None:
        self._search, self._opened, self._free, self._rest, self._found = search, opened, free, rest, found
        self._k, self._earned = search.k - len(opened), earned
        self._if_open = bound_if_open(found, self._k) + earned
        self._work, self._size_tried, self._rng = 0, np.inf, np.random.RandomState(0)
        self._annealing = Annealing(rest, self._rng) if len(rest.values) and is_covering(rest) else None
        self._cooling_work = 0

    def help(self) -> None:
        search = self._search
        is_hopeless = search.bound - search.cutoff > _HOPELESS_GAP * search.bound
        if search.work <= _PLAIN_WORK + self._work / (_HOPELESS_SHARE if is_hopeless else _SHARE):
            return
        work = search.work
        if self._k > 2 * neighbourhoods.SIZES[0]:
            if self._annealing and is_hopeless and self._cooling_work <= _COOLING_SHARE * self._work:
                self._cool(self._annealing)
                self._cooling_work += search.work - work
            self._improve_plan()
            if not is_hopeless:
                self._hand_over(search.work > 2 * _PLAIN_WORK)
        self._work += search.work - work

    def _cool(self, annealing: Annealing) -> None:
        search, rest, tick = self._search, self._rest, self._search.monitor.tick
        sweep_work = self._k * (_MOVE_WORK + 8 * len(rest.values) // rest.site_count) + len(rest.values) // 4
        sweeps = _COOLING_WORK // sweep_work + 1
        cooled = annealing.cooled(greedy(rest, self._k, tick), sweeps, lambda: search.spend(sweep_work))
        plan = Swaps(rest, greedy(rest, self._k, tick, cooled))
        plan.improve(tick)
        search.offer(self._opened + self._free[plan.sites].tolist())
        search.report()

    def _improve_plan(self) -> None:
        search, is_open = self._search, np.isin(self._free, self._search.sites)
        may = np.flatnonzero(is_open | (self._if_open > search.cutoff))
        rest, openness = self._rest.of_sites(may), self._found.openness[may]
        sites = greedy(rest, self._k, search.monitor.tick, np.flatnonzero(is_open[may])[: self._k].tolist())
        for plan in neighbourhoods.resolved(rest, sites, openness, self._rng, search.solve_part):
            search.offer(self._opened + self._free[may[plan]].tolist())
            search.report()

    def _hand_over(self, is_overdue: bool) -> None:
        search, limits = self._search, self._search.limits_left
        may = np.flatnonzero(self._if_open > search.cutoff)
        rest, seconds = self._rest.of_sites(may), min(limits.time_limit, limits.longest_step)
        size = linear_size(rest, self._found.prices)
        most = _MOST_ENTRIES if is_overdue and seconds > _QUICK_SECONDS else _QUICK_ENTRIES
        if len(rest.values) and seconds and size <= min(most, 0.8 * self._size_tried):
            self._size_tried = size
            sites, bound = solve_whole(rest, self._k, self._found.prices, seconds)
            search.settle(self._earned + bound, np.delete(self._if_open, may).max(initial=0.0))
            search.offer(self._opened + self._free[may[sites[: self._k]]].tolist())
            search.report()
