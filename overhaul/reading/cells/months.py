"""A column of months, settled as a whole: what one cell leaves open, its neighbours may decide."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise

from ...data.findings import Finding, error, warning
from ...data.month import Month
from ...data.quantities import MAX_MONTHS
from ..grid import Cell, Fault
from .spellings import CERTAIN, YEARS, Readings, ends_its_month, last_day, month_of, readings


@dataclass
class Habits:
    """What the workbook has shown so far of how it writes months."""

    conventions: set[str] = field(default_factory=set)
    first_month: Month | None = None


def read_months(
    cells: Sequence[Cell], habits: Habits, findings: list[Finding], *, timeline: bool = False
) -> list[Month | None]:
    """The month of each cell, or None and a finding. In a `timeline`, months are expected to differ and to run on."""
    return [month_of(day) if day else None for day in _read(cells, habits, findings, timeline)]


def read_days(cells: Sequence[Cell], habits: Habits, findings: list[Finding]) -> list[date | None]:
    """The same to the day. A month stands for its first day."""
    days = zip(cells, _read(cells, habits, findings, False), strict=True)
    return [
        last_day(day) if day and type(cell.value) is str and ends_its_month(cell.value) else day for cell, day in days
    ]


def _read(cells: Sequence[Cell], habits: Habits, findings: list[Finding], timeline: bool) -> list[date | None]:
    options = [readings(cell.value, cell.grid.date1904) for cell in cells]
    if mangled := _mangled_by_excel(cells, timeline):
        findings.append(mangled)
        if mangled.severity == "error":
            return [None] * len(cells)
    _settle_order(options, habits, timeline)
    _settle_decimals(cells, options, habits, timeline)
    days: list[date | None] = []
    asked = False
    for cell, option in zip(cells, options, strict=True):
        meanings = sorted({month_of(day) for day in option.values()})
        days.append(min(option.values()) if len(meanings) == 1 and meanings[0].year in YEARS else None)
        if days[-1]:
            continue
        if isinstance(cell.value, Fault):
            findings.append(cell.value.finding(cell.place))
        elif not meanings:
            findings.append(error("month.unreadable", cell.place, value=cell.text[:60]))
        elif len(meanings) == 1:
            findings.append(error("month.year", cell.place, year=str(meanings[0].year), most=MAX_MONTHS))
        elif not asked:
            asked = True
            findings.append(error("month.ambiguous", cell.place, value=cell.text, one=meanings[0], other=meanings[-1]))
    return days


def _settle_order(options: list[Readings], habits: Habits, timeline: bool) -> None:
    """Choose among day first, month first and year first: one order for the whole column."""
    for family in ({"dmy", "mdy", "ymd"}, {"ym", "my"}):
        ordered = [option for option in options if option.keys() & family]
        if not ordered:
            continue
        left = family.intersection(*ordered)
        if not left:
            continue  # the column mixes orders, so each cell that has two readings stays open
        if first := habits.first_month:
            near = {c for c in left if all(-36 <= month_of(o[c]) - first <= MAX_MONTHS for o in ordered)}
            left = near or left
        if len(left) > 1:
            left = {c for c in left if _varies_by_month([o[c] for o in ordered], timeline)} or left
        if len(left) > 1:
            left = left & habits.conventions or left
        if len(left) == 1:
            habits.conventions |= left
        for option in ordered:
            for convention in option.keys() - left:
                del option[convention]


def _varies_by_month(days: list[date], timeline: bool) -> bool:
    """Whether the day stands still while the month moves, as it does when people write months as dates."""
    day_numbers, months = {day.day for day in days}, {day.month for day in days}
    if timeline:
        return len(day_numbers) == 1 and len(months) > 1
    return day_numbers == {1} and len(months) > 2


def _settle_decimals(cells: Sequence[Cell], options: list[Readings], habits: Habits, timeline: bool) -> None:
    """Choose between January and October for 1996.1."""
    decimals = [
        match[1]
        for cell in cells
        if not isinstance(cell.value, date) and (match := re.fullmatch(r"\d{2,4}\.(\d\d?)", cell.text))
    ]
    padded = any(digits.startswith("0") for digits in decimals)
    bare = any(len(digits) == 1 and digits != "1" for digits in decimals)
    shown = {"october"} if padded and not bare else {"january"} if "10" in decimals and not padded else set()
    habits.conventions |= shown
    for index, option in enumerate(options):
        if "october" not in option:
            continue
        left = shown or (_in_sequence(options, index) if timeline else set())
        if not left and not bare:
            left = habits.conventions & option.keys()
        if len(left) == 1:
            options[index] = {CERTAIN: option[next(iter(left))]}


def _in_sequence(options: list[Readings], index: int) -> set[str]:
    """The one reading that keeps a sorted column sorted, if there is just one."""
    known = [(at, option[CERTAIN]) for at, option in enumerate(options) if CERTAIN in option]
    fits = set()
    for convention, day in options[index].items():
        days = [day for _, day in sorted([*known, (index, day)])]
        if len(known) > 1 and (all(a < b for a, b in pairwise(days)) or all(a > b for a, b in pairwise(days))):
            fits.add(convention)
    if fits:
        return fits
    before, after = (options[at].get(CERTAIN) if 0 <= at < len(options) else None for at in (index - 1, index + 1))
    return {
        convention
        for convention, day in options[index].items()
        if (before and month_of(day) - month_of(before) == 1) or (after and month_of(after) - month_of(day) == 1)
    }


def _mangled_by_excel(cells: Sequence[Cell], timeline: bool) -> Finding | None:
    """Excel reads a typed Jan-28 as 28 January of that year, and 01/07/1996 in its own country's order."""
    dated = [(cell, cell.value) for cell in cells if isinstance(cell.value, date)]
    odd = [(cell, day) for cell, day in dated if day.day > 1]
    if not odd:
        return None
    cell, day = odd[0]
    days = [day for _, day in odd]
    if timeline and len({d.day for d in days}) > 1 and all(d.month == 1 and d.day <= 12 for _, d in dated):
        return error("month.swapped", cell.place, value=cell.text)
    if len({d.year for d in days}) > 1:
        return None
    meant = Month(2000 + day.day, day.month)
    shows = re.sub(r'"[^"]*"|\[[^\]]*\]', "", cell.number_format).lower()
    year_is_hidden = "d" in shows and "y" not in shows
    day_steps_at_new_year = any(b.month < a.month and b.day == a.day + 1 for a, b in pairwise(days))
    as_years = [(d.day, d.month) for d in days]
    if year_is_hidden or (timeline and day_steps_at_new_year and as_years == sorted(as_years)):
        return error("month.year_as_day", cell.place, value=cell.text, meant=meant)
    if timeline and len({d.day for d in days}) == 1 and 0 < meant.year - day.year <= 5 and day.day < 30:
        return warning("month.year_as_day_perhaps", cell.place, value=cell.text, read=month_of(day), meant=meant)
    return None
