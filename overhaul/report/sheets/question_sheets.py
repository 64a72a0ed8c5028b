"""The input sheets that a rejected workbook is given to fill in. Nothing that the user wrote is ever replaced."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...data.inputs import label_for
from ...planning.report import Report
from ...reading.grid import Cell, Grid
from ...reading.headings import answers_at, read_headings
from ...wording import Voice
from .headings_sheet import headings_sheet
from .sheet import GREY, HEADER, PROSE, TEXT, TITLE, TO_FILL, Sheet, free_name


def question_sheets(report: Report, grids: Sequence[Grid], other_names: Iterable[str] = ()) -> list[Sheet]:
    """Only what has not been asked yet. A sheet with the name of one of `grids` takes its place, with its answers."""
    taken = {name.casefold() for name in (*other_names, *(grid.name for grid in grids))}
    return [sheet for sheet in (_headings(report, grids, taken), _settings(report, grids, taken)) if sheet]


def _headings(report: Report, grids: Sequence[Grid], taken: set[str]) -> Sheet | None:
    listed = {grid.name: _listed(grid) for grid in grids}
    if all(any(question.heading in headings for headings in listed.values()) for question in report.questions):
        return None
    for grid in (grid for grid in grids if listed[grid.name]):
        elsewhere = {heading for name, headings in listed.items() if name != grid.name for heading in headings}
        questions = [question for question in report.questions if question.heading not in elsewhere]
        sheet = headings_sheet(report.voice, questions, read_headings([grid]))
        if _is_only_ours(grid, sheet, report.voice):
            sheet.name = grid.name
            return sheet
    asked = {heading for headings in listed.values() for heading in headings}
    sheet = headings_sheet(report.voice, [one for one in report.questions if one.heading not in asked], {})
    sheet.name = free_name(sheet.name, taken)
    return sheet


def _listed(grid: Grid) -> list[str]:
    """The headings on a Headings sheet, answered or not."""
    if not (corner := answers_at(grid)):
        return []
    cells = (Cell(grid, *at, value) for at, value in grid.cells.items())
    return [cell.text for cell in cells if cell.column == corner[1] and cell.row > corner[0]]


def _is_only_ours(grid: Grid, sheet: Sheet, voice: Voice) -> bool:
    """Whether it is a sheet of ours on which the user has done no more than answer."""
    corner = answers_at(grid) or (0, 0)
    header = {column for row, column in sheet.cells if row == corner[0]}
    rows = {row for row, column in grid.cells if column == corner[1] and row >= corner[0]}
    return (
        grid.cells.get((1, 1)) == voice.say("headings.title")
        and max(rows) - min(rows) < len(rows)
        and all(
            at in sheet.cells if at[0] < corner[0] else at[1] in header and (at[0] in rows or at in sheet.cells)
            for at in grid.cells
        )
    )


def _settings(report: Report, grids: Sequence[Grid], taken: set[str]) -> Sheet | None:
    voice = report.voice
    title = voice.say("missing.title")
    asked = {value for grid in grids if grid.cells.get((1, 1)) == title for value in grid.cells.values()}
    labels = dict.fromkeys(voice.text(label_for(one.name)) for one in report.missing if one.place is None)
    if not (new := [label for label in labels if label not in asked]):
        return None
    sheet = Sheet(free_name(voice.say("missing.sheet"), taken), [36, 18, 18, 18])
    sheet.line(title, TITLE)
    sheet.prose([voice.say("missing.help")], PROSE._replace(color=GREY))
    sheet.headers([voice.say("label.setting"), voice.say("label.value")], HEADER._replace(align="left"))
    sheet.column(sheet.row, 1, new, TEXT)
    sheet.column(sheet.row, 2, [None] * len(new), TEXT._replace(fill=TO_FILL))
    return sheet
