"""The month of each row of a table, where its year stands apart: in a column, a row above, a heading or a title."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ...data.month import Month
from ..cells.months import Habits, read_months
from ..cells.spellings import fiscal_year, month_alone, readings, year_alone
from ..cells.text import is_blank, is_total, plain
from ..grid import Cell, Value
from ..layout.table import Table
from .columns import Field
from .ledger import Ledger

_FISCAL = re.compile(r"\bfy|fiscal|financial|회계")
_YEAR_WITHIN = re.compile(
    r"fy ?'?\d{2,4}(?:[-/]\d{2,4})?|(?<![\d-])(?:19|20)\d\d(?:[-/~–]\d{2,4})?(?!\d)|['’‘]\d\d\s*년?|(?<!\d)\d\d년"
)


class Year(NamedTuple):
    number: int
    is_fiscal: bool


def year_of(value: Value | None, heading: str = "", *, sure: bool = False) -> Year | None:
    if number := fiscal_year(value):
        return Year(number, True)
    number = year_alone(value, sure=sure)
    return Year(number, bool(_FISCAL.search(plain(heading)))) if number else None


def year_within(text: str) -> Year | None:
    """The one year that a title names."""
    found = set(_YEAR_WITHIN.findall(plain(text[:120])))
    return year_of(found.pop().strip(), text) if len(found) == 1 else None


class Calendar:
    """`fiscal_start` is the workbook's own, if it gives one."""

    def __init__(
        self, table: Table, years: Field | None, fiscal_start: int | None, habits: Habits, ledger: Ledger
    ) -> None:
        self._table, self._years, self._habits, self._ledger = table, years, habits, ledger
        self._cells = table.cells(table.key)
        listed = next((month for cell in self._cells if (month := month_alone(cell.value))), 1)
        self.fiscal_start = fiscal_start or self._turn_of_the_year() or listed
        self.is_fiscal = False
        self._refused: set[str] = set()

    def _turn_of_the_year(self) -> int | None:
        """The month at which a column of years moves on, where the months run without a break."""
        cells = zip(self._years.cells, self._cells, strict=True) if self._years else ()
        written, before = None, None
        for year_cell, cell in cells:
            if month := month_alone(cell.value):
                year = year_of(year_cell.value, sure=True)
                if year and written and year != written and before == (month - 2) % 12 + 1:
                    return month
                written, before = year or written, month
        return None

    def months(self, numbers: Sequence[int], year: Year | None = None) -> list[Month | None]:
        """Of the rows with these numbers. `year` is that of one column of a grid."""
        cells = [self._cells[number] for number in numbers]
        if all(isinstance(cell.value, date) for cell in cells):
            return read_months(cells, self._habits, self._ledger.findings, timeline=True)
        wanted, cells = set(numbers), []
        given, before, turned = year or self._title_year(), 0, 0
        for number, cell in enumerate(self._cells):
            year_cell = self._years.cells[number] if self._years else cell
            heading = self._years.heading if self._years else ""
            written = (
                None
                if year
                else year_of(year_cell.value, heading, sure=year_cell is not cell) or self._section_year(number)
            )
            if written and (written != given or not self._years or not before):
                given, before, turned = written, 0, 0
            elif (
                not written
                and not year
                and number in wanted
                and year_cell is not cell
                and not is_blank(year_cell.value)
                and not is_total(year_cell.value)
            ):
                given = None
            if number not in wanted:
                continue
            if month := month_alone(cell.value):
                turned += month < before
                is_stated = bool(written or year or self._years)
                if (
                    given is None
                    or (turned and is_stated and not given.is_fiscal)
                    or (turned > 1 and given.is_fiscal and is_stated)
                ):
                    self._refuse(year_cell, cell)
                cell, before = cell._replace(value=str(self._month(given, month, turned))), month
            elif isinstance(cell.value, str) and len(days := list(readings(cell.value).values())) == 1:
                given, before, turned = Year(days[0].year, False), days[0].month, 0
            cells.append(cell)
        return read_months(cells, self._habits, self._ledger.findings, timeline=True)

    def _month(self, year: Year | None, month: int, turned: int) -> Month:
        if year is None:
            return Month(2000, month)
        self.is_fiscal |= year.is_fiscal
        if year.is_fiscal:
            return Month(max(1, year.number - (1 < self.fiscal_start <= month)), month)
        return Month(max(1, year.number + turned), month)

    def _title_year(self) -> Year | None:
        table = self._table
        key = next(column for column in table.columns if column.at == table.key)
        titles = [key.heading, *(cell.text for cell in table.caption), table.way.page.grid.name]
        return None if self._years else next(filter(None, map(year_within, titles)), None)

    def _section_year(self, number: int) -> Year | None:
        rows = self._table.rows
        above = range(rows[number - 1] + 1 if number else self._table.header + 1, rows[number])
        return next((year_within(cell.text) for row, cell in self._table.sections.items() if row in above), None)

    def _refuse(self, year_cell: Cell, cell: Cell) -> None:
        is_written = not is_blank(year_cell.value) and year_cell is not cell and not year_of(year_cell.value, sure=True)
        key = "month.unreadable_year" if is_written else "month.no_year"
        if key not in self._refused:
            self._refused.add(key)
            self._ledger.refuse(key, year_cell, value=year_cell.text if is_written else cell.text)
