"""Which result sheets a report has. A sheet for a rule that is not used is not made."""

from __future__ import annotations

from collections.abc import Iterable

from ...planning.joint_record import record_lines
from ...planning.report import Outcome, Report
from ...reading.stamp import stamp
from .. import story
from ..story.buying import other_schedule
from ..story.notices import overrun_lines
from . import engine_sheets, schedule_sheets
from .b_ij_sheet import b_ij
from .sheet import HEADING, RED, STAMP, TITLE, Sheet, free_name
from .summary_sheets import spares, summary

_WARNING = HEADING._replace(size=10, color=RED)


def result_sheets(report: Report, taken: Iterable[str], marking: str = "") -> list[Sheet]:
    """The sheets for a report that is not rejected. `taken` are the names of the user's own sheets."""
    voice, names = report.voice, {name.casefold() for name in taken}
    notices = [voice.text(one) for one in (story.what_if_notice(report), story.overdue_notice(report)) if one]
    notices += map(voice.text, overrun_lines(report))

    def new(kind: str, outcome: Outcome | None = None, *, is_schedule: bool = True) -> Sheet:
        module = outcome.problem.module if outcome and len(report.outcomes) > 1 else None
        wanted = " ".join(filter(None, [voice.say(f"sheet.{kind}"), module]))
        sheet = Sheet(free_name(wanted, names), marking=marking)
        sheet.line(" · ".join(filter(None, [wanted, report.title, report.organisation])), TITLE)
        sheet.line(stamp(sheet.name, voice.say("sheet.stamp")), STAMP)
        if marking:
            sheet.line(marking, HEADING._replace(size=10))
        for notice in notices:
            sheet.line(notice, _WARNING)
        if outcome and is_schedule and outcome.plan.status == "infeasible":
            sheet.line(
                voice.say("sheet.fallback" if outcome.plan.fallback else "sheet.no_schedule"),
                _WARNING._replace(size=12),
            )
        return sheet

    sheets = [summary(new("summary"), report)]
    for outcome in report.outcomes:
        sheets.append(schedule_sheets.schedule(new("schedule", outcome), outcome, voice))
        if schedule := outcome.plan.schedule:
            if any(move.serial or move.engine for move in schedule.moves):
                sheets.append(engine_sheets.engine_plan(new("engine_plan", outcome), outcome, schedule, voice))
            has_loans = outcome.problem.engines and outcome.sharing and outcome.sharing.share.loans
            if has_loans or (schedule.moves and outcome.problem.names_spares):
                sheets.append(engine_sheets.work_order(new("work_order", outcome), outcome, schedule, voice))
            sheets.append(b_ij(new("b_ij", outcome), outcome, voice))
        if best := other_schedule(outcome):
            sheets.append(
                schedule_sheets.recommended(new("recommended", outcome, is_schedule=False), outcome, best, voice)
            )
        sheets.append(spares(new("spares", outcome, is_schedule=False), outcome, voice))
    if report.joint and report.joint.load:
        sheets.append(schedule_sheets.depot(new("depot"), report.joint, voice))
    if report.is_share:
        sheets.append(_joint_record(new("joint"), report))
    return sheets


def _joint_record(sheet: Sheet, report: Report) -> Sheet:
    sheet.widths = [110]
    sheet.prose([report.voice.say("joint_plan.note")])
    lines = record_lines(report.outcomes, is_what_if=bool(report.what_if))
    sheet.column(sheet.row + 1, 1, lines, STAMP._replace(size=8))
    return sheet
