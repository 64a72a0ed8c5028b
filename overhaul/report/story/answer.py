"""The first line: whether every aircraft keeps flying, and at what loss of engine life."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from ...data.plan import Fallback
from ...data.quantities import exact
from ...planning.report import Outcome, Report
from ...wording import Message, msg
from ..phrases import percent, sentences, some, spans
from .buying import money


def headline(report: Report) -> Message:
    """The whole workbook's answer."""
    outcomes = report.outcomes
    if not outcomes:
        return msg("verdict.rejected", count=sum(finding.severity == "error" for finding in report.findings))
    if len(outcomes) == 1:
        return verdict(outcomes[0])
    short = [outcome for outcome in outcomes if outcome.plan.status == "infeasible"]
    if not short:
        return _planned(outcomes)
    if waiting := [one.problem.module for one in short if one.plan.fallback and one.plan.fallback.waiting]:
        is_proved = all(one.plan.fallback.proved for one in short if one.plan.fallback)
        key = "verdict.modules_wait" if is_proved else "verdict.modules_wait_unproved"
        months = (
            month.month for one in short if one.plan.fallback for month in one.plan.fallback.short if month.waiting
        )
        return msg(key, modules=some(waiting), month=min(months))
    return msg("verdict.modules_short", modules=some([one.problem.module for one in short]))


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
    if plan.status != "infeasible":
        return _planned([outcome])
    if plan.fallback:
        return _fallback(outcome, plan.fallback)
    return msg("verdict.no_schedule" if plan.complete else "verdict.no_plan")


def _planned(outcomes: Sequence[Outcome]) -> Message:
    total = sum(sum(outcome.timeline.removed) for outcome in outcomes)
    limit = min((one.due for outcome in outcomes for one in outcome.advice.overruns), default=None)
    flying = msg("verdict.flying_until", month=limit) if limit else msg("verdict.flying")
    if not total:
        return flying if limit else sentences(flying, msg("verdict.nothing_due"))
    early = sum(sum(outcome.timeline.early) for outcome in outcomes)
    hours = sum((outcome.plan.lost_hours or Fraction() for outcome in outcomes), Fraction())
    loss = msg("verdict.none_early")
    if early:
        share = share_of_life(outcomes)
        loss = msg(
            "verdict.early", early=early, total=total, hours=hours, share=share and msg("verdict.share", share=share)
        )
    risk = max((one.plan.risk for one in outcomes if one.plan.risk), key=lambda one: one.chance, default=None)
    if risk and risk.chance > 1e-9:
        told = msg(
            "verdict.chance" if limit else "verdict.flying_if", chance=percent(risk.chance), month=risk.worst_month
        )
        flying = sentences(flying, told) if limit else told
    is_proved = all(outcome.plan.status == "optimal" for outcome in outcomes)
    return sentences(flying, loss, None if is_proved else msg("verdict.unproved"))


def _fallback(outcome: Outcome, fallback: Fallback) -> Message:
    if months := [short.month for short in fallback.short if short.waiting]:
        key = "verdict.waiting" if fallback.proved else "verdict.waiting_unproved"
        most = max(short.waiting for short in fallback.short)
        return msg(key, waiting=fallback.waiting, most=most, months=spans(months))
    if fallback.reserve_used:
        told = msg("verdict.reserve_used", months=spans(short.month for short in fallback.short))
    elif (wait := max((move.wait for move in fallback.moves), default=0)) > outcome.problem.max_wait:
        told = msg("verdict.longer_wait", months=wait)
    else:
        told = msg(
            "verdict.others_short"
            if outcome.sharing
            else "verdict.no_margin"
            if outcome.problem.turnaround_margin
            else "verdict.rule_bent"
        )
    risk = outcome.plan.risk
    chance = risk and risk.chance > 1e-9 and msg("verdict.chance", chance=percent(risk.chance), month=risk.worst_month)
    return sentences(told, chance or None)


def share_of_life(outcomes: Sequence[Outcome]) -> Message | None:
    """The lost hours against the intervals of all that comes off. None if an interval is not known."""
    life = lost = Fraction()
    for outcome in outcomes:
        problem, schedule = outcome.problem, outcome.plan.schedule or outcome.plan
        own = {engine.serial: engine.overhaul_interval for engine in problem.engines if engine.overhaul_interval}
        intervals = [own[move.serial] for move in schedule.moves if move.serial in own] if own else []
        usual = sum(outcome.timeline.removed) - len(intervals)
        if usual and not problem.overhaul_interval:
            return None
        life += sum(map(exact, intervals), usual * exact(problem.overhaul_interval or 0))
        lost += schedule.lost_hours or 0
    share = float(100 * lost / life) if life else 0
    return msg("percent.of", value=round(share, 1) or float(f"{share:.1g}")) if 0 < share <= 100 else None


def figures(outcome: Outcome) -> list[tuple[Message, object]]:
    """The few numbers to remember."""
    plan, timeline, advice = outcome.plan, outcome.timeline, outcome.advice
    rows: dict[str, object]
    if plan.lost_hours is None:
        fallback = plan.fallback
        rows = {
            "first_short": fallback.short[0].month if fallback and fallback.short else None,
            "waiting": fallback and fallback.waiting,
            "to_buy": None if plan.recommended and plan.recommended.leases else advice.fewest_extra or None,
            "fallback_hours": fallback and fallback.lost_hours,
        }
    else:
        peak = max(range(len(timeline.away)), key=timeline.away.__getitem__)
        rows = {
            "lost_hours": plan.lost_hours,
            "lost_cost": money(outcome, plan.lost_hours, 0),
            "sent_early": msg("figure.of", part=sum(timeline.early), whole=sum(timeline.removed)),
            "peak": msg("figure.of", part=timeline.away[peak], whole=timeline.pool[peak]),
        }
    return [(msg(f"figure.{name}"), value) for name, value in rows.items() if value is not None]


def proof(outcome: Outcome) -> Message:
    plan = outcome.plan
    kind: str = plan.status
    if kind == "optimal" and outcome.sharing:
        kind = "joint"
    elif kind == "optimal" and plan.changes and outcome.problem.frozen_months:
        kind = "frozen"
    return msg(f"proof.{kind}", solver=plan.solver)
