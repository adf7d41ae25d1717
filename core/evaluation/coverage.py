"""Who is reached by given facilities, how reliably, and by which one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..instance import Instance
from ..network import Problem
from ..routes.label_search import RouteSearch
from ..support.arrays import Array, run_starts
from ..support.monitor import SILENT, Monitor
from .decay import joint_value, nearness

SEVERITIES = np.linspace(0, 1, 201)[:-1]
"""Where coverage is tabulated against severity."""


@dataclass(frozen=True)
class Routes:
    """Per scenario and node: the best reliability, the nearest facility that has it (or -1), and its distance."""

    chance: Array
    facility: Array
    distance: Array


class Steps(NamedTuple):
    """The demand served in one disaster: each amount counts while the severity is below its threshold."""

    thresholds: Array
    amounts: Array

    @property
    def mean(self) -> float:
        return float((self.thresholds * self.amounts).sum())

    def at(self, severities: Array) -> Array:
        """They must be in rising order."""
        outlasts = np.searchsorted(severities, self.thresholds)
        return np.cumsum(np.bincount(outlasts, self.amounts, len(severities) + 1)[::-1])[::-1][1:]


@dataclass(frozen=True)
class Coverage:
    """The outcome of a list of facilities, which are named by their position in it.

    Per node: `chance` of being reached (`by_scenario` before weighting), the share `served`, which capacities
    and decay make smaller, and the `facility` or -1. Per link: `link_chance` that it stands and an end is reached
    (`link_by_scenario`). Per facility: `gains` over those before it. Per scenario: `scenario_values`. Sampled results
    have a `standard_error`, and `chance_error` per node. `routes` and each scenario's `steps` are those of the exact
    model. With capacities, `loads` is what each facility supplies.
    """

    value: float
    chance: Array
    served: Array
    facility: Array
    by_scenario: Array
    link_chance: Array
    link_by_scenario: Array
    gains: Array
    scenario_values: list[float]
    steps: list[Steps]
    routes: Routes
    standard_error: float = 0.0
    chance_error: Array | None = None
    loads: Array | None = None

    @property
    def by_severity(self) -> Array:
        """The demand served, as scenarios by `SEVERITIES`."""
        return np.array([steps.at(SEVERITIES) for steps in self.steps])

    @property
    def running_values(self) -> list[float]:
        """The value of the first 0, 1, 2, ... facilities."""
        return [0.0, *np.cumsum(self.gains).tolist()]


def best_routes(problem: Problem, nodes: Array, monitor: Monitor = SILENT) -> Routes:
    """From facilities at `nodes`. Distance is measured along routes that are as reliable as the best."""
    found = []
    for done, scenario in enumerate(problem.scenarios):
        monitor.tick(done / len(problem.scenarios))
        found.append(RouteSearch(problem.roads, scenario.survival, problem.radius, nodes).from_all(nodes, monitor))
    return Routes(*(np.array(column) for column in zip(*found)))


def value_of(problem: Problem, nodes: Array, monitor: Monitor = SILENT) -> float:
    """The expected demand alone, from one search however many facilities there are."""
    if problem.decays:
        return joint_value(problem, nodes, monitor)
    return float((weighted(best_routes(problem, nodes, monitor).chance, problem.weights) * problem.demand).sum())


def evaluate(instance: Instance, nodes: Array, monitor: Monitor = SILENT) -> Coverage:
    """The exact coverage from facilities at `nodes`."""
    problem = instance.problem
    routes = best_routes(problem, nodes, monitor.part(0, 0.6))
    clients, weights, network = problem.clients, problem.weights, problem.network
    demand = problem.demand[clients]

    gains, so_far = [], np.zeros((len(weights), len(clients)))
    facility = routes.facility[weighted_leader(routes.chance, weights), np.arange(network.node_count)]
    # Where the disasters differ on a node's facility, the best mean decides, with or without demand there.
    is_contested = ((routes.facility != facility) & (routes.facility >= 0)).any(axis=0)
    targets = np.append(clients, np.flatnonzero(is_contested & (problem.demand <= 0)))
    choice = Choice(routes.facility[:, targets], weights)
    for reach in () if problem.decays else instance.added_by_each(nodes, targets, monitor.part(0.6, 1)):
        if len(weights) > 1:
            choice.consider(weighted(reach, weights))
        gains.append(float(((np.maximum(reach[:, : len(clients)] - so_far, 0.0) * demand).sum(axis=1) * weights).sum()))
        np.maximum(so_far, reach[:, : len(clients)], out=so_far)
    if len(weights) > 1 and not problem.decays:
        facility[targets] = choice.facility

    at_an_end = np.maximum(routes.chance[:, network.tail], routes.chance[:, network.head])
    survival = np.array([scenario.survival for scenario in problem.scenarios])
    chance, link_by_scenario = weighted(routes.chance, weights), np.minimum(survival, at_an_end)
    steps = [Steps(row[clients], demand) for row in routes.chance]
    found = Coverage(
        value=float((chance * problem.demand).sum()),
        chance=chance,
        served=chance,
        facility=facility,
        by_scenario=routes.chance,
        link_chance=weighted(link_by_scenario, weights),
        link_by_scenario=link_by_scenario,
        gains=np.array(gains),
        scenario_values=[own.mean for own in steps],
        steps=steps,
        routes=routes,
    )
    return _with_decay(problem, nodes, found, monitor.part(0.6, 1)) if problem.decays else found


def _with_decay(problem: Problem, nodes: Array, reached: Coverage, monitor: Monitor) -> Coverage:
    """Demand belongs to the facility that earns most from it, which is the nearest more often than the safest."""
    (near, gains), clients = nearness(problem, nodes, monitor), problem.clients
    ways, (scenario, client) = near.ways, np.divmod(near.ways.client, max(len(clients), 1))
    served, facility = np.zeros(problem.network.node_count), reached.facility.copy()
    served[clients] = np.bincount(client, near.share * problem.weights[scenario], len(clients))
    facility[clients] = near.main_facility(problem)
    # As a way fails, its client falls back on the next longer one, or on none.
    worth = problem.worth(ways.length)
    lost = (worth - np.roll(np.where(run_starts(ways.client), 0.0, worth), -1)) * problem.demand[clients][client]
    steps = [Steps(ways.reliability[scenario == own], lost[scenario == own]) for own in range(len(problem.weights))]
    served = np.minimum(served, reached.chance)
    return replace(
        reached,
        value=float((served * problem.demand).sum()),
        served=served,
        facility=facility,
        gains=gains,
        scenario_values=[own.mean for own in steps],
        steps=steps,
    )


def weighted(by_scenario: Array, weights: Array) -> Array:
    """The weighted mean of probabilities, which rounding must not lift above their largest."""
    return np.minimum((by_scenario * weights[:, None]).sum(axis=0), by_scenario.max(axis=0))


def weighted_leader(by_scenario: Array, weights: Array) -> Array:
    """For each column, the scenario that adds most to its mean."""
    return (by_scenario * weights[:, None]).argmax(axis=0)


class Choice:
    """Assigns clients where reliability is a mean over scenarios or samples, one facility at a time.

    The best mean wins. A tie goes to the facility that the single scenarios choose, which is the nearest.
    """

    def __init__(self, favourites: Array, weights: Array) -> None:
        self._favourites, self._weights = favourites, weights
        self._mean, self._votes = np.zeros(favourites.shape[1]), np.zeros(favourites.shape[1])
        self._next = 0
        self.facility = np.full(favourites.shape[1], -1)

    def consider(self, mean: Array) -> None:
        votes = ((self._favourites == self._next) * self._weights[:, None]).sum(axis=0)
        tied = np.isclose(mean, self._mean, rtol=1e-12, atol=0)
        better = (mean > 0) & np.where(tied, votes > self._votes, mean > self._mean)
        self.facility[better], self._mean[better], self._votes[better] = self._next, mean[better], votes[better]
        self._next += 1
