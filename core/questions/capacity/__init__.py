"""Capacities and costs (section 4 of the paper): least opening costs plus penalty for unserved demand."""

from __future__ import annotations

from ...instance import Instance
from ...plan import Limits
from ...support.monitor import SILENT, Monitor
from .by_flows import solve_by_flows
from .model import Depots
from .on_tree import solve_on_tree
from .solution import CostedSolution

__all__ = ["CostedSolution", "Depots", "solve"]


def solve(
    instance: Instance, depots: Depots, k: int | None, limits: Limits, monitor: Monitor = SILENT
) -> CostedSolution:
    """Opens at most `k` candidates, if that is given."""
    count = len(instance.problem.candidates)
    method = solve_on_tree if instance.on_trees and len(instance.trees) == 1 else solve_by_flows
    return method(instance, depots, count if k is None else min(k, count), limits, monitor)
