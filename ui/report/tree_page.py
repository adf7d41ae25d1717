"""The report of a component tree."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import indices
from ...core.tree.component_tree import ComponentTree
from ...i18n import percent, tr
from ...layers.writing.tree_layers import link_middles
from ..palette import cut_off_bands
from . import charts
from .markup import legend, table, tag
from .page import Story, caption, figure, one_severity, page
from .sketch import Sketch, band_of


def tree_page(story: Story, tree: ComponentTree) -> str:
    words, scene = story.words, story.words.scene
    splits = indices(charts.main_splits(tree)) - tree.leaf_count
    sides = np.sort([tree.weight[tree.left], tree.weight[tree.right]], axis=0)
    survival, cut_off = tree.survival[tree.leaf_count :], np.zeros(len(scene.link_feature))
    cut_off[tree.link] = tree.cut_off
    bands = cut_off_bands(float(cut_off.max()))
    sketch = Sketch(scene.topology, np.zeros((0, 2)))
    sketch.add_links(
        band_of(cut_off[: scene.link_count], bands),
        [(band.colour, 0.7 + 0.8 * step) for step, band in enumerate(bands)],
    )
    sketch.add_numbers(link_middles(scene, tree.link[splits]), 0, beside=True)
    rows = [
        (rank, words.road(tree.link[split]), percent(survival[split]), *map(words.count, sides[:, split]))
        for rank, split in enumerate(splits, 1)
    ]
    how_to_read = tr(
        "Read from left to right, as the disaster gets worse. Only the splits that cut off the most demand are "
        "shown. The number on the right is a part's demand at the moment it is cut off."
    )
    header = ["#", tr("Road"), tr("Chance of standing"), tr("Demand cut off"), tr("Demand on the other side")]
    sections = [
        figure(tr("Map"), sketch.finished(), legend((band.colour, band.label) for band in bands)),
        tag("h2", tr("The roads that cut off the most demand")),
        table(header, rows, 2),
        figure(tr("How the network falls apart"), charts.dendrogram(tree, words), caption(how_to_read)),
    ]
    return page(story, sections, [one_severity()])
