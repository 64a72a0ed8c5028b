"""What each button does to a workbook."""

from __future__ import annotations

import os
import subprocess
import sys
from itertools import count
from pathlib import Path
from typing import NamedTuple

from overhaul.data.findings import InputError, refusal
from overhaul.planning.joint_record import report_to_follow
from overhaul.planning.joint_sheets import is_telling
from overhaul.planning.report import Report, make_report
from overhaul.reading.book import Book
from overhaul.reading.grid import Box
from overhaul.reading.stamp import is_replaceable
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.report.sheets.sheet import Sheet
from overhaul.report.sheets.vacant_sheets import vacant_sheets
from overhaul.wording import Voice

from .answer import Answer, answer_for
from .live_grid import LiveGrid, read_book
from .native import Excel, Workbook, softly
from .places import Choices
from .refill import put_input_sheet, put_sheets
from .saving import save_beside


class Press(NamedTuple):
    """What a button has to work with."""

    excel: Excel
    workbook: Workbook
    voice: Voice
    """That of the ribbon. Results have the workbook's, or that of `choices`."""
    choices: Choices

    def show_stage(self, key: str, **args: object) -> None:
        softly(setattr, self.excel.app, "status_bar", f"Overhaul Planner: {self.voice.say(key, **args)}")


def solve(press: Press) -> Answer:
    book, report = planned(press)
    if not report.outcomes:
        return _ask(press, book, report)
    press.show_stage("stage.writing")
    ours, sheets = result_grids(book), sheets_for(press, book, report)
    sheets += vacant_sheets(report, sheets, [grid.name for grid in ours], press.choices.marking)
    report.findings += put_sheets(press.excel, press.workbook, sheets, report.voice, ours)
    return answer_for(report)


def result_grids(book: Book) -> list[LiveGrid]:
    return [grid for grid in book.grids if isinstance(grid, LiveGrid) and is_replaceable(grid)]


def sheets_for(press: Press, book: Book, report: Report) -> list[Sheet]:
    """The result sheets, under names that none of the user's sheets has."""
    earlier, marking = [grid.name for grid in result_grids(book)], press.choices.marking
    theirs = [grid.name for grid in book.grids if grid.name not in earlier]
    sheets = result_sheets(report, theirs, marking)
    if any(sheet.name not in earlier for sheet in sheets) and (charts := press.workbook.chart_sheet_names()):
        return result_sheets(report, theirs + charts, marking)
    return sheets


def _ask(press: Press, book: Book, report: Report) -> Answer:
    """What a rejected workbook lacks is put on sheets to fill in, where that can be."""
    from overhaul.report.sheets.question_sheets import question_sheets

    sheets = question_sheets(report, book.grids, press.workbook.chart_sheet_names())
    try:
        for sheet in sheets:
            put_input_sheet(press.excel, press.workbook, sheet)
    except InputError as fault:
        return answer_for(report, *(finding.line(report.voice) for finding in fault.findings))
    if not sheets:
        return rejected(press, report)
    return answer_for(report, report.voice.say("excel.asked", sheets=[sheet.name for sheet in sheets]))


def rejected(press: Press, report: Report) -> Answer:
    """Selects the first cell to mend. A hidden or protected sheet allows no selection; the message names the cell."""
    if place := next((one.place for one in report.findings if one.place and one.severity == "error"), None):
        softly(lambda: press.workbook.sheet(place.sheet).show(place.cell))
    return answer_for(report, report.voice.say("excel.unchanged"))


def add_inputs(press: Press, example: str | None = None) -> Answer:
    """In a new workbook, if this one has sheets of those names, or has content that an example would mix with."""
    from overhaul.workbook_templates.forms import input_sheets

    workbook, sheets = press.workbook, input_sheets(press.voice, example)
    grids = read_book(workbook).grids if example else []
    names = [sheet.name for sheet in workbook.worksheets()] + workbook.chart_sheet_names()
    taken = {name.casefold() for name in names}
    if any(sheet.name.casefold() in taken for sheet in sheets) or any(grid.cells for grid in grids):
        workbook = press.excel.add_workbook()
    put_sheets(press.excel, workbook, sheets, press.voice)
    return Answer()


def share(press: Press, *, as_mail: bool) -> Answer:
    """Save the summary of the workbook as it stands, as a page or as a draft, and open it."""
    from overhaul.report.calendar import calendar_of
    from overhaul.report.pages.message import as_draft, compose
    from overhaul.report.pages.render import Site
    from overhaul.report.pages.summary import subject, summary_page
    from overhaul.xlsx.graft import new_workbook

    _, report = planned(press)
    if not report.outcomes:
        return rejected(press, report)
    press.show_stage("stage.summary")
    workbook, choices = press.workbook, press.choices
    stem = Path(workbook.name).stem
    page = summary_page(report, Site(choices.templates, choices.marking))
    if as_mail:  # only the results are attached: the rest of the workbook was not meant for the commander
        attachment = f"{stem}.plan.xlsx", new_workbook(result_sheets(report, [], choices.marking))
        message = compose(subject(report), page, attachment, calendar=calendar_of(report, stem, choices.marking))
        open_file(save_beside(workbook, f"{stem}.summary", ".eml", as_draft(message)))
    else:
        open_file(save_beside(workbook, f"{stem}.summary", ".html", page.encode("utf-8", "replace")))
    return Answer()


def open_file(path: Path) -> None:
    try:
        if sys.platform == "win32":
            os.startfile(path)
        else:
            subprocess.run(["/usr/bin/open", path], check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        raise refusal("excel.cannot_open", name=str(path)) from None


def planned(press: Press, *, follow: bool = False) -> tuple[Book, Report]:
    """With `follow`, a joint plan on the result sheets stands in for the workbook's own."""
    press.show_stage("stage.reading")
    book, numbers = read_book(press.workbook), count(1)

    def on_module() -> None:
        number = next(numbers)
        press.show_stage("stage.solving" if number == 1 else "stage.solving_module", number=number)

    name, language = press.workbook.name, press.choices.language
    if follow:
        for grid in filter(is_telling, result_grids(book)):
            grid.read(Box(1, 1, grid.sheet.used().bottom, 1))
        return book, report_to_follow(name, book, language=language, on_module=on_module)
    return book, make_report(name, book.grids, language=language, findings=book.findings, on_module=on_module)
