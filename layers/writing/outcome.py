"""A plan in its scene, with all that the layers, the report and the summary say about it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField

from ...core.evaluation import journeys
from ...core.evaluation.coverage import Coverage, best_routes, evaluate, weighted
from ...core.instance import Instance
from ...core.questions.alternatives import Alternative
from ...core.questions.curve import CurvePoint
from ...core.support.arrays import Array
from ...core.support.monitor import SILENT, Monitor
from ..network.scene import Scene
from ..reading.values import as_text
from .columns import Column

SHELTER_M2 = 3.5
"""Covered space for each person, by the Sphere standard."""


class Area(NamedTuple):
    """Its demand, and the expected demand served with the plan and `before` it."""

    name: str
    demand: float
    served: float
    before: float

    def share_of(self, demand: float) -> float | None:
        return min(demand / self.demand, 1.0) if self.demand else None


@dataclass(frozen=True)
class Outcome:
    """`sites` are the opened candidates, and `curve` has a point for each k from 0.

    `is_given` says that the facilities were evaluated and not chosen. With capacities, there is each facility's
    `capacity`, per node the share `served_before`, and the demand served on `intact` roads. For a budget or a `target`
    share, the curve has its costs. With strengthened roads, `earlier` is the coverage without. The sites of the
    `alternatives` are the scene's candidates. All other arrays go by demand feature or by facility.
    """

    scene: Scene
    sites: Array
    coverage: Coverage
    curve: list[CurvePoint]
    monitor: Monitor = SILENT
    facility_columns: list[Column] = field(default_factory=list)
    capacity: Array | None = None
    served_before: Array | None = None
    intact: float | None = None
    is_given: bool = False
    curve_costs: list[float] | None = None
    target: float | None = None
    earlier: Coverage | None = None
    alternatives: list[Alternative] = field(default_factory=list)

    @property
    def existing_count(self) -> int:
        return len(self.scene.problem.existing)

    @property
    def is_change(self) -> bool:
        """Whether there is a state before it to compare with."""
        return bool(self.existing_count and len(self.sites)) or self.earlier is not None

    @property
    def nodes(self) -> Array:
        return self.scene.problem.open_nodes(self.sites)

    @property
    def facility(self) -> Array:
        """Each demand's, or -1."""
        return self.coverage.facility[self.scene.demand_node]

    @property
    def expected_demand(self) -> Array:
        return self.scene.demand_amount * self.coverage.served[self.scene.demand_node]

    @property
    def assigned_demand(self) -> Array:
        """The expected demand of each facility."""
        return self.by_facility(self.expected_demand) if self.coverage.loads is None else self.coverage.loads

    @property
    def site_survival(self) -> Array:
        return self.scene.attached.site_survival[self.scene.facility_rows(self.sites)]

    @cached_property
    def roads(self) -> list[str]:
        """The name of each facility's road, or empty."""
        return self.scene.road_names(self.scene.facilities(self.sites, "node"))

    @cached_property
    def travel(self) -> Array:
        """NaN without a facility."""
        problem, routes = self.scene.in_reported_unit, self.coverage.routes
        routes = routes if problem is self.scene.problem else best_routes(problem, self.nodes, self.monitor)
        found = journeys.travel_to(
            problem, self.nodes, routes, self.coverage.facility, self.scene.demand_node, self.monitor
        )
        return _tidy(found)

    @property
    def mean_travel(self) -> Array:
        weight = self.by_facility(self.expected_demand)
        return self.by_facility(self.expected_demand * np.nan_to_num(self.travel)) / np.where(weight, weight, np.nan)

    @property
    def longest_travel(self) -> Array:
        longest, counts = np.full(len(self.nodes), np.nan), self.expected_demand > 0
        np.fmax.at(longest, self.facility[counts], self.travel[counts])
        return longest

    @cached_property
    def usual(self) -> Array:
        """Infinite without a way."""
        return journeys.usual_travel(self.scene.in_reported_unit, self.nodes)[self.scene.demand_node]

    @cached_property
    def before(self) -> Array:
        """The chance without the road works, or else with the existing facilities alone."""
        problem, node = self.scene.problem, self.scene.demand_node
        if self.earlier or not len(self.sites):
            return (self.earlier or self.coverage).chance[node]
        if not len(problem.existing):
            return np.zeros(len(node))
        return weighted(best_routes(problem, problem.existing, self.monitor).chance, problem.weights)[node]

    @cached_property
    def why_not(self) -> Array:
        """Codes that stay untranslated, so that models can filter on them; empty for demand that may be reached."""
        is_reached = self.coverage.chance[self.scene.demand_node] > 0
        is_near = journeys.is_within(self.usual, self.scene.problem.radius)
        scene = self.scene
        is_flooded = (scene.attached.home_survival == 0) & bool(scene.ground.periods)
        codes = ["", "flooded", "trapped" if scene.question.is_for_shelters else "cut off", "too far"]
        return np.select([is_reached, is_flooded, is_near, np.isfinite(self.usual)], codes, "no road")

    def lost(self, code: str) -> float:
        """The demand that is never reached for this reason."""
        return float(self.scene.demand_amount[self.why_not == code].sum())

    @property
    def flooded_demand(self) -> float:
        """Whose homes the named flood reaches."""
        scene = self.scene
        return float(scene.demand_amount[scene.demand.floods_at <= (scene.named_flood or 0)].sum())

    @property
    def flood_severity(self) -> float | None:
        """Of the named flood. None for shelters, and where roads fail apart from each other."""
        floods = self.scene.floods if self.coverage.chance_error is None else []
        return next((flood.survival for flood in floods if flood.years == self.scene.named_flood), None)

    @property
    def design_demand(self) -> float:
        """Served in the named flood."""
        severity, cover = self.flood_severity, self.coverage
        return cover.value if severity is None else float(cover.steps[0].at(np.array([severity]))[0])

    @property
    def served_in_flood(self) -> Array | None:
        """By facility, in the named flood. None without one, and where capacities or decay share the demand out."""
        severity, scene = self.flood_severity, self.scene
        if severity is None or self.capacity is not None or scene.problem.decays:
            return None
        return self.by_facility(scene.demand_amount * (self.coverage.routes.chance[0][scene.demand_node] > severity))

    @property
    def base_demand(self) -> float:
        if self.earlier or not len(self.sites):
            return (self.earlier or self.coverage).value
        return self.coverage.running_values[self.existing_count]

    @property
    def intact_demand(self) -> float:
        problem, is_near = self.scene.problem, journeys.is_within(self.usual, self.scene.problem.radius)
        if self.intact is not None:
            return self.intact
        return float((self.scene.demand_amount[is_near] * problem.worth(self.usual[is_near])).sum())

    @property
    def share_before(self) -> Array:
        """The share served by the existing facilities alone."""
        problem, node = self.scene.problem, self.scene.demand_node
        if self.served_before is not None:
            return self.served_before[node]
        return (
            evaluate(Instance(problem), problem.existing, self.monitor).served[node] if problem.decays else self.before
        )

    @cached_property
    def areas(self) -> list[Area]:
        """By the demand's area field, the worst served first. An empty value is an area too."""
        scene, settings = self.scene, self.scene.request.settings
        if not settings.area_field:
            return []
        own = scene.demand.table.columns[settings.area_field]
        others = scene.ground.area.table.columns.get(settings.area_name_field, []) if scene.ground.area else []
        names, place = np.unique([as_text(value) for value in (*own, *others)], return_inverse=True)
        sums = (
            np.bincount(place[: len(own)], values, len(names)).tolist()
            for values in (scene.demand_amount, self.expected_demand, scene.demand_amount * self.share_before)
        )
        areas = [Area(*row) for row in zip(names.tolist(), *sums)]
        return sorted(areas, key=lambda area: (not area.demand, area.share_of(area.served) or 0.0, -area.demand))

    def site_attributes(self) -> tuple[list[QgsField], list[list[Any]]]:
        """The fields of both site layers, shared where they are alike, and a row for each facility."""
        fields: list[QgsField] = []
        records: list[dict[int, Any]] = []
        for points, chosen in ((self.scene.existing, range(self.existing_count)), (self.scene.candidates, self.sites)):
            known = {(own.name().casefold(), own.type()): index for index, own in enumerate(fields)}
            places = []
            for own in map(QgsField, points.table.fields):
                index = known.pop((own.name().casefold(), own.type()), len(fields))
                if index == len(fields):
                    fields.append(own)
                elif (own.length(), own.precision()) != (fields[index].length(), fields[index].precision()):
                    fields[index].setLength(0)
                    fields[index].setPrecision(0)
                places.append(index)
            rows = points.table.rows
            records += [dict(zip(places, rows[row])) if row < len(rows) else {} for row in chosen]
        return fields, [[record.get(index) for index in range(len(fields))] for record in records]

    def by_facility(self, values: Array) -> Array:
        return np.bincount(self.facility + 1, values, len(self.nodes) + 1)[1:]


def _tidy(costs: Array) -> Array:
    """The searches count in whole units, which leaves 100 m as 99.9999997."""
    largest = np.nan_to_num(costs).max(initial=0.0)
    return np.round(costs, 6 - int(np.log10(largest))) if largest else costs
