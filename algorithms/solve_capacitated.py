"""Solve with capacities and costs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import amount, tr
from .framework import parameters
from .framework.form import Form
from .framework.tool import Results, Tool

if TYPE_CHECKING:
    from ..core.questions.capacity import CostedSolution, Depots
    from ..core.support.arrays import Array
    from ..layers.network.scene import Scene
    from ..layers.reading.points import Points
    from .framework.call import Call


class SolveCapacitated(Tool):
    def name(self) -> str:
        return "solvecapacitated"

    def displayName(self) -> str:
        return tr("Solve with capacities and costs")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses how many facilities to open and where, so that their opening costs plus a penalty for the "
                "expected unserved demand are least."
            ),
            parameters.model_help(),
            tr(
                "At each severity, the open capacity serves as much demand as it can reach, within the radius if "
                "there is one. A demand point may be shared between facilities. Give the capacity in the unit of the "
                "demand, and the penalty in the unit of the opening cost."
            ),
            tr(
                "With one capacity, one disaster and no radius the answer is exact. Otherwise it comes with a proven "
                "lower bound on the cost."
            ),
        ]

    def define(self, form: Form) -> None:
        overrides = tr("Where it has a value, it replaces the number above.")
        parameters.network_and_demand(form)
        form.number(
            "CAPACITY", tr("Capacity of a facility"), hint=tr("Needed unless a field gives every site its own.")
        )
        form.number("OPENING_COST", tr("Cost of opening a facility"), 0)
        form.number("PENALTY", tr("Penalty for each unit of unserved demand"), 1)
        parameters.facility_count(form, default=None)
        parameters.radius(form.optional, default=None)
        parameters.candidates(form)
        form.field("CAPACITY_FIELD", tr("Capacity field of the candidates"), "CANDIDATES", overrides)
        form.field("OPENING_COST_FIELD", tr("Opening cost field of the candidates"), "CANDIDATES", overrides)
        parameters.existing(form)
        form.field("EXISTING_CAPACITY_FIELD", tr("Capacity field of the existing facilities"), "EXISTING", overrides)
        parameters.scenarios(form)
        parameters.search_limits(form)
        parameters.memory_limit(form)
        parameters.plan_outputs(form)
        form.values("TOTAL_COST", "LOWER_BOUND", "OPTIMAL", "FACILITY_COUNT", "SCENARIO_DEMANDS")

    def compute(self, call: Call) -> Results:
        import numpy as np

        from ..core.questions import capacity
        from ..core.support.arrays import indices
        from ..layers.writing.columns import Column
        from ..layers.writing.outcome import Outcome
        from .planning import proofs, reading
        from .planning.delivery import deliver, padded

        k, limits = None if call.given("K") is None else call.whole("K"), reading.limits(call)
        scene, instance = reading.scene_and_instance(call)
        depots = _depots(call, scene)
        found = capacity.solve(instance, depots, k, limits, call.monitor.part(0.35, 0.85))
        proofs.warn_of_status(call.log, found.status, limits)

        sites, held = indices(found.sites), depots.existing_capacity.tolist()
        columns = [
            Column("site_cap", float, tr("Capacity"), held + depots.capacity[sites].tolist()),
            Column("site_cost", float, tr("Opening cost"), [0.0] * len(held) + depots.cost[sites].tolist()),
        ]
        call.label = tr("cost {cost}").format(cost=amount(found.total_cost))
        curve, monitor = padded(found.curve, k or 0), call.monitor.without_progress()
        outcome = Outcome(
            scene,
            sites,
            found.coverage,
            curve,
            monitor,
            columns,
            np.array(columns[0].values),
            found.served_before,
            found.intact,
        )
        return {
            **deliver(call, outcome, _summary(found, float(depots.cost[sites].sum()), k)),
            "TOTAL_COST": found.total_cost,
            "LOWER_BOUND": float(found.lower_bound),
            "OPTIMAL": bool(found.optimal),
            "FACILITY_COUNT": len(sites),
        }


def _depots(call: Call, scene: Scene) -> Depots:
    from ..core.questions.capacity import Depots

    new, existing = len(scene.problem.candidates), len(scene.problem.existing)
    return Depots(
        _per_site(call, scene.candidates, new, "CAPACITY_FIELD", "CAPACITY"),
        _per_site(call, scene.candidates, new, "OPENING_COST_FIELD", "OPENING_COST"),
        _per_site(call, scene.existing, existing, "EXISTING_CAPACITY_FIELD", "CAPACITY"),
        call.number("PENALTY"),
    )


def _per_site(call: Call, sites: Points | None, count: int, field: str, number: str) -> Array:
    import numpy as np

    from ..layers.reading import values

    column, default = call.text(field), call.optional_number(number)
    if sites and column:
        return values.filled(sites.table, column, values.amounts(sites.table, column), default, call.title(number))
    if default is None and count:
        raise call.error(number, tr("set this, or choose {field}.").format(field=call.title(field)))
    return np.full(count, default, dtype=float)


def _summary(found: CostedSolution, opening: float, k: int | None) -> list[str]:
    from ..ui.words import fewer_than_asked
    from .planning.proofs import of_cost

    summary = [
        tr(
            "The total cost is {total}: {opening} for opening, and {penalty} as the penalty for unserved demand."
        ).format(total=amount(found.total_cost), opening=amount(opening), penalty=amount(found.total_cost - opening)),
        of_cost(found.lower_bound, found.gap),
    ]
    if k is not None and len(found.sites) < k:
        summary.append(fewer_than_asked(len(found.sites), k, tr("any further site would not repay its cost.")))
    return summary
