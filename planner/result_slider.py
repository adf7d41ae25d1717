"""The severity slider for the layers that a tool has written, which needs no study."""

from __future__ import annotations

from bisect import bisect_right

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QPushButton, QSizePolicy, QSlider, QVBoxLayout, QWidget

from ..i18n import percent, tr, whole_demand
from ..layers.reading.return_periods import Flood
from ..ui import properties, severity_map
from ..ui.words import flood_name

_WORST = 1 - 1e-9  # severity stays below 1, so a road of survival 1 always stands


class ResultSlider(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._project = QgsProject.instance()
        self._covered: severity_map.CoveredDemand | None = None
        self._shown: set[str] = set()
        self._floods: list[Flood] = []

        self.results, self.disaster = QComboBox(), QComboBox()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setAccessibleName(tr("Disaster severity"))
        self.answer, self.readout, self.explanation = QLabel(), QLabel(), QLabel()
        self.reset = QPushButton(tr("Back to the chances"))
        for box in (self.results, self.disaster):
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for label in (self.answer, self.readout, self.explanation):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.answer.setStyleSheet("font-weight: bold")
        layout = QVBoxLayout(self)
        for widget in (
            self.results,
            self.answer,
            self.disaster,
            self.slider,
            self.explanation,
            self.readout,
            self.reset,
        ):
            layout.addWidget(widget)
        layout.addStretch()

        self.results.currentIndexChanged.connect(self._choose_result)
        self.disaster.currentIndexChanged.connect(self._choose_disaster)
        self.slider.valueChanged.connect(self._show_severity)
        self.reset.clicked.connect(self.restore_map)

    def restore_map(self) -> None:
        for layer in filter(None, map(self._project.mapLayer, self._shown)):
            severity_map.restore(layer)
        self._shown.clear()
        self.reset.setEnabled(False)
        self._place_slider(0.0)
        self._describe()

    @property
    def _coverage(self) -> QgsVectorLayer | None:
        return self._project.mapLayer(self.results.currentData() or "")

    @property
    def _severity(self) -> float:
        return self._severities[self.slider.value()]

    @property
    def _severities(self) -> list[float]:
        """At each place of the slider."""
        if self._floods:
            return [0.0, *(flood.survival for flood in self._floods)]
        return [min(step / 100, _WORST) for step in range(101)]

    def _place_slider(self, severity: float) -> None:
        """Without drawing anything."""
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(self._severities) - 1)
        self.slider.setTickInterval(1 if self._floods else 25)
        self.slider.setPageStep(1 if self._floods else 10)
        self.slider.setValue(bisect_right(self._severities, severity) - 1 if severity else 0)
        self.slider.blockSignals(False)

    def _links_of(self, coverage: QgsVectorLayer) -> list[QgsVectorLayer]:
        """Layers opened from files belong to no run, and so go with each other."""
        run, layers = coverage.customProperty(properties.RUN, ""), self._project.mapLayers().values()
        return [own for own in layers if own.customProperty(properties.RUN, "") == run and severity_map.is_links(own)]

    def list_results(self) -> None:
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
        sliding = [layer.id() for layer in layers if layer.id() not in before and severity_map.shown_state(layer)]
        chosen = next((key for key in (*sliding, *ids) if key not in before), current)
        self.results.setCurrentIndex(max(self.results.findData(chosen), 0))
        self.results.blockSignals(False)
        self.restore_map()
        self._choose_result()

    def _choose_result(self) -> None:
        """The severity carries over, so that two plans can be compared."""
        layer, severity = self._coverage, self._severity if self._shown else None
        self.restore_map()
        saved = severity_map.shown_state(layer) if layer is not None else None
        self._floods = severity_map.floods(layer, self._links_of(layer)) if layer is not None else []
        self.disaster.blockSignals(True)
        self.disaster.clear()
        if layer is not None and not severity_map.is_sampled(layer):
            for field in severity_map.disasters(layer):
                self.disaster.addItem(layer.attributeDisplayName(layer.fields().lookupField(field)), field)
        self.disaster.setCurrentIndex(max(self.disaster.findData(saved[0]), 0) if saved else 0)
        self.disaster.blockSignals(False)
        self.disaster.setVisible(self.disaster.count() > 1)
        severity = saved[1] if saved else severity
        self._place_slider(severity or 0.0)
        self._choose_disaster()
        if severity is not None:
            self._show_severity()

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
        for other in self._links_of(layer):
            if field in other.fields().names():
                severity_map.show_roads(other, field, self._severity)
                self._shown.add(other.id())
        self.reset.setEnabled(True)
        self._describe()

    def _describe(self) -> None:
        layer, covered = self._coverage, self._covered
        self.answer.setText("" if layer is None else layer.customProperty(properties.ANSWER, "") or _answer(covered))
        self.readout.setText(_readout(covered, self._severity) if covered and self._shown else "")
        if layer is None:
            text = tr("Run a solver or “Evaluate facilities” first. The slider then shows its result at any severity.")
        elif covered is None:
            text = tr("This result is sampled: its roads have no common severity.")
        elif not self._shown:
            text = tr("Move the slider to see who is cut off as the disaster gets worse.")
        elif self._floods:
            text = flood_name(self._floods[self.slider.value() - 1].years) if self.slider.value() else tr("No flood")
        else:
            text = tr("Severity {severity}: roads with at most this chance of standing are down.")
            text = text.format(severity=percent(self.slider.value() / 100))
        self.explanation.setText(text)


def _of_total(text: str, demand: float, total: float) -> str:
    share = percent(demand / total if total else 0)
    return text.format(covered=whole_demand(demand, total), total=whole_demand(total, total), share=share)


def _answer(covered: severity_map.CoveredDemand | None) -> str:
    text = tr("Expected demand served: {covered} of {total} ({share})")
    return _of_total(text, covered.expected, covered.total) if covered else ""


def _readout(covered: severity_map.CoveredDemand, severity: float) -> str:
    if not covered.has_capacities:
        return _of_total(
            tr("Demand still reached:\n{covered} of {total} ({share})"), covered.at(severity), covered.total
        )
    served = covered.served_at(severity)
    if served is None:
        return tr("The map shows who is still connected. Capacity may serve far fewer.")
    return _of_total(tr("Demand still served:\n{covered} of {total} ({share})"), served, covered.total)
