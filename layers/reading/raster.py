"""A raster on its own grid, read a window at a time, so that it may be of any size.

GDAL reads files directly, since QGIS resamples a turned grid, scales the no-data value and cannot read every type.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProviderRegistry,
    QgsRasterBlockFeedback,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
)

from ...core.support.arrays import Array, run_starts
from ...core.support.monitor import Monitor
from ...i18n import amount, tr
from ..files import opened

TILE = 512

_DIMENSION = "NETCDF_DIM_"
_TYPES = {"Byte": "uint8"}  # numpy knows the others by GDAL's names


class Raster:
    """A place in it is a fractional (column, row), and a cell is named by its lowest corner."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name, self.crs, self.source = layer.name(), layer.crs(), layer.source()
        self.codes: dict[float, float] = {}  # cell values, each with what to read in its place
        self._provider = layer.dataProvider().clone()  # a provider cannot be shared between threads
        self._file = _gdal_file(layer)
        if self._file and not self.crs.isValid() and _has_longitudes(self._file):
            self.crs = QgsCoordinateReferenceSystem("EPSG:4326")
        self.band_count = self._file.RasterCount if self._file else self._provider.bandCount()
        if self._file:
            self.size = np.array([self._file.RasterXSize, self._file.RasterYSize], dtype=np.int64)
            terms = self._file.GetGeoTransform()
        else:
            extent = self._provider.extent()
            self.size = np.array([self._provider.xSize(), self._provider.ySize()], dtype=np.int64)
            width, height = np.array([extent.width(), extent.height()]) / np.maximum(self.size, 1)
            terms = (extent.xMinimum(), width, 0, extent.yMaximum(), 0, -height)
        self._corner, self._steps = np.array(terms[::3], dtype=float), np.array([terms[1::3], terms[2::3]], dtype=float)
        self._is_upright = not self._steps[0, 1] and not self._steps[1, 0]
        if not self.size.all() or not self.band_count or not np.linalg.det(self._steps):
            raise QgsProcessingException(
                tr("Raster “{layer}” has no cells of its own. Save it as a GeoTIFF first.").format(layer=self.name)
            )

    @cached_property
    def world(self) -> float:
        """The columns after which a grid in degrees comes round again, or infinity."""
        return 360 / abs(self._steps[0, 0]) if self.crs.isGeographic() and self._is_upright else np.inf

    def places(self, xy: Array) -> Array:
        if self._is_upright:
            return (xy - self._corner) / self._steps.diagonal()  # exact on the edges of cells
        return np.einsum("ij,jk->ik", xy - self._corner, np.linalg.inv(self._steps))

    def coordinates(self, places: Array) -> Array:
        return self._corner + places[:, :1] * self._steps[0] + places[:, 1:] * self._steps[1]

    def unit(self, band: int) -> str:
        """As the band declares it, or empty."""
        own = self._file.GetRasterBand(band) if self._file else None
        return (own.GetUnitType() or own.GetMetadataItem("units") or "").strip() if own else ""

    def band_name(self, band: int) -> str:
        """Its description, or its place in the further dimensions of a NetCDF file, such as "rp=100"."""
        own = self._file.GetRasterBand(band) if self._file else None
        items = own.GetMetadata().items() if own else ()
        places = [f"{key[len(_DIMENSION) :]}={value}" for key, value in items if key.startswith(_DIMENSION)]
        return " ".join(places) or (own.GetDescription() if own else "")

    def other_bands(self, band: int) -> list[str]:
        """The names or numbers of those that hold values too."""
        others = [own for own in range(1, self.band_count + 1) if own != band]
        if self._file:
            others = [
                own for own in others if self._file.GetRasterBand(own).GetColorInterpretation() != gdal.GCI_AlphaBand
            ]
        return [f"{own} ({self.band_name(own)})" if self.band_name(own) else str(own) for own in others]

    def values(self, band: int, cells: Array, monitor: Monitor) -> Array:
        """As `window`, for cells anywhere inside the raster."""
        tile = cells // TILE
        order = np.lexsort(tile.T)
        cuts = [*np.flatnonzero(run_starts(*tile[order].T)).tolist(), len(order)]
        found = np.empty(len(cells))
        for first, last in zip(cuts, cuts[1:]):
            monitor.tick()
            wanted = cells[order[first:last]]
            low = wanted.min(axis=0)
            column, line = (wanted - low).T
            found[order[first:last]] = self.window(band, low, wanted.max(axis=0) + 1)[line, column]
        return found

    def window(self, band: int, low: Array, high: Array) -> Array:
        """The cells from `low` up to `high` as rows by columns, scaled, with NaN for no data."""
        try:
            window = (self._from_file if self._file else self._from_provider)(band, low, high)
        except RuntimeError:
            raise QgsProcessingException(
                tr("Band {band} of raster “{layer}” cannot be read. Check that the file is whole.").format(
                    band=band, layer=self.name
                )
            ) from None
        for span in self._provider.userNoDataValues(band):
            window[_within(window, span)] = np.nan
        return window

    def is_blank(self, band: int, low: Array, high: Array) -> bool:
        """Whether a sparse file is known to store nothing in this window."""
        if not self._file:
            return False
        status = self._file.GetRasterBand(band).GetDataCoverageStatus(*low.tolist(), *(high - low).tolist())[0]
        return bool(status == gdal.GDAL_DATA_COVERAGE_STATUS_EMPTY)

    def reject_impossible(
        self, values: Array, cells: Array, way_out: str, where: Callable[[int], str] | None = None
    ) -> None:
        """Neither a hazard nor a population is negative or infinite. `where` says what lies on a cell."""
        wrong = np.flatnonzero((values < 0) | np.isinf(values))[:1]
        if len(wrong):
            x, y = self.coordinates(cells[wrong] + 0.5)[0]
            text = tr("Raster “{layer}” has the value {value} at {place}, which is negative or infinite.")
            place = f"{x:.8g}, {y:.8g}" + (f" ({where(wrong[0])})" if where else "")
            value = float(values[wrong[0]])
            shown = amount(value) if 1e-3 < abs(value) < 1000 else f"{value:.9g}"
            raise QgsProcessingException(text.format(layer=self.name, value=shown, place=place) + " " + way_out)

    def _from_file(self, band: int, low: Array, high: Array) -> Array:
        own, box = self._file.GetRasterBand(band), (*low.tolist(), *(high - low).tolist())
        kind = gdal.GetDataTypeName(own.DataType)
        if gdal.DataTypeIsComplex(own.DataType) or kind == "Float16":
            kind = "Float64"
        is_signed_byte = own.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"
        raw = _read(own, box, kind).view("int8") if is_signed_byte else _read(own, box, kind)
        with np.errstate(over="ignore", invalid="ignore"):
            window = raw.astype(float) * (own.GetScale() or 1.0) + (own.GetOffset() or 0.0)
        flags, no_data = own.GetMaskFlags(), own.GetNoDataValue()
        # QGIS lets a user switch the file's no-data value off.
        is_heeded = self._provider.useSourceNoDataValue(band) or not self._provider.sourceHasNoDataValue(band)
        if not flags & gdal.GMF_ALL_VALID and (is_heeded or not flags & gdal.GMF_NODATA):
            window[_read(own.GetMaskBand(), box, "Byte") == 0] = np.nan
        if no_data is not None and is_heeded:
            window[_is_no_data(raw, no_data)] = np.nan
        for code, meaning in self.codes.items():  # as stored, or as QGIS shows it
            window[_is_no_data(raw, code) | (window == code)] = meaning
        return window

    def _from_provider(self, band: int, low: Array, high: Array) -> Array:
        (left, top), (right, bottom) = self.coordinates(np.array([low, high]))
        width, height = (high - low).tolist()
        trouble = QgsRasterBlockFeedback()
        block = self._provider.block(band, QgsRectangle(left, bottom, right, top), width, height, trouble)
        if trouble.errors() or not block.isValid() or not block.convert(Qgis.DataType.Float64):
            raise RuntimeError
        window = np.frombuffer(block.data().data(), np.float64).reshape(height, width).copy()
        if block.hasNoDataValue():
            window[_is_no_data(window, block.noDataValue())] = np.nan
        elif block.hasNoData():
            window[np.reshape([block.isNoData(cell) for cell in range(window.size)], window.shape)] = np.nan
        for code, meaning in self.codes.items():
            window[_is_no_data(window, code)] = meaning
        return window


def _gdal_file(layer: QgsRasterLayer) -> Any:
    """None for web services and databases, which only QGIS can read."""
    if layer.providerType() != "gdal":
        return None
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("gdal", layer.source())
    options = parts.pop("openOptions", None)
    file = opened(registry.encodeUri("gdal", parts) if options else layer.source(), gdal.OF_RASTER, options)
    # A raster that is placed by control points has no grid of its own, so QGIS's warped one serves.
    return file if file and file.GetGeoTransform(can_return_null=True) else None


def _has_longitudes(file: Any) -> bool:
    """A NetCDF file in degrees often says so only by the unit of its axis."""
    return any(key.endswith("#units") and unit == "degrees_east" for key, unit in file.GetMetadata().items())


def _read(band: Any, box: tuple[int, ...], kind: str) -> Array:
    """Through bytes, since GDAL's own bridge to numpy is often built for another numpy."""
    data = band.ReadRaster(*box, buf_type=gdal.GetDataTypeByName(kind))
    if data is None:
        raise RuntimeError
    return np.frombuffer(data, _TYPES.get(kind, kind.lower())).reshape(box[3], box[2])


def _is_no_data(raw: Array, no_data: float) -> Array:
    if raw.dtype.kind != "f":
        limits = np.iinfo(raw.dtype)
        is_possible = limits.min <= no_data <= limits.max and no_data == int(no_data)
        return raw == raw.dtype.type(int(no_data)) if is_possible else np.zeros(raw.shape, dtype=bool)
    # The lowest single-precision number is often declared with fewer digits than it has.
    with np.errstate(over="ignore", invalid="ignore"):
        return np.isclose(raw.astype(float), no_data, rtol=1e-5 if abs(no_data) > 1e38 else 1e-7, atol=0)


def _within(values: Array, span: QgsRasterRange) -> Array:
    bounds = QgsRasterRange.BoundsType
    low, high = (end if end == end else far for end, far in ((span.min(), -np.inf), (span.max(), np.inf)))
    inside = (values > low) & (values < high)
    if span.bounds() in (bounds.IncludeMinAndMax, bounds.IncludeMin):
        inside |= _is_no_data(values, low)
    if span.bounds() in (bounds.IncludeMinAndMax, bounds.IncludeMax):
        inside |= _is_no_data(values, high)
    return inside
