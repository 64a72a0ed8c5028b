"""Reading a web page (HTML) or a single-file web page (MHTML), which many systems export under the name .xls."""

from __future__ import annotations

import email
import re
from collections.abc import Iterator
from email.errors import CloseBoundaryNotFoundDefect
from html import unescape
from itertools import groupby
from urllib.parse import unquote

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.cells.number_formats import kind_of_format
from overhaul.reading.grid import Box, Fault, Grid

from .css import StyleSheet
from .decoding import decoded
from .html_tables import Cell, Table, page_of, span
from .stored import Look, Run, joined, put, put_shown

_SHEET = re.compile(r"<x:ExcelWorksheet>(.*?)(?:</x:ExcelWorksheet>|\Z)", re.S | re.I)


def read_html(html: str, name: str) -> Book:
    if re.search(r"(?i)<frameset|<x:WorksheetSource", html):
        raise refusal("file.sheets_elsewhere")
    return _book([(name, html)], StyleSheet(), html)


def read_mhtml(data: bytes, name: str) -> Book:
    message, styles = email.message_from_bytes(data), StyleSheet()
    unclosed = any(isinstance(defect, CloseBoundaryNotFoundDefect) for defect in message.defects)
    if unclosed and not data.rstrip().lower().endswith(b"</html>"):  # some exports just leave the last line out
        raise refusal("file.cut_short")
    pages: dict[str, str] = {}
    for at, part in enumerate(message.walk()):
        kind, content = part.get_content_type(), part.get_payload(decode=True)
        if kind in ("text/html", "text/css") and isinstance(content, bytes):
            text = decoded(content, part.get_content_charset())
            if kind == "text/css":
                styles.add(text)
            else:
                pages[_file_name(str(part.get("Content-Location") or part.get("Content-ID") or at))] = text
    first = next(iter(pages.values()), "")
    sheets, hidden = [], set()
    for entry in _SHEET.findall(first):
        source, title = re.search(r'(?i)HRef="([^"]*)"', entry), re.search(r"(?i)<x:Name>([^<]*)", entry)
        if source and title:
            if _file_name(source[1]) not in pages:
                raise refusal("file.sheets_elsewhere")
            sheets.append((unescape(title[1]), page := pages[_file_name(source[1])]))
            if re.search(r"(?i)<x:Visible>\s*Sheet(Very)?Hidden", entry + page):
                hidden.add(sheets[-1][0])
    if not sheets:
        sheets = [(f"{name} ({at + 1})" if at else name, page) for at, page in enumerate(pages.values())]
    book = _book(sheets, styles, first)
    for grid in book.grids:
        grid.hidden = grid.name in hidden
    return book


def _file_name(location: str) -> str:
    return re.split(r"[/\\:]", unquote(location).strip("<> "))[-1].lower()


def _book(pages: list[tuple[str, str]], styles: StyleSheet, head: str) -> Book:
    book, tables = Book(), False
    for name, html in pages:
        page = page_of(html, styles)
        tables |= any(isinstance(part, Table) for part in page.content)
        with book.filling(Grid(name, date1904="<x:Date1904" in head)) as grid:
            _Sheet(book, grid).add(page)
    if not tables:
        raise refusal("file.no_table_in_page")
    return book


class _Sheet:
    """A page's lines and tables, one below the other, with an empty row after each table."""

    def __init__(self, book: Book, grid: Grid) -> None:
        self._book, self._grid, self._row = book, grid, 1
        self._shown_columns: set[int] = set()

    def add(self, frame: Cell) -> None:
        line: list[Run] = []
        for part in [*frame.content, ("\n", None)]:
            if not isinstance(part, Table) and part[0] != "\n":
                line.append(part)
                continue
            if any(text.strip() for text, _ in line):
                put(self._grid, self._row, 1, line, Look())
                self._book.check_room(self._grid)
                self._row += 1
            line = []
            if isinstance(part, Table):
                self._table(part)
        self._grid.hidden_columns -= self._shown_columns

    def _table(self, table: Table) -> None:
        rows = sorted(table.rows, key=lambda row: row.footer)
        # A row that holds tables only arranges the page.
        for arranges, group in groupby(rows, lambda row: any(map(_holds_table, row.cells))):
            alike = list(group)
            taken_until: dict[int, int] = {}
            end = self._row + len(alike) - 1
            for row in alike:
                if arranges:
                    for cell in row.cells:
                        self.add(cell)
                    continue
                self._cells(row.cells, table, taken_until, end)
                if row.hidden and any(cell.content for cell in row.cells):
                    self._grid.hidden_rows.add(self._row)
                self._row += 1
            self._row += not arranges

    def _cells(self, cells: list[Cell], table: Table, taken_until: dict[int, int], end: int) -> None:
        row, column = self._row, 1
        for cell in cells:
            while taken_until.get(column, 0) >= row:
                column += 1
            bottom, right = min(end, row + span(cell.facts, "rowspan") - 1), column + span(cell.facts, "colspan") - 1
            if right > 16_384:
                raise refusal("file.not_workbook")
            if bottom > row:
                taken_until |= dict.fromkeys(range(column, right + 1), bottom)
            if cell.merges and (bottom, right) != (row, column):
                self._grid.merged.append(Box(row, column, bottom, right))
            self._put(row, column, cell)
            if (row, column) in self._grid.cells:
                hidden = cell.hidden or any(table.hidden_columns[column - 1 : column])
                (self._grid.hidden_columns if hidden else self._shown_columns).add(column)
            self._book.check_room(self._grid)
            column = right + 1

    def _put(self, row: int, column: int, cell: Cell) -> None:
        text, struck = joined(list(_runs(cell)), cell.struck)
        text, facts = re.sub(r" *\n[ \n]*", "\n", text).strip(), cell.facts
        code = facts["sdnum"].split(";", 2)[-1] if facts.get("sdnum", "").count(";") > 1 else cell.code
        look = Look("" if code.lower() in ("general", "standard") else code, struck)
        if (number := _stored(facts.get("x:num") or facts.get("sdval") or "", text, look.code)) is not None:
            put(self._grid, row, column, number, look)
        elif not text and "x:str" not in facts and ("x:fmla" in facts or "formula" in facts):
            put(self._grid, row, column, Fault(), look)
        else:
            put_shown(self._grid, row, column, text, look)


def _stored(number: str, shown: str, code: str) -> float | None:
    """The exact value that Excel or LibreOffice keeps beside the text, unless we cannot tell what it stands for."""
    if not re.fullmatch(r"-?\d*\.?\d+([eE][-+]?\d{1,2})?", number):
        return None
    kind = kind_of_format(code)
    if kind == "date":  # LibreOffice does not say from which day it counts, so the text must bear the year out
        years = {int((float(number) + edge) / 365.25) % 100 for edge in (-3, 1)}
        figures = {int(digits[-2:]) for digits in re.findall(r"\d+", shown)}
        borne_out = bool(years & figures) and not {(year + 4) % 100 for year in years} & figures
        understood = borne_out or not figures or "y" not in code.lower()
    elif kind == "duration":
        understood = True
    else:
        understood = bool(code) or bool(re.fullmatch(r"#*|-?[\d ]*[.,]?\d*", shown))
    return float(number) if understood else None


def _holds_table(cell: Cell) -> bool:
    """Report writers also wrap a single value in a table."""
    for part in cell.content:
        if isinstance(part, Table):
            filled = [inner for row in part.rows for inner in row.cells if _is_filled(inner)]
            if len(filled) > 1 or any(map(_holds_table, filled)):
                return True
    return False


def _is_filled(cell: Cell) -> bool:
    return any(isinstance(part, Table) or part[0].strip() for part in cell.content)


def _runs(cell: Cell) -> Iterator[Run]:
    for part in cell.content:
        if isinstance(part, Table):
            for inner in (inner for row in part.rows for inner in row.cells):
                yield "\n", None
                yield from ((text, inner.struck or struck) for text, struck in _runs(inner))
        else:
            yield part
