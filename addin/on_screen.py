"""Whether the result sheets of an open workbook show a report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence, Set
from datetime import date

from overhaul.report.sheets.sheet import Sheet
from overhaul.xlsx.worksheet import serial

from .live_grid import LiveGrid


def shows(grids: Sequence[LiveGrid], sheets: Sequence[Sheet], serials: Set[str]) -> bool:
    """Every number, date and serial, in reading order. Words may differ: a file's name or a warning is no plan."""
    by_name = {grid.name.casefold(): grid for grid in grids}
    for sheet in sheets:
        if not (grid := by_name.get(sheet.name.casefold())):
            return False
        shown = (value for row in grid.sheet.values(grid.sheet.used(), dates=False) for value in row)
        meant = (value for _, value in sorted(sheet.cells.items()))
        if list(_figures(shown, serials, grid.date1904)) != list(_figures(meant, serials, grid.date1904)):
            return False
    return True


def _figures(values: Iterable[object], serials: Set[str], date1904: bool) -> Iterator[str]:
    for value in values:
        number = serial(value, date1904) if isinstance(value, date) else value
        if isinstance(number, int | float):
            yield f"{number:.12g}"
        elif isinstance(value, str) and value in serials:
            yield value
