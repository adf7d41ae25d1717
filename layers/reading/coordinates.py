"""Coordinates from one CRS to another, and what to say when a CRS does not fit them."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsProcessingException,
)

from ...core.support.arrays import Array
from ...core.support.monitor import SILENT, Monitor
from ...i18n import tr
from .. import wkb
from ..log import Log
from .table import Table


def transformed(xy: Array, transform: QgsCoordinateTransform, monitor: Monitor = SILENT) -> Array:
    """NaN where a point cannot be transformed."""
    if not transform.isValid() or transform.isShortCircuited():
        return xy
    result, pending = np.full_like(xy, np.nan), list(SILENT.blocks(len(xy)))
    while pending:
        monitor.tick()
        block = pending.pop()
        shape = wkb.line(xy[block])
        try:
            shape.transform(transform)
            result[block] = np.frombuffer(shape.asWkb().data(), "<f8", offset=9).reshape(-1, 2)
        except QgsCsException:
            middle = (block.start + block.stop) // 2
            if middle > block.start:
                pending += [slice(block.start, middle), slice(middle, block.stop)]
    return np.where(np.isfinite(result), result, np.nan)


def reprojected(table: Table, crs: QgsCoordinateReferenceSystem, datums: QgsCoordinateTransformContext) -> list[bytes]:
    transform = QgsCoordinateTransform(table.crs, crs, datums)
    if not transform.isValid() or transform.isShortCircuited():
        return table.wkb
    shapes = list(map(wkb.geometry, table.wkb))
    try:
        for shape in shapes:
            shape.transform(transform)
    except QgsCsException:
        raise misfit_error(table) from None
    return [shape.asWkb().data() for shape in shapes]


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return (crs.authid() or crs.description() or tr("custom CRS")) if crs.isValid() else tr("no CRS")


def misfit_error(table: Table) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "The coordinates of layer “{layer}” do not fit its CRS ({crs}). "
            "Give it the right CRS with “Assign projection”."
        ).format(layer=table.name, crs=crs_name(table.crs))
    )


def warn_of_one_missing_crs(
    layer: str, crs: QgsCoordinateReferenceSystem, roads_crs: QgsCoordinateReferenceSystem, log: Log
) -> None:
    if crs.isValid() != roads_crs.isValid():
        log.warn(
            tr("Layer “{layer}” or the roads have no CRS, so both are taken to be in the same one.").format(layer=layer)
        )


def check_degrees(table: Table, xy: Array) -> None:
    if table.crs.isGeographic() and len(xy) and (np.abs(xy).max(axis=0) > (400, 100)).any():
        raise misfit_error(table)


def between(start: Array, end: Array, fraction: Array, period: float) -> Array:
    """Points part of the way along segments the short way round a world that is `period` wide."""
    step = end - start
    wraps = np.flatnonzero(np.abs(step[:, 0]) > period / 2)
    turn = np.sign(step[wraps, 0]) * period
    step[wraps, 0] -= turn
    result = start + fraction[:, None] * step
    result[wraps, 0] += np.where(np.abs(result[wraps, 0]) > period / 2, turn, 0.0)
    return result


def unwrapped(x: Array, near: Array | float, period: float) -> Array:
    """Each x taken round a world that is `period` wide to the side of `near`."""
    return x - np.round((x - near) / period) * period if np.isfinite(period) else x
