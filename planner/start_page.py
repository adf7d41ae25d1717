"""Picking roads, people, floods and sites. “Plan from downloads” prepares them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ..i18n import tr
from ..layers.fields import people_field
from ..layers.reading import kinds
from ..ui import dialog_defaults
from . import widgets
from .question_form import FIRST, QuestionForm

_RASTER = "raster"
_RASTER_FILES = (".tif", ".tiff", ".asc", ".nc", ".vrt", ".img", ".zip")


class Picker(QWidget):
    """Layers of the project that have one of the `shapes`, or files."""

    def __init__(self, shapes: list[Any], several: bool = False) -> None:
        super().__init__()
        self._shapes, self._several, self._files = shapes, several, list[str]()
        self.box = widgets.narrow(QgsCheckableComboBox()) if several else widgets.choice()
        browse = widgets.action(self, "…", self._browse, hint=tr("Choose a file"))
        widgets.form(self, []).addRow(widgets.row(self.box, widgets.tool_button(browse)))
        self.box.parentWidget().layout().setStretch(0, 1)

    def values(self) -> list[str]:
        """Ids of layers, and paths."""
        box = self.box
        if self._several:
            return [box.itemData(row) for row in range(box.count()) if box.itemCheckState(row) == Qt.CheckState.Checked]
        return [box.currentData()] if box.currentData() else []

    def fill(self, chosen: list[str]) -> None:
        self._files += [own for own in chosen if own not in self._files and Path(own).is_file()]
        layers = [layer for layer in QgsProject.instance().mapLayers().values() if _shape(layer) in self._shapes]
        entries = sorted((layer.name(), layer.id()) for layer in layers) + [
            (Path(own).name, own) for own in self._files
        ]
        self.box.clear()
        for row, (name, value) in enumerate(entries if self._several else [("", ""), *entries]):
            self.box.addItem(name, value)
            if self._several:
                self.box.setItemCheckState(row, Qt.CheckState.Checked if value in chosen else Qt.CheckState.Unchecked)
            elif value in chosen:
                self.box.setCurrentIndex(row)
        if self._several:
            self.box.setCheckedItems(self.box.checkedItems())  # which writes them into the box

    def _browse(self) -> None:
        paths = QFileDialog.getOpenFileNames(self)[0] if self._several else QFileDialog.getOpenFileName(self)[:1]
        if any(paths):
            self.fill(list(paths))


class StartPage(QWidget):
    def __init__(self, start: Callable[[], object], more: Callable[[], object]) -> None:
        super().__init__()
        spots = list(kinds.SPOTS)
        self.roads, self.mode = Picker([kinds.LINE]), widgets.choice([tr("By car"), tr("On foot")])
        self.people, self.field = Picker([_RASTER, *spots]), widgets.choice()
        self.floods = Picker([_RASTER, kinds.POLYGON], several=True)
        self.existing, self.candidates, self.form = Picker(spots), Picker(spots), QuestionForm()
        self.start = widgets.button(tr("Find the best sites"), start)
        self.people.box.currentIndexChanged.connect(self._list_fields)
        rows = [(tr("Roads"), self.roads), (tr("Travel"), self.mode), (tr("People"), self.people)]
        rows += [(tr("Counted in"), self.field), (tr("Flood maps"), self.floods)]
        rows += [(tr("Existing sites"), self.existing), (tr("Possible sites"), self.candidates)]
        self.candidates.setToolTip(tr("Without them, every junction, line end and demand location is a candidate."))
        self._layout = widgets.form(self, rows)
        self._layout.addRow(self.form)
        hint = tr("Opens “Plan from downloads”, for depths, units, districts and more.")
        self._layout.addRow(widgets.row(self.start, widgets.button(tr("More options…"), more, hint)))

    def list_layers(self, chosen: dict[str, Any] | None = None) -> None:
        """It keeps what was picked, and otherwise starts where the tool's dialog would."""
        likely = {**dialog_defaults.likely_downloads(), **(chosen or {})}
        pickers = {"INPUT": self.roads, "POPULATION": self.people, "HAZARDS": self.floods}
        field = self.field.currentText()
        for name, picker in {**pickers, "EXISTING": self.existing, "CANDIDATES": self.candidates}.items():
            own = [value for value in picker.values() if QgsProject.instance().mapLayer(value) or Path(value).is_file()]
            start = likely.get(name) or []
            picker.fill(own if own and not chosen else start if isinstance(start, list) else [start])
        self._list_fields()
        self.field.setCurrentText(field or self.field.currentText())
        if chosen:
            self.mode.setCurrentIndex(chosen["MODE"])
            self.form.put(replace(FIRST, k=chosen["K"], radius=chosen["MINUTES"]), None)

    def missing(self) -> str:
        if not self.roads.values() or not self.people.values():
            return tr("Choose the roads and the people first.")
        return "" if self.form.question().radius else tr("Give the longest journey first.")

    def parameters(self) -> dict[str, Any]:
        """For “Plan from downloads”."""
        question, people, floods = self.form.question(), "".join(self.people.values()), self.floods.values()
        found = {
            "INPUT": "".join(self.roads.values()),
            "MODE": self.mode.currentIndex(),
            "POPULATION" if _is_raster(people) else "DEMAND": people,
            "DEMAND_FIELD": self.field.currentData(),
            "HAZARDS": [own for own in floods if _is_raster(own)],
            "FLOOD_AREAS": [own for own in floods if not _is_raster(own)],
            "EXISTING": "".join(self.existing.values()),
            "CANDIDATES": "".join(self.candidates.values()),
            "DEMAND_NAME": tr("people") if _is_raster(people) or self.field.currentData() else "",
            **{"PURPOSE": question.purpose, "MINUTES": question.radius, "K": question.k, "CAPACITY": question.capacity},
        }
        return {name: None if value in ("", []) else value for name, value in found.items()}

    def _list_fields(self) -> None:
        people = "".join(self.people.values())
        layer = QgsProject.instance().mapLayer(people)
        layer = QgsVectorLayer(people) if people and layer is None and not _is_raster(people) else layer
        self.field.clear()
        self.field.addItem(tr("Each counts 1"), "")
        if isinstance(layer, QgsVectorLayer):
            for name in layer.fields().names():
                self.field.addItem(name, name)
            self.field.setCurrentIndex(max(self.field.findData(people_field(layer.fields())), 0))
        widgets.show_row(self._layout, self.field, isinstance(layer, QgsVectorLayer))


def _shape(layer: QgsMapLayer) -> Any:
    if isinstance(layer, QgsRasterLayer):
        return _RASTER if layer.providerType() == "gdal" else None
    return layer.geometryType() if isinstance(layer, QgsVectorLayer) else None


def _is_raster(value: str) -> bool:
    layer = QgsProject.instance().mapLayer(value)
    return value.lower().endswith(_RASTER_FILES) if layer is None else isinstance(layer, QgsRasterLayer)
