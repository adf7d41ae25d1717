"""The report of a component tree."""

from __future__ import annotations

import numpy as np

from ...core.support.arrays import indices
from ...core.tree.component_tree import ComponentTree
from ...i18n import percent, tr
from ...layers.writing.tree_layers import link_middles
from ..palette import MAGENTA, cut_off_bands
from . import charts
from .map_sheet import MapSheet, Mark, Pen
from .markup import table, tag
from .page import Story, caption, figure, one_severity, page, subtitle
from .sketch import maps


def tree_page(story: Story, summary: list[str], tree: ComponentTree) -> str:
    words, scene = story.words, story.words.scene
    splits = indices(charts.main_splits(tree)) - tree.leaf_count
    sides = np.sort([tree.weight[tree.left], tree.weight[tree.right]], axis=0)
    survival, cut_off = tree.survival[tree.leaf_count :], np.zeros(len(scene.link_feature))
    cut_off[tree.link] = tree.cut_off
    bands = cut_off_bands(float(cut_off.max()))
    pens = [Pen(band.colour, band.label, 0.7 + 0.8 * step) for step, band in enumerate(bands)]
    link_pen = np.searchsorted([band.top for band in bands[:-1]], cut_off[: scene.link_count])
    middles = link_middles(scene, tree.link[splits]).tolist()
    marks = [Mark(x, y, str(rank), MAGENTA) for rank, (x, y) in enumerate(middles, 1)]
    sheet = MapSheet(scene.topology, scene.roads.crs, pens, link_pen, [scene.topology.shapes.lines.xy], marks)
    title = scene.request.settings.report_title.strip() or tr("The roads that matter most")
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
        tag("h1", title),
        caption(subtitle(words)),
        tag("p", summary[0], class_="result"),
        tag("p", " ".join(summary[1:])),
        maps(sheet, 560),
        tag("h2", tr("The roads that cut off the most demand")),
        table(header, rows, 2),
        figure(tr("How the network falls apart"), charts.dendrogram(tree, words), caption(how_to_read)),
    ]
    return page(story, title, sections, [one_severity()])
