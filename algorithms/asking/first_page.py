"""An answer as one page, for a report and for a layout."""

from __future__ import annotations

from ...core.support.monitor import Monitor
from ...i18n import tr
from ...layers.log import Log
from ...layers.study.plans import Choices
from ...layers.study.study import Study
from ...ui.gazetteer import Gazetteer
from ...ui.report import listings
from ...ui.report.first_page import MOST_PROJECTS, FirstPage
from ...ui.report.page import subtitle
from ...ui.report.plan_sheet import plan_sheet
from ...ui.words import Words
from . import cautions, proofs, summary
from .alternatives import with_alternatives
from .job import Answer

_LEAST_SECONDS = 10  # for the alternatives, which a plan without time to search should have too


def first_page(study: Study, answer: Answer, choices: Choices, log: Log, monitor: Monitor) -> FirstPage:
    outcome, works, scene = answer.outcome, answer.works, answer.outcome.scene
    words, names = Words(scene), Gazetteer(scene, study.landmarks)
    if works:
        listing = listings.projects(works, words, names, MOST_PROJECTS)
    else:
        if len(outcome.sites) and not outcome.alternatives and outcome.coverage.chance_error is None:
            rows, seconds = listings.listed_sites(outcome), max(scene.question.time_limit / 2, _LEAST_SECONDS)
            outcome = with_alternatives(
                outcome, choices, log, monitor.part(0, 0.8), count=1, rows=rows, seconds=seconds
            )
        listing = listings.sites(outcome, words, names)
    sheet = plan_sheet(outcome, works, names, study.extents(monitor.part(0.8, 1)), study.landmarks, choices.avoid)
    title = scene.request.settings.report_title.strip() or _title(answer)
    said = summary.opening(answer)
    return FirstPage(
        title, subtitle(words), said, sheet, listing, cautions.weightiest(answer), " ".join(proofs.remarks(answer)[:2])
    )


def _title(answer: Answer) -> str:
    if answer.works:
        return tr("Which roads to strengthen")
    if not len(answer.outcome.sites):
        return tr("How the facilities fare")
    is_for_shelters = answer.outcome.scene.question.is_for_shelters
    return tr("Where the shelters should go") if is_for_shelters else tr("Where the facilities should go")
