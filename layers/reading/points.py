"""Demand and sites as one point per feature."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...core.support.arrays import Array
from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..log import Log
from .coordinates import check_degrees, misfit_error, transformed, warn_of_one_missing_crs
from .table import Table


@dataclass(frozen=True)
class Points:
    """The features that have a location, and that location in the network's CRS."""

    table: Table
    xy: Array

    def take(self, rows: Array) -> Points:
        return Points(self.table.take(rows.tolist()), self.xy[rows])


def points_of(
    table: Table, crs: QgsCoordinateReferenceSystem, datums: QgsCoordinateTransformContext, log: Log, monitor: Monitor
) -> Points:
    xy = wkb.read_points(table.wkb)
    others = np.flatnonzero(np.isnan(xy[:, 0]))
    for block in monitor.blocks(len(others), 500):
        xy[others[block]] = [_location(table, row) for row in others[block].tolist()]
    located = np.flatnonzero(np.isfinite(xy).all(axis=1))
    if len(located) < len(xy):
        log.warn(
            tr("Layer “{layer}”: features skipped for a null or empty geometry: {count}.").format(
                layer=table.name, count=len(xy) - len(located)
            )
        )
    if len(located):
        warn_of_one_missing_crs(table.name, table.crs, crs, log)
    check_degrees(table, xy[located])
    xy = transformed(xy[located], QgsCoordinateTransform(table.crs, crs, datums), monitor)
    if np.isnan(xy).any():
        raise misfit_error(table)
    return Points(table.take(located.tolist()), xy)


def _location(table: Table, row: int) -> tuple[float, float]:
    """A point itself, the most central of several, or a point on a surface."""
    shape = wkb.geometry(table.wkb[row])
    if shape.isEmpty():
        return math.nan, math.nan
    if shape.type() == QgsWkbTypes.GeometryType.LineGeometry:
        raise QgsProcessingException(
            tr("Layer “{layer}”, feature {feature} is a line. Demand and sites must be points or polygons.").format(
                layer=table.name, feature=table.ids[row]
            )
        )
    if shape.isMultipart() or shape.type() != QgsWkbTypes.GeometryType.PointGeometry:
        inside = shape.pointOnSurface()
        shape = shape if inside.isEmpty() else inside
    vertex = shape.vertexAt(0)
    return vertex.x(), vertex.y()
