"""Naming, styling and grouping the outputs that Processing loads into a project."""

from __future__ import annotations

import html
import sys
import uuid
from collections.abc import Callable, Sequence

from qgis import utils
from qgis.core import (
    Qgis,
    QgsLayerTreeGroup,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ..layers.files import Location
from . import properties, styles

_ANSWER_BAR, _ANSWER_SECONDS = "ReliableSitingAnswer", 30
_TASK_MESSAGE_MS = 400

# By output name, from the bottom of the legend to its top.
_STYLES: dict[str, Callable[[QgsVectorLayer], None]] = {
    "CURVE": lambda layer: None,
    "AREAS": lambda layer: None,
    "CATCHMENTS": styles.catchments,
    "OUTPUT": styles.survival,
    "prepareosmroads/OUTPUT": styles.prepared_roads,
    "demandfromraster/OUTPUT": styles.demand,
    "LINKS": styles.links,
    "strengthenroads/LINKS": lambda layer: styles.links(layer, opacity=0.4),
    "checknetwork/LINKS": styles.components,
    "TREE": styles.tree,
    "DISCONNECTORS": styles.disconnectors,
    "ALLOCATION": styles.allocation,
    "RANKING": styles.ranking,
    "COVERAGE": styles.coverage,
    "strengthenroads/COVERAGE": lambda layer: styles.coverage(layer, shows_change=True),
    "PROBLEMS": styles.problems,
    "ALTERNATIVES": styles.alternatives,
    "FACILITIES": styles.facilities,
    "UPGRADES": styles.upgrades,
}
_HIDDEN_BESIDE = {"TREE": "DISCONNECTORS", "RANKING": "UPGRADES"}  # which it would cover or be taken for


class _Run:
    """The layers of one run, which QGIS loads in no particular order."""

    def __init__(self, title: str, layer_count: int, own_properties: dict[str, str]) -> None:
        self.properties = {**own_properties, properties.RUN: uuid.uuid4().hex}
        self._title, self._layer_count = title, layer_count
        self._roles: dict[str, str] = {}
        self._heights: dict[str, float] = {}

    def add(self, layer: QgsVectorLayer, role: str, context: QgsProcessingContext) -> None:
        # Polygons go under the roads, which they would hide.
        self._heights[layer.id()] = min(list(_STYLES).index(role), 2.5 if styles.is_polygons(layer) else 99)
        self._roles[layer.id()], project = role, context.project()
        if project is None or len(self._roles) < self._layer_count:
            return
        # The steps of a model arrive together, and none of them is the run before.
        stylers = (details.postProcessor() for details in context.layersToLoadOnCompletion().values())
        together = {styler.run.properties[properties.RUN] for styler in stylers if isinstance(styler, _Styler)}
        if all(project.layerTreeRoot().findLayer(key) for key in self._roles):
            self._group(project, together)
        else:
            QTimer.singleShot(0, lambda: self._group(project, together))

    def _group(self, project: QgsProject, together: set[str]) -> None:
        root = project.layerTreeRoot()
        earlier = [node for node in _groups(root) if node.customProperty(properties.RUN)]
        for node in earlier:
            if node.customProperty(properties.RUN) not in together:
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)
        group = root.insertGroup(0, f"{len(earlier) + 1}. {self._title}")
        group.setCustomProperty(properties.RUN, self.properties[properties.RUN])
        for key in sorted(self._heights, key=self._heights.__getitem__, reverse=True):
            old, role = root.findLayer(key), self._roles[key]
            if old is not None:
                new, parent = group.addLayer(old.layer()), old.parent()
                parent.removeChildNode(old)
                new.setItemVisibilityChecked(_HIDDEN_BESIDE.get(role) not in self._roles.values())
                is_beside_coverage = role.endswith("LINKS") and any("COVERAGE" in own for own in self._roles.values())
                new.setExpanded(not is_beside_coverage and role not in ("ALLOCATION", "CATCHMENTS"))
        if utils.iface is not None and project is QgsProject.instance():
            _announce(self.properties.get(properties.ANSWER, ""))
            # After a long run QGIS adds "Task complete", which would cover the answer.
            QTimer.singleShot(_TASK_MESSAGE_MS, _raise_answer)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, output: str, role: str, aliases: dict[str, str], run: _Run) -> None:
        super().__init__()
        self._output, self._role, self._aliases, self.run = output, role, aliases, run

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        # These come first, since each named style keeps its own copy of them.
        for name, alias in self._aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        for key, value in {**self.run.properties, properties.ROLE: self._output}.items():
            layer.setCustomProperty(key, value)
        _STYLES[self._role](layer)
        layer.triggerRepaint()
        self.run.add(layer, self._role, context)


# QGIS silently skips a post-processor that Python has let go.
_alive: list[_Styler] = []


def style_on_load(
    algorithm: QgsProcessingAlgorithm,
    context: QgsProcessingContext,
    written: dict[str, str],
    aliases: dict[str, dict[str, str]],
    label: str,
    own_properties: dict[str, str],
) -> None:
    """`written` and `aliases` go by output name. `label` is added to names that the user did not choose."""
    _alive[:] = [styler for styler in _alive if not sip.isdeleted(styler)]
    loading, suffix = [name for name in aliases if context.willLoadLayerOnCompletion(written[name])], f" ({label})"
    run = _Run(algorithm.displayName() + suffix * bool(label), len(loading), own_properties)
    for name in loading:
        details, output = context.layerToLoadOnCompletionDetails(written[name]), f"{algorithm.name()}/{name}"
        description = algorithm.parameterDefinition(name).description()
        if details.name in ("", name, description):
            details.name, details.forceName = description + suffix * bool(label), True
        _alive.append(_Styler(output, output if output in _STYLES else name, aliases[name], run))
        details.setPostProcessor(_alive[-1])


def name_report(path: object, title: str) -> None:
    """Processing's dialog is about to list it in the Results Viewer, under the same name for every run."""
    results = getattr(sys.modules.get("processing.core.ProcessingResults"), "resultsList", None)

    def rename() -> None:
        if results and results.getResults() and results.getResults()[-1].filename == path:
            results.getResults()[-1].name = title.replace("<", "‹")  # the viewer takes it for HTML
            results.resultAdded.emit()

    if path and utils.iface is not None:
        QTimer.singleShot(0, rename)


def withdraw_messages(*names: str) -> None:
    """By default the last run's answer."""
    bar = utils.iface.messageBar()
    for item in bar.items():
        if item.objectName() in (names or (_ANSWER_BAR,)):
            bar.popWidget(item)


def _announce(answer: str) -> None:
    bar = utils.iface.messageBar()
    if not hasattr(bar, "createMessage"):  # a stand-in for the desktop
        return
    withdraw_messages()
    if answer:
        message = bar.createMessage("Reliable Siting", html.escape(answer, quote=False))
        message.setObjectName(_ANSWER_BAR)
        bar.pushWidget(message, Qgis.MessageLevel.Success, _ANSWER_SECONDS)


def _raise_answer() -> None:
    bar = utils.iface.messageBar()
    answers = [item for item in getattr(bar, "items", list)() if item.objectName() == _ANSWER_BAR]
    if answers and bar.currentItem().level() == Qgis.MessageLevel.Info:
        _announce(html.unescape(answers[0].text()))


def _groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [found for group in parent.findGroups() for found in (group, *_groups(group))]


def reload_layers(project: QgsProject | None, replaced: Sequence[Location]) -> None:
    """Layers on a replaced file would go on reading the old one, and lend it to new layers of the same path."""
    for layer in project.mapLayers().values() if project is not None and replaced else []:
        location = Location.of_source("ogr", layer.source()) if layer.providerType() == "ogr" else None
        if location and any(map(location.overlaps, replaced)) and not layer.isEditable():
            layer.reload()
            layer.updateFields()
            layer.triggerRepaint()
