"""An open workbook as grids. Each call into Excel is slow, so values come in blocks, and the rest only when asked."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import datetime
from decimal import Decimal

import xlwings as xw

from overhaul.data.findings import refusal, warning
from overhaul.reading.book import Book
from overhaul.reading.grid import Box, Fault, Grid, Value
from overhaul.reading.stamp import STAMP_AT, is_result
from overhaul.xlsx.markup import reference

from . import native

_BLOCK = 250_000  # cells
_MOST_BLOCKS = 80
_ERROR_NUMBERS = range(-2146826300, -2146826200)  # how Windows gives the errors that xlwings has no name for


def read_book(workbook: xw.Book) -> Book:
    book = Book(carried=False)
    date1904 = bool(native.counts_from_1904(workbook))
    if workbook.app.calculation == "manual":
        book.findings.append(warning("excel.manual"))
    for sheet in workbook.sheets:
        with book.filling(grid := LiveGrid(sheet, date1904)):
            grid.read(Box(*STAMP_AT, *STAMP_AT))
            for block in () if is_result(grid) else blocks(sheet):
                grid.read(block)
                book.check_room(grid)
    return book


def cells(sheet: xw.Sheet, box: Box) -> xw.Range:
    return sheet.range(reference(box))


def box_of(area: xw.Range) -> Box:
    top, left, (rows, columns) = area.row, area.column, area.shape
    return Box(top, left, top + rows - 1, left + columns - 1)


def blocks(sheet: xw.Sheet) -> Iterator[Box]:
    """The used range in pieces. One stray far cell makes it huge, so its empty stretches are left out."""
    pending, count = [box_of(sheet.used_range)], 0
    while pending:
        box = pending.pop()
        if (box.bottom - box.top + 1) * (box.right - box.left + 1) <= _BLOCK:
            if (count := count + 1) > _MOST_BLOCKS:
                raise refusal("excel.sheet_too_large", sheet=sheet.name, cell=reference(box_of(sheet.used_range)))
            yield box
        elif not native.is_empty(cells(sheet, box)):
            pending += reversed(_halves(box))


def _halves(box: Box) -> tuple[Box, Box]:
    if box.bottom - box.top < box.right - box.left:
        middle = (box.left + box.right) // 2
        return box._replace(right=middle), box._replace(left=middle + 1)
    middle = (box.top + box.bottom) // 2
    return box._replace(bottom=middle), box._replace(top=middle + 1)


class LiveGrid(Grid):
    def __init__(self, sheet: xw.Sheet, date1904: bool) -> None:
        super().__init__(sheet.name, date1904=date1904, hidden=sheet.visible not in (True, -1))  # -1 on Windows
        self._sheet = sheet
        self._last_rows: dict[int, int] = {}

    def read(self, box: Box) -> None:
        for row, values in enumerate(cells(self._sheet, box).options(ndim=2, err_to_str=True).value, box.top):
            for column, value in enumerate(values, box.left):
                if value is not None:
                    self.put(row, column, _value(value))
                    self._last_rows[column] = max(row, self._last_rows.get(column, 0))

    def hidden_in(self, box: Box) -> tuple[set[int], set[int]]:
        if native.is_all_visible(cells(self._sheet, box)):
            return set(), set()
        rows = self._where(box._replace(right=box.left), lambda area: area.rows.hidden)
        columns = self._where(box._replace(bottom=box.top), lambda area: area.columns.hidden)
        return (
            {row for part in rows for row in range(part.top, part.bottom + 1)},
            {column for part in columns for column in range(part.left, part.right + 1)},
        )

    def _where(self, box: Box, ask: Callable[[xw.Range], bool | None]) -> Iterator[Box]:
        """The parts of the box for which Excel says yes. It says None for a mixture."""
        answer = ask(cells(self._sheet, box))
        if answer is None and box[:2] != box[2:]:
            for half in _halves(box):
                yield from self._where(half, ask)
        elif answer:
            yield box

    def merged_in(self, box: Box) -> list[Box]:
        pending = [box]
        while pending:
            part = pending.pop()
            is_known = any(known.holds(part) for known in self.merged)
            if is_known or (area := cells(self._sheet, part)).merge_cells is False:
                continue
            if part[:2] == part[2:]:
                self.merged.append(box_of(area.merge_area))
            else:
                pending += _halves(part)
        return super().merged_in(box)

    def number_format(self, row: int, column: int) -> str:
        """Asked for the rest of the column at once, since the next question is likely the cell beneath."""
        bottom = max(row, self._last_rows.get(column, row))
        while (row, column) not in self.formats:
            code = cells(self._sheet, Box(row, column, bottom, column)).number_format
            if isinstance(code, str) or bottom == row:
                self.formats |= {(at, column): code or "" for at in range(row, bottom + 1)}
            bottom = row + (bottom - row) // 4
        return self.formats[row, column]


def _value(value: object) -> Value:
    if isinstance(value, datetime):
        return value.date()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int) and value in _ERROR_NUMBERS:
        return Fault("#ERROR")
    return float(value) if isinstance(value, int | float | Decimal) else str(value)
