"""The first page as a QGIS layout, with real maps over scratch layers, so that an analyst can change all of it."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemMapOverview,
    QgsLayoutItemPage,
    QgsLayoutItemScaleBar,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsTableCell,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...i18n import tr
from .first_page import FirstPage, Listing
from .sheet_layers import Drawn, add_layers, framed, local_crs

_MARGIN, _WIDTH, _BOTTOM, _GAP = 12.0, 186.0, 285.0, 1.5  # millimetres on A4
_POINT = 25.4 / 72
_MAP_HEIGHTS = 50.0, 135.0


def add_layout(page: FirstPage, shapes: list[Drawn], project: QgsProject) -> QgsPrintLayout:
    taken = {own.name() for own in project.layoutManager().layouts()}
    name = next(
        own for own in (page.title, *(f"{page.title} ({n})" for n in range(2, len(taken) + 3))) if own not in taken
    )
    layers, layout = add_layers(shapes, page.sheet.crs, name, project), QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    layout.pageCollection().page(0).setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
    cautions = "\n".join([tr("Before you decide"), *(f"• {own}" for own in page.cautions)]) if page.cautions else ""
    texts = (
        (page.title, 17, True),
        (page.subtitle, 8, False),
        (page.opening[0], 12, True),
        (" ".join(page.opening[1:]), 10, False),
    )
    above = [_label(layout, *own) for own in texts if own[0]]
    maps = [QgsLayoutItemMap(layout) for _ in page.sheet.views]
    below = [_legend(layout, [layer for layer, own in zip(layers, shapes) if own.pen.label])]
    below += [_table(layout, page.listing)] if page.listing.rows else []
    below += [
        _label(layout, *own)
        for own in ((page.listing.caption, 8), (cautions, 9, False, True), (page.proof, 8))
        if own[0]
    ]

    room = _BOTTOM - _MARGIN - sum(height + _GAP for _, height in above + below)
    height, width = min(max(room, _MAP_HEIGHTS[0]), _MAP_HEIGHTS[1]), (_WIDTH + _GAP) / len(maps) - _GAP
    top, crs = _stack(above, _MARGIN), local_crs(page.sheet)
    for index, (item, view) in enumerate(zip(maps, page.sheet.views)):
        left = _MARGIN + index * (width + _GAP)
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(left, top, width, height))
        item.setCrs(crs)
        item.setLayers(layers[::-1])
        item.setKeepLayerSet(True)
        item.setFrameEnabled(True)
        item.zoomToExtent(framed(view, page.sheet.crs, crs, project))
        _scale_bar(layout, item, QRectF(left + 1, top + height - 10, 40, 9))
    for closer in maps[1:]:
        overview = QgsLayoutItemMapOverview(tr("Closer view"), maps[0])
        overview.setFrameSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.3"}))
        maps[0].overviews().addOverview(overview)
        overview.setLinkedMap(closer)
    _stack(below, top + height + _GAP)
    project.layoutManager().addLayout(layout)
    return layout


def _stack(items: list[tuple[Any, float]], top: float) -> float:
    for item, height in items:
        item.attemptSetSceneRect(QRectF(_MARGIN, top, _WIDTH, height))
        top += height + _GAP
    return top


def _format(points: float, is_bold: bool = False) -> QgsTextFormat:
    font, found = QFont(), QgsTextFormat()
    font.setBold(is_bold)
    found.setFont(font)
    found.setSize(points)
    return found


def _size(text: str, points: float, is_bold: bool = False, width: float = 1e4) -> tuple[float, float]:
    """In millimetres, when wrapped to that width."""
    font, scale = _format(points, is_bold).font(), points * _POINT / 100
    font.setPixelSize(100)
    box = QFontMetricsF(font).boundingRect(QRectF(0, 0, width / scale, 1e6), int(Qt.TextFlag.TextWordWrap), text)
    return box.width() * scale, box.height() * scale


def _label(
    layout: QgsPrintLayout, text: str, points: float, is_bold: bool = False, is_boxed: bool = False
) -> tuple[QgsLayoutItemLabel, float]:
    item, margin = QgsLayoutItemLabel(layout), 1.5 * is_boxed
    # A label would take [% for the start of an expression, and $ for that of a date.
    item.setText(re.sub(r"\[(?=%)|\$", lambda found: f"[%char({ord(found[0])})%]", text))
    if hasattr(item, "setTextFormat"):  # from QGIS 3.24
        item.setTextFormat(_format(points, is_bold))
    else:
        item.setFont(_format(points, is_bold).toQFont())
    item.setHAlign(Qt.AlignmentFlag.AlignLeft)
    item.setMargin(margin)
    item.setBackgroundColor(QColor("#fff4e0"))
    item.setBackgroundEnabled(is_boxed)
    layout.addLayoutItem(item)
    return item, _size(text, points, is_bold, 0.97 * _WIDTH - 2 * margin)[1] + 2 * margin + 0.5


def _legend(layout: QgsPrintLayout, layers: list[QgsVectorLayer]) -> tuple[QgsLayoutItemLegend, float]:
    item, columns = QgsLayoutItemLegend(layout), 4
    layout.addLayoutItem(item)
    item.setAutoUpdateModel(False)
    item.model().rootGroup().clear()
    for layer in layers[::-1]:
        item.model().rootGroup().addLayer(layer)
    style = item.rstyle(QgsLegendStyle.Style.SymbolLabel)
    style.setTextFormat(_format(7.5)) if hasattr(style, "setTextFormat") else style.setFont(_format(7.5).toQFont())
    item.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.8)
    item.setColumnCount(columns)
    item.setSymbolWidth(5)
    item.setSymbolHeight(2.6)
    item.setBoxSpace(0.5)
    item.setResizeToContents(False)
    return item, 2 + 4.6 * -(-len(layers) // columns)


def _table(layout: QgsPrintLayout, listing: Listing) -> tuple[QgsLayoutFrame, float]:
    table, margin, points = QgsLayoutItemManualTable.create(layout), 0.7, 7.5
    layout.addMultiFrame(table)
    wanted = [
        max(*(_size(word, points, True)[0] for word in [*title.split(), ""]), *(_size(own, points)[0] for own in cells))
        + 1.5
        for title, *cells in zip(listing.header, *listing.rows)
    ]
    # The texts share what the numbers leave.
    is_text = [index not in (0, *listing.numbers) for index in range(len(wanted))]
    wanted = [max(own, 21.0) if index in listing.numbers else own for index, own in enumerate(wanted)]
    left = _WIDTH - 2 * margin * len(wanted) - sum(own for own, text in zip(wanted, is_text) if not text)
    scale = left / sum(own for own, text in zip(wanted, is_text) if text)
    widths = [own * scale if text else own for own, text in zip(wanted, is_text)]
    columns = [QgsLayoutTableColumn(title) for title in listing.header]
    cells = [list(map(QgsTableCell, row)) for row in listing.rows]
    for index in listing.numbers:
        for own in (row[index] for row in cells):
            own.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
        columns[index].setHAlignment(Qt.AlignmentFlag.AlignRight)
    table.setTableContents(cells)
    table.setHeaders(columns)
    table.setIncludeTableHeader(True)
    table.setColumnWidths(widths)
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    table.setContentTextFormat(_format(points))
    table.setHeaderTextFormat(_format(points, True))
    table.setCellMargin(margin)
    table.setVerticalGrid(False)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor("#cccccc"))
    frame = QgsLayoutFrame(layout, table)
    frame.attemptSetSceneRect(QRectF(_MARGIN, _MARGIN, _WIDTH, _BOTTOM))
    table.addFrame(frame)
    rows = [(listing.header, True), *((row, False) for row in listing.rows)]
    heights = (
        max(_size(own, points, is_bold, 0.95 * width)[1] for own, width in zip(row, widths)) for row, is_bold in rows
    )
    return frame, sum(heights) + len(rows) * (2 * margin + 0.1)


def _scale_bar(layout: QgsPrintLayout, item: QgsLayoutItemMap, place: QRectF) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(bar)
    bar.setLinkedMap(item)
    bar.setStyle("Line Ticks Up")
    bar.applyDefaultSize(bar.guessUnits())
    bar.setTextFormat(_format(7))
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setNumberOfSegments(1)
    bar.attemptSetSceneRect(place)
