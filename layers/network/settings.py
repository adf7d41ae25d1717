"""How a run's layers are to be read, and what is asked of them. Each field is the parameter of that name."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Optional

from ...core.plan import DEFAULT_GAP, DEFAULT_LEAST_LENGTH, DEFAULT_MEMORY_LIMIT, DEFAULT_TIME_LIMIT

SERVICES, ON_A_WARNING, AS_WATER_COMES = range(3)
SEARCH, GREEDY, DYNAMIC_PROGRAMME = range(3)

PEOPLE = "people"
"""As the word for the demand, it is kept untranslated, since a study may be read in another language."""
Number = Optional[float]


@dataclass(frozen=True)
class Settings:
    """What holds for every question to a study."""

    tolerance: float = 0.01
    split_at_crossings: bool = False
    decimal_mark: int = 0

    probability_field: str = ""
    probability_kind: int = 0
    default_probability: Number = None
    scenario_fields: tuple[str, ...] = ()
    scenario_weights: tuple[float, ...] = (1.0,)
    dependency: int = 0
    group_field: str = ""
    samples: int = 1000
    seed: int = 0

    horizon: float = 30.0
    threshold: float = 0.3
    site_threshold: float = 0.1
    outside_is_dry: bool = False

    demand_field: str = ""
    demand_survival_field: str = ""
    area_field: str = ""
    area_name_field: str = ""
    snap_to: int = 0
    no_stop_field: str = ""
    min_component: float = 0.0
    point_tolerance: Number = None

    candidate_survival_field: str = ""
    existing_survival_field: str = ""
    capacity_field: str = ""
    existing_capacity_field: str = ""
    opening_cost_field: str = ""
    site_survival: int = 0
    safe_ground: bool = False

    strategy: int = 0
    cost_field: str = ""
    speed_field: str = ""
    default_speed: float = 50.0
    direction_field: str = ""
    value_forward: str = ""
    value_backward: str = ""
    value_both: str = ""
    default_direction: int = 2
    access: int = 0
    walk_speed: float = 4.0
    decay: int = 0

    upgrade_cost_field: str = ""
    depth_field: str = ""

    memory_limit: float = DEFAULT_MEMORY_LIMIT
    report_title: str = ""
    hazard_name: str = ""
    demand_name: str = ""
    mode: Optional[int] = None  # noqa: UP045 - a study's reader evaluates these

    @property
    def disaster_fields(self) -> list[str]:
        """Without any, every road stands."""
        return [self.probability_field, *self.scenario_fields] if self.probability_field else []


@dataclass(frozen=True)
class Question:
    """With a `penalty` it is for the least cost, and otherwise for `k` sites, a `target` or a `budget`."""

    k: Optional[int] = None  # noqa: UP045
    target: Number = None
    budget: Number = None
    radius: Number = None
    purpose: int = SERVICES
    design_period: Number = None
    capacity: Number = None
    penalty: Number = None
    opening_cost: Number = None
    road_budget: Number = None
    unit_cost: float = 1.0
    least_length: float = 0.0
    method: int = SEARCH
    gap: float = DEFAULT_GAP
    time_limit: float = DEFAULT_TIME_LIMIT

    @property
    def chooses_sites(self) -> bool:
        has_room = self.k != 0
        return (
            bool(self.k)
            or self.target is not None
            or self.budget is not None
            or (self.penalty is not None and has_room)
        )

    @property
    def only_evaluates(self) -> bool:
        """It has no aim, not even that of no further site."""
        return self.k is None and not self.chooses_sites and self.road_budget is None

    @property
    def is_for_shelters(self) -> bool:
        return self.purpose != SERVICES

    def has_capacities(self, settings: Settings) -> bool:
        is_asked = self.capacity is not None or self.penalty is not None
        return is_asked or bool(settings.capacity_field or settings.existing_capacity_field)

    def with_road_budget(self, budget: float | None) -> Question:
        """One that had no road works gets the least length that an engineer would build."""
        least_length = DEFAULT_LEAST_LENGTH if self.road_budget is None else self.least_length
        return replace(self, road_budget=budget, least_length=least_length)

    def named_flood(self, periods: list[float]) -> float | None:
        if self.design_period is not None or not periods:
            return self.design_period
        return 100.0 if 100 in periods and not self.is_for_shelters else max(periods)


class Refusal(Exception):
    """A question that cannot be answered: the parameter to change, and why."""

    def __init__(self, parameter: str, problem: str) -> None:
        super().__init__(problem)
        self.parameter, self.problem = parameter, problem
