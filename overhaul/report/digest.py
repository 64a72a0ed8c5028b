"""The little that a run keeps of each report, for its terminal line, the roll-up and mail."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..advice.spares import cost_of
from ..data.findings import Finding, Place
from ..data.month import Month
from ..data.plan import Move, hours_lost
from ..data.quantities import exact
from ..defaults import LANGUAGES
from ..planning.report import Outcome, Report
from ..wording import Voice
from . import story
from .as_json import number
from .pages.summary import subject
from .story.notices import overrun_notice
from .story.risks import is_risky
from .strains import STRAINS

_MOST_ERRORS = 10
_PASSING = ("bound", "gap", "cell", "sheet", "place", "other")


def digest_of(report: Report, outputs: dict[str, str | None]) -> dict[str, Any]:
    voice = report.voice
    errors = [finding for finding in report.findings if finding.severity == "error"]
    summary = [voice.text(story.headline(report))]
    if overrun := overrun_notice(report):
        summary.insert(0, voice.text(overrun))
    if overdue := story.overdue_notice(report):
        summary.insert(0, voice.text(overdue))
    if what_if := story.what_if_notice(report):
        summary.insert(0, voice.text(what_if))
    if warnings := len(report.findings) - len(errors):
        summary.append(voice.say("run.warnings", count=warnings))
    attention: dict[str, dict[str, str]] = {}
    for other in map(Voice, LANGUAGES):  # the roll-up may be in another language than this workbook
        reasons = {
            "infeasible": other.text(story.headline(report)) if report.status == "infeasible" else "",
            "rejected": errors[0].line(other) if report.status == "rejected" else "",
            "overdue": other.show(overdue),
            "overrun": other.show(overrun),
            "feasible": other.say("run.unproved") if any(o.plan.status == "feasible" for o in report.outcomes) else "",
        }
        for kind, reason in reasons.items():
            if reason:
                attention.setdefault(kind, {})[other.language] = reason
    return {
        "source": report.source,
        "status": report.status,
        "outputs": outputs,
        "language": voice.language,
        "organisation": report.organisation,
        "title": report.title,
        "first_month": min((str(outcome.problem.first_month) for outcome in report.outcomes), default=None),
        "findings": sorted(map(_gist, report.findings)),
        "subject": subject(report),
        "summary": " ".join(summary),
        "errors": [finding.line(voice) for finding in errors[:_MOST_ERRORS]],
        "attention": attention,
        "what_if": what_if and {other: Voice(other).show(what_if.args["changes"]) for other in LANGUAGES},
        "plans": [_plan(outcome) for outcome in report.outcomes],
    }


def _gist(finding: Finding) -> str:
    """What a finding says, whatever its wording and language. A warning's cell may move without its being news."""
    key, args = finding.message
    facts = {name: value for name, value in args.items() if name not in _PASSING and not isinstance(value, Place)}
    cell = finding.place.cell if finding.place and finding.severity == "error" else ""
    return " ".join([key, cell, *(Voice("en").show(facts[name]) for name in sorted(facts))])


def _plan(outcome: Outcome) -> dict[str, Any]:
    problem, plan, buy = outcome.problem, outcome.plan, story.recommended(outcome)
    cost = None if plan.lost_hours is None else story.money(outcome, plan.lost_hours, 0)
    best, fallback_hours = plan.recommended, plan.fallback.lost_hours if plan.fallback else None
    return {
        "module": problem.module,
        "status": plan.status,
        "items": sum(outcome.timeline.sent) if plan.moves else None,
        "lost_hours": number(plan.lost_hours),
        "lost_cost": cost and float(cost.amount),
        "currency": problem.currency,
        "to_buy": buy and buy.extra,
        "buy_cost": number(buy.extra * exact(problem.spare_price)) if buy and problem.spare_price is not None else None,
        "order_by": str(story.order_month(outcome, buy.needed[0][0])) if buy and buy.needed else None,
        "lead_time": problem.purchase_lead_time,
        "orders": [str(story.order_month(outcome, one.needed[0][0])) for one in outcome.advice.options if one.needed],
        "loans": [
            [loan.name, loan.is_borrowed, str(loan.first), str(loan.last), loan.items]
            for loan in (outcome.sharing.share.loans if outcome.sharing else ())
        ],
        "sends": {str(month): count for month, count in plan.sends.items()},
        "first_month": str(problem.first_month),
        "turnaround": problem.turnaround,
        "returns": _by_month(problem.returns.items()),
        "purchases": [_order(outcome, month, count) for month, count in (buy.needed if buy else ())],
        "planned_purchases": [_order(outcome, *one) for one in sorted(problem.purchases.items()) if one[1]],
        "lifts_freeze": bool(best and best.lifts_freeze),
        "leases": _by_month(plan.recommended.leases.items()) if plan.recommended else {},
        "lease_cost": number(sum(best.leases.values()) * exact(problem.lease_per_month or 0)) if best else None,
        "risk": [plan.risk.chance, str(plan.risk.worst_month)]
        if plan.risk and plan.moves and is_risky(outcome)
        else None,
        "fallback_hours": number(fallback_hours),
        "fallback_cost": number(cost_of(problem, fallback_hours, 0)) if fallback_hours is not None else None,
        "overruns": len(outcome.advice.overruns),
        "is_cured": plan.status == "infeasible" and plan.recommended is not None,
        "reserve_used": plan.fallback.reserve_used if plan.fallback else 0,
        **(_months(outcome) if plan.schedule else {}),
    }


def _order(outcome: Outcome, needed: Month, count: int) -> dict[str, Any]:
    return {"order": story.order_day(outcome, needed).isoformat(), "needed": str(needed), "count": count}


def _months(outcome: Outcome) -> dict[str, Any]:
    timeline, problem = outcome.timeline, outcome.problem
    months = zip(timeline.waiting, timeline.shelf, timeline.away, timeline.borrowed, strict=True)
    strain = (
        "waiting" if waiting else "idle" if not (away or lent) else "empty" if shelf <= problem.reserve else "in_use"
        for waiting, shelf, away, lent in months
    )
    early: dict[Month, list[Move]] = {}
    for move in outcome.plan.moves:
        if move.months_early:
            early.setdefault(move.remove, []).append(move)
    return {
        "removed": _by_month(zip(timeline.months, timeline.removed, strict=True)),
        "waiting": _by_month(zip(timeline.months, timeline.waiting, strict=True)),
        "strain": "".join(str(STRAINS.index(one)) for one in strain),
        "lost_by_month": {str(month): number(hours_lost(problem, moves)) for month, moves in early.items()},
    }


def _by_month(counts: Iterable[tuple[Month, int]]) -> dict[str, int]:
    return {str(month): count for month, count in counts if count}
