"""What an input is, what its value may be, and the size limits."""

from __future__ import annotations

import math
from collections.abc import Set
from datetime import date
from fractions import Fraction
from typing import Final, Literal, NamedTuple, get_args

from ..wording import Message, Words, msg
from .month import Month

MAX_MONTHS = 600
MAX_ITEMS = 20_000
MAX_MODULES = 200
MAX_DEPOT_MODULES = 500
MOST_HOURS = 10**6
MOST_MONEY = 10**15

Number = int | float | Fraction
Unit = Literal[
    "items",
    "months",
    "hours",
    "hours_a_month",
    "cycles",
    "cycles_a_month",
    "items_a_year",
    "money",
    "percent",
    "month_of_year",
]
Kind = Unit | Literal["month", "date", "text", "status", "yes_no"]
Status = Literal["installed", "spare", "at_shop", "awaiting", "fitted"]
"""`fitted` is a spare that an earlier month's plan put on an aircraft: it is planned as a second overhaul is."""

Where = Literal["setting", "month", "serial", "year", "history"]
SETTING: Final = "setting"
MONTH: Final = "month"
SERIAL: Final = "serial"
YEAR: Final = "year"
HISTORY: Final = "history"

_MOST: dict[Kind, int] = {
    "items": MAX_ITEMS,
    "months": MAX_MONTHS,
    "hours": MOST_HOURS,
    "hours_a_month": MOST_HOURS,
    "cycles": MOST_HOURS,
    "cycles_a_month": MOST_HOURS,
    "items_a_year": MAX_ITEMS,
    "money": MOST_MONEY,
    "percent": 100,
    "month_of_year": 12,
}
_TYPES: dict[Kind, type] = {"month": Month, "date": date, "yes_no": bool}


class Input(NamedTuple):
    name: str
    kind: Kind
    where: Set[Where]
    """As a setting, or as a column of the table of months, serials, years or past overhauls."""
    label: Words
    help: Words
    default: object = None
    required: bool = False
    least: int = 0
    at_most: int | None = None
    """In place of its kind's limit."""
    positive: bool = False
    shared: bool = False
    """Whether it belongs to the depot that joins modules, and not to one module."""

    @property
    def is_number(self) -> bool:
        return self.kind in _MOST

    @property
    def whole(self) -> bool:
        return self.kind in ("items", "months", "month_of_year")

    @property
    def most(self) -> int:
        return self.at_most or _MOST[self.kind]

    def keyword(self, where: Where) -> str:
        """Its name in Python."""
        return f"{self.name}_by_month" if where == MONTH and SETTING in self.where else self.name

    def fault(self, value: object) -> Message | None:
        """Why it cannot have this value, if it cannot."""
        if self.is_number:
            key = self._out_of_range(value)
            return msg(f"value.{key}", label=self.label, value=value, most=self.most) if key else None
        if self.kind == "status" and value not in get_args(Status):
            return msg("problem.wrong_status", value=repr(value), choices=list(get_args(Status)))
        if self.kind in _TYPES and not isinstance(value, _TYPES[self.kind]):
            return msg("problem.wrong_type", value=repr(value), kind=_TYPES[self.kind].__name__)
        return None

    def _out_of_range(self, value: object) -> str | None:
        if isinstance(value, bool) or not isinstance(value, Number) or value != value or abs(value) == math.inf:
            return "not_a_number"
        if value < 0 <= self.least:
            return "negative"
        if self.whole and value % 1:
            return "fractional"
        if value < self.least or (self.positive and value == 0):
            return "too_small"
        return "too_large" if value > self.most else None


def exact(number: Number) -> Fraction:
    """The decimal that was meant: 30.1 is 301/10. Twelve digits drop the noise of spreadsheet arithmetic."""
    if isinstance(number, float) and not number.is_integer():
        return Fraction(f"{number:.12g}")
    return Fraction(number)
