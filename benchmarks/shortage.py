"""Too few spares: the fallback and the recommendation, with a queue and leases."""

from __future__ import annotations

import json
import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from .measure import FIRST, convert, monthly_folder, plain_script, write_workbook

MONTHS, ITEMS = 120, 300
_SHORT: dict[str, object] = {
    "First month": FIRST.first_day(),
    "Turnaround (months)": 4,
    "Hours per month": 30,
    "Spares": 7,
    "Shop capacity": 13,
    "Max wait for the shop (months)": 3,
    "Cost per lost hour": 511_111,
    "Spare price": 375_000_000,
    "Lease per month": 20_000_000,
    "Shortest lease (months)": 3,
}


def against_five_plain_plans(root: Path) -> Iterator[str]:
    """Whole processes, with all outputs and advice."""
    dice, short = random.Random(0), root / "short.xlsx"
    due = Counter(dice.randrange(MONTHS // 4, MONTHS) for _ in range(ITEMS))
    rows = [((FIRST + month).first_day(), due[month]) for month in range(MONTHS)]
    write_workbook(short, _SHORT, "Due", [("Month", "Due"), *rows])
    plain = median(plain_script(monthly_folder(root, 5, MONTHS), root / "plain").seconds for _ in range(3))
    ours = sorted(convert(short, root / "out") for _ in range(5))[2]
    plan = json.loads(ours.output)["plans"][0]
    if not (plan["fallback"]["proved"] and plan["recommended"]["proved"] and plan["advice_complete"]):
        raise SystemExit("the fallback, the recommendation or the advice was not proved")
    yield (
        f"{ITEMS} items with too few spares: five plain plans {plain:.2f} s, "
        f"ours {ours.seconds:.2f} s, {ours.seconds / plain:.2f} times as long (target 1)"
    )
