"""What falls due as a grid of years by months, which is looked for when there is no table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from ..data.findings import Finding, InputError, Place, error, warning
from ..data.month import Month
from .grid import Box, Grid, View
from .labels import is_total, name_of
from .monthly import Entry
from .numbers import is_blank, looks_like_number, read_number
from .spellings import month_alone, year_alone
from .synonyms import ALL_SETTINGS as SETTINGS

_MONTHS = range(1, 13)


class YearGrid(NamedTuple):
    """January to December stand right of the corner, and the years beneath it."""

    view: View
    top: int
    left: int

    @property
    def place(self) -> Place:
        return self.view.cell(self.top, self.left).place

    def entries(self, findings: list[Finding]) -> Iterator[Entry]:
        view = self.view
        rows = self._year_rows(findings)
        box = Box(self.top, self.left, max(rows), self.left + 12)
        covered = view.covered_in(box)
        for (row, year), month in product(rows.items(), _MONTHS):
            own = view.cell(row, self.left + month)
            cell = covered.get((row, self.left + month), own)
            try:
                if cell.place != own.place and not is_blank(cell.value):
                    raise InputError([error("table.merged_count", cell.place)])
                if not is_blank(cell.value):
                    yield Entry("due", None, Month(year, month), int(read_number(cell, "due").value), cell, row)
            except InputError as fault:
                findings += fault.findings
        if view.grid.hidden:
            findings.append(warning("table.hidden_sheet", self.place))
        hidden_rows, hidden_columns = view.hidden_in(box)
        if unseen := len(hidden_rows.intersection(rows)) + sum(self.left + at in hidden_columns for at in _MONTHS):
            findings.append(warning("table.hidden", self.place, count=unseen))

    def _year_rows(self, findings: list[Finding]) -> dict[int, int]:
        """Each row's year. Numbers in a row with no year are never passed over in silence."""
        view = self.view
        years: dict[int, int] = {}
        for row in sorted({row for at in view.grid.cells if (row := view.position(*at)[0]) > self.top}):
            head = view.cell(row, self.left)
            if is_total(head.value) or name_of(head.value) in SETTINGS or _is_header(view, row, self.left):
                continue
            year = year_alone(head.value)
            if year in years.values():  # another grid beneath, perhaps of flying hours
                findings.append(error("table.two", head.place, other=str(self.place)))
                break
            if year:
                years[row] = year
            elif any(looks_like_number(view.get(row, self.left + month)) for month in _MONTHS):
                findings.append(error("month.unreadable_year", head.place, value=head.text[:60]))
        return years

    def is_continued_by(self, other: YearGrid) -> bool:
        """As when the header is repeated further down, for other years."""
        same_columns = other.view.grid is self.view.grid and (other.view.turned, other.left) == (
            self.view.turned,
            self.left,
        )
        return same_columns and self.top < other.top < max(self._year_rows([]))


def read_year_grid(grids: Iterable[Grid], findings: list[Finding]) -> list[Entry] | None:
    """None if there is no such grid."""
    found = [one for grid in grids for one in _year_grids(grid)]
    rivals = [other for other in found[1:] if not found[0].is_continued_by(other)]
    findings += [error("table.two", other.place, other=str(found[0].place)) for other in rivals]
    return list(found[0].entries(findings)) if found else None


def _year_grids(grid: Grid) -> Iterator[YearGrid]:
    """Only those that Due heads or names, since flying hours are kept in such grids too."""
    for at in (at for at, value in grid.cells.items() if month_alone(value) == 12):
        for view in (View(grid, False), View(grid, True)):
            top, december = view.position(*at)
            left = december - 12
            first_year = year_alone(view.get(top + 1, left))
            if first_year and _is_header(view, top, left) and not _is_header(view, top + 1, left):
                row, column = view.position(top, left)
                if "due" in map(name_of, [grid.name, *(grid.cells.get((row - up, column)) for up in range(3))]):
                    yield YearGrid(view, top, left)


def _is_header(view: View, row: int, left: int) -> bool:
    return all(month_alone(view.get(row, left + month)) == month for month in _MONTHS)
