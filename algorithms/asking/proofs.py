"""What is proven of an answer, in words. They come from its numbers, so a study tells them in any reader's language."""

from __future__ import annotations

from ...i18n import amount, percent, tr
from ...layers.writing.works_layers import Works
from ...ui.words import Words
from .capacities import opening_costs
from .job import Answer


def label(answer: Answer) -> str:
    """Tells its layers from those of other runs."""
    asked, outcome, cost = answer.asked, answer.outcome, answer.proof.get("TOTAL_COST")
    if answer.works:
        return tr("budget {budget}").format(budget=_money(answer.works, asked.road_budget or 0.0))
    if outcome.is_given:
        return outcome.scene.existing.table.name
    if cost is not None and asked.target is not None:
        return percent(asked.target / 100)
    if cost is not None and asked.budget is not None:
        return tr("budget {budget}").format(budget=amount(asked.budget))
    if cost is not None:
        return tr("cost {cost}").format(cost=amount(cost))
    count = f"k = {len(answer.choices.keep) + asked.k if asked.k else len(outcome.sites)}"
    return count if asked.radius is None else f"{count}, {outcome.scene.request.travel.describe(asked.radius)}"


def remarks(answer: Answer) -> list[str]:
    asked, cost = answer.asked, answer.proof.get("TOTAL_COST")
    if answer.works:
        return _of_works(answer, answer.works)
    if cost is not None and asked.target is not None:
        return _of_a_target(answer, percent(asked.target / 100), cost)
    if cost is not None and asked.budget is not None:
        text = tr("The plan costs {cost} of a budget of {budget}.")
        return [text.format(cost=amount(cost), budget=amount(asked.budget)), _of_the_value(answer)]
    if cost is not None:
        fewer = _of_fewer(answer, tr("any further site would not repay its cost."))
        return [_of_the_total(answer, cost), _of_the_cost(answer, cost), *fewer]
    if asked.chooses_sites and answer.proof.get("UPPER_BOUND") is not None:
        return [_of_the_value(answer), *_of_fewer(answer, tr("any further site would add nothing."))]
    return [_of_an_evaluation(answer)]


def _of_an_evaluation(answer: Answer) -> str:
    cover = answer.outcome.coverage
    if cover.chance_error is None:
        return tr("This figure is exact under the model.")
    text = tr("This is an estimate from {samples} samples, with a standard error of {error}.")
    return text.format(
        samples=amount(answer.outcome.scene.request.settings.samples), error=amount(cover.standard_error)
    )


def _of_the_value(answer: Answer) -> str:
    return _unless_optimal(answer, _with_gap(answer))


def _with_gap(answer: Answer) -> str:
    scene, bound = answer.outcome.scene, answer.proof.get("UPPER_BOUND") or 0.0
    text = tr("No plan can serve more than {bound}: the proven gap is {gap}.")
    if scene.floods and scene.is_average:
        text = tr("No plan can serve more than {bound} on average: the proven gap is {gap}.")
    return text.format(bound=Words(scene).count(bound), gap=_gap(answer.outcome.coverage.value, bound))


def _of_the_cost(answer: Answer, cost: float) -> str:
    text, least = (
        tr("No plan can cost less than {bound}: the proven gap is {gap}."),
        answer.proof.get("LOWER_BOUND") or 0,
    )
    return _unless_optimal(answer, text.format(bound=amount(least), gap=_gap(least, cost)))


def _gap(low: float, high: float) -> str:
    return percent(max(1 - low / high, 0.0) if high else 0.0)


def _unless_optimal(answer: Answer, bound: str) -> str:
    if not answer.asked.chooses_sites:
        return _of_an_evaluation(answer)
    optimal = tr("This plan is proven optimal (gap 0 %): no other choice of sites does better.")
    return _within_choices(answer, optimal if answer.proof.get("OPTIMAL") else bound)


def _within_choices(answer: Answer, proof: str) -> str:
    text = tr("That holds among the plans that have the kept sites and stay out of the avoided areas.")
    return f"{proof} {text}" if answer.choices.keep or answer.choices.avoid else proof


def _of_fewer(answer: Answer, reason: str) -> list[str]:
    opened, k = len(answer.outcome.sites) - len(answer.choices.keep), answer.asked.k or 0
    text = tr("Only {opened} of the {k} facilities were opened: {reason}")
    text = text if opened else tr("No new facility was opened: {reason}")
    return [text.format(opened=opened, k=k, reason=reason)] * (opened < k)


def _of_the_total(answer: Answer, total: float) -> str:
    opening = float(opening_costs(answer.outcome.scene)[answer.outcome.sites[len(answer.choices.keep) :]].sum())
    text = tr("The total cost is {total}: {opening} for opening, and {penalty} as the penalty for unserved demand.")
    return text.format(total=amount(total), opening=amount(opening), penalty=amount(total - opening))


def _of_a_target(answer: Answer, target: str, cost: float) -> list[str]:
    outcome, kept = answer.outcome, len(answer.choices.keep)
    if len(outcome.sites) == kept:
        return [tr("The target of {target} is met without a new facility.").format(target=target)]
    if outcome.scene.request.settings.opening_cost_field or answer.asked.opening_cost:
        text = tr("The target of {target} is met at a cost of {cost}.")
        return [text.format(target=target, cost=amount(cost)), _of_the_cost(answer, cost)]
    text = (
        tr("The target of {target} is met, and it is proven that fewer new facilities cannot meet it.")
        if answer.proof.get("OPTIMAL")
        else tr("The target of {target} is met. It is proven to need at least {count} new facilities.")
    )
    return [
        _within_choices(answer, text.format(target=target, count=amount((answer.proof.get("LOWER_BOUND") or 0) + kept)))
    ]


def _of_works(answer: Answer, works: Works) -> list[str]:
    found, words, bound = works.found, Words(works.scene), answer.proof.get("UPPER_BOUND")
    gain = found.plan.value - found.base
    if bound is None:
        proof = _of_an_evaluation(answer)
    elif answer.proof.get("OPTIMAL"):
        proof = tr("This plan is proven optimal (gap 0 %): no other choice of roads does better.")
    else:
        text = tr("So no works gain more than {bound}: on the gain, the gap is {gap}.")
        most = bound - found.base
        proof = f"{_with_gap(answer)} {text.format(bound=words.count(most), gap=_gap(gain, most))}"
    if bound is not None and (answer.choices.keep_roads or answer.choices.veto_roads):
        proof += " " + tr("That holds among the works that have the kept roads and none that is vetoed.")
    if not found.projects:
        return [proof]
    spent = tr("The works can be expected to gain {gain}, and cost {cost} of a budget of {budget}.").format(
        gain=words.named(gain),
        cost=_money(works, found.total_cost),
        budget=_money(works, answer.asked.road_budget or 0),
    )
    by_rank = tr("Spent down the ranking of single roads, the same budget would gain {gain}.")
    by_rank = by_rank.format(gain=words.share(sum(step.gain for step in found.ranked)))
    return [spent, proof, by_rank] if works.scene.counts_reach else [spent, proof]


def _money(works: Works, cost: float) -> str:
    return amount(cost) + ("" if works.priced else " m")
