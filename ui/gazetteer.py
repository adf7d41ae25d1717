"""Where a spot is, in the names that the town knows: its district or place, and its road."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ..core.support.arrays import Array
from ..i18n import amount, tr
from ..layers import wkb
from ..layers.network.ground import Places
from ..layers.network.scene import Scene
from ..layers.reading.coordinates import transformed
from ..layers.reading.landmarks import KIND, NAME, PLACE_METRES
from ..layers.reading.table import Table
from ..layers.reading.values import as_text
from ..layers.writing.outcome import Outcome
from ..layers.writing.works_layers import RoadProject

_NEAR_ROAD, _NEAR_HOME, _BESIDE, _IN_SIGHT = 1000, 500, 100, 10_000  # metres


class Named(NamedTuple):
    """Spots in the roads' CRS, with their names."""

    names: list[str]
    xy: Array


class Gazetteer:
    """`landmarks` are a study's."""

    def __init__(self, scene: Scene, landmarks: Table | None) -> None:
        self._scene, self._plane = scene, scene.topology.shapes.frame.plane
        spots = wkb.read_points(landmarks.wkb if landmarks else [])
        rows = zip(landmarks.columns[KIND], landmarks.columns[NAME], spots) if landmarks else ()
        places = [(PLACE_METRES[kind], name, xy) for kind, name, xy in rows if kind in PLACE_METRES and name]
        places = sorted((own for own in places if np.isfinite(own[2]).all()), key=lambda own: -own[0])
        self._reach = np.array([own[0] for own in places])
        self.places = Named([own[1] for own in places], np.array([own[2] for own in places]).reshape(-1, 2))
        """The largest first."""

    def site(self, outcome: Outcome, row: int) -> str:
        """The facility at that row, such as "School 3, Old Town" or "Old Town, on Mill Lane"."""
        scene, new = self._scene, row - outcome.existing_count
        places, place = (scene.existing, row) if new < 0 else (scene.candidates, int(outcome.sites[new]))
        return self.spot(places.xy[place], outcome.roads[row], own_name(places, place))

    def alternative(self, outcome: Outcome, row: int, candidate: int) -> str:
        """By the way to it from the facility at that row, such as "600 m north, on Mill Lane"."""
        scene = self._scene
        start, xy = scene.facility_xy(outcome.sites)[row], scene.candidates.xy[candidate]
        (road,) = scene.road_names(scene.candidates.node[[candidate]])
        way = tr("{distance} {direction}").format(**self._way(start, xy))
        return ", ".join(filter(None, (way, own_name(scene.candidates, candidate) or self._road(xy, road))))

    def project(self, project: RoadProject) -> str:
        """Its roads, and its place."""
        xy = np.array(project.xy)
        return ", ".join(filter(None, (project.road, self.place(xy)))) if project.road else self.spot(xy)

    def spot(self, xy: Array, road: str = "", name: str = "") -> str:
        """For a spot with a `name` of its own or on a `road`, if it has either."""
        place = self.place(xy)
        parts = [name, place * (place not in name)] if name and place else [name, place, self._road(xy, road)]
        text = ", ".join(filter(None, parts)) or self._from_a_facility(xy) or self.coordinates(xy)
        return text if name or (place and place[0].isupper()) else text[0].upper() + text[1:]

    def place(self, xy: Array) -> str:
        """The district, or else the place that it lies in or near. Empty if there is neither."""
        district = self._district(xy)
        if district or not len(self._reach):
            return district
        metres = self._metres(self.places.xy, xy)
        # A quarter tells more than its town.
        inside = np.flatnonzero(metres <= self._reach)
        if len(inside):
            return self.places.names[inside[(metres * self._reach)[inside].argmin()]]
        return self._from(self.places, xy) if metres.min() <= _IN_SIGHT else ""

    def coordinates(self, xy: Array) -> str:
        """Latitude and longitude, as a phone's map takes them."""
        crs, degrees = self._scene.roads.crs, QgsCoordinateReferenceSystem("EPSG:4326")
        x, y = transformed(xy[None], QgsCoordinateTransform(crs, degrees, self._scene.request.datums))[0]
        return f"{y:.5f}, {x:.5f}" if crs.isValid() and np.isfinite(x) else f"{xy[0]:.0f}, {xy[1]:.0f}"

    @cached_property
    def facilities(self) -> Named:
        """The existing ones that have a name."""
        existing = self._scene.existing
        rows = [row for row in range(len(existing.table.ids)) if existing.table.name_of(row)]
        return Named(list(map(existing.table.name_of, rows)), existing.xy[rows])

    @cached_property
    def districts(self) -> Named:
        """Each in the middle of its demand, the most populous first."""
        ground, field = self._scene.ground, self._scene.request.settings.area_field
        if not field:
            return Named([], np.zeros((0, 2)))
        names, district = np.unique(list(map(as_text, ground.homes.table.columns[field])), return_inverse=True)
        people = np.bincount(district, ground.demand)
        sums = np.column_stack([np.bincount(district, ground.demand * own) for own in ground.homes.xy.T])
        order = [own for own in np.argsort(-people, kind="stable").tolist() if people[own] and names[own]]
        return Named(names[order].tolist(), sums[order] / people[order, None])

    def _district(self, xy: Array) -> str:
        ground, settings = self._scene.ground, self._scene.request.settings
        if ground.area and settings.area_name_field:
            names = ground.area.table.columns[settings.area_name_field]
            (row,) = ground.area.least(np.arange(len(names), dtype=float), xy[None], ground.roads.crs)
            return "" if np.isnan(row) else as_text(names[int(row)])
        if not settings.area_field:
            return ""
        metres = np.hypot(*(self._homes - self._plane(xy[None])).T)
        name = ground.homes.table.columns[settings.area_field][metres.argmin()]
        return as_text(name) if metres.min() <= _NEAR_HOME else ""

    @cached_property
    def _homes(self) -> Array:
        return self._plane(self._scene.ground.homes.xy)

    def _road(self, xy: Array, road: str) -> str:
        if road:
            return tr("on {road}").format(road=road)
        near = self._scene.road_near(xy, _NEAR_ROAD) if self._scene.roads.source.name_field else ""
        return tr("near {road}").format(road=near) if near else ""

    def _from_a_facility(self, xy: Array) -> str:
        return self._from(self.facilities, xy) if self.facilities.names else ""

    def _from(self, known: Named, xy: Array) -> str:
        metres = self._metres(known.xy, xy)
        row = int(metres.argmin())
        text = tr("beside {place}") if metres[row] < _BESIDE else tr("{distance} {direction} of {place}")
        return text.format(place=known.names[row], **self._way(known.xy[row], xy))

    def _metres(self, spots: Array, xy: Array) -> Array:
        return np.hypot(*(self._plane(spots) - self._plane(xy[None])).T)

    def _way(self, start: Array, end: Array) -> dict[str, str]:
        east, north = np.diff(self._plane(np.array([start, end])), axis=0)[0].tolist()
        directions = [
            *(tr("north"), tr("north-east"), tr("east"), tr("south-east")),
            *(tr("south"), tr("south-west"), tr("west"), tr("north-west")),
        ]
        direction = directions[round(math.atan2(east, north) / math.tau * 8)]
        return {"distance": length(float(f"{math.hypot(east, north):.2g}")), "direction": direction}


def own_name(places: Places, place: int) -> str:
    """A site's name, or else its first text."""
    table = places.table
    if place >= len(table.ids):
        return ""
    texts = (as_text(value) for value in table.rows[place] if isinstance(value, str))
    return table.name_of(place) or next(filter(None, texts), "")


def length(metres: float) -> str:
    return tr("{length} km").format(length=amount(metres / 1000)) if metres >= 1000 else f"{amount(metres)} m"
