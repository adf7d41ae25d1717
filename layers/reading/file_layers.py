"""The vector layers of a file or an archive, and which of them a bare path means."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsFields

from ...core.support.monitor import SILENT
from .. import wkb
from ..fields import new_field
from ..files import opened
from . import archives, kinds
from .coordinates import reprojected
from .table import Rows, Source, is_null
from .values import as_text

_FORMATS = {".shp", ".gpkg", ".geojson", ".json", ".geojsonl", ".kml", ".gml", ".gpx", ".fgb", ".tab", ".mif", ".gdb"}
_FORMATS |= {".sqlite", ".parquet"}
_SHAPE_WORDS = re.compile(r"(?<![a-z])(points?|pts?|nodes?|polygons?|polys?|ways?|areas?|lines?|a)(?![a-z])")
_ROAD_TABLES = re.compile(r"edges|lines|segments?|(.*[\W_])?roads([\W_].*)?")
_SAMPLE = 1000


class FileLayer(NamedTuple):
    """`source` is what QGIS opens, and `families` are the kinds of shape in it."""

    name: str
    source: str
    families: frozenset[Any]
    is_folder: bool
    fields: tuple[str, ...]

    def fits(self, wanted: Sequence[Any]) -> bool:
        return not self.families.isdisjoint(wanted)


def layers_in(path: Path) -> list[FileLayer]:
    """Those that have shapes, in the file's order."""
    found: list[FileLayer] = []
    for member in archives.members(path):
        file = opened(member) if member == str(path) or archives.suffix_of(member) in _FORMATS else None
        if file is None:
            continue
        count = file.GetLayerCount()
        for layer in (file.GetLayer(index) for index in range(count)):
            is_folder, name = "KML" in file.GetDriver().ShortName, layer.GetName()
            source = f"{member}|layername={name}" if count > 1 else member
            # A GPX file has all its tables, used or not.
            if found and layer.GetNextFeature() is None:
                continue
            layer.ResetReading()
            found.append(FileLayer(name, source, _families(layer), is_folder, tuple(own.name for own in layer.schema)))
    return [layer for layer in found if layer.families]


def _families(layer: Any) -> frozenset[Any]:
    declared = {kinds.family_of(layer.GetGeomType())}
    if declared == {kinds.MIXED}:
        shapes = (feature.GetGeometryRef() for feature in islice(layer, _SAMPLE))
        declared = {kinds.family_of(shape.GetGeometryType()) for shape in shapes if shape is not None}
    return frozenset(kinds.ANY_SHAPES if kinds.MIXED in declared else declared - {kinds.NO_SHAPE})


def chosen(layers: list[FileLayer], wanted: Sequence[Any], for_roads: bool) -> list[FileLayer]:
    """The layers that make up one data set, the main one first. Empty if none fits, or the choice is open."""
    fitting = [layer for layer in layers if layer.fits(wanted)]
    named = [layer for layer in fitting if for_roads and _ROAD_TABLES.fullmatch(layer.name.casefold())]
    if not fitting:
        return []
    main = (named or fitting)[0]
    together = [main, *(layer for layer in fitting if layer != main and _belong_together(main, layer))]
    is_clear = main == layers[0] or main in named or set(fitting) <= set(together)
    return together if is_clear else []


def _belong_together(main: FileLayer, other: FileLayer) -> bool:
    """The folders of a KML file, or an archive's theme that was split by shape, as `sites-node` and `sites-way`."""
    if main.is_folder and other.is_folder:
        return main.families.issuperset(other.families) or main.families.issubset(other.families)
    themes = {re.sub(r"[\W_]", "", _SHAPE_WORDS.sub("", layer.name.casefold())) for layer in (main, other)}
    is_split = main.families ^ other.families == set(kinds.SPOTS)
    return main.source.startswith("/vsi") and len(themes) == 1 and is_split


def joined(sources: list[Source], name: str, datums: Any) -> Source:
    """All rows of `sources`, numbered from 1, with all their fields and in the first one's CRS."""
    fields, crs, shapes, rows = QgsFields(), sources[0].crs, [], list[Sequence[Any]]()
    for own in (field for source in sources for field in source.fields):
        if fields.indexOf(own.name()) < 0:
            types = {other.type() for source in sources for other in source.fields if other.name() == own.name()}
            fields.append(own if len(types) == 1 else new_field(own.name(), str, ""))
    for source in sources:
        table = source.read([], True, SILENT)
        places = [(source.fields.indexOf(field.name()), field.type()) for field in fields]
        recast = {index for index, kind in places if index >= 0 and source.fields[index].type() != kind}
        shapes += reprojected(table, crs, datums)
        for row in table.rows:
            row = [as_text(own) if index in recast and not is_null(own) else own for index, own in enumerate(row)]
            rows.append([None if index < 0 else row[index] for index, _ in places])
    return Source(name, fields, crs, wkb.common_type(shapes), Rows(list(range(1, len(rows) + 1)), shapes, rows))
