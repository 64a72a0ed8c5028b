"""The filled cells of the monthly tables, added up by month and held against the tables' own totals."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from itertools import accumulate
from typing import Any, NamedTuple

from ...data.findings import Finding, InputError, Place, error, warning
from ...data.inputs import INPUTS, label_for
from ...data.month import Month
from ..cells.numbers import read_number
from ..cells.text import is_statistic
from ..grid import Cell
from ..layout.table import Table
from .columns import Field
from .groups import Tags
from .ledger import Ledger
from .vocabulary import COUNTS

LEVELS = ("send_limit", "shared_send_limit", "flying", "leases", "margin_held")
"""What holds in a month, and so is not added up."""

Counts = dict[str, dict[Month, tuple[Any, Place]]]


class Entry(NamedTuple):
    column: str
    tags: Tags
    month: Month
    value: Any
    cell: Cell
    row: int
    field: Field | None


def counts_by_month(entries: list[Entry], findings: list[Finding]) -> Counts:
    """One module's entries by column and month. A month listed twice is added up."""
    columns: Counts = {name: {} for name in COUNTS}
    groups: dict[tuple[str, Month], set[str]] = {}
    for entry in entries:
        counts, place = columns[entry.column], entry.cell.place
        seen = groups.setdefault((entry.column, entry.month), set())
        if entry.month not in counts:
            counts[entry.month] = (entry.value, place)
        elif entry.column not in LEVELS:
            earlier, first_place = counts[entry.month]
            counts[entry.month] = (earlier + entry.value, first_place)
            if entry.tags.group in seen:
                findings.append(warning("table.month_twice", place, month=entry.month, other=first_place.cell))
        elif counts[entry.month][0] != entry.value:
            other = str(counts[entry.month][1])
            findings.append(error("setting.twice", place, label=label_for(entry.column), other=other))
        seen.add(entry.tags.group)
    return columns


def check_totals(table: Table, field: Field, name: str, entries: list[Entry], ledger: Ledger) -> None:
    """A total may sum the rows up to it from any other total, the rows after it, a year, a module, or everything."""
    totals = [row for row in table.totals if not is_statistic(table.way.view.get(row, table.key))]
    if not totals or name in LEVELS:
        return
    by_row: Counter[int] = Counter()
    groups: Counter[object] = Counter()
    for entry in (entry for entry in entries if entry.field is field):
        by_row[entry.row] += entry.value
        groups[entry.tags.group] += entry.value
        groups[entry.month.year] += entry.value
    rows = sorted([*table.rows, *totals])
    running = dict(zip(rows, accumulate(by_row[row] for row in rows), strict=True))
    everything = sum(by_row.values())
    marks = {0, everything, *(running[row] for row in totals)}
    for row in totals:
        cell = table.way.view.cell(row, field.column.at)
        with suppress(InputError):  # a total that cannot be read says nothing
            stated = read_number(cell, INPUTS[name]).value
            spans = {running[row] - stated, running[row] + stated}
            is_part = len(totals) > 1 and (stated in groups.values() or not marks.isdisjoint(spans))
            if stated not in (everything, running[row] or everything) and not is_part:
                ledger.findings.append(
                    warning("table.total", cell.place, stated=stated, label=label_for(name), count=everything)
                )
