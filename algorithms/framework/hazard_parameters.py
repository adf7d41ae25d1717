"""The parameter groups of the tools that read hazard maps."""

from __future__ import annotations

from ...i18n import tr
from .form import LINES, POINTS, POLYGONS, Form


def exposed(form: Form) -> None:
    hint = tr("Roads, or the points or polygons of sites.")
    form.layer("INPUT", tr("Roads or sites"), [LINES, POINTS, POLYGONS], hint)


def flood_maps(form: Form, optional: bool = False) -> None:
    form.rasters("HAZARDS", tr("Flood maps"), tr("Water depth, one map for each return period."), optional=optional)
    form.text(
        "RETURN_PERIODS",
        tr("Return periods (years)"),
        tr("Separated by commas, in the order of the maps. Left empty, they are read from names such as rp100."),
    )
    form.optional.number("THRESHOLD", tr("Depth that closes a road (m)"), 0.3)
    (form.advanced if optional else form).optional.number(
        "HORIZON", tr("Planning horizon (years)"), 30, tr("The plan is judged by the worst flood of so many years.")
    )


def hazard_options(form: Form) -> None:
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
    form.advanced.number(
        "UNIT_FACTOR",
        tr("Multiply the hazard's values by"),
        hint=tr("Such as 0.01 for centimetres. If it is not set, a unit that the raster declares is converted."),
    )
