"""The buttons of the monthly routine: Approve plan, and Next month."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from overhaul.data.findings import InputError, Place, error, refusal
from overhaul.defaults import LANGUAGES
from overhaul.planning.approval import approved, schedule_to_follow
from overhaul.planning.report import Report
from overhaul.reading.grid import Grid
from overhaul.reading.workbook import read_workbook
from overhaul.report.sheets.sheet import Sheet, free_name
from overhaul.wording import Voice

from .actions import Press, planned, rejected, result_grids, sheets_for
from .answer import Answer
from .native import softly
from .on_screen import shows
from .refill import put_input_sheet
from .saving import save_beside

_ROLLED = re.compile(r"\.\d{4}-\d\d(-\d+)?$")


def approve(press: Press) -> Answer:
    """The inputs are solved again, which gives the plan on screen only if they have not changed since.

    A joint plan is replayed instead.
    """
    from overhaul.workbook_templates.approved import approved_sheet

    book, report = planned(press, follow=True)
    if not report.outcomes:
        return rejected(press, report)
    voice, given = report.voice, [outcome.problem for outcome in report.outcomes]
    problems = [approved(outcome.problem, schedule_to_follow(outcome.plan)) for outcome in report.outcomes]
    record = next((grid for grid in book.grids if _is_record(grid)), None)
    serials = {engine.serial for problem in given for engine in problem.engines if engine.serial}
    if not report.is_share and not shows(result_grids(book), sheets_for(press, book, report), serials):
        if record and problems == given:
            return Answer(voice.say("approve.already", sheet=record.name), needs_saying=True, report=report)
        why = "approve.stale" if report.settled else "approve.out_of_time"
        return Answer(voice.say(why if result_grids(book) else "approve.unsolved"), False, True, report)
    press.show_stage("stage.approving")
    sheet = approved_sheet(voice, problems)
    if record:
        _must_hold_no_notes(record, sheet)
        sheet.name = record.name
    else:
        taken = [*(grid.name for grid in book.grids), *press.workbook.chart_sheet_names()]
        sheet.name = free_name(sheet.name, {name.casefold() for name in taken})
    lines = [
        voice.say("approve.done", sheet=sheet.name),
        *_caveats(report, [one for one in book.grids if one is not record]),
    ]
    put_input_sheet(press.excel, press.workbook, sheet)
    return Answer("\n\n".join(lines), needs_saying=True, report=report)


def _is_record(grid: Grid) -> bool:
    """By its title, so that a sheet of the user's with the same name is left alone."""
    return grid.cells.get((1, 1)) in [Voice(language).say("approved.title") for language in LANGUAGES]


def _must_hold_no_notes(record: Grid, sheet: Sheet) -> None:
    if note := min((at for at in record.cells if at[1] > len(sheet.widths)), default=None):
        raise InputError([error("approve.notes", Place(record.name, *note))])


def _caveats(report: Report, users_grids: Sequence[Grid]) -> list[str]:
    keys = ["approve.fallback"] * (report.status == "infeasible") + ["joint_plan.approved"] * report.is_share
    if any(outcome.problem.has_approved for outcome in report.outcomes):
        keys += ["approve.own_columns"] * any(one.problem.has_approved for one in read_workbook(users_grids).modules)
    return [report.voice.say(key) for key in keys]


def next_month(press: Press) -> Answer:
    """A new file, which opens on its list of what to confirm."""
    from overhaul.workbook_templates.next_workbook import next_workbook

    _, report = planned(press, follow=True)
    if not report.outcomes:
        return rejected(press, report)
    press.show_stage("stage.next_month")
    rolled = next_workbook(report)
    stem = _ROLLED.sub("", Path(press.workbook.name).stem)
    # Never one that is there already: it may be open, and opening it again would ask to discard the user's changes.
    path = save_beside(press.workbook, f"{stem}.{rolled.first_month}", ".xlsx", rolled.data, reuse=False)
    if not softly(press.excel.open, path):
        raise refusal("next.cannot_open", name=str(path))
    return Answer(report=report)
