"""Reading .xls, with xlrd."""

from __future__ import annotations

import io
from struct import pack_into, unpack_from
from typing import Any

import xlrd

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import Box, Fault, Grid

from .stored import PLAIN, Look, Stored, format_code, put, runs_of

_FORMULA, _PASSWORD, _CODE_PAGE, _AUTHOR, _CALCULATED_BY, _BEGINNING = 0x06, 0x2F, 0x42, 0x5C, 0x1C1, 0x809
_EXCEL_97 = b"\x09\x08\x10\x00\x00\x06"
# xlrd gives up on a whole file for a flaw, or a form it does not know, in any of these. None bears on a cell's value.
_NOT_NEEDED = {
    *(0x17, 0x18, 0x23, 0x1AE, 0x15F),  # names and links to other workbooks
    *(0x1C, 0x5D, 0xEC, 0x1B6),  # notes and drawings
    *(0x1B8, 0x800, 0x872),  # hyperlinks and tables
    *(0x1B0, 0x1B1, 0x92, 0x293),  # conditional formats, the palette, named styles
    *(0x1A, 0x1B, 0x41, 0xA0, 0x23E),  # page breaks, panes, zoom, the window
    *(0x55, 0x99, 0xAB, 0x225),  # default sizes
    *(0xBE, 0x201),  # empty cells
    _AUTHOR,
}
_IGNORED = 0xFFFF
_UNCALCULATED = 0xFF  # as an error code, which Excel does not use


def read_xls(data: bytes) -> Book:
    try:
        return _read(
            xlrd.open_workbook(
                file_contents=_essentials(_stream(data)),
                formatting_info=True,
                ragged_rows=True,
                on_demand=True,
                logfile=io.StringIO(),
            )
        )
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError, AttributeError) as fault:
        raise refusal("file.password" if "encrypted" in str(fault) else "file.not_workbook") from None


def _stream(data: bytes) -> bytes:
    """The workbook's records. The oldest files are nothing else."""
    if not data.startswith(xlrd.compdoc.SIGNATURE):
        return data
    # Some exporters count a sector twice, which Excel lets pass. The stream's length is still checked.
    container = xlrd.compdoc.CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    for name in ("Workbook", "Book"):
        memory, start, length = container.locate_named_stream(name)
        if memory:
            return bytes(memory[start : start + length])
    raise refusal("file.not_workbook")


def _essentials(stream: bytes) -> bytes:
    """With what we do not need masked, and uncalculated formulas marked. Nothing moves: sheets are found by offset."""
    records, at = bytearray(stream), 0
    masked = _NOT_NEEDED | ({_CODE_PAGE} if stream.startswith(_EXCEL_97) else set())  # its text is Unicode
    without_result: list[int] = []
    calculated = False
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        if kind == _PASSWORD:
            raise refusal("file.password")
        if kind == _CALCULATED_BY and any(stream[at + 8 : at + 12]):  # the build of the program that did so
            calculated = True
        elif kind == _FORMULA and not calculated and unpack_from("<H", stream)[0] == _BEGINNING:
            result = stream[at + 10 : at + 18]
            if result == bytes(8) or (result[0], result[6:]) == (3, b"\xff\xff"):
                without_result.append(at + 10)
            else:
                calculated = True
        if kind in masked:
            pack_into("<H", records, at, _IGNORED)
        at += 4 + size
    # Libraries that cannot calculate store 0, or an empty text, for every formula.
    for at in [] if calculated else without_result:
        pack_into("<HHHH", records, at, 2, _UNCALCULATED, 0, 0xFFFF)
    return bytes(records)


def _read(workbook: Any) -> Book:
    custom = {number: entry.format_str for number, entry in workbook.format_map.items()}
    struck = {at for at, font in enumerate(workbook.font_list) if font.struck_out}
    looks = {
        at: Look(format_code(style.format_key, custom), style.font_index in struck)
        for at, style in enumerate(workbook.xf_list)
    }
    book = Book()
    for index in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(index)
        with book.filling(Grid(sheet.name, hidden=bool(sheet.visibility), date1904=bool(workbook.datemode))) as grid:
            grid.merged = [Box(top + 1, left + 1, bottom, right) for top, bottom, left, right in sheet.merged_cells]
            grid.hidden_rows = {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden}
            grid.hidden_columns = {column + 1 for column, info in sheet.colinfo_map.items() if info.hidden}
            for row in range(sheet.nrows):
                for column, cell in enumerate(sheet.row(row)):
                    value = _value(cell)
                    if changes := sheet.rich_text_runlist_map.get((row, column)):
                        value = runs_of(cell.value, [(at, font in struck) for at, font in changes])
                    put(grid, row + 1, column + 1, value, looks.get(cell.xf_index, PLAIN))
                book.check_room(grid)
        workbook.unload_sheet(index)
    return book


def _value(cell: Any) -> Stored:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Fault("" if cell.value == _UNCALCULATED else xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    value: float | str = cell.value
    return value
