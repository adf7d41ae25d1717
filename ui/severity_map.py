"""Result layers at one severity: a road is down from its `survival` on, demand cut off from its `cover_prob`."""

from __future__ import annotations

import itertools
import json
import math
import re
from bisect import bisect_right

from qgis.core import QgsAggregateCalculator, QgsFeatureRequest, QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ..i18n import tr
from ..layers.reading.return_periods import CLOSES_AT, Flood, floods_of
from . import properties, styles
from .palette import BLUE, PALE, RED

_STYLE = "Severity"


def _has(layer: QgsMapLayer, *fields: str) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.isValid() and set(fields) <= set(layer.fields().names())


def is_links(layer: QgsMapLayer) -> bool:
    return _has(layer, "survival", "cover_prob") and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry


def is_coverage(layer: QgsMapLayer) -> bool:
    return _has(layer, "demand", "cover_prob", "exp_demand", "snap_dist") and not is_links(layer)


def _own_fields(coverage: QgsVectorLayer) -> list[str]:
    """Fields before `demand` came with the input, which may be an earlier result."""
    names = coverage.fields().names()
    return names[names.index("demand") :]


def is_sampled(coverage: QgsVectorLayer) -> bool:
    return "cover_se" in _own_fields(coverage)


def disasters(coverage: QgsVectorLayer) -> list[str]:
    """The field of each disaster's chance of being reached."""
    return [name for name in _own_fields(coverage) if re.fullmatch(r"cover_\d+", name)] or ["cover_prob"]


class CoveredDemand:
    """Answers for any severity after one pass over the layer."""

    def __init__(self, coverage: QgsVectorLayer, field: str) -> None:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes([field, "demand"], coverage.fields())
        expected = coverage.aggregate(QgsAggregateCalculator.Aggregate.Sum, "exp_demand")[0]
        self.expected, self.has_capacities = float(expected or 0), "served" in _own_fields(coverage)
        self._served = json.loads(coverage.customProperty(properties.SERVED, "[]"))
        rows = sorted((float(row[field] or 0), float(row["demand"] or 0)) for row in coverage.getFeatures(request))
        self._chances = [chance for chance, _ in rows]
        self._lost = list(itertools.accumulate([0.0, *(demand for _, demand in rows)]))
        self.total = self._lost[-1]

    def at(self, severity: float) -> float:
        return self.total - self._lost[bisect_right(self._chances, severity)]

    def served_at(self, severity: float) -> float | None:
        """With capacities. None for a result that was opened from its file, which does not tell."""
        if not self._served:
            return None
        return self._served[min(math.ceil(severity * len(self._served) - 1e-9), len(self._served) - 1)]


def floods(coverage: QgsVectorLayer, links: list[QgsVectorLayer]) -> list[Flood]:
    """Empty unless the result comes from return periods."""
    stored = coverage.customProperty(properties.FLOODS)
    if stored:
        return [Flood(*pair) for pair in json.loads(stored)]
    roads = next((layer for layer in links if _has(layer, CLOSES_AT)), None)
    if roads is None:
        return []
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    request.setSubsetOfAttributes([CLOSES_AT, "survival"], roads.fields())
    return floods_of((road[CLOSES_AT], road["survival"]) for road in roads.getFeatures(request))


def shown_state(layer: QgsVectorLayer) -> tuple[str, float] | None:
    """The field and the severity that a layer shows, as in a project that was saved with the slider moved."""
    is_shown = layer.styleManager().currentStyle() == _STYLE and hasattr(layer.renderer(), "rootRule")
    rules = layer.renderer().rootRule().children() if is_shown else []
    found = re.fullmatch(r'"(\w+)" > ([\d.e-]+)', rules[0].filterExpression()) if rules else None
    return (found[1], float(found[2])) if found else None


def show_demand(layer: QgsVectorLayer, field: str, severity: float) -> None:
    symbol = styles.demand_symbols(layer)
    reached = f'"{field}" > {severity!r}'
    _show(layer, [(tr("Still reached"), reached, symbol("#313695")), (tr("Cut off"), f"NOT ({reached})", symbol(RED))])


def show_roads(layer: QgsVectorLayer, field: str, severity: float) -> None:
    survival = "survival" if field == "cover_prob" else field.replace("cover", "survival")
    stands, reached = f'"{survival}" > {severity!r}', f'"{field}" > {severity!r}'
    _show(
        layer,
        [
            (tr("Open and reached"), reached, styles.line(BLUE, 0.5)),
            (tr("Open but not reached"), f"{stands} AND NOT ({reached})", styles.line(PALE, 0.5)),
            (tr("Down"), f"NOT ({stands})", styles.line(RED, 0.6, dashed=True)),
        ],
    )


def _show(layer: QgsVectorLayer, rules: styles.Rules) -> None:
    """In a named style of its own, so that the layer's style survives even if the project is saved now."""
    manager = layer.styleManager()
    if manager.currentStyle() != _STYLE:
        previous = manager.currentStyle()
        manager.addStyleFromLayer(_STYLE)
        manager.setCurrentStyle(_STYLE)
        layer.setCustomProperty(properties.STYLE, previous)
    styles.set_rules(layer, rules)
    layer.triggerRepaint()


def restore(layer: QgsVectorLayer) -> None:
    manager = layer.styleManager()
    if manager.currentStyle() == _STYLE:
        manager.setCurrentStyle(layer.customProperty(properties.STYLE, ""))
        manager.removeStyle(_STYLE)
