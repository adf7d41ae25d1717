"""The docked panel with the severity slider."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QPushButton, QSizePolicy, QSlider, QVBoxLayout, QWidget

from ..i18n import amount, percent, tr
from . import severity_map
from .loading import RUN_PROPERTY

_WORST = 1 - 1e-9  # severity stays below 1, so a road of survival 1 always stands


class SeverityPanel(QgsDockWidget):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Disaster severity"), parent)
        self.setObjectName("ReliableSitingSeverity")
        self._project = QgsProject.instance()
        self._covered: severity_map.CoveredDemand | None = None
        self._shown: set[str] = set()

        self.results, self.disaster = QComboBox(), QComboBox()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, 100)
        self.slider.setTickInterval(25)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setAccessibleName(tr("Disaster severity"))
        self.readout, self.explanation = QLabel(), QLabel()
        self.reset = QPushButton(tr("Back to the chances"))
        for box in (self.results, self.disaster):
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for label in (self.readout, self.explanation):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.readout.setStyleSheet("font-weight: bold")
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        for widget in (self.results, self.disaster, self.slider, self.explanation, self.readout, self.reset):
            layout.addWidget(widget)
        layout.addStretch()

        # Layers are named and styled just after they are added, so the list waits a moment.
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._list_results)
        self._project.layersAdded.connect(self._layers_changed)
        self._project.layersRemoved.connect(self._layers_changed)
        self.opened.connect(self._list_results)
        self.closed.connect(self.restore_map)
        self.results.currentIndexChanged.connect(self._choose_result)
        self.disaster.currentIndexChanged.connect(self._choose_disaster)
        self.slider.valueChanged.connect(self._show_severity)
        self.reset.clicked.connect(self.restore_map)
        self._list_results()

    def release(self) -> None:
        """Leave the project as it was found."""
        self.restore_map()
        self._later.stop()
        self._project.layersAdded.disconnect(self._layers_changed)
        self._project.layersRemoved.disconnect(self._layers_changed)

    def restore_map(self) -> None:
        for layer in filter(None, map(self._project.mapLayer, self._shown)):
            severity_map.restore(layer)
        self._shown.clear()
        self.reset.setEnabled(False)
        self.slider.blockSignals(True)
        self.slider.setValue(0)
        self.slider.blockSignals(False)
        self._describe()

    @property
    def _coverage(self) -> QgsVectorLayer | None:
        return self._project.mapLayer(self.results.currentData() or "")

    @property
    def _severity(self) -> float:
        return min(self.slider.value() / 100, _WORST)

    def _layers_changed(self) -> None:
        if self.isUserVisible():
            self._later.start(0)

    def _list_results(self) -> None:
        """Keeps the choice, unless there is a new result."""
        before = [self.results.itemData(index) for index in range(self.results.count())]
        layers = [layer for layer in self._project.layerTreeRoot().layerOrder() if severity_map.is_coverage(layer)]
        ids, current = [layer.id() for layer in layers], self.results.currentData()
        if ids and ids == before:
            return
        self.results.blockSignals(True)
        self.results.clear()
        for layer in layers:
            self.results.addItem(layer.name(), layer.id())
        chosen = next((key for key in ids if key not in before), current)
        self.results.setCurrentIndex(max(self.results.findData(chosen), 0))
        self.results.blockSignals(False)
        self.restore_map()
        self._choose_result()

    def _choose_result(self) -> None:
        """The severity carries over, so that two plans can be compared."""
        layer, value = self._coverage, self.slider.value()
        self.restore_map()
        self.disaster.blockSignals(True)
        self.disaster.clear()
        if layer is not None and not severity_map.is_sampled(layer):
            for field in severity_map.disasters(layer):
                self.disaster.addItem(layer.attributeDisplayName(layer.fields().lookupField(field)), field)
        self.disaster.blockSignals(False)
        self.disaster.setVisible(self.disaster.count() > 1)
        self._choose_disaster()
        self.slider.setValue(value)

    def _choose_disaster(self) -> None:
        layer, field = self._coverage, self.disaster.currentData()
        self._covered = severity_map.CoveredDemand(layer, field) if layer is not None and field else None
        self.slider.setEnabled(self._covered is not None)
        if self._shown:
            self._show_severity()
        self._describe()

    def _show_severity(self) -> None:
        layer, field = self._coverage, self.disaster.currentData()
        if layer is None or not field:
            return
        severity_map.show_demand(layer, field, self._severity)
        self._shown.add(layer.id())
        # Layers opened from files belong to no run, and so go with each other.
        for other in self._project.mapLayers().values():
            same_run = other.customProperty(RUN_PROPERTY, "") == layer.customProperty(RUN_PROPERTY, "")
            if same_run and severity_map.is_links(other) and field in other.fields().names():
                severity_map.show_roads(other, field, self._severity)
                self._shown.add(other.id())
        self.reset.setEnabled(True)
        self._describe()

    def _describe(self) -> None:
        if self._covered is None:
            self.readout.clear()
            self.explanation.setText(
                tr("Run a solver or “Evaluate facilities” first. The slider then shows its result at any severity.")
                if self._coverage is None
                else tr("This result is sampled: its roads have no common severity.")
            )
            return
        covered, total = self._covered.at(self._severity), self._covered.total
        self.explanation.setText(
            tr("Severity {severity}: roads with at most this chance of standing are down.").format(
                severity=percent(self.slider.value() / 100)
            )
        )
        self.readout.setText(
            tr("Demand still reached:\n{covered} of {total} ({share})").format(
                covered=amount(covered), total=amount(total), share=percent(covered / total if total else 0)
            )
        )
