"""Lines in well-known binary, read and written with numpy: a million features are too many for PyQGIS."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray

from ..core.support.arrays import Array, indices, offsets, ranges

_LINE, _MULTILINE = 2, 5
_PLAIN_HEADERS = {struct.pack("<BI", 1, kind + extra) for kind in (_LINE, _MULTILINE) for extra in range(0, 4000, 1000)}
_NO_LINES = struct.pack("<BII", 1, _MULTILINE, 0)


def geometry(wkb: bytes) -> QgsGeometry:
    result = QgsGeometry()
    if wkb:
        result.fromWkb(QByteArray(wkb))
    return result


def line(xy: Array) -> QgsGeometry:
    return geometry(line_bytes(xy))


def line_bytes(xy: Array) -> bytes:
    return struct.pack("<BII", 1, _LINE, len(xy)) + xy.astype("<f8", copy=False).tobytes()


def point(x: float, y: float) -> QgsGeometry:
    return geometry(struct.pack("<BIdd", 1, 1, x, y))


def families(blobs: list[bytes]) -> list[Any]:
    """Whether each is a point, a line or a polygon."""
    found = {head: geometry(blob).type() for head, blob in {blob[:5]: blob for blob in blobs}.items()}
    return [found[blob[:5]] for blob in blobs]


def common_type(blobs: list[bytes]) -> Any:
    """Unknown if they differ."""
    types = {geometry(blob).wkbType() for blob in {blob[:5]: blob for blob in blobs if blob}.values()}
    return types.pop() if len(types) == 1 else QgsWkbTypes.Type.Unknown


def outline(polygon: bytes) -> bytes:
    shape = geometry(polygon)  # it must outlive the call on its inside
    rings = QgsGeometry() if shape.isEmpty() else QgsGeometry(shape.constGet().boundary())
    parts = [] if rings.isEmpty() else rings.asGeometryCollection()
    return (parts[0] if len(parts) == 1 else rings).asWkb().data()


def read_points(blobs: list[bytes]) -> Array:
    """The coordinates of each single 2D point, and NaN for any other shape."""
    records = np.array(blobs, dtype="S21").view([("order", "u1"), ("kind", "<u4"), ("xy", "<f8", 2)])
    is_plain = (records["order"] == 1) & (records["kind"] == 1) & (indices(list(map(len, blobs))) >= 21)
    return np.where(is_plain[:, None], records["xy"], np.nan)


def read_lines(blobs: list[bytes]) -> tuple[Array, Array, Array]:
    """All vertices in 2D, each part's number of vertices, and each part's position in `blobs`.

    A line whose counts do not fit its length has no parts.
    """
    blobs = [blob if blob[:5] in _PLAIN_HEADERS else _as_plain_lines(blob) for blob in blobs]
    data = b"".join([*blobs, bytes(16)])
    # Views with a stride of one byte read a number at any offset.
    integer: Array = np.ndarray(len(data) - 3, "<u4", data, strides=(1,))
    real: Array = np.ndarray(len(data) - 7, "<f8", data, strides=(1,))

    bounds = offsets(indices([len(blob) for blob in blobs]))
    cursor, end = bounds[:-1].copy(), bounds[1:]
    kind = integer[cursor + 1]
    is_multi, width = kind % 1000 == _MULTILINE, np.array([16, 24, 24, 32])[kind // 1000]
    remaining = np.where(is_multi, indices(integer[cursor + 5]), 1)
    cursor += 9 * is_multi
    active = np.flatnonzero((remaining > 0) & (cursor < end))
    found = [(active[:0], active[:0], active[:0])]
    while len(active):
        count = indices(integer[cursor[active] + 5])
        found.append((active, cursor[active] + 9, count))
        cursor[active] += 9 + count * width[active]
        remaining[active] -= 1
        active = active[(remaining[active] > 0) & (cursor[active] < end[active])]
    owner, start, count = (np.concatenate(column) for column in zip(*found))
    order = np.argsort(start)
    order = order[((remaining == 0) & (cursor == end))[owner[order]]]
    owner, start, count = owner[order], start[order], count[order]
    at = start.repeat(count) + ranges(np.zeros_like(count), count) * width[owner].repeat(count)
    return np.column_stack((real[at], real[at + 8])), count, owner


def _as_plain_lines(blob: bytes) -> bytes:
    """Curves become fine polylines, collections keep their lines, and all else is no line."""
    shape = geometry(blob)
    if shape.isEmpty():
        return _NO_LINES
    lines = []
    for part in shape.asGeometryCollection():
        if part.type() == QgsWkbTypes.GeometryType.LineGeometry:
            straight = part.constGet().segmentize()
            lines += [[(v.x(), v.y()) for v in piece.vertices()] for piece in straight.parts()]
    parts = (struct.pack("<BII", 1, _LINE, len(xy)) + np.array(xy, dtype="<f8").tobytes() for xy in lines)
    return struct.pack("<BII", 1, _MULTILINE, len(lines)) + b"".join(parts)
