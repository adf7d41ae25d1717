"""Naming, styling and stacking the outputs that Processing loads into a project."""

from __future__ import annotations

import uuid
from collections.abc import Callable, Sequence

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..layers.files import Location
from . import styles

RUN_PROPERTY = "reliable_siting/run"
"""Alike on the layers of one run."""

# By output name, from the bottom of the legend to its top.
_STYLES: dict[str, Callable[[QgsVectorLayer], None]] = {
    "CURVE": lambda layer: None,
    "OUTPUT": styles.survival,
    "prepareosmroads/OUTPUT": styles.prepared_roads,
    "demandfromraster/OUTPUT": styles.demand,
    "LINKS": styles.links,
    "checknetwork/LINKS": styles.components,
    "DISCONNECTORS": styles.disconnectors,
    "COVERAGE": styles.coverage,
    "TREE": styles.tree,
    "PROBLEMS": styles.problems,
    "FACILITIES": styles.facilities,
}


class _Run:
    """The layers of one run, which QGIS loads in no particular order."""

    def __init__(self, layer_count: int) -> None:
        self._key, self._layer_count = uuid.uuid4().hex, layer_count
        self._heights: dict[str, int] = {}

    def add(self, layer: QgsVectorLayer, role: str, project: QgsProject | None) -> None:
        layer.setCustomProperty(RUN_PROPERTY, self._key)
        # Polygons go under the roads, which they would hide.
        self._heights[layer.id()] = 1 if styles.is_polygons(layer) else list(_STYLES).index(role)
        if project and len(self._heights) == self._layer_count:
            self._stack(project)

    def _stack(self, project: QgsProject) -> None:
        ids = sorted(self._heights, key=self._heights.__getitem__, reverse=True)
        nodes = [project.layerTreeRoot().findLayer(key) for key in ids]
        if any(node is None or node.parent() != nodes[0].parent() for node in nodes):
            return
        group = nodes[0].parent()
        places = [group.children().index(node) for node in nodes]
        if places != sorted(places):
            for node in reversed(nodes):
                group.insertLayer(min(places), node.layer())
                group.removeChildNode(node)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, role: str, aliases: dict[str, str], run: _Run) -> None:
        super().__init__()
        self._role, self._aliases, self._run = role, aliases, run

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        for name, alias in self._aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        _STYLES[self._role](layer)
        layer.triggerRepaint()
        self._run.add(layer, self._role, context.project())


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
    loading = [name for name in aliases if context.willLoadLayerOnCompletion(written[name])]
    run = _Run(len(loading))
    for name in loading:
        details = context.layerToLoadOnCompletionDetails(written[name])
        description = algorithm.parameterDefinition(name).description()
        if details.name in ("", name, description):
            details.name, details.forceName = f"{description} ({label})" if label else description, True
        role = f"{algorithm.name()}/{name}" if f"{algorithm.name()}/{name}" in _STYLES else name
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = list(_STYLES).index(role)
        _alive.append(_Styler(role, aliases[name], run))
        details.setPostProcessor(_alive[-1])


def reload_layers(project: QgsProject | None, replaced: Sequence[Location]) -> None:
    """Layers on a replaced file would go on reading the old one, and lend it to new layers of the same path."""
    for layer in project.mapLayers().values() if project is not None and replaced else []:
        location = Location.of_source("ogr", layer.source()) if layer.providerType() == "ogr" else None
        if location and any(map(location.overlaps, replaced)) and not layer.isEditable():
            layer.reload()
            layer.updateFields()
            layer.triggerRepaint()
