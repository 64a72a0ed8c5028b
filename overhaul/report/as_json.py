"""A report as JSON. Keys are added, never renamed or removed."""

from __future__ import annotations

from fractions import Fraction
from typing import Any, SupportsFloat

from ..advice.spares import Option, cost_of
from ..data.inputs import INPUTS, label_for
from ..planning.report import Outcome, Report
from ..wording import Message, Money, Voice

FORMAT = 1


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
        "lost_hours": number(plan.lost_hours),
        "gap": plan.gap,
        "lost_cost": None if plan.lost_hours is None else number(cost_of(problem, plan.lost_hours, 0)),
        "currency": problem.currency,
        "sends": {str(month): count for month, count in plan.sends.items()},
        "moves": [
            {"send": str(move.send), "due": str(move.due), "count": move.count, "serial": move.serial}
            for move in plan.moves
        ],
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
        "failures": failures
        and {
            "worst_month": str(failures.worst_month),
            "chance": round(failures.chance, 6),
            "reserve": failures.reserve,
        },
        "staff": staff and {"valid": not staff.breaches, "lost_hours": number(staff.lost_hours)},
        "advice_complete": advice.complete,
    }


def _option(option: Option) -> dict[str, Any]:
    needed_by: list[str | None] = [text for month, count in option.needed for text in [str(month)] * count]
    needed_by += [None] * (option.extra - len(needed_by))
    return {"extra": option.extra, "lost_hours": number(option.lost_hours), "needed_by": needed_by}
