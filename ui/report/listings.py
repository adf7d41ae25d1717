"""The tables of a first page: sites, or road projects."""

from __future__ import annotations

import numpy as np

from ...i18n import amount, tr
from ...layers.writing.outcome import SHELTER_M2, Outcome
from ...layers.writing.works_layers import Works
from ..gazetteer import Gazetteer
from ..words import Words
from .first_page import MOST_SITES, Listing

_MOST_EXISTING = 10


def listed_sites(outcome: Outcome) -> list[int]:
    """The new facilities, or without any the busiest."""
    if len(outcome.sites):
        return list(range(outcome.existing_count, len(outcome.nodes)))[:MOST_SITES]
    return np.argsort(-outcome.assigned_demand, kind="stable")[:_MOST_EXISTING].tolist()


def serving(outcome: Outcome, words: Words) -> dict[str, list[str]]:
    """Columns with a cell for each facility."""
    scene, loads, in_flood = outcome.scene, outcome.assigned_demand, outcome.served_in_flood
    if scene.question.is_for_shelters:
        room = {tr("Room, m²"): [amount(round(SHELTER_M2 * own)) for own in loads.tolist()]}
        return {tr("Serves"): list(map(words.count, loads)), **(room if scene.request.settings.demand_field else {})}
    columns = {} if in_flood is None else {tr("Serves in {flood}").format(flood=words.flood): in_flood}
    if in_flood is None or outcome.scene.is_average:
        columns[tr("Serves on average") if outcome.scene.is_average else tr("Serves")] = loads
    return {label: list(map(words.count, own)) for label, own in columns.items()}


def sites(outcome: Outcome, words: Words, names: Gazetteer) -> Listing:
    """With the best of each one's `alternatives`."""
    rows, columns, best = listed_sites(outcome), serving(outcome, words), {}
    for own in outcome.alternatives[::-1]:
        change = ("−" if own.loss > 0 else "+") + words.count(abs(own.loss)) if own.loss else tr("as good")
        best[own.facility] = [names.alternative(outcome, own.facility, own.site), change]
    header = ["", tr("New site") if len(outcome.sites) else tr("Facility"), *columns]
    cells = [[words.site(row), names.site(outcome, row), *(own[row] for own in columns.values())] for row in rows]
    notes, count = [], len(outcome.sites) or len(outcome.nodes)
    if best:
        header.append(tr("Best other place"))
        for row, texts in zip(rows, cells):
            texts.append("{} ({})".format(*best[row]) if row in best else "-")
        notes.append(
            tr("In brackets: how many more or fewer the whole plan serves on average, with that site moved there.")
            if outcome.scene.is_average
            else tr("In brackets: how many more or fewer the whole plan serves, with that site moved there.")
        )
    notes += [tr("Shown: {shown} of {count}.").format(shown=len(rows), count=amount(count))] * (len(rows) < count)
    return Listing(header, cells, range(2, 2 + len(columns)), " ".join(notes))


def projects(works: Works, words: Words, names: Gazetteer, most: int) -> Listing:
    shown = works.projects[:most]
    columns: dict[str, list[float | None]] = {
        tr("Length, m"): [round(own.metres) for own in shown],
        tr("Depth, m"): [own.depth and round(own.depth, 1) for own in shown],
        tr("Cost"): [own.cost if works.priced else None for own in shown],
        tr("Gained"): [own.gain for own in shown],
        tr("Cost for each gained") if works.priced else tr("Metres for each gained"): [
            own.cost_per_gain for own in shown
        ],
    }
    cells = {
        label: ["-" if own is None else (words.count if label == tr("Gained") else amount)(own) for own in values]
        for label, values in columns.items()
        if any(own is not None for own in values)
    }
    rows = [
        [str(row + 1), names.project(own), *(column[row] for column in cells.values())] for row, own in enumerate(shown)
    ]
    text = tr("The roads of a project pay best together. Its expected gain counts once those above it are built.")
    if len(shown) < len(works.projects):
        text += " " + tr("Shown: {shown} of {count}.").format(shown=len(shown), count=amount(len(works.projects)))
    return Listing(["", tr("Project"), *cells], rows, range(2, 2 + len(cells)), text)
