"""An open workbook as grids. Each call into Excel is slow, so values come in blocks, and the rest only when asked."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property

from overhaul.data.findings import refusal, warning
from overhaul.reading.book import Book
from overhaul.reading.cells.number_formats import kind_of_format
from overhaul.reading.grid import Box, Fault, Grid, Position, Value
from overhaul.reading.stamp import STAMP_AT, stamped_name
from overhaul.xlsx.markup import reference

from .native import Workbook, Worksheet, halves, softly

HEAD = Box(1, 1, 12, 1)
"""All that is read of a result sheet: its title, stamp and marking, down to its first heading."""

_BLOCK = 250_000  # cells
_MOST_BLOCKS = 80
_EVERYTHING = Box(0, 0, sys.maxsize, sys.maxsize)
_DAY_ZERO = {False: datetime(1899, 12, 30), True: datetime(1904, 1, 1)}
_LAST_YEAR_OF_DURATIONS = 1940
_LITERALS = re.compile(r'("[^"]*"|\\.|\[[^\]]*\])')


def read_book(workbook: Workbook) -> Book:
    """Its grids are `LiveGrid`s."""
    book = Book(carried=False)
    date1904 = workbook.counts_from_1904()
    if workbook.app.calculation == "manual":
        book.findings.append(warning("excel.manual"))
    sheets = workbook.worksheets()
    for sheet, head in zip(sheets, workbook.glance(sheets, HEAD) if sheets else [], strict=True):
        with book.filling(grid := LiveGrid(sheet, date1904)):
            if stamped_name(head[STAMP_AT[0] - 1]):
                grid.cells = {(row, 1): text for row, text in enumerate(head, 1) if text and isinstance(text, str)}
                continue
            grid.hidden, grid.used = not sheet.is_visible(), sheet.used()
            for block in _blocks(sheet, grid.used):
                grid.read(block)
                book.check_room(grid)
    return book


def _blocks(sheet: Worksheet, used: Box) -> Iterator[Box]:
    """The used range in pieces. One stray far cell makes it huge, so its empty stretches are left out."""
    pending, count = [used], 0
    while pending:
        box = pending.pop()
        if _size(box) <= _BLOCK:
            if (count := count + 1) > _MOST_BLOCKS:
                raise refusal("excel.sheet_too_large", sheet=sheet.name, cell=reference(used))
            yield box
        elif not softly(sheet.is_empty, box):
            pending += reversed(halves(box))


class LiveGrid(Grid):
    """A question is first put about the whole sheet, so a plain one costs the same however much is asked of it."""

    def __init__(self, sheet: Worksheet, date1904: bool) -> None:
        super().__init__(sheet.name, date1904=date1904)
        self.sheet, self.used = sheet, HEAD
        self._last_rows: dict[tuple[int, type], int] = {}
        self._last_columns: dict[tuple[int, type], int] = {}
        self._reach: dict[tuple[bool, int], int] = {}
        self._merges_known: list[Box] = []
        self._hidden_known: list[Box] = []

    def read(self, box: Box) -> None:
        """One number that is formatted as a date, and cannot be one, makes Excel refuse the dates of a whole block."""
        rows = softly(self.sheet.values, box)
        undated = rows is None
        doubtful: list[tuple[Position, datetime | float]] = []
        for row, values in enumerate(self.sheet.values(box, dates=False) if rows is None else rows, box.top):
            for column, value in enumerate(values, box.left):
                if value is None:
                    continue
                self.put(row, column, _value(value))
                kind = _kind(self.cells.get((row, column)))
                self._last_rows[column, kind] = max(row, self._last_rows.get((column, kind), 0))
                self._last_columns[row, kind] = max(column, self._last_columns.get((row, kind), 0))
                is_early = isinstance(value, datetime) and value.year <= _LAST_YEAR_OF_DURATIONS
                if isinstance(value, datetime | float) and (undated or is_early):
                    doubtful.append(((row, column), value))
        for position, value in doubtful:
            self.put(*position, self._as_formatted(value, kind_of_format(self.number_format(*position))))

    def _as_formatted(self, value: datetime | float, kind: str) -> Value:
        zero = _DAY_ZERO[self.date1904]
        if isinstance(value, datetime):
            return (value.replace(tzinfo=None) - zero) / timedelta(1) if kind == "duration" else value.date()
        return (zero + timedelta(value)).date() if kind == "date" and 0 <= value < (datetime.max - zero).days else value

    def hidden_in(self, box: Box) -> tuple[set[int], set[int]]:
        if not any(known.holds(box) for known in self._hidden_known):
            is_small = _size(self.used) <= _BLOCK
            rows, columns = self.sheet.hidden(self.used if is_small else box)
            self.hidden_rows |= rows
            self.hidden_columns |= columns
            self._hidden_known.append(_EVERYTHING if is_small else box)
        return super().hidden_in(box)

    @cached_property
    def _has_merges(self) -> bool:
        return self.sheet.is_merged(self.used) is not False

    def merged_in(self, box: Box) -> list[Box]:
        pending = [box] if self._has_merges else []
        while pending:
            part = pending.pop()
            is_known = any(known.holds(part) for known in (*self._merges_known, *self.merged))
            if is_known or (merged := self.sheet.is_merged(part)) is False:
                continue
            if merged or part[:2] == part[2:]:
                area = self.sheet.merge_area(Box(*part[:2], *part[:2]))
                if area not in self.merged:
                    self.merged.append(area)
            if part[:2] != part[2:]:
                pending += halves(part)
        self._merges_known.append(box)
        return super().merged_in(box)

    def struck_in(self, box: Box) -> set[Position]:
        """A cell that is struck through only in part is not."""
        return self._all_struck

    @cached_property
    def _all_struck(self) -> set[Position]:
        return self._struck(list(self.cells), self.used)

    def _struck(self, filled: list[Position], box: Box) -> set[Position]:
        struck = self.sheet.is_struck(box) if filled else False
        if struck is not None or (len(filled) == 1 and box[:2] == box[2:]):
            return set(filled) if struck else set()
        if len(filled) == 1:
            return self._struck(filled, _around(filled))
        # By rows while there are several, since it is rows that people strike out.
        rows = sorted({row for row, _ in filled})
        axis, lines = (0, rows) if len(rows) > 1 else (1, sorted(column for _, column in filled))
        middle = lines[len(lines) // 2]
        parts = [at for at in filled if at[axis] < middle], [at for at in filled if at[axis] >= middle]
        return {at for part in parts for at in self._struck(part, _around(part))}

    def number_format(self, row: int, column: int) -> str:
        """Asked at once for the like values that follow, down or across: they are likely the next questions."""
        if (row, column) not in self.formats:
            kind = _kind(self.cells.get((row, column)))
            down = self._last_rows.get((column, kind), row) - row
            across = self._last_columns.get((row, kind), column) - column
            line = (across > down, row if across > down else column)
            whole = max(down, across, 0)
            more = min(whole, self._reach.get(line, whole))
            while True:
                box = Box(row, column, row, column + more) if line[0] else Box(row, column, row + more, column)
                code = self.sheet.number_format(box)
                if code is not None or not more:
                    break
                more //= 4
            self._reach[line] = 4 * more + 3  # where formats keep changing, long stretches are not worth asking for
            rows, columns = range(box.top, box.bottom + 1), range(box.left, box.right + 1)
            self.formats |= dict.fromkeys(((r, c) for r in rows for c in columns), in_english(code or ""))
        return self.formats[row, column]


def in_english(code: str) -> str:
    """Excel may give a number format in its own language: G/표준 in Korean; Standard, TT.MM.JJJJ or 0,00 in German."""
    parts = _LITERALS.split(code)
    has_decimal_comma = re.search(r"#\.##0|0,0{1,2}(?!0)", "".join(parts[::2]))
    letters = str.maketrans("JT.,", "yd,.") if has_decimal_comma else str.maketrans("JT", "yd")
    parts[::2] = [re.sub("G/표준|Standard", "General", part).translate(letters) for part in parts[::2]]
    return "".join(parts)


def _size(box: Box) -> int:
    return (box.bottom - box.top + 1) * (box.right - box.left + 1)


def _around(positions: list[Position]) -> Box:
    rows, columns = zip(*positions, strict=True)
    return Box(min(rows), min(columns), max(rows), max(columns))


def _kind(value: Value | None) -> type:
    return float if isinstance(value, int) else type(value)


def _value(value: object) -> Value:
    if isinstance(value, Fault):
        return value
    if isinstance(value, datetime):
        return value.date()
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float | Decimal) else str(value)
