"""A polygon for each facility: the ground that is nearer to its roads and demand than to any others, or to nothing."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsWkbTypes
from scipy.spatial import Voronoi
from shapely.geometry import MultiPolygon
from shapely.ops import polygonize, unary_union

from ...core.support.arrays import Array, ranges
from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..network.segments import kd_tree
from ..reading.coordinates import unwrapped
from .columns import Column
from .outcome import Outcome
from .plan_layers import link_facility
from .sinks import Layer

_STEPS_ACROSS = 150  # roads are sampled so finely, as a share of the reached area's width
_MARGIN_STEPS = 5  # empty ground begins this many steps from what is reached; an outline runs halfway there


def catchments(outcome: Outcome, monitor: Monitor) -> Layer:
    scene, served = outcome.scene, outcome.assigned_demand
    rows = np.flatnonzero((served > 0) & np.isin(np.arange(len(served)), outcome.facility)).tolist()
    polygons = _polygons(outcome, rows, monitor) if rows else {}
    rows = [row for row in rows if row in polygons]
    columns = [
        Column("facility", int, tr("Facility number"), [row + 1 for row in rows]),
        Column("exp_demand", float, tr("Expected demand served"), served[rows].tolist()),
    ]
    shapes = [wkb.geometry(polygons[row].wkb) for row in rows]
    return Layer(columns, QgsWkbTypes.Type.MultiPolygon, scene.roads.crs, shapes)


def _polygons(outcome: Outcome, rows: list[int], monitor: Monitor) -> dict[int, MultiPolygon]:
    scene, shapes = outcome.scene, outcome.scene.topology.shapes
    origin = scene.demand.xy[outcome.facility.argmax()]
    scale = np.array([max(math.cos(math.radians(origin[1])), 0.05) if scene.roads.crs.isGeographic() else 1.0, 1.0])

    def flat(xy: Array) -> Array:
        return (np.column_stack((unwrapped(xy[:, 0], origin[0], shapes.frame.period), xy[:, 1])) - origin) * scale

    demand, of_link = flat(scene.demand.xy), link_facility(outcome)
    start, end = (scene.topology.marks[scene.topology.links + side] for side in (0, 1))
    reached = np.concatenate(
        (demand[outcome.facility >= 0], *(flat(shapes.xy_at(at[of_link >= 0])) for at in (start, end)))
    )
    units_per_metre = np.hypot(*np.diff(flat(shapes.lines.xy[:2]), axis=0)[0]) / max(shapes.along[1], 1e-9)
    step = max(float(np.ptp(reached, axis=0).max()) / _STEPS_ACROSS, units_per_metre)
    counts = np.ceil(scene.topology.link_length * units_per_metre / step).clip(1, 2 * _STEPS_ACROSS).astype(np.int64)
    link = np.arange(len(counts)).repeat(counts)
    along = (ranges(np.zeros_like(counts), counts) + 0.5) / counts[link] * scene.topology.link_length[link]
    roads = flat(
        shapes.xy_at(
            np.interp(shapes.metres_at(start)[link] + along, shapes.along, np.arange(len(shapes.along))).clip(
                start[link], end[link]
            )
        )
    )
    thinned = np.sort(np.unique(np.column_stack((np.round(roads / step), of_link[link])), axis=0, return_index=True)[1])

    # Of points on one spot the first counts, so demand comes before roads.
    points = np.concatenate((demand, roads[thinned]))
    label = np.concatenate((outcome.facility, of_link[link[thinned]]))
    label = np.where(np.isin(label, rows), label, -1)
    own, margin = kd_tree(points[label >= 0]), _MARGIN_STEPS * step
    low, high = own.mins - 2 * margin, own.maxes + 2 * margin
    grid = np.stack(np.meshgrid(*(np.arange(a, b, step) for a, b in zip(low, high))), axis=-1).reshape(-1, 2)
    away = own.query(grid, distance_upper_bound=2 * margin)[0]
    empty = grid[(away > margin) & (away < margin + 2 * step)]
    is_near = np.isfinite(own.query(points, distance_upper_bound=margin)[0])
    points, label = np.concatenate((points[is_near], empty)), np.append(label[is_near], np.full(len(empty), -1))
    first = np.unique(np.round(points / step, 5), axis=0, return_index=True)[1]
    points, label = points[first], label[first]

    monitor.tick(0.3)
    diagram, tree = Voronoi(points), kd_tree(points)
    monitor.tick(0.7)
    borders = np.flatnonzero(label[diagram.ridge_points[:, 0]] != label[diagram.ridge_points[:, 1]])
    corners = diagram.vertices / scale + origin
    lines = corners[np.array([diagram.ridge_vertices[border] for border in borders.tolist()])]
    parts: dict[int, list] = {}
    for face in polygonize([line for line in lines.tolist() if line[0] != line[1]]):
        inside = (np.array(face.representative_point().coords[0]) - origin) * scale
        parts.setdefault(int(label[tree.query(inside)[1]]), []).append(face)
    merged = {row: unary_union(faces) for row, faces in parts.items() if row >= 0}
    return {row: MultiPolygon(list(getattr(shape, "geoms", [shape]))) for row, shape in merged.items()}
