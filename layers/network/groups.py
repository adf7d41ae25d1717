"""Which links share a severity, when not all do."""

from __future__ import annotations

import numpy as np

from ...core import pendant_links
from ...core.evaluation.coverage import weighted
from ...core.support.arrays import Array
from ...i18n import tr
from ..log import Log
from ..reading.pieces import Pieces
from ..reading.values import as_text
from .scene import Scene


def link_groups(scene: Scene, column: str, log: Log) -> Array:
    """A number for each link of the problem. Without a column, each road is a group, however it was cut.

    A facility is in the group of its strongest road. Without a column, one with its own survival is on its own.
    """
    pieces, attached = Pieces.of(scene.roads), scene.attached
    of_row = _by_value(scene, column, log) if column else pieces.road if pieces else np.arange(len(scene.roads.ids))
    of_link = of_row[scene.topology.link_row]
    site = attached.pendant_site[attached.pendant_site >= 0]
    strongest = pendant_links.strongest_links(scene.road_network, weighted(scene.link_survival, scene.problem.weights))
    of_site = of_link[strongest[attached.site_road_node[site]]]
    if not column:
        is_alone = attached.has_own_survival[site]
        of_site[is_alone] = of_link.max() + 1 + np.arange(is_alone.sum())
    return np.concatenate((of_link, of_site, np.zeros(len(attached.pendant_site) - len(site), dtype=np.int64)))


def _by_value(scene: Scene, column: str, log: Log) -> Array:
    texts = [as_text(value) for value in scene.roads.columns[column]]
    if "" in texts:
        log.warn(
            tr("Layer “{layer}”, field “{field}”: empty values, which form one group: {count}.").format(
                layer=scene.roads.name, field=column, count=texts.count("")
            )
        )
    number = {text: index for index, text in enumerate(dict.fromkeys(texts))}
    return np.array([number[text] for text in texts])
