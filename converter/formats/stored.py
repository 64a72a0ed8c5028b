"""Numbers and text with their styles, as every kind of workbook stores them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from overhaul.reading.cells.number_formats import kind_of_format
from overhaul.reading.grid import Fault, Grid

# East Asian Excel has built-in dates and times of its own, which no file spells out.
_EAST_ASIAN = {
    **dict.fromkeys([*range(27, 32), *range(34, 37), *range(50, 59)], "yyyy-mm-dd"),
    32: "h:mm",
    33: "h:mm:ss",
}
# The formats that web pages and XML spreadsheets call by name.
_NAMED = {
    **dict.fromkeys(["general", "general number", "yes/no", "true/false", "on/off"], ""),
    **dict.fromkeys(["general date", "long date", "medium date", "short date"], "yyyy-mm-dd"),
    **dict.fromkeys(["long time", "medium time", "short time"], "h:mm"),
    **dict.fromkeys(["standard", "currency"], "#,##0.00"),
    "euro currency": '"€"#,##0.00',
    "fixed": "0.00",
    "percent": "0.00%",
    "scientific": "0.00E+00",
}
_SPAN = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SHOWN = re.compile(
    r"(?P<whole>0|[1-9][0-9]{0,14})"
    r"|(?P<hours>[0-9]{1,6}|[0-9]{1,3},[0-9]{3}):(?P<minutes>[0-5][0-9])(?::(?P<seconds>[0-5][0-9]))?"
    r"|(?P<percent>[0-9]{1,6}(?:\.[0-9]{1,2})?) ?%"
    r'|="(?P<text>[^"]*)"'
)
_LAST_DAY = 2_957_003  # near the end of the year 9999, in either date system
_DAY_ZERO = {False: date(1899, 12, 30).toordinal(), True: date(1904, 1, 1).toordinal()}
_FALSE_LEAP_DAY = 60  # Excel counts a 29 February 1900


class Look(NamedTuple):
    """What a cell's style says about its meaning."""

    code: str = ""
    struck: bool = False


PLAIN = Look()
Run = tuple[str, bool | None]
"""Part of a cell's text, and whether it is struck through; None if it has the cell's own font."""
Stored = float | str | date | Fault | list[Run] | None


def format_code(number: int, custom: dict[int, str]) -> str:
    code = custom.get(number) or _EAST_ASIAN.get(number, "")
    if number and not code:
        from openpyxl.styles.numbers import BUILTIN_FORMATS  # slow to import

        code = BUILTIN_FORMATS.get(number, "")
    return "" if code.lower() == "general" else code


def named_code(name: str) -> str:
    return _NAMED.get(name.lower(), name)


def runs_of(text: str, changes: Iterable[tuple[int, bool]]) -> list[Run]:
    """Rich text, from the places where its font changes."""
    runs: list[Run] = []
    start, struck = 0, None
    for at, next_struck in changes:
        runs.append((text[start:at], struck))
        start, struck = at, next_struck
    return [*runs, (text[start:], struck)]


def joined(runs: Sequence[Run], cell_struck: bool) -> tuple[str, bool]:
    """The text, and whether all of it is struck through."""
    text, states, last = "", set(), None
    for part, own in runs:
        if shown := part.strip():
            struck = cell_struck if own is None else own
            # A figure and its correction must not pass for one number, such as 300 250.
            if struck != last and shown[0].isdigit() and text.rstrip()[-1:].isdigit():
                text, part = text.rstrip() + " → ", part.lstrip()
            states.add(last := struck)
        text += part
    return text, states == {True}


def put(grid: Grid, row: int, column: int, value: Stored, look: Look) -> None:
    """A stored value. A number becomes a date if its format shows one; a duration stays a number of days."""
    code, struck = look
    if isinstance(value, list):
        value, struck = joined(value, struck)
    elif code and isinstance(value, int | float | date):
        grid.formats[row, column] = code
        if not isinstance(value, date) and kind_of_format(code) == "date" and 1 <= value <= _LAST_DAY:
            days = int(value + 1e-7)
            value = date.fromordinal(_DAY_ZERO[grid.date1904] + days + (days < _FALSE_LEAP_DAY and not grid.date1904))
    grid.put(row, column, value)
    if struck and (row, column) in grid.cells:
        grid.struck.add((row, column))


def put_shown(grid: Grid, row: int, column: int, text: str, look: Look) -> None:
    """A value as it was shown. Only what can be nothing else becomes a number: 00417 and 1996.10 stay as written."""
    value: Stored = text
    code = ""
    if look.code == "@" or not (found := _SHOWN.fullmatch(text.strip())):
        pass
    elif found["whole"]:
        value = int(found["whole"])
    elif found["hours"]:
        minutes = int(found["hours"].replace(",", "")) * 60 + int(found["minutes"])
        value = (minutes * 60 + int(found["seconds"] or 0)) / 86_400
        code = "[h]:mm:ss" if found["seconds"] else "[h]:mm"
    elif found["percent"]:
        value, code = float(Fraction(found["percent"]) / 100), "0.00%" if "." in text else "0%"
    else:
        value = found["text"]
    put(grid, row, column, value, Look(code, look.struck) if code != look.code else look)


def days_of(span: str) -> float | None:
    """A duration such as PT1234H30M."""
    if not (found := _SPAN.fullmatch(span)):
        return None
    days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
    return (-1 if found[1] else 1) * (days + (hours * 3600 + minutes * 60 + seconds) / 86_400)


def from_iso(text: str, code: str, date1904: bool) -> tuple[float | date, str]:
    """A date, time or duration written out, with a format to suit it. Excel writes 1234:30 as 1900-02-20T10:30:00."""
    day, _, clock = text.strip().removesuffix("Z").rpartition("T") if ":" in text else (text.strip(), "", "")
    kind = kind_of_format(code)
    if day and kind != "duration" and not day.startswith("1899-12-3"):
        return date.fromisoformat(day), code
    seconds = sum(float(part) * size for part, size in zip(clock.split(":"), (3600, 60, 1), strict=False) if part)
    if not day or day.startswith("1899-12-3"):
        days = 0
    elif day == "1900-02-29":
        days = _FALSE_LEAP_DAY
    else:
        days = date.fromisoformat(day).toordinal() - _DAY_ZERO[date1904 and day >= "1904"]
        days -= day < "1900-03"
    return days + seconds / 86_400, code if kind == "duration" else "[h]:mm:ss"
