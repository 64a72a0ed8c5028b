"""What can go wrong with a plan, what safety would cost, and how late the shop has been."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from ...advice.history import History
from ...advice.risks import PURCHASE_DELAY, Setback
from ...data.inputs import label_for
from ...planning.report import Outcome
from ...solving.frame import ALONE
from ...wording import Message, msg
from ..phrases import counted, percent, spans
from ..tables import Table, table

_RISKY = 0.1


def is_risky(outcome: Outcome) -> bool:
    """Whether the chance that an aircraft waits, in the worst month, is one that a commander must weigh."""
    return bool(outcome.plan.risk and round(outcome.plan.risk.chance, 2) >= _RISKY)


def risks(outcome: Outcome) -> Iterator[Message]:
    plan, timeline, advice = outcome.plan, outcome.timeline, outcome.advice
    if risk := plan.risk:
        key = "risk.expected" if plan.lost_hours is not None else "risk.expected_fallback"
        yield msg(key, waiting=round(risk.waiting, 1 if risk.waiting >= 0.1 else 3))
        if risk.waiting > 1e-9 and plan.complete and plan.lost_hours is not None and not plan.safer:
            yield msg("risk.none_safer")
    if advice.history:
        yield _history(advice.history)
    if plan.lost_hours is None or not any(timeline.sent):
        return
    if not risk and (empty := [month for month, left in zip(timeline.months, timeline.shelf, strict=True) if not left]):
        yield msg("risk.empty", months=spans(empty))
    bought = counted([(month, count) for month, count in sorted(outcome.problem.purchases.items()) if count], 3)
    for setback in advice.setbacks:
        if setback.name == "slower_shop" and outcome.sharing and outcome.sharing.share.rest.owned != ALONE.owned:
            setback = setback._replace(name="own_slower")  # the rest of its pool was held to its months
        yield _setback(setback, plan.lost_hours, bought)
    if (failures := advice.failures) and failures.reserve > min(timeline.shelf):
        yield msg("risk.failures", rate=outcome.problem.unscheduled_removals_per_year, reserve=failures.reserve)


def _setback(setback: Setback, hours: Fraction, bought: object) -> Message:
    cause = msg(f"risk.{setback.name}", months=PURCHASE_DELAY, bought=bought)
    if setback.replanned_hours is not None:
        cure = msg("risk.replan", more=max(Fraction(), setback.replanned_hours - hours))
    elif setback.hours_with_extra is not None:
        cure = msg("risk.buy", count=setback.extra_needed, hours=setback.hours_with_extra)
    elif setback.extra_needed:
        cure = msg("risk.buy_only", count=setback.extra_needed)
    else:
        cure = msg("risk.no_replan")
    if setback.short:
        key = "risk.waits" if setback.waiting else "risk.reserve"
        return msg(
            key, cause=cause, waiting=setback.waiting, months=spans(month for month, _ in setback.short), cure=cure
        )
    if setback.breaks:
        rule, months = setback.breaks
        return msg(f"risk.over_{rule}", cause=cause, months=spans(months), cure=cure)
    if setback.replanned_hours != hours:
        return msg("risk.other_plan", cause=cause, cure=cure)
    return msg(f"risk.holds_{setback.name}", months=PURCHASE_DELAY, bought=bought)


def _history(history: History) -> Message:
    if not history.late:
        return msg("history.on_time", count=history.overhauls, days=history.mean_days)
    settings = [_setting("late_overhauls", history.late_overhauls), _setting("longest_delay", history.longest_delay)]
    return msg("history.late", count=history.overhauls, late=history.late, days=history.mean_days, settings=settings)


def safer(outcome: Outcome, most: int) -> Table:
    """The cheapest steps, and the safest."""
    plan, problem, rows = outcome.plan, outcome.problem, []
    if not plan.risk or plan.lost_hours is None:
        return table("safety", [])
    for one in plan.safer if len(plan.safer) <= most else (*plan.safer[: most - 1], plan.safer[-1]):
        was, now = percent(plan.risk.chance), percent(one.chance)
        falls = one.chance < plan.risk.chance and was != now
        more = max(Fraction(), one.lost_hours - plan.lost_hours)
        values = {"reserve": one.reserve, "turnaround_margin": one.margin}
        settings = [_setting(name, value) for name, value in values.items() if value != getattr(problem, name)]
        words = msg("safer.falls" if falls else "safer.stays", hours=more, was=was, now=now)
        rows.append([words, round(one.waiting, 2), settings])
    return table("safety expected_waiting to_set", rows)


def _setting(name: str, value: int) -> Message:
    return msg("what_if.change", label=label_for(name), value=value)
