"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..ui import ICON
from .ask_study import AskStudy
from .build_component_tree import BuildComponentTree
from .check_network import CheckNetwork
from .demand_from_raster import DemandFromRaster
from .evaluate_facilities import EvaluateFacilities
from .prepare_osm_roads import PrepareOsmRoads
from .quick_plan import QuickPlan
from .solve_capacitated import SolveCapacitated
from .solve_for_target import SolveForTarget
from .solve_max_exp_cover import SolveMaxExpCover
from .solve_with_radius import SolveWithRadius
from .strengthen_roads import StrengthenRoads
from .survival_from_hazard import SurvivalFromHazard
from .survival_from_return_periods import SurvivalFromReturnPeriods

TOOLS = (
    QuickPlan,
    AskStudy,
    PrepareOsmRoads,
    CheckNetwork,
    DemandFromRaster,
    SurvivalFromReturnPeriods,
    SurvivalFromHazard,
    SolveMaxExpCover,
    SolveWithRadius,
    SolveForTarget,
    SolveCapacitated,
    StrengthenRoads,
    EvaluateFacilities,
    BuildComponentTree,
)
"""In the order in which a study uses them."""


class ReliableSitingProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "reliablesiting"

    def name(self) -> str:
        return "Reliable Siting"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
