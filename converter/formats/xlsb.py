"""Reading .xlsb, by the records of [MS-XLSB]. The libraries for it give an error cell as a blank, or no formats."""

from __future__ import annotations

import io
from collections.abc import Iterator
from struct import iter_unpack, pack, unpack, unpack_from

from xlrd import error_text_from_code

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import MAX_CELLS, Box, Fault, Grid
from overhaul.xlsx.package import Package

from .stored import PLAIN, Look, Run, Stored, format_code, put, runs_of

_ROW, _BLANK, _RK, _STRING_ITEM, _FONT, _FORMAT, _STYLE, _COLUMNS, _RICH_TEXT = 0, 1, 2, 19, 43, 44, 47, 60, 62
_PROPERTIES, _SHEET, _MERGED, _CELL_STYLES, _END_OF_CELL_STYLES = 153, 156, 176, 617, 618
_ERRORS, _BOOLEANS, _REALS, _TEXTS, _SHARED_TEXT = (3, 11), (4, 10), (5, 9), (6, 8), 7
_SHORT_CELLS = range(12, 19)  # as records 1 to 7, but in the column after the last cell
_LARGEST_RECORD = 1 << 24


def read_xlsb(package: Package) -> Book:
    links = package.links(package.workbook)
    by_kind = {link.kind: link.part for link in links}
    styles = _Styles(package, by_kind.get("styles"))
    strings: list[str | list[Run]] = []
    for kind, data in _records(package, by_kind.get("sharedStrings")):
        if kind == _STRING_ITEM:
            strings.append(styles.rich_text(data, 0))
            if len(strings) > MAX_CELLS:
                raise refusal("limit.cells", most=MAX_CELLS)
    worksheets = {link.identifier: link.part for link in links if link.kind == "worksheet"}
    book, date1904 = Book(), False
    for kind, data in _records(package, package.workbook):
        if kind == _PROPERTIES:
            date1904 = bool(data[0] & 1)
        elif kind == _SHEET:
            identifier, end = _text(data, 8)
            if identifier in worksheets:
                with book.filling(Grid(_text(data, end)[0], hidden=bool(data[0]), date1904=date1904)) as grid:
                    _fill(book, grid, _records(package, worksheets[identifier]), strings, styles)
    return book


def _records(package: Package, part: str | None) -> Iterator[tuple[int, bytes]]:
    if not part:
        return
    with package.open(part) as raw:
        stream = io.BufferedReader(raw)  # type: ignore[type-var]

        def number(most_bytes: int) -> int:
            value = 0
            for shift in range(0, 7 * most_bytes, 7):
                byte = stream.read(1)[0]
                value |= (byte & 0x7F) << shift
                if byte < 0x80:
                    break
            return value

        while stream.peek(1):
            kind, size = number(2), number(4)
            if size > _LARGEST_RECORD or len(data := stream.read(size)) < size:
                raise EOFError
            yield kind, data


def _text(data: bytes, at: int) -> tuple[str, int]:
    """A string, and where it ends."""
    length = max(0, unpack_from("<i", data, at)[0])
    end = at + 4 + 2 * length
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


class _Styles:
    def __init__(self, package: Package, part: str | None) -> None:
        self.looks: dict[int, Look] = {}
        self._struck: dict[int, bool] = {}
        custom: dict[int, str] = {}
        of_cells = False
        for kind, data in _records(package, part):
            if kind == _FORMAT:
                custom.setdefault(unpack_from("<H", data)[0], _text(data, 2)[0])
            elif kind == _FONT:
                self._struck[len(self._struck)] = bool(data[2] & 8)
            elif kind in (_CELL_STYLES, _END_OF_CELL_STYLES):
                of_cells = kind == _CELL_STYLES
            elif kind == _STYLE and of_cells:
                number, font = unpack_from("<HH", data, 2)
                self.looks[len(self.looks)] = Look(format_code(number, custom), self._struck.get(font, False))

    def rich_text(self, data: bytes, at: int) -> str | list[Run]:
        text, end = _text(data, at + 1)
        if not data[at] & 1:
            return text
        changes = iter_unpack("<HH", data[end + 4 : end + 4 + 4 * unpack_from("<I", data, end)[0]])
        return runs_of(text, [(start, self._struck.get(font, False)) for start, font in changes])


def _fill(
    book: Book, grid: Grid, records: Iterator[tuple[int, bytes]], strings: list[str | list[Run]], styles: _Styles
) -> None:
    row = column = 0
    for kind, data in records:
        if kind in _SHORT_CELLS:
            kind, data = kind - 11, pack("<I", column) + data
        if kind == _ROW:
            row, column = unpack_from("<I", data)[0] + 1, 0
            if data[11] & 0x10:
                grid.hidden_rows.add(row)
        elif kind == _COLUMNS and data[16] & 1:
            first, last = unpack_from("<II", data)
            grid.hidden_columns.update(range(first + 1, min(last, 16_383) + 2))
        elif kind == _MERGED:
            top, bottom, left, right = unpack_from("<IIII", data)
            grid.merged.append(Box(top + 1, left + 1, bottom + 1, right + 1))
        elif _BLANK <= kind <= 11 or kind == _RICH_TEXT:
            column, style = unpack_from("<I", data)[0] + 1, int.from_bytes(data[4:7], "little")
            value = styles.rich_text(data, 8) if kind == _RICH_TEXT else _value(kind, data, strings)
            put(grid, row, column, value, styles.looks.get(style, PLAIN))
        book.check_room(grid)


def _value(kind: int, data: bytes, strings: list[str | list[Run]]) -> Stored:
    if kind == _RK:  # 30 bits of an integer or of a double, and a flag for hundredths
        bits: int = unpack_from("<i", data, 8)[0]
        number: float = float(bits >> 2) if bits & 2 else unpack("<d", pack("<ii", 0, bits & ~3))[0]
        return number / 100 if bits & 1 else number
    if kind in _REALS:
        return float(unpack_from("<d", data, 8)[0])
    if kind in _ERRORS:
        return Fault(error_text_from_code.get(data[8], "#N/A"))
    if kind in _BOOLEANS:
        return "TRUE" if data[8] else "FALSE"
    if kind == _SHARED_TEXT:
        return strings[int(unpack_from("<I", data, 8)[0])]
    return _text(data, 8)[0] if kind in _TEXTS else None
