"""The input sheet that holds the approved plan: a table by serial, and under it one by month."""

from __future__ import annotations

from collections.abc import Sequence

from overhaul.data.problem import Problem
from overhaul.report.sheets.sheet import TITLE, Sheet
from overhaul.wording import Voice

from .entries import HELP, Row, put_table


def approved_sheet(voice: Voice, problems: Sequence[Problem]) -> Sheet:
    sheet = Sheet(voice.say("approved.sheet"), [22.0] * 3)
    sheet.line(voice.say("approved.title"), TITLE)
    sheet.prose([voice.say("approved.help")], HELP)
    by_serial: list[Row] = [
        {"module": problem.module, "serial": engine.serial, "approved_month": engine.approved_month}
        for problem in problems
        for engine in problem.engines
        if engine.approved_month
    ]
    by_month: list[Row] = [
        {"module": problem.module, "month": month, "approved_sends": count}
        for problem in problems
        for month, count in sorted(problem.approved_sends.items())
    ]
    for rows in filter(None, (by_serial, by_month)):
        sheet.row += 1
        put_table(sheet, voice, dict.fromkeys(rows[0]), rows)
        sheet.row += 1
    sheet.validations.clear()
    return sheet
