"""The tables of months that count: those that continue each other, and the best of rivals."""

from __future__ import annotations

from collections import Counter

from ...data.findings import error, warning
from ...data.month import Month
from ..cells.months import Habits
from .columns import leave_table
from .groups import is_superseded
from .labels import is_template_sheet
from .ledger import Ledger
from .month_rows import Monthly, MonthRows
from .series import Timeline
from .vocabulary import COUNTS


def read_monthly(
    timelines: list[Timeline], has_list: bool, fiscal_start: int | None, habits: Habits, ledger: Ledger
) -> list[Monthly]:
    """The tables that count."""
    has_dues = has_list or any(timeline.has("due") for timeline in timelines)
    tables = []
    for timeline in timelines:
        read = MonthRows(timeline, has_dues, has_list, fiscal_start, habits).read()
        if read.entries or read.ledger.has_errors or (read.keys and timeline.has_labels):
            tables.append(read)
        elif timeline.table.rows:
            leave_table(timeline.table, ledger, "idle")
    for name in COUNTS:
        rivals = [
            one
            for one in tables
            if one.fills(name) or (name == "due" and one.timeline.has(name) and one.ledger.has_errors)
        ]
        chosen = _chosen(rivals, name, ledger)
        tables = [one for one in tables if one in chosen or one not in rivals]
    for one in tables:
        ledger.absorb(one.ledger)
    return tables


def _chosen(rivals: list[Monthly], name: str, ledger: Ledger) -> list[Monthly]:
    """Of tables that say the same thing: the best placed, and all only if they continue each other."""

    def rank(one: Monthly) -> tuple[bool, bool, bool, bool]:
        table = one.timeline.table
        is_kept_by_us = is_template_sheet(one.sheet, "approved")
        return is_kept_by_us, is_superseded(table), not is_template_sheet(one.sheet, "due"), table.way.page.grid.hidden

    chosen: list[Monthly] = []
    for one in sorted(rivals, key=rank):
        table = one.timeline.table
        is_old = bool(chosen) and rank(one)[1] > rank(chosen[0])[1]
        rival = chosen[0] if is_old else next((other for other in chosen if not _continues(other, one)), None)
        if rival is None:
            chosen.append(one)
            continue
        other = str(rival.timeline.table.corner.place)
        if rank(rival) < rank(one):
            leave_table(table, ledger, "rival", other=other)
            ledger.findings += [warning("table.passed_over", table.corner.place, other=other)] * (not rank(one)[0])
        elif _is_a_summary(one, rival, name):
            leave_table(table, ledger, "derived")
        else:
            ledger.findings.append(error("table.two", table.corner.place, other=other))
    return chosen


def _is_a_summary(one: Monthly, other: Monthly, name: str) -> bool:
    sums: list[Counter[Month]] = [Counter(), Counter()]
    for total, table in zip(sums, (one, other), strict=True):
        for entry in table.entries:
            total[entry.month] += entry.value * (entry.column == name)
    return +sums[0] == +sums[1] and len({group for group, _ in one.keys}) < len({group for group, _ in other.keys})


def _continues(one: Monthly, other: Monthly) -> bool:
    groups, others = ({group for group, _ in table.keys} for table in (one, other))
    if "" not in groups | others and groups.isdisjoint(others):
        return True
    months, other_months = ({month for _, month in table.keys} for table in (one, other))
    if one.sheet == other.sheet:
        return 2 * len(months & other_months) < min(len(months), len(other_months))
    return bool(months and other_months) and months.isdisjoint(other_months)
