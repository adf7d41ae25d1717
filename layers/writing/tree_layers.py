"""The component tree as the layers TREE and DISCONNECTORS. A tree node's `node_id` is its number from 1."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import Array
from ...core.tree.component_tree import ComponentTree
from ...i18n import tr
from ..network.scene import Scene
from .columns import Column
from .from_inputs import link_layer, point_layer
from .sinks import Layer


def tree_nodes(scene: Scene, tree: ComponentTree) -> Layer:
    """Leaves lie at their network nodes, and inner nodes halfway along their links."""
    columns = [
        Column("node_id", int, tr("Tree node"), range(1, len(tree.weight) + 1)),
        Column("parent_id", int, tr("Parent node"), [number or None for number in (tree.parent + 1).tolist()]),
        Column("kind", str, tr("Kind"), ["leaf"] * tree.leaf_count + ["link"] * len(tree.link)),
        Column("weight", float, tr("Demand below (W)"), tree.weight.tolist()),
        Column("survival", float, tr("Chance of standing"), tree.survival.tolist()),
        Column("prob", float, tr("Chance of being one component (P)"), tree.prob.tolist()),
        Column("exp_weight", float, tr("Expected weight (EW)"), tree.exp_weight.tolist()),
    ]
    xy = np.concatenate((scene.node_xy(np.arange(tree.leaf_count)), link_middles(scene, tree.link)))
    return point_layer(columns, xy, scene.roads.crs)


def disconnectors(scene: Scene, tree: ComponentTree) -> Layer:
    """The roads among them. A home's own way to the road is none."""
    inner = np.flatnonzero(tree.link < scene.link_count)
    columns = [
        Column("node_id", int, tr("Tree node"), (tree.leaf_count + 1 + inner).tolist()),
        Column("survival", float, tr("Chance of standing"), tree.survival[tree.leaf_count + inner].tolist()),
        Column("demand_a", float, tr("Demand on the side of its start"), tree.weight[tree.left[inner]].tolist()),
        Column("demand_b", float, tr("Demand on the side of its end"), tree.weight[tree.right[inner]].tolist()),
    ]
    return link_layer(columns, scene.roads, scene.topology, tree.link[inner])


def link_middles(scene: Scene, links: Array) -> Array:
    """A home's way to the road is shown at the home."""
    topology, shapes, is_road = scene.topology, scene.topology.shapes, links < scene.link_count
    start, end = (topology.marks[topology.links[links[is_road]] + side] for side in (0, 1))
    halfway = (shapes.metres_at(start) + shapes.metres_at(end)) / 2
    xy = np.zeros((len(links), 2)) if is_road.all() else scene.node_xy(scene.problem.network.head[links])
    xy[is_road] = shapes.xy_at(np.interp(halfway, shapes.along, np.arange(len(shapes.along))).clip(start, end))
    return xy
