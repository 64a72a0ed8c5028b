"""Tables whose rows are months. They are known by the months themselves, whatever heads them."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date

from ..cells.shapes import is_figure, looks_like_a_month, shape_of
from ..cells.spellings import is_quarter, is_year, month_alone, readings
from ..cells.text import is_total
from ..grid import Fault, Position, Value
from .headers import headed
from .page import Page, Way
from .rows import find_rows
from .table import Guide, Table

_REACH = 4


def is_month(value: Value | None) -> bool:
    return isinstance(value, date) or bool(month_alone(value) or readings(value))


def timelines(page: Page, headings: list[Position], guide: Guide) -> Iterator[Table]:
    """Those under `headings` first. A table that the caller takes is not found again."""
    for at in headings:
        for way in page.ways:
            if at in page.free and (table := _under(way, *way.view.position(*at), guide)):
                yield table
    for at in (at for at in page.words if at in page.free and is_quarter(page.free[at])):
        for way in page.ways:
            row, column = way.view.position(*at)
            is_first = is_quarter(way.get(row + 1, column)) and not is_quarter(way.get(row - 1, column))
            if is_first and not is_month(way.get(row, column + 1)) and (table := _from(way, row, column, guide)):
                yield table
    tried: set[tuple[bool, int, int]] = set()
    for at in sorted(at for at, value in page.free.items() if value == 12 or looks_like_a_month(value)):
        for way in page.ways:
            row, column = way.view.position(*at)
            if at in page.free and (way.turned, row, column) not in tried and (run := _run(way, row, column)):
                tried.update((way.turned, one, column) for one in run)
                if table := _from(way, run[0], column, guide):
                    yield table


def _under(way: Way, row: int, column: int, guide: Guide) -> Table | None:
    for below in range(row + 1, row + 1 + _REACH + 12 * (way.get(row + 1, column) is None)):
        value = way.get(below, column)
        if is_year(value) and month_alone(way.get(below, column + 1)) and way.get(row, column + 1) is None:
            return _from(way, below, column + 1, guide)  # one heading over the years and the months
        if is_quarter(value) and is_month(way.get(below, column + 1)):
            return _from(way, below, column + 1, guide)
        if is_month(value) or is_quarter(value) or isinstance(value, Fault):
            return _from(way, below, column, guide)
        if value is not None and (guide.setting(value) or guide.is_key(value) or guide.is_column(value)):
            return None
    return _table(way, row, column, guide) if isinstance(way.get(row, column + 1), str) else None


def _run(way: Way, row: int, column: int) -> list[int]:
    """The rows of the months that follow one another from here."""
    if way.get(row, column) == 12:  # bare numbers are months only if they run up to 12 and no further
        first = row
        while (before := way.get(first - 1, column)) is not None and before == (12 - (row - first) - 2) % 12 + 1:
            first -= 1
        is_months = row - first >= 2 and way.get(row + 1, column) != 13
        return list(range(first, row + 1)) if is_months else []
    rows, at = [row], row
    while (at := at + 1) <= rows[-1] + 3:
        if shape_of(way.get(at, column)) == "month":
            rows.append(at)
    return rows if len(rows) > 1 else []


def _from(way: Way, first: int, key: int, guide: Guide) -> Table | None:
    """The headings are the nearest words above the first month, past any row of a year or a total."""
    for row in range(first - 1, max(0, first - 17), -1):
        own = way.get(row, key)
        beside = [value for at in range(key + 1, key + 5) if (value := way.get(row, at)) is not None]
        if guide.setting(own) and not guide.is_key(own):
            return None
        if (
            beside
            and all(not is_figure(value) or is_year(value) for value in beside)
            and (not is_year(own) or guide.is_column(beside[0]))
        ):
            is_sum = is_total(own) and not any(shape_of(value) == "words" for value in beside)
            if not is_sum and any(shape_of(value) != "empty" for value in beside):
                return _table(way, row, key, guide)
        if guide.is_key(own):
            return _table(way, row, key, guide)
    return None


def _table(way: Way, header: int, key: int, guide: Guide) -> Table | None:
    table = headed(way, header, key, guide, of_months=True)
    if table:
        find_rows(table, guide, lambda value: is_month(value) or is_quarter(value) or is_year(value))
    return table
