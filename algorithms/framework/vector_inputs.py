"""One vector parameter as a source, also where QGIS alone would open nothing, or only a part of the file."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.support.monitor import SILENT
from ...i18n import listed, tr
from ...layers.files import InputFile, Location
from ...layers.osm import raw
from ...layers.reading import archives, file_layers, kinds, sheets
from ...layers.reading.completeness import counts_exactly
from ...layers.reading.narrowing import Narrowing
from ...layers.reading.positions import Unplaced
from ...layers.reading.snapshot import Snapshot
from ...layers.reading.table import Rows, Source
from .arguments import Arguments
from .form import LINES, POINTS, POLYGONS

_FAMILIES = {LINES: kinds.LINE, POINTS: kinds.POINT, POLYGONS: kinds.POLYGON}
_ONE_LAYER = (".shp", ".geojson", ".json", ".geojsonl", ".fgb", ".csv")


class VectorInput:
    """One value of a parameter. After `source`, `files` holds those that it reads."""

    def __init__(self, arguments: Arguments, name: str, value: Any) -> None:
        self._arguments, self._name, self._value = arguments, name, value
        self._definition = arguments.algorithm.parameterDefinition(name)
        types = self._definition.dataTypes() if self._definition.type() == "source" else [self._definition.layerType()]
        is_limited = bool(types) and all(kind in _FAMILIES for kind in types)
        self._wanted = tuple(_FAMILIES[kind] for kind in types) if is_limited else kinds.ANY_SHAPES
        self._for_roads = name == "INPUT" and arguments.has("CLASS_FIELD")
        self.files: list[InputFile] = []

    def source(self) -> Source:
        given = self._arguments.plain(self._value)
        layer = self._layer(given)
        file = self._file(given, layer)
        # A layer of the project, or a path with options, says exactly what is meant.
        is_path = file is not None and isinstance(given, str) and not self._is_in_project(given)
        is_plain = is_path and file is not None and given.removesuffix(f"|layername={file.table}").count("|") == 0
        found = self._raw_ways(file, layer) if file and self._for_roads else None
        if found is None and file and is_plain:
            found = self._from_layers(file, layer)
        if found is None:
            found = self._opened(self._value, layer)
        if found is None or found.family == kinds.NO_SHAPE:
            found = self._located(found, file if is_plain or self._is_whole_table(layer) else None)
        if found is None:
            raise self._arguments.layer_error(self._name, given)
        if file and (not self.files or archives.is_archive(file.path)):
            self.files.append(InputFile(found.name, Location(file.path)))
        return replace(found, decimal_mark=("", ".", ",")[self._arguments.choice("DECIMAL_MARK")])

    def _layer(self, given: Any) -> QgsVectorLayer | None:
        return self._arguments.algorithm.parameterAsVectorLayer({self._name: given}, self._name, self._context)

    @property
    def _context(self) -> Any:
        return self._arguments.context

    def _is_in_project(self, given: str) -> bool:
        layer, project = QgsProcessingUtils.mapLayerFromString(given, self._context, False), self._context.project()
        is_loaded = layer is not None and project is not None and project.mapLayer(layer.id()) is not None
        return layer is not None and (is_loaded or given in (layer.id(), layer.name()))

    def _is_whole_table(self, layer: QgsVectorLayer | None) -> bool:
        """Whether the file holds just what the layer shows."""
        if layer is None or layer.providerType() != "ogr" or layer.isModified() or layer.subsetString():
            return False
        is_extended = layer.fields().count() != layer.dataProvider().fields().count()
        return not is_extended and not getattr(self._value, "selectedFeaturesOnly", False)

    def _file(self, given: Any, layer: QgsVectorLayer | None) -> Location | None:
        if isinstance(given, str) and os.path.exists(path := given.partition("|")[0]):
            options = dict(option.partition("=")[::2] for option in given.split("|")[1:])
            return Location(Path(path), options.get("layername", ""))
        is_file = layer is not None and layer.providerType() == "ogr" and not layer.source().startswith("/vsi")
        file = Location.of_source("ogr", layer.source()) if layer is not None and is_file else None
        return file if file and os.path.exists(file.path) else None

    def _opened(self, value: Any, layer: QgsVectorLayer | None) -> Source | None:
        """As QGIS reads it."""
        if layer is None or not layer.isValid():
            return None
        files = InputFile.of(layer)
        self.files += files
        title, file = files[0] if files else (layer.name(), None)
        name = title or self._definition.description()
        source = Source(name, layer.fields(), layer.crs(), layer.wkbType(), Snapshot(layer, value), file=file)
        # A selection may hold features that a later filter hides.
        is_exact = counts_exactly(layer) and not getattr(value, "selectedFeaturesOnly", False)
        if source.family not in self._wanted and kinds.is_mixed(layer, self._wanted):
            source = replace(source, wkb_type=QgsWkbTypes.Type.Unknown)
        return replace(source, provider=layer.providerType(), has_exact_count=is_exact)

    def _raw_ways(self, file: Location, layer: QgsVectorLayer | None) -> Source | None:
        member = raw.member_of(file.path)
        narrowing = Narrowing.of(self._value, layer, self._context)
        is_of_other_table = layer is not None and layer.geometryType() != kinds.LINE
        if not member or (is_of_other_table and narrowing.selected is not None):
            return None
        name = file.path.stem if layer is None else layer.name()
        return raw.RawSource.of(name, member, narrowing, file)

    def _from_layers(self, file: Location, layer: QgsVectorLayer | None) -> Source | None:
        """What a path means in a file of several layers, or in an archive. None if that is what QGIS opens."""
        is_archive = archives.is_archive(file.path)
        if not is_archive and (file.table or file.path.suffix.lower() in _ONE_LAYER or raw.member_of(file.path)):
            return None
        layers = [own for own in file_layers.layers_in(file.path) if file.table in ("", own.name)]
        chosen = file_layers.chosen(layers, self._wanted, self._for_roads)
        unread = [own.name for own in layers if own.fits(self._wanted) and own not in chosen]
        if unread and not chosen:
            text = tr("{path} holds several layers that would do. Choose one, by adding {choices} to the path.")
            raise self._arguments.error(self._name, text.format(path=file.path, choices=kinds.layer_options(unread)))
        is_alone = len(layers) == 1 and not is_archive and layer is not None and layer.isSpatial()
        if not chosen or is_alone:
            return None
        parts = [self._part(own, is_narrowed=len(chosen) == 1) for own in chosen]
        name = chosen[0].name if len(chosen) < len(layers) or file.table else file.path.stem
        source = replace(parts[0], name=name)
        if len(parts) > 1:
            source = self._narrowed(file_layers.joined(parts, name, self._context.transformContext()))
        if self._for_roads:
            source = replace(source, companions=tuple(self._companions(layers)))
        text = tr("From {path}, these layers are read: {layers}.")
        source = source.noting(text.format(path=file.path.name, layers=listed([own.name for own in chosen])))
        return _warning_of(unread, source, file)

    def _located(self, table: Source | None, file: Location | None) -> Source | None:
        """A table with the shapes that its columns give, or else as it is."""
        try:
            if file is None or not sheets.table_files(file.path):
                return (sheets.located_layer(table) or table) if table else None
            found = sheets.located_file(file.path, file.table, table.name if table else file.path.stem)
        except Unplaced as error:
            if table is None:
                raise
            return replace(table, why_no_shapes=str(error))
        return _warning_of(found[1], self._narrowed(found[0]), file) if found else table

    def _part(self, part: file_layers.FileLayer, is_narrowed: bool) -> Source:
        """Processing opens no path inside an archive, so the layer is made here."""
        options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
        layer = QgsVectorLayer(part.source, part.name, "ogr", options)
        self._context.temporaryLayerStore().addMapLayer(layer)
        value = layer.id()
        if is_narrowed and isinstance(self._value, QgsProcessingFeatureSourceDefinition):
            value = QgsProcessingFeatureSourceDefinition(self._value)
            value.source = QgsProperty.fromValue(layer.id())
        source = self._opened(value, layer)
        if source is None:
            raise self._arguments.layer_error(self._name)
        return source

    def _companions(self, layers: list[file_layers.FileLayer]) -> Iterator[Source]:
        narrowing = Narrowing.of(self._value, None, self._context)
        is_whole = not narrowing.filters and narrowing.limit is None
        for own in layers:
            condition = raw.companion_filter(own.families, own.fields)
            if condition and (is_whole or kinds.POINT in own.families):
                yield self._part(own._replace(source=f"{own.source}|subset={condition}"), is_narrowed=False)

    def _narrowed(self, source: Source) -> Source:
        table = Narrowing.of(self._value, None, self._context).applied(source.read([], True, SILENT))
        return replace(source, features=Rows(table.ids, table.wkb, table.rows))


def _warning_of(unread: list[str], source: Source, file: Location) -> Source:
    text = tr(
        "{path} holds further layers that would do, which are not read: {layers}. To read another, add {choices} to "
        "the path. To read them all, merge them first."
    ).format(path=file.path.name, layers=listed(unread), choices=kinds.layer_options(unread[:1]))
    return replace(source, warnings=(*source.warnings, text)) if unread else source
