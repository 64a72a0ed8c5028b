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
from overhaul.reading.cells.number_formats import kind_of_format
from overhaul.reading.grid import Box, Fault, Grid

from .stored import Look, Run, Stored, days_of, put
from .stream import attributes, local, pieces

_STYLES = ("style", "number-style", "date-style", "time-style", "currency-style", "percentage-style")
_CODES = {"year": "yyyy", "month": "mm", "day": "dd"}
_CLOCK = {"hours": "h", "minutes": "mm", "seconds": "ss"}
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
            facts = attributes(element)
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


class _Styles:
    """Strike-through, and as much of each number format as the reader asks about, written as Excel would."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self._codes: dict[str, str] = {}
        self._refers_to: dict[str, str] = {}
        self._parents: dict[str, str] = {}
        self._struck: dict[str, bool] = {}

    def add(self, element: Element) -> None:
        facts = attributes(element)
        name = facts.get("name", "")
        if local(element.tag) != "style":
            self._codes[name] = "".join(self._parts(element))
            return
        properties = {key: value for child in element for key, value in attributes(child).items()}
        if properties.get("display") == "false":
            self.hidden.add(name)
        elif other := facts.get("data-style-name") or facts.get("parent-style-name"):
            self._refers_to[name] = other
        if lines := {properties.get(f"text-line-through-{part}") for part in ("style", "type")} - {None}:
            self._struck[name] = "none" not in lines
        elif parent := facts.get("parent-style-name"):
            self._parents[name] = parent

    def struck(self, name: str) -> bool | None:
        """None if the style does not say."""
        for _ in range(8):
            name = self._parents.get(name, name)
        return self._struck.get(name)

    def code(self, name: str) -> str:
        for _ in range(8):
            name = self._refers_to.get(name, name)
        return self._codes.get(name, "")

    def _parts(self, element: Element) -> Iterator[str]:
        style = local(element.tag)
        elapsed = attributes(element).get("truncate-on-overflow") == "false"
        for child in element:
            name, facts = local(child.tag), attributes(child)
            if name == "number":
                decimals = min(20, int(facts.get("decimal-places", 0)))
                digits = "0" * min(30, int(facts.get("min-integer-digits", 1)) or 1) + f".{'0' * decimals}" * bool(
                    decimals
                )
                plain = "decimal-places" not in facts and digits == "0"
                yield "General" if plain else digits + "," * ("display-factor" in facts)
            elif name in ("text", "currency-symbol"):
                text = '"' + (child.text or "").replace('"', "") + '"'
                if style == "percentage-style":
                    text = text.replace("%", '"%"').replace('""', "")
                yield ":" if text == '":"' else text
            elif name in _CLOCK and style == "time-style":
                yield f"[{_CLOCK[name]}]" if elapsed else _CLOCK[name]
                elapsed = False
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
            own = attributes(cell)
            columns = range(column, column + int(own.get("number-columns-repeated", 1)))
            if (value := _value(cell, own, self._styles)) is not None:
                self._book.check_room(self._grid, len(rows) * len(columns))
                self._put(rows, columns, value, own, facts.get("default-cell-style-name"))
                if facts.get("visibility", "visible") != "visible":
                    self._grid.hidden_rows.update(rows)
            column = columns.stop
        self._row = rows.stop

    def _put(self, rows: range, columns: range, value: Stored, own: dict[str, str], row_style: str | None) -> None:
        down, across = (int(own.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
        for column in columns:
            style = own.get("style-name") or row_style or "".join(self._column_styles[column - 1 : column])
            look = Look(_suited(self._styles.code(style), own.get("value-type")), bool(self._styles.struck(style)))
            for row in rows:
                put(self._grid, row, column, value, look)
                if down or across:
                    self._grid.merged.append(Box(row, column, row + down, column + across))


def _suited(code: str, kind: str | None) -> str:
    """A cell can be a time or a percentage with no style to say so."""
    if kind == "time" and kind_of_format(code) != "duration":
        return "[h]:mm:ss"
    if kind == "percentage" and "%" not in code:
        return "0.00%"
    return "" if code == "General" else code


def _value(cell: Element, own: dict[str, str], styles: _Styles) -> Stored:
    kind = own.get("value-type")  # LibreOffice's own, which knows of errors, comes last and wins
    paragraphs = [child for child in cell if local(child.tag) == "p"]
    runs = [run for paragraph in paragraphs for run in (("\n", None), *_runs(paragraph, styles, None))][1:]
    text = "".join(part for part, _ in runs)
    if kind == "error" or ("formula" in own and re.fullmatch(r"Err:\d+|#[A-Z/0]+[!?]?", text)):
        return Fault(text or "#N/A")
    if kind in ("float", "percentage", "currency"):
        return float(own["value"])
    if kind == "date":
        return date.fromisoformat(own["date-value"][:10])
    if kind == "time" and (days := days_of(own["time-value"])) is not None:
        return days
    if "formula" in own and not (kind or paragraphs):
        return Fault()
    return own.get("string-value") or (runs if text else None)


def _runs(element: Element, styles: _Styles, struck: bool | None) -> Iterator[Run]:
    if (own := styles.struck(attributes(element).get("style-name", ""))) is not None:
        struck = own
    yield element.text or "", struck
    for child in element:
        if local(child.tag) in ("s", "tab", "line-break"):
            yield " ", struck
        else:
            yield from _runs(child, styles, struck)
        yield child.tail or "", struck
