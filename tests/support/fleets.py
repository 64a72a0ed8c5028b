"""Workbooks that stretch the pages and sheets."""

import random

from .books import t59_sheets
from .cases import FIRST

PRICES = {"Cost_per_lost_hour": 511_111, "Spare_price": 375_000_000, "Currency": "KRW"}


def long_plan(months):
    dice = random.Random(months)
    due = [[str(FIRST + at), dice.randint(1, 5)] for at in range(months // 4, months)]
    return t59_sheets(First_month=str(FIRST), Spares=14, **PRICES) | {"Due": [["Month", "Due"], *due]}


def many_modules(count):
    """The second module has no plan, and a serial of the first is overdue."""
    rows = [["Module", "Serial", "Hours remaining"], ["M0", "late-1", -5]]
    for module in range(count):
        rows += [[f"M{module}", f"{module}-{at:03}", 10 if module == 1 else 300 + 9 * at] for at in range(8)]
    return {"Settings": t59_sheets(**PRICES)["Settings"], "Engines": rows}
