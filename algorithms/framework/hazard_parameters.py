"""The parameter groups of the tools that read hazard maps and population rasters."""

from __future__ import annotations

import sys

from ...i18n import tr
from .form import LINES, POINTS, POLYGONS, RASTERS, Form


def exposed(form: Form) -> None:
    hint = tr("Roads, or the points or polygons of sites.")
    form.layer("INPUT", tr("Roads or sites"), [LINES, POINTS, POLYGONS], hint)


def flood_maps(form: Form) -> None:
    hint = tr("Water depth. Maps may share a return period, as tiles do, and the deepest then counts.")
    form.layers("HAZARDS", tr("Flood maps"), RASTERS, hint)


def flood_options(form: Form) -> None:
    form.text(
        "RETURN_PERIODS",
        tr("Return periods (years)"),
        tr(
            "Separated by commas, in the order of the maps or of one map's bands. Left empty, they are read from names "
            "such as rp100."
        ),
    )
    form.optional.number("THRESHOLD", tr("Depth that closes a road (m)"), 0.3)
    form.optional.number(
        "HORIZON", tr("Planning horizon (years)"), 30, tr("The plan is judged by the worst flood of so many years.")
    )
    hint = tr("Polygons, beside or instead of the maps. Inside is deep water.")
    form.advanced.layers("FLOOD_AREAS", tr("Flood outlines"), POLYGONS, hint)
    form.advanced.field(
        "AREA_PERIOD_FIELD",
        tr("Return period field of the outlines"),
        "FLOOD_AREAS",
        tr("In years, and empty for land that never floods. Without it, the period is read from the layer's name."),
    )


def road_options(form: Form) -> None:
    # Unlike a plain field, this is no error on a layer that lacks it.
    form.starting_at("attribute($currentfeature, 'elevated') = 1").expression(
        "EXEMPT",
        tr("Exempt features"),
        "INPUT",
        tr("Features for which this expression is true always survive, such as bridges above a flood."),
    )
    form.optional.starting_at(True).flag(
        "SPLIT",
        tr("Cut roads where their survival changes"),
        tr("Otherwise one wet cell closes a whole feature, however long it is."),
    )


def cell_values(form: Form) -> None:
    form.advanced.number(
        "UNIT_FACTOR",
        tr("Multiply the hazard's values by"),
        hint=tr("Such as 0.01 for centimetres. If it is not set, a unit that the raster declares is converted."),
    )
    lowest = -sys.float_info.max
    hint = tr("Such as -9999, where the file does not declare it as no-data.")
    form.advanced.number("NO_DATA_VALUE", tr("Cell value that means dry"), hint=hint, least=lowest)
    hint = tr("Such as Fathom's -32767. It is deep in every flood.")
    form.advanced.number("WATER_VALUE", tr("Cell value that means permanent water"), hint=hint, least=lowest)


def density(form: Form) -> None:
    form.optional.flag("DENSITY", tr("The raster holds people per km²"), tr("Otherwise it holds people per cell."))
