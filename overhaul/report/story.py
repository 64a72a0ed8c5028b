"""One module's result in sentences. Sheets, pages, mail and the terminal all tell the same ones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ..advice.risks import PURCHASE_DELAY, Setback
from ..advice.spares import Option, cost_of
from ..data.inputs import label_for
from ..data.month import Month
from ..planning.report import Outcome, Report
from ..wording import Message, Money, msg

_MOST_LISTED = 6


def headline(report: Report) -> Message:
    """The whole workbook's answer in a sentence."""
    if not report.outcomes:
        return msg("verdict.rejected", count=sum(finding.severity == "error" for finding in report.findings))
    if len(report.outcomes) == 1:
        return verdict(report.outcomes[0])
    short = [outcome.problem.module for outcome in report.outcomes if outcome.plan.status == "infeasible"]
    if short:
        return msg("verdict.modules_short", modules=some(short), count=len(short), total=len(report.outcomes))
    return msg("verdict.modules_covered", count=len(report.outcomes))


def what_if_notice(report: Report, key: str = "what_if.notice") -> Message | None:
    """Which settings were replaced, so that a trial cannot pass for the plan."""
    changes = [
        msg("what_if.blank", label=label) if value is None else msg("what_if.change", label=label, value=value)
        for label, value in report.what_if
    ]
    return msg(key, changes=changes) if changes else None


def overdue_notice(report: Report) -> Message | None:
    serials = report.overdue
    return msg("notice.overdue", serials=some(serials, 12), count=len(serials)) if serials else None


def verdict(outcome: Outcome) -> Message:
    plan = outcome.plan
    if plan.status == "infeasible" and not plan.shortages:
        return msg("verdict.no_plan")
    if plan.status == "infeasible":
        return msg("verdict.infeasible", month=plan.shortages[0][0], count=plan.shortages[0][1])
    total, early = sum(outcome.timeline.sent), sum(outcome.timeline.early)
    if not early:
        return msg("verdict.none_early" if total else "verdict.nothing_due", total=total)
    key = "verdict.planned" if plan.status == "optimal" else "verdict.unproved"
    return msg(key, total=total, early=early, hours=plan.lost_hours)


def figures(outcome: Outcome) -> list[tuple[Message, object]]:
    """The few numbers to remember."""
    plan, timeline, advice = outcome.plan, outcome.timeline, outcome.advice
    rows: dict[str, object]
    if plan.lost_hours is None:
        rows = {
            "first_short": plan.shortages[0][0] if plan.shortages else None,
            "waiting": plan.fallback and plan.fallback.waiting,
            "to_buy": advice.fewest_extra,
        }
    else:
        peak = max(range(len(timeline.away)), key=timeline.away.__getitem__)
        rows = {
            "lost_hours": plan.lost_hours,
            "lost_cost": money(outcome, plan.lost_hours, 0),
            "sent_early": msg("figure.of", part=sum(timeline.early), whole=sum(timeline.sent)),
            "peak": msg("figure.of", part=timeline.away[peak], whole=timeline.pool[peak]),
        }
    return [(msg(f"figure.{name}"), value) for name, value in rows.items() if value is not None]


def recommended(outcome: Outcome) -> Option | None:
    """The cheapest option; without prices, the one that buys least."""
    advice = outcome.advice
    return advice.option(advice.fewest_extra if advice.best_extra is None else advice.best_extra)


def order_month(outcome: Outcome, needed: Month) -> Month:
    """A spare must be on the shelf on the first day of `needed`, so the order goes out before a month begins."""
    return needed + -max(1, outcome.problem.purchase_lead_time)


def money(outcome: Outcome, hours: Fraction, extra: int) -> Money | None:
    cost = cost_of(outcome.problem, hours, extra)
    return None if cost is None else Money(cost, outcome.problem.currency)


def decisions(outcome: Outcome) -> Iterator[Message]:
    """What must be decided, and by when. With no plan, any one of these would do."""
    if outcome.plan.lost_hours is None:
        yield from _ways_out(outcome)
        return
    if early := [move for move in outcome.plan.moves if move.months_early]:
        yield msg("decide.early", month=early[0].send, most=max(move.months_early for move in early))
    yield from _buying(outcome, outcome.plan.lost_hours)
    if bought := [(month, n) for month, n in zip(outcome.timeline.months, outcome.timeline.bought, strict=True) if n]:
        yield msg("decide.purchases", months=counted(bought))


def _buying(outcome: Outcome, hours: Fraction) -> Iterator[Message]:
    best, one = recommended(outcome), outcome.advice.option(1)
    if best and best.extra:
        saving = cost_difference(outcome, (hours, 0), (best.lost_hours, best.extra))
        yield msg("decide.buy", purchase=_purchase(outcome, best), hours=best.lost_hours, saving=saving)
    elif not outcome.advice.complete and hours:
        yield msg("advice.out_of_time")
    elif not one or one.lost_hours >= hours:
        yield msg("decide.buy_none")
    elif outcome.advice.best_extra is None:
        yield msg("decide.one_more", hours=hours - one.lost_hours, month=order_month(outcome, one.needed[0][0]))
    else:
        saved = hours - one.lost_hours
        yield msg("decide.not_worth", hours=saved, worth=money(outcome, saved, 0), price=money(outcome, Fraction(), 1))


def _ways_out(outcome: Outcome) -> Iterator[Message]:
    advice, best = outcome.advice, recommended(outcome)
    if (fewest := advice.option(advice.fewest_extra)) and fewest.extra:
        yield msg("remedy.buy", purchase=_purchase(outcome, fewest), hours=fewest.lost_hours)
        if best and best is not fewest:
            total = money(outcome, best.lost_hours, best.extra)
            yield msg("remedy.buy_cheapest", purchase=_purchase(outcome, best), hours=best.lost_hours, cost=total)
    for remedy in advice.remedies:
        yield msg("remedy.any", change=msg(f"remedy.{remedy.change}", value=remedy.value), hours=remedy.lost_hours)
    if not fewest and not advice.remedies:
        yield msg("remedy.none" if advice.complete else "advice.out_of_time")


def _purchase(outcome: Outcome, option: Option) -> Message:
    first, at_once = option.needed[0][0], len(option.needed) == 1
    order = msg("purchase.order" if at_once else "purchase.first_order", month=order_month(outcome, first))
    facts = {"count": option.extra, "order": order if outcome.problem.purchase_lead_time else ""}
    if at_once:
        return msg("purchase.at_once", month=first, **facts)
    return msg("purchase.in_steps", months=counted(option.needed), **facts)


def shortage(outcome: Outcome) -> Iterator[Message]:
    """Why there is no plan, and what follows if nothing changes."""
    plan, advice = outcome.plan, outcome.advice
    if plan.shortages:
        yield msg("short.months", months=counted(plan.shortages, 12))
        if plan.fallback:
            yield msg("short.waiting", count=plan.fallback.waiting)
        if advice.fewest is not None:
            yield msg("short.fewest", fewest=advice.fewest, spares=outcome.problem.spares)
            if advice.fewest_extra is None and advice.complete:
                yield msg("short.lead_time", months=outcome.problem.purchase_lead_time)
        elif advice.complete:
            yield msg("short.not_spares")
        for rule, value in advice.blocking_rules:
            yield msg("short.rule", rule=label_for(rule.replace("monthly_limits", "send_limit")), value=value)


def savings(outcome: Outcome) -> Iterator[Message]:
    """What the plan saves against buying instead, and against the staff's own."""
    hours, advice = outcome.plan.lost_hours, outcome.advice
    if hours and advice.options and (last := advice.options[-1]).extra and not last.lost_hours:
        saving = cost_difference(outcome, (last.lost_hours, last.extra), (hours, 0))
        if saving is None:
            yield msg("saving.spares", count=last.extra)
        elif float(saving.amount) > 0:
            yield msg("saving.money", count=last.extra, saving=saving)
    if not (staff := advice.staff):
        return
    if staff.breaches:
        yield msg("staff.breaks", rules=some([breach.message for breach in staff.breaches], 4))
    elif hours is not None and staff.lost_hours is not None:
        facts = {"hours": staff.lost_hours, "extra": staff.extra}
        saving = cost_difference(outcome, (staff.lost_hours, staff.extra), (hours, 0))
        if saving is None or not saving.amount:
            yield msg("staff.valid", **facts)
        else:
            key = "staff.costs_more" if float(saving.amount) > 0 else "staff.costs_less"
            yield msg(key, saving=Money(abs(float(saving.amount)), saving.currency), **facts)


def cost_difference(outcome: Outcome, one: tuple[Fraction, int], other: tuple[Fraction, int]) -> Money | None:
    """How much more the first pair of lost hours and extra spares costs than the second."""
    return money(outcome, one[0] - other[0], one[1] - other[1])


def risks(outcome: Outcome) -> Iterator[Message]:
    timeline, advice = outcome.timeline, outcome.advice
    if outcome.plan.lost_hours is None or not any(timeline.sent):
        return
    if empty := [month for month, shelf in zip(timeline.months, timeline.shelf, strict=True) if shelf == 0]:
        yield msg("risk.empty", count=len(empty), months=spans(empty))
    else:
        yield msg("risk.never_empty", count=min(timeline.shelf))
    for setback in advice.setbacks:
        yield _setback(setback, outcome.plan.lost_hours)
    if failures := advice.failures:
        yield msg(
            "risk.failures",
            rate=outcome.problem.unscheduled_removals_per_year,
            chance=round(100 * failures.chance, 1),
            month=failures.worst_month,
            reserve=failures.reserve,
            mean=failures.mean_away,
        )


def _setback(setback: Setback, hours: Fraction) -> Message:
    cause = msg(f"risk.{setback.name}", months=PURCHASE_DELAY)
    if not setback.short and setback.replanned_hours in (None, hours):
        return msg("risk.holds" if setback.replanned_hours is not None else "risk.shop_full", cause=cause)
    if setback.replanned_hours is not None:
        cure = msg("risk.replan", hours=setback.replanned_hours, more=max(Fraction(), setback.replanned_hours - hours))
    else:
        cure = msg("risk.no_replan") if setback.extra_needed is None else msg("risk.buy", count=setback.extra_needed)
    if not setback.short:
        return (
            msg("risk.shop_full", cause=cause)
            if setback.replanned_hours is None
            else msg("risk.other_rule", cause=cause, cure=cure)
        )
    most = max(count for _, count in setback.short)
    return msg("risk.short", cause=cause, count=len(setback.short), month=setback.short[0][0], most=most, cure=cure)


def proof(outcome: Outcome) -> Message:
    return msg(f"proof.{outcome.plan.status}", solver=outcome.plan.solver)


def some(items: Sequence[object], most: int = _MOST_LISTED) -> object:
    listed = list(items)
    return listed if len(listed) <= most else msg("list.more", items=listed[:most], count=len(listed) - most)


def counted(months: Sequence[tuple[Month, int]], most: int = _MOST_LISTED) -> object:
    return some([msg("list.count_in", count=count, month=month) for month, count in months], most)


def spans(months: Sequence[Month]) -> object:
    """Months in a row as one span."""
    runs: list[list[Month]] = []
    for month in months:
        if runs and month - runs[-1][1] == 1:
            runs[-1][1] = month
        else:
            runs.append([month, month])
    return some([first if first == last else msg("list.span", first=first, last=last) for first, last in runs], 4)
