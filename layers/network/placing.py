"""Demand and sites on the network, and what to do with those that lie far from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import amount, listed, percent, tr, whole_demand
from ..log import Log
from ..reading import values
from ..reading.coordinates import crs_name
from ..reading.points import Points, points_of
from ..reading.table import Table
from .snapping import Snapper
from .topology import Shapes

_FAR = 1_000  # metres from the network at which a point gets a warning
_ELSEWHERE = 20_000  # metres at which a whole layer is taken to have the wrong CRS


@dataclass(frozen=True)
class Placed:
    """Per point: its station, the metres to there, and whether that is within the tolerance."""

    points: Points
    station: Array
    distance: Array
    is_near: Array


@dataclass(frozen=True)
class Placer:
    """`tolerance` is POINT_TOLERANCE. `is_walked` says that the way to the road counts."""

    roads: Table
    shapes: Shapes
    snapper: Snapper
    tolerance: float | None
    datums: QgsCoordinateTransformContext
    log: Log
    monitor: Monitor
    is_walked: bool = False

    def demand(self, table: Table, column: str) -> tuple[Placed, Array]:
        """All features with a location, and the demand of each."""
        placed = self._place(table, max(_ELSEWHERE, self.tolerance or 0))
        if not len(placed.station):
            raise table.empty_error()
        amounts, is_far = values.demand(placed.points.table, column, self.log), ~placed.is_near
        if is_far.any():
            text = tr(
                "Layer “{layer}”: features more than {distance} m from the roads, which stay uncovered: {count}, "
                "with a demand of {demand}."
            )
            distance, lost = amount(self.tolerance or 0), whole_demand(amounts[is_far].sum(), amounts.sum())
            self.log.warn(text.format(layer=table.name, distance=distance, count=is_far.sum(), demand=lost))
        self._warn_of_far_points(placed, amounts)
        return placed, amounts

    def sites(self, table: Table) -> Placed:
        """Only those within the tolerance."""
        placed = self._place(table, _ELSEWHERE if self.tolerance is None else np.inf)
        near, left_out = np.flatnonzero(placed.is_near), (~placed.is_near).sum()
        if not len(placed.station):
            self.log.warn(tr("Layer “{layer}” holds no sites.").format(layer=table.name))
        if left_out:
            text = tr("Layer “{layer}”: sites left out for being more than {distance} m from the roads: {count}.")
            self.log.warn(text.format(layer=table.name, distance=amount(self.tolerance or 0), count=left_out))
        self._warn_of_far_points(placed)
        return Placed(placed.points.take(near), placed.station[near], placed.distance[near], placed.is_near[near])

    def _place(self, table: Table, elsewhere: float) -> Placed:
        """It is an error if every point is more than `elsewhere` metres away."""
        points = points_of(table, self.roads.crs, self.datums, self.log, self.monitor)
        plane, network = self.shapes.frame.plane(points.xy, self.monitor), self.shapes.plane
        # The box is tested first, because snapping from very far away is slow.
        outside = np.maximum(network.min(axis=0) - plane, plane - network.max(axis=0)).max(axis=1)
        if np.isnan(outside).any() or (len(plane) and outside.min() > elsewhere):
            raise self._elsewhere_error(table, elsewhere)
        station, distance = self.snapper.land(plane, self.monitor)
        if len(plane) and distance.min() > elsewhere:
            raise self._elsewhere_error(table, elsewhere)
        return Placed(
            points, station, distance, distance <= (np.inf if self.tolerance is None else self.tolerance + 1e-6)
        )

    def _warn_of_far_points(self, placed: Placed, demand: Array | None = None) -> None:
        is_far, table = placed.distance > _FAR, placed.points.table
        if self.tolerance is not None or not is_far.any():
            return
        text = tr("Layer “{layer}”: features more than 1 km from the roads: {count}, the farthest at {distance} m.")
        parts = [text.format(layer=table.name, count=is_far.sum(), distance=amount(placed.distance.max()))]
        if demand is None:
            names = listed([table.title(row) for row in np.flatnonzero(is_far).tolist()])
            parts.append(tr("They are {sites}.").format(sites=names))
        else:
            far, text = float(demand[is_far].sum()), tr("Their demand is {demand} ({share}).")
            parts.append(text.format(demand=whole_demand(far, demand.sum()), share=percent(far / demand.sum())))
        parts.append(
            tr("Their way to the road counts against the radius. Check that no roads are missing there.")
            if self.is_walked
            else tr(
                "They count as on the nearest road; set “The way to the road” (ACCESS) or “Greatest distance to the "
                "roads” (POINT_TOLERANCE) to change that."
            )
        )
        self.log.warn(" ".join(parts))

    def _elsewhere_error(self, table: Table, metres: float) -> QgsProcessingException:
        text = tr(
            "All of layer “{layer}” ({crs}) lies more than {distance} km from the roads of “{roads}” ({roads_crs}). "
            "Most likely the CRS of one of them does not fit its coordinates: give it the right one with “Assign "
            "projection”. If the distance is real, raise “Greatest distance to the roads” (POINT_TOLERANCE) above it."
        )
        roads = {"roads": self.roads.name, "roads_crs": crs_name(self.roads.crs)}
        return QgsProcessingException(
            text.format(layer=table.name, crs=crs_name(table.crs), distance=amount(metres / 1000), **roads)
        )


def no_sites_error(layer: str) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Layer “{layer}” has no usable site: it is empty, or all its sites are too far from the roads. "
            "Check its filter and selection. Or raise “Greatest distance to the roads” (POINT_TOLERANCE)."
        ).format(layer=layer)
    )
