"""Check network."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import amount, percent, tr
from ..ui import properties
from .framework import parameters
from .framework.form import LINES, POINTS, Form
from .framework.tool import PREPARE, Results, Tool

if TYPE_CHECKING:
    from .framework.call import Call


class CheckNetwork(Tool):
    stage = PREPARE

    def name(self) -> str:
        return "checknetwork"

    def displayName(self) -> str:
        return tr("Check network")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows how the other tools will join your roads, and where they probably ought to join and do not."),
            tr("Links are numbered by component, from 1 for the longest. Nothing can travel between components."),
            tr(
                "A near miss is a dead end close to another road: mend the layer, or raise the joining tolerance "
                "above its distance. A crossing without a junction is right for a bridge or a tunnel; if the layer "
                "has none, join lines wherever they cross."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.roads(form)
        form.optional.number("NEAR_MISS", tr("Report dead ends this near another road (m)"), 10)
        parameters.joining(form)
        form.sink("LINKS", tr("Network components"), LINES)
        form.sink("PROBLEMS", tr("Network problems"), POINTS)
        form.values("COMPONENT_COUNT", "PROBLEM_COUNT")

    def compute(self, call: Call) -> Results:
        from ..layers.network import checks, joining
        from ..layers.network.settings import Settings
        from ..layers.network.travel import Travel
        from ..layers.writing import check_layers
        from .planning import reading

        settings, monitor = reading.filled(call, Settings()), call.monitor
        request = reading.request_of(call, settings, {"INPUT": call.source("INPUT")})
        table, shapes = request.read_roads(call.log, monitor.part(0, 0.3))
        topology = joining.join(shapes, settings.tolerance, settings.split_at_crossings, monitor.part(0.3, 0.4))
        network = Travel().costs(table, call.log).network(topology)
        component, lengths = checks.ranked_components(network)
        misses = checks.near_misses(topology, network, call.number("NEAR_MISS"), monitor.part(0.4, 0.5))
        crossings = checks.open_crossings(topology, monitor.part(0.5, 0.7))

        call.outputs.write_layer(
            "LINKS", lambda: check_layers.links(table, topology, component), monitor.part(0.7, 0.95)
        )
        call.outputs.write_layer(
            "PROBLEMS", lambda: check_layers.problems(table, topology, misses, crossings), monitor.part(0.95, 1)
        )
        answer = tr(
            "Components: {count}, of which the largest has {share} of the length. Near misses: {misses}. "
            "Crossings without a junction: {crossings}."
        ).format(
            count=len(lengths),
            share=percent(lengths[0] / lengths.sum()),
            misses=amount(len(misses.station)),
            crossings=amount(len(crossings.station)),
        )
        call.log.say(answer)
        call.properties = {properties.ANSWER: answer}
        return {"COMPONENT_COUNT": len(lengths), "PROBLEM_COUNT": len(misses.station) + len(crossings.station)}
