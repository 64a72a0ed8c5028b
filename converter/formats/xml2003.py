"""Reading the XML spreadsheets of Excel 2003, which many systems export under the name .xls."""

from __future__ import annotations

import io
import re
from contextlib import ExitStack
from xml.etree.ElementTree import Element

from overhaul.reading.book import Book
from overhaul.reading.grid import Box, Fault, Grid

from .stored import PLAIN, Look, Run, Stored, from_iso, named_code, put
from .stream import attributes, local, pieces

_MOST_COLUMNS = 16_384
_BARE_AMPERSAND = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)", re.S)


def read_xml2003(text: str) -> Book:
    # The text is decoded already. Exports put together from templates often leave "R&O" unescaped.
    text = _BARE_AMPERSAND.sub(lambda found: found[1] or "&amp;", re.sub(r"\A\s*<\?xml\s[^>]*>", "", text))
    book, date1904 = Book(), False
    looks: dict[str, Look] = {}
    sheet: _Sheet | None = None
    whole = ("Style", "Date1904", "Column", "Row", "Visible")
    with ExitStack() as current:
        for name, element in pieces(io.BytesIO(text.encode()), whole, ("Worksheet",)):
            facts = attributes(element)
            if name == "Style":
                looks[facts.get("ID", "")] = _look(element, looks.get(facts.get("Parent", ""), PLAIN))
            elif name == "Date1904":
                date1904 = True
            elif name == "Worksheet":
                current.close()
                grid = current.enter_context(book.filling(Grid(facts.get("Name", "Sheet"), date1904=date1904)))
                sheet = _Sheet(book, grid, looks)
            elif sheet and name == "Column":
                sheet.add_columns(facts)
            elif sheet and name == "Row":
                sheet.add_row(element, facts)
            elif sheet:
                sheet.grid.hidden = "Hidden" in (element.text or "")
    return book


def _look(style: Element, look: Look) -> Look:
    for part in style:
        if local(part.tag) == "Font":
            look = look._replace(struck=attributes(part).get("StrikeThrough") == "1")
        elif local(part.tag) == "NumberFormat":
            look = look._replace(code=named_code(attributes(part).get("Format", "")))
    return look


class _Sheet:
    def __init__(self, book: Book, grid: Grid, looks: dict[str, Look]) -> None:
        self._book, self.grid, self._looks = book, grid, looks
        self._column_styles: dict[int, str] = {}
        self._row = self._column = 0

    def add_columns(self, facts: dict[str, str]) -> None:
        first = int(facts.get("Index", self._column + 1))
        self._column = min(first + int(facts.get("Span", 0)), _MOST_COLUMNS)
        for column in range(max(first, 1), self._column + 1):
            self._column_styles[column] = facts.get("StyleID", "")
            if facts.get("Hidden") == "1":
                self.grid.hidden_columns.add(column)

    def add_row(self, element: Element, facts: dict[str, str]) -> None:
        row, last = max(1, int(facts.get("Index", self._row + 1))), 0
        self._row = row + int(facts.get("Span", 0))
        if facts.get("Hidden") == "1":
            self.grid.hidden_rows.add(row)
        for cell in element:
            own = attributes(cell)
            column = max(1, int(own.get("Index", last + 1)))
            last, bottom = column + int(own.get("MergeAcross", 0)), row + int(own.get("MergeDown", 0))
            if last > column or bottom > row:
                self.grid.merged.append(Box(row, column, bottom, last))
            style = own.get("StyleID") or facts.get("StyleID") or self._column_styles.get(column, "")
            value, look = self._value(cell, self._looks.get(style, PLAIN))
            put(self.grid, row, column, Fault() if value is None and "Formula" in own else value, look)
        self._book.check_room(self.grid)

    def _value(self, cell: Element, look: Look) -> tuple[Stored, Look]:
        data = next((child for child in cell if local(child.tag) == "Data"), None)
        if data is None:
            return None, look
        kind, text = attributes(data).get("Type"), "".join(data.itertext()).strip()
        if kind == "Error":
            return Fault(text or "#N/A"), look
        if kind != "String" and not text:
            return None, look
        if kind == "Boolean":
            return "TRUE" if text == "1" else "FALSE", look
        if kind == "Number" and re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?", text):
            return float(text), look
        if kind == "DateTime" and re.match(r"\d{4}-\d\d-\d\d", text):
            value, code = from_iso(text.replace(" ", "T"), look.code, self.grid.date1904)
            return value, look._replace(code=code)
        return _runs(data, None) if len(data) else text, look


def _runs(element: Element, struck: bool | None, depth: int = 0) -> list[Run]:
    if depth > 50:
        raise ValueError("not the XML of a spreadsheet")
    struck = True if local(element.tag) == "S" else struck
    runs: list[Run] = [(element.text or "", struck)]
    for child in element:
        runs += [*_runs(child, struck, depth + 1), (child.tail or "", struck)]
    return runs
