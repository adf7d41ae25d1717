"""A map sheet as scratch layers."""

from __future__ import annotations

import struct
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...core.support.arrays import Array
from ...core.support.monitor import SILENT
from ...i18n import tr
from ...layers import wkb
from ...layers.reading.coordinates import transformed
from .. import styles
from ..palette import INK
from .map_sheet import MapSheet, Pen

_MM = 0.22  # of a pixel of the sheet's pens
_POINT = np.dtype([("head", "V5"), ("xy", "<f8", 2)])


class Drawn(NamedTuple):
    """A layer that is yet to be made: `shapes` of one `kind`, each perhaps with a text."""

    kind: str
    pen: Pen
    shapes: list[QgsGeometry]
    texts: tuple[str, ...] = ()
    marker: str = "circle"


def drawn(sheet: MapSheet) -> list[Drawn]:
    """From the bottom up. This may run in any thread."""
    topology = sheet.topology
    found = [Drawn("MultiPolygon", pen, list(map(wkb.geometry, shapes))) for pen, shapes in sheet.areas]
    for index, pen in enumerate(sheet.road_pens):
        links = topology.links[sheet.link_pen == index]
        lines = list(
            map(wkb.line_bytes, topology.shapes.stretches(topology.marks[links], topology.marks[links + 1], SILENT))
        )
        found += [Drawn("MultiLineString", pen, [_collected(5, len(lines), b"".join(lines))])] * bool(lines)
    found += [Drawn("MultiLineString", pen, list(map(wkb.geometry, shapes))) for pen, shapes in sheet.lines]
    size = float(np.clip(25 / np.sqrt(len(sheet.homes) + 1), 0.35, 2))
    for index, pen in reversed(list(enumerate(sheet.home_pens))):
        points = np.zeros(np.count_nonzero(sheet.home_pen == index), _POINT)
        points["head"], points["xy"] = np.void(struct.pack("<BI", 1, 1)), sheet.homes[sheet.home_pen == index]
        found.append(Drawn("MultiPoint", pen._replace(width=size), [_collected(4, len(points), points.tobytes())]))
    if sheet.names.names:
        found.append(
            Drawn("Point", Pen(INK, ""), [wkb.point(*own) for own in sheet.names.xy], tuple(sheet.names.names))
        )
    labels = {own.colour: own.label for own in sheet.legend}
    for kind in dict.fromkeys((own.colour, own.is_round, bool(own.label)) for own in sheet.marks):
        marks = [own for own in sheet.marks if (own.colour, own.is_round, bool(own.label)) == kind]
        pen, texts = Pen(kind[0], labels.pop(kind[0], ""), 4.4 if kind[2] else 1.8), tuple(own.label for own in marks)
        found.append(
            Drawn("Point", pen, [wkb.point(*own[:2]) for own in marks], texts, "circle" if kind[1] else "square")
        )
    return found


def add_layers(shapes: list[Drawn], crs: Any, name: str, project: QgsProject) -> list[QgsVectorLayer]:
    """In a hidden group of that name."""
    group, layers = project.layerTreeRoot().insertGroup(0, name), []
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for own in shapes:
        layer = QgsVectorLayer(f"{own.kind}?crs=EPSG:4326&field=text:string", own.pen.label or tr("Map"), "memory")
        layer.setCrs(crs)
        features = [QgsFeature(layer.fields()) for _ in own.shapes]
        for feature, shape, text in zip(features, own.shapes, own.texts or [""] * len(features)):
            if own.kind != "Point":
                shape.convertToMultiType()
            feature.setGeometry(shape)
            feature.setAttributes([text])
        layer.dataProvider().addFeatures(features)
        layer.renderer().setSymbol(_symbol(own))
        if any(own.texts):
            layer.setLabeling(_labels(is_name=not own.pen.width))
            layer.setLabelsEnabled(True)
        group.insertLayer(0, project.addMapLayer(layer, False))
        layers.append(layer)
    return layers


def local_crs(sheet: MapSheet) -> QgsCoordinateReferenceSystem:
    """The roads' own, or for degrees their zone of UTM."""
    crs = sheet.crs
    if not crs.isGeographic():
        return crs
    longitude, latitude = np.median(sheet.views[0], axis=0).tolist()
    return QgsCoordinateReferenceSystem(f"EPSG:{32601 + 100 * (latitude < 0) + int((longitude + 180) % 360 // 6)}")


def framed(view: Array, source: Any, crs: QgsCoordinateReferenceSystem, project: QgsProject) -> QgsRectangle:
    xy = transformed(view, QgsCoordinateTransform(source, crs, project))
    box = QgsRectangle(*np.nanmin(xy, axis=0).tolist(), *np.nanmax(xy, axis=0).tolist())
    return box.buffered(0.05 * max(box.width(), box.height(), 1.0))


def _collected(kind: int, count: int, parts: bytes) -> QgsGeometry:
    return wkb.geometry(struct.pack("<BII", 1, kind, count) + parts)


def _symbol(own: Drawn) -> Any:
    if own.kind == "MultiPolygon":
        return QgsFillSymbol.createSimple({"color": own.pen.colour, "outline_style": "no"})
    if own.kind == "MultiLineString":
        return styles.line(own.pen.colour, _MM * own.pen.width)
    outline = {"outline_color": "white"} if own.kind == "Point" and own.pen.width else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple(
        {"name": own.marker, "color": own.pen.colour, "size": str(own.pen.width), **outline}
    )


def _labels(is_name: bool) -> QgsVectorLayerSimpleLabeling:
    settings, font = QgsPalLayerSettings(), QFont()
    settings.fieldName, settings.displayAll, text = "text", not is_name, settings.format()
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    font.setItalic(is_name)
    font.setBold(not is_name)
    text.setFont(font)
    text.setSize(7.5)
    text.setColor(QColor(INK if is_name else "white"))
    text.buffer().setEnabled(is_name)
    text.buffer().setSize(0.5)
    settings.setFormat(text)
    return QgsVectorLayerSimpleLabeling(settings)
