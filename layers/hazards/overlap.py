"""Refusing a hazard that shows another place than the roads or sites."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProcessingException

from ...core.support.arrays import Array
from ...i18n import listed, tr
from ..reading.coordinates import crs_name, transformed
from .areas import HazardAreas
from .rasters import HazardRaster
from .targets import Targets

Hazard = Union[HazardRaster, HazardAreas]

_NEAR_DEGREES = 0.2  # a map of one district may miss all sites of its city, which a wrong CRS would put farther off


def require_overlap(hazards: Sequence[Hazard], targets: Targets, covers: Array) -> None:
    """`covers` marks the rows that any of the `hazards` reaches."""
    if covers.any() or (not targets.are_roads and any(_is_near(hazard, targets) for hazard in hazards)):
        return
    text = tr(
        "The map “{map}” ({map_crs}) and layer “{layer}” ({crs}) do not overlap. Check that they show the same place, "
        "and that each has the right CRS."
    )
    table, names = targets.table, listed([hazard.name for hazard in hazards], 3)
    raise QgsProcessingException(
        text.format(map=names, map_crs=crs_name(hazards[0].crs), layer=table.name, crs=crs_name(table.crs))
    )


def _is_near(hazard: Hazard, targets: Targets) -> bool:
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    own, other = (
        transformed(xy, QgsCoordinateTransform(crs, degrees, hazard.datums))
        for xy, crs in ((targets.corners, targets.table.crs), (hazard.corners, hazard.crs))
    )
    apart = np.maximum(own.min(axis=0) - other.max(axis=0), other.min(axis=0) - own.max(axis=0))
    return bool((apart < _NEAR_DEGREES).all())
