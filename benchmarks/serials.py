"""Large fleets planned by serial."""

from __future__ import annotations

import json
import random
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import pulp

from overhaul import Engine, Problem, solve

from .measure import FIRST, convert, write_workbook

MONTHS, TURNAROUND, RATES = 120, 4, 28


def fleet(count: int) -> tuple[list[tuple[int, int]], int]:
    """Each serial's due month and rate, peaking in the middle; and spares for three quarters of the peak."""
    dice = random.Random(count)
    serials = [(int(dice.triangular(12, MONTHS, 70)), 18 + dice.randrange(RATES)) for _ in range(count - 1)]
    return [*serials, (MONTHS - 1, 18)], round(0.75 * TURNAROUND * 2 * count / (MONTHS - 12))


def by_serial_and_month(serials: list[tuple[int, int]], spares: int) -> int:
    model = pulp.LpProblem("serials", pulp.LpMinimize)
    sent: list[list[pulp.LpVariable]] = [[] for _ in range(MONTHS)]
    costs = []
    for number, (due, rate) in enumerate(serials):
        choices = [model.add_variable(f"x_{number}_{month}", 0, 1, pulp.LpInteger) for month in range(due + 1)]
        model += pulp.lpSum(choices) == 1
        for month, choice in enumerate(choices):
            sent[month].append(choice)
            costs.append((choice, rate * (due - month)))
    model += pulp.LpAffineExpression(costs)
    for month in range(MONTHS):
        model += pulp.lpSum(sent[max(0, month - TURNAROUND + 1) : month + 1]) <= spares
    model.solve(pulp.COIN_CMD(path=pulp.PULP_CBC_CMD.pulp_cbc_path, msg=False))
    return round(pulp.value(model.objective))


def against_one_variable_each(_: Path) -> Iterator[str]:
    serials, spares = fleet(2000)

    def ours() -> tuple[float, object]:
        began = time.perf_counter()
        engines = [Engine(str(n), due_month=FIRST + due, hours_per_month=rate) for n, (due, rate) in enumerate(serials)]
        plan = solve(Problem(first_month=FIRST, spares=spares, turnaround=TURNAROUND, engines=engines))
        return time.perf_counter() - began, plan.lost_hours if plan.status == "optimal" else None

    runs = [ours() for _ in range(3)]
    began = time.perf_counter()
    hours = by_serial_and_month(serials, spares)
    plain, seconds = time.perf_counter() - began, median(seconds for seconds, _ in runs)
    if any(found != hours for _, found in runs):
        raise SystemExit("the lost hours differ, or were not proved")
    yield (
        f"2,000 serials, {RATES} rates: a variable each {plain:.1f} s, ours {seconds:.2f} s, "
        f"{plain / seconds:.0f} times as fast (target 30)"
    )


def at_the_limit(root: Path) -> Iterator[str]:
    serials, spares = fleet(20_000)
    settings = {"First month": FIRST.first_day(), "Spares": spares, "Turnaround (months)": TURNAROUND}
    rows = [(f"{number:05}", due * rate, rate) for number, (due, rate) in enumerate(serials)]
    write_workbook(root / "limit.xlsx", settings, "Engines", [("Serial", "Hours remaining", "Hours per month"), *rows])
    measured = convert(root / "limit.xlsx", root / "out", memory=True)
    status = json.loads(measured.output)["plans"][0]["status"]
    yield f"20,000 serials, all outputs: {status}, {measured.seconds:.1f} s, {measured.megabytes:.0f} MB (target 1,024)"
