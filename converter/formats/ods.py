"""Reading .ods. The libraries for it give an error cell as a blank, or unfold a million repeated empty rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import ExitStack
from datetime import date
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import Box, Fault, Grid, Value

from .stream import local, pieces

_STYLES = ("style", "number-style", "date-style", "currency-style", "percentage-style")
_CODES = {"year": "yyyy", "month": "mm", "day": "dd"}
_MOST_COLUMNS = 16_384


def read_ods(archive: ZipFile) -> Book:
    with archive.open("META-INF/manifest.xml") as manifest:
        if b"encryption-data" in manifest.read(1 << 20):
            raise refusal("file.password")
    book, styles = Book(), _Styles()
    if "styles.xml" in archive.namelist():
        with archive.open("styles.xml") as stream:
            for _, element in pieces(stream, _STYLES):
                styles.add(element)
    sheet: _Sheet | None = None
    with archive.open("content.xml") as stream, ExitStack() as current:
        for name, element in pieces(stream, (*_STYLES, "table-row", "table-column", "shapes", "dde-links"), ("table",)):
            facts = _attributes(element)
            if name == "table":
                current.close()
                grid = current.enter_context(
                    book.filling(Grid(facts["name"], hidden=facts.get("style-name") in styles.hidden))
                )
                sheet = _Sheet(book, grid, styles)
            elif name in _STYLES:
                styles.add(element)
            elif sheet and name == "table-column":
                sheet.add_columns(facts)
            elif sheet and name == "table-row":
                sheet.add_rows(element, facts)
    if not book.grids:
        raise refusal("file.not_workbook")
    return book


def _attributes(element: Element) -> dict[str, str]:
    """By local name. LibreOffice's own `value-type`, which knows of errors, comes last and wins."""
    return {local(name): value for name, value in element.items()}


class _Styles:
    """As much of each number format as the reader asks about, written as Excel would."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self._codes: dict[str, str] = {}
        self._refers_to: dict[str, str] = {}

    def add(self, element: Element) -> None:
        facts = _attributes(element)
        name = facts.get("name", "")
        if local(element.tag) != "style":
            self._codes[name] = "".join(self._parts(element))
        elif any(_attributes(child).get("display") == "false" for child in element):
            self.hidden.add(name)
        elif other := facts.get("data-style-name") or facts.get("parent-style-name"):
            self._refers_to[name] = other

    def code(self, name: str) -> str:
        for _ in range(8):
            name = self._refers_to.get(name, name)
        return self._codes.get(name, "")

    def _parts(self, element: Element) -> Iterator[str]:
        for child in element:
            name, facts = local(child.tag), _attributes(child)
            if name == "number":
                decimals = min(20, int(facts.get("decimal-places", 0)))
                digits = "0" * min(30, int(facts.get("min-integer-digits", 1)) or 1) + f".{'0' * decimals}" * bool(
                    decimals
                )
                plain = "decimal-places" not in facts and digits == "0"
                yield "General" if plain else digits + "," * ("display-factor" in facts)
            elif name in ("text", "currency-symbol"):
                yield '"' + (child.text or "").replace('"', "") + '"'
            else:
                yield _CODES.get(name, "")


class _Sheet:
    def __init__(self, book: Book, grid: Grid, styles: _Styles) -> None:
        self._book, self._grid, self._styles = book, grid, styles
        self._column_styles: list[str] = []
        self._row = 1

    def add_columns(self, facts: dict[str, str]) -> None:
        first = len(self._column_styles) + 1
        count = min(int(facts.get("number-columns-repeated", 1)), _MOST_COLUMNS + 1 - first)
        self._column_styles += [facts.get("default-cell-style-name", "")] * count
        if facts.get("visibility", "visible") != "visible":
            self._grid.hidden_columns.update(range(first, first + count))

    def add_rows(self, element: Element, facts: dict[str, str]) -> None:
        rows = range(self._row, self._row + int(facts.get("number-rows-repeated", 1)))
        column = 1
        for cell in element:
            own = _attributes(cell)
            columns = range(column, column + int(own.get("number-columns-repeated", 1)))
            if (value := _value(cell, own)) is not None:
                self._book.check_room(self._grid, len(rows) * len(columns))
                self._put(rows, columns, value, own)
                if facts.get("visibility", "visible") != "visible":
                    self._grid.hidden_rows.update(rows)
            column = columns.stop
        self._row = rows.stop

    def _put(self, rows: range, columns: range, value: Value, own: dict[str, str]) -> None:
        down, across = (int(own.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
        for column in columns:
            style = own.get("style-name") or "".join(self._column_styles[column - 1 : column])
            code = "" if isinstance(value, str) else self._styles.code(style)
            for row in rows:
                self._grid.put(row, column, value)
                if code not in ("", "General"):
                    self._grid.formats[row, column] = code
                if down or across:
                    self._grid.merged.append(Box(row, column, row + down, column + across))


def _value(cell: Element, own: dict[str, str]) -> Value | None:
    kind = own.get("value-type")
    paragraphs = [child for child in cell if local(child.tag) == "p"]
    text = "\n".join(map(_text, paragraphs))
    if kind == "error" or ("formula" in own and re.fullmatch(r"Err:\d+|#[A-Z/0]+[!?]?", text)):
        return Fault(text or "#N/A")
    if kind in ("float", "percentage", "currency"):
        return float(own["value"])
    if kind == "date":
        return date.fromisoformat(own["date-value"][:10])
    if kind == "time" and (span := re.fullmatch(r"(-?)PT(\d+)H(\d+)M([\d.]+)S", own["time-value"])):
        return (-1 if span[1] else 1) * (int(span[2]) + int(span[3]) / 60 + float(span[4]) / 3600)
    if "formula" in own and not (kind or paragraphs):
        return Fault()
    return own.get("string-value") or text or None


def _text(element: Element) -> str:
    inner = ((" " if local(c.tag) in ("s", "tab", "line-break") else _text(c)) + (c.tail or "") for c in element)
    return (element.text or "") + "".join(inner)
