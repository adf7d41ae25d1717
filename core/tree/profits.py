"""A component tree as a sparse facility location problem, so that several trees can be solved as one."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..support.arrays import Array
from .component_tree import ComponentTree


def tree_profits(tree: ComponentTree, weight: Array, sites: Array) -> sparse.csc_matrix:
    """Profits whose clients are the tree's heavy paths and whose columns are the leaves `sites`.

    A site earns the weight of a path from its top down to where the site's own branch leaves it, and
    of several open sites the deepest counts. Each path follows the child with more leaves, so a site
    meets at most log2(n) + 1 of them, where a demand-by-site matrix would be dense.
    """
    lighter = np.where(tree.size[tree.left] >= tree.size[tree.right], tree.right, tree.left)
    is_top = np.zeros(len(weight), dtype=bool)
    is_top[lighter] = is_top[tree.roots] = True
    tops, earned, parent = list(range(len(weight))), weight.tolist(), tree.parent.tolist()
    for node in np.flatnonzero(~is_top)[::-1].tolist():
        tops[node] = tops[parent[node]]
        earned[node] += earned[parent[node]]
    top_of, profit_at = np.array(tops), np.array(earned)
    path_of = (np.cumsum(is_top) - 1)[top_of]

    node, column = sites, np.arange(len(sites))
    steps = [(node[:0], column[:0])]
    while len(node):
        earns = profit_at[node] > 0
        steps.append((node[earns], column[earns]))
        node = tree.parent[top_of[node]]
        node, column = node[node >= 0], column[node >= 0]
    node, column = (np.concatenate(part) for part in zip(*steps))
    paths, row = np.unique(path_of[node], return_inverse=True)
    return sparse.csc_matrix((profit_at[node], (row, column)), shape=(len(paths), len(sites)))
