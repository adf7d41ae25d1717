"""What all tools share: their place in the toolbox, and how a run ends when it fails."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis import utils
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...core.support.memory import TooLarge
from ...core.support.monitor import Cancelled
from ...i18n import amount, tr
from ...layers.log import Log, fitting
from ...layers.secrets import without_secrets
from ...layers.writing.guards import UsedLayer
from ...ui import ICON, MANUAL, dialog_defaults
from ...ui.loading import name_report, reload_layers
from .arguments import Arguments
from .form import Form
from .libraries import require_libraries

if TYPE_CHECKING:
    from ...layers.files import Location
    from .call import Call
    from .inputs import Inputs

Results = dict[str, Any]
START, PREPARE, CHOOSE, STRENGTHEN, EXAMINE = "start", "prepare", "choose", "strengthen", "examine"


class Tool(QgsProcessingAlgorithm):
    """A subclass gives its names, `stage`, `help_paragraphs`, `define` and `compute`."""

    stage = CHOOSE
    _given: dict[str, Any] | None = None
    _title = ""
    _inputs: Inputs | QgsProcessingException | None = None
    _used: Sequence[UsedLayer] = ()
    _replaced: Sequence[Location] = ()

    def help_paragraphs(self) -> list[str]:
        """Plain text. The first says what the tool does."""
        raise NotImplementedError

    def define(self, form: Form) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def compute(self, call: Call) -> Results:
        """Read, solve and write. Returns the declared values."""
        raise NotImplementedError

    def initAlgorithm(self, config: Any = None) -> None:
        self.define(Form(self))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks this of the copy that it then makes its own dialog for."""
        from ...ui import dialogs

        if utils.iface is not None and self.provider() and self is not self.provider().algorithm(self.name()):
            dialogs.prepare(self)

    def group(self) -> str:
        """The toolbox sorts by name, so the number keeps the order of the work."""
        names = {
            START: tr("Start here"),
            PREPARE: tr("Prepare data"),
            CHOOSE: tr("Choose sites"),
            STRENGTHEN: tr("Choose roads"),
            EXAMINE: tr("Examine"),
        }
        return f"{list(names).index(self.stage) + 1}. {names[self.stage]}"

    def groupId(self) -> str:
        return self.stage

    def helpUrl(self) -> str:
        return f"{MANUAL.as_uri()}#{self.name()}"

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

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """As QGIS's, but says why a value or a file does not do."""
        arguments = Arguments(self, parameters, context)
        try:
            arguments.check()
            if super().checkParameterValues(parameters, context)[0]:
                return True, ""
            is_fine, reason = super().checkParameterValues(_take_inputs(arguments).as_accepted(arguments), context)
        except QgsProcessingException as error:
            is_fine, reason = False, str(error)
        return is_fine, without_secrets(reason)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """On the desktop only this runs in the main thread, where the project's layers may be touched."""
        arguments = Arguments(self, parameters, context)
        try:
            self._inputs = _take_inputs(arguments)
            self._used = [*_input_layers(arguments), *UsedLayer.in_project(context.project())]
        except QgsProcessingException as error:
            # Raised from here, it would reach a script or a model as "There were errors".
            self._inputs = error.with_traceback(None)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        try:
            return self._run(Arguments(self, parameters, context), feedback or QgsProcessingFeedback())
        except QgsProcessingException as error:
            failure = fitting(str(error), self.parameterDefinition)
        # QGIS never frees an exception. The first one's traceback would keep the network in memory and its files open.
        raise QgsProcessingException(failure)

    def _run(self, arguments: Arguments, feedback: QgsProcessingFeedback) -> Results:
        # The sources hold their files open, so they must not outlive the run.
        inputs, self._inputs = self._inputs or _take_inputs(arguments), None
        if isinstance(inputs, QgsProcessingException):
            raise inputs
        from .call import Call

        call = Call(arguments, inputs, Log(feedback, self.parameterDefinition))
        try:
            call.outputs.check(call.inputs.files, self._used)
            call.inputs.tell(call.log)
            values = self.compute(call)
            call.log.monitor.tick(1)
            call.log.monitor.tick()
            call.outputs.publish()
        except Cancelled:
            call.outputs.discard()
            call.log.warn(tr("Cancelled. No result was written."))
            return {}
        except MemoryError as error:
            failure = memory_message(error)
        except BaseException:
            call.outputs.discard()
            raise
        else:
            call.style_outputs()
            self._replaced, results = call.outputs.replaced, call.outputs.results()
            self._title = self.displayName() + f" ({call.label})" * bool(call.label)
            self._given = {**call.parameters, **results}
            return {**values, **results}
        # Outside the handler, the arrays that filled the memory have been let go.
        call.outputs.discard()
        raise QgsProcessingException(failure)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Results:
        reload_layers(context.project(), self._replaced)
        if self._given is not None:
            dialog_defaults.remember(self, self._given)
            name_report(self._given.get("REPORT"), self._title)
            self._given = None
        return {}


def _take_inputs(arguments: Arguments) -> Inputs:
    require_libraries()
    from .inputs import Inputs

    return Inputs.of(arguments)


def _input_layers(arguments: Arguments) -> list[UsedLayer]:
    definitions = arguments.algorithm.parameterDefinitions()
    names = [own.name() for own in definitions if own.type() in ("source", "raster", "multilayer")]
    values = [arguments.plain(value) for name in names for value in arguments.layers(name)]
    return [UsedLayer.of_input(value, arguments.context) for value in values]


def memory_message(error: MemoryError) -> str:
    advice = tr("Give a layer of candidate sites or fewer of them, choose a smaller radius, or aggregate the demand.")
    if not isinstance(error, TooLarge):
        return tr("The computer ran out of memory.") + " " + advice
    return tr(
        "This job needs about {needed} MB of memory and may use {limit} MB. {advice} If the computer has more free "
        "memory, raise “Memory limit” (MEMORY_LIMIT)."
    ).format(needed=amount(error.needed), limit=amount(error.limit), advice=advice)
