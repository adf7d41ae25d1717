"""Sites and homes that can fail, and the way to the road, as dead-end links added to the network.

A site behind a pendant link of survival q reaches demand i with min(r(i, j), q), and the link's cost counts against
the radius. So every solver stays as it is, and as exact as it was.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .network import Network, Problem, Scenario
from .support.arrays import Array, indices

_WEAKEST_ROAD_WEIGHT = 1e-6  # only breaks ties between sites of equal survival


class SiteTerms(NamedTuple):
    """Per site: its `own` survival or NaN, and the cost of its way to the road."""

    own: Array
    access: Array


@dataclass(frozen=True)
class Attached:
    """The problem with its pendant links, which come after the roads among both links and nodes.

    Per site, existing ones first: its chance of working (`site_survival`, a mean over the disasters), and whether
    that is its own. `pendant_site` is the site of each pendant link, or -1 for demand's.
    """

    problem: Problem
    demand_node: Array
    home_survival: Array
    site_survival: Array
    has_own_survival: Array
    pendant_site: Array


def attach(
    problem: Problem,
    demand: tuple[Array, Array, Array],
    existing: SiteTerms,
    candidates: SiteTerms,
    with_roads: bool,
    home_survival: Array | None = None,
) -> Attached:
    """`demand` holds each point's node, amount and cost of access, and replaces the problem's.

    `with_roads`, a site without a survival of its own lasts as long as the strongest road at its node.
    `home_survival` is the chance that each point's way to the road stands, or NaN.
    """
    network, (demand_node, amount, walk) = problem.network, demand
    node = np.concatenate((problem.existing, problem.candidates))
    own, access = (np.concatenate(parts) for parts in zip(existing, candidates))
    has_own = ~np.isnan(own)
    of_roads = np.ones((len(problem.scenarios), len(node)))
    if with_roads:
        of_roads = np.array([strongest_roads(network, each.survival)[node] for each in problem.scenarios])
    survival = np.where(has_own, own, of_roads)

    # A candidate's strongest road limits it by itself, except for the demand at its own node.
    matters = has_own | np.isin(node, demand_node) | (np.arange(len(node)) < len(problem.existing))
    of_homes = np.ones(len(walk)) if home_survival is None else np.nan_to_num(home_survival, nan=1.0)
    sites = np.flatnonzero((access > 0) | (matters & (survival < 1).any(axis=0)))
    walkers = np.flatnonzero((walk > 0) | (of_homes < 1))
    ends = network.node_count + np.arange(len(sites) + len(walkers), dtype=np.int64)
    site_node, point_node = node.copy(), indices(demand_node).copy()
    site_node[sites], point_node[walkers] = ends[: len(sites)], ends[len(sites) :]
    cost = np.concatenate((access[sites], walk[walkers]))
    pendants = (np.concatenate((node[sites], demand_node[walkers])), ends, cost, cost)
    roads = (network.tail, network.head, network.forward, network.backward)
    extended = Network(network.node_count + len(ends), *map(np.concatenate, zip(roads, pendants)))
    scenarios = tuple(
        Scenario(np.concatenate((each.survival, row[sites], of_homes[walkers])), each.weight)
        for each, row in zip(problem.scenarios, survival)
    )
    mean, safety = np.minimum((survival * problem.weights[:, None]).sum(axis=0), survival.max(axis=0)), None
    if with_roads or has_own.any():
        safety = np.zeros(extended.node_count)
        safety[site_node] = mean + _WEAKEST_ROAD_WEIGHT * _weakest_roads(problem)[node]
    attached = replace(
        problem,
        network=extended,
        scenarios=scenarios,
        demand=np.bincount(point_node, amount, extended.node_count),
        existing=site_node[: len(problem.existing)],
        candidates=site_node[len(problem.existing) :],
        safety=safety,
    )
    return Attached(attached, point_node, of_homes, mean, has_own, np.concatenate((sites, np.full(len(walkers), -1))))


def strongest_links(network: Network, survival: Array, among: Array | None = None) -> Array:
    """Each node's strongest link of those marked `among`, or -1."""
    link = np.tile(np.arange(len(survival)) if among is None else np.flatnonzero(among), 2)
    end = np.concatenate((network.tail[link[: len(link) // 2]], network.head[link[: len(link) // 2]]))
    order, strongest = np.argsort(-survival[link], kind="stable")[::-1], np.full(network.node_count, -1)
    strongest[end[order]] = link[order]  # the last that is written stays
    return strongest


def strongest_roads(network: Network, survival: Array, among: Array | None = None) -> Array:
    """The survival of each node's strongest link; 1 without any, since nothing then says that it fails."""
    return np.append(survival, 1.0)[strongest_links(network, survival, among)]


def _weakest_roads(problem: Problem) -> Array:
    mean = sum(each.weight * each.survival for each in problem.scenarios)
    return 1 - strongest_roads(problem.network, 1 - mean)
