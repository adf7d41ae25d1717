"""A plan as layers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.evaluation.coverage import weighted
from ...core.support.arrays import Array, indices
from ...i18n import site_label, tr
from .. import wkb
from ..network.scene import Scene
from ..reading.coordinates import unwrapped
from .columns import Column, with_nulls
from .from_inputs import copied_layer, link_layer, point_layer
from .outcome import SHELTER_M2, Outcome
from .sinks import Layer


def facilities(outcome: Outcome) -> Layer:
    count = len(outcome.coverage.gains)
    columns = [
        Column("facility", int, tr("Facility number"), range(1, count + 1)),
        Column("existing", bool, tr("Already open"), [row < outcome.existing_count for row in range(count)]),
        Column("gain", float, tr("Expected demand added"), outcome.coverage.gains.tolist()),
        Column("exp_demand", float, tr("Expected demand served"), outcome.assigned_demand.tolist()),
        *outcome.facility_columns,
        Column("site_surv", float, tr("Chance that the facility works"), outcome.site_survival.tolist()),
        Column("mean_trav", float, _in_unit(outcome, tr("Mean travel")), with_nulls(outcome.mean_travel)),
        Column("max_trav", float, _in_unit(outcome, tr("Longest travel")), with_nulls(outcome.longest_travel)),
        Column("road", str, tr("Road"), [name or None for name in outcome.roads]),
    ]
    columns.append(_letters(outcome, range(count)))
    if outcome.scene.ground.periods:
        is_mapped = outcome.scene.facilities(outcome.sites, "is_mapped")
        columns.append(Column("mapped", int, tr("A flood map reaches it"), is_mapped.astype(int).tolist()))
    if outcome.scene.question.is_for_shelters:
        columns.append(
            Column("room_m2", float, tr("Room needed (m²)"), (SHELTER_M2 * outcome.assigned_demand).tolist())
        )
    xy = outcome.scene.facility_xy(outcome.sites)
    return point_layer(columns, xy, outcome.scene.roads.crs, *outcome.site_attributes())


def alternatives(outcome: Outcome) -> Layer:
    scene, found = outcome.scene, outcome.alternatives
    sites, table = indices([own.site for own in found]), scene.candidates.table
    columns = [
        _numbers(indices([own.facility for own in found])),
        Column("rank", int, tr("Rank"), [own.rank for own in found]),
        Column("loss", float, tr("Expected demand lost"), [own.loss for own in found]),
        Column("road", str, tr("Road"), [name or None for name in scene.road_names(scene.candidates.node[sites])]),
        _letters(outcome, [own.facility for own in found]),
    ]
    rows = [table.rows[site] for site in sites.tolist()] if table.rows else []
    return point_layer(columns, scene.candidates.xy[sites], scene.roads.crs, list(table.fields), rows)


def coverage(outcome: Outcome) -> Layer:
    scene, cover = outcome.scene, outcome.coverage
    node = scene.demand_node
    columns = [
        Column("demand", float, tr("Demand"), scene.demand_amount.tolist()),
        Column("cover_prob", float, tr("Chance of being reached"), cover.chance[node].tolist()),
        Column("exp_demand", float, tr("Expected demand served"), outcome.expected_demand.tolist()),
        _numbers(outcome.facility),
        Column("snap_dist", float, tr("Distance to the roads (m)"), scene.demand.distance.tolist()),
        *_per_scenario(scene, "cover", tr("Chance of being reached: {disaster}"), cover.by_scenario[:, node]),
    ]
    if outcome.capacity is not None:
        columns.append(Column("served", float, tr("Expected share served"), cover.served[node].tolist()))
    if cover.chance_error is not None:
        columns.append(Column("cover_se", float, tr("Standard error of the chance"), cover.chance_error[node].tolist()))
    columns += [
        Column("travel", float, _in_unit(outcome, tr("Travel")), with_nulls(outcome.travel)),
        Column("usual", float, _in_unit(outcome, tr("Travel on an ordinary day")), with_nulls(outcome.usual)),
        Column("before", float, _before(outcome), outcome.before.tolist()),
        Column("why_not", str, tr("Why it is never reached"), [code or None for code in outcome.why_not.tolist()]),
    ]
    return copied_layer(columns, scene.demand.table)


def links(outcome: Outcome) -> Layer:
    scene, cover = outcome.scene, outcome.coverage
    survival, roads = scene.link_survival, slice(scene.link_count)
    columns = [
        Column("survival", float, tr("Chance of standing"), weighted(survival, scene.problem.weights).tolist()),
        Column("cover_prob", float, tr("Chance of being reached"), cover.link_chance[roads].tolist()),
        *_per_scenario(scene, "survival", tr("Chance of standing: {disaster}"), survival),
        *_per_scenario(scene, "cover", tr("Chance of being reached: {disaster}"), cover.link_by_scenario[:, roads]),
        _numbers(link_facility(outcome)),
    ]
    if outcome.earlier:
        columns.append(Column("before", float, _before(outcome), outcome.earlier.link_chance[roads].tolist()))
    return link_layer(columns, scene.roads, scene.topology, np.arange(len(scene.topology.links)))


def link_facility(outcome: Outcome) -> Array:
    """That of the link's better end, or of its nearer one; -1 if it is never reached."""
    cover, network = outcome.coverage, outcome.scene.road_network
    (tail_chance, head_chance), distance = (
        cover.chance[np.array([network.tail, network.head])],
        cover.routes.distance.min(axis=0),
    )
    is_tail = np.where(
        tail_chance == head_chance, distance[network.tail] <= distance[network.head], tail_chance > head_chance
    )
    facility = cover.facility[np.where(is_tail, network.tail, network.head)]
    return np.where(cover.link_chance[: len(facility)] > 0, facility, -1)


def allocation(outcome: Outcome) -> Layer:
    scene, rows = outcome.scene, np.flatnonzero(outcome.facility >= 0)
    columns = [
        _numbers(outcome.facility[rows]),
        Column("exp_demand", float, tr("Expected demand served"), outcome.expected_demand[rows].tolist()),
        Column(
            "cover_prob",
            float,
            tr("Chance of being reached"),
            outcome.coverage.chance[scene.demand_node[rows]].tolist(),
        ),
        Column("travel", float, _in_unit(outcome, tr("Travel")), with_nulls(outcome.travel[rows])),
    ]
    start, end = scene.demand.xy[rows], scene.facility_xy(outcome.sites)[outcome.facility[rows]]
    end = np.column_stack((unwrapped(end[:, 0], start[:, 0], scene.topology.shapes.frame.period), end[:, 1]))
    return Layer(columns, QgsWkbTypes.Type.LineString, scene.roads.crs, map(wkb.line, np.stack((start, end), axis=1)))


def areas(outcome: Outcome) -> Layer:
    rows = outcome.areas
    columns = [
        Column("area", str, tr("Area"), [area.name or None for area in rows]),
        Column("demand", float, tr("Demand"), [area.demand for area in rows]),
        Column("exp_demand", float, tr("Expected demand served"), [area.served for area in rows]),
        Column("share", float, tr("Share of its demand"), [area.share_of(area.served) for area in rows]),
        Column(
            "before",
            float,
            tr("Share before the works") if outcome.earlier else tr("Share with the existing facilities alone"),
            [area.share_of(area.before) for area in rows],
        ),
    ]
    return Layer(columns, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())


def curve(outcome: Outcome) -> Layer:
    values, total = [float(point.value) for point in outcome.curve], outcome.scene.total_demand
    columns = [
        Column("k", int, tr("Number of facilities"), range(len(values))),
        Column("exp_demand", float, tr("Expected demand served"), values),
        Column("share", float, tr("Share of all demand"), [min(value / total, 1.0) for value in values]),
        Column("optimal", bool, tr("Proven optimal"), [bool(point.optimal) for point in outcome.curve]),
        Column("gap", float, tr("Proven gap (%)"), [point.gap for point in outcome.curve]),
    ]
    if outcome.curve_costs is not None:
        columns.append(Column("cost", float, tr("Total cost"), outcome.curve_costs))
    return Layer(columns, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())


def _before(outcome: Outcome) -> str:
    return tr("Chance before the works") if outcome.earlier else tr("Chance with the existing facilities alone")


def _numbers(facility: Array) -> Column:
    return Column("facility", int, tr("Facility number"), [number or None for number in (facility + 1).tolist()])


def _letters(outcome: Outcome, rows: Sequence[int]) -> Column:
    first = outcome.existing_count
    letters = [site_label(row, first) if row >= first else None for row in rows]
    return Column("letter", str, tr("Letter of a new facility"), letters)


def _in_unit(outcome: Outcome, label: str) -> str:
    return f"{label}, {outcome.scene.travel_unit}"


def _per_scenario(scene: Scene, prefix: str, alias: str, by_scenario: Array) -> list[Column]:
    names = scene.request.settings.disaster_fields
    return [
        Column(f"{prefix}_{number}", float, alias.format(disaster=name), row.tolist())
        for number, (name, row) in enumerate(zip(names, by_scenario), 1)
        if len(names) > 1
    ]
