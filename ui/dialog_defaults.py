"""What a dialog starts on: its last values and the last run's problem, or the layers that are most likely meant.

QGIS would start every layer on the active one, which after a run is our own result.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ..layers.fields import PEOPLE, people_field
from ..layers.reading import kinds
from ..layers.reading.return_periods import periods_in
from . import properties

Values = dict[str, Any]

NOTHING = ""
"""For a layer that must not be guessed."""
_LAYERS = ("source", "raster", "multilayer")
_PREPARED_ROADS = ("prepareosmroads/OUTPUT",)
_MADE = {
    "INPUT": (kinds.LINES, (*_PREPARED_ROADS, "survivalfromhazard/OUTPUT", "survivalfromreturnperiods/OUTPUT")),
    "DEMAND": (kinds.SPOTS, ("demandfromraster/OUTPUT",)),
}
_OF_ONE_TOOL = re.compile(
    r"K|TARGET|BUDGET|METHOD|GAP|TIME_LIMIT|PENALTY|DEPENDENCY|GROUP_FIELD|SAMPLES|SEED|CANDIDATES?(_.*)?|EXISTING.*"
    r"|CAPACITY.*|.*_COST(_FIELD)?|LEAST_LENGTH|DEPTH_FIELD|REPORT_TITLE"
)
"""Of the tools that take prepared layers, all other parameters state the problem."""
_HAZARD = re.compile(r"flood|depth|inun|hazard|tsunami|surge|pga|shak", re.IGNORECASE)


@dataclass
class _Past:
    """`values` go by tool. Of the last run that gave a plan: its `tool`, `study`, and the `layers` there were."""

    values: dict[str, Values] = field(default_factory=dict)
    tool: str = ""
    study: Path | None = None
    layers: set[str] = field(default_factory=set)


_past = _Past()


def remember(tool: QgsProcessingAlgorithm, given: Values) -> None:
    """`given` holds the parameters and the results. Outputs are forgotten, or the next run would replace them."""
    application = QCoreApplication.instance()
    if utils.iface is None or application is None or QThread.currentThread() is not application.thread():
        return
    inputs = [own for own in tool.parameterDefinitions() if own.name() in given and not own.isDestination()]
    _past.values[tool.name()] = {
        own.name(): _as_id(given[own.name()]) if own.type() in _LAYERS else given[own.name()]
        for own in inputs
        if (own.name(), given[own.name()]) != ("K", 0)  # as the Planner prepares a study
    }
    if tool.parameterDefinition("STUDY") or _takes_prepared_layers(tool):
        study = given.get("SAVED") or given.get("STUDY")
        _note(tool.name(), Path(study) if isinstance(study, str) and study else None)


def remember_study(path: Path | None) -> None:
    """The Planner works on it."""
    if path != _past.study:
        _note("planner", path)


def last_study() -> Path | None:
    return _past.study if _past.study and _past.study.is_file() else None


def forget() -> None:
    global _past
    _past = _Past()


def forget_values(tool: str) -> None:
    _past.values.pop(tool, None)


def starting_values(tool: QgsProcessingAlgorithm) -> Values:
    last = _still_there(tool, _past.values.get(tool.name(), {}))
    if tool.name() == "askstudy":
        is_same = _past.study and last.get("STUDY") == str(_past.study)
        return last if is_same else {"STUDY": str(last_study() or "")}
    if _takes_prepared_layers(tool):
        return _of_a_solver(tool, last)
    likely = likely_downloads()
    likely.update(RASTER=likely["POPULATION"], HAZARD=_id(next(iter(_hazards()), None)))
    if tool.parameterDefinition("MODE"):
        return {**likely, **last}
    # The steps of preparing follow each other, so the newest roads go first.
    prepared = _id(_first(_vectors(kinds.LINES), lambda layer: _role(layer) in _PREPARED_ROADS))
    return {**likely, **last, **({"INPUT": prepared} if prepared else {})}


def likely_downloads() -> Values:
    """For “Plan from downloads”."""
    ways, hazards = _users(kinds.LINES), _hazards()
    tagged = _first(ways, lambda layer: {"highway", "fclass"} & set(layer.fields().names()))
    dated = [layer for layer in hazards if len(periods_in(layer.name())) == 1]
    floods = dated or [layer for layer in hazards if _HAZARD.search(layer.name())][:1]
    return {
        "INPUT": _id(tagged) or _id(next(iter(ways), None)),
        "POPULATION": _id(_population()),
        "HAZARDS": list(map(_id, floods)) or None,
    }


def _of_a_solver(tool: QgsProcessingAlgorithm, last: Values) -> Values:
    """A layer that was made since the last run replaces that run's. A study's problem is in no layer."""
    run = _past.values.get(_past.tool, {}) if _past.tool not in ("quickplan", "askstudy") else {}
    found = {name: value for name, value in _still_there(tool, run).items() if not _OF_ONE_TOOL.fullmatch(name)}
    for name, (shapes, roles) in _MADE.items():
        made = [layer for layer in _vectors(shapes) if _role(layer) in roles and layer.id() not in _past.layers]
        layer = next(iter(made if _past.tool else [*made, *_likely(name)]), None)
        if layer is not None:
            bound = [own.name() for own in tool.parameterDefinitions() if name in own.dependsOnOtherParameters()]
            found = {key: value for key, value in found.items() if key not in bound}
            found.update(
                {name: layer.id()}, **({"DEMAND_FIELD": people_field(layer.fields())} if name == "DEMAND" else {})
            )
        found.setdefault(name, NOTHING)
    is_same = last.get("INPUT") == found["INPUT"]
    for name, value in last.items():
        if _OF_ONE_TOOL.fullmatch(name) and (is_same or tool.parameterDefinition(name).type() in ("number", "enum")):
            found[name] = value
    existing = tool.parameterDefinition("EXISTING")
    if existing and not existing.flags() & existing.Flag.FlagOptional and _past.tool != tool.name():
        plan = _first(_vectors(kinds.SPOTS), lambda layer: run and re.match("solve.*/FACILITIES", _role(layer)))
        theirs = _first(_users(kinds.SPOTS), lambda layer: layer.id() != found["DEMAND"])
        found["EXISTING"] = _id(plan) or found.get("EXISTING") or _id(theirs)
    return found


def _likely(name: str) -> list[QgsVectorLayer]:
    layers = _users(_MADE[name][0])
    return sorted(
        layers,
        key=lambda own: not (people_field(own.fields()) if name == "DEMAND" else "survival" in own.fields().names()),
    )


def _note(tool: str, study: Path | None) -> None:
    _past.tool, _past.study, _past.layers = tool, study, set(QgsProject.instance().mapLayers())


def _takes_prepared_layers(tool: QgsProcessingAlgorithm) -> bool:
    return tool.parameterDefinition("PROBABILITY_FIELD") is not None


def _as_id(value: Any) -> Any:
    if isinstance(value, (list, tuple)):
        return [_as_id(own) for own in value]
    if isinstance(value, str) and value:
        return _id(QgsProcessingUtils.mapLayerFromString(value, _in_project(), False)) or value
    return value.id() if isinstance(value, QgsMapLayer) else value


def _still_there(tool: QgsProcessingAlgorithm, values: Values) -> Values:
    def exists(value: Any) -> bool:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        if isinstance(value, list) or not value:
            return all(map(exists, value or []))
        layer = QgsProcessingUtils.mapLayerFromString(str(value), _in_project(), False)
        return layer is not None or os.path.isfile(str(value).partition("|")[0])

    definitions = {name: tool.parameterDefinition(name) for name in values}
    return {
        name: values[name]
        for name, own in definitions.items()
        if own and (own.type() not in _LAYERS or exists(values[name]))
    }


def _in_project() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def _layers() -> list[QgsMapLayer]:
    """From the top."""
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    return [*layers, *(layer for layer in QgsProject.instance().mapLayers().values() if layer not in layers)]


def _rasters() -> list[QgsRasterLayer]:
    return [layer for layer in _layers() if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"]


def _population() -> QgsRasterLayer | None:
    return _first(_rasters(), lambda layer: PEOPLE.search(layer.name()))


def _hazards() -> list[QgsRasterLayer]:
    """The likeliest first."""
    others = (layer for layer in _rasters() if layer is not _population())
    return sorted(others, key=lambda layer: not _HAZARD.search(layer.name()))


def _vectors(shapes: Any) -> list[QgsVectorLayer]:
    return [layer for layer in _layers() if isinstance(layer, QgsVectorLayer) and layer.geometryType() in shapes]


def _users(shapes: Any) -> list[QgsVectorLayer]:
    return [layer for layer in _vectors(shapes) if not _role(layer)]


def _role(layer: QgsMapLayer) -> str:
    """A result without a role is from the first release, or was opened from its file."""
    is_result = layer.customProperty(properties.RUN) or "cover_prob" in layer.fields().names()
    return str(layer.customProperty(properties.ROLE, "result" if is_result else ""))


def _first(layers: Iterable[Any], fits: Callable[[Any], Any]) -> Any:
    return next((layer for layer in layers if fits(layer)), None)


def _id(layer: QgsMapLayer | None) -> str | None:
    return None if layer is None else str(layer.id())
