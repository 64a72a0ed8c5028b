"""The staff's own plan, judged by the same rules."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ..data.problem import Problem
from ..data.quantities import MAX_ITEMS
from ..solving.balance import Flow
from ..solving.checker import Breach, breaches
from ..solving.frame import Frame, frame_of, spread
from ..solving.pairing import Queue, Stock
from ..solving.schedules import Counts, schedule_of


class StaffPlan(NamedTuple):
    extra: int
    lost_hours: Fraction | None
    """None if it does not send exactly what is due, in time."""
    breaches: tuple[Breach, ...]
    waiting: int | None
    """Aircraft-months with no engine. None with `lost_hours`."""


def judge(problem: Problem, frame: Frame) -> StaffPlan | None:
    """The staff give only counts, so their items are taken to go first due, first sent."""
    if not any(problem.staff_sends.values()):
        return None
    first = problem.first_month
    sends = spread(problem.staff_sends, first, frame.months)
    free = [count - held for count, held in zip(sends, frame.committed, strict=True)]
    purchases = Counter(problem.purchases) + Counter(problem.staff_purchases)
    buying = replace(problem, purchases={month: min(count, MAX_ITEMS) for month, count in purchases.items()})
    theirs = frame_of(buying)._replace(worn={})
    schedule = schedule_of(theirs, Counts([Stock([Queue(problem.lots, free)])]), may_wait=True)
    moves, found = schedule.moves, [one for one in breaches([buying], [schedule]) if one.rule != "fit"]
    shelf = Flow.of(theirs, schedule).shelf(theirs, problem.turnaround)
    surplus = Counter({m: n for m, n in problem.staff_sends.items() if m <= (problem.last_month or m)})
    for move in moves:
        surplus[move.send] -= move.count
    found += [Breach(month, "not_due" if n > 0 else "send_month", abs(n)) for month, n in surplus.items() if n]
    merged: Counter[Breach] = Counter()
    for breach in sorted(found):
        merged[breach._replace(by=0)] += breach.by
    comparable = not any(breach.rule in ("late", "not_due", "send_month") for breach in found)
    return StaffPlan(
        extra=sum(problem.staff_purchases.values()),
        lost_hours=schedule.lost_hours if comparable else None,
        breaches=tuple(breach._replace(by=by) for breach, by in merged.items()),
        waiting=sum(-left for left in shelf if left < 0) if comparable else None,
    )
