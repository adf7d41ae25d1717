"""Meeting a target with decay, where rounded survival has overrated a plan."""

from __future__ import annotations

import heapq

import numpy as np

from ...evaluation.decay import Nearest, joint_value
from ...network import Problem
from ...routes.pareto import WayFinder, Ways
from ...support.arrays import Array, indices
from ...support.monitor import Monitor

_RIVALS = 300  # further sites at a time, since each needs an exact search


def completed(
    problem: Problem, nodes: Array, costs: Array, plan: list[int], need: float, monitor: Monitor
) -> list[int]:
    """Add the sites that truly gain most for their cost until the `need` is met, then drop those that it can spare."""
    everywhere, monitor = np.append(nodes, problem.existing), monitor.without_progress()
    finder, nearest, existing = WayFinder(problem, everywhere), Nearest(problem), [*range(len(nodes), len(everywhere))]
    missing = need - nearest.add(finder.of_groups([indices(plan + existing)] if plan + existing else [], monitor))
    plan, others = list(plan), np.random.RandomState(0).permutation(np.delete(np.arange(len(nodes)), indices(plan)))
    for block in monitor.blocks(len(others), _RIVALS):
        heap, ways = [(0.0, 0.0, site) for site in sorted(others[block].tolist())], dict[int, Ways]()
        while heap and missing > 0:
            monitor.tick()
            site = heapq.heappop(heap)[2]
            ways[site] = ways.get(site) or finder.of_groups([indices([site])], monitor)
            gain = min(nearest.gain(ways[site]), missing)
            if gain > 0 and heap and costs[site] / gain > heap[0][0]:
                heapq.heappush(heap, (costs[site] / gain, -gain, site))
            elif gain > 0:
                plan.append(site)
                missing -= nearest.add(ways[site])
    for site in sorted(plan, key=costs.__getitem__)[::-1]:
        rest = [own for own in plan if own != site]
        plan = rest if joint_value(problem, everywhere[indices(rest + existing)], monitor) >= need else plan
    return plan
