"""The example town as its planner would download it: OpenStreetMap, a population raster and flood maps."""

from __future__ import annotations

from array import array
from html import escape
from pathlib import Path
from statistics import fmean

from osgeo import gdal, ogr, osr

OSM, POPULATION = "town.osm", "population.tif"
FLOODS = {years: f"flood_rp{years:03}.tif" for years in (10, 50, 100, 500)}
FILES = (OSM, POPULATION, *FLOODS.values())

_LOWER_BY = {10: 0.9, 50: 0.3, 100: 0.15, 500: 0.0}  # metres below the town's worst flood
_POPULATION_CELL = 100


def write(folder: Path, package: Path, depth: Path) -> None:
    """From the town's GeoPackage and its raster of flood depth."""
    town, flood = ogr.Open(str(package)), gdal.Open(str(depth))
    depths = array("f", flood.ReadRaster())
    for years, name in FLOODS.items():
        lowered = array("f", (value - _LOWER_BY[years] if value > _LOWER_BY[years] else -9999 for value in depths))
        copy = gdal.GetDriverByName("GTiff").CreateCopy(str(folder / name), flood, options=["COMPRESS=DEFLATE"])
        copy.WriteRaster(0, 0, flood.RasterXSize, flood.RasterYSize, lowered.tobytes())
        copy.GetRasterBand(1).SetUnitType("m")
    grid = gdal.Translate("", flood, format="MEM", xRes=_POPULATION_CELL, yRes=_POPULATION_CELL)
    grid.GetRasterBand(1).Fill(0)
    gdal.RasterizeLayer(grid, [1], town.GetLayerByName("homes"), options=["ATTRIBUTE=people", "MERGE_ALG=ADD"])
    gdal.GetDriverByName("GTiff").CreateCopy(str(folder / POPULATION), grid)
    (folder / OSM).write_text(_as_osm(town), encoding="utf-8")


def _as_osm(town: ogr.DataSource) -> str:
    roads, degrees = town.GetLayerByName("roads"), osr.SpatialReference()
    degrees.SetWellKnownGeogCS("CRS84")
    transform = osr.CoordinateTransformation(roads.GetSpatialRef(), degrees)
    ways = [(road.GetGeometryRef().GetPoints(), _tags(road)) for road in roads]
    for river in town.GetLayerByName("river"):
        bank = river.GetGeometryRef().GetGeometryRef(0).GetPoints()
        ways.append((bank[: len(bank) // 2], {"waterway": "river", "name": river["name"]}))
    nodes = {spot: number for number, spot in enumerate(dict.fromkeys(s for line, _ in ways for s in line), 1)}
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">']
    for spot, number in nodes.items():
        longitude, latitude, _ = transform.TransformPoint(*spot)
        lines.append(f'<node id="{number}" lat="{latitude:.7f}" lon="{longitude:.7f}"/>')
    for number, (name, spot) in enumerate(_quarters(town).items(), len(nodes) + 1):
        longitude, latitude, _ = transform.TransformPoint(*spot)
        place = f'<tag k="place" v="suburb"/><tag k="name" v="{escape(name)}"/>'
        lines.append(f'<node id="{number}" lat="{latitude:.7f}" lon="{longitude:.7f}">{place}</node>')
    for number, (line, tags) in enumerate(ways, 1):
        members = [f'<nd ref="{nodes[spot]}"/>' for spot in line]
        members += [f'<tag k="{key}" v="{escape(value)}"/>' for key, value in tags.items()]
        lines.append(f'<way id="{number}">{"".join(members)}</way>')
    return "\n".join([*lines, "</osm>", ""])


def _quarters(town: ogr.DataSource) -> dict[str, tuple[float, float]]:
    """Each in the middle of its homes."""
    homes: dict[str, list[tuple[float, float]]] = {}
    for home in town.GetLayerByName("homes"):
        homes.setdefault(home["quarter"], []).append(home.GetGeometryRef().GetPoint_2D())
    return {name: (fmean(x for x, _ in spots), fmean(y for _, y in spots)) for name, spots in homes.items()}


def _tags(road: ogr.Feature) -> dict[str, str]:
    tags = {"highway": "secondary", "name": road["name"]} if road["speed_kmh"] > 30 else {"highway": "residential"}
    return {**tags, "maxspeed": str(road["speed_kmh"]), **({"bridge": "yes"} if road["bridge"] else {})}
