"""The monthly table: counts by month."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from itertools import accumulate
from typing import Any, NamedTuple

from ..data.findings import Finding, InputError, Place, error, warning
from ..data.inputs import label_for
from ..data.month import Month
from .grid import Cell, Fault
from .labels import is_template_sheet
from .months import Habits, read_months
from .numbers import is_blank, looks_like_number, read_number
from .rows import choose, module_key, modules_of, same_columns
from .spellings import month_alone, readings, year_alone
from .tables import COUNTS, LEVELS, Table


class Entry(NamedTuple):
    """A filled cell of a count column."""

    column: str
    module: str | None
    month: Month
    value: int
    cell: Cell
    row: int


class Monthly(NamedTuple):
    entries: list[Entry]
    keys: set[tuple[str, Month]]
    """The module and month of every row, filled or not."""


def read_monthly(tables: list[Table], habits: Habits, findings: list[Finding]) -> tuple[list[Entry], list[Table]]:
    """The entries of the tables that count, and those tables."""
    read = {table: _read(table, habits) for table in tables}
    with_months = {table.place for table in tables if read[table].keys}
    alive = [
        table
        for table in tables
        # A table with no months counts for its faults, unless it is only a good one seen the wrong way round.
        if read[table].keys or (table.place not in with_months and any(f.severity == "error" for f in table.findings))
    ]

    def on_template_sheet(table: Table) -> bool:
        return is_template_sheet(table.view.grid.name, "due")

    def continues(one: Table, other: Table) -> bool:
        mine, theirs = read[one].keys, read[other].keys
        if same_columns(one, other):
            return 2 * len(mine & theirs) < min(len(mine), len(theirs))
        modules, other_modules = ({module for module, _ in keys} for keys in (mine, theirs))
        if "" not in modules | other_modules and modules.isdisjoint(other_modules):
            return True
        return one.view.grid is other.view.grid and bool(mine and theirs) and mine.isdisjoint(theirs)

    for column in COUNTS:
        rivals = [t for t in alive if column in t.columns and (column == "due" or _fills(read[t], column))]
        if any(_fills(read[table], column) for table in rivals):
            rivals = [table for table in rivals if _fills(read[table], column) or table.findings]
        chosen = choose(rivals, on_template_sheet, continues, findings)
        alive = [table for table in alive if table in chosen or table not in rivals]
    main = [table for table in alive if "due" in table.columns]
    for table in alive:
        findings += table.findings
        beside = main and table is not main[0] and not same_columns(main[0], table)
        if beside and read[table].entries and "module" not in table.columns:
            findings.append(warning("table.also_used", table.place, other=str(main[0].place)))
    return [entry for table in alive for entry in read[table].entries], alive


def _fills(monthly: Monthly, column: str) -> bool:
    return any(entry.column == column for entry in monthly.entries)


def _read(table: Table, habits: Habits) -> Monthly:
    columns = [name for name in COUNTS if name in table.columns]
    rows, totals, others = _sort_rows(table)
    months = read_months(_month_cells(table, rows), habits, table.findings, timeline=True)
    monthly = Monthly([], set())
    for row, module, month in zip(rows, modules_of(table, rows), months, strict=True):
        if month:
            monthly.keys.add((module_key(module or ""), month))
        for name in columns:
            cell = table.cell(row, name)
            if is_blank(cell.value):
                continue
            try:
                if name not in LEVELS and table.view.position(cell.row, cell.column) != (row, table.columns[name]):
                    raise InputError([error("table.merged_count", cell.place)])
                count: Any = read_number(cell, name, table.units[name]).value
            except InputError as fault:
                table.findings += fault.findings
            else:
                if month:
                    monthly.entries.append(Entry(name, module, month, count, cell, row))
    sound = not any(finding.severity == "error" for finding in table.findings)
    table.findings += _counts_without_month(table, others, rows, totals, monthly)
    if sound:
        table.findings += _wrong_totals(table, totals, monthly)
    table.findings += table.hidden(sorted({entry.row for entry in monthly.entries}))
    table.rows = rows
    return monthly


def _sort_rows(table: Table) -> tuple[list[int], list[int], list[int]]:
    """Rows with a month, totals, and the rest."""
    rows, totals, others = [], [], []
    for row in table.rows:
        value = table.cell(row, "month").value
        if table.is_total(row):
            totals.append(row)
        elif isinstance(value, date | Fault) or readings(value) or month_alone(value):
            rows.append(row)
        else:
            others.append(row)
    return rows, totals, others


def _month_cells(table: Table, rows: list[int]) -> list[Cell]:
    """The month cells, with the year put in where it stands apart: in its own column, a heading, or a month above."""
    cells = []
    year: int | None = None
    before = 0
    wanted = set(rows)
    for row in table.rows:
        cell = table.cell(row, "month")
        year_cell = table.cell(row, "year") if "year" in table.columns else cell
        if written := year_alone(year_cell.value, sure=year_cell is not cell):
            year, before = written, 0
        elif row in wanted and year_cell is not cell and not is_blank(year_cell.value):
            year = None
        if row not in wanted:
            continue
        if month := month_alone(cell.value):
            if year is None or month < before:
                key = "month.no_year" if is_blank(year_cell.value) or year_cell is cell else "month.unreadable_year"
                if not any(finding.message.key == key for finding in table.findings):
                    table.findings.append(error(key, year_cell.place, value=year_cell.text or cell.text))
            cell, before = cell._replace(value=f"{year or 2000:04}-{month:02}"), month
        elif isinstance(cell.value, str) and len(days := list(readings(cell.value).values())) == 1:
            year, before = days[0].year, days[0].month
        cells.append(cell)
    return cells


def _counts_without_month(
    table: Table, others: list[int], rows: list[int], totals: list[int], monthly: Monthly
) -> Iterator[Finding]:
    last = rows[-1] if rows else table.header
    for row in others:
        key = table.cell(row, "month")
        cells = {name: table.view.cell(row, table.columns[name]) for name in COUNTS if name in table.columns}
        counts = {name: cell for name, cell in cells.items() if looks_like_number(cell.value) and cell.value != 0}
        if not counts:
            continue
        place = next(iter(counts.values())).place
        apart = row > last + 2 or any(last < total < row for total in totals)
        if row > last and is_blank(key.value) and all(_is_sum(c, name, monthly) for name, c in counts.items()):
            yield warning("table.taken_as_total", place)
        elif is_blank(key.value):
            yield error("table.no_month", place)
        elif rows and apart and not re.search(r"\d", key.text):
            yield warning("table.stray_row", key.place, text=key.text[:60])
        else:
            yield error("month.unreadable", key.place, value=key.text[:60])


def _is_sum(cell: Cell, name: str, monthly: Monthly) -> bool:
    values = [entry.value for entry in monthly.entries if entry.column == name]
    return cell.value == sum(values) and (name != "due" or max(values, default=0) < sum(values))


def _wrong_totals(table: Table, totals: list[int], monthly: Monthly) -> Iterator[Finding]:
    """A total may sum the rows up to it from any other total, the rows after it, a year, a module, or everything."""
    for name in COUNTS:
        if not totals or name in LEVELS or name not in table.columns:
            continue
        entries = [entry for entry in monthly.entries if entry.column == name]
        by_row: Counter[int] = Counter()
        groups: Counter[object] = Counter()
        for entry in entries:
            by_row[entry.row] += entry.value
            groups[entry.module] += entry.value
            groups[entry.month.year] += entry.value
        running = dict(zip(table.rows, accumulate(by_row[row] for row in table.rows), strict=True))
        everything = sum(by_row.values())
        marks = {0, everything, *(running[row] for row in totals)}
        for row in totals:
            cell = table.view.cell(row, table.columns[name])
            with suppress(InputError):  # a total that cannot be read says nothing
                stated = read_number(cell, name).value
                spans = {running[row] - stated, running[row] + stated}
                is_part = len(totals) > 1 and (stated in groups.values() or not marks.isdisjoint(spans))
                if stated not in (everything, running[row] or everything) and not is_part:
                    yield warning("table.total", cell.place, stated=stated, label=label_for(name), count=everything)


def counts_by_month(entries: list[Entry], findings: list[Finding]) -> dict[str, dict[Month, tuple[int, Place]]]:
    """One module's entries by column and month. A month listed twice is added up."""
    columns: dict[str, dict[Month, tuple[int, Place]]] = {name: {} for name in COUNTS}
    for entry in entries:
        counts, place = columns[entry.column], entry.cell.place
        if entry.month not in counts:
            counts[entry.month] = (entry.value, place)
            continue
        earlier, first_place = counts[entry.month]
        if entry.column not in LEVELS:
            counts[entry.month] = (earlier + entry.value, first_place)
            findings.append(warning("table.month_twice", place, month=entry.month, other=first_place.cell))
        elif earlier != entry.value:
            findings.append(error("setting.twice", place, label=label_for("send_limit"), other=str(first_place)))
    return columns
