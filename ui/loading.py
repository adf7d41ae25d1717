"""Naming, styling and stacking the outputs that Processing loads into a project."""

from __future__ import annotations

import uuid
from collections.abc import Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from . import styles

RUN_PROPERTY = "reliable_siting/run"
"""Alike on the layers of one run."""

_HEIGHT_PROPERTY = "reliable_siting/height"

Style = Callable[[QgsVectorLayer], None]

# From the bottom of the legend to its top.
_STYLES: dict[str, Style] = {
    "CURVE": lambda layer: None,
    "OUTPUT": styles.survival,
    "LINKS": styles.links,
    "checknetwork/LINKS": styles.components,
    "DISCONNECTORS": styles.disconnectors,
    "COVERAGE": styles.coverage,
    "TREE": styles.tree,
    "PROBLEMS": styles.problems,
    "FACILITIES": styles.facilities,
}


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, role: str, aliases: dict[str, str], run: str) -> None:
        super().__init__()
        self._role, self._aliases, self._run = role, aliases, run

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        for name, alias in self._aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        _STYLES[self._role](layer)
        layer.setCustomProperty(RUN_PROPERTY, self._run)
        layer.setCustomProperty(_HEIGHT_PROPERTY, _height(self._role, layer))
        layer.triggerRepaint()
        if context.project():
            _stack(context.project(), layer)


# QGIS silently skips a post-processor that Python has let go.
_alive: list[_Styler] = []


def style_on_load(
    algorithm: QgsProcessingAlgorithm,
    context: QgsProcessingContext,
    written: dict[str, str],
    aliases: dict[str, dict[str, str]],
    label: str,
) -> None:
    """`written` and `aliases` go by output name. `label` is added to names that the user did not choose."""
    _alive[:] = [styler for styler in _alive if not sip.isdeleted(styler)]
    run = uuid.uuid4().hex
    for name in aliases:
        if not context.willLoadLayerOnCompletion(written[name]):
            continue
        details = context.layerToLoadOnCompletionDetails(written[name])
        description = algorithm.parameterDefinition(name).description()
        if details.name in ("", name, description):
            details.name, details.forceName = f"{description} ({label})" if label else description, True
        role = f"{algorithm.name()}/{name}" if f"{algorithm.name()}/{name}" in _STYLES else name
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = list(_STYLES).index(role)
        _alive.append(_Styler(role, aliases[name], run))
        details.setPostProcessor(_alive[-1])


def _height(role: str, layer: QgsVectorLayer) -> int:
    """Polygons go under the roads, which they would hide."""
    return 1 if styles.is_polygons(layer) else list(_STYLES).index(role)


def _stack(project: QgsProject, layer: QgsVectorLayer) -> None:
    """Move the layer's legend entry under those of its run that belong above it."""
    node = project.layerTreeRoot().findLayer(layer.id())
    if node is None:
        return
    group, height = node.parent(), layer.customProperty(_HEIGHT_PROPERTY)
    siblings = [getattr(child, "layer", lambda: None)() for child in group.children()]
    above = [
        index
        for index, other in enumerate(siblings)
        if other is not None
        and other.customProperty(RUN_PROPERTY) == layer.customProperty(RUN_PROPERTY)
        and other.customProperty(_HEIGHT_PROPERTY) > height
    ]
    if above and above[-1] > siblings.index(layer):
        group.insertChildNode(above[-1] + 1, node.clone())
        group.removeChildNode(node)
