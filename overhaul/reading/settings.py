"""Finding settings: a label with its value beside or beneath it, or one value for each module."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ..data.findings import Finding, error, warning
from ..data.inputs import label_for
from .grid import Box, Cell, Grid, Position, View
from .labels import Label, is_total, label_of, name_of, near_miss
from .numbers import is_figure, looks_like_number
from .rows import module_key
from .spellings import month_alone, year_alone
from .synonyms import ALL_SETTINGS as SETTINGS
from .tables import Table
from .units import is_unit

TEXTS = ("title", "organisation", "currency")
_MONTHS = ("first_month", "last_month")
_REACH = 4  # how far from its label a value may stand


class Given(NamedTuple):
    """A setting's cell, which may be empty."""

    name: str
    cell: Cell
    unit: str
    label: str
    module: str | None = None


def find_settings(
    grid: Grid, labels: dict[Position, Label], tables: list[Table], modules: set[str], findings: list[Finding]
) -> list[Given]:
    taken = _taken_by(tables)
    found = {at: label for at, label in labels.items() if label.name in SETTINGS and at not in taken}
    found = {at: label for at, label in found.items() if not _is_a_value(grid, at, found)}
    lists: dict[tuple[bool, int], dict[int, Label]] = defaultdict(dict)
    for at, label in sorted(found.items()):
        turned = _runs_across(grid, at, found)
        row, column = View(grid, turned).position(*at)
        lists[turned, column][row] = label
    given = list(_in_one_cell(grid, taken))
    for (turned, column), rows in lists.items():
        given += _List(View(grid, turned), column, rows, taken, set(found), modules).read(findings)
    return given


def _taken_by(tables: list[Table]) -> set[Position]:
    return {
        table.view.position(row, column)
        for table in tables
        for row in (table.header, *table.rows)
        for column in table.columns.values()
    }


def _is_a_value(grid: Grid, at: Position, found: dict[Position, Label]) -> bool:
    """A unit such as "hours per month" after a number, or a title that happens to spell a label."""
    row, column = at
    beneath = (row + 1, column - 1)
    if (row, column - 1) in found and beneath not in found and is_figure(grid.cells.get(beneath)):
        return False  # the labels run across
    if is_unit(grid.cells[at]) and ((row, column - 2) in found or (row, column - 1) in found):
        return not looks_like_number(grid.cells.get((row, column + 1))) or (row, column - 1) in found
    left = found.get((row, column - 1))
    return left is not None and left.name in TEXTS and not looks_like_number(grid.cells.get((row + 1, column)))


def _runs_across(grid: Grid, at: Position, found: dict[Position, Label]) -> bool:
    row, column = at
    if (row + 1, column) in found or (row - 1, column) in found:
        return False
    if (row, column + 1) in found:
        return True
    beside, beneath = grid.cells.get((row, column + 1)), grid.cells.get((row + 1, column))
    return not is_figure(beside) and ((row, column - 1) in found or is_figure(beneath))


def _in_one_cell(grid: Grid, taken: set[Position]) -> Iterator[Given]:
    """As in "Spares: 5"."""
    for at, value in grid.cells.items():
        if type(value) is str and (":" in value or "=" in value or "：" in value) and at not in taken:
            words, rest = re.split("[:=：]", value, maxsplit=1)
            label = label_of(words)
            if label and label.name in SETTINGS and rest.strip() and (label.name in TEXTS or re.search(r"\d", rest)):
                yield Given(label.name, Cell(grid, *at, rest.strip()), label.unit, words)


class _List(NamedTuple):
    """Labels that stand one under another."""

    view: View
    column: int
    rows: dict[int, Label]
    taken: set[Position]
    labels: set[Position]
    modules: set[str]

    def read(self, findings: list[Finding]) -> Iterator[Given]:
        view = self.view
        for header, group in groupby(sorted(self.rows), self._header_above):
            rows = list(group)
            values, unit_column = self._headed_columns(header, rows, findings) if header else ({}, None)
            right = max([self.column + _REACH, *values])
            box = Box(rows[0], self.column + 1, rows[-1], right)
            covered = view.covered_in(box) if len(values) > 1 else {}
            for row in rows:
                label, text = self.rows[row], str(view.get(row, self.column))
                for at, module in (values or {self._value_column(row, rows): None}).items():
                    cell = covered.get((row, at)) or view.cell(row, at)
                    near = [unit_column] if unit_column else [at + 1, at - 1] if module is None else []
                    beside = [view.get(row, c) for c in near if view.position(row, c) not in self.labels]
                    units = [str(value) for value in beside if is_unit(value)]
                    if label.name in _MONTHS and (year := year_alone(cell.value)):  # with its month beside it
                        month = month_alone(view.get(row, at + 1))
                        cell = cell._replace(value=f"{year}-{month:02}") if month else cell
                    yield Given(label.name, cell, " ".join([label.unit, *units]).strip(), text, module)
            hidden = view.hidden_in(box)[0]
            if unseen := [row for row in rows if row in hidden]:
                findings.append(warning("table.hidden", view.cell(unseen[0], self.column).place, count=len(unseen)))
            columns = list(values) or [self._value_column(rows[0], rows)]
            if not values:
                findings += self._second_values(rows, columns[0])
            findings += self._unknown_labels(rows, columns)

    def _free(self, row: int, column: int) -> bool:
        return self.view.get(row, column) is not None and self.view.position(row, column) not in self.taken

    def _header_above(self, row: int) -> int:
        """The row of `Setting | Value | <module> ...`, or 0."""
        for above in range(row - 1, max(0, row - 60), -1):
            if above not in self.rows:
                cells = (
                    self.view.cell(above, self.column + step)
                    for step in range(1, _REACH)
                    if self._free(above, self.column + step)
                )
                if any(name_of(cell.value) == "value" or module_key(cell.text) in self.modules for cell in cells):
                    return above
        return 0

    def _headed_columns(
        self, header: int, rows: list[int], findings: list[Finding]
    ) -> tuple[dict[int, str | None], int | None]:
        """The columns of values, each with its module, and the column of units."""
        values: dict[int, str | None] = {}
        unit_column, unused, blanks, at = None, [], 0, self.column
        while blanks < _REACH:
            at += 1
            cell = self.view.cell(header, at)
            name = name_of(cell.value)
            blanks = 0 if cell.value is not None else blanks + 1
            if self.view.position(header, at) in self.taken or (name == "setting" and values):
                break
            if module_key(cell.text) in self.modules:
                values[at] = module_key(cell.text)
            elif name == "value":
                values[at] = None
            elif name == "unit":
                unit_column = at
            elif cell.text and name != "note" and any(looks_like_number(self.view.get(row, at)) for row in rows):
                unused.append(cell)
        unnamed = self.modules - set(values.values())
        for cell in unused:  # with a module that has no column, this is most likely its column, misspelt
            findings.append((error if unnamed else warning)("setting.unused_column", cell.place, text=cell.text[:60]))
        return values, unit_column

    def _value_column(self, row: int, rows: list[int]) -> int:
        """The first column with values for this label or its neighbours, so that a note is never taken for one."""
        block = [other for other in rows if abs(other - row) <= abs(rows.index(other) - rows.index(row)) + 1]
        for at in range(self.column + 1, self.column + _REACH + 1):
            values = {other: self.view.get(other, at) for other in block if self._free(other, at)}
            if (
                any(name_of(value) in SETTINGS and not is_unit(value) for value in values.values())
                and at > self.column + 1
            ):
                break
            if any(
                v not in (":", "=") and (not is_unit(v) or (self.rows[r].name == "currency" and len(values) == 1))
                for r, v in values.items()
            ):
                return at
        return self.column + 1

    def _second_values(self, rows: list[int], at: int) -> Iterator[Finding]:
        """Two columns of figures, such as last year's and this year's, where no header says which one counts."""
        figures = [row for row in rows if self._free(row, at + 1) and is_figure(self.view.get(row, at + 1))]
        differing = [row for row in figures if self.view.get(row, at) != self.view.get(row, at + 1)]
        if differing and len(figures) > max(1, len(rows) // 2):
            yield error("setting.two_columns", self.view.cell(differing[0], at + 1).place)

    def _unknown_labels(self, rows: list[int], columns: list[int]) -> Iterator[Finding]:
        """A misspelt setting must not pass for a note."""
        top, bottom = rows[0], rows[-1]
        while self._free(top - 1, self.column) or self._free(top - 2, self.column):
            top -= 1
        while bottom < rows[-1] + 60 and (self._free(bottom + 1, self.column) or self._free(bottom + 2, self.column)):
            bottom += 1
        for row in range(max(top, rows[0] - 60), bottom + 1):
            cell = self.view.cell(row, self.column)
            if not (isinstance(cell.value, str) and self._free(row, self.column)) or label_of(cell.value):
                continue
            values = [self.view.get(row, at) for at in columns if self._free(row, at)]
            numeric = any(map(is_figure, values))
            if values and (name := near_miss(cell.value, frozenset(SETTINGS))):
                finding = error if numeric and name not in TEXTS else warning
                yield finding("label.near_miss", cell.place, (name,), text=cell.value, label=label_for(name))
            elif numeric and not is_total(cell.value) and rows[0] - 1 <= row:
                yield warning("setting.unknown", cell.place, text=cell.value[:60])
