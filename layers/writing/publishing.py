"""Putting finished outputs in their places. Each step enters in `undo` how to take it back."""

from __future__ import annotations

import errno
import os
import shutil
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsFeatureStore,
    QgsFields,
    QgsProcessingContext,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.support.monitor import SILENT
from ...i18n import tr
from ..files import Location, opened
from .destinations import DATABASE_FILES, Destination
from .drafts import Draft, first_table, is_device
from .failures import WriteError
from .sinks import Layer, fill

_ANY_CONTENT = gdal.OF_VECTOR | gdal.OF_RASTER


def check_replaceable(path: Path) -> None:
    """Raise `OSError` unless a new file can take the place of `path` and its side files. Changes nothing."""
    _check_writable(path)
    # On Windows, a file that GDAL holds open may be written to but not renamed, not even to its own name.
    for file in filter(os.path.isfile, Location(Path(os.path.realpath(path))).files):
        os.rename(file, file)


def _check_writable(path: Path) -> None:
    if os.path.isdir(path):
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
    # Elsewhere than on Windows, closing a file drops the locks that SQLite holds on it.
    if os.path.isfile(path) and (os.name == "nt" or not os.access(path, os.W_OK)):
        path.open("ab").close()


def check_holds_tables(path: Path) -> None:
    if path.suffix.lower() != ".gdb":
        _check_writable(path)
    if os.path.exists(path) and not (opened(path) or opened(path, _ANY_CONTENT | gdal.OF_UPDATE)):
        raise WriteError(tr("the file exists, and is damaged or not of the format that its name says"))


def move_files(draft: Draft, undo: ExitStack) -> None:
    """What was there is set aside, and goes with the draft's folder."""
    if draft.virtual:
        for file in draft.moves:
            _upload(file, draft.virtual_name(file))
        return
    if is_device(draft.location.path):
        with draft.path.open("rb") as source, draft.location.path.open("wb") as device:
            shutil.copyfileobj(source, device)
        return
    moves = {file: Path(os.path.realpath(place)) for file, place in draft.moves.items()}
    draft.earlier.mkdir()
    for file, place in moves.items():
        with suppress(OSError):
            shutil.copymode(place, file)
    for place in (*moves.values(), *Location(moves[draft.path]).files):
        if os.path.isfile(place):
            os.replace(place, draft.earlier / place.name)
            undo.callback(os.replace, draft.earlier / place.name, place)
    for file, place in moves.items():
        os.replace(file, place)
        undo.callback(os.replace, place, file)


def copy_tables(drafts: list[Draft], undo: ExitStack) -> None:
    """Into the one file that they are meant for, in place, since QGIS may have it open. All arrive or none."""
    path = drafts[0].location.path
    is_new, has_transactions = not os.path.exists(path), path.suffix.lower() in DATABASE_FILES
    if is_new:
        undo.callback(_remove, path)
    elif not has_transactions:
        drafts[0].earlier.mkdir()
        undo.callback(os.replace, shutil.copy2(path, drafts[0].earlier), os.path.realpath(path))
    file = None
    try:
        file = _created(path) if is_new else _checked(opened(path, _ANY_CONTENT | gdal.OF_UPDATE))
        if has_transactions:
            _checked(file.StartTransaction(True) == ogr.OGRERR_NONE)
        try:
            for draft in drafts:
                _copy_table(draft, file)
            _checked(not has_transactions or file.CommitTransaction() == ogr.OGRERR_NONE)
        except BaseException:
            with suppress(RuntimeError):
                file.RollbackTransaction()
            raise
    except RuntimeError as error:
        reason = str(error)
    else:
        return
    del file  # closes it, now that no traceback holds it either
    raise WriteError(reason)


def append(
    layer: Layer,
    fields: QgsFields,
    destination: Destination,
    remapping: QgsRemappingSinkDefinition,
    context: QgsProcessingContext,
    undo: ExitStack,
) -> None:
    """In one call, which databases make one transaction."""
    target = QgsVectorLayer(destination.uri, "", destination.provider)
    if not target.isValid():
        raise WriteError(tr("the layer to append to cannot be opened"))
    # It must not end in a worker thread: PyQt would later take another object at its provider's address for deleted.
    context.temporaryLayerStore().addMapLayer(target)
    remapping.setSourceCrs(layer.crs)
    remapping.setDestinationCrs(target.crs())
    remapping.setDestinationWkbType(target.wkbType())
    remapping.setDestinationFields(target.fields())
    store = QgsFeatureStore()
    sink = QgsRemappingProxyFeatureSink(remapping, store)
    context.expressionContext().setFields(fields)
    sink.setExpressionContext(context.expressionContext())
    sink.setTransformContext(context.transformContext())
    fill(sink, layer, fields, SILENT)
    features = store.features()
    for feature in features:
        feature.setId(-1)
    is_done, added = target.dataProvider().addFeatures(features)
    undo.callback(lambda: target.dataProvider().deleteFeatures([row.id() for row in added if row.id() >= 0]))
    if not is_done:
        raise WriteError(" ".join(target.dataProvider().errors()[:1]))


def _upload(file: Path, name: str) -> None:
    try:
        gdal.ErrorReset()
        target = _checked(gdal.VSIFOpenL(name, "wb"))
        try:
            with file.open("rb") as source:
                while block := source.read(2**20):
                    _checked(gdal.VSIFWriteL(block, 1, len(block), target) == len(block))
        finally:
            _checked(not gdal.VSIFCloseL(target))
    except RuntimeError as error:
        raise WriteError(str(error)) from None


def _copy_table(draft: Draft, file: Any) -> None:
    source, name = _checked(opened(draft.path)), draft.location.table
    table = _checked(first_table(source, draft.path))
    # "-gt 0" leaves the transaction to us.
    options = ["-gt", "0", "-overwrite", "-nln", name, table.GetName()]
    options += ["-lco", "LAUNDER=NO"] if draft.path.suffix.lower() == ".sqlite" else []
    if draft.geometry_column and draft.path.suffix.lower() in DATABASE_FILES:
        options += ["-lco", f"GEOMETRY_NAME={draft.geometry_column}"]
    _checked(bool(gdal.VectorTranslate(file, source, options=options)))
    copy = file.GetLayerByName(name)
    copy = file.GetLayer(file.GetLayerCount() - 1) if copy is None else copy  # a geodatabase may rename it
    _checked(copy.GetFeatureCount() == table.GetFeatureCount())
    draft.location = Location(draft.location.path, copy.GetName())


def _created(path: Path) -> Any:
    driver = gdal.GetDriverByName(QgsVectorFileWriter.driverForExtension(path.suffix))
    return _checked(driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown))


def _checked(result: Any) -> Any:
    """GDAL tells of failure by None or a code, unless its exceptions are on."""
    if result is None or result is False:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def _remove(created: Path) -> None:
    if created.is_dir():
        shutil.rmtree(created, ignore_errors=True)
    else:
        created.unlink(missing_ok=True)
