"""A report as JSON. Keys are added, never renamed or removed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, SupportsFloat

from ..advice.spares import Option, cost_of
from ..data.inputs import INPUTS, label_for
from ..data.month import Month
from ..data.plan import Change, Fallback, Move, Recommended, Risk, Safer, Schedule
from ..planning.report import Outcome, Report, Shared
from ..wording import Message, Money, Voice

FORMAT = 1
_DIGITS = 6


def report_json(report: Report, outputs: dict[str, str | None]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "source": report.source,
        "status": report.status,
        "what_if": [
            {"setting": next(name for name in INPUTS if label_for(name) == label), "value": plain(value, report.voice)}
            for label, value in report.what_if
        ],
        "outputs": outputs,
        "problems": [
            {
                "severity": finding.severity,
                "sheet": finding.place.sheet if finding.place else None,
                "cell": finding.place.cell if finding.place else None,
                "message": report.voice.text(finding.message),
            }
            for finding in report.findings
        ],
        "plans": [_plan(outcome) for outcome in report.outcomes],
        "reading": [line._asdict() | {"message": report.voice.text(line.message)} for line in report.account],
        "questions": [
            {"sheet": one.place.sheet, "cell": one.place.cell, "heading": one.heading, "guess": one.guess or None}
            for one in report.questions
        ],
    }


def number(value: Fraction | None) -> int | float | None:
    if value is None:
        return None
    return int(value) if value.denominator == 1 else float(value)


def plain(value: object, voice: Voice) -> int | float | str | None:
    """A setting's value: a number, a month as YYYY-MM, or text."""
    if isinstance(value, Money):
        value = value.amount
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, SupportsFloat):
        return number(Fraction(float(value)))
    return voice.text(value) if isinstance(value, Message) else str(value)


def _plan(outcome: Outcome) -> dict[str, Any]:
    problem, plan, advice = outcome.problem, outcome.plan, outcome.advice
    staff, failures = advice.staff, advice.failures
    return {
        "module": problem.module,
        "status": plan.status,
        "solver": plan.solver,
        "gap": plan.gap,
        "lost_cost": None if plan.lost_hours is None else number(cost_of(problem, plan.lost_hours, 0)),
        "currency": problem.currency,
        **_schedule(plan),
        "shortages": {str(month): count for month, count in plan.shortages},
        "spares": {
            "fewest": advice.fewest,
            "fewest_extra": advice.fewest_extra,
            "best_extra": advice.best_extra,
            "options": [_option(option) for option in advice.options],
        },
        "shortfall_months": advice.shortfall_months,
        "remedies": [
            {"change": remedy.change, "value": remedy.value, "lost_hours": number(remedy.lost_hours)}
            for remedy in advice.remedies
        ],
        "remedies_with_purchases": [
            {"change": remedy.change, "value": remedy.value, "extra": extra, "lost_hours": number(remedy.lost_hours)}
            for remedy, extra in advice.with_purchases
        ],
        "failures": failures
        and {
            "worst_month": str(failures.worst_month),
            "chance": round(failures.chance, _DIGITS),
            "reserve": failures.reserve,
        },
        "staff": staff and {"valid": not staff.breaches, "lost_hours": number(staff.lost_hours)},
        "fallback": plan.fallback and _fallback(plan.fallback),
        "recommended": plan.recommended and _recommended(plan.recommended, problem.purchase_lead_time),
        "leasing": advice.leasing and _recommended(advice.leasing, 0),
        "risk": plan.risk and _risk(plan.risk),
        "safer": [_safer(safer) for safer in plan.safer],
        "history": advice.history and advice.history._asdict(),
        "freeze_cost": advice.freeze and number(advice.freeze.cost),
        "sharing": outcome.sharing and _sharing(outcome.sharing),
        "advice_complete": advice.complete,
    }


def _schedule(schedule: Schedule) -> dict[str, Any]:
    changes, spending = schedule.changes, schedule.spending
    return {
        "lost_hours": number(schedule.lost_hours),
        "sends": _by_month(schedule.sends),
        "moves": [_move(move) for move in schedule.moves],
        "awaiting": [{"send": str(one.send), "count": one.items, "serial": one.serial} for one in schedule.awaiting],
        "changes": changes
        and {"count": changes.count, "frozen": changes.frozen, "list": list(map(_change, changes.list))},
        "spending": None if spending is None else {str(start): number(amount) for start, amount in spending.items()},
        "borrowed": _by_month(schedule.borrowed),
    }


def _move(move: Move) -> dict[str, Any]:
    send = str(move.send)
    return {
        "send": send,
        "due": str(move.due),
        "count": move.count,
        "serial": move.serial,
        "remove": str(move.remove) if move.wait else send,
        "fit": move.fit,
        "aircraft": move.aircraft,
        "engine": move.serial or move.engine,
    }


def _change(change: Change) -> dict[str, Any]:
    was, now = (month and str(month) for month in (change.was, change.now))
    return {"serial": change.serial, "was": was, "now": now, "count": change.items, "frozen": change.frozen}


def _fallback(fallback: Fallback) -> dict[str, Any]:
    months = [one._asdict() | {"month": str(one.month), "which": list(one.which)} for one in fallback.short]
    figures = {"waiting": fallback.waiting, "reserve_used": fallback.reserve_used}
    return figures | _schedule(fallback) | {"months": months, "proved": fallback.proved}


def _recommended(best: Recommended, lead_time: int) -> dict[str, Any]:
    figures = {"extra": best.extra, "needed_by": _each(best.needed), "leases": _by_month(best.leases)}
    orders = [(month + -lead_time).first_day().isoformat() for month, count in best.needed for _ in range(count)]
    caveats = {"proved": best.proved, "lifts_freeze": best.lifts_freeze or None}
    return figures | {"order_by": orders, "cost": number(best.cost)} | _schedule(best) | caveats


def _risk(risk: Risk) -> dict[str, Any]:
    return {
        "worst_month": str(risk.worst_month),
        "chance": round(risk.chance, _DIGITS),
        "waiting": round(risk.waiting, _DIGITS),
        "months": {
            str(month): rounded for month, chance in risk.chances.items() if (rounded := round(chance, _DIGITS))
        },
    }


def _safer(safer: Safer) -> dict[str, Any]:
    figures = {name: round(getattr(safer, name), _DIGITS) for name in ("chance", "waiting")}
    return safer._asdict() | {"lost_hours": number(safer.lost_hours)} | figures


def _sharing(sharing: Shared) -> dict[str, Any]:
    return {
        "alone_status": sharing.alone and sharing.alone.status,
        "alone_lost_hours": sharing.alone and number(sharing.alone.lost_hours),
        "full_months": list(map(str, sharing.share.full)),
        "spent_years": list(sharing.share.spent_years),
        "cures": [{"change": one.name, "value": number(one.value), "year": one.year} for one in sharing.share.cures],
    }


def _by_month(counts: Mapping[Month, int]) -> dict[str, int]:
    return {str(month): count for month, count in counts.items()}


def _each(needed: Iterable[tuple[Month, int]]) -> list[str]:
    return [text for month, count in needed for text in [str(month)] * count]


def _option(option: Option) -> dict[str, Any]:
    needed_by: list[str | None] = [*_each(option.needed)]
    needed_by += [None] * (option.extra - len(needed_by))
    return {"extra": option.extra, "lost_hours": number(option.lost_hours), "needed_by": needed_by}
