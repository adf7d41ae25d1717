"""Translation of every text that a user sees, and numbers written as the language writes them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

CONTEXT = "ReliableSiting"
_MOST_NAMED = 10
_WHOLE_FROM = 100  # a smaller total is a weight or a small example, whose fractions matter


def tr(text: str) -> str:
    return QCoreApplication.translate(CONTEXT, text)


def install(locale: str | None = None) -> QTranslator | None:
    """Load the translation for `locale`, by default QGIS's own. The caller keeps and removes it."""
    # The desktop keeps its language in this setting, also when it comes from --lang.
    language = (locale or QgsSettings().value("locale/userLocale", "", str) or QgsApplication.locale())[:2]
    translator = QTranslator()
    if not translator.load(str(Path(__file__).with_name(f"reliable_siting_{language}.qm"))):
        return None
    QCoreApplication.installTranslator(translator)
    return translator


def amount(value: float) -> str:
    """For reading: whole from 1,000 on. Above 1 never with three decimals, which would look like thousands."""
    magnitude = math.floor(math.log10(abs(value))) if value and math.isfinite(value) else 3
    decimals = 2 - magnitude if magnitude <= 0 else max(3 - magnitude, 0)
    text = f"{value:,.{min(decimals, 9)}f}"
    return _with_local_marks(text.rstrip("0").rstrip(".") if "." in text else text)


def whole_demand(demand: float, total: float) -> str:
    return amount(round(demand) if total >= _WHOLE_FROM else demand)


def percent(share: float) -> str:
    """A share of 1 with one decimal, or two significant digits if that would hide it."""
    number = f"{100 * share:.1f}" if share == 0 or share >= 0.001 else f"{max(100 * share, 1e-4):.2g}"
    return tr("{number} %").format(number=_with_local_marks(number.removesuffix(".0")))


def listed(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    rest, shown = len(names) - most, ", ".join(names[:most])
    return tr("{names} and {count} more").format(names=shown, count=amount(rest)) if rest > 0 else shown


def site_label(row: int, existing: int) -> str:
    """So many `existing` facilities come first and go by their number. The new ones are A to Z, AA, AB and so on."""
    if row < existing:
        return str(row + 1)
    before, last = divmod(row - existing, 26)
    return (site_label(before - 1, 0) if before else "") + chr(ord("A") + last)


def counted(counts: Counter[str], most: int = _MOST_NAMED) -> str:
    return listed([f"{text} ({amount(count)})" for text, count in counts.most_common()], most)


def _with_local_marks(number: str) -> str:
    sample = tr("1,234.5")
    return number.translate({ord(","): sample[1], ord("."): sample[-2]})
