"""The two ways to the best k of a list of sites: over the whole matrix of profits, or over clusters of sites."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from scipy import sparse

from . import kfacility
from .arrays import Array
from .clusters.columns import Columns, sites_of
from .clusters.hierarchy import Cluster
from .clusters.refinement import Refinement
from .kfacility.profits import Profits
from .monitor import Monitor
from .plan import Limits, Plan
from .routes.offers import EXACT, Offers
from .study import Study
from .tree.profits import tree_profits


class SiteSearch(Protocol):
    """Sites are numbered up to `count`. `base` is the value of the existing facilities alone."""

    base: float
    count: int
    lacked_memory: bool
    exact: bool

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        """`hint` is a plan to start from, and `bound` one that is proven elsewhere."""

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        """The profits of some sites, and those sites in order. They hold `plan`, and rivals for its places.

        Unless they are `exact`, they are only good for ranking the plan's sites, and hold no others.
        """


def site_search(study: Study, nodes: Array, monitor: Monitor) -> SiteSearch:
    if study.on_trees:
        return WholeMatrix(*_profits_on_trees(study, nodes, monitor))
    offers = Offers(study, nodes, monitor.part(0, 0.05))
    if len(nodes) <= 1 or offers.is_small(study.memory_limit, monitor):
        return WholeMatrix(
            Profits.of(offers.matrix(study.memory_limit, monitor.part(0.05, 1)), monitor.tick), offers.base
        )
    return ByClusters(Columns(offers, study.memory_limit, monitor.part(0.05, 1)))


class WholeMatrix:
    exact = True

    def __init__(self, profits: Profits, base: float) -> None:
        self.profits, self.base, self.count, self.lacked_memory = profits, base, profits.site_count, False

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        return kfacility.solve(self.profits, k, limits, monitor, base=self.base, known_bound=bound, hint=hint)

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        return self.profits, np.arange(self.count)


class ByClusters:
    def __init__(self, columns: Columns) -> None:
        self._columns, self.base, self.count = columns, columns.offers.base, len(columns.offers.nodes)
        self.lacked_memory, self.exact = False, columns.offers.levels_for(np.inf) == EXACT

    def best(self, k: int, limits: Limits, monitor: Monitor, hint: Sequence[int], bound: float = np.inf) -> Plan:
        search = Refinement(self._columns, k, limits, monitor, bound)
        plan = search.run(hint)
        self.lacked_memory |= search.lacked_memory
        return plan

    def near(self, plan: list[int], monitor: Monitor) -> tuple[Profits, Array]:
        columns = self._columns
        # Where survival is rounded it has many levels, so ties are rare, and not worth the exact searches.
        singles = sorted({*map(columns.hierarchy.single, plan), *(columns.singles if self.exact else ())}, key=_number)
        singles = [site for site in singles if _number(site) in plan or not columns.is_rougher(site, EXACT)]
        columns.search(singles, columns.offers.levels_for(np.inf), monitor)
        return columns.profits(singles, monitor), sites_of(singles)


def _number(single: Cluster) -> int:
    return int(single.sites[0])


def _profits_on_trees(study: Study, nodes: Array, monitor: Monitor) -> tuple[Profits, float]:
    """What the sites at `nodes` add to the existing facilities, and the value of those alone."""
    blocks, base = [], 0.0
    for done, (tree, share) in enumerate(zip(study.trees, study.problem.weights)):
        monitor.tick(done / len(study.trees))
        weight = tree.unclaimed_weight(study.problem.existing)
        base += share * float((tree.exp_weight - weight).sum())
        blocks.append(tree_profits(tree, share * weight, nodes))
    matrix = blocks[0] if len(blocks) == 1 else sparse.vstack(blocks, format="csc")
    matrix.eliminate_zeros()
    return Profits.of(matrix, monitor.tick), base
