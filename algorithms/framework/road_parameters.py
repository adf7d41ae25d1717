"""The parameter groups of the tools that read downloaded roads."""

from __future__ import annotations

from ...i18n import tr
from .form import LINES, Form


def openstreetmap(form: Form) -> None:
    hint = tr(
        "A .osm.pbf or .osm file, the roads of a Geofabrik, HOT, QuickOSM, OSMnx or Overture download, or any other "
        "road layer."
    )
    form.layer("INPUT", tr("Roads, from OpenStreetMap or elsewhere"), [LINES], hint)
    form.optional.choice("MODE", tr("Travel"), [tr("By car"), tr("On foot")])


def class_speeds(form: Form) -> None:
    form.advanced.field(
        "CLASS_FIELD",
        tr("Road class field"),
        "INPUT",
        tr("If it is not set, it is found by its name or its values. Without one, all roads have the same speed."),
    )
    form.advanced.text(
        "SPEEDS",
        tr("Speeds by class (km/h)"),
        tr("Only those to change, such as track=10, primary=60. A speed of 0 drops the class."),
    )
    form.advanced.optional.number(
        "LIMIT_SHARE",
        tr("Drive at this share of a speed limit (%)"),
        100,
        tr("For roads that have a maxspeed. Two thirds allows for junctions and traffic."),
    )
