"""Small parts that the Planner's pages share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)


class Text(QLabel):
    """Plain, since it may hold the user's words, and hidden while it is empty."""

    def __init__(self, text: str = "", style: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setStyleSheet(style)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.say(text)

    def say(self, text: str) -> None:
        self.setText(text)
        if self.parent() or not text:  # without a parent, it would open as a window
            self.setVisible(bool(text))


class Number(QDoubleSpinBox):
    """It gives back the very number that it was given, unless the user changed it. With `nothing`, 0 is None."""

    def __init__(self, nothing: str = "", most: float = 1e15) -> None:
        super().__init__()
        self.setRange(0, most)
        self.setSpecialValueText(nothing)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(70)
        self.put(None)

    def textFromValue(self, value: float) -> str:
        return self.locale().toString(value, "f", 0 if value == round(value) else 2)

    def put(self, number: float | None) -> None:
        self.setValue(number or 0)
        self._given = number, self.value()

    def number(self) -> float | None:
        self.interpretText()
        if self.value() == self._given[1] and self._given[0] is not None:
            return self._given[0]
        return self.value() if self.value() or not self.specialValueText() else None


class Table(QTreeWidget):
    """Its `wide` column takes the room that is left. Those after it hold numbers."""

    def __init__(self, headings: list[str], wide: int) -> None:
        super().__init__()
        self._wide = wide
        self.setHeaderLabels(headings)
        self.setRootIsDecorated(False)
        self.setIndentation(10)
        self.setMinimumHeight(70)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)

    def add(self, cells: list[str], is_checked: bool | None = None, parent: Any = None) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent or self, cells)
        for column in range(self._wide + 1, len(cells)):
            item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if is_checked is not None:
            item.setCheckState(0, Qt.CheckState.Checked if is_checked else Qt.CheckState.Unchecked)
        return item


def is_checked(item: QTreeWidgetItem) -> bool:
    return item.checkState(0) == Qt.CheckState.Checked


def narrow(box: QComboBox) -> Any:
    """Long entries must not widen the dock."""
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    box.setMinimumWidth(70)
    return box


def choice(options: Sequence[str] = ()) -> QComboBox:
    box = QComboBox()
    box.addItems(list(options))
    return narrow(box)


def action(parent: QWidget, text: str, act: Callable[[], object], icon: str = "", hint: str = "") -> QAction:
    found = QAction(text, parent)
    found.setToolTip(hint or text)
    if icon:
        found.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
    found.triggered.connect(lambda: act())
    return found


def button(text: str, act: Callable[[], object], hint: str = "") -> QPushButton:
    found = QPushButton(text)
    found.setToolTip(hint)
    found.clicked.connect(lambda: act())
    return found


def tool_button(own: QAction, with_text: bool = True) -> QToolButton:
    found = QToolButton()
    found.setDefaultAction(own)
    found.setAutoRaise(not own.icon().isNull())
    if with_text:
        found.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return found


def row(*parts: QWidget | None) -> QWidget:
    """None is room to spare."""
    return _holding(QHBoxLayout, parts)


def column(*parts: QWidget | None) -> QWidget:
    return _holding(QVBoxLayout, parts)


def form(parent: QWidget, rows: Sequence[tuple[str | QWidget, QWidget]]) -> QFormLayout:
    layout = QFormLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(3)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for label, field in rows:
        layout.addRow(label, field)
    return layout


def show_row(layout: QFormLayout, field: QWidget, is_shown: bool) -> None:
    field.setVisible(is_shown)
    layout.labelForField(field).setVisible(is_shown)


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    content.layout().setContentsMargins(4, 4, 4, 4)
    area.setWidget(content)
    return area


def _holding(kind: Any, parts: Sequence[QWidget | None]) -> QWidget:
    holder = QWidget()
    layout = kind(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for part in parts:
        layout.addStretch() if part is None else layout.addWidget(part)
    return holder
