"""The ways and barriers of a .osm or .osm.pbf file, through GDAL."""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsProcessingException, QgsProcessingUtils, QgsWkbTypes

from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ..fields import new_field
from ..files import Location, opened
from ..log import Log
from ..reading import archives, kinds
from ..reading.cells import cut_short
from ..reading.gdal_settings import gdal_settings
from ..reading.narrowing import Narrowing
from ..reading.table import Rows, Source, Table
from . import sorting
from .tags import unpacked

_PBF = b"OSMHeader"
_SIGNS = (_PBF, b"<osm ", b"<osm>", b'"osm3s"')
_FILTERS = {"points": "barrier IS NOT NULL", "multipolygons": """other_tags LIKE '%"highway"=>%'"""}
_ESCAPES = str.maketrans({'"': '\\"', "\\": "\\\\"})
_NO_TAGS = ("osm_id", "osm_way_id", "z_order", "other_tags")


def member_of(path: Path) -> str:
    """The file itself, or the one in an archive, if it holds OpenStreetMap's own data. Its name may be any."""
    members = archives.members(path)
    if len(members) > 1:
        members = [own for own in members if archives.suffix_of(own) in (".osm", ".pbf")]
    found = [own for own in members if any(sign in archives.head(own) for sign in _SIGNS)]
    return found[0] if len(found) == 1 else ""


def companion_filter(families: frozenset[Any], fields: tuple[str, ...]) -> str:
    """What matters to roads in an export's layer of points or polygons. Empty if nothing does."""
    if families == {kinds.POINT} and "barrier" in fields:
        return _FILTERS["points"]
    if families == {kinds.POLYGON} and {"highway", "other_tags"} & set(fields):
        return "highway IS NOT NULL" if "highway" in fields else _FILTERS["multipolygons"]
    return ""


@dataclass(frozen=True)
class RawSource(Source):
    """Has no rows of its own: `read_raw` gives them."""

    member: str = ""
    narrowing: Narrowing | None = None

    @classmethod
    def of(cls, name: str, member: str, narrowing: Narrowing, file: Location) -> RawSource:
        crs, kind = QgsCoordinateReferenceSystem("EPSG:4326"), QgsWkbTypes.Type.LineString
        return cls(name, QgsFields(), crs, kind, Rows([], [], []), file=file, member=member, narrowing=narrowing)


@dataclass
class _Complaints:
    """What GDAL says meanwhile. It tells of a way without nodes only in its debugging messages."""

    lost: int = 0
    failures: list[str] = field(default_factory=list)

    def hear(self, level: int, number: int, message: str) -> None:
        self.lost += "nodes that could be found" in message
        if level >= gdal.CE_Failure:
            self.failures.append(message)


def read_raw(source: RawSource, log: Log, monitor: Monitor) -> tuple[Table, Table]:
    """The ways, with the closed ones that are highways as polygons, and the nodes that are barriers."""
    # QGIS removes its temporary folder at exit, so a file that Windows still holds after an error is no loss.
    folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))
    try:
        ways, barriers, lost = _read(source, readable(source.member, folder, monitor), monitor)
    except (OSError, RuntimeError) as error:
        raise QgsProcessingException(cut_short(source.file.path if source.file else source.name, error)) from None
    finally:
        shutil.rmtree(folder, ignore_errors=True)
    if lost:
        text = tr(
            "Layer “{layer}”: ways that are lost, because their nodes are missing or come after them: {count}. In "
            "Overpass, ask for “out geom”. Sort a .pbf file with “osmium sort”."
        ).format(layer=source.name, count=amount(lost))
        if lost >= len(ways.ids):
            raise QgsProcessingException(text)
        log.warn(text)
    return source.narrowing.applied(ways) if source.narrowing else ways, barriers


def readable(member: str, folder: Path, monitor: Monitor) -> str:
    head = archives.head(member)
    if member.lower().endswith(".bz2"):
        with (folder / "unpacked.osm").open("wb") as file:
            for chunk in archives.chunks(member):
                monitor.tick()
                file.write(chunk)
        member = file.name
    if _PBF in head or (b"<osm" in head and sorting.is_regular(member, monitor)):
        return member
    sorting.write_regular(member, folder / "regular.osm", monitor)
    return str(folder / "regular.osm")


def _read(source: Source, member: str, monitor: Monitor, is_sorted: bool = True) -> tuple[Table, Table, int]:
    """GDAL's own index of nodes is several times faster than the one that QGIS sets, but needs rising ids."""
    complaints = _Complaints()
    gdal.PushErrorHandler(complaints.hear)
    try:
        with gdal_settings(CPL_DEBUG="OSM", OSM_USE_CUSTOM_INDEXING="YES" if is_sorted else "NO"):
            file = opened(member)
            if file is None:
                raise OSError(gdal.GetLastErrorMsg())
            return *_features(source, file, complaints, monitor), complaints.lost
    except (OSError, RuntimeError) as error:
        if not is_sorted or "OSM_USE_CUSTOM_INDEXING" not in str(error):
            raise
    finally:
        gdal.PopErrorHandler()
    return _read(source, member, monitor, is_sorted=False)


def _features(source: Source, file: Any, complaints: _Complaints, monitor: Monitor) -> tuple[Table, Table]:
    # GDAL must be told to pass over the other tables, or it stops early in a large file.
    file.ExecuteSQL("SET interest_layers = points,lines,multipolygons")
    for name, condition in _FILTERS.items():
        file.GetLayerByName(name).SetAttributeFilter(condition)
    schema, fields = file.GetLayerByName("lines").schema, QgsFields()
    for own in schema:
        fields.append(new_field(own.name, int if own.type == ogr.OFTInteger else str, ""))
    source, names = replace(source, fields=fields), fields.names()
    ways, areas, barriers = (Table(source, fields, source.crs, {}) for _ in range(3))
    whole = [index for index, own in enumerate(schema) if own.type == ogr.OFTInteger]
    columns = range(len(names))
    while True:
        feature, _, done = file.GetNextFeature(include_layer=True, include_pct=True)
        if complaints.failures:
            raise OSError(complaints.failures[0])
        if feature is None:
            break
        if not len(ways.ids) % 2000:
            monitor.tick(done)
        shape = bytes(feature.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR))
        table = {ogr.wkbLineString: ways, ogr.wkbPoint: barriers}.get(shape[1], areas)
        if table is ways:
            row: list[Any] = [text or None for text in map(feature.GetFieldAsString, columns)]
            for index in whole:
                row[index] = row[index] and int(row[index])
        else:
            row = _as_way(feature.items(), names, table is areas)
        table.ids.append(feature.GetFID())
        table.wkb.append(shape)
        table.rows.append(row)
    # A relation may have the same id as a way.
    first = max(ways.ids, default=0) + 1
    ways.ids.extend(range(first, first + len(areas.ids)))
    ways.wkb.extend(areas.wkb)
    ways.rows.extend(areas.rows)
    return ways, barriers


def _as_way(values: dict[str, Any], names: list[str], is_polygon: bool) -> list[Any]:
    """A row of another of GDAL's tables, in the fields of `lines`."""
    more = {key: value for key, value in values.items() if value and key not in (*names, *_NO_TAGS)}
    # GDAL drops the tag `area`. Without another reason to be a polygon, the way must have had it.
    if is_polygon and (values.get("osm_id") or not more):
        more["area"] = "yes"
    pairs = [f'"{key}"=>"{str(value).translate(_ESCAPES)}"' for key, value in more.items()]
    bag = ",".join(filter(None, (values.get("other_tags"), *pairs))) or None
    row = {**dict(unpacked(bag)), **values, "other_tags": bag}
    row["osm_id"] = values.get("osm_id") or values.get("osm_way_id")
    return [row.get(name) for name in names]
