"""The findings of “Check network” as the layers LINKS and PROBLEMS."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import Array
from ...i18n import tr
from ..network.checks import Findings
from ..network.topology import Topology
from ..reading.table import Table
from .columns import Column
from .from_inputs import link_layer, point_layer
from .sinks import Layer


def links(table: Table, topology: Topology, component: Array) -> Layer:
    columns = [Column("component", int, tr("Component (1 is the longest)"), component.tolist())]
    return link_layer(columns, table, topology, np.arange(len(component)))


def problems(table: Table, topology: Topology, misses: Findings, crossings: Findings) -> Layer:
    """`problem` is a code and stays untranslated, so that models can filter on it."""
    shapes, found = topology.shapes, Findings(*map(np.concatenate, zip(misses, crossings)))

    def feature_ids(station: Array) -> list[str]:
        return [str(table.ids[row]) for row in shapes.lines.row[shapes.part_at(station)]]

    columns = [
        Column(
            "problem", str, tr("Problem"), ["near miss"] * len(misses.station) + ["crossing"] * len(crossings.station)
        ),
        Column("distance", float, tr("Gap (m)"), found.distance.tolist()),
        Column("feature_a", str, tr("Feature"), feature_ids(found.station)),
        Column("feature_b", str, tr("Other feature"), feature_ids(found.other)),
    ]
    return point_layer(columns, shapes.xy_at(found.station), table.crs)
