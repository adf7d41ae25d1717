"""A plan as the layers FACILITIES, COVERAGE, LINKS and CURVE."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsWkbTypes

from ...core.arrays import Array
from ...core.coverage import Coverage, weighted
from ...core.siting import CurvePoint
from ...i18n import tr
from ..network.scene import Scene
from .columns import Column
from .from_inputs import copied_layer, link_layer, point_layer
from .sinks import Layer


@dataclass(frozen=True)
class Outcome:
    """`sites` are the opened candidates, and `curve` has a point for each k from 0.

    `is_given` says that the facilities were evaluated and not chosen.
    """

    scene: Scene
    sites: Array
    coverage: Coverage
    curve: list[CurvePoint]
    facility_columns: list[Column] = field(default_factory=list)
    has_capacities: bool = False
    is_given: bool = False

    @property
    def existing_count(self) -> int:
        return len(self.scene.problem.existing)

    @property
    def assigned_demand(self) -> Array:
        """The expected demand of each facility."""
        expected = self.scene.problem.demand * self.coverage.served
        return np.bincount(self.coverage.facility + 1, expected, len(self.coverage.gains) + 1)[1:]

    @property
    def site_survival(self) -> Array:
        return self.scene.attached.site_survival[self.scene.facility_rows(self.sites)]

    def site_attributes(self) -> tuple[list[QgsField], list[list[Any]]]:
        """The fields of both site layers, shared where they are alike, and a row for each facility."""
        fields: list[QgsField] = []
        records: list[dict[int, Any]] = []
        for points, chosen in ((self.scene.existing, range(self.existing_count)), (self.scene.candidates, self.sites)):
            if not points:
                records += [{} for _ in chosen]
                continue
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
            records += [dict(zip(places, points.table.rows[row])) for row in chosen]
        return fields, [[record.get(index) for index in range(len(fields))] for record in records]


def facilities(outcome: Outcome) -> Layer:
    count = len(outcome.coverage.gains)
    columns = [
        Column("facility", int, tr("Facility number"), range(1, count + 1)),
        Column("existing", bool, tr("Already open"), [row < outcome.existing_count for row in range(count)]),
        Column("gain", float, tr("Expected demand added"), outcome.coverage.gains.tolist()),
        Column("exp_demand", float, tr("Expected demand served"), outcome.assigned_demand.tolist()),
        *outcome.facility_columns,
        Column("site_surv", float, tr("Chance that the facility works"), outcome.site_survival.tolist()),
    ]
    xy = outcome.scene.facility_xy(outcome.sites)
    return point_layer(columns, xy, outcome.scene.roads.crs, *outcome.site_attributes())


def coverage(outcome: Outcome) -> Layer:
    scene, cover = outcome.scene, outcome.coverage
    node = scene.demand_node
    columns = [
        Column("demand", float, tr("Demand"), scene.demand_amount.tolist()),
        Column("cover_prob", float, tr("Chance of being reached"), cover.chance[node].tolist()),
        Column("exp_demand", float, tr("Expected demand served"), (scene.demand_amount * cover.served[node]).tolist()),
        Column(
            "facility", int, tr("Facility number"), [number or None for number in (cover.facility[node] + 1).tolist()]
        ),
        Column("snap_dist", float, tr("Distance to the roads (m)"), scene.snap_distance.tolist()),
        *_per_scenario(scene, "cover", tr("Chance of being reached: {disaster}"), cover.by_scenario[:, node]),
    ]
    if outcome.has_capacities:
        columns.append(Column("served", float, tr("Expected share served"), cover.served[node].tolist()))
    if cover.chance_error is not None:
        columns.append(Column("cover_se", float, tr("Standard error of the chance"), cover.chance_error[node].tolist()))
    return copied_layer(columns, scene.demand.table)


def links(outcome: Outcome) -> Layer:
    scene, cover = outcome.scene, outcome.coverage
    survival, roads = scene.link_survival, slice(scene.link_count)
    columns = [
        Column("survival", float, tr("Chance of standing"), weighted(survival, scene.problem.weights).tolist()),
        Column("cover_prob", float, tr("Chance of being reached"), cover.link_chance[roads].tolist()),
        *_per_scenario(scene, "survival", tr("Chance of standing: {disaster}"), survival),
        *_per_scenario(scene, "cover", tr("Chance of being reached: {disaster}"), cover.link_by_scenario[:, roads]),
    ]
    return link_layer(columns, scene.roads, scene.topology, np.arange(len(scene.topology.links)))


def curve(outcome: Outcome) -> Layer:
    values, total = [float(point.value) for point in outcome.curve], outcome.scene.total_demand
    columns = [
        Column("k", int, tr("Number of facilities"), range(len(values))),
        Column("exp_demand", float, tr("Expected demand served"), values),
        Column("share", float, tr("Share of all demand"), [min(value / total, 1.0) for value in values]),
        Column("optimal", bool, tr("Proven optimal"), [bool(point.optimal) for point in outcome.curve]),
    ]
    return Layer(columns, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())


def _per_scenario(scene: Scene, prefix: str, alias: str, by_scenario: Array) -> list[Column]:
    names = scene.request.disasters.fields
    return [
        Column(f"{prefix}_{number}", float, alias.format(disaster=name), row.tolist())
        for number, (name, row) in enumerate(zip(names, by_scenario), 1)
        if len(names) > 1
    ]
