"""One table of months, read into counts."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from ...data.findings import InputError, error, warning
from ...data.inputs import INPUTS
from ...data.month import Month
from ..account import IGNORE
from ..cells.months import Habits
from ..cells.numbers import read_number
from ..cells.shapes import shape_of
from ..cells.spellings import is_quarter, is_year, month_alone, readings
from ..cells.text import is_blank, is_total, plain
from ..grid import Cell, Fault
from .calendars import Calendar, Year
from .columns import leave_row, warn_of_hidden
from .entries import LEVELS, Entry, check_totals
from .groups import Tags, is_unit_name, type_in
from .ledger import Ledger
from .phrases import phrase_of
from .series import Series, Timeline
from .tagging import names_down
from .vocabulary import COUNTS

_DONE = re.compile(r"done|complete|actual|closed|sent|완료|실적")


@dataclass(eq=False)
class Monthly:
    """One table, read. Its ledger is kept apart until it is known whether the table is used."""

    timeline: Timeline
    entries: list[Entry] = field(default_factory=list)
    keys: set[tuple[str, Month]] = field(default_factory=set)
    """The group and month of every row, filled or not."""
    ledger: Ledger = field(default_factory=Ledger)
    fiscal_start: int | None = None

    def fills(self, name: str) -> bool:
        return any(entry.column == name for entry in self.entries)

    @property
    def sheet(self) -> str:
        return self.timeline.table.way.page.grid.name


class MonthRows:
    def __init__(
        self, timeline: Timeline, has_dues: bool, has_list: bool, fiscal_start: int | None, habits: Habits
    ) -> None:
        self.timeline, self.table, self.habits = timeline, timeline.table, habits
        self.has_dues, self.has_list = has_dues, has_list
        self.monthly = Monthly(timeline)
        self.ledger = self.monthly.ledger
        self.calendar = Calendar(self.table, timeline.years, fiscal_start, habits, self.ledger)
        self.keys = self.table.cells(self.table.key)
        self.dated = [number for number, cell in enumerate(self.keys) if _is_dated(cell)]
        self._months: dict[Year | None, list[Month | None]] = {}

    def read(self) -> Monthly:
        counted = self._counted()
        if not counted:
            return self.monthly
        tags, struck = self._tags(), self.table.struck()
        for name, one in counted:
            one.field.note_read(self.ledger, name)
            self._entries(name, one, tags, struck)
        is_sound = not self.ledger.has_errors
        self._undated(counted)
        if is_sound:
            for name, one in counted:
                check_totals(self.table, one.field, name, self.monthly.entries, self.ledger)
        self._returns_are_no_sends(counted)
        for row in self.table.totals:
            leave_row(self.table, row, self.ledger, "total")
        rows = {entry.row for entry in self.monthly.entries}
        warn_of_hidden(self.table, rows, [one.field for _, one in counted], self.ledger)
        self.monthly.fiscal_start = self.calendar.fiscal_start if self.calendar.is_fiscal else None
        return self.monthly

    def months(self, year: Year | None) -> list[Month | None]:
        if year not in self._months:
            self._months[year] = self.calendar.months(self.dated, year)
        return self._months[year]

    def _counted(self) -> list[tuple[str, Series]]:
        """The columns that are read. The rest are left out or asked about."""
        timeline, ledger = self.timeline, self.ledger
        is_used = timeline.has_labels or timeline.may_have_labels or not self.has_dues
        has_groups = any(one.group for one in timeline.series)
        counted: list[tuple[str, Series]] = []
        for one in timeline.series:
            name, sense = one.sense.name, one.sense
            if name == "quantity" and sense.is_sure and not self.has_dues:
                name = "due"
            is_plain = not any(
                other.sense.name in (*COUNTS, "quantity") and other is not one for other in timeline.series
            )
            if name in ("total", "running") and is_plain and not self.has_dues:
                one.field.ask(ledger, "ask.running" if name == "running" else "ask.column", "due" * (name == "total"))
            elif name == IGNORE:
                one.field.note_left(ledger, "ignored")
            elif name in ("total", "running") or (has_groups and self._sums_the_groups(one)):
                one.field.note_left(ledger, "derived")
            elif name in ("idle", "note", "year"):
                one.field.note_left(ledger, "idle")
            elif name in COUNTS and sense.trust != "guess" and (sense.is_sure or name == "due" or is_used):
                rival = next(
                    (
                        o
                        for n, o in counted
                        if n == name and o.year == one.year and (o.group == one.group or not (o.group and one.group))
                    ),
                    None,
                )
                if not one.year and any(other.year for other in timeline.series):
                    ledger.refuse("month.unreadable_year", one.field.head, value=one.field.heading[:60])
                elif rival and rival.sense.trust == "label" != sense.trust and self._is_same(one, rival):
                    one.field.note_left(ledger, "derived")
                elif rival:
                    ledger.ask(
                        "ask.second_column", one.field.head, one.field.heading, other=str(rival.field.head.place)
                    )
                elif name == "due" and sense.trust != "answered" and self._is_a_running_total(one):
                    one.field.ask(ledger, "ask.running", "")
                elif sense.trust == "strange" and name != "due":
                    one.field.ask(ledger, guess=name)
                else:
                    counted.append((name, one))
            elif name == "staff_sends" and timeline.has("due"):
                one.field.note_left(ledger, "idle")
                ledger.findings.append(
                    warning("table.unknown_column", one.field.head.place, text=one.field.heading[:60])
                )
            elif name == "hours_per_month" and not (self.has_list and self._varies_ahead(one)):
                one.field.note_left(ledger, "idle")
            elif (is_used or name in (*COUNTS, "hours_per_month", "shop_capacity")) and self._lies_ahead(one):
                guess = {"quantity": "due", "hours_per_month": ""}.get(name, name)
                one.field.ask(ledger, "ask.programme" if name == "hours_per_month" else "ask.column", guess)
            else:
                one.field.note_left(ledger, "idle")
        for other in timeline.fields:
            if other.name in ("module", "year"):
                other.note_read(ledger)
            elif all(other is not one.field for one in timeline.series):
                other.note_left(ledger, "empty" if other.holds == "#empty" else "idle")
        return counted

    def _sums_the_groups(self, one: Series) -> bool:
        parts = [
            o.field.cells
            for o in self.timeline.series
            if o.group and o is not one and o.year == one.year and one.sense.name in ("", o.sense.name)
        ]
        if one.group:  # "All stations" may look like one more of them
            parts = [part for part in parts if any(cell.value for cell in part)]
        if len(parts) < (1 if one.sense.name and not one.group else 2):
            return False
        rows = ([part[number].value for part in parts] for number in self.dated)
        sums = [sum(map(_count, row)) for row in rows]
        return is_total(one.field.heading) or sums == [one.field.cells[number].value or 0 for number in self.dated]

    def _is_a_running_total(self, one: Series) -> bool:
        """Whether a title says so, and the figures never fall."""
        if not any("running" in phrase_of(cell.text[:120]).ideas for cell in self.table.caption):
            return False
        counts = [_count(one.field.cells[number].value) for number in self.dated]
        return len(counts) > 2 and counts == sorted(counts)

    def _is_same(self, one: Series, other: Series) -> bool:
        return [cell.value or 0 for cell in one.field.cells] == [cell.value or 0 for cell in other.field.cells]

    def _ahead(self, one: Series) -> list[object]:
        """Its figures from the first month on, and those whose month is not known."""
        first = self.habits.first_month
        months = Calendar(self.table, self.timeline.years, None, self.habits, Ledger()).months(self.dated, one.year)
        cells = (one.field.cells[n] for n, m in zip(self.dated, months, strict=True) if not (m and first and m < first))
        return [cell.value for cell in cells if not is_blank(cell.value)]

    def _lies_ahead(self, one: Series) -> bool:
        return any(self._ahead(one)) or not self.has_dues

    def _varies_ahead(self, one: Series) -> bool:
        return len(set(self._ahead(one))) > 1

    def _tags(self) -> list[Tags]:
        table = self.table
        blank = [""] * len(table.rows)
        named = {
            one.name: one
            for one in self.timeline.fields
            if one.holds != "#empty" and all(one is not s.field for s in self.timeline.series)
        }
        modules, types, units = (
            names_down(named[n], self.ledger) if n in named else blank for n in ("module", "type", "unit")
        )
        if any(modules):
            counts = [
                one.field
                for one in self.timeline.series
                if one.sense.name not in ("send_limit", "shared_send_limit", "flying")
            ]
            for number in self.dated:
                if not modules[number] and any(not is_blank(one.cells[number].value) for one in counts):
                    self.ledger.refuse("table.no_module", named["module"].cells[number])
        marks, section = sorted(table.sections.items(), reverse=True), ""
        tags: list[Tags] = []
        heading = named["type"].heading if "type" in named else ""
        for row, module, type_, unit in zip(table.rows, modules, types, units, strict=True):
            while marks and marks[-1][0] < row:
                text = marks.pop()[1].text
                section = text if type_in(text) or is_unit_name(text) else section
            own = "" if not section or is_unit_name(section) else type_in(section)
            row_tags = Tags(table, module, type_ or own, (unit or section,), heading)
            tags.append(tags[-1] if tags and tags[-1] == row_tags else row_tags)
        return tags

    def _entries(self, name: str, one: Series, tags: list[Tags], struck: set[tuple[int, int]]) -> None:
        table, ledger, first = self.table, self.ledger, self.habits.first_month
        states = next((other for other in self.timeline.fields if other.name == "status"), None)
        is_type = bool(one.group) and not is_unit_name(one.group) and type_in(one.group) == one.group
        for number, month in zip(self.dated, self.months(one.year), strict=True):
            row, cell, own = table.rows[number], one.field.cells[number], tags[number]
            if one.group:
                own = own._replace(type=one.group) if is_type else own._replace(others=(one.group, *own.others))
            if month:
                self.monthly.keys.add((own.group, month))
            if is_blank(cell.value):
                continue
            is_done = states and month and first and month < first and _DONE.search(plain(states.cells[number].text))
            if is_done or (row, one.field.column.at) in struck or (row, table.key) in struck:
                ledger.leave_out(cell, cell, one.field.heading, "done" if is_done else "struck")
                continue
            try:
                if name not in LEVELS and table.way.view.position(cell.row, cell.column) != (row, one.field.column.at):
                    raise InputError([error("table.merged_count", cell.place)])
                count: Any = read_number(cell, INPUTS[name], one.sense.unit).value
            except InputError as fault:
                ledger.findings += fault.findings
            else:
                if month:
                    self.monthly.entries.append(Entry(name, own, month, count, cell, row, one.field))

    def _undated(self, counted: list[tuple[str, Series]]) -> None:
        """Figures in a row with no month are never passed over in silence."""
        table, ledger, dated = self.table, self.ledger, set(self.dated)
        last = table.rows[self.dated[-1]] if self.dated else table.header
        for number, (row, key) in enumerate(zip(table.rows, self.keys, strict=True)):
            if number in dated:
                continue
            figures = [
                (name, one, cell)
                for name, one in counted
                if shape_of((cell := one.field.cells[number]).value) == "number" and cell.value != 0
            ]
            if not figures:
                continue
            cell = figures[0][2]
            apart = row > last + 2 or any(last < total < row for total in table.totals)
            if (
                self.dated
                and (is_year(key.value) or is_quarter(key.value))
                and self._sums_its_months(number, figures[0][1])
            ):
                leave_row(table, row, ledger, "total")
            elif is_quarter(key.value) or is_year(key.value):
                ledger.refuse("table.quarter", key, value=key.text[:60])
                return
            elif row > last and is_blank(key.value) and all(self._is_sum(one, cell) for _, one, cell in figures):
                ledger.findings.append(warning("table.taken_as_total", cell.place))
            elif is_blank(key.value):
                ledger.refuse("table.no_month", cell)
            elif self.dated and apart and not re.search(r"\d", key.text):
                ledger.findings.append(warning("table.stray_row", key.place, text=key.text[:60]))
            else:
                ledger.refuse("month.unreadable", key, value=key.text[:60])

    def _sums_its_months(self, number: int, one: Series) -> bool:
        """Whether the row of a year or a quarter is the sum of the months next to it."""
        dated, cells = set(self.dated), one.field.cells
        for step in (1, -1):
            total, at = 0.0, number + step
            while 0 <= at < len(cells) and (
                at in dated or (is_year(self.keys[number].value) and not is_year(self.keys[at].value))
            ):
                total += value if at in dated and isinstance(value := cells[at].value, int | float) else 0
                at += step
                if total == cells[number].value:
                    return True
        return False

    def _is_sum(self, one: Series, cell: Cell) -> bool:
        values = [entry.value for entry in self.monthly.entries if entry.field is one.field]
        return cell.value == sum(values) and (one.sense.name != "due" or max(values, default=0) < sum(values))

    def _returns_are_no_sends(self, counted: list[tuple[str, Series]]) -> None:
        """입고 is said both of what comes back from the shop and of what goes into it."""
        totals: dict[str, int] = defaultdict(int)
        for entry in self.monthly.entries:
            totals[entry.column] += entry.value
        for name, one in counted:
            if (
                name == "returns"
                and one.sense.says("in")
                and one.sense.trust != "answered"
                and not any(other.name == "staff_sends" for other in self.timeline.fields)
                and totals[name] == totals["due"] > 3
            ):
                one.field.ask(self.ledger, "ask.returns", "staff_sends")


def _count(value: object) -> int:
    return value if isinstance(value, int) else 0


def _is_dated(cell: Cell) -> bool:
    value = cell.value
    return isinstance(value, date | Fault) or (not is_total(value) and bool(month_alone(value) or readings(value)))
