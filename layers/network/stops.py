"""Which roads demand and sites may be put on: not motorways and bridges, and not loose fragments."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import Array, components
from ...i18n import amount, tr
from ..log import Log
from ..reading import values
from ..reading.table import Table
from .topology import Topology


def stopping_rows(roads: Table, no_stop_field: str) -> Array:
    if not no_stop_field:
        return np.ones(len(roads.ids), dtype=bool)
    is_barred = values.flags(roads, no_stop_field)
    if is_barred.all():
        raise roads.error(no_stop_field, 0, tr("this and every other road is marked, so no point can be put on any."))
    return ~is_barred


def open_parts(topology: Topology, may_stop: Array, least_length: float, log: Log) -> Array:
    """Mark the parts of lines that take points. `may_stop` goes by row, and `least_length` is MIN_COMPONENT."""
    lines = topology.shapes.lines
    is_open = may_stop[lines.row]
    if not least_length:
        return is_open
    tail, head = (topology.node[topology.links + side] for side in (0, 1))
    component = components(topology.node_count, tail, head)
    lengths = np.bincount(component[tail], topology.link_length)
    of_part = component[topology.node_at(lines.starts[:-1].astype(float))]
    is_long = lengths[of_part] >= least_length - 1e-6
    if not (is_open & is_long).any():
        return is_open
    if not is_long.all():
        text = tr("Loose pieces of road shorter than {length} m, on which no point is put: {count}.")
        log.note(text.format(length=amount(least_length), count=amount(len(np.unique(of_part[~is_long])))))
    return is_open & is_long
