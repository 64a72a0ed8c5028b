"""Next month's workbook, from this month's report."""

from __future__ import annotations

from typing import NamedTuple

from overhaul.data.findings import InputError
from overhaul.data.fleet import Fleet
from overhaul.data.month import Month
from overhaul.planning.approval import schedule_to_follow
from overhaul.planning.report import Report
from overhaul.planning.rolling import next_month
from overhaul.reading.stamp import stamp
from overhaul.report.sheets.sheet import HEADER, STAMP, TEXT, TITLE, Sheet
from overhaul.wording import Voice, msg
from overhaul.xlsx.graft import new_workbook

from .checklist import Check, checks
from .forms import fleet_sheets


class NextWorkbook(NamedTuple):
    data: bytes
    first_month: Month
    to_confirm: list[str]


def next_workbook(report: Report, rolled: Fleet | None = None) -> NextWorkbook:
    """For a report that is not rejected. Raises `InputError` if there is no next month to write.

    `rolled` is next month's fleet, if it was rolled with others.
    """
    voice, fleet, plans = report.voice, report.fleet or Fleet([]), [outcome.plan for outcome in report.outcomes]
    try:
        rolled = rolled or next_month(fleet, plans)
    except InputError as fault:
        ending = [one for one in report.outcomes if one.problem.last_month == one.problem.first_month]
        place = ending[0].sources.place(("last_month",)) if ending else None
        raise InputError(finding._replace(place=place) for finding in fault.findings) from None
    listed = list(checks(fleet, [schedule_to_follow(plan) for plan in plans], rolled))
    if report.is_share:
        listed.insert(0, Check(msg("confirm.joint"), msg("approved.sheet")))
    first = min(problem.first_month for problem in rolled.problems)
    sheets = [_to_confirm(voice, first + -1, listed), *fleet_sheets(voice, rolled, report.title, report.organisation)]
    lines = [voice.say("confirm.line", text=check.text, where=check.where) for check in listed]
    return NextWorkbook(new_workbook(sheets), first, lines)


def _to_confirm(voice: Voice, month: Month, listed: list[Check]) -> Sheet:
    sheet = Sheet(voice.say("confirm.sheet"), [78, 40], landscape=True)
    sheet.line(voice.say("confirm.title", month=month), TITLE)
    # Stamped with a name that is not its own, it is neither read as an input nor refilled as a result.
    sheet.line(stamp(voice.say("confirm.source"), voice.say("confirm.stamp")), STAMP)
    sheet.prose([voice.say("confirm.help", month=month + 1)])
    sheet.headers([voice.say("confirm.assumed"), voice.say("confirm.where")], HEADER._replace(align="left"))
    for check in listed:
        sheet.headers([voice.text(part) for part in check], TEXT._replace(wrap=True))
    return sheet
