"""The commander's page, and the subject of its mail."""

from __future__ import annotations

from typing import Any

from ...planning.report import Outcome, Report
from ...wording import msg
from .. import choices, modules, story, understood
from ..joint import joint_tables
from ..phrases import percent, sentences
from ..since_words import Lead
from ..story import decisions, notices, risks, routine
from ..story.opening import opening
from ..story.sharing import sharing
from .picture import counts_of, pictures, years_of
from .render import MOST_BYTES, Site, render

# Modules told in full, and the length of any list, for each try at fitting a page into MOST_BYTES.
_DETAIL = ((4, 100), (3, 40), (2, 30), (1, 20), (0, 10), (0, 2))
_MOST_CHANGES, _MOST_SAFER = 8, 4


def summary_page(report: Report, site: Site, since: Lead | None = None) -> str:
    """The commander's summary, or for a rejected workbook the page to send back to its author."""
    voice, outcomes = report.voice, modules.worst_first(report)
    several = len(outcomes) > 1
    detailed = [outcome for outcome in outcomes if not several or modules.trouble(outcome)]
    alarms = list(filter(None, [story.overdue_notice(report), notices.overrun_notice(report)]))
    for most_modules, lines in _DETAIL:
        shown = outcomes[: lines // 4]
        page = render(
            "summary.html.j2",
            voice,
            site,
            subject=subject(report, since),
            since=since,
            status=report.status,
            title=report.title or voice.say("page.title"),
            byline=[part for part in (report.organisation, report.source) if part],
            headline=story.headline(report),
            what_if=story.what_if_notice(report),
            overdue=sentences(*alarms) if alarms else None,
            run_notice=notices.run_notice(report),
            is_risky=any(risks.is_risky(outcome) or outcome.advice.overruns for outcome in outcomes),
            opening=opening(report),
            counts_of=counts_of,
            years_of=years_of,
            roll_up=modules.modules(report) if several else None,
            overview=list(zip((one.problem.module for one in shown), pictures(shown), strict=True))
            if several and shown
            else [],
            to_do=list(routine.to_do(outcomes)) if outcomes else [],
            sharing=list(sharing(outcomes)),
            joint=joint_tables(report.joint) if report.joint else [],
            modules=[_module(outcome, site) for outcome in detailed[:most_modules]],
            modules_left_out=len(outcomes) - len(detailed[:most_modules]),
            left_out=understood.left_out_in_brief(report) if outcomes else [],
            findings=report.findings,
            other_findings=[finding for finding in report.findings if not notices.is_told_first(finding)],
            most=lines,
        )
        if len(page.encode("utf-8", "replace")) <= MOST_BYTES:
            break
    return page


def subject(report: Report, since: Lead | None = None) -> str:
    """The result in a line."""
    plans = [outcome.plan for outcome in report.outcomes]
    if report.status == "planned":
        hours = sum(plan.lost_hours or 0 for plan in plans)
        result = msg(
            "subject.feasible" if any(plan.status == "feasible" for plan in plans) else "subject.optimal", hours=hours
        )
        if risky := [one.plan.risk.chance for one in report.outcomes if one.plan.risk and risks.is_risky(one)]:
            result = msg("subject.risky", chance=percent(max(risky)), hours=hours)
        if limits := [one.due for outcome in report.outcomes for one in outcome.advice.overruns]:
            result = msg("subject.overrun", month=min(limits))
    elif plans:
        months = [short.month for plan in plans if plan.fallback for short in plan.fallback.short if short.waiting]
        result = msg("subject.waiting", month=min(months)) if months else msg("subject.infeasible")
    else:
        result = story.headline(report)
    parts = [report.voice.text(result).rstrip("."), report.organisation, report.title or report.source]
    parts.insert(0, since and report.voice.text(since.subject))
    if report.overdue:
        parts.insert(0, report.voice.say("subject.overdue", count=len(report.overdue)))
    parts.insert(0, report.voice.show(story.what_if_notice(report, "what_if.subject")))
    return " · ".join(filter(None, parts))


def _module(outcome: Outcome, site: Site) -> dict[str, Any]:
    told: dict[str, Any] = {
        "name": outcome.problem.module,
        "short": outcome.plan.status == "infeasible",
        "has_schedule": outcome.plan.schedule is not None,
        "verdict": story.verdict(outcome),
        "decision": decisions.decision(outcome).line,
        "periods": pictures([outcome])[0],
        "changes": list(routine.changes(outcome, _MOST_CHANGES)),
        "shortage": list(decisions.shortage(outcome)),
        "comparison": choices.choices(outcome),
        "besides": list(decisions.besides(outcome)),
        "savings": [*choices.savings(outcome), *decisions.staff_faults(outcome)],
        "risks": list(risks.risks(outcome)),
        "safer": risks.safer(outcome, _MOST_SAFER),
        "inputs": understood.inputs(outcome),
        "proof": story.proof(outcome),
    }
    return told | _for_sites(outcome, told) if site.templates else told


def _for_sites(outcome: Outcome, told: dict[str, Any]) -> dict[str, Any]:
    """What a site's own templates may use, and ours leave to the workbook."""
    return {
        "figures": story.figures(outcome),
        "decisions": [told["decision"], *told["besides"]],
        "next_sends": routine.next_sends(outcome),
        "most_items": max([1, *(max(period.due, period.sent) for period in told["periods"])]),
        "most_spares": max([1, *(max(period.away, period.pool) for period in told["periods"])]),
        "fewest": None if told["short"] else outcome.advice.fewest,
        "spares": outcome.problem.spares,
        "options": choices.options(outcome, 7),
    }
