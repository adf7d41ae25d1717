"""The ways of a download, also where QGIS would open another of its tables."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...core.support.monitor import Monitor
from ...i18n import tr
from ..fields import new_field
from ..files import Location, opened, tables
from ..reading import kinds
from ..reading.table import Source, Table

_TABLES_OF_WAYS = ("edges", "lines", "gis_osm_roads_free")


def read_ways(source: Source, context: QgsProcessingContext, monitor: Monitor) -> Table:
    file = source.file
    if file and file.path.suffix.lower() in (".pbf", ".osm") and not source.is_filtered:
        return _read_raw(source, file.path, monitor)
    others = [name for name in tables(file.path) if name in _TABLES_OF_WAYS] if file else []
    if file and others and source.family not in (kinds.LINE, kinds.MIXED):
        layer = QgsVectorLayer(Location(file.path, others[0]).source, source.name, "ogr")
        context.temporaryLayerStore().addMapLayer(layer)
        source = Source.of_features(QgsProcessingFeatureSource(layer, context), source.name, file=file)
    return source.of_shapes(kinds.LINES).read([], True, monitor)


def _read_raw(source: Source, path: Path, monitor: Monitor) -> Table:
    """Through GDAL, which must be told to pass over the other tables, or it stops early in a large file."""
    file, fields = opened(path), QgsFields()
    file.ExecuteSQL("SET interest_layers = lines")
    lines = file.GetLayerByName("lines")
    for field in lines.schema:
        fields.append(new_field(field.name, int if field.type == ogr.OFTInteger else str, ""))
    table, columns = Table(source, fields, QgsCoordinateReferenceSystem("EPSG:4326"), {}), range(fields.count())
    try:
        gdal.ErrorReset()
        while True:
            way, _, done = file.GetNextFeature(include_layer=True, include_pct=True)
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise RuntimeError(gdal.GetLastErrorMsg())
            if way is None:
                return table
            if not len(table.ids) % 2000:
                monitor.tick(done)
            table.ids.append(way.GetFID())
            table.wkb.append(bytes(way.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR)))
            table.rows.append([way.GetField(index) for index in columns])
    except RuntimeError as error:
        text = tr("{path} cannot be read to its end: {reason}. Download it again.")
        raise QgsProcessingException(text.format(path=path, reason=str(error).rstrip(". "))) from None
