"""What each button does to a workbook."""

from __future__ import annotations

import os
import subprocess
import sys
from itertools import count
from pathlib import Path

import xlwings as xw

from overhaul.data.findings import refusal
from overhaul.files import write_whole
from overhaul.planning.report import Report, make_report
from overhaul.reading.book import Book
from overhaul.reading.stamp import is_replaceable, is_result
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.wording import Voice

from . import native
from .live_grid import read_book
from .places import Choices
from .swap import UNFINISHED, put_sheets


def solve(workbook: xw.Book, choices: Choices) -> Report:
    """A rejected workbook is left as it is."""
    _must_take_sheets(workbook)
    book, report = _planned(workbook, choices)
    if report.outcomes:
        left_by_a_crash = [grid.name for grid in book.grids if is_result(grid) and grid.name.startswith(UNFINISHED)]
        ours = [grid.name for grid in book.grids if is_replaceable(grid)] + left_by_a_crash
        theirs = [grid.name for grid in book.grids if grid.name not in ours]
        put_sheets(workbook, result_sheets(report, theirs, choices.marking), ours)
    return report


def add_inputs(workbook: xw.Book, voice: Voice, example: str | None = None) -> xw.Book:
    """In a new workbook, if this one has sheets of those names, or has content that an example would mix with."""
    from overhaul.workbook_templates.forms import input_sheets

    sheets = input_sheets(voice, example)
    grids = read_book(workbook).grids if example else []
    names = {sheet.name.casefold() for sheet in workbook.sheets}
    if any(sheet.name.casefold() in names for sheet in sheets) or any(grid.cells for grid in grids):
        workbook = workbook.app.books.add()
    _must_take_sheets(workbook)
    put_sheets(workbook, sheets)
    return workbook


def share(workbook: xw.Book, choices: Choices, *, as_mail: bool) -> Report:
    """Save the summary of the workbook as it stands, as a page or as a draft, and open it."""
    from overhaul.report.pages.message import as_draft, compose
    from overhaul.report.pages.summary import Site, subject, summary_page
    from overhaul.xlsx.graft import new_workbook

    _, report = _planned(workbook, choices)
    if report.outcomes:
        stem = Path(workbook.name).stem
        page = summary_page(report, Site(choices.templates, choices.marking))
        if as_mail:  # only the results are attached: the rest of the workbook was not meant for the commander
            attachment = f"{stem}.plan.xlsx", new_workbook(result_sheets(report, [], choices.marking))
            open_file(_save(workbook, stem, ".eml", as_draft(compose(subject(report), page, attachment))))
        else:
            open_file(_save(workbook, stem, ".html", page.encode("utf-8", "replace")))
    return report


def open_file(path: Path) -> None:
    try:
        if sys.platform == "win32":
            os.startfile(path)
        else:
            subprocess.run(["/usr/bin/open", path], check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        raise refusal("excel.cannot_open", name=str(path)) from None


def _planned(workbook: xw.Book, choices: Choices) -> tuple[Book, Report]:
    book = read_book(workbook)
    return book, make_report(workbook.name, book.grids, language=choices.language, findings=book.findings)


def _must_take_sheets(workbook: xw.Book) -> None:
    if native.has_protected_structure(workbook):
        raise refusal("excel.protected_structure")


def _save(workbook: xw.Book, stem: str, suffix: str, data: bytes) -> Path:
    """Beside the workbook, or in Documents if it has no folder that can be written to. Nothing is overwritten."""
    saved_as = Path(native.softly(lambda: workbook.fullname)() or "")
    folders = [saved_as.parent] * saved_as.is_absolute() + [Path.home() / "Documents" / "Overhaul Planner"]
    for folder in folders:
        names = (folder / f"{stem}.summary{f'-{number}' * (number > 1)}{suffix}" for number in count(1))
        try:
            path = next(name for name in names if not name.exists() or name.read_bytes() == data)
            write_whole(path, data)
        except OSError as trouble:
            detail = trouble.strerror
        else:
            return path
    raise refusal("output.failed", name=str(folders[-1]), detail=detail)
