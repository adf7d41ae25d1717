"""What there is to win, cut into parts that a bound can treat one by one."""

from __future__ import annotations

import numpy as np

from ....support.arrays import Array, for_loops, indices, ranges, run_starts
from .. import tuning
from ..cuts import Terminals
from .gains import Isolation, Standing
from .works import Works


def terminals_of(works: Works, base: Standing, least_prize: float) -> Terminals:
    """Prizes are cut at the levels of survival, as long as the pieces are about `least_prize` or more."""
    parts = []
    for scenario, (weight, isolation) in enumerate(zip(works.weights, base.isolations)):
        node, low = _lineages(isolation, works.root)
        levels = np.unique(works.survival[scenario])
        if len(levels) > tuning.MOST_SEVERITIES:
            levels = np.unique(
                levels[
                    np.searchsorted(levels, np.linspace(0, levels[-1], tuning.MOST_SEVERITIES)).clip(
                        max=len(levels) - 1
                    )
                ]
            )
        levels = np.union1d(levels, [1.0])
        first = np.searchsorted(levels, low, side="right")
        is_large = weight * (isolation.held(node, np.ones(len(node))) - isolation.held(node, low)) > least_prize
        first = np.where(is_large, first, len(levels) - 1)
        count = len(levels) - first
        node, start, high = node.repeat(count), low.repeat(count), levels[ranges(first, count)]
        won = weight * (isolation.held(node, high) - isolation.held(node, start))
        piece = np.floor(won / least_prize) if least_prize else high
        ends = (high == 1) | (piece > np.where(run_starts(node), 0.0, np.roll(piece, 1)))
        node, start, high, won = node[ends], start[ends], high[ends], won[ends]
        low, before = (np.where(run_starts(node), first, np.roll(own, 1)) for first, own in ((start, high), (0.0, won)))
        parts.append((np.full(len(node), scenario), node, low, high, won - before))
    found = Terminals(*map(np.concatenate, zip(*parts)))
    return found.take(found.prize > 0)


def left_by(works: Works, base: Standing, terminals: Terminals, planned: Standing) -> tuple[Array, Array]:
    """The chance up to which a plan wins each terminal, and the prize that it leaves."""
    scenario, node, low, high, _ = terminals
    chance, left = np.zeros(len(node)), np.zeros(len(node))
    for index, (weight, before, after) in enumerate(zip(works.weights, base.isolations, planned.isolations)):
        rows = np.flatnonzero(scenario == index)
        chance[rows] = np.clip(after.chance[node[rows]], low[rows], high[rows])
        left[rows] = weight * (before.held(node[rows], high[rows]) - before.held(node[rows], chance[rows]))
    return chance, left


def _lineages(isolation: Isolation, root: int) -> tuple[Array, Array]:
    """A component lives on in its heavier part. Returns the leaf in which each ends, and the severity of its birth."""
    tree = isolation.tree
    weight = np.where(tree.sum_below(indices([root])) > 0, np.inf, tree.weight)
    is_left = weight[tree.left] >= weight[tree.right]
    leaf = for_loops(np.arange(tree.leaf_count))
    for heavier in np.where(is_left, tree.left, tree.right).tolist():
        leaf.append(leaf[heavier])
    tops = np.append(np.where(is_left, tree.right, tree.left), tree.roots)
    tops = tops[(weight[tops] > 0) & np.isfinite(weight[tops]) & (tree.parent_survival[tops] < 1)]
    return indices(leaf)[tops], tree.parent_survival[tops]
