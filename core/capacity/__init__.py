"""Capacities and costs (section 4 of the paper): least opening costs plus penalty for unserved demand."""

from __future__ import annotations

from ..monitor import SILENT, Monitor
from ..plan import Limits
from ..study import Study
from .by_flows import solve_by_flows
from .model import Depots
from .on_tree import solve_on_tree
from .solution import CostedSolution

__all__ = ["CostedSolution", "Depots", "solve"]


def solve(study: Study, depots: Depots, k: int | None, limits: Limits, monitor: Monitor = SILENT) -> CostedSolution:
    """Opens at most `k` candidates, if that is given."""
    count = len(study.problem.candidates)
    method = solve_on_tree if study.on_trees and len(study.trees) == 1 else solve_by_flows
    return method(study, depots, count if k is None else min(k, count), limits, monitor)
