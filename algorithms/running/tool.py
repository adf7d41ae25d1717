"""What all tools share: their place in the toolbox, and how a run ends when it fails."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...core.memory import TooLarge
from ...core.monitor import Cancelled
from ...i18n import amount, tr
from ...ui import ICON

if TYPE_CHECKING:
    from .call import Call, Inputs

Results = dict[str, Any]


def _require_library(name: str) -> None:
    try:
        importlib.import_module(name)
    except ImportError:
        raise QgsProcessingException(
            tr(
                "This needs the Python package “{name}”, which your QGIS lacks. Install python3-{name} on Linux, or "
                "python3-{name} in the OSGeo4W setup on Windows. For Flatpak, run: flatpak run --command=pip3 "
                "org.qgis.qgis install --user {name}. Then restart QGIS."
            ).format(name=name)
        ) from None


class Tool(QgsProcessingAlgorithm):
    """A subclass gives its names, `help_paragraphs`, `initAlgorithm` and `compute`."""

    _inputs: Inputs | None = None

    def help_paragraphs(self) -> list[str]:
        """Plain text. The first says what the tool does."""
        raise NotImplementedError

    def compute(self, call: Call) -> Results:
        """Read, solve and write. Returns the declared values."""
        raise NotImplementedError

    def createInstance(self) -> Tool:
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def tags(self) -> list[str]:
        return tr("facility,location,allocation,shelter,depot,clinic,disaster,network,road,coverage").split(",")

    def shortDescription(self) -> str:
        return self.help_paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(self.help_paragraphs())

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """On the desktop only this runs in the main thread, where the project's layers may be touched."""
        _require_library("numpy")
        _require_library("scipy")
        from .call import Inputs

        self._inputs = Inputs(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        from .call import Call, Inputs

        # The sources hold their files open, so they must not outlive the run.
        inputs, self._inputs = self._inputs or Inputs(self, parameters, context), None
        call = Call(self, parameters, context, feedback or QgsProcessingFeedback(), inputs)
        try:
            call.outputs.check(call.inputs.files)
            values = self.compute(call)
            call.log.monitor.tick(1)
        except Cancelled:
            call.outputs.discard()
            call.log.warn(tr("Cancelled. No result was written."))
            return {}
        except MemoryError as error:
            failure = _memory_message(error)
        except BaseException:
            call.outputs.discard()
            raise
        else:
            call.style_outputs()
            return {**values, **call.outputs.written}
        # Outside the handler, the arrays that filled the memory have been let go.
        call.outputs.discard()
        raise QgsProcessingException(failure)


def _memory_message(error: MemoryError) -> str:
    advice = tr("Give a layer of candidate sites or fewer of them, choose a smaller radius, or aggregate the demand.")
    if not isinstance(error, TooLarge):
        return tr("The computer ran out of memory.") + " " + advice
    return tr(
        "This job needs about {needed} MB of memory and may use {limit} MB. {advice} If the computer has more free "
        "memory, raise “Memory limit” (MEMORY_LIMIT)."
    ).format(needed=amount(error.needed), limit=amount(error.limit), advice=advice)
