"""Calls as scripts make them, by release. Files are in the releases' folders."""

from qgis.core import QgsVectorLayer

from support import offer
from support.gis import MEMORY, run

_NETWORK = dict(INPUT="roads.geojson", DEMAND="districts.geojson", DEMAND_FIELD="people", GAP=0)
_SITES = dict(_NETWORK, CANDIDATES="priced_sites.geojson", EXISTING="clinic.geojson")
_PRICED = dict(_SITES, OPENING_COST_FIELD="price")
_DOWNLOADS = dict(INPUT="town.osm", CANDIDATES="priced_sites.geojson", EXISTING="clinic.geojson", K=1, GAP=0)
_FLOODS = dict(HAZARDS=["flood_rp10.asc", "flood.asc"], RETURN_PERIODS="10,100")
_ZONES = dict(HAZARD_AREAS="zones.geojson", AREA_INTENSITY_FIELD="depth", MEDIAN=0.5, DISPERSION=0.6)
_FAILING_SITES = dict(SITE_SURVIVAL=1, CANDIDATE_SURVIVAL_FIELD="stands")

CALLS = {
    "v1": offer.CALLS,
    "v2": {
        "by car": ("prepareosmroads", dict(INPUT="town.osm", SPEEDS="tertiary=35", LIMIT_SHARE=80)),
        "on foot": ("prepareosmroads", dict(INPUT="town.osm", MODE=1)),
        "cells": ("demandfromraster", dict(RASTER="people.asc")),
        "cells in an area": ("demandfromraster", dict(RASTER="people.asc", AREA="zones.geojson")),
        "periods": ("survivalfromreturnperiods", dict(INPUT="roads.geojson", **_FLOODS, HORIZON=20, SPLIT=True)),
        "zones": ("survivalfromhazard", dict(INPUT="roads.geojson", **_ZONES)),
        "downloads": ("quickplan", dict(_DOWNLOADS, POPULATION="people.asc", MODE=1, MINUTES=4, CELL_SIZE=100)),
        "downloads and homes": (
            "quickplan",
            dict(_DOWNLOADS, DEMAND="districts.geojson", DEMAND_FIELD="people", AREA_FIELD="district", MINUTES=0.9),
        ),
        "failing sites": ("solvemaxexpcover", dict(_SITES, **_FAILING_SITES, AREA_FIELD="district", K=2)),
        "decay": ("solvewithradius", dict(_SITES, RADIUS=400, DECAY=1, ACCESS=1, K=2)),
        "target": ("solvefortarget", dict(_PRICED, TARGET=45, RADIUS=300)),
        "budget": ("solvefortarget", dict(_PRICED, BUDGET=65)),
        "capacities": ("solvecapacitated", dict(_PRICED, CAPACITY=150, CAPACITY_FIELD="beds", RADIUS=300)),
        "road works": ("strengthenroads", dict(_NETWORK, EXISTING="clinic.geojson", BUDGET=240)),
        "evaluate": ("evaluatefacilities", dict(_SITES, AREA_FIELD="district", RADIUS=280, ACCESS=1)),
    },
}


def with_files(value, folder):
    if isinstance(value, dict):
        return {name: with_files(own, folder) for name, own in value.items()}
    if isinstance(value, list):
        return [with_files(own, folder) for own in value]
    return str(folder / value) if str(value).endswith((".geojson", ".asc", ".osm")) else value


def answer(provider, tool, parameters, folder):
    """The call's values, and the shape and columns of each of its layers."""
    sinks = [output.name() for output in provider.algorithm(tool).parameterDefinitions() if output.type() == "sink"]
    sinks = [name for name in sinks if name != "AREAS" or "AREA_FIELD" in parameters]
    results = run(tool, **with_files(parameters, folder), **dict.fromkeys(sinks, MEMORY))
    del results["log"], results["warnings"]
    return {name: offer.table(value) if isinstance(value, QgsVectorLayer) else value for name, value in results.items()}
