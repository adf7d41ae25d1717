"""A layer's filter, selection and feature limit, for rows that were not read through QGIS."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)

from ...i18n import tr
from .. import wkb
from .table import Table


class Narrowing(NamedTuple):
    """`selected` is None without a selection, and `limit` None without a limit."""

    filters: tuple[str, ...]
    selected: frozenset[int] | None
    limit: int | None
    context: QgsExpressionContext

    @classmethod
    def of(cls, value: Any, layer: QgsVectorLayer | None, context: QgsProcessingContext) -> Narrowing:
        """`value` is a parameter's, which may be a QgsProcessingFeatureSourceDefinition."""
        filters = ("" if layer is None else layer.subsetString(), getattr(value, "filterExpression", ""))
        is_selection = layer is not None and getattr(value, "selectedFeaturesOnly", False)
        selected = frozenset(layer.selectedFeatureIds()) if layer is not None and is_selection else None
        limit = getattr(value, "featureLimit", -1)
        scopes = QgsExpressionContext(context.expressionContext())
        return cls(tuple(filter(None, filters)), selected, None if limit < 0 else limit, scopes)

    def applied(self, table: Table) -> Table:
        rows = [row for row, own in enumerate(table.ids) if self.selected is None or own in self.selected]
        for text in self.filters:
            rows = self._matching(table, rows, text)
        return table.take(rows[: self.limit])

    def _matching(self, table: Table, rows: list[int], text: str) -> list[int]:
        # The double negation makes QGIS judge truth as it does in a filter.
        expression, feature, found = QgsExpression(f"NOT NOT (\n{text}\n)"), QgsFeature(table.fields), []
        self.context.setFields(table.fields)
        is_valid = not expression.hasParserError() and expression.prepare(self.context)
        for row in rows if is_valid else []:
            feature.setId(table.ids[row])
            feature.setAttributes(list(table.rows[row]))
            if expression.needsGeometry():
                feature.setGeometry(wkb.geometry(table.wkb[row]))
            self.context.setFeature(feature)
            if expression.evaluate(self.context):
                found.append(row)
            if expression.hasEvalError():
                break
        if not is_valid or expression.hasEvalError():
            problem = tr("The filter of layer “{layer}” cannot be applied: {reason}. Write it as a QGIS expression.")
            reason = (expression.parserErrorString() or expression.evalErrorString()).strip()
            raise QgsProcessingException(problem.format(layer=table.name, reason=reason))
        return found
