"""What every format's reader fills: the sheets as grids, within a budget of memory."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from typing import Literal

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from overhaul.data.findings import Finding, Place, refusal, warning
from overhaul.reading.grid import MAX_CELLS, Grid
from overhaul.reading.stamp import STAMP_AT
from overhaul.reading.tables import find_tables, labels_in

# East Asian Excel has built-in date formats of its own, which no file spells out.
_LOCAL_DATES = {*range(27, 32), *range(34, 37), *range(50, 59)}
_LAST_DAY = 2_957_003  # near the end of the year 9999, in either date system


class SheetFull(Exception):
    """There is no room in memory for more of this sheet."""


@dataclass
class Book:
    grids: list[Grid] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    suffix: str | None = None
    """`.xlsx` or `.xlsm` if the result can be a copy of the file. Otherwise the grids are carried into a new one."""
    room: int = MAX_CELLS

    @contextmanager
    def sheet(self, name: str, *, hidden: bool = False, date1904: bool = False) -> Iterator[Grid]:
        """A grid to fill. A huge sheet about something else must not keep the plan from being made."""
        grid = Grid(name, date1904=date1904, hidden=hidden)
        self.grids.append(grid)
        try:
            yield grid
        except SheetFull:
            if not self.suffix or find_tables(grid, labels_in(grid)):
                raise refusal("limit.cells", most=MAX_CELLS) from None
            self.findings.append(warning("file.sheet_too_large", Place(name, 1, 1), most=MAX_CELLS))
            _empty(grid)
        if self.suffix and len(grid.cells) > MAX_CELLS // 100 and not labels_in(grid):
            _empty(grid)
        self.room -= len(grid.cells)

    def check_room(self, grid: Grid, coming: int = 0) -> None:
        if len(grid.cells) + len(grid.merged) + coming > self.room:
            raise SheetFull


def _empty(grid: Grid) -> None:
    grid.cells = {STAMP_AT: grid.cells[STAMP_AT]} if STAMP_AT in grid.cells else {}
    grid.formats, grid.merged, grid.hidden_rows = {}, [], set()


def format_code(number: int, custom: dict[int, str]) -> str:
    code = custom.get(number) or ("yyyy-mm-dd" if number in _LOCAL_DATES else BUILTIN_FORMATS.get(number, ""))
    return "" if code.lower() == "general" else code


def put_number(grid: Grid, row: int, column: int, number: float, code: str) -> None:
    """A stored number as what its format makes of it: a number, a date, or hours."""
    kind = _kind(code) if code else "number"
    if kind == "date" and 1 <= number <= _LAST_DAY:
        day = from_excel(int(number + 1e-7), MAC_EPOCH if grid.date1904 else WINDOWS_EPOCH)
        assert isinstance(day, datetime)
        grid.cells[row, column] = day.date()
    else:
        number = round(number * 24, 9) if kind == "hours" else number
        grid.cells[row, column] = int(number) if abs(number) < 1e15 and number == int(number) else number
    if code and kind != "hours":
        grid.formats[row, column] = code


@lru_cache(maxsize=1024)
def _kind(code: str) -> Literal["number", "date", "hours"]:
    bare = re.sub(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|g/표준', "", code.lower())
    if not (is_date_format(bare) or "[h" in bare):
        return "number"
    return "hours" if re.search("[hs]", bare) and not re.search("[yd]", bare) else "date"
