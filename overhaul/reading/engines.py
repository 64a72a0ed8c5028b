"""The engine table: one row a serial."""

from __future__ import annotations

import re
from datetime import date
from typing import Any, NamedTuple

from ..data.fields import Engine
from ..data.findings import Finding, InputError, Place, error
from ..data.inputs import QUANTITIES
from .grid import Cell, Fault
from .labels import is_template_sheet
from .months import Habits, read_months
from .numbers import is_blank, looks_like_number, read_number
from .rows import choose, filled, module_key, modules_of, same_columns
from .tables import LIMITS, Table


class Listed(NamedTuple):
    engine: Engine | None
    """None if a cell of the row could not be read."""
    module: str | None
    table: Table
    row: int

    def place(self, column: str) -> Place:
        return self.table.cell(self.row, column if column in self.table.columns else "serial").place


def read_engines(tables: list[Table], habits: Habits, findings: list[Finding]) -> tuple[list[Listed], list[Table]]:
    """The rows of the tables that count, and those tables."""
    read = {table: _read(table, habits) for table in tables}

    def continues(one: Table, other: Table) -> bool:
        modules, others = ({module_key(row.module or "") for row in read[table]} for table in (one, other))
        return same_columns(one, other) or ("" not in modules | others and modules.isdisjoint(others))

    rivals = [table for table in tables if read[table] or table.findings]
    chosen = choose(rivals, lambda table: is_template_sheet(table.view.grid.name, "engines"), continues, findings)
    findings += [finding for table in chosen for finding in table.findings]
    return [row for table in chosen for row in read[table]], chosen


def _read(table: Table, habits: Habits) -> list[Listed]:
    rows = table.rows = [row for row in table.rows if _is_data(table, row)]
    fields: dict[int, dict[str, Any]] = {row: {} for row in rows}
    for name in [name for name in table.columns if name != "module"]:
        cells = {row: cell for row in rows if not is_blank((cell := table.cell(row, name)).value)}
        if name.endswith("_month") and name not in QUANTITIES:
            values: list[Any] = read_months(list(cells.values()), habits, table.findings)
        else:
            values = [_value(table, cell, name) for cell in cells.values()]
        for row, value in zip(cells, values, strict=True):
            fields[row][name] = value
    table.findings += table.hidden(rows)
    return [
        Listed(None if None in fields[row].values() else Engine(**fields[row]), module, table, row)
        for row, module in zip(rows, modules_of(table, rows), strict=True)
    ]


def _is_data(table: Table, row: int) -> bool:
    if table.is_total(row):
        return False
    serial = table.cell(row, "serial")
    limits = filled(table.cell(row, name) for name in LIMITS if name in table.columns)
    limits = [cell for cell in limits if cell.place != serial.place]  # a note merged across the table
    if is_blank(serial.value):
        if stray := next(
            (cell for cell in limits if looks_like_number(cell.value) or re.search(r"\d", cell.text)), None
        ):
            table.findings.append(error("table.no_serial", stray.place))
        return False
    # With nothing beside it, a word or a sentence is a heading or a note, but A-17 is a serial whose row is unfinished.
    return bool(limits) or not isinstance(serial.value, str) or bool(re.fullmatch(r"(\S{1,4} )?\S*\d\S*", serial.value))


def _value(table: Table, cell: Cell, name: str) -> object:
    try:
        return read_number(cell, name, table.units[name]).value if name in QUANTITIES else _identifier(cell)
    except InputError as fault:
        table.findings += fault.findings
        return None


def _identifier(cell: Cell) -> str:
    """A serial or tail number as it is shown, leading zeros included."""
    if isinstance(cell.value, Fault):
        raise InputError([cell.value.finding(cell.place)])
    if isinstance(cell.value, date):
        raise InputError([error("engine.serial_is_date", cell.place, value=cell.text)])
    if not isinstance(cell.value, str) and (padded := re.fullmatch(r'(?:"([^"]*)")?(0+)', cell.number_format)):
        return (padded[1] or "") + cell.text.zfill(len(padded[2]))
    return cell.text
