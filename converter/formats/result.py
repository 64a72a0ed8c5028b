"""The result workbook: a copy of the user's file where that can be, or else a new one that carries the inputs."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from datetime import date

from overhaul.planning.report import Report
from overhaul.reading.book import Book
from overhaul.reading.grid import Box, Fault, Grid
from overhaul.reading.stamp import is_replaceable
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.report.sheets.sheet import Sheet, Style, free_name, text_width
from overhaul.report.sheets.vacant_sheets import vacant_sheets
from overhaul.xlsx.graft import add_sheets, new_workbook
from overhaul.xlsx.package import CONTENT_TYPES, Package

from .opening import refusing_damage

_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384


def result_workbook(data: bytes, book: Book, report: Report, marking: str) -> tuple[str, bytes]:
    """Its suffix and its content."""
    theirs = [grid for grid in book.grids if not is_replaceable(grid)]
    earlier = [grid.name for grid in book.grids if is_replaceable(grid)]
    if not book.carried:
        ours = result_sheets(report, [grid.name for grid in theirs], marking)
        return _grafted(data, ours + vacant_sheets(report, ours, earlier, marking), earlier)
    names: set[str] = set()
    carried = [_carried(grid, free_name(grid.name, names)) for grid in theirs]
    # Only values are carried, so nothing can refer to an earlier result sheet.
    return ".xlsx", new_workbook([*carried, *result_sheets(report, names, marking)], active=len(carried))


def questions_workbook(data: bytes, book: Book, report: Report) -> tuple[str, bytes] | None:
    """A rejected workbook with sheets to fill in. None if no answer could mend it."""
    if not (report.questions or report.missing):
        return None
    from overhaul.report.sheets.question_sheets import question_sheets

    grids = book.grids
    if book.carried:
        grids = [grid for grid in grids if not is_replaceable(grid)]
    ours = question_sheets(report, grids)
    if not (ours or report.questions):
        return None
    again = {sheet.name for sheet in ours}.intersection(grid.name for grid in grids)
    if not book.carried:
        return _grafted(data, ours, again)
    names = {sheet.name.casefold() for sheet in ours}
    carried = [_carried(grid, free_name(grid.name, names)) for grid in grids if grid.name not in again]
    return ".xlsx", new_workbook([*carried, *ours], active=len(carried) if ours else 0)


def _grafted(data: bytes, sheets: Sequence[Sheet], replacing: Collection[str]) -> tuple[str, bytes]:
    with refusing_damage():
        package = Package(data)
        suffix = ".xlsm" if "macroenabled.main" in package.text(CONTENT_TYPES).lower() else ".xlsx"
        return suffix, add_sheets(package, sheets, replacing) if sheets else data


def _carried(grid: Grid, name: str) -> Sheet:
    """Values, number formats, strike-through, and merged and hidden cells, each where it was."""
    sheet = Sheet(name, gridlines=True, merged=grid.merged, hidden=grid.hidden)
    sheet.hidden_rows, sheet.hidden_columns = grid.hidden_rows, grid.hidden_columns
    widths: dict[int, float] = {}
    for (row, column), value in grid.cells.items():
        if row > _LAST_ROW or column > _LAST_COLUMN:
            continue
        sheet.cells[row, column] = (value.code or "#N/A") if isinstance(value, Fault) else value
        code = grid.formats.get((row, column), "yyyy-mm-dd" if isinstance(value, date) else "")
        if (struck := (row, column) in grid.struck) or code:
            sheet.style(Box(row, column, row, column), Style(11, number_format=code or None, struck=struck))
        if not isinstance(value, str) or (row, column + 1) in grid.cells:  # other text may run on to the right
            widths[column] = max(widths.get(column, 0), min(40, text_width(str(value)) + 4))
    last = max((column for _, column in sheet.cells), default=0)
    sheet.widths = [max(10, widths.get(column, 0)) for column in range(1, last + 1)]
    return sheet
