"""An invented town on a river that floods: five neighbourhoods, three bridges. Always the same, from a seed."""

from __future__ import annotations

import itertools
import math
from array import array
from collections.abc import Iterable
from pathlib import Path
from statistics import NormalDist
from typing import Any, NamedTuple

from numpy.random import RandomState
from osgeo import gdal, ogr, osr

from . import downloads

PACKAGE, RASTER = "town.gpkg", "flood_depth.tif"
FIRST_RUN = {"MODE": 1, "MINUTES": 15, "K": 3}

Point = tuple[float, float]

_EPSG, _ORIGIN = 32631, (500_000, 200_000)  # in the open sea, so that nobody takes the town for a real one
_WIDTH, _HEIGHT, _CELL, _BLOCK = 5000, 4000, 20, 130


class _Quarter(NamedTuple):
    name: str
    centre: Point
    columns: int
    rows: int
    turn: float
    crowding: float


_QUARTERS = (
    _Quarter("Old Town", (1650, 2000), 9, 9, 0.1, 1.6),
    _Quarter("Hillside", (750, 3200), 7, 6, -0.35, 0.8),
    _Quarter("Mill End", (1350, 650), 8, 5, 0.25, 1.0),
    _Quarter("Eastbank", (3500, 2750), 9, 8, -0.15, 1.2),
    _Quarter("Marsh Side", (3250, 950), 9, 6, 0.05, 1.3),
)
# Name, the quarters it joins, and for a bridge its Hazus class and survival in the flood.
_CONNECTIONS = (
    ("Hill Road", 0, 1, "", None),
    ("Mill Road", 0, 2, "", None),
    ("Marsh Road", 3, 4, "", None),
    ("Town Bridge", 0, 3, "HWB17", 0.55),
    ("Mill Bridge", 2, 4, "HWB5", 0.3),
    ("High Bridge", 1, 3, "HWB3", 0.9),
)


def _river_x(y: float) -> float:
    return 2450 + 220 * math.sin(y / 620) - 0.04 * (y - 2000)


def _depth(x: float, y: float) -> float:
    """Metres of water: deep by the river, and in a marsh and a brook's valley."""
    river = 2.4 * math.exp(-(((x - _river_x(y)) / 400) ** 2))
    marsh = 0.75 * math.exp(-(((x - 3400) / 700) ** 2) - ((y - 1650) / 420) ** 2)
    brook = 0.5 * math.exp(-(((y - 1230 - 0.1 * (x - 1400)) / 170) ** 2)) * min(max(2.6 - x / 1000, 0), 1)
    return max(river + marsh + brook - 0.06, 0.0)


def _survival(intensity: float, median: float) -> float:
    return round(1 - NormalDist().cdf(math.log(intensity / median) / 0.6), 3) if intensity > 0 else 1.0


def _along(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _road(start: Point, end: Point, name: str, speed: int, bridge: str = "", survival: float | None = None) -> Any:
    depth = max(_depth(*_along(start, end, step / 10)) for step in range(11))
    shaking = 0.15 + 0.45 * (1 - start[1] / _HEIGHT)
    attributes = {
        "name": name,
        "speed_kmh": speed,
        "bridge": bridge or None,
        "survival": _survival(depth, 0.5) if survival is None else survival,
        "quake": _survival(shaking, 0.5 if bridge else 1.0),
    }
    return f"LINESTRING ({_wkt([start, end])})", attributes


def _wkt(points: Iterable[Point]) -> str:
    return ", ".join(f"{x + _ORIGIN[0]:.2f} {y + _ORIGIN[1]:.2f}" for x, y in points)


def _junctions(quarter: _Quarter, rng: RandomState) -> dict[tuple[int, int], Point]:
    junctions, cos, sin = {}, math.cos(quarter.turn), math.sin(quarter.turn)
    for column, row in itertools.product(range(quarter.columns), range(quarter.rows)):
        u = (column - (quarter.columns - 1) / 2) * _BLOCK + rng.uniform(-16, 16)
        v = (row - (quarter.rows - 1) / 2) * _BLOCK + rng.uniform(-16, 16)
        x, y = quarter.centre[0] + u * cos - v * sin, quarter.centre[1] + u * sin + v * cos
        if abs(x - _river_x(y)) > 130:
            junctions[column, row] = x, y
    return junctions


def _features(seed: int) -> dict[str, list[Any]]:
    rng = RandomState(seed)  # numpy keeps this stream the same in every release
    grids = [_junctions(quarter, rng) for quarter in _QUARTERS]
    layers: dict[str, list[Any]] = {"roads": [], "homes": [], "sites": [], "clinics": []}
    for quarter, grid in zip(_QUARTERS, grids):
        for (column, row), start in grid.items():
            for neighbour in ((column + 1, row), (column, row + 1)):
                # Every other street runs through, which keeps the quarter in one piece.
                if neighbour not in grid or (neighbour[0] > column and row % 2 and rng.random() < 0.3):
                    continue
                layers["roads"].append(_road(start, grid[neighbour], quarter.name, 30))
                if rng.random() < 0.6:
                    x, y = _along(start, grid[neighbour], rng.uniform(0.25, 0.75))
                    home = {"quarter": quarter.name, "people": round(quarter.crowding * rng.lognormal(3.6, 0.6))}
                    layers["homes"].append((f"POINT ({_wkt([(x + 14, y + 14)])})", home))
        spots = list(grid.values())
        for use, index in zip(("school", "hall", "market", "depot"), rng.permutation(len(spots))):
            spot, capacity = spots[index], int(rng.choice([1500, 2500, 4000]))
            site = {"name": f"{quarter.name} {use}", "capacity": capacity, "cost": 20_000 + 10 * capacity}
            layers["sites"].append((f"POINT ({_wkt([spot])})", site))
    for quarter, grid in ((_QUARTERS[0], grids[0]), (_QUARTERS[3], grids[3])):
        spot = min(grid.values(), key=lambda point: abs(point[0] - _river_x(point[1])))
        layers["clinics"].append((f"POINT ({_wkt([spot])})", {"name": f"{quarter.name} clinic", "capacity": 2000}))
    for name, a, b, bridge, survival in _CONNECTIONS:
        start, end = min(itertools.product(grids[a].values(), grids[b].values()), key=lambda pair: math.dist(*pair))
        layers["roads"].append(_road(start, end, name, 50, bridge, survival))
    ys = range(0, _HEIGHT + 1, 50)
    bank = [(_river_x(y) - 45, y) for y in ys] + [(_river_x(y) + 45, y) for y in reversed(ys)]
    layers["river"] = [(f"POLYGON (({_wkt([*bank, bank[0]])}))", {"name": "River"})]
    return layers


def write(folder: Path, seed: int = 7) -> None:
    """Write the layers roads, homes, sites, clinics and river, the flood's depth in metres, and the downloads."""
    folder.mkdir(parents=True, exist_ok=True)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    _write_raster(folder / RASTER, crs)
    # The package gets its name last, so that a half-written town is never taken for a whole one.
    draft = folder / f"draft_{PACKAGE}"
    draft.unlink(missing_ok=True)
    _write_package(draft, crs, _features(seed))
    downloads.write(folder, draft, folder / RASTER)
    draft.replace(folder / PACKAGE)


def complete(folder: Path) -> None:
    """Write what is missing. An earlier release left a town without the downloads, and projects may use it."""
    if not (folder / PACKAGE).exists():
        write(folder)
    elif not all((folder / name).exists() for name in downloads.FILES):
        downloads.write(folder, folder / PACKAGE, folder / RASTER)


def _write_package(path: Path, crs: osr.SpatialReference, layers: dict[str, list[Any]]) -> None:
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    if package is None:
        raise OSError(gdal.GetLastErrorMsg())
    package.StartTransaction()
    for name, features in layers.items():
        layer = package.CreateLayer(name, crs, ogr.CreateGeometryFromWkt(features[0][0]).GetGeometryType())
        for field, value in features[0][1].items():
            layer.CreateField(
                ogr.FieldDefn(field, {int: ogr.OFTInteger, float: ogr.OFTReal}.get(type(value), ogr.OFTString))
            )
        for wkt, attributes in features:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
            for field, value in attributes.items():
                feature[field] = value
            layer.CreateFeature(feature)
    package.CommitTransaction()


def _write_raster(path: Path, crs: osr.SpatialReference) -> None:
    columns, rows = _WIDTH // _CELL, _HEIGHT // _CELL
    raster = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE"])
    if raster is None:
        raise OSError(gdal.GetLastErrorMsg())
    raster.SetGeoTransform((_ORIGIN[0], _CELL, 0, _ORIGIN[1] + _HEIGHT, 0, -_CELL))
    raster.SetProjection(crs.ExportToWkt())
    centres = (
        ((column + 0.5) * _CELL, _HEIGHT - (row + 0.5) * _CELL) for row in range(rows) for column in range(columns)
    )
    raster.GetRasterBand(1).SetNoDataValue(-9999)
    raster.WriteRaster(0, 0, columns, rows, array("f", (_depth(*centre) or -9999 for centre in centres)).tobytes())
