"""Where lines join: at shared vertices, where a dead end touches a line and, if asked, at crossings."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException
from scipy.spatial import cKDTree

from ...core.support.arrays import Array, components, least_in_group, packed, run_starts
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ..log import Log
from ..reading.coordinates import crs_name, misfit_error
from ..reading.lines import Lines
from ..reading.table import Table
from .metres import frame_for
from .segments import Hits, SegmentIndex, kd_tree
from .topology import Shapes, Topology

_LEAST_TOLERANCE = 1e-6  # the rounding of coordinates
_MOST_PAIRS = 20_000_000

DETOUR = 3
"""Two places on a line are apart, and not merely neighbours, if the line between them is this many times the gap."""


def measure(table: Table, lines: Lines, log: Log, monitor: Monitor) -> Shapes:
    frame = frame_for(table, lines.xy, log)
    plane, step = np.empty_like(lines.xy), np.zeros(len(lines.xy))
    for block in monitor.part(0, 0.5).blocks(len(plane)):
        plane[block] = frame.plane(lines.xy[block], monitor)
    if not np.isfinite(plane).all():
        raise misfit_error(table)
    for block in monitor.part(0.5, 1).blocks(len(lines.segments)):
        segment = lines.segments[block]
        step[segment + 1] = frame.metres(plane[segment], plane[segment + 1])
    return Shapes(lines, frame, plane, np.cumsum(step))


def check_scale(table: Table, shapes: Shapes, tolerance: float) -> None:
    """Degrees that are taken for metres make a town so small that all of it would join in one node."""
    could_be_degrees = not table.crs.isGeographic() and (np.abs(shapes.lines.xy).max(axis=0) <= (360, 90)).all()
    if could_be_degrees and np.median(np.diff(shapes.along)[shapes.lines.segments]) < min(tolerance, 0.05):
        raise QgsProcessingException(
            tr(
                "The coordinates of layer “{layer}” look like degrees, which does not fit its CRS ({crs}): most of "
                "its segments would be shorter than the joining tolerance. Give it the right CRS with "
                "“Assign projection”."
            ).format(layer=table.name, crs=crs_name(table.crs))
        )


def join(shapes: Shapes, tolerance: float, split_at_crossings: bool, monitor: Monitor) -> Topology:
    tolerance = max(tolerance, _LEAST_TOLERANCE) * (1 + 1e-6)
    lines = shapes.lines
    place = _places(shapes, tolerance, monitor.part(0, 0.4))
    monitor.tick(0.4)
    neighbours = _neighbour_counts(lines, place)
    # Two copies of a road share every vertex, but those in between are no junctions.
    is_node = neighbours != 2
    is_node[place[lines.ends]] = True
    vertices = np.flatnonzero(is_node[place])
    topology = Topology(shapes, tolerance, place, vertices.astype(float), (np.cumsum(is_node) - 1)[place[vertices]])

    ends = lines.ends[neighbours[place[lines.ends]] <= 1]
    hits = lines_near(topology, ends, tolerance, monitor.part(0.5, 0.7))
    topology = topology.joined(ends[hits.point].astype(float), hits.station)[0]
    if split_at_crossings:
        topology = topology.joined(*shapes.index.crossings(place, monitor.part(0.7, 1)))[0]
    return topology


def dead_ends(topology: Topology) -> Array:
    """One vertex for each node from which a single road leads away, however often that road is stored."""
    lines, place = topology.shapes.lines, topology.place
    ends = lines.ends[_neighbour_counts(lines, place)[place[lines.ends]] <= 1]
    _, first, copies = np.unique(place[ends], return_index=True, return_counts=True)
    return ends[first][np.bincount(topology.node)[topology.node_at(ends[first])] == copies]


def lines_near(topology: Topology, ends: Array, radius: float, monitor: Monitor) -> Hits:
    """For each of the vertices `ends`, the nearest spot within `radius` on each line that does not lead to it."""
    shapes = topology.shapes
    if not len(ends):
        return Hits.joined([])
    found = [shapes.index.within(shapes.plane[ends], radius, monitor)]
    # A long segment that is straight in degrees bends by centimetres on the ground. Touching either counts.
    drawn = shapes.frame.as_drawn(shapes.lines.xy)
    if drawn is not None:
        found.append(SegmentIndex(drawn, shapes.lines.segments).within(drawn[ends], radius, monitor))
    hits = Hits.joined(found)
    around, metres = topology.marks_around(hits.station)
    leads_here = topology.node[around] == topology.node_at(ends)[hits.point, None]
    hits = hits.take(~(leads_here & (metres <= DETOUR * hits.distance[:, None] + topology.tolerance)).any(axis=1))
    return hits.take(least_in_group(hits.distance, hits.point, shapes.lines.part[hits.segment]))


def _places(shapes: Shapes, tolerance: float, monitor: Monitor) -> Array:
    """Label the vertices so that those within the tolerance of each other, on different lines, are alike."""
    plane, part = shapes.plane, shapes.lines.part
    order = np.lexsort(plane.T)
    is_new = run_starts(*plane[order].T)
    exact = np.empty(len(plane), dtype=np.int64)
    exact[order] = np.cumsum(is_new) - 1
    monitor.tick(0.5)
    is_crowded = np.zeros(is_new.sum(), dtype=bool)
    distinct = kd_tree(plane[order[is_new]])
    _check_crowding(distinct, tolerance)
    is_crowded[distinct.query_pairs(tolerance, output_type="ndarray")] = True
    crowded = np.flatnonzero(is_crowded[exact])
    if not len(crowded):
        return exact

    monitor.tick(0.8)
    a, b = crowded[kd_tree(plane[crowded]).query_pairs(tolerance, output_type="ndarray")].T
    gap = np.hypot(*(plane[a] - plane[b]).T)
    apart = (part[a] != part[b]) | (np.abs(shapes.along[a] - shapes.along[b]) > DETOUR * tolerance)
    a, b, gap = a[apart], b[apart], gap[apart]
    # Only mutually nearest vertices join, or two finely drawn lines side by side would shrink to a point.
    monitor.tick(0.9)
    chosen = least_in_group(np.tile(gap, 2), np.concatenate((a, b)), part[np.concatenate((b, a))])
    votes = np.bincount(np.tile(np.arange(len(gap)), 2)[chosen], minlength=len(gap))
    return components(len(is_crowded), exact[a[votes == 2]], exact[b[votes == 2]])[exact]


def _check_crowding(vertices: cKDTree, tolerance: float) -> None:
    """A tolerance in the wrong unit would pair every vertex with every other, and fill the memory."""
    sample = vertices.data[:: max(vertices.n // 100, 1)]
    if vertices.query_ball_point(sample, tolerance, return_length=True).mean() * vertices.n > _MOST_PAIRS:
        raise QgsProcessingException(
            tr(
                "“Joining tolerance” (TOLERANCE) is in metres, and {value} would join whole districts. Lower it."
            ).format(value=amount(tolerance))
        )


def _neighbour_counts(lines: Lines, place: Array) -> Array:
    """For each place, how many other places a segment leads to."""
    a, b = place[lines.segments], place[lines.segments + 1]
    pairs = np.unique(packed(np.minimum(a, b), np.maximum(a, b), 32)[a != b])
    return np.bincount(np.concatenate(np.divmod(pairs, 1 << 32)), minlength=place.max() + 1)
