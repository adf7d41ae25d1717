"""What no output may replace: an input, another output, or a layer that is being edited."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Union

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...i18n import tr
from ..files import InputFile, Location, provider_and_source
from .destinations import Destination
from .failures import WriteError
from .postgis import Database, ServerTable

Place = Union[Location, ServerTable]


class UsedLayer:
    """An input, or a layer of the project. It is made in the main thread, and may then be asked in any."""

    def __init__(self, name: str, provider: str, source: str, is_input: bool) -> None:
        self.name, self.provider, self.source, self.is_input, self.is_edited = name, provider, source, is_input, False

    @classmethod
    def of_input(cls, value: Any, context: QgsProcessingContext) -> UsedLayer:
        layer = QgsProcessingUtils.mapLayerFromString(value, context, False) if isinstance(value, str) else value
        if isinstance(layer, QgsMapLayer):
            return cls(layer.name(), layer.providerType(), layer.source(), True)
        provider, source = provider_and_source(str(value))
        return cls(QgsDataSourceUri(source).table() or source, provider, source, True)

    @classmethod
    def in_project(cls, project: QgsProject | None) -> list[UsedLayer]:
        found = []
        for layer in (QgsProject.instance() if project is None else project).mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and layer.providerType() != "memory":
                found.append(cls(layer.name(), layer.providerType(), layer.source(), False))
                found[-1].is_edited = layer.isEditable()
                # The user works on during a long run. PyQt does not keep the owner of a method alive.
                layer.editingStarted.connect(found[-1]._start)
                layer.editingStopped.connect(found[-1]._stop)
        return found

    def _start(self) -> None:
        self.is_edited = True

    def _stop(self) -> None:
        self.is_edited = False


class Guards:
    def __init__(self, inputs: Sequence[InputFile] = (), layers: Sequence[UsedLayer] = ()) -> None:
        self._inputs, self._layers = inputs, layers
        self._outputs: dict[str, tuple[Destination, Sequence[Place]]] = {}

    def claim(self, output: str, destination: Destination, places: Sequence[Place]) -> None:
        """Fail if one of the `places` that `output` will fill is taken."""
        overwritten = [name for name, place in self._inputs if _overlap(places, [place])]
        if destination.is_database:
            overwritten += [own.name for own in self._layers if own.is_input and _is_in(own, destination, places)]
        sharing = [name for name, (_, own) in self._outputs.items() if name != output and _overlap(places, own)]
        if overwritten and destination.is_database:
            text = tr("Output {output} ({path}) would overwrite the input layer “{other}”. Choose another table.")
        elif overwritten:
            text = tr("Output {output} ({path}) would overwrite the input layer “{other}”. Choose another file.")
        elif sharing and destination.is_database:
            text = tr("Outputs {other} and {output} are the same table ({path}). Give each its own.")
        elif sharing:
            text = tr("Outputs {other} and {output} are the same file ({path}). Give each its own.")
        else:
            self._outputs[output] = destination, places
            self._refuse_edited(output)
            return
        raise QgsProcessingException(
            text.format(output=output, path=destination.label, other=[*overwritten, *sharing][0])
        )

    def check_edits(self) -> None:
        """For editing that has begun since."""
        for output in self._outputs:
            self._refuse_edited(output)

    def _refuse_edited(self, output: str) -> None:
        destination, places = self._outputs[output]
        for layer in self._layers:
            if layer.is_edited and _is_in(layer, destination, places):
                text = tr(
                    "Output {output} ({path}) is open for editing as the layer “{layer}”, whose edits would be lost. "
                    "Stop editing it, or choose another destination."
                )
                raise QgsProcessingException(text.format(output=output, path=destination.label, layer=layer.name))


def places_of(destination: Destination) -> list[Place]:
    if destination.location:
        return [destination.location]
    if destination.provider == "postgres":
        return [*Database(destination.uri).tables()]
    return [_as_written(destination.provider, destination.uri)] if destination.is_database else []


def _is_in(layer: UsedLayer, destination: Destination, places: Sequence[Place]) -> bool:
    """A server is asked only if it may matter."""
    if destination.location:
        location = Location.read_by(layer.provider, layer.source)
        return location is not None and _overlap(places, [location])
    database = Database.behind(layer.provider, layer.source)
    if database and destination.provider == "postgres":
        with suppress(WriteError):  # the destination's own server has answered
            return _overlap(places, database.tables())
    return _as_written(layer.provider, layer.source) in places


def _as_written(provider: str, source: str) -> ServerTable:
    """For a server that is not asked."""
    uri = QgsDataSourceUri(source)
    schema = uri.schema() or "dbo" * (provider == "mssql")
    parts = (f"{provider} {uri.service()} {uri.host()}", uri.database(), schema, uri.table())
    return ServerTable(*(part.casefold() for part in parts))


def _overlap(some: Sequence[Place], others: Sequence[Place]) -> bool:
    return any(
        one.overlaps(other) if isinstance(one, Location) and isinstance(other, Location) else one == other
        for one in some
        for other in others
    )
