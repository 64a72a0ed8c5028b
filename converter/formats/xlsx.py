"""Reading .xlsx and .xlsm.

openpyxl parses the cells. Its `load_workbook` is not used, because that hides merged cells, hidden rows and
uncalculated formulas when it streams, and fails on the styles of Hancell and on Strict files.
"""

from __future__ import annotations

import io
import re
from datetime import date, datetime, time, timedelta
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import MAX_CELLS, Box, Fault, Grid, Position
from overhaul.reading.stamp import STAMP_AT, is_result
from overhaul.xlsx.markup import STRICT, TRANSITIONAL
from overhaul.xlsx.package import Package, dialect_of
from overhaul.xlsx.sheet_list import SheetList

from .stored import format_code, put_number
from .stream import local, pieces

_MAIN = f"{{{TRANSITIONAL.main}}}"
_YES = ("1", "true")
_LONGEST_TEXT = 400
_MOST_STRINGS = 4 * MAX_CELLS
_MOST_COLUMNS = 16_384


def read_xlsx(package: Package) -> Book:
    xml = package.text(package.workbook)
    sheets = SheetList(xml, dialect_of(xml))
    if not sheets.entries:
        raise refusal("file.not_workbook")
    links = package.links(package.workbook)
    by_kind = {link.kind: link.part for link in links if link.part in package}
    reader = _Reader(package, _strings(package, by_kind.get("sharedStrings")), _codes(package, by_kind.get("styles")))
    book = Book(carried=False)
    by_identifier = {link.identifier: link for link in links}
    for name, entry in zip(sheets.names, sheets.entries, strict=True):
        link = by_identifier.get(sheets.link_of(name))
        with book.filling(
            Grid(name, hidden=entry.get("state") not in (None, "visible"), date1904=sheets.date1904)
        ) as grid:
            if link and link.kind == "worksheet":
                reader.fill(book, grid, link.part)
    # Libraries that cannot calculate store 0 for every formula, and ask Excel to calculate on loading.
    if re.search(r"""fullCalcOnLoad=["'](1|true)""", xml) and not reader.saw_a_result:
        for grid, position in reader.zero_formulas:
            grid.cells[position] = Fault()
    return book


def _strings(package: Package, part: str | None) -> list[str]:
    strings: list[str] = []
    if part:
        with package.open(part) as stream:
            for _, item in pieces(stream, ("si",)):
                strings.append(_text(item))
                if len(strings) > _MOST_STRINGS:
                    raise refusal("limit.cells", most=MAX_CELLS)
    return strings


def _text(item: Element) -> str:
    """Plain or rich text, without its pronunciation guide."""
    runs = [t for child in item for t in (child if local(child.tag) == "r" else [child]) if local(t.tag) == "t"]
    text = "".join(run.text or "" for run in runs)[:_LONGEST_TEXT]
    return unescape(text) if "_x" in text else text


def _codes(package: Package, part: str | None) -> list[str]:
    """The number format of each cell style."""
    custom: dict[int, str] = {}
    numbers: list[int] = []
    if part:
        for name, section in pieces(io.BytesIO(package.read(part)), ("numFmts", "cellXfs")):
            for entry in section:
                if local(entry.tag) == "AlternateContent":
                    entry = next((inner for inner in entry.iter() if local(inner.tag) in ("xf", "numFmt")), entry)
                number = int(entry.get("numFmtId") or 0)
                if name == "numFmts":
                    custom[number] = entry.get("formatCode") or ""
                else:
                    numbers.append(number)
    return [format_code(number, custom) for number in numbers]


class _Reader:
    def __init__(self, package: Package, strings: list[str], codes: list[str]) -> None:
        self._package, self._strings, self._codes = package, strings, codes
        self.zero_formulas: list[tuple[Grid, Position]] = []
        self.saw_a_result = False

    def fill(self, book: Book, grid: Grid, part: str) -> None:
        parser = WorkSheetParser(part, self._strings, data_only=True)
        with self._package.open(part) as stream:
            for name, element in pieces(stream, ("row", "col", "mergeCell")):
                if name == "row":
                    self._row(parser, grid, element)
                    if parser.row_counter == STAMP_AT[0] and is_result(grid):
                        return
                elif name == "mergeCell":
                    left, top, right, bottom = range_boundaries(element.attrib["ref"])
                    grid.merged.append(Box(top or 1, left or 1, bottom or 2**20, right or _MOST_COLUMNS))
                elif element.get("hidden") in _YES or element.get("width") == "0":
                    first, last = int(element.attrib["min"]), int(element.attrib["max"])
                    grid.hidden_columns.update(range(max(first, 1), min(last, _MOST_COLUMNS) + 1))
                book.check_room(grid)

    def _row(self, parser: Any, grid: Grid, row: Element) -> None:
        if STRICT.main in row.tag:
            for element in row.iter():
                element.tag = _MAIN + local(element.tag)
        parser.row_counter = int(float(row.get("r") or parser.row_counter + 1))
        parser.col_counter = 0
        before = len(grid.cells)
        for element in row.iterfind(f"{_MAIN}c"):
            inline = element.find(f"{_MAIN}is")
            if inline is not None:  # openpyxl is slow on these
                element.remove(inline)
            cell = parser.parse_cell(element)
            at, value = (cell["row"], cell["column"]), cell["value"] if inline is None else _text(inline)
            if element.find(f"{_MAIN}f") is not None:
                value = self._stored(grid, at, value, element)
            if value is not None:
                self._put(
                    grid,
                    at,
                    Fault(str(value)) if cell["data_type"] == "e" and isinstance(value, str) else value,
                    cell["style_id"],
                )
        if len(grid.cells) > before and (row.get("hidden") in _YES or row.get("ht") == "0"):
            grid.hidden_rows.add(parser.row_counter)

    def _stored(self, grid: Grid, at: Position, value: object, element: Element) -> object:
        """A formula's value. One that gives "" has an empty value too, but says that it is text."""
        if value is None:
            return None if element.get("t") == "str" and element.find(f"{_MAIN}v") is not None else Fault()
        if value != 0:
            self.saw_a_result = True
        elif not self.saw_a_result:
            self.zero_formulas.append((grid, at))
        return value

    def _put(self, grid: Grid, at: Position, value: object, style: int) -> None:
        code = self._codes[style] if style and style < len(self._codes) else ""
        if isinstance(value, bool):
            grid.put(*at, str(value).upper())
        elif isinstance(value, int | float):
            put_number(grid, *at, value, code)
        elif isinstance(value, str | Fault):
            grid.put(*at, value)
        elif isinstance(value, date):
            grid.put(*at, value.date() if isinstance(value, datetime) else value)
            grid.formats[at] = code
        elif isinstance(value, timedelta):
            grid.put(*at, value.total_seconds() / 3600)
        elif isinstance(value, time):
            grid.put(*at, value.hour + value.minute / 60)
