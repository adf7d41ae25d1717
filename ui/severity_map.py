"""Result layers at one severity: a road is down from its `survival` on, demand cut off from its `cover_prob`."""

from __future__ import annotations

import itertools
import re
from bisect import bisect_right

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ..i18n import tr
from . import styles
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
        rows = sorted((float(row[field] or 0), float(row["demand"] or 0)) for row in coverage.getFeatures(request))
        self._chances = [chance for chance, _ in rows]
        self._lost = list(itertools.accumulate([0.0, *(demand for _, demand in rows)]))
        self.total = self._lost[-1]

    def at(self, severity: float) -> float:
        return self.total - self._lost[bisect_right(self._chances, severity)]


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
        layer.setCustomProperty("reliable_siting/style", previous)
    styles.set_rules(layer, rules)
    layer.triggerRepaint()


def restore(layer: QgsVectorLayer) -> None:
    manager = layer.styleManager()
    if manager.currentStyle() == _STYLE:
        manager.setCurrentStyle(layer.customProperty("reliable_siting/style", ""))
        manager.removeStyle(_STYLE)
