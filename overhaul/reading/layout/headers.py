"""A table's headings: how far they reach to each side, and how they are stacked."""

from __future__ import annotations

import re

from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import is_year, month_alone
from ..cells.units import is_unit
from ..grid import Box, Cell, Value
from .page import Way
from .table import Column, Guide, Table

_WIDEST = 300
_WIDEST_GAP = 3
_SAMPLE = 14  # rows that are looked at to judge a column
_ASIDE = re.compile(r"^\s*[(\[※*<〈]|[:：]|\d{4}|\d\d\s*[./]\s*\d|(?i:page \d)")


def headed(way: Way, header: int, key: int, guide: Guide, *, of_months: bool = False) -> Table | None:
    """The table, as yet without rows, that has a heading in row `header` and names its rows in column `key`."""
    scan = _Scan(way, header, key, guide, of_months)
    left, right = scan.edge(-1), scan.edge(1)
    while left < key and not scan.has_values(left):  # a title, where months run across
        left += 1
    if left == right or right - left >= _WIDEST:
        return None
    top = bottom = header
    while not of_months and bottom < header + 3 and scan.is_lower(bottom + 1, left, right):
        bottom += 1
    while top > max(1, header - 3) and scan.is_upper(top - 1, left, right):
        top -= 1
    return Table(way, top, bottom, key, _columns(way, Box(top, left, bottom, right)) if header else [])


class _Scan:
    def __init__(self, way: Way, header: int, key: int, guide: Guide, of_months: bool) -> None:
        self.way, self.header, self.key, self.guide, self.of_months = way, header, key, guide, of_months
        self.body = range(header + 1, header + 1 + _SAMPLE)
        self.keyed = [row for row in self.body if way.get(row, key) is not None]
        self.first_rows = self.keyed[:1]
        for row in self.keyed[1:]:
            if row != self.first_rows[-1] + 1:
                break
            self.first_rows.append(row)

    def edge(self, step: int) -> int:
        """The last column on that side."""
        edge = at = self.key
        while abs(at - edge) <= _WIDEST_GAP and (at := at + step) > 0 and abs(at - self.key) <= _WIDEST:
            if self._is_empty(at):
                continue
            if self._is_foreign(at) or (abs(at - edge) > 1 and not self._continues(at, step)):
                break
            edge = at
        while self.of_months and edge > self.key + 1 and self._holds_years(edge):  # those of the next block
            edge -= 1
        return edge

    def _heading(self, at: int) -> Value | None:
        rows = (self.header, self.header - 1) if self.of_months else (self.header, self.header + 1, self.header - 1)
        return next((value for row in rows if (value := self.way.get(row, at)) is not None), None)

    def _values(self, at: int) -> list[Value]:
        return [value for row in self.body if (value := self.way.get(row, at)) is not None]

    def has_values(self, at: int) -> bool:
        return (
            any(self.way.get(row, at) is not None for row in range(self.header + 1, self.header + 100))
            or self.guide.is_key(self.way.get(self.header, at))
            or not self.way.turned
        )

    def _is_empty(self, at: int) -> bool:
        if self.way.get(self.header, at) is not None:
            return False
        if self._heading(at) is not None and self._values(at):
            return False
        return all(self.way.get(row, at) is None for row in self.first_rows) and not self._holds_years(at)

    def _holds_years(self, at: int) -> bool:
        return self.of_months and bool(values := self._values(at)) and all(map(is_year, values))

    def _is_heading(self, value: Value | None) -> bool:
        return not is_figure(value) or (self.of_months and is_year(value))

    def _is_foreign(self, at: int) -> bool:
        """Whether the column belongs to settings, or to another table, that stand close by."""
        get, guide = self.way.get, self.guide
        heading = get(self.header, at)
        beside = {guide.setting(get(row, at)) for row in (self.header, *self.body) if is_figure(get(row, at + 1))}
        within = {guide.setting(get(row, at)) for row in self.first_rows}
        if len(beside - {""}) > 1 and (within - {"", "spares", "reserve", "awaiting_shop"} or not self._values(at)):
            return len(self.first_rows) > 1 or heading is None or not guide.is_column(heading)
        if self.of_months and guide.setting(heading) and not guide.is_column(heading):
            return sum(get(row, at) is not None for row in self.first_rows) < 2 and not self._is_sparse(at)
        if self.of_months and at > self.key + 1:
            months = [value for value in self._values(at) if shape_of(value) == "month"]
            if (months or month_alone(get(self.header + 1, at))) and guide.is_key(heading):
                return True
            if len(months) > 1 and heading in (None, get(self.header, self.key)):
                return True
        return not self.of_months and guide.setting(heading) != "" and is_figure(get(self.header, at + 1))

    def _is_sparse(self, at: int) -> bool:
        """Whether a heading has no value beside or beneath it, as a setting would, but some in later rows."""
        get, header = self.way.get, self.header
        later = (get(row, at) for row in range(header + 2, header + 100) if get(row, self.key) is not None)
        return get(header + 1, at) is None and not is_figure(get(header, at + 1)) and any(map(is_figure, later))

    def _continues(self, at: int, step: int) -> bool:
        """Whether the columns beyond an empty one are more of this table."""
        get, guide = self.way.get, self.guide
        run: list[tuple[int, Value]] = []
        while at > 0 and len(run) < 40 and (heading := get(self.header, at)) is not None:
            run.append((at, heading))
            at += step
        if not run or any(not self._is_heading(text) for _, text in run):
            return False
        own_key = self.way.get(self.header, self.key)
        if any(guide.is_key(text) and (step > 0 or text == own_key or self.of_months) for _, text in run):
            return False
        if any(guide.setting(text) and (not guide.is_column(text) or len(self._values(at)) == 1) for at, text in run):
            return False
        if any(guide.is_key(value) or guide.setting(value) for at, _ in run for value in self._values(at)[:2]):
            return False
        filled = {row for at, _ in run for row in self.body if get(row, at) is not None}
        if any(guide.is_column(text) for _, text in run):
            return True
        return bool(filled) and filled >= set(self.first_rows) and len(filled - set(self.keyed)) < 2

    def _line(self, row: int, left: int, right: int) -> dict[int, Value]:
        return {at: value for at in range(left, right + 1) if (value := self.way.get(row, at)) is not None}

    def is_lower(self, row: int, left: int, right: int) -> bool:
        """Whether the row holds more headings, or their units."""
        line = self._line(row, left, right)
        if not line or any(map(is_figure, line.values())):
            return self._dates_a_group(row, line)
        if all(map(is_unit, line.values())):
            return True
        own = line.get(self.key)
        if own is not None and not (shape_of(own) == "words" and self.guide.is_key(own)) and own not in ("#1", "1"):
            return self.way.get(row - 1, self.key + 1) is None and shape_of(line.get(self.key + 1)) == shape_of(own)
        return len(line) > 1 and any(self.way.get(row - 1, at) is None for at in line)

    def _dates_a_group(self, row: int, line: dict[int, Value]) -> bool:
        """Whether the row gives the days of several readings that share a heading."""
        are_days = len(line) > 1 and self.key not in line and all(shape_of(one) == "month" for one in line.values())
        are_readings = all(shape_of(self.way.get(row + 1, at)) == "number" for at in line)
        return are_days and are_readings and any(self.way.get(row - 1, at) is None for at in line)

    def is_upper(self, row: int, left: int, right: int) -> bool:
        """Whether the row holds headings over groups of columns, and not a title or a setting."""
        line = self._line(row, left, right)
        if not line or not all(map(self._is_heading, line.values())):
            return False
        if any(self.way.get(row + 1, at) is None and self._values(at) for at in line if len(line) > 1 or at > left):
            return True
        texts = [value for value in line.values() if is_year(value) or not _ASIDE.search(str(value))]
        if len(line) > 1:
            return len(texts) == len(line) and not any(map(self.guide.setting, list(line.values())[:1]))
        return bool(texts) and left < min(line) < right


def _columns(way: Way, box: Box) -> list[Column]:
    columns = [Column(at, []) for at in range(box.left, box.right + 1)]
    covered = way.view.covered_in(box) if box.top < box.bottom else {}
    for row in range(box.top, box.bottom + 1):
        is_merged = any(at == row and cell != way.view.cell(at, column) for (at, column), cell in covered.items())
        spreading: Cell | None = None
        for column in columns:
            cell = covered.get((row, column.at)) or way.view.cell(row, column.at)
            beneath = [way.get(below, column.at) for below in range(row + 1, box.bottom + 1)]
            has_lower = any(value is not None for value in beneath)
            if cell.value is not None:
                spreading = cell if has_lower and not is_merged else None
            elif spreading and has_lower:  # centred across its columns, or from a file that keeps no merges
                cell = spreading
            else:
                spreading = None
            if cell.value is not None and cell not in column.path:
                column.path.append(cell)
    return columns
