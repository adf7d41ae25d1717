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

    A facility or a home is in the group of its strongest road. Without a column, one with its own survival is alone.
    """
    pieces, attached = Pieces.of(scene.roads), scene.attached
    of_row = _by_value(scene, column, log) if column else pieces.road if pieces else np.arange(len(scene.roads.ids))
    of_link = of_row[scene.topology.link_row]
    strongest = pendant_links.strongest_links(scene.road_network, weighted(scene.link_survival, scene.problem.weights))
    of_pendant = of_link[strongest[scene.problem.network.tail[scene.link_count :]]]
    if not column:
        can_fail = scene.problem.scenarios[0].survival[scene.link_count :] < 1
        is_alone = np.where(
            attached.pendant_site >= 0, np.append(attached.has_own_survival, False)[attached.pendant_site], can_fail
        )
        of_pendant[is_alone] = of_link.max() + 1 + np.arange(is_alone.sum())
    return np.concatenate((of_link, of_pendant))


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
