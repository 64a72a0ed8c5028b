"""What each number of a problem may be, and the size limits."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Literal, NamedTuple

from ..wording import Message, msg

MAX_MONTHS = 600
MAX_ITEMS = 20_000
MAX_MODULES = 200

Number = int | float | Fraction
Unit = Literal["items", "months", "hours", "hours_a_month", "cycles", "cycles_a_month", "items_a_year", "money"]


class Quantity(NamedTuple):
    unit: Unit
    least: int = 0
    most: int = MAX_ITEMS
    positive: bool = False

    @property
    def whole(self) -> bool:
        return self.unit in ("items", "months")


_COUNT = Quantity("items")
_HOURS = 10**6
QUANTITIES = {
    "spares": _COUNT,
    "turnaround": Quantity("months", 1, MAX_MONTHS),
    "hours_per_month": Quantity("hours_a_month", most=31 * 24, positive=True),
    "overhaul_interval": Quantity("hours", most=_HOURS, positive=True),
    "reserve": _COUNT,
    "send_limit": _COUNT,
    "shop_capacity": _COUNT,
    "max_months_early": Quantity("months", most=MAX_MONTHS),
    "cost_per_lost_hour": Quantity("money", most=10**15),
    "spare_price": Quantity("money", most=10**15),
    "purchase_lead_time": Quantity("months", most=MAX_MONTHS),
    "unscheduled_removals_per_year": Quantity("items_a_year"),
    "due": _COUNT,
    "purchases": _COUNT,
    "returns": _COUNT,
    "staff_sends": _COUNT,
    "staff_purchases": _COUNT,
    "hours_since_overhaul": Quantity("hours", most=_HOURS),
    "hours_remaining": Quantity("hours", -_HOURS, _HOURS),
    "cycles_remaining": Quantity("cycles", -_HOURS, _HOURS),
    "cycles_per_month": Quantity("cycles_a_month", most=_HOURS, positive=True),
}


def exact(number: Number) -> Fraction:
    """The decimal that was meant: 30.1 is 301/10. Twelve digits drop the noise of spreadsheet arithmetic."""
    if isinstance(number, float) and not number.is_integer():
        return Fraction(f"{number:.12g}")
    return Fraction(number)


def out_of_range(name: str, value: object) -> Message | None:
    """Why `value` cannot be the quantity called `name`, if it cannot."""
    quantity = QUANTITIES[name]
    if isinstance(value, bool) or not isinstance(value, Number) or value != value or abs(value) == math.inf:
        key = "not_a_number"
    elif value < 0 <= quantity.least:
        key = "negative"
    elif quantity.whole and value % 1:
        key = "fractional"
    elif value < quantity.least or (quantity.positive and value == 0):
        key = "too_small"
    elif value > quantity.most:
        key = "too_large"
    else:
        return None
    return msg(f"value.{key}", label=msg(f"label.{name}"), value=value, most=quantity.most)
