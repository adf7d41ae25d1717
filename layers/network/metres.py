"""Metres in any CRS, whatever the project's CRS and ellipsoid."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsEllipsoidUtils,
    QgsUnitTypes,
)

from ...core.support.arrays import Array
from ...core.support.monitor import SILENT, Monitor
from ...i18n import tr
from ..log import Log
from ..reading.coordinates import check_degrees, crs_name, transformed
from ..reading.table import Table

_TRUE_TO = 0.01
_WGS84_AXES = (6378137.0, 6356752.314245)


class Frame:
    """A layer's own plane, scaled to metres.

    `plane` is where lines are joined and points snapped. `period` is the width of the world in x, if x wraps.
    """

    period = math.inf

    def __init__(self, metres_per_unit: float) -> None:
        self._scale = metres_per_unit

    def plane(self, xy: Array, monitor: Monitor = SILENT) -> Array:
        return xy * self._scale

    def as_drawn(self, xy: Array) -> Array | None:
        """Rough metres in which the layer's own straight lines stay straight, if `plane` bends them."""
        return None

    def metres(self, start: Array, end: Array) -> Array:
        """The distance between points of `plane`."""
        return np.hypot(*(end - start).T)


class EllipsoidFrame(Frame):
    """Lengths on the ellipsoid. Its plane is stereographic about the layer's middle, so it has no seam."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, sample: Array) -> None:
        shape = QgsEllipsoidUtils.ellipsoidParameters(crs.ellipsoidAcronym())
        axes: tuple[float, float] = (shape.semiMajor, shape.semiMinor) if shape.valid else _WGS84_AXES
        self._major, self._minor = axes
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        self._to_degrees = QgsCoordinateTransform(crs, degrees, QgsCoordinateTransformContext())
        if crs.isGeographic():
            self.period = 360.0
        elif _is_web_mercator(crs):
            self.period = 2 * math.pi * _WGS84_AXES[0]
        self._origin = sample[len(sample) // 2]
        normal = np.nan_to_num(self._normals(sample)).sum(axis=0)
        longitude, latitude = math.atan2(normal[1], normal[0]), math.atan2(normal[2], math.hypot(*normal[:2]))
        up = self._normal(np.array([longitude]), np.array([latitude]))[0]
        east = np.array([-math.sin(longitude), math.cos(longitude), 0.0])
        self._axes = np.array([east, np.cross(up, east), up])
        # The radii of curvature make the plane true to scale in the middle, in every direction.
        squash = 1 - (self._minor / self._major) ** 2
        across = self._major / math.sqrt(1 - squash * math.sin(latitude) ** 2)
        self._radii = np.array([across, across**3 * (1 - squash) / self._major**2])

    def plane(self, xy: Array, monitor: Monitor = SILENT) -> Array:
        local = np.einsum("ij,kj->ik", self._normals(xy, monitor), self._axes)
        return 2 * self._radii * local[:, :2] / np.maximum(1 + local[:, 2:], 1e-9)

    def as_drawn(self, xy: Array) -> Array | None:
        step = 1e-6 if self.period == 360 else 0.1
        corners = self.plane(self._origin + np.array([[0, 0], [step, 0], [0, step]]))
        shift = xy - self._origin
        if math.isfinite(self.period):
            shift[:, 0] -= np.round(shift[:, 0] / self.period) * self.period
        return shift * self.metres(corners[[0, 0]], corners[1:]) / step

    def metres(self, start: Array, end: Array) -> Array:
        chord = np.linalg.norm(self._in_space(end) - self._in_space(start), axis=1)
        diameter = 2 * math.sqrt(self._radii.prod())
        return diameter * np.arcsin(np.minimum(chord / diameter, 1.0))

    def _normals(self, xy: Array, monitor: Monitor = SILENT) -> Array:
        return self._normal(*np.radians(transformed(xy, self._to_degrees, monitor)).T)

    @staticmethod
    def _normal(longitude: Array, latitude: Array) -> Array:
        ring = np.cos(latitude)
        return np.column_stack((ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)))

    def _in_space(self, plane: Array) -> Array:
        flat = plane / (2 * self._radii)
        square = (flat**2).sum(axis=1, keepdims=True)
        normal = np.einsum("ik,kj->ij", np.hstack((2 * flat, 1 - square)) / (1 + square), self._axes)
        stretched = normal * np.array([self._major, self._major, self._minor]) ** 2
        return stretched / np.sqrt((stretched * normal).sum(axis=1, keepdims=True))


def frame_for(table: Table, xy: Array, log: Log) -> Frame:
    """The layer's own plane if that is true to 1 % all over `xy`, otherwise its ellipsoid."""
    crs, names = table.crs, {"layer": table.name, "crs": crs_name(table.crs)}
    if not crs.isValid():
        log.warn(tr("Layer “{layer}” has no CRS. Its coordinates are taken as planar metres.").format(**names))
        return Frame(1.0)
    check_degrees(table, xy)
    sample = np.concatenate((xy[:: max(len(xy) // 200, 1)], xy[xy.argmin(axis=0)], xy[xy.argmax(axis=0)]))
    if not crs.isGeographic() and not _is_web_mercator(crs):
        planar = Frame(QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters))
        if not crs.ellipsoidAcronym() or _is_true(planar, EllipsoidFrame(crs, sample), sample):
            log.note(tr("Lengths are planar metres in {crs}.").format(**names))
            return planar
    log.note(tr("Lengths are metres on the ellipsoid of {crs}.").format(**names))
    return EllipsoidFrame(crs, sample)


def _is_true(planar: Frame, curved: EllipsoidFrame, sample: Array) -> bool:
    start = sample.repeat(4, axis=0)
    end = start + np.tile([[10, 0], [0, 10], [7, 7], [7, -7]], (len(sample), 1))
    real = curved.metres(curved.plane(start), curved.plane(end))
    return bool((np.abs(planar.metres(planar.plane(start), planar.plane(end)) - real) <= _TRUE_TO * real).all())


def _is_web_mercator(crs: QgsCoordinateReferenceSystem) -> bool:
    terms = set(crs.toProj().split())
    return "+proj=webmerc" in terms or {"+proj=merc", "+a=6378137", "+b=6378137"} <= terms
