"""Finding tables by their headers: on any sheet, at any position, running down or across."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from ..data.findings import Finding, Place, error, warning
from ..data.inputs import inputs_in, label_for
from .grid import Box, Cell, Grid, Position, View
from .labels import Label, is_total, label_of, name_of, near_miss
from .numbers import is_figure, looks_like_number
from .spellings import month_alone, readings, year_alone
from .synonyms import ALL_SETTINGS as SETTINGS
from .units import is_unit

COUNTS = tuple(row.name for row in inputs_in("month").values())
LEVELS = ("send_limit", "shared_send_limit", "flying", "leases")
LIMITS = ("hours_since_overhaul", "hours_remaining", "cycles_remaining", "due_month")
COLUMNS = {
    "month": frozenset({"module", "year", *COUNTS}),
    "serial": frozenset(
        {"module", "aircraft", "hours_per_month", "cycles_per_month", "send_month", "approved_month", *LIMITS}
    ),
}
"""The columns that go with each kind of table, which is named after its key column."""

_LEADING = ("module", "year", "aircraft")
_REACH = 30  # how far from its key a table's column may be


@dataclass(eq=False)
class Table:
    view: View
    kind: str
    header: int
    columns: dict[str, int]
    units: dict[str, str] = field(default_factory=dict)
    rows: list[int] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    """Kept apart until it is known whether the table is used."""
    covered: dict[Position, Cell] = field(default_factory=dict)

    @property
    def place(self) -> Place:
        return self.view.cell(self.header, self.columns[self.kind]).place

    @property
    def box(self) -> Box:
        at = self.columns.values()
        return Box(self.header, min(at), self.rows[-1] if self.rows else self.header, max(at))

    def cell(self, row: int, name: str) -> Cell:
        """The cell of a column, or the merged cell that lies over it."""
        return self.covered.get((row, self.columns[name])) or self.view.cell(row, self.columns[name])

    def is_total(self, row: int) -> bool:
        keys = [self.columns[name] for name in (self.kind, "year", "module") if name in self.columns]
        if self.view.get(row, keys[0]) is None:
            keys.append(self.box.left - 1)
        return any(is_total(self.view.get(row, column)) for column in keys)

    def hidden(self, rows: list[int]) -> Iterator[Finding]:
        """A warning if any of these rows, or a column, is out of sight."""
        if self.view.grid.hidden:
            yield warning("table.hidden_sheet", self.place)
        hidden_rows, hidden_columns = self.view.hidden_in(self.box)
        unseen = [self.view.cell(row, self.columns[self.kind]) for row in rows if row in hidden_rows]
        unseen += [self.view.cell(self.header, at) for at in self.columns.values() if at in hidden_columns]
        if unseen:
            yield warning("table.hidden", unseen[0].place, count=len(unseen))


def labels_in(grid: Grid) -> dict[Position, Label]:
    return {at: label for at, value in grid.cells.items() if type(value) is str and (label := label_of(value))}


def find_tables(grid: Grid, labels: dict[Position, Label]) -> list[Table]:
    tables: list[Table] = []
    for view in (View(grid, False), View(grid, True)):
        lines: dict[int, dict[int, Label]] = defaultdict(dict)
        for at, label in labels.items():
            row, column = view.position(*at)
            lines[row][column] = label
        found = [table for row in sorted(lines) for table in _headed_by(view, row, dict(sorted(lines[row].items())))]
        if found:
            filled: dict[int, set[int]] = defaultdict(set)
            for at in grid.cells:
                row, column = view.position(*at)
                filled[column].add(row)
            for table in found:
                _find_rows(table, found, filled)
        tables += found
    return tables


def _headed_by(view: View, row: int, line: dict[int, Label]) -> list[Table]:
    names = {label.name for label in line.values()}
    if "serial" in names and "month" not in names:
        line = _renamed(line, {"due": "due_month"} if "due_month" not in names else {})
    elif "due_month" in names and not names & {"serial", "month"}:
        line = _renamed(line, {"due_month": "month"} | ({} if "due" in names else {"quantity": "due"}))
    keys = {column: label.name for column, label in line.items() if label.name in COLUMNS}
    if not names.isdisjoint(LIMITS):
        keys = _one_serial_column(view, row, keys)
    if "month" not in keys.values():
        keys |= _unheaded_months(view, row, line)
    tables = {column: Table(view, kind, row, {kind: column}) for column, kind in keys.items()}
    for column, label in line.items():
        near = [at for at, kind in keys.items() if label.name in COLUMNS[kind] and 0 < abs(at - column) <= _REACH]
        if not near or (label.name in SETTINGS and _is_setting(view, row, column, near)):
            continue
        if label.name in _LEADING:
            table = tables[min(near, key=lambda at: (abs(at - column), -at))]
        else:
            table = tables[max((at for at in near if at < column), default=min(near))]
        if label.name in table.columns:
            other = view.cell(row, table.columns[label.name]).place.cell
            place = view.cell(row, column).place
            table.findings.append(error("table.column_twice", place, label=label_for(label.name), other=other))
        else:
            table.columns[label.name], table.units[label.name] = column, label.unit
    return [table for table in tables.values() if _has_data_columns(table)]


def _renamed(line: dict[int, Label], names: dict[str, str]) -> dict[int, Label]:
    return {column: label._replace(name=names.get(label.name, label.name)) for column, label in line.items()}


def _one_serial_column(view: View, row: int, keys: dict[int, str]) -> dict[int, str]:
    """In "Engine | Serial | ...", the first is the type."""
    return {at: kind for at, kind in keys.items() if not (kind == "serial" == keys.get(at + 1))}


def _unheaded_months(view: View, row: int, line: dict[int, Label]) -> dict[int, str]:
    """A column of months just left of Due, whatever stands above it."""
    for column in (at for at, label in line.items() if label.name == "due"):
        for at in (column - 1, column - 2):
            below = [view.get(row + step, at) for step in (1, 2)]
            if all(readings(value) or month_alone(value) for value in below):
                return {at: "month"}
    return {}


def _is_setting(view: View, row: int, column: int, keys: list[int]) -> bool:
    """`Send limit` and `Hours per month` are settings as well as columns."""
    if looks_like_number(view.get(row, column + 1)):
        return True
    beside = {name_of(view.get(row, at)) for at in (column - 1, column + 1)}
    joined = any(at < column and all(view.get(row, c) is not None for c in range(at + 2, column)) for at in keys)
    if joined and name_of(view.get(row, column - 1)) not in SETTINGS:
        return False
    return not beside.isdisjoint(SETTINGS) or all(view.get(row + step, column) is None for step in (2, 3, 4))


def _has_data_columns(table: Table) -> bool:
    wanted = COUNTS if table.kind == "month" else LIMITS
    return any(name in table.columns for name in wanted) or any(name in wanted for _, name in _misspelt(table))


def _unknown_columns(table: Table) -> Iterator[Cell]:
    """Headers that we do not know, among or next to the table's columns, with numbers or dates beneath."""
    view, box = table.view, table.box
    right = box.right
    while right - box.right < _REACH and view.get(table.header, right + 1) is not None:
        right += 1
    for column in range(box.left, right + 1):
        cell = view.cell(table.header, column)
        if column in table.columns.values() or not isinstance(cell.value, str) or is_total(cell.value):
            continue
        if not label_of(cell.value) and not readings(cell.value):
            rows = table.rows or range(table.header + 1, table.header + 25)
            if any(looks_like_number(view.get(row, column)) for row in rows):
                yield cell


def _misspelt(table: Table) -> Iterator[tuple[Cell, str]]:
    for cell in _unknown_columns(table):
        if name := near_miss(cell.text, COLUMNS[table.kind] - table.columns.keys()):
            yield cell, name


def _find_rows(table: Table, neighbours: list[Table], filled: dict[int, set[int]]) -> None:
    """The rows with anything in them, down to the next header in the same columns."""
    view = table.view
    if table.kind == "month" and "year" not in table.columns:
        _split_year_and_month(table, filled)
    below = table.box._replace(top=table.header + 1, bottom=2**31)
    end = min(
        (other.header for other in neighbours if other.header > table.header and other.box.meets(below)), default=2**31
    )
    rows = {row for column in table.columns.values() for row in filled[column] if table.header < row < end}
    table.rows = sorted(rows)
    if table.rows:
        first = {name: view.get(table.rows[0], column) for name, column in table.columns.items()}
        if all(value is None or is_unit(value) for value in first.values()):  # a row of units under the headers
            for name in table.units:
                table.units[name] = f"{table.units[name]} {first[name] or ''}".strip()
            del table.rows[0]
    table.rows = list(_without_settings(table))
    if table.rows:
        table.covered = view.covered_in(table.box._replace(top=table.rows[0]))
    misspelt = {cell.place: name for cell, name in _misspelt(table)}
    for cell in _unknown_columns(table):
        if meant := misspelt.get(cell.place):
            table.findings.append(error("label.near_miss", cell.place, text=cell.text, label=label_for(meant)))
        else:
            table.findings.append(warning("table.unknown_column", cell.place, text=cell.text[:60]))


def _without_settings(table: Table) -> Iterator[int]:
    """Settings may stand beneath a table, in its columns. But a row of data may name its aircraft as "Spare"."""
    view, box, key = table.view, table.box, table.columns[table.kind]
    data = [at for name, at in table.columns.items() if name in (*COUNTS, *LIMITS)]
    values_row = None  # where labels run across the table's columns, the rows straight after them hold their values
    for row in table.rows:
        labels = [at for at in range(box.left - 1, box.right + 2) if name_of(view.get(row, at)) in SETTINGS]
        no_key = key in labels or view.get(row, key) is None
        if row == values_row or (
            no_key and any(_among_settings(view, row, at) for at in labels if box.left <= at <= box.right)
        ):
            values_row = row + 1
        elif not labels or labels[0] > box.right:
            yield row
        elif key not in labels:
            has_data = any(is_figure(view.get(row, at)) for at in data if at - 1 not in labels)
            if has_data or not (no_key or key - 1 in labels):
                yield row


def _among_settings(view: View, row: int, column: int) -> bool:
    """Three different settings side by side. Two, such as "Spare | Reserve", may be no more than a heading."""
    names = [name_of(view.get(row, at)) for at in range(column - 2, column + 3)]
    return any(len(SETTINGS.keys() & names[start : start + 3]) == 3 for start in range(3))


def _split_year_and_month(table: Table, filled: dict[int, set[int]]) -> None:
    """One header over two columns, as in the paper's table: years in the first and months in the second."""
    view, at = table.view, table.columns["month"]
    for year, month in ((at, at + 1), (at - 1, at)):
        other = year if month == at else month
        if other in table.columns.values():
            continue
        rows = sorted(row for row in filled[month] if row > table.header)[:3]
        years = (
            [view.get(row, year) for row in range(table.header + 1, rows[-1] + 1)]
            if rows and rows[-1] < table.header + 99
            else []
        )
        months = [view.get(row, month) for row in rows]
        if (
            any(map(year_alone, years))
            and any(map(month_alone, months))
            and not any(isinstance(m, date) for m in months)
        ):
            table.columns |= {"year": year, "month": month}
            return
