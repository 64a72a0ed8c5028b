"""Reading .xlsx and .xlsm.

openpyxl parses the cells, but for plain numbers and text: importing it takes longer than planning a small workbook, so
it is loaded on first need. Its `load_workbook` is not used, because that hides merged cells, hidden rows and
uncalculated formulas when it streams, and fails on the styles of Hancell and on Strict files.
"""

from __future__ import annotations

import io
import re
from functools import lru_cache, reduce
from typing import Any
from xml.etree.ElementTree import Element

from overhaul.data.findings import refusal
from overhaul.planning.joint_sheets import is_telling
from overhaul.reading.book import Book
from overhaul.reading.cells.number_formats import kind_of_format
from overhaul.reading.grid import MAX_CELLS, Box, Fault, Grid, Position
from overhaul.reading.stamp import STAMP_AT, is_result
from overhaul.xlsx.markup import STRICT, TRANSITIONAL
from overhaul.xlsx.package import Package, dialect_of
from overhaul.xlsx.sheet_list import SheetList

from .stored import PLAIN, Look, Run, Stored, days_of, format_code, from_iso, put
from .stream import local, pieces

_MAIN = f"{{{TRANSITIONAL.main}}}"
_LETTERS = re.compile("[A-Z]+")
_YES = ("1", "true")
_LONGEST_TEXT = 400
_MOST_STRINGS = 4 * MAX_CELLS
_MOST_ROWS, _MOST_COLUMNS = 2**20, 16_384


def read_xlsx(package: Package) -> Book:
    xml = package.text(package.workbook)
    sheets = SheetList(xml, dialect_of(xml))
    if not sheets.entries:
        raise refusal("file.not_workbook")
    links = package.links(package.workbook)
    by_kind = {link.kind: link.part for link in links if link.part in package}
    reader = _Reader(
        package,
        _strings(package, by_kind.get("sharedStrings")),
        _looks(package, by_kind.get("styles")),
        by_excel=bool(re.search(r"""appName=["']xl["']""", xml)),
    )
    book = Book(carried=False)
    by_identifier = {link.identifier: link for link in links}
    for name, entry in zip(sheets.names, sheets.entries, strict=True):
        link = by_identifier.get(sheets.link_of(name))
        with book.filling(
            Grid(name, hidden=entry.get("state") not in (None, "visible"), date1904=sheets.date1904)
        ) as grid:
            if link and link.kind == "worksheet":
                reader.fill(book, grid, link.part)
    # Libraries that cannot calculate store 0 for every formula, and ask Excel to calculate on loading. We ask the same
    # on replacing result sheets, so a workbook that has been planned is not doubted for it.
    if re.search(r"""fullCalcOnLoad=["'](1|true)""", xml) and not (reader.saw_a_result or reader.saw_our_sheet):
        for grid, position in reader.zero_formulas:
            grid.cells[position] = Fault()
    return book


def _strings(package: Package, part: str | None) -> list[str | list[Run]]:
    strings: list[str | list[Run]] = []
    if part:
        with package.open(part) as stream:
            for _, item in pieces(stream, ("si",)):
                strings.append(_text(item))
                if len(strings) > _MOST_STRINGS:
                    raise refusal("limit.cells", most=MAX_CELLS)
    return strings


def _text(item: Element) -> str | list[Run]:
    """Plain or rich text, without its pronunciation guide."""
    runs: list[Run] = []
    room = _LONGEST_TEXT
    for child in item:
        struck = None
        for part in child if local(child.tag) == "r" else [child]:
            name = local(part.tag)
            if name == "rPr":
                struck = _is_struck(part)
            elif name == "t" and part.text and room > 0:
                runs.append((_unescaped(part.text[:room]) if "_x" in part.text else part.text[:room], struck))
                room -= len(part.text)
    return runs[0][0] if len(runs) == 1 and runs[0][1] is None else runs or ""


def _unescaped(text: str) -> str:
    from openpyxl.utils.escape import unescape

    return unescape(text)


def _position(address: str) -> Position | None:
    """Of an address as every program writes it, such as B12."""
    letters = address.rstrip("0123456789")
    column = _column(letters) if letters != address and len(letters) < 4 and letters.isupper() else 0
    return (int(address[len(letters) :]), column) if column else None


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return reduce(lambda n, letter: 26 * n + ord(letter) - 64, letters, 0) if _LETTERS.fullmatch(letters) else 0


def _box(area: str) -> Box:
    first, _, last = map(_position, area.partition(":"))
    if first and last:
        return Box(*first, *last)
    from openpyxl.utils.cell import range_boundaries

    left, top, right, bottom = range_boundaries(area)
    return Box(top or 1, left or 1, bottom or _MOST_ROWS, right or _MOST_COLUMNS)


def _is_struck(font: Element) -> bool:
    return any(local(part.tag) == "strike" and part.get("val", "1") in _YES for part in font)


def _looks(package: Package, part: str | None) -> list[Look]:
    custom: dict[int, str] = {}
    struck: set[str] = set()
    styles: list[Element] = []
    if part:
        for name, section in pieces(io.BytesIO(package.read(part)), ("numFmts", "fonts", "cellXfs", "dxfs")):
            entries = [_unwrapped(entry) for entry in section]
            if name == "numFmts":
                custom |= {int(entry.get("numFmtId") or 0): entry.get("formatCode") or "" for entry in entries}
            elif name == "fonts":
                struck = {str(at) for at, font in enumerate(entries) if _is_struck(font)}
            elif name == "cellXfs":
                styles = entries
    return [Look(format_code(int(xf.get("numFmtId") or 0), custom), xf.get("fontId") in struck) for xf in styles]


def _unwrapped(entry: Element) -> Element:
    """Hancell offers each style twice, for itself and for others."""
    if local(entry.tag) != "AlternateContent":
        return entry
    return next((inner for inner in entry.iter() if local(inner.tag) in ("xf", "numFmt", "font")), entry)


class _Reader:
    def __init__(self, package: Package, strings: list[str | list[Run]], looks: list[Look], by_excel: bool) -> None:
        self._package, self._strings, self._by_excel = package, strings, by_excel
        self._looks = {at: look for at, look in enumerate(looks) if at}
        self.zero_formulas: list[tuple[Grid, Position]] = []
        self.saw_a_result = self.saw_our_sheet = False
        self._at = (0, 0)
        self._parser: Any = None

    def fill(self, book: Book, grid: Grid, part: str) -> None:
        self._at = (0, 0)
        with self._package.open(part) as stream:
            for name, element in pieces(stream, ("row", "col", "mergeCell")):
                if name == "row":
                    self._row(grid, element)
                    if self._at[0] == STAMP_AT[0] and is_result(grid):
                        self.saw_our_sheet = True
                        if not is_telling(grid):
                            return
                elif name == "mergeCell":
                    grid.merged.append(_box(element.attrib["ref"]))
                elif element.get("hidden") in _YES or element.get("width") == "0":
                    first, last = int(element.attrib["min"]), int(element.attrib["max"])
                    grid.hidden_columns.update(range(max(first, 1), min(last, _MOST_COLUMNS) + 1))
                book.check_room(grid)

    def _row(self, grid: Grid, row: Element) -> None:
        if STRICT.main in row.tag:
            for element in row.iter():
                element.tag = _MAIN + local(element.tag)
        self._at = (int(float(row.get("r") or self._at[0] + 1)), 0)
        unstyled = PLAIN
        # Excel copies a row's style to its cells, so there a cell with no style has had the stroke taken off again.
        if not self._by_excel and row.get("customFormat") in _YES:
            unstyled = Look(struck=self._looks.get(int(row.get("s") or 0), PLAIN).struck)
        before = len(grid.cells)
        for element in row.iterfind(f"{_MAIN}c"):
            inline = element.find(f"{_MAIN}is")
            if inline is not None:  # openpyxl is slow on these
                element.remove(inline)
            if written_out := element.get("t") == "d":  # it would give a long duration as a day in 1900
                element.set("t", "str")
            at, value = self._cell(element)
            self._at = (self._at[0], at[1])
            value = value if inline is None else _text(inline)
            if element.find(f"{_MAIN}f") is not None:
                value = self._stored(grid, at, value, element)
            if value is None:
                continue
            look = self._looks.get(int(style), PLAIN) if (style := element.get("s")) else unstyled
            if isinstance(value, bool):
                value = str(value).upper()
            elif isinstance(value, str) and written_out:
                value, look = _written_out(value, look, grid.date1904)
            elif isinstance(value, str) and element.get("t") == "e":
                value = Fault(value)
            put(grid, *at, value, look)
        if len(grid.cells) > before and (row.get("hidden") in _YES or row.get("ht") == "0"):
            grid.hidden_rows.add(self._at[0])

    def _cell(self, element: Element) -> tuple[Position, Any]:
        at, kind, text = _position(element.get("r", "")), element.get("t", "n"), element.findtext(f"{_MAIN}v")
        if at and not text:
            return at, None
        if at and text and kind in ("n", "s") and text.isascii() and text.isdigit():
            return at, int(text) if kind == "n" else self._strings[int(text)]
        if at and text and kind == "n" and "." in text:
            return at, float(text)
        if not self._parser:
            from openpyxl.worksheet._reader import WorkSheetParser

            self._parser = WorkSheetParser("", self._strings, data_only=True)  # type: ignore[arg-type]
        self._parser.row_counter, self._parser.col_counter = self._at
        cell = self._parser.parse_cell(element)
        return (cell["row"], cell["column"]), cell["value"]

    def _stored(self, grid: Grid, at: Position, value: object, element: Element) -> object:
        """A formula's value. One that gives "" has an empty value too, but says that it is text."""
        if value is None:
            return None if element.get("t") == "str" and element.find(f"{_MAIN}v") is not None else Fault()
        if value != 0:
            self.saw_a_result = True
        elif not self.saw_a_result:
            self.zero_formulas.append((grid, at))
        return value


def _written_out(text: str, look: Look, date1904: bool) -> tuple[Stored, Look]:
    """Strict files spell out their dates, times and durations."""
    if (days := days_of(text)) is not None:
        return days, look if kind_of_format(look.code) == "duration" else look._replace(code="[h]:mm:ss")
    value, code = from_iso(text, look.code, date1904)
    return value, look._replace(code=code)
