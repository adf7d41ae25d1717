"""What sites would add to the existing facilities, as the profits of maximum k-facility location.

A client is a demand node in one disaster, and its profit is its weight times the reliability that a site adds.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from ..evaluation.coverage import best_routes
from ..instance import Instance
from ..routes.label_search import Reached
from ..routes.reliability import Search, reliabilities, searcher
from ..routes.rounding import Rounding, rounded_up
from ..support.arrays import Array, components, offsets
from ..support.monitor import Monitor
from ..tree.bottlenecks import Bottlenecks
from .kfacility.profits import Profits

Column = tuple[Array, Array]
"""Clients, and the positive profit of each."""

EXACT, LEVEL_COUNTS = 0, (4, 8, 16, 32, 64)
"""With more levels than these, an exact search is hardly slower."""

_FEW_LEVELS, _ROUNDED_FROM = 4, 16  # levels of survival above which the tree narrows columns, and they are rounded


class CoverProfits:
    """For the sites at `nodes`. `base` is the value of the existing facilities alone.

    No site offers a client more than its `top`, and where it `is_covering` none offers less but nothing.
    """

    def __init__(self, instance: Instance, nodes: Array, monitor: Monitor) -> None:
        self._instance, self.problem, self.nodes, problem = instance, instance.problem, nodes, instance.problem
        self._searches: dict[tuple[int, int], Search] = {}
        self._trees: dict[int, Bottlenecks] = {}
        self._roundings: list[Rounding] = []
        already = np.zeros((len(problem.scenarios), problem.network.node_count))
        if len(problem.existing):
            already = best_routes(problem, problem.existing, monitor).chance
        self.base = float(((already * problem.demand).sum(axis=1) * problem.weights).sum())
        self._clients = [self._in_need(own.survival, covered) for own, covered in zip(problem.scenarios, already)]
        self._covered = np.concatenate([covered[clients] for covered, clients in zip(already, self._clients)])
        weights = [share * problem.demand[own] for share, own in zip(problem.weights, self._clients)]
        self._weight = np.concatenate(weights)
        self._first = offsets(np.array([len(clients) for clients in self._clients]))
        self.client_count, self.top = len(self._weight), self._weight * (1 - self._covered)
        survivals = np.concatenate([own.survival for own in problem.scenarios])
        self.is_covering = bool(((survivals == 0) | (survivals == 1)).all())

    def _in_need(self, survival: Array, covered: Array) -> Array:
        """The clients that are not sure to be served, less those that no standing road joins to a site."""
        network, clients = self.problem.network, self.problem.clients
        part = components(network.node_count, network.tail[survival > 0], network.head[survival > 0])
        return clients[(covered[clients] < 1) & np.isin(part[clients], part[self.nodes])]

    @property
    def client_nodes(self) -> tuple[Array, Array]:
        """Each client's disaster and node."""
        return np.arange(len(self._clients)).repeat(np.diff(self._first)), np.concatenate(self._clients)

    def whole(self, monitor: Monitor) -> Profits:
        problem, blocks = self.problem, []
        for index, (scenario, clients) in enumerate(zip(problem.scenarios, self._clients)):
            step = monitor.share(index, len(self._clients))
            block = reliabilities(problem, scenario.survival, self.nodes, clients, self._instance.memory_limit, step)
            block.data = self._profits(block.indices + int(self._first[index]), block.data)
            blocks.append(block)
        monitor.tick()
        return Profits.stacked(blocks, monitor.tick)

    def columns(self, groups: Sequence[Array], levels: int, monitor: Monitor) -> list[Column]:
        """For each group of sites, every client's best profit from any of them.

        That is EXACT, or else an upper bound from so many `levels` of survival.
        """
        parts: list[list[Column]] = [[] for _ in groups]
        for index, first in enumerate(self._first[:-1].tolist()):
            waiting = iter(parts)
            for reached, bottleneck in self._search(index, groups, levels, monitor):
                clients, cuts = reached.targets + np.int32(first), offsets(reached.counts).tolist()
                profits = self._profits(clients, np.minimum(reached.reliability, bottleneck() if levels else 1.0))
                for low, high in zip(cuts, cuts[1:]):
                    kept = low + np.flatnonzero(profits[low:high])
                    next(waiting).append((clients[kept], profits[kept]))
        return [own[0] if len(own) == 1 else tuple(map(np.concatenate, zip(*own))) for own in parts]

    @property
    def can_narrow(self) -> bool:
        """With few levels, neighbours have the same bottlenecks and a search is as quick."""
        return self.problem.level_count > _FEW_LEVELS

    def narrowed(self, wider: Sequence[Column], groups: Sequence[Array], monitor: Monitor) -> list[Column]:
        """Without a search: for each group, the column of a `wider` one, less what the tree rules out."""
        clients, profits = (np.concatenate(part) for part in zip(*wider))
        cuts, groups = offsets(np.array([len(own) for own, _ in wider])), [self.nodes[group] for group in groups]
        for index, (first, last) in enumerate(zip(self._first.tolist(), self._first[1:].tolist())):
            own = np.flatnonzero((clients >= first) & (clients < last))
            reached = Reached(np.diff(np.searchsorted(own, cuts)), clients[own] - first, profits[own])
            most = self._profits(clients[own], self._bottlenecks(index, groups, reached, monitor))
            profits[own] = np.minimum(profits[own], most)
        kept = [low + np.flatnonzero(profits[low:high]) for low, high in zip(cuts.tolist(), cuts[1:].tolist())]
        return [(clients[own], profits[own]) for own in kept]

    def learn_levels(self, sites: Array, monitor: Monitor) -> None:
        """Fit the levels of later searches to what the first plan of `sites` reaches."""
        if self._roundings or self.problem.level_count <= _ROUNDED_FROM:
            return
        for index in range(len(self._clients)):
            ((reached, bottleneck),) = self._search(index, [sites], EXACT, monitor)
            weight = self._weight[reached.targets + self._first[index]]
            self._roundings.append(Rounding(reached.reliability, bottleneck(), weight))
        self._searches = {key: search for key, search in self._searches.items() if key[1] == EXACT}

    def levels_for(self, excess: float) -> int:
        """The fewest levels that add at most `excess` to the value of a plan, going by the one that was learnt."""
        if self.problem.level_count <= _ROUNDED_FROM:
            return EXACT
        fitting = (count for count in LEVEL_COUNTS if sum(own.excess(count) for own in self._roundings) <= excess)
        return next(fitting, EXACT)

    def _search(
        self, index: int, groups: Sequence[Array], levels: int, monitor: Monitor
    ) -> Iterator[tuple[Reached, Callable[[], Array]]]:
        """In one disaster. Each batch comes with the way to its bottlenecks."""
        problem, survival, clients = self.problem, self.problem.scenarios[index].survival, self._clients[index]
        if (index, levels) not in self._searches:
            if levels:
                rounding = self._roundings[index] if self._roundings else Rounding(*np.zeros((3, 0)))
                survival = rounded_up(survival, rounding.levels(levels))
            self._searches = {
                key: own for key, own in self._searches.items() if not levels or key[1] in (EXACT, levels)
            }
            self._searches[index, levels] = searcher(problem.network, survival, problem.radius, clients)
        groups, done = [self.nodes[group] for group in groups], 0
        for reached in self._searches[index, levels].from_groups(groups, monitor):
            own, done = groups[done : done + len(reached.counts)], done + len(reached.counts)
            yield reached, partial(self._bottlenecks, index, own, reached, monitor)

    def _bottlenecks(self, index: int, groups: list[Array], reached: Reached, monitor: Monitor) -> Array:
        if index not in self._trees:
            self._trees[index] = Bottlenecks(self._instance.tree(index, monitor))
        return self._trees[index].from_groups(groups, reached.counts, self._clients[index][reached.targets])

    def _profits(self, clients: Array, reliability: Array) -> Array:
        return np.maximum(reliability - self._covered[clients], 0.0) * self._weight[clients]
