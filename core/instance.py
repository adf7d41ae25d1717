"""A problem together with the costly things derived from it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .network import Problem
from .plan import DEFAULT_MEMORY_LIMIT
from .routes.label_search import RouteSearch
from .routes.reliability import longest_tree_route, reliabilities, spans_network
from .support import memory
from .support.arrays import Array
from .support.monitor import SILENT, Monitor
from .tree.component_tree import ComponentTree, build_tree, common_survival

_FEW_LEVELS, _WIDENING = 12, (1 / 27, 1 / 9, 1 / 3, 1)  # with more levels, it pays to try these shares of the radius
_PAIRS_AT_A_TIME, _FEW_FACILITIES = 10**7, 32  # to bound memory, without setting up a search for each facility


class Instance:
    """Decides whether the radius matters, and holds each scenario's tree where that may be of use.

    `on_trees` says that the trees alone give every reliability.
    """

    def __init__(self, problem: Problem, memory_limit: float = DEFAULT_MEMORY_LIMIT, monitor: Monitor = SILENT) -> None:
        self.problem = problem
        self.memory_limit = memory.usable(memory_limit)
        network, radius, scenarios = problem.network, problem.radius, problem.scenarios
        self.trees: list[ComponentTree] = []
        if radius is None or (not problem.decays and spans_network(network, radius)):
            self.trees = [
                build_tree(network, scenario.survival, problem.demand, monitor.share(index, len(scenarios)))
                for index, scenario in enumerate(scenarios)
            ]
        is_short = (radius is None or longest_tree_route(network, tree) < radius for tree in self.trees)
        self.on_trees = bool(self.trees) and all(is_short)

    def tree(self, scenario: int, monitor: Monitor = SILENT) -> ComponentTree:
        if self.trees:
            return self.trees[scenario]
        problem = self.problem
        return build_tree(problem.network, problem.scenarios[scenario].survival, problem.demand, monitor)

    def added_by_each(self, nodes: Array, clients: Array, monitor: Monitor = SILENT) -> Iterator[Array]:
        """As `reach_of_each`, but with one disaster only exact where it passes that of the facilities before.

        A wide radius is slow to search. Most facilities add only near by, and the tree tells when that is all found.
        """
        problem = self.problem
        if self.on_trees or len(self.trees) != 1 or problem.level_count <= _FEW_LEVELS:
            yield from self.reach_of_each(nodes, clients, monitor)
            return
        search = RouteSearch(problem.network, problem.scenarios[0].survival, problem.radius, clients)
        so_far = np.zeros(len(clients))
        for done, most in enumerate(common_survival(self.trees[0], nodes, clients)):
            for share in _WIDENING if done else _WIDENING[-1:]:
                if (most <= so_far).all():
                    break
                (reached,) = search.within(share).from_groups([nodes[done : done + 1]], monitor.share(done, len(nodes)))
                so_far[reached.targets] = np.maximum(so_far[reached.targets], reached.reliability)
            yield so_far[None]

    def reach_of_each(self, nodes: Array, clients: Array, monitor: Monitor = SILENT) -> Iterator[Array]:
        """For a facility at each of `nodes` in turn: its reliabilities, as scenarios by clients."""
        problem, survivals = self.problem, [scenario.survival for scenario in self.problem.scenarios]
        if self.on_trees:
            for done, rows in enumerate(zip(*(common_survival(tree, nodes, clients) for tree in self.trees))):
                monitor.tick(done / len(nodes))
                yield np.array(rows)
            return
        for block in monitor.blocks(len(nodes), max(_PAIRS_AT_A_TIME // (len(clients) + 1), _FEW_FACILITIES)):
            (distinct, column), step = np.unique(nodes[block], return_inverse=True), monitor.without_progress()
            found = [reliabilities(problem, own, distinct, clients, self.memory_limit, step) for own in survivals]
            for site in column.tolist():
                monitor.tick()
                yield np.array([matrix[:, [site]].toarray().ravel() for matrix in found])
