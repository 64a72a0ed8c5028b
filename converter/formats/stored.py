"""Numbers and their formats, as .xlsx, .xlsb and .xls store them."""

from __future__ import annotations

from datetime import datetime

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from overhaul.reading.grid import Grid
from overhaul.reading.number_formats import kind_of_format

# East Asian Excel has built-in date formats of its own, which no file spells out.
_LOCAL_DATES = {*range(27, 32), *range(34, 37), *range(50, 59)}
_LAST_DAY = 2_957_003  # near the end of the year 9999, in either date system


def format_code(number: int, custom: dict[int, str]) -> str:
    code = custom.get(number) or ("yyyy-mm-dd" if number in _LOCAL_DATES else BUILTIN_FORMATS.get(number, ""))
    return "" if code.lower() == "general" else code


def put_number(grid: Grid, row: int, column: int, number: float, code: str) -> None:
    """A stored number, or the date that its format makes of it."""
    if code and kind_of_format(code) == "date" and 1 <= number <= _LAST_DAY:
        day = from_excel(int(number + 1e-7), MAC_EPOCH if grid.date1904 else WINDOWS_EPOCH)
        assert isinstance(day, datetime)
        grid.put(row, column, day.date())
    else:
        grid.put(row, column, number)
    if code:
        grid.formats[row, column] = code
