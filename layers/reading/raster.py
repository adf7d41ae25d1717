"""A raster on its own grid, read a window at a time, so that it may be of any size.

GDAL reads files directly, since QGIS resamples a turned grid, scales the no-data value and cannot read every type.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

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


class _Band(NamedTuple):
    """`heeds_no_data` and `more_no_data` are as the user has set them for the layer."""

    name: str
    unit: str
    is_alpha: bool
    heeds_no_data: bool
    more_no_data: list[QgsRasterRange]

    @classmethod
    def of(cls, provider: Any, file: Any, number: int) -> _Band:
        heeds = provider.useSourceNoDataValue(number) or not provider.sourceHasNoDataValue(number)
        ranges = list(map(QgsRasterRange, provider.userNoDataValues(number)))
        if not file:
            return cls("", "", False, heeds, ranges)
        own = file.GetRasterBand(number)
        items = own.GetMetadata().items()
        places = [f"{key[len(_DIMENSION) :]}={value}" for key, value in items if key.startswith(_DIMENSION)]
        unit = (own.GetUnitType() or own.GetMetadataItem("units") or "").strip()
        is_alpha = own.GetColorInterpretation() == gdal.GCI_AlphaBand
        return cls(" ".join(places) or own.GetDescription(), unit, is_alpha, heeds, ranges)


class Raster:
    """A place in it is a fractional (column, row), and a cell is named by its lowest corner.

    Its file is held open only once cells are read, since a set of tiles may have more files than a process can open.
    """

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name, self.crs, self.source = layer.name(), layer.crs(), layer.source()
        self.codes: dict[float, float] = {}  # cell values, each with what to read in its place
        provider, file = layer.dataProvider(), _gdal_file(self.source) if layer.providerType() == "gdal" else None
        self._provider: Any = None if file else provider.clone()  # a provider cannot be shared between threads
        if file and not self.crs.isValid() and _has_longitudes(file):
            self.crs = QgsCoordinateReferenceSystem("EPSG:4326")
        self.band_count = file.RasterCount if file else provider.bandCount()
        self._bands = {number: _Band.of(provider, file, number) for number in range(1, self.band_count + 1)}
        if file:
            self.size = np.array([file.RasterXSize, file.RasterYSize], dtype=np.int64)
            terms = file.GetGeoTransform()
        else:
            extent = provider.extent()
            self.size = np.array([provider.xSize(), provider.ySize()], dtype=np.int64)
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
        return self._bands[band].unit

    def band_name(self, band: int) -> str:
        """Its description, or its place in the further dimensions of a NetCDF file, such as "rp=100"."""
        return self._bands[band].name

    def other_bands(self, band: int) -> list[str]:
        """The names or numbers of those that hold values too."""
        others = {number: own.name for number, own in self._bands.items() if number != band and not own.is_alpha}
        return [f"{number} ({name})" if name else str(number) for number, name in others.items()]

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
            window = (self._from_provider if self._provider else self._from_file)(band, low, high)
        except RuntimeError:
            raise QgsProcessingException(
                tr("Band {band} of raster “{layer}” cannot be read. Check that the file is whole.").format(
                    band=band, layer=self.name
                )
            ) from None
        for span in self._bands[band].more_no_data:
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

    @cached_property
    def _file(self) -> Any:
        return None if self._provider else _gdal_file(self.source)

    def _from_file(self, band: int, low: Array, high: Array) -> Array:
        if not self._file:
            raise RuntimeError
        own, box = self._file.GetRasterBand(band), (*low.tolist(), *(high - low).tolist())
        kind = gdal.GetDataTypeName(own.DataType)
        if gdal.DataTypeIsComplex(own.DataType) or kind == "Float16":
            kind = "Float64"
        is_signed_byte = own.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"
        raw = _read(own, box, kind).view("int8") if is_signed_byte else _read(own, box, kind)
        with np.errstate(over="ignore", invalid="ignore"):
            window = raw.astype(float) * (own.GetScale() or 1.0) + (own.GetOffset() or 0.0)
        flags, no_data = own.GetMaskFlags(), own.GetNoDataValue()
        is_heeded = self._bands[band].heeds_no_data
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


def _gdal_file(source: str) -> Any:
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("gdal", source)
    options = parts.pop("openOptions", None)
    file = opened(registry.encodeUri("gdal", parts) if options else source, gdal.OF_RASTER, options)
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
