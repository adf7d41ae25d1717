"""The study file, whose format docs/planner.md describes. It holds data only."""

from __future__ import annotations

import json
import math
import sqlite3
import struct
import typing
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import QgsCoordinateTransformContext, QgsProcessingException

from ...core.support.monitor import Monitor
from ...i18n import tr
from .. import wkb
from ..log import Log
from ..network.ground import read_ground
from ..network.request import Request
from ..network.settings import Question, Settings
from ..reading.landmarks import KIND, NAME
from ..reading.table import Source
from ..secrets import without_secrets
from ..writing.guards import UsedLayer
from ..writing.sinks import WriteError
from ..writing.whole_file import write_whole
from . import package
from .extents import DEPTH, PERIOD, floods_in
from .package import Package, Sheet
from .plans import Choices, SavedPlan, Spot
from .study import Origin, Study

FORMAT_VERSION = 1
_TABLES = {"INPUT": "roads", "DEMAND": "people", "CANDIDATES": "candidates", "EXISTING": "existing", "AREA": "area"}
_FLOODS, _LANDMARKS = "floods", "landmarks"
_PLAN_COLUMNS = {
    "name": "text",
    "served": "real",
    **dict.fromkeys(("question", "proof", "works", "keep_roads", "veto_roads"), "text"),
}
_SITE_COLUMNS = {"plan": "whole", "kept": "flag", "candidate": "long"}
_DAMAGE = (sqlite3.Error, LookupError, ValueError, TypeError, AttributeError, struct.error, RecursionError)

Record = TypeVar("Record", Settings, Question)


def write(study: Study, path: Path, monitor: Monitor) -> None:
    ground, crs, plans = study.ground, study.ground.roads.crs, list(enumerate(study.plans, 1))
    area = ground.area.table if ground.area else None
    held = (ground.roads, ground.homes.table, ground.candidates.table, ground.existing.table, area)
    tables = {
        name: table for (key, name), table in zip(_TABLES.items(), held) if table and key in ground.request.sources
    }
    extents = study.extents(monitor.part(0, 0.4))
    sheets, layers = {}, {}
    tables.update({name: own for name, own in ((_FLOODS, extents), (_LANDMARKS, study.landmarks)) if own})
    for name, table in tables.items():
        monitor.tick()
        sheets[name], about = package.sheet_of(table)
        layers[name] = {**about, "name": without_secrets(about["name"])}
    sites = [(number, spot in plan.choices.keep, spot) for number, plan in plans for spot in plan.sites]
    avoided = [(number, shape) for number, plan in plans for shape in plan.choices.avoid]
    points = [wkb.point(*own[2][:2]).asWkb().data() for own in sites]
    sheets["plan_sites"] = Sheet(
        _SITE_COLUMNS, [(number, kept, spot.feature) for number, kept, spot in sites], points, crs
    )
    sheets["plan_avoids"] = Sheet({"plan": "whole"}, [own[:1] for own in avoided], [own[1] for own in avoided], crs)
    sheets["plans"] = Sheet(_PLAN_COLUMNS, list(map(_plan_row, study.plans)))
    inputs, notes, warnings = study.origin
    settings = {
        "format_version": FORMAT_VERSION,
        **_by_parameter(ground.request.settings),
        "layers": layers,
        "inputs": [[label, without_secrets(value)] for label, value in inputs],
        "notes": list(map(without_secrets, notes)),
        "warnings": list(map(without_secrets, warnings)),
    }
    sheets["settings"] = Sheet(
        {"name": "text", "value": "text"}, [(name, _json(value)) for name, value in settings.items()]
    )
    try:
        package.write(path, sheets, monitor.part(0.4, 0.8))
        with closing(Package(path, monitor)) as written:
            _sources(written, layers, "")
        with closing(sqlite3.connect(path)) as file, file:
            file.execute("INSERT INTO settings (name, value) VALUES ('digest', ?)", [_json(written.digest)])
    except (sqlite3.Error, UnicodeError, OverflowError) as error:
        raise WriteError(str(error)) from None


def save(study: Study, path: Path, layers: list[UsedLayer], monitor: Monitor) -> None:
    """Whole or not at all. It replaces only a study, since any other GeoPackage may hold the user's layers."""
    if path.is_file() and path.stat().st_size:
        try:
            with closing(Package(path, monitor)) as file:
                _settings(file, path)
        except (*_DAMAGE, QgsProcessingException):
            raise _error(tr("{path} holds other data, which would be lost. Choose another name."), path) from None
    write_whole(path, lambda draft: write(study, draft, monitor), tr("Study"), layers)


def read(path: Path, datums: QgsCoordinateTransformContext, log: Log, monitor: Monitor) -> Study:
    if not path.is_file():
        raise _error(tr("The study {path} is gone, or is no file."), path)
    try:
        with closing(Package(path, monitor.part(0, 0.3))) as file:
            stored = _settings(file, path)
            settings, plans = _record(Settings, stored), _plans(file)
            sources = _sources(file, stored["layers"], ("", ".", ",")[settings.decimal_mark])
            if file.digest != stored["digest"] or not plans:
                raise ValueError
        inputs = [(str(label), str(value)) for label, value in stored["inputs"]]
        origin = Origin(inputs, list(map(str, stored["notes"])), list(map(str, stored["warnings"])))
        extents = sources[_FLOODS].read([PERIOD, DEPTH], True, monitor) if _FLOODS in sources else None
        landmarks = sources[_LANDMARKS].read([KIND, NAME], True, monitor) if _LANDMARKS in sources else None
        given = {key: sources[name] for key, name in _TABLES.items() if name in sources or key in ("INPUT", "DEMAND")}
        request = Request(settings, given, datums, floods_in(extents, datums) if extents else None)
        for tell, texts in ((log.note, origin.notes), (log.warn, origin.warnings)):
            for text in texts:
                tell(text)
        ground = read_ground(request, plans[-1].question.radius is not None, log, monitor.part(0.3, 1))
        rows = (row for own in plans for row in (*(own.works or ()), *own.choices.keep_roads, *own.choices.veto_roads))
        if not all(0 <= row < len(ground.roads.ids) for row in rows):
            raise ValueError
    except _DAMAGE:
        text = tr(
            "The study {path} is damaged, or its tables were edited. Use another copy, or make it again from its "
            "layers."
        )
        raise _error(text, path) from None
    return Study(ground, origin, lambda monitor: extents, plans, landmarks)


def _settings(file: Package, path: Path) -> dict[str, Any]:
    stored = dict(file.rows("settings", ["name", "value"])) if file.has("settings") else {}
    if "format_version" not in stored:
        raise _error(tr("{path} is no study. A tool writes one as its output “Study” (STUDY)."), path)
    if json.loads(stored["format_version"]) > FORMAT_VERSION:
        raise _error(tr("The study {path} was saved by a newer Reliable Siting. Upgrade the plugin to open it."), path)
    return {name: json.loads(value) for name, value in stored.items()}


def _sources(file: Package, layers: dict[str, Any], decimal_mark: str) -> dict[str, Source]:
    return {name: file.source(name, about, decimal_mark) for name, about in layers.items()}


def _plan_row(plan: SavedPlan) -> tuple[Any, ...]:
    roads = plan.works, plan.choices.keep_roads, plan.choices.veto_roads
    texts = map(_json, (_by_parameter(plan.question), plan.proof, *roads))
    return plan.name, plan.value, *texts


def _plans(file: Package) -> list[SavedPlan]:
    sites = list(zip(file.rows("plan_sites", _SITE_COLUMNS), wkb.read_points(file.shapes("plan_sites")).tolist()))
    if not all(math.isfinite(x + y) for _, (x, y) in sites):
        raise ValueError
    avoided, plans = list(zip(file.rows("plan_avoids", ["plan"]), file.shapes("plan_avoids"))), []
    for number, name, value, *texts in file.rows("plans", [package.KEY, *_PLAN_COLUMNS]):
        question, proof, works, keep_roads, veto_roads = map(json.loads, texts)
        own = [(kept, Spot(x, y, feature)) for (plan, kept, feature), (x, y) in sites if plan == number]
        choices = Choices(
            tuple(spot for kept, spot in own if kept),
            tuple(shape for (plan,), shape in avoided if plan == number),
            tuple(map(int, keep_roads)),
            tuple(map(int, veto_roads)),
        )
        works = None if works is None else tuple(map(int, works))
        proof = {key: proof[key] for key in proof if proof[key] is None or math.isfinite(proof[key])}
        spots = tuple(spot for _, spot in own)
        plans.append(SavedPlan(str(name), _record(Question, question), choices, spots, works, float(value), proof))
    return plans


def _by_parameter(record: Settings | Question) -> dict[str, Any]:
    return {name.upper(): value for name, value in asdict(record).items()}


def _record(kind: type[Record], stored: dict[str, Any]) -> Record:
    """What a file lacks has its default, so a later version can add to the format."""
    values: dict[str, Any] = {}
    for name, hint in typing.get_type_hints(kind).items():
        value, allowed = stored.get(name.upper(), getattr(kind, name)), typing.get_args(hint) or (hint,)
        is_several = typing.get_origin(hint) is tuple
        for own in value if is_several else [value]:
            is_number = isinstance(own, (int, float)) and 0 <= own < math.inf
            if not (
                (type(own) in allowed or float in allowed) if is_number else type(own) in set(allowed) - {int, float}
            ):
                raise ValueError(name)
        values[name] = tuple(value) if is_several else value
    return kind(**values)


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=lambda own: own.item())  # of numpy's numbers


def _error(text: str, path: Path) -> QgsProcessingException:
    return QgsProcessingException(text.format(path=path))
