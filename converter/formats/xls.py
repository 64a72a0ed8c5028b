"""Reading .xls, with xlrd."""

from __future__ import annotations

import io
from typing import Any

import xlrd

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import Box, Fault, Grid

from .stored import format_code, put_number


def read_xls(data: bytes) -> Book:
    try:
        return _read(
            xlrd.open_workbook(
                file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
            )
        )
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError, AttributeError) as fault:
        raise refusal("file.password" if "encrypted" in str(fault) else "file.not_workbook") from None


def _read(workbook: Any) -> Book:
    custom = {number: entry.format_str for number, entry in workbook.format_map.items()}
    codes = [format_code(style.format_key, custom) for style in workbook.xf_list]
    book = Book()
    for index in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(index)
        with book.filling(Grid(sheet.name, hidden=bool(sheet.visibility), date1904=bool(workbook.datemode))) as grid:
            grid.merged = [Box(top + 1, left + 1, bottom, right) for top, bottom, left, right in sheet.merged_cells]
            grid.hidden_rows = {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden}
            grid.hidden_columns = {column + 1 for column, info in sheet.colinfo_map.items() if info.hidden}
            for row in range(sheet.nrows):
                for column, cell in enumerate(sheet.row(row), 1):
                    _put(grid, row + 1, column, cell, codes)
                book.check_room(grid)
        workbook.unload_sheet(index)
    return book


def _put(grid: Grid, row: int, column: int, cell: Any, codes: list[str]) -> None:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        put_number(grid, row, column, cell.value, codes[cell.xf_index])
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        grid.put(row, column, Fault(xlrd.error_text_from_code.get(cell.value, "#N/A")))
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        grid.put(row, column, "TRUE" if cell.value else "FALSE")
    else:
        grid.put(row, column, cell.value)
