"""A vector layer's features as they are at the start of a run."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVectorLayerSelectedFeatureSource,
)


class Snapshot:
    """Made in the layer's thread and read in any, while the user edits the layer or closes the project.

    Processing's own source only points at the layer, so QGIS crashes if that is removed before it has been read.
    `count` is negative if it is unknown. `scope` has the layer's variables, for expressions.
    """

    def __init__(self, layer: QgsVectorLayer, value: Any) -> None:
        """`value` is a parameter's, which may be a QgsProcessingFeatureSourceDefinition."""
        is_selection = getattr(value, "selectedFeaturesOnly", False)
        self._features = (QgsVectorLayerSelectedFeatureSource if is_selection else QgsVectorLayerFeatureSource)(layer)
        self._filter, self._limit = getattr(value, "filterExpression", ""), getattr(value, "featureLimit", -1)
        count = -1 if self._filter else layer.selectedFeatureCount() if is_selection else layer.featureCount()
        self.count = count if self._limit < 0 else min(count, self._limit)
        self.scope = layer.createExpressionContextScope()

    def features(self, columns: list[int] | None) -> QgsFeatureIterator:
        """With those attributes, or with all. No geometry is checked, so a zero-length line ends no run."""
        request = QgsFeatureRequest().setLimit(self._limit)
        if self._filter:
            request.setFilterExpression(self._filter)
        if columns is not None:
            request.setSubsetOfAttributes(columns)
        return self._features.getFeatures(request)
