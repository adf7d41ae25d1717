"""What a printed map shows, apart from how it is drawn: as SVG in a report, or as layers in a layout."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.support.arrays import Array, components
from ...layers.network.topology import Topology
from ..gazetteer import Named

_STRAYS = 0.005  # of the demand, on each side, may lie off the map
_CROWDED, _LEAST_CROWD, _CLOSER = 0.07, 3, (0.04, 0.5)  # as shares of the map's size


class Pen(NamedTuple):
    """Without a `label` it is left out of the legend."""

    colour: str
    label: str
    width: float = 0.0


class Mark(NamedTuple):
    """A round one is new. Without a `label` it is a small square."""

    x: float
    y: float
    label: str
    colour: str
    is_round: bool = True


@dataclass(frozen=True)
class MapSheet:
    """Coordinates are in the roads' CRS, and shapes are WKB. Later pens draw over earlier ones.

    Each link has a position in the `road_pens`, and each of the `homes` one in the `home_pens`. Each of the `views`
    holds the points that it must show. The `legend` explains the marks.
    """

    topology: Topology
    crs: QgsCoordinateReferenceSystem
    road_pens: list[Pen]
    link_pen: Array
    views: list[Array]
    marks: list[Mark]
    areas: list[tuple[Pen, list[bytes]]] = field(default_factory=list)
    lines: list[tuple[Pen, list[bytes]]] = field(default_factory=list)
    home_pens: list[Pen] = field(default_factory=list)
    homes: Array = field(default_factory=lambda: np.zeros((0, 2)))
    home_pen: Array = field(default_factory=lambda: np.zeros(0, dtype=int))
    demand: Array = field(default_factory=lambda: np.zeros(0))
    names: Named = field(default_factory=lambda: Named([], np.zeros((0, 2))))
    legend: list[Mark] = field(default_factory=list)


def views_of(topology: Topology, homes: Array, demand: Array, sites: Array, new: Array) -> list[Array]:
    """Nearly all `homes` with the `sites`; and a closer one, where the `new` marks crowd."""
    plane, roads = topology.shapes.frame.plane, topology.shapes.lines.xy
    at, ends = plane(homes), []
    for along in at.T:
        order = np.argsort(along, kind="stable")
        ends += order[
            np.searchsorted(np.cumsum(demand[order]), np.multiply((_STRAYS, 1 - _STRAYS), demand.sum()))
        ].tolist()
    whole = np.concatenate((homes[ends], sites, new))
    size, outermost = (
        np.ptp(plane(whole), axis=0).max(),
        [*topology.shapes.plane.argmin(0), *topology.shapes.plane.argmax(0)],
    )
    if size < 0.01 * np.ptp(topology.shapes.plane, axis=0).max():
        return [np.concatenate((whole, roads[outermost]))]
    at = plane(new)
    crowd = components(len(at), *np.nonzero(np.abs(at[:, None] - at).max(axis=2, initial=0) < _CROWDED * size))
    if np.bincount(crowd, minlength=1).max() < _LEAST_CROWD:
        return [whole]
    crowded = crowd == np.bincount(crowd).argmax()
    middle = (at[crowded].min(axis=0) + at[crowded].max(axis=0)) / 2
    reach = max(np.abs(at[crowded] - middle).max(), _CLOSER[0] * size / 2)
    is_near = np.abs(topology.shapes.plane - middle).max(axis=1) <= reach
    return [whole] if 2 * reach > _CLOSER[1] * size else [whole, np.concatenate((new[crowded], roads[is_near]))]
