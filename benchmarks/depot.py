"""Many modules at one depot, each solve in a process of its own: python -m benchmarks.depot MODULES HOW [no-budget]"""

from __future__ import annotations

import random
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from overhaul import Depot, Fleet, Problem, SolverError, solve_fleet

from .literal_depot import solve_literally
from .measure import FIRST, run

SIZES = (20, 100, 500)
_PLACES_EACH, _BUDGET_SHARE = 2.8, 0.62


def force(count: int, *, has_budget: bool = True) -> Fleet:
    """16 to 30 items a module, due over 30 months. The budget is a share of what the dearest year has due."""
    dice, problems = random.Random(count), []
    spending: Counter[int] = Counter()
    for _ in range(count):
        first, cost = FIRST + dice.choice([0, 0, 0, 1, 3]), dice.choice([90, 120, 175, 260])
        months = [first + int(dice.triangular(18, 48, 33)) for _ in range(dice.randint(16, 30))]
        spending.update({year: cost * n for year, n in Counter(month.year for month in months).items()})
        problems.append(
            Problem(
                first_month=first,
                spares=dice.randint(4, 6),
                turnaround=dice.randint(3, 5),
                hours_per_month=dice.choice([18, 25, 30, 42.5]),
                due=Counter(months),
                max_wait=3,
                overhaul_cost=cost,
            )
        )
    years = range(FIRST.year, max(spending) + 2) if has_budget else ()
    budget = dict.fromkeys(years, round(_BUDGET_SHARE * max(spending.values())))
    return Fleet(problems, Depot(shared_shop_capacity=round(_PLACES_EACH * count), budget=budget))


def _line(count: int, how: str, *more: str) -> str:
    command = [sys.executable, "-m", __name__, str(count), how, *more]
    measured = run(command, memory=True, folder=Path(__file__).parents[1])
    name = ", ".join([f"{count} modules", how, *more])
    took = f"{measured.seconds:.1f} s (CPU {measured.cpu_seconds:.1f} s)"
    return f"{name}: {measured.output.strip()}, {took}, {measured.megabytes:.0f} MB"


def with_cbc(_: Path) -> Iterator[str]:
    yield _line(100, "cbc", "no-budget") + " (target: optimal in 60 s)"
    yield from (_line(count, "cbc") + " (target: 1% and 1,024 MB)" * (count == 500) for count in SIZES)


def with_highs(_: Path) -> Iterator[str]:
    yield _line(100, "highs", "no-budget")
    yield from (_line(count, "highs") for count in SIZES)


def literally(_: Path) -> Iterator[str]:
    yield from (_line(count, "literal") for count in SIZES)


def _solved(fleet: Fleet, how: str) -> str:
    if how == "literal":
        return solve_literally(fleet)
    try:
        plans = solve_fleet(fleet, solver="highs" if how == "highs" else "cbc")
    except SolverError as failure:
        return str(failure)
    return f"{plans[0].status}, {float(sum(plan.lost_hours or 0 for plan in plans)):,} hours, gap {plans[0].gap:.4%}"


if __name__ == "__main__":
    print(_solved(force(int(sys.argv[1]), has_budget=not sys.argv[3:]), sys.argv[2]))
