"""Demand from a population raster."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import tr
from .framework import hazard_parameters
from .framework.form import POINTS, POLYGONS, Form
from .framework.tool import PREPARE, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class DemandFromRaster(Tool):
    stage = PREPARE

    def name(self) -> str:
        return "demandfromraster"

    def displayName(self) -> str:
        return tr("Demand from a population raster")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns a raster of people per cell, such as WorldPop's or GHS-POP, into demand points, and keeps its "
                "total."
            ),
            tr(
                "With a cell size, neighbouring cells are merged into blocks, each a point at its centre of "
                "population. Fewer points solve faster. A tenth of the radius is fine enough for most plans."
            ),
            tr("With an area, a cell counts if its centre is inside. A ZIP of tiles is read as one raster."),
        ]

    def define(self, form: Form) -> None:
        form.raster("RASTER", tr("Population raster"))
        hazard_parameters.density(form)
        form.advanced.band("RASTER")
        form.layer("AREA", tr("Area"), [POLYGONS], tr("Without it, the whole raster counts."), optional=True)
        form.number("CELL_SIZE", tr("Cell size (m)"), hint=tr("If it is not set, each cell is a point."))
        form.only_sink(tr("Demand"), POINTS)
        form.values("TOTAL_DEMAND")

    def compute(self, call: Call) -> Results:
        from .preparing.raster_demand import demand_from_raster

        return {"TOTAL_DEMAND": demand_from_raster(call)}
