"""How each output looks on the map. Styles use only a layer's own fields, so a saved project needs no plugin."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsAggregateCalculator,
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBackgroundSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor, QFontInfo

from ..i18n import site_label, tr
from ..layers.reading.table import is_null
from . import properties
from .palette import (
    BLUE,
    GREY,
    INK,
    MAGENTA,
    ORANGE,
    PALE,
    RED,
    WATER,
    Band,
    chance_bands,
    cut_off_bands,
    facility_colour,
    gain_bands,
    single_gain_bands,
)

Rules = list[tuple[str, str, QgsSymbol]]
"""Legend label, filter and symbol."""

_CUT_OFF = 'if("survival" < 1, min("demand_a", "demand_b"), 0)'


def line(colour: str, width: float, dashed: bool = False) -> QgsSymbol:
    style = {"color": colour, "width": str(width), "capstyle": "round", "line_style": "dot" if dashed else "solid"}
    return QgsLineSymbol.createSimple(style)


def marker(colour: str, size: float, shape: str = "circle", outline: str = "white") -> QgsSymbol:
    style = {"name": shape, "color": colour, "size": str(size), "outline_color": outline, "outline_width": "0.2"}
    return QgsMarkerSymbol.createSimple(style)


def is_polygons(layer: QgsVectorLayer) -> bool:
    return layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry


def demand_symbols(layer: QgsVectorLayer) -> Callable[[str], QgsSymbol]:
    """Makes the symbol of a colour: a fill, or a dot that grows with the demand."""
    if is_polygons(layer):
        return lambda colour: _spot(layer, colour)
    if layer.featureCount() < 2000:
        size = _size_by(layer, "demand", 1.2, 4.0)
        return lambda colour: _sized(marker(colour, 2.6), size)
    # Among many dots, white outlines would be all that shows.
    size = _size_by(layer, "demand", 0.7, 2.0)
    return lambda colour: _sized(marker(colour, 2.6, outline="transparent"), size)


def set_rules(layer: QgsVectorLayer, rules: Rules) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def facilities(layer: QgsVectorLayer) -> None:
    size = _size_by(layer, "exp_demand", 5.0, 10.0)
    rules = [
        (tr("New facility (larger serves more)"), 'NOT "existing"', _sized(marker(INK, 5), size)),
        (tr("Existing facility (larger serves more)"), '"existing"', _sized(marker("#5f5f5f", 4.5, "square"), size)),
    ]
    kinds = {bool(kind) for kind in layer.uniqueValues(layer.fields().lookupField("existing"))}
    set_rules(layer, [rule for is_existing, rule in enumerate(rules) if is_existing in kinds] or rules)

    labels = _numbers('coalesce("letter", "facility")')
    labels.isExpression, labels.placement = True, QgsPalLayerSettings.Placement.OverPoint
    # Where facilities crowd, the new and then the busiest is on top and keeps its label.
    rank = f'if("existing", 0, 5) + {_size_by(layer, "exp_demand", 0.0, 4.0)}'
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, QgsProperty.fromExpression(rank))
    labels.obstacleSettings().setIsObstacle(False)
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(rank)]))
    layer.renderer().setOrderByEnabled(True)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def alternatives(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Alternative site (facility: demand lost)"), "", marker("white", 3.6, "diamond", INK))])
    labels = _numbers("""concat("letter", ': ', if("loss" > 0, '−', '+'), format_number(abs("loss"), 0))""")
    text = labels.format()
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    labels.setFormat(text)
    labels.isExpression, labels.dist = True, 2.0
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def coverage(layer: QgsVectorLayer, shows_change: bool = False) -> None:
    """With capacities, to be reached is not yet to be served."""
    symbol, names = demand_symbols(layer), layer.fields().names()
    if "served" in names[names.index("demand") :]:
        field, bands = "served", _labelled(chance_bands(tr("Never served")), tr("{range} of its demand served"))
    else:
        field, bands = "cover_prob", _chances()
    reasons = {
        "too far": (tr("Too far away"), ORANGE),
        "cut off": (tr("Cut off by the disaster"), RED),
        "flooded": (tr("Home in the water"), WATER),
        "trapped": (tr("Trapped"), MAGENTA),
        "no road": (tr("No road to any facility"), INK),
    }
    found = layer.uniqueValues(layer.fields().lookupField("why_not"))
    reasons = {code: own for code, own in reasons.items() if code not in ("flooded", "trapped") or code in found}
    why_not = [(label, f"\"why_not\" = '{code}'", symbol(colour)) for code, (label, colour) in reasons.items()]
    gain, rises = '"cover_prob" - "before"', gain_bands()
    changes = [
        (band.label, f"{gain} > {low!r} AND {gain} <= {band.top!r}", symbol(band.colour))
        for low, band in zip([-1.0, *(band.top for band in rises)], rises)
    ][::-1]
    views = {
        tr("By chance"): lambda: _set_bands(layer, field, bands, [symbol(band.colour) for band in bands]),
        tr("By facility"): lambda: _by_facility(layer, symbol),
        tr("Why not reached"): lambda: set_rules(
            layer, [*why_not, (tr("May be reached"), '"why_not" IS NULL', symbol(PALE))]
        ),
        tr("Before"): lambda: _set_bands(layer, "before", _chances(), [symbol(band.colour) for band in bands]),
        tr("Change"): lambda: set_rules(layer, changes),
    }
    _offer_styles(layer, {tr("Change"): views[tr("Change")], **views} if shows_change else views)


def links(layer: QgsVectorLayer, opacity: float = 1.0) -> None:
    layer.setOpacity(opacity)
    symbols = [line(band.colour, 0.5) if band.top else line(GREY, 0.25) for band in _chances()]
    views = {
        tr("By chance"): lambda: _set_bands(layer, "cover_prob", _chances(), symbols),
        tr("By facility"): lambda: _by_facility(layer, lambda colour: line(colour, 0.5)),
    }
    _offer_styles(layer, views)


def allocation(layer: QgsVectorLayer) -> None:
    _by_facility(layer, lambda colour: line(colour, 0.2))
    layer.setOpacity(0.7)


def catchments(layer: QgsVectorLayer) -> None:
    _by_facility(layer, lambda colour: _spot(layer, colour))
    layer.setOpacity(0.3)


def survival(layer: QgsVectorLayer) -> None:
    bands = _labelled(chance_bands(tr("Fails for certain")), tr("{range} chance of standing"))
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        _set_bands(layer, "survival", bands, [line(band.colour, 0.35 if band.top == 1 else 0.7) for band in bands])
    elif layer.isSpatial():
        _set_bands(layer, "survival", bands, [_spot(layer, band.colour) for band in bands])


def prepared_roads(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Two-way"), '"no_stop" = 0 AND "direction" = \'both\'', line(GREY, 0.3)),
        (tr("One-way"), '"no_stop" = 0 AND "direction" <> \'both\'', line(BLUE, 0.4)),
        (tr("Motorway, bridge, tunnel or ferry"), '"no_stop" = 1', line(ORANGE, 0.7)),
    ]
    set_rules(layer, rules)


def demand(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Demand (larger is more)"), "", demand_symbols(layer)(GREY))])


def disconnectors(layer: QgsVectorLayer) -> None:
    _by_importance(layer, _CUT_OFF, cut_off_bands)


def ranking(layer: QgsVectorLayer) -> None:
    _by_importance(layer, '"gain"', single_gain_bands)


def upgrades(layer: QgsVectorLayer) -> None:
    """A project may be a few metres long, so its number shows where the line would not."""
    set_rules(layer, [(tr("Road to strengthen, by project"), "", line(MAGENTA, 1.8))])
    labels, badge = _numbers("project"), QgsTextBackgroundSettings()
    badge.setEnabled(True)
    badge.setType(QgsTextBackgroundSettings.ShapeType.ShapeRectangle)  # circles would overlap
    badge.setSize(QSizeF(0.7, 0.1))
    badge.setRadii(QSizeF(1, 1))
    badge.setFillSymbol(QgsFillSymbol.createSimple({"color": MAGENTA, "outline_color": "white"}))
    text = labels.format()
    text.setBackground(badge)
    labels.setFormat(text)
    labels.placement, labels.dist = QgsPalLayerSettings.Placement.AroundPoint, 2.0
    labels.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
    labels.geometryGeneratorEnabled, labels.geometryGeneratorType = True, QgsWkbTypes.GeometryType.PointGeometry
    keys, properties = QgsPalLayerSettings.Property, labels.dataDefinedProperties()
    properties.setProperty(keys.Show, QgsProperty.fromExpression('$id = minimum($id, group_by:="project")'))
    properties.setProperty(keys.Priority, QgsProperty.fromExpression('10 / sqrt("project")'))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _numbers(field: str) -> QgsPalLayerSettings:
    text, labels = QgsTextFormat(), QgsPalLayerSettings()
    font = text.font()
    font.setFamily(QFontInfo(font).family())  # an alias such as "Sans Serif" counts as missing in a saved project
    font.setBold(True)
    text.setFont(font)
    text.setColor(QColor("white"))
    text.setSize(9)
    labels.setFormat(text)
    labels.fieldName = field
    return labels


def _by_importance(layer: QgsVectorLayer, expression: str, bands_up_to: Callable[[float], list[Band]]) -> None:
    largest = layer.aggregate(QgsAggregateCalculator.Aggregate.Max, expression)[0]
    bands = bands_up_to(float(largest or 0))
    _set_bands(layer, expression, bands, [line(band.colour, 0.25 + 0.35 * step) for step, band in enumerate(bands)])


def tree(layer: QgsVectorLayer) -> None:
    size = _size_by(layer, "exp_weight", 0.8, 6.0)
    set_rules(
        layer,
        [
            (
                tr("Junction (larger has more demand left alone there)"),
                "\"kind\" = 'leaf'",
                _sized(marker(GREY, 2), size),
            ),
            (
                tr("Road that splits the network (larger holds more demand together)"),
                "\"kind\" = 'link'",
                _sized(marker(BLUE, 2.4, "diamond"), size),
            ),
        ],
    )


def components(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Largest component"), '"component" = 1', line(PALE, 0.4)),
            (tr("Second largest"), '"component" = 2', line(BLUE, 0.8)),
            (tr("Other components"), '"component" > 2', line(RED, 0.8)),
        ],
    )


def problems(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Dead end near another road"), "\"problem\" = 'near miss'", marker(RED, 3, outline=INK)),
            (tr("Crossing without a junction"), "\"problem\" = 'crossing'", marker(ORANGE, 3.4, "diamond", INK)),
        ],
    )


def _chances() -> list[Band]:
    return _labelled(chance_bands(tr("Never reached")), tr("{range} chance of being reached"))


def _by_facility(layer: QgsVectorLayer, symbol: Callable[[str], QgsSymbol]) -> None:
    """A facility has the same colour in every layer."""
    values = layer.uniqueValues(layer.fields().lookupField("facility"))
    text, existing = tr("Facility {number}"), int(layer.customProperty(properties.EXISTING, 2**31 - 1))
    classes = [
        QgsRendererCategory(
            number, symbol(facility_colour(number)), text.format(number=site_label(number - 1, existing))
        )
        for number in sorted(value for value in values if not is_null(value))
    ]
    if len(classes) < len(values):
        classes.append(QgsRendererCategory(None, symbol(PALE), tr("Never reached")))
    layer.setRenderer(QgsCategorizedSymbolRenderer("facility", classes))


def _offer_styles(layer: QgsVectorLayer, views: dict[str, Callable[[], None]]) -> None:
    """As named styles, which the layer's context menu lists under Styles. The first is shown."""
    manager, (first, *others) = layer.styleManager(), views
    for name in others:
        views[name]()
        manager.addStyleFromLayer(name)
    views[first]()
    manager.renameStyle(manager.currentStyle(), first)


def _spot(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    fill = {"color": colour, "outline_color": "white", "outline_width": "0.1"}
    return QgsFillSymbol.createSimple(fill) if is_polygons(layer) else marker(colour, 3)


def _labelled(bands: list[Band], pattern: str) -> list[Band]:
    return [band._replace(label=pattern.format(range=band.label)) if band.top else band for band in bands]


def _set_bands(layer: QgsVectorLayer, expression: str, bands: list[Band], symbols: list[QgsSymbol]) -> None:
    lows = [0.0, *(band.top for band in bands)]
    classes = [QgsRendererRange(low, band.top, symbol, band.label) for low, band, symbol in zip(lows, bands, symbols)]
    layer.setRenderer(QgsGraduatedSymbolRenderer(expression, classes))


def _size_by(layer: QgsVectorLayer, field: str, least: float, most: float) -> str:
    """An expression in millimetres, so that area grows with the field. Equal values get a middling size."""
    index = layer.fields().lookupField(field)
    low, high = float(layer.minimumValue(index) or 0), float(layer.maximumValue(index) or 0)
    spread = (most - least) / (3 if low == high else 1)
    return f'{least} + {spread:.2f} * sqrt("{field}" / {high or 1.0!r})'


def _sized(symbol: QgsSymbol, expression: str) -> QgsSymbol:
    symbol.setDataDefinedSize(QgsProperty.fromExpression(expression))
    return symbol
