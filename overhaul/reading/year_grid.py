"""What falls due as a grid of years by months, which is looked for when there is no table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..data.findings import Finding, InputError, Place, error, warning
from ..data.month import Month
from .grid import Box, Grid, View
from .labels import is_total, name_of
from .monthly import Entry
from .numbers import is_blank, looks_like_number, read_number
from .spellings import month_alone, year_alone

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
        view, bottom = self.view, max(self.view.position(*at)[0] for at in self.view.grid.cells)
        rows = []
        for row in range(self.top + 1, bottom + 1):
            head, cells = view.cell(row, self.left), [view.cell(row, self.left + month) for month in _MONTHS]
            if name_of(head.value):
                break  # settings, or another table
            if year := year_alone(head.value):
                rows.append(row)
                for month, cell in enumerate(cells, 1):
                    try:
                        if not is_blank(cell.value):
                            yield Entry("due", None, Month(year, month), int(read_number(cell, "due").value), cell, row)
                    except InputError as fault:
                        findings += fault.findings
            elif not is_total(head.value) and any(looks_like_number(cell.value) for cell in cells):
                findings.append(error("month.unreadable_year", head.place, value=head.text[:60]))
        hidden_rows, hidden_columns = view.hidden_in(Box(self.top, self.left, rows[-1], self.left + 12))
        if unseen := len(hidden_rows.intersection(rows)) + sum(self.left + at in hidden_columns for at in _MONTHS):
            findings.append(warning("table.hidden", self.place, count=unseen))


def read_year_grid(grids: Iterable[Grid], findings: list[Finding]) -> list[Entry] | None:
    """None if there is no such grid."""
    found = [one for grid in grids for one in _year_grids(grid)]
    findings += [error("table.two", other.place, other=str(found[0].place)) for other in found[1:]]
    return list(found[0].entries(findings)) if found else None


def _year_grids(grid: Grid) -> Iterator[YearGrid]:
    """Only those that Due heads or names, since flying hours are kept in such grids too."""
    for at in (at for at, value in grid.cells.items() if month_alone(value) == 12):
        for view in (View(grid, False), View(grid, True)):
            top, december = view.position(*at)
            left = december - 12
            if all(month_alone(view.get(top, left + m)) == m for m in _MONTHS) and year_alone(view.get(top + 1, left)):
                row, column = view.position(top, left)
                if "due" in map(name_of, [grid.name, *(grid.cells.get((row - up, column)) for up in range(3))]):
                    yield YearGrid(view, top, left)
