"""Prepare OpenStreetMap roads."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from ..layers.osm.rules import CAR_SPEEDS
from .framework import road_parameters
from .framework.form import LINES, Form
from .framework.tool import PREPARE, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class PrepareOsmRoads(Tool):
    stage = PREPARE

    def name(self) -> str:
        return "prepareosmroads"

    def displayName(self) -> str:
        return tr("Prepare OpenStreetMap roads")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Keeps the ways of an OpenStreetMap download that a car or a walker can use, and gives each a speed "
                "and a direction."
            ),
            tr(
                "Coasts, streams, planned roads and ways that are closed or private are dropped, and counted in the "
                "log. Bridges are marked so that a flood passes under them. Motorways, bridges, tunnels and ferries "
                "are marked so that no demand or site is put on them."
            ),
            tr("A car drives at a road's speed limit. Without one, the speeds in km/h are: {speeds}.").format(
                speeds=", ".join(f"{name} {speed}" for name, speed in CAR_SPEEDS.items())
            ),
            tr("A walker makes 4 km/h, 2 on steps and 10 on a ferry, and may go against one-way streets."),
        ]

    def define(self, form: Form) -> None:
        road_parameters.openstreetmap(form)
        road_parameters.class_speeds(form)
        form.only_sink(tr("Prepared roads"), LINES)

    def compute(self, call: Call) -> Results:
        from .preparing.osm_roads import prepared_roads

        roads = prepared_roads(call, call.monitor.part(0, 0.7))
        call.outputs.write_layer("OUTPUT", roads.layer, call.monitor.part(0.7, 1))
        return {}
