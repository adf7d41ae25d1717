"""What a dialog starts on: the choices of the last run, or the layers that the project most likely means.

QGIS would start every layer on the active one, which after a run is our own result.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ..layers.reading import kinds
from ..layers.reading.return_periods import periods_in
from . import properties

_PREPARED_ROADS = ("prepareosmroads/OUTPUT",)
_EXPOSED = ("survivalfromhazard/OUTPUT", "survivalfromreturnperiods/OUTPUT")
_CARRIED = ("INPUT", "PROBABILITY_FIELD", "DEMAND", "DEMAND_FIELD", "RADIUS", "STRATEGY", "DEMAND_NAME", "HAZARD_NAME")
_PEOPLE = re.compile(r"pop|people|ppp|demand|resident|persons", re.IGNORECASE)
_HAZARD = re.compile(r"flood|depth|inun|hazard|tsunami|surge|pga|shak", re.IGNORECASE)

_last: dict[str, Any] = {}
_known_layers: set[str] = set()


def remember(tool: QgsProcessingAlgorithm, given: dict[str, Any]) -> None:
    """After a run that placed demand."""
    if _is_desktop() and tool.parameterDefinition("PROBABILITY_FIELD"):
        own = {name: given.get(name) for name in _CARRIED if tool.parameterDefinition(name)}
        _last.update({name: value.id() if isinstance(value, QgsMapLayer) else value for name, value in own.items()})
        _known_layers.update(QgsProject.instance().mapLayers())


def forget() -> None:
    _last.clear()
    _known_layers.clear()


def start_dialog(tool: QgsProcessingAlgorithm) -> None:
    if not _is_desktop():
        return
    for name, value in _choices(tool).items():
        if tool.parameterDefinition(name) and value is not None:
            tool.parameterDefinition(name).setGuiDefaultValueOverride(
                value.id() if isinstance(value, QgsMapLayer) else value
            )


def _is_desktop() -> bool:
    """Models also make tools in other threads, which must not touch the project."""
    application = QCoreApplication.instance()
    return utils.iface is not None and application is not None and QThread.currentThread() is application.thread()


def _choices(tool: QgsProcessingAlgorithm) -> dict[str, Any]:
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    layers = [*layers, *(layer for layer in QgsProject.instance().mapLayers().values() if layer not in layers)]
    rasters = [layer for layer in layers if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"]
    people = _first(rasters, lambda layer: _PEOPLE.search(layer.name()))
    hazards = [layer for layer in rasters if layer is not people]
    dated = [layer.id() for layer in hazards if len(periods_in(layer.name())) == 1]
    choices = {
        "RASTER": people,
        "POPULATION": people,
        "HAZARD": next(iter([*(layer for layer in hazards if _HAZARD.search(layer.name())), *hazards]), None),
        "HAZARDS": dated or None,
    }
    if tool.parameterDefinition("MODE"):
        ways = [layer for layer in _vectors(layers, kinds.LINES) if not _role(layer)]
        return {**choices, "INPUT": _first(ways, lambda layer: {"highway", "fclass"} & set(layer.fields().names()))}
    if not tool.parameterDefinition("PROBABILITY_FIELD"):
        return {**choices, "INPUT": _pick(layers, kinds.LINES, "", _PREPARED_ROADS, lambda layer: True)}
    return _solver_choices(tool, layers)


def _solver_choices(tool: QgsProcessingAlgorithm, layers: list[QgsMapLayer]) -> dict[str, Any]:
    made_roads = (*_EXPOSED, *_PREPARED_ROADS)
    roads = _pick(layers, kinds.LINES, "INPUT", made_roads, lambda layer: "survival" in layer.fields().names())
    demand = _pick(layers, kinds.SPOTS, "DEMAND", ("demandfromraster/OUTPUT",), _people_field)
    choices = {name: _last.get(name) for name in ("RADIUS", "STRATEGY", "DEMAND_NAME", "HAZARD_NAME")}
    choices.update(INPUT=roads, DEMAND=demand, DEMAND_FIELD=None if demand is None else _people_field(demand))
    for layer, name, field in ((roads, "INPUT", "PROBABILITY_FIELD"), (demand, "DEMAND", "DEMAND_FIELD")):
        if layer is not None and _is_last(layer, name):
            choices[field] = _last.get(field) or ""
    existing = tool.parameterDefinition("EXISTING")
    if existing and not existing.flags() & existing.Flag.FlagOptional:
        sites = [layer for layer in _vectors(layers, kinds.SPOTS) if layer is not demand]
        plan = _first(sites, lambda layer: re.match("(solve|quick).*/FACILITIES", _role(layer)))
        choices["EXISTING"] = _first(sites, lambda layer: not _role(layer)) if plan is None else plan
    return choices


def _pick(
    layers: list[QgsMapLayer], shapes: Any, name: str, made: tuple[str, ...], fits: Callable[[QgsVectorLayer], Any]
) -> QgsVectorLayer | None:
    """One that was `made` since the last run, or that run's own, or else the user's first that `fits`."""
    vectors = _vectors(layers, shapes)
    ours, theirs = (
        [layer for layer in vectors if _role(layer) in made],
        [layer for layer in vectors if not _role(layer)],
    )
    fresh = [layer for layer in ours if layer.id() not in _known_layers]
    last = [layer for layer in vectors if _is_last(layer, name)]
    return next(iter([*fresh, *last, *ours, *filter(fits, theirs), *theirs]), None)


def _is_last(layer: QgsMapLayer, name: str) -> bool:
    return _last.get(name) in (layer.id(), layer.source())


def _vectors(layers: list[QgsMapLayer], shapes: Any) -> list[QgsVectorLayer]:
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.geometryType() in shapes]


def _role(layer: QgsMapLayer) -> str:
    """A result without a role is from the first release, or was opened from its file."""
    is_result = layer.customProperty(properties.RUN) or "cover_prob" in layer.fields().names()
    return str(layer.customProperty(properties.ROLE, "result" if is_result else ""))


def _people_field(layer: QgsVectorLayer) -> str | None:
    return next((own.name() for own in layer.fields() if own.isNumeric() and _PEOPLE.search(own.name())), None)


def _first(layers: list[Any], fits: Callable[[Any], Any]) -> Any:
    return next((layer for layer in layers if fits(layer)), None)
