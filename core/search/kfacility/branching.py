"""Splitting a set of plans in two, on whether any of a group of similar sites opens.

Closing one site alone would only open its neighbour, and leave the bound where it was.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array, indices
from ..branch_and_bound import Branch
from ..subgradient import Bound
from . import tuning
from .profits import Profits


class Need(NamedTuple):
    """One of `sites` must open. That is a further client, to whom each offers `worth`, which is then taken off."""

    sites: Array
    worth: float


@dataclass
class GroupBranch(Branch):
    """Its plans also meet all `needs`. Its state is the prices of the clients, and then those of the needs."""

    needs: tuple[Need, ...] = ()

    def holds(self, plan: list[int]) -> bool:
        return super().holds(plan) and all(np.isin(plan, need.sites).any() for need in self.needs)

    def children(self, rest: Profits, may: Array, found: Bound, gap: float) -> tuple[GroupBranch, GroupBranch]:
        """The closed side and the open one. `rest` is the `remainder`, and `may` marks the sites that are left."""
        # The site to split on is far from decided, and much of what it earns is contested.
        contested = found.gains - rest.gains(2 * found.prices)
        site = int(np.where(may, found.openness * (1.001 - found.openness) * contested, -np.inf).argmax())
        group, others = self._group(rest, may, found, site), may.copy()
        others[group] = False
        # A plan that leaves the site out has no use for one that is nowhere better.
        closed = replace(self, free=self.free[others & (rest.gains(rest.level([site])) > 0)])
        if len(group) == 1:
            return closed, replace(self, opened=[*self.opened, int(self.free[site])], free=self.free[others])
        # At twice the gap, no plan that fails the need stays in the running.
        needs = (*self.needs, Need(self.free[group], 2 * gap))
        return closed, replace(self, free=self.free[may], state=np.append(self.state, gap / 2), needs=needs)

    def _group(self, rest: Profits, may: Array, found: Bound, site: int) -> Array:
        """`site`, and those most like it for as long as together they are about half open."""
        unlike = rest.gains(np.maximum(found.prices, rest.level([site]))) / np.maximum(found.gains, 1e-300)
        unlike[~may], unlike[site] = np.inf, -1.0
        order = np.argsort(unlike, kind="stable")
        order = order[(unlike[order] < tuning.UNLIKE) & (np.cumsum(found.openness[order]) < tuning.MOST_OPEN)]
        # Within a group that must open already, each split halves it, so that the search ends.
        within = [np.isin(need.sites, self.free).sum() for need in self.needs if self.free[site] in need.sites]
        order = order[: min(within, default=2 * len(order)) // 2]
        return order if len(order) else indices([site])


def remainder(
    profits: Profits, opened: list[int], free: Array, needs: tuple[Need, ...]
) -> tuple[Profits, Array, Array, float]:
    """What the `free` sites add, to which clients, what those have already, and what all have in sum."""
    level = profits.level(opened)
    rest, clients = profits.above(level, free)
    unmet = {number: need for number, need in enumerate(needs) if not np.isin(opened, need.sites).any()}
    if unmet:
        rest = rest.with_clients([(np.flatnonzero(np.isin(free, need.sites)), need.worth) for need in unmet.values()])
    earned = float(level.sum() - sum(need.worth for need in unmet.values()))
    floor = np.append(level[clients], np.zeros(len(unmet)))
    return rest, np.append(clients, len(level) + indices(list(unmet))), floor, earned
