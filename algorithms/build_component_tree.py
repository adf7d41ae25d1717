"""Build component tree."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..i18n import amount, percent, tr
from .framework import parameters
from .framework.form import LINES, POINTS, Form
from .framework.tool import EXAMINE, Results, Tool

if TYPE_CHECKING:
    from ..core.tree.component_tree import ComponentTree
    from ..ui.words import Words
    from .framework.call import Call


class BuildComponentTree(Tool):
    stage = EXAMINE

    def name(self) -> str:
        return "buildcomponenttree"

    def displayName(self) -> str:
        return tr("Build component tree")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows how the network falls apart as a disaster gets worse, and which roads cut off the most demand."),
            parameters.model_help(),
            tr(
                "A disconnector is a link whose failure splits a part of the network in two. The tree has these as "
                "inner nodes and the network's nodes as leaves. W is the demand below a node, P the chance that "
                "exactly this demand forms one connected part, and EW their product, which sums to the total demand."
            ),
        ]

    def define(self, form: Form) -> None:
        parameters.network_and_demand(form)
        form.sink("TREE", tr("Component tree"), POINTS)
        form.sink("DISCONNECTORS", tr("Disconnectors"), LINES)
        form.file("GRAPHML", tr("Tree as GraphML"), "GraphML (*.graphml)")
        parameters.wording(form)
        parameters.report(form)
        form.values("TOTAL_DEMAND", "COMPONENT_COUNT")

    def compute(self, call: Call) -> Results:
        from ..core.support.arrays import indices
        from ..core.tree.component_tree import build_tree
        from ..layers.network import remarks
        from ..layers.network.scene import pose
        from ..layers.network.settings import Question
        from ..layers.writing import tree_layers
        from ..layers.writing.graphml import write_graphml
        from ..ui import properties
        from ..ui.report.tree_page import tree_page
        from ..ui.words import Words
        from .planning import reading
        from .planning.delivery import story

        outputs, monitor = call.outputs, call.monitor
        scene = pose(reading.ground_of(call, Question()), Question(), indices(), call.log)
        remarks.describe(scene, call.log)
        problem, words = scene.problem, Words(scene)
        tree = build_tree(problem.network, problem.scenarios[0].survival, problem.demand, monitor.part(0.3, 0.35))
        summary = _summary(words, tree)
        call.properties = {properties.ANSWER: summary[0]}
        outputs.write_layer("TREE", lambda: tree_layers.tree_nodes(scene, tree), monitor.part(0.35, 0.65))
        outputs.write_layer("DISCONNECTORS", lambda: tree_layers.disconnectors(scene, tree), monitor.part(0.65, 0.9))
        outputs.write_file("GRAPHML", lambda path: write_graphml(path, tree, monitor.part(0.9, 0.98)))
        outputs.write_text("REPORT", lambda: tree_page(story(call, words), summary, tree))
        for sentence in summary:
            call.log.say(sentence)
        return {"TOTAL_DEMAND": scene.total_demand, "COMPONENT_COUNT": scene.component_count}


def _summary(words: Words, tree: ComponentTree) -> list[str]:
    scene = words.scene
    counts = tr("Disconnectors: {count}. Components before any disaster: {components}. Total demand: {total}.").format(
        count=amount(len(tree.link)), components=scene.component_count, total=words.count(scene.total_demand)
    )
    if not tree.cut_off.any():
        return [tr("No road that can fail separates demand from other demand."), counts]
    worst = int(tree.cut_off.argmax())
    largest = tr("The largest split cuts off {demand}, when {road} fails. Its chance of standing is {chance}.")
    return [
        largest.format(
            demand=words.named(float(tree.cut_off[worst])),
            road=words.road(tree.link[worst]),
            chance=percent(float(tree.survival[tree.leaf_count + worst])),
        ),
        counts,
    ]
