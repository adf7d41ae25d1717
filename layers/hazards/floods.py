"""Flood maps for return periods, and the period at which each place first floods."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.fragility import reaches
from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ..reading.return_periods import Water
from .overlap import Hazard
from .rasters import HazardRaster
from .targets import Stretches, Targets


class FloodMap(NamedTuple):
    """Depths in metres, infinite for an outline or permanent water. An outline tells of the ground `around` it too."""

    years: float
    hazard: Hazard
    around: bool = False


class Flooding(NamedTuple):
    """Per row: the `yearly` chance of the commonest flood that closes it, and its largest `depth`. The same along
    lines, if asked for. By period: the rows that any of its maps `covers`, and how many they have `closed`."""

    yearly: Array
    depth: Array
    covers: Array
    yearly_along: Stretches
    depth_along: Stretches
    closed: list[int]


@dataclass(frozen=True)
class Floods:
    """Maps may share a period, and the deepest then counts."""

    maps: list[FloodMap]

    @property
    def periods(self) -> list[float]:
        return sorted({own.years for own in self.maps})

    def period_of(self, yearly: Array) -> Array:
        """The very periods, which 1 / (1 / period) is not always."""
        known = np.array([*self.periods, np.nan])
        return known[np.searchsorted(-1 / known[:-1], -yearly)]

    def at(self, xy: Array, crs: QgsCoordinateReferenceSystem, threshold: float, monitor: Monitor) -> Water:
        yearly, is_mapped = np.full(len(xy), np.nan), np.zeros(len(xy), dtype=bool)
        for own, step in self._steps(xy, crs, monitor.without_progress()):
            depth = own.hazard.at(xy, crs, step)
            yearly = np.fmax(yearly, self._yearly(own, depth, threshold))
            is_mapped |= own.around | ~np.isnan(depth)
        return Water(self.period_of(yearly), is_mapped)

    def expose(self, targets: Targets, threshold: float, keeps_stretches: bool, monitor: Monitor) -> Flooding:
        count, periods = len(targets.table.ids), self.periods
        yearly, depth = np.full((2, count), np.nan)
        covers, closes = np.zeros((2, len(periods), count), dtype=bool)
        wet, deep = [], []
        for own, step in self._steps(targets.corners, targets.table.crs, monitor):
            exposure, period = own.hazard.expose(targets, keeps_stretches, step), periods.index(own.years)
            yearly = np.fmax(yearly, self._yearly(own, exposure.worst, threshold))
            depth = np.fmax(depth, exposure.worst_finite)
            covers[period] |= exposure.covers
            closes[period] |= reaches(exposure.worst, threshold)
            along = exposure.stretches
            wet.append(along._replace(value=self._yearly(own, along.value, threshold)).finite())
            deep.append(along.finite())
        along_lines = Stretches.joined(wet), Stretches.joined(deep)
        return Flooding(yearly, depth, covers, *along_lines, closes.sum(axis=1).tolist())

    def _yearly(self, own: FloodMap, depth: Array, threshold: float) -> Array:
        is_always = np.isinf(depth) & isinstance(own.hazard, HazardRaster)
        return np.where(reaches(depth, threshold), 1 / np.where(is_always, self.periods[0], own.years), np.nan)

    def _steps(
        self, xy: Array, crs: QgsCoordinateReferenceSystem, monitor: Monitor
    ) -> Iterator[tuple[FloodMap, Monitor]]:
        """Of a country's tiles, few lie near the points `xy` of one town."""
        xy = xy[np.isfinite(xy).all(axis=1)]
        if not len(xy):
            return iter(())
        lattice = np.stack(np.meshgrid(*np.linspace(xy.min(axis=0), xy.max(axis=0), 9).T), axis=-1).reshape(-1, 2)
        near = [
            own for own in self.maps if not (isinstance(own.hazard, HazardRaster) and own.hazard.is_far(lattice, crs))
        ]
        return ((own, monitor.share(done, len(near))) for done, own in enumerate(near))
