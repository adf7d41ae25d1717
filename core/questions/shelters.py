"""Shelters as the water comes, reduced to a problem in which every link either stands or does not.

The paper's order of failure is read as an order in time. A home that first floods at the period T may use the links
that close at T or later, or never. So each period that has homes gets a copy of the network, with those homes on it.
A site is one node for all copies, and leads into each by a one-way link, so no route passes from one into another.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..network import Network
from ..support.arrays import Array, indices


class Staged(NamedTuple):
    """The links are those of each of the `copies` in turn, the earliest flood's first, and then the sites' own."""

    network: Network
    survival: Array
    copies: int
    home_node: Array
    site_node: Array


def as_the_water_comes(
    network: Network, closes_at: Array, home_node: Array, floods_at: Array, site_node: Array
) -> Staged:
    """`closes_at` goes by link, with NaN for never, and `floods_at` by home."""
    periods, stage = np.unique(floods_at, return_inverse=True)
    survival = np.concatenate([~(closes_at < period) for period in periods]).astype(float)
    copies, size = len(periods), network.node_count
    if copies == 1:
        return Staged(network, survival, 1, home_node, site_node)
    shifts, (distinct, door) = (
        size * np.arange(copies, dtype=np.int64)[:, None],
        np.unique(site_node, return_inverse=True),
    )
    doors, count = copies * size + np.arange(len(distinct), dtype=np.int64), copies * len(distinct)
    staged = Network(
        copies * size + len(doors),
        np.append(network.tail + shifts, np.tile(doors, copies)),
        np.append(network.head + shifts, distinct + shifts),
        np.append(np.tile(network.forward, copies), np.zeros(count)),
        np.append(np.tile(network.backward, copies), np.full(count, np.inf)),
    )
    return Staged(staged, np.append(survival, np.ones(count)), copies, home_node + size * indices(stage), doors[door])
