"""A fleet that is too large to prove in its time limit."""

from __future__ import annotations

import json
import random
import time
from collections.abc import Iterator
from pathlib import Path

from overhaul import Engine, Problem, solve

from .measure import FIRST, convert, write_workbook

SERIALS, MONTHS, SPARES, LIMIT = 6000, 120, 230, 5


def every_serial_at_its_own_rate(root: Path) -> Iterator[str]:
    dice = random.Random(1)
    rows = [(f"E{n}", FIRST + dice.randrange(30, MONTHS), round(dice.uniform(15, 60), 4)) for n in range(SERIALS)]
    engines = [Engine(serial, due_month=due, hours_per_month=rate) for serial, due, rate in rows]
    problem = Problem(first_month=FIRST, spares=SPARES, turnaround=4, engines=engines)
    began = time.perf_counter()
    plan = solve(problem, time_limit=LIMIT)
    seconds = time.perf_counter() - began
    yield f"{SERIALS:,} rates, limit {LIMIT} s: a plan in {seconds:.1f} s, gap {plan.gap:.1%} (target 10%)"
    settings = {"First month": FIRST.first_day(), "Spares": SPARES, "Turnaround (months)": 4}
    table = [("Serial", "Due month", "Hours per month"), *((serial, str(due), rate) for serial, due, rate in rows)]
    write_workbook(root / "rates.xlsx", settings, "Engines", table)
    whole = convert(root / "rates.xlsx", root / "out", "--time-limit", str(LIMIT), memory=True)
    gap = json.loads(whole.output)["plans"][0]["gap"]
    yield f"with advice and all outputs: {whole.seconds:.1f} s, gap {gap:.1%}, {whole.megabytes:.0f} MB (target 1,024)"
