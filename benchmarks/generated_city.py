"""Seeded cities: a jittered 100 m grid with a fifth of its links removed, a smooth hazard, and clustered demand."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from scipy.special import expit

_SPACING, _EPSG, _ORIGIN = 100, 32633, (460_000, 5_000_000)
_SIX_LEVELS = np.array([*((1 - 1 / years) ** 30 for years in (10, 25, 50, 100, 250)), 1])  # as return periods give


def hazard_survival(xy: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """A distinct probability at each point, in metres: waves a few kilometres long, plus noise."""
    waves = rng.normal(0, 1 / 2500, (2, 12))
    smooth = np.sin(xy @ waves + rng.uniform(0, 2 * np.pi, 12)).sum(axis=1) / np.sqrt(6)
    return expit(1.0 + smooth + rng.normal(0, 0.5, len(xy)))


def write_city(path: Path, links: int, homes: int, sites: int, seed: int = 1) -> None:
    """Layers `roads` (four survival fields), `demand` (people), `sites` (capacity, cost) and `starts`."""
    rng = np.random.default_rng(seed)
    side = int(np.ceil(np.sqrt(links / 1.6))) + 1
    node = np.arange(side**2).reshape(side, side)
    xy = np.column_stack(np.divmod(node.ravel(), side)) * _SPACING + rng.uniform(-25, 25, (side**2, 2))
    ends = np.concatenate(
        [np.column_stack((a.ravel(), b.ravel())) for a, b in ((node[:-1], node[1:]), (node[:, :-1], node[:, 1:]))]
    )
    ends = ends[np.sort(rng.permutation(len(ends))[:links])]
    survivals = {name: hazard_survival(xy[ends].mean(axis=1), rng) for name in ("survival", "survival_b", "survival_c")}
    survivals["six_levels"] = _SIX_LEVELS[np.searchsorted(_SIX_LEVELS, survivals["survival"])]

    width, clusters = (side - 1) * _SPACING, max(homes // 400, 1)
    centres, spreads = rng.uniform(0, width, (clusters, 2)), rng.uniform(500, 2000, (clusters, 1))
    cluster = rng.integers(clusters, size=homes)
    people = centres[cluster] + spreads[cluster] * rng.normal(size=(homes, 2))
    people = width - np.abs(width - np.abs(people))  # reflected at the city's edge
    capacity = rng.integers(5_000, 20_000, sites)

    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    package.StartTransaction()
    _write(package, "roads", (xy[ends] + _ORIGIN), survivals)
    _write(package, "demand", people + _ORIGIN, {"people": rng.integers(1, 100, homes)})
    _write(
        package,
        "sites",
        xy[rng.choice(ends[:, 0], sites, replace=False)] + _ORIGIN,
        {"capacity": capacity, "cost": np.round(capacity * rng.uniform(0.1, 0.2, sites))},
    )
    _write(package, "starts", xy[rng.choice(ends[:, 0], 10)] + _ORIGIN, {})
    package.CommitTransaction()


def write_flood(path: Path, links: int, seed: int = 1) -> None:
    """Depths in metres on 20 m cells over the city of that many links."""
    cells = int((np.sqrt(links / 1.6) + 3) * _SPACING / 20)
    wave = np.sin(np.arange(cells) / np.random.default_rng(seed).uniform(40, 80, (2, 1)))
    depth = np.maximum(np.outer(*wave), 0).astype(np.float32)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), cells, cells, 1, gdal.GDT_Float32, ["TILED=YES"])
    raster.SetGeoTransform((_ORIGIN[0] - _SPACING, 20, 0, _ORIGIN[1] - _SPACING + 20 * cells, 0, -20))
    raster.SetProjection(_crs().ExportToWkt())
    raster.WriteRaster(0, 0, cells, cells, depth.tobytes())


def _crs() -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    return crs


def _write(package: ogr.DataSource, name: str, shapes: np.ndarray, columns: dict[str, np.ndarray]) -> None:
    is_lines = shapes.ndim == 3
    header = struct.pack("<BII", 1, 2, 2) if is_lines else struct.pack("<BI", 1, 1)
    layer = package.CreateLayer(name, _crs(), ogr.wkbLineString if is_lines else ogr.wkbPoint)
    for column in columns:
        layer.CreateField(ogr.FieldDefn(column, ogr.OFTReal))
    rows: Iterable[tuple] = zip(shapes, *(values.tolist() for values in columns.values()))
    for shape, *values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(header + shape.tobytes()))
        for index, value in enumerate(values):
            feature.SetField(index, value)
        layer.CreateFeature(feature)


def write_with_survival(source: Path, path: Path, seed: int = 1) -> None:
    """Real roads in degrees with an invented hazard, as `roads`, and ten points on them as `starts`."""
    original = ogr.Open(str(source))
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    roads = package.CopyLayer(original.GetLayer(0), "roads")
    roads.CreateField(ogr.FieldDefn("survival", ogr.OFTReal))
    features = list(roads)
    firsts = np.array([feature.GetGeometryRef().GetPoint_2D(0) for feature in features])
    rng = np.random.default_rng(seed)
    starts = package.CreateLayer("starts", roads.GetSpatialRef(), ogr.wkbPoint)
    package.StartTransaction()
    for feature, survival in zip(features, hazard_survival(firsts * 100_000, rng).tolist()):
        feature["survival"] = survival
        roads.SetFeature(feature)
    for x, y in rng.choice(firsts, 10).tolist():
        point = ogr.Feature(starts.GetLayerDefn())
        point.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
        starts.CreateFeature(point)
    package.CommitTransaction()
